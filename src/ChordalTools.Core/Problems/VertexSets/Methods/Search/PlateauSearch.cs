using System.Diagnostics;
using System.Numerics;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Dynamic local search for a large independent set (DLS-MC: Pullan and Hoos 2006). It adds free vertices, and swaps
/// in those with one chosen neighbour, until stuck. With penalties it then starts afresh and avoids the vertices of
/// recent sets, which finds sets that are hidden among vertices of high degree. A move costs O(n log n / 64).
/// </summary>
internal sealed class PlateauSearch(BitMatrix graph, SetGoal goal, bool usesPenalties)
{
    // Penalties fade at the rate that leaves this share of the vertices with one (Pullan 2006).
    private const double PenalizedShare = 0.75;

    // Row b holds bit b of each vertex's number of chosen neighbours. Rows from _height on are still empty.
    private readonly BitMatrix _tallies = new(BitOperations.Log2((uint)goal.VertexCount) + 2, goal.VertexCount);
    private readonly ulong[] _chosen = new ulong[graph.Words], _unused = new ulong[graph.Words];
    private readonly ulong[] _free = new ulong[graph.Words], _swappable = new ulong[graph.Words];
    private readonly ulong[] _atStart = new ulong[graph.Words], _ousted = new ulong[graph.Words];
    private readonly int[] _penalties = new int[goal.VertexCount], _ties = new int[goal.VertexCount];
    private SplitMix _random = new(usesPenalties ? 2UL : 1);
    private int[] _largest = [];
    private int _height = 1, _size, _newest, _delay = 2, _sinceFading;
    private long _work;

    public Turn Run(BudgetIncumbent best, long work, WorkContext context)
    {
        for (long end = _work + work; _work < end && !context.ShouldStop();)
        {
            if (usesPenalties)
            {
                Penalize();
            }

            if (!Bits.Has(_chosen, _newest = usesPenalties ? _newest : _random.Next(goal.VertexCount)))
            {
                Enter(_newest);
            }

            Climb();
        }

        best.Offer(_largest, goal);
        return Turn.Paused;
    }

    /// <summary>
    /// No vertex enters twice, and a plateau ends when nothing is left of the set that it began with.
    /// </summary>
    private void Climb()
    {
        Bits.Fill(_unused, goal.VertexCount);
        for (bool hasGrown = true; ;)
        {
            FindMoves();
            if (Pick(_free) is >= 0 and var free)
            {
                Enter(free);
                hasGrown = true;
                continue;
            }

            if (hasGrown)
            {
                _largest = _size > _largest.Length ? Bits.ToArray(_chosen) : _largest;
                _chosen.CopyTo(_atStart, 0);
                hasGrown = false;
            }

            if (Bits.CountCommon(_chosen, _atStart) == 0 || Pick(_swappable) is not (>= 0 and var swapped))
            {
                return;
            }

            Enter(swapped);
        }
    }

    private void FindMoves()
    {
        Span<ulong> crowded = _ousted, odd = _tallies[0];
        _chosen.CopyTo(crowded);
        for (int bit = 1; bit < _height; bit++)
        {
            Bits.Unite(crowded, _tallies[bit], crowded);
        }

        Bits.Subtract(_unused, crowded, _free);
        Bits.Intersect(_free, odd, _swappable);
        Bits.Subtract(_free, odd, _free);
        _work += 20 + (crowded.Length * (_height + 6));
    }

    /// <summary>A random one of those with the least penalty; -1 where there is none.</summary>
    private int Pick(ulong[] candidates)
    {
        int least = int.MaxValue, tied = 0, seen = 0;
        foreach (int v in Bits.Members(candidates))
        {
            int penalty = _penalties[v];
            (tied, least) = penalty < least ? (0, penalty) : (tied, least);
            _ties[tied] = v;
            tied += penalty == least ? 1 : 0;
            seen++;
        }

        _work += 2 * seen;
        return tied == 0 ? -1 : _ties[_random.Next(tied)];
    }

    private void Enter(int v)
    {
        Debug.Assert(!Bits.Has(_chosen, v), "Only a vertex outside the set enters.");
        Bits.Intersect(_chosen, graph[v], _ousted);
        foreach (int neighbor in Bits.Members(_ousted))
        {
            Bits.Remove(_chosen, neighbor);
            Tally(neighbor, -1);
        }

        Bits.Add(_chosen, _newest = v);
        Bits.Remove(_unused, v);
        Tally(v, 1);
    }

    /// <summary>Adds 1 or -1 to the tallies of all its neighbours at once, as a ripple-carry adder does.</summary>
    private void Tally(int v, int sign)
    {
        ulong borrows = sign < 0 ? ulong.MaxValue : 0, overflow = 0;
        Span<ulong> carries = _free;
        graph[v].CopyTo(carries);
        for (int bit = 0; bit < _height || overflow != 0; bit++)
        {
            Span<ulong> row = _tallies[bit];
            (overflow, _height) = (0, Math.Max(_height, bit + 1));
            for (int word = 0; word < row.Length; word++)
            {
                ulong before = row[word];
                row[word] = before ^ carries[word];
                overflow |= carries[word] &= before ^ borrows;
            }
        }

        _size += sign;
        _work += 10 + (carries.Length * _height);
    }

    /// <summary>Penalises the set, and empties it.</summary>
    private void Penalize()
    {
        foreach (int v in Bits.Members(_chosen))
        {
            _penalties[v]++;
        }

        if (++_sinceFading >= _delay)
        {
            int count = goal.VertexCount, penalized = count - _penalties.AsSpan().Count(0);
            foreach (ref int penalty in _penalties.AsSpan())
            {
                penalty = Math.Max(0, penalty - 1);
            }

            (_sinceFading, _delay) = (0, Math.Max(2, _delay + (penalized < PenalizedShare * count ? 1 : -1)));
        }

        for (int bit = 0; bit < _height; bit++)
        {
            _tallies[bit].Clear();
        }

        Array.Clear(_chosen);
        _size = 0;
    }
}
