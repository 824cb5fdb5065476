using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Flows;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;
using ChordalTools.Search;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>A heaviest matching for these weights, none negative; null where time ran out first.</summary>
internal delegate int[]? ResidualSolver(long[] weights, WorkContext context);

/// <summary>
/// The exact methods for what a deletion set leaves (Stamoulis 2026, Remark 5), each prepared once and then called with
/// many weights. All are polynomial but the one for perfect graphs, where only the ellipsoid method is known to be.
/// </summary>
internal static class ResidualSolvers
{
    // Up to this many edges, a search over bit sets is over before CP-SAT has loaded a model.
    private const int FewEdges = 128;

    /// <summary>The conflict graph must be in the class.</summary>
    public static ResidualSolver For(ColoredEdges edges, GraphClass target, CancellationToken token)
    {
        if (target == GraphClass.Bipartite)
        {
            AdjacencyGraph conflicts = edges.ToConflictGraph().GetAdjacency(token);
            bool[] sides = BipartiteRecognition.FindSides(conflicts)!;
            return (weights, _) => Array.FindAll(
                BipartiteIndependentSet.Solve(conflicts, sides, weights, token), edge => weights[edge] > 0);
        }

        if (target == GraphClass.Cograph)
        {
            ConflictCotree cotree = ConflictCotree.TryBuild(edges, token)!;
            return (weights, _) => SolveCograph(cotree, weights);
        }

        // Cluster, split and threshold graphs are chordal too.
        var peeling = new SimplicialPeeling(edges, token);
        (int[] core, EdgeCutter cutter) = (peeling.Core, new(edges));
        return (weights, context) =>
        {
            var transfer = new WeightTransfer(edges, peeling.Order, weights);
            int[] left = Array.FindAll(core, edge => transfer.ReducedWeight(edge) > 0);
            int[]? chosen = left.Length == 0 ? []
                : SolvePerfect(cutter.Pick(left), Array.ConvertAll(left, transfer.ReducedWeight), context);
            return chosen is null ? null : transfer.Extend(Indexes.Pick(left, chosen));
        };
    }

    // The cliques of a perfect graph describe its independent sets exactly (Chvátal 1975), so the bounds from cliques
    // that all three methods use leave them little to search.
    private static int[]? SolvePerfect(ColoredEdges edges, long[] weights, WorkContext context)
    {
        if (edges.Count > FewEdges && context.CpSat is not null)
        {
            var part = MatchingPart.Of(edges, weights, RainbowMatchingAlgorithm.CpSat, null, context.Token);
            part.Search.Run(context);
            return part.Best.IsProved ? part.Best.Answer : null;
        }

        return edges.TryListConflicts(context.Token) is { } conflicts
            && MaximumClique.FindIndependentSet(conflicts, weights, context) is { IsProved: true } best
            ? best.Answer
            : null;
    }

    // A union is worth the sum of its children, and a join its best child.
    private static int[] SolveCograph(ConflictCotree tree, long[] weights)
    {
        long[] worth = Array.ConvertAll(tree.LeafEdges, edge => edge < 0 ? 0 : weights[edge]);
        int[] bestChild = new int[worth.Length];
        for (int node = worth.Length - 1; node > 0; node--)
        {
            int parent = tree.Parents[node];
            if (!tree.IsJoin[parent])
            {
                worth[parent] += worth[node];
            }
            else if (worth[node] >= worth[parent])
            {
                (worth[parent], bestChild[parent]) = (worth[node], node);
            }
        }

        bool[] isUsed = new bool[worth.Length];
        for (int node = 0; node < worth.Length; node++)
        {
            int parent = tree.Parents[node];
            isUsed[node] = worth[node] > 0
                && (parent < 0 || (isUsed[parent] && (!tree.IsJoin[parent] || bestChild[parent] == node)));
        }

        return Array.FindAll(Indexes.Pick(tree.LeafEdges, Indexes.Where(isUsed)), edge => edge >= 0);
    }
}
