using System.Text.RegularExpressions;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// The names under which people and their tools keep the parts of an interval, in the order of trying.
/// </summary>
internal static partial class UsualColumns
{
    public static string[] Starts { get; } = Words(
        "start.dateTime Start StartTime StartDate Begin From BeginTime DTSTART StartedAt Started StartsAt run_time "
            + "Beginn BeginntUm Startzeit Von Début Inicio");

    /// <summary>Starts that make sense only beside a length or an end of their own.</summary>
    public static string[] LoneStarts { get; } =
        Words("NextRunTime LastRunTime Time DateTime Timestamp At When Uhrzeit Date");

    public static string[] Ends { get; } = Words(
        "end.dateTime End EndTime EndDate Finish Stop To FinishTime StopTime Until DTEND EndedAt Ended EndsAt "
            + "FinishedAt Finished CompletedAt Ende EndetUm Endzeit Bis Fin");

    /// <summary>The words by which two names such as ShiftStart and ShiftEnd differ.</summary>
    public static (string Start, string End)[] Pairs { get; } =
    [
        ("start", "end"), ("start", "stop"), ("start", "finish"), ("begin", "end"), ("started", "ended"),
        ("from", "to"), ("from", "until"), ("first", "last"), ("checkin", "checkout"),
        ("clockin", "clockout"), ("timein", "timeout"),
    ];

    public static string[] Durations { get; } =
        Words("Duration run_duration Elapsed ElapsedRaw ElapsedTime Length Runtime Minutes Hours Seconds "
            + "ExecutionTimeLimit Dauer Durée");

    public static string[] Ranges { get; } = Words(
        "Range Cidr CidrBlock Subnet Prefix AddressPrefix AddressPrefixes properties.addressPrefix "
            + "properties.addressPrefixes addressSpace.addressPrefixes AddressSpace ipCidrRange ip_prefix IPRange "
            + "AddressRange Network NetworkAddress ScopeId Ports PortRange Port LocalPort DestinationPortRange Time "
            + "Times TimeSlot Slot Shift Hours Window MaintenanceWindow Period");

    public static string[] Masks { get; } = Words("Mask SubnetMask Netmask PrefixLength MaskBits Cidr Prefix");

    public static string[] Dates { get; } = Words(
        "StartDate Date ShiftDate WorkDate EventDate SessionDate BookingDate ScheduledDate RunDate BeginntAm Datum "
            + "Fecha Day Weekday DayOfWeek");

    public static string[] Weekdays { get; } = Words("Days DaysOfWeek Weekdays Weekday DayOfWeek Day Tag");

    public static string[] Recurrences { get; } = Words(
        "Recurrence RecurrenceRule RecurrencePattern RRule Cron CronExpression CronSchedule Crontab Schedule "
            + "ScheduleExpression Repeat Repeats Recurs Frequency");

    public static string[] Untils { get; } =
        Words("RepeatUntil RecurUntil RecurrenceEnd RecurrenceEndDate SeriesEnd Until");

    public static string[] EndDates { get; } = Words("EndDate FinishDate StopDate EndetAm");

    public static string[] Zones { get; } = Words("StartTimeZone TimeZone TimeZoneId TZ TZID Zeitzone");

    public static string[] AllDay { get; } = Words("AllDayEvent AllDay IsAllDay GanztägigesEreignis");

    /// <summary>Names to try after Name and Id.</summary>
    public static string[] Names { get; } = Words(
        "Job JobID JobName Task TaskName Title Subject Summary SamAccountName DisplayName Event Talk Session Course "
            + "Meeting Change Number Booking Rule RuleName SubnetName SubnetId Employee Person Label Betreff Titel "
            + "EmployeeName Staff Worker Nurse Doctor Who Guest Customer Activity Lesson Class");

    /// <summary>All of them, by which a header is told from the titles above it.</summary>
    public static string[] All { get; } =
        ["Name", "Id", "Weight", .. Names, .. Starts, .. Ends, .. Durations, .. Ranges, .. Dates, "StartRange",
            "EndRange", "Schedule", "Cron", "Recurrence", "metadata", "spec"];

    /// <summary>The unit in a name such as 'Duration (min)', DurationSeconds or Hours.</summary>
    public static DurationUnit? UnitIn(string name) => Unit().Match(name) is { Success: true, Groups: var parts }
        ? Enum.GetValues<DurationUnit>().First(unit => parts[unit.ToString()].Success)
        : null;

    /// <summary>Whether the name is such as 'Duration (mm:ss)'.</summary>
    public static bool SaysMinutesAndSeconds(string name) => MinutesAndSeconds().IsMatch(name);

    private static string[] Words(string text) => text.Split(' ');

    [GeneratedRegex(
        @"(^|[^a-z]|duration|length|elapsed|time|in)"
            + @"((?<Second>s|secs?|seconds|(?<=elapsed)raw)|(?<Minute>mins?|minutes|minuten)|"
            + @"(?<Hour>h|hrs?|hours|std)|(?<Day>d|days))\W*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.RightToLeft)]
    private static partial Regex Unit();

    [GeneratedRegex(@"(?<![:a-z])m(m|ins?|inutes)?:s", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MinutesAndSeconds();
}
