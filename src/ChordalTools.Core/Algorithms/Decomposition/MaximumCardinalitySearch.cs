using System.Diagnostics;
using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// Tests chordality and builds the clique forest (Tarjan and Yannakakis 1984; Blair and Peyton 1993), in O(n + m) plus
/// the sorting of separators. It always visits next a vertex with the most visited neighbours; the graph is chordal
/// exactly when those neighbours always form a clique.
/// </summary>
internal sealed class MaximumCardinalitySearch
{
    private readonly AdjacencyGraph _graph;
    private readonly int[] _order;
    private readonly int[] _residualStarts;
    private readonly int[] _parents;
    private readonly int[] _separatorStarts;
    private readonly int[] _separators;
    private int _nodeCount;

    private MaximumCardinalitySearch(AdjacencyGraph graph)
    {
        int n = graph.VertexCount;
        _graph = graph;
        _order = GC.AllocateUninitializedArray<int>(n);
        _residualStarts = GC.AllocateUninitializedArray<int>(n + 1);
        _parents = GC.AllocateUninitializedArray<int>(n);
        _separatorStarts = GC.AllocateUninitializedArray<int>(n + 1);
        _separators = GC.AllocateUninitializedArray<int>((int)graph.EdgeCount + 1);
    }

    public static ChordalityTest Run(AdjacencyGraph graph, CancellationToken token)
    {
        var search = new MaximumCardinalitySearch(graph);
        int failure = search.Visit(token);
        int nodes = search._nodeCount, shares = Cores.WorthUsing(search._separatorStarts[nodes]);
        int[] failures = new int[shares];
        Cores.Run(shares, share =>
            search.SortSeparators(Cores.StartOf(share, shares, nodes), Cores.StartOf(share + 1, shares, nodes), token));
        Cores.Run(shares, share => failures[share] = search.CheckSeparators(
            Cores.StartOf(share, shares, nodes), Cores.StartOf(share + 1, shares, nodes)));
        foreach (int rank in failures)
        {
            failure = Math.Min(failure, rank);
        }

        return failure < graph.VertexCount
            ? new(graph, search._order[..(failure + 1)])
            : new(new CliqueForest(
                search._order,
                search._residualStarts[..(nodes + 1)],
                search._parents[..nodes],
                new(search._separatorStarts[..(nodes + 1)], search._separators)));
    }

    /// <summary>
    /// Orders the vertices into nodes. Returns the rank of the first that fails to extend its node's clique, or n.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Visit(CancellationToken token)
    {
        int n = _graph.VertexCount;
        int[] targets = _graph.Targets, separators = _separators;
        VertexState[] states = InitialStates(out int[] floors);

        // A vertex is pushed on a level's stack whenever its count reaches that level, and skipped there once it has
        // moved on.
        int[] waiting = GC.AllocateUninitializedArray<int>(floors[^1]), tops = [.. floors], later =
            new int[floors.Length];
        int[] nodeOf = GC.AllocateUninitializedArray<int>(n), lastSharedWith = new int[n];
        int level = 0, nextRoot = 0, previousCount = 0, nodes = 0, used = 0, rank = 0;
        _separatorStarts[0] = 0;
        for (; rank < n; rank++)
        {
            token.ThrowIfCancellationRequested();
            int v = -1;
            while (level > 0 && v < 0)
            {
                if (tops[level] == floors[level])
                {
                    level--;
                }
                else if (states[waiting[--tops[level]]].Count == level)
                {
                    v = waiting[tops[level]];
                }
            }

            for (; v < 0; nextRoot++)
            {
                v = states[nextRoot].Count == 0 ? nextRoot : -1;
            }

            _order[rank] = v;
            states[v].Count = ~rank;

            // Neighbours are split without a branch, so that their cache misses overlap.
            int end = used, laterCount = 0, latest = -1;
            foreach (int u in targets.AsSpan(states[v].Start, states[v + 1].Start - states[v].Start))
            {
                int state = states[u].Count;
                separators[end] = ~state;
                later[laterCount] = u;
                end += state >>> 31;
                laterCount += ~state >>> 31;
                latest = ~state > latest ? ~state : latest;
            }

            foreach (int u in later.AsSpan(0, laterCount))
            {
                int count = ++states[u].Count;
                waiting[tops[count]++] = u;
                Cache.Prefetch(targets, states[u].Start);
                Cache.Prefetch(targets, states[u].Start + 12);
            }

            Debug.Assert(end - used == level, "The level is the number of visited neighbours.");
            if (rank == 0 || level <= previousCount)
            {
                _residualStarts[nodes] = rank;
                _parents[nodes] = latest < 0 ? -1 : nodeOf[latest];
                _separatorStarts[++nodes] = used = end;
            }
            else if (!ExtendsNode(nodes, rank, separators.AsSpan(used, level), lastSharedWith))
            {
                break;
            }

            nodeOf[rank] = nodes - 1;
            previousCount = level++;
        }

        _nodeCount = nodes;
        _residualStarts[nodes] = rank;
        return rank;
    }

    /// <summary>Also lays out the stacks: level k can hold every vertex of degree k or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private VertexState[] InitialStates(out int[] floors)
    {
        int[] starts = _graph.Starts;
        VertexState[] states = GC.AllocateUninitializedArray<VertexState>(starts.Length);
        int largest = 0;
        for (int v = 0; v < starts.Length; v++)
        {
            states[v] = new() { Start = starts[v] };
            largest = v > 0 ? Math.Max(largest, starts[v] - starts[v - 1]) : 0;
        }

        floors = new int[largest + 2];
        for (int v = 1; v < starts.Length; v++)
        {
            floors[starts[v] - starts[v - 1]]++;
        }

        for (int level = 0, atLeast = starts.Length - 1, total = 0; level < floors.Length; level++)
        {
            int exactly = floors[level];
            floors[level] = total;
            total += level > 0 ? atLeast : 0;
            atLeast -= exactly;
        }

        return states;
    }

    /// <summary>
    /// Whether a vertex's earlier neighbours, as many as the newest node has members, are those members.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ExtendsNode(int nodes, int rank, ReadOnlySpan<int> earlier, int[] lastSharedWith)
    {
        int residualStart = _residualStarts[nodes - 1];
        if (rank == residualStart + 1)
        {
            foreach (int shared in Separator(nodes - 1))
            {
                lastSharedWith[shared] = nodes;
            }
        }

        bool isInside = true;
        foreach (int other in earlier)
        {
            isInside &= other >= residualStart | lastSharedWith[other] == nodes;
        }

        return isInside;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortSeparators(int firstNode, int endNode, CancellationToken token)
    {
        for (int node = firstNode; node < endNode; node++)
        {
            token.ThrowIfCancellationRequested();
            SmallSort.SortDistinct(Separator(node));
        }
    }

    /// <summary>
    /// The rank that opened the first of these nodes whose separator is not inside its parent, or int.MaxValue.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CheckSeparators(int firstNode, int endNode)
    {
        for (int node = firstNode; node < endNode; node++)
        {
            int parent = _parents[node];
            if (parent < 0)
            {
                continue;
            }

            ReadOnlySpan<int> rest = Separator(parent);
            int position = 0, residualStart = _residualStarts[parent];
            foreach (int rank in Separator(node))
            {
                if (rank >= residualStart)
                {
                    break;
                }

                // Walking a long separator for each of many short ones would be quadratic.
                if (rest.Length - position > 32 && rest[position] != rank)
                {
                    position = Math.Max(position, rest.BinarySearch(rank));
                }

                while (position < rest.Length && rest[position] < rank)
                {
                    position++;
                }

                if (position == rest.Length || rest[position++] != rank)
                {
                    return _residualStarts[node];
                }
            }
        }

        return int.MaxValue;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> Separator(int node) =>
        _separators.AsSpan(_separatorStarts[node], _separatorStarts[node + 1] - _separatorStarts[node]);

    /// <summary>A vertex's fields are stored together, so that one cache miss fetches both.</summary>
    private struct VertexState
    {
        /// <summary>The number of visited neighbours; once the vertex is visited, the complement of its rank.</summary>
        public int Count;

        public int Start;
    }
}
