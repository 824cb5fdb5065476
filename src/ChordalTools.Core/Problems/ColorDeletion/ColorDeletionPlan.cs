using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.ColorDeletion;

/// <summary>A colour deletion set: every edge of a deleted colour goes.</summary>
internal sealed class ColorDeletionPlan(ColorDeletionResult result) : Plan(result)
{
    public override string Title => $"{Noun}s to set aside";

    public override bool IsOfEdges => true;

    public override IReadOnlyList<ReportTable> Tables
    {
        get
        {
            IntLists edgesOf = IntLists.GroupIndexes(Edges.Colors, Edges.ColorNames.Length);
            string[] RowOf(int color) => [Edges.ColorNames[color], Wording.Number(edgesOf[color].Length)];
            return [new(Title, [Noun, "Links"], Array.ConvertAll(result.Answer.Colors, RowOf))];
        }
    }

    private string Noun => Wording.Capitalize(Graph.ColorNoun());

    private bool[] IsDeleted => field ??= Indexes.ToMask(result.Answer.Colors, Edges.ColorNames.Length);

    public override PlanAction ActionOf(int item) =>
        Edges.ColorOf(item) is >= 0 and var color && IsDeleted[color] ? PlanAction.Remove : PlanAction.Keep;

    public override string ReasonOf(int item) => ActionOf(item) == PlanAction.Keep
        ? ""
        : $"Its colour, {Edges.ColorNames[Edges.ColorOf(item)]}, goes so that the conflicts form a "
            + RainbowErrors.Describe(result.Target);
}

/// <summary>A deletion set with -OnePer: every vertex of a deleted group goes.</summary>
internal sealed class GroupDeletionPlan(ColorDeletionResult result, VertexGroups groups) : Plan(result)
{
    private readonly bool[] _isDeleted = groups.MembersOf(result.Answer.Colors);

    public override string Title => "Groups to set aside";

    public override bool UsesGraphClass => false;

    public override IReadOnlyList<ReportTable> Tables =>
        [new(Title, ["Group"], [.. result.Colors.Select(name => new[] { name })])];

    public override PlanAction ActionOf(int item) => _isDeleted[item] ? PlanAction.Remove : PlanAction.Keep;

    public override string ReasonOf(int item) => !_isDeleted[item]
        ? ""
        : $"Its group, {groups.Names[groups.GroupsOf(item)[0]]}, goes so that the conflicts form a "
            + RainbowErrors.Describe(result.Target);
}
