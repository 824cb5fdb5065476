using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>A valid answer and a true bound in about linear time, for when there is no time or room for more.</summary>
internal static class GreedyClusters
{
    public static Incumbent<bool[]> Solve(ClusterProblem problem, WorkContext context)
    {
        long[] weights = problem.Weights;
        int[] order = [.. problem.Hint, .. Order(problem, context.Token)];
        bool[] kept = ClusterBuilder.Keep(problem, Array.FindAll(order, v => weights[v] > 0), context.Token);
        long bound = problem.Graph switch
        {
            AdjacencyGraph lists =>
                PathPacking.Bound(new(lists, Array.ConvertAll(weights, w => Math.Max(0, w))), context),
            CliqueFamily family when problem.LimitsSize =>
                BoundByCliques(problem, LargestSets(family), family.Sets.Count),
            IntervalModel model when problem.LimitsSize => BoundByCliques(problem, Stab(model), model.CliqueCount),
            _ => problem.PositiveWeight,
        };
        return new(kept, problem.WeightOf(kept), bound);
    }

    private static int[] Order(ClusterProblem problem, CancellationToken token)
    {
        int n = problem.Weights.Length;
        switch (problem.Graph)
        {
            case IntervalModel model:
                return IntLists.GroupIndexes(model.Last, model.CliqueCount).Items;
            case CliqueFamily family:
                // The largest sets go first, each with its heaviest members and then those in the fewest sets.
                int[] cliqueOf = LargestSets(family), order = Indexes.All(n);
                double Key(int v) => -problem.Weights[v] - (1.0 / (2 + family.SetsOf[v].Length));
                Array.Sort(Array.ConvertAll(order, Key), order);
                IntLists members =
                    IntLists.GroupIndexes([.. order.Select(v => cliqueOf[v] + 1)], family.Sets.Count + 1);
                int[] sets = [.. Indexes.All(members.Count).Where(set => !members[set].IsEmpty)];
                Array.Sort(Array.ConvertAll(sets, set => set == 0 ? 0 : -family.Sets[set - 1].Length), sets);
                return Indexes.Pick(order, members.Pick(sets).Items);
            default:
                return IntLists.GroupIndexes(
                    Array.ConvertAll(Indexes.All(n), problem.Graph.GetAdjacency(token).Degree), n).Items;
        }
    }

    /// <summary>The kept members of a clique are in one cluster, so they are few. Clique -1 stands for none.</summary>
    private static long BoundByCliques(ClusterProblem problem, int[] cliqueOf, int count)
    {
        IntLists members = IntLists.GroupIndexes(cliqueOf, count);
        long bound = problem.PositiveWeight;
        foreach (int clique in Enumerable.Range(0, count).Where(clique => members[clique].Length > problem.MaxSize))
        {
            long[] weights = Indexes.Pick(problem.Weights, members[clique]);
            Array.Sort(weights);
            bound -= weights[..^problem.MaxSize].Sum(weight => Math.Max(0, weight));
        }

        return bound;
    }

    /// <summary>For each interval one of its cliques, with as few different ones as can be.</summary>
    private static int[] Stab(IntervalModel model)
    {
        int[] cliqueOf = new int[model.VertexCount];
        int clique = -1;
        foreach (int v in IntLists.GroupIndexes(model.Last, model.CliqueCount).Items)
        {
            cliqueOf[v] = clique = model.First[v] > clique ? model.Last[v] : clique;
        }

        return cliqueOf;
    }

    /// <summary>Each vertex's largest set, or -1.</summary>
    private static int[] LargestSets(CliqueFamily family) => Array.ConvertAll(Indexes.All(family.VertexCount), v =>
        family.SetsOf[v].IsEmpty ? -1 : family.SetsOf[v].ToArray().MaxBy(set => family.Sets[set].Length));
}
