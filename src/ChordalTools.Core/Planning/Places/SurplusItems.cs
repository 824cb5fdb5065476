using ChordalTools.Algorithms.Flows;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// The lightest items to leave out so that no clique has more items than there are places, as a flow along the
/// intervals. With no other rule, the rest of an interval graph fit. O(n log n) for each place.
/// </summary>
internal static class SurplusItems
{
    // Some tenths of a second.
    private const long MaxItemsTimesPlaces = 5_000_000;

    /// <summary>Ascending. None where that would take too long.</summary>
    public static int[] Find(PlaceSpace space, WorkContext context)
    {
        (PlaceProblem problem, IntervalModel model) = (space.Problem, space.Cliques.Relaxation);
        long[] weights = problem.Graph.Weights.Units;
        int[] items = Array.FindAll(
            Indexes.All(problem.ItemCount), v => weights[v] > 0 && space.Options[v].Length >= problem.CountOf(v));
        int atOnce = problem.PlaceCount / items.Select(problem.CountOf).DefaultIfEmpty(1).Min();
        if (model.LargestClique <= atOnce || (long)atOnce * items.Length > MaxItemsTimesPlaces)
        {
            return [];
        }

        var flow = new IntervalFlow<long>(
            Indexes.Pick(model.First, items), Array.ConvertAll(items, item => model.Last[item] + 1),
            Indexes.Pick(weights, items), model.CliqueCount);
        for (int unit = 0; unit < atOnce; unit++)
        {
            if (context.ShouldStop())
            {
                return [];
            }

            flow.Augment();
        }

        return [.. items.Where((_, i) => !flow.IsUsed(i))];
    }
}
