using System.Text.RegularExpressions;
using ChordalTools.Input.Intervals;
using Cronos;

namespace ChordalTools.Formats.Input.Intervals;

/// <summary>
/// A cron expression, expanded by Cronos on a bare wall clock. Beside cron's five fields it takes six with seconds
/// first, as Spring and Azure write them, and the forms of Quartz and AWS, which count Sunday as 1.
/// </summary>
internal sealed partial class CronRule(CronExpression[] alternatives, bool fitsWeek) : RecurrenceRule
{
    private const int DayOfMonth = 3, Month = 4, Weekday = 5;

    public override bool FitsWeek => fitsWeek;

    public override bool HasOwnTimes => true;

    public static CronRule Parse(string text)
    {
        string[] fields = FieldsOf(text);
        if (Array.Exists(fields[..Month], field => field.Contains('H') || field.Contains('~')))
        {
            throw new FormatException("H and ~ stand for a time that the scheduler picks");
        }

        // Given a day of the month and a weekday, cron runs on either, unless one begins with *. Cronos wants both.
        string[] Without(int field) => [.. fields[..field], "*", .. fields[(field + 1)..]];
        string[][] forms = fields[DayOfMonth][0] is '*' or '?' || fields[Weekday][0] is '*' or '?'
            ? [fields]
            : [Without(DayOfMonth), Without(Weekday)];
        try
        {
            return new(
                [.. forms.Select(form => CronExpression.Parse(string.Join(' ', form), CronFormat.IncludeSeconds))],
                fields[DayOfMonth] is "*" or "?" or "*/1" or "1/1" && fields[Month] is "*" or "?" or "*/1" or "1-12"
                    && !fields[Weekday].AsSpan().ContainsAny('#', 'L'));
        }
        catch (Exception error) when (error is CronFormatException or MissingSeedException)
        {
            throw new FormatException(error.Message.Split("format. ")[^1].TrimEnd('.'), error);
        }
    }

    public override IEnumerable<long> Between(SeriesStart first, long from, long to)
    {
        IEnumerable<long> Of(CronExpression expression) => from >= to ? [] : expression
            .GetOccurrences(new DateTime(from, DateTimeKind.Utc), new DateTime(to, DateTimeKind.Utc))
            .Select(time => time.Ticks);

        return alternatives is [var one, var other] ? Merge(Of(one), Of(other)) : Of(alternatives[0]);
    }

    private static IEnumerable<long> Merge(IEnumerable<long> one, IEnumerable<long> other)
    {
        using IEnumerator<long> a = one.GetEnumerator(), b = other.GetEnumerator();
        for ((bool hasA, bool hasB) = (a.MoveNext(), b.MoveNext()); hasA || hasB;)
        {
            long next = Math.Min(hasA ? a.Current : long.MaxValue, hasB ? b.Current : long.MaxValue);
            yield return next;
            hasA = hasA && (a.Current > next || a.MoveNext());
            hasB = hasB && (b.Current > next || b.MoveNext());
        }
    }

    /// <summary>Seconds, minutes, hours, day of the month, month and weekday, with Sunday as 0 or 7.</summary>
    private static string[] FieldsOf(string text)
    {
        text = text.Trim().ToUpperInvariant() switch
        {
            "@HOURLY" => "0 * * * *",
            "@DAILY" or "@MIDNIGHT" => "0 0 * * *",
            "@WEEKLY" => "0 0 * * 0",
            "@MONTHLY" => "0 0 1 * *",
            "@YEARLY" or "@ANNUALLY" => "0 0 1 1 *",
            var other => other,
        };
        bool isAws = text.StartsWith("CRON(", StringComparison.Ordinal);
        string[] fields = (isAws ? text[5..].TrimEnd(')') : text)
            .Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return fields switch
        {
            { Length: 5 } => ["0", .. fields],
            { Length: 6 } when isAws || fields[2] == "?" || fields[4] == "?" => FromSundayAsOne(["0", .. fields]),
            [_, _, _, "?", _, var day] when WeekdayNumber().IsMatch(day) => throw new FormatException(
                "Quartz counts Sunday as 1 and Spring counts Monday as 1, so write the weekday's name"),
            { Length: 6 } => fields,
            { Length: 7 } => FromSundayAsOne(fields),
            _ => throw new FormatException(""),
        };
    }

    private static string[] FromSundayAsOne(string[] fields) => fields[^1] is not ("*" or "?")
        ? throw new FormatException("a year is not read")
        : [.. fields[..Weekday], WeekdayNumber().Replace(fields[Weekday], day => $"{(char)(day.Value[0] - 1)}")];

    [GeneratedRegex("(?<![/#0-9])[0-7](?![0-9])")]
    private static partial Regex WeekdayNumber();
}
