using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.DensestSubgraph;
using ChordalTools.Tests.Support;

using Method = ChordalTools.DensestSubgraphAlgorithm;

namespace ChordalTools.Tests.Problems.DensestSubgraph;

public class SolverTests
{
    [Fact]
    public void Auto_equals_brute_force_on_every_class() => TestGraphs.ForSeeds(200, random =>
    {
        Graph graph = random.Next(5) switch
        {
            0 => TestGraphs.Wrap(DenseGraphs.Star(random, random.Next(2, 6), 6, maxVertices: 12)),
            1 => TestGraphs.Wrap(DenseGraphs.TreeOfCliques(random, random.Next(12), 5)),
            2 => TestGraphs.Wrap(TestGraphs.Intervals(random, random.Next(12))),
            3 => TestGraphs.Wrap(TestGraphs.Chordal(random, random.Next(12))),
            _ => DenseGraphs.Weighted(random, TestGraphs.Chordal(random, random.Next(12))),
        };
        Assert.Equal(
            DenseGraphs.BruteForce(graph).Select(best => (best, true)),
            DenseGraphs.Solve(graph, Method.Auto).Select(result => (result.Value, result.IsOptimal)));
    });

    [Fact]
    public void A_clique_is_found_among_more_edges_than_could_be_built()
    {
        Topology[] graphs =
        [
            IntervalModel.FromRanges(new int[40_000], new int[40_000], 1),
            new CliqueFamily(new IntLists(Indexes.All(40_001), new int[40_000]), 1),
        ];
        Assert.All(graphs, graph => Assert.Equal(
            [0, 1225], DenseGraphs.Solve(TestGraphs.Wrap(graph), Method.Trivial, [0, 50]).Select(r => r.Value)));
    }

    [Fact]
    public void Sizes_whose_answers_would_fill_the_memory_are_refused() => Assert.Equal(
        "TooManySizes", Assert.Throws<ChordalToolsException>(
            () => DenseGraphs.Solve(TestGraphs.Wrap(TestGraphs.Path(20_000)), Method.Auto)).Id);

    [Fact]
    public void A_pair_in_two_colours_counts_twice()
    {
        var edges = new EdgeTable([0, 1, 1], [1, 2, 2]) { Colors = [0, 0, 1], ColorNames = ["red", "blue"] };
        DensestSubgraphResult result =
            DenseGraphs.Solve(new("test", new VertexTable(3), edges.ToAdjacency(3), edges), Method.Auto, [2])[0];
        Assert.Equal((2m, 2L), (result.Value, result.Graph.EdgeCount));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2.5)]
    public void Equal_weights_leave_the_unweighted_methods_open(double weight) => Assert.Equal(
        3 * (decimal)weight, DenseGraphs.Solve(
            DenseGraphs.Weighted(TestGraphs.Path(9), () => (decimal)weight), Method.TreeOfCliques, [4])[0].Value);

    [Fact]
    public void A_wide_graph_is_refused_by_the_tables_and_searched_by_auto()
    {
        // Each interval overlaps the next 79 and contains none, which gives 2^80 states.
        Graph graph = TestGraphs.Wrap(IntervalModel.FromRanges(Indexes.All(260), [.. Enumerable.Range(79, 260)], 340));
        foreach (Method method in new[] { Method.Interval, Method.CliqueTree })
        {
            Assert.Contains("would not fit",
                Assert.Throws<ChordalToolsException>(() => DenseGraphs.Solve(graph, method, [100])).Message);
        }

        DensestSubgraphResult result = DenseGraphs.Solve(graph, Method.Auto, [100])[0];
        Assert.Equal(((80 * 79 / 2) + (20 * 79), true), (result.Value, result.IsOptimal));
    }

    [Fact]
    public void The_window_on_intervals_brackets_the_optimum() => TestGraphs.ForSeeds(300, random =>
    {
        IntervalModel model = TestGraphs.Intervals(random, random.Next(2, 12));
        decimal[] best = DenseGraphs.BruteForce(TestGraphs.Wrap(model));
        for (int k = 1; k <= model.VertexCount; k++)
        {
            var goal = new Goal(k);
            new QuickAnswers(new(TestGraphs.Wrap(model), usesEdgeWeight: false, new()), new()).Solve(goal);
            int[] chosen = goal.Answer.Vertices;
            int edges = model.GetAdjacency(default).Edges()
                .Count(edge => chosen.Contains(edge.From) && chosen.Contains(edge.To));
            Assert.Equal((k, edges), (chosen.Distinct().Count(), goal.Value));
            Assert.InRange(best[k], goal.Value, goal.Bound);
        }
    });

    [Fact]
    public void Intervals_with_more_edges_than_could_be_built_are_answered()
    {
        // Each interval overlaps the next 19,999.
        Graph graph = TestGraphs.Wrap(
            IntervalModel.FromRanges(Indexes.All(60_000), [.. Enumerable.Range(19_999, 60_000)], 80_000));
        DensestSubgraphResult result = DenseGraphs.Solve(graph, Method.Auto, [25_000])[0];
        Assert.Equal((Goal.Pairs(20_000) + (5_000L * 19_999), true), (result.Value, result.IsOptimal));
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.CliqueTree)]
    [InlineData(Method.Heuristic)]
    [InlineData(Method.BranchAndBound)]
    [InlineData(Method.CpSat)]
    public void With_no_time_left_there_is_still_an_answer_and_a_true_bound(Method method)
    {
        Graph graph = TestGraphs.Wrap(TestGraphs.Random(new(1), 14, 0.4));
        decimal[] best = DenseGraphs.BruteForce(graph);
        Assert.All(DenseGraphs.Solve(graph, method, context: new(TimeSpan.Zero)),
            result => Assert.InRange(best[result.K], result.Value, result.Bound));
    }

    [Fact]
    public void Cancelling_stops_a_search_that_has_no_time_limit()
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Graph hard = TestGraphs.Wrap(TestGraphs.Random(new(1), 300, 0.5));
        Assert.ThrowsAny<OperationCanceledException>(
            () => DenseGraphs.Solve(hard, Method.Auto, [40], context: new WorkContext(token: stop.Token)));
    }

    [Fact]
    public void Runs_that_finish_choose_the_same_vertices()
    {
        Graph graph = TestGraphs.Wrap(TestGraphs.Random(new(2), 50, 0.2));
        Assert.Equal(DenseGraphs.Solve(graph, Method.Auto, [9])[0].Vertices,
            DenseGraphs.Solve(graph, Method.Auto, [9])[0].Vertices);
    }

    [Theory]
    [InlineData(new[] { 0, 0, 1 }, 1, 1, "twice")]
    [InlineData(new[] { 0, 9 }, 0, 0, "not in the graph")]
    [InlineData(new[] { 0, 1, 3 }, 2, 2, "is 1, but Value is 2")]
    [InlineData(new[] { 0, 1, 2 }, 2, 1, "Bound is 1")]
    public void The_checker_names_what_is_wrong(int[] vertices, int value, int bound, string expected)
    {
        var result = new DensestSubgraphResult(
            new(TestGraphs.Wrap(TestGraphs.Path(5)), value, bound, "", default), new DensestSubgraphAnswer(
                vertices, false));
        Assert.Contains(expected, result.FindFault(new()));
    }
}
