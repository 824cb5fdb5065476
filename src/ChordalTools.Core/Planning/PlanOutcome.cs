namespace ChordalTools.Planning;

/// <summary>What the planner found.</summary>
/// <param name="Plan">
/// The best complete plan; null where there is none, or the search ended before it found one.
/// </param>
/// <param name="Values">That plan's value by each objective.</param>
/// <param name="Bounds">For each objective, a bound on the plans that tie with this one by those before it.</param>
/// <param name="Conflict">Where it is proved that there is no complete plan, why not.</param>
internal sealed record PlanOutcome<TPlan>(TPlan? Plan, long[] Values, long[] Bounds, PlanConflict? Conflict = null)
    where TPlan : class
{
    public bool IsProved => Plan is not null && Values.AsSpan().SequenceEqual(Bounds);
}

/// <summary>Required items that cannot all be held under the rules of these names.</summary>
internal sealed record PlanConflict(int[] Items, string[] Rules);
