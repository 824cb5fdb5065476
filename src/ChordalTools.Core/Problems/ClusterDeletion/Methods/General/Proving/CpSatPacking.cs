using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Lets CP-SAT choose among the listed clusters, so that at most one touches each clique. Its cutting planes close many
/// small, scattered gaps one by one, where branching would multiply them, so it suits large sparse parts. The model has
/// the priced cliques, which make its relaxation as strong as the prices, and enough others to hold every edge.
/// </summary>
internal static class CpSatPacking
{
    // The work of loading one entry of a model, and of one step of listing. Listing may take a quarter of a turn.
    private const int WorkPerEntry = 1000, WorkPerListingStep = 3, ListingShare = 4;

    // A larger model takes CP-SAT more than about a gigabyte.
    private const int MaxEntries = 4_000_000;

    // CP-SAT must be able to add up the weights of all clusters.
    private const double MaxObjective = 4e18;

    /// <summary>A subsolver's turn. The prices must leave no cluster a profit.</summary>
    public static Turn Run(Part part, PricedCliques prices, Incumbent<bool[]> best, long work, WorkContext context)
    {
        if (context.CpSat is not { } solver)
        {
            return Turn.Exhausted;
        }

        var listing = new ClusterListing(part, prices, best.Value + 1, context);
        long maxSteps = work / (ListingShare * WorkPerListingStep);
        if (listing.List(maxSteps, Math.Min(MaxEntries, work / WorkPerEntry)) is not { } clusters
            || clusters.Sum(cluster => (double)part.WeightOf(cluster)) >= MaxObjective
            || BuildModel(part, clusters, prices, listing.Loss, context) is not { } model)
        {
            return Turn.Paused;
        }

        IntegerSolution solution = solver.Solve(model, context, SearchOptions.For(CpSatPreset.WholeLinear, work));
        bool[] kept = part.Pack(clusters.Where((_, i) => solution.Values?[i] == 1));
        best.Offer(kept, part.WeightOf(kept));
        best.Tighten(solution.Status == SearchStatus.Infeasible ? best.Value : solution.Bound);
        return Turn.Paused;
    }

    /// <summary>
    /// Variable i is cluster i. A clique priced above the <paramref name="loss"/> must be touched. Null at the time
    /// limit.
    /// </summary>
    private static IntegerModel? BuildModel(
        Part part, List<int[]> clusters, PricedCliques priced, double loss, WorkContext context)
    {
        var model = new IntegerModel();
        clusters.ForEach(cluster => model.AddBoolean(part.WeightOf(cluster)));
        IntLists clustersOf = IntLists.From(clusters).Transpose(part.VertexCount);
        IntLists rows = RowFinder.Tabulate(priced, clusters);
        for (int row = 0; row < rows.Count; row++)
        {
            model.AtMostOnes.Add([.. rows[row]]);
            if (priced.Prices[row] > loss)
            {
                model.Clauses.Add(model.AtMostOnes[^1]);
            }
        }

        int[] seen = new int[clusters.Count];
        foreach (int[] clique in CoverEdges(part.Graph, priced, clustersOf))
        {
            if (context.ShouldStop())
            {
                return null;
            }

            List<int> touching = [];
            clustersOf.AppendUnion(clique, touching, seen, model.AtMostOnes.Count);
            model.AtMostOnes.Add([.. touching]);
        }

        return model;
    }

    private static IEnumerable<int[]> CoverEdges(AdjacencyGraph graph, PricedCliques priced, IntLists clustersOf)
    {
        List<int[]>[] holding = [.. Enumerable.Range(0, graph.VertexCount).Select(_ => new List<int[]>())];
        for (int clique = 0; clique < priced.Cliques.Count; clique++)
        {
            Register([.. priced.Cliques[clique]]);
        }

        var separation = CliqueSeparation.WithoutShares(graph);
        int[] joined = Indexes.Filled(graph.VertexCount, -1);
        for (int v = graph.VertexCount - 1; v >= 0; v--)
        {
            holding[v].ForEach(clique => Array.ForEach(clique, u => joined[u] = v));
            for (int arc = graph.Starts[v]; arc < graph.Starts[v + 1] && !clustersOf[v].IsEmpty; arc++)
            {
                int u = graph.Targets[arc];
                if (joined[u] != v && !clustersOf[u].IsEmpty)
                {
                    separation.Grow(v, u);
                    yield return Register(separation.Clique());
                    Array.ForEach(holding[v][^1], member => joined[member] = v);
                }
            }
        }

        int[] Register(int[] clique)
        {
            Array.ForEach(clique, v => holding[v].Add(clique));
            return clique;
        }
    }
}
