using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Optimal colourings and clique covers of chordal graphs by greedy passes (Gavril 1972), in time linear in the forest
/// or model.
/// </summary>
internal static class ChordalPartitions
{
    /// <summary>Going down, each node's new vertices take the lowest colours that its separator lacks.</summary>
    public static Partition Color(CliqueForest forest)
    {
        int[] colorOfRank = new int[forest.VertexCount], colors = new int[forest.VertexCount],
            takenAt = Indexes.Filled(forest.VertexCount, -1);
        int largest = 0;
        for (int node = 0; node < forest.NodeCount; node++)
        {
            foreach (int rank in forest.SeparatorRanks[node])
            {
                takenAt[colorOfRank[rank]] = node;
            }

            for (int rank = forest.ResidualStarts[node], color = 0; rank < forest.ResidualStarts[node + 1]; color++)
            {
                if (takenAt[color] != node)
                {
                    colors[forest.Order[rank]] = colorOfRank[rank++] = color;
                }
            }

            largest = forest.SizeOf(node) > forest.SizeOf(largest) ? node : largest;
        }

        return new(colors, forest.NodeCount == 0 ? [] : forest.Members(largest));
    }

    /// <summary>Each interval takes a colour that an ended one has given back, if there is any.</summary>
    public static Partition Color(IntervalModel model)
    {
        IntLists opening = IntLists.GroupIndexes(model.First, model.CliqueCount),
            closing = IntLists.GroupIndexes(model.Last, model.CliqueCount);
        int[] colors = new int[model.VertexCount];
        Stack<int> free = [];
        int count = 0, busiest = 0;
        for (int clique = 0; clique < model.CliqueCount; clique++)
        {
            foreach (int v in opening[clique])
            {
                if (!free.TryPop(out colors[v]))
                {
                    (colors[v], busiest) = (count++, clique);
                }
            }

            foreach (int v in closing[clique])
            {
                free.Push(colors[v]);
            }
        }

        return new(colors,
            [.. Enumerable.Range(0, colors.Length).Where(v => model.First[v] <= busiest && busiest <= model.Last[v])]);
    }

    /// <summary>
    /// Going up the tree, a node with an uncovered vertex that lies in no higher node becomes a group of all its
    /// uncovered vertices.
    /// </summary>
    public static Partition Cover(CliqueForest forest)
    {
        int[] groupOfRank = Indexes.Filled(forest.VertexCount, -1), groups = new int[forest.VertexCount];
        List<int> independent = [];
        for (int node = forest.NodeCount - 1; node >= 0; node--)
        {
            int start = forest.ResidualStarts[node];
            Span<int> residual = groupOfRank.AsSpan(start..forest.ResidualStarts[node + 1]);
            if (residual.IndexOf(-1) is >= 0 and var free)
            {
                residual.Replace(-1, independent.Count);
                foreach (int rank in forest.SeparatorRanks[node])
                {
                    groupOfRank[rank] = groupOfRank[rank] < 0 ? independent.Count : groupOfRank[rank];
                }

                independent.Add(forest.Order[start + free]);
            }
        }

        for (int rank = 0; rank < groups.Length; rank++)
        {
            groups[forest.Order[rank]] = groupOfRank[rank];
        }

        return new(groups, [.. independent]);
    }

    /// <summary>
    /// By end, each interval joins the latest group if it holds the end of that group's first member.
    /// </summary>
    public static Partition Cover(IntervalModel model)
    {
        int[] groups = new int[model.VertexCount];
        List<int> independent = [];
        foreach (int v in EliminationOrder.Of(model))
        {
            if (independent.Count == 0 || model.First[v] > model.Last[independent[^1]])
            {
                independent.Add(v);
            }

            groups[v] = independent.Count - 1;
        }

        return new(groups, [.. independent]);
    }
}
