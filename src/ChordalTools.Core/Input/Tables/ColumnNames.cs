using System.Text;

namespace ChordalTools.Input.Tables;

/// <summary>The usual names of columns, and how a name is matched against a header or an object's properties.</summary>
internal static class ColumnNames
{
    private static readonly (string From, string To)[] s_ends =
    [
        ("from", "to"), ("source", "target"), ("source", "destination"), ("src", "dst"), ("src", "dest"),
        ("origin", "destination"), ("origin", "dest"), ("parent", "child"), ("startid", "endid"),
        ("startnode", "endnode"),
    ];

    private static readonly (string From, string To)[] s_counted = [("1", "2"), ("a", "b")];

    // FromDate and ToDate look like a pair, but are never the ends of an edge.
    private static readonly string[] s_otherPairs = ["date", "time", "year", "valid", "weight"];

    /// <summary>The names that are tried, in this order, for a column that the user did not choose.</summary>
    public static string[] UsualFor(ColumnRole role) => role switch
    {
        ColumnRole.EdgeWeight => ["Weight", "EdgeWeight"],
        ColumnRole.From => [.. s_ends.Select(pair => pair.From).Distinct()],
        ColumnRole.To => [.. s_ends.Select(pair => pair.To).Distinct()],
        ColumnRole.EdgeValue => ["Value"],

        // Beside a colour, DOT's color is only how the edge is drawn.
        ColumnRole.Color => ["Colour", "Color"],
        ColumnRole.VertexName => ["Id", "Name", "Vertex", "Node", "Label"],
        ColumnRole.VertexWeight => ["Weight", "VertexWeight"],
        ColumnRole.VertexLabel => ["Name", "Label"],
        _ => [role.ToString()],
    };

    /// <summary>
    /// The column with this name in any letter case, or failing that, with other spacing or punctuation; otherwise -1.
    /// </summary>
    public static int IndexOf(string[] names, string wanted)
    {
        int found = Array.FindIndex(
            names, name => name.AsSpan().Trim().Equals(wanted.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase));
        string key = KeyOf(wanted);
        return found >= 0 || key.Length == 0 ? found : Array.FindIndex(names, name => KeyOf(name) == key);
    }

    public static int FindUsual(string[] names, ColumnRole role) => FindFirst(names, UsualFor(role));

    /// <summary>The column with the first of these names that there is; otherwise -1.</summary>
    public static int FindFirst(string[] names, string[] usualNames)
    {
        foreach (string usual in usualNames)
        {
            if (IndexOf(names, usual) is >= 0 and var column)
            {
                return column;
            }
        }

        return -1;
    }

    /// <summary>True for a name that is usual for one end of an edge.</summary>
    public static bool IsEnd(string name, ColumnRole role) => UsualFor(role).Contains(KeyOf(name));

    /// <summary>The two columns with a usual pair of names, such as From and To.</summary>
    public static (int From, int To)? FindEnds(string[] names)
    {
        string[] keys = Array.ConvertAll(names, KeyOf);
        foreach ((string from, string to) in s_ends)
        {
            if (keys.Contains(from) && keys.Contains(to))
            {
                return (Array.IndexOf(keys, from), Array.IndexOf(keys, to));
            }
        }

        return null;
    }

    /// <summary>The first two columns whose names differ by a usual pair, such as from_id and to_id.</summary>
    public static (int From, int To)? FindCompoundEnds(string[] names) =>
        FindAffixed(names, s_ends, asPrefix: true) ?? FindAffixed(names, s_ends, asPrefix: false)
        ?? FindReturnedEnds(names);

    /// <summary>The first two columns with names such as station1 and station2, or Person A and Person B.</summary>
    public static (int From, int To)? FindCountedEnds(string[] names) => FindAffixed(names, s_counted, asPrefix: false);

    /// <summary>
    /// The name's letters and digits in lower case, without a unit in brackets or a type after a colon.
    /// </summary>
    public static string KeyOf(string name)
    {
        ReadOnlySpan<char> text = name.Length > 1 && name.AsSpan(1).IndexOfAny('(', '[') is >= 0 and var bracket
            ? name.AsSpan(0, bracket + 1)
            : name;

        // Neo4j's headers are such as personId:ID and weight:float.
        int colon = text.IndexOf(':');
        text = colon < 0 ? text : text[(colon + 1)..] switch
        {
            "ID" or "START_ID" or "END_ID" => text[colon..],
            "int" or "long" or "float" or "double" or "string" or "boolean" => text[..colon],
            "LABEL" when colon == 0 => "labels",
            _ => text,
        };
        var key = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            key.Append(char.ToLowerInvariant(c), char.IsLetterOrDigit(c) ? 1 : 0);
        }

        return key.ToString();
    }

    // A Cypher query heads its columns with a short variable and a property, as in a.name and b.name.
    private static (int From, int To)? FindReturnedEnds(string[] names) => Enumerable.Range(0, names.Length)
        .Where(column => names[column].Split('.') is [{ Length: > 0 and <= 3 }, "name" or "id" or "title"])
        .DistinctBy(column => names[column].Split('.')[0]).ToArray() is [var from, var to] ? (from, to) : null;

    private static (int From, int To)? FindAffixed(string[] names, (string From, string To)[] pairs, bool asPrefix)
    {
        const int MaxColumnsSearched = 100;
        string[] keys = [.. names.Take(MaxColumnsSearched).Select(KeyOf)];
        for (int column = 0; column < keys.Length; column++)
        {
            string key = keys[column];
            foreach ((string from, string to) in pairs)
            {
                if (!(asPrefix
                    ? key.StartsWith(from, StringComparison.Ordinal)
                    : key.EndsWith(from, StringComparison.Ordinal)))
                {
                    continue;
                }

                string stem = asPrefix ? key[from.Length..] : key[..^from.Length];
                int other = Array.IndexOf(keys, asPrefix ? to + stem : stem + to);
                if (other >= 0 && stem.Any(char.IsLetter)
                    && !s_otherPairs.Any(word => stem.Contains(word, StringComparison.Ordinal)))
                {
                    return (column, other);
                }
            }
        }

        return null;
    }
}
