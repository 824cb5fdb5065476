using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.ClusterDeletion;
using ChordalTools.Problems.RainbowMatching;
using ChordalTools.Problems.VertexSets;
using ChordalTools.Tests.Problems.DensestSubgraph;
using ChordalTools.Tests.Problems.Shared;

namespace ChordalTools.Tests.Execution;

/// <summary>
/// Reductions and bounds hardly act on graphs that brute force can check, so larger ones are held against plain integer
/// programmes.
/// </summary>
public class TextbookModelTests
{
    private const int Seeds = 60;

    [Fact]
    public void Cluster_deletion_agrees() => TestGraphs.ForSeeds(Seeds, random =>
    {
        Graph graph = RandomGraph(random);
        IntegerModel model = ChoiceOfVertices(graph);
        for (int middle = 0; middle < graph.VertexCount; middle++)
        {
            model.Clauses.AddRange(TestGraphs.Pairs(graph.Topology.GetAdjacency(default).Neighbors(middle).ToArray())
                .Where(ends => !graph.Topology.HasEdge(ends.Item1, ends.Item2))
                .Select(ends => new[] { ~ends.Item1, ~middle, ~ends.Item2 }));
        }

        AssertProved(
            graph.Weights.Units.Sum() - Optimum(model),
            ClusterDeletionSolver.Solve(graph, default, TestGraphs.WithEngine()));
    });

    [Fact]
    public void Densest_subgraph_agrees() => TestGraphs.ForSeeds(Seeds, random =>
    {
        AdjacencyGraph topology = RandomTopology(random, random.Next(20, 30));
        Graph graph = random.Next(2) == 0
            ? TestGraphs.Wrap(topology)
            : DenseGraphs.Weighted(topology, () => random.Next(10));
        int[] vertices = Indexes.All(graph.VertexCount);
        int k = random.Next(2, vertices.Length);
        var model = new IntegerModel();
        Array.ForEach(vertices, _ => model.AddBoolean());
        model.Rows.Add(new(vertices, Array.ConvertAll(vertices, _ => 1L), k, k));
        EdgeTable edges = graph.GetEdgeTable(default);
        for (int e = 0; e < edges.Count; e++)
        {
            int inside = model.AddBoolean((long)(edges.Weights?[e] ?? 1));
            model.Clauses.AddRange([[~inside, edges.From[e]], [~inside, edges.To[e]]]);
        }

        AssertProved(Optimum(model), DenseGraphs.Solve(graph, default, [k])[0]);
    });

    [Theory]
    [InlineData(VertexSetProblem.IndependentSet)]
    [InlineData(VertexSetProblem.VertexCover)]
    [InlineData(VertexSetProblem.Clique)]
    public void Bounded_deletion_agrees(VertexSetProblem problem) => TestGraphs.ForSeeds(Seeds, random =>
    {
        Graph graph = RandomGraph(random);
        bool Clash(int u, int v) => graph.Topology.HasEdge(u, v) != (problem == VertexSetProblem.Clique);
        int[] all = Indexes.All(graph.VertexCount), compatible = [];
        foreach (int v in all)
        {
            compatible = compatible.Any(u => Clash(u, v)) ? compatible : [.. compatible, v];
        }

        // The variables of a cover's model choose the vertices that it leaves out.
        bool isCover = problem == VertexSetProblem.VertexCover;
        var plan = new InitialPlan(isCover ? [.. all.Except(compatible)] : compatible, random.Next(8));
        long[] ones = Array.ConvertAll(plan.Vertices, _ => 1L);
        IntegerModel model = ChoiceOfVertices(graph);
        model.Clauses.AddRange(TestGraphs.Pairs(all).Where(pair => Clash(pair.Item1, pair.Item2))
            .Select(pair => new[] { ~pair.Item1, ~pair.Item2 }));
        model.Rows.Add(
            isCover
                ? new(plan.Vertices, ones, Max: plan.MaxDeletion.Value)
                : new(plan.Vertices, ones, ones.Length - plan.MaxDeletion.Value));
        AssertProved(isCover ? graph.Weights.Units.Sum() - Optimum(model) : Optimum(model), problem switch
        {
            VertexSetProblem.IndependentSet => Find.IndependentSet(graph, plan, null, default, TestGraphs.WithEngine()),
            VertexSetProblem.VertexCover => Find.VertexCover(graph, plan, default, TestGraphs.WithEngine()),
            _ => Find.Clique(graph, plan, default, TestGraphs.WithEngine()),
        });
    });

    [Fact]
    public void Rainbow_matching_agrees() => TestGraphs.ForSeeds(Seeds, random =>
    {
        Graph graph = ColoredGraphs.Random(
            random, random.Next(40, 140), vertices: random.Next(15, 60), colors: random.Next(6, 40));
        bool usesWeights = random.Next(2) == 0;
        EdgeTable edges = graph.GetEdgeTable(default);
        int[] all = Indexes.All(edges.Count);
        var model = new IntegerModel();
        Array.ForEach(all, e => model.AddBoolean((long)(10 * (usesWeights ? edges.Weights[e] : 1))));
        model.AtMostOnes.AddRange(all.GroupBy(edges.ColorOf).Select(color => color.ToArray()));
        model.AtMostOnes.AddRange(Indexes.All(graph.VertexCount)
            .Select(v => Array.FindAll(all, e => edges.From[e] == v || edges.To[e] == v)));
        AssertProved(
            Optimum(model) / 10m,
            RainbowMatchingSolver.Solve(graph, new(UsesEdgeWeights: usesWeights), TestGraphs.WithEngine()));
    });

    // Sparse, or overlapping cliques, or chordal but for a few edges.
    private static AdjacencyGraph RandomTopology(Random random, int n)
    {
        IEnumerable<(int, int)> structure = random.Next(3) switch
        {
            0 => TestGraphs.Random(random, n, 3.0 / n).Edges(),
            1 => Indexes.All(n / 4).SelectMany(
                _ => TestGraphs.Pairs([.. random.GetItems(Indexes.All(n), random.Next(2, 8)).Distinct()])),
            _ => TestGraphs.Chordal(random, n).Edges(),
        };
        return AdjacencyGraph.FromEdges(n, [.. structure, .. TestGraphs.Random(random, n, 0.6 / n).Edges()]);
    }

    private static Graph RandomGraph(Random random)
    {
        int n = random.Next(25, 55);
        (int min, int max) = new[] { (1, 1), (1, 3), (1, 100), (-2, 9) }[random.Next(4)];
        return TestGraphs.Wrap(RandomTopology(random, n), TestGraphs.RandomWeights(random, n, min, max));
    }

    private static IntegerModel ChoiceOfVertices(Graph graph)
    {
        var model = new IntegerModel();
        Array.ForEach(graph.Weights.Units, weight => model.AddBoolean(weight));
        return model;
    }

    private static long Optimum(IntegerModel model)
    {
        WorkContext context = TestGraphs.WithEngine();
        IntegerSolution solution = context.CpSat.Solve(model, context, new() { Preset = CpSatPreset.Linear });
        Assert.Equal(SearchStatus.Optimal, solution.Status);
        return solution.Objective;
    }

    private static void AssertProved(decimal optimum, GraphResult result)
    {
        Assert.Null(result.FindFault(new()));
        Assert.Equal((optimum, optimum), (result.Value, result.Bound));
    }
}
