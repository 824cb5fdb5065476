using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Partitions;

namespace ChordalTools;

/// <summary>A division of the vertices into fully linked groups (cliques). Value is the number of groups.</summary>
public sealed class CliqueCoverResult : GraphResult
{
    private readonly PartitionAnswer _answer;
    private IntLists? _groups;

    internal CliqueCoverResult(ResultSummary summary, PartitionAnswer answer)
        : base(summary) => _answer = answer;

    /// <summary>The cliques. Every vertex is in exactly one.</summary>
    public IReadOnlyList<VertexGroup> Groups => SourceGraph.GroupsAt(GroupLists);

    /// <summary>
    /// Vertices of which no two are linked, so each needs its own group. As many as there are groups prove the answer.
    /// </summary>
    public IReadOnlyList<Vertex> Certificate => SourceGraph.VerticesAt(_answer.Rivals);

    internal override object StoredAnswer => _answer;

    internal override string Headline =>
        $"{SourceGraph.CountVertices(SourceGraph.VertexCount, "fit")} into "
        + $"{Wording.Count(GroupLists.Count, "fully linked group")}.";

    internal override bool CarriesProof => PartitionChecker.CarriesProof(Outcome, _answer);

    private IntLists GroupLists => _groups ??= _answer.ToGroups();

    internal override Plan Describe(CancellationToken token) =>
        new PartitionPlan(this, "Fully linked groups") { Groups = GroupLists };

    internal override string? FindFault(WorkContext context) =>
        PartitionChecker.FindFault(Outcome, _answer, groupsAreCliques: true, context);

    private protected override Graph BuildGraph() => SourceGraph;
}
