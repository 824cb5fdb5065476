using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>A rule that concerns each item alone, and so allows it some ranges of shifts.</summary>
internal abstract class WindowRule(string name, TimeItems items) : TimeRule(name)
{
    protected TimeItems Items => items;

    /// <summary>
    /// The first range of allowed shifts that reaches this one or lies beyond it, in the direction 1 or -1. Null if
    /// there is none up to the limit.
    /// </summary>
    public abstract ShiftRange? RangeFrom(int item, BigInteger shift, int direction, BigInteger limit);

    public override Board NewBoard(BigInteger?[] shifts) => new WindowBoard(this);

    public override void Encode(TimeModel model)
    {
        foreach (int item in model.Free)
        {
            int shift = model.ShiftOf(item);
            var all = new ShiftRange(model.Integers.Variables[shift].Min, model.Integers.Variables[shift].Max);
            List<long> ends = [];
            for (BigInteger next = all.First;
                next <= all.Last
                    && RangeFrom(item, next, 1, all.Last)?.Within(new(next, all.Last)) is { IsEmpty: false } range;
                next = range.Last + 1)
            {
                ends.AddRange(ends.Count > 0 && ends[^1] == range.First - 1 ? [] : [(long)range.First, 0]);
                ends[^1] = (long)range.Last;
            }

            if (ends.Count == 0)
            {
                model.Integers.Clauses.Add([.. model.WherePlaced(item).Select(placed => ~placed)]);
            }
            else if (ends[0] != all.First || ends[1] != all.Last)
            {
                model.Integers.Rows.Add(new([shift], [1], OnlyIf: model.WherePlaced(item)) { Ranges = [.. ends] });
            }
        }
    }

    private sealed class WindowBoard(WindowRule rule) : Board
    {
        public override BigInteger? Advance(int item, BigInteger shift, int direction, BigInteger limit) =>
            rule.RangeFrom(item, shift, direction, limit) is var (first, last)
                ? BigInteger.Clamp(shift, first, last)
                : null;
    }
}

/// <summary>How far each item may move, in exact values. The record is stored as it stands.</summary>
/// <param name="Name">The parameter that says so.</param>
/// <param name="Starts">Where each item's ranges begin, counted in ranges, and where the last end.</param>
/// <param name="Ends">The first and the last shift of each range. An item's ranges ascend.</param>
internal sealed record ShiftLimit(string Name, int[] Starts, ExactValues Ends)
{
    public static ShiftLimit Of(string name, int itemCount, Func<int, IEnumerable<ShiftRange>> rangesOf)
    {
        List<ShiftRange> all = [];
        int[] starts = new int[itemCount + 1];
        for (int item = 0; item < itemCount; item++)
        {
            all.AddRange(rangesOf(item).Where(range => !range.IsEmpty));
            starts[item + 1] = all.Count;
        }

        return new(name, starts, ExactValues.Of(2 * all.Count, i => i % 2 == 0 ? all[i / 2].First : all[i / 2].Last));
    }

    public IEnumerable<ShiftRange> RangesOf(int item) => Enumerable.Range(Starts[item], Starts[item + 1] - Starts[item])
        .Select(range => new ShiftRange(Ends[2 * range], Ends[(2 * range) + 1]));
}

/// <summary>-Earliest and -Latest, -MaxShift, -Keep, and what a row's own form can say.</summary>
internal sealed class ShiftRule(TimeItems items, ShiftLimit allowed) : WindowRule(allowed.Name, items)
{
    private readonly ShiftRange[][] _ranges =
    [
        .. Enumerable.Range(0, items.Count).Select(item => allowed.RangesOf(item)
            .Select(range => new ShiftRange(
                Rounding.Ceiling(range.First, items.Unit), Rounding.Floor(range.Last, items.Unit)))
            .Where(range => !range.IsEmpty).ToArray()),
    ];

    public string Why { get; init; } = $"broke {allowed.Name}";

    public override ShiftRange? RangeFrom(int item, BigInteger shift, int direction, BigInteger limit)
    {
        ShiftRange[] ranges = _ranges[item];
        for (int i = direction > 0 ? 0 : ranges.Length - 1; i >= 0 && i < ranges.Length; i += direction)
        {
            if (direction > 0 ? ranges[i].Last >= shift : ranges[i].First <= shift)
            {
                return ranges[i];
            }
        }

        return null;
    }

    public override string Reason(string blockers) => Why;

    public override IEnumerable<Violation> Violations(TimePlan plan) => Enumerable.Range(0, Items.Count)
        .Where(item => plan.ExactShiftOf(item) is { } shift
            && !allowed.RangesOf(item).Any(range => range.First <= shift && shift <= range.Last))
        .Select(item => new Violation(item, $"{Items.NameOf(item)} breaks {Name}"));
}
