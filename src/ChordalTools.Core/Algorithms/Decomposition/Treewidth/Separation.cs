using System.Numerics;
using System.Runtime.CompilerServices;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// The components that a set of vertices leaves of a small graph, each with its neighbourhood, by breadth-first search
/// on bit sets. O(n²/w) for words of w bits. A component is full if its neighbourhood is the whole set.
/// </summary>
internal sealed unsafe class Separation
{
    private readonly BitMatrix _components;
    private readonly BitMatrix _borders;
    private readonly ulong[] _rest;
    private readonly ulong[] _frontier;

    public Separation(AdjacencyGraph graph)
    {
        // Rows are whole vectors.
        int n = graph.VertexCount, lane = 64 * Vector<ulong>.Count, columns = (n + lane - 1) / lane * lane;
        (Neighbors, _components, _borders) = (new(n, columns), new(n, columns), new(n, columns));
        (All, _rest, _frontier) = (new ulong[Words], new ulong[Words], new ulong[Words]);
        Bits.Fill(All, n);
        for (int v = 0; v < n; v++)
        {
            foreach (int neighbor in graph.Neighbors(v))
            {
                Neighbors.Set(v, neighbor);
            }
        }
    }

    public BitMatrix Neighbors { get; }

    public int Words => Neighbors.Words;

    public ulong[] All { get; }

    /// <summary>The number of components found.</summary>
    public int Count { get; private set; }

    /// <summary>The steps taken so far, each of about a nanosecond.</summary>
    public long Work { get; private set; }

    public ReadOnlySpan<ulong> Component(int index) => _components[index];

    public ReadOnlySpan<ulong> Border(int index) => _borders[index];

    /// <summary>
    /// Finds the components of the region without the set, by least vertex, and stops at a full one. Returns its index,
    /// or -1. With <paramref name="stopsEarly"/>, that component is left unfinished.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Split(ReadOnlySpan<ulong> region, ReadOnlySpan<ulong> set, bool stopsEarly = false)
    {
        Bits.Subtract(region, set, _rest);
        for (Count = 0; Bits.First(_rest) is >= 0 and var start;)
        {
            if (Grow(start, set, stopsEarly))
            {
                return Count - 1;
            }
        }

        return -1;
    }

    /// <summary>
    /// Whether each of these members of the set is joined to all the others, by an edge or through a component. If all
    /// are, and no component is full, the set is a potential maximal clique (Bouchitté and Todinca 2001).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool AreJoined(ReadOnlySpan<ulong> members, ReadOnlySpan<ulong> set)
    {
        Span<ulong> apart = _frontier;
        foreach (int v in Bits.Members(members))
        {
            Work += 10 + (2 * Count);
            Bits.Subtract(set, Neighbors[v], apart);
            for (int i = 0; i < Count; i++)
            {
                if (_borders.Has(i, v))
                {
                    Bits.Subtract(apart, _borders[i], apart);
                }
            }

            Bits.Remove(apart, v);
            if (Bits.First(apart) >= 0)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Grow(int start, ReadOnlySpan<ulong> set, bool stopsEarly)
    {
        int words = Words, vectors = words / Vector<ulong>.Count, steps = 0;
        fixed (ulong* rows = Neighbors[0], restWords = _rest, frontierWords = _frontier, setWords = set)
        fixed (ulong* componentWords = _components[Count], borderWords = _borders[Count++])
        {
            Vector<ulong>* rest = (Vector<ulong>*)restWords, frontier = (Vector<ulong>*)frontierWords;
            Vector<ulong>* component = (Vector<ulong>*)componentWords, reach = (Vector<ulong>*)borderWords;
            for (int i = 0; i < vectors; i++)
            {
                (component[i], reach[i]) = (default, ((Vector<ulong>*)(rows + (start * words)))[i]);
            }

            componentWords[start >> 6] = 1UL << start;
            restWords[start >> 6] &= ~(1UL << start);
            while (true)
            {
                Vector<ulong> any = default, unreached = default;
                for (int i = 0; i < vectors; i++)
                {
                    Vector<ulong> next = frontier[i] = reach[i] & rest[i];
                    any |= next;
                    rest[i] ^= next;
                    component[i] |= next;
                    unreached |= Vector.AndNot(((Vector<ulong>*)setWords)[i], reach[i]);
                }

                if (any == default || (stopsEarly && unreached == default))
                {
                    Bits.Intersect(new(borderWords, words), set, new(borderWords, words));
                    Work += 20 + steps;
                    return unreached == default;
                }

                for (int i = 0; i < vectors; i++)
                {
                    Vector<ulong> sum = reach[i];
                    for (int word = 0; word < words; word++)
                    {
                        Vector<ulong>* column = (Vector<ulong>*)(rows + (64 * word * words)) + i;
                        for (ulong left = frontierWords[word]; left != 0; left &= left - 1, steps++)
                        {
                            sum |= column[BitOperations.TrailingZeroCount(left) * vectors];
                        }
                    }

                    reach[i] = sum;
                    steps += 4 * words;
                }
            }
        }
    }
}
