using ChordalTools.Execution;
using ChordalTools.Planning;
using ChordalTools.Planning.Time;

namespace ChordalTools.Problems.Scheduling;

/// <summary>
/// Checks a schedule by its rules' violations, which work on the exact times and use neither boards nor encodings.
/// </summary>
internal static class ScheduleChecker
{
    public static string? FindFault(ScheduleResult result, ScheduleAnswer answer, WorkContext context)
    {
        (TimeItems items, TimePlan plan) = answer.ToPlan(result.SourceGraph);
        for (int point = 0; point < answer.Move.Shifts.Count; point++)
        {
            int item = items.ItemOf[point / 2];
            if (answer.ShiftOf(result.SourceGraph.Timeline!, result.Timeline, point) != plan.ExactShiftOf(item)
                || plan.Shifts[item] % items.Steps[item] != 0)
            {
                return $"{items.NameOf(item)} does not move as a whole, by a multiple of its step.";
            }
        }

        foreach (TimeRule rule in answer.Rules.ToRules(items))
        {
            context.Token.ThrowIfCancellationRequested();
            foreach (Violation violation in rule.Violations(plan))
            {
                return $"{violation.Text}.";
            }

            context.Verbose($"The schedule keeps to {rule.Name}.");
        }

        foreach ((TimeObjective objective, ObjectiveValue stated) in
            answer.Rules.ToObjectives(items, new ScheduleRows(result.SourceGraph).Weights).Zip(result.Objectives))
        {
            if (objective.ToDecimal(objective.ValueOf(plan)) is var value
                && (value != stated.Value || stated.Bound > value))
            {
                return $"{objective.Name} is {Wording.Number(value)}, but the result says {stated}.";
            }
        }

        return result.Objectives is [var first, ..] && (first.Value, first.Bound) == (result.Value, result.Bound)
            ? null
            : "The value and the bound are not those of the first objective.";
    }
}
