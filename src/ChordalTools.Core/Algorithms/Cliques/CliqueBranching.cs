using System.Numerics;
using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Cliques;

/// <summary>
/// Branch and bound for the heaviest clique within every budget at once, on bit sets (San Segundo and others 2011).
/// The bound covers the candidates' weights with colour classes, splitting a heavy vertex among several; equal weights
/// get <see cref="InfraChromaticBound"/>. A branch is cut when it cannot beat the row for what it has already spent.
/// Exponential time, and a bit set for each vertex of the clique.
/// </summary>
internal sealed class CliqueBranching
{
    // About a millisecond.
    private const long WorkBetweenChecks = 1 << 20;

    private readonly BitMatrix _graph;
    private readonly int[] _vertices, _held, _class;
    private readonly SetGoal _goal;
    private readonly ulong[] _costsToSkip, _weightless, _uncolored, _open;
    private readonly long[] _uncovered;
    private readonly List<Frame> _frames = [];
    private readonly Stack<(int Vertex, long Bound)> _branches = new();
    private readonly long _commonWeight;
    private readonly InfraChromaticBound? _equalWeights;
    private int _depth;
    private long _unseen = long.MinValue;

    /// <summary>
    /// Seeks the cliques that extend <paramref name="held"/>, which has spent <paramref name="cost"/> on vertices
    /// outside the matrix. Vertex i of the matrix is vertices[i] of the goal; those of high degree should come first.
    /// </summary>
    public CliqueBranching(
        BitMatrix graph, int[] vertices, SetGoal goal, BudgetIncumbent best, int[]? held = null, int cost = 0)
    {
        (_graph, _vertices, _held) = (graph, vertices, held ?? []);
        _goal = goal.Pick(vertices) with { Limit = goal.Limit };
        (_class, _uncovered) = (new int[vertices.Length], new long[vertices.Length]);
        (_uncolored, _open) = (new ulong[graph.Words], new ulong[graph.Words]);
        (_costsToSkip, _weightless) = (BitsWhere(v => _goal.SkipCost(v) > 0), BitsWhere(v => _goal.Weights[v] <= 0));
        _commonWeight = _goal.CommonWeight;
        _equalWeights = _commonWeight > 0 ? new(graph) : null;
        BitsWhere(_goal.IsUseful).CopyTo(FrameAt(0).Candidates, 0);
        Enter(best, 0, goal.ValueOf(_held), cost);
    }

    /// <summary>The word operations so far, roughly.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Which branches at the root are this search's. All who share must begin with the same incumbent.
    /// </summary>
    public (int Index, int Count) Share { get; init; } = (0, 1);

    /// <summary>The search for independent sets, in a smallest-last order of the complement.</summary>
    public static CliqueBranching OfComplement(AdjacencyGraph graph, SetGoal goal, BudgetIncumbent best)
    {
        int[] order = SmallestLast.OrderComplement(graph);
        return new(BitGraphs.OfComplement(graph, order), order, goal, best);
    }

    /// <summary>A bound on the cliques not seen when the work or the time ran out, or else long.MinValue.</summary>
    public long Resume(BudgetIncumbent best, long work, WorkContext context)
    {
        long began = Work, nextCheck = 0;
        for (int depth = _depth; depth >= 0; _depth = depth)
        {
            Frame frame = _frames[depth];
            if (_branches.Count == frame.FirstBranch)
            {
                depth--;
                continue;
            }

            (int v, long bound) = _branches.Pop();
            if (!best.WouldImprove(frame.Cost, bound))
            {
                continue;
            }

            if (depth == 0 && _branches.Count % Share.Count != Share.Index)
            {
                Bits.Remove(frame.Candidates, v);
                frame.Cost += _goal.SkipCost(v);
                continue;
            }

            _unseen = depth == 0 ? bound : _unseen;
            if (Work - began >= nextCheck)
            {
                // The branch waits on the stack, since ShouldStop can throw.
                _branches.Push((v, bound));
                if (Work - began >= work || context.ShouldStop())
                {
                    return _unseen;
                }

                _branches.Pop();
                nextCheck = Math.Min(work, Work - began + WorkBetweenChecks);
            }

            frame.Taken = v;
            Bits.Remove(frame.Candidates, v);
            int spent =
                frame.Cost + _goal.TakeCost(v) + Narrow(frame.Candidates, _graph[v], FrameAt(depth + 1).Candidates);
            frame.Cost += _goal.SkipCost(v);
            if (spent <= _goal.Limit)
            {
                Enter(best, ++depth, frame.Value + _goal.Weights[v], spent);
            }
        }

        return long.MinValue;
    }

    private ulong[] BitsWhere(Func<int, bool> holds)
    {
        ulong[] bits = new ulong[_graph.Words];
        for (int v = 0; v < _vertices.Length; v++)
        {
            bits[v / 64] |= holds(v) ? 1UL << v : 0;
        }

        return bits;
    }

    private Frame FrameAt(int depth)
    {
        if (depth == _frames.Count)
        {
            _frames.Add(new(new ulong[_graph.Words]));
        }

        return _frames[depth];
    }

    /// <summary>Keeps the candidates that are neighbours, and returns what losing the others costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Narrow(ulong[] candidates, ReadOnlySpan<ulong> neighbors, ulong[] kept)
    {
        int lost = 0;
        for (int word = 0; word < kept.Length; word++)
        {
            kept[word] = candidates[word] & neighbors[word];
            lost += BitOperations.PopCount(candidates[word] & ~neighbors[word] & _costsToSkip[word]);
        }

        return lost;
    }

    private void Enter(BudgetIncumbent best, int depth, long value, int cost)
    {
        Frame frame = _frames[depth];
        (frame.Value, frame.Cost, frame.FirstBranch) = (value, cost, _branches.Count);
        int costToStop = cost + Bits.CountCommon(frame.Candidates, _costsToSkip);
        if (best.WouldImprove(costToStop, value))
        {
            Offer(best, depth, costToStop);
        }

        Bits.Subtract(frame.Candidates, _weightless, _uncolored);
        long bound = value, toBeat = best.Values[cost];
        if (_equalWeights is not null && toBeat > value)
        {
            int affordable = (int)Math.Min((toBeat - value) / _commonWeight, _vertices.Length);
            Work += _equalWeights.Absorb(_uncolored, affordable);
            bound += affordable * _commonWeight;
        }

        foreach (int v in Bits.Members(_equalWeights is null ? frame.Candidates : _uncolored))
        {
            _uncovered[v] = _goal.Weights[v];
            if (_uncovered[v] <= 0)
            {
                _branches.Push((v, value));
            }
        }

        Color(bound, toBeat);
    }

    private void Offer(BudgetIncumbent best, int depth, int cost)
    {
        int[] clique = [.. _held, .. Indexes.Pick(_vertices, [.. _frames.Take(depth).Select(frame => frame.Taken)])];
        best.Offer(cost, _frames[depth].Value, () => clique);
    }

    /// <summary>
    /// Stacks the candidates in the order in which their weight is covered, except those whose bound is too low.
    /// </summary>
    private void Color(long bound, long toBeat)
    {
        ulong[] open = _open;
        while (true)
        {
            _uncolored.AsSpan().CopyTo(open);
            int size = 0;
            long least = long.MaxValue;
            for (int word = 0; word < open.Length; word++)
            {
                while (open[word] != 0)
                {
                    int v = _class[size++] = (word * 64) + BitOperations.TrailingZeroCount(open[word]);
                    least = Math.Min(least, _uncovered[v]);
                    open[word] &= open[word] - 1;
                    ReadOnlySpan<ulong> neighbors = _graph[v];
                    for (int later = word; later < open.Length; later++)
                    {
                        open[later] &= ~neighbors[later];
                    }
                }
            }

            Work += (size + 1L) * (open.Length + 4);
            if (size == 0)
            {
                return;
            }

            bound += least;
            foreach (int v in _class.AsSpan(0, size))
            {
                if ((_uncovered[v] -= least) == 0)
                {
                    Bits.Remove(_uncolored, v);
                    if (bound > toBeat)
                    {
                        _branches.Push((v, bound));
                    }
                }
            }
        }
    }

    private sealed class Frame(ulong[] candidates)
    {
        public ulong[] Candidates { get; } = candidates;

        public long Value { get; set; }

        /// <summary>What has been spent if all the candidates that cost to skip are still taken.</summary>
        public int Cost { get; set; }

        public int FirstBranch { get; set; }

        public int Taken { get; set; }
    }
}
