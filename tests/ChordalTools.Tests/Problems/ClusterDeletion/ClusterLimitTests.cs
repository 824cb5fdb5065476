using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.ClusterDeletion;

namespace ChordalTools.Tests.Problems.ClusterDeletion;

/// <summary>Every combination of -Keep, -Prefer and -MaxGroupSize, on every kind of graph.</summary>
public class ClusterLimitTests
{
    public static TheoryData<string> Kinds => ["intervals", "chordal", "general", "departments", "sets"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Limits_equal_brute_force(string kind) => TestGraphs.ForSeeds(kind == "general" ? 500 : 900, random =>
    {
        Graph graph = MakeGraph(random, kind);
        PlanLimits limits = MakeLimits(random, graph.VertexCount);
        if (BruteForce(graph, limits) is not var (value, changes))
        {
            var error = Assert.Throws<ChordalToolsException>(() => Solve(graph, limits, new()));
            Assert.Equal("NoSolution", error.Id);
            return;
        }

        ClusterDeletionResult result = Solve(graph, limits, new());
        int kept = (1 << graph.VertexCount) - 1 - ClusterBruteForce.MaskOf(
            ((ClusterDeletionAnswer)result.StoredAnswer).Deleted);
        Assert.Equal((value, changes, true), (result.Value, Changes(limits, kept), result.IsOptimal));
        Assert.True(result.CarriesProof || kind is not ("intervals" or "chordal"));
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_run_without_time_obeys_the_limits_and_has_a_true_bound(string kind) =>
        TestGraphs.ForSeeds(200, random =>
    {
        Graph graph = MakeGraph(random, kind);
        PlanLimits limits = MakeLimits(random, graph.VertexCount);
        if (BruteForce(graph, limits) is var (value, _))
        {
            ClusterDeletionResult result =
                Solve(graph, limits, new(TimeSpan.FromSeconds(-random.Next(2))) { LimitIsStrict = true });
            Assert.InRange(value, result.Bound, result.Value);
        }
    });

    [Theory]
    [InlineData("intervals")]
    [InlineData("chordal")]
    public void Lowered_prices_are_rejected_under_any_limits(string kind) => TestGraphs.ForSeeds(400, random =>
    {
        Graph graph = MakeGraph(random, kind);
        PlanLimits limits = MakeLimits(random, graph.VertexCount);
        if (BruteForce(graph, limits) is null)
        {
            return;
        }

        ClusterDeletionResult result = Solve(graph, limits, new());
        var answer = (ClusterDeletionAnswer)result.StoredAnswer;
        long[] prices = answer.Tree?.Prices ?? answer.Path!.Prices;
        if (Indexes.Where([.. prices.Select(price => price > 0)]) is [_, ..] priced)
        {
            // The gains stay within the answer's value, so only the test of the clusters can catch this.
            prices[priced[random.Next(priced.Length)]]--;
            long[] weights =
                new ChordalTools.Problems.Shared.PreferredGains(graph.Weights.Units, limits).Gains.ToArray();
            Array.ForEach(Indexes.All(limits.Keep?.Length ?? 0), i => weights[limits.Keep![i]] += answer.Bonuses![i]);
            int maxSize = limits.MaxGroupSize ?? int.MaxValue;
            Assert.Contains("outweighs", answer.Tree is { } tree
                ? TreePriceChecker.FindFault(graph, weights, tree, maxSize, new())
                : PathPriceChecker.FindFault(graph, weights, answer.Path!, maxSize, new()));
        }
    });

    [Fact]
    public void The_three_methods_agree_on_larger_interval_graphs() => TestGraphs.ForSeeds(60, random =>
    {
        int n = random.Next(20, 70);
        Graph graph = TestGraphs.Wrap(
            TestGraphs.Intervals(random, n), TestGraphs.RandomWeights(random, n, 1, 1 << random.Next(8)));
        var limits = new PlanLimits { MaxGroupSize = random.Next(1, 6), Keep = [random.Next(n)] };
        Assert.Single(new[] { ClusterDeletionAlgorithm.Interval, ClusterDeletionAlgorithm.Chordal,
            ClusterDeletionAlgorithm.Search }
            .Select(algorithm => Solve(graph, limits, new(), algorithm).Value).Distinct());
    });

    [Fact]
    public void Many_equal_rows_in_departments_get_the_answer_of_the_listed_graph() => TestGraphs.ForSeeds(60, random =>
    {
        int n = random.Next(20, 50), departments = random.Next(2, 5), width = random.Next(2, 4);
        IntLists sets =
            IntLists.From(Indexes.All(n).Select(v => new[] { random.Next(departments), departments + (v / width) }));
        var family = new CliqueFamily(sets, n + departments) { AvoidsEdges = true, LargestSmallSet = width };
        long[] weights = TestGraphs.RandomWeights(random, n, 1, random.Next(1, 3));
        Assert.Equal(
            Solve(TestGraphs.Wrap(family.GetAdjacency(default), weights), PlanLimits.None, new()).Value,
            Solve(TestGraphs.Wrap(family, weights), PlanLimits.None, new()).Value);
    });

    [Fact]
    public void Greedy_answers_on_long_intervals_are_those_of_the_listed_graph() => TestGraphs.ForSeeds(20, random =>
    {
        int[] starts = Indexes.All(600), order = Indexes.All(600);
        int longest = random.Next(1, 300);
        var model = IntervalModel.FromRanges(starts, [.. starts.Select(start => start + random.Next(longest))], 900);
        var problem = new ClusterProblem(model, Weights.Ones(600).Units, random.Next(1, 9));
        random.Shuffle(order);
        Assert.Equal(
            ClusterBuilder.Keep(problem with { Graph = model.GetAdjacency(default) }, order, default),
            ClusterBuilder.Keep(problem, order, default));
    });

    [Fact]
    public void An_answer_that_breaks_a_limit_is_rejected()
    {
        ClusterDeletionResult result = Solve(TestGraphs.Wrap(TestGraphs.Path(5)), PlanLimits.None, new());
        Assert.Contains("-Keep", Under(new() { Keep = [2] }));
        Assert.Contains("-MaxGroupSize", Under(new() { MaxGroupSize = 1 }));

        string? Under(PlanLimits limits) =>
            new ClusterDeletionResult(result.Outcome with { Limits = limits }, new([2])).FindFault(new());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Deleting_everything_does_not_pass_as_optimal(string kind) => TestGraphs.ForSeeds(30, random =>
    {
        Graph graph = TestGraphs.Wrap(MakeGraph(random, kind).Topology);
        var summary = new ResultSummary(graph, graph.VertexCount, graph.VertexCount, "Search", default);
        Assert.Contains(
            "greedy", new ClusterDeletionResult(summary, new(Indexes.All(graph.VertexCount))).FindFault(new()));
    });

    private static ClusterDeletionResult Solve(
        Graph graph, PlanLimits limits, WorkContext context, ClusterDeletionAlgorithm algorithm = default)
    {
        ClusterDeletionResult result = ClusterDeletionSolver.Solve(graph, new(algorithm, limits), context);
        Assert.Null(result.FindFault(new()));
        return result;
    }

    private static Graph MakeGraph(Random random, string kind)
    {
        int n = random.Next(1, 12);
        Topology topology = kind switch
        {
            "intervals" => TestGraphs.Intervals(random, n),
            "chordal" => TestGraphs.Chordal(random, n),
            "general" => TestGraphs.Random(random, n, random.NextDouble()),
            _ => new CliqueFamily(IntLists.From(Indexes.All(n).Select(SetsOf)), 30)
            {
                AvoidsEdges = true,
                LargestSmallSet = random.Next(1, 4),
            },
        };
        return TestGraphs.Wrap(topology, TestGraphs.RandomWeights(random, n, random.Next(-1, 2), 1 << random.Next(5)));

        IEnumerable<int> SetsOf(int v) => kind == "departments"
            ? new[] { random.Next(2), 10 + (v / 2) }.Where(_ => random.Next(8) > 0)
            : new[] { random.Next(3), 10 + random.Next(4), 20 + random.Next(8) }.Where(_ => random.Next(4) > 0);
    }

    private static PlanLimits MakeLimits(Random random, int n) => new()
    {
        Keep = random.Next(2) == 0
            ? null : [.. Indexes.All(random.Next(1, 5)).Select(_ => random.Next(n)).Distinct().Order()],
        Earlier = random.Next(2) == 0 ? null : [.. Indexes.All(n).Select(_ => random.Next(-1, 2))],
        MaxGroupSize = random.Next(2) == 0 ? null : random.Next(1, 5),
    };

    private static int Changes(PlanLimits limits, int kept) =>
        limits.Earlier?.Where((before, v) => before != PlanLimits.Free && before != (kept >> v & 1)).Count() ?? 0;

    private static (decimal Value, int Changes)? BruteForce(Graph graph, PlanLimits limits)
    {
        var brute = new ClusterBruteForce(graph.Topology, graph.Weights.Units);
        int pins = ClusterBruteForce.MaskOf(limits.Keep ?? []);
        return ClusterBruteForce.Subsets(brute.Everything)
            .Where(set => (set & pins) == pins && brute.IsClusterGraph(set))
            .Where(set => limits.MaxGroupSize is not { } most || ClusterBruteForce.Members(set)
                .All(v => int.PopCount(brute.ClosedNeighborhood(1 << v) & set) <= most))
            .Select(set => ((decimal, int)?)(brute.WeightOf(brute.Everything - set), Changes(limits, set)))
            .Min();
    }
}
