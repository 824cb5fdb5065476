using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.ClusterDeletion;
using ChordalTools.Search;

namespace ChordalTools.Tests.Problems.ClusterDeletion;

/// <summary>
/// Each step by itself, as on small graphs the first good answer would hide a bound or a proof that is wrong.
/// </summary>
public class GeneralStepTests
{
    [Fact]
    public void Reductions_keep_the_optimum() => TestGraphs.ForSeeds(1000, random =>
    {
        int n = random.Next(4, 12);
        var part = new Part(TestGraphs.Random(random, n, random.Next(3) == 0 ? 0.85 : 0.25),
            TestGraphs.RandomWeights(random, n, 1, 1 << random.Next(3)));

        Assert.Equal(
            GeneralCases.Optimum(part), GeneralCases.Optimum(new Kernel(part.Graph, part.Weights, new()).Part));
    });

    [Fact]
    public void Reductions_take_apart_two_cliques_that_share_a_vertex()
    {
        AdjacencyGraph graph =
            AdjacencyGraph.FromEdges(7, TestGraphs.Pairs([0, 1, 2, 3]).Concat(TestGraphs.Pairs([3, 4, 5, 6])));
        Part kernel = new Kernel(graph, Weights.Ones(7).Units, new()).Part;

        Assert.Equal([3, 3], kernel.Weights);
        Assert.Equal(0, kernel.Graph.EdgeCount);
    }

    [Fact]
    public void Annealing_gives_valid_answers_at_any_temperature() => TestGraphs.ForSeeds(300, random =>
    {
        Part part = GeneralCases.Small(random);
        double hot = WeightScale.Of(part).Large * random.Next(1, 10);
        bool[] kept = new ClusterAnnealing(part, GeneralCases.AnyAnswer(random, part), 1)
            .Run(random.Next(10), hot, hot / 4, new());

        Assert.True(GeneralCases.CheckedWeight(part, kept) > 0);
    });

    [Fact]
    public void The_crossover_is_the_best_choice_of_whole_clusters() => TestGraphs.ForSeeds(400, random =>
    {
        Part part = GeneralCases.Small(random);
        var bruteForce = new ClusterBruteForce(part.Graph, part.Weights);
        bool[] first = GeneralCases.AnyAnswer(random, part), second = GeneralCases.AnyAnswer(random, part);
        int[] ours = ClustersOf(first), theirs = ClustersOf(second);
        long best = ClusterBruteForce.Subsets((1 << ours.Length) - 1)
            .Select(chosen => ClusterBruteForce.Members(chosen).Sum(i => ours[i]))
            .Max(set => bruteForce.WeightOf(
                set + theirs.Where(cluster => (cluster & bruteForce.ClosedNeighborhood(set)) == 0).Sum()));

        Assert.Equal(best, GeneralCases.CheckedWeight(part, ClusterCrossover.Combine(part, first, second, new())));

        int[] ClustersOf(bool[] kept) =>
            [.. Indexes.Where(kept).Select(
                v => bruteForce.ClosedNeighborhood(1 << v) & ClusterBruteForce.MaskOf(Indexes.Where(kept))).Distinct()];
    });

    [Theory]
    [InlineData(0)]
    [InlineData(60)]
    [InlineData(1_000_000)]
    public void Repaired_prices_leave_no_cluster_a_profit_however_short_the_search(int workPerRoot) =>
        TestGraphs.ForSeeds(150, random =>
    {
        Part part = GeneralCases.Small(random);
        PricedCliques priced = Relax(part, 2).Proof!;
        priced = priced with
        {
            Prices =
            [.. priced.Prices.Select(price => price * random.Next(2) * random.NextDouble())]
        };
        Assert.True(new ExactPricing(part, priced, workPerRoot, new()).Repair(0, _ => { }));

        var bruteForce = new ClusterBruteForce(part.Graph, part.Weights);
        int[] masks = TestGraphs.Masks(part.Graph);
        int[] cliques =
            [.. Indexes.All(priced.Prices.Length).Select(i => ClusterBruteForce.MaskOf(priced.Cliques[i].ToArray()))];
        Assert.All(cliques, clique => Assert.True(IsClique(clique)));
        Assert.All(ClusterBruteForce.Subsets(bruteForce.Everything).Where(IsClique), cluster =>
            Assert.True(bruteForce.WeightOf(cluster) <= priced.Prices.Where((_, i) => (cliques[i] & cluster) != 0)
                .Sum() + (priced.RoundingError(part) / 1000)));

        bool IsClique(int set) => ClusterBruteForce.Members(set).All(v => (set & ~masks[v]) == 1 << v);
    });

    [Fact]
    public void Bounds_are_true_after_any_number_of_rounds() => TestGraphs.ForSeeds(300, random =>
    {
        Part part = GeneralCases.Small(random);
        ColumnGeneration relaxation = Relax(part, random.Next(1, 40));
        long optimum = GeneralCases.Optimum(part);

        Assert.InRange(optimum, GeneralCases.CheckedWeight(part, relaxation.RoundToAnswer()), relaxation.Bound);
        Assert.InRange(optimum, 0, PathPacking.Bound(part, new()));
    });

    [Fact]
    public void Branching_finds_the_optimum_from_any_lower_target() => TestGraphs.ForSeeds(250, random =>
    {
        Part part = GeneralCases.Small(random);
        PricedCliques proof = Relax(part, random.Next(1, 30)).Proof!;
        long optimum = GeneralCases.Optimum(part), target = optimum - (random.Next(2) * random.NextInt64(optimum));
        var search = new BranchAndCut(part, new ClusterListing(part, proof, target, new()).List(int.MaxValue)!, proof,
            target, WeightScale.Of(part));
        while (!search.Run(work: 1, new()))
        {
        }

        Assert.Equal(optimum, GeneralCases.CheckedWeight(part, search.Found!));
    });

    [Fact]
    public void CpSat_finds_and_proves_the_optimum_from_any_answer() => TestGraphs.ForSeeds(80, random =>
    {
        // CP-SAT cannot add up the largest weights, which are left to the other methods.
        Part part = GeneralCases.Small(random);
        part = new(part.Graph, Array.ConvertAll(part.Weights, weight => 1 + (weight % 1_000_000_000_000)));
        Incumbent<bool[]> best = GeneralCases.Start(part, GeneralCases.AnyAnswer(random, part));
        CpSatPacking.Run(part, Relax(part, random.Next(1, 30)).Proof!, best, int.MaxValue, TestGraphs.WithEngine());
        long optimum = GeneralCases.Optimum(part);

        Assert.Equal((optimum, optimum), (GeneralCases.CheckedWeight(part, best.Answer), best.Bound));
    });

    [Fact]
    public void Iterated_annealing_alone_finds_the_optimum_of_nearly_all_small_parts()
    {
        int found = 0;
        TestGraphs.ForSeeds(100, random =>
        {
            Part part = GeneralCases.Small(random);
            Incumbent<bool[]> best = GeneralCases.Start(part);
            new IteratedAnnealing(part, WeightScale.Of(part)).Run(best, 300_000, new());
            Assert.Equal(best.Value, GeneralCases.CheckedWeight(part, best.Answer));
            found += best.Value == GeneralCases.Optimum(part) ? 1 : 0;
        });

        Assert.InRange(found, 90, 100);
    }

    [Fact]
    public void Column_generation_alone_proves_a_chordal_graph() => TestGraphs.ForSeeds(20, random =>
    {
        var part = new Part(TestGraphs.Chordal(random, 14), TestGraphs.RandomWeights(random, 14, 1, 3));
        Incumbent<bool[]> best = GeneralCases.Start(part);
        new ColumnGeneration(part, WeightScale.Of(part)).Run(best, 100_000_000, new());

        Assert.Equal(GeneralCases.Optimum(part), best.Bound);
        Assert.Equal(best.Value, GeneralCases.CheckedWeight(part, best.Answer));
    });

    [Fact]
    public void The_relaxation_is_tight_with_more_candidates_than_one_word_holds() => TestGraphs.ForSeeds(2, random =>
    {
        // A clique without a few disjoint edges: the best answer gives up one end of each.
        int missing = random.Next(2, 7);
        IEnumerable<(int, int)> edges = TestGraphs.Pairs(Indexes.All(75))
            .Where(pair => pair.Item2 >= 2 * missing || (pair.Item1 ^ 1) != pair.Item2);
        var part = new Part(TestGraphs.Shuffle(random, AdjacencyGraph.FromEdges(75, edges)), Weights.Ones(75).Units);

        Assert.Equal(75 - missing, Relax(part, 30).Bound);
    });

    private static ColumnGeneration Relax(Part part, int rounds)
    {
        var relaxation = new ColumnGeneration(part, WeightScale.Of(part));
        for (int round = 0; round < rounds; round++)
        {
            relaxation.RunRound(new());
        }

        return relaxation;
    }
}
