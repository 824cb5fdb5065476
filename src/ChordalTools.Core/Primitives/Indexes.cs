namespace ChordalTools.Primitives;

/// <summary>Conversions between the usual forms of a set of small integers.</summary>
internal static class Indexes
{
    public static int[] All(int count) => [.. Enumerable.Range(0, count)];

    public static int[] Filled(int count, int value)
    {
        int[] array = GC.AllocateUninitializedArray<int>(count);
        Array.Fill(array, value);
        return array;
    }

    /// <summary>The positions at which <paramref name="mask"/> equals <paramref name="value"/>, ascending.</summary>
    public static int[] Where(ReadOnlySpan<bool> mask, bool value = true)
    {
        int[] found = new int[mask.Count(value)];
        for (int i = 0, next = 0; next < found.Length; i++)
        {
            if (mask[i] == value)
            {
                found[next++] = i;
            }
        }

        return found;
    }

    public static bool[] ToMask(ReadOnlySpan<int> indexes, int count)
    {
        bool[] mask = new bool[count];
        foreach (int index in indexes)
        {
            mask[index] = true;
        }

        return mask;
    }

    /// <summary>
    /// For each number below <paramref name="count"/>, its position in <paramref name="indexes"/>, or -1.
    /// </summary>
    public static int[] Positions(ReadOnlySpan<int> indexes, int count)
    {
        int[] positions = Filled(count, -1);
        for (int i = 0; i < indexes.Length; i++)
        {
            positions[indexes[i]] = i;
        }

        return positions;
    }

    public static T[] Pick<T>(T[] source, ReadOnlySpan<int> indexes)
    {
        var picked = new T[indexes.Length];
        for (int i = 0; i < picked.Length; i++)
        {
            picked[i] = source[indexes[i]];
        }

        return picked;
    }
}
