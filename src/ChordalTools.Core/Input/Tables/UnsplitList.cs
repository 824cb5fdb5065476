using System.Buffers;
using System.Text.RegularExpressions;
using ChordalTools.Graphs;

namespace ChordalTools.Input.Tables;

/// <summary>Notices a value that is really a list, by finding its items among the other values.</summary>
internal static partial class UnsplitList
{
    // Enough to meet a list in any column that has them.
    private const int MaxValuesSplit = 20_000;

    private static readonly SearchValues<char> s_inMarks = SearchValues.Create(" \t\n;|,/:#~^");

    /// <summary>
    /// The first value from a number on that looks like a list, with its separator as one would type it.
    /// </summary>
    public static (string Value, string Separator)? Find(NameCollector values, int first = 0)
    {
        Dictionary<string, int> listOfItem = new(StringComparer.OrdinalIgnoreCase);
        for (int number = first, tried = 0; number < values.Count && tried < MaxValuesSplit; number++)
        {
            string value = values[number];
            if (!value.AsSpan().ContainsAny(s_inMarks))
            {
                continue;
            }

            tried++;
            foreach (Match mark in Marks().Matches(value).DistinctBy(mark => mark.Value))
            {
                string separator = mark.Value;
                string[] items =
                    value.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
                bool isPlain = mark.Groups["plain"].Success || Array.TrueForAll(items, AddressOrNumber().IsMatch);

                // A comma or slash is often part of a name, as in Paris, Texas, so then all items must be values.
                bool isList = isPlain
                    ? Array.Exists(items, item => values.Find(item) >= 0
                        || (!listOfItem.TryAdd(item, number) && listOfItem[item] != number))
                    : separator != " " && items.Length > 1 && Array.TrueForAll(items, item => values.Find(item) >= 0);
                if (isList)
                {
                    return (value, separator switch { "\n" => "\"`n\"", "\t" => "\"`t\"", _ => $"'{separator}'" });
                }
            }
        }

        return null;
    }

    // Plain marks seldom mean anything but a list. SharePoint writes ;# and Google's contacts :::.
    [GeneratedRegex(@"(?<plain>;#|[;|]+|[\t\n]|(?<= )[:#~^*/+]{2,}(?= ))|[,/]| (?:[&+]|and|or) |[:#~^]{2,}| ")]
    private static partial Regex Marks();

    [GeneratedRegex(@"^(?:[^@\s]+@[^@\s]+|\+?(?:[- ().]*[0-9]){7,})$")]
    private static partial Regex AddressOrNumber();
}
