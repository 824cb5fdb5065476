using System.Runtime.CompilerServices;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>Selects the r largest of some scores of 0 or more, with a binary heap. O(n log r).</summary>
internal static class TopScores
{
    /// <summary>
    /// Their sum, the least of them, and the next score (-1 where there is none). The heap has room for r + 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (long Total, long LastIn, long FirstOut) Sum(
        long[] scores, ReadOnlySpan<int> vertices, Span<long> heap)
    {
        heap.Fill(-1);
        foreach (int v in vertices)
        {
            long score = scores[v];
            if (score > heap[0])
            {
                int hole = 0;
                for (int child = 1; child < heap.Length; hole = child, child = (2 * child) + 1)
                {
                    child += child + 1 < heap.Length && heap[child + 1] < heap[child] ? 1 : 0;
                    if (heap[child] >= score)
                    {
                        break;
                    }

                    heap[hole] = heap[child];
                }

                heap[hole] = score;
            }
        }

        long total = 0, lastIn = long.MaxValue;
        foreach (long score in heap[1..])
        {
            total += score;
            lastIn = Math.Min(lastIn, score);
        }

        return (total, lastIn, heap[0]);
    }
}
