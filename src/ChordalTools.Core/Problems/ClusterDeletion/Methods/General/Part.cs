using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>A graph with positive vertex weights, in which the heaviest induced cluster subgraph is wanted.</summary>
internal sealed class Part(AdjacencyGraph graph, long[] weights, int maxSize = int.MaxValue)
{
    public AdjacencyGraph Graph { get; } = graph;

    public long[] Weights { get; } = weights;

    /// <summary>The most vertices that a cluster may have.</summary>
    public int MaxSize { get; } = maxSize < weights.Length ? maxSize : int.MaxValue;

    public long TotalWeight { get; } = weights.Sum();

    public int VertexCount => Weights.Length;

    /// <summary>The steps in one pass over the graph, the unit in which work is counted.</summary>
    public long Size => VertexCount + (2 * Graph.EdgeCount);

    /// <summary>The greatest common divisor of the weights. A bound may be rounded down to a multiple of it.</summary>
    public long FindUnit() => Weights.Aggregate((a, b) => a == 1 ? 1 : (long)BigInteger.GreatestCommonDivisor(a, b));

    public Part Induce(ReadOnlySpan<int> vertices) =>
        new(Graph.Induce(vertices), Indexes.Pick(Weights, vertices), MaxSize);

    public long WeightOf(ReadOnlySpan<int> vertices)
    {
        long sum = 0;
        foreach (int v in vertices)
        {
            sum += Weights[v];
        }

        return sum;
    }

    public long WeightOf(bool[] kept) => WeightOf(Indexes.Where(kept));

    /// <summary>The answer that takes each of these clusters in turn, if it still fits.</summary>
    public bool[] Pack(IEnumerable<int[]> clusters)
    {
        bool[] kept = new bool[VertexCount], blocked = new bool[VertexCount];
        Predicate<int> isBlocked = v => blocked[v];
        foreach (int[] cluster in clusters)
        {
            foreach (int v in Array.Exists(cluster, isBlocked) ? [] : cluster)
            {
                kept[v] = blocked[v] = true;
                foreach (int u in Graph.Neighbors(v))
                {
                    blocked[u] = true;
                }
            }
        }

        return kept;
    }

    /// <summary>For each vertex of a cluster subgraph the first vertex of its cluster, and -1 for the others.</summary>
    public int[] Leaders(bool[] kept)
    {
        int[] leaders = Indexes.Filled(VertexCount, -1);
        for (int v = 0; v < leaders.Length; v++)
        {
            if (kept[v] && leaders[v] < 0)
            {
                leaders[v] = v;
                foreach (int u in Graph.Neighbors(v))
                {
                    leaders[u] = kept[u] ? v : -1;
                }
            }
        }

        return leaders;
    }
}
