using ChordalTools.Input.Intervals;

namespace ChordalTools.Formats.Input.Intervals.Calendars;

/// <summary>
/// Lists the occurrences of events: their rules and added dates, less their exceptions, with their changes.
/// </summary>
/// <param name="source">The file.</param>
/// <param name="zones">Its zones.</param>
/// <param name="localZone">The zone of whole days and floating times, if it is known.</param>
/// <param name="after">The value of -After.</param>
/// <param name="before">The value of -Before.</param>
/// <param name="horizon">Where an endless series stops without -Before.</param>
internal sealed class Series(
    GraphSource source,
    CalendarZones zones,
    Zone? localZone,
    CalendarTime? after,
    CalendarTime? before,
    CalendarTime horizon)
{
    /// <summary>The events whose series were stopped at the horizon.</summary>
    public List<CalendarEvent> Endless { get; } = [];

    /// <summary>The occurrences that no change stands in for. Some may lie a little outside the window.</summary>
    public IEnumerable<Occurrence> Expand(CalendarEvent first, CalendarEvent[] changes)
    {
        CalendarTime start = first.Start;
        (long From, CalendarEvent Change, long Shift)[] moves = [.. changes.Where(change => change.ReplacesLaterOnes)
            .Select(change => (From: change.Replaces!.Value.ClockIn(start.Zone), Change: change))
            .Select(move => (move.From, move.Change, move.Change.Start.ClockIn(start.Zone) - move.From))
            .OrderBy(move => move.From)];

        // The window is applied exactly later on. A clock without a zone may be a day off, and any may change.
        long slack =
            (start.Zone is null && (after ?? before)?.Zone is not null ? TimeSpan.TicksPerDay : TimeSpan.TicksPerHour)
            + moves.Select(move => Math.Abs(move.Shift) + Math.Abs(move.Change.Length.Roughly)).DefaultIfEmpty().Max();
        long from = after?.ClockIn(start.Zone) - first.Length.Roughly - slack ?? 0;
        long to = before?.ClockIn(start.Zone) + slack ?? long.MaxValue;

        List<Occurrence> all = [new(first, start, first.Length)];
        foreach (Recurrence rule in Rules(first, "RRULE"))
        {
            bool isStopped = rule.IsEndless && before is null;
            Endless.AddRange(isStopped ? [first] : []);
            all.AddRange(rule.Between(from, isStopped ? horizon.ClockIn(start.Zone) : to)
                .Select(clock => new Occurrence(first, start with { Clock = clock }, first.Length)));
        }

        all.AddRange(
            first.Component.All("RDATE").SelectMany(dates => dates.Items.Select(item => Added(first, dates, item))));
        Func<long, bool> isLeftOut = Exceptions(first, changes, from, all.Max(one => one.Start.Clock) + 1);
        return all.Where(one => !isLeftOut(one.Start.Clock)).DistinctBy(one => one.Start.Instant).Select(one =>
            Array.FindLast(moves, move => move.From < one.Start.Clock) is { Change: { } change } move
                ? new(change, one.Start with { Clock = one.Start.Clock + move.Shift }, change.Length)
                {
                    RecurrenceId = one.Start,
                }
                : one);
    }

    /// <summary>The changes whose occurrence the series also excludes.</summary>
    public IEnumerable<CalendarEvent> Excluded(CalendarEvent first, CalendarEvent[] changes)
    {
        Func<long, bool> isExcluded = OneOf(first, changes.Length == 0 ? [] : ExcludedDates(first));
        return changes.Where(change =>
            isExcluded(change.Replaces!.Value.Beside(first.Start, localZone).ClockIn(first.Start.Zone)));
    }

    // An added date is a start, or a period: a start with its own end or length.
    private Occurrence Added(CalendarEvent first, Property dates, string item)
    {
        string[] parts = item.Split('/', 2);
        CalendarTime time = zones.TimeOf(dates, parts[0]).Beside(first.Start, localZone);
        long clock = first.Start.IsDate ? time.Day
            : time.IsDate ? time.Clock + first.Start.Clock - first.Start.Day
            : time.ClockIn(first.Start.Zone);
        return new(first, first.Start with { Clock = clock }, parts switch
        {
            [_, ['P' or '+', ..] length] => CalendarEvent.LengthOf(dates, length, source),
            [_, var end] => CalendarEvent.Between(time, zones.TimeOf(dates, end)),
            _ => first.Length,
        });
    }

    private Func<long, bool> Exceptions(CalendarEvent first, CalendarEvent[] changes, long from, long to)
    {
        HashSet<long> byRule =
            [.. Rules(first, "EXRULE").SelectMany(rule => rule.Between(from, to, countsStart: false))];
        Func<long, bool> isListed =
            OneOf(first, ExcludedDates(first).Concat(changes.Select(change => change.Replaces!.Value)));
        return clock => byRule.Contains(clock) || isListed(clock);
    }

    // Programs mix whole days with times here, against the standard. Such an exception means its whole day.
    private Func<long, bool> OneOf(CalendarEvent first, IEnumerable<CalendarTime> times)
    {
        HashSet<long> days = [], clocks = [];
        foreach (CalendarTime time in times.Select(time => time.Beside(first.Start, localZone)))
        {
            _ = time.IsDate || first.Start.IsDate ? days.Add(time.Day) : clocks.Add(time.ClockIn(first.Start.Zone));
        }

        return clock => clocks.Contains(clock) || days.Contains(clock - (clock % TimeSpan.TicksPerDay));
    }

    private IEnumerable<CalendarTime> ExcludedDates(CalendarEvent first) =>
        first.Component.All("EXDATE").SelectMany(dates => dates.Items.Select(item => zones.TimeOf(dates, item)));

    private IEnumerable<Recurrence> Rules(CalendarEvent first, string property) =>
        first.Component.All(property)
            .Select(rule => new Recurrence(RulePlace.At(source, rule.Line), rule.Value, first.Start, localZone));
}
