using System.Numerics;
using System.Runtime.CompilerServices;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Recognition;

/// <summary>
/// Checks that the edges, or the non-edges, are transitive when they point forward along an order. Only pairs that no
/// third vertex implies are compared, 64 neighbours at a time, in O(n + m) space. The worst case is O(m n / 64) word
/// operations.
/// </summary>
internal sealed class TransitivityCheck
{
    private readonly int[] _order;

    // The later neighbours of each position, as the non-zero words of a bit set.
    private readonly int[] _starts, _wordIndexes;
    private readonly ulong[] _words;

    public TransitivityCheck(AdjacencyGraph graph, int[] order, CancellationToken token)
    {
        _order = order;
        _starts = new int[order.Length + 1];
        int[] position = Indexes.Positions(order, order.Length);
        ulong[] row = new ulong[(order.Length / 64) + 1];
        List<int> indexes = [];
        List<ulong> words = [];
        for (int p = 0; p < order.Length; p++)
        {
            token.ThrowIfCancellationRequested();
            foreach (int neighbor in graph.Neighbors(order[p]))
            {
                if (position[neighbor] is var q && q > p)
                {
                    if (row[q >> 6] == 0)
                    {
                        indexes.Add(q >> 6);
                    }

                    row[q >> 6] |= 1UL << q;
                }
            }

            indexes.Sort(_starts[p], indexes.Count - _starts[p], null);
            for (int i = _starts[p]; i < indexes.Count; i++)
            {
                words.Add(row[indexes[i]]);
                row[indexes[i]] = 0;
            }

            _starts[p + 1] = indexes.Count;
        }

        (_wordIndexes, _words) = ([.. indexes], [.. words]);
    }

    /// <summary>A vertex u with later v and w such that uv and vw are edges and uw is not; or -1.</summary>
    public int FindIntransitiveEdges(CancellationToken token)
    {
        ulong[] own = new ulong[(_order.Length / 64) + 1], open = new ulong[own.Length];
        for (int u = _order.Length - 1; u >= 0; u--)
        {
            token.ThrowIfCancellationRequested();
            for (int i = _starts[u]; i < _starts[u + 1]; i++)
            {
                own[_wordIndexes[i]] = open[_wordIndexes[i]] = _words[i];
            }

            for (int i = _starts[u]; i < _starts[u + 1]; i++)
            {
                for (int index = _wordIndexes[i]; open[index] != 0;)
                {
                    int v = TakeLowest(ref open[index], index);
                    for (int j = _starts[v]; j < _starts[v + 1]; j++)
                    {
                        if ((_words[j] & ~own[_wordIndexes[j]]) != 0)
                        {
                            return _order[u];
                        }

                        open[_wordIndexes[j]] &= ~_words[j];
                    }
                }

                own[_wordIndexes[i]] = 0;
            }
        }

        return -1;
    }

    /// <summary>
    /// A vertex u with later v and w such that uw is an edge and neither uv nor vw is (an umbrella); or -1.
    /// </summary>
    public int FindUmbrella(CancellationToken token)
    {
        ulong[] open = new ulong[(_order.Length / 64) + 1];
        for (int u = _order.Length - 1; u >= 0; u--)
        {
            token.ThrowIfCancellationRequested();
            int first = FirstLaterNonNeighbor(u);
            if (first == _order.Length)
            {
                continue;
            }

            if (HasUmbrellaOver(u, first))
            {
                return _order[u];
            }

            // A non-neighbour of u needs no check of its own once it misses one that has passed.
            int start = _starts[first], count = _starts[first + 1] - start;
            for (int i = 0; i < count; i++)
            {
                open[i] = _words[start + i] & ~WordAt(u, _wordIndexes[start + i]);
            }

            for (int i = 0; i < count; i++)
            {
                while (open[i] != 0)
                {
                    int v = TakeLowest(ref open[i], _wordIndexes[start + i]);
                    if (HasUmbrellaOver(u, v))
                    {
                        return _order[u];
                    }

                    for (int j = i; j < count; j++)
                    {
                        open[j] &= open[j] == 0 ? 0 : WordAt(v, _wordIndexes[start + j]);
                    }
                }
            }
        }

        return -1;
    }

    private static int TakeLowest(ref ulong word, int index)
    {
        int position = (index << 6) + BitOperations.TrailingZeroCount(word);
        word &= word - 1;
        return position;
    }

    private static ulong BitsAfter(int position, int index) =>
        index == position >> 6 ? ~1UL << position : ulong.MaxValue;

    private int FirstLaterNonNeighbor(int u)
    {
        for (int index = u >> 6; ; index++)
        {
            ulong missing = ~WordAt(u, index) & BitsAfter(u, index);
            if (missing != 0)
            {
                return TakeLowest(ref missing, index);
            }
        }
    }

    private bool HasUmbrellaOver(int u, int v)
    {
        for (int i = _starts[u + 1] - 1; i >= _starts[u] && _wordIndexes[i] >= v >> 6; i--)
        {
            if ((_words[i] & BitsAfter(v, _wordIndexes[i]) & ~WordAt(v, _wordIndexes[i])) != 0)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong WordAt(int position, int index)
    {
        int start = _starts[position], count = _starts[position + 1] - start;
        if (count == 0)
        {
            return 0;
        }

        // In a dense row no word is left out, and the place follows from the first.
        int place = index - _wordIndexes[start];
        if ((uint)place >= (uint)count || _wordIndexes[start + place] != index)
        {
            place = _wordIndexes.AsSpan(start, count).BinarySearch(index);
        }

        return place < 0 ? 0 : _words[start + place];
    }
}
