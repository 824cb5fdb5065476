using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Reads rows of times: gives each time of day its day, lets shifts pass midnight, and applies zones and lengths.
/// </summary>
internal sealed class TimePoints(IntervalRows rows, IntervalOptions options, Cells points)
{
    private const long Day = TimeSpan.TicksPerDay;

    private readonly int _perRow = options.EndIsDuration ? 1 : 2;

    public Timeline Read(TimelineAxis kind)
    {
        Moment[] moments = TimeColumns.ReadPoints(points, kind, options);
        PlaceOnDays(moments, UsesDays(moments) ? ReadDays(moments) : null);
        int stray = Array.FindIndex(moments, moment => moment.IsDated != moments[0].IsDated);
        if (stray >= 0)
        {
            throw IntervalErrors.Unreadable(points, stray, moments[0].IsDated ? "a date" : TimeReader.Expected);
        }

        bool hasWeekdays = Array.Exists(moments, moment => moment.Kind == MomentKind.Weekday);
        if (options.Repeat == RepeatPeriod.Weekly
            && Array.TrueForAll(moments, moment => moment.Kind == MomentKind.TimeOfDay)
            && Enumerable.Range(0, rows.Count).All(v => moments[_perRow * v].Clock < Day))
        {
            throw IntervalErrors.WeekWithoutDays(points);
        }

        bool areDays = moments[0].IsDated && Array.TrueForAll(moments, moment => moment.Clock % Day == 0);
        var zones = new RowZones(rows, options, points);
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
            HasWeekdays = hasWeekdays && options.Repeat != RepeatPeriod.Daily,
        };
    }

    private bool UsesDays(Moment[] moments)
    {
        bool PassesMidnight(int v) => !rows.IsOpen(v) && moments[(2 * v) + 1].Clock < moments[2 * v].Clock;

        return options.Days > DayUse.Spare
            || (options.Days == DayUse.Spare && _perRow == 2 && Enumerable.Range(0, rows.Count).Any(PassesMidnight));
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
                end = end.Add(options.Closed == true ? 0 : Day);
            }
            else if (hasOwnDay)
            {
                end = end.Add(end.Kind == MomentKind.Weekday && end.Clock < start.Clock ? TimelineValues.Week : 0);
            }
            else if (day.Kind != MomentKind.TimeOfDay || options.Repeat is not null)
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
        if (options.Repeat is null && period > 0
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
}
