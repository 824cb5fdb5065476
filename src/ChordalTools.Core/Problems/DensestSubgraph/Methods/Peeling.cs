using System.Runtime.CompilerServices;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Removes a vertex of least weighted degree again and again (Asahiro, Iwama, Tamaki and Tokuyama 2000), in O(m log n).
/// The last k to go are an answer for each k, and the degrees at removal give a bound for each k.
/// </summary>
internal sealed class Peeling
{
    private readonly long[] _values;
    private readonly long[] _ascendingGains;
    private readonly long _heaviestEdge;
    private readonly long[] _ascendingBonuses;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Peeling(WeightedGraph graph, CancellationToken token)
    {
        int n = graph.VertexCount;
        int[] starts = graph.Adjacency.Starts, targets = graph.Adjacency.Targets;
        long[] degree = new long[n];
        int[] heap = new int[n], place = new int[n];
        for (int v = 0; v < n; v++)
        {
            token.ThrowIfCancellationRequested();
            degree[v] = graph.BonusOf(v);
            for (int arc = starts[v]; arc < starts[v + 1]; arc++)
            {
                degree[v] += graph.WeightAt(arc);
                _heaviestEdge = Math.Max(_heaviestEdge, graph.WeightAt(arc));
            }

            Rise(v, v, heap, place, degree);
        }

        // As in heapsort, each removed vertex takes the place that the heap gives up.
        for (int size = n - 1; size > 0; size--)
        {
            token.ThrowIfCancellationRequested();
            int v = heap[0], hole = 0;
            for (int child = 1; child < size; hole = child, child = (2 * child) + 1)
            {
                child += child + 1 < size && degree[heap[child + 1]] < degree[heap[child]] ? 1 : 0;
                place[heap[hole] = heap[child]] = hole;
            }

            Rise(heap[size], hole, heap, place, degree);
            place[heap[size] = v] = size;
            for (int arc = starts[v]; arc < starts[v + 1]; arc++)
            {
                int u = targets[arc];
                if (place[u] < size)
                {
                    degree[u] -= graph.WeightAt(arc);
                    Rise(u, place[u], heap, place, degree);
                }
            }
        }

        Order = heap;
        _values = new long[n + 1];
        for (int i = 0; i < n; i++)
        {
            _values[i + 1] = _values[i] + degree[heap[i]];
        }

        Array.Sort(_ascendingGains = degree);
        Array.Sort(_ascendingBonuses = [.. graph.Gains.Bonuses ?? []]);
    }

    /// <summary>The vertices, the last to be removed first.</summary>
    public int[] Order { get; }

    public Selection Take(int k) => new(Order[..k], _values[k]);

    /// <summary>
    /// The shortest start of the order after which no vertex had a degree above the limit at its removal, and the
    /// greatest of those degrees.
    /// </summary>
    public (int Size, long Degree) CutAt(long limit)
    {
        (int size, long degree) = (Order.Length, 0);
        for (; size > 0 && _values[size] - _values[size - 1] <= limit; size--)
        {
            degree = Math.Max(degree, _values[size] - _values[size - 1]);
        }

        return (size, degree);
    }

    /// <summary>
    /// In this order, the i-th vertex of any answer brings at most its degree at removal, and at most i - 1 edges and
    /// its bonus.
    /// </summary>
    public long Bound(int k)
    {
        long bound = 0, maxBonus = _ascendingBonuses.LastOrDefault();
        for (int i = 0; i < k; i++)
        {
            bound += (long)Int128.Min(_ascendingGains[^(k - i)], ((Int128)i * _heaviestEdge) + maxBonus);
        }

        return (long)Int128.Min(bound, ((Int128)Goal.Pairs(k) * _heaviestEdge) + _ascendingBonuses.TakeLast(k).Sum());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Rise(int v, int hole, int[] heap, int[] place, long[] degree)
    {
        for (; hole > 0 && degree[heap[(hole - 1) / 2]] > degree[v]; hole = (hole - 1) / 2)
        {
            place[heap[hole] = heap[(hole - 1) / 2]] = hole;
        }

        place[heap[hole] = v] = hole;
    }
}
