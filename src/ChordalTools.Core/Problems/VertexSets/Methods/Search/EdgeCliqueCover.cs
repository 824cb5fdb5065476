using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Cliques that together hold every edge: each edge still uncovered is grown greedily into a maximal clique (Kellerman
/// 1973). When its allowance of work or the time is spent, the remaining edges stand as cliques of two.
/// </summary>
internal static class EdgeCliqueCover
{
    // Enough for any sparse graph, and under a second on a small dense one.
    private const long BaseWork = 100_000_000, WorkPerEdge = 20;

    public static CliqueFamily Find(AdjacencyGraph graph, WorkContext context)
    {
        bool[] covered = new bool[graph.Starts[^1]];
        List<int> starts = [0], members = [], candidates = [];
        long work = BaseWork + (WorkPerEdge * graph.EdgeCount);
        for (int v = 0; v < graph.VertexCount; v++)
        {
            work = context.ShouldStop() ? 0 : work;
            for (int arc = graph.Starts[v]; arc < graph.Starts[v + 1]; arc++)
            {
                int u = graph.Targets[arc];
                if (u < v || covered[arc])
                {
                    continue;
                }

                members.Add(v);
                members.Add(u);
                if (work > 0)
                {
                    work -= Grow(graph, covered, members, candidates);
                }

                starts.Add(members.Count);
            }
        }

        return new(new IntLists([.. starts], [.. members]).Transpose(graph.VertexCount), starts.Count - 1);
    }

    /// <summary>Extends the last two members to a maximal clique, marks its edges, and returns the work done.</summary>
    private static long Grow(AdjacencyGraph graph, bool[] covered, List<int> members, List<int> candidates)
    {
        int first = members.Count - 2, v = members[first], u = members[first + 1];
        (int few, int many) = graph.Degree(v) <= graph.Degree(u) ? (v, u) : (u, v);
        candidates.Clear();
        foreach (int neighbor in graph.Neighbors(few))
        {
            if (graph.HasEdge(neighbor, many))
            {
                candidates.Add(neighbor);
            }
        }

        long work = graph.Degree(few);
        while (candidates.Count > 0)
        {
            int newest = members[^1];
            int next = candidates.MinBy(
                w => (covered[ArcOf(graph, v, w)] ? 1 : 0) + (covered[ArcOf(graph, newest, w)] ? 1 : 0));
            work += (3 * candidates.Count) + members.Count - first;
            for (int i = first; i < members.Count; i++)
            {
                covered[ArcOf(graph, members[i], next)] = true;
            }

            members.Add(next);
            candidates.RemoveAll(w => !graph.HasEdge(w, next));
        }

        covered[ArcOf(graph, v, u)] = true;
        return work;
    }

    /// <summary>The arc of an edge that leaves its smaller end.</summary>
    private static int ArcOf(AdjacencyGraph graph, int u, int v) =>
        graph.Starts[Math.Min(u, v)] + graph.Neighbors(Math.Min(u, v)).BinarySearch(Math.Max(u, v));
}
