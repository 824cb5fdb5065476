using System.Numerics;
using System.Runtime.CompilerServices;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// Finds the stored components that hold a given one, and whose borders with its border fit in one bag. It does the job
/// of Tamaki's block sieve with a bit-sliced index: each bit of a SIMD vector stands for one stored component, so a
/// query costs a few instructions for hundreds of them.
/// </summary>
internal sealed class OpenBlockIndex(int vertexCount, int bagSize)
{
    /// <summary>The vectors that a page has for each vertex: enough for reads to run along whole cache lines.</summary>
    private const int Strips = 8;

    private static readonly int s_pageWords = Strips * Vector<ulong>.Count;

    // The pages of components, indexed by how many more vertices fit in a bag with their borders.
    private readonly List<Page>[] _pages = [.. Enumerable.Range(0, bagSize + 1).Select(_ => new List<Page>())];
    private readonly List<int> _found = [];
    private readonly int[] _border = new int[vertexCount];
    private readonly int[] _rim = new int[vertexCount];
    private readonly Vector<ulong>[] _misses = new Vector<ulong>[bagSize + 1];

    public long Bytes { get; private set; }

    /// <summary>The steps taken so far, each of about a nanosecond.</summary>
    public long Work { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int number, ReadOnlySpan<ulong> component, ReadOnlySpan<ulong> border, ReadOnlySpan<ulong> all)
    {
        List<Page> pages = _pages[bagSize - Bits.Count(border)];
        if (pages.Count == 0 || pages[^1].Numbers.Count == 64 * s_pageWords)
        {
            pages.Add(new(new ulong[vertexCount * s_pageWords], new ulong[vertexCount * s_pageWords], []));
            Bytes += s_pageWords * ((16L * vertexCount) + 256);
        }

        (ulong[] inBorder, ulong[] outside, List<int> numbers) = pages[^1];
        int word = numbers.Count >> 6;
        ulong bit = 1UL << numbers.Count;
        numbers.Add(number);
        foreach (int v in Bits.Members(border))
        {
            inBorder[(v * s_pageWords) + word] |= bit;
        }

        for (int i = 0; i < all.Length; i++)
        {
            for (ulong left = all[i] & ~component[i]; left != 0; left &= left - 1, Work += 2)
            {
                outside[(((64 * i) + BitOperations.TrailingZeroCount(left)) * s_pageWords) + word] |= bit;
            }
        }
    }

    /// <summary>
    /// The numbers of the components that hold all of <paramref name="rim"/> and leave room for
    /// <paramref name="border"/>. Valid until the next call.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> Find(ReadOnlySpan<ulong> rim, ReadOnlySpan<ulong> border)
    {
        _found.Clear();
        ReadOnlySpan<int> borderRows = RowsOf(border, _border), rimRows = RowsOf(rim, _rim);
        for (int room = 1; room <= bagSize; room++)
        {
            foreach (Page page in _pages[room])
            {
                Scan(page, room, borderRows, rimRows);
            }
        }

        return _found;
    }

    private static ReadOnlySpan<int> RowsOf(ReadOnlySpan<ulong> set, int[] rows)
    {
        int count = 0;
        foreach (int v in Bits.Members(set))
        {
            rows[count++] = v * s_pageWords;
        }

        return rows.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void Scan(Page page, int room, ReadOnlySpan<int> border, ReadOnlySpan<int> rim)
    {
        int count = page.Numbers.Count, steps = 0;
        fixed (ulong* inBorder = page.InBorder, outside = page.Outside)
        {
            for (int word = 0; 64 * word < count; word += Vector<ulong>.Count)
            {
                Vector<ulong> fitting = room >= border.Length ? Vector<ulong>.AllBitsSet
                    : room <= 3 ? MissingFew(inBorder + word, room, border)
                    : MissingMany(inBorder + word, room, border);
                steps += 4 + (border.Length * (room <= 3 ? 1 : room));
                for (int i = 0; i < rim.Length && fitting != default; i++, steps += 2)
                {
                    fitting = Vector.AndNot(fitting, Vector.Load(outside + word + rim[i]));
                }

                for (int lane = 0; fitting != default && lane < Vector<ulong>.Count; lane++)
                {
                    for (ulong left = fitting[lane]; left != 0; left &= left - 1)
                    {
                        int position = (64 * (word + lane)) + BitOperations.TrailingZeroCount(left);
                        if (position < count)
                        {
                            _found.Add(page.Numbers[position]);
                        }
                    }
                }
            }
        }

        Work += steps;
    }

    /// <summary>The lanes that lack at most <paramref name="room"/> of the vertices, for a room of 1 to 3.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe Vector<ulong> MissingFew(ulong* column, int room, ReadOnlySpan<int> rows)
    {
        Vector<ulong> none = Vector<ulong>.AllBitsSet, one = none, two = none, three = none;
        foreach (int row in rows)
        {
            Vector<ulong> has = Vector.Load(column + row);
            three = (three & has) | two;
            two = (two & has) | one;
            one = (one & has) | none;
            none &= has;
        }

        return room == 1 ? one : room == 2 ? two : three;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe Vector<ulong> MissingMany(ulong* column, int room, ReadOnlySpan<int> rows)
    {
        Span<Vector<ulong>> atMost = _misses.AsSpan(0, room + 1);
        atMost.Fill(Vector<ulong>.AllBitsSet);
        foreach (int row in rows)
        {
            Vector<ulong> has = Vector.Load(column + row), fewer = default;
            foreach (ref Vector<ulong> lanes in atMost)
            {
                (lanes, fewer) = ((lanes & has) | fewer, lanes);
            }
        }

        return atMost[room];
    }

    /// <summary>For each vertex, a bit for each stored component: is it in the border, and is it outside?</summary>
    private sealed record Page(ulong[] InBorder, ulong[] Outside, List<int> Numbers);
}
