using ChordalTools.Input;
using ChordalTools.Input.Intervals;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>Finds the header of a table of records, by the names that the user gave and those that are usual.</summary>
internal static class RecordHeader
{
    // One name that the user gave says more than all the usual names that a row has by chance.
    private const int ChosenScore = 100;

    /// <summary>How strongly the cells look like the header; 0 where nothing speaks for it.</summary>
    public static int Score(string[] cells, ReadOptions options)
    {
        int chosen = options.RecordColumns.Count(choice => choice.Expand(cells).First().Name is { } name
            ? ColumnMap.NumberIn(name) is null && ColumnNames.IndexOf(cells, name) >= 0
            : Array.Exists(cells, cell => HeaderDetector.ReadsProperty(choice.Script, cell)));
        HashSet<string> keys = [.. cells.Select(ColumnNames.KeyOf)];
        int usual = options.UsualNames.Select(ColumnNames.KeyOf).Distinct().Count(keys.Contains);

        // The rows of our own plan are what its workbook is read for, whatever words the other sheets have.
        chosen += keys.Contains("planname") && keys.Contains("planaction") ? 1 : 0;

        // Beside a value, one usual name is a label, as in "Date, 2026-03-02", or a job that happens to have it.
        return (ChosenScore * chosen) + (usual > 1 || !Array.Exists(cells, IsValue) ? usual : 0);
    }

    /// <summary>The first row with the best score, or position -1. Of two alike, the wider is no title.</summary>
    public static (int Position, int Score) Find(List<Row> head, ReadOptions options)
    {
        (int Position, int Score, int Filled) best = (-1, 0, int.MaxValue);
        int widest = head.Select(row => row.ToArray().Count(cell => cell.Length > 0)).DefaultIfEmpty().Max();
        Dictionary<string, bool> loneDays = [];
        for (int i = 0, tried = 0; i < head.Count && tried < TableLayout.DeepestHeader; i++)
        {
            tried += head[i].MayBeComment ? 0 : 1;
            string[] names = HeaderDetector.NamesIn(head[i]);
            int filled = names.Count(name => name.Length > 0);
            int score = filled > 1 || widest == 1 ? Score(names, options) : 0;
            score = HeadsGrid(head, i, loneDays) ? score + 1 : score;
            if ((score, filled).CompareTo((best.Score, best.Filled)) > 0)
            {
                best = (i, score, filled);
            }
        }

        return (best.Position, best.Score);
    }

    /// <summary>True where a first row without any known name is a header all the same.</summary>
    public static bool IsHeader(Row first, List<Row> data, ReadOptions options)
    {
        string[] names = first.ToArray();
        bool areByPosition = options.RecordColumns.Count > 0 && options.RecordColumns.All(choice =>
            choice.Name is { } name && (ColumnMap.NumberIn(name) is not null || TableLayout.IsDefaultName(name)));
        bool isOverValues = Enumerable.Range(0, names.Length).Any(column => names[column].Length > 0
            && data.Count(row => IsValue(row[column].ToString())) > data.Count / 2);
        return !Array.Exists(names, IsValue) && (!areByPosition || isOverValues);
    }

    /// <summary>True for the header again, in any letter case. In another order it is an error.</summary>
    public static bool Repeats(Row row, Row header, RowOrigin origin)
    {
        bool isInOrder = true;
        for (int cell = row.Extent - 1; cell >= 0; cell--)
        {
            if (!row[cell].Equals(header[cell], StringComparison.OrdinalIgnoreCase))
            {
                if (!Has(header, row[cell]) || !Has(row, header[cell]))
                {
                    return false;
                }

                isInOrder = false;
            }
        }

        return isInOrder ? true : throw origin.BadRow("MalformedFile", row.Number, "the header is repeated with its "
            + "columns in another order, as where different files were joined. Read each of them by itself.");
    }

    private static bool Has(Row row, ReadOnlySpan<char> text)
    {
        int cell = 0;
        while (cell < row.Extent && !row[cell].Equals(text, StringComparison.OrdinalIgnoreCase))
        {
            cell++;
        }

        return cell < row.Extent;
    }

    // The days over a grid look like values, but nothing like them stands below. Every row of a schedule asks that of
    // the same cells, which are slow to read, so the verdicts are kept.
    private static bool HeadsGrid(List<Row> head, int position, Dictionary<string, bool> loneDays)
    {
        string[] cells = head[position].ToArray();
        int[] values = [.. Enumerable.Range(0, cells.Length).Skip(1).Where(cell => IsValue(cells[cell]))];
        static bool IsDay(string cell) => IsValue(cell) && Grid.IsDay(cell, null);
        bool areNumbers = values.Length > 0 && cells[values[0]].Length <= 2;
        if (values.Length < (areNumbers ? 7 : 2) || !Array.TrueForAll(values, cell => IsDay(cells[cell])))
        {
            return false;
        }

        string[] others = [.. head.Where((_, i) => i != position)
            .SelectMany(row => values.Select(cell => row[cell].ToString())).Where(cell => cell.Length > 0)];
        int half = (others.Length + 1) / 2;
        return position + 1 < head.Count
            && others.Where(cell => (areNumbers || cell.Length > 2) && IsLoneDay(cell)).Take(half).Count() < half;

        bool IsLoneDay(string cell) => loneDays.TryGetValue(cell, out bool known) ? known
            : loneDays[cell] = IsDay(cell)
                && RangeReader.Read(cell, null)?.All(range => range.Start == range.End) != false;
    }

    // A number, time, address or mail address.
    private static bool IsValue(string cell) =>
        cell.IndexOf('@') > 0 || cell.Count(char.IsAsciiDigit) > cell.Count(char.IsLetter);
}
