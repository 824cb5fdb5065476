using ChordalTools.Execution;
using ChordalTools.Input;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>
/// The data rows of a table in any table format, checked against its layout.
/// </summary>
internal sealed class Table : Records
{
    /// <summary>How many rows the layout is judged from.</summary>
    public const int HeadRows = 200;

    private const int MaxCommentRows = 10_000;
    private const int MaxNoteRows = 10;
    private const int RowsThatSetAPattern = 3;

    private readonly GraphSource _source;
    private readonly RowSource _rows;
    private readonly List<Row> _head;
    private readonly Row _row = new();
    private readonly RowStore? _store;
    private readonly TableKind _kind;
    private readonly int _width;
    private readonly int _neededCells;
    private int _next;
    private (long Number, long Step) _last;
    private long _rowsRead;
    private bool _hasWarnedOfComment;
    private int _fewestCells = int.MaxValue;

    public Table(GraphSource source, RowSource rows, List<Row>? head = null)
        : base(source.Context, source.Options.Where)
    {
        (_source, _rows, _kind, _head) = (source, rows, source.Options.Table, head ?? ReadHead(rows));
        Layout = new(_head, rows, source);
        Names = Array.ConvertAll(Layout.Names, CellText.ShowName);
        Calculations.AddRange(Layout.Map.Calculations);
        _next = Layout.FirstDataRow;
        _width = Layout.Names.Length;

        // A sheet leaves out empty cells, but a line of text that stops before a name has lost something.
        ColumnMap map = Layout.Map;
        int lastName = new[] { map[ColumnRole.From], map[ColumnRole.To], map[ColumnRole.VertexName] }.Max(
            column => column < _width ? column : 0);
        _neededCells = rows is SheetRows or DataRows ? 0 : lastName + 1;

        // The rows of a bare edge list hold nothing that the edges do not show.
        bool runsScripts = map.Calculations.Count > 0 || source.Options.Where is not null;
        bool isBare = _kind == TableKind.Edges && !runsScripts && (rows is DataRows
            ? _width == 2
            : rows is EdgeListRows && Layout.Header is null && source.Options.Header is null);
        _store = isBare ? null : new(Layout.Names, source.Options.MakeRowObject, source.Path);
        TypedKinds = source.Options.Columns.Values.Any(choice => choice.ExpectsFalseAsText) ? [] : TypedKinds;
        if (_kind == TableKind.Edges && source.Options.Columns.GetValueOrDefault(ColumnRole.To) is { } to)
        {
            ReadAsList(to, map[ColumnRole.To]);
        }
    }

    public TableLayout Layout { get; }

    public override string[] Names { get; }

    public override string GraphName => _source.DefaultName;

    public override RowOrigin Origin => _rows.Origin;

    public bool IsEdgeList => _rows is EdgeListRows;

    /// <summary>True where the file has no row at all, not even a header.</summary>
    public bool IsBlank => Layout.Header is null && _rows is not DataRows && Layout.FirstDataRow == _head.Count;

    /// <summary>True where an empty line sets the first row of data apart from the rest.</summary>
    public bool HasGapAfterFirstRow =>
        _head.Skip(Layout.FirstDataRow).Take(2).ToArray() is [var first, var second]
            && second.Number > first.Number + 1;

    protected override string[] Headings => Layout.Headings;

    public static RowSource OpenRows(GraphSource source, GraphFormat format) => format switch
    {
        GraphFormat.Xlsx => SheetRows.Open(source),
        GraphFormat.AdjacencyMatrix when FormatDetector.IsWorkbook(source) => SheetRows.Open(source),
        GraphFormat.AdjacencyMatrix when BracketRows.Opens(source.Head) => new BracketRows(source),
        GraphFormat.Json or GraphFormat.Yaml => DataRows.Open(source, format),
        _ => OpenText(source, format),
    };

    public static bool IsSpreadsheetError(ReadOnlySpan<char> text) =>
        text is "#N/A" or "#REF!" or "#NAME?" or "#VALUE!" or "#DIV/0!" or "#NUM!" or "#NULL!";

    /// <summary>Copies of the first rows, from which the layout is judged.</summary>
    public static List<Row> ReadHead(RowSource rows)
    {
        List<Row> head = [];
        var row = new Row();
        for (int counted = 0;
            counted < HeadRows && head.Count < MaxCommentRows && rows.Read(row);
            counted += row.MayBeComment ? 0 : 1)
        {
            head.Add(row.Copy());
        }

        return head;
    }

    protected override Row? ReadNext(out StoredRow? stored)
    {
        stored = null;
        while ((_next < _head.Count ? _head[_next++] : _rows.Read(_row) ? _row : null) is { } row)
        {
            if ((row.MayBeComment && IsComment(row)) || IsLeftOut(row))
            {
                continue;
            }

            if (row.Extent == 1 && SkipsAsNotes(ref row))
            {
                continue;
            }

            _last = (row.Number, row.Number - _last.Number);
            if (row.Extent > _width || row.Count < _neededCells || row.IsUnterminated)
            {
                CheckShape(row);
            }

            if (row[Layout.Map[_kind == TableKind.Edges ? ColumnRole.From : ColumnRole.VertexName]] is ['#', ..]
                || row[Layout.Map[ColumnRole.To]] is ['#', ..])
            {
                CheckForFailedFormula(row);
            }

            _rowsRead++;
            _fewestCells = Math.Min(_fewestCells, row.Count);
            stored = _store?.Add(row);
            return row;
        }

        return null;
    }

    private static RowSource OpenText(GraphSource source, GraphFormat format)
    {
        if (MarkdownRows.Fits(source))
        {
            return new MarkdownRows(source);
        }

        if (source.Options is { Table: TableKind.Records, Delimiter: null }
            && (AlignedRows.TryOpen(source) ?? (RowSource?)PropertyBlocks.TryOpen(source)) is { } printed)
        {
            return printed;
        }

        FormatDetector.CheckIsText(source);
        char? delimiter = format == GraphFormat.EdgeList && source.Options.Delimiter is null ? null
            : source.Options.Format == GraphFormat.Tsv ? source.Options.Delimiter ?? '\t'
            : DelimiterDetector.Find(source, isTable: true);

        // Without any separator, an edge table is an edge list, and a vertex table is mostly a list of names that may
        // have spaces.
        delimiter ??= source.Options.Table == TableKind.Edges || source.Options.Delimiter == ' '
            || DelimiterDetector.HasSpacedValues(source) ? null : ',';
        return delimiter is { } found ? new DelimitedRows(source, source.OpenText(), found) : new EdgeListRows(source);
    }

    // A name may start with # as well, so a row is a comment only if it does not fit the table or the mark stands
    // alone.
    private bool IsComment(Row row)
    {
        bool fits = row.Count >= Math.Max(2, _neededCells) && row.Extent <= _width, isMarked = row[0] is ['#', ' ', ..];
        if (fits && isMarked && _rows is not SheetRows && !_hasWarnedOfComment)
        {
            _hasWarnedOfComment = true;
            _source.Context.Warn($"{Origin.PlaceOf(row.Number)} was skipped as a comment. "
                + $"If {Excerpt.Of(row[0])} is a name, put double quotes around it.");
        }

        return isMarked || (!fits && _width > 1 && (_neededCells > 1 || _kind == TableKind.Records));
    }

    private bool IsHeader(Row row) => Layout.Header is { Extent: > 1 } header && row.Extent == header.Extent
        && (_kind == TableKind.Records
            ? RecordHeader.Repeats(row, header, Origin)
            : row[0].SequenceEqual(header[0]) && row[1].SequenceEqual(header[1])
                && row.ToArray().SequenceEqual(header.ToArray()));

    private bool IsTotal(Row row) =>
        _kind == TableKind.Records && _rows is not DataRows && TotalRow.Fits(row, Layout.Header?.Extent ?? _width);

    private bool IsLeftOut(Row row)
    {
        if (IsHeader(row))
        {
            _source.Context.Warn(
                $"{Origin.Title} repeats its header further down, as joined files do. Those rows were left out.");
            return true;
        }

        if (IsTotal(row))
        {
            TotalRow.Warn(Origin, row.Number, _source.Context);
            return true;
        }

        return false;
    }

    // Notes are a few lone cells of text: at the very end, where an empty line sets them apart from the records, or
    // before a repeated header, where they are the title of the next page.
    private bool SkipsAsNotes(ref Row row)
    {
        if (_kind != TableKind.Records || _width == 1 || _rows is DataRows || _rowsRead == 0)
        {
            return false;
        }

        bool isApart = row.Number - _last.Number > (_rowsRead > 1 ? _last.Step : 1);
        bool mayBeTitle = Layout.FirstDataRow > 1 && (isApart || row[0].SequenceEqual(_head[0][0]));
        if (!mayBeTitle && !(isApart && row[0].ContainsAny(' ', ':')))
        {
            return false;
        }

        row = row.Copy();
        while (_head.Count - _next < MaxNoteRows && _rows.Read(_row))
        {
            _head.Add(_row.Copy());
        }

        int notes = _head.Skip(_next).Take(MaxNoteRows).TakeWhile(later => later.Extent == 1).Count();
        bool isLast = _next + notes == _head.Count;
        if (notes == MaxNoteRows
            || (isLast ? !isApart || !row[0].ContainsAny(' ', ':') : !IsHeader(_head[_next + notes])))
        {
            return false;
        }

        _source.Context.Warn($"{Origin.PlaceOf(row.Number)}: {Excerpt.Of(row[0])} was skipped as a "
            + (isLast ? "note under the table" : "title") + (notes > 0 ? ", with the lines after it." : "."));
        _next += notes;
        return true;
    }

    private void CheckShape(Row row)
    {
        string? cause = row.Extent > _width && _rows is not SheetRows
            ? $"the row has {row.Extent} values, "
                + $"but the table has {Layout.Header?.Count ?? Math.Min(_fewestCells, _width)} "
                + $"columns.{Origin.QuotingAdvice}"
            : row.Count < _neededCells
            ? $"the row has only {Wording.Count(row.Count, "value")}, starting with {Excerpt.Of(row[0])}, but needs "
                + $"{_neededCells}. "
                + "Complete or remove it."
            : row.IsUnterminated && row.Count < _fewestCells && _rowsRead >= RowsThatSetAPattern
            ? "the file ends in the middle of this row. It seems to be cut off; if it is not, end the line."
            : null;
        if (cause is not null)
        {
            throw Origin.BadRow("MalformedFile", row.Number, cause);
        }
    }

    // Taken as a name, #N/A would join everything whose look-up failed.
    private void CheckForFailedFormula(Row row)
    {
        foreach (ColumnRole role in new[] { ColumnRole.From, ColumnRole.To, ColumnRole.VertexName })
        {
            if (_rows is not DataRows && IsSpreadsheetError(row[Layout.Map[role]]))
            {
                throw Origin.BadRow(
                    "MalformedFile",
                    row.Number,
                    $"a name is the spreadsheet error {row[Layout.Map[role]]}. Mend its formula, "
                        + "or remove the row.");
            }
        }
    }
}
