using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Exact on any tree decomposition, by dynamic programming. A state is the number chosen from each class of twins in a
/// node, so a node of w vertices has at most 2^w states, and the whole takes O(2^w n k). With weights, or on a
/// triangulation, each vertex is its own class.
/// </summary>
internal sealed class CliqueTreeProgramme : ForestProgramme
{
    /// <summary>
    /// The cells between two readings of the clock, each of which costs as much as a few dozen cells.
    /// </summary>
    private const int CellsPerCheck = 100_000;

    /// <summary>
    /// The nanoseconds of setting up a node, of stepping to a state, and of looking up a child's row.
    /// </summary>
    private const double NodeWork = 500, StateWork = 30, ChildWork = 10;

    /// <summary>A node with more states would take hours by itself.</summary>
    private const double MaxStates = 1e12;

    private static readonly long[] s_nothing = [0];

    private readonly TwinClasses _twins;
    private readonly WeightedGraph? _weights;
    private readonly Gains _gains;
    private readonly double[] _rows;
    private readonly long[][] _scratch;

    /// <summary>Null <paramref name="weights"/> say that every pair in a node is an edge of the same weight.</summary>
    public CliqueTreeProgramme(
        CliqueForest forest, WeightedGraph? weights, int maxK, CancellationToken token, Gains? gains = null)
        : base(forest, maxK)
    {
        (_weights, _gains) = (weights, gains ?? Gains.Plain);
        _twins = new(forest, mergesTwins: weights is null, token);
        _rows = [.. Enumerable.Range(0, forest.NodeCount).Select(node => _twins.StateCount(node, separatorOnly: true))];
        _scratch = [new long[maxK + 1], new long[maxK + 1]];
    }

    public override DensestSubgraphAlgorithm Method => DensestSubgraphAlgorithm.CliqueTree;

    protected override double RowsOf(int node) => _rows[node];

    protected override (double Work, double ScratchCells) Estimate(int node)
    {
        double columns = 1, work = StateWork;
        foreach (int child in Forest.Children[node])
        {
            work += ChildWork + (columns * ColumnsOf(child) / 4);
            columns = Math.Min(MaxK + 1, columns + ColumnsOf(child) - 1);
        }

        double states = _twins.StateCount(node, separatorOnly: false);
        return (states > MaxStates ? double.PositiveInfinity : NodeWork + (states * work), 0);
    }

    protected override bool TryFill(int node, GainTable table, WorkContext context)
    {
        var state = new BagState(Forest, _twins, node, _weights, _gains);
        GainTable[] children = ChildTables(node);
        long sinceCheck = 0;
        for (int row = 0; row < table.Rows; row++)
        {
            state.MoveToRow(row);
            int room = Math.Min(table.Columns - 1, MaxK - state.Shared);
            for (bool more = room >= 0; more; more = state.NextResidual(room))
            {
                MaxPlus.Raise(table.Row(row)[state.Own..(room + 1)],
                    MergeChildren(children, state, room - state.Own, context.Token), state.Gain);
                sinceCheck += (children.Length + 1L) * table.Columns;
                if (sinceCheck > CellsPerCheck)
                {
                    sinceCheck = 0;
                    if (context.ShouldStop())
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }

    protected override List<Visit> Trace(Visit visit, CancellationToken token)
    {
        var state = new BagState(Forest, _twins, visit.Node, _weights, _gains);
        GainTable[] children = ChildTables(visit.Node);
        long wanted = TableOf(visit.Node).Row(visit.State)[visit.Count];
        state.MoveToRow(visit.State);
        while (true)
        {
            token.ThrowIfCancellationRequested();
            int rest = visit.Count - state.Own;
            ReadOnlySpan<long> merged = MergeChildren(children, state, rest, token);
            if (rest < merged.Length && merged[rest] + state.Gain == wanted)
            {
                break;
            }

            if (!state.NextResidual(visit.Count))
            {
                throw new InvalidOperationException("No state gives the value in the table.");
            }
        }

        int[] toTake = state.Counts.ToArray();
        ReadOnlySpan<int> residual = Forest.Residual(visit.Node), classes = _twins[visit.Node][^residual.Length..];
        int[] vertices = residual.ToArray(), positions = Indexes.All(residual.Length);
        foreach (int i in _gains.Pick(vertices).BestFirst(positions))
        {
            if (toTake[classes[i]]-- > 0)
            {
                visit.Chosen.Add(vertices[i]);
            }
        }

        GainTable[] rows =
            [.. children.Select((child, c) => child with { Start = state.ChildRows[c] * child.Columns, Rows = 1 })];
        return [.. GainTable.Split(rows, 0, visit.Count - state.Own, token)
            .Select((share, c) =>
                new Visit(Forest.Children[visit.Node][c], state.ChildRows[c], share.Column, visit.Chosen))];
    }

    private GainTable[] ChildTables(int node) => Array.ConvertAll(Forest.Children[node].ToArray(), TableOf);

    /// <summary>
    /// The best gain below the node for each number of vertices up to <paramref name="room"/>. Valid until the next
    /// call.
    /// </summary>
    private ReadOnlySpan<long> MergeChildren(GainTable[] children, BagState state, int room, CancellationToken token)
    {
        ReadOnlySpan<long> merged = children.Length == 0 ? s_nothing : children[0].Row(state.ChildRows[0]);
        for (int c = 1; c < children.Length; c++)
        {
            token.ThrowIfCancellationRequested();
            Span<long> next = _scratch[c % 2].AsSpan(0, Math.Min(room + 1, merged.Length + children[c].Columns - 1));
            MaxPlus.Convolve(merged, children[c].Row(state.ChildRows[c]), next);
            merged = next;
        }

        return merged;
    }
}
