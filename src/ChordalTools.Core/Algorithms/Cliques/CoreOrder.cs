using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Cliques;

/// <summary>
/// The order in which the vertices go when one of least degree is always removed, and the cores that it shows. O(n +
/// m).
/// </summary>
internal sealed class CoreOrder
{
    private readonly int[] _core;

    public CoreOrder(AdjacencyGraph graph, CancellationToken token)
    {
        int n = graph.VertexCount;
        Order = SmallestLast.Order(graph, token);
        Array.Reverse(Order);
        int[] rank = Indexes.Positions(Order, n), starts = new int[n + 1], items = new int[graph.EdgeCount];
        for (int v = 0; v < n; v++)
        {
            token.ThrowIfCancellationRequested();
            starts[v + 1] = starts[v];
            foreach (int neighbor in graph.Neighbors(v))
            {
                if (rank[neighbor] > rank[v])
                {
                    items[starts[v + 1]++] = neighbor;
                }
            }
        }

        Later = new(starts, items);
        _core = new int[n];
        for (int i = 0, most = 0; i < n; i++)
        {
            _core[Order[i]] = most = Math.Max(most, Later[Order[i]].Length);
        }
    }

    public int[] Order { get; }

    /// <summary>Each vertex's neighbours that come after it.</summary>
    public IntLists Later { get; }

    /// <summary>
    /// The largest k such that the vertex lies in a subgraph of least degree k. It has at most that many later
    /// neighbours.
    /// </summary>
    public int CoreOf(int v) => _core[v];
}
