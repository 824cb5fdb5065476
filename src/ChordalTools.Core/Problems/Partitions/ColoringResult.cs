using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Partitions;

namespace ChordalTools;

/// <summary>
/// A division of the vertices into groups (colours) with no link inside any. Value is the number of groups.
/// </summary>
public sealed class ColoringResult : GraphResult
{
    private readonly PartitionAnswer _answer;
    private IntLists? _groups;

    internal ColoringResult(ResultSummary summary, PartitionAnswer answer)
        : base(summary) => _answer = answer;

    /// <summary>The vertices of each colour. No two in one group are linked.</summary>
    public IReadOnlyList<VertexGroup> Groups => SourceGraph.GroupsAt(GroupLists, _answer.Names);

    /// <summary>
    /// Vertices that are all linked, so each needs its own group. As many as there are groups prove the answer.
    /// </summary>
    public IReadOnlyList<Vertex> Certificate => SourceGraph.VerticesAt(_answer.Rivals);

    internal override object StoredAnswer => _answer;

    internal override string Headline =>
        $"{SourceGraph.CountVertices(SourceGraph.VertexCount, "fit")} into "
        + $"{Wording.Count(GroupLists.Count, "group")} with no {(SourceGraph.IsOfRows() ? "clash" : "link")} inside."
        + (Outcome.Limits.Balance && GroupLists.Count > 1 ? Spread : "")
        + (Outcome.Limits.Earlier is null
            ? ""
            : $" {SourceGraph.CountVertices(Changes, "change")} group.");

    internal override bool CarriesProof => PartitionChecker.CarriesProof(Outcome, _answer);

    private int Changes => PartitionChecker.CountChanges(Outcome.Limits, _answer);

    private string Spread
    {
        get
        {
            decimal[] loads = [.. Groups.Select(group => group.Weight)];
            return $" Each {(SourceGraph.Weights.AreAllOne ? "holds" : "weighs")} "
                + string.Join(" to ", new[] { loads.Min(), loads.Max() }.Distinct().Select(Wording.Number)) + ".";
        }
    }

    private IntLists GroupLists => _groups ??= _answer.ToGroups();

    internal override Plan Describe(CancellationToken token) =>
        new PartitionPlan(this, "Groups without a clash")
        {
            Groups = GroupLists,
            GroupNames = _answer.Names,
            GroupsAreClashFree = true,
        };

    internal override string? FindFault(WorkContext context) =>
        PartitionChecker.FindFault(Outcome, _answer, groupsAreCliques: false, context);

    private protected override Graph BuildGraph() => SourceGraph;
}
