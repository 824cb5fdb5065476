using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.ClusterDeletion;
using ChordalTools.Problems.VertexSets;
using ChordalTools.Tests.Input.Intervals;

namespace ChordalTools.Tests.Output;

/// <summary>Small schedules under random clash rules, and random questions about them that remove rows.</summary>
internal static class Schedules
{
    /// <summary>Names start here, so that a reason's names can be told from its other numbers.</summary>
    public const int FirstName = 100;

    public static Graph Random(Random random)
    {
        Timeline timeline = ClashGraphTests.RandomTimeline(random, random.Next(2, 10));
        timeline = random.Next(3) > 0 ? timeline : timeline with { Rules = timeline.Rules with { Resources = null } };
        return Wrap(random, ClashGraph.Of(timeline, default, mostListedEdges: random.Next(2) * 1000), timeline);
    }

    public static Graph Wrap(Random random, Topology topology, Timeline? timeline = null)
    {
        var weights = new Weights(TestGraphs.RandomWeights(random, topology.VertexCount, 1, 4), 0);
        return new("test", new VertexTable(topology.VertexCount, FirstName, weights), topology, null, timeline);
    }

    public static GraphResult Solve(Random random, Graph graph)
    {
        int? limit = random.Next(2) == 0 ? random.Next(1, 4) : null;
        return random.Next(5) switch
        {
            < 2 => ClusterDeletionSolver.Solve(
                graph, new(ClusterDeletionAlgorithm.Auto, new() { MaxGroupSize = limit }), TestGraphs.WithEngine()),
            2 => VertexSetSolver.Solve(graph, new(VertexSetProblem.VertexCover), TestGraphs.WithEngine()),
            _ => VertexSetSolver.Solve(
                graph,
                new(VertexSetProblem.IndependentSet) { Limits = new() { Capacity = limit } },
                TestGraphs.WithEngine()),
        };
    }

    /// <summary>Whether the rows obey the result's rule, by its definition.</summary>
    public static bool RuleHolds(GraphResult result, IReadOnlyList<int> rows, Func<int, int, bool> clash)
    {
        PlanLimits limits = result.Outcome.Limits;
        int[] groups = new int[rows.Count];
        bool CanDeal(int i) => i == rows.Count || Indexes.All(limits.Capacity ?? 1).Any(group =>
        {
            groups[i] = group;
            return Indexes.All(i).All(j => groups[j] != group || !clash(rows[i], rows[j])) && CanDeal(i + 1);
        });

        return result is not ClusterDeletionResult ? CanDeal(0) : rows
            .Select(v => rows.Where(u => u != v && clash(u, v)).ToArray())
            .All(others => !(others.Length >= limits.MaxGroupSize)
                && TestGraphs.Pairs(others).All(pair => clash(pair.Item1, pair.Item2)));
    }
}
