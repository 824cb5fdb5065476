using System.Text.Json;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.VertexSets;
using static ChordalTools.VertexSetProblem;

namespace ChordalTools.Tests.Problems.VertexSets;

public class VertexSetTests
{
    [Theory]
    [InlineData("Interval")]
    [InlineData("Chordal")]
    [InlineData("ConvexBipartite")]
    [InlineData("Cocomparability")]
    [InlineData("Search")]
    [InlineData("Auto")]
    public void Each_method_equals_brute_force_for_every_budget(string algorithm) => TestGraphs.ForSeeds(400, random =>
        new Instance(
            random,
            Families.Of(algorithm, random, random.Next(14)),
            random.Next(2) == 0 ? IndependentSet : VertexCover).AssertExact(algorithm));

    [Theory]
    [InlineData("Interval")]
    [InlineData("Chordal")]
    [InlineData("Search")]
    [InlineData("Auto")]
    public void Each_clique_method_equals_brute_force_for_every_budget(string algorithm) =>
        TestGraphs.ForSeeds(300, random =>
            new Instance(random, Families.Of(algorithm, random, random.Next(14)), Clique).AssertExact(algorithm));

    [Fact]
    public void One_vertex_per_group_equals_brute_force() => TestGraphs.ForSeeds(300, random =>
    {
        int n = random.Next(14);
        new Instance(
            random,
            Families.Of(random.Next(2) == 0 ? "Interval" : "Auto", random, n),
            IndependentSet,
            Families.SharedValues(random, n, keys: 1))
            .AssertExact("Auto");
    });

    [Fact]
    public void Components_of_different_classes_share_one_budget() => TestGraphs.ForSeeds(100, random =>
    {
        AdjacencyGraph graph = Families.Union(TestGraphs.Cycle(5), TestGraphs.Cycle(4), TestGraphs.Chordal(random, 7));
        new Instance(random, TestGraphs.Shuffle(random, graph), random.Next(2) == 0 ? IndependentSet : VertexCover)
            .AssertExact("Auto");
    });

    [Fact]
    public void Each_component_gets_the_method_of_its_class()
    {
        var spider = AdjacencyGraph.FromEdges(7, [(0, 1), (1, 2), (0, 3), (3, 4), (0, 5), (5, 6)]);
        AdjacencyGraph prism = Complement.Of(TestGraphs.Cycle(6), default);
        Graph graph = TestGraphs.Wrap(
            Families.Union(TestGraphs.Path(5), spider, TestGraphs.Cycle(4), prism, TestGraphs.Cycle(6)));
        Assert.Equal("Interval+Chordal+ConvexBipartite+Cocomparability+Search", FindSet(graph, new([1], 1)).Algorithm);
        Assert.Equal("Chordal+Cocomparability+Bipartite", FindSet(graph, null).Algorithm);
    }

    [Fact]
    public void The_screen_for_large_graphs_turns_down_only_what_recognition_does()
    {
        Assert.NotNull(OrderScreen.FindCocomparabilityOrder(TestGraphs.Path(12_000), default));
        Assert.Null(OrderScreen.FindCocomparabilityOrder(TestGraphs.Cycle(12_000), default));
        Assert.Null(OrderScreen.FindCocomparabilityOrder(
            Families.Union(TestGraphs.Cycle(5), TestGraphs.Path(12_000)), default));
    }

    // Budgets above 64 use several words of a trace, and those above 256 are first cut to what the best answer needs.
    [Theory]
    [InlineData(70, false)]
    [InlineData(70, true)]
    [InlineData(300, false)]
    [InlineData(300, true)]
    public void All_four_methods_agree_on_a_long_caterpillar(int limit, bool isCover) =>
        TestGraphs.ForSeeds(2, random =>
        {
            const int Spine = 700, N = 1500;
            var tree = AdjacencyGraph.FromEdges(
                N, Enumerable.Range(1, N - 1).Select(v => (v, v < Spine ? v - 1 : random.Next(Spine))));
            Graph graph = TestGraphs.Wrap(tree, TestGraphs.RandomWeights(random, N, -2, 30));
            var plan =
                new InitialPlan([.. Enumerable.Range(0, N).Where(v => (v < Spine && v % 2 == 0) != isCover)], limit);
            VertexSetResult[] results =
            [
                .. from method in Enum.GetValues<IndependentSetAlgorithm>()[1..5]
                   select isCover
                       ? Find.VertexCover(graph, plan, method, new())
                       : Find.IndependentSet(graph, plan, null, method, new()),
            ];
            Assert.True(results[0].Removed.Count >= 70);
            Assert.All(results, result => Assert.Null(result.FindFault(new())));
            Assert.All(
                results,
                result => Assert.Equal(
                    results[0].Tradeoff.Select(row => row.Value), result.Tradeoff.Select(row => row.Value)));
        });

    [Fact]
    public void Weights_too_large_for_a_tie_break_still_give_the_fewest_deletions()
    {
        const long Unit = Limits.MaxTotalWeight / 8;
        Graph graph =
            TestGraphs.Wrap(Families.Union(TestGraphs.Path(3), TestGraphs.Path(2)), [.. Enumerable.Repeat(Unit, 5)]);
        VertexSetResult result = FindSet(graph, new([1, 4], null));
        Assert.Equal((3m * Unit, true), (result.Value, result.IsOptimal));
        Assert.Equal(["1"], result.Removed.Select(v => v.Name));
    }

    [Fact]
    public void Crowded_intervals_and_huge_shared_values_need_no_edges()
    {
        const int N = 60_000;
        var intervals = IntervalModel.FromRanges(Indexes.All(N), [.. Enumerable.Range((N / 3) - 1, N)], 2 * N);
        var shared = new CliqueFamily(
            IntLists.From(Enumerable.Range(0, N).Select(v => new[] { v < N - 10 ? 0 : 1, 2 + (v % (N / 2)) })),
            2 + (N / 2));
        var halves = new CliqueFamily(IntLists.From(Enumerable.Range(0, N).Select(v => new[] { v % 2 })), 2);
        Assert.True(Math.Min(intervals.EdgeCount, shared.EdgeCount) > Limits.MaxEdges);
        (VertexSetResult Result, int Value)[] answers =
        [
            (FindSet(TestGraphs.Wrap(intervals), new([N / 2], 1)), 3),
            (Find.IndependentSet(TestGraphs.Wrap(intervals), null, halves, default, new()), 2),
            (Find.Clique(TestGraphs.Wrap(intervals), new([0], 1), default, new()), N / 3),
            (FindSet(TestGraphs.Wrap(shared), null), 2),
            (Find.Clique(TestGraphs.Wrap(shared), null, default, new()), N - 10),
        ];
        Assert.All(answers, answer =>
            Assert.Equal(
                (answer.Value, answer.Value, null),
                (answer.Result.Value, answer.Result.Bound, answer.Result.FindFault(new()))));
    }

    [Fact]
    public void A_cover_leaves_out_what_weighs_nothing_and_covers_nothing()
    {
        VertexSetResult result = Find.VertexCover(
            TestGraphs.Wrap(AdjacencyGraph.FromEdges(4, [(0, 1)]), [0, 5, 0, -1]), null, default, new());
        Assert.Equal(["0", "3"], result.Vertices.Select(v => v.Name));
    }

    [Fact]
    public void A_huge_budget_gives_a_list_of_modest_length()
    {
        VertexSetResult result = FindSet(TestGraphs.Wrap(TestGraphs.Path(3)), new([1], int.MaxValue));
        Assert.Equal((1001, 2m), (result.Tradeoff.Count, result.Tradeoff[^1].Value));
    }

    [Fact]
    public void The_checker_names_a_bad_pair_exactly_when_there_is_one() => TestGraphs.ForSeeds(300, random =>
    {
        Topology graph = Families.Of(random.Next(2) == 0 ? "Interval" : "Auto", random, 8);
        int[] set = [.. Indexes.All(8).Where(_ => random.Next(2) == 0)];
        var problem = (VertexSetProblem)random.Next(3);
        bool IsBad(int u, int v) =>
            set.Contains(u) == (problem != VertexCover) && set.Contains(v) == set.Contains(u)
                && graph.HasEdge(u, v) == (problem != Clique);
        BadPair? pair = VertexSetChecker.FindBadPair(graph, null, problem, set, default);
        Assert.Equal(TestGraphs.Pairs(Indexes.All(8)).Any(p => IsBad(p.Item1, p.Item2)), pair is not null);
        Assert.True(pair is null || (pair.First != pair.Second && IsBad(pair.First, pair.Second)));
    });

    [Fact]
    public void The_checker_accepts_a_stored_answer_and_rejects_a_changed_one()
    {
        VertexSetResult result = FindSet(TestGraphs.Wrap(TestGraphs.Path(5)), new([1, 3], 2));
        VertexSetAnswer answer =
            JsonSerializer.Deserialize<VertexSetAnswer>(JsonSerializer.Serialize(result.StoredAnswer))!;
        string? Fault(VertexSetAnswer changed) => new VertexSetResult(result.Outcome, changed).FindFault(new());
        Assert.Null(Fault(answer));
        Assert.Contains("'0' and '1'", Fault(answer with { Vertices = [0, 1, 4] }));
        Assert.Contains("twice", Fault(answer with { Vertices = [0, 0, 4] }));
        Assert.Contains("weigh 2", Fault(answer with { Vertices = [0, 4] }));
        Assert.Contains("at most 1", Fault(answer with { MaxDeletion = 1 }));
        Assert.Contains("Tradeoff", Fault(answer with { TradeoffValues = [2, 3, 3], TradeoffBounds = [2, 3, 3] }));
        Assert.Contains("-OnePer", Fault(answer with { GroupStarts = [0, 1, 1, 1, 1, 2], GroupItems = [0, 0] }));
    }

    [Fact]
    public void Tables_beyond_the_allowed_memory_are_an_error() =>
        Assert.Equal(
            "TableTooLarge",
            Assert.Throws<ChordalToolsException>(() => new TableMemory(limit: 1_000_000).Claim(1L << 40)).Id);

    private static VertexSetResult FindSet(Graph graph, InitialPlan? plan) =>
        Find.IndependentSet(graph, plan, null, default, new());
}
