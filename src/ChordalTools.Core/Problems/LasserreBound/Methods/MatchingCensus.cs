using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.LasserreBound;

/// <summary>
/// Counts the rainbow matchings up to a size without storing them: exactly while that is quick, and beyond that by
/// random descents (Knuth 1975).
/// </summary>
internal static class MatchingCensus
{
    // Counting and sampling each stay well under a second; a size beyond ExactLimit is refused in any case.
    private const long WorkLimit = 100_000_000, SampleWork = 20_000_000;
    private const int ExactLimit = 2_000_000, MaxDescents = 2000;

    public static bool Fits(ColoredItems edges, ReadOnlySpan<int> matching, int edge)
    {
        foreach (int member in matching)
        {
            if (edges.Meet(member, edge))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// The number of matchings of one to <paramref name="largestSize"/> edges; null where counting would take too long.
    /// </summary>
    public static long? TryCount(ColoredItems edges, int largestSize, CancellationToken token)
    {
        long count = edges.Count, work = 0;
        Stack<(int[] Candidates, int Next)> path = new([(Indexes.All(edges.Count), 0)]);
        while (largestSize > 1 && path.TryPop(out (int[] Candidates, int Next) top))
        {
            token.ThrowIfCancellationRequested();
            if (top.Next == top.Candidates.Length)
            {
                continue;
            }

            path.Push((top.Candidates, top.Next + 1));
            int[] rest = Compatible(edges, top.Candidates.AsSpan(top.Next + 1), top.Candidates[top.Next]);
            count += rest.Length;
            work += top.Candidates.Length - top.Next;
            if (count > ExactLimit || work > WorkLimit)
            {
                return null;
            }

            if (path.Count + 1 < largestSize)
            {
                path.Push((rest, 0));
            }
        }

        return count;
    }

    /// <summary>An estimate of the same number, the same in every run. It may be infinite.</summary>
    public static double Estimate(ColoredItems edges, int largestSize, CancellationToken token)
    {
        var random = new SplitMix(1);
        double total = 0;
        int descents = 0;
        for (long work = 0; work < SampleWork && descents < MaxDescents; descents++)
        {
            int[] candidates = Indexes.All(edges.Count);
            double matchings = 1;
            for (int size = 1; size <= largestSize && candidates.Length > 0 && double.IsFinite(total); size++)
            {
                token.ThrowIfCancellationRequested();
                total += matchings *= (double)candidates.Length / size;
                work += candidates.Length;
                candidates = Compatible(edges, candidates, candidates[random.Next(candidates.Length)]);
            }
        }

        return total / descents;
    }

    private static int[] Compatible(ColoredItems edges, ReadOnlySpan<int> candidates, int chosen)
    {
        List<int> rest = [];
        foreach (int edge in candidates)
        {
            if (!edges.Meet(chosen, edge))
            {
                rest.Add(edge);
            }
        }

        return [.. rest];
    }
}
