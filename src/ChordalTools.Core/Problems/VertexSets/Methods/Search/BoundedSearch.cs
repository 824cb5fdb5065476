using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The heaviest independent set of any graph for every budget, which is NP-hard even for bipartite graphs (Asahiro and
/// others, Theorem 1). Vertices that no budget can afford go first, which often leaves easy components. The others
/// share the budget, and so one search.
/// </summary>
internal static class BoundedSearch
{
    /// <summary><paramref name="solveIfEasy"/> returns null for a component that no polynomial method fits.</summary>
    public static BudgetTable Solve(
        Conflicts conflicts, SetGoal goal, Func<AdjacencyGraph, SetGoal, BudgetTable?> solveIfEasy, WorkContext context)
    {
        int[] leastCosts = Packing.LeastCosts(conflicts, goal, context.Token);
        int[] usable =
            [.. Enumerable.Range(0, goal.VertexCount).Where(v => goal.IsUseful(v) && leastCosts[v] <= goal.Limit)];
        (conflicts, goal) = (conflicts.Induce(usable), goal.Pick(usable));
        List<BudgetTable> tables = [];
        List<int> isolated = [], hard = [];
        foreach (int[] vertices in conflicts.FindComponents())
        {
            if (vertices.Length == 1)
            {
                isolated.Add(vertices[0]);
                continue;
            }

            (Conflicts part, SetGoal partGoal) = (conflicts.Induce(vertices), goal.Pick(vertices));
            if (((part.Edges is null ? null : solveIfEasy(part.Edges, partGoal))
                ?? TryBranching(part, partGoal, context)) is { } table)
            {
                tables.Add(table.Within(vertices));
            }
            else
            {
                hard.AddRange(vertices);
            }
        }

        tables.Add(EdgelessTradeoff.Solve(goal.Pick([.. isolated])).Within([.. isolated]));
        if (hard.Count > 0)
        {
            int[] vertices = [.. hard.Order()];
            tables.Add(SolveTogether(conflicts.Induce(vertices), goal.Pick(vertices), context).Within(vertices));
        }

        return BudgetTable.Combine(tables, goal.Limit, context.Token).Within(usable);
    }

    private static BudgetTable? TryBranching(Conflicts part, SetGoal goal, WorkContext context) =>
        SetSearch.BranchBriefly(part, goal, context) is { IsProved: true } best ? BudgetTable.Of(best) : null;

    private static BudgetTable SolveTogether(Conflicts conflicts, SetGoal goal, WorkContext context)
    {
        if (goal.MaxChanges == 0)
        {
            return PlainSearch.Solve(conflicts, goal.Weights, context);
        }

        var search = new SetSearch(conflicts, goal, new(goal), context);
        search.Run(context);
        return BudgetTable.Of(search.Best);
    }
}
