using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Tests.Algorithms.Decomposition;

public class TriangulationTests
{
    [Fact]
    public void The_filled_graph_is_a_minimal_triangulation_that_keeps_its_edges() => TestGraphs.ForSeeds(200, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, random.Next(20), 0.5 * random.NextDouble());
        Graph filled = ChordalCompletion.Of(TestGraphs.Wrap(graph), default);
        AssertMinimal(graph, filled.GetAdjacency(default));
        Assert.Equal(TestGraphs.Wrap(graph).Edges, filled.Edges.Where(edge => !edge.IsFill));
        CliqueTreeTests.AssertValid(filled.GetAdjacency(default), Triangulation.Find(graph, new()).Forest);
    });

    [Fact]
    public void Any_elimination_order_is_refined_to_a_minimal_triangulation() => TestGraphs.ForSeeds(1000, random =>
    {
        int n = random.Next(25);
        AdjacencyGraph graph = TestGraphs.Random(random, n, 0.4 * random.NextDouble());
        int[] order = Indexes.All(n);
        random.Shuffle(order);
        CliqueForest forest =
            new BagRefiner(graph, BagTree.Eliminate(graph, order, n, default)!, default).Refine().ToForest(n);
        var filled = AdjacencyGraph.FromEdges(
            n, Indexes.All(forest.NodeCount).SelectMany(node => TestGraphs.Pairs(forest.Members(node))));
        CliqueTreeTests.AssertValid(filled, forest);
        AssertMinimal(graph, filled);
    });

    [Fact]
    public void Minimum_fill_in_always_takes_a_vertex_of_least_fill() => TestGraphs.ForSeeds(100, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, random.Next(1, 30), 0.4 * random.NextDouble());
        HashSet<int> left = [.. Indexes.All(graph.VertexCount)];
        HashSet<(int, int)> edges = [.. graph.Edges()];
        int[] Around(int v) => [.. left.Where(u => edges.Contains((Math.Min(u, v), Math.Max(u, v)))).Order()];
        foreach (int v in new MinimumFillOrder(graph, seed: 0).Find(int.MaxValue, default)!)
        {
            Assert.Equal(
                left.MinBy(
                    u => (TestGraphs.Pairs(Around(u)).Count(pair => !edges.Contains(pair)), Around(u).Length, u)), v);
            edges.UnionWith(TestGraphs.Pairs(Around(v)));
            left.Remove(v);
        }

        Assert.Empty(left);
    });

    [Fact]
    public void A_sweep_decomposes_a_long_grid_along_a_path()
    {
        AdjacencyGraph grid =
            TestGraphs.Shuffle(new(1), AdjacencyGraph.FromEdges(200, TestGraphs.Pairs(Indexes.All(200))
            .Where(pair => pair.Item2 - pair.Item1 == 5 || (pair.Item2 - pair.Item1 == 1 && pair.Item2 % 5 > 0))));
        BagTree tree = BagTree.Eliminate(grid, EliminationOrder.Sweep(grid), 6, default)!;
        Assert.Equal(2, tree.Links.Max(links => links.Count));
    }

    [Fact]
    public void A_width_limit_is_respected()
    {
        var grid = AdjacencyGraph.FromEdges(36, TestGraphs.Pairs(Indexes.All(36))
            .Where(p => p.Item2 - p.Item1 == 6 || (p.Item2 - p.Item1 == 1 && p.Item2 % 6 > 0)));
        Assert.Null(Triangulation.TryDecompose(grid, 5, default));
        Assert.InRange(Triangulation.TryDecompose(grid, 8, default)!.LargestClique() - 1, 6, 8);
    }

    [Fact]
    public void A_long_wheel_gets_width_three()
    {
        const int Rim = 20_000;
        var wheel = AdjacencyGraph.FromEdges(
            Rim + 1, TestGraphs.Cycle(Rim).Edges().Concat(Indexes.All(Rim).Select(v => (v, Rim))));
        Assert.Equal(4, Triangulation.Find(wheel, new()).Forest.LargestClique());
    }

    private static void AssertMinimal(AdjacencyGraph graph, AdjacencyGraph filled)
    {
        Assert.NotNull(filled.TestChordality(default).Forest);
        Assert.Empty(graph.Edges().Except(filled.Edges()));
        Assert.All(
            filled.Edges().Except(graph.Edges()),
            fill => Assert.Null(AdjacencyGraph.FromEdges(graph.VertexCount, filled.Edges().Except([fill]))
                .TestChordality(default).Forest));
    }
}
