using ChordalTools.Execution;
using ChordalTools.Model;

namespace ChordalTools.Input.Tables;

/// <summary>
/// The rows of data in a file of any table format, under the names of their columns. Rows that fail -Where are
/// dropped here, so that nothing else sees them.
/// </summary>
internal abstract class Records(WorkContext context, Func<object, bool>? where = null)
{
    private const int SampleSize = 200;

    private readonly Queue<(Row Row, StoredRow? Stored)> _ahead = new();
    private readonly List<int[]> _pooled = [];
    private ChordalToolsException? _faultAhead;
    private List<Row>? _sample;

    /// <summary>A distinct name for each column. A nested value has one such as start.dateTime.</summary>
    public abstract string[] Names { get; }

    /// <summary>The name for a graph of these rows.</summary>
    public abstract string GraphName { get; }

    public abstract RowOrigin Origin { get; }

    /// <summary>The first rows, without calculated cells, for choosing columns by what they hold.</summary>
    public IReadOnlyList<Row> Sample => _sample ??= ReadAhead();

    /// <summary>True once -Where has dropped a row.</summary>
    public bool HasDroppedRows { get; private set; }

    /// <summary>The headings as written, in which one may repeat.</summary>
    protected virtual string[] Headings => Names;

    /// <summary>What to add to each row, after its own cells.</summary>
    protected List<Action<object, Row>> Calculations { get; } = [];

    /// <summary>The kinds of cell that the script blocks of columns get as values. The rest is text.</summary>
    protected CellKind[] TypedKinds { get; set; } = [CellKind.Boolean];

    /// <summary>In a plan that we exported, what stands between the items of a list; otherwise null.</summary>
    private string[]? ListSeparators { get; set; }

    /// <summary>The cell of each row that has the chosen column. Ask before the first row is read.</summary>
    public int Find(ColumnChoice choice, string parameter)
    {
        TypedKinds = choice.ExpectsFalseAsText ? [] : TypedKinds;
        int cell = choice.FindIn(Names, Calculations, parameter, Origin);
        if (parameter is "Key" or "Resource")
        {
            ReadAsList(choice, cell);
        }

        return cell;
    }

    /// <summary>
    /// The cell under the first of these names that the table has, however it is spelt; otherwise -1.
    /// </summary>
    public int FindUsual(params string[] usualNames) => ColumnNames.FindFirst(Names, usualNames);

    /// <summary>Tells -Verbose which column was taken for a purpose, if any was, and returns its cell.</summary>
    public int Report(string purpose, int cell)
    {
        if (cell >= 0)
        {
            context.Verbose($"{purpose}: {(cell < Names.Length ? $"column '{Names[cell]}'" : "the script block")}.");
        }

        return cell;
    }

    /// <summary>The next row, valid until the next call, or null at the end. Keep only what is stored.</summary>
    public Row? Read(out StoredRow? stored)
    {
        Row? row;
        _sample ??= ReadAhead();
        if (_ahead.Count > 0)
        {
            (row, stored) = _ahead.Dequeue();
        }
        else
        {
            row = _faultAhead is null ? ReadKept(out stored) : throw _faultAhead;
        }

        if (row is not null && Calculations.Count + _pooled.Count > 0)
        {
            Calculate(row, stored!);
        }

        return row;
    }

    /// <summary>The next row of the file, valid until the next call, or null at the end.</summary>
    protected abstract Row? ReadNext(out StoredRow? stored);

    /// <summary>
    /// Makes the cell a list of the values under all headings like its own, as issue trackers export a list. In one of
    /// our own plans, it also takes apart the lists that the export joined.
    /// </summary>
    protected void ReadAsList(ColumnChoice choice, int cell)
    {
        string heading = ColumnMap.NumberIn(choice.Name) is null ? Headings.ElementAtOrDefault(cell) ?? "" : "";
        int[] alike = [.. Enumerable.Range(0, heading.Length > 0 ? Headings.Length : 0)
            .Where(other => Headings[other].Equals(heading, StringComparison.OrdinalIgnoreCase))];
        int[] cells = alike is [var first, ..] && first == cell ? alike : [cell];
        ListSeparators = Plan.Columns.All(Names.Contains) ? [Plan.GroupSeparator] : null;
        if (cell < Names.Length && (cells.Length > 1 || ListSeparators is not null)
            && !_pooled.Exists(known => known[0] == cell))
        {
            _pooled.Add(cells);
        }
    }

    // A fault in a row waits for its turn, so that a wrong choice of columns is reported first.
    private List<Row> ReadAhead()
    {
        try
        {
            while (_ahead.Count < SampleSize && ReadKept(out StoredRow? stored) is { } row)
            {
                _ahead.Enqueue((row.Copy(), stored));
            }
        }
        catch (ChordalToolsException fault) when (_ahead.Count > 0)
        {
            _faultAhead = fault;
        }

        return [.. _ahead.Select(entry => entry.Row.Copy())];
    }

    private Row? ReadKept(out StoredRow? stored)
    {
        Row? row;
        while ((row = ReadNext(out stored)) is not null && where is not null && !Passes(row.Number, stored!))
        {
            HasDroppedRows = true;
        }

        return row;
    }

    private bool Passes(long number, StoredRow stored)
    {
        context.Token.ThrowIfCancellationRequested();
        try
        {
            return where!(stored.MakeObject(CellKind.Boolean, CellKind.Number));
        }
        catch (ChordalToolsException error)
        {
            throw Origin.At(number, error);
        }
    }

    private void Calculate(Row row, StoredRow stored)
    {
        context.Token.ThrowIfCancellationRequested();
        row.Resize(Names.Length);
        _pooled.ForEach(cells => row.Pool(cells, ListSeparators));
        if (Calculations.Count == 0)
        {
            return;
        }

        object item = stored.MakeObject(TypedKinds);
        try
        {
            Calculations.ForEach(calculate => calculate(item, row));
        }
        catch (ChordalToolsException error)
        {
            throw Origin.At(row.Number, error);
        }
    }
}
