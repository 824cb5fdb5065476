using ChordalTools.Algorithms.Cliques;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.VertexSets;
using static ChordalTools.VertexSetProblem;

namespace ChordalTools.Tests.Problems.VertexSets;

/// <summary>The searches that only graphs too large for brute force reach, each run by itself on small ones.</summary>
public class SpecialSearchTests
{
    [Fact]
    public void A_narrow_tree_gives_every_budget() => TestGraphs.ForSeeds(200, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, random.Next(14), 0.4 * random.NextDouble());
        var instance = new Instance(random, graph, random.Next(2) == 0 ? IndependentSet : VertexCover);
        AssertExact(instance, NarrowTree.TrySolve(graph, instance.Goal, default)!);
    });

    [Fact]
    public void Two_lanes_give_every_budget() => TestGraphs.ForSeeds(100, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, random.Next(1, 16), random.NextDouble());
        var instance = new Instance(random, graph, random.Next(2) == 0 ? IndependentSet : VertexCover);
        var best = new BudgetIncumbent(instance.Goal);
        new DenseSearch(graph, instance.Goal, best, new()).Advance(long.MaxValue, new());
        AssertExact(instance, BudgetTable.Of(best));
    });

    [Fact]
    public void Local_search_finds_a_largest_set() => TestGraphs.ForSeeds(20, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, 70, 0.2 + (0.5 * random.NextDouble()));
        int[] found = new PlateauSearch(BitGraphs.Of(graph, Indexes.All(70)), 70, random.Next(2) == 0).Run(500_000);
        Assert.Equal(0, graph.Induce(found).EdgeCount);
        Assert.Equal(MaximumClique.FindIndependentSet(graph, Weights.Ones(70).Units, new()).Value, found.Length);
    });

    [Fact]
    public void A_hidden_partition_and_its_transversal_are_found_and_the_run_repeats()
    {
        const int Cliques = 20, Size = 11, N = Cliques * Size;
        var random = new Random(1);
        AdjacencyGraph graph =
            TestGraphs.Shuffle(random, AdjacencyGraph.FromEdges(N, TestGraphs.Pairs(Indexes.All(N)).Where(
            pair => pair.Item1 / Size == pair.Item2 / Size
                || (random.NextDouble() < 0.2 && (pair.Item1 % Size) + (pair.Item2 % Size) > 0))));
        BitMatrix rivals = BitGraphs.Of(graph, Indexes.All(N));
        int[][] cliques = new CliquePartition(rivals, N, 0, new()).Cliques;
        int[] found = new TransversalSearch(graph, rivals, cliques, 0).Run(100_000_000);
        Assert.Equal((Cliques, Cliques, 0), (cliques.Length, found.Length, graph.Induce(found).EdgeCount));

        int[] Race()
        {
            var goal = SetGoal.Plain(Weights.Ones(N).Units);
            var best = new BudgetIncumbent(goal);
            new DenseSearch(graph, goal, best, new()).Advance(long.MaxValue, new());
            Assert.Equal((Cliques, Cliques), (best.Values[0], best.Bounds[0]));
            return best.SetAt(0);
        }

        Assert.Equal(Race(), Race());
    }

    [Fact]
    public void Dealing_anew_keeps_a_partition_into_cliques() => TestGraphs.ForSeeds(20, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, 80, random.NextDouble());
        var partition = new CliquePartition(BitGraphs.Of(graph, Indexes.All(80)), 80, 0, new());
        partition.Improve(50_000);
        Assert.Equal(Indexes.All(80), partition.Cliques.SelectMany(clique => clique).Order());
        Assert.All(partition.Cliques, clique => Assert.Equal(0, Complement.EdgeCount(graph.Induce(clique))));
    });

    [Fact]
    public void Cliques_of_comparability_graphs_equal_brute_force() => TestGraphs.ForSeeds(200, random =>
    {
        var graph = Complement.Of((AdjacencyGraph)Families.Of("Cocomparability", random, random.Next(14)), default);
        new Instance(random, graph, Clique).AssertExact("Comparability");
    });

    [Fact]
    public void Families_worked_on_without_edges_equal_brute_force() => TestGraphs.ForSeeds(500, random =>
    {
        CliqueFamily listed = Families.SharedValues(random, random.Next(14), keys: random.Next(1, 4));
        var family = new CliqueFamily(listed.SetsOf, listed.Sets.Count) { AvoidsEdges = true, LargestSmallSet = 2 };
        new Instance(random, family, (VertexSetProblem)random.Next(3))
            .AssertExact(random.Next(2) == 0 ? "Auto" : "Search");
    });

    [Fact]
    public void A_packed_row_comes_back_whole() => TestGraphs.ForSeeds(50, random =>
    {
        long[] row = [.. Enumerable.Range(0, 300)
            .Select(i => random.Next(9) > 0 ? 3L * i : random.NextInt64(-1L << 60, 1L << 60))];
        Assert.Equal(row, PackedRow.Of<long>(row, new byte[300 * PackedRow.MaxBytesPerEntry]).Unpack());
    });

    private static void AssertExact(Instance instance, BudgetTable table) => Assert.All(table.Values, (value, budget) =>
    {
        int[] set = table.Choose(budget);
        Assert.Equal((0, true), (instance.Graph.Topology.Induce(set).EdgeCount, instance.Goal.CostOf(set) <= budget));
        Assert.Equal(
            (value, value, value), (instance.GoalOptimum(budget), instance.Goal.ValueOf(set), table.Bounds[budget]));
    });
}
