using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The heaviest independent set for every budget up to k, by dynamic programming over a tree decomposition (Arnborg and
/// Proskurowski 1989). A node has a row of values for each independent subset of its separator: O(2^width k² n).
/// </summary>
internal sealed class NarrowTree
{
    // Wider bags nearly always have too many independent subsets, and the search for a tree stops early at this width.
    private const int WidestTree = 40;

    // A step is one look into a child's table. These allow a few seconds, and more for a large graph.
    private const long BaseSteps = 60_000_000, StepsPerVertex = 300, MaxBytes = 512L << 20;

    // Vector instructions handle about this many entries of a row in the time of a step.
    private const int EntriesPerStep = 64, StepsBetweenChecks = 1 << 12;

    private readonly SetGoal _goal;
    private readonly CancellationToken _token;
    private readonly int _width;
    private readonly long[] _sum, _spare;

    // Parents come first. Bag 0 is empty, and its children are the roots.
    private readonly Bag[] _bags;

    private NarrowTree(AdjacencyGraph graph, CliqueForest forest, SetGoal goal, CancellationToken token)
    {
        (_goal, _token, _width) = (goal, token, goal.Limit + 1);
        (_sum, _spare, _bags) = (new long[_width], new long[_width], new Bag[forest.NodeCount + 1]);
        _bags[0] = new([], 0, graph);
        for (int node = 0; node < forest.NodeCount; node++)
        {
            token.ThrowIfCancellationRequested();
            Bag parent = _bags[forest.Parents[node] + 1];
            Bag bag = _bags[node + 1] = new(forest.Members(node), forest.SeparatorRanks[node].Length, graph);
            parent.Children.Add(bag);
            bag.InParent = forest.SeparatorOf(node)
                .Aggregate(0UL, (mask, v) => mask | (1UL << parent.Members.IndexOf(v)));
        }
    }

    /// <summary>The subsolver. It has one turn, whose work its own limits bound.</summary>
    public static Turn Run(AdjacencyGraph graph, SetGoal goal, BudgetIncumbent best, WorkContext context)
    {
        if (Deadline.TryRun(context, token => TrySolve(graph, goal, token)) is { } table)
        {
            table.OfferTo(best);
            best.Conclude();
        }

        return Turn.Exhausted;
    }

    /// <summary>Null where no tree is found whose tables are small enough.</summary>
    public static BudgetTable? TrySolve(AdjacencyGraph graph, SetGoal goal, CancellationToken token) =>
        Triangulation.TryDecompose(graph, WidestTree, token) is { } forest
            && new NarrowTree(graph, forest, goal, token) is var tree && tree.Fits()
                ? tree.Solve()
                : null;

    private bool Fits()
    {
        long steps = BaseSteps + (StepsPerVertex * _goal.VertexCount), bytes = 0;
        foreach (Bag bag in _bags)
        {
            _token.ThrowIfCancellationRequested();
            long entries = _width * (2 + (Math.Max(0L, bag.Children.Count - 1) * _width / 2));
            long stepsEach = 1 + bag.Children.Count + (entries / EntriesPerStep);
            ulong set = 0, all = (1UL << bag.Members.Length) - 1;
            do
            {
                bag.StateCount += set <= bag.Separator ? 1 : 0;
                steps -= stepsEach;
            }
            while (steps > 0 && bag.Advance(ref set, all));
            bytes += 8L * bag.StateCount * (_width + 1);
        }

        return steps > 0 && bytes <= MaxBytes && Memory.Fits(bytes);
    }

    private BudgetTable Solve()
    {
        foreach (Bag bag in Enumerable.Reverse(_bags))
        {
            (bag.States, bag.Rows) = (new ulong[bag.StateCount], new long[bag.StateCount * _width]);
            Array.Fill(bag.Rows, MaxPlus.Impossible);
            ulong state = 0;
            for (int i = 0; i < bag.StateCount; bag.Advance(ref state, bag.Separator))
            {
                if (i % StepsBetweenChecks == 0)
                {
                    _token.ThrowIfCancellationRequested();
                }

                Span<long> row = bag.Rows.AsSpan(i * _width, _width);
                bag.States[i++] = state;
                ulong own = 0, allowed = bag.Allowed(state, _goal);
                do
                {
                    (long gain, int cost) = Score(bag, own);
                    MaxPlus.RaiseShifted(row, SumChildren(bag, state | own, null), cost, gain);
                }
                while (bag.Advance(ref own, allowed));
            }
        }

        return BudgetTable.Exact(_bags[0].Rows, Choose);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (long Gain, int Cost) Score(Bag bag, ulong own)
    {
        (long gain, int cost) = (0, 0);
        for (int i = bag.SeparatorSize; i < bag.Members.Length; i++)
        {
            int v = bag.Members[i];
            (gain, cost) = ((own >> i) & 1) != 0
                ? (gain + _goal.Weights[v], cost + _goal.TakeCost(v))
                : (gain, cost + _goal.SkipCost(v));
        }

        return (gain, cost);
    }

    /// <summary>The children's rows convolved. A trace also wants the sum before each child.</summary>
    private ReadOnlySpan<long> SumChildren(Bag bag, ulong set, List<long[]>? before)
    {
        (long[] sum, long[] spare) = (_sum, _spare);
        sum.AsSpan().Clear();
        for (int i = 0; i < bag.Children.Count; i++)
        {
            before?.Add([.. sum]);
            ReadOnlySpan<long> row = bag.Children[i].RowFor(set, _width);
            if (_width == 1)
            {
                sum[0] = Math.Max(MaxPlus.Impossible, sum[0] + row[0]);
            }
            else if (i == 0)
            {
                row.CopyTo(sum);
            }
            else
            {
                MaxPlus.Convolve(sum, row, spare);
                (sum, spare) = (spare, sum);
            }
        }

        return sum;
    }

    private int[] Choose(int budget)
    {
        List<int> chosen = [];
        List<long[]> before = [];
        Stack<(Bag Bag, ulong ParentSet, int Share)> open = new([(_bags[0], 0, Math.Min(budget, _width - 1))]);
        while (open.TryPop(out (Bag Bag, ulong ParentSet, int Share) top))
        {
            (Bag bag, int share) = (top.Bag, top.Share);
            ulong state = bag.Project(top.ParentSet), own = 0, allowed = bag.Allowed(state, _goal);
            long wanted = bag.RowFor(top.ParentSet, _width)[share];
            while (Score(bag, own) is var (gain, cost)
                && (cost > share || SumChildren(bag, state | own, null)[share - cost] + gain != wanted)
                && bag.Advance(ref own, allowed))
            {
            }

            share -= Score(bag, own).Cost;
            Debug.Assert(share >= 0, "Some choice reaches each value in the table.");
            chosen.AddRange(bag.Members.Where((_, i) => ((own >> i) & 1) != 0));
            before.Clear();
            SumChildren(bag, state | own, before);
            for (int i = bag.Children.Count - 1; i >= 0; i--)
            {
                int left = MaxPlus.BestSplit(before[i], bag.Children[i].RowFor(state | own, _width), share);
                open.Push((bag.Children[i], state | own, share - left));
                share = left;
            }
        }

        return [.. chosen];
    }

    /// <summary>
    /// Bit i of a set is Members[i]. The separator comes first, in the order that it has in the parent.
    /// </summary>
    private sealed class Bag(int[] members, int separatorSize, AdjacencyGraph graph)
    {
        private readonly ulong[] _neighbors = Array.ConvertAll(
            members, v =>
                Enumerable.Reverse(members).Aggregate(0UL, (mask, u) => (2 * mask) + (graph.HasEdge(u, v) ? 1UL : 0)));

        public int[] Members => members;

        public int SeparatorSize => separatorSize;

        public ulong Separator => (1UL << separatorSize) - 1;

        public ulong InParent { get; set; }

        public List<Bag> Children { get; } = [];

        public int StateCount { get; set; }

        /// <summary>The independent subsets of the separator, ascending.</summary>
        public ulong[] States { get; set; } = [];

        public long[] Rows { get; set; } = [];

        /// <summary>
        /// Moves on to the next independent subset of the allowed, in ascending order, if there is one.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Advance(ref ulong set, ulong allowed)
        {
            for (ulong open = allowed & ~set; open != 0; open &= open - 1)
            {
                int bit = BitOperations.TrailingZeroCount(open);
                ulong higher = set >> bit << bit;
                if ((_neighbors[bit] & higher) == 0)
                {
                    set = higher | (1UL << bit);
                    return true;
                }
            }

            return false;
        }

        /// <summary>The members outside the separator that are worth taking beside this part of it.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Allowed(ulong state, SetGoal goal)
        {
            ulong allowed = 0;
            for (int i = separatorSize; i < members.Length; i++)
            {
                allowed |= (_neighbors[i] & state) == 0 && goal.IsUseful(members[i]) ? 1UL << i : 0;
            }

            return allowed;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Project(ulong parentSet)
        {
            ulong state = 0;
            for (ulong left = parentSet & InParent; left != 0; left &= left - 1)
            {
                state |= 1UL << BitOperations.PopCount(InParent & ((left & (0 - left)) - 1));
            }

            return state;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ReadOnlySpan<long> RowFor(ulong parentSet, int width) =>
            Rows.AsSpan(States.AsSpan().BinarySearch(Project(parentSet)) * width, width);
    }
}
