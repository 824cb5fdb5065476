using System.Runtime.CompilerServices;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>
/// Splits the lines of an edge list at white space, or only at tabs on a line of names that has some. A name with
/// spaces may stand in double quotes. Lines that start with #, % or // are comments, and so is the rest of a line from
/// a third word with #.
/// </summary>
internal sealed class EdgeListRows(GraphSource source) : RowSource(RowOrigin.OfText(source.Path, null))
{
    private const int MaxCommentsKept = 10_000;

    private readonly LineReader _lines = new(source, LineReader.LongestRowLine);
    private readonly Dictionary<string, long> _commentStarts = [];
    private readonly HashSet<string> _markedNames = [];

    /// <summary>True for a dash or arrow that may stand between two names.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLink(ReadOnlySpan<char> word) =>
        word is "-" or "--" or "---" or "->" or "-->" or "<-" or "<--" or "<->" or "=>" or "<=>" or ":"
            or "\u2013" or "\u2014" or "\u2190" or "\u2192" or "\u2194";

    public override bool Read(Row row)
    {
        while (_lines.Read(out ReadOnlySpan<char> line))
        {
            line = Row.Trim(line);
            if (line is ['#' or '%', ..] or ['/', '/', ' ' or '/', ..] or "//" or ['`', '`', '`', ..])
            {
                NoteComment(line);
            }
            else if (!line.IsEmpty && !SkipsAsDecoration(line, _lines.Number))
            {
                row.Start(_lines.Number);
                Split(line, row);
                row.IsUnterminated = _lines.Ending.Length == 0;
                return true;
            }
        }

        WarnOfNamesInComments();
        return false;
    }

    public override void Dispose() => _lines.Dispose();

    private static bool IsHexColor(ReadOnlySpan<char> word) =>
        word.Length is 4 or 7 && word[1..].ToArray().All(char.IsAsciiHexDigit);

    /// <summary>The value of one key in the Python dictionary that NetworkX writes after an edge.</summary>
    private static ReadOnlySpan<char> AttributeOf(ReadOnlySpan<char> attributes, string key)
    {
        int at = attributes.IndexOf($"'{key}':", StringComparison.OrdinalIgnoreCase);
        ReadOnlySpan<char> value = at < 0 ? default : attributes[(at + key.Length + 3)..].TrimStart();
        if (value is ['\'' or '"', ..])
        {
            return value[1..][..Math.Max(0, value[1..].IndexOf(value[0]))];
        }

        // NumPy's numbers print as np.float64(1.5).
        value = value.StartsWith("np.") ? value[(value.IndexOf('(') + 1)..] : value;
        value = value[..Math.Max(0, value.IndexOfAny(",})"))].Trim();
        return value is "None" ? default : value;
    }

    private void Split(ReadOnlySpan<char> line, Row row)
    {
        char alsoAt = line.Contains('\t') && line.ContainsAnyExceptInRange('\t', '9') ? '\t' : ' ';
        while (!line.IsEmpty)
        {
            CheckWidth(row, source);
            int end = line[0] == '"' ? line[1..].IndexOf('"') + 2 : 0;
            if (end == 1)
            {
                throw source.Malformed(row.Number, "a name opens with a double quote that is not closed on its line.");
            }

            int quotedLength = end;
            while (end < line.Length && line[end] != '\t' && line[end] != alsoAt)
            {
                end++;
            }

            ReadOnlySpan<char> word = Row.Trim(line[..end]);
            if (word[0] is '#' or '%' or '{' && !TakeMarked(word, line, row))
            {
                return;
            }

            line = Row.Trim(line[end..]);
            if (row.Count != 1 || line.IsEmpty || !IsLink(word))
            {
                row.Add(word.Length == quotedLength ? Row.Trim(word[1..^1]) : word);
            }
            else if (line is [_, .., ';'])
            {
                // The line is written as in DOT.
                line = Row.Trim(line[..^1]);
            }
        }
    }

    /// <summary>Deals with a word that starts with a mark. False where that ends the row.</summary>
    private bool TakeMarked(ReadOnlySpan<char> word, ReadOnlySpan<char> rest, Row row)
    {
        if (row.Count == 1 && word[0] != '{')
        {
            _markedNames.Add(word.ToString());
            return word.Length > 1;
        }

        if (row.Count == 2 && rest is ['{', .., '}'])
        {
            ImpliedNames ??= ["From", "To", "Weight", "Color"];
            row.Add(AttributeOf(rest, "weight"), isNumber: true);
            row.Add(AttributeOf(rest, "color"));
            return false;
        }

        return word[0] != '#' || IsHexColor(word);
    }

    private void NoteComment(ReadOnlySpan<char> line)
    {
        if (line.IndexOfAny(' ', '\t') is > 1 and var end && _commentStarts.Count < MaxCommentsKept)
        {
            _commentStarts.TryAdd(line[..end].ToString(), _lines.Number);
        }
    }

    private void WarnOfNamesInComments()
    {
        foreach ((string word, long line) in _commentStarts)
        {
            if (_markedNames.Contains(word))
            {
                source.Context.Warn(
                    $"{Origin.PlaceOf(line)} was skipped as a comment, although {Excerpt.Of(word)} is also a vertex. "
                    + "Put double quotes around such a name at the start of a line.");
                return;
            }
        }
    }
}
