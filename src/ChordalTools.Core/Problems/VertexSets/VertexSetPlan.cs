using ChordalTools.Execution;
using ChordalTools.Model;

namespace ChordalTools.Problems.VertexSets;

/// <summary>What the plans of independent sets, covers and cliques share: the changes to an initial set.</summary>
internal abstract class VertexSetPlan(VertexSetResult result, bool[] isIn, CancellationToken token)
    : VertexPlan(result, isIn, token)
{
    public override IReadOnlyList<ReportTable> Tables => result.Tradeoff is [_, ..] rows
        ? [new("Trade-off", ["Deletions", "Value", "Bound", "Proved"], [.. rows.Select(CellsOf)])]
        : [];

    protected Marking Removals => Mark(PlanAction.Remove, "To remove", MarkStyle.Removed);

    protected Marking[] Changes =>
        [Mark(PlanAction.Keep, "Kept", MarkStyle.Chosen), Mark(PlanAction.Add, "To add", MarkStyle.Added), Removals];

    /// <summary>The action for a vertex that is in the answer or not, and was in the initial set or not.</summary>
    protected static PlanAction Change(bool was, bool isNow) =>
        isNow ? (was ? PlanAction.Keep : PlanAction.Add) : was ? PlanAction.Remove : PlanAction.Skip;

    private static string[] CellsOf(TradeoffRow row) =>
    [
        Wording.Number(row.Deletions), Wording.Number(row.Value), Wording.Number(row.Bound),
        row.IsOptimal ? "Yes" : "No",
    ];
}
