using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.ColorDeletion;
using ChordalTools.Problems.Shared;
using ChordalTools.Tests.Problems.Shared;

namespace ChordalTools.Tests.Problems.ColorDeletion;

public class ColorDeletionTests
{
    [Fact]
    public void Both_methods_equal_brute_force_for_all_seven_targets() => TestGraphs.ForSeeds(100, random =>
    {
        Graph graph = random.Next(3) == 0
            ? ColoredGraphs.Chained(random, 3, 2, 4)
            : ColoredGraphs.Random(random, random.Next(13), mostColors: 9);
        var brute = new BruteForce(graph);
        foreach (GraphClass target in ColoredGraphs.Targets)
        {
            int expected = brute.SmallestDeletionSet(target);
            AssertOptimal(expected, Solve(graph, target));
            AssertOptimal(expected, Solve(graph, target, ColorDeletionAlgorithm.HittingSet));
        }
    });

    [Fact]
    public void Blocks_large_and_small_add_up_to_the_optimum_of_the_whole() => TestGraphs.ForSeeds(10, random =>
    {
        Graph graph = random.Next(2) == 0
            ? ColoredGraphs.Chained(random, 6, 4, 7)
            : ColoredGraphs.Chained(random, 3, 40, 24);
        foreach (GraphClass target in ColoredGraphs.Targets.Where(ConflictClass.IsBlockLocal))
        {
            ColorDeletionResult whole =
                Solve(graph, target, ColorDeletionAlgorithm.HittingSet, TestGraphs.WithEngine());
            AssertOptimal(whole.Bound, whole);
            AssertOptimal(whole.Bound, Solve(graph, target));
        }
    });

    [Fact]
    public void The_search_proves_the_same_optimum_with_and_without_CpSat() => TestGraphs.ForSeeds(2, random =>
    {
        Graph graph = ColoredGraphs.Random(random, 70, 45, 30);
        AssertOptimal(
            Solve(graph, GraphClass.Chordal).Value, Solve(graph, GraphClass.Chordal, context: TestGraphs.WithEngine()));
    });

    [Fact]
    public void A_deletion_set_is_the_same_on_any_cores() => Contexts.AssertSameOnAnyCores(
        context =>
            Solve(ColoredGraphs.Random(new Random(1), 70, 45, 30), GraphClass.Chordal, context: context).Answer.Colors,
        minSubsolvers: 1);

    [Fact]
    public void Packed_obstructions_share_no_colour_and_bound_a_crowded_graph_well()
    {
        ColoredEdges edges = ColoredEdges.Of(ColoredGraphs.Random(new Random(1), 3000, 60, 150), default);
        foreach (GraphClass target in ColoredGraphs.Targets)
        {
            var obstructions = new ColorObstructions(edges, target, new());
            obstructions.Pack();
            Assert.Distinct(obstructions.Known.SelectMany(colors => colors));
            Assert.InRange(obstructions.Known.Count, 40, 150);
            Assert.All(obstructions.Known, colors =>
                Assert.False(ConflictClass.Test(edges.Pick(edges.EdgesOfColors(colors)), target, new()).IsMember));
        }
    }

    [Fact]
    public void With_no_time_the_set_works_and_the_bound_is_true() => TestGraphs.ForSeeds(10, random =>
    {
        Graph graph = ColoredGraphs.Chained(random, 2, 30, 20);
        foreach (GraphClass target in ColoredGraphs.Targets)
        {
            ColorDeletionResult hurried = Solve(graph, target, context: new(TimeSpan.Zero));
            Assert.Null(hurried.FindFault(new()));
            Assert.True(ConflictClass.SpansComponents(target) || hurried.Bound <= Solve(graph, target).Value);
        }
    });

    [Fact]
    public void Theorem_7_the_gadgets_have_a_small_deletion_set_exactly_when_the_graph_has_a_small_cover() =>
        TestGraphs.ForSeeds(30, random =>
    {
        const int Vertices = 6;
        (int From, int To)[] links = [.. TestGraphs.Random(random, Vertices, 0.5).Edges()];
        int cover = Enumerable.Range(0, 1 << Vertices)
            .Where(set => links.All(link => (set & ((1 << link.From) | (1 << link.To))) != 0)).Min(int.PopCount);
        int budget = random.Next(1, 5);
        Graph gadgets =
            ColoredGraphs.From(links.SelectMany(link => Enumerable.Repeat(link, budget + 1)).SelectMany((link, g) =>
            new[] { link.From, Vertices + (2 * g), link.To, Vertices + (2 * g) + 1 }.Select(
                (color, i) => ((4 * g) + i, (4 * g) + ((i + 1) % 4), color))));
        ColorDeletionResult result = Solve(gadgets, GraphClass.Chordal);
        Assert.True(result.IsOptimal);
        Assert.Equal(cover <= budget, result.Value <= budget);
        Assert.True(cover > budget || result.Value == cover);
    });

    [Theory]
    [InlineData(GraphClass.Chordal, 0)]
    [InlineData(GraphClass.Split, 0)]
    [InlineData(GraphClass.Cluster, 1)]
    [InlineData(GraphClass.Cograph, 1)]
    [InlineData(GraphClass.Threshold, 1)]
    public void A_huge_colour_with_a_pendant_on_every_edge_is_never_listed(GraphClass target, int expected)
    {
        // Its conflicts number more than any graph may list.
        Graph spider =
            ColoredGraphs.From(Enumerable.Range(0, 32_000)
                .SelectMany(i => new[] { (3 * i, (3 * i) + 1, 0), ((3 * i) + 1, (3 * i) + 2, i + 1) }));
        ColorDeletionResult result = Solve(spider, target);
        Assert.Equal((expected, expected), ((int)result.Value, (int)result.Bound));
    }

    [Theory]
    [InlineData(GraphClass.Chordal, 5001, 1)]
    [InlineData(GraphClass.Bipartite, 5001, 1)]
    [InlineData(GraphClass.Bipartite, 5000, 0)]
    [InlineData(GraphClass.Perfect, 5001, 1)]
    public void A_long_rainbow_cycle_needs_at_most_one_colour(GraphClass target, int length, int expected) =>
        AssertOptimal(expected, Solve(ColoredGraphs.Cycle(length, length), target));

    [SharedDataTheory]
    [InlineData(GraphClass.Chordal, 7)]
    [InlineData(GraphClass.Cluster, 10)]
    public void London_has_the_known_deletion_sets(GraphClass target, int expected)
    {
        AssertOptimal(expected, Solve(ColoredGraphs.London(), target));
        AssertOptimal(expected, Solve(ColoredGraphs.London(), target, ColorDeletionAlgorithm.HittingSet));
    }

    [Fact]
    public void The_checker_rejects_a_set_that_leaves_an_obstruction_or_is_miscounted()
    {
        ColorDeletionResult right = Solve(ColoredGraphs.Cycle(5, 5), GraphClass.Chordal);
        Assert.Contains("do not form a chordal graph",
            new ColorDeletionResult(right.Outcome with { Value = 0, Bound = 0 }, new([], GraphClass.Chordal))
                .FindFault(new()));
        Assert.Contains(
            "Value is 2", new ColorDeletionResult(right.Outcome with { Value = 2 }, right.Answer).FindFault(new()));
        Assert.Contains(
            "not in the graph", new ColorDeletionResult(right.Outcome, new([9], GraphClass.Chordal)).FindFault(new()));
    }

    [Fact]
    public void The_checker_refutes_a_bound_that_fewer_colours_beat()
    {
        string Fault(Graph graph, params int[] colors) => new ColorDeletionResult(
            new(graph, colors.Length, colors.Length, "", default), new(colors, GraphClass.Chordal)).FindFault(new());
        Assert.Contains("Deleting 0 colours is enough", Fault(ColoredGraphs.Cycle(3, 3), 0));
        Assert.Contains("Deleting 1 colour is enough", Fault(ColoredGraphs.Cycle(5, 5), 0, 2));
    }

    [Fact]
    public void A_crowded_vertex_proves_a_deletion_set_to_Bipartite() => AssertOptimal(
        199, Solve(ColoredGraphs.From(Enumerable.Range(0, 400).Select(v => (0, v + 1, v / 2))), GraphClass.Bipartite));

    [Fact]
    public void A_large_star_is_checked_without_its_conflicts()
    {
        Graph star = ColoredGraphs.From(Enumerable.Range(1, 12_000).Select(v => (0, v, v / 2)));
        Assert.All(
            ColoredGraphs.Targets.Except([GraphClass.Bipartite]),
            target =>
                Assert.Null(new ColorDeletionResult(new(star, 0, 0, "", default), new([], target)).FindFault(new())));
    }

    [Fact]
    public void Swaps_alone_find_a_cheapest_hitting_set() => TestGraphs.ForSeeds(30, random =>
    {
        int[] costs = [.. Enumerable.Range(0, 14).Select(_ => random.Next(1, 3))];
        List<int[]> sets =
            [.. Enumerable.Range(0, 25).Select(_ => random.GetItems(Indexes.All(14), 3).Distinct().ToArray())];
        var seed = new SplitMix(1);
        int[] found = HittingSetSwaps.Improve(sets, costs, Indexes.All(14), 0, ref seed, new());
        Assert.All(sets, set => Assert.NotEmpty(set.Intersect(found)));
        long cheapest = new HittingSetBranching(sets, costs).Solve(0, 99, long.MaxValue, new()).Bound;
        Assert.Equal(cheapest, found.Sum(item => costs[item]));
    });

    [Fact]
    public void Hitting_set_branching_equals_brute_force() => TestGraphs.ForSeeds(200, random =>
    {
        int[] costs = [.. Enumerable.Range(0, 9).Select(_ => random.Next(1, 3))];
        List<int[]> sets = [.. Enumerable.Range(0, random.Next(25))
            .Select(_ => random.GetItems(Indexes.All(9), random.Next(1, 5)).Distinct().ToArray())];
        long expected = Enumerable.Range(0, 1 << 9)
            .Where(mask => sets.All(set => set.Any(item => (mask & (1 << item)) != 0)))
            .Min(mask => costs.Where((_, item) => (mask & (1 << item)) != 0).Sum());
        (int[] cheapest, long bound) = new HittingSetBranching(sets, costs).Solve(0, 99, long.MaxValue, new());
        Assert.Equal((expected, expected), (bound, cheapest.Sum(item => (long)costs[item])));
        Assert.All(sets, set => Assert.NotEmpty(set.Intersect(cheapest)));
    });

    private static ColorDeletionResult Solve(
        Graph graph, GraphClass target, ColorDeletionAlgorithm algorithm = default, WorkContext context = null) =>
        ColorDeletionSolver.Solve(graph, new(target, algorithm), context ?? new());

    private static void AssertOptimal(decimal expected, ColorDeletionResult result)
    {
        Assert.Equal((result.Target, expected, expected), (result.Target, result.Value, result.Bound));
        Assert.Null(result.FindFault(new()));
    }
}
