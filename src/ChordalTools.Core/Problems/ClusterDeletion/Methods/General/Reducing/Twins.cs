using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// True twins: adjacent vertices with the same other neighbours. A best answer keeps all or none of them, so they can
/// be one vertex of their total weight. Found by hashing, in O(n + m).
/// </summary>
internal static class Twins
{
    /// <summary>For each vertex the first of its twins, which is itself where it has none.</summary>
    public static int[] Find(AdjacencyGraph graph, CancellationToken token)
    {
        int[] first = Indexes.All(graph.VertexCount);
        ulong[] hashes = new ulong[graph.VertexCount];
        for (int v = 0; v < first.Length; v++)
        {
            token.ThrowIfCancellationRequested();
            hashes[v] = SplitMix.Hash(v) + SplitMix.Hash(graph.Neighbors(v));
            foreach (int u in graph.Neighbors(v))
            {
                if (u > v)
                {
                    break;
                }

                if (hashes[u] == hashes[v] && AreTwins(graph.Neighbors(u), v, graph.Neighbors(v), u))
                {
                    first[v] = u;
                    break;
                }
            }
        }

        return first;
    }

    /// <summary>Each vertex's positive weight, moved to its target. A target of -1 drops it.</summary>
    public static long[] Gather(int[] targets, long[] weights)
    {
        long[] gathered = new long[weights.Length];
        for (int v = 0; v < weights.Length; v++)
        {
            if (targets[v] >= 0 && weights[v] > 0)
            {
                gathered[targets[v]] += weights[v];
            }
        }

        return gathered;
    }

    /// <summary>The answer for these weights, from one for the gathered weights.</summary>
    public static bool[] Spread(int[] targets, long[] weights, bool[] kept) =>
        [.. targets.Select((target, v) => target >= 0 && weights[v] > 0 && kept[target])];

    /// <summary>
    /// Twins that could be in too large a cluster must stay apart. Of those, the heaviest that fit in one cluster
    /// become their own targets, and the others get -1.
    /// </summary>
    public static int[] Limit(int[] first, long[] weights, int maxSize, Predicate<int> mayExceedSize)
    {
        IntLists classes = IntLists.GroupIndexes(first, first.Length);
        for (int leader = 0; leader < first.Length; leader++)
        {
            if (classes[leader].Length > 1 && classes[leader].ToArray() is var twins
                && Array.Exists(twins, mayExceedSize))
            {
                int place = 0;
                foreach (int v in twins.OrderByDescending(v => weights[v]))
                {
                    first[v] = place++ < maxSize ? v : -1;
                }
            }
        }

        return first;
    }

    private static bool AreTwins(ReadOnlySpan<int> left, int leftExtra, ReadOnlySpan<int> right, int rightExtra)
    {
        if (left.Length != right.Length)
        {
            return false;
        }

        int next = 0;
        foreach (int u in left)
        {
            if (u != leftExtra)
            {
                next += right[next] == rightExtra ? 1 : 0;
                if (right[next++] != u)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
