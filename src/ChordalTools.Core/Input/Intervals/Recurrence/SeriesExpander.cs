using System.Globalization;
using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Puts the occurrences of each series in the place of its row: those within the window, or those on the wrapping
/// clock. It works on wall clocks, before zones are applied, so a job at 02:00 stays there when the clocks change.
/// </summary>
/// <param name="rows">The rows, which are replaced.</param>
/// <param name="options">How they are read.</param>
/// <param name="moments">Each row's start and, unless it has a length, its end.</param>
/// <param name="lastDays">The last day of each row's term; the default where it has none.</param>
internal sealed class SeriesExpander(IntervalRows rows, IntervalOptions options, Moment[] moments, Moment[] lastDays)
{
    private const long Day = TimeSpan.TicksPerDay;
    private const long Week = TimelineValues.Week;

    // A series without a date may start on any Monday.
    private static readonly long s_someMonday = new DateTime(2024, 1, 1).Ticks;

    private readonly int _perRow = options.EndIsDuration ? 1 : 2;
    private readonly Dictionary<string, Zone> _zones = [];
    private readonly List<Moment> _moments = [];
    private readonly List<int> _origins = [];
    private readonly List<string?> _parts = [];
    private readonly Dictionary<(long, string), string> _partTexts = [];
    private long _count;

    /// <summary>The moments of the new rows, and the clock that they are on, if any.</summary>
    public (Moment[] Moments, RepeatPeriod? Repeat) Expand()
    {
        bool hasWindow = options.After is not null || options.Before is not null;
        bool hasDates = Array.Exists(moments, moment => moment.IsDated);
        RepeatPeriod? repeat = null;
        if (options.Repeat is not null || !(hasDates || (hasWindow && WindowIsDated())))
        {
            repeat = ExpandOnClock();
        }
        else
        {
            ExpandInWindow();
        }

        rows.Replace([.. _origins], [.. _parts]);
        return ([.. _moments], repeat);
    }

    private bool WindowIsDated() =>
        AxisArguments.ReadDate(options.After ?? options.Before!, options.Culture) is not null
        || DateReader.Accepts(options.After ?? options.Before!, options.Culture);

    private Moment StartOf(int v) => moments[_perRow * v];

    private RepeatPeriod ExpandOnClock()
    {
        Moment dated = Array.Find(moments, moment => moment.IsDated);
        long monday = dated.IsDated ? dated.Clock - (dated.Clock % Week) : s_someMonday;
        long[]?[] times = new long[rows.Count][];
        Dictionary<(Series?, Moment, object?), (long[]?, long[]?, bool)> known = [];
        List<int> inexact = [];
        bool areDaily = true;
        for (int v = 0; v < rows.Count; v++)
        {
            // Many rows have the same schedule.
            (Series?, Moment, object?) key = (rows.SeriesOf(v), StartOf(v), rows[v, Field.Zone]);
            if (!known.TryGetValue(key, out (long[]? Week, long[]? Daily, bool IsExact) found))
            {
                found.Week = Guard(v, () => TimesOfWeek(v, monday, out found.IsExact));
                found.Daily = found.Week?.Select(time => time % Day).Distinct().Order().ToArray();
                known[key] = found;
            }

            (times[v], long[]? daily, bool isExact) = found;
            bool isDaily =
                daily is null ? StartOf(v).Kind == MomentKind.TimeOfDay : 7 * daily.Length == times[v]!.Length;
            areDaily &= isDaily && (isExact || rows.SeriesOf(v) is null);
            if (options.Repeat == RepeatPeriod.Daily && daily is not null)
            {
                (times[v], isExact) = (daily, isExact && isDaily);
            }

            inexact.AddRange(isExact ? [] : [v]);
            Count(v, times[v]?.Length ?? 0);
        }

        RepeatPeriod repeat = options.Repeat ?? (areDaily ? RepeatPeriod.Daily : RepeatPeriod.Weekly);
        long period = repeat == RepeatPeriod.Daily ? Day : Week;
        string clock = repeat == RepeatPeriod.Daily ? "daily" : "weekly";
        for (int v = 0; v < rows.Count; v++)
        {
            Moment start = OnOwnClock(v, out Zone? zone);
            if (times[v] is not { } own)
            {
                Moment once =
                    dated.IsDated && !start.IsDated ? new(monday + start.Clock, MomentKind.Floating) : StartOf(v);
                Add(v, [once], "");
                continue;
            }

            long origin = start.IsDated ? start.Clock - (start.Clock % Week) : monday;
            Add(v,
                [.. own.Where(time => time < period).Select(time => dated.IsDated ? Show(origin + time, zone)
                    : new(time, period == Day ? MomentKind.TimeOfDay : MomentKind.Weekday))],
                period == Day ? "" : "ddd");
        }

        if (options.Repeat is null)
        {
            rows.Context.Verbose($"The series were put on a {clock} clock. For dates, give -After and -Before.");
        }

        rows.Warn($"A {clock} clock cannot hold these rows, so each counts on every day on which it can fall",
            areDaily && options.Repeat is null ? [] : inexact,
            "For their real dates, give -After and -Before" + (options.Repeat is null ? "." : " in place of -Repeat."));
        rows.Warn("Left out for never coming round", [.. Enumerable.Range(0, rows.Count).Where(v => times[v] is [])]);
        return repeat;
    }

    /// <summary>Null for a row that occurs just once on the clock.</summary>
    private long[]? TimesOfWeek(int v, long monday, out bool isExact)
    {
        Moment start = OnOwnClock(v, out Zone? zone);
        bool lacksDay = start.Kind == MomentKind.TimeOfDay;
        Series? series = rows.SeriesOf(v);
        isExact = !lacksDay || options.Repeat == RepeatPeriod.Daily;
        if (series is null && isExact)
        {
            return null;
        }

        // Exceptions and the end of a term have no place on a clock.
        series = (series ?? new(WeekdayRule.Daily)) with { Exceptions = [] };
        bool isUnsettled = lacksDay && series.Rule?.DependsOnWeekday != false;
        HashSet<long> times = [];
        foreach (int day in Enumerable.Range(0, isUnsettled ? 7 : 1))
        {
            var first = new SeriesStart(
                start.IsDated ? start.Clock : monday + (day * Day) + (start.Clock % Week), zone,
                start.IsDated && series.CountsStart);
            var own = new RowSeries(series, first, RowSeries.Last, rows.Context.Token);
            times.UnionWith(own.TimesOfWeek());
            isExact = own.FitsWeek && !isUnsettled && rows.SeriesOf(v) is not null;
        }

        return [.. times.Order()];
    }

    private void ExpandInWindow()
    {
        SeriesDate? after = Bound(options.After, "-After"), before = Bound(options.Before, "-Before");
        long[] known = [.. Enumerable.Range(0, rows.Count).Select(StartOf).Where(start => start.IsDated)
            .Select(start => start.Clock).Concat(after is { } bound ? [bound.Time.Clock] : [])];
        if (known.Length == 0)
        {
            throw IntervalErrors.SeriesWithoutBeginning(rows.Prefix);
        }

        DateTime horizon = new DateTime(Math.Clamp(known.Max(), 0, RowSeries.Last - (366 * Day))).Date.AddYears(1);
        long[]? lengths = options.EndIsDuration ? TimeColumns.ReadLengths(new(rows, Field.Duration), options) : null;
        long earliest = after?.Time.Clock ?? known.Min();
        List<int> endless = [];
        for (int v = 0; v < rows.Count; v++)
        {
            if (rows.SeriesOf(v) is not { } series)
            {
                Add(v, [StartOf(v)], "");
                continue;
            }

            // The window is applied exactly later on. An occurrence that starts before it may reach into it.
            Moment start = OnOwnClock(v, out Zone? zone);
            long length = Math.Clamp(lengths?[v] ?? (moments[(2 * v) + 1].Clock - StartOf(v).Clock), 0, RowSeries.Last);
            Zone? clock = zone ?? ZoneNamed(v, rows[v, Field.Zone] as string);
            long slack =
                (after ?? before)?.Time.Kind == MomentKind.Zoned || rows.HasZones || zone is not null ? Day : 0;
            long from = after is null ? (start.IsDated ? 0 : earliest - (earliest % Day)) : earliest - length - slack;
            long monday = Math.Max(0, from - (from % Week) - Week);
            var own = new RowSeries(
                series,
                new(start.IsDated ? start.Clock : monday + (start.Clock % Week), clock,
                    start.IsDated && series.CountsStart),
                lastDays[v].IsDated ? Math.Min(lastDays[v].Midnight.Clock + Day, RowSeries.Last) : RowSeries.Last,
                rows.Context.Token);
            if (!start.IsDated && series.Rule is not { FitsWeek: true, IsEndless: true } and not { HasOwnTimes: true }
                || (start.Kind == MomentKind.TimeOfDay && series.Rule!.DependsOnWeekday))
            {
                throw IntervalErrors.SeriesWithoutDate(rows, v);
            }

            endless.AddRange(own.IsEndless && before is null ? [v] : []);
            long to = before?.Time.Clock + slack ?? (own.IsEndless ? horizon.Ticks : RowSeries.Last);
            long[] clocks = Guard(
                v, () => own.Between(from, to).Distinct().Take(RecurrenceRule.MaxOccurrences + 1).Order().ToArray());
            Count(v, clocks.Length);
            Add(v, [.. WithoutSkipped(clocks, clock).Select(time => Show(time, zone))], "yyyy-MM-dd");
        }

        string column = rows.Source.RecurrenceColumn is { } name ? $" in '{name}'" : "";
        rows.Warn(
            string.Create(CultureInfo.InvariantCulture,
                $"A series{column} without an end was read up to {horizon:yyyy-MM-dd}, a year past the latest start"),
            endless, "Choose its end with -Before, or use -Repeat.");
    }

    // An hourly job has no run in the hour that the clocks skip. A daily one moves forward with them.
    private static IEnumerable<long> WithoutSkipped(long[] clocks, Zone? zone) => zone is null ? clocks
        : clocks.Where(clock => zone.Resolve(clock) is not (var instant, _, false)
            || Array.BinarySearch(clocks, zone.Show(instant).Clock) < 0);

    private SeriesDate? Bound(object? value, string parameter) => value is null ? null
        : AxisArguments.ReadDate(value, options.Culture) is { } moment ? new(moment, IsDay: false)
        : throw IntervalErrors.BadArgument(parameter, value, "a date such as 2026-03-14 20:00");

    /// <summary>
    /// The row's start on the clock that its series follows. The zone is null where the row's own still applies.
    /// </summary>
    private Moment OnOwnClock(int v, out Zone? zone)
    {
        (Moment start, Zone? ofRow) = (StartOf(v), null);
        zone = rows.IsAllDay(v) || !start.IsDated ? null : ZoneNamed(v, rows.SeriesOf(v)?.Zone);
        if (rows.SeriesOf(v) is null || (zone is null && start.Kind != MomentKind.Zoned))
        {
            return start;
        }

        ofRow = rows[v, Field.Zone] is WrittenZone written
            ? Zone.Find(written.Name, options.FindZone, isWritten: true)
            : ZoneNamed(v, rows[v, Field.Zone] as string);
        zone ??= ofRow ?? new(_ => start.Offset);
        return zone.Show(start.Kind == MomentKind.Zoned ? start.Utc : (ofRow ?? zone).Resolve(start.Clock).First);
    }

    private Zone? ZoneNamed(int v, string? name) => name is null ? null
        : _zones.GetValueOrDefault(name) ?? (Zone.Find(name, options.FindZone) is { } zone ? _zones[name] = zone
            : StartOf(v).Kind == MomentKind.Zoned ? null
            : throw IntervalErrors.BadZone(new Cells(rows, Field.Start), v, name));

    private static Moment Show(long clock, Zone? zone) =>
        zone?.Show(zone.Resolve(clock).First) ?? new(clock, MomentKind.Floating);

    private void Count(int v, int occurrences)
    {
        _count += occurrences;
        if (occurrences > RecurrenceRule.MaxOccurrences || _count > RecurrenceRule.MaxOccurrencesInAll + rows.Count)
        {
            throw IntervalErrors.TooManyOccurrences(rows, v, isAlone: occurrences > RecurrenceRule.MaxOccurrences);
        }
    }

    // A rule knows nothing of the row in which it stands.
    private T Guard<T>(int v, Func<T> expand)
    {
        try
        {
            return expand();
        }
        catch (FormatException error)
        {
            throw IntervalErrors.BadSeries(rows, v, error.Message);
        }
        catch (OverflowException)
        {
            throw IntervalErrors.TooManyOccurrences(rows, v, isAlone: true);
        }
    }

    /// <summary>Adds the occurrences of a row, each named by its day and, where that is not enough, its time.</summary>
    private void Add(int v, Moment[] starts, string dayFormat)
    {
        bool sharesDays = starts.Zip(starts.Skip(1)).Any(pair => pair.First.Clock / Day == pair.Second.Clock / Day);
        string time = starts.All(start => start.Clock % TimeSpan.TicksPerMinute == 0) ? "HH:mm" : "HH:mm:ss";
        string format = sharesDays ? $"{dayFormat} {time}".Trim() : dayFormat;
        Moment first = StartOf(v), end = moments[(_perRow * v) + _perRow - 1];
        long length = first.Kind == end.Kind ? end.Utc - first.Utc : end.Clock - first.Clock;
        foreach (Moment start in starts)
        {
            _origins.Add(v);
            _parts.Add(starts.Length == 1 ? null : PartText(start.Clock, format));
            _moments.Add(start);
            if (_perRow == 2)
            {
                _moments.Add(start == first ? end : start.Add(length));
            }
        }
    }

    private string PartText(long clock, string format) => _partTexts.GetValueOrDefault((clock, format))
        ?? (_partTexts[(clock, format)] = new DateTime(clock).ToString(format, CultureInfo.InvariantCulture));
}
