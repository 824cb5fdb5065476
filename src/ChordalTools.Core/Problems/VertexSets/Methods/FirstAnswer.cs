using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Greedy answers and true bounds in near linear time. They stand in where the user's time limit ends a method that
/// has nothing to show before it finishes.
/// </summary>
internal static class FirstAnswer
{
    // The greedy order tells merits apart to about one part in this many, so that a counting sort can make it.
    private const int StepsPerDoubling = 16, Steps = 128 * StepsPerDoubling;

    /// <summary>All vertices, those that gain most for what they shut out first.</summary>
    public static int[] Order(Conflicts conflicts, long[] weights)
    {
        int[] keys = new int[weights.Length];
        for (int v = 0; v < keys.Length; v++)
        {
            double cost = conflicts.Crowding(v) / Math.Max(0.5, weights[v]);
            keys[v] = Math.Clamp((Steps / 2) + (int)(StepsPerDoubling * Math.Log2(cost)), 0, Steps - 1);
        }

        return IntLists.GroupIndexes(keys, Steps).Items;
    }

    public static BudgetTable Find(
        Topology graph, CliqueFamily? groups, SetGoal goal, bool isClique, WorkContext context)
    {
        var best = new BudgetIncumbent(goal);
        if (!isClique)
        {
            OfIndependentSet(graph, groups, goal, best, context);
        }
        else if (graph is IntervalModel model)
        {
            return CliqueScan.Solve(model, goal, context.Token);
        }
        else
        {
            OfClique(graph, goal, best, context.Token);
        }

        return BudgetTable.Of(best);
    }

    /// <summary>The linear method, if any, that solves the graph without its budget.</summary>
    public static IndependentSetAlgorithm? ExactMethodFor(Topology graph, WorkContext context) =>
        graph is IntervalModel ? IndependentSetAlgorithm.Interval
        : graph.TestChordality(context.Token).Forest is not null ? IndependentSetAlgorithm.Chordal
        : null;

    private static void OfIndependentSet(
        Topology graph, CliqueFamily? groups, SetGoal goal, BudgetIncumbent best, WorkContext context)
    {
        Conflicts[] kinds =
            [.. new[] { graph, groups }.OfType<Topology>().Select(kind => Conflicts.Of(kind, null, context))];
        int[] order = Order(kinds[0], goal.Weights);
        int[] target = Greedy(goal.UsefulStart());
        best.Offer(target, goal);
        Array.ForEach(kinds, kind => best.Tighten(goal.Limit, Bound(kind, goal.Weights, context.Token)));
        if (groups is null && goal.IsBounded)
        {
            StepsToward.Offer(
                kinds[0], goal, goal.Counts == Counted.Additions ? Greedy([]) : target, best, context.Token);
        }

        // Without its budget, a chordal graph is quickly solved.
        var plain = SetGoal.Plain(goal.Weights);
        int[]? optimum = groups is not null || !goal.IsBounded ? null
            : graph is IntervalModel model ? IntervalTradeoff.Solve(model, plain, context.Token).Choose(0)
            : graph.TestChordality(context.Token).Forest is { } forest
                ? ChordalIndependentSet.Solve(forest, goal.Weights)
            : null;
        if (optimum is not null)
        {
            best.Tighten(goal.Limit, goal.ValueOf(optimum));
            StepsToward.Offer(kinds[0], goal, optimum, best, context.Token);
        }

        int[] Greedy(int[] start)
        {
            SetGoal within = start.Length == 0 && goal.Counts == Counted.Additions ? SetGoal.Plain(goal.Weights) : goal;
            Packing[] packings = Array.ConvertAll(kinds, kind => Packing.Of(kind, within with { Limit = 0 }, start));
            foreach (int v in order)
            {
                context.Token.ThrowIfCancellationRequested();
                if (goal.Weights[v] > 0 && packings[0].CanTake(v) && packings[^1].CanTake(v))
                {
                    foreach (Packing packing in packings)
                    {
                        packing.Flip(v);
                    }
                }
            }

            return packings[0].ToSet();
        }
    }

    /// <summary>
    /// No clique outweighs a vertex with its neighbours, and the heaviest such vertex starts a greedy one.
    /// </summary>
    private static void OfClique(Topology graph, SetGoal goal, BudgetIncumbent best, CancellationToken token)
    {
        long[] gains = Array.ConvertAll(goal.Weights, weight => Math.Max(0, weight));
        long[] around = [.. NeighborSums.Of(graph, gains, token).Zip(gains, (sum, own) => own > 0 ? sum + own : 0)];
        best.Tighten(goal.Limit, around.DefaultIfEmpty().Max());
        if (graph is CliqueFamily family)
        {
            best.Merge(CliqueScan.OfSets(family, goal, token));
        }
        else if (graph is AdjacencyGraph lists && best.Bounds[^1] > 0)
        {
            List<int> clique = goal.EmptyCost > 0 ? [.. goal.UsefulStart()] : [Array.IndexOf(around, around.Max())];
            foreach (int v in lists.Neighbors(clique[0]).ToArray().Where(v => gains[v] > 0)
                .OrderByDescending(v => around[v]))
            {
                token.ThrowIfCancellationRequested();
                clique.AddRange(clique.TrueForAll(member => lists.HasEdge(member, v)) ? [v] : []);
            }

            best.Offer([.. clique], goal);
        }
    }

    /// <summary>A bound on any independent set, from weight that an edge or a set lets count only once.</summary>
    public static long Bound(Conflicts conflicts, long[] weights, CancellationToken token)
    {
        long[] left = Array.ConvertAll(weights, weight => Math.Max(0, weight));
        long paid = 0;
        if (conflicts.Edges is { } graph)
        {
            for (int v = 0; v < left.Length; v++)
            {
                foreach (int neighbor in left[v] > 0 ? graph.Neighbors(v) : [])
                {
                    long common = left[v] > 0 ? Math.Min(left[v], left[neighbor]) : 0;
                    (left[v], left[neighbor], paid) = (left[v] - common, left[neighbor] - common, paid + common);
                }
            }

            return paid + left.Sum();
        }

        if (conflicts.Intervals is { } model)
        {
            return IntervalTradeoff.Solve(model, SetGoal.Plain(weights), token).Values[0];
        }

        IntLists sets = conflicts.OwnSets!.Sets;
        foreach (int set in Indexes.All(sets.Count).OrderByDescending(set => sets[set].Length))
        {
            long heaviest = 0;
            foreach (int v in sets[set])
            {
                (heaviest, left[v]) = (Math.Max(heaviest, left[v]), 0);
            }

            paid += heaviest;
        }

        return paid + left.Sum();
    }
}
