using ChordalTools.Algorithms.Cliques;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The heaviest clique of a comparability graph for every budget up to k, in O(k(n + m)). A clique is an independent
/// set of the complement, so this is the longest chain of <see cref="CocomparabilityTradeoff"/>, with the edges as its
/// steps. It settles the case of permutation graphs that Asahiro and others leave open.
/// </summary>
internal static class ComparabilityClique
{
    /// <summary>The edges must be transitive along the order.</summary>
    public static BudgetTable Solve(AdjacencyGraph graph, int[] order, SetGoal goal, CancellationToken token)
    {
        int[] position = Indexes.Positions(order, order.Length), skipped = [0, .. order.Select(goal.SkipCost)];
        IntLists.Accumulate(skipped);
        var path = new BudgetedPath(goal.Limit, token);
        var endingAt = new PathState?[order.Length];
        for (int i = 0; i < order.Length; i++)
        {
            if (goal.IsUseful(order[i]))
            {
                endingAt[order[i]] = Extend(graph.Neighbors(order[i]), i).Plus(goal.Weights[order[i]], 0);
            }
        }

        return path.ToTable(Extend(order, order.Length));

        // The best chain that ends in one of these, or is empty, and passes over all else before the position.
        PathState Extend(ReadOnlySpan<int> ends, int next)
        {
            path.Open(BudgetedPath.Start.Plus(0, skipped[next]));
            foreach (int end in ends)
            {
                if (endingAt[end] is { } chain)
                {
                    path.Offer(chain.Plus(0, skipped[next] - skipped[position[end] + 1]), end);
                }
            }

            return path.Close();
        }
    }
}
