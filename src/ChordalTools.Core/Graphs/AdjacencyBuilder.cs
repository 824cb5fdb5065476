using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>Turns loop-free pairs into sorted adjacency lists without repeats.</summary>
internal static class AdjacencyBuilder
{
    public static AdjacencyGraph Build(int vertexCount, PairBuffer pairs, CancellationToken token)
    {
        ArraySegment<int>[] blocks = [.. pairs.Blocks];
        int shares = Cores.WorthUsing(pairs.Count);

        // Each share counts its own blocks, and so gets a stretch of every list to fill without locks.
        int[][] cursors = new int[shares][];
        Cores.Run(shares, share =>
        {
            cursors[share] = new int[vertexCount];
            for (int block = share; block < blocks.Length; block += shares)
            {
                CountEnds(blocks[block], cursors[share]);
            }
        });

        int[] starts = LayOutLists(cursors, vertexCount);
        int[] targets = GC.AllocateUninitializedArray<int>(starts[vertexCount]);
        Cores.Run(shares, share =>
        {
            for (int block = share; block < blocks.Length; block += shares)
            {
                token.ThrowIfCancellationRequested();
                PlaceEnds(blocks[block], cursors[share], targets);
            }
        });

        int[] degrees = cursors[0];
        Cores.Run(shares, share =>
            SortLists(
                starts,
                targets,
                degrees,
                Cores.StartOf(share, shares, vertexCount),
                Cores.StartOf(share + 1, shares, vertexCount),
                token));
        CloseGaps(starts, targets, degrees);
        return new(starts, targets);
    }

    private static void CountEnds(ReadOnlySpan<int> ends, int[] counts)
    {
        foreach (int end in ends)
        {
            counts[end]++;
        }
    }

    private static int[] LayOutLists(int[][] counts, int vertexCount)
    {
        int[] starts = new int[vertexCount + 1];
        int total = 0;
        for (int v = 0; v < vertexCount; v++)
        {
            foreach (int[] share in counts)
            {
                (share[v], total) = (total, total + share[v]);
            }

            starts[v + 1] = total;
        }

        return starts;
    }

    private static void PlaceEnds(ReadOnlySpan<int> ends, int[] cursors, int[] targets)
    {
        // How far ahead to prefetch, so that the data has arrived when it is needed.
        const int Ahead = 32;
        for (int i = 0; i < ends.Length; i++)
        {
            if (i + (2 * Ahead) < ends.Length)
            {
                Cache.Prefetch(cursors, ends[i + (2 * Ahead)]);
                Cache.Prefetch(targets, cursors[ends[i + Ahead]]);
            }

            targets[cursors[ends[i]]++] = ends[i ^ 1];
        }
    }

    /// <summary>Moves each list's distinct values to its front, sorted, and records how many there are.</summary>
    private static void SortLists(
        int[] starts, int[] targets, int[] degrees, int firstVertex, int endVertex, CancellationToken token)
    {
        ulong[] seen = new ulong[(degrees.Length >> 6) + 1];
        for (int v = firstVertex; v < endVertex; v++)
        {
            token.ThrowIfCancellationRequested();
            Span<int> list = targets.AsSpan(starts[v], starts[v + 1] - starts[v]);
            int distinct = 0;
            foreach (int target in list)
            {
                list[distinct] = target;
                distinct += (int)(~(seen[target >> 6] >> target) & 1);
                seen[target >> 6] |= 1UL << target;
            }

            list = list[..distinct];
            degrees[v] = distinct;
            if (distinct > seen.Length / 8)
            {
                TakeInOrder(seen, list);
                continue;
            }

            foreach (int target in list)
            {
                seen[target >> 6] = 0;
            }

            SmallSort.SortDistinct(list);
        }
    }

    /// <summary>Sorts a long list by reading it back from its bit set, which is left empty.</summary>
    private static void TakeInOrder(ulong[] bits, Span<int> list)
    {
        for (int word = 0, next = 0; next < list.Length; word++)
        {
            for (; bits[word] != 0; bits[word] &= bits[word] - 1)
            {
                list[next++] = (word << 6) + System.Numerics.BitOperations.TrailingZeroCount(bits[word]);
            }
        }
    }

    private static void CloseGaps(int[] starts, int[] targets, int[] degrees)
    {
        int written = 0;
        for (int v = 0; v < degrees.Length; v++)
        {
            if (starts[v] != written)
            {
                Array.Copy(targets, starts[v], targets, written, degrees[v]);
                starts[v] = written;
            }

            written += degrees[v];
        }

        starts[^1] = written;
    }
}
