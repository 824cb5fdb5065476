using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Seeks an independent set with a vertex from each clique of a partition, which the partition then proves largest.
/// That is a constraint problem with a variable for each clique, and this is focused local search on it (ULSA: Rosin
/// 2014): of two picks that clash, the older changes, or else the better. A step costs two degrees.
/// </summary>
internal sealed class TransversalSearch
{
    private readonly AdjacencyGraph _graph;
    private readonly BitMatrix _rivals;
    private readonly int[][] _cliques;
    private readonly int[] _picks, _cliqueOf, _pickedNeighbors, _ties;
    private readonly long[] _changedAt;
    private readonly ulong[] _picked, _common;
    private SplitMix _random;
    private int[] _best = [];
    private int _clashes, _tied;
    private long _work;

    public TransversalSearch(AdjacencyGraph graph, BitMatrix rivals, int[][] cliques, int seed)
    {
        int n = graph.VertexCount;
        (_graph, _rivals, _cliques, _random) = (graph, rivals, cliques, new((ulong)seed));
        (_cliqueOf, _pickedNeighbors, _ties) = (new int[n], new int[n], new int[n + 1]);
        (_picks, _changedAt) = (new int[cliques.Length], new long[cliques.Length]);
        (_picked, _common) = (new ulong[rivals.Words], new ulong[rivals.Words]);
        for (int clique = 0; clique < cliques.Length; clique++)
        {
            Array.ForEach(cliques[clique], v => _cliqueOf[v] = clique);
            Flip(_picks[clique] = cliques[clique].MinBy(v => _pickedNeighbors[v]), 1);
        }
    }

    public int Size => _picks.Length;

    /// <summary>The largest independent set so far among the picks.</summary>
    public int[] Run(long work)
    {
        int newest = -1;
        for (long end = _work + work; ;)
        {
            _best = Size - _clashes > _best.Length ? WithoutClashes() : _best;
            if (_clashes == 0 || _work >= end)
            {
                return _best;
            }

            (int older, int younger) = DrawClash();
            _tied = 0;
            int change = Consider(older, int.MaxValue);
            if (_tied == 0 || (change > 0 && younger != newest))
            {
                Consider(younger, change);
            }

            if (_tied > 0)
            {
                int v = _ties[_random.Next(_tied)];
                Flip(_picks[newest = _cliqueOf[v]], -1);
                Flip(_picks[newest] = v, 1);
                _changedAt[newest] = _work;
            }
        }
    }

    private (int Older, int Younger) DrawClash()
    {
        int clashing = 0;
        foreach (int pick in _picks)
        {
            _ties[clashing] = pick;
            clashing += _pickedNeighbors[pick] > 0 ? 1 : 0;
        }

        int v = _ties[_random.Next(clashing)];
        Bits.Intersect(_picked, _rivals[v], _common);
        for (int skipped = _random.Next(_pickedNeighbors[v]); skipped > 0; skipped--)
        {
            Bits.Remove(_common, Bits.First(_common));
        }

        _work += 50 + Size + _common.Length;
        (int first, int second) = (_cliqueOf[v], _cliqueOf[Bits.First(_common)]);
        return _changedAt[first] <= _changedAt[second] ? (first, second) : (second, first);
    }

    /// <summary>Enters the clique's other vertices among the ties, and returns the least change in clashes.</summary>
    private int Consider(int clique, int least)
    {
        // Each of them counts the clique's own pick as a neighbour.
        int pick = _picks[clique], before = _pickedNeighbors[pick] + 1;
        foreach (int v in _cliques[clique])
        {
            int change = _pickedNeighbors[v] - before;
            if (change <= least && v != pick)
            {
                (_tied, least) = (change < least ? 0 : _tied, change);
                _ties[_tied++] = v;
            }
        }

        return least;
    }

    private void Flip(int v, int sign)
    {
        int[] counts = _pickedNeighbors;
        foreach (int neighbor in _graph.Neighbors(v))
        {
            counts[neighbor] += sign;
        }

        _picked[v >> 6] ^= 1UL << v;
        _clashes += sign * counts[v];
        _work += _graph.Degree(v) / 2;
    }

    private int[] WithoutClashes()
    {
        ulong[] set = [.. _picked];
        foreach (int pick in _picks)
        {
            if (Bits.CountCommon(set, _rivals[pick]) > 0)
            {
                Bits.Remove(set, pick);
            }
        }

        return Bits.ToArray(set);
    }
}
