using System.Text;
using ChordalTools.Execution;

namespace ChordalTools.Graphs;

/// <summary>
/// Numbers names in order of first appearance, and notices when ignoring case merges two spellings. Ignoring case also
/// ignores how an accent is encoded, and whether a letter or space has its full-width or no-break form.
/// </summary>
internal sealed class NameCollector(bool ignoresCase)
{
    private readonly NameTable _table = new(ignoresCase);

    // The table holds plain spellings. These are the names that were first written another way.
    private Dictionary<int, string>? _asWritten;
    private (string Kept, string Other)? _firstMerge;

    public int Count => _table.Names.Count;

    public string this[int number] => _asWritten?.GetValueOrDefault(number) ?? _table.Names[number];

    /// <summary>
    /// The ASCII character for a no-break space or for the full-width form that East Asian keyboards type.
    /// </summary>
    public static char Narrow(char c) =>
        c switch { '\u00A0' or '\u3000' => ' ', >= '\uFF01' and <= '\uFF5E' => (char)(c - 0xFEE0), _ => c };

    /// <summary>The name's number, which is new if the name is.</summary>
    public int Add(string name) => Add(name, _table.KeyOf(name), name);

    public int Add(ReadOnlySpan<char> name) => Add(name, _table.KeyOf(name), null);

    /// <summary>Adds two names in order, waiting for memory only once.</summary>
    public (int First, int Second) Add(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        NameTable.Slot firstKey = _table.KeyOf(first), secondKey = _table.KeyOf(second);
        return (Add(first, firstKey, null), Add(second, secondKey, null));
    }

    /// <summary>The name's number, or -1.</summary>
    public int Find(ReadOnlySpan<char> name) =>
        _table.Find(name, _table.KeyOf(name), out _) is var number && number < 0 && PlainSpelling(name) is { } plain
            ? Find(plain)
            : number;

    public string[] ToArray() =>
        _asWritten is null ? [.. _table.Names] : [.. Enumerable.Range(0, Count).Select(number => this[number])];

    /// <summary>The spelling under which the name is matched, apart from letter case.</summary>
    public string MatchedAs(int number) => _table.Names[number];

    public void WarnOfMergedSpellings(string noun, WorkContext context)
    {
        if (_firstMerge is { } merge)
        {
            context.Warn(
                $"Names that differ only in letter case, such as '{merge.Kept}' and '{merge.Other}', count as one "
                + $"{noun}. "
                    + "Use -CaseSensitive to keep them apart.");
        }
    }

    private int Add(ReadOnlySpan<char> name, in NameTable.Slot key, string? asString)
    {
        int number = _table.Find(name, key, out bool isExact);
        if (number >= 0)
        {
            _firstMerge ??= isExact ? null : (this[number], name.ToString());
            return number;
        }

        if (PlainSpelling(name) is { } plain)
        {
            int next = Count;
            if ((number = Add(plain)) == next)
            {
                (_asWritten ??= [])[number] = name.ToString();
            }

            return number;
        }

        return Count < Limits.MaxVertices
            ? _table.Add(asString ?? name.ToString(), key)
            : throw new ChordalToolsException(
            "GraphTooLarge", ErrorKind.LimitsExceeded,
            $"The input has more than {Wording.Number(Limits.MaxVertices)} names, which is the limit. "
                + "Work on a part of it.");
    }

    /// <summary>The spelling under which the name is matched; null where that is the name itself.</summary>
    private string? PlainSpelling(ReadOnlySpan<char> name)
    {
        if (!ignoresCase || Ascii.IsValid(name))
        {
            return null;
        }

        try
        {
            string plain = new string(Array.ConvertAll(name.ToArray(), Narrow)).Normalize();
            return name.SequenceEqual(plain) ? null : plain;
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair has no normal form.
            return null;
        }
    }
}
