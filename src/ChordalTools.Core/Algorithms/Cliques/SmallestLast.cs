using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Cliques;

/// <summary>
/// Orders vertices so that each has few earlier neighbours, by always putting last one of least remaining degree. O(n +
/// m).
/// </summary>
internal static class SmallestLast
{
    public static int[] Order(AdjacencyGraph graph, CancellationToken token)
    {
        int n = graph.VertexCount;
        int[] degree = [.. Enumerable.Range(0, n).Select(graph.Degree)];
        IntLists byDegree = IntLists.GroupIndexes(degree, n);
        int[] order = byDegree.Items, starts = byDegree.Starts, position = Indexes.Positions(order, n);
        for (int i = 0; i < n; i++)
        {
            token.ThrowIfCancellationRequested();
            foreach (int neighbor in graph.Neighbors(order[i]))
            {
                if (position[neighbor] > i)
                {
                    // Moving to the front of its bucket, and the boundary past it, puts the neighbour in the bucket
                    // below.
                    int front = Math.Max(starts[degree[neighbor]], i + 1), other = order[front];
                    (order[front], order[position[neighbor]]) = (neighbor, other);
                    (position[other], position[neighbor]) = (position[neighbor], front);
                    starts[degree[neighbor]--] = front + 1;
                }
            }
        }

        Array.Reverse(order);
        return order;
    }

    /// <summary>
    /// The same for the complement, which is not built: one of most remaining neighbours goes last. O(n²).
    /// </summary>
    public static int[] OrderComplement(AdjacencyGraph graph)
    {
        int[] degree = [.. Enumerable.Range(0, graph.VertexCount).Select(graph.Degree)], order = new int[degree.Length];
        for (int i = order.Length - 1; i >= 0; i--)
        {
            int v = order[i] = Array.LastIndexOf(degree, degree.Max());
            degree[v] = -1;
            foreach (int neighbor in graph.Neighbors(v))
            {
                degree[neighbor]--;
            }
        }

        return order;
    }
}
