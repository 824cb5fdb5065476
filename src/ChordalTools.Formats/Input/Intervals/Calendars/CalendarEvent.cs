using System.Globalization;
using ChordalTools.Input.Intervals;
using ChordalTools.Input.Tables;

namespace ChordalTools.Formats.Input.Intervals.Calendars;

/// <summary>One time at which an event takes place.</summary>
internal readonly record struct Occurrence(CalendarEvent Event, CalendarTime Start, Length Length)
{
    /// <summary>The start that its series gives it, by which calendars know it; null for a single event.</summary>
    public CalendarTime? RecurrenceId { get; init; } =
        Event.Replaces ?? ((Event.Component["RRULE"] ?? Event.Component["RDATE"]) is null ? null : Start);
}

/// <summary>Whole days follow the clock when it changes; the exact ticks do not (RFC 5545, section 3.3.6).</summary>
internal readonly record struct Length(long DayTicks, long ExactTicks)
{
    public long Roughly => DayTicks + ExactTicks;
}

/// <summary>A VEVENT: a single event, the first of a series, or a changed occurrence of one.</summary>
internal sealed class CalendarEvent
{
    public CalendarEvent(Component component, GraphSource source, CalendarZones zones)
    {
        Component = component;
        Replaces = component["RECURRENCE-ID"] is { } id ? zones.TimeOf(id) : null;
        Start = component["DTSTART"] is { } start ? zones.TimeOf(start) : Replaces!.Value;
        Length = component["DTEND"] is { } end ? Between(Start, zones.TimeOf(end))
            : component["DURATION"] is { } length ? LengthOf(length, length.Value, source)
            : default;

        // Outlook writes whole days as times from midnight to midnight.
        IsAllDay = Start.IsDate || ValueWords.IsYes(component["X-MICROSOFT-CDO-ALLDAYEVENT"]?.Value);
        if (IsAllDay && Length.Roughly == 0)
        {
            Length = new(TimeSpan.TicksPerDay, 0);
        }
    }

    public Component Component { get; }

    public CalendarTime Start { get; }

    public Length Length { get; }

    public bool IsAllDay { get; }

    /// <summary>The original start of the occurrence that this one stands in for.</summary>
    public CalendarTime? Replaces { get; }

    public bool ReplacesLaterOnes =>
        "THISANDFUTURE".Equals(Component["RECURRENCE-ID"]?["RANGE"], StringComparison.OrdinalIgnoreCase);

    public bool IsCancelled => Component["STATUS"]?.Value.ToUpperInvariant() is "CANCELLED" or "CANCELED";

    public int Sequence =>
        int.TryParse(Component["SEQUENCE"]?.Value, CultureInfo.InvariantCulture, out int number) ? number : 0;

    public static Length Between(CalendarTime start, CalendarTime end) => start.Zone is null || end.Zone is null
        ? new(end.Clock - start.Clock, 0)
        : new(0, end.Instant - start.Instant);

    public static Length LengthOf(Property property, string text, GraphSource source)
    {
        string[] parts = text.TrimStart('+').ToUpperInvariant().Split('T', 2);
        long? days = parts[0] == "P" && parts.Length == 2 ? 0
            : parts[0] is ['P', ..] ? TimeReader.Read(parts[0]) : null;
        long? exact = parts is [_, { Length: > 0 } time] ? TimeReader.Read($"PT{time}") : 0;
        return days < CalendarTime.Last && exact < CalendarTime.Last
            ? new(days.Value, exact.Value)
            : throw source.Malformed(
                property.Line, $"{Excerpt.Of(text)} is no duration such as PT1H30M. Correct it, or remove the event.");
    }
}
