using System.Runtime.CompilerServices;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Separates {0, 1/2}-cuts (Caprara and Fischetti 1996): half the sum of some rows, rounded down. That cuts off the
/// shares where the rows are full, their limits have an odd total, and the columns of large share occur an even number
/// of times, as on an odd cycle. Such sums are found by Gaussian elimination modulo 2, in O(rows³ / 64) at worst.
/// </summary>
internal static class HalfCuts
{
    public const string Name = "half cuts";

    // Columns below the first share are ignored, and only those above the second are eliminated.
    private const double MinShare = 0.003, MinPivot = 0.08;

    // Sums of more rows, or of rows with larger limits, make long and shallow cuts.
    private const int MaxTerms = 25, MaxLimit = 6;

    private const double MinViolation = 0.05;

    // Beyond this, elimination would take longer than solving the programme.
    private const int MaxRows = 4000;

    // New cuts are at most this share of the rows.
    private const double NewRowShare = 0.15;

    /// <summary>Adds rows that the shares overfill. The columns must be in order of falling share.</summary>
    public static void Separate(NodeProgramme programme, ref SplitMix random, ref long work)
    {
        double[] shares = programme.Shares;
        PackingRow[] rows = [.. programme.Rows.Where(row => row.Price > 0 && row.Limit <= MaxLimit).Take(MaxRows)];
        random.Shuffle(rows.AsSpan());

        // Each sum has the columns that occur an odd number of times, the parity of its limit, and its terms.
        int parity = shares.Count(share => share > MinShare);
        BitMatrix odd = Load(rows, parity, ref work), terms = new(rows.Length);
        int[] sizes = Indexes.Filled(rows.Length, 1);
        Array.ForEach(Indexes.All(rows.Length), i => terms.Set(i, i));
        Dictionary<ulong, (int[] Terms, double Depth)> found = [];
        List<int> holders = [];
        for (int column = 0; column < parity && shares[column] > MinPivot; column++)
        {
            int pivot = -1;
            holders.Clear();
            for (int i = 0; i < rows.Length; i++)
            {
                if (sizes[i] <= MaxTerms && odd.Has(i, column))
                {
                    holders.Add(i);
                    pivot = pivot < 0 || sizes[i] < sizes[pivot] ? i : pivot;
                }
            }

            work += rows.Length + (holders.Count * (odd.Words + terms.Words));
            foreach (int i in holders)
            {
                if (i != pivot)
                {
                    Toggle(odd[i], odd[pivot]);
                    Toggle(terms[i], terms[pivot]);
                    sizes[i] = Bits.Count(terms[i]);
                    if (odd.Has(i, parity) && Violation(odd[i], parity, shares) is var gain && gain > MinViolation)
                    {
                        int[] sum = Bits.ToArray(terms[i]);
                        found[SplitMix.Hash(sum)] = (sum, gain / Math.Sqrt(sizes[i]));
                    }
                }
            }

            if (pivot >= 0)
            {
                sizes[pivot] = int.MaxValue;
            }
        }

        int[] counts = new int[shares.Length];
        foreach ((int[] sum, _) in found.Values.OrderByDescending(cut => cut.Depth)
            .Take(1 + (int)(NewRowShare * rows.Length)))
        {
            programme.Rows.Add(Halve(Indexes.Pick(rows, sum), counts, ref work));
        }
    }

    private static BitMatrix Load(PackingRow[] rows, int parity, ref long work)
    {
        var odd = new BitMatrix(rows.Length, parity + 1);
        for (int i = 0; i < rows.Length; i++)
        {
            work += rows[i].Columns.Length;
            foreach (int column in rows[i].Columns)
            {
                if (column < parity)
                {
                    odd.ToggleArc(i, column);
                }
            }

            if (int.IsOddInteger(rows[i].Limit))
            {
                odd.Set(i, parity);
            }
        }

        return odd;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Toggle(Span<ulong> set, ReadOnlySpan<ulong> other)
    {
        for (int word = 0; word < set.Length; word++)
        {
            set[word] ^= other[word];
        }
    }

    /// <summary>Rounding gains a half on the limit, and loses half of each odd column.</summary>
    private static double Violation(ReadOnlySpan<ulong> odd, int parity, double[] shares)
    {
        double lost = 0;
        foreach (int column in Bits.Members(odd))
        {
            if (column == parity || (lost += shares[column]) > 1)
            {
                break;
            }
        }

        return (1 - lost) / 2;
    }

    private static PackingRow Halve(PackingRow[] terms, int[] counts, ref long work)
    {
        // Counting a column more than twice would make Sinkhorn's steps overshoot, and fewer is still true.
        int limit = Math.Max(1, terms.Sum(row => row.Limit) / 2);
        List<int> columns = [];
        foreach (PackingRow row in terms)
        {
            work += 2 * row.Columns.Length;
            foreach (int column in row.Columns)
            {
                if (++counts[column] == 2 || (counts[column] == 4 && limit > 1))
                {
                    columns.Add(column);
                }
            }
        }

        Array.Clear(counts);
        return new([.. columns], limit);
    }
}
