using System.Globalization;
using System.Text.RegularExpressions;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Reads the triggers of Windows tasks, as schtasks /v lists them in English and as objects have them.
/// </summary>
internal static partial class TaskSchedulerRows
{
    private const long Day = TimeSpan.TicksPerDay;
    private const string RepeatEvery = "Repeat: Every";

    private static readonly Remark s_onlyNextRun = new(
        "Only the next run was read of tasks that repeat",
        "For all runs, use -Repeat Weekly, or give -After and -Before.");

    private static readonly Remark s_unknownMonthly = new(
        "Only the first run was read of triggers that name no days", "Read the output of schtasks /query /v /fo csv.");

    private static readonly Remark s_randomDelay = new(
        "Triggers with a RandomDelay may start later than was read", "Add the delay to -Duration.");

    public static (Remark, string, string)[] Skips { get; } =
        [(Remark.Disabled, "Scheduled Task State", "Disabled"), (Remark.Disabled, "Status", "Disabled")];

    public static string[] Understood { get; } = ["Start Date", "End Date", "Days", "Schedule", RepeatEvery,
        "Repeat: Until: Time", "Repeat: Until: Duration", "Repeat: Stop If Still Running"];

    /// <summary>A task that has not run yet is said to have last run on 30 November 1999.</summary>
    public static bool NeverRan(object? lastRun) => lastRun is DateTime { Year: 1999, Month: 11, Day: 30 }
        || (lastRun is string text && text.Split(' ', 'T')[0].Split('/', '.', '-').Order(StringComparer.Ordinal)
            .SequenceEqual(["11", "1999", "30"]));

    /// <summary>The next runs tell the whole story only of tasks that run once, or once every day.</summary>
    public static IntervalRow ReadNextRun(SourceRow table, IntervalRow row) =>
        ValueWords.IsUnknown(table[RepeatEvery]) && (TypeOf(table), CountIn(table["Days"]))
            is ("DAILY", 1) or (not ("DAILY" or "WEEKLY" or "MONTHLY"), _)
            ? row
            : row with { Note = s_onlyNextRun };

    public static IntervalRow ReadSeries(SourceRow table, IntervalRow row)
    {
        if (ValueWords.IsUnknown(row.Start))
        {
            return row with { Skip = Remark.NoFixedTime };
        }

        RecurrenceRule? rule = TypeOf(table) switch
        {
            "DAILY" => RuleText.Daily(table, CountIn(table["Days"])),
            "WEEKLY" => RuleText.Weekly(table, Weekdays.ReadList(table["Days"], null) ?? throw table.Unknown("Days"),
                CountIn(table["Months"]), DayOfWeek.Monday),
            "MONTHLY" => table.Options.ReadRule($"FREQ=MONTHLY;{DaysOfMonth(table)}{Months(table)}"),
            "ONE TIME ONLY" => null,
            _ => throw table.Unknown("Schedule Type"),
        };
        long? span = LengthIn(table, "Repeat: Until: Duration")
            ?? (TimeReader.Read(table["Repeat: Until: Time"]) - TimeReader.Read(row.Start!) + Day) % Day;
        Series? series = Repeating(rule, LengthIn(table, RepeatEvery), span);
        object? lastDay = ValueWords.IsUnknown(table["End Date"]) ? null : table.ValueOf("End Date");
        if (table.Options.Repeat is null)
        {
            return row with { Series = series, EndDate = series is null ? null : lastDay };
        }

        // A clock needs no dates, which spares it their ambiguity, but must not show what has run its course.
        bool isOver = (series?.Rule is null || lastDay is not null) && table["Next Run Time"] == "N/A";
        bool needsDate = series?.Rule?.DependsOnWeekday != false && table.Options.Repeat == RepeatPeriod.Weekly;
        return row with
        {
            Series = series,
            Date = needsDate ? row.Date ?? Cells.Absent : Cells.Absent,
            Skip = isOver ? Remark.NoFixedTime : null,
        };
    }

    /// <summary>A trigger from Get-ScheduledTask, alone or as the only one of its task.</summary>
    public static IntervalRow ReadTrigger(SourceRow table, IntervalRow row)
    {
        string of = table.ValueOf("Triggers.StartBoundary") is null ? "" : "Triggers.";

        // For a trigger that waits for something, the start only says from when it is armed.
        if (ValueWords.IsUnknown(row.Start) || EventTrigger().IsMatch(table[$"{of}CimClass"]))
        {
            return row with { Skip = Remark.NoFixedTime };
        }

        bool isMonthly = table[$"{of}MonthsOfYear"] + table[$"{of}MonthOfYear"] != ""
            || table[$"{of}CimClass"].EndsWith("MSFT_TaskTrigger", StringComparison.Ordinal);
        RecurrenceRule? rule = isMonthly ? null
            : table.Number($"{of}DaysOfWeek") is > 0 and var days
                ? RuleText.Weekly(table, RuleText.DaysIn(days), table.Number($"{of}WeeksInterval", 1), DayOfWeek.Monday)
            : table.Number($"{of}DaysInterval") is > 0 and var interval ? RuleText.Daily(table, interval)
            : null;
        Series? series =
            Repeating(rule, LengthIn(table, $"{of}Repetition.Interval"), LengthIn(table, $"{of}Repetition.Duration"));
        return row with
        {
            Series = series,
            EndDate = series is null || table[$"{of}EndBoundary"] == "" ? null : table.ValueOf($"{of}EndBoundary"),
            Note = isMonthly ? s_unknownMonthly
                : TimeReader.Read(table[$"{of}RandomDelay"]) > 0 ? s_randomDelay
                : null,
        };
    }

    // A run at the very end of the duration takes place. Without a duration, the repetition goes on until the trigger
    // next fires, or for ever.
    private static Series? Repeating(RecurrenceRule? rule, long? every, long? span) => (rule, every, span) switch
    {
        (null, null or <= 0, _) => null,
        (_, null or <= 0, _) => new(rule) { MinTerm = 0 },
        (_, { } step, > 0 and < 366 * Day) => new(rule) { MinTerm = 0, Every = step, For = span.Value },
        (_, { } step, _) when rule == WeekdayRule.Daily => new(rule) { MinTerm = 0, Every = step, For = Day - 1 },
        (_, { } step, _) => new(new StepRule(step)) { MinTerm = 0 },
    };

    private static string TypeOf(SourceRow table) => table["Schedule Type"].Split(',')[0].Trim().ToUpperInvariant();

    // 'Every 2 day(s)' or 'Every 1 week(s)'.
    private static int CountIn(string text) =>
        Count().Match(text) is { Success: true } count ? int.Parse(count.ValueSpan, CultureInfo.InvariantCulture) : 1;

    // '1 Hour(s), 30 Minute(s)', PT1H30M or Disabled.
    private static long? LengthIn(SourceRow table, string column) => ValueWords.IsUnknown(table[column]) ? null
        : TimeReader.Read(table[column].Replace("(s)", "", StringComparison.Ordinal)) is { } length
            and (0 or >= TimeSpan.TicksPerSecond) ? length
        : throw table.Unknown(column);

    // '01, 15', 32 or Last for the last day, or such as 'First, Third MON'.
    private static string DaysOfMonth(SourceRow table)
    {
        List<int> numbers = [], weeks = [];
        List<DayOfWeek> days = [];
        foreach (string word in table["Days"].Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))
        {
            if (int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int day)
                && day is > 0 and <= 32)
            {
                numbers.Add(day == 32 ? -1 : day);
            }
            else if (RuleText.WeekOfMonth(word) is { } week)
            {
                weeks.Add(week);
            }
            else
            {
                days.AddRange(Weekdays.ReadList(word, null) ?? throw table.Unknown("Days"));
            }
        }

        return days.Count > 0 && weeks.Count > 0 && numbers.Count == 0
            ? "BYDAY=" + string.Join(
                ',', weeks.SelectMany(week => days.Select(day => RuleText.Of(week) + RuleText.Of(day))))
            : days.Count == 0 && weeks is [] or [-1] && numbers.Count + weeks.Count > 0
            ? "BYMONTHDAY=" + string.Join(',', numbers.Concat(weeks).Select(RuleText.Of))
            : throw table.Unknown("Days");
    }

    private static string Months(SourceRow table) =>
        ValueWords.IsUnknown(table["Months"])
        || table["Months"].Equals("Every month", StringComparison.OrdinalIgnoreCase)
            ? ""
            : ";BYMONTH=" + string.Join(',', table["Months"].Split(',', StringSplitOptions.TrimEntries).Select(name =>
                DateTime.TryParseExact(name, ["MMM", "MMMM"], CultureInfo.InvariantCulture, default, out DateTime month)
                    ? month.Month
                    : throw table.Unknown("Months")));

    [GeneratedRegex("(?<=^Every )[1-9][0-9]{0,3}(?= )")]
    private static partial Regex Count();

    [GeneratedRegex("MSFT_Task(Boot|Logon|Idle|Event|Registration|SessionStateChange)Trigger$")]
    private static partial Regex EventTrigger();
}
