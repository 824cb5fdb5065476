using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Planning;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.Assignment;

/// <summary>Hands an assignment to the planner, and turns what it finds into a result or an error.</summary>
internal static class AssignmentSolver
{
    /// <summary><paramref name="placeRows"/> has the row behind each place, where they came from a table.</summary>
    public static AssignmentResult Solve(
        Graph graph, AssignmentOptions options, WorkContext context, object?[]? placeRows = null)
    {
        if (Array.FindIndex(graph.Weights.Units, weight => weight < 0) is >= 0 and var negative)
        {
            throw AssignmentErrors.NegativeWeight(graph, negative);
        }

        var problem = new AssignmentProblem(graph, options);
        PlanOutcome<Placement> outcome =
            new PlaceSpace(problem.Items, problem.Rules, problem.Objectives, context).Solve();
        if (outcome.Plan is not { } plan)
        {
            throw outcome.Conflict is { } conflict
                ? AssignmentErrors.NoSolution(problem, conflict)
                : ProblemErrors.NoAnswerInTime(graph);
        }

        ObjectiveValue[] objectives = [.. problem.Objectives.Select((objective, rank) => new ObjectiveValue(
            objective.Name, objective.ToDecimal(outcome.Values[rank]), objective.ToDecimal(outcome.Bounds[rank])))];
        var summary = new ResultSummary(graph, objectives[0].Value, objectives[0].Bound, "Search", context.Elapsed)
        {
            Objectives = objectives,
            GroupRows = placeRows,
            Limits = options.Keep.Length > 0 ? new() { Keep = options.Keep } : PlanLimits.None,
        };
        return new(summary, new(options, plan.PlaceOfSeat));
    }
}
