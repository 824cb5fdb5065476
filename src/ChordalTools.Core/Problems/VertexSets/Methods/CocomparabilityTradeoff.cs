using ChordalTools.Algorithms.Cliques;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The heaviest independent set of a co-comparability graph for every budget up to k, in O(kn²) at worst (Asahiro and
/// others, Theorem 2). In an umbrella-free order a set is independent when its consecutive members are not adjacent, so
/// the set is a longest chain. All that lies before a vertex's earliest neighbour is one state, which leaves O(knΔ) for
/// a largest degree of Δ.
/// </summary>
internal static class CocomparabilityTradeoff
{
    public static BudgetTable Solve(AdjacencyGraph graph, int[] order, SetGoal goal, CancellationToken token)
    {
        int n = order.Length;
        int[] position = Indexes.Positions(order, n), adjacentTo = Indexes.Filled(n, -1), skipped = new int[n + 1];
        var path = new BudgetedPath(goal.Limit, token);
        var before = new PathState[n + 1];
        var endingAt = new PathState?[n];
        before[0] = BudgetedPath.Start;
        for (int i = 0; i < n; i++)
        {
            int v = order[i], earliest = i;
            skipped[i + 1] = skipped[i] + goal.SkipCost(v);
            foreach (int neighbor in graph.Neighbors(v))
            {
                adjacentTo[position[neighbor]] = i;
                earliest = Math.Min(earliest, position[neighbor]);
            }

            if (goal.IsUseful(v))
            {
                path.Open(before[earliest].Plus(0, skipped[i] - skipped[earliest]));
                for (int j = i - 1; j > earliest && skipped[i] - skipped[j + 1] <= goal.Limit; j--)
                {
                    if (adjacentTo[j] != i && endingAt[j] is { } chain)
                    {
                        path.Offer(chain.Plus(0, skipped[i] - skipped[j + 1]), order[j]);
                    }
                }

                endingAt[i] = path.Close().Plus(goal.Weights[v], goal.TakeCost(v));
            }

            path.Open(before[i].Plus(0, goal.SkipCost(v)));
            if (endingAt[i] is { } longer)
            {
                path.Offer(longer, v);
            }

            before[i + 1] = path.Close();
        }

        return path.ToTable(before[n]);
    }
}
