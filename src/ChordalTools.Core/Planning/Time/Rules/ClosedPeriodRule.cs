using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>Periods in which rows may not run, in exact values. The record is stored as it stands.</summary>
/// <param name="Name">The parameter that says so.</param>
/// <param name="Points">The start and the end of each, ascending. On a wrapping clock, for several turns.</param>
/// <param name="Items">The items that must keep out, ascending.</param>
internal sealed record ClosedPeriods(string Name, ExactValues Points, int[] Items)
{
    /// <summary>The position of the first point that is later than this one. It is odd within a period.</summary>
    public int After(BigInteger point)
    {
        int low = 0;
        for (int high = Points.Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = Points[middle] > point ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>Without the periods that lie beyond every row, before the plan and after it.</summary>
    public ClosedPeriods Around(Timeline before, Timeline after)
    {
        BigInteger[] points = [.. new[] { before.Points!, after.Points! }.SelectMany(
            all => Enumerable.Range(0, all.Count).Select(i => all[i]))];
        int first = After(points.Min() - before.Rules.Period) & ~1;
        int end = before.OpenEnds is null ? (After(points.Max() + before.Rules.Period) + 1) & ~1 : Points.Count;
        return this with { Points = ExactValues.Of(end - first, i => Points[first + i]) };
    }
}

/// <summary>-Avoid, and the days that -Days leaves out: no part of a row lies in a closed period.</summary>
internal sealed class ClosedPeriodRule(TimeItems items, ClosedPeriods periods) : WindowRule(periods.Name, items)
{
    private readonly bool[] _isBound = Indexes.ToMask(periods.Items, items.Count);

    public override ShiftRange? RangeFrom(int item, BigInteger shift, int direction, BigInteger limit)
    {
        ReadOnlySpan<int> rows = _isBound[item] ? Items.RowsOf[item] : [];
        ShiftRange range = ShiftRange.All;
        for (int agreed = 0, i = 0; agreed < rows.Length; i = (i + 1) % rows.Length)
        {
            // The row fits between the end of the period before its start, and the start of the next.
            (BigInteger start, BigInteger end) = Occupied(Items.Timeline, rows[i]);
            int next = periods.After((direction > 0 ? start : end - 1) + (shift * Items.Unit));
            next += next % 2 * direction;
            var room = new ShiftRange(
                next == 0 ? range.First : Rounding.Ceiling(periods.Points[next - 1] - start, Items.Unit),
                next == periods.Points.Count ? range.Last : Rounding.Floor(periods.Points[next] - end, Items.Unit));
            if (room.First <= shift && shift <= room.Last)
            {
                (range, agreed) = (range.Within(room), agreed + 1);
                continue;
            }

            shift = direction > 0
                ? shift < room.First ? room.First : Rounding.Ceiling(periods.Points[next + 1] - start, Items.Unit)
                : shift > room.Last ? room.Last : Rounding.Floor(periods.Points[next - 2] - end, Items.Unit);
            (range, agreed) = (ShiftRange.All, 0);
            if (direction * shift.CompareTo(limit) > 0)
            {
                return null;
            }
        }

        return range;
    }

    public override long SizeIn(TimeModel model) => model.Free.Where(item => _isBound[item]).Sum(item =>
    {
        BigInteger start = Items.Timeline.IntervalOf(Items.RowsOf[item][0]).Start;
        IntegerVariable shift = model.Integers.Variables[model.ShiftOf(item)];
        return (periods.After(start + (shift.Max * Items.Unit)) - periods.After(start + (shift.Min * Items.Unit))) / 8L;
    });

    public override string Reason(string blockers) => $"broke {Name}";

    public override IEnumerable<Violation> Violations(TimePlan plan) =>
        from v in Enumerable.Range(0, Items.ItemOf.Length)
        where _isBound[Items.ItemOf[v]] && plan.HasPlace(v)
        let place = Occupied(plan.Timeline, v)
        where periods.After(place.Start) % 2 == 1 || periods.After(place.Start) != periods.After(place.End - 1)
        select new Violation(Items.ItemOf[v], $"{Items.NameOf(Items.ItemOf[v])} runs at a time that {Name} rules out");

    // A row that takes no time still happens at its start.
    private (BigInteger Start, BigInteger End) Occupied(Timeline timeline, int v) =>
        timeline.IntervalOf(v) is var (start, end)
            ? (start, BigInteger.Max(start + 1, end + Items.EndMargin ?? TimeItems.Endless / 2))
            : default;
}
