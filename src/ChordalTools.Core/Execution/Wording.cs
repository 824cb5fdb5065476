using System.Globalization;

namespace ChordalTools.Execution;

/// <summary>Counts and lists for messages and views, the same in every culture.</summary>
internal static class Wording
{
    public static string Number(decimal value) =>
        value.ToString("#,0.############################", CultureInfo.InvariantCulture);

    public static string Count(long count, string singular, string? plural = null) =>
        $"{Number(count)} {(count == 1 ? singular : plural ?? singular + "s")}";

    public static string Capitalize(string text) => text is [var first, .. var rest]
        ? char.ToUpperInvariant(first) + rest
        : text;

    /// <summary>A list as a sentence has it: "a, b and c", or "a, b and 7 more".</summary>
    public static string List<T>(IReadOnlyList<T> items, int limit = 6, string conjunction = "and")
    {
        int shown = items.Count <= limit ? items.Count - 1 : limit;
        string first = string.Join(", ", Enumerable.Range(0, Math.Max(0, shown)).Select(i => items[i]));
        return items.Count > limit ? $"{first} {conjunction} {Number(items.Count - limit)} more"
            : items.Count > 1 ? $"{first} {conjunction} {items[^1]}"
            : string.Concat(items);
    }

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Sample<T>(IReadOnlyList<T> items, int limit = 8, string separator = ", ")
    {
        string shown = string.Join(separator, Enumerable.Range(0, Math.Min(limit, items.Count)).Select(i => items[i]));
        return items.Count <= limit ? shown : $"{shown}{separator}... ({Number(items.Count - limit)} more)";
    }
}
