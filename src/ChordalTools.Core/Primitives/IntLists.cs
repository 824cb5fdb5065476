namespace ChordalTools.Primitives;

/// <summary>Many lists of integers in two flat arrays: list i is Items[Starts[i]..Starts[i + 1]].</summary>
internal sealed class IntLists(int[] starts, int[] items)
{
    public int[] Starts { get; } = starts;

    public int[] Items { get; } = items;

    public int Count => Starts.Length - 1;

    public ReadOnlySpan<int> this[int list] => Items.AsSpan(Starts[list], Starts[list + 1] - Starts[list]);

    public static IntLists From(IEnumerable<IEnumerable<int>> lists)
    {
        List<int> starts = [0], items = [];
        foreach (IEnumerable<int> list in lists)
        {
            items.AddRange(list);
            starts.Add(items.Count);
        }

        return new([.. starts], [.. items]);
    }

    /// <summary>List k holds, in ascending order, every index whose key is k. Negative keys are left out.</summary>
    public static IntLists GroupIndexes(ReadOnlySpan<int> keys, int keyCount)
    {
        int[] starts = new int[keyCount + 1];
        foreach (int key in keys)
        {
            if (key >= 0)
            {
                starts[key]++;
            }
        }

        int[] items = new int[Accumulate(starts)];
        for (int i = keys.Length - 1; i >= 0; i--)
        {
            if (keys[i] >= 0)
            {
                items[--starts[keys[i]]] = i;
            }
        }

        return new(starts, items);
    }

    /// <summary>Turns counts into running totals, in place, and returns the last.</summary>
    public static int Accumulate(Span<int> counts)
    {
        int total = 0;
        foreach (ref int count in counts)
        {
            count = total += count;
        }

        return total;
    }

    /// <summary>The given lists, in that order.</summary>
    public IntLists Pick(ReadOnlySpan<int> lists)
    {
        int[] starts = new int[lists.Length + 1];
        for (int i = 0; i < lists.Length; i++)
        {
            starts[i + 1] = starts[i] + this[lists[i]].Length;
        }

        int[] items = new int[starts[^1]];
        for (int i = 0; i < lists.Length; i++)
        {
            this[lists[i]].CopyTo(items.AsSpan(starts[i]));
        }

        return new(starts, items);
    }

    /// <summary>List x of the result holds, in ascending order, the lists that hold x.</summary>
    public IntLists Transpose(int itemCount)
    {
        int[] starts = new int[itemCount + 1];
        foreach (int item in Items.AsSpan(0, Starts[Count]))
        {
            starts[item]++;
        }

        int[] lists = new int[Accumulate(starts)];
        for (int list = Count - 1; list >= 0; list--)
        {
            foreach (int item in this[list])
            {
                lists[--starts[item]] = list;
            }
        }

        return new(starts, lists);
    }
}
