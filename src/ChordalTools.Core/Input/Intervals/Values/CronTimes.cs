using System.Globalization;
using System.Text.RegularExpressions;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// A cron expression that can be moved. It names minutes, hours and days separately, so it can say a shift only where
/// all its minutes pass into the next hour together and all its hours into the next day, or where that changes nothing.
/// </summary>
internal sealed partial class CronTimes
{
    private static readonly string[] s_dayNames = ["SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT"];

    private static readonly Dictionary<string, string> s_macros = new(StringComparer.OrdinalIgnoreCase)
    {
        ["@hourly"] = "0 * * * *",
        ["@daily"] = "0 0 * * *",
        ["@midnight"] = "0 0 * * *",
        ["@weekly"] = "0 0 * * 0",
        ["@monthly"] = "0 0 1 * *",
        ["@yearly"] = "0 0 1 1 *",
        ["@annually"] = "0 0 1 1 *",
    };

    // The fields, with the spaces between them, and the position of the minutes among those parts.
    private readonly string[] _parts;
    private readonly int _at;
    private readonly int[] _minutes, _hours;

    // Null where the days are not simply some of each week.
    private readonly int[]? _weekdays;

    private CronTimes(string[] parts, int at, int[] minutes, int[] hours, int[]? weekdays) =>
        (_parts, _at, _minutes, _hours, _weekdays) = (parts, at, minutes, hours, weekdays);

    private bool IsDaily => _weekdays?.Length == 7;

    /// <summary>Null for text of another kind. Seconds may come first, and a zone before them.</summary>
    public static CronTimes? Read(string text)
    {
        string[] parts = Spaces()
            .Split(Macro().Replace(text.Trim(), name => s_macros.GetValueOrDefault(name.Value, "")));
        int first = parts[0].Contains("TZ=", StringComparison.Ordinal) ? 2 : 0, count = (parts.Length - first + 1) / 2;
        int at = first + (count > 5 ? 2 : 0);
        if (count is < 5 or > 7 || ReadSet(parts[at], 59) is not { } minutes
            || ReadSet(parts[at + 2], 23) is not { } hours)
        {
            return null;
        }

        // Schedulers with more fields disagree on how weekdays are numbered.
        string days = s_dayNames.Select((name, day) => (name, day)).Aggregate(
            parts[at + 8], (field, each) =>
                field.Replace(each.name, $"{each.day}", StringComparison.OrdinalIgnoreCase));
        bool isWeekly = parts[at + 4] is "*" or "?" && parts[at + 6] == "*" && (count == 5 || days is "*" or "?");
        return new(parts, at, minutes, hours, isWeekly
            ? ReadSet(days.Replace("-0", "-7", StringComparison.Ordinal), 7)?.Select(day => day % 7)
                .Distinct().Order().ToArray()
            : null);
    }

    /// <summary>Whether a shift by these minutes can be written.</summary>
    /// <param name="minutes">The shift.</param>
    /// <param name="keepsDays">No run may pass into another day, as where only some days were read.</param>
    public bool CanShift(int minutes, bool keepsDays)
    {
        (int least, int most) = (Carry(_minutes[0] + minutes, 60), Carry(_minutes[^1] + minutes, 60));
        (int first, int last) = (Carry(_hours[0] + least, 24), Carry(_hours[^1] + most, 24));
        return (least == most || _hours.Length == 24)
            && ((first == 0 && last == 0) || (!keepsDays && (IsDaily || (first == last && _weekdays is not null))));
    }

    /// <summary>The expression after a shift that it can say. Fields that do not change keep their text.</summary>
    public string Shift(int minutes)
    {
        int hours = Carry(_minutes[0] + minutes, 60), days = Carry(_hours[0] + hours, 24);
        string[] parts = [.. _parts];
        void Rotate(int at, int[] values, int by, int size, Func<int, string>? nameOf = null)
        {
            int[] moved = [.. values.Select(value => value + by - (size * Carry(value + by, size))).Order()];
            parts[at] = moved.SequenceEqual(values) ? parts[at] : WriteSet(moved, size, nameOf);
        }

        Rotate(_at, _minutes, minutes, 60);
        Rotate(_at + 2, _hours, hours, 24);
        string old = parts[_at + 8];
        Rotate(_at + 8, _weekdays ?? [], days, 7, day => !old.Any(char.IsLetter) ? $"{day}"
            : old.Any(char.IsUpper) ? s_dayNames[day]
            : s_dayNames[day].ToLowerInvariant());
        return string.Concat(parts);
    }

    private static int Carry(int value, int size) => (int)Math.Floor(value / (double)size);

    private static int[]? ReadSet(string field, int max)
    {
        SortedSet<int> values = [];
        foreach (GroupCollection part in field.Split(',').Select(item => Item().Match(item).Groups))
        {
            int? Number(string name) =>
                part[name].Success ? int.Parse(part[name].Value, CultureInfo.InvariantCulture) : null;
            (int first, int step) = (Number("first") ?? 0, Number("step") ?? 1);
            int last = Number("last") ?? (part["first"].Success && !part["step"].Success ? first : max);
            if (!part[0].Success || step == 0 || first > last || last > max)
            {
                return null;
            }

            values.UnionWith(Enumerable.Range(0, ((last - first) / step) + 1).Select(i => first + (i * step)));
        }

        return [.. values];
    }

    // Every cron reads 5-59/15, and not every one reads 5/15.
    private static string WriteSet(int[] values, int size, Func<int, string>? nameOf)
    {
        int step = values.Length > 2 ? values[1] - values[0] : 0;
        if (nameOf is null && step > 1 && values.Zip(values.Skip(1)).All(pair => pair.Second - pair.First == step))
        {
            int last = values[^1] + step >= size ? size - 1 : values[^1];
            return values[0] == 0 && last == size - 1 ? $"*/{step}" : $"{values[0]}-{last}/{step}";
        }

        nameOf ??= value => $"{value}";
        return string.Join(',', values.Select((value, i) => (value, Run: value - i))
            .GroupBy(each => each.Run, each => each.value)
            .Select(run => run.Count() > 2 ? $"{nameOf(run.First())}-{nameOf(run.Last())}"
                : string.Join(',', run.Select(nameOf))));
    }

    [GeneratedRegex(@"(\s+)")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"@\w+$")]
    private static partial Regex Macro();

    [GeneratedRegex(@"^([*?]|(?<first>[0-9]{1,2})(-(?<last>[0-9]{1,2}))?)(/(?<step>[0-9]{1,2}))?$")]
    private static partial Regex Item();
}
