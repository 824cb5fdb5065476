namespace ChordalTools.Planning;

/// <summary>The search for one objective, among the plans that tie with a given one by all of higher rank.</summary>
/// <param name="Rank">
/// The objective's position, or -1 for the search for any complete plan, in which one is worth 0 and others -1.
/// </param>
/// <param name="Start">The plan from which the search starts.</param>
/// <param name="Held">That plan's values by the objectives of higher rank.</param>
internal sealed record PlanStage<TPlan>(int Rank, TPlan Start, long[] Held)
{
    public bool SeeksAnyPlan => Rank < 0;
}
