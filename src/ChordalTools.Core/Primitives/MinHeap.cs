using System.Numerics;
using System.Runtime.CompilerServices;

namespace ChordalTools.Primitives;

/// <summary>
/// A binary heap of items by key, O(log n) a step. <see cref="PriorityQueue{TElement, TPriority}"/> runs unoptimised in
/// a fresh shell for longer than a whole flow takes.
/// </summary>
internal sealed class MinHeap<TKey>
    where TKey : struct, IComparisonOperators<TKey, TKey, bool>
{
    // The root is entry 1.
    private (TKey Key, int Item)[] _entries = new (TKey, int)[16];

    public int Count { get; private set; }

    public void Push(TKey key, int item)
    {
        if (++Count == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * Count);
        }

        Raise(Count, key, item);
    }

    /// <summary>
    /// The empty slot sinks to a leaf first, which needs no branch that depends on a key (Floyd 1964).
    /// </summary>
    public (TKey Key, int Item) Pop()
    {
        (TKey Key, int Item)[] entries = _entries;
        (TKey Key, int Item) least = entries[1], last = entries[Count];
        int gap = 1;
        for (int child = 2, end = Count--; child < end; child = 2 * gap)
        {
            child += entries[child + 1].Key < entries[child].Key ? 1 : 0;
            entries[gap] = entries[child];
            gap = child;
        }

        Raise(gap, last.Key, last.Item);
        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Raise(int gap, TKey key, int item)
    {
        (TKey Key, int Item)[] entries = _entries;
        for (; gap > 1 && key < entries[gap >> 1].Key; gap >>= 1)
        {
            entries[gap] = entries[gap >> 1];
        }

        entries[gap] = (key, item);
    }
}
