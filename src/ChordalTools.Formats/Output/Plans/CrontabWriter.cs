using System.Globalization;
using ChordalTools.Output;

namespace ChordalTools.Formats.Output;

/// <summary>Writes a crontab back with the times of its moved lines changed, and all else as it was.</summary>
internal static class CrontabWriter
{
    public static void Write(FlatTable table, TextWriter output)
    {
        if (table is not CorrectedTable { Plan.Timeline.Source: { Lines: { } original } source } corrected)
        {
            throw WriteErrors.NotACrontab();
        }

        string[] lines = [.. original];
        (int number, int times) =
            (Array.IndexOf(table.Columns, "Line"), Array.IndexOf(table.Columns, source.RecurrenceColumn));
        foreach ((object?[] before, object?[] after) in corrected.Changes())
        {
            ref string line = ref lines[Convert.ToInt32(before[number], CultureInfo.InvariantCulture) - 1];
            string old = PlanTable.TextOf(before[times]);
            int at = line.IndexOf(old, StringComparison.Ordinal);
            line = at >= 0 ? line[..at] + PlanTable.TextOf(after[times]) + line[(at + old.Length)..]
                : throw WriteErrors.NotACrontab();
        }

        // Cron ignores a last line that has no line feed, and takes a carriage return for part of the command.
        Array.ForEach(lines, line => output.Write($"{line}\n"));
    }
}
