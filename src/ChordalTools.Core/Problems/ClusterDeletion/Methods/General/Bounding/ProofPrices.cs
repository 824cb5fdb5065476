using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Looks for prices that prove an answer of the general method, in a form that a checker can verify. The search's own
/// prices will not do, as they are for a reduced graph, so the relaxation is solved again on each whole component.
/// </summary>
internal static class ProofPrices
{
    // Prices are rounded up to this many parts of a unit of weight, where the weights leave room for it.
    private const long FinestScale = 1 << 24;

    // A few seconds. A relaxation that takes longer has hardly ever no gap.
    private const long MaxWork = 1_000_000_000, MaxEdges = 2_000_000;

    /// <summary>Null where some component has a gap, or the graph is too large to try.</summary>
    public static CliquePrices? Find(ClusterProblem problem, bool[] kept, WorkContext context)
    {
        if (problem.Graph is CliqueFamily { AvoidsEdges: true } || problem.Graph.EdgeCount > MaxEdges)
        {
            return null;
        }

        AdjacencyGraph graph = problem.Graph.GetAdjacency(context.Token);
        int[] useful = Array.FindAll(Indexes.All(graph.VertexCount), v => problem.Weights[v] > 0);
        IntLists components = Components.Find(graph.Induce(useful));
        long scale = Math.Clamp(Limits.MaxTotalWeight / (1 + problem.PositiveWeight), 1, FinestScale);
        var cutter = new SubgraphCutter(graph);
        List<(int[] Clique, long Price)> all = [];
        for (int component = 0; component < components.Count; component++)
        {
            int[] vertices = [.. Indexes.Pick(useful, components[component]).OrderByDescending(graph.Degree)];
            var part = new Part(cutter.Induce(vertices), Indexes.Pick(problem.Weights, vertices), problem.MaxSize);
            if ((OnTree(part, scale, context)
                ?? Relax(part, Indexes.Pick(kept, vertices), scale, context)) is not { } found)
            {
                return null;
            }

            all.AddRange(
                found.Where(row => row.Price > 0).Select(row => (Indexes.Pick(vertices, row.Clique), row.Price)));
        }

        return new(IntLists.From(all.Select(row => row.Clique)), [.. all.Select(row => row.Price)], scale);
    }

    private static IEnumerable<(int[] Clique, long Price)>? OnTree(Part part, long scale, WorkContext context) =>
        part.Graph.TestChordality(context.Token).Forest is { } forest
            ? ChordalClusterSolver.TrySolve(new(part.Graph, part.Weights, part.MaxSize), forest, context)?.Prices
                .Select((price, node) => (forest.Members(node), price * scale))
            : null;

    private static IEnumerable<(int[] Clique, long Price)>? Relax(
        Part part, bool[] kept, long scale, WorkContext context)
    {
        // The total must stay below the next weight that an answer could have, even once it is rounded up.
        double goal = part.WeightOf(kept) + (0.99 * part.FindUnit());
        var relaxation = new ColumnGeneration(part, WeightScale.Of(part));
        relaxation.Offer(kept);
        while (!relaxation.IsCold && !relaxation.WasCutShort && relaxation.Work < MaxWork && !context.ShouldStop())
        {
            relaxation.RunRound(context);
            if (relaxation.Proof is { Cuts: null } proof && proof.Ceiling(part) < goal)
            {
                return proof.Prices.Select((price, clique) =>
                    (proof.Cliques[clique].ToArray(), price > 0 ? (long)(price * scale) + 2 : 0));
            }
        }

        return null;
    }
}
