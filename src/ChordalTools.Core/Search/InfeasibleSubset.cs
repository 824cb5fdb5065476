using ChordalTools.Execution;

namespace ChordalTools.Search;

/// <summary>
/// Cuts a set of demands that cannot all be met down to a few, for an error message: a deletion filter that drops
/// ever shorter runs (Zeller and Hildebrandt 2002). O(k log n) tests for a subset of k.
/// </summary>
internal static class InfeasibleSubset
{
    /// <summary>The work that all tests may take: a shorter list is not worth a longer wait for an error.</summary>
    private const long TotalWork = 4_000_000_000;

    /// <summary>The limit of one run of CP-SAT.</summary>
    private const long CpSatWork = 50_000_000;

    /// <summary>
    /// By a test that is true only where it proves the demands infeasible, and takes about this work.
    /// </summary>
    public static int[] Shrink(int[] demands, Func<int[], bool> isInfeasible, long testWork, WorkContext context) =>
        Filter(demands, some => isInfeasible(some) ? some : null, TotalWork / Math.Max(1, testWork), context);

    /// <summary>
    /// A few of the literals that cannot all be true in the model. Null where CP-SAT is absent, or does not prove with
    /// this much work that all of them cannot.
    /// </summary>
    public static int[]? Find(IntegerModel model, int[] literals, long work, WorkContext context)
    {
        return Refute(literals, work) is { } core
            ? Filter(core, some => Refute(some, CpSatWork), TotalWork / CpSatWork, context)
            : null;

        int[]? Refute(int[] assumed, long limit) =>
            context.CpSat?.Solve(model, context, SearchOptions.For(CpSatPreset.Default, limit) with
            {
                Assumptions = assumed,
            }) is { Status: SearchStatus.Infeasible, Core: var core }
                ? [.. assumed.Intersect(core ?? assumed)]
                : null;
    }

    // The test returns those of its demands that its proof needed, or null.
    private static int[] Filter(int[] demands, Func<int[], int[]?> refute, long tests, WorkContext context)
    {
        for (int run = demands.Length; run > 1;)
        {
            run = (run + 1) / 2;
            for (int end = demands.Length; end > 0 && tests-- > 0 && !context.ShouldStop();)
            {
                int start = Math.Max(0, end - run);
                int[] untested = demands[..start];
                if (refute([.. untested, .. demands[end..]]) is { } fewer)
                {
                    (demands, start) = (fewer, fewer.Intersect(untested).Count());
                }

                end = start;
            }
        }

        return demands;
    }
}
