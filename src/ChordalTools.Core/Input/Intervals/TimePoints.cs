using System.Text.RegularExpressions;
using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Reads rows of times: gives each time of day its day, lets shifts pass midnight, and applies zones and lengths.
/// </summary>
internal sealed partial class TimePoints(IntervalRows rows, IntervalOptions options, Cells points)
{
    private const long Day = TimeSpan.TicksPerDay;

    private readonly int _perRow = options.EndIsDuration ? 1 : 2;

    /// <summary>The clock that the rows are on. Series without dates get one even without -Repeat.</summary>
    public RepeatPeriod? Repeat { get; private set; } = options.Repeat;

    public Timeline Read(TimelineAxis kind)
    {
        Moment[] moments = TimeColumns.ReadPoints(points, kind, options);
        Moment[]? days = options.Days > DayUse.None ? ReadDays(moments) : null;
        Moment[] lastDays = rows.HasSeries ? TakeLastDays(moments, days) : [];
        PlaceOnDays(moments, days);
        WarnOfSmallHours(moments, days);
        bool areDays = moments[0].IsDated && Array.TrueForAll(moments, moment => moment.Clock % Day == 0);
        if (_perRow == 2 && !options.EndsAreExact)
        {
            FindLastDays(moments, areDays);
        }

        if (rows.HasSeries)
        {
            (moments, Repeat) = new SeriesExpander(rows, options, moments, lastDays).Expand();
            areDays &= Enumerable.Range(0, rows.Count).All(v => moments[_perRow * v].Clock % Day == 0);
            if (rows.Count == 0)
            {
                return EndPoints.Of(Repeat is null ? TimelineAxis.Date : TimelineAxis.Duration, new(0));
            }
        }

        int stray = Array.FindIndex(moments, moment => moment.IsDated != moments[0].IsDated);
        if (stray >= 0)
        {
            throw IntervalErrors.Unreadable(points, stray, moments[0].IsDated ? "a date" : TimeReader.Expected);
        }

        bool hasWeekdays = Array.Exists(moments, moment => moment.Kind == MomentKind.Weekday);
        if (Repeat == RepeatPeriod.Weekly
            && Array.TrueForAll(moments, moment => moment.Kind == MomentKind.TimeOfDay)
            && Enumerable.Range(0, rows.Count).All(v => moments[_perRow * v].Clock < Day))
        {
            throw IntervalErrors.WeekWithoutDays(points);
        }

        var zones = new RowZones(rows, options with { Repeat = Repeat }, points);
        bool isZoned = zones.Apply(moments);
        long[]? lengths = options.EndIsDuration ? TimeColumns.ReadLengths(new(rows, Field.Duration), options) : null;
        areDays &= lengths is null || Array.TrueForAll(lengths, length => length % Day == 0);
        (long[] ticks, short[]? offsets) = (new long[2 * rows.Count], isZoned ? new short[2 * rows.Count] : null);
        for (int i = 0; i < ticks.Length; i++)
        {
            Moment moment = lengths is null ? moments[i]
                : i % 2 == 0 ? moments[i / 2]
                : zones.EndOf(i / 2, moments[i / 2], lengths[i / 2], areDays);
            ticks[i] = moment.Utc;
            offsets?[i] = moment.Offset;
        }

        WarnIfClockWraps(ticks, moments[0].Kind);
        bool[] allDay = [.. Enumerable.Range(0, rows.Count).Select(v => areDays || rows.IsAllDay(v))];
        return EndPoints.Of(moments[0].IsDated ? TimelineAxis.Date : TimelineAxis.Duration, new(ticks)) with
        {
            Offsets = offsets,
            AllDay = allDay.Contains(true) ? allDay : null,
            HasWeekdays = hasWeekdays && Repeat != RepeatPeriod.Daily,
        };
    }

    // The end date of a series is mostly its last day, and not the day on which its first occurrence ends.
    private Moment[] TakeLastDays(Moment[] moments, Moment[]? days)
    {
        var lastDays = new Moment[rows.Count];
        for (int v = 0; v < rows.Count && days is not null; v++)
        {
            Moment first = moments[_perRow * v].IsDated ? moments[_perRow * v].Midnight : days[2 * v];
            if (rows.SeriesOf(v) is { } series && days[(2 * v) + 1] is { IsDated: true } last
                && (series.MinTerm == 0 || last.Clock - first.Clock >= series.MinTerm))
            {
                (lastDays[v], days[(2 * v) + 1]) = (last, default);
            }
            else if (rows.SeriesOf(v)?.NeedsTerm == true)
            {
                rows[v, Field.Series] = null;
            }
        }

        return lastDays;
    }

    // An end that is a date takes in its whole day where ends are included. Where they are not, it may be meant to.
    private void FindLastDays(Moment[] moments, bool areDays)
    {
        // A DateTime cannot say whether it is a date. Among times that a machine took, it is not.
        bool areRound = Array.TrueForAll(moments, moment => moment.Clock % TimeSpan.TicksPerMinute == 0);
        bool IsDate(int v) => rows[v, Field.End] is var end && rows.IsAllDay(v)
            ? end == IntervalRow.NoTime && rows[v, Field.EndDate] != Cells.Absent
                && !Equals(rows[v, Field.EndDate], rows[v, Field.Date])
            : areDays || end is DateOnly || (end is DateTime && areRound && moments[2 * v].Clock % Day == 0)
                || (end is string text && moments[(2 * v) + 1].Kind == MomentKind.Floating && !HasTime().IsMatch(text)
                    && (DateReader.Accepts(text, options.Culture) || TimeNumbers.NumberIn(text, null) > 10_000));

        for (int v = 0; v < rows.Count; v++)
        {
            ref Moment end = ref moments[(2 * v) + 1];
            if (end.Clock % Day != 0 || !end.IsDated || rows.IsOpen(v) || !IsDate(v))
            {
                continue;
            }

            if (options.Closed == true || options.IncludesLastDay)
            {
                end = end.Add(options.Closed == true ? Day - 1 : Day);
            }
            else if (options.Closed is null)
            {
                (rows.EndsOnDate ??= new bool[rows.Count])[v] = true;
            }
        }
    }

    // A programme lists what follows midnight under the evening before.
    private void WarnOfSmallHours(Moment[] moments, Moment[]? days)
    {
        if (days is null || options.Repeat == RepeatPeriod.Daily || rows.HasSeries)
        {
            return;
        }

        long HourOf(int v) => (moments[_perRow * v].Clock - days[2 * v].Clock) / TimeSpan.TicksPerHour;
        int[] earlier = [.. Enumerable.Range(1, rows.Count - 1).Where(v => days[2 * v] == days[2 * (v - 1)]
            && days[2 * v].Kind != MomentKind.TimeOfDay && HourOf(v) < HourOf(v - 1) && rows.PartOf(v) is null)];
        int[] atNight = Array.FindAll(earlier, v => HourOf(v) < 5 && HourOf(v - 1) >= 18);

        // The order of the rows tells nothing where it is not that of their times.
        rows.Warn(
            "A time after midnight that follows the evening of its day was taken as the morning before that evening",
            4 * (earlier.Length - atNight.Length) < rows.Count ? atNight : [],
            "If it is the same night, give it the next day, or write 00:30 as 24:30.");
    }

    private Moment[] ReadDays(Moment[] moments)
    {
        // An end on the day after the zero day becomes a time past 24:00.
        if (Enumerable.Range(0, moments.Length)
            .All(i => moments[i].IsOnZeroDay || (i % _perRow == 1 && rows.IsOpen(i / 2))))
        {
            for (int i = moments.Length - 1; i >= 0; i--)
            {
                moments[i] = new(moments[i].Clock - moments[i - (i % _perRow)].Midnight.Clock, MomentKind.TimeOfDay);
            }
        }

        return TimeColumns.ReadDays(rows, options, moments, _perRow);
    }

    private void PlaceOnDays(Moment[] moments, Moment[]? days)
    {
        List<int> fullDays = [], afternoons = [];
        for (int v = 0; v < rows.Count; v++)
        {
            ref Moment start = ref moments[_perRow * v];
            Moment day = start.Kind != MomentKind.TimeOfDay ? start.Midnight : days?[2 * v].Midnight ?? default;
            start = start.Kind == MomentKind.TimeOfDay ? day.Add(start.Clock) : start;
            if (_perRow == 1)
            {
                continue;
            }

            ref Moment end = ref moments[(2 * v) + 1];
            bool hasOwnDay = end.Kind != MomentKind.TimeOfDay || days?[(2 * v) + 1].Kind > MomentKind.TimeOfDay;
            end = rows.IsOpen(v) ? start
                : end.Kind == MomentKind.TimeOfDay ? (hasOwnDay ? days![(2 * v) + 1].Midnight : day).Add(end.Clock)
                : end;
            if (rows.IsOpen(v) || end.Clock > start.Clock)
            {
                continue;
            }

            if (rows.IsAllDay(v) && end.Clock == start.Clock)
            {
                end = end.Add(options.Closed == true ? Day - 1 : Day);
            }
            else if (hasOwnDay)
            {
                end = end.Add(end.Kind == MomentKind.Weekday && end.Clock < start.Clock ? TimelineValues.Week : 0);
            }
            else if (day.Kind != MomentKind.TimeOfDay || options.Repeat is not null || rows.HasSeries)
            {
                if (end.Clock == start.Clock)
                {
                    fullDays.Add(v);
                }
                else if (start.Clock % Day < 13 * TimeSpan.TicksPerHour
                    && rows[v, Field.End] is string and ([> '0' and <= '9'] or [> '0', ':', _, _]))
                {
                    afternoons.Add(v);
                }

                end = end.Add(Day);
            }
        }

        rows.Warn(
            "A row that ends at the time at which it starts was taken to last 24 hours",
            fullDays,
            "If it takes no time, give -EndDate.");
        rows.Warn(
            "A row such as 9:00 to 5:00 was taken to end on the next morning",
            afternoons,
            "If the afternoon is meant, write 17:00 or 5:00 PM.");
    }

    // Times without a date mostly belong to a schedule that comes round again.
    private void WarnIfClockWraps(long[] ticks, MomentKind kind)
    {
        long period = kind == MomentKind.Weekday ? TimelineValues.Week
            : kind == MomentKind.TimeOfDay && options.EndIsDuration ? Day : 0;
        if (Repeat is null && period > 0
            && Enumerable.Range(0, rows.Count).All(v => ticks[2 * v] is >= 0 and var start && start < period))
        {
            rows.Warn(
                period == Day
                    ? "A row that runs past midnight does not meet those early in the day"
                    : "A row that runs past the end of Sunday does not meet those early in the week",
                [.. Enumerable.Range(0, rows.Count).Where(v => ticks[(2 * v) + 1] > period)],
                $"If the schedule repeats, use -Repeat {(period == Day ? RepeatPeriod.Daily : RepeatPeriod.Weekly)}.");
        }
    }

    [GeneratedRegex(@":|T[0-9]|[0-9]\s*[AaPp]\.?[Mm]|[0-9]{9}")]
    private static partial Regex HasTime();
}
