using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Output;

namespace ChordalTools;

/// <summary>A stretch of time in one group, and the rows that run in it.</summary>
public sealed class IntervalLoad : IFlatRow
{
    internal static readonly string[] Columns =
        [nameof(Start), nameof(End), nameof(Group), nameof(Count), nameof(Load), nameof(Names)];

    private readonly GroupLoad _group;
    private readonly StepRun _run;
    private readonly int _step;

    internal IntervalLoad(GroupLoad group, StepRun run, int step) => (_group, _run, _step) = (group, run, step);

    /// <summary>The start: a date, a time, a number or an address, like those of the rows.</summary>
    public object Start => Timeline.ShownAt(Place.StartRow, Place.Interval.Start);

    /// <summary>The end, which is included if those of the rows are. Null if the stretch never ends.</summary>
    public object? End => Place is ({ End: { } end }, _, var row) ? Timeline.ShownAt(row, end) : null;

    /// <summary>The -GroupBy value or the resource; null where the graph has neither.</summary>
    public string? Group => _group.Name;

    /// <summary>How many rows run at once. Where that varies within the stretch, it is the worst number.</summary>
    public int Count => (int)_group.Counts[_step];

    /// <summary>What the -Load column sums to at the same moment; without that parameter, the count.</summary>
    public decimal Load => _group.Demands?.ToDecimal(_group.Loads[_step]) ?? Count;

    /// <summary>The rows that run at some moment of the stretch, in input order.</summary>
    public IReadOnlyList<string> Names => LazyList.Of(Array.ConvertAll(Rows, _group.Graph.VertexTable.NameOf));

    internal int[] Rows => _group.Curve.RowsIn(_run);

    /// <summary>The rows that run at the worst moment.</summary>
    internal int[] WorstRows => _group.Curve.RowsIn(new(_step, _step + 1));

    IEnumerable<(string, object?)> IFlatRow.Cells =>
        Columns.Zip<string, object?>([Start, End, Group, Count, Load, string.Join("; ", Names)]);

    private Timeline Timeline => _group.Graph.Timeline!;

    private (Interval Interval, int StartRow, int EndRow) Place => Timeline.Locate(_group.Curve, _run);

    /// <inheritdoc/>
    public override string ToString() =>
        (Group is [_, ..] ? $"{Group}, " : "") + Timeline.Describe(_group.Curve, _run);
}
