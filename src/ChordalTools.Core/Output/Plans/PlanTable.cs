using System.Globalization;
using ChordalTools.Graphs;
using ChordalTools.Model;

namespace ChordalTools.Output;

/// <summary>A plan as flat rows: every column that any of the user's rows has, then the four of the plan.</summary>
internal class PlanTable : FlatTable
{
    private readonly OrderedNames _own;
    private readonly MergedRows? _merged;
    private readonly (int[] Places, object?[]? Values)[] _rows;
    private readonly object?[]? _furtherRows;

    /// <summary>
    /// Reads the user's objects now, on the caller's thread, through <paramref name="columnsOf"/>, which must give
    /// plain values. The rows of a file are read when they are asked for. Further rows count as items after the plan's.
    /// </summary>
    public PlanTable(Plan plan, ColumnReader columnsOf, CancellationToken token, object?[]? furtherRows = null)
    {
        (Plan, _furtherRows) = (plan, furtherRows);
        _merged = plan.IsOfEdges ? null : plan.Graph.VertexTable.Merged;
        _own = new([.. Plan.Columns, .. _merged?.DifferingInAll() ?? []]);
        _rows = new (int[], object?[]?)[plan.Count + (furtherRows?.Length ?? 0)];
        for (int item = 0; item < _rows.Length; item++)
        {
            token.ThrowIfCancellationRequested();
            (string[] names, object?[]? values) = InputObjectOf(item) switch
            {
                StoredRow { IsUnseen: true } stored => (stored.Names, (object?[]?)null),
                { } own when columnsOf(own) is { Names.Length: > 0 } columns => columns,
                _ => plan.StandInFor(item),
            };
            _rows[item] = (_own.PlacesOf(names), values);
        }

        if (_merged is not null)
        {
            bool isTaken = _own.Names.Contains(MergedRows.CountColumn, StringComparer.OrdinalIgnoreCase);
            _own.Names.Add(isTaken ? $"Plan{MergedRows.CountColumn}" : MergedRows.CountColumn);
        }
    }

    public Plan Plan { get; }

    public override string[] Columns => field ??= [.. _own.Names, .. Plan.Columns];

    public override int OwnColumnCount => _own.Names.Count;

    public override int Count => Plan.Count;

    /// <summary>More may be added until <see cref="Columns"/> is first read.</summary>
    protected List<string> OwnColumns => _own.Names;

    /// <summary>A cell as text that is the same in every culture, and that the imports read back.</summary>
    public static string TextOf(object? cell) => cell switch
    {
        null => "",
        string text => text,
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture)
            + (time.Kind == DateTimeKind.Utc ? "Z" : ""),
        DateTimeOffset time => time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFFzzz", CultureInfo.InvariantCulture),
        DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
        TimeOnly time => time.ToTimeSpan().ToString(),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>The user's own cells of one row, followed by empty room for the plan's.</summary>
    public virtual object?[] OwnCells(int item)
    {
        object?[] cells = new object?[OwnColumnCount + Plan.Columns.Length];
        (int[] places, object?[]? values) = _rows[item];
        values ??= ((StoredRow)InputObjectOf(item)!).Values;
        for (int i = 0; i < places.Length; i++)
        {
            if (places[i] >= 0 && _merged?.Differs(item, OwnColumns[places[i]]) != true)
            {
                cells[places[i]] = values[i] is string[] list ? string.Join("; ", list) : values[i];
            }
        }

        if (_merged is not null)
        {
            cells[OwnColumnCount - 1] = _merged.Counts[item];
        }

        return cells;
    }

    /// <summary>The cell that the item's name was made from, as "backup (2)" is from "backup"; or null.</summary>
    public string? OwnNameOf(int item, object?[] cells)
    {
        string name = Plan.NameOf(item);
        return cells.Select(TextOf).Where(own => own.Length > 0 && name.StartsWith(own, StringComparison.Ordinal)
            && name.AsSpan(own.Length) is [] or [' ', '(', .., ')']).MaxBy(own => own.Length);
    }

    /// <summary>What to call the item beside its day: its role in a rota, or its name without a number.</summary>
    public string TitleOf(int item, object?[] cells)
    {
        string name = Plan.NameOf(item);
        int role = Plan.ActionOf(item) == PlanAction.Assign ? Array.IndexOf(Columns, "Role") : -1;
        return role >= 0 && TextOf(cells[role]) is [_, ..] text && name.Contains(text, StringComparison.Ordinal) ? text
            : OwnNameOf(item, cells) is { } own && int.TryParse(name.AsSpan(own.Length).Trim(" ()"), out _) ? own
            : name;
    }

    public override IEnumerable<(object?[] Cells, string Name)> OwnRows() =>
        Enumerable.Range(0, Count).Select(item => (OwnCells(item), Plan.NameOf(item)));

    public override IEnumerable<object?[]> Rows(CancellationToken token)
    {
        for (int item = 0; item < _rows.Length; item++)
        {
            token.ThrowIfCancellationRequested();
            object?[] cells = OwnCells(item);
            (cells[^4], cells[^3]) = (Plan.NameOf(item), Plan.ActionOf(item).ToString());
            (cells[^2], cells[^1]) = (Plan.GroupOf(item), Plan.ReasonOf(item));
            yield return cells;
        }
    }

    private object? InputObjectOf(int item) =>
        item < Plan.Count ? Plan.InputObjects?[item] : _furtherRows![item - Plan.Count];
}
