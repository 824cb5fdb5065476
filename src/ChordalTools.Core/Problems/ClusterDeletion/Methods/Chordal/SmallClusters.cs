using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The programme of <see cref="ChordalClusterSolver"/> where a cluster has at most s vertices. The most profitable
/// cluster is then no minimum cut, so it is found by branch and bound, adding vertices in order of rank. That is
/// polynomial for a fixed s or a fixed size of the largest clique. Vertices are ranks here.
/// </summary>
internal sealed class SmallClusters
{
    // A search that takes more steps than these, for each vertex and edge and at the least, is unlikely to end.
    private const long StepsPerEntry = 2000, MinSteps = 1_000_000;

    private readonly AdjacencyGraph _graph;
    private readonly CliqueForest _forest;
    private readonly int _maxSize;
    private readonly long[] _weights, _prices;

    // The nodes that hold each vertex. Those that are not priced yet cost nothing.
    private readonly IntLists _nodesOf;

    // For each node, how many members of the cluster it holds, and how many candidates.
    private readonly int[] _touches, _sharers;

    // For each vertex, how many members of the cluster it is a candidate to follow.
    private readonly int[] _follows;
    private readonly List<Level> _levels = [];
    private readonly PriorityQueue<long, long> _largest = new();
    private readonly int[][] _clusters;
    private long _stepsLeft;

    private SmallClusters(ClusterProblem problem, CliqueForest forest, CancellationToken token)
    {
        int n = forest.VertexCount, nodes = forest.NodeCount;
        (_graph, _forest, _maxSize) = (problem.Graph.GetAdjacency(token).Induce(forest.Order), forest, problem.MaxSize);
        (_weights, _prices, _clusters) =
            (Indexes.Pick(problem.Weights, forest.Order), new long[nodes], new int[nodes][]);
        (_touches, _sharers, _follows) = (new int[nodes], new int[nodes], new int[n]);
        _nodesOf = IntLists.From(Enumerable.Range(0, nodes).Select(Members)).Transpose(n);
        _stepsLeft = MinSteps + (StepsPerEntry * (n + _graph.EdgeCount));

        int[] Members(int node) =>
            [.. forest.SeparatorRanks[node],
                .. Enumerable.Range(forest.ResidualStarts[node], forest.Residual(node).Length)];
    }

    /// <summary>Null at the time limit, or where the search takes too many steps.</summary>
    public static ClusterSolution? TrySolve(ClusterProblem problem, CliqueForest forest, WorkContext context)
    {
        var solver = new SmallClusters(problem, forest, context.Token);
        for (int node = forest.NodeCount - 1; node >= 0; node--)
        {
            long price = 0;
            for (int rank = forest.ResidualStarts[node]; rank < forest.ResidualStarts[node + 1]; rank++)
            {
                if (solver._weights[rank] > 0 && !solver.Search(node, rank, ref price, context))
                {
                    return null;
                }
            }

            solver._prices[node] = price;
        }

        return solver.Collect();
    }

    /// <summary>Raises the price to the profit of the best cluster whose first vertex is the root.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Search(int node, int root, ref long price, WorkContext context)
    {
        for (int size = 0, next = root; next >= 0 || size > 0;)
        {
            if (next < 0)
            {
                Remove(_levels[--size]);
            }
            else
            {
                // The clock is read about once in 65,000 steps.
                long before = _stepsLeft, profit = Add(next, size++);
                if (_stepsLeft < 0 || (before >> 16 != _stepsLeft >> 16 && context.ShouldStop()))
                {
                    return false;
                }

                if (profit > price)
                {
                    (price, _clusters[node]) = (profit, [.. _levels.Take(size).Select(level => level.Member)]);
                }
            }

            next = size > 0 ? _levels[size - 1].TakeCandidate(price) : -1;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Add(int v, int depth)
    {
        if (_levels.Count == depth)
        {
            _levels.Add(new());
        }

        Level level = _levels[depth];
        (level.Member, level.Profit) = (v, _weights[v] + (depth == 0 ? 0 : _levels[depth - 1].Profit));
        foreach (int node in _nodesOf[v])
        {
            level.Profit -= _touches[node]++ == 0 ? _prices[node] : 0;
        }

        level.Candidates.Clear();
        ReadOnlySpan<int> neighbors = depth + 1 < _maxSize ? _graph.Neighbors(v) : [];
        for (int i = neighbors.Length - 1; i >= 0 && neighbors[i] > v; i--)
        {
            if (_follows[neighbors[i]] == depth && _weights[neighbors[i]] > 0)
            {
                _follows[neighbors[i]]++;
                level.Candidates.Add(neighbors[i]);
            }
        }

        _stepsLeft -= _nodesOf[v].Length + neighbors.Length;
        Rank(level, _maxSize - depth - 1);
        return level.Profit;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Remove(Level level)
    {
        foreach (int node in _nodesOf[level.Member])
        {
            _touches[node]--;
        }

        foreach (int u in CollectionsMarshal.AsSpan(level.Candidates))
        {
            _follows[u]--;
        }
    }

    /// <summary>
    /// Bounds what each candidate can add, with the best of those after it. An untouched node's price is shared among
    /// as many of its candidates as could join.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rank(Level level, int room)
    {
        Span<int> candidates = CollectionsMarshal.AsSpan(level.Candidates);
        CountSharers(candidates, 1);
        CollectionsMarshal.SetCount(level.Gains, level.Untried = candidates.Length);
        Span<long> gains = CollectionsMarshal.AsSpan(level.Gains);
        _largest.Clear();
        long later = 0;
        for (int i = 0; i < candidates.Length; i++)
        {
            long gain = _weights[candidates[i]];
            foreach (int node in _nodesOf[candidates[i]])
            {
                gain -= _touches[node] == 0 ? _prices[node] / Math.Min(room, _sharers[node]) : 0;
            }

            gains[i] = gain + later;
            if (gain > 0 && room > 1)
            {
                _largest.Enqueue(gain, gain);
                later += gain - (_largest.Count == room ? _largest.Dequeue() : 0);
            }
        }

        CountSharers(candidates, -1);
        gains.Sort(candidates);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountSharers(ReadOnlySpan<int> candidates, int change)
    {
        foreach (int u in candidates)
        {
            _stepsLeft -= 2 * _nodesOf[u].Length;
            foreach (int node in _nodesOf[u])
            {
                _sharers[node] += change;
            }
        }
    }

    private ClusterSolution Collect()
    {
        bool[] kept = new bool[_weights.Length], isTaken = new bool[_prices.Length];
        long total = 0;
        for (int node = 0; node < _prices.Length; node++)
        {
            foreach (int v in _prices[node] > 0 && !isTaken[node] ? _clusters[node] : [])
            {
                kept[_forest.Order[v]] = true;
                total += _weights[v];
                foreach (int touched in _nodesOf[v])
                {
                    isTaken[touched] = true;
                }
            }
        }

        Debug.Assert(total == _prices.Sum(), "The prices prove the answer.");
        return new(kept, total, _prices);
    }

    /// <summary>
    /// The last member of a cluster on the search's path, and the ways to go on, the most promising last.
    /// </summary>
    private sealed class Level
    {
        public int Member { get; set; }

        public long Profit { get; set; }

        public List<int> Candidates { get; } = [];

        public List<long> Gains { get; } = [];

        public int Untried { get; set; }

        /// <summary>The next candidate that could beat this profit, or -1.</summary>
        public int TakeCandidate(long best) =>
            Untried > 0 && Profit + Gains[Untried - 1] > best ? Candidates[--Untried] : -1;
    }
}
