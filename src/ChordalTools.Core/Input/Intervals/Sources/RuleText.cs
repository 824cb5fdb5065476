using System.Globalization;

namespace ChordalTools.Input.Intervals;

/// <summary>Turns the parts in which programs keep a pattern into a rule, mostly by way of an RRULE.</summary>
internal static class RuleText
{
    public static string Of(int number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Of(DayOfWeek day) => day.ToString()[..2].ToUpperInvariant();

    public static string ByDay(IEnumerable<DayOfWeek> days) => "BYDAY=" + string.Join(',', days.Select(Of));

    /// <summary>The days of a mask in which Sunday is 1 and Saturday 64.</summary>
    public static DayOfWeek[] DaysIn(int mask) =>
        Array.FindAll(Enum.GetValues<DayOfWeek>(), day => ((mask >> (int)day) & 1) != 0);

    public static int? WeekOfMonth(string word) => word.ToUpperInvariant() switch
    {
        "FIRST" => 1,
        "SECOND" => 2,
        "THIRD" => 3,
        "FOURTH" => 4,
        "LAST" => -1,
        _ => null,
    };

    public static RecurrenceRule Daily(SourceRow table, int interval) =>
        interval <= 1 ? WeekdayRule.Daily : table.Options.ReadRule($"FREQ=DAILY;INTERVAL={Of(interval)}");

    public static RecurrenceRule Weekly(SourceRow table, DayOfWeek[] days, int interval, DayOfWeek weekStart) =>
        interval <= 1
            ? new WeekdayRule(days)
            : table.Options.ReadRule($"FREQ=WEEKLY;INTERVAL={Of(interval)};{ByDay(days)};WKST={Of(weekStart)}");
}
