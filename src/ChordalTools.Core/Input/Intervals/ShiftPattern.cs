using System.Globalization;

namespace ChordalTools.Input.Intervals;

/// <summary>The shifts of a rota, which follow the wall clock: one from midnight ends at midnight all year.</summary>
/// <param name="First">The first start, in ticks.</param>
/// <param name="LastDay">Midnight at the start of the last day on which a shift may start.</param>
/// <param name="Every">The ticks from one start to the next.</param>
/// <param name="Duration">The ticks from a start to its end.</param>
/// <param name="Days">The weekdays on which a shift may start.</param>
/// <param name="Zone">The zone of the clock, if it has one.</param>
internal sealed record ShiftPattern(long First, long LastDay, long Every, long Duration, DayOfWeek[] Days, Zone? Zone)
{
    /// <summary>Reads the arguments of New-Shift, or throws an InvalidValue error that names one.</summary>
    public static ShiftPattern Read(
        object from, object to, object? at, object? every, object? duration, string? days, Zone? zone,
        CultureInfo? culture)
    {
        (Moment first, Moment last) = (ReadDate(from, "-From", culture), ReadDate(to, "-To", culture).Midnight);
        long start = at is null ? first.Clock
            : TimeReader.Read(at) is >= 0 and < TimeSpan.TicksPerDay and var time ? first.Midnight.Clock + time
            : throw IntervalErrors.BadArgument("-At", at, "a time of day such as 08:00");
        long step = every is null ? TimeSpan.TicksPerDay : ReadLength(every, "-Every");
        long length = duration is null ? step : ReadLength(duration, "-Duration");
        if (last.Clock < first.Midnight.Clock)
        {
            throw IntervalErrors.BadArgument("-To", to, "on or after the day of -From");
        }

        if (length > DateTime.MaxValue.Ticks - last.Clock - (2 * TimeSpan.TicksPerDay))
        {
            throw IntervalErrors.BadArgument("-To", to, "early enough for the last shift to end before the year 10000");
        }

        DayOfWeek[] weekdays = days is null ? Enum.GetValues<DayOfWeek>()
            : Weekdays.ReadList(days, culture ?? CultureInfo.CurrentCulture)
                ?? throw IntervalErrors.BadArgument("-Days", days, "a list of weekdays such as Mon-Fri");
        return new(start, last.Clock, step, length, weekdays, zone);
    }

    /// <summary>The cells of each row: one for each role of each shift, in order of time.</summary>
    public IEnumerable<(string Column, object? Value)[]> Rows(string[]? roles)
    {
        // A role that is repeated gets a number in its rows' names.
        (string? Role, string Label)[] duties = roles is null ? [(null, "")] :
        [
            .. roles.Select((role, i) => ((string?)role, roles.Count(other => other == role) == 1
                ? $" {role}"
                : $" {role} {roles[..i].Count(other => other == role) + 1}")),
        ];
        string format = Every % TimeSpan.TicksPerDay == 0 ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm";
        for (Int128 clock = First; clock < LastDay + TimeSpan.TicksPerDay; clock += Every)
        {
            var start = new DateTime((long)clock);
            (object shownStart, object shownEnd) = (Show(start), Show(start.AddTicks(Duration)));

            // A short shift can vanish in the hour that is skipped when the clocks go forward.
            bool exists = Comparer<object>.Default.Compare(shownStart, shownEnd) < 0;
            foreach ((string? role, string label) in exists && Days.Contains(start.DayOfWeek) ? duties : [])
            {
                yield return
                [
                    ("Name", start.ToString(format, CultureInfo.InvariantCulture) + label),
                    ("Start", shownStart), ("End", shownEnd), ("Role", role), ("Day", start.DayOfWeek),
                    ("Week", $"{ISOWeek.GetYear(start)}-W{ISOWeek.GetWeekOfYear(start):00}"),
                    ("Weekend", start.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday),
                ];
            }
        }
    }

    private static Moment ReadDate(object value, string parameter, CultureInfo? culture) =>
        AxisArguments.ReadDate(value, culture) is { IsDated: true } date ? date
        : DateReader.Accepts(value, culture) ? throw IntervalErrors.AmbiguousArgument(parameter, value)
        : throw IntervalErrors.BadArgument(parameter, value, "a date such as 2027-02-01");

    // A bare number has no unit, and names tell shifts apart only to the minute.
    private static long ReadLength(object value, string parameter) =>
        value is string or TimeSpan && TimeReader.Read(value) is >= TimeSpan.TicksPerMinute and var ticks
            ? ticks
            : throw IntervalErrors.BadArgument(parameter, value, "a length of a minute or more, such as 12h or 7d");

    private object Show(DateTime clock) => Zone?.Show(Zone.Resolve(clock.Ticks).First) is { } shown
        ? new DateTimeOffset(shown.Clock, TimeSpan.FromMinutes(shown.Offset))
        : (object)clock;
}
