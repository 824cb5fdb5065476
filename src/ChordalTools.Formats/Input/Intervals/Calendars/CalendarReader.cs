using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Input.Intervals;
using ChordalTools.Input.Tables;

namespace ChordalTools.Formats.Input.Intervals.Calendars;

/// <summary>Reads iCalendar (RFC 5545) as a row for each occurrence of each event.</summary>
internal sealed class CalendarReader
{
    private readonly GraphSource _source;
    private readonly Component _calendar;
    private readonly CalendarZones _zones;

    private CalendarReader(GraphSource source, bool hasZone)
    {
        (_source, _calendar) = (source, Component.Read(source));
        _zones = new(source, _calendar, hasZone);
    }

    public static bool Fits(GraphSource source) => source.Extension is ".ics" or ".ical" or ".icalendar"
        || FormatDetector.IsCalendar(source);

    public static ListedRecords Open(GraphSource source, ref IntervalChoices choices, IntervalOptions options)
    {
        var reader = new CalendarReader(source, choices.Has(IntervalRole.TimeZone));

        // The zone of whole days, of floating times and of the window. Google names it for the whole calendar.
        string? name = choices.Values.GetValueOrDefault(IntervalRole.TimeZone) as string
            ?? choices.Columns.GetValueOrDefault(IntervalRole.TimeZone)?.Name
                ?? reader._calendar["X-WR-TIMEZONE"]?.Text;
        Zone? localZone = name is null ? null : Zone.Find(name, ZoneDatabase.Find);
        if (localZone is not null && !choices.Has(IntervalRole.TimeZone))
        {
            choices = choices with { Values = new(choices.Values) { [IntervalRole.TimeZone] = name! } };
        }

        CalendarTime? Bound(object? value, string parameter) => value is null ? null
            : AxisArguments.ReadDate(value, options.Culture) is not { } moment
                ? throw IntervalErrors.BadArgument(parameter, value, "a date such as 2026-03-14 20:00")
            : moment.Kind == MomentKind.Zoned ? new(moment.Utc, CalendarTime.Utc)
            : new(moment.Clock, localZone);

        CalendarEvent[] events = reader.ReadEvents();
        List<Occurrence> occurrences =
            reader.Expand(events, localZone, Bound(options.After, "-After"), Bound(options.Before, "-Before"));
        var rows = new CalendarRows(events, choices.All, localZone);
        return new(source, rows.Names, rows.Of(occurrences));
    }

    private CalendarEvent[] ReadEvents()
    {
        ILookup<bool, Component> byStart = _calendar.Children.Where(child => child.Name == "VEVENT")
            .ToLookup(child => (child["DTSTART"] ?? child["RECURRENCE-ID"]) is not null);
        Warn("Left out for having no start", byStart[false]);
        Warn("Left out for being no event",
            _calendar.Children.Where(child => child.Name is not ("VEVENT" or "VTIMEZONE")));
        CalendarEvent[] events = [.. byStart[true].Select(child => new CalendarEvent(child, _source, _zones))];

        // Joined calendars repeat events. Some programs give all events one UID, so equal versions must also agree.
        static object ContentOf(CalendarEvent one) =>
            (one.Start.Instant, one.Length, one.Component["SUMMARY"]?.Value, one.Component["LOCATION"]?.Value);

        HashSet<CalendarEvent> current =
        [
            .. events.GroupBy(one => (UidOf(one), one.Replaces?.Instant))
                .Select(versions => versions.GroupBy(one => one.Sequence).MaxBy(version => version.Key)!)
                .SelectMany(newest => newest.DistinctBy(ContentOf)),
        ];
        Warn("Left out as a copy or an older version of an event", events.Except(current).Select(one => one.Component));
        return Array.FindAll(events, current.Contains);
    }

    private List<Occurrence> Expand(CalendarEvent[] events, Zone? localZone, CalendarTime? after, CalendarTime? before)
    {
        CalendarTime latest = events.Select(one => one.Start).Append(after ?? default).MaxBy(start => start.Instant);
        DateTime last = CalendarTime.ToDate(latest.Clock);
        CalendarTime horizon =
            latest with { Clock = last.Year < DateTime.MaxValue.Year ? last.AddYears(1).Ticks : CalendarTime.Last };
        var series = new Series(_source, _zones, localZone, after, before, horizon);
        List<Occurrence> all = [];
        List<CalendarEvent> doubtful = [];
        foreach (IGrouping<object, CalendarEvent> related in events.GroupBy(UidOf))
        {
            CalendarEvent[] firsts = [.. related.Where(one => one.Replaces is null)],
                changes = [.. related.Except(firsts)];
            if (firsts is [{ IsCancelled: true }])
            {
                continue;
            }

            // A change need not repeat the title of its series, or that it is private.
            foreach (CalendarEvent change in changes)
            {
                change.Component.Properties.AddRange(firsts.Take(1).SelectMany(first => first.Component.Properties)
                    .Where(property => property.Name is "SUMMARY" or "CLASS"));
            }

            // Deleting a moved occurrence excludes it in a newer version of the series, and may leave the change
            // behind. But some programs exclude every occurrence that they move.
            CalendarEvent[] excluded = firsts is [var only] ? [.. series.Excluded(only, changes)] : [];
            doubtful.AddRange(excluded.Where(change => change.Sequence == firsts[0].Sequence && !change.IsCancelled));
            List<Occurrence> own =
            [
                .. changes.Except(excluded.Where(change => change.Sequence < firsts[0].Sequence))
                    .Select(change => new Occurrence(change, change.Start, change.Length)),
            ];
            foreach (CalendarEvent first in firsts)
            {
                _source.Context.Token.ThrowIfCancellationRequested();
                own.AddRange(series.Expand(first, changes));
                if (all.Count + own.Count > RecurrenceRule.MaxOccurrencesInAll + events.Length)
                {
                    throw _source.TooLarge(first.Component.Line, "the series up to here have more than "
                        + $"{Wording.Number(RecurrenceRule.MaxOccurrencesInAll)} occurrences, which is the limit. Read "
                        + "a part with -After and -Before.");
                }
            }

            all.AddRange(own.Where(one => !one.Event.IsCancelled).OrderBy(one => one.Start.Instant));
        }

        Warn("Left out as cancelled", events.Where(one => one.IsCancelled).Select(one => one.Component));
        Warn(
            "Kept, although its series excludes the occurrence that it changes",
            doubtful.Select(one => one.Component),
            " If it was deleted, remove it from the file.");
        string lastDay = CalendarTime.ToDate(horizon.Clock).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        Warn(
            $"A series without an end was read up to {lastDay}, a year past the latest start",
            series.Endless.Distinct().Select(one => one.Component),
            " Choose its end with -Before.");
        if (all.Count == 0)
        {
            _source.Context.Warn($"{_source.Path} has no event that takes place, so the graph is empty.");
        }

        return all;
    }

    private static object UidOf(CalendarEvent one) => one.Component["UID"]?.Value ?? (object)one;

    private void Warn(string fact, IEnumerable<Component> components, string advice = "")
    {
        string[] places = [.. components.Select(component =>
            $"line {component.Line} ({Excerpt.Of(component["SUMMARY"]?.Text ?? component.Name)})")];
        if (places.Length > 0)
        {
            _source.Context.Warn(
                $"{_source.Path}: {fact}: {Wording.List(places, IntervalRows.MaxRowsNamed)}.{advice}");
        }
    }
}
