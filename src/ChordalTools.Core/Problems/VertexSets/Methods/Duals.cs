using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Flows;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>The dual of each polynomial method, for the checker to verify. Each costs what its method does.</summary>
internal static class Duals
{
    public static Dual? Find(Claim claim, CancellationToken token)
    {
        Topology graph = claim.Graph;
        bool isListable = graph is AdjacencyGraph || graph.EdgeCount <= Conflicts.MaxListedEdges;
        if (graph is not (IntervalModel or CliqueFamily) && !isListable)
        {
            return null;
        }

        bool needsModel = claim.Capacity > 1 || claim is { Costs: not null, IsClique: false };
        if ((graph as IntervalModel ?? (needsModel ? IntervalRecognition.FindModel(graph, token) : null)) is { } model)
        {
            return new PointPrices(model, claim.IsClique
                ? []
                : IntervalCapacity.Solve(model, claim.Gains, claim.IsKept, claim.Capacity, new(token: token))!.Prices);
        }

        if (claim.Capacity > 1)
        {
            return null;
        }

        if (graph.TestChordality(token).Forest is { } forest)
        {
            return new TreePrices(forest, claim.IsClique ? [] : ChordalIndependentSet.Pay(forest, claim.Gains, out _));
        }

        return isListable ? FromLists(graph.GetAdjacency(token), claim, token) : null;
    }

    private static Dual? FromLists(AdjacencyGraph graph, Claim claim, CancellationToken token) =>
        claim.IsClique
            ? OrderScreen.FindComparabilityOrder(graph, token) is { } chains ? StackCliques(graph, chains, claim.Gains)
                : null
        : BipartiteRecognition.FindSides(graph) is { } sides
            ? new EdgePrices(BipartiteIndependentSet.Cut(graph, sides, claim.Gains, token).ListFlow())
        : OrderScreen.FindCocomparabilityOrder(graph, token) is { } order ? StackSets(graph, order, claim.Gains, token)
        : null;

    /// <summary>Each vertex rests on the highest of its earlier neighbours.</summary>
    private static Stacking StackCliques(AdjacencyGraph graph, int[] order, long[] gains)
    {
        long[] floors = new long[order.Length], tops = new long[order.Length];
        foreach (int v in order)
        {
            floors[v] = Indexes.Pick(tops, graph.Neighbors(v)).DefaultIfEmpty().Max();
            tops[v] = floors[v] + Math.Max(0, gains[v]);
        }

        return new(floors);
    }

    /// <summary>Each vertex rests on the highest earlier vertex that is not its neighbour.</summary>
    private static Stacking StackSets(AdjacencyGraph graph, int[] order, long[] gains, CancellationToken token)
    {
        long[] floors = new long[order.Length];
        SortedSet<(long MinusTop, int Vertex)> earlier = [];
        foreach (int v in order)
        {
            token.ThrowIfCancellationRequested();
            floors[v] = -earlier.FirstOrDefault(other => !graph.HasEdge(v, other.Vertex)).MinusTop;
            earlier.Add((-floors[v] - Math.Max(0, gains[v]), v));
        }

        return new(floors);
    }
}
