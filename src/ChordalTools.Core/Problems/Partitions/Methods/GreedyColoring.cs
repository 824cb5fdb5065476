using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Colourings in which each vertex in turn takes the lowest colour that no neighbour has: in a given order, or by
/// saturation (Brélaz 1979). Near-linear.
/// </summary>
internal static class GreedyColoring
{
    /// <summary>Colours the vertices whose colour is -1, from the end of the order to its start. O(n + m).</summary>
    public static int[] Complete(AdjacencyGraph graph, int[] colors, int[] order, CancellationToken token)
    {
        // Shifted by one, so that a neighbour without a colour needs no test.
        int[] takenFor = Indexes.Filled(graph.VertexCount + 2, -1);
        for (int i = order.Length - 1; i >= 0; i--)
        {
            int v = order[i];
            if (colors[v] < 0)
            {
                token.ThrowIfCancellationRequested();
                foreach (int neighbor in graph.Neighbors(v))
                {
                    takenFor[colors[neighbor] + 1] = v;
                }

                colors[v] = takenFor.AsSpan(1).IndexOfAnyExcept(v);
            }
        }

        return colors;
    }

    /// <summary>
    /// DSATUR (Brélaz 1979): next is the vertex whose neighbours have the most colours. O(m log n). Null at the time
    /// limit.
    /// </summary>
    public static int[]? BySaturation(AdjacencyGraph graph, WorkContext context)
    {
        int n = graph.VertexCount;
        int[] colors = Indexes.Filled(n, -1), saturation = new int[n];

        // A vertex of degree d has a place for the colours 0 to d, one of which stays free. Higher ones count each
        // time.
        bool[] isTaken = new bool[graph.Starts[n] + n];
        PriorityQueue<int, long> queue = new(Enumerable.Range(0, n).Select(v => (v, -(long)graph.Degree(v))));
        for (int colored = 0; colored < n;)
        {
            int v = queue.Dequeue();
            if (colors[v] >= 0)
            {
                continue;
            }

            if (++colored % 256 == 0 && context.ShouldStop())
            {
                return null;
            }

            int color = colors[v] = isTaken.AsSpan(graph.Starts[v] + v).IndexOf(false);
            foreach (int neighbor in graph.Neighbors(v))
            {
                int degree = graph.Degree(neighbor), place = graph.Starts[neighbor] + neighbor + color;
                if (colors[neighbor] < 0 && (color > degree || !isTaken[place]))
                {
                    if (color <= degree)
                    {
                        isTaken[place] = true;
                    }

                    queue.Enqueue(neighbor, -(((long)++saturation[neighbor] << 32) + degree));
                }
            }
        }

        return colors;
    }
}
