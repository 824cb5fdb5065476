using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Cluster vertex deletion where a few large sets hold nearly all the edges. It merges twins, and hands the general
/// method a <see cref="SparseEquivalent"/> in which the edges of departments are not listed.
/// </summary>
internal static class FamilyClusterSolver
{
    /// <summary>Null where too many edges remain, or a time limit that the user gave passes first.</summary>
    public static ClusterSearch? TryStart(
        ClusterProblem problem, CliqueFamily family, WorkContext context, Action<long, long> onProgress)
    {
        int[] targets = [];
        SparseEquivalent? sparse = HardStop.TryRun(context, start =>
        {
            var departments = new Departments(family, start.Token);
            targets = departments.FindTwins();
            targets = problem.LimitsSize ? Twins.Limit(targets, problem.Weights, problem.MaxSize, _ => true) : targets;
            long[] weights = Twins.Gather(targets, problem.Weights);
            if (problem.LimitsSize)
            {
                DropOutclassed(departments, weights, problem.MaxSize);
            }

            return new SparseEquivalent(departments, problem with { Weights = weights }, start.Token);
        });

        if (sparse is { Problem: null })
        {
            context.Warn("Large shared values cross each other too often for a search, so this answer is a quick one. "
                + "Leave such values out with -MaxShared or -IgnoreValue.");
        }

        if (sparse?.Problem is null || GeneralClusterSolver.TryStart(sparse.Problem, context, Show) is not { } search)
        {
            return null;
        }

        return search with { Collect = Collect };

        Incumbent<bool[]> Collect(WorkContext current)
        {
            Incumbent<bool[]> found = search.Collect(current);
            bool[] kept = Twins.Spread(targets, problem.Weights, sparse.Expand(found.Answer, current.Token));
            var best = new Incumbent<bool[]>(kept, problem.WeightOf(kept), found.Bound - sparse.Offset);
            if (!best.IsProved && current.ShouldStop())
            {
                best.Merge(GreedyClusters.Solve(problem, current));
            }

            return best;
        }

        void Show(long weight, long bound) => onProgress(weight - sparse.Offset, bound - sparse.Offset);
    }

    /// <summary>
    /// Members of a department that have no other neighbour can always form its cluster. Where they fill one that is as
    /// heavy as any mixed with outsiders, no member that is no heavier than them all is needed.
    /// </summary>
    private static void DropOutclassed(Departments departments, long[] weights, int maxSize)
    {
        long[] mixed = departments.WeighMixedClusters(weights, maxSize);
        IntLists members = IntLists.GroupIndexes(departments.Of, departments.Count);
        for (int department = 0; department < departments.Count; department++)
        {
            int[] all = [.. members[department]];
            long[] inner =
                Indexes.Pick(weights, Array.FindAll(all, v => weights[v] > 0 && departments.Extra.Degree(v) == 0));
            long least = inner.Length >= maxSize && inner.Sum() >= mixed[department] ? inner.Min() : 0;
            Array.ForEach(
                all, v => weights[v] = departments.Extra.Degree(v) > 0 && weights[v] <= least ? 0 : weights[v]);
        }
    }
}
