using System.Runtime.CompilerServices;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The heaviest independent set of an interval graph for every budget up to k, in O(kn) without edges (Asahiro and
/// others, Theorem 3). State p is the best choice among the intervals that end before clique p. Taking an interval
/// jumps from its first clique past its last, and pays for the other starting intervals that end on the way.
/// </summary>
internal static class IntervalTradeoff
{
    public static BudgetTable Solve(IntervalModel model, SetGoal goal, CancellationToken token)
    {
        int[] skipped = new int[model.CliqueCount + 1];
        for (int v = 0; v < model.VertexCount; v++)
        {
            skipped[model.Last[v] + 1] += goal.SkipCost(v);
        }

        IntLists.Accumulate(skipped);
        int[] ends = new int[model.VertexCount], leaving = new int[model.CliqueCount];
        for (int v = 0; v < model.VertexCount; v++)
        {
            bool isUsable = goal.IsUseful(v) && CostOf(v) <= goal.Limit;
            ends[v] = isUsable ? model.Last[v] : -1;
            leaving[model.First[v]] += isUsable ? 1 : 0;
        }

        // Gathering first lets the cache misses overlap, which they cannot between row updates.
        IntLists ending = IntLists.GroupIndexes(ends, model.CliqueCount);
        var jumps = new (int First, int Cost, long Weight)[ending.Items.Length];
        for (int i = 0; i < jumps.Length; i++)
        {
            int v = ending.Items[i];
            jumps[i] = (model.First[v], CostOf(v), goal.Weights[v]);
        }

        var path = new BudgetedPath(goal.Limit, token, model.CliqueCount);
        var before = new PathState[model.CliqueCount];
        PathState state = BudgetedPath.Start;
        for (int clique = 0; clique < model.CliqueCount; clique++)
        {
            before[clique] = path.Hold(state, leaving[clique]);
            path.Open(state.Plus(0, skipped[clique + 1] - skipped[clique]));
            for (int i = ending.Starts[clique]; i < ending.Starts[clique + 1]; i++)
            {
                path.Offer(before[jumps[i].First].Plus(jumps[i].Weight, jumps[i].Cost), ending.Items[i]);
                path.Release(before[jumps[i].First]);
            }

            state = path.CloseReplacing(state);
        }

        return path.ToTable(state);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        int CostOf(int v) => skipped[model.Last[v] + 1] - skipped[model.First[v]] - goal.SkipCost(v) + goal.TakeCost(v);
    }
}
