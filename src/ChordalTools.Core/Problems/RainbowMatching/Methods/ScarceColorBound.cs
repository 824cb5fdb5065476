using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;
using ChordalTools.Search;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// Where vertices are plentiful, only colours with few disjoint edges are hard to place. Their optimum plus the best
/// edge of every other colour is a bound, and takes CP-SAT a much smaller model than the whole.
/// </summary>
internal static class ScarceColorBound
{
    // A model of scarce colours that takes longer is no short cut.
    private const long Work = 1_000_000_000;

    /// <summary>True where an edge of every colour would take up less than half of the vertices.</summary>
    public static bool Suits(ColoredEdges edges) => edges.ResourceCount - edges.ColorCount > 4 * edges.ColorCount;

    /// <summary>Counts more and more colours as scarce, until the bound improves.</summary>
    public static Turn Run(ColoredEdges edges, long[] weights, Incumbent<int[]> best, WorkContext context)
    {
        int[] spreads = CountDisjointEdges(edges);
        for (long limit = 2, before = best.Bound; best.Bound == before && !context.ShouldStop(); limit *= 2)
        {
            int[] scarce = edges.EdgesWhere(edge => spreads[edges.ColorOf(edge)] <= limit);
            if (scarce.Length > edges.Count / 3 || context.CpSat is not { } cpSat
                || MatchingModel.TryBuild(new(edges), scarce, weights, new(0, 1)) is not { } model)
            {
                break;
            }

            long others = Enumerable.Range(0, edges.ColorCount).Where(color => spreads[color] > limit)
                .Sum(color => Indexes.Pick(weights, edges.EdgesAt[color]).Max());
            best.Tighten(others + cpSat.Solve(model, context, SearchOptions.For(CpSatPreset.Linear, Work)).Bound);
        }

        return Turn.Exhausted;
    }

    // For each colour, the size of a greedy matching among its own edges.
    private static int[] CountDisjointEdges(ColoredEdges edges)
    {
        int[] counts = new int[edges.ColorCount], usedBy = Indexes.Filled(edges.ResourceCount, -1);
        for (int color = 0; color < counts.Length; color++)
        {
            foreach (int edge in edges.EdgesAt[color])
            {
                if (edges.ClaimsOf(edge) is [_, int from, int to] && usedBy[from] != color && usedBy[to] != color)
                {
                    usedBy[from] = usedBy[to] = color;
                    counts[color]++;
                }
            }
        }

        return counts;
    }
}
