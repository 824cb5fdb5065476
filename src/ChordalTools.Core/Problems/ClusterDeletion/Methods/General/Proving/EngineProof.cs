using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Tries to close a part's gap with the general engine. Its cutting planes settle many small, scattered gaps one by
/// one, where branching would multiply them, so it suits large sparse parts. It gets the model of clusters, or where
/// those are too many, that of paths.
/// </summary>
internal static class EngineProof
{
    private const CpSatPreset ByCuts = CpSatPreset.WholeLinear, ByCores = CpSatPreset.Cores;

    // Our steps in one of the engine's deterministic seconds, and those that it needs to load one entry of a model.
    private const double StepsPerSecond = 6e8;
    private const int StepsPerEntry = 400;

    // A larger model takes the engine more than about a gigabyte.
    private const int MaxEntries = 4_000_000;

    // The engine must be able to add up the weights of all clusters.
    private const double LargestObjective = 4e18;

    /// <summary>
    /// Takes about <paramref name="work"/> steps. Null where neither model is small enough for that, or there is no
    /// engine.
    /// </summary>
    public static Standing? Run(Part part, PricedCliques proof, Standing standing, long work, WorkContext context)
    {
        long maxEntries = Math.Min(MaxEntries, work / StepsPerEntry);
        var listing = new ClusterListing(part, proof, standing.Weight + 1, context);
        if (listing.List(work / 4, maxEntries) is { } clusters
            && clusters.Sum(cluster => (double)part.WeightOf(cluster)) < LargestObjective)
        {
            return Solve(
                PackingModel.Build(part, clusters, proof, listing.Loss, context), ByCuts, cluster => clusters[cluster]);
        }

        IntegerModel? paths = PathModel.Build(part, maxEntries / 3, context);
        paths?.Hint = Array.ConvertAll(standing.Kept, isKept => isKept ? 1L : 0);
        return Solve(paths, ByCores, vertex => [vertex]);

        Standing? Solve(IntegerModel? model, CpSatPreset preset, Func<int, int[]> verticesOf)
        {
            if (model is null || context.ShouldStop() || context.CpSat is not { } engine)
            {
                return null;
            }

            IntegerSolution solution =
                engine.Solve(model, context, new() { Preset = preset, WorkLimit = work / StepsPerSecond });
            int[] kept = [.. (solution.Values ?? [])
                .SelectMany((value, variable) => value == 1 ? verticesOf(variable) : [])];
            long bound = solution.Status == SearchStatus.Infeasible ? 0 : solution.Bound;
            return standing.WithAnswer(part, Indexes.ToMask(kept, part.VertexCount)).WithBound(bound);
        }
    }
}
