using ChordalTools.Execution;
using ChordalTools.Problems.ColorDeletion;
using ChordalTools.Problems.RainbowMatching;
using ChordalTools.Problems.Shared;
using ChordalTools.Tests.Problems.Shared;

namespace ChordalTools.Tests.Problems.RainbowMatching;

public class MatchingTests
{
    [Theory]
    [InlineData(RainbowMatchingAlgorithm.Auto, 400)]
    [InlineData(RainbowMatchingAlgorithm.Branching, 400)]
    [InlineData(RainbowMatchingAlgorithm.CpSat, 60)]
    public void Exact_methods_equal_brute_force(RainbowMatchingAlgorithm algorithm, int seeds) =>
        TestGraphs.ForSeeds(seeds, random =>
    {
        Graph graph = ColoredGraphs.Random(random, random.Next(22));
        var request = new RainbowMatchingOptions(UsesEdgeWeights: random.Next(2) == 0, Algorithm: algorithm);
        AssertOptimal(new BruteForce(graph).BestMatching(request.UsesEdgeWeights),
            RainbowMatchingSolver.Solve(graph, request, TestGraphs.WithEngine()));
    });

    [Fact]
    public void CpSat_gets_a_small_matching_once_annealing_has_had_three_turns()
    {
        // The prices cannot show that a Latin square of even order lacks a full transversal.
        WorkContext context = TestGraphs.WithEngine();
        AssertOptimal(7, RainbowMatchingSolver.Solve(ColoredGraphs.Latin(8), new(), context));
        Assert.Equal(1, context.Methods.Totals.Single(method => method.Name == "CP-SAT").BetterBounds);
        Assert.InRange(context.Methods.Totals.Single(method => method.Name == "annealing").Turns, 1, 4);
    }

    [Fact]
    public void Theorem_5_branching_from_nothing_over_a_deletion_set_equals_brute_force() =>
        TestGraphs.ForSeeds(120, random =>
    {
        Graph graph = ColoredGraphs.Random(random, random.Next(1, 18), mostColors: 10);
        ColoredEdges edges = ColoredEdges.Of(graph, default);
        long[] weights = [.. graph.Edges.Select(edge => (long)Math.Max(0, 10 * edge.Weight))];
        decimal expected = new BruteForce(graph).BestMatching(usesWeights: true);
        foreach (GraphClass target in ColoredGraphs.Targets)
        {
            int[] deleted = ColorDeletionSolver.Solve(graph, new(target), new()).Answer.Colors;
            AssertOptimal(
                expected, RainbowMatchingSolver.Solve(graph, new(deleted, target, UsesEdgeWeights: true), new()));
            (int[] matching, long bound) =
                new ColorBranching(edges, weights, deleted, target, ResourcePrices.Simple(edges, weights), default)
                    .Solve([], new());
            Assert.Equal((10 * expected, 10 * expected), (matching.Sum(edge => weights[edge]), bound));
        }
    });

    [Fact]
    public void Corollary_5_branches_on_a_set_that_leaves_a_large_perfect_rest() => TestGraphs.ForSeeds(3, random =>
    {
        // The line graph of a bipartite graph is perfect. Colour 0 joins vertices of one side, which spoils that.
        Graph graph = ColoredGraphs.From(
            Enumerable.Range(1, 200).Select(color => (random.Next(30), 30 + random.Next(30), color))
                .Concat([(0, 1, 0), (2, 3, 0), (30, 31, 0)]),
            () => random.Next(1, 20));
        var options = new RainbowMatchingOptions(
            graph.FindColors(["c0"], ""), GraphClass.Perfect, UsesEdgeWeights: true);
        RainbowMatchingResult Solve(RainbowMatchingAlgorithm algorithm) =>
            RainbowMatchingSolver.Solve(graph, options with { Algorithm = algorithm }, TestGraphs.WithEngine());
        RainbowMatchingResult result = Solve(RainbowMatchingAlgorithm.Auto);
        Assert.Equal("Branching", result.Algorithm);
        AssertOptimal(Solve(RainbowMatchingAlgorithm.CpSat).Value, result);
    });

    [Fact]
    public void The_chordal_method_is_exact_or_refuses() => TestGraphs.ForSeeds(200, random =>
    {
        Graph graph = ColoredGraphs.Random(random, random.Next(11));
        var brute = new BruteForce(graph);
        RainbowMatchingResult Solve() =>
            RainbowMatchingSolver.Solve(graph, new(Algorithm: RainbowMatchingAlgorithm.Chordal), new());
        if (brute.Obstructions(GraphClass.Chordal).Any())
        {
            Assert.Equal("AlgorithmNotApplicable", Assert.Throws<ChordalToolsException>(Solve).Id);
        }
        else
        {
            AssertOptimal(brute.BestMatching(usesWeights: false), Solve());
            Assert.True(Solve().CarriesProof);
        }
    });

    [Fact]
    public void Without_time_or_proof_the_answer_is_valid_and_the_bound_true() => TestGraphs.ForSeeds(150, random =>
    {
        Graph graph = ColoredGraphs.Random(random, 22, 9, 6);
        decimal best = new BruteForce(graph).BestMatching(usesWeights: true);
        foreach (RainbowMatchingAlgorithm algorithm in Enum.GetValues<RainbowMatchingAlgorithm>()
            .Except([RainbowMatchingAlgorithm.Chordal]))
        {
            WorkContext context = algorithm == RainbowMatchingAlgorithm.LocalSearch ? new() : new(TimeSpan.Zero);
            RainbowMatchingResult result = RainbowMatchingSolver.Solve(
                graph, new(UsesEdgeWeights: true, Algorithm: algorithm), context);
            Assert.InRange(best, result.Value, result.Bound);
            Assert.Null(result.FindFault(new()));
        }
    });

    [Fact]
    public void An_even_cyclic_Latin_square_is_proved_to_have_no_transversal_with_or_without_the_engine()
    {
        AssertOptimal(7, RainbowMatchingSolver.Solve(ColoredGraphs.Latin(8), new(), new()));
        AssertOptimal(5, RainbowMatchingSolver.Solve(
            ColoredGraphs.Latin(6), new(Algorithm: RainbowMatchingAlgorithm.CpSat), TestGraphs.WithEngine()));
    }

    [Fact]
    public void Weights_near_the_limit_are_summed_exactly()
    {
        int count = 0;
        Graph graph = ColoredGraphs.From(
            Enumerable.Range(0, 5).Select(v => (v, (v + 1) % 5, v)), () => 190_000_000_000_000_000m + count++);
        AssertOptimal(380_000_000_000_000_006m, RainbowMatchingSolver.Solve(graph, new(UsesEdgeWeights: true), new()));
    }

    [Fact]
    public void Two_huge_colours_are_never_listed() =>
        AssertOptimal(2, RainbowMatchingSolver.Solve(ColoredGraphs.Cycle(64_000, 2), new([0]), new()));

    [Fact]
    public void A_set_that_leaves_a_hole_is_refused_with_that_hole()
    {
        var error = Assert.Throws<ChordalToolsException>(
            () => RainbowMatchingSolver.Solve(ColoredGraphs.Cycle(6, 6), new([]), new()));
        Assert.Equal(("ObstructionRemains", 6), (error.Id, ((IReadOnlyList<Edge>)error.Target).Count));
    }

    [SharedDataFact]
    public void The_public_data_sets_have_the_known_matchings()
    {
        AssertOptimal(13, RainbowMatchingSolver.Solve(ColoredGraphs.London(), new(), TestGraphs.WithEngine()));
        AssertOptimal(532, RainbowMatchingSolver.Solve(
            ColoredGraphs.Read("openflights-routes.dat", 0, 2, 4, 0), new(), TestGraphs.WithEngine()));
    }

    [Theory]
    [InlineData(new[] { 0, 1 }, 2, 2, "shares a vertex")]
    [InlineData(new[] { 0, 3 }, 2, 2, "shares its colour")]
    [InlineData(new[] { 0 }, 2, 2, "Value is 2")]
    [InlineData(new[] { 0 }, 1, 1, "could be added")]
    [InlineData(new[] { 9 }, 1, 1, "not a coloured edge")]
    public void The_checker_names_each_fault(int[] edges, int value, int bound, string fault) =>
        Assert.Contains(fault, new RainbowMatchingResult(
            new(ColoredGraphs.Cycle(6, 3), value, bound, "", default), new(edges, false)).FindFault(new()));

    private static void AssertOptimal(decimal expected, RainbowMatchingResult result)
    {
        Assert.Equal((expected, expected), (result.Value, result.Bound));
        Assert.Null(result.FindFault(new()));
    }
}
