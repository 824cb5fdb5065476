using System.Runtime.CompilerServices;
using ChordalTools.Graphs;

namespace ChordalTools.Decomposition;

/// <summary>
/// Tests chordality and builds the clique forest in one pass (Tarjan and Yannakakis 1984; Blair and Peyton 1993).
/// It always visits next a vertex with the most visited neighbours; the graph is chordal exactly when those always form a clique.
/// </summary>
internal static class MaximumCardinalitySearch
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ChordalityTest Run(AdjacencyGraph graph, CancellationToken token)
    {
        int n = graph.VertexCount;
        int[] state = new int[n], order = new int[n], top = new int[n], earlier = new int[n];
        List<int> residualStarts = [], parents = [], separatorStarts = [0], separators = [];
        List<Stack<int>> waiting = [new()];
        int level = 0, nextRoot = 0, previousCount = -1;
        for (int rank = 0; rank < n; rank++, level++)
        {
            token.ThrowIfCancellationRequested();
            if (waiting.Count <= level + 1)
            {
                waiting.Add(new());
            }

            int v = -1;
            while (level > 0 && (v < 0 || state[v] != level))
            {
                if (!waiting[level].TryPop(out v))
                {
                    v = -1;
                    level--;
                }
            }

            if (level == 0)
            {
                while (state[nextRoot] < 0)
                {
                    nextRoot++;
                }

                v = nextRoot;
            }

            order[rank] = v;
            state[v] = ~rank;
            int count = 0;
            foreach (int u in graph.Neighbors(v))
            {
                if (state[u] < 0)
                {
                    earlier[count++] = ~state[u];
                }
                else
                {
                    waiting[++state[u]].Push(u);
                }
            }

            Span<int> ranks = earlier.AsSpan(0, count);
            ranks.Sort();
            int host = count == 0 ? -1 : top[ranks[^1]];
            foreach (int r in ranks)
            {
                if (r < residualStarts[host] && separators.BinarySearch(separatorStarts[host], separatorStarts[host + 1] - separatorStarts[host], r, null) < 0)
                {
                    return new(graph, order[..(rank + 1)]);
                }
            }

            if (rank == 0 || count <= previousCount)
            {
                residualStarts.Add(rank);
                parents.Add(host);
                separators.AddRange(ranks);
                separatorStarts.Add(separators.Count);
            }

            top[rank] = parents.Count - 1;
            previousCount = count;
        }

        return new(new CliqueForest(order, [.. residualStarts, n], [.. parents], new([.. separatorStarts], [.. separators])));
    }
}
