using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>A clique: a vertex is left out because of a chosen one to which it is not linked.</summary>
internal sealed class CliquePlan(VertexSetResult result, VertexSetAnswer answer, CancellationToken token)
    : VertexSetPlan(result, Indexes.ToMask(answer.Vertices, result.SourceGraph.VertexCount), token)
{
    private readonly NonNeighborFinder _nonNeighbors = new(result.SourceGraph.Topology, answer.Vertices);
    private readonly bool[]? _wasIn =
        answer.InitialSet is { } initial ? Indexes.ToMask(initial, result.SourceGraph.VertexCount) : null;

    public override string Title => "The largest fully linked group";

    public override IReadOnlyList<Marking> Marks => _wasIn is null ? base.Marks : Changes;

    public override PlanAction ActionOf(int item) => _wasIn is not null ? Change(_wasIn[item], IsIn[item])
        : IsIn[item] ? PlanAction.Choose
        : PlanAction.Skip;

    protected override string Explain(int v) => IsIn[v] ? ""
        : _nonNeighbors.Find(v) is >= 0 and var missed ? $"{LinkWords.Denial(Graph)} {Mention(missed)}, which is chosen"
        : ExplainIdle(Graph.Weights[v]);
}
