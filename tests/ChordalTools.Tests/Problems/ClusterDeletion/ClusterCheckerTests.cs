using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.ClusterDeletion;

namespace ChordalTools.Tests.Problems.ClusterDeletion;

public class ClusterCheckerTests
{
    [Theory]
    [InlineData(ClusterDeletionAlgorithm.Chordal)]
    [InlineData(ClusterDeletionAlgorithm.Interval)]
    public void Keeping_a_deleted_vertex_is_rejected(ClusterDeletionAlgorithm algorithm) =>
        TestGraphs.ForSeeds(300, random =>
    {
        (ClusterDeletionResult result, ClusterDeletionAnswer answer) = Solve(random, algorithm);
        if (answer.Deleted.Length > 0)
        {
            decimal value = result.Value - result.Deleted[0].Weight;
            var tampered = new ClusterDeletionResult(
                result.Outcome with { Value = value, Bound = value }, new(answer.Deleted[1..]));
            Assert.Contains("cluster", tampered.FindFault(new()));
        }
    });

    [Theory]
    [InlineData(ClusterDeletionAlgorithm.Chordal)]
    [InlineData(ClusterDeletionAlgorithm.Interval)]
    public void A_worse_answer_with_prices_lowered_to_match_is_rejected(ClusterDeletionAlgorithm algorithm) =>
        TestGraphs.ForSeeds(300, random =>
    {
        (ClusterDeletionResult result, ClusterDeletionAnswer answer) = Solve(random, algorithm);
        int extra = Indexes.All(result.SourceGraph.VertexCount).Except(answer.Deleted).First();
        long[] prices = answer.Tree?.Prices ?? answer.Path!.Prices;
        for (long left = result.SourceGraph.Weights.Units[extra]; left > 0; left--)
        {
            prices[Array.FindIndex(prices, price => price > 0)]--;
        }

        decimal value = result.Value + result.SourceGraph.Weights[extra];
        var tampered = new ClusterDeletionResult(
            result.Outcome with { Value = value, Bound = value }, answer with { Deleted = [.. answer.Deleted, extra] });
        Assert.Contains("outweighs", tampered.FindFault(new()));
    });

    [Theory]
    [InlineData(ClusterDeletionAlgorithm.Chordal)]
    [InlineData(ClusterDeletionAlgorithm.Interval)]
    public void Moved_prices_pass_exactly_when_they_cover_every_clique(ClusterDeletionAlgorithm algorithm) =>
        TestGraphs.ForSeeds(1000, random =>
    {
        (ClusterDeletionResult result, ClusterDeletionAnswer answer) = Solve(random, algorithm);
        long[] prices = answer.Tree?.Prices ?? answer.Path!.Prices;
        prices[Array.FindLastIndex(prices, price => price > 0)]--;
        prices[random.Next(prices.Length)]++;

        ICliqueNodes nodes = (ICliqueNodes?)answer.Tree?.ToForest()
            ?? new CliquePath((IntervalModel)result.SourceGraph.Topology);
        int[] cliques = [.. Indexes.All(nodes.NodeCount).Select(node => ClusterBruteForce.MaskOf(nodes.Members(node)))];
        var brute = new ClusterBruteForce(result.SourceGraph.Topology, result.SourceGraph.Weights.Units);
        bool covers = cliques.SelectMany(ClusterBruteForce.Subsets)
            .All(set => brute.WeightOf(set) <= prices.Where((_, node) => (cliques[node] & set) != 0).Sum());
        Assert.Equal(covers, result.FindFault(new()) is null);
    });

    [Theory]
    [InlineData(ClusterDeletionAlgorithm.Chordal)]
    [InlineData(ClusterDeletionAlgorithm.Interval)]
    public void The_certificate_of_another_graph_is_rejected(ClusterDeletionAlgorithm algorithm)
    {
        // Both keep two of three vertices in the path's answer, but the triangle could keep all three.
        ClusterDeletionResult path = ClusterDeletionSolver.Solve(TestGraphs.Wrap(TestGraphs.Path(3)), algorithm, new());
        var moved = new ClusterDeletionResult(path.Outcome with { SourceGraph = TestGraphs.Wrap(TestGraphs.Cycle(3)) },
            (ClusterDeletionAnswer)path.StoredAnswer);
        Assert.Contains("not those of the graph", moved.FindFault(new()));
    }

    [Fact]
    public void A_wrong_value_or_bound_is_rejected()
    {
        (ClusterDeletionResult result, ClusterDeletionAnswer answer) = Solve(new(1), ClusterDeletionAlgorithm.Chordal);
        Assert.Contains("Value is",
            new ClusterDeletionResult(result.Outcome with { Value = result.Value + 1 }, answer).FindFault(new()));
        Assert.Contains("above Value",
            new ClusterDeletionResult(result.Outcome with { Bound = result.Bound + 1 }, answer).FindFault(new()));
        Assert.Contains("add up",
            new ClusterDeletionResult(result.Outcome with { Bound = result.Bound - 1 }, answer).FindFault(new()));
    }

    private static (ClusterDeletionResult, ClusterDeletionAnswer) Solve(
        Random random, ClusterDeletionAlgorithm algorithm)
    {
        int n = random.Next(3, 12);
        Topology graph = algorithm == ClusterDeletionAlgorithm.Interval
            ? TestGraphs.Intervals(random, n)
            : TestGraphs.Chordal(random, n);
        ClusterDeletionResult result = ClusterDeletionSolver.Solve(
            TestGraphs.Wrap(graph, TestGraphs.RandomWeights(random, n, 1, 9)), algorithm, new());
        return (result, (ClusterDeletionAnswer)result.StoredAnswer);
    }
}
