using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>The answers of last resort, for when time is up: one greedy pass in input order. O(n + m).</summary>
internal static class FirstFit
{
    public static Partition Color(Topology graph, WorkContext context)
    {
        int[] all = Indexes.All(graph.VertexCount);
        switch (graph)
        {
            case IntervalModel model:
                return ChordalPartitions.Color(model);
            case CliqueFamily family:
                return FamilyColoring.Solve(family, context);
            case AdjacencyGraph lists when all.Length > 0:
                List<int> clique = [all.MaxBy(lists.Degree)];
                foreach (int v in lists.Neighbors(clique[0]))
                {
                    if (clique.TrueForAll(member => lists.HasEdge(member, v)))
                    {
                        clique.Add(v);
                    }
                }

                return new(
                    GreedyColoring.Complete(lists, Indexes.Filled(all.Length, -1), all, context.Token), [.. clique]);
            default:
                return Apart(all);
        }
    }

    public static Partition Cover(Topology graph, CancellationToken token)
    {
        int[] all = Indexes.All(graph.VertexCount);
        switch (graph)
        {
            case IntervalModel model:
                return ChordalPartitions.Cover(model);
            case CliqueFamily family:
                return FamilyCover.Greedy(family);
            case AdjacencyGraph lists:
                bool[] isIndependent = Indexes.ToMask(all, all.Length);
                foreach (int v in all.Where(v => isIndependent[v]))
                {
                    foreach (int neighbor in lists.Neighbors(v))
                    {
                        isIndependent[neighbor] = false;
                    }
                }

                return new(GreedyCover.Pass(lists, all, token), Indexes.Where(isIndependent));
            default:
                return Apart(all);
        }
    }

    private static Partition Apart(int[] all) => new(all, [.. all.Take(1)]);
}
