using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>
/// The periods of -Days or -Avoid, which may come round every day or week, before they lie on a timeline.
/// </summary>
internal sealed class ClosedTimes
{
    private const long Day = TimeSpan.TicksPerDay;

    private readonly string _name;
    private readonly Interval[] _periods;

    // For dates with offsets, those of each start and end.
    private readonly short[]? _offsets;

    private ClosedTimes(string name, Interval[] periods, long repeat, short[]? offsets = null) =>
        (_name, _periods, Repeat, _offsets) = (name, periods, repeat, offsets);

    /// <summary>The ticks after which the periods come again, or 0.</summary>
    public long Repeat { get; }

    /// <summary>The points that a search must look beyond.</summary>
    public IEnumerable<BigInteger> Marks =>
        Repeat > 0 ? []
            : _periods.SelectMany(period => new[] { period.Start - Day, (period.End ?? period.Start) + Day });

    // The ticks of a date count from a Monday, as those of a weekly clock do.
    public static ClosedTimes Outside(DayOfWeek[] days, Timeline rows) => HasDays(rows)
        ? new(
            "-Days",
            [.. Enum.GetValues<DayOfWeek>().Except(days).Select(day => (((int)day + 6) % 7) * Day)
                .Select(start => new Interval(start, start + Day))],
            TimelineValues.Week)
        : throw ScheduleErrors.InvalidValue("-Days needs rows that have dates or weekdays, and these have none.");

    public static ClosedTimes Of(Timeline avoid, Timeline rows)
    {
        avoid = avoid.WithDecimalPlaces(rows.DecimalPlaces);
        bool repeats = avoid.Axis == TimelineAxis.Duration
            && (avoid.HasWeekdays ? HasDays(rows) : rows.Axis is TimelineAxis.Date or TimelineAxis.Duration);
        if (avoid.Starts.Length > 0 && !repeats && (avoid.Axis != rows.Axis || avoid.HasWeekdays))
        {
            throw ScheduleErrors.InvalidValue(
                $"-Avoid has periods such as {avoid.Describe(0, avoid.IntervalOf(0))}, which are not of the "
                + "same kind as the rows.");
        }

        // A last day or a last number is part of its period. A last time is not.
        bool isTime = avoid.Axis is TimelineAxis.Date or TimelineAxis.Duration;
        return new(
            "-Avoid",
            [
                .. avoid.Starts.Select((_, v) => avoid.IntervalOf(v))
                    .Select(period => period with { End = period.End
                        + (avoid.Rules.Closed && (!isTime || period.End % 10 == 9) ? 1 : 0) }),
            ],
            !repeats ? 0 : avoid.HasWeekdays ? TimelineValues.Week : Day,
            avoid.Offsets);
    }

    /// <summary>The periods that reach into a span, once for each clock that these items keep.</summary>
    public IEnumerable<ClosedPeriods> LayOut(RowClocks clocks, IntLists rowsOf,
        IEnumerable<int> items, ShiftRange span) =>
        items.GroupBy(item => clocks.KeyOf(rowsOf[item][0])).Select(alike =>
        {
            int v = rowsOf[alike.First()][0];
            BigInteger Point(BigInteger value, int point) =>
                _offsets is null ? clocks.FromClock(v, value) : clocks.FromMoment(
                v, new((long)value + (_offsets[point] * TimeSpan.TicksPerMinute), MomentKind.Zoned, _offsets[point]));

            (int first, int last) = Repeat == 0 ? (0, 0)
                : ((int)Rounding.Floor(span.First, Repeat) - 2, (int)Rounding.Floor(span.Last, Repeat) + 2);
            List<BigInteger> points = [];
            foreach ((BigInteger start, BigInteger end) in Enumerable.Range(first, last - first + 1)
                .SelectMany(turn => _periods.Select((period, i) => (
                    Start: Point(period.Start + (turn * Repeat), 2 * i),
                    End: period.End is { } end ? Point(end + (turn * Repeat), (2 * i) + 1) : TimeItems.Endless)))
                .Where(period => period.Start < period.End).OrderBy(period => period.Start))
            {
                points.AddRange(points.Count > 0 && start <= points[^1] ? [] : [start, end]);
                points[^1] = BigInteger.Max(points[^1], end);
            }

            return new ClosedPeriods(_name, ExactValues.Of(points.Count, i => points[i]), [.. alike]);
        });

    private static bool HasDays(Timeline rows) =>
        rows.Axis == TimelineAxis.Date || rows.HasWeekdays || rows.Rules.Period == TimelineValues.Week;
}
