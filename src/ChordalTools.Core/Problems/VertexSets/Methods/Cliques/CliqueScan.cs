using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The heaviest clique of a chordal graph for every budget. Each clique lies in a maximal one, and those are few: each
/// costs the starting vertices that it misses. It takes linear time, plus O(k) a maximal clique where starting vertices
/// have negative weights.
/// </summary>
internal static class CliqueScan
{
    public static BudgetTable Solve(CliqueForest forest, SetGoal goal, CancellationToken token)
    {
        SetGoal byRank = goal.Pick(forest.Order);
        long[] weights = new long[forest.NodeCount];
        int[] kept = new int[forest.NodeCount];
        for (int node = 0; node < forest.NodeCount; node++)
        {
            foreach (int rank in forest.SeparatorRanks[node])
            {
                weights[node] += UsefulWeight(byRank, rank);
                kept[node] += byRank.SkipCost(rank);
            }

            for (int rank = forest.ResidualStarts[node]; rank < forest.ResidualStarts[node + 1]; rank++)
            {
                weights[node] += UsefulWeight(byRank, rank);
                kept[node] += byRank.SkipCost(rank);
            }
        }

        int[] rankOf = Indexes.Positions(forest.Order, forest.VertexCount);
        return Exact(Compare(weights, kept, Holds, goal, token));

        bool Holds(int node, int v) => rankOf[v] < forest.ResidualStarts[node]
            ? forest.SeparatorRanks[node].BinarySearch(rankOf[v]) >= 0
            : rankOf[v] < forest.ResidualStarts[node + 1];
    }

    public static BudgetTable Solve(IntervalModel model, SetGoal goal, CancellationToken token)
    {
        long[] weights = new long[model.CliqueCount + 1];
        int[] kept = new int[model.CliqueCount + 1];
        for (int v = 0; v < model.VertexCount; v++)
        {
            weights[model.First[v]] += UsefulWeight(goal, v);
            weights[model.Last[v] + 1] -= UsefulWeight(goal, v);
            kept[model.First[v]] += goal.SkipCost(v);
            kept[model.Last[v] + 1] -= goal.SkipCost(v);
        }

        for (int clique = 1; clique < weights.Length; clique++)
        {
            weights[clique] += weights[clique - 1];
            kept[clique] += kept[clique - 1];
        }

        return Exact(Compare(weights, kept, Holds, goal, token));

        bool Holds(int clique, int v) => model.First[v] <= clique && clique <= model.Last[v];
    }

    /// <summary>
    /// The best cliques that lie in one set of a family, or in the starting clique. Others may be better.
    /// </summary>
    public static BudgetIncumbent OfSets(CliqueFamily family, SetGoal goal, CancellationToken token)
    {
        // A vertex in no set is a set of its own.
        int start = family.Sets.Count;
        int[] loners = Array.FindAll(Indexes.All(family.VertexCount), v => family.SetsOf[v].IsEmpty);
        long[] weights = [.. new long[start + 1], .. loners.Select(v => UsefulWeight(goal, v))];
        int[] kept = [.. new int[start + 1], .. loners.Select(goal.SkipCost)];
        for (int v = 0; v < family.VertexCount; v++)
        {
            foreach (int set in goal.InStart[v] ? [start, .. family.SetsOf[v]] : family.SetsOf[v])
            {
                weights[set] += UsefulWeight(goal, v);
                kept[set] += goal.SkipCost(v);
            }
        }

        return Compare(weights, kept, Holds, goal, token);

        bool Holds(int set, int v) => set < start ? family.SetsOf[v].Contains(set)
            : set == start ? goal.InStart[v]
            : loners[set - start - 1] == v;
    }

    private static BudgetTable Exact(BudgetIncumbent best) => BudgetTable.Exact(best.Values, best.SetAt);

    private static long UsefulWeight(SetGoal goal, int v) => goal.IsUseful(v) ? goal.Weights[v] : 0;

    private static BudgetIncumbent Compare(
        long[] weights, int[] kept, Func<int, int, bool> holds, SetGoal goal, CancellationToken token)
    {
        var best = new BudgetIncumbent(goal);
        int startSize = goal.EmptyCost;
        int[] harmful = [.. Indexes.Where(goal.InStart).Where(v => goal.Weights[v] < 0).OrderBy(v => goal.Weights[v])];
        for (int clique = 0; clique < weights.Length; clique++)
        {
            token.ThrowIfCancellationRequested();
            (long value, int cost) = (weights[clique], startSize - kept[clique]);
            for (int dropped = 0; cost <= goal.Limit && dropped <= harmful.Length; dropped++)
            {
                if (best.WouldImprove(cost, value))
                {
                    best.Offer(cost, value, Recipe(clique, dropped));
                }

                if (dropped < harmful.Length && holds(clique, harmful[dropped]))
                {
                    (value, cost) = (value - goal.Weights[harmful[dropped]], cost + 1);
                }
            }
        }

        return best;

        Func<int[]> Recipe(int clique, int dropped) =>
            () => [.. Enumerable.Range(0, goal.VertexCount).Where(v => holds(clique, v) && goal.IsUseful(v))
                .Except(harmful.Take(dropped))];
    }
}
