using System.Runtime.CompilerServices;
using ChordalTools.Graphs;

namespace ChordalTools.Cliques;

/// <summary>The order in which the vertices go when one of least degree is always removed (Batagelj and Zaversnik 2003). O(n + m).</summary>
internal sealed class CoreOrder
{
    private readonly int[] _core;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CoreOrder(AdjacencyGraph graph, CancellationToken token)
    {
        int n = graph.VertexCount;
        int[] degree = _core = Array.ConvertAll(Indexes.All(n), graph.Degree);
        IntLists byDegree = IntLists.GroupIndexes(degree, n);
        int[] order = Order = byDegree.Items, rank = Rank = Indexes.Positions(order, n);
        for (int i = 0; i < n; i++)
        {
            token.ThrowIfCancellationRequested();
            foreach (int neighbor in graph.Neighbors(order[i]))
            {
                if (degree[neighbor] > degree[order[i]])
                {
                    int front = byDegree.Starts[degree[neighbor]--]++, displaced = order[front];
                    (order[rank[neighbor]], order[front]) = (displaced, neighbor);
                    (rank[displaced], rank[neighbor]) = (rank[neighbor], front);
                }
            }
        }
    }

    public int[] Order { get; }

    /// <summary>Each vertex's position in the order.</summary>
    public int[] Rank { get; }

    /// <summary>The largest k such that the vertex lies in a subgraph of least degree k. It has at most that many later neighbours.</summary>
    public int CoreOf(int v) => _core[v];
}
