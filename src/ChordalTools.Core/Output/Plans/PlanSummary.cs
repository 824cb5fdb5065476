using ChordalTools.Model;

namespace ChordalTools.Output;

/// <summary>What a reader of a plan wants to know before the rows: how sure it is, and the totals.</summary>
internal static class PlanSummary
{
    public static readonly string[] GroupColumns = ["Group", "Rows", "Weight"];

    public static IEnumerable<(string Label, object Value)> Facts(Plan plan)
    {
        GraphResult result = plan.Result;
        return
        [
            ("Source", plan.Graph.Name),
            ("Value", result.Value),
            ("Bound", result.Bound),
            ("IsOptimal", result.IsOptimal),
            ("Algorithm", result.Algorithm),
            ("Rows", plan.Count),
            .. Enumerable.Range(0, plan.Count).GroupBy(plan.ActionOf).OrderBy(action => action.Key)
                .Select(action => (action.Key.ToString(), (object)action.Count())),
        ];
    }

    /// <summary>A row of <see cref="GroupColumns"/> for each group that holds a vertex or has a name.</summary>
    public static object[][] Groups(Plan plan) =>
    [
        .. Enumerable.Range(0, plan.Groups.Count)
            .Where(group => plan.Groups[group].Length > 0 || plan.GroupNames?[group] is not null)
            .Select(group => new[] { plan.NameOfGroup(group), plan.Groups[group].Length, plan.LoadOf(group) }),
    ];
}
