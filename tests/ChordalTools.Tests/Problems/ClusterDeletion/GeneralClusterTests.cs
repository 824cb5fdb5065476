using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.ClusterDeletion;
using ChordalTools.Search;

namespace ChordalTools.Tests.Problems.ClusterDeletion;

public class GeneralClusterTests
{
    [Fact]
    public void The_general_method_equals_brute_force() => TestGraphs.ForSeeds(700, random =>
    {
        int n = random.Next(14);
        AdjacencyGraph graph = TestGraphs.Random(random, n, random.NextDouble());
        long[] weights = random.Next(3) == 0
            ? TestGraphs.RandomWeights(random, n, -2, 6)
            : GeneralCases.Weights(random, n);
        ClusterDeletionResult result = SolveAndCheck(graph, weights, new());

        Assert.True(result.IsOptimal);
        Assert.Equal(weights.Sum() - GeneralCases.Optimum(new(graph, weights)), result.Value);
    });

    [Fact]
    public void The_optimum_lies_between_bound_and_value_wherever_a_run_is_cut_short() =>
        TestGraphs.ForSeeds(200, random =>
    {
        Part part = GeneralCases.Small(random);
        ClusterDeletionResult result =
            SolveAndCheck(part.Graph, part.Weights, new(TimeSpan.FromMicroseconds(random.Next(3) * random.Next(1500))));

        Assert.InRange(part.TotalWeight - GeneralCases.Optimum(part), result.Bound, result.Value);
    });

    [Fact]
    public void Progress_closes_in_on_the_optimum_from_both_sides() => TestGraphs.ForSeeds(4, random =>
    {
        List<(long Weight, long Bound)> reports = [];
        AdjacencyGraph graph = TestGraphs.Random(random, 60, 0.12);
        Incumbent<bool[]> best = GeneralClusterSolver.TryStart(
            new(graph, GeneralCases.Weights(random, 60)), new(), (weight, bound) => reports.Add((weight, bound)))!
            .Finish(new());

        Assert.Equal((best.Value, best.Value), reports[^1]);
        Assert.All(reports.Zip(reports.Skip(1)),
            pair => Assert.True(pair.First.Weight <= pair.Second.Weight && pair.First.Bound >= pair.Second.Bound));
    });

    [Fact]
    public void Larger_graphs_get_the_optimum_of_the_path_model() => TestGraphs.ForSeeds(8, random =>
    {
        int n = random.Next(22, 30);
        var part = new Part(TestGraphs.Random(random, n, 0.08 + (0.15 * random.NextDouble())),
            TestGraphs.RandomWeights(random, n, 1, 1 << random.Next(5)));
        WorkContext context = TestGraphs.WithEngine();
        var model = new IntegerModel();
        Array.ForEach(part.Weights, weight => model.AddBoolean(weight));
        model.Clauses.AddRange(
            from center in Indexes.All(n)
            from ends in TestGraphs.Pairs([.. part.Graph.Neighbors(center)])
            where !part.Graph.HasEdge(ends.Item1, ends.Item2)
            select new[] { ~ends.Item1, ~center, ~ends.Item2 });
        long optimum = context.CpSat!.Solve(model, context).Objective;

        Assert.Equal(
            part.TotalWeight - optimum, SolveAndCheck(part.Graph, part.Weights, TestGraphs.WithEngine()).Value);
    });

    [Fact]
    public void Forced_on_a_chordal_graph_it_agrees_with_the_chordal_method() => TestGraphs.ForSeeds(300, random =>
    {
        AdjacencyGraph graph = TestGraphs.Chordal(random, random.Next(20, 150));
        long[] weights = TestGraphs.RandomWeights(random, graph.VertexCount, -1, 1 << random.Next(5));
        decimal optimum =
            ClusterDeletionSolver.Solve(TestGraphs.Wrap(graph, weights), ClusterDeletionAlgorithm.Chordal, new()).Value;

        Assert.Equal(optimum, SolveAndCheck(graph, weights, new()).Value);
    });

    [Theory]
    [InlineData(70, 0.15, false)]
    [InlineData(60, 0.25, false)]
    [InlineData(150, 0.025, false)]
    [InlineData(50, 0.1, true)]
    public void Runs_that_finish_give_the_same_answer_on_1_2_and_8_cores(int n, double density, bool prefers)
    {
        Graph graph = TestGraphs.Wrap(TestGraphs.Random(new(1), n, density));
        var options = new ClusterDeletionOptions(
            default, new() { Earlier = prefers ? [.. Indexes.All(n).Select(v => v % 2)] : null });
        int[] alone = Deleted(1);

        Assert.Equal(alone, Deleted(2));
        Assert.Equal(alone, Deleted(8));

        int[] Deleted(int cores)
        {
            ClusterDeletionResult result = ClusterDeletionSolver.Solve(
                graph, options, new(null, Optimization.CpSat.CpSatSolver.Load) { CoreCount = cores });
            Assert.True(result.IsOptimal);
            return ((ClusterDeletionAnswer)result.StoredAnswer).Deleted;
        }
    }

    [Theory]
    [InlineData(PartSearch.RussianDolls)]
    [InlineData(PartSearch.TreeDecomposition)]
    [InlineData(PartSearch.Branching, PartSearch.Relaxation)]
    [InlineData(PartSearch.CpSat, PartSearch.Relaxation)]
    public void Each_exact_subsolver_proves_the_optimum_without_the_others(params string[] used) =>
        TestGraphs.ForSeeds(4, random =>
    {
        string[] all =
        [
            PartSearch.RussianDolls, PartSearch.TreeDecomposition, PartSearch.Branching, PartSearch.Relaxation,
            PartSearch.CpSat, PartSearch.Annealing,
        ];
        AdjacencyGraph graph = TestGraphs.Random(random, 14, 0.35);
        long[] weights = TestGraphs.RandomWeights(random, 14, 50, 99);
        var context = new WorkContext(null, Optimization.CpSat.CpSatSolver.Load) { Methods = new(all.Except(used)) };
        ClusterDeletionResult result = SolveAndCheck(graph, weights, context);

        Assert.True(result.IsOptimal);
        Assert.Equal(weights.Sum() - GeneralCases.Optimum(new(graph, weights)), result.Value);
        Assert.Subset(used.ToHashSet(), context.Methods.Totals.Select(totals => totals.Name).ToHashSet());
        Assert.NotEmpty(context.Methods.Totals);
    });

    [Fact]
    public void Cancellation_ends_a_search_without_a_time_limit()
    {
        using var source = new CancellationTokenSource(200);
        AdjacencyGraph graph = TestGraphs.Random(new(1), 400, 0.05);

        Assert.Throws<OperationCanceledException>(
            () => SolveAndCheck(graph, Weights.Ones(400).Units, new(token: source.Token)));
    }

    [Fact]
    public void A_long_ring_loses_a_third_of_its_vertices()
    {
        ClusterDeletionResult result =
            SolveAndCheck(TestGraphs.Cycle(400), Weights.Ones(400).Units, TestGraphs.WithEngine());

        Assert.Equal((134, 134), (result.Value, result.Bound));
    }

    [Fact]
    public void A_ladder_that_is_large_enough_to_be_renumbered_loses_half_of_its_vertices()
    {
        const int Size = 20_000;
        AdjacencyGraph ladder = AdjacencyGraph.FromEdges(
            Size, Indexes.All(Size).SelectMany(v => new[] { (v, v ^ 1), (v, v < 2 ? v : v - 2) }));
        ClusterDeletionResult result =
            SolveAndCheck(TestGraphs.Shuffle(new(1), ladder), Weights.Ones(Size).Units, new());

        Assert.Equal((Size / 2, Size / 2), (result.Value, result.Bound));
    }

    private static ClusterDeletionResult SolveAndCheck(AdjacencyGraph graph, long[] weights, WorkContext context)
    {
        ClusterDeletionResult result =
            ClusterDeletionSolver.Solve(TestGraphs.Wrap(graph, weights), ClusterDeletionAlgorithm.Search, context);
        Assert.Null(result.FindFault(new()));
        return result;
    }
}
