using System.Management.Automation;
using ChordalTools.Execution;
using ChordalTools.Output;

namespace ChordalTools.Commands;

/// <summary>A cmdlet whose work can take exponential time, and so has a time limit.</summary>
public abstract class SearchCmdlet : GraphCmdlet
{
    private protected SearchCmdlet()
    {
    }

    /// <summary>
    /// How many seconds a search may take on each graph: 60 by default, 0 for no limit. At the limit you get the best
    /// answer so far, a true bound and a warning. A limit that you give binds every method. Without one, the methods
    /// that are quick on every graph they accept always run to the end.
    /// </summary>
    [Parameter]
    [ValidateRange(0.0, int.MaxValue)]
    public double TimeoutSec { get; set; } = 60;

    /// <summary>Runs one solver under the time limit and writes its result.</summary>
    private protected void Solve(string activity, Func<WorkContext, GraphResult> solver) =>
        WriteResult(Run(activity, solver, TimeoutSec));

    /// <summary>Writes a result, with a warning where it is not proved optimal.</summary>
    private protected void WriteResult(GraphResult result)
    {
        if (IsVerbose)
        {
            WriteVerbose(Run("Describing the method", context => MethodReport.Of(result, context.Token)));
        }

        if (!result.IsOptimal)
        {
            // Searches stop a little early, to hand back their answer within the limit.
            bool timedOut = TimeoutSec > 0 && result.Elapsed.TotalSeconds >= 0.8 * TimeoutSec;
            string doubt = result.Value != result.Bound
                ? $"is not proved optimal; the best possible lies between it and {Wording.Number(result.Bound)}."
                : result.Outcome.Objectives?.FirstOrDefault(objective => !objective.IsOptimal) is { } open
                    ? $"is the best possible, but one as good may do better than {open}."
                : "is the best possible, but one as good may be better balanced or closer to the earlier plan.";
            WriteWarning($"{result.SourceGraph.Title}: the answer, {Wording.Number(result.Value)}, {doubt}"
                + (timedOut ? " The time limit was reached: raise -TimeoutSec to search for longer." : ""));
        }

        WriteObject(result);
    }
}
