using System.Numerics;
using ChordalTools.Execution;

namespace ChordalTools.Planning.Time;

/// <summary>
/// A variable for the shift of each free item. Every other item stands where the plan has it, or is absent.
/// </summary>
internal sealed class TimeModel : PlanModel<TimePlan>
{
    private readonly TimeItems _items;
    private readonly Dictionary<int, (int Shift, int? IsPlaced)> _variables = [];
    private readonly Dictionary<int, int> _stays = [];
    private readonly Func<int, bool> _isAbsent;
    private readonly long _endless;

    /// <param name="space">The problem.</param>
    /// <param name="stage">What is being searched for.</param>
    /// <param name="plan">The plan from which the search starts.</param>
    /// <param name="free">The items that may move.</param>
    /// <param name="rangeOf">The shifts between which a free item is looked for.</param>
    /// <param name="isAbsent">Which of the other items are left out, as if they did not exist.</param>
    public TimeModel(
        TimeSpace space, PlanStage<TimePlan> stage, TimePlan plan, int[] free, Func<int, ShiftRange> rangeOf,
        Func<int, bool>? isAbsent = null)
    {
        (_items, Plan, Free, _isAbsent) = (space.Items, plan, free, isAbsent ?? (_ => false));
        (Stage, CountsMoves) = (stage, !space.AllowsUnplaced && stage.Rank >= space.Weighing.Rank);
        _endless = 2 * (long)space.Extent;
        Zero = AddInteger(0, 0, 0);
        foreach (int item in free)
        {
            (ShiftRange range, BigInteger step) = (rangeOf(item), _items.Steps[item]);
            (long min, long max) = ((long)range.First, (long)BigInteger.Max(range.First, range.Last));
            int shift = AddInteger(min, max, (long)(plan.Shifts[item] ?? 0));
            if (step > 1 && min < max)
            {
                int steps = AddInteger(min / (long)step, max / (long)step, Hint[shift] / (long)step);
                Integers.Rows.Add(new([shift, steps], [1, -(long)step], 0, 0));
            }

            _variables[item] = (shift, space.AllowsUnplaced ? AddBoolean(plan.Shifts[item] is not null) : null);
        }
    }

    public PlanStage<TimePlan> Stage { get; }

    public TimePlan Plan { get; }

    public int[] Free { get; }

    /// <summary>A variable that is always 0, and so also the literal that is never true.</summary>
    public int Zero { get; }

    /// <summary>Whether it matters which items stay.</summary>
    public bool CountsMoves { get; }

    /// <summary>Sums over the items leave out those that are not free.</summary>
    public bool CountsOnlyFree { get; set; }

    public bool IsFree(int item) => _variables.ContainsKey(item);

    /// <summary>Whether the item is there, and not free.</summary>
    public bool Stands(int item) => Plan.Shifts[item] is not null && !_isAbsent(item) && !IsFree(item);

    public bool Holds(int item) => IsFree(item) || Stands(item);

    /// <summary>The variable of a free item.</summary>
    public int ShiftOf(int item) => _variables[item].Shift;

    /// <summary>The literal under which a free item has a place; null where it must have one.</summary>
    public int? IsPlaced(int item) => _variables.GetValueOrDefault(item).IsPlaced;

    /// <summary>The literals under which a constraint on these items counts.</summary>
    public int[] WherePlaced(params int[] items) => [.. items.Select(IsPlaced).OfType<int>()];

    /// <summary>A literal that is true only if the free item does not move.</summary>
    public int Stays(int item)
    {
        if (!_stays.TryGetValue(item, out int stays))
        {
            _stays[item] = stays = AddBoolean(Plan.Shifts[item] == 0);
            Integers.Rows.Add(new([ShiftOf(item)], [1], 0, 0, [stays]));
        }

        return stays;
    }

    /// <summary>A stretch that moves with an item that the model holds.</summary>
    public ModelInterval IntervalOf(int item, BigInteger start, BigInteger length) => IsFree(item)
        ? new(ShiftOf(item), Narrow(length), (long)start, IsPlaced(item))
        : new(Zero, Narrow(length), (long)(start + Plan.Shifts[item]!.Value));

    /// <summary>The earliest start and the latest end that the interval can have.</summary>
    public (long Start, long End) Reach(ModelInterval interval) => (
        Integers.Variables[interval.Start].Min + interval.Offset,
        Integers.Variables[interval.Start].Max + interval.Offset + interval.Size);

    /// <summary>A length as a long. One that never ends becomes longer than all else.</summary>
    public long Narrow(BigInteger length) => (long)BigInteger.Min(length, _endless);

    /// <summary>The literal that says: b starts at least this long after a starts.</summary>
    public int StartsAfter(ModelInterval a, ModelInterval b, long distance)
    {
        (IntegerVariable x, IntegerVariable y) = (Integers.Variables[a.Start], Integers.Variables[b.Start]);
        long least = distance + a.Offset - b.Offset;
        (long min, long max) = a.Start == b.Start ? (0, 0) : (y.Min - x.Max, y.Max - x.Min);
        if (min >= least || max < least)
        {
            return min >= least ? ~Zero : Zero;
        }

        int holds = AddBoolean(Hint[b.Start] - Hint[a.Start] >= least);
        Integers.Rows.Add(new([b.Start, a.Start], [1, -1], Min: least, OnlyIf: [holds]));
        Integers.Rows.Add(new([b.Start, a.Start], [1, -1], Max: least - 1, OnlyIf: [~holds]));
        return holds;
    }

    /// <summary>The variable that says that all these literals are true.</summary>
    public int All(params int[] literals)
    {
        if (literals.Contains(Zero))
        {
            return Zero;
        }

        int all = AddBoolean(Array.TrueForAll(literals, each => each >= 0 ? Hint[each] == 1 : Hint[~each] == 0));
        Integers.Clauses.Add([all, .. literals.Select(each => ~each)]);
        Integers.Clauses.AddRange(literals.Select(each => new[] { ~all, each }));
        return all;
    }

    /// <summary>The variable that says that one of these literals is true.</summary>
    public int Any(IEnumerable<int> literals) => literals.Where(each => each != Zero).ToArray() switch
    {
        [] => Zero,
        [>= 0 and var only] => only,
        var several => All(~All([.. several.Select(each => ~each)])),
    };

    public override TimePlan Decode(long[] values)
    {
        BigInteger?[] shifts = [.. Plan.Shifts];
        foreach ((int item, (int shift, int? isPlaced)) in _variables)
        {
            shifts[item] = isPlaced is { } placed && values[placed] == 0 ? null : values[shift];
        }

        return new(_items, shifts);
    }
}

/// <summary>The shifts from First to Last, with both. It is empty where Last is the smaller.</summary>
internal readonly record struct ShiftRange(BigInteger First, BigInteger Last)
{
    public static ShiftRange All { get; } = new(-TimeItems.Endless, TimeItems.Endless);

    public bool IsEmpty => Last < First;

    public ShiftRange Within(ShiftRange other) =>
        new(BigInteger.Max(First, other.First), BigInteger.Min(Last, other.Last));
}
