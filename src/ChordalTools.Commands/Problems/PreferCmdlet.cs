using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Model;
using ChordalTools.Output;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Commands;

/// <summary>A solver that can stay close to an earlier plan.</summary>
public abstract class PreferCmdlet : SearchCmdlet
{
    private protected PreferCmdlet()
    {
    }

    /// <summary>
    /// An earlier plan. Among the best answers, you get one that differs from it in the fewest rows. Give a result, the
    /// rows of ConvertFrom-GraphSolution, or the path of a file that Export-GraphSolution wrote. Rows are matched by
    /// PlanName, and those that are new or gone do not count.
    /// </summary>
    [Parameter]
    [AllowNull]
    [AllowEmptyCollection]
    public object[]? Prefer { get; set; }

    /// <summary>The limits that the shared parameters put on this graph. Only for the pipeline's thread.</summary>
    private protected virtual PlanLimits ReadLimits(Graph graph, PlanKind kind = PlanKind.Vertices) =>
        ReadEarlierPlan(graph, kind)?.ToLimits() ?? PlanLimits.None;

    /// <summary>Null without -Prefer. Only for the pipeline's thread.</summary>
    private protected EarlierPlan? ReadEarlierPlan(Graph graph, PlanKind kind)
    {
        if (Prefer is not [_, ..])
        {
            return null;
        }

        var plan = new EarlierPlan(graph, kind);
        var input = new PlanInput(this, "-Prefer", read => Run("Reading the earlier plan", read));
        foreach (object item in Prefer.OfType<object>())
        {
            if (GraphInput.TryFrom(item)?.Result is { } result)
            {
                plan.Add(result.Describe(StopToken));
            }
            else if (input.RowsOf(item).Select(row => plan.Add(row.Name!, row.Action, row.Group))
                .FirstOrDefault(fault => fault is not null) is { } fault)
            {
                throw ProblemErrors.InvalidPlan(fault, item);
            }
        }

        if (plan.MatchesNothing)
        {
            WriteWarning($"{graph.Title} has none of the names in the earlier plan, so -Prefer changes nothing.");
        }

        return plan;
    }
}
