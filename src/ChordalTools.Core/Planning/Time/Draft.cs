using System.Numerics;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>A plan in the making: items are put in and taken out, and every rule's board follows.</summary>
internal sealed class Draft
{
    // Roughly the nanoseconds that a board takes for one stretch.
    private const int WorkPerStretch = 250;

    private readonly ShiftRange[] _ranges;
    private readonly TimeItems _items;
    private readonly CancellationToken _token;

    /// <summary>An empty draft, or one with the items where the plan has them, whether or not they fit there.</summary>
    public Draft(
        TimeItems items, ShiftRange[] ranges, IReadOnlyList<TimeRule> rules, CancellationToken token,
        TimePlan? plan = null)
    {
        (_ranges, _items, _token, Rules) = (ranges, items, token, rules);
        Shifts = new BigInteger?[_items.Count];
        Boards = [.. rules.Select(rule => rule.NewBoard(Shifts))];
        for (int item = 0; item < plan?.Shifts.Length; item++)
        {
            Move(item, plan.Shifts[item]);
        }
    }

    public IReadOnlyList<TimeRule> Rules { get; }

    /// <summary>A board for each rule.</summary>
    public Board[] Boards { get; }

    public BigInteger?[] Shifts { get; }

    /// <summary>The work done so far.</summary>
    public long Work { get; private set; }

    public TimePlan ToPlan() => new(_items, [.. Shifts]);

    /// <summary>Puts the item at this shift, or takes it out.</summary>
    public void Move(int item, BigInteger? shift)
    {
        if (Shifts[item] is { } old)
        {
            Count(item, Boards.Length);
            Array.ForEach(Boards, board => board.Remove(item, old));
        }

        if ((Shifts[item] = shift) is { } next)
        {
            Count(item, Boards.Length);
            Array.ForEach(Boards, board => board.Add(item, next));
        }
    }

    /// <summary>Moves several items. All leave first, so no board sees two in one place.</summary>
    public void MoveTo(IEnumerable<KeyValuePair<int, BigInteger?>> shifts)
    {
        KeyValuePair<int, BigInteger?>[] changes = [.. shifts.Where(shift => shift.Value != Shifts[shift.Key])];
        Array.ForEach(changes, change => Move(change.Key, null));
        Array.ForEach(changes, change => Move(change.Key, change.Value));
    }

    public void MoveTo(TimePlan plan) => MoveTo(plan.Shifts.Select((shift, item) => KeyValuePair.Create(item, shift)));

    /// <summary>Whether an item that is out may take this shift.</summary>
    public bool Fits(int item, BigInteger shift) => Next(item, shift, 1, shift) is not null;

    /// <summary>The first shift that an item that is out may take, from one on in the direction 1 or -1.</summary>
    public BigInteger? Next(int item, BigInteger from, int direction, BigInteger? limit = null)
    {
        (BigInteger min, BigInteger max) = _ranges[item];
        (BigInteger shift, BigInteger last) = direction > 0
            ? (BigInteger.Max(from, min), BigInteger.Min(limit ?? max, max))
            : (BigInteger.Min(from, max), BigInteger.Max(limit ?? min, min));
        shift = Rounding.ToMultiple(shift, _items.Steps[item], direction);
        for (int agreed = 0, board = 0; direction * shift.CompareTo(last) <= 0; board = board + 1 < Boards.Length
            ? board + 1
            : 0)
        {
            if (agreed == Boards.Length)
            {
                return shift;
            }

            Count(item, 1);
            if (Boards[board].Advance(item, shift, direction, last) is not { } next)
            {
                break;
            }

            (shift, agreed) = next == shift
                ? (shift, agreed + 1)
                : (Rounding.ToMultiple(next, _items.Steps[item], direction), 0);
        }

        return null;
    }

    /// <summary>The allowed shift nearest to the target. Later wins a tie, since a job can always wait.</summary>
    public BigInteger? Nearest(int item, BigInteger target = default)
    {
        BigInteger? later = Next(item, target, 1);
        return later == target ? later : Next(item, target - 1, -1, (2 * target) - later + 1) ?? later;
    }

    /// <summary>The items that keep one that is out from this shift, each once.</summary>
    public int[] Blockers(int item, BigInteger shift)
    {
        int[] blockers =
        [
            .. Boards.Where(board => board.Advance(item, shift, 1, shift) != shift)
                .SelectMany(board => board.Blockers(item, shift)).Distinct(),
        ];
        Count(item, (2 * Boards.Length) + blockers.Length);
        return blockers;
    }

    private void Count(int item, int times)
    {
        _token.ThrowIfCancellationRequested();
        Work += (long)times * WorkPerStretch * _items.RowsOf[item].Length;
    }
}
