using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.ClusterDeletion;
using ChordalTools.Search;

namespace ChordalTools.Tests.Problems.ClusterDeletion;

/// <summary>
/// The exact searches and the cuts, each by itself. The Russian-doll search, once checked, judges the
/// others on larger graphs.
/// </summary>
public class ClusterProofTests
{
    [Fact]
    public void Dolls_and_narrow_trees_equal_brute_force_however_often_they_pause() =>
        TestGraphs.ForSeeds(300, random =>
    {
        int n = random.Next(2, 12), maxSize = random.Next(2) == 0 ? int.MaxValue : random.Next(1, 4);
        var part = new Part(Connected(random, n, random.NextDouble()), GeneralCases.Weights(random, n), maxSize);
        var brute = new ClusterBruteForce(part.Graph, part.Weights);
        long optimum = ClusterBruteForce.Subsets(brute.Everything).Where(IsAllowed).Max(brute.WeightOf);
        foreach (Incumbent<bool[]> best in new[] { ByDolls(part), ByTree(part) })
        {
            Assert.Equal((optimum, optimum), (part.WeightOf(best.Answer), best.Bound));
            Assert.True(IsAllowed(ClusterBruteForce.MaskOf(Indexes.Where(best.Answer))));
        }

        bool IsAllowed(int set) => brute.IsClusterGraph(set)
            && ClusterBruteForce.Members(set).All(v => int.PopCount(brute.ClosedNeighborhood(1 << v) & set) <= maxSize);
    });

    [Theory]
    [InlineData(70)]
    [InlineData(140)]
    [InlineData(280)]
    public void Dolls_work_on_every_width_of_set(int n)
    {
        // A clique without disjoint edges: the best answer gives up one end of each.
        IEnumerable<(int, int)> edges = TestGraphs.Pairs(Indexes.All(n)).Where(pair => (pair.Item1 ^ 1) != pair.Item2);
        var part = new Part(TestGraphs.Shuffle(new(1), AdjacencyGraph.FromEdges(n, edges)), Weights.Ones(n).Units);
        Assert.Equal(n / 2, ByDolls(part).Value);
    }

    [Fact]
    public void Branch_and_cut_and_narrow_trees_agree_with_dolls() => TestGraphs.ForSeeds(60, random =>
    {
        (Part part, long optimum) = Middling(random);
        PricedCliques proof = Relax(part, random.Next(1, 20), cuts: random.Next(2) == 0).Proof!;
        List<int[]> clusters = new ClusterListing(part, proof, optimum, new()).List(int.MaxValue)!;
        var search = new BranchAndCut(part, clusters, proof, optimum, WeightScale.Of(part));
        while (!search.Run(work: 1, new()))
        {
            Assert.True(search.Bound >= optimum);
        }

        Assert.Equal(optimum, part.WeightOf(search.Found!));
        Assert.Equal(optimum, ByTree(part) is { IsProved: true } best ? best.Value : optimum);
    });

    [Fact]
    public void No_answer_breaks_a_cut() => TestGraphs.ForSeeds(40, random =>
    {
        int n = random.Next(7, 12);
        var part = new Part(Connected(random, n, 0.15), Weights.Ones(n).Units);
        PricedCliques priced = Relax(part, 6, cuts: true).Proof!;
        List<int[]> clusters = Cliques(part, [], Indexes.All(n)).ToList();
        IntLists rows = RowFinder.Tabulate(priced, clusters);
        var programme = new NodeProgramme(
            [.. clusters.Select(cluster => (long)cluster.Length)],
            [.. Indexes.All(rows.Count).Select(row => new PackingRow([.. rows[row]]))],
            temperature: 0.05);
        (long work, SplitMix noise) = (0, new(1));
        for (int pass = 0; pass < 4; pass++)
        {
            programme.RunRound(ref work, new());
            double[] shares = programme.Shares;
            programme = programme.Restrict([.. Indexes.All(shares.Length).OrderByDescending(i => shares[i])], ref work);
            HalfCuts.Separate(programme, ref noise, ref work);
            ConflictCliques.Separate(part, clusters, programme, ref noise, ref work);
        }

        var brute = new ClusterBruteForce(part.Graph, part.Weights);
        int[] masks = [.. programme.Clusters.Select(cluster => ClusterBruteForce.MaskOf(clusters[cluster]))];
        foreach (int answer in ClusterBruteForce.Subsets(brute.Everything).Where(brute.IsClusterGraph))
        {
            bool[] isTaken = Array.ConvertAll(masks, mask => (brute.ClosedNeighborhood(mask) & answer) == mask);
            Assert.True(programme.Rows.TrueForAll(row => row.Columns.Count(column => isTaken[column]) <= row.Limit));
        }
    });

    [Theory]
    [InlineData(0)]
    [InlineData(1_000_000)]
    public void Repaired_prices_with_cuts_leave_no_cluster_a_profit(int workPerRoot) =>
        TestGraphs.ForSeeds(40, random =>
    {
        (Part part, long optimum) = Middling(random);
        PricedCliques priced = Relax(part, 8, cuts: true).Proof!;
        Assert.True(priced.Ceiling(part) >= optimum);
        priced = priced with { Prices = [.. priced.Prices.Select(price => price * random.NextDouble())] };
        List<int[]> clusters = Cliques(part, [], Indexes.All(part.VertexCount)).ToList(), walked = [];
        var walk = new HeuristicPricing(part, priced, 1);
        clusters.Take(20).ToList().ForEach(start => walk.Run(start, margin: 0, walked.Add));
        Assert.All(walked, cluster => Assert.True(Profit(cluster) > -priced.RoundingError(part)));
        Assert.Subset(clusters.Select(Name).ToHashSet(), walked.Select(Name).ToHashSet());

        Assert.True(new ExactPricing(part, priced, workPerRoot, new()).Repair(0, _ => { }));
        Assert.All(clusters, cluster => Assert.True(Profit(cluster) < priced.RoundingError(part)));

        static string Name(int[] cluster) => string.Join(' ', cluster.Order());

        double Profit(int[] cluster)
        {
            List<int> rows = [];
            new RowFinder(priced).Append(cluster, rows);
            return part.WeightOf(cluster) - rows.Sum(row => priced.Prices[row]);
        }
    });

    [Fact]
    public void Pricing_that_branches_on_rows_finds_the_best_profit_of_each_root() => TestGraphs.ForSeeds(12, random =>
    {
        // Large, dear cliques in a dense graph are the rows that it branches on.
        const int Size = 17;
        int maxSize = random.Next(2) == 0 ? int.MaxValue : random.Next(6, 10);
        var part = new Part(Connected(random, Size, 0.9), TestGraphs.RandomWeights(random, Size, 2, 4), maxSize);
        List<int[]> clusters = [.. Cliques(part, [], Indexes.All(Size))];
        int[][] large = [.. Cliques(new(part.Graph, part.Weights), [], Indexes.All(Size)).Where(set => set.Length > 5)];
        IntLists rows = IntLists.From(random.GetItems(large, 6));
        var priced = new PricedCliques(
            rows, rows.Transpose(Size), [.. Indexes.All(6).Select(_ => 1 + (6 * random.NextDouble()))]);
        var pricing = new RootPricing(part, priced, long.MaxValue / 2, new());
        foreach (IGrouping<int, int[]> ofRoot in clusters.GroupBy(cluster => cluster[^1]))
        {
            Assert.Equal(Math.Max(0, ofRoot.Max(Profit)), pricing.Search(ofRoot.Key, margin: 0).Profit, 1e-9);
        }

        double Profit(int[] cluster) =>
            part.WeightOf(cluster) - priced.Prices.Where((_, row) => rows[row].ContainsAny(cluster)).Sum();
    });

    [Fact]
    public void Pricing_in_batches_is_feasible_and_the_same_on_any_number_of_threads()
    {
        var part = new Part(Connected(new(1), 400, 0.03), TestGraphs.RandomWeights(new(1), 400, 1, 9));
        PricedCliques start = Relax(part, 3, cuts: true).Proof!, alone = Repair(1);
        IntLists touching = RowFinder.Tabulate(alone, [.. Cliques(part, [], Indexes.All(400))]);
        IntLists rowsOf = touching.Transpose(touching.Items.Max() + 1);

        Assert.Equal(alone.Prices, Repair(3).Prices);
        Assert.All(Cliques(part, [], Indexes.All(400)), (cluster, i) =>
            Assert.True(part.WeightOf(cluster) < Indexes.Pick(alone.Prices, rowsOf[i]).Sum() + 1e-9));

        PricedCliques Repair(int threads)
        {
            PricedCliques priced = start with { Prices = Array.ConvertAll(start.Prices, price => price / 2) };
            Assert.True(new ExactPricing(part, priced, 1000, new()) { Threads = threads }.Repair(0, _ => { }));
            return priced;
        }
    }

    [Fact]
    public void Cuts_close_the_gap_of_a_square()
    {
        var part = new Part(TestGraphs.Cycle(4), [100, 100, 100, 100]);
        Assert.InRange(Relax(part, 50, cuts: false).Bound, 266, 275);
        Assert.InRange(Relax(part, 35, cuts: true).Bound, 200, 210);
    }

    [Fact]
    public void Prices_prove_most_best_answers_and_never_another()
    {
        int proved = 0;
        TestGraphs.ForSeeds(120, random =>
        {
            int n = random.Next(4, 12);
            Graph graph = TestGraphs.Wrap(TestGraphs.Random(random, n, 0.3), TestGraphs.RandomWeights(random, n, 0, 2));
            var limits = new PlanLimits { Keep = random.Next(3) == 0 ? [0] : null, MaxGroupSize = random.Next(1, 9) };
            ClusterDeletionResult best =
                ClusterDeletionSolver.Solve(graph, new(ClusterDeletionAlgorithm.Search, limits), new());
            bool[] kept =
                [.. Indexes.All(n).Select(v => !((ClusterDeletionAnswer)best.StoredAnswer).Deleted.Contains(v))];
            proved += best.FindProof(new()) ? 1 : 0;
            if (ClusterDeletionSolver.FindPrices(graph, limits, kept, new()) is { Prices.Length: > 0 } prices)
            {
                Assert.False(ClusterDeletionChecker.IsProvedBy(best.Outcome, new bool[n], prices, new()));
                Assert.False(ClusterDeletionChecker.IsProvedBy(
                    best.Outcome, kept, prices with { Scale = 3 * prices.Scale }, new()));
            }
        });

        Assert.InRange(proved, 90, 120);
    }

    private static AdjacencyGraph Connected(Random random, int n, double density) => TestGraphs.Shuffle(
        random,
        AdjacencyGraph.FromEdges(
            n, TestGraphs.Pairs(Indexes.All(n))
                .Where(pair => pair.Item2 == pair.Item1 + 1 || random.NextDouble() < density)));

    private static (Part Part, long Optimum) Middling(Random random)
    {
        int n = random.Next(16, 28), maxSize = random.Next(3) == 0 ? random.Next(2, 4) : int.MaxValue;
        var part = new Part(Connected(random, n, 0.35 * random.NextDouble()), GeneralCases.Weights(random, n), maxSize);
        return (part, ByDolls(part).Value);
    }

    private static IEnumerable<int[]> Cliques(Part part, int[] members, int[] candidates) =>
        members.Length == part.MaxSize
        ? []
        : candidates.SelectMany(
            v => Cliques(part, [.. members, v], Array.FindAll(candidates, u => u > v && part.Graph.HasEdge(u, v)))
            .Prepend([.. members, v]));

    private static Incumbent<bool[]> ByDolls(Part part) => Finish(RussianDollSearch.For(part)!.Run, part);

    private static Incumbent<bool[]> ByTree(Part part) => Finish(new TreeDecompositionSearch(part).Run, part);

    private static Incumbent<bool[]> Finish(Func<Incumbent<bool[]>, long, WorkContext, Turn> run, Part part)
    {
        Incumbent<bool[]> best = GeneralCases.Start(part);
        for (long work = 1; !best.IsProved && run(best, work, new()) == Turn.Paused; work *= 2)
        {
        }

        return best;
    }

    private static ColumnGeneration Relax(Part part, int rounds, bool cuts)
    {
        var relaxation = new ColumnGeneration(part, WeightScale.Of(part));
        if (cuts)
        {
            relaxation.Reheat();
        }

        for (int round = 0; round < rounds; round++)
        {
            relaxation.RunRound(new());
        }

        return relaxation;
    }
}
