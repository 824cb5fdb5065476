using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Optimization.CpSat;
using ChordalTools.Problems.VertexSets;
using ChordalTools.Search;

namespace ChordalTools.Tests.Problems.VertexSets;

public class CapacitySearchTests
{
    private static readonly string[] s_methods =
        ["group annealing", "group branching", "CP-SAT on cliques", "CP-SAT on groups"];

    [Theory]
    [InlineData("group annealing", false)]
    [InlineData("group branching", true)]
    [InlineData("CP-SAT on groups", true)]
    public void Each_method_alone_finds_the_most_that_two_groups_hold(string method, bool proves) =>
        TestGraphs.ForSeeds(12, random =>
        {
            AdjacencyGraph graph = TestGraphs.Random(random, 12, 0.5);
            int[] independent = [.. Enumerable.Range(0, 1 << 12)
                .Where(set => graph.Edges().All(edge => ((set >> edge.From) & (set >> edge.To) & 1) == 0))];
            int optimum = independent.Max(first => independent.Max(second => int.PopCount(first | second)));
            CapacityPart part = Search(graph, 2, new(loadCpSat: CpSatSolver.Load)
            {
                Methods = new(s_methods.Except([method])),
            });

            Assert.Equal(optimum, part.Best.Values[0]);
            Assert.InRange(part.Best.Bounds[0], optimum, proves ? optimum : 12);
        });

    [Fact]
    public void The_plan_is_the_same_on_any_number_of_cores()
    {
        AdjacencyGraph graph = TestGraphs.Random(new(2), 80, 0.05);
        Assert.Single(new[] { 1, 2, 8 }.Select(cores =>
        {
            CapacityPart part = Search(graph, 2, new(loadCpSat: CpSatSolver.Load) { CoreCount = cores });
            Assert.True(part.Best.IsProved);
            return string.Join(' ', part.PlanAt(0)!);
        }).Distinct());
    }

    private static CapacityPart Search(AdjacencyGraph graph, int capacity, WorkContext context)
    {
        var goal = SetGoal.Plain(Weights.Ones(graph.VertexCount).Units);
        var part =
            new CapacityPart(Conflicts.Of(graph, null, context), null, goal, new bool[goal.VertexCount], capacity);
        new CapacitySearch(part, [], context).Start(usesCpSat: true).Run(context);
        return part;
    }
}
