using System.Globalization;
using System.Text.RegularExpressions;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Reads times of day and lengths of time as ticks. TimeSpan.Parse will not do: it takes 24:00:00 for 24 days.
/// </summary>
internal static partial class TimeReader
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        | RegexOptions.ExplicitCapture;
    private const int LongestTime = 200;
    private const string Amount = "[0-9]{1,12}([.,][0-9]{1,9})?";

    private static readonly (string Group, long Ticks)[] s_units =
    [
        ("w", 7 * TimeSpan.TicksPerDay), ("d", TimeSpan.TicksPerDay), ("h", TimeSpan.TicksPerHour),
        ("m", TimeSpan.TicksPerMinute), ("s", TimeSpan.TicksPerSecond), ("ms", TimeSpan.TicksPerMillisecond),
    ];

    public const string Expected = "a time such as 09:30, 1.12:00:00 or 90 min";

    public static long? Read(object value) => value switch
    {
        TimeSpan span => span.Ticks,
        TimeOnly time => time.Ticks,
        string text => Parse(text),
        _ => null,
    };

    private static long? Parse(string text)
    {
        ReadOnlySpan<char> rest = text;
        if (PlainForms.TakeClock(ref rest, out long plain) && rest.IsEmpty)
        {
            return plain;
        }

        // No time has a slash, or a hyphen after a year, and most dates have one.
        if (text.Length > LongestTime || text.Contains('/') || text is [_, _, _, _, '-', _, _, '-', ..])
        {
            return null;
        }

        if (text.Equals("noon", StringComparison.OrdinalIgnoreCase)
            || text.Equals("midnight", StringComparison.OrdinalIgnoreCase))
        {
            return text.Length == "noon".Length ? 12 * TimeSpan.TicksPerHour : 0;
        }

        Match match = Clock().Match(text);
        match = match.Success ? match : text.StartsWith('P') ? Iso8601().Match(text) : WithUnits().Match(text);
        if (!match.Success)
        {
            return null;
        }

        decimal ticks = 0;
        foreach ((string group, long unit) in s_units)
        {
            if (match.Groups[group] is { Success: true } amount)
            {
                ticks += unit * decimal.Parse(amount.Value.Replace(',', '.'), CultureInfo.InvariantCulture);
            }
        }

        if (match.Groups["half"] is { Success: true } half)
        {
            const long HalfDay = 12 * TimeSpan.TicksPerHour;
            ticks = (ticks % HalfDay) + (half.Value is "p" or "P" ? HalfDay : 0);
        }

        return ticks > long.MaxValue ? null : (long)decimal.Round(text[0] == '-' ? -ticks : ticks);
    }

    // Days may come first, as .NET (1.02:00:00), Slurm (1-02:00:00) and Python (1 day, 2:00:00) write them. Two parts
    // with a fraction are minutes and seconds.
    [GeneratedRegex(
        @"^(-?((?<d>[0-9]{1,8})([-.:]| days?,? )(?=[0-9]{1,2}:[0-9]+:))?(?<h>[0-9]{1,9}):(?<m>[0-5][0-9])"
            + @"(:(?<s>[0-5][0-9]([.,][0-9]{1,9})?))?( Uhr)?"
            + @"|(?<m>[0-9]{1,3}):(?<s>[0-5][0-9]\.[0-9]{1,9})"
            + @"|(?<h>[0-9]{1,2})(\s?h\s?(?<m>[0-5][0-9])|(\.(?<m>[0-5][0-9]))? Uhr)"
            + @"|(?<h>0?[1-9]|1[0-2])([:.](?<m>[0-5][0-9])(:(?<s>[0-5][0-9]))?)?\s*(?<half>[ap])(\.?\s?m\.?)?)$",
        AnyCase)]
    private static partial Regex Clock();

    [GeneratedRegex(
        $"^P(?=.*[0-9])((?<w>{Amount})W)?((?<d>{Amount})D)?(T((?<h>{Amount})H)?((?<m>{Amount})M)?((?<s>{Amount})S)?)?$",
        AnyCase)]
    private static partial Regex Iso8601();

    // A comma before exactly three digits may separate thousands, so 1,500 ms is refused and not taken for 1.5.
    [GeneratedRegex(
        $@"^(?=[0-9])(?!.*[0-9],[0-9]{{3}}(?![0-9]))((?<w>{Amount})\s*w(eeks?)?,?\s*)?((?<d>{Amount})\s*d(ays?)?,?\s*)?"
            + $@"((?<h>{Amount})\s*h(rs?|ours?)?,?\s*)?"
            + $@"((?<m>{Amount})\s*m(ins?|inutes?)?,?\s*)?((?<s>{Amount})\s*s(ecs?|econds?)?,?\s*)?"
            + $@"((?<ms>{Amount})\s*ms)?$",
        AnyCase)]
    private static partial Regex WithUnits();
}
