namespace ChordalTools.Model;

/// <summary>
/// A result that keeps every vertex, such as a colouring. Only a fixed or changed group needs a word.
/// </summary>
internal sealed class PartitionPlan(GraphResult result, string title) : Plan(result)
{
    public override string Title => title;

    public override bool IsSelection => false;

    public override PlanAction ActionOf(int item) => PlanAction.Keep;

    public override string ReasonOf(int item) => IsPinned(item) ? "Placed by -Fixed"
        : HasChanged(item) ? $"Moved from group {Limits.EarlierGroups![Limits.Earlier![item]]}"
        : "";
}
