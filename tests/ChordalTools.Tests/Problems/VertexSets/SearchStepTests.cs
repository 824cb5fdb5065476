using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.VertexSets;
using ChordalTools.Search;
using static ChordalTools.VertexSetProblem;

namespace ChordalTools.Tests.Problems.VertexSets;

/// <summary>
/// Branching settles every graph that brute force can check, so the other steps of the search are tested one by one.
/// </summary>
public class SearchStepTests
{
    [Fact]
    public void Every_reduction_keeps_the_optimum_and_lifts_a_best_set() => TestGraphs.ForSeeds(600, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, random.Next(8, 17), 0.15 + (0.2 * random.NextDouble()));
        var instance = new Instance(random, graph, IndependentSet);
        long[] weights = instance.Graph.Weights.Units;
        List<Reduction> steps = Reduction.FindSteps(new(graph), weights, new());
        List<Reduction>[] chains = [steps, Folding.Apply(new(graph), weights, new()) is { } folded ? [folded] : steps];
        foreach (List<Reduction> chain in chains)
        {
            var kernel = SetSearch.BranchBriefly(chain[^1].Conflicts, SetGoal.Plain(chain[^1].Weights), new());
            Assert.True(kernel.IsProved);
            int[] lifted = Enumerable.Reverse(chain).Aggregate(kernel.SetAt(0), (set, step) => step.Lift(set));
            Assert.Equal(0, graph.Induce(lifted).EdgeCount);
            Assert.Equal(
                (instance.Best[^1], instance.Best[^1]),
                (lifted.Sum(v => weights[v]), kernel.Values[0] + chain.Sum(step => step.Offset)));
        }
    });

    [Fact]
    public void Local_search_gives_valid_sets_and_prices_give_true_bounds()
    {
        int rows = 0, optimalValues = 0, tightBounds = 0;
        TestGraphs.ForSeeds(200, random =>
        {
            (Instance instance, Conflicts conflicts) = RandomConflicts(random);
            WorkContext context = SubsolverTests.With("greedy changes", "annealing", "Lagrangian bound");
            var part = new SetSearch(conflicts, instance.Goal, new(instance.Goal), context);
            part.Run(context, workLimit: 1);
            AssertSound(instance, part.Best);
            rows += part.Best.Values.Length;
            optimalValues += part.Best.Values.Where((value, budget) => value == instance.GoalOptimum(budget)).Count();
            tightBounds += part.Best.Bounds.Where((bound, budget) => bound == instance.GoalOptimum(budget)).Count();
        });
        Assert.InRange(optimalValues, 0.9 * rows, rows);
        Assert.InRange(tightBounds, 0.6 * rows, rows);
    }

    [Fact]
    public void Prices_give_true_bounds_for_the_largest_weights() => TestGraphs.ForSeeds(30, random =>
    {
        const long Factor = 7_000_000_000_000_003;
        (Instance instance, Conflicts conflicts) = RandomConflicts(random);
        SetGoal goal = instance.Goal with { Weights = [.. instance.Goal.Weights.Select(weight => weight * Factor)] };
        var best = new BudgetIncumbent(goal);
        new LagrangianBound(conflicts, goal, best, new()).Run(best, 1_000_000, new());
        Assert.All(best.Bounds, (bound, budget) => Assert.True(bound >= instance.GoalOptimum(budget) * Factor));
    });

    [Fact]
    public void CpSat_proves_every_budget() => TestGraphs.ForSeeds(30, random =>
    {
        (Instance instance, Conflicts conflicts) = RandomConflicts(random);
        WorkContext context = TestGraphs.WithEngine();
        var best = new BudgetIncumbent(instance.Goal);
        new PackingModel(conflicts, instance.Goal).Run(best, long.MaxValue, context);
        Assert.True(best.IsProved);
        AssertSound(instance, best);
    });

    [Fact]
    public void CpSat_solves_crowded_intervals_as_a_chain()
    {
        var random = new Random(1);
        int[] low = [.. Enumerable.Range(0, 2400).Select(_ => random.Next(40))];
        var intervals = IntervalModel.FromRanges(low, [.. low.Select(start => start + random.Next(5, 25))], 65);
        var goal = SetGoal.Plain(TestGraphs.RandomWeights(random, low.Length, 1, 99));
        WorkContext context = TestGraphs.WithEngine();
        var best = new BudgetIncumbent(goal);
        new PackingModel(Conflicts.Of(intervals, null, context), goal).Run(best, long.MaxValue, context);
        Assert.True(intervals.EdgeCount > 1_000_000 && best.IsProved);
        Assert.Equal(IntervalTradeoff.Solve(intervals, goal, default).Values, best.Values);
    }

    // With all its vertices as the plan and its edges as the requests, a graph has a clique of k exactly when k
    // deletions make room for k(k - 1)/2.
    [Fact]
    public void The_reduction_from_clique_finds_a_planted_clique_and_no_larger()
    {
        const int N = 60, Size = 5;
        var random = new Random(1);
        var source = AdjacencyGraph.FromEdges(
            N, TestGraphs.Random(random, N, 0.06).Edges().Concat(TestGraphs.Pairs([3, 20, 31, 47, 55])));
        (int From, int To)[] edges = [.. source.Edges()];
        var incidence = AdjacencyGraph.FromEdges(
            N + edges.Length, edges.SelectMany((edge, i) => new[] { (edge.From, N + i), (edge.To, N + i) }));
        VertexSetResult result = Find.IndependentSet(
            TestGraphs.Wrap(incidence), new(Indexes.All(N), Size + 1), null, default, TestGraphs.WithEngine());
        Assert.Null(result.FindFault(new()));
        Assert.All(result.Tradeoff, row => Assert.True(row.IsOptimal));
        Assert.Equal([N + 2, N + 5], result.Tradeoff.Skip(4).Take(2).Select(row => row.Value));
        Assert.True(result.Value < N + 9);
    }

    [Fact]
    public void A_search_with_no_time_gives_valid_sets_and_true_bounds() => TestGraphs.ForSeeds(300, random =>
    {
        var instance =
            new Instance(random, Families.Of("Search", random, random.Next(1, 14)), (VertexSetProblem)random.Next(3));
        foreach (InitialPlan? plan
            in new InitialPlan?[] { null, new(instance.Initial, null), new(instance.Initial, instance.Limit) })
        {
            VertexSetResult result = instance.Solve(plan, "Search", new(TimeSpan.Zero));
            Assert.Null(result.FindFault(new()));
            long best = instance.Best[plan?.MaxDeletion ?? instance.Best.Length - 1];
            Assert.InRange(best, Math.Min(result.Value, result.Bound), Math.Max(result.Value, result.Bound));
            Assert.All(
                result.Tradeoff,
                row => Assert.InRange(
                    instance.Best[row.Deletions], Math.Min(row.Value, row.Bound), Math.Max(row.Value, row.Bound)));
        }
    });

    [Fact]
    public void Branching_that_is_cut_short_bounds_what_it_has_not_seen() => TestGraphs.ForSeeds(200, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, 16, 0.3);
        var instance = new Instance(random, graph, random.Next(2) == 0 ? IndependentSet : VertexCover);
        var best = new BudgetIncumbent(instance.Goal);
        int[] order = Indexes.All(16);
        best.Conclude(new CliqueBranching(BitGraphs.OfComplement(graph, order), order, instance.Goal, best)
            .Resume(best, random.Next(2000), new()));
        AssertSound(instance, best);
    });

    [Fact]
    public void Clique_search_and_independent_set_search_agree_beyond_one_word() => TestGraphs.ForSeeds(4, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, 150, 0.55);
        long[] weights = TestGraphs.RandomWeights(random, 150, 1, random.Next(2) == 0 ? 1 : 50);
        VertexSetResult clique = Find.Clique(TestGraphs.Wrap(graph, weights), new([7], 1), default, new());
        VertexSetResult set = Find.IndependentSet(
            TestGraphs.Wrap(Complement.Of(graph, default), weights), new([7], 1), null, default, new());
        Assert.True(clique.IsOptimal && set.IsOptimal && clique.FindFault(new()) is null);
        Assert.Equal(set.Tradeoff.Select(row => row.Value), clique.Tradeoff.Select(row => row.Value));
    });

    internal static (Instance, Conflicts) RandomConflicts(Random random)
    {
        int n = random.Next(6, 15);
        bool isCover = random.Next(3) == 0;
        Topology graph = Families.Of(random.Next(2) == 0 ? "Interval" : "Search", random, n);
        CliqueFamily? groups = isCover || random.Next(3) == 0 ? null : Families.SharedValues(random, n, keys: 1);
        var instance = new Instance(random, graph, isCover ? VertexCover : IndependentSet, groups);
        var conflicts = Conflicts.Of(graph, instance.Groups, new());
        return (instance, random.Next(2) == 0 ? conflicts : conflicts.Listed(default));
    }

    internal static void AssertSound(Instance instance, BudgetIncumbent best) =>
        Assert.All(best.Values, (value, budget) =>
    {
        int[] set = best.SetAt(budget);
        Assert.Null(
            VertexSetChecker.FindBadPair(instance.Graph.Topology, instance.Groups, IndependentSet, set, default));
        Assert.Equal(value, instance.Goal.ValueOf(set));
        Assert.InRange(instance.Goal.CostOf(set), 0, budget);
        Assert.InRange(instance.GoalOptimum(budget), value, best.Bounds[budget]);
    });
}
