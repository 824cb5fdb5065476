using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// A user's graph as the solvers see it: a whole weight for each linked pair, and no weights at all where they are
/// equal.
/// </summary>
internal sealed class DensestSubgraphProblem
{
    private readonly Weights _scale = Weights.Ones(0);
    private readonly long _unit = 1;
    private WeightedGraph? _graph;

    public DensestSubgraphProblem(Graph source, bool usesEdgeWeight, WorkContext context)
        : this(source.Topology, Gains.Plain, null)
    {
        if (usesEdgeWeight && source.EdgeData?.Weights is null && source.EdgeCount > 0)
        {
            context.Warn($"{source.Title} has no edge weights, so each edge counts as 1.");
        }

        if (source.EdgeData is not { Count: > 0 } edges)
        {
            return;
        }

        _scale = usesEdgeWeight ? source.GetEdgeWeights(context) : Weights.Ones(edges.Count);
        long[] units = _scale.Units;
        if (Array.FindIndex(units, weight => weight < 0) is >= 0 and var negative)
        {
            throw DensestSubgraphErrors.NegativeEdgeWeight(source, source.EdgeAt(negative));
        }

        if (edges.Count == Topology.EdgeCount && !units.AsSpan().ContainsAnyExcept(units[0]))
        {
            _unit = units[0];
        }
        else
        {
            _graph = WeightedGraph.Of(Topology.GetAdjacency(context.Token), edges, units);
        }
    }

    private DensestSubgraphProblem(Topology topology, Gains gains, WeightedGraph? graph) =>
        (Topology, Gains, _graph) = (topology, gains, graph);

    public Topology Topology { get; }

    public Gains Gains { get; }

    public bool HasEqualEdges => _graph?.HasEqualEdges ?? true;

    /// <summary>True where no edge is worth anything, though the solvers count each as 1.</summary>
    public bool IsWorthless => _unit == 0;

    public long TotalWeight => _graph?.TotalWeight ?? (Gains.Unit * Topology.EdgeCount) + (Gains.Bonuses?.Sum() ?? 0);

    /// <summary>Reading this builds the edges of a graph that only implies them.</summary>
    public WeightedGraph Graph => GetGraph(CancellationToken.None);

    public WeightedGraph GetGraph(CancellationToken token) => _graph ??= new(Topology.GetAdjacency(token), null, Gains);

    /// <summary>Null where the graph is not chordal.</summary>
    public CliqueForest? GetForest(CancellationToken token) => Topology.TestChordality(token).Forest;

    /// <summary>A solver's value in the user's units.</summary>
    public decimal ToDecimal(long value) => _scale.ToDecimal(Math.Min(value, TotalWeight) * _unit);

    /// <summary>
    /// Each vertex's pull: the total weight of its edges to these vertices. A graph that only implies its edges does
    /// not list them.
    /// </summary>
    public long[] PullOf(int[] vertices, CancellationToken token)
    {
        long[] pull = new long[Topology.VertexCount];
        if (Topology is not AdjacencyGraph && HasEqualEdges)
        {
            Array.ForEach(vertices, v => pull[v] = Gains.Unit);
            return NeighborSums.Of(Topology, pull, token);
        }

        WeightedGraph graph = GetGraph(token);
        int[] starts = graph.Adjacency.Starts, targets = graph.Adjacency.Targets;
        foreach (int v in vertices)
        {
            for (int arc = starts[v]; arc < starts[v + 1]; arc++)
            {
                pull[targets[arc]] += graph.WeightAt(arc);
            }
        }

        return pull;
    }

    /// <summary>These vertices with their value, given their pull.</summary>
    public Selection Select(int[] vertices, long[] pull) =>
        new(vertices, (vertices.Sum(v => pull[v]) / 2) + Gains.BonusOf(vertices));

    /// <summary>
    /// What is left once these vertices are in the answer: their edges become bonuses of the others. Vertex i of it is
    /// Names[i] here, and its values fall short by that of Taken.
    /// </summary>
    public (DensestSubgraphProblem Left, int[] Names, Selection Taken) Take(int[] vertices, CancellationToken token)
    {
        long[] pull = PullOf(vertices, token);
        int[] names = Indexes.Where(Indexes.ToMask(vertices, pull.Length), false);
        Gains gains = Gains with { Bonuses = Array.ConvertAll(names, v => pull[v] + Gains.BonusOf(v)) };
        WeightedGraph? graph = HasEqualEdges ? null : _graph!.Induce(names).Scale(1, gains);
        return (new(graph?.Adjacency ?? Topology.Induce(names), gains, graph), names, Select(vertices, pull));
    }

    /// <summary>The same with every value multiplied by a factor, and then these bonuses added.</summary>
    public DensestSubgraphProblem Scale(long factor, long[] bonuses)
    {
        if (TotalWeight >= (Limits.MaxTotalWeight - bonuses.Sum()) / Math.Max(1, factor))
        {
            throw ProblemErrors.WeightsTooLong("-Prefer");
        }

        var gains =
            new Gains(factor * Gains.Unit, [.. bonuses.Select((bonus, v) => (factor * Gains.BonusOf(v)) + bonus)]);
        return new(Topology, gains, HasEqualEdges ? null : _graph!.Scale(factor, gains));
    }
}
