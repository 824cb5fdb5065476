using System.Text.RegularExpressions;
using static ChordalTools.Input.Intervals.IntervalRole;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// The programs whose tables need more than the general rules, each told by its columns. Several may fit one table.
/// </summary>
internal static partial class KnownSources
{
    private static readonly KnownSource[] s_all =
    [
        new("Task Scheduler", "TaskName", "ScheduleType", "NextRunTime")
        {
            When = table => !table.WantsSeries,
            Columns = { [Name] = ["TaskName"], [Start] = ["NextRunTime"] },
            Skips = TaskSchedulerRows.Skips,
            Read = TaskSchedulerRows.ReadNextRun,
            Understood = TaskSchedulerRows.Understood,
        },
        new("Task Scheduler", "TaskName", "ScheduleType", "StartTime")
        {
            When = table => table.WantsSeries,
            Columns = { [Name] = ["TaskName"], [Start] = ["StartTime"], [Date] = ["StartDate"] },
            Skips = TaskSchedulerRows.Skips,
            Read = TaskSchedulerRows.ReadSeries,
            Understood = TaskSchedulerRows.Understood,
        },
        new("Task Scheduler", "StartBoundary|Triggers.StartBoundary")
        {
            Columns = { [Name] = ["TaskName"], [Start] = ["StartBoundary", "Triggers.StartBoundary"] },
            Skips =
            [
                (Remark.Disabled, "State", "Disabled"), (Remark.Disabled, "Enabled", "False"),
                (Remark.Disabled, "Triggers.Enabled", "False"),
            ],
            Read = TaskSchedulerRows.ReadTrigger,
            Understood = ["EndBoundary", "DaysOfWeek", "Repetition", "Triggers"],
        },
        new("Task Scheduler", "LastRunTime")
        {
            Read = (_, row) => TaskSchedulerRows.NeverRan(row.Start) ? row with { Start = null } : row,
        },
        new("SQL Server Agent", "freq_type", "active_start_time")
        {
            Columns = { [Name] = ["job_name"], [Start] = ["active_start_time"], [Date] = ["active_start_date"] },
            Skips =
            [
                (Remark.Disabled, "enabled", "0"), (Remark.Disabled, "job_enabled", "0"),
                (Remark.Disabled, "schedule_enabled", "0"), (Remark.Disabled, "enabled", "False"),
                (Remark.NoFixedTime, "freq_type", "64"), (Remark.NoFixedTime, "freq_type", "128"),
            ],
            Read = SqlServerAgentRows.ReadSchedule,
            Adjust = options => options with
            {
                Repeat = options.Repeat ?? (options is { After: null, Before: null } ? RepeatPeriod.Weekly : null),
            },
            Understood = ["active_end_time", "active_end_date", "freq_recurrence_factor"],
        },
        new("SQL Server Agent", "run_time|last_run_time|next_run_time|active_start_time")
        {
            When = SqlServerAgentRows.PacksTimes,
            Forms = (ValueForm.Packed, [.. SqlServerAgentRows.Times, "run_duration", "last_run_duration"]),
            Read = (table, row) => table.TextOf(row.Date) == "0" ? row with { Start = null, Date = null } : row,
        },
        new("SQL Server Agent", "step_id", "run_date")
        {
            // Step 0 is the whole job. Without it, the steps are what the user asked for.
            When = table => table.Sample("step_id").Contains("0"),
            Read = (table, row) => table["step_id"] is "0" or "" ? row : row with { Skip = Remark.JobStep },
        },
        new("Slurm", "JobID|JobIDRaw")
        {
            Read = ReadSlurmJob,
            Forms = (ValueForm.MinutesAndSeconds, ["Elapsed", "Timelimit", "TotalCPU"]),

            // A job that was cancelled while it ran did use its time.
            Understood = ["State"],
        },
        new("Microsoft Graph", "IsCancelled") { Skips = [(Remark.Cancelled, "IsCancelled", ValueWords.Yes)] },
        new("Microsoft Graph", "start.dateTime", "isAllDay|recurrence.pattern.type|seriesMasterId")
        {
            Read = CalendarServiceRows.ReadGraphEvent,
            Adjust = options => options with { EndsAreExact = true },
            Understood = ["recurrence"],
        },
        new("Google Calendar", "start.dateTime|start.date", "status|recurrence|recurringEventId|iCalUID|summary")
        {
            When = table => !table.Has("isAllDay") && !table.Has("recurrence.pattern.type"),
            Columns = { [Recurrence] = ["recurrence"] },
            Read = CalendarServiceRows.ReadGoogleEvent,
            Adjust = options => options with { EndsAreExact = true },
        },
        new("Kubernetes", "spec.schedule")
        {
            Columns = { [Name] = ["metadata.name"], [Recurrence] = ["spec.schedule"] },
            Skips = [(Remark.Suspended, "spec.suspend", ValueWords.Yes)],
            Read = (table, row) => InZone(AsCronJob(table, row, "spec.schedule"), table["spec.timeZone"]),
        },
        new("Kubernetes", "Schedule", "Suspend")
        {
            Skips = [(Remark.Suspended, "Suspend", ValueWords.Yes)],
            Read = (table, row) => InZone(AsCronJob(table, row, "Schedule"), table["TimeZone"]),
        },
        new("cron", "Line", "Schedule", "Command")
        {
            Columns = { [Name] = ["Command"], [Recurrence] = ["Schedule"] },
            Read = (table, row) => InZone(row, table["TimeZone"]),
        },
        new("Active Directory", "accountExpires|pwdLastSet|lastLogon|lastLogonTimestamp") { Read = ReadAccount },
        new("AWS security groups", "FromPort", "ToPort") { Read = PortRows.ReadSecurityRule },
        new("Docker", "Ports|ports.published")
        {
            When = PortRows.ArePublished,
            Columns = { [IntervalRole.Range] = ["Ports", "ports.published"] },
            Read = PortRows.ReadPublished,
        },
        new("Docker", "Ports") { When = table => !PortRows.ArePublished(table), Read = PortRows.DoubtColon },
        new("New-Shift", "Start", "End", "Week", "Weekend")
        {
            Adjust = options => options with { EndsAreExact = true },
        },
    ];

    public static KnownSource[] Of(SourceRow table) => Array.FindAll(
        s_all, known => known.Signs.All(sign => sign.Split('|').Any(table.Has)) && known.When?.Invoke(table) != false);

    // A row's own zone comes before -TimeZone, which is that of the machine.
    private static IntervalRow InZone(IntervalRow row, string zone) =>
        ValueWords.IsUnknown(zone) ? row : row with { Zone = zone };

    // To Kubernetes a day such as */2 is a restriction like any other, so the job runs on it or on its weekday.
    private static IntervalRow AsCronJob(SourceRow table, IntervalRow row, string column)
    {
        string schedule = table[column];
        string spelledOut = SteppedWeekday().Replace(SteppedDay().Replace(schedule, "1-31"), "0-6");
        return spelledOut != schedule && row.Series is { } series
            && series.Rule == table.Series.Read(schedule).Series?.Rule
            && table.Series.Read(spelledOut).Series is { } meant
            ? row with { Series = series with { Rule = meant.Rule } }
            : row;
    }

    // sacct lists the steps 11.batch and 11.0 under job 11, within its time.
    private static IntervalRow ReadSlurmJob(SourceRow table, IntervalRow row)
    {
        string id = table["JobID"] is { Length: > 0 } shown ? shown : table["JobIDRaw"], job = table.LastJob;
        bool isStep = job.Length > 0 && id.Length > job.Length && id[job.Length] == '.'
            && id.StartsWith(job, StringComparison.Ordinal);
        table.LastJob = isStep ? job : id;

        // A job without a time limit of its own shows this word in place of a length.
        bool lacksLimit = row.End is string end && end.Equals("Partition_Limit", StringComparison.OrdinalIgnoreCase);
        return isStep ? row with { Skip = Remark.JobStep } : lacksLimit ? row with { End = null } : row;
    }

    // File times of 0 and of the largest long both mean never.
    private static IntervalRow ReadAccount(SourceRow table, IntervalRow row) => row with
    {
        Start = table.TextOf(row.Start) == "0" ? null : row.Start,
        End = table.Options.EndIsDuration ? row.End
            : table.TextOf(row.End) is "0" or "9223372036854775807" ? Cells.Absent
            : row is { Start: { } start, End: { } end } && !NumberReader.Accepts(start) && NumberReader.Accepts(end)
                ? AxisArguments.ReadDate(end, null) ?? end
            : row.End,
    };

    [GeneratedRegex(@"(?<=\s)[*?](?=/([2-9]|[1-9][0-9])\s+\S+\s+\S+$)")]
    private static partial Regex SteppedDay();

    [GeneratedRegex(@"(?<=\s)[*?](?=/[2-6]$)")]
    private static partial Regex SteppedWeekday();
}
