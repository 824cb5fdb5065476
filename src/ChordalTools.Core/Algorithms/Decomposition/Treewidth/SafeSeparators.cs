using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// Cuts a tree decomposition at separators that can be made cliques without raising the treewidth (Bodlaender and
/// Koster 2006): those into which each side can be contracted as a clique. That covers clique separators, almost-clique
/// separators, and simplicial and almost simplicial vertices. A greedy search for paths looks for the contraction, at a
/// bounded cost for each separator.
/// </summary>
internal sealed class SafeSeparators
{
    /// <summary>A separator that lacks more edges is hardly ever found safe.</summary>
    private const int MaxMissing = 48;

    /// <summary>The search for one path gives up after this many arcs, so that large graphs take linear time.</summary>
    private const int MaxArcs = 4000;

    /// <summary>Each try starts with the pair that the one before it could not join.</summary>
    private const int Tries = 3;

    private const int Nobody = -1;

    private readonly AdjacencyGraph _graph;
    private readonly int[] _rankOf;
    private readonly int[] _owner;
    private readonly int[] _cameFrom;
    private readonly List<int> _owned = [];
    private readonly List<int> _reached = [];

    private SafeSeparators(AdjacencyGraph graph, CliqueForest forest)
    {
        _graph = graph;
        _rankOf = Indexes.Positions(forest.Order, graph.VertexCount);
        (_owner, _cameFrom) = (Indexes.Filled(graph.VertexCount, Nobody), Indexes.Filled(graph.VertexCount, Nobody));
    }

    /// <summary>
    /// The nodes of each piece. With the separators around it made cliques, a piece is a minor of the graph, unless its
    /// nodes are no wider than <paramref name="lowerBound"/>. The forest's nodes must be in depth-first order.
    /// </summary>
    public static IntLists Cut(AdjacencyGraph graph, CliqueForest forest, int lowerBound, CancellationToken token)
    {
        var search = new SafeSeparators(graph, forest);
        int[] below = new int[forest.NodeCount], pieceOf = new int[forest.NodeCount];
        bool[] isWide = new bool[forest.NodeCount], isCut = new bool[forest.NodeCount];
        for (int node = forest.NodeCount - 1; node >= 0; node--)
        {
            token.ThrowIfCancellationRequested();
            below[node] += forest.Residual(node).Length;
            isWide[node] |= forest.SizeOf(node) - 1 > lowerBound;
            int parent = forest.Parents[node];
            isCut[node] = parent < 0
                || search.IsSafe(forest.SeparatorOf(node), forest.ResidualStarts[node], below[node], isWide[node]);
            if (parent >= 0)
            {
                below[parent] += below[node];
                isWide[parent] |= isWide[node] && !isCut[node];
            }
        }

        int count = 0;
        for (int node = 0; node < forest.NodeCount; node++)
        {
            pieceOf[node] = isCut[node] ? count++ : pieceOf[forest.Parents[node]];
        }

        return IntLists.GroupIndexes(pieceOf, count);
    }

    private bool IsSafe(int[] separator, int firstRank, int count, bool needsBothSides)
    {
        List<(int, int)> missing = [];
        for (int a = 0; a < separator.Length && missing.Count <= MaxMissing; a++)
        {
            for (int b = 0; b < a; b++)
            {
                if (!_graph.HasEdge(separator[a], separator[b]))
                {
                    missing.Add((a, b));
                }
            }
        }

        return missing.Count == 0 || (missing.Count <= MaxMissing
            && CanContract(separator, missing, new(firstRank, count, IsInside: true))
            && (!needsBothSides || CanContract(separator, missing, new(firstRank, count, IsInside: false))));
    }

    private bool CanContract(int[] separator, List<(int A, int B)> missing, Side side)
    {
        for (int attempt = 0; attempt < Tries; attempt++)
        {
            int[] needs = new int[separator.Length];
            missing.ForEach(pair => (needs[pair.A], needs[pair.B]) = (needs[pair.A] + 1, needs[pair.B] + 1));
            for (int i = 0; i < separator.Length; i++)
            {
                Own(separator[i], i);
            }

            // A path goes to the end that has more pairs left to join, which it may serve too.
            int failed = missing.FindIndex(
                pair => !Join(pair.A, pair.B, needs[pair.A]-- >= needs[pair.B]-- ? pair.A : pair.B, separator, side));
            _owned.ForEach(v => _owner[v] = Nobody);
            _owned.Clear();
            if (failed <= 0)
            {
                return failed < 0;
            }

            missing.Insert(0, missing[failed]);
            missing.RemoveAt(failed + 1);
        }

        return false;
    }

    /// <summary>Makes two branch sets adjacent by a shortest path of free vertices, which the taker gets.</summary>
    private bool Join(int a, int b, int taker, int[] separator, Side side)
    {
        (a, b) = _graph.Degree(separator[a]) <= _graph.Degree(separator[b]) ? (a, b) : (b, a);
        _reached.Clear();
        _reached.AddRange(_owned.Where(v => _owner[v] == a));
        int end = Nobody;
        for (int head = 0, arcs = 0; head < _reached.Count && end == Nobody && arcs < MaxArcs; head++)
        {
            int v = _reached[head];
            ReadOnlySpan<int> neighbors = _graph.Neighbors(v);
            foreach (int u in neighbors[..Math.Min(neighbors.Length, MaxArcs)])
            {
                end = _owner[u] == b ? v : end;
                if (_owner[u] == Nobody && _cameFrom[u] == Nobody && side.Holds(_rankOf[u]))
                {
                    _cameFrom[u] = v;
                    _reached.Add(u);
                }
            }

            arcs += neighbors.Length;
        }

        for (int v = end; v != Nobody && _owner[v] == Nobody; v = _cameFrom[v])
        {
            Own(v, taker);
        }

        _reached.ForEach(v => _cameFrom[v] = Nobody);
        return end != Nobody;
    }

    private void Own(int v, int branch)
    {
        _owner[v] = branch;
        _owned.Add(v);
    }

    /// <summary>The vertices of a subtree, whose ranks are consecutive, or all the others.</summary>
    private readonly record struct Side(int FirstRank, int Count, bool IsInside)
    {
        public bool Holds(int rank) => (uint)(rank - FirstRank) < Count == IsInside;
    }
}
