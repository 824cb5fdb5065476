using System.Numerics;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.Treewidth;
using ChordalTools.Storage;

namespace ChordalTools.Tests.Problems.Treewidth;

public class TreeDecompositionTests
{
    [Fact]
    public void The_width_and_its_bound_equal_brute_force() => TestGraphs.ForSeeds(150, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, random.Next(14), 0.15 + (0.6 * random.NextDouble()));
        TreeDecompositionResult result = Solve(graph);
        Assert.Equal((BruteForce(graph), true), ((int)result.Value, result.IsOptimal));
    });

    [Fact]
    public void The_exact_programme_decides_each_width_by_itself() => TestGraphs.ForSeeds(400, random =>
    {
        AdjacencyGraph graph = Connected(random, random.Next(3, 14), 0.6 * random.NextDouble());
        int best = BruteForce(graph);
        for (int width = 1; width < graph.VertexCount - 1; width++)
        {
            var programme = new BlockProgramme(graph, width);
            programme.Advance(long.MaxValue / 2, default);
            Assert.Equal(width >= best, programme.IsFeasible);
            Assert.True(width < best || WidthOf(graph, programme.Order()) <= width);
        }
    });

    [Fact]
    public void Pieces_and_minors_agree_with_the_exact_programme_on_larger_graphs() => TestGraphs.ForSeeds(25, random =>
    {
        AdjacencyGraph graph = Connected(random, random.Next(25, 45), 0.02 + (0.05 * random.NextDouble()));
        var descent = new ExactDescent(graph, graph.VertexCount - 1);
        descent.Advance(long.MaxValue / 2, 0, Triangulation.Find(graph, new()).Forest.LargestClique(), default);
        TreeDecompositionResult result = Solve(graph);
        Assert.Equal((descent.Width, descent.Width), ((int)result.Value, (int)result.Bound));
    });

    [Fact]
    public void A_search_from_a_poor_start_splits_only_at_safe_separators() => TestGraphs.ForSeeds(300, random =>
    {
        AdjacencyGraph graph = Connected(random, random.Next(5, 14), 0.3 * random.NextDouble());
        int n = graph.VertexCount, best = BruteForce(graph), lower = random.Next(best + 1);
        var whole = new Piece(graph, Indexes.All(n), Triangulation.FromOrder(graph, Indexes.All(n), default));
        Assert.Equal(
            best, whole.Split(lower, [], default).Select(piece => BruteForce(piece.Graph)).Append(lower).Max());
    });

    [Fact]
    public void Annealing_reports_the_true_width_of_its_order() => TestGraphs.ForSeeds(40, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, random.Next(20, 90), 0.1);
        var annealing = new TreeAnnealing(graph, Indexes.All(graph.VertexCount), seed: 1);
        int before = annealing.Width;
        annealing.Cool(500_000, 0, new());
        Assert.Equal(WidthOf(graph, annealing.Order), annealing.Width);
        Assert.True(annealing.Width <= before);
    });

    [Fact]
    public void Minors_alone_raise_the_bound_above_the_quick_one_and_never_too_far()
    {
        int raised = 0;
        TestGraphs.ForSeeds(10, random =>
        {
            AdjacencyGraph graph = Connected(random, 36, 0.12);
            int quick = new Contraction(graph, seed: 0, new()).LowerBound;
            var ladder = new MinorLadder(graph);
            ladder.Climb(long.MaxValue / 2, 0, graph.VertexCount, new());
            Assert.InRange(ladder.LowerBound, quick, Solve(graph).Value);
            raised += ladder.LowerBound > quick ? 1 : 0;
        });
        Assert.InRange(raised, 5, 10);
    }

    [Fact]
    public void The_tree_is_the_same_on_any_cores() => Contexts.AssertSameOnAnyCores(
        context => Solve(Connected(new(2), 50, 0.1), context).CliqueTree.ToOutline(99));

    [Fact]
    public void A_grid_with_long_bit_sets_has_the_width_of_its_short_side()
    {
        var grid = AdjacencyGraph.FromEdges(300, TestGraphs.Pairs(Indexes.All(300))
            .Where(pair => pair.Item2 - pair.Item1 == 4 || (pair.Item2 - pair.Item1 == 1 && pair.Item2 % 4 > 0)));
        var descent = new ExactDescent(TestGraphs.Shuffle(new(1), grid), 5);
        descent.Advance(long.MaxValue / 2, 0, 5, default);
        Assert.Equal((4, true), (descent.Width, descent.IsProved));
    }

    [Fact]
    public void With_no_time_there_is_still_a_tree_and_a_true_bound() => TestGraphs.ForSeeds(20, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, 12, 0.4);
        TreeDecompositionResult result = Solve(graph, new(TimeSpan.Zero));
        Assert.InRange(BruteForce(graph), result.Bound, result.Value);
    });

    [Fact]
    public void An_elimination_that_is_cut_short_leaves_a_valid_tree() => TestGraphs.ForSeeds(20, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, 300, 0.01);
        var clock = new WorkContext(TimeSpan.FromTicks(random.Next(1500)));
        CliqueForest forest = BagTree.Eliminate(graph, Indexes.All(300), 300, default, clock)!.ToForest(300);
        Assert.Null(Claim(graph, forest, forest.LargestClique() - 1, 0).FindFault(new()));
    });

    [Fact]
    public void Intervals_and_other_chordal_graphs_carry_their_proof() => TestGraphs.ForSeeds(20, random =>
    {
        Topology graph = random.Next(2) == 0 ? TestGraphs.Intervals(random, 11) : TestGraphs.Chordal(random, 11);
        TreeDecompositionResult result = Solve(graph);
        Assert.Equal((BruteForce(graph), true), ((int)result.Value, result.CarriesProof));
        Assert.Equal(Indexes.All(11), result.Describe(default).Groups.Items.Order());
    });

    [Fact]
    public void Sets_of_any_size_get_a_valid_tree_of_maximal_bags() => TestGraphs.ForSeeds(40, random =>
    {
        int n = random.Next(1, 500), large = random.Next(1, 6), small = random.Next(1, 2 * n);
        var family = new CliqueFamily(
            IntLists.From(Indexes.All(n).Select(_ => Indexes.All(large).Where(set => random.Next(5) == 0)
                .Union([large + random.Next(small), large + random.Next(small)]))),
            large + small);
        CliqueForest forest = SetElimination.Run(family, new());
        Assert.Null(Claim(family, forest, forest.LargestClique() - 1, 0).FindFault(new()));
        Assert.All(Indexes.All(forest.NodeCount), node => Assert.True(forest.Residual(node).Length > 0
            && (forest.Parents[node] < 0 || forest.SeparatorRanks[node].Length < forest.SizeOf(forest.Parents[node]))));
    });

    [Fact]
    public void One_huge_value_with_rings_through_it_is_proved_without_its_edges()
    {
        // Every third row shares a value, and each row shares another with the next and with the one before.
        const int Rows = 80_000;
        var family = new CliqueFamily(
            IntLists.From(Indexes.All(Rows).Select(v => v % 3 == 0 ? [v, v + 1, Rows + 1] : (int[])[v, v + 1])), Rows
                + 2);
        TreeDecompositionResult result = Solve(family);
        Assert.Equal(
            (Rows / 3, true, true), ((int)result.Value, result.CliqueTree.IsTriangulated, result.CarriesProof));
    }

    [Fact]
    public void A_stored_result_has_the_same_tree()
    {
        TreeDecompositionResult result = Solve(TestGraphs.Random(new(1), 20, 0.3));
        var restored = (TreeDecompositionResult)StoredForm.Of(result).Restore((_, _) => new());
        Assert.Equal(result.CliqueTree.ToOutline(99), restored.CliqueTree.ToOutline(99));
        Assert.Null(restored.FindFault(new()));
    }

    [Fact]
    public void The_checker_names_what_is_wrong()
    {
        AdjacencyGraph ring = TestGraphs.Cycle(6);
        CliqueForest good = Triangulation.Find(ring, new()).Forest, path =
            TestGraphs.Path(6).TestChordality(default).Forest!;
        var oneBag = Triangulation.OneBag(6);
        var torn = new CliqueForest(good.Order, good.ResidualStarts, [-1, -1, -1, -1], good.SeparatorRanks);
        Assert.Contains("No node holds both", Claim(ring, path, 1, 1).FindFault(new()));
        Assert.Contains("its parent lacks", Claim(ring, torn, 2, 2).FindFault(new()));
        Assert.Contains("but Value is 1", Claim(ring, good, 1, 1).FindFault(new()));
        Assert.Contains("more than the tree's own", Claim(ring, good, 2, 3).FindFault(new()));
        Assert.Contains("a greedy tree has width 2", Claim(ring, oneBag, 5, 5).FindFault(new()));
        Assert.Contains("not chordal", Claim(ring, null, 1, 1).FindFault(new()));
    }

    private static TreeDecompositionResult Claim(Topology graph, CliqueForest? forest, int value, int bound) => new(
        new(TestGraphs.Wrap(graph), value, bound, "", default), forest is null
            ? new()
            : TreeDecompositionAnswer.Of(forest));

    private static TreeDecompositionResult Solve(Topology graph, WorkContext? context = null)
    {
        TreeDecompositionResult result = TreeDecompositionSolver.Solve(TestGraphs.Wrap(graph), new(), context ?? new());
        Assert.Null(result.FindFault(new()));
        return result;
    }

    private static AdjacencyGraph Connected(Random random, int n, double density) => TestGraphs.Shuffle(
        random,
        AdjacencyGraph.FromEdges(
            n, TestGraphs.Random(random, n, density).Edges()
                .Concat([.. Enumerable.Range(1, n - 1).Select(v => (random.Next(v), v))])));

    private static int WidthOf(AdjacencyGraph graph, int[] order)
    {
        Assert.Equal(Indexes.All(graph.VertexCount), order.Order());
        return BagTree.Eliminate(graph, order, int.MaxValue, default)!.Width;
    }

    /// <summary>The least width of any order in which each set of vertices can be eliminated first.</summary>
    private static int BruteForce(Topology graph)
    {
        int[] masks = TestGraphs.Masks(graph), best = Indexes.Filled(1 << graph.VertexCount, int.MaxValue);
        best[0] = -1;
        for (int set = 1; set < best.Length; set++)
        {
            for (int left = set; left != 0; left &= left - 1)
            {
                int last = left & -left, reached = last;
                for (int done = 0; (reached & set & ~done) is not 0 and var open; done |= open & -open)
                {
                    reached |= masks[BitOperations.TrailingZeroCount(open)];
                }

                best[set] = Math.Min(best[set], Math.Max(best[set ^ last], int.PopCount(reached & ~set)));
            }
        }

        return best[^1];
    }
}
