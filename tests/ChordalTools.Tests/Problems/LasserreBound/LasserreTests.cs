using ChordalTools.Execution;
using ChordalTools.Optimization.Semidefinite;
using ChordalTools.Problems.ColorDeletion;
using ChordalTools.Problems.LasserreBound;
using ChordalTools.Problems.Shared;
using ChordalTools.Tests.Problems.Shared;

namespace ChordalTools.Tests.Problems.LasserreBound;

public class LasserreTests
{
    [Theory]
    [InlineData("C4", new[] { 2.0, 1, 1 })]
    [InlineData("C5", new[] { 2.5, 2, 2 })]
    [InlineData("K7", new[] { 3.5, 3.5, 3 })]
    [InlineData("K4,4", new[] { 4.0, 3, 3 })]
    [InlineData("K6,6", new[] { 6.0, 6 })]
    public void Known_graphs_have_the_known_value_at_each_level(string name, double[] values)
    {
        for (int level = 0; level < values.Length; level++)
        {
            AssertValue(values[level], Solve(Named(name), new(level)));
        }
    }

    [Fact]
    public void Theorem_1_the_level_of_a_perfect_deletion_set_is_exact_for_any_weights() =>
        TestGraphs.ForSeeds(120, random =>
    {
        Graph graph = ColoredGraphs.Random(random, random.Next(6, 13), random.Next(7, 11), random.Next(4, 14));
        int level = ColorDeletionSolver.Solve(graph, new(GraphClass.Perfect), new()).LasserreLevel;
        AssertValue((double)new BruteForce(graph).BestMatching(usesWeights: true),
            Solve(graph, new(level, UsesEdgeWeights: true)));
    });

    [Fact]
    public void Higher_levels_never_give_a_higher_bound_or_one_below_the_optimum() => TestGraphs.ForSeeds(60, random =>
    {
        Graph graph = ColoredGraphs.Random(random, random.Next(16), random.Next(4, 9), random.Next(2, 12));
        bool usesWeights = random.Next(2) == 0;
        LasserreResult[] results = [.. Enumerable.Range(0, 3).Select(level => Solve(graph, new(level, usesWeights)))];
        decimal[] chain = [.. results.Select(result => result.Bound), new BruteForce(graph).BestMatching(usesWeights)];
        Assert.All(results, result => Assert.True(result.IsConverged && result.FindFault(new()) is null));
        Assert.All(chain.Zip(chain.Skip(1)), pair => Assert.True(pair.First >= pair.Second - 1e-5m));
    });

    [Fact]
    public void Corollary_2_and_Theorem_2_follow_from_the_longest_and_shortest_odd_holes()
    {
        Graph graph = ColoredGraphs.From([.. Ring(0, 7), .. Ring(10, 9), .. Ring(30, 5)]);
        LasserreResult result =
            Solve(graph, new(2, DeletedColors: graph.FindColors(["c30"], ""), AssumesHPerfect: true));
        Assert.Equal((7, 9, 1 + 4, 2, 1 + (1.0 / 6), true),
            (result.ShortestOddHole, result.LongestOddHole, result.ExactLevel, result.GapLevel, result.GapLimit,
                result.AssumesHPerfect));
        Assert.InRange((double)result.Value, 9, 9 * result.GapLimit.Value);
        AssertValue(9, Solve(graph, new(result.ExactLevel.Value)));

        static IEnumerable<(int, int, int)> Ring(int first, int length) =>
            Enumerable.Range(first, length).Select(v => (v, first + ((v - first + 1) % length), v));
    }

    [Fact]
    public void Odd_hole_lengths_equal_brute_force() => TestGraphs.ForSeeds(200, random =>
    {
        Graph graph = ColoredGraphs.Random(random, 13, 16, 12);
        var brute = new BruteForce(graph);
        int[] lengths = [.. brute.Obstructions(GraphClass.Chordal).Select(int.PopCount).Where(length => length % 2 == 1)
            .DefaultIfEmpty(0)];
        Assert.Equal(
            new(lengths.Min(), lengths.Max()),
            OddHoleLengths.TryFind(ColoredEdges.Of(graph, default).ToConflictGraph().GetAdjacency(default), new()));
    });

    [Fact]
    public void An_imperfect_rest_needs_the_assumption_and_an_antihole_refutes_it()
    {
        // Edge i of this graph conflicts with all but edges i - 3 and i + 3.
        Graph antihole =
            ColoredGraphs.From([(0, 1, 0), (0, 1, 1), (0, 2, 1), (2, 3, 1), (2, 3, 2), (3, 4, 0), (1, 4, 2)]);
        Assert.Equal("ObstructionRemains",
            Assert.Throws<ChordalToolsException>(() => Solve(Named("C5"), new(1, DeletedColors: []))).Id);
        Assert.Equal("NotHPerfect",
            Assert.Throws<ChordalToolsException>(() => Solve(antihole, new(1, AssumesHPerfect: true))).Id);
    }

    [Fact]
    public void A_problem_that_is_too_large_is_refused_with_its_size_and_the_highest_level_that_fits()
    {
        var error = Assert.Throws<ChordalToolsException>(() => Solve(ColoredGraphs.Complete(10), new(3)));
        Assert.Equal("RelaxationTooLarge", error.Id);
        Assert.Contains("9,495 variables", error.Message);
        Assert.Contains("The highest level that fits is 1", error.Message);
        Assert.Contains("about 1.",
            Assert.Throws<ChordalToolsException>(() => Solve(ColoredGraphs.Cycle(2000, 2000), new(1))).Message);
    }

    [Fact]
    public void A_solve_that_is_cut_short_says_so_and_keeps_a_true_bound()
    {
        var context = new WorkContext();
        LasserreResult result = LasserreSolver.Solve(
            Named("K7"), new(1), (program, _) => InteriorPointSolver.Solve(program, new(TimeSpan.Zero)), context);
        Assert.False(result.IsConverged || result.IsOptimal);
        Assert.InRange(3.5m, result.Value, result.Bound);
        Assert.Contains(
            context.TakeMessages(), message => message.IsWarning && message.Text.Contains("did not converge"));
        Assert.Null(result.FindFault(new()));
    }

    [Fact]
    public void The_checker_rejects_overloaded_or_miscounted_values()
    {
        LasserreResult right = Solve(Named("C5"), new(0));
        Assert.Contains("more than 1",
            new LasserreResult(right.Outcome, right.Answer with { EdgeValues = [1, 1, 0, 0, 0.5] }).FindFault(new()));
        Assert.Contains(
            "Value is 2.4", new LasserreResult(right.Outcome with { Value = 2.4m }, right.Answer).FindFault(new()));
    }

    [Fact]
    public void The_kernels_agree_with_MathNet() => TestGraphs.ForSeeds(20, random =>
    {
        int order = random.Next(1, 80);
        var root = MathNet.Numerics.LinearAlgebra.CreateMatrix.Dense<double>(
            order, order, (_, _) => random.NextDouble() - 0.5);
        var definite = root.TransposeAndMultiply(root)
            + MathNet.Numerics.LinearAlgebra.CreateMatrix.DenseIdentity<double>(order);
        double[] factor = definite.ToRowMajorArray(), inverse = new double[factor.Length];
        Assert.True(DenseKernels.TryFactor(factor, order));
        DenseKernels.Invert(factor, new double[factor.Length], inverse, order);
        Assert.True(
            definite.Inverse().ToRowMajorArray().Zip(inverse).Max(pair => Math.Abs(pair.First - pair.Second)) < 1e-12);
        double[] x = [.. definite.Column(0)];
        DenseKernels.Solve(factor, x);
        Assert.All(x.Index(), entry => Assert.Equal(entry.Index == 0 ? 1 : 0, entry.Item, 1e-12));
        Assert.False(DenseKernels.TryFactor((-definite).ToRowMajorArray(), order));
    });

    internal static Graph Named(string name) => name switch
    {
        "C4" => ColoredGraphs.Cycle(4, 2),
        "C5" => ColoredGraphs.Cycle(5, 5),
        "K7" => ColoredGraphs.Complete(7),
        "K4,4" => ColoredGraphs.Latin(4),
        _ => ColoredGraphs.Latin(6),
    };

    internal static LasserreResult Solve(Graph graph, LasserreOptions request) =>
        LasserreSolver.Solve(graph, request, InteriorPointSolver.Solve, new());

    private static void AssertValue(double expected, LasserreResult result)
    {
        Assert.True(result.IsConverged && result.IsOptimal, $"The gap is {result.DualityGap}.");
        Assert.Equal(expected, (double)result.Value, 1e-5);
        Assert.Null(result.FindFault(new()));
    }
}
