using ChordalTools.Input.Intervals;

namespace ChordalTools.Formats.Input.Intervals;

/// <summary>Reads the rules that need a library: cron expressions and RRULEs.</summary>
internal static class RecurrenceRules
{
    /// <summary>The rule, or a <see cref="FormatException"/> with the cause.</summary>
    public static RecurrenceRule Read(string text) =>
        text.Contains("FREQ=", StringComparison.OrdinalIgnoreCase) ? new CalendarRule(text) : CronRule.Parse(text);
}
