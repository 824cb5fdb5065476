using ChordalTools.Algorithms.Flows;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The heaviest answer made of whole clusters of two given answers (the optimised crossover of Aggarwal, Orlin and Tai
/// 1997). Clusters of one answer never clash with each other, so it costs one minimum cut in a bipartite graph.
/// </summary>
internal static class ClusterCrossover
{
    public const string Name = "crossover";

    /// <summary>At the time limit, it is the heavier of the two as it stands.</summary>
    public static bool[] Combine(Part part, bool[] first, bool[] second, WorkContext context) =>
        (context.ShouldStop() || !context.Methods.IsOn(Name) ? null : Cut(part, first, second, context))
        ?? (part.WeightOf(first) > part.WeightOf(second) ? first : second);

    private static bool[]? Cut(Part part, bool[] first, bool[] second, WorkContext context)
    {
        // The first answer's clusters are numbered first, and then the second's.
        int count = 0;
        int[] ours = Number(part.Leaders(first), ref count);
        int firstCount = count;
        int[] theirs = Number(part.Leaders(second), ref count);
        long[] weights = new long[count];
        var clashes = new PairBuffer();
        foreach (int v in Indexes.Where(first))
        {
            weights[ours[v]] += part.Weights[v];
            AddClash(v, v);
            foreach (int u in part.Graph.Neighbors(v))
            {
                AddClash(v, u);
            }
        }

        Array.ForEach(Indexes.Where(second), v => weights[theirs[v]] += part.Weights[v]);
        AdjacencyGraph graph = AdjacencyBuilder.Build(count, clashes, context.Token);
        bool[] sides = Indexes.ToMask(Indexes.All(firstCount), count);
        if (BipartiteIndependentSet.Solve(graph, sides, weights, context.ShouldStop) is not { } chosen)
        {
            return null;
        }

        bool[] isChosen = Indexes.ToMask(chosen, count);
        return [.. first.Select((_, v) => (first[v] && isChosen[ours[v]]) || (second[v] && isChosen[theirs[v]]))];

        void AddClash(int v, int u)
        {
            if (second[u])
            {
                clashes.Add(ours[v], theirs[u]);
            }
        }
    }

    private static int[] Number(int[] leaders, ref int count)
    {
        for (int v = 0; v < leaders.Length; v++)
        {
            leaders[v] = leaders[v] == v ? count++ : leaders[v] < 0 ? -1 : leaders[leaders[v]];
        }

        return leaders;
    }
}
