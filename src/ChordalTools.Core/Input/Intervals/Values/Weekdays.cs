using System.Globalization;
using System.Text.RegularExpressions;

namespace ChordalTools.Input.Intervals;

/// <summary>Reads the days of the week, in English or the culture's language, as numbers from 0 for Monday.</summary>
internal static partial class Weekdays
{
    private const int LongestList = 100;

    public static int? Read(object value, CultureInfo? culture) => value switch
    {
        DayOfWeek day => ((int)day + 6) % 7,
        string text when text is [> '9', _, ..] =>
            Find(text, CultureInfo.InvariantCulture) ?? (culture is null ? null : Find(text, culture)),
        _ => null,
    };

    /// <summary>
    /// A time of day, or one after its weekday: 'Sat 22:00', or 'sat:22:00' as maintenance windows have it.
    /// </summary>
    public static Moment? ReadTime(object value, CultureInfo? culture) =>
        value is string text and [> '9', ..] && text.AsSpan().IndexOfAny(" :,") is > 0 and var end
            && Read(text[..end], culture) is { } day
            && TimeReader.Read(text[end..].TrimStart(' ', ':', ',')) is { } time
            ? new Moment(time, MomentKind.Weekday).Add(day * TimeSpan.TicksPerDay)
            : TimeReader.Read(value) is { } ticks ? new(ticks, MomentKind.TimeOfDay) : null;

    /// <summary>The days of 'Mon, Wed', 'Mon-Fri', 'MWF', 'weekdays' or 'daily'; null for other text.</summary>
    public static DayOfWeek[]? ReadList(string text, CultureInfo? culture)
    {
        if (text is not [> '9', ..] || text.Length > LongestList)
        {
            return null;
        }

        if (Initials().Match(text) is { Success: true } initials)
        {
            return [.. Enum.GetValues<DayOfWeek>().Where(day => initials.Groups[day.ToString()].Success)];
        }

        // Timetables also write M W F, or M/W.
        if (text.Split([' ', ',', '/', ';'], StringSplitOptions.RemoveEmptyEntries) is [_, _, ..] letters
            && letters.All(day => day.Length <= 2 && Initials().IsMatch(day)))
        {
            return [.. letters.SelectMany(day => ReadList(day, culture)!).Distinct()];
        }

        List<int> days = [];
        foreach (string part in EveryDay().IsMatch(text) ? ["Mon-Sun"] : Separator().Split(text))
        {
            int?[] ends = part.ToUpperInvariant() switch
            {
                "WEEKDAYS" => [0, 4],
                "WEEKEND" or "WEEKENDS" => [5, 6],
                _ => Array.ConvertAll(Through().Split(part), end => Read(end, culture)),
            };
            if (ends.Length > 2 || ends[0] is not { } first || ends[^1] is not { } last)
            {
                return null;
            }

            days.AddRange(Enumerable.Range(first, ((last - first + 7) % 7) + 1));
        }

        return [.. days.Select(day => (DayOfWeek)((day + 1) % 7)).Distinct()];
    }

    /// <summary>The days and the rest of 'MWF 9:00-9:50' or '22:00 Mon-Fri'; null for other text.</summary>
    public static (DayOfWeek[] Days, string Times)? SplitOff(string text, CultureInfo? culture) =>
        text.Length <= 2 * LongestList && DaysAndTimes().Match(text) is { Success: true, Groups: var parts }
        && ReadList(parts["days"].Value, culture) is { } days
            ? (days, parts["times"].Value)
            : null;

    private static int? Find(string text, CultureInfo culture)
    {
        text = text.TrimEnd('.');
        (string[] full, string[] brief) = (culture.DateTimeFormat.DayNames, culture.DateTimeFormat.AbbreviatedDayNames);
        int day = Array.FindIndex(brief, name => name.TrimEnd('.').Equals(text, StringComparison.OrdinalIgnoreCase));
        day = day >= 0 || text.Length < 2 ? day
            : Array.FindIndex(full, name => $"{name}s".StartsWith(text, StringComparison.OrdinalIgnoreCase));
        return day < 0 ? null : (day + 6) % 7;
    }

    // As in a timetable of courses, where R is Thursday and U is Sunday.
    [GeneratedRegex("^(?<Monday>Mo?)?(?<Tuesday>Tu?)?(?<Wednesday>We?)?(?<Thursday>R|T[hH])?(?<Friday>Fr?)?"
        + "(?<Saturday>Sa?)?(?<Sunday>U|Su)?$")]
    private static partial Regex Initials();

    [GeneratedRegex(@"^(?<days>\p{L}[^0-9]*?)[\s:,]*(?<times>[0-9].*)$"
        + @"|^(?<times>[0-9].*?[0-9](\s*[AaPp]\.?[Mm]\.?)?)[\s,]+(?<days>\p{L}[^0-9]*)$")]
    private static partial Regex DaysAndTimes();

    [GeneratedRegex(@"^(daily|every ?day( of the week)?|every 1 day\(s\))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EveryDay();

    [GeneratedRegex(@"\s*[,;/&+|]\s*|\s+and\s+|(?<![-\u2013\s]|\bto)\s+(?![-\u2013\s]|to\b)")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\s*[-\u2013]\s*|\s+to\s+")]
    private static partial Regex Through();
}
