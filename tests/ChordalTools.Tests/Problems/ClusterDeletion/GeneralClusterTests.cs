using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Problems.ClusterDeletion;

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
        Standing best = GeneralClusterSolver.TrySolve(
            new(graph, GeneralCases.Weights(random, 60)), new(), (weight, bound) => reports.Add((weight, bound)))!;

        Assert.Equal((best.Weight, best.Weight), reports[^1]);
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
        long optimum = context.CpSat!.Solve(PathModel.Build(part, int.MaxValue, context)!, context).Objective;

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

    [Fact]
    public void Runs_that_finish_on_two_threads_give_the_same_answer()
    {
        AdjacencyGraph graph = TestGraphs.Random(new(1), 70, 0.15);
        long[] weights = Weights.Ones(70).Units;
        bool[][] answers = [.. Enumerable.Range(0, 3)
            .Select(_ => GeneralClusterSolver.TrySolve(new(graph, weights), TestGraphs.WithEngine())!.Kept)];

        Assert.All(answers, answer => Assert.Equal(answers[0], answer));
    }

    [Fact]
    public void Cancellation_ends_a_search_without_a_time_limit()
    {
        using var source = new CancellationTokenSource(200);
        AdjacencyGraph graph = TestGraphs.Random(new(1), 400, 0.05);

        Assert.Throws<OperationCanceledException>(
            () => GeneralClusterSolver.TrySolve(new(graph, Weights.Ones(400).Units), new(token: source.Token)));
    }

    [Fact]
    public void A_long_ring_loses_a_third_of_its_vertices()
    {
        ClusterDeletionResult result =
            SolveAndCheck(TestGraphs.Cycle(400), Weights.Ones(400).Units, TestGraphs.WithEngine());

        Assert.Equal((134, 134), (result.Value, result.Bound));
    }

    private static ClusterDeletionResult SolveAndCheck(AdjacencyGraph graph, long[] weights, WorkContext context)
    {
        ClusterDeletionResult result =
            ClusterDeletionSolver.Solve(TestGraphs.Wrap(graph, weights), ClusterDeletionAlgorithm.Search, context);
        Assert.Null(result.FindFault(new()));
        return result;
    }
}
