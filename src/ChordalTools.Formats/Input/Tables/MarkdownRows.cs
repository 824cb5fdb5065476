using System.Text.RegularExpressions;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>
/// Splits a table of GitHub Flavored Markdown, in which a backslash escapes punctuation, a line break is a br tag, and
/// quotes are text. Lines without a bar are the prose around it.
/// </summary>
internal sealed partial class MarkdownRows(GraphSource source) : RowSource(RowOrigin.OfText(source.Path, '|'))
{
    private readonly LineReader _lines = new(source, LineReader.LongestRowLine);

    /// <summary>
    /// Database shells print much the same, but with bare backslashes. So it takes the extension, or the very rule
    /// that Export-GraphSolution writes.
    /// </summary>
    public static bool Fits(GraphSource source) => source.Options.Delimiter is null or '|'
        && (source.Extension is ".md" or ".markdown"
            ? source.Head.Split('\r', '\n').Any(Rule().IsMatch)
            : source.Head.Contains("PlanReason |\n| --- |", StringComparison.Ordinal));

    public override bool Read(Row row)
    {
        while (_lines.Read(out ReadOnlySpan<char> line))
        {
            line = line.Contains('\e') ? AlignedRows.WithoutColors(line.ToString()) : line;
            if (line.IsEmpty || SkipsAsDecoration(line, _lines.Number) || !line.Contains('|') || Rule().IsMatch(line))
            {
                continue;
            }

            // The columns of an edge table are numbered from the frame, as in any table with bars.
            line = line.Trim();
            line = line is ['|', .. var rest] && source.Options.Table == TableKind.Records ? rest : line;
            row.Start(_lines.Number);
            while (!line.IsEmpty)
            {
                CheckWidth(row, source);
                int end = 0;
                while (end < line.Length && line[end] != '|')
                {
                    end += line[end..] is ['\\', _, ..] ? 2 : 1;
                }

                row.Add(Row.Trim(Unescape(line[..end])));
                line = line[Math.Min(end + 1, line.Length)..];
            }

            if (row.Extent > 0)
            {
                return true;
            }
        }

        return false;
    }

    public override void Dispose() => _lines.Dispose();

    private static ReadOnlySpan<char> Unescape(ReadOnlySpan<char> cell) => cell.ContainsAny('\\', '<')
        ? Escape().Replace(cell.ToString(), match => match.Value[0] == '<' ? "\n" : match.Value[1..])
        : cell;

    [GeneratedRegex(@"^(?=.*\|)(?>[ |]*)(?::?-+:?(?> *)(?:\|(?> *)|$))+$")]
    private static partial Regex Rule();

    [GeneratedRegex(@"\\[!-/:-@\[-`{-~]|<br ?/?>")]
    private static partial Regex Escape();
}
