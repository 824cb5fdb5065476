using ChordalTools.Execution;
using ChordalTools.Input;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>
/// Where a table's data starts, what its columns are called and which plays which role, all judged from its first rows.
/// </summary>
internal sealed class TableLayout
{
    /// <summary>How many rows of titles and notes may stand above a header.</summary>
    public const int DeepestHeader = 30;

    private const string DefaultName = "Column";

    private readonly GraphSource _source;
    private readonly RowSource _rows;
    private readonly bool _forEdges;

    public TableLayout(List<Row> head, RowSource rows, GraphSource source)
    {
        ReadOptions options = source.Options;
        bool forEdges = options.Table == TableKind.Edges, forRecords = options.Table == TableKind.Records;
        (_source, _rows, _forEdges) = (source, rows, forEdges);
        if (rows is DataRows)
        {
            (HasNames, Names) = (true, MakeDistinct(rows.ImpliedNames!));
            Map = forEdges ? ColumnMap.ForEdges(Names, options.Columns, rows.Origin, source.Context) : new();
            return;
        }

        int named = options.Header is not null ? -1
            : forRecords ? RecordHeader.Find(head, options).Position
            : HeaderDetector.FindNamed(head, options, forEdges);
        int first = named >= 0 ? named : FindFirstRow(head);
        List<Row> below = [.. head.Skip(first + 1).Where(row => !IsComment(row, head[first].Count))];
        bool hasHeader = named >= 0 || (options.Header is null && first < head.Count
            && (IsUnderlined(head[first], below) || (forRecords
                ? RecordHeader.IsHeader(head[first], below, options)
                : HeaderDetector.IsHeader(head[first], below, options, forEdges))));
        Header = hasHeader ? head[first] : null;
        FirstDataRow = hasHeader ? first + 1 : first;
        ReportSkipped(head, first);

        string[]? names = Header is not null
            ? HeaderDetector.NamesIn(Header)
            : options.Header is { Length: > 0 } ? options.Header : rows.ImpliedNames;
        Headings = names ?? [];
        if (forRecords)
        {
            int width = head.Skip(first).Max(row => (int?)row.Count) ?? 0;
            (HasNames, Names, Map) =
                (names is not null, MakeDistinct(names ?? [.. Enumerable.Repeat("", width)]), new());
        }
        else if (names is not null)
        {
            HasNames = true;
            Names = MakeDistinct(names);
            Map = forEdges
                ? ColumnMap.ForEdges(names, options.Columns, rows.Origin, source.Context)
                : MapVertices(names, Names);
        }
        else
        {
            (Names, Map) = MapByPosition([.. head.Skip(first).Take(1), .. below]);
        }
    }

    public Row? Header { get; }

    public bool HasNames { get; }

    /// <summary>The position among the first rows at which the data starts.</summary>
    public int FirstDataRow { get; }

    /// <summary>A distinct name for each column.</summary>
    public string[] Names { get; }

    /// <summary>The names as the header has them, which may repeat or be empty.</summary>
    public string[] Headings { get; } = [];

    public ColumnMap Map { get; }

    public static bool IsDefaultName(string name) =>
        name.StartsWith(DefaultName, StringComparison.OrdinalIgnoreCase)
            && ColumnMap.NumberIn(name[DefaultName.Length..]) is not null;

    // Above the data, a marked row is a comment unless it is as wide as the table and the mark is part of a name.
    private static bool IsComment(Row row, int width) =>
        row.MayBeComment && (row.Count != width || row[0] is [_] or [_, ' ', ..] || row[0].StartsWith("#TYPE "));

    private static int UsualCount(IEnumerable<Row> rows, Func<Row, int> count) =>
        rows.GroupBy(count).MaxBy(same => (same.Count(), same.Key))?.Key ?? 0;

    private static string[] MakeDistinct(string[] names)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        string[] distinct = new string[names.Length];
        for (int column = 0; column < names.Length; column++)
        {
            distinct[column] = names[column].Length > 0 ? names[column] : $"{DefaultName}{column + 1}";
            while (!taken.Add(distinct[column]))
            {
                distinct[column] += $"_{column + 1}";
            }
        }

        return distinct;
    }

    private bool IsUnderlined(Row row, List<Row> below) =>
        row.Number == _rows.UnderlinedRow && !row.ToArray().Any(cell => WeightColumn.IsNumeric(cell))
            && !HeaderDetector.Recurs(row, below);

    // A title is a lone cell above wider rows. With a separator after it and no gap below, it could be a vertex without
    // edges.
    private int FindFirstRow(List<Row> head)
    {
        int width = UsualCount(head.Where(row => !row.MayBeComment || row.Count > 1), row => row.Count), first = 0;
        bool IsTitle(int i) => head[i].Extent == 1 && width > 1 && _source.Options.Table != TableKind.Vertices
            && _rows is not EdgeListRows && i + 1 < head.Count
            && (head[i].Count == 1 || head[i + 1].Number > head[i].Number + 1
                || (!_forEdges && _source.Options.Header is null));
        while (first < head.Count && (IsComment(head[first], width) || IsTitle(first)))
        {
            first++;
        }

        return first;
    }

    private void ReportSkipped(List<Row> head, int first)
    {
        if (first < head.Count && head.Take(first).FirstOrDefault(row => !row.MayBeComment) is { } skipped)
        {
            string message = $"{_rows.Origin.PlaceOf(skipped.Number)}: "
                + $"{Excerpt.Of(string.Join(' ', skipped.ToArray()).Trim())} was skipped as a title; "
                + $"the table starts at {head[first].Number}.";
            bool couldBeData =
                Header is null || head.Take(first).Any(row => !row.MayBeComment && row.Extent >= Header.Extent);
            (couldBeData ? _source.Context.Warn : (Action<string>)_source.Context.Verbose)(message);
        }
    }

    private ColumnMap MapVertices(string[] names, string[] shown)
    {
        ColumnMap map = ColumnMap.ForVertices(names, _source.Options.Columns, _rows.Origin);
        map.Offer(ColumnRole.VertexName, Array.FindIndex(names, name => name.Length > 0));
        return map[ColumnRole.VertexName] != ColumnMap.None
            ? map
            : throw _rows.Origin.ColumnNotFound("Name or Id", shown, "Choose one with -VertexName.");
    }

    private (string[] Names, ColumnMap Map) MapByPosition(List<Row> data)
    {
        // A table in a sheet need not start in the first column. A weight may follow the names in any row.
        int left = _rows is SheetRows && data.Count > 0
            ? data.Min(row => Array.FindIndex(row.ToArray(), cell => cell.Length > 0))
            : 0;
        int weight = left + (_forEdges ? 2 : 1),
            chosen = _source.Options.Columns.Values.Max(choice => ColumnMap.NumberIn(choice.Name)) ?? 0;
        int width = Math.Max(
            weight + 1,
            Math.Max(UsualCount(data, row => row.Count), Math.Min(chosen, data.Max(row => (int?)row.Count) ?? 0)));
        string[] names = MakeDistinct([.. Enumerable.Repeat("", width)]);
        ColumnMap map = ColumnMap.Chosen(names, _source.Options.Columns, _forEdges, _rows.Origin);
        ColumnRole[] nameRoles = _forEdges ? [ColumnRole.From, ColumnRole.To] : [ColumnRole.VertexName];
        bool areChosen = nameRoles.Any(role => map[role] != ColumnMap.None);
        foreach (ColumnRole role in nameRoles)
        {
            map.Offer(role, Enumerable.Range(left, width - left).FirstOrDefault(column => !map.Uses(column), width));
        }

        if (areChosen)
        {
            return (names, map);
        }

        bool isText = data.Count > 1
            && data.TrueForAll(row => row.Count > weight && !WeightColumn.IsNumeric(row[weight]))
            && data.Exists(row => !row[weight].IsEmpty);
        if (!isText)
        {
            map.Offer(_forEdges ? ColumnRole.EdgeWeight : ColumnRole.VertexWeight, weight);
        }

        if (_forEdges)
        {
            ReportUnused(data, map, names, isText && !map.Uses(weight) && data[0].Extent > weight + 1);
        }

        return (names, map);
    }

    private void ReportUnused(List<Row> data, ColumnMap map, string[] names, bool isAnyonesGuess)
    {
        if (isAnyonesGuess)
        {
            throw _rows.Origin.ColumnNotFound("pair such as From and To in its first row", data[0].ToArray(),
                "Choose the ends of an edge with -From and -To, by name or, where there is no header, by number: "
                + "-From 1 -To 2.");
        }

        // Further numbers in an edge list are time stamps by convention. Anything else may show that names were split
        // wrongly.
        int unused = Enumerable.Range(0, names.Length).FirstOrDefault(
            column => !map.Uses(column)
                && data.Exists(
                    row => !row[column].IsEmpty && !(_rows is EdgeListRows && WeightColumn.IsNumeric(row[column]))),
            ColumnMap.None);
        if (unused != ColumnMap.None)
        {
            _source.Context.Warn(
                $"{_rows.Origin.Title} has no header that names its columns, so the first two are the ends of each "
                + "edge and column "
                    + $"{Wording.Number(unused + 1)} is not used. "
                    + "Choose columns by name or number with -From, -To, -EdgeWeight and "
                    + $"-Color.{_rows.Origin.QuotingAdvice}");
        }
    }
}
