using System.Buffers;
using ChordalTools.Formats.Input.Documents;
using ChordalTools.Formats.Input.Tables;
using ChordalTools.Input.Tables;

namespace ChordalTools.Formats.Input;

/// <summary>
/// Decides a file's format from the start of its content and, where that leaves a doubt, from its extension.
/// </summary>
internal static class FormatDetector
{
    private static readonly char[] s_blanks = [' ', '\t'];

    /// <summary>
    /// <paramref name="orEdgeList"/> is true for METIS that, should it fail to read, is more likely an edge list than
    /// damaged.
    /// </summary>
    public static GraphFormat Detect(GraphSource source, out bool orEdgeList)
    {
        orEdgeList = false;
        if (IsWorkbook(source))
        {
            return GraphFormat.Xlsx;
        }

        // DIMACS comes first and by itself, since it is the format of the largest files and the rest costs time to
        // load.
        return source.Options.Delimiter is not null ? GraphFormat.Csv
            : FindByFirstLine(source.Head) ?? DetectText(source, out orEdgeList);
    }

    public static bool IsWorkbook(GraphSource source) =>
        source.Start is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static bool IsCalendar(GraphSource source) =>
        source.Head.AsSpan().TrimStart().StartsWith("BEGIN:VCALENDAR", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Refuses content that is not text, or is text of another kind, and names the kind where it can.
    /// </summary>
    public static void CheckIsText(GraphSource source)
    {
        string? packing = source.Start switch
        {
            [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => "xz",
            [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', (byte)'A', (byte)'Y', ..] => "bzip2",
            [0x28, 0xB5, 0x2F, 0xFD, ..] => "Zstandard",
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "7-Zip",
            [0x1F, 0x8B, ..] => "gzip twice over",
            { Length: > 262 } start when start[257..].StartsWith("ustar"u8) && start[99] == 0 => "tar",
            _ => null,
        };
        if (packing is not null)
        {
            throw ReadErrors.UnknownFormat(
                source.Path, $"is packed with {packing}. Unpack it first; only plain gzip is read directly.");
        }

        // Such lines would pass for a table of one column.
        if (source.Head.AsSpan().TrimStart().StartsWith("BEGIN:VCARD", StringComparison.OrdinalIgnoreCase))
        {
            throw ReadErrors.UnknownFormat(
                source.Path, "holds vCards, which cannot be read. Export the contacts as CSV instead.");
        }

        if (IsCalendar(source))
        {
            throw ReadErrors.UnknownFormat(source.Path, "is a calendar. Read it with Import-IntervalGraph.");
        }

        int controls = source.Head.Count(c => c is < '\t' or (> '\r' and < '\x1A'));
        if (controls > 2 && controls > source.Head.Length / 50)
        {
            throw ReadErrors.UnknownFormat(
                source.Path, "is neither text nor an Excel workbook. If it is text, name its encoding with -Encoding.");
        }
    }

    private static GraphFormat? FindByFirstLine(ReadOnlySpan<char> head)
    {
        foreach (ReadOnlySpan<char> line in head.EnumerateLines())
        {
            if (line.Trim() is not ([] or ['c' or 'C' or '#' or '%', ..]))
            {
                return line.ToString().Split(s_blanks, StringSplitOptions.RemoveEmptyEntries) switch
                {
                    ["p" or "P", [> '9', ..], [>= '0' and <= '9', ..], [>= '0' and <= '9', ..], ..] =>
                        GraphFormat.Dimacs,
                    ["s", "td", _, _, _] => GraphFormat.PaceTd,
                    _ => null,
                };
            }
        }

        return null;
    }

    private static GraphFormat DetectText(GraphSource source, out bool orEdgeList)
    {
        orEdgeList = false;
        CheckIsText(source);
        string head = source.Head, extension = source.Extension;
        string[] lines =
            head.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (lines.Length > 0 && MatrixMarketReader.IsBanner(lines[0]))
        {
            return GraphFormat.MatrixMarket;
        }

        GraphFormat? named = extension switch
        {
            ".csv" => GraphFormat.Csv,
            ".tsv" or ".tab" => GraphFormat.Tsv,
            ".g6" or ".graph6" or ".d6" => GraphFormat.Graph6,
            ".s6" or ".sparse6" => GraphFormat.Sparse6,
            ".gr" => GraphFormat.Pace,
            ".col" or ".clq" or ".dimacs" or ".mis" => GraphFormat.Dimacs,
            ".td" => GraphFormat.PaceTd,
            ".sif" when !source.Options.Columns.ContainsKey(ColumnRole.To) => GraphFormat.Sif,
            ".metis" => GraphFormat.Metis,
            ".mtx" or ".mm" => GraphFormat.MatrixMarket,
            _ => null,
        };
        if (lines is [['<', 'O', 'b', 'j', 's', ' ', ..], ..])
        {
            throw ReadErrors.UnknownFormat(
                source.Path,
                "was written by Export-Clixml. Read it with Import-Clixml; if it holds rows and not a graph, "
                    + "pipe them to ConvertTo-UndirectedGraph.");
        }

        if (source.Options.Columns.Count == 0 && BracketRows.IsMatrix(head))
        {
            return GraphFormat.AdjacencyMatrix;
        }

        if (DocumentFormats.Detect(head, extension) is { } document)
        {
            return document;
        }

        if (extension is ".md" or ".markdown" && !source.HeadIsAll && MermaidText.Find(source).Count > 0)
        {
            return GraphFormat.Mermaid;
        }

        RefuseOtherFormats(source);
        if (named is { } format)
        {
            return format;
        }

        if (lines.Length > 0
            && Enumerable.Range(0, lines.Length)
                .All(i => Graph6Reader.IsGraph(lines[i], source.HeadIsAll || i + 1 < lines.Length)))
        {
            return GraphFormat.Graph6;
        }

        string[] data =
        [
            .. lines.SkipLast(source.HeadIsAll || lines.Length == 1 ? 0 : 1).Where(line => line[0] is not ('#' or '%')),
        ];
        if (LooksLikeMetis(data, isNamedSo: extension is ".graph" or ".chaco", out orEdgeList))
        {
            return GraphFormat.Metis;
        }

        return data is [['<', ..] first, ..] && IsMarkup(first)
            ? throw ReadErrors.UnknownFormat(
                source.Path,
                "is a web page or XML, but not GraphML or GEXF. If you downloaded it, fetch the raw file instead.")
            : DelimiterDetector.Find(source, isTable: false) is null ? GraphFormat.EdgeList : GraphFormat.Csv;
    }

    private static bool IsMarkup(string line) => line.StartsWith("<?xml", StringComparison.Ordinal)
        || line.Contains("html", StringComparison.OrdinalIgnoreCase)
        || line.Contains(" xmlns", StringComparison.Ordinal);

    // Their lines would pass for an edge list, and give another graph than the one that they describe.
    private static void RefuseOtherFormats(GraphSource source)
    {
        if (source.Extension == ".bed" && !source.Options.Columns.ContainsKey(ColumnRole.To))
        {
            throw ReadErrors.UnknownFormat(source.Path, "is a BED file, whose rows are ranges, not edges. Read it with "
                + "Import-IntervalGraph, or pipe its rows to ConvertTo-IntervalGraph.");
        }

        string? kind = source.Extension switch
        {
            ".adjlist" => "a NetworkX adjacency list",
            ".lgl" => "an LGL file",
            ".tgf" => "in the Trivial Graph Format",
            _ => null,
        };
        if (kind is not null && !source.Options.Columns.ContainsKey(ColumnRole.To))
        {
            throw ReadErrors.UnknownFormat(
                source.Path, $"is {kind}, which cannot be read. Save it as GraphML or CSV. If it has one edge a line, "
                + "give the columns of the two ends by number, as in -From 1 -To 3.");
        }
    }

    // An edge list has as many numbers on every line. METIS has too where all degrees are equal, and then only reading
    // it tells.
    private static bool LooksLikeMetis(string[] lines, bool isNamedSo, out bool orEdgeList)
    {
        orEdgeList = false;
        var numeric = SearchValues.Create("0123456789 \t.-");
        string[][] rows = [.. lines.Select(line => line.Split(s_blanks, StringSplitOptions.RemoveEmptyEntries))];
        if (rows is not [{ Length: >= 2 and <= 4 } header, ..] || lines[0].AsSpan().ContainsAnyExcept(numeric)
            || (header.Length > 2 && (header[2].Length > 3 || header[2].AsSpan().ContainsAnyExcept('0', '1'))))
        {
            return false;
        }

        bool isEven = Array.TrueForAll(rows, row => row.Length == header.Length);
        orEdgeList = !isNamedSo || (isEven && (header.Length > 2 || header[0] != header[1]));
        return isNamedSo || (!isEven && Array.TrueForAll(lines, line => !line.AsSpan().ContainsAnyExcept(numeric)));
    }
}
