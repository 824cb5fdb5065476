using ChordalTools.Formats.Input.Intervals.Calendars;
using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;
using Ical.Net;

namespace ChordalTools.Formats.Input.Intervals;

/// <summary>An RRULE that stands in a table, expanded as in a calendar.</summary>
internal sealed class CalendarRule : RecurrenceRule
{
    // The table knows the row, and adds it to the message.
    private static readonly RulePlace s_inTable =
        new(cause => new FormatException(cause), cause => new OverflowException(cause), _ => { }, default);

    private readonly string _text;

    public CalendarRule(string text)
    {
        Recurrence sample;
        try
        {
            sample = new(s_inTable, _text = text, new(0, null));
        }
        catch (OverflowException error)
        {
            throw new FormatException(error.Message.Split(". ")[0], error);
        }

        var parts = sample.Parts;
        Int128 step = (Int128)parts.Interval * parts.Frequency switch
        {
            FrequencyType.Secondly => TimeSpan.TicksPerSecond,
            FrequencyType.Minutely => TimeSpan.TicksPerMinute,
            FrequencyType.Hourly => TimeSpan.TicksPerHour,
            FrequencyType.Daily => TimeSpan.TicksPerDay,
            FrequencyType.Weekly => TimelineValues.Week,
            _ => 0,
        };
        bool needsCalendar = step == 0
            || parts.ByMonth.Count + parts.ByMonthDay.Count + parts.ByYearDay.Count + parts.ByWeekNo.Count > 0;
        IsEndless = sample.IsEndless;
        FitsWeek = !needsCalendar && TimelineValues.Week % step == 0;
        HasOwnTimes = FitsWeek && parts.ByHour.Count > 0;
        DependsOnWeekday = !needsCalendar && parts.ByDay.Count == 0 && TimeSpan.TicksPerDay % step != 0
            && (FitsWeek || step % TimelineValues.Week == 0);
    }

    public override bool FitsWeek { get; }

    public override bool IsEndless { get; }

    public override bool HasOwnTimes { get; }

    public override bool DependsOnWeekday { get; }

    public override IEnumerable<long> Between(SeriesStart first, long from, long to)
    {
        List<long> later = new Recurrence(s_inTable, _text, new(first.Clock, first.Zone))
            .Between(from, to, countsStart: first.IsOccurrence);
        return first.IsOccurrence && first.Clock >= from && first.Clock < to ? later.Prepend(first.Clock) : later;
    }
}
