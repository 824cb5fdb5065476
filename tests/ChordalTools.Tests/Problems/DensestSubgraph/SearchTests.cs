using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.DensestSubgraph;
using ChordalTools.Tests.Support;

using Method = ChordalTools.DensestSubgraphAlgorithm;

namespace ChordalTools.Tests.Problems.DensestSubgraph;

public class SearchTests
{
    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.BranchAndBound)]
    [InlineData(Method.CpSat)]
    public void Each_exact_search_equals_brute_force(Method method) => TestGraphs.ForSeeds(15, random =>
    {
        Graph graph = AnyGraph(random, 12);
        Assert.Equal(
            DenseGraphs.BruteForce(graph).Select(best => (best, true)),
            DenseGraphs.Solve(graph, method, context: TestGraphs.WithEngine())
                .Select(result => (result.Value, result.IsOptimal)));
    });

    [Fact]
    public void The_heuristic_finds_the_optimum_of_small_graphs() => TestGraphs.ForSeeds(10, random =>
    {
        Graph graph = AnyGraph(random, 11);
        Assert.Equal(
            DenseGraphs.BruteForce(graph), DenseGraphs.Solve(graph, Method.Heuristic).Select(result => result.Value));
    });

    [Fact]
    public void Without_CpSat_the_heuristic_answers_in_its_place()
    {
        DensestSubgraphResult result = DenseGraphs.Solve(TestGraphs.Wrap(TestGraphs.Cycle(9)), Method.CpSat, [5])[0];
        Assert.Equal((4m, "Heuristic"), (result.Value, result.Algorithm));
    }

    [Fact]
    public void Peeling_brackets_the_optimum() => ForEachSize(200, 12, (graph, goal, best) =>
    {
        var peeling = new Peeling(graph, default);
        Assert.InRange(best, peeling.Take(goal.K).Value, peeling.Bound(goal.K));
        goal.Offer(peeling.Take(goal.K));
    });

    [Fact]
    public void Branch_and_bound_needs_no_good_start_and_has_a_true_bound_at_every_pause() =>
        ForEachSize(300, 14, (graph, goal, best) =>
    {
        var search = new BranchAndBound(graph, goal.K);
        search.Reduce(goal, new());
        while (!goal.IsSettled)
        {
            search.Search(goal, work: 500, new());
            Assert.InRange(best, goal.Value, goal.Bound);
        }

        Assert.Equal(best, goal.Value);
    });

    [Fact]
    public void Hub_branching_needs_no_good_start_and_has_a_true_bound_at_every_pause() =>
        TestGraphs.ForSeeds(200, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, random.Next(3, 13), random.NextDouble());
        int n = graph.VertexCount;
        int[] masks = TestGraphs.Masks(graph);
        Gains gains = random.Next(2) == 0
            ? Gains.Plain
            : new(random.Next(1, 6), TestGraphs.RandomWeights(random, n, 0, 4));
        long ValueOf(int set) => Indexes.All(n).Where(v => (set & (1 << v)) != 0)
            .Sum(v => (gains.Unit * int.PopCount(masks[v] & set & ((1 << v) - 1))) + gains.BonusOf(v));

        var goal = new Goal(random.Next(1, n + 1));
        long best = Indexes.All(1 << n).Where(set => int.PopCount(set) == goal.K).Max(ValueOf);
        var search = new HubSearch(new(graph, null, gains), Indexes.All(n), goal.K);
        while (!goal.IsSettled)
        {
            search.Search(goal, work: 500, new());
            Assert.InRange(best, goal.Value, goal.Bound);
        }

        Assert.Equal((best, best), (goal.Value, ValueOf(goal.Answer.Vertices.Sum(v => 1 << v))));
    });

    [Theory]
    [InlineData("branch and bound")]
    [InlineData("hub branching")]
    [InlineData("semidefinite")]
    public void Each_exact_subsolver_proves_the_optimum_alone(string method)
    {
        string[] all = ["tables", "branch and bound", "hub branching", "semidefinite", "swaps"];
        Graph graph = TestGraphs.Wrap(TestGraphs.Random(new(5), 62, 0.12));
        WorkContext context = Contexts.Without(all.Except([method]));
        DensestSubgraphResult result = DenseGraphs.Solve(graph, Method.Auto, [13], context: context)[0];
        Assert.Equal(DenseGraphs.Solve(graph, Method.BranchAndBound, [13])[0].Bound, result.Value);
        Assert.Equal((true, method), (result.IsOptimal, Assert.Single(context.Methods.Totals).Name));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.02)]
    public void The_answers_are_the_same_on_any_cores(double epsilon) => Contexts.AssertSameOnAnyCores(context =>
        DenseGraphs.Solve(
            TestGraphs.Wrap(TestGraphs.Random(new(4), 60, 0.3)), Method.Auto, [13, 18], (decimal)epsilon, context)
            .SelectMany(result => result.Answer.Vertices));

    [Fact]
    public void The_kernel_holds_every_answer_that_beats_the_start() => ForEachSize(100, 12, (graph, goal, best) =>
    {
        goal.Offer(new Peeling(graph, default).Take(goal.K));
        int[] kernel = new BranchAndBound(graph, goal.K).Reduce(goal, new());
        if (!goal.IsSettled)
        {
            Programmes.Run(Programmes.Cheapest(graph.Induce(kernel), goal.K, null, default)!, [goal], new(), kernel);
        }

        Assert.Equal((best, best), (goal.Value, goal.Bound));
    });

    [Fact]
    public void The_integer_programme_needs_no_good_start() => ForEachSize(12, 9, (graph, goal, best) =>
    {
        new IntegerProgramme(graph).Search(goal, work: 100_000_000_000, TestGraphs.WithEngine());
        Assert.Equal((best, best), (goal.Value, goal.Bound));
    });

    [Fact]
    public void Epsilon_is_honoured_on_any_graph() => TestGraphs.ForSeeds(30, random =>
    {
        Graph graph = AnyGraph(random, 13);
        decimal[] best = DenseGraphs.BruteForce(graph);
        Assert.All(DenseGraphs.Solve(graph, Method.Auto, epsilon: 0.15m), result =>
        {
            Assert.InRange(best[result.K], result.Value, result.Bound);
            Assert.True(result.Value >= 0.85m * result.Bound);
        });
    });

    [Theory]
    [InlineData(Method.BranchAndBound)]
    [InlineData(Method.CliqueTree)]
    [InlineData(Method.CpSat)]
    public void Weights_near_the_limit_are_summed_exactly(Method method) => TestGraphs.ForSeeds(4, random =>
    {
        Graph graph =
            DenseGraphs.Weighted(TestGraphs.Random(random, 9, 0.6), () => 20_000_000_000_000_000m + random.Next(5));
        Assert.Equal(
            DenseGraphs.BruteForce(graph).Select(best => (best, true)),
            DenseGraphs.Solve(graph, method, context: TestGraphs.WithEngine())
                .Select(result => (result.Value, result.IsOptimal)));
    });

    [Fact]
    public void Branch_and_bound_agrees_with_the_tables_on_graphs_too_large_for_brute_force() =>
        TestGraphs.ForSeeds(10, random =>
    {
        Graph graph = TestGraphs.Wrap(TestGraphs.Random(random, 70, 0.045));
        int[] sizes = [6, 13, 25, 50];
        Assert.Equal(
            DenseGraphs.Solve(graph, Method.CliqueTree, sizes).Select(result => result.Bound),
            DenseGraphs.Solve(graph, Method.BranchAndBound, sizes).Select(result => result.Bound));
    });

    [Fact]
    public void Several_sizes_that_take_turns_get_the_answers_they_get_alone()
    {
        Graph graph = TestGraphs.Wrap(TestGraphs.Random(new(3), 60, 0.25));
        int[] sizes = [14, 10, 12];
        Assert.Equal(
            sizes.Select(k => (DenseGraphs.Solve(graph, Method.BranchAndBound, [k])[0].Value, true)),
            DenseGraphs.Solve(graph, Method.Auto, sizes).Select(result => (result.Value, result.IsOptimal)));
    }

    private static Graph AnyGraph(Random random, int maxVertices)
    {
        AdjacencyGraph graph =
            TestGraphs.Random(random, random.Next(5, maxVertices + 1), 0.1 + (0.8 * random.NextDouble()));
        return random.Next(2) == 0 ? TestGraphs.Wrap(graph) : DenseGraphs.Weighted(graph, () => random.Next(9));
    }

    /// <summary>
    /// Runs one method by itself, so that no heuristic hides its faults, and recounts the answer that it leaves.
    /// </summary>
    private static void ForEachSize(int seeds, int maxVertices, Action<WeightedGraph, Goal, long> check) =>
        TestGraphs.ForSeeds(seeds, random =>
    {
        Graph source = AnyGraph(random, maxVertices);
        var problem = new DensestSubgraphProblem(source, usesEdgeWeight: true, new());
        decimal[] best = DenseGraphs.BruteForce(source);
        for (int k = 0; k < best.Length && problem.ToDecimal(1) == 1; k++)
        {
            var goal = new Goal(k);
            check(problem.Graph, goal, (long)best[k]);
            Assert.Equal(k, goal.Answer.Vertices.Distinct().Count());
            Assert.Equal(goal.Value, source.Induce(goal.Answer.Vertices).Edges.Sum(edge => edge.Weight));
        }
    });
}
