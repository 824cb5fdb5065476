namespace ChordalTools.Input.Intervals;

/// <summary>What exports write in place of a start or an end.</summary>
internal static class ValueWords
{
    /// <summary>Stands in a rule for any word that says yes.</summary>
    public const string Yes = "yes";

    private static readonly HashSet<string> s_endless = new(
        "inf|+inf|infinity|+infinity|infinite|\u221E|unlimited|forever|indefinite".Split('|'),
        StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> s_unknown = new(
        ("unknown|none|null|(null)|<null>|<none>|\\N|nan|nat|na|n/a|#N/A|-|--|\u2013|\u2014|?|"
            + "never|tbd|tba|pending|disabled|off|open|"
            + "ongoing|running|still running|in progress|active|present|current|now|0000-00-00|0000-00-00 00:00:00")
                .Split('|'),
        StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> s_yes = new(
        "true|yes|y|1|x|wahr|ja|ein|vrai|oui|verdadero".Split('|'), StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> s_no = new(
        "false|no|n|0|falsch|nein|aus|faux|non|falso".Split('|'), StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> s_all = new(
        "any|all|*|-1|both|tcp/udp|tcp+udp".Split('|'), StringComparer.OrdinalIgnoreCase);

    public static bool IsBlank(object? value) =>
        value is null or DBNull || (value is string text && string.IsNullOrWhiteSpace(text));

    /// <summary>An end that says that there is none.</summary>
    public static bool IsEndless(object? value) =>
        value is double.PositiveInfinity || (value is string text and [> '9' or '+', ..] && s_endless.Contains(text));

    /// <summary>Nothing, or a word such as Unknown or N/A.</summary>
    public static bool IsUnknown(object? value) => IsBlank(value)
        || (value is string text && (!char.IsAsciiDigit(text[0]) || text is ['0', '0', '0', ..])
            && s_unknown.Contains(text));

    /// <summary>
    /// Unknown, or the first day of the calendar, which programs write for a time that was never set.
    /// </summary>
    public static bool IsUnset(object? value) => IsUnknown(value) || value is DateTime { Year: 1 }
        || (value is string text and [_, _, _, _, _, _, _, _, ..]
            && (text.StartsWith("0001-01-01", StringComparison.Ordinal)
            || (text[0] is '0' or '1'
                && text.AsSpan(3, Math.Min(7, text.Length - 3)) is "/0001 1" or "01/0001" or "01.0001")));

    public static bool IsNo(object? value) => value is not null && s_no.Contains($"{value}".Trim());

    /// <summary>A word that stands for every value of its column.</summary>
    public static bool IsAll(string value) => s_all.Contains(value);

    public static bool IsYes(object? value) => value is not null && s_yes.Contains($"{value}".Trim());
}
