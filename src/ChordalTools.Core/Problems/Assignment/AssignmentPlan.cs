using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Planning;

namespace ChordalTools.Problems.Assignment;

/// <summary>Each row's places, or place by place why it has none.</summary>
internal sealed class AssignmentPlan(AssignmentResult result, AssignmentProblem problem, Placement plan) : Plan(result)
{
    public override string Title => "Who or where";

    public override bool UsesGraphClass => false;

    public override string GroupNoun => "place";

    public override string LoadName => Graph.Weights.AreAllOne ? "Rows" : "Weight";

    public override IEnumerable<string> Rules => problem.Rules.Select(rule => rule.Caption);

    private PlaceReasons Reasons => field ??= new(problem, plan);

    public override PlanAction ActionOf(int item) => plan.IsPlaced(item) ? PlanAction.Assign : PlanAction.Unassigned;

    public override bool IsPinned(int item) => problem.Items.IsRequired[item];

    public override bool HasChanged(int item) => LostPlaces(item).Length > 0;

    public override string ReasonOf(int item) =>
        !plan.IsPlaced(item)
            ? Reasons.HasRoom(item) ? ExplainIdle(1) : Reasons.WhyNowhere(item)
        : problem.IsFixed[item] ? "Pinned by -Fixed"
        : LostPlaces(item) is [_, ..] lost ? ExplainChange(item, lost)
        : "";

    private int[] LostPlaces(int item) =>
        Array.FindAll(problem.Options.Earlier?[item] ?? [], place => !plan.PlacesOf(item).Contains(place));

    private string ExplainChange(int item, int[] lost)
    {
        int[] known = Array.FindAll(lost, place => place >= 0);
        return known.Length == 0 ? "Its earlier place is gone" : string.Join("; ", known
            .Select(place => Reasons.WhyNot(item, place)).OfType<string>().DefaultIfEmpty("moved for a better plan")
            .Prepend($"Was {Wording.List([.. known.Select(place => problem.Options.Places[place])])}"));
    }
}
