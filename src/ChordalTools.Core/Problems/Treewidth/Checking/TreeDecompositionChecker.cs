using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Treewidth;

/// <summary>Checks a tree decomposition against its definition, and tests its bound.</summary>
internal static class TreeDecompositionChecker
{
    public static string? FindFault(TreeDecompositionResult result, WorkContext context)
    {
        Graph source = result.SourceGraph;
        CliqueForest? forest = result.Answer.ToForest();
        CliqueTree? own = forest is null ? CliqueTree.TryBuild(source, context.Token) : null;
        if (forest is null && own is null)
        {
            return "The tree is said to be the graph's own, but the graph is not chordal.";
        }

        if ((forest ?? own!.Forest) is { } nodes && FindFault(source, nodes, context.Token) is { } fault)
        {
            return fault;
        }

        context.Verbose("Every vertex and edge lies in a node, and the nodes that hold any one vertex are connected.");
        int width = own?.Width ?? forest!.LargestClique() - 1;
        if (width != result.Value)
        {
            return $"The tree has width {Wording.Number(width)}, but Value is {Wording.Number(result.Value)}.";
        }

        if (result.Bound > width)
        {
            return $"Bound is {Wording.Number(result.Bound)}, which is more than the tree's own width.";
        }

        return own is null ? RefuteBound(result, context) : ConfirmClique(source, own, context);
    }

    /// <summary>True where a single vertex, or the rows that share one value, prove the bound.</summary>
    public static bool IsBoundByClique(TreeDecompositionResult result) =>
        result.Bound < Math.Max(1, (result.SourceGraph.Topology as CliqueFamily)?.LargestSet ?? 0);

    /// <summary>Every decomposition has each clique in one node.</summary>
    private static string? ConfirmClique(Graph source, CliqueTree tree, WorkContext context)
    {
        if (tree.Forest is { NodeCount: > 0 } forest && CliqueCheck.FindUnlinkedPair(
            source.Topology, forest.Members(
                Indexes.All(forest.NodeCount).MaxBy(forest.SizeOf)), context.Token) is not null)
        {
            return "The largest node is not a clique, so it does not prove Bound.";
        }

        context.Verbose("The largest node is a clique, so no tree is narrower.");
        return null;
    }

    /// <summary>The greedy tree is not trusted: it counts only once it has passed the same check.</summary>
    private static string? RefuteBound(TreeDecompositionResult result, WorkContext context)
    {
        Graph source = result.SourceGraph;
        if (IsBoundByClique(result))
        {
            context.Verbose("A clique is too large for any tree that is narrower than Bound.");
            return null;
        }

        CliqueForest? greedy = SetElimination.Suits(source.Topology)
            ? SetElimination.Run((CliqueFamily)source.Topology, context)
            : Triangulation.TryDecompose(source.GetAdjacency(context.Token), (int)result.Bound - 1, context.Token);
        if (greedy?.LargestClique() - 1 is int width && width < result.Bound
            && FindFault(source, greedy!, context.Token) is null)
        {
            return $"Bound is {Wording.Number(result.Bound)}, but a greedy tree has width {Wording.Number(width)}.";
        }

        context.Verbose("No greedy tree beats Bound. It has no short proof, so it was not derived again.");
        return null;
    }

    private static string? FindFault(Graph source, CliqueForest forest, CancellationToken token)
    {
        int n = source.VertexCount, count = forest.NodeCount;
        if (!forest.Order.Order().SequenceEqual(Enumerable.Range(0, n))
            || !Divides(forest.ResidualStarts, count, n) || !Divides(forest.SeparatorRanks.Starts, count, null))
        {
            return "The tree does not bring in each vertex exactly once.";
        }

        int[] rankOf = Indexes.Positions(forest.Order, n), nodeOf = new int[n];
        bool Holds(int node, int rank) => forest.SeparatorRanks[node].BinarySearch(rank) >= 0
            || (forest.ResidualStarts[node] <= rank && rank < forest.ResidualStarts[node + 1]);
        for (int node = 0; node < count; node++)
        {
            token.ThrowIfCancellationRequested();
            nodeOf.AsSpan(forest.ResidualStarts[node]..forest.ResidualStarts[node + 1]).Fill(node);
            int parent = forest.Parents[node], previous = -1;
            foreach (int rank in forest.SeparatorRanks[node])
            {
                if (parent < 0 || parent >= node || rank <= previous || !Holds(parent, rank))
                {
                    return $"Node {node} has a vertex of other nodes that its parent lacks.";
                }

                previous = rank;
            }
        }

        // If some node holds a clique, the node that brings in its last vertex does.
        IntLists? sets = (source.Topology as CliqueFamily)?.Sets;
        AdjacencyGraph? lists = sets is null ? source.GetAdjacency(token) : null;
        for (int i = 0; i < (sets?.Count ?? n); i++)
        {
            token.ThrowIfCancellationRequested();
            ReadOnlySpan<int> others = sets is null ? lists!.Neighbors(i) : sets[i];
            int last = sets is null ? i : others.IsEmpty ? 0 : others.ToArray().MaxBy(v => rankOf[v]);
            foreach (int other in others)
            {
                if (rankOf[other] < rankOf[last] && !Holds(nodeOf[rankOf[last]], rankOf[other]))
                {
                    return $"No node holds both '{source.VertexTable.NameOf(other)}' and "
                        + $"'{source.VertexTable.NameOf(last)}', which are linked.";
                }
            }
        }

        return null;
    }

    private static bool Divides(int[] starts, int parts, int? total) => starts.Length == parts + 1 && starts[0] == 0
        && starts[^1] == (total ?? starts[^1]) && starts.Zip(starts.Skip(1)).All(pair => pair.First <= pair.Second);
}
