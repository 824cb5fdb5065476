using ChordalTools.Graphs;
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
