using System.Diagnostics;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// A question for the heaviest vertices that split into so many groups without a clash, and the best plans so far. A
/// plan gives each vertex's group, or <see cref="Out"/>. It holds all that is kept, so a budget may have none.
/// </summary>
internal sealed record CapacityPart(Conflicts Clashes, Conflicts? OnePer, SetGoal Goal, bool[] IsKept, int Capacity)
{
    public const int Out = -1;

    /// <summary>What this holds for each budget is a plan, not a set.</summary>
    public BudgetIncumbent Best { get; init; } = BudgetIncumbent.WithoutStart(Goal);

    public int VertexCount => IsKept.Length;

    public int SetCount => OnePer?.OwnSets!.Sets.Count ?? 0;

    public static int[] Members(int[] plan) => Array.FindAll(Indexes.All(plan.Length), v => plan[v] != Out);

    /// <summary>The vertex's -OnePer values.</summary>
    public ReadOnlySpan<int> SetsOf(int v) => OnePer is null ? [] : OnePer.OwnSets!.SetsOf[v];

    public int[]? PlanAt(int budget) => MaxPlus.IsPossible(Best.Values[budget]) ? Best.SetAt(budget) : null;

    /// <summary>Enters a plan without a clash, unless it leaves out a kept vertex.</summary>
    public void Offer(int[] plan)
    {
        Debug.Assert(Array.TrueForAll(plan, group => group < Capacity), "No plan has too many groups.");
        (long value, int cost) = (0, Goal.EmptyCost);
        for (int v = 0; v < plan.Length; v++)
        {
            if (plan[v] != Out)
            {
                (value, cost) = (value + Goal.Weights[v], cost - Goal.SkipCost(v));
            }
            else if (IsKept[v])
            {
                return;
            }
        }

        Best.Offer(cost, value, () => plan);
    }

    public CapacityPart Induce(int[] vertices) => new(
        Clashes.Induce(vertices), OnePer?.Induce(vertices), Goal.Pick(vertices), Indexes.Pick(IsKept, vertices),
        Capacity);

    /// <summary>The question whether these vertices can all stay, whatever they weigh.</summary>
    public static CapacityPart AllKept(Conflicts clashes, int[] vertices, int capacity)
    {
        var goal = SetGoal.Plain(Weights.Ones(vertices.Length).Units);
        return new(clashes.Induce(vertices), null, goal, Array.ConvertAll(vertices, _ => true), capacity);
    }

    /// <summary>The plan for a whole graph that a plan for some of its vertices gives.</summary>
    public static int[] Spread(int[] groups, int[] vertices, int vertexCount)
    {
        int[] plan = Indexes.Filled(vertexCount, Out);
        foreach ((int v, int group) in vertices.Zip(groups))
        {
            plan[v] = group;
        }

        return plan;
    }
}
