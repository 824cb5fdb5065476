using System.Globalization;
using ChordalTools.Input.Intervals;

namespace ChordalTools.Formats.Input.Intervals.Calendars;

/// <summary>
/// A calendar's time in ticks on the clock of its zone. A whole day and a floating time have no zone.
/// </summary>
internal readonly record struct CalendarTime(long Clock, Zone? Zone, bool IsDate = false)
{
    /// <summary>Leaves room to add an offset or a day to any time.</summary>
    public static readonly long Last = DateTime.MaxValue.Date.AddDays(-1).Ticks;

    public static readonly Zone Utc = new(_ => 0);

    private static readonly string[] s_forms = ["yyyyMMdd'T'HHmmss", "yyyyMMdd", "yyyyMMdd'T'HHmm"];

    /// <summary>The ticks in UTC, or on the clock where there is no zone.</summary>
    public long Instant => Zone?.Resolve(Clock).First ?? Clock;

    public long Day => Clock - (Clock % TimeSpan.TicksPerDay);

    /// <summary>
    /// Reads 20260316, 20260316T100000 or 20260316T090000Z, also with the marks of ISO 8601; or null.
    /// </summary>
    public static CalendarTime? Parse(string text, Func<Zone?> zone)
    {
        text = text.Trim().ToUpperInvariant();
        string digits = text.TrimEnd('Z').Replace("-", "").Replace(":", "");
        return !DateTime.TryParseExact(digits, s_forms, CultureInfo.InvariantCulture, default, out DateTime time) ? null
            : digits.Contains('T') ? new(time.Ticks, text.EndsWith('Z') ? Utc : zone())
            : new(time.Ticks, null, IsDate: true);
    }

    public static DateTime ToDate(long ticks) => new(Math.Clamp(ticks, 0, Last));

    /// <summary>
    /// This time as a series means it. Against the standard, programs give times in UTC to a series that has no zone.
    /// They are read on the calendar's own clock, or without one as the midnight east of Greenwich that they may be.
    /// </summary>
    public CalendarTime Beside(CalendarTime start, Zone? localZone)
    {
        const long QuarterHour = 15 * TimeSpan.TicksPerMinute, EarliestMidnight = 11 * TimeSpan.TicksPerHour;
        bool mayBeMidnight = start.IsDate && Clock % QuarterHour == 0 && Clock - Day >= EarliestMidnight;

        // Noon is how others write a day so that no zone changes it.
        return start.Zone is not null || Zone != Utc || (start.IsDate && Clock == Day) ? this
            : localZone is not null ? new(ClockIn(localZone), null)
            : mayBeMidnight && Clock - Day != TimeSpan.TicksPerDay / 2 ? new(Day + TimeSpan.TicksPerDay, null)
            : this;
    }

    /// <summary>What a clock in that zone shows at this time.</summary>
    public long ClockIn(Zone? zone) => zone is null || Zone is null || zone == Zone ? Clock : zone.Show(Instant).Clock;
}
