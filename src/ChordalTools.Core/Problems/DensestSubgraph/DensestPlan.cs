using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>A densest subgraph: no vertex rules another out, so a reason only counts links to those chosen.</summary>
internal sealed class DensestPlan(GraphResult result, int[] chosen, CancellationToken token)
    : VertexPlan(result, Indexes.ToMask(chosen, result.SourceGraph.VertexCount), token)
{
    public override string Title => $"The most tightly linked {(Graph.IsOfRows() ? "rows" : "items")}";

    public override PlanAction ActionOf(int item) => IsIn[item] ? PlanAction.Choose : PlanAction.Skip;

    protected override string Explain(int v) =>
        $"Is linked to {(Inside.Degree(v) is > 0 and var links ? Wording.Number(links) : "none")} of the "
        + (IsIn[v] ? "others chosen" : $"{Wording.Number(chosen.Length)} chosen");
}
