using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// The sizes that need no solver: 0, 1, the whole graph, and without weights any that fits in a known clique. O(n + m).
/// </summary>
internal static class TrivialAnswers
{
    public static void Settle(DensestSubgraphProblem problem, Goal[] goals, CancellationToken token)
    {
        int[]? clique = null;
        foreach (Goal goal in goals)
        {
            token.ThrowIfCancellationRequested();
            Gains gains = problem.Gains;
            if (goal.K == problem.Topology.VertexCount)
            {
                goal.Offer(new(Indexes.All(goal.K), problem.TotalWeight));
            }
            else if (goal.K <= 1)
            {
                int[] best = gains.BestFirst(Indexes.All(gains.Bonuses?.Length ?? goal.K))[..goal.K];
                goal.Offer(new(best, gains.BonusOf(best)));
            }
            else if (problem.HasEqualEdges && goal.K <= (clique ??= gains.BestFirst(LargeClique(problem, token))).Length
                && gains.BonusOf(clique[..goal.K]) is var bonus && bonus == gains.MaxBonus(goal.K))
            {
                goal.Offer(new(clique[..goal.K], (gains.Unit * Goal.Pairs(goal.K)) + bonus));
            }
            else
            {
                continue;
            }

            goal.Tighten(goal.Value, DensestSubgraphAlgorithm.Trivial);
        }
    }

    /// <summary>A graph of intervals or of shared values yields one without building its edges.</summary>
    private static int[] LargeClique(DensestSubgraphProblem problem, CancellationToken token) => problem.Topology switch
    {
        IntervalModel model => DeepestPoint(model),
        ClashGraph { AcrossOf: null, Pieces: var (model, rowOf) } =>
            [.. Indexes.Pick(rowOf, DeepestPoint(model)).Distinct()],
        ClashGraph => [],
        CliqueFamily { Sets: var sets } =>
            sets.Count == 0 ? [] : sets[Enumerable.Range(0, sets.Count).MaxBy(set => sets[set].Length)].ToArray(),
        _ => problem.GetForest(token) is { } forest
            ? forest.Members(Enumerable.Range(0, forest.NodeCount).MaxBy(forest.SizeOf))
            : [],
    };

    public static int[] DeepestPoint(IntervalModel model)
    {
        int[] depth = new int[model.CliqueCount + 1];
        for (int v = 0; v < model.VertexCount; v++)
        {
            depth[model.First[v]]++;
            depth[model.Last[v] + 1]--;
        }

        IntLists.Accumulate(depth);
        int deepest = Array.IndexOf(depth, model.LargestClique);
        return [.. Enumerable.Range(0, model.VertexCount)
            .Where(v => model.First[v] <= deepest && deepest <= model.Last[v])];
    }
}
