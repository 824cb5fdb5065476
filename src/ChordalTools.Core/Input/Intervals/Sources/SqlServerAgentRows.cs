using System.Numerics;

namespace ChordalTools.Input.Intervals;

/// <summary>Reads the columns of msdb.dbo.sysschedules.</summary>
internal static class SqlServerAgentRows
{
    private const int EveryDay = 127, Workdays = 62, Weekend = 65;

    public static string[] Times { get; } = ["run_time", "last_run_time", "next_run_time", "active_start_time"];

    /// <summary>Whether the table's times are numbers, which Agent packs as HHMMSS without leading zeros.</summary>
    public static bool PacksTimes(SourceRow table) =>
        Times.Any(column => table.HasSpelling(column) && table.Sample(column).Any(NumberReader.Accepts));

    public static IntervalRow ReadSchedule(SourceRow table, IntervalRow row)
    {
        int on = table.Number("freq_interval"), factor = Math.Max(1, table.Number("freq_recurrence_factor"));
        string monthly = $"FREQ=MONTHLY;INTERVAL={RuleText.Of(factor)}";
        RecurrenceRule? rule = table.Number("freq_type") switch
        {
            1 => null,
            4 => RuleText.Daily(table, on),
            8 when on is > 0 and <= EveryDay => RuleText.Weekly(table, RuleText.DaysIn(on), factor, DayOfWeek.Sunday),
            16 when on is > 0 and <= 31 => table.Options.ReadRule($"{monthly};BYMONTHDAY={RuleText.Of(on)}"),
            32 when on is > 0 and <= 10 => table.Options.ReadRule($"{monthly};{RelativeDay(table, on)}"),
            8 or 16 or 32 => throw table.Unknown("freq_interval"),
            _ => throw table.Unknown("freq_type"),
        };
        if (rule is null)
        {
            return row with { Date = row.Date ?? Cells.Absent };
        }

        long unit = table.Number("freq_subday_type") switch
        {
            0 or 1 => 0,
            2 => TimeSpan.TicksPerSecond,
            4 => TimeSpan.TicksPerMinute,
            8 => TimeSpan.TicksPerHour,
            _ => throw table.Unknown("freq_subday_type"),
        };
        long span = TimeOf(table, "active_end_time", 235959) - TimeOf(table, "active_start_time", 0);
        bool isDated = table.Options.Repeat is null;
        return row with
        {
            Series = new(rule)
            {
                Every = unit * Math.Min(table.Number("freq_subday_interval"), 86_400),
                For = unit == 0 ? 0 : span < 0 ? span + TimeSpan.TicksPerDay : span,
                MinTerm = 0,
            },
            Date = row.Date ?? Cells.Absent,
            EndDate = isDated && table["active_end_date"] is not ("" or "0") ? table["active_end_date"] : null,
        };
    }

    private static long TimeOf(SourceRow table, string column, int absent) =>
        TimeNumbers.ReadPacked(table.Number(column, absent)) ?? throw table.Unknown(column);

    // The first to fourth or the last (1, 2, 4, 8, 16) of Sunday to Saturday, or of days, workdays or weekend days.
    private static string RelativeDay(SourceRow table, int day)
    {
        int days = day switch { 8 => EveryDay, 9 => Workdays, 10 => Weekend, _ => 1 << (day - 1) };
        int position = table.Number("freq_relative_interval") switch
        {
            16 => -1,
            (1 or 2 or 4 or 8) and var bit => BitOperations.Log2((uint)bit) + 1,
            _ => throw table.Unknown("freq_relative_interval"),
        };
        return $"{RuleText.ByDay(RuleText.DaysIn(days))};BYSETPOS={RuleText.Of(position)}";
    }
}
