using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>The checker's own plain answers, which refute a claim of optimality that they beat.</summary>
internal static class GreedyGroups
{
    // Pairs listed or tested: about a second.
    private const long MaxPairs = 20_000_000;

    /// <summary>The groups that first fit needs within the limits; null where the edges are too many to list.</summary>
    public static int? Count(Graph graph, PlanLimits limits, bool areCliques, CancellationToken token)
    {
        if (graph.Topology is not AdjacencyGraph && graph.Topology.EdgeCount > MaxPairs)
        {
            return null;
        }

        AdjacencyGraph lists = graph.GetAdjacency(token);
        int n = graph.VertexCount, count = limits.FixedGroups?.Length ?? 0, firstOpen = 0;
        int[] groupOf = [.. limits.Fixed ?? Indexes.Filled(n, -1)], sizes = new int[n + count],
            linked = new int[n + count];
        Array.ForEach(Array.FindAll(groupOf, group => group >= 0), group => sizes[group]++);
        foreach (int v in Indexes.All(n).Where(v => groupOf[v] < 0)
            .OrderBy(v => areCliques ? lists.Degree(v) : -lists.Degree(v)))
        {
            token.ThrowIfCancellationRequested();
            int[] near = Array.FindAll(Indexes.Pick(groupOf, lists.Neighbors(v)), group => group >= 0);
            Array.ForEach(near, group => linked[group]++);
            while (sizes[firstOpen] >= limits.MaxGroupSize)
            {
                firstOpen++;
            }

            groupOf[v] = areCliques
                ? near.FirstOrDefault(group => linked[group] == sizes[group], count)
                : Enumerable.Range(firstOpen, count + 1 - firstOpen)
                    .First(group => linked[group] == 0 && !(sizes[group] >= limits.MaxGroupSize));
            Array.ForEach(near, group => linked[group] = 0);
            sizes[groupOf[v]]++;
            count = Math.Max(count, groupOf[v] + 1);
        }

        return count;
    }

    /// <summary>
    /// A vertex whose move from the heaviest group to the lightest would make the groups more even, or -1.
    /// </summary>
    public static int FindBetterMove(Graph graph, PlanLimits limits, IntLists groups, CancellationToken token)
    {
        long[] loads = [.. Enumerable.Range(0, groups.Count).Select(group => graph.Weights.Sum(groups[group]))];
        if (loads.Length < 2)
        {
            return -1;
        }

        (long low, long high) = (loads.Min(), loads.Max());
        int[] heavy = groups[Array.IndexOf(loads, high)].ToArray(), light = groups[Array.IndexOf(loads, low)].ToArray();
        bool canGain = (loads.Count(load => load == high) == 1 || loads.Count(load => load == low) == 1)
            && heavy.Length > 1 && !(light.Length >= limits.MaxGroupSize);
        return heavy.Take(canGain ? (int)(MaxPairs / light.Length) : 0).FirstOrDefault(
            v =>
            {
                token.ThrowIfCancellationRequested();
                return !(limits.Fixed?[v] >= 0) && graph.Weights.Units[v] is > 0 and var weight && weight < high - low
                    && !Array.Exists(light, u => graph.Topology.HasEdge(u, v));
            },
            -1);
    }
}
