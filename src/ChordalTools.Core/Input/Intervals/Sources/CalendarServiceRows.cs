namespace ChordalTools.Input.Intervals;

/// <summary>
/// Reads the events of Microsoft Graph and Google Calendar. In both, an occurrence that was moved or cancelled is a row
/// of its own, which names its series and the start that it replaces.
/// </summary>
internal static class CalendarServiceRows
{
    private const string Pattern = "recurrence.pattern.";
    private const string Range = "recurrence.range.";

    private static readonly Remark s_noMovedOccurrences = new(
        "Moved occurrences are missing, as Graph lists only the pattern of these series",
        "Read its calendarView, which has every occurrence.");

    public static IntervalRow ReadGraphEvent(SourceRow table, IntervalRow row)
    {
        if (table["seriesMasterId"] is { Length: > 0 } master)
        {
            Zone? zone = row.Zone is null ? null : Zone.Find(row.Zone, table.Options.FindZone);
            AddException(table, master,
                table["originalStart"] == ""
                    ? SeriesDate.Read(row.Start, zone)
                    : SeriesDate.Read(table.ValueOf("originalStart")));
        }

        if (table[$"{Pattern}type"] == "")
        {
            return row;
        }

        // Each is written as OID.<id of the series>.<date>.
        foreach (string cancelled in table["cancelledOccurrences"].Split('\n'))
        {
            AddException(table, table["id"], SeriesDate.Read(cancelled.Split('.')[^1]));
        }

        // Replies give the start in UTC, so they do not show there which clock the series follows.
        string[] zones = [table[$"{Range}recurrenceTimeZone"], table["originalStartTimeZone"]];
        return row with
        {
            Series = new(RuleOf(table))
            {
                Zone = Array.Find(zones, name => Zone.Find(name, table.Options.FindZone) is not null),
                Exceptions = table.ExceptionsOf(table["id"]),
            },
            Note = table["type"] == "seriesMaster" && !table.Sample("type").Contains("exception")
                ? s_noMovedOccurrences
                : row.Note,
        };
    }

    public static IntervalRow ReadGoogleEvent(SourceRow table, IntervalRow row)
    {
        if (table["recurringEventId"] is { Length: > 0 } master)
        {
            string part = table["originalStartTime.dateTime"] == "" ? "date" : "dateTime";
            AddException(table, master, SeriesDate.Read(table.ValueOf($"originalStartTime.{part}")));
        }

        if (row.Series is { } series && table["id"] is { Length: > 0 } id)
        {
            table.ExceptionsOf(id).AddRange(series.Exceptions);
            row = row with { Series = series with { Exceptions = table.ExceptionsOf(id) } };
        }

        return table["status"] == "cancelled" ? row with { Skip = Remark.Cancelled } : row;
    }

    private static void AddException(SourceRow table, string id, SeriesDate? date) =>
        table.ExceptionsOf(id).AddRange(date is null || id == "" ? [] : [date.Value]);

    private static RecurrenceRule RuleOf(SourceRow table)
    {
        (string pattern, int interval) = (PatternOf(table), table.Number($"{Pattern}interval", 1));
        RecurrenceRule rule = table.Options.ReadRule($"{pattern};INTERVAL={RuleText.Of(interval)}{EndOf(table)}");
        return interval == 1 ? rule : new FromFirstMatch(rule, table.Options.ReadRule($"{pattern};COUNT=1"));
    }

    private static string PatternOf(SourceRow table)
    {
        DayOfWeek[] Days(string column) =>
            Weekdays.ReadList(table[column].Replace('\n', ','), null) ?? throw table.Unknown(column);

        string Relative() => RuleText.ByDay(Days($"{Pattern}daysOfWeek")) + ";BYSETPOS=" + RuleText.Of(
            table[$"{Pattern}index"] is { Length: > 0 } index
                ? RuleText.WeekOfMonth(index) ?? throw table.Unknown($"{Pattern}index")
                : 1);

        // In a month that is too short for its day, Outlook takes the last.
        string Absolute() => table.Number($"{Pattern}dayOfMonth") switch
        {
            > 0 and <= 28 and var day => $"BYMONTHDAY={RuleText.Of(day)}",
            > 28 and <= 31 and var day => $"BYMONTHDAY={string.Join(',', Enumerable.Range(28, day - 27))};BYSETPOS=-1",
            _ => throw table.Unknown($"{Pattern}dayOfMonth"),
        };

        string month = $"BYMONTH={RuleText.Of(table.Number($"{Pattern}month"))}";
        DayOfWeek weekStart = table[$"{Pattern}firstDayOfWeek"] == "" ? default : Days($"{Pattern}firstDayOfWeek")[0];
        return "FREQ="
            + table[$"{Pattern}type"].ToUpperInvariant() switch
            {
                "DAILY" => "DAILY",
                "WEEKLY" => $"WEEKLY;{RuleText.ByDay(Days($"{Pattern}daysOfWeek"))};WKST={RuleText.Of(weekStart)}",
                "ABSOLUTEMONTHLY" => $"MONTHLY;{Absolute()}",
                "RELATIVEMONTHLY" => $"MONTHLY;{Relative()}",
                "ABSOLUTEYEARLY" => $"YEARLY;{month};{Absolute()}",
                "RELATIVEYEARLY" => $"YEARLY;{month};{Relative()}",
                _ => throw table.Unknown($"{Pattern}type"),
            };
    }

    private static string EndOf(SourceRow table) => table[$"{Range}type"].ToUpperInvariant() switch
    {
        "NUMBERED" => $";COUNT={RuleText.Of(table.Number($"{Range}numberOfOccurrences"))}",
        "ENDDATE" => SeriesDate.Read(table.ValueOf($"{Range}endDate")) is { } last
            ? FormattableString.Invariant($";UNTIL={new DateTime(last.Time.Clock):yyyyMMdd}")
            : throw table.Unknown($"{Range}endDate"),
        _ => "",
    };

    /// <summary>
    /// Graph counts "every other month" from the first day that fits the pattern. An RRULE counts from the month of
    /// the start, even where that month's day has passed.
    /// </summary>
    private sealed class FromFirstMatch(RecurrenceRule rule, RecurrenceRule firstMatch) : RecurrenceRule
    {
        public override bool FitsWeek => rule.FitsWeek;

        public override bool IsEndless => rule.IsEndless;

        public override bool DependsOnWeekday => rule.DependsOnWeekday;

        public override IEnumerable<long> Between(SeriesStart first, long from, long to) =>
            firstMatch.Between(first, first.Clock, to)
                .SelectMany(clock => rule.Between(first with { Clock = clock }, Math.Max(from, clock), to));
    }
}
