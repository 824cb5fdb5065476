using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Optimization.CpSat;
using ChordalTools.Planning;
using ChordalTools.Primitives;
using ChordalTools.Problems.Assignment;
using ChordalTools.Tests.Problems.Assignment;

namespace ChordalTools.Tests.Planning;

/// <summary>The planner's methods for intervals, each with the others turned off.</summary>
public class IntervalMethodTests
{
    private static readonly string[] s_methods =
    [
        "reinsertion", "closing places", "local search", "belief propagation", "Hall bound", "large neighbourhoods",
        "CP-SAT on the whole plan (Assignment)", "CP-SAT on the whole plan (AssignmentLinear)",
    ];

    // With 400 tasks for each worker, the sums of belief propagation outgrow a double.
    [Theory]
    [InlineData("belief propagation", 8, 12)]
    [InlineData("belief propagation", 3, 400)]
    [InlineData("closing places", 6, 6)]
    public void A_planted_rota_is_found(string method, int workers, int tasksEach) => TestGraphs.ForSeeds(3, random =>
    {
        int places = workers + 3;
        List<(int Start, int End, int[] Places)> tasks = [];
        for (int worker = 0; worker < workers; worker++)
        {
            for (int task = 0, start = 0; task < tasksEach; task++, start = tasks[^1].End + random.Next(1, 4))
            {
                tasks.Add((start, start + random.Next(3, 12),
                    [.. Indexes.All(places).Where(place => place == worker || random.Next(10) < 4)]));
            }
        }

        Graph graph = TestGraphs.Wrap(IntervalModel.FromRanges(
            [.. tasks.Select(task => task.Start)], [.. tasks.Select(task => task.End)], 20 * tasksEach));
        var options = new AssignmentOptions([.. Indexes.All(places).Select(place => $"w{place}")])
        {
            Lists = [new(ListKind.Allowed, [.. tasks.Select(task => task.Places)])],
            Fewest = true,
        };
        AssignmentResult result = AssignmentSolver.Solve(graph, options, Only(method, "reinsertion"));
        Assert.Equal((0m, workers, null), (result.Value, (int)result.Objectives[1].Value, result.FindFault(new())));
    });

    [Fact]
    public void The_Hall_bound_is_true_and_mostly_met()
    {
        int met = 0;
        TestGraphs.ForSeeds(60, random =>
        {
            (Graph graph, AssignmentOptions options) =
                RandomAssignments.Make(random, 7, 2, "Allowed", random.Next(3) == 0 ? "Count" : "");
            decimal best = new BruteForceAssignment(graph, options).Best()[0];
            AssignmentResult result = AssignmentSolver.Solve(graph, options, Only("Hall bound"));
            Assert.InRange(best, result.Bound, result.Value);
            Assert.Null(result.FindFault(new()));
            met += result.Bound == best ? 1 : 0;
        });
        Assert.InRange(met, 40, 60);
    }

    [Fact]
    public void Intervals_without_other_rules_need_no_search() => TestGraphs.ForSeeds(30, random =>
    {
        Graph graph = TestGraphs.Wrap(TestGraphs.Intervals(random, 7), TestGraphs.RandomWeights(random, 7, 1, 9));
        var options = new AssignmentOptions(["A", "B"]);
        AssignmentResult result = AssignmentSolver.Solve(graph, options, Only());
        Assert.Equal((new BruteForceAssignment(graph, options).Best()[0], true), (result.Value, result.IsOptimal));
    });

    [Fact]
    public void Items_that_clash_but_belong_together_bound_what_is_left_out()
    {
        var options = new AssignmentOptions(["A", "B"]) { Together = new("Team", ["x", "y"], [0, 0, 1, 1]) };
        Graph graph = TestGraphs.Wrap(AdjacencyGraph.FromEdges(4, [(0, 1), (2, 3)]), [5, 2, 3, 4]);
        Assert.Equal(5, AssignmentSolver.Solve(graph, options, Only()).Bound);
    }

    private static WorkContext Only(params string[] methods) =>
        new(null, CpSatSolver.Load) { Methods = new(s_methods.Except(methods)) };
}
