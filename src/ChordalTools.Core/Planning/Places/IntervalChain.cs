using ChordalTools.Graphs;

namespace ChordalTools.Planning;

/// <summary>
/// Some intervals of a model, ready for weighted interval scheduling: the most that one place can hold of them.
/// O(k log k) to prepare, and O(k) for each set of weights.
/// </summary>
internal sealed class IntervalChain
{
    // The items by their ends, and for each the number of those that end before it starts.
    private readonly int[] _items, _before;

    public IntervalChain(IntervalModel model, ReadOnlySpan<int> items)
    {
        _items = items.ToArray();
        int[] ends = Array.ConvertAll(_items, item => (2 * model.Last[item]) + 1);
        Array.Sort(ends, _items);
        _before = Array.ConvertAll(_items, item => ~Array.BinarySearch(ends, 2 * model.First[item]));
    }

    public int Count => _items.Length;

    /// <summary>
    /// The weight of the heaviest items that do not overlap. The scratch has room for one more than all.
    /// </summary>
    public long Heaviest(ReadOnlySpan<long> weights, Span<long> scratch)
    {
        long best = scratch[0] = 0;
        for (int i = 0; i < _items.Length; i++)
        {
            scratch[i + 1] = best = Math.Max(best, scratch[_before[i]] + weights[_items[i]]);
        }

        return best;
    }

    /// <summary>Adds the items that the last call of <see cref="Heaviest"/> chose.</summary>
    public void ListChosen(ReadOnlySpan<long> scratch, List<int> chosen)
    {
        for (int i = _items.Length; i > 0; i--)
        {
            if (scratch[i] > scratch[i - 1])
            {
                chosen.Add(_items[i - 1]);
                i = _before[i - 1] + 1;
            }
        }
    }
}
