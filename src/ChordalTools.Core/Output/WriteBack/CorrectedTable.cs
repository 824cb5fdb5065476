using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;
using ChordalTools.Model;

namespace ChordalTools.Output;

/// <summary>
/// The user's whole table with its times corrected: a row for each input row, also for those that the import left out.
/// </summary>
internal sealed class CorrectedTable : PlanTable
{
    private readonly Timeline _timeline;
    private readonly RowRewriter _rewriter;
    private readonly int _firstAdded;

    // Each row's vertices. One that the import left out has none, and its cells follow those of the vertices.
    private readonly List<(int Item, int[] Vertices, bool IsPart)> _rows = [];

    // A row without a date had that of the row above, which may no longer be the same.
    private readonly Dictionary<int, object?> _datesFromAbove = [];

    public CorrectedTable(Plan plan, ColumnReader columnsOf, Func<string, Zone?>? findZone, CancellationToken token)
        : base(plan, columnsOf, token, plan.Timeline!.Source!.LeftOutObjects)
    {
        _timeline = plan.Timeline;
        _rewriter = new(_timeline, OwnColumns, base.OwnCells, findZone);
        _firstAdded = OwnColumns.Count;
        if (!_rewriter.HasColumns)
        {
            bool areTaken = OwnColumns.Intersect(["Start", "End"], StringComparer.OrdinalIgnoreCase).Any();
            OwnColumns.AddRange(areTaken ? ["PlanStart", "PlanEnd"] : ["Start", "End"]);
        }

        object? above = null;
        foreach ((int item, int[] vertices) in InputRows())
        {
            token.ThrowIfCancellationRequested();
            if (_rewriter.DateColumn >= 0 && vertices.Length > 0
                && base.OwnCells(item)[_rewriter.DateColumn] is var date)
            {
                above = ValueWords.IsBlank(date) ? _datesFromAbove[_timeline.RowOf(item)] = above : date;
            }

            _rows.AddRange(Split(item, vertices));
        }
    }

    public override int Count => _rows.Count;

    /// <summary>Whether the plan has rows at other times than their cells show.</summary>
    public static bool Applies(Plan plan) => !plan.IsOfEdges && plan.Timeline?.Source?.WayBack is not null;

    /// <summary>The cells of a vertex's row, as if all its occurrences had moved like this one.</summary>
    public override object?[] OwnCells(int item) => CellsOf(item, [item], isPart: false);

    public override IEnumerable<(object?[] Cells, string Name)> OwnRows() =>
        _rows.Select(row => (CellsOf(row.Item, row.Vertices, row.IsPart), NameOf(row.Vertices)));

    public override IEnumerable<object?[]> Rows(CancellationToken token)
    {
        foreach ((int item, int[] vertices, bool isPart) in _rows)
        {
            token.ThrowIfCancellationRequested();
            object?[] cells = CellsOf(item, vertices, isPart);
            (cells[^4], cells[^3], cells[^1]) = (NameOf(vertices), nameof(PlanAction.Keep), "Left out by the import");
            if (vertices.Length > 0)
            {
                int v = vertices.FirstOrDefault(v => Plan.ActionOf(v) != PlanAction.Keep, item);
                (cells[^3], cells[^1]) = (Plan.ActionOf(v).ToString(), Plan.ReasonOf(v));
                cells[^2] = vertices.Length == 1 ? Plan.GroupOf(v)
                    : vertices.Select(Plan.GroupOf).OfType<object>().Distinct()
                        .ToArray() is [_, ..] groups ? string.Join(Plan.GroupSeparator, groups)
                    : null;
            }

            yield return cells;
        }
    }

    /// <summary>Each row that has moved, as it was read and as it is now.</summary>
    public IEnumerable<(object?[] Before, object?[] After)> Changes() =>
        _rows.Where(row => Array.Exists(row.Vertices, _rewriter.HasMoved))
        .Select(row => (base.OwnCells(row.Item), CellsOf(row.Item, row.Vertices, row.IsPart)));

    // The occurrences of a calendar's series are rows of their own.
    private IEnumerable<(int Item, int[] Vertices)> InputRows() =>
        Enumerable.Range(0, Plan.Count).GroupBy(_timeline.RowOf)
        .SelectMany(row => row.GroupBy(v => Plan.InputObjects?[v] ?? row, ReferenceEqualityComparer.Instance),
            (row, vertices) => (Row: row.Key, Item: vertices.First(), Vertices: vertices.ToArray()))
        .Concat((_timeline.Source!.LeftOutObjects is null ? [] : _timeline.Source.LeftOutRows ?? [])
            .Select((row, i) => (Row: row, Item: Plan.Count + i, Vertices: Array.Empty<int>())))
        .OrderBy(row => row.Row).Select(row => (row.Item, row.Vertices));

    // Occurrences that have moved apart need rows of their own.
    private IEnumerable<(int, int[], bool)> Split(int item, int[] vertices)
    {
        if (vertices.Length > 1 && !_rewriter.HasColumns)
        {
            return vertices.Select(v => (v, new[] { v }, false));
        }

        object?[] cells = Array.Exists(vertices, _rewriter.HasMoved) || vertices.Length > 1 ? base.OwnCells(item) : [];
        int[][] parts = cells.Length > 0 && _rewriter.ListsDays(cells)
            ? [.. vertices.GroupBy(v => (_rewriter.ShiftOf(v), Plan.IsIn[v])).Select(part => part.ToArray())]
            : [vertices];
        return cells.Length == 0 || Array.TrueForAll(parts, part => _rewriter.CanWrite(cells, part))
            ? parts.Select(part => (part.FirstOrDefault(item), part, parts.Length > 1))
            : throw OutputErrors.SeriesMovedApart(Plan.Graph, NameOf(vertices));
    }

    private string NameOf(int[] vertices) =>
        vertices is [var first, ..] ? (vertices.Length > 1 ? _timeline.Source!.RowNames?[first] : null)
            ?? Plan.NameOf(first) : "";

    private object?[] CellsOf(int item, int[] vertices, bool isPart)
    {
        object?[] cells = base.OwnCells(item);
        if (vertices.Length == 0)
        {
            return cells;
        }

        if (_datesFromAbove.TryGetValue(_timeline.RowOf(item), out object? date))
        {
            cells[_rewriter.DateColumn] = date;
        }

        if (isPart)
        {
            _rewriter.NarrowDays(cells, vertices);
        }

        if (_rewriter.HasColumns)
        {
            _rewriter.Rewrite(cells, vertices);
        }
        else
        {
            Interval interval = _timeline.IntervalOf(item);
            cells[_firstAdded] = _timeline.TextAt(item, interval.Start);
            cells[_firstAdded + 1] = interval.End is { } end ? _timeline.TextAt(item, end) : "inf";
        }

        return cells;
    }
}
