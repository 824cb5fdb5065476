using System.Text.RegularExpressions;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>
/// Splits a table that Format-Table or a database shell printed, whose values may have spaces or be empty. The rule
/// under its header shows the columns.
/// </summary>
internal sealed partial class AlignedRows(GraphSource source, int[] cuts)
    : RowSource(RowOrigin.OfText(source.Path, ','))
{
    private readonly LineReader _lines = new(source, LineReader.LongestRowLine);

    /// <summary>The rows, or null where the file has no such rule.</summary>
    public static AlignedRows? TryOpen(GraphSource source)
    {
        string[] lines = WithoutColors(source.Head).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        int rule = Array.FindIndex(lines, 0, Math.Min(lines.Length, TableLayout.DeepestHeader), Rule().IsMatch);
        if (rule < 1 || lines[rule - 1].Contains('|'))
        {
            return null;
        }

        // Numbers stand flush right, so a column may start anywhere between two runs of dashes.
        Match[] runs = [.. Dashes().Matches(lines[rule]).Take(MaxColumns)];
        string[] rows = [.. lines.Skip(rule - 1).Take(Table.HeadRows)];
        int CutBetween(Match left, Match right) =>
            Enumerable.Range(left.Index + left.Length, right.Index - left.Index - left.Length)
                .Reverse().MinBy(at => rows.Count(row => at < row.Length && row[at] != ' '));
        return new(source, [.. runs.Zip(runs.Skip(1), CutBetween), int.MaxValue]);
    }

    public static string WithoutColors(string text) => text.Contains('\e') ? Colors().Replace(text, "") : text;

    public override bool Read(Row row)
    {
        while (_lines.Read(out ReadOnlySpan<char> line))
        {
            line = line.Contains('\e') ? WithoutColors(line.ToString()) : line;
            if (Row.Trim(line).IsEmpty || SkipsAsDecoration(line, _lines.Number))
            {
                continue;
            }

            row.Start(_lines.Number);
            int start = 0;
            foreach (int cut in cuts)
            {
                int end = cut >= line.Length ? line.Length : start + line[start..(cut + 1)].LastIndexOf(' ') + 1;
                row.Add(Row.Trim(line[start..end]));
                start = end;
            }

            return true;
        }

        return false;
    }

    public override void Dispose() => _lines.Dispose();

    [GeneratedRegex(@"^ *-+(?: +-+)+ *$")]
    private static partial Regex Rule();

    [GeneratedRegex("-+")]
    private static partial Regex Dashes();

    // PowerShell prints a header in colour.
    [GeneratedRegex(@"\e\[[0-9;]*m")]
    private static partial Regex Colors();
}
