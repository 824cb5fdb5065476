using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output.Drawing.Layout;

/// <summary>
/// Splits a small world, which any layout would draw as one ball, into closely linked parts. This is the Louvain method
/// of Blondel, Guillaume, Lambiotte and Lefebvre: vertices move to the neighbouring part that raises modularity most,
/// and then whole parts do. O(m) a sweep.
/// </summary>
internal static class Communities
{
    // Above 1, modularity favours smaller parts, and these must each be legible.
    private const double Resolution = 1.5;
    private const int MaxSweeps = 10;

    // Roads and grids, which a layout unfolds well, are several times as wide as log2 of their size.
    private const double SmallWorldWidth = 1.5;

    /// <summary>Each vertex's part, as a number below n; null for a graph that is better drawn whole.</summary>
    public static int[]? TryFind(AdjacencyGraph graph, CancellationToken token)
    {
        if (!IsSmallWorld(graph))
        {
            return null;
        }

        int[] partOf = Indexes.All(graph.VertexCount);
        while (Merge(graph, partOf))
        {
            token.ThrowIfCancellationRequested();
        }

        return partOf;
    }

    /// <summary>True where all that the best linked vertex reaches is a few steps from it.</summary>
    private static bool IsSmallWorld(AdjacencyGraph graph)
    {
        int[] depth = Indexes.Filled(graph.VertexCount, -1);
        List<int> queue = [Indexes.All(graph.VertexCount).MaxBy(graph.Degree)];
        depth[queue[0]] = 0;
        for (int head = 0; head < queue.Count; head++)
        {
            foreach (int next in graph.Neighbors(queue[head]))
            {
                if (depth[next] < 0)
                {
                    depth[next] = depth[queue[head]] + 1;
                    queue.Add(next);
                }
            }
        }

        return depth[queue[^1]] <= SmallWorldWidth * Math.Log2(queue.Count);
    }

    /// <summary>One level, in which the parts so far move as wholes. False where none did.</summary>
    private static bool Merge(AdjacencyGraph graph, int[] partOf)
    {
        int count = partOf.Length;
        IntLists members = IntLists.GroupIndexes(partOf, count);
        int[] home = Indexes.All(count), degree = [.. home.Select(part => members[part].ToArray().Sum(graph.Degree))];
        int[] total = [.. degree];
        Dictionary<int, int> links = [];
        bool hasMoved = true;
        for (int sweep = 0; sweep < MaxSweeps && hasMoved; sweep++)
        {
            hasMoved = false;
            foreach (int part in Enumerable.Range(0, count).Where(part => degree[part] > 0))
            {
                links.Clear();
                links[home[part]] = 0;
                foreach (int v in members[part])
                {
                    foreach (int u in graph.Neighbors(v))
                    {
                        int other = home[partOf[u]];
                        links[other] = links.GetValueOrDefault(other) + (partOf[u] == part ? 0 : 1);
                    }
                }

                total[home[part]] -= degree[part];
                double expected = Resolution * degree[part] / (2.0 * graph.EdgeCount);
                int best = links.MaxBy(link => link.Value - (expected * total[link.Key])).Key;
                hasMoved |= best != home[part];
                total[home[part] = best] += degree[part];
            }
        }

        int before = partOf.Distinct().Count();
        Indexes.Pick(home, partOf).CopyTo(partOf, 0);
        return partOf.Distinct().Count() < before;
    }
}
