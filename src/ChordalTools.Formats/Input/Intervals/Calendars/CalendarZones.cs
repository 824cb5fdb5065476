using ChordalTools.Input.Intervals;
using ChordalTools.Input.Tables;

namespace ChordalTools.Formats.Input.Intervals.Calendars;

/// <summary>Reads a calendar's times, in the zones of the database and in those that the file defines.</summary>
/// <param name="source">The file.</param>
/// <param name="calendar">Its content.</param>
/// <param name="hasDefault">The user named a zone, which stands in for one that nobody knows.</param>
internal sealed class CalendarZones(GraphSource source, Component calendar, bool hasDefault)
{
    // Outlook starts its rules in 1601. Outside these years a zone of the file keeps the nearest offset.
    private static readonly long s_firstChange = new DateTime(1960, 1, 1).Ticks;
    private static readonly long s_lastChange = new DateTime(2200, 1, 1).Ticks;

    private readonly Dictionary<string, Zone?> _zones = [];

    public CalendarTime TimeOf(Property property) => TimeOf(property, property.Value);

    /// <summary>One of the times in a property's value.</summary>
    public CalendarTime TimeOf(Property property, string text) => Parse(property, text, () => ZoneOf(property));

    private CalendarTime Parse(Property property, string text, Func<Zone?> zone) => CalendarTime.Parse(text, zone)
        ?? throw source.Malformed(
            property.Line, $"{property.Name} {Excerpt.Of(text)} is no date such as 20260316, and no "
            + "time such as 20260316T100000. Correct it, or remove the event.");

    private Zone? ZoneOf(Property property)
    {
        if (property["TZID"] is not { Length: > 0 } name)
        {
            return null;
        }

        if (_zones.TryGetValue(name, out Zone? zone))
        {
            return zone;
        }

        // For a well-known name the database has the whole history, and the file mostly just today's rule.
        Zone? known = ZoneNames.Meanings(name) is null ? Zone.Find(name, ZoneDatabase.Find) : null;
        zone = known is not null && (name.Contains('/') || name.EndsWith("Standard Time", StringComparison.Ordinal))
            ? known
            : Defined(name) ?? known;
        if (zone is null && !hasDefault)
        {
            throw IntervalErrors.BadZone($"{source.Path}, line {property.Line}: {property.Name}", name, source.Path);
        }

        return _zones[name] = zone;
    }

    private Zone? Defined(string name)
    {
        int OffsetIn(Component part, string offset) =>
            ZoneNames.FixedOffset(part[offset]?.Value is { Length: > 5 } longer
            && !longer.Contains(':') ? longer[..5] : part[offset]?.Value ?? "")
            ?? throw source.Malformed(part.Line, $"the zone has no {offset} such as +0100. Export the calendar again.");

        List<(long At, int Before, int After)> changes = [];
        foreach (Component part in calendar.Children
            .Find(
                zone => zone.Name == "VTIMEZONE" && name.Equals(zone["TZID"]?.Text, StringComparison.OrdinalIgnoreCase))
            ?.Children ?? [])
        {
            (int before, int after) = (OffsetIn(part, "TZOFFSETFROM"), OffsetIn(part, "TZOFFSETTO"));
            var clock = new Zone(_ => before);
            CalendarTime start = part["DTSTART"] is { } first ? Parse(first, first.Value, () => clock) : new(0, clock);
            IEnumerable<long> onsets = part.All("RRULE")
                .SelectMany(rule => new Recurrence(RulePlace.At(source, rule.Line), rule.Value, start)
                    .Between(s_firstChange, s_lastChange))
                .Concat(part.All("RDATE")
                    .SelectMany(dates => dates.Items.Select(date => Parse(dates, date, () => clock).ClockIn(clock))));
            changes.AddRange(onsets.Append(start.Clock)
                .Select(onset => (onset - (before * TimeSpan.TicksPerMinute), before, after)));
        }

        changes.Sort();
        long[] times = [.. changes.Select(change => change.At)];
        return times.Length == 0 ? null : new(utc => Array.BinarySearch(times, utc) switch
        {
            >= 0 and var exact => changes[exact].After,
            -1 => changes[0].Before,
            var later => changes[~later - 1].After,
        });
    }
}
