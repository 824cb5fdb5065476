using System.Runtime.InteropServices;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Checks prices on a clique path whose intervals are long. The profit of the cluster at clique j within cliques i to p
/// is what lies within i to p, less what lies within i to j - 1 or j + 1 to p, less the prices from i to p. Each of
/// these counts where one coordinate is small enough and another large enough. The space is halved until a part
/// plainly has no profit, or has no such term left. The depth is at most 3 log n.
/// </summary>
internal static class WindowPriceChecker
{
    private const int I = 0, J = 1, P = 2;

    public static bool Holds(long[] weights, PathPrices path, CancellationToken token)
    {
        int cliques = path.Prices.Length;
        List<Term> terms =
            [.. path.Prices.Select((price, k) => new Term(I, k, P, k, -price)).Where(term => term.Amount != 0)];
        foreach (int v in Enumerable.Range(0, weights.Length).Where(v => weights[v] > 0))
        {
            (int first, int last) = (path.First[v], path.Last[v]);
            terms.Add(new(I, first, P, last, weights[v]));
            terms.Add(new(I, first, J, last + 1, -weights[v]));
            terms.Add(new(J, first - 1, P, last, -weights[v]));
        }

        return !HasProfit([new long[cliques], new long[cliques], new long[cliques]], terms, I, 0, cliques, token);
    }

    /// <summary>Whether a point with coordinate <paramref name="axis"/> in the range totals more than 0.</summary>
    private static bool HasProfit(long[][] sums, List<Term> terms, int axis, int low, int high, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        var changes = new long[sums.Length][];
        var runs = new int[sums.Length][];
        for (int a = 0; a < sums.Length; a++)
        {
            int length = a == axis ? high - low : sums[a].Length;
            (changes[a], runs[a]) = (new long[length], new int[length]);
        }

        List<Term> left = new(terms.Count / 2);
        long most = 0;
        foreach ((int small, int atMost, int large, int atLeast, long amount) in terms)
        {
            (int x, int y) = (atMost - (small == axis ? low : 0), atLeast - (large == axis ? low : 0));
            if (x < 0 || y >= runs[large].Length)
            {
                continue;
            }

            if (x + 1 >= runs[small].Length)
            {
                changes[large][Math.Max(0, y)] += amount;
            }
            else if (y <= 0)
            {
                changes[small][0] += amount;
                changes[small][x + 1] -= amount;
            }
            else
            {
                left.Add(new(small, x, large, y, amount));
                runs[small][x + 1] = runs[large][y] = 1;
                most += Math.Max(0, amount);
            }
        }

        var best = new long[sums.Length][];
        for (int a = 0; a < sums.Length; a++)
        {
            best[a] = BestOfRuns(sums[a].AsSpan(a == axis ? low : 0), changes[a], runs[a]);
            most += best[a].Max();
        }

        if (most <= 0 || left.Count == 0)
        {
            return most > 0;
        }

        // The axes take turns, and each is cut at the median edge of its terms.
        axis = best[(axis + 1) % best.Length].Length > 1 ? (axis + 1) % best.Length : (axis + 2) % best.Length;
        int[] edges = new int[best[axis].Length];
        foreach (ref Term term in CollectionsMarshal.AsSpan(left))
        {
            term = term with { AtMost = runs[term.Small][term.AtMost], AtLeast = runs[term.Large][term.AtLeast] };
            edges[term.Small == axis ? term.AtMost + 1 : term.Large == axis ? term.AtLeast : 0]++;
        }

        int middle = 1;
        for (int before = edges[1]; 2 * before < left.Count - edges[0]; before += edges[middle])
        {
            middle++;
        }

        return HasProfit(best, left, axis, 0, middle, token)
            || HasProfit(best, left, axis, middle, edges.Length, token);
    }

    /// <summary>
    /// Between two terms' edges only the largest sum matters. Turns the marks of new runs into their numbers.
    /// </summary>
    private static long[] BestOfRuns(ReadOnlySpan<long> sums, long[] changes, int[] runs)
    {
        long[] best = new long[runs.AsSpan().Count(1) + 1];
        Array.Fill(best, long.MinValue);
        long change = 0;
        for (int k = 0, run = 0; k < runs.Length; k++)
        {
            runs[k] = run += runs[k];
            best[run] = Math.Max(best[run], sums[k] + (change += changes[k]));
        }

        return best;
    }

    private readonly record struct Term(int Small, int AtMost, int Large, int AtLeast, long Amount);
}
