using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Flows;
using ChordalTools.Graphs;
using ChordalTools.Problems.VertexSets;

namespace ChordalTools.Tests.Problems.VertexSets;

public class PlainSolverTests
{
    [Fact]
    public void The_chordal_method_equals_brute_force() => TestGraphs.ForSeeds(300, random =>
    {
        AdjacencyGraph graph = TestGraphs.Chordal(random, random.Next(13));
        long[] weights = TestGraphs.RandomWeights(random, graph.VertexCount, -2, 9);
        AssertHeaviest(graph, weights, ChordalIndependentSet.Solve(graph.TestChordality(default).Forest!, weights));
    });

    [Fact]
    public void The_flow_method_equals_brute_force() => TestGraphs.ForSeeds(300, random =>
    {
        bool[] sides = [.. Enumerable.Range(0, random.Next(13)).Select(_ => random.Next(2) == 0)];
        var graph = AdjacencyGraph.FromEdges(
            sides.Length,
            TestGraphs.Random(random, sides.Length, 0.5).Edges().Where(e => sides[e.From] != sides[e.To]));
        long[] weights = TestGraphs.RandomWeights(random, sides.Length, -2, 9);
        AssertHeaviest(graph, weights, BipartiteIndependentSet.Solve(graph, sides, weights, CancellationToken.None));
    });

    [Fact]
    public void The_flow_is_as_large_as_the_cut() => TestGraphs.ForSeeds(100, random =>
    {
        bool[] sides = [.. Enumerable.Range(0, 200).Select(_ => random.Next(2) == 0)];
        var graph = AdjacencyGraph.FromEdges(
            200, TestGraphs.Random(random, 200, 0.04).Edges().Where(e => sides[e.From] != sides[e.To]));
        long[] weights = TestGraphs.RandomWeights(random, 200, 0, random.Next(1, 50)), left = [.. weights];
        var cut = BipartiteIndependentSet.Cut(graph, sides, weights, default);
        foreach ((int from, int to, long amount) in cut.ListFlow())
        {
            Assert.True(graph.HasEdge(from, to) && (left[from] -= amount) >= 0 && (left[to] -= amount) >= 0);
        }

        Assert.Equal(0, graph.Induce(cut.Chosen).EdgeCount);
        Assert.Equal(weights.Sum() - cut.ListFlow().Sum(edge => edge.Amount), cut.Chosen.Sum(v => weights[v]));
    });

    [Fact]
    public void The_shared_search_equals_brute_force() => TestGraphs.ForSeeds(300, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, random.Next(15), random.NextDouble());
        long[] weights = TestGraphs.RandomWeights(random, graph.VertexCount, random.Next(-1, 2), random.Next(1, 4));
        AssertHeaviest(graph, weights, MaximumClique.FindIndependentSet(graph, weights, new()).Answer);
        AssertHeaviest(
            graph, weights, MaximumClique.Find(Complement.Of(graph, default), weights, long.MaxValue, new()).Answer);
    });

    [Fact]
    public void A_search_in_short_steps_finds_the_largest_listed_clique() => TestGraphs.ForSeeds(60, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, random.Next(40, 75), 0.4 + (0.35 * random.NextDouble()));
        int largest = new MaximalCliqueSearch(graph, new(graph, default), default).List().Max(c => c?.Length ?? 0);
        var goal = SetGoal.Plain(Weights.Ones(graph.VertexCount).Units);
        var best = new BudgetIncumbent(goal);
        for (var search = new CliqueSearch(graph, goal, best, new()); !best.IsProved;)
        {
            search.Advance(500);
            Assert.InRange(largest, best.Values[0], best.Bounds[0]);
        }

        Assert.Equal(
            largest, MaximumClique.FindIndependentSet(Complement.Of(graph, default), goal.Weights, new()).Value);
    });

    private static void AssertHeaviest(Topology graph, long[] weights, int[] chosen)
    {
        int[] masks = TestGraphs.Masks(graph);
        long[] best = new long[1 << masks.Length];
        for (int set = 1; set < best.Length; set++)
        {
            int v = int.TrailingZeroCount(set), rest = set & (set - 1);
            best[set] = Math.Max(best[rest], weights[v] + best[rest & ~masks[v]]);
        }

        Assert.Equal(0, graph.Induce(chosen).EdgeCount);
        Assert.All(chosen, v => Assert.True(weights[v] > 0));
        Assert.Equal(best[^1], chosen.Sum(v => weights[v]));
    }
}
