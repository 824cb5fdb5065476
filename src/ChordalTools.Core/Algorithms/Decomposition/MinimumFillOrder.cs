using System.Diagnostics;
using System.Runtime.CompilerServices;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// The minimum fill-in order (Rose 1972): it always takes the vertex whose neighbours lack the fewest edges among them.
/// Those counts are kept up to date, at O(degree) for each added edge. With seed 0, ties go to the lowest degree and
/// then the first vertex; other seeds break them at random.
/// </summary>
internal sealed class MinimumFillOrder
{
    /// <summary>
    /// One key packs a vertex's fill, degree and tie-break. The last two must stay below this.
    /// </summary>
    public const int MaxVertices = 1 << DigitBits;

    private const int DigitBits = 19;
    private const long MaxFill = (1L << (62 - (2 * DigitBits))) - 1;

    /// <summary>A second or two of steps along lists.</summary>
    private const long MaxEffort = 1_500_000_000;

    /// <summary>A step that adds no more edges than this is hardly ever a mistake.</summary>
    private const int HarmlessFill = 2;

    /// <summary>A larger core would get too few moves of a short annealing.</summary>
    private const int LargestCore = 2000;

    // A list keeps its eliminated vertices until it is next read.
    private readonly int[][] _lists;
    private readonly int[] _lengths;
    private readonly int[] _degrees;
    private readonly bool[] _isGone;

    // For each vertex, the edges among its neighbours; and the last vertex of which it was marked a neighbour.
    private readonly long[] _triangles;
    private readonly int[] _markedBy;
    private readonly int[] _changed;
    private readonly bool[] _isChanged;

    // A tournament: entry n + v is the key of v, and each entry before those is the lesser of its two children.
    private readonly long[] _keys;
    private readonly int[] _byRank;
    private readonly int[] _ranks;
    private readonly bool _prefersLowDegree;
    private int _changedCount;
    private long _effort;

    public MinimumFillOrder(AdjacencyGraph graph, int seed)
    {
        int n = graph.VertexCount;
        (_lists, _lengths, _degrees, _isGone) = (new int[n][], new int[n], new int[n], new bool[n]);
        (_triangles, _markedBy, _changed, _isChanged) = (new long[n], Indexes.Filled(n, -1), new int[n], new bool[n]);
        (_keys, _byRank, _prefersLowDegree) = (new long[2 * n], Indexes.All(n), seed % 2 == 0);
        if (seed > 0)
        {
            new SplitMix((ulong)seed).Shuffle<int>(_byRank);
        }

        _ranks = Indexes.Positions(_byRank, n);
        for (int v = 0; v < n; v++)
        {
            _lists[v] = graph.Neighbors(v).ToArray();
            _lengths[v] = _degrees[v] = _lists[v].Length;
        }
    }

    public int Width { get; private set; }

    /// <summary>
    /// What was left, with its added edges, when the steps stopped being harmless; null if they never did. Its vertices
    /// are the last of the order, and are numbered in that order.
    /// </summary>
    public AdjacencyGraph? Core { get; private set; }

    /// <summary>The width of the steps before <see cref="Core"/>.</summary>
    public int WidthBeforeCore { get; private set; }

    /// <summary>Null as soon as the width or the effort passes its limit.</summary>
    public int[]? Find(int maxWidth, CancellationToken token)
    {
        int n = _lists.Length;
        for (int v = 0; v < n && _effort <= MaxEffort; v++)
        {
            token.ThrowIfCancellationRequested();
            CountTriangles(v);
        }

        int[] order = new int[n];
        int[][]? core = null;
        for (int step = 0; step < n; step++)
        {
            Rekey();
            int v = order[step] = _byRank[_keys[1] & (MaxVertices - 1)];
            if (core is null && Fill(v) > HarmlessFill && n - step <= LargestCore)
            {
                (core, WidthBeforeCore) = (CopyLists(), Width);
            }

            Width = Math.Max(Width, _degrees[v]);
            if (Width > maxWidth || !Eliminate(v, token))
            {
                return null;
            }
        }

        Core = core is null ? null : Renumber(core, order);
        return order;
    }

    /// <summary>The graph of the lists that there are, whose vertices end the order.</summary>
    private static AdjacencyGraph Renumber(int[][] lists, int[] order)
    {
        int first = Array.FindIndex(order, v => lists[v] is not null);
        int[] local = Indexes.Positions(order.AsSpan(first), order.Length), starts = new int[order.Length - first + 1];
        List<int> targets = [];
        for (int i = 1; i < starts.Length; i++)
        {
            int[] list = Indexes.Pick(local, lists[order[first + i - 1]]);
            Array.Sort(list);
            targets.AddRange(list);
            starts[i] = targets.Count;
        }

        return new(starts, [.. targets]);
    }

    private int[][] CopyLists()
    {
        int[][] copies = new int[_lists.Length][];
        for (int v = 0; v < copies.Length; v++)
        {
            copies[v] = _isGone[v] ? null! : Neighbors(v).ToArray();
        }

        return copies;
    }

    private long Fill(int v) => ((long)_degrees[v] * (_degrees[v] - 1) / 2) - _triangles[v];

    /// <summary>Each edge is counted at its end of higher degree, so that the shorter list is the one walked.</summary>
    private void CountTriangles(int v)
    {
        Touch(v);
        foreach (int u in Mark(v))
        {
            if (_degrees[u] < _degrees[v] || (_degrees[u] == _degrees[v] && u < v))
            {
                CreditCommonNeighbors(v, u);
            }
        }
    }

    private bool Eliminate(int v, CancellationToken token)
    {
        int[] around = Neighbors(v).ToArray();
        for (int i = 1; i < around.Length; i++)
        {
            // The last is never marked, which spares walking a hub's list at every step beside it.
            if (_degrees[around[i - 1]] > _degrees[around[i]])
            {
                (around[i - 1], around[i]) = (around[i], around[i - 1]);
            }
        }

        for (int i = 0; Fill(v) > 0 && _effort <= MaxEffort; i++)
        {
            token.ThrowIfCancellationRequested();
            int a = around[i];
            Mark(a);
            foreach (int b in around.AsSpan(i + 1))
            {
                if (_markedBy[b] != a)
                {
                    int common = CreditCommonNeighbors(a, b);
                    Link(a, b, common);
                    Link(b, a, common);
                    _markedBy[b] = a;
                }
            }
        }

        _isGone[v] = true;
        Touch(v);
        foreach (int u in around)
        {
            _degrees[u]--;
            _triangles[u] -= around.Length - 1;
            Touch(u);
        }

        return _effort <= MaxEffort;
    }

    private void Link(int from, int to, int common)
    {
        if (_lengths[from] == _lists[from].Length)
        {
            Array.Resize(ref _lists[from], 2 * _lengths[from]);
        }

        _lists[from][_lengths[from]++] = to;
        _degrees[from]++;
        _triangles[from] += common;
    }

    /// <summary>No edge is ever removed between two vertices that are left, so old marks stay true.</summary>
    private ReadOnlySpan<int> Mark(int v)
    {
        ReadOnlySpan<int> neighbors = Neighbors(v);
        foreach (int u in neighbors)
        {
            _markedBy[u] = v;
        }

        return neighbors;
    }

    /// <summary>
    /// Credits the edge from the marked vertex to another to each common neighbour, and counts those.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CreditCommonNeighbors(int marked, int other)
    {
        int common = 0;
        foreach (int w in Neighbors(other))
        {
            if (_markedBy[w] == marked)
            {
                common++;
                _triangles[w]++;
                Touch(w);
            }
        }

        return common;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> Neighbors(int v)
    {
        int[] list = _lists[v];
        _effort += _lengths[v];
        for (int i = 0; _lengths[v] > _degrees[v];)
        {
            if (_isGone[list[i]])
            {
                list[i] = list[--_lengths[v]];
            }
            else
            {
                i++;
            }
        }

        return list.AsSpan(0, _lengths[v]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Touch(int v)
    {
        if (!_isChanged[v])
        {
            _isChanged[v] = true;
            _changed[_changedCount++] = v;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rekey()
    {
        long[] keys = _keys;
        _effort += 10L * _changedCount;
        while (_changedCount > 0)
        {
            int v = _changed[--_changedCount], place = _lists.Length + v;
            Debug.Assert(
                _isGone[v] || Fill(v) >= 0 || _effort > MaxEffort, "No more pairs are linked than there are.");
            _isChanged[v] = false;
            long digits = (Math.Min(Fill(v), MaxFill) << DigitBits) + (_prefersLowDegree ? _degrees[v] : 0);
            long key = keys[place] = _isGone[v] ? long.MaxValue : (digits << DigitBits) + _ranks[v];
            for (; place > 1 && keys[place / 2] != (key = Math.Min(key, keys[place ^ 1])); place /= 2)
            {
                keys[place / 2] = key;
            }
        }
    }
}
