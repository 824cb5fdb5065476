using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.Partitions;
using ChordalTools.Tests.Algorithms.Recognition;

namespace ChordalTools.Tests.Problems.Partitions;

public class PartitionTests
{
    [Theory]
    [InlineData(ColoringAlgorithm.Interval, GraphClass.Interval)]
    [InlineData(ColoringAlgorithm.Chordal, GraphClass.Chordal)]
    [InlineData(ColoringAlgorithm.Comparability, GraphClass.Comparability)]
    [InlineData(ColoringAlgorithm.Comparability, GraphClass.Bipartite)]
    public void An_exact_colouring_meets_its_clique(ColoringAlgorithm algorithm, GraphClass graphClass) =>
        TestGraphs.ForSeeds(100, random =>
    {
        ColoringResult result = PartitionSolver.Color(
            TestGraphs.Wrap(ClassMembers.Of(graphClass, random, random.Next(1, 40))), new(algorithm), new());
        Assert.Equal((algorithm.ToString(), result.Certificate.Count), (result.Algorithm, result.Value));
        CheckOptimal(result, areCliques: false);
    });

    [Theory]
    [InlineData(CliqueCoverAlgorithm.Interval, GraphClass.Interval)]
    [InlineData(CliqueCoverAlgorithm.Chordal, GraphClass.Chordal)]
    [InlineData(CliqueCoverAlgorithm.Bipartite, GraphClass.Bipartite)]
    [InlineData(CliqueCoverAlgorithm.Cocomparability, GraphClass.Cocomparability)]
    public void An_exact_cover_meets_its_independent_set(CliqueCoverAlgorithm algorithm, GraphClass graphClass) =>
        TestGraphs.ForSeeds(100, random =>
    {
        CliqueCoverResult result = PartitionSolver.Cover(
            TestGraphs.Wrap(ClassMembers.Of(graphClass, random, random.Next(1, 40))), algorithm, new());
        Assert.Equal((algorithm.ToString(), result.Certificate.Count), (result.Algorithm, result.Value));
        CheckOptimal(result, areCliques: true);
    });

    [Fact]
    public void The_searches_equal_brute_force() => TestGraphs.ForSeeds(200, random =>
    {
        Graph graph = TestGraphs.Wrap(TestGraphs.Random(random, random.Next(12), 0.15 + (0.6 * random.NextDouble())));
        CheckOptimal(
            PartitionSolver.Color(graph, new(ColoringAlgorithm.Search), TestGraphs.WithEngine()), areCliques: false);
        CheckOptimal(
            PartitionSolver.Cover(graph, CliqueCoverAlgorithm.Search, TestGraphs.WithEngine()), areCliques: true);
    });

    [Fact]
    public void A_cover_needs_as_many_groups_as_a_colouring_of_the_complement() => TestGraphs.ForSeeds(12, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, 24, 0.2);
        CliqueCoverResult cover = PartitionSolver.Cover(TestGraphs.Wrap(graph), default, TestGraphs.WithEngine());
        CheckOptimal(cover, areCliques: true);
        Assert.Equal(cover.Value, PartitionSolver.Color(
            TestGraphs.Wrap(Complement.Of(graph, default)), default, TestGraphs.WithEngine()).Value);
    });

    [Fact]
    public void CpSat_proves_five_colours_for_a_Mycielski_graph_without_triangles()
    {
        Graph graph = TestGraphs.Wrap(Mycielski(Mycielski(TestGraphs.Cycle(5))));
        ColoringResult proved = PartitionSolver.Color(graph, default, TestGraphs.WithEngine()),
            unproved = PartitionSolver.Color(graph, default, new());
        Assert.Equal((5, 5, 2), (proved.Value, proved.Bound, proved.Certificate.Count));
        Assert.Equal((5, 3), (unproved.Value, unproved.Bound));
    }

    [Theory]
    [InlineData("recombination")]
    [InlineData("reinsertion")]
    [InlineData("CP-SAT")]
    public void Each_subsolver_alone_finds_a_hidden_colouring_that_greedy_passes_miss(string method)
    {
        string[] all = ["recombination", "reinsertion", "CP-SAT"];
        Graph graph = HiddenColoring(new(1), 90, colors: 5, 0.3);
        Assert.InRange(PartitionSolver.Color(graph, default, Contexts.Without(all)).Value, 6, 90);
        ColoringResult result = PartitionSolver.Color(graph, default, Contexts.Without(all.Except([method])));
        CheckOptimal(result, areCliques: false);
        Assert.Equal(5, result.Value);
    }

    [Fact]
    public void A_colouring_is_the_same_on_any_cores() => Contexts.AssertSameOnAnyCores(context =>
        ((PartitionAnswer)PartitionSolver.Color(
            TestGraphs.Wrap(TestGraphs.Random(new(2), 42, 0.5)), default, context).StoredAnswer).GroupOf);

    [Fact]
    public void A_clique_cover_is_the_same_on_any_cores() => Contexts.AssertSameOnAnyCores(
        context => ((PartitionAnswer)PartitionSolver.Cover(
            TestGraphs.Wrap(TestGraphs.Random(new(2), 42, 0.5)), default, context).StoredAnswer).GroupOf,
        minSubsolvers: 1);

    [Fact]
    public void A_search_with_a_limit_on_its_work_ends_without_a_clock()
    {
        (Partition found, _) = PartitionSolver.ColorFreely(
            TestGraphs.Wrap(TestGraphs.Random(new(1), 150, 0.5)), default, new(MaxWork: 1), TestGraphs.WithEngine());
        Assert.InRange(found.Count, found.Bound + 1, 24);
    }

    [Fact]
    public void The_covers_of_several_hard_parts_add_up()
    {
        AdjacencyGraph sparse = TestGraphs.Random(new(3), 40, 0.2), dense = TestGraphs.Random(new(3), 30, 0.7);
        var both = AdjacencyGraph.FromEdges(
            70, sparse.Edges().Concat(dense.Edges().Select(edge => (edge.From + 40, edge.To + 40))));
        CliqueCoverResult[] covers = Array.ConvertAll(
            [sparse, dense, both],
            graph => PartitionSolver.Cover(TestGraphs.Wrap(graph), default, TestGraphs.WithEngine()));
        CheckOptimal(covers[2], areCliques: true);
        Assert.Equal(covers[0].Bound + covers[1].Bound, covers[2].Value);
    }

    [Fact]
    public void The_cover_of_an_odd_ring_is_proved_without_CpSat()
    {
        CliqueCoverResult cover = PartitionSolver.Cover(TestGraphs.Wrap(TestGraphs.Cycle(101)), default, new());
        Assert.Equal((51, 51, 50), (cover.Value, cover.Bound, cover.Certificate.Count));
    }

    [Fact]
    public void With_no_time_at_all_the_answers_are_valid_and_the_bounds_true() => TestGraphs.ForSeeds(50, random =>
    {
        Graph graph = TestGraphs.Wrap(TestGraphs.Random(random, 10, random.NextDouble()));
        GraphResult coloring = PartitionSolver.Color(graph, new(ColoringAlgorithm.Search), new(TimeSpan.Zero));
        GraphResult cover = PartitionSolver.Cover(graph, CliqueCoverAlgorithm.Search, new(TimeSpan.Zero));
        Assert.Null(coloring.FindFault(new()) ?? cover.FindFault(new()));
        Assert.InRange(FewestGroups(graph.Topology, areCliques: false), coloring.Bound, coloring.Value);
        Assert.InRange(FewestGroups(graph.Topology, areCliques: true), cover.Bound, cover.Value);
    });

    [Fact]
    public void An_interval_model_with_too_many_edges_to_build_is_solved_and_checked()
    {
        int[] low = Indexes.All(90_000);
        Graph graph = TestGraphs.Wrap(IntervalModel.FromRanges(low, [.. low.Select(start => start + 29_999)], 120_000));
        Assert.True(graph.EdgeCount > Limits.MaxEdges);
        GraphResult coloring = PartitionSolver.Color(graph, default, new()),
            cover = PartitionSolver.Cover(graph, default, new());
        Assert.Equal((30_000, 3), (coloring.Value, cover.Value));
        Assert.Null(coloring.FindFault(new()) ?? cover.FindFault(new()));
    }

    [Theory]
    [InlineData(new[] { 0, 1, 0 }, new[] { 0, 1 }, 2, 2, null)]
    [InlineData(new[] { 0, 0, 1 }, new[] { 0, 1 }, 2, 2, "'0' and '1' are in one group but are linked.")]
    [InlineData(new[] { 0, 1 }, new[] { 0, 1 }, 2, 2, "The groups do not hold each vertex once.")]
    [InlineData(new[] { 0, 1, 2 }, new[] { 0, 1 }, 2, 2, "Value is 2, but the vertices are in 3 groups.")]
    [InlineData(new[] { 0, 1, 2 }, new[] { 0, 1, 2 }, 3, 3, "'0' and '2' are in the certificate but are not linked.")]
    [InlineData(new[] { 0, 1, 0 }, new[] { 1, 1 }, 2, 2,
        "The certificate repeats a vertex, or lists one that the graph does not have.")]
    [InlineData(new[] { 0, 1, 0 }, new[] { 0, 1 }, 2, 3, "Bound is above Value, which no lower bound can be.")]
    public void The_checker_names_what_is_wrong_with_a_colouring_of_a_path(
        int[] colors, int[] clique, int value, int bound, string? fault)
    {
        foreach (Topology path in
            new Topology[] { TestGraphs.Path(3), IntervalModel.FromRanges([0, 0, 1], [0, 1, 1], 2) })
        {
            Assert.Equal(fault, new ColoringResult(
                new(TestGraphs.Wrap(path), value, bound, "", default), new(colors, clique)).FindFault(new()));
        }
    }

    // The first vertices are a clique, so no fewer colours will do.
    private static Graph HiddenColoring(Random random, int n, int colors, double density) => TestGraphs.Wrap(
        AdjacencyGraph.FromEdges(n, TestGraphs.Pairs(Indexes.All(n)).Where(pair => pair.Item2 < colors
            || ((pair.Item2 - pair.Item1) % colors != 0 && random.NextDouble() < density))));

    private static AdjacencyGraph Mycielski(AdjacencyGraph graph)
    {
        int n = graph.VertexCount;
        return ClassMembers.Where((2 * n) + 1, (u, v) => v == 2 * n ? u >= n : u < n && graph.HasEdge(u, v % n));
    }

    private static void CheckOptimal(GraphResult result, bool areCliques)
    {
        Topology graph = result.SourceGraph.Topology;
        var answer = (PartitionAnswer)result.StoredAnswer;
        Assert.True(result.IsOptimal);
        Assert.Null(result.FindFault(new()));
        Assert.Equal(result.Value, answer.GroupOf.Distinct().Count());
        Assert.DoesNotContain(
            TestGraphs.Pairs(Indexes.All(graph.VertexCount)),
            pair => answer.GroupOf[pair.Item1] == answer.GroupOf[pair.Item2]
                && graph.HasEdge(pair.Item1, pair.Item2) != areCliques);
        Assert.DoesNotContain(
            TestGraphs.Pairs(answer.Rivals), pair => graph.HasEdge(pair.Item1, pair.Item2) == areCliques);
        if (graph.VertexCount < 12)
        {
            Assert.Equal(FewestGroups(graph, areCliques), result.Value);
        }
    }

    private static int FewestGroups(Topology graph, bool areCliques)
    {
        var definitions = new ClassDefinitions(TestGraphs.Masks(graph));
        bool[] fits = [.. Enumerable.Range(0, 1 << graph.VertexCount)
            .Select(set => areCliques ? definitions.IsClique(set) : definitions.IsIndependent(set))];
        int[] fewest = new int[fits.Length];
        for (int set = 1; set < fits.Length; set++)
        {
            fewest[set] = int.MaxValue;
            for (int group = set; group > 0; group = (group - 1) & set)
            {
                fewest[set] = fits[group] ? Math.Min(fewest[set], fewest[set & ~group] + 1) : fewest[set];
            }
        }

        return fewest[^1];
    }
}
