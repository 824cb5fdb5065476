using System.Text.RegularExpressions;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Output;
using ChordalTools.Primitives;
using ChordalTools.Problems.RainbowMatching;
using ChordalTools.Problems.VertexSets;

namespace ChordalTools.Tests.Output;

public partial class ReasonTests
{
    [Fact]
    public void A_removal_names_kept_rows_that_stand_in_the_way()
    {
        int removals = 0;
        TestGraphs.ForSeeds(800, random => removals += CheckRemovals(random));
        Assert.InRange(removals, 800, int.MaxValue);
    }

    [Fact]
    public void A_row_outside_a_clique_names_a_member_that_it_misses() => TestGraphs.ForSeeds(200, random =>
    {
        Graph graph = RandomGraph(random);
        var plan = (VertexPlan)VertexSetSolver.Solve(graph, new(VertexSetProblem.Clique), new()).Describe(default);
        Assert.All(
            Indexes.Where(plan.IsIn, false),
            v => Assert.False(graph.Topology.HasEdge(v, Assert.Single(RowsIn(plan.ReasonOf(v), plan)))));
    });

    [Theory]
    [InlineData(null, null, "0 is taken by 0 -- 1 (1)")]
    [InlineData(2, 1, "0 is chosen for 1, which is too close for -MinGap")]
    public void A_skipped_pair_names_the_limit_that_it_would_break(int? uses, int? gap, string expected)
    {
        EdgeTable edges = new([0, 0, 2], [1, 2, 3]) { Colors = [0, 1, 0], ColorNames = ["1", "2"] };
        Graph graph = new("rota", new VertexTable(4, 0), edges.ToAdjacency(4), edges);
        PlanLimits limits = new() { Keep = [0], MaxPerVertex = uses, MinGap = gap };
        var plan =
            RainbowMatchingSolver.Solve(graph, new() { Limits = limits }, TestGraphs.WithEngine()).Describe(default);
        Assert.Equal(["Pinned by -Keep", expected, "1 goes to 0 and 1"], Indexes.All(3).Select(plan.ReasonOf));
    }

    private static int CheckRemovals(Random random)
    {
        Graph graph = RandomGraph(random);
        GraphResult result = Schedules.Solve(random, graph);
        var plan = (VertexPlan)result.Describe(default);
        foreach (int v in Indexes.Where(plan.IsIn, false))
        {
            string reason = plan.ReasonOf(v);
            int[] named = RowsIn(reason, plan), linked = RowsIn(reason.Split(" but ")[0], plan);
            Assert.Equal(PlanAction.Remove, plan.ActionOf(v));
            Assert.NotEmpty(linked);
            Assert.All(named, u => Assert.Equal(linked.Contains(u), graph.Topology.HasEdge(u, v)));
            if (reason.StartsWith("Overlaps", StringComparison.Ordinal))
            {
                Timeline timeline = graph.Timeline!;
                ClashRules withoutGap = timeline.Rules with { Gap = 0 };
                Assert.All(linked, u => Assert.True(withoutGap.Meet(timeline.IntervalOf(u), timeline.IntervalOf(v))));
            }

            if (reason.Contains("is full", StringComparison.Ordinal))
            {
                named = plan.Groups[plan.GroupIndexOf(named[0])].ToArray();
            }

            // Away from a plain schedule, -Capacity names one row of each group, and those could share a group.
            if (result.Outcome.Limits.Capacity is > 1 and var groups && graph.Topology is not IntervalModel)
            {
                Assert.Equal(groups, named.Select(plan.GroupOf).Distinct().Count());
            }
            else
            {
                Assert.False(Schedules.RuleHolds(result, [v, .. named], graph.Topology.HasEdge), reason);
            }
        }

        return plan.IsIn.Count(isIn => !isIn);
    }

    private static Graph RandomGraph(Random random) => random.Next(4) switch
    {
        0 => Schedules.Wrap(random, TestGraphs.Random(random, 8, random.NextDouble())),
        1 => Schedules.Wrap(random, NeighborIndexTests.RandomFamily(random, 8)),
        _ => Schedules.Random(random),
    };

    /// <summary>
    /// The rows that a reason names. Each must be in the plan, and in the group that the reason says.
    /// </summary>
    private static int[] RowsIn(string reason, VertexPlan plan) =>
    [
        .. Mention().Matches(reason).Select(mention =>
        {
            int v = plan.Graph.VertexTable.IndexOf(mention.Groups[1].Value);
            Assert.True(plan.IsIn[v], reason);
            Assert.Equal($"{plan.GroupOf(v)}", mention.Groups[2].Value);
            return v;
        }),
    ];

    [GeneratedRegex(@"\b(1\d\d)\b(?: \(\w+ (\d+)\))?")]
    private static partial Regex Mention();
}
