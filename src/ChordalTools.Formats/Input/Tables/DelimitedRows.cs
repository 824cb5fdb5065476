using System.Runtime.CompilerServices;
using System.Text;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>
/// Splits CSV and TSV into rows, as RFC 4180 has it and as people write it: spaces may stand around a quoted value, a
/// quote inside a value is text, and a comment may hold anything. The CSV libraries misread the first of these.
/// </summary>
internal sealed class DelimitedRows(GraphSource source, TextReader text, char delimiter)
    : RowSource(RowOrigin.OfText(source.Path, delimiter))
{
    private readonly LineReader _lines = new(source, text, LineReader.LongestRowLine);
    private readonly StringBuilder _quoted = new();

    // Markdown and some database shells put a bar on both sides of each row.
    private bool? _isFramed = delimiter == '|' && source.Options.Table == TableKind.Records ? null : false;

    private bool? _quotesAll;

    /// <summary>The separator that a first line such as "sep=;" announces.</summary>
    public static char? AnnouncedIn(ReadOnlySpan<char> line) =>
        line.TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var separator and not ('\r' or '\n'), ..]
            ? separator
            : null;

    public override bool Read(Row row)
    {
        while (_lines.Read(out ReadOnlySpan<char> line))
        {
            if ((_lines.Number == 1 && AnnouncedIn(line) is not null)
                || (line is ['`', '`', '`', ..] && !line.Contains(delimiter))
                || SkipsAsDecoration(line, _lines.Number))
            {
                continue;
            }

            line = line is ['(' or '[', ..] ? WithoutBrackets(line) : line;
            _isFramed ??= line.Contains('|') ? line.Trim() is ['|', .., '|'] : null;
            if (_isFramed == true && line.Trim() is ['|', .. var inside, '|'])
            {
                line = inside;
            }

            row.Start(_lines.Number);
            row.MayBeComment = line is ['#' or '%', ..];
            for (bool more = true; more;)
            {
                CheckWidth(row, source);
                more = TakeCell(ref line, row);
            }

            row.IsUnterminated = _lines.Ending.Length == 0;
            if (row.Extent > 0)
            {
                return true;
            }
        }

        return false;
    }

    public override void Dispose() => _lines.Dispose();

    // An apostrophe keeps a spreadsheet from taking a value for a formula, and ="007" from taking it for a number.
    // Neither is part of the value.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<char> Clean(ReadOnlySpan<char> cell) => Row.Trim(cell) switch
    {
        ['\'', ..] guarded => CellText.WithoutGuard(guarded),
        ['=', '"', .. var text, '"'] when !text.Contains('"') => text,
        var value => value,
    };

    // Programs print their pairs as (1, 2) or [1, 2]. Under a header, or in a file that is named as a table, brackets
    // are text.
    private ReadOnlySpan<char> WithoutBrackets(ReadOnlySpan<char> line) =>
        source.Head is ['(' or '[', ..] && source.Extension is not (".csv" or ".tsv")
            && line.TrimEnd(", ") is [_, .. var inside, ')' or ']'] && !inside.ContainsAny("()[]") ? inside : line;

    /// <summary>Moves one cell from the line to the row. False where it was the last.</summary>
    private bool TakeCell(ref ReadOnlySpan<char> line, Row row)
    {
        int start = 0;
        while (start < line.Length && line[start] == ' ')
        {
            start++;
        }

        line = line[start..];
        if (line is ['"', ..] && TakeQuoted(ref line, row))
        {
            bool more = !line.IsEmpty;
            line = more ? line[1..] : line;
            return more;
        }

        int end = line.IndexOf(delimiter);
        row.Add(Clean(end < 0 ? line : line[..end]));
        line = line[(end + 1)..];
        return end >= 0;
    }

    /// <summary>
    /// Leaves the line at the next separator. False where the quote proves to be text, as in: "Big" Joe.
    /// </summary>
    private bool TakeQuoted(ref ReadOnlySpan<char> line, Row row)
    {
        long opened = _lines.Number;
        ReadOnlySpan<char> rest = line[1..];
        if (_quoted.Length > 0)
        {
            _quoted.Clear();
        }

        int quote;
        while ((quote = rest.IndexOf('"')) < 0 || rest[(quote + 1)..] is ['"', ..])
        {
            if (quote >= 0)
            {
                _quoted.Append(rest[..(quote + 1)]);
                rest = rest[(quote + 2)..];
            }
            else if (row.MayBeComment && _lines.Number == row.Number && row[0] is [_, ' ', ..])
            {
                return false;
            }
            else if (_quoted.Append(rest).Append(_lines.Ending).Length > LineReader.LongestRowLine
                || !_lines.Read(out rest))
            {
                throw Unclosed(opened);
            }
        }

        ReadOnlySpan<char> after = rest[(quote + 1)..];
        int end = after.IsEmpty || after[0] == delimiter
            ? 0
            : after.IndexOf(delimiter) is >= 0 and var found ? found : after.Length;
        if (!Row.Trim(after[..end]).IsEmpty)
        {
            return _lines.Number == opened ? TakeWithBareQuotes(ref line, row) : throw Unclosed(opened);
        }

        row.Add(Clean(_quoted.Length == 0 ? rest[..quote] : _quoted.Append(rest[..quote]).ToString()));
        line = after[end..];
        return true;
    }

    // schtasks quotes every value, and does not double the quotes within one.
    private bool TakeWithBareQuotes(ref ReadOnlySpan<char> line, Row row)
    {
        string between = $"\"{delimiter}\"";
        _quotesAll ??= source.Head.AsSpan().TrimStart() is var head
            && head[..Math.Max(0, head.IndexOfAny('\r', '\n'))] is ['"', .., '"'] first
            && first.Count('"') == 2 * (first.Count(between) + 1) && first.Count('"') > 2;
        int end = line[1..].IndexOf(between) is >= 0 and var next ? next + 1 : line.TrimEnd().Length - 1;
        if (_quotesAll == false || end < 1 || line[end] != '"')
        {
            return false;
        }

        row.Add(Row.Trim(line[1..end]));
        line = line[(end + 1)..].TrimEnd(' ');
        return true;
    }

    private ChordalToolsException Unclosed(long line) =>
        source.Malformed(line, "a value opens with a double quote that is never closed. The file is cut off, "
            + "or the quote should be doubled inside a quoted value.");
}
