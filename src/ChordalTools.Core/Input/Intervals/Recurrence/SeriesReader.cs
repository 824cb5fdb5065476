using System.Text.RegularExpressions;
using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>Reads a cell that says how a row repeats: cron, an RRULE with its exceptions, or plain words.</summary>
internal sealed partial class SeriesReader(IntervalOptions options)
{
    public const string Expected =
        "a cron expression such as '0 2 * * 1', a rule such as FREQ=WEEKLY;BYDAY=MO, or a word such as Daily";

    private const int LongestWords = 100;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly Dictionary<string, (Series? Series, string? Fault)> _known = [];

    /// <summary>Whether the text has the shape of a cron expression, which no date or time has.</summary>
    public static bool IsCron(string text) =>
        (text is ['@', ..] || (text.Length >= "* * * * *".Length && !text.Contains(':'))) && Cron().IsMatch(text);

    /// <summary>Whether the text says that the row does not repeat.</summary>
    public static bool IsOnce(string text) => ValueWords.IsUnknown(text) || Once().IsMatch(text);

    /// <summary>
    /// The series; null for a row that does not repeat, and with a <c>Fault</c> for text that cannot be read. That is
    /// the cause, or empty.
    /// </summary>
    public (Series? Series, string? Fault) Read(string text)
    {
        if (!_known.TryGetValue(text, out (Series?, string?) read))
        {
            try
            {
                read = (IsOnce(text) ? null : Parse(text), null);
            }
            catch (FormatException error)
            {
                read = (null, error.Message);
            }

            _known[text] = read;
        }

        return read;
    }

    private Series Parse(string text)
    {
        if (text.Contains("FREQ=", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("RDATE", StringComparison.OrdinalIgnoreCase))
        {
            return ReadCalendarLines(text);
        }

        if (Cron().Match(text) is { Success: true, Groups: var cron })
        {
            string? zone = cron["zone"].Success ? cron["zone"].Value : null;
            return new(options.ReadRule(cron["rule"].Value)) { Zone = zone };
        }

        return new((text.Length > LongestWords ? null : ReadWords(text)) ?? throw new FormatException(""));
    }

    private RecurrenceRule? ReadWords(string text)
    {
        string rest = Every().Replace(text, "");
        return rest.ToUpperInvariant() switch
        {
            "HOURLY" or "HOUR" => new StepRule(TimeSpan.TicksPerHour),
            "NIGHTLY" or "NIGHT" or "DAY" => WeekdayRule.Daily,
            "WEEKDAY" => ReadWords("weekdays"),
            "WEEKLY" or "WEEK" => new StepRule(TimelineValues.Week),
            "BIWEEKLY" or "BI-WEEKLY" or "FORTNIGHTLY" or "OTHER WEEK" => new StepRule(2 * TimelineValues.Week),
            "MONTHLY" or "MONTH" => options.ReadRule("FREQ=MONTHLY"),
            "QUARTERLY" or "QUARTER" => options.ReadRule("FREQ=MONTHLY;INTERVAL=3"),
            "YEARLY" or "ANNUALLY" or "YEAR" => options.ReadRule("FREQ=YEARLY"),
            _ when Weekdays.ReadList(rest, options.Culture) is { } days => new WeekdayRule(days),
            _ when rest != text && !rest.Contains(':')
                && TimeReader.Read(rest) is >= TimeSpan.TicksPerSecond and var step => new StepRule(step),
            _ => null,
        };
    }

    // The lines of RFC 5545, as Google Calendar lists them, or a bare rule.
    private Series ReadCalendarLines(string text)
    {
        RecurrenceRule? rule = null;
        List<SeriesDate> exceptions = [], additions = [];
        foreach (string line in LineBreak().Split(text))
        {
            if (Dates().Match(line) is not { Success: true, Groups: var parts })
            {
                rule = rule is null && Rule().Match(line) is { Success: true } match
                    ? options.ReadRule(match.Groups[1].Value)
                    : throw new FormatException("beside one RRULE, only EXDATE and RDATE are read");
                continue;
            }

            Zone? zone = !parts["zone"].Success ? null
                : Zone.Find(parts["zone"].Value, options.FindZone) ?? throw new FormatException("its TZID is unknown");
            (line[0] is 'E' or 'e' ? exceptions : additions).AddRange(parts["dates"].Value.Split(',')
                .Select(date => SeriesDate.Read(date.Trim(), zone) ?? throw new FormatException("a date is wrong")));
        }

        return new(rule) { CountsStart = true, Exceptions = exceptions, Additions = additions };
    }

    [GeneratedRegex(
        @"^((CRON_)?TZ=(?<zone>\S+)\s+)?"
            + @"(?<rule>@[a-z]+|cron\([^()]*\)|([0-9*H][-0-9*,/~H()]*\s+){2}"
            + @"[-0-9a-z*?,/#~()]+(\s+[-0-9a-z*?,/#~()]+){2,4})$",
        AnyCase)]
    private static partial Regex Cron();

    [GeneratedRegex(@"^(no|n|false|0|once|single|one[- ]?(time|off)( only)?|ad[- ]?hoc|does not repeat)$", AnyCase)]
    private static partial Regex Once();

    [GeneratedRegex(@"^(every( week on)?|each|weekly on)\s+", AnyCase)]
    private static partial Regex Every();

    [GeneratedRegex(@"\s*\n\s*|[;,\s]\s*(?=(?:RRULE|EXDATE|RDATE|EXRULE)[;:])", AnyCase)]
    private static partial Regex LineBreak();

    [GeneratedRegex("^(?:RRULE:)?([^:]*FREQ=[^:]*)$", AnyCase)]
    private static partial Regex Rule();

    [GeneratedRegex(@"^(EX|R)DATE(;TZID=""?(?<zone>[^;:""]+)""?|;VALUE=[-a-z]+)*:(?<dates>.+)$", AnyCase)]
    private static partial Regex Dates();
}
