using System.Runtime.CompilerServices;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Cliques;

/// <summary>
/// Finds many candidates among which no clique has more than k vertices, so that only the others need a branch. It
/// takes k greedy colour classes, and then each further vertex that unit propagation shows to cost the clique one of
/// those classes (Li and Quan 2010; San Segundo, Nikolaev and Batsyn 2015). O(k²) set operations a vertex at worst.
/// </summary>
internal sealed class InfraChromaticBound(BitMatrix graph)
{
    // Each success uses up classes, so after a few failures in a row the remaining vertices seldom succeed.
    private const int MaxFailures = 3;

    private readonly ulong[] _open = new ulong[graph.Words], _blamed = new ulong[graph.Words];
    private BitMatrix _classes = new(0), _allowed = new(0);

    // The classes that no refutation has used. During a propagation, those with one vertex left move to the front.
    private int[] _free = [], _forced = [];
    private int _freeCount;
    private long _work;

    /// <summary>Takes such vertices out of <paramref name="candidates"/>, and returns the work done.</summary>
    public long Absorb(Span<ulong> candidates, int k)
    {
        if (_free.Length <= k)
        {
            (_free, _forced) = (new int[2 * (k + 1)], new int[2 * (k + 1)]);
            (_classes, _allowed) = (new(_free.Length, 64 * graph.Words), new(_free.Length, 64 * graph.Words));
        }

        _work = 0;
        for (_freeCount = 0; _freeCount < k; _freeCount++)
        {
            if (!TakeClass(candidates, _classes[_free[_freeCount] = _freeCount]))
            {
                return _work;
            }
        }

        int failures = 0;
        foreach (int v in Bits.Members(candidates))
        {
            if (Refutes(v))
            {
                Bits.Remove(candidates, v);
                failures = 0;
            }
            else if (++failures == MaxFailures)
            {
                break;
            }
        }

        return _work;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TakeClass(Span<ulong> candidates, Span<ulong> members)
    {
        Span<ulong> open = _open;
        candidates.CopyTo(open);
        int size = 0;
        for (int word = 0; word < open.Length; word++)
        {
            ulong taken = 0;
            for (ulong left = open[word]; left != 0; size++)
            {
                ReadOnlySpan<ulong> neighbors = graph[(word << 6) + (int)ulong.TrailingZeroCount(left)];
                taken |= left & (0 - left);
                left &= (left - 1) & ~neighbors[word];
                for (int later = word + 1; later < open.Length; later++)
                {
                    open[later] &= ~neighbors[later];
                }
            }

            members[word] = taken;
            candidates[word] &= ~taken;
        }

        _work += (size + 1L) * (open.Length + 4);
        return size > 0;
    }

    /// <summary>
    /// Supposes that a clique holds v and one vertex of each free class, and looks for a class left empty.
    /// </summary>
    private bool Refutes(int v)
    {
        int[] free = _free;
        Span<ulong> allowed = _allowed[0];
        graph[v].CopyTo(allowed);
        for (int units = 0, before = -1; units > before;)
        {
            before = units;
            _work += (_freeCount - units) * (allowed.Length + 2L);
            for (int i = units; i < _freeCount; i++)
            {
                int left = Bits.CountCommon(allowed, _classes[free[i]]);
                if (left > 1)
                {
                    continue;
                }

                (free[units], free[i]) = (free[i], free[units]);
                if (left == 0)
                {
                    Retire(v, units);
                    return true;
                }

                Bits.Intersect(allowed, _classes[free[units]], _open);
                _forced[units] = Bits.First(_open);
                Bits.Intersect(allowed, graph[_forced[units]], _allowed[++units]);
                allowed = _allowed[units];
            }
        }

        return false;
    }

    /// <summary>
    /// Traces back which classes emptied the one at <paramref name="empty"/>, and uses up only those.
    /// </summary>
    private void Retire(int v, int empty)
    {
        Span<ulong> emptied = _classes[_free[empty]];
        emptied.CopyTo(_blamed);
        int reasons = 0, reason = 0;
        for (int unit = empty - 1; unit >= 0; unit--)
        {
            if (Bits.CountCommon(_blamed, _allowed[unit]) > Bits.CountCommon(_blamed, _allowed[unit + 1]))
            {
                Bits.Unite(_blamed, _classes[_free[unit]], _blamed);
                (_free[unit], reasons, reason) = (~_free[unit], reasons + 1, unit);
            }
        }

        // Where v fits a class, at once or after one vertex moves, no class is used up (Tomita and others 2010).
        if (reasons == 0)
        {
            Bits.Add(emptied, v);
        }
        else if (reasons == 1 && Bits.CountCommon(emptied, graph[_forced[reason]]) == 0)
        {
            Span<ulong> left = _classes[_free[reason] = ~_free[reason]];
            Bits.Remove(left, _forced[reason]);
            Bits.Add(emptied, _forced[reason]);
            Bits.Add(left, v);
        }
        else
        {
            _free[empty] = -1;
            int kept = 0;
            foreach (int color in _free.AsSpan(0, _freeCount))
            {
                _free[kept] = color;
                kept += color >= 0 ? 1 : 0;
            }

            _freeCount = kept;
        }
    }
}
