using ChordalTools.Graphs;

namespace ChordalTools.Planning;

/// <summary>
/// Some intervals of a model, ready for weighted interval scheduling: the most that one place can hold of them.
/// O(k log k) to prepare, and O(k) for each set of weights.
/// </summary>
internal sealed class IntervalChain
{
    public IntervalChain(IntervalModel model, ReadOnlySpan<int> items)
    {
        Items = items.ToArray();
        int[] ends = Array.ConvertAll(Items, item => (2 * model.Last[item]) + 1);
        Array.Sort(ends, Items);
        Before = Array.ConvertAll(Items, item => ~Array.BinarySearch(ends, 2 * model.First[item]));
    }

    /// <summary>In the order of their ends.</summary>
    public int[] Items { get; }

    /// <summary>For each of those, the number that end before it starts.</summary>
    public int[] Before { get; }

    /// <summary>
    /// The weight of the heaviest items that do not overlap. The scratch has room for one more than all.
    /// </summary>
    public long Heaviest(ReadOnlySpan<long> weights, Span<long> scratch)
    {
        long best = scratch[0] = 0;
        for (int i = 0; i < Items.Length; i++)
        {
            scratch[i + 1] = best = Math.Max(best, scratch[Before[i]] + weights[Items[i]]);
        }

        return best;
    }

    /// <summary>Adds the items that the last call of <see cref="Heaviest"/> chose.</summary>
    public void ListChosen(ReadOnlySpan<long> scratch, List<int> chosen)
    {
        for (int i = Items.Length; i > 0; i--)
        {
            if (scratch[i] > scratch[i - 1])
            {
                chosen.Add(Items[i - 1]);
                i = Before[i - 1] + 1;
            }
        }
    }
}
