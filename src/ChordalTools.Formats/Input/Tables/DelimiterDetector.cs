using ChordalTools.Input;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>Finds the separator of a text table by trying each on the first rows.</summary>
internal static class DelimiterDetector
{
    // Where two split as evenly, the earlier wins: names and numbers often hold commas, and seldom tabs.
    private const string Candidates = "\t;|,";
    private const int SampleRows = 100;

    /// <summary>
    /// The separator, or null for an edge list, whose values stand apart by white space.
    /// <paramref name="isTable"/> is true where the extension or the user says that the file is a table.
    /// </summary>
    public static char? Find(GraphSource source, bool isTable)
    {
        if ((source.Options.Delimiter ?? DelimitedRows.AnnouncedIn(source.Head)) is { } stated)
        {
            return stated == ' ' ? null : stated;
        }

        // Our own plans show their separator, whichever it is.
        if (source.Head.IndexOf("PlanName", StringComparison.Ordinal) is >= 0 and var at
            && source.Head.AsSpan(at + "PlanName".Length) is [var own and not ' ', .. var rest]
            && rest.StartsWith($"PlanAction{own}"))
        {
            return own;
        }

        (char? Delimiter, bool HasHeader, double Share) best = (null, false, isTable ? 0 : 0.5);
        foreach (char delimiter in Candidates)
        {
            List<string[]> rows = source.Head.Contains(delimiter) ? Sample(source, delimiter) : [];
            bool hasHeader =
                rows.Take(TableLayout.DeepestHeader).Any(row => row.Length > 1 && NamesColumns(row, source.Options));
            int mostAlike = rows.Where(row => row.Length > 1).GroupBy(row => row.Length).Select(alike => alike.Count())
                .DefaultIfEmpty().Max();
            double share = (double)mostAlike / Math.Max(1, rows.Count);
            if ((hasHeader, share).CompareTo((best.HasHeader, best.Share)) > 0
                && (isTable || hasHeader || !IsEdgeList(rows, delimiter)))
            {
                best = (delimiter, hasHeader, share);
            }
            else if (delimiter == '\t' && share == 1)
            {
                return null;
            }
        }

        return best.Delimiter;
    }

    /// <summary>
    /// True for a vertex table such as "web 5". A list such as "Room 1", "Room 2" gives itself away by its repeated
    /// first word.
    /// </summary>
    public static bool HasSpacedValues(GraphSource source)
    {
        string[][] rows = [.. Sample(source, '\t').Select(row => WordsOf(row[0]))];
        if (source.Options.Table == TableKind.Records)
        {
            return rows is [{ Length: > 1 } top, ..]
                && RecordHeader.Score([string.Join(' ', top)], source.Options) == 0;
        }

        return source.Extension != ".csv" && rows.Length > 1
            && rows.DistinctBy(row => row.FirstOrDefault()).Count() == rows.Length
            && rows.All(row => row.Length == 2) && rows.Skip(1).All(row => WeightColumn.IsNumeric(row[1]));
    }

    private static bool NamesColumns(string[] cells, ReadOptions options) => options.Table == TableKind.Records
        ? RecordHeader.Score(cells, options) > 0
        : HeaderDetector.NamesColumns(cells, options, forEdges: true);

    // Tabs are white space too, unless a title or a matrix's empty corner shows a saved sheet. A comma after two
    // names is part of a weight: a b 1,5.
    private static bool IsEdgeList(List<string[]> rows, char delimiter) => delimiter == '\t'
        ? !HasTitle(rows) && !HasCorner(rows)
        : rows.TrueForAll(
            row => row.Length == 1 || WordsOf(row[0]) is [_, _, [(>= '0' and <= '9') or '-' or '{' or '#', ..], ..]
            || (delimiter == ';' && row is [var statement, ""] && WordsOf(statement) is [_, var link, _]
                && EdgeListRows.IsLink(link)));

    private static bool HasTitle(List<string[]> rows) => rows is [[var title, .. var rest], ..]
        && title.Any(char.IsLetter) && rest.All(cell => cell.Length == 0) && rows.Skip(2).All(row => row.Length > 1);

    private static bool HasCorner(List<string[]> rows) => rows is [["", _, _, ..] top, _, _, ..]
        && rows.Skip(1).All(row => row[0].Length > 0 && top.Contains(row[0]));

    private static string[] WordsOf(string text) => text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static List<string[]> Sample(GraphSource source, char delimiter)
    {
        List<string[]> sample = [];
        using var rows = new DelimitedRows(source, new StringReader(source.Head), delimiter);
        var row = new Row();
        try
        {
            while (sample.Count < SampleRows && rows.Read(row) && (source.HeadIsAll || !row.IsUnterminated))
            {
                if (!row.MayBeComment || (row.Count > 1 && row[0] is not [_, ' ', ..]))
                {
                    sample.Add(row.ToArray());
                }
            }
        }
        catch (ChordalToolsException)
        {
            // The sample may end inside quotes, or this is the wrong separator. A real fault is reported when the file
            // is read.
        }

        return sample;
    }
}
