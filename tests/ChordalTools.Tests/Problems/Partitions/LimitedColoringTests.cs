using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Partitions;

namespace ChordalTools.Tests.Problems.Partitions;

public class LimitedColoringTests
{
    private static readonly string[] s_fixedNames = ["Red", "2"], s_earlierNames = ["1", "2", "red", "7"];

    [Fact]
    public void Every_combination_of_limits_equals_brute_force()
    {
        int combination = 0;
        TestGraphs.ForSeeds(32 * 10, random =>
        {
            (Graph graph, PlanLimits limits) = Instance(random, combination++ % 32);
            ColoringResult Solve() => PartitionSolver.Color(graph, new(Limits: limits), TestGraphs.WithEngine());
            if (Best(graph, limits) is not { } best)
            {
                Assert.Equal("NoSolution", Assert.Throws<ChordalToolsException>(Solve).Id);
                return;
            }

            ColoringResult result = Solve();
            Assert.Equal(best, Score(result));
            Assert.True(result.IsOptimal);
            Assert.Null(result.FindFault(new()));
        });
    }

    [Fact]
    public void Without_time_or_the_engine_answers_are_valid_and_claims_true() => TestGraphs.ForSeeds(250, random =>
    {
        (Graph graph, PlanLimits limits) = Instance(random, random.Next(32));
        (int Count, long, long, int)? best = Best(graph, limits);
        try
        {
            WorkContext context = random.Next(4) == 0 ? new(TimeSpan.Zero) : new();
            ColoringResult result = PartitionSolver.Color(graph, new(Limits: limits), context);
            Assert.Null(result.FindFault(new()));
            Assert.InRange(best.Value.Count, result.Bound, result.Value);
            Assert.True(!(result.IsOptimal || result.CarriesProof) || best == Score(result));
        }
        catch (ChordalToolsException error)
        {
            Assert.True(error.Id == "NoAnswerInTime" || (error.Id == "NoSolution" && best is null));
        }
    });

    [Fact]
    public void Families_equal_their_own_edge_lists() => TestGraphs.ForSeeds(150, random =>
    {
        CliqueFamily family = Keys(
            random, random.Next(1, 16), [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Next(2, 9))]);
        (Graph bySets, Graph byEdges) = (TestGraphs.Wrap(family), TestGraphs.Wrap(family.GetAdjacency(default)));
        foreach (Func<Graph, GraphResult> solve in new Func<Graph, GraphResult>[]
        {
            graph => PartitionSolver.Color(graph, new(ColoringAlgorithm.Search), TestGraphs.WithEngine()),
            graph => PartitionSolver.Cover(graph, CliqueCoverAlgorithm.Search, TestGraphs.WithEngine()),
        })
        {
            GraphResult result = solve(bySets);
            Assert.Equal((solve(byEdges).Value, true, null), (result.Value, result.IsOptimal, result.FindFault(new())));
        }
    });

    [Fact]
    public void A_cover_that_may_list_few_edges_is_valid_and_its_bound_true() => TestGraphs.ForSeeds(100, random =>
    {
        CliqueFamily family = Keys(random, 24, [random.Next(1, 4), 30, 30]);
        Graph graph = TestGraphs.Wrap(family);
        Partition cover = FamilyCover.Solve(family, 20, new(), _ => { });
        Assert.Null(new CliqueCoverResult(
            cover.Summarize(graph, CliqueCoverAlgorithm.Search, new()), cover.ToAnswer(graph, true)).FindFault(new()));
        Assert.InRange(PartitionSolver.Cover(graph, default, TestGraphs.WithEngine()).Value, cover.Bound, cover.Count);
    });

    [Fact]
    public void Two_keys_are_coloured_evenly_and_covered_with_proof_and_without_the_engine() =>
        TestGraphs.ForSeeds(20, random =>
    {
        Graph graph = TestGraphs.Wrap(Keys(random, 600, [random.Next(5, 60), random.Next(5, 60)]));
        GraphResult[] results =
        [
            PartitionSolver.Color(graph, new(Limits: new() { Balance = true }), new()),
            PartitionSolver.Cover(graph, default, new()),
        ];
        Assert.All(results, result => Assert.Equal((true, null), (result.CarriesProof, result.FindFault(new()))));
    });

    [Fact]
    public void Too_few_groups_are_blamed_on_the_odd_ring_alone()
    {
        Graph graph = TestGraphs.Wrap(AdjacencyGraph.FromEdges(30, TestGraphs.Path(30).Edges().Append((10, 14))));
        var error = Assert.Throws<ChordalToolsException>(
            () => PartitionSolver.Color(graph, new(Limits: new() { GroupCount = 2 }), TestGraphs.WithEngine()));
        Assert.EndsWith("10, 11, 12, 13 and 14 cannot all be in 2 groups without a clash.", error.Message);
    }

    [Theory]
    [InlineData("Search", "greedy pass")]
    [InlineData("Chordal", "always gives a certificate")]
    public void A_forged_bound_is_refuted(string algorithm, string fault)
    {
        var summary = new ResultSummary(TestGraphs.Wrap(TestGraphs.Path(4)), 4, 4, algorithm, default);
        Assert.Contains(fault, new ColoringResult(summary, new([0, 1, 2, 3], [0, 1])).FindFault(new()));
        Assert.Contains(fault, new CliqueCoverResult(summary, new([0, 1, 2, 3], [0, 2])).FindFault(new()));
    }

    [Fact]
    public void The_checker_knows_each_limit()
    {
        Graph graph = TestGraphs.Wrap(AdjacencyGraph.FromEdges(4, [(0, 1)]));
        string Fault(PlanLimits limits) =>
            new ColoringResult(new(graph, 2, 2, "", default) { Limits = limits }, new([0, 1, 0, 0], [0, 1]))
                .FindFault(new());
        Assert.Contains("-MaxGroupSize is 2", Fault(new() { MaxGroupSize = 2 }));
        Assert.Contains("-GroupCount is 3", Fault(new() { GroupCount = 3 }));
        Assert.Contains("fixed to group 'A'", Fault(new() { Fixed = [0, -1, -1, -1], FixedGroups = ["A"] }));
        Assert.Contains("moving '2'", Fault(new() { Balance = true }));
    }

    private static CliqueFamily Keys(Random random, int n, int[] valueCounts) => new(
        IntLists.From(Enumerable.Range(0, n).Select(_ => valueCounts
            .Select((count, key) => (100 * key) + random.Next(count)).Where(_ => random.Next(10) > 0))),
        100 * valueCounts.Length);

    private static (Graph, PlanLimits) Instance(Random random, int combination)
    {
        int n = random.Next(2, 8);
        Topology topology = random.Next(3) switch
        {
            0 => TestGraphs.Intervals(random, n),
            1 => Keys(random, n, [4, 5, 6]),
            _ => TestGraphs.Random(random, n, 0.6 * random.NextDouble()),
        };
        int[] pins = [.. Enumerable.Range(0, n).Select(v => v < 2 ? v : random.Next(6) == 0 ? random.Next(2) : -1)];
        random.Shuffle(pins);
        bool Has(int limit) => ((combination >> limit) & 1) == 1;
        var limits = new PlanLimits
        {
            MaxGroupSize = Has(0) ? random.Next(1, 5) : null,
            GroupCount = Has(1) ? random.Next(2, 6) : null,
            Balance = Has(2),
            Fixed = Has(3) ? pins : null,
            FixedGroups = Has(3) ? s_fixedNames : null,
            Earlier = Has(4) ? [.. pins.Select(_ => random.Next(-1, 4))] : null,
            EarlierGroups = Has(4) ? s_earlierNames : null,
        };
        long[] weights = random.Next(3) == 0
            ? null
            : TestGraphs.RandomWeights(random, n, random.Next(4) == 0 ? -4 : 1, 9);
        return (TestGraphs.Wrap(topology, weights), limits);
    }

    private static (int, long, long, int) Score(ColoringResult result)
    {
        PlanLimits limits = result.Outcome.Limits;
        long[] loads = [.. result.Groups.Select(group => limits.Balance ? (long)group.Weight : 0)];
        int changes = result.Groups.Sum(group => group.Vertices.Count(vertex =>
            limits.Earlier?[result.SourceGraph.VertexTable.IndexOf(vertex.Name)] is >= 0 and var before
            && !s_earlierNames[before].Equals(group.Name ?? $"{group.Id}", StringComparison.OrdinalIgnoreCase)));
        return (loads.Length, loads.Max(), -loads.Min(), changes);
    }

    private static (int, long, long, int)? Best(Graph graph, PlanLimits limits) =>
        Divide(graph, graph.VertexCount).Select(groups => Score(graph, limits, groups)).Min();

    private static IEnumerable<int[][]> Divide(Graph graph, int n) => n == 0 ? [[]] : Divide(graph, n - 1).SelectMany(
        groups => groups.Where(group => !group.Any(v => graph.Topology.HasEdge(v, n - 1))).Append([])
            .Select(int[][] (joined) => [.. groups.Where(group => group != joined), [.. joined, n - 1]]));

    private static (int, long, long, int)? Score(Graph graph, PlanLimits limits, int[][] groups)
    {
        int[][] pins = [.. groups.Select(
            group => group.Select(v => limits.Fixed?[v] ?? -1).Where(pin => pin >= 0).Distinct().ToArray())];
        if (groups.Any(group => group.Length > limits.MaxGroupSize)
            || groups.Length != (limits.GroupCount ?? groups.Length)
            || pins.Any(names => names.Length > 1)
            || pins.Sum(names => names.Length) > (limits.FixedGroups?.Length ?? 0))
        {
            return null;
        }

        long[] loads = [.. groups.Select(group => limits.Balance ? graph.Weights.Sum(group) : 0)];
        int changes = limits.Earlier is null ? 0 : limits.Earlier.Count(before => before >= 0) - MostStaying(0, 0);
        return (groups.Length, loads.Max(), -loads.Min(), changes);

        // The fixed names are the earlier groups 2 and 1, which no other group may then take.
        int MostStaying(int group, int taken) => group == groups.Length ? 0
            : (pins[group] is [int pin] ? [2 - pin] : limits.Fixed is null ? [0, 1, 2, 3, 9] : new[] { 0, 3, 9 })
                .Where(name => name == 9 || ((taken >> name) & 1) == 0)
                .Max(name =>
                    groups[group].Count(v => limits.Earlier[v] == name) + MostStaying(group + 1, taken | (1 << name)));
    }
}
