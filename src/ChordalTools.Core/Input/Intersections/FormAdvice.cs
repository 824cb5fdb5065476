using System.Text.RegularExpressions;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input.Tables;

namespace ChordalTools.Input.Intersections;

/// <summary>Warns where values differ only in form, and names the key that would match them.</summary>
internal static partial class FormAdvice
{
    // Enough to meet such a pair in any column that has them.
    private const int MaxValuesTried = 50_000;

    // A number at home and the same from abroad end alike in at least this many digits.
    private const int SharedDigits = 8;

    public static void Warn(KeyValues[] keys, IntersectionOptions options, WorkContext context)
    {
        List<string> examples = [], advice = [];
        foreach (KeyValues key in keys)
        {
            if (key.Rule.Columns is not null && Find(key, options) is var (better, one, other))
            {
                examples.Add($"{Excerpt.Of(one)} and {Excerpt.Of(other)} in {better.Label}");
                advice.Add($"@{{ Column = {better.Columns}; As = '{better.As}'"
                    + $"{(better.Region is null ? "" : $"; Region = '{better.Region}'")}"
                    + $"{(better.MaxEdits == 0 ? "" : $"; MaxEdits = {better.MaxEdits}")} }}");
            }
        }

        if (examples.Count > 0)
        {
            context.Warn($"Some values differ only in form, and so are not the same: {string.Join("; ", examples)}. "
                + $"To match them, use -Key {string.Join(", ", advice)}.");
        }
    }

    private static (KeyRule Better, string One, string Other)? Find(KeyValues key, IntersectionOptions options)
    {
        KeyRule rule = key.Rule;
        string[] values =
            [.. Enumerable.Range(0, Math.Min(key.Written.Count, MaxValuesTried)).Select(i => key.Written[i])];
        (KeyRule, string, string)? Try(KeyRule better, Func<string, bool> fits, Func<string, string> formOf) =>
            rule.As == ValueKind.Text && FindAlike(values.Where(fits), formOf, options) is var (one, other)
                ? (better, one, other)
                : null;

        string[] phones = rule is { As: ValueKind.Text or ValueKind.Phone, Region: null }
            ? Array.FindAll(values, Phone().IsMatch)
            : [];
        return FindRegion(phones, rule, options)
            ?? Try(rule with { As = ValueKind.Phone }, Phone().IsMatch, DigitsOf)
            ?? Try(rule with { As = ValueKind.Mail }, value => value.Contains('@'), ValueForms.OfMail)
            ?? Try(rule with { As = ValueKind.Name }, Words().IsMatch, ValueForms.OfName);
    }

    private static (string, string)? FindAlike(
        IEnumerable<string> values, Func<string, string> formOf, IntersectionOptions options)
    {
        var forms = new NameCollector(!options.CaseSensitive);
        List<string> firsts = [];
        foreach (string value in values)
        {
            int form = forms.Add(formOf(value));
            if (form == firsts.Count)
            {
                firsts.Add(value);
            }
            else if (!value.Equals(firsts[form], StringComparison.OrdinalIgnoreCase))
            {
                return (firsts[form], value);
            }
        }

        return null;
    }

    // The library is loaded only once two numbers end alike.
    private static (KeyRule, string, string)? FindRegion(string[] phones, KeyRule rule, IntersectionOptions options)
    {
        static string EndOf(string phone) => DigitsOf(phone) is var digits && digits.Length > SharedDigits
            ? digits[^SharedDigits..]
            : digits;

        ILookup<string, string> international = phones.Where(phone => phone.Contains('+')).ToLookup(EndOf);
        foreach (string national in phones.Where(phone => international.Count > 0 && !phone.Contains('+')))
        {
            if (international[EndOf(national)].FirstOrDefault() is { } full && options.Phones?.Value is { } reader
                && reader.RegionOf(full) is { } region
                && reader.Normalize(national, region) == reader.Normalize(full, region)
                && reader.Normalize(national, null) != reader.Normalize(full, null))
            {
                return (rule with { As = ValueKind.Phone, Region = region }, full, national);
            }
        }

        return null;
    }

    private static string DigitsOf(string text) =>
        text.AsSpan().ContainsAnyExceptInRange('0', '9') ? string.Concat(text.Where(char.IsAsciiDigit)) : text;

    // Seven digits or more, but no date, address or decimal number, in which the places of the marks matter.
    [GeneratedRegex("""
        ^(?!\d{1,4}([-./])\d{1,2}\1\d{1,4}$ | \d{1,3}(?:\.\d{1,3}){3} | -?\d+\.\d+$ | -)
        \(?\+?(?:[-\ ()./\u00A0]*[0-9]){7,15}$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Phone();

    // Words as in a person's name, but no identifiers such as db-web and web-db, which may well differ.
    [GeneratedRegex(@"^(?:[\p{L}\p{M}'\u2019]+|(?=.*[ ,])[-\p{L}\p{M} ,.'\u2019]+)$")]
    private static partial Regex Words();
}
