using ChordalTools.Algorithms.Recognition;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>The checker's own greedy answers, which no true bound is below. O(m log n), and less on a model.</summary>
internal static class GreedyAnswers
{
    public static IEnumerable<int[]> Of(
        Graph graph, int k, PlanLimits limits, bool usesEdgeWeight, CancellationToken token)
    {
        int[] all = Indexes.All(graph.VertexCount), keep = limits.Keep ?? [];
        int[] First(IEnumerable<int> order) => [.. keep.Concat(order).Concat(all).Distinct().Take(k)];
        if (limits.Earlier is { } earlier)
        {
            yield return First(all.Where(v => earlier[v] == 1).Concat(all.Where(v => earlier[v] == PlanLimits.Free)));
        }

        if (graph.Topology is IntervalModel or CliqueFamily && graph.EdgeData is null)
        {
            // The vertex of highest degree, then its neighbours by falling degree.
            int[] degrees = NeighborSums.Degrees(graph.Topology, token), order =
                [.. all.OrderByDescending(v => degrees[v])];
            yield return First(order.OrderBy(v => v != order[0] && !graph.Topology.HasEdge(order[0], v)));
        }
        else if (graph.Topology is AdjacencyGraph || graph.EdgeData is not null)
        {
            yield return First(Grow(graph, keep, k, usesEdgeWeight, token));
        }
    }

    /// <summary>
    /// Repeatedly takes the vertex with the most edge weight to those taken. Ties go to the highest weighted degree.
    /// </summary>
    private static List<int> Grow(Graph graph, int[] keep, int k, bool usesEdgeWeight, CancellationToken token)
    {
        EdgeTable edges = graph.GetEdgeTable(token);
        IntLists ends = IntLists.GroupIndexes([.. edges.From, .. edges.To], graph.VertexCount);
        double WeightOf(int end) =>
            usesEdgeWeight && edges.Weights is { } weights ? (double)weights[end % edges.Count] : 1;
        double[] pull = new double[graph.VertexCount], strength = new double[graph.VertexCount];
        for (int end = 0; end < 2 * edges.Count; end++)
        {
            strength[end < edges.Count ? edges.From[end] : edges.To[end - edges.Count]] += WeightOf(end);
        }

        var queue = new PriorityQueue<int, (double, double)>(strength.Select((total, v) => (v, (0.0, -total))));
        Array.ForEach(keep, v => queue.Enqueue(v, (double.NegativeInfinity, 0)));
        bool[] isTaken = new bool[graph.VertexCount];
        List<int> taken = [];
        while (taken.Count < k && queue.TryDequeue(out int v, out _))
        {
            token.ThrowIfCancellationRequested();
            if (isTaken[v])
            {
                continue;
            }

            isTaken[v] = true;
            taken.Add(v);
            foreach (int end in ends[v])
            {
                int other = end < edges.Count ? edges.To[end] : edges.From[end - edges.Count];
                queue.Enqueue(other, (-(pull[other] += WeightOf(end)), -strength[other]));
            }
        }

        return taken;
    }
}
