using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Optimization.CpSat;
using ChordalTools.Primitives;
using ChordalTools.Problems.Scheduling;
using ChordalTools.Tests.Output;

namespace ChordalTools.Tests.Problems.Scheduling;

public class ScheduleTests
{
    [Theory]
    [InlineData(250)]
    [InlineData(80, "ruin and recreate", "serial schedules", "levelling")]
    public void Every_mixture_of_rules_matches_brute_force(int seeds, params string[] without)
    {
        (int solved, int refused) = (0, 0);
        TestGraphs.ForSeeds(seeds, random =>
        {
            var question = new ScheduleCase(random);
            var context = new WorkContext(loadCpSat: CpSatSolver.Load) { Methods = new(without) };
            if (question.Best() is not { } best)
            {
                ChordalToolsException error =
                    Assert.Throws<ChordalToolsException>(
                        () => ScheduleSolver.Solve(question.Graph, question.Options, context));
                Assert.Equal("NoSolution", error.Id);
                refused++;
                return;
            }

            ScheduleResult result = ScheduleSolver.Solve(question.Graph, question.Options, context);
            Assert.Equal(best, question.Judge(question.ShiftsOf(result)));
            Assert.Equal(best, result.Objectives.Select(objective => (long)objective.Bound));
            Assert.True(result.IsOptimal);
            Assert.Null(result.FindFault(new()));
            Assert.All(Indexes.All(question.Graph.VertexCount).Select(result.Describe(default).ReasonOf),
                reason => Assert.DoesNotContain("nothing stands", reason, StringComparison.Ordinal));
            solved += result.Moved.Count > 0 ? 1 : 0;
        });
        Assert.True(solved > seeds / 4 && refused > seeds / 20, $"{solved} needed moves and {refused} had no plan");
    }

    [Fact]
    public void Without_CP_SAT_a_plan_is_valid_and_its_bounds_are_true() => TestGraphs.ForSeeds(80, random =>
    {
        var question = new ScheduleCase(random);
        if (question.Best() is { } best)
        {
            ScheduleResult result = ScheduleSolver.Solve(question.Graph, question.Options, new());
            Assert.Equal(result.Value, question.Judge(question.ShiftsOf(result))![0]);
            Assert.InRange(best[0], result.Bound, result.Value);
        }
    });

    [Fact]
    public void Regions_prove_what_the_whole_model_does() => TestGraphs.ForSeeds(4, random =>
    {
        // Three servers with jobs in a row, of which some start too early, and each of which may wait for the last.
        const int Count = 48;
        long[] points = new long[2 * Count];
        for (int v = 0; v < Count; v++)
        {
            points[2 * v] = v < 3 ? 0 : Math.Max(points[2 * (v - 1)], points[(2 * (v - 3)) + 1] + random.Next(-1, 7));
            points[(2 * v) + 1] = points[2 * v] + random.Next(2, 7);
        }

        var timeline = new Timeline(TimelineAxis.Number, new double[Count], new double[Count], null)
        {
            Points = new(points),
            Rules = new() { GroupOf = [.. Indexes.All(Count).Select(v => v % 3)] },
        };
        Graph graph = Schedules.Wrap(random, ClashGraph.Of(timeline, default), timeline);
        var options = new ScheduleOptions
        {
            Moves = new() { MaxShift = 12 },
            DependsOn = [.. Indexes.All(Count)
                .Select(v => v > 1 && random.Next(4) == 0 ? new[] { graph.VertexTable.NameOf(v - 2) } : [])],
        };
        ScheduleResult Solve(params string[] without) =>
            ScheduleSolver.Solve(graph, options, new(loadCpSat: CpSatSolver.Load) { Methods = new(without) });

        ScheduleResult whole = Solve("regions"),
        parts = Solve("CP-SAT on the whole plan (Default)", "large neighbourhoods");
        Assert.True(whole.IsOptimal && parts.IsOptimal);
        Assert.Equal(whole.Objectives.Select(each => each.Value), parts.Objectives.Select(each => each.Value));
        Assert.Null(parts.FindFault(new()));
    });

    [Fact]
    public void The_checker_refuses_a_schedule_that_moves_nothing() => TestGraphs.ForSeeds(30, random =>
    {
        var question = new ScheduleCase(random);
        if (question.Best() is [.., > 0])
        {
            ScheduleResult result = ScheduleSolver.Solve(question.Graph, question.Options, TestGraphs.WithEngine());
            var answer = (ScheduleAnswer)result.StoredAnswer;
            answer = answer with { Move = answer.Move with { Shifts = new(answer.Move.Shifts.Count) } };
            Assert.NotNull(new ScheduleResult(result.Outcome, answer).FindFault(new()));
        }
    });
}
