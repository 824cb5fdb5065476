namespace ChordalTools.Execution;

/// <summary>Finds the name that a mistyped one was meant to be.</summary>
internal static class Spelling
{
    // Longer text is not a name, and comparing it would take quadratic time.
    private const int MaxLength = 100;

    /// <summary>" Did you mean 'x'?", or nothing where no name is close.</summary>
    public static string Suggest(string typed, IEnumerable<string> names) =>
        Closest(typed, names) is { } name ? $" Did you mean '{name}'?" : "";

    /// <summary>The name that needs the fewest edits, if they are few for its length or one begins the other.</summary>
    public static string? Closest(string typed, IEnumerable<string> names) => typed.Length is 0 or > MaxLength
        ? null
        : names.Where(name => name.Length is > 0 and <= MaxLength)
            .Select(name => (name, edits: Edits(typed.ToUpperInvariant(), name.ToUpperInvariant())))
            .Where(one => one.edits <= Math.Max(1, Math.Max(typed.Length, one.name.Length) / 3)
                || one.name.StartsWith(typed, StringComparison.OrdinalIgnoreCase)
                || typed.StartsWith(one.name, StringComparison.OrdinalIgnoreCase))
            .OrderBy(one => one.edits).Select(one => one.name).FirstOrDefault();

    // Insertions, deletions, replacements and swaps of two neighbours.
    private static int Edits(string a, string b)
    {
        int[] older = new int[b.Length + 1], old = new int[b.Length + 1], row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            (older, old, row) = (old, row, older);
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                bool isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                row[j] = Math.Min(
                    1 + Math.Min(old[j], row[j - 1]),
                    Math.Min(old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1), isSwap ? older[j - 2] + 1 : int.MaxValue));
            }
        }

        return row[b.Length];
    }
}
