using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) for a rota, or a matching, which is a rota with one use of
/// each vertex. A move puts one edge in, and takes out the one of its colour, those too close to it, and one more at an
/// end that is used up. Uses outside the range are a penalty. Without a gap, a move takes constant time.
/// </summary>
internal sealed class MatchingAnnealer
{
    // As shares of a typical gain: where cooling starts and ends, and the penalty for each use out of range.
    private const double FirstTemperature = 0.18, LastTemperature = 0.05, Penalty = 0.5;

    // The last moves cool on to this many units, at which the finest differences count, such as those of -Prefer.
    private const double FinestTemperature = 0.2, QuenchShare = 0.15;

    private const int MinSweep = 256;

    private readonly RotaRules _rules;
    private readonly ColoredEdges _edges;
    private readonly long[] _gains;
    private readonly UseRange _range;
    private readonly int _maxUses;
    private readonly bool _hasPenalty;

    // The chosen edges of each resource stand in its first slots, and -1 in the rest. A colour has one slot.
    private readonly int[] _slots, _firstSlot, _counts, _uses;
    private readonly List<int> _leaving = [];
    private readonly double _typical;
    private SplitMix _random;
    private long _gain, _violations;

    /// <summary>
    /// Takes what fits of the edges of <paramref name="start"/>, in order. With <paramref name="mayOverbook"/>, no end
    /// counts as used up: where every colour can be filled, passing a surplus on is far easier than closing a hole.
    /// </summary>
    public MatchingAnnealer(
        RotaRules rules, long[] gains, UseRange range, IEnumerable<int> start, ulong seed, bool mayOverbook = false)
    {
        (_rules, _edges, _gains, _range, _random) = (rules, rules.Edges, gains, range, new(seed));
        (_maxUses, _hasPenalty) = (mayOverbook ? int.MaxValue : range.Busiest, mayOverbook || range.Idlest > 0);
        _uses = [.. rules.KeptUses];
        (_counts, _firstSlot) = (new int[_uses.Length], new int[_uses.Length]);
        int slotCount = 0;
        for (int resource = 0; resource < _counts.Length; resource++)
        {
            _firstSlot[resource] = slotCount;
            slotCount += resource < _edges.ColorCount ? 1
                : Math.Max(1, Math.Min(_maxUses, _edges.EdgesAt[resource].Length));
        }

        _slots = Indexes.Filled(slotCount, -1);
        _violations = rules.Vertices.Sum(vertex => (long)Math.Max(0, range.Idlest - _uses[vertex]));
        int chosen = 0;
        foreach (int edge in start)
        {
            if (FindLeaving(edge) && _leaving.Count == 0)
            {
                Add(edge);
                chosen++;
            }
        }

        _typical = Math.Max(1, (double)_gain / Math.Max(1, chosen));
        Record();
    }

    /// <summary>The best rota met whose uses are in range; null if there was none.</summary>
    public int[]? Best { get; private set; }

    public long BestGain { get; private set; } = long.MinValue;

    /// <summary>Cools once over about this many moves among the candidates, or until the goal is reached.</summary>
    public void Cool(int[] candidates, long moves, long goal, WorkContext context)
    {
        (double last, long quench) = (LastTemperature * _typical, (long)(QuenchShare * moves));
        Run(candidates, moves - quench, FirstTemperature * _typical, last, goal, context);
        Run(candidates, quench, last, Math.Min(last, FinestTemperature), goal, context);
    }

    /// <summary>The same, with next to no move that loses weight.</summary>
    public void Descend(int[] candidates, long moves, long goal, WorkContext context) =>
        Run(candidates, moves, double.Epsilon, double.Epsilon, goal, context);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Run(int[] candidates, long moves, double first, double last, long goal, WorkContext context)
    {
        if (candidates.Length == 0 || BestGain >= goal)
        {
            return;
        }

        // Choosing by resource gives the edges of scarce colours and vertices more tries.
        IntLists choices = (candidates.Length == _edges.Count ? _edges : _edges.Pick(candidates)).EdgesAt;
        int[] resources = Array.FindAll(Indexes.All(choices.Count), resource => !choices[resource].IsEmpty);
        bool isPlain = _rules.IsMatching && !_hasPenalty;
        int sweep = Math.Max(MinSweep, resources.Length);
        for (long done = 0; done < moves && BestGain < goal && !context.ShouldStop(); done += sweep)
        {
            double temperature = first * Math.Pow(last / first, (double)done / moves);
            for (int move = 0, next = 0; move < sweep && (_gain < goal || _violations > 0); move++)
            {
                ulong draw = _random.Next();
                ReadOnlySpan<int> own = choices[resources[next]];
                next = next + 1 == resources.Length ? 0 : next + 1;

                // The leading zeros of a random word are a cheap stand-in for the logarithm in Metropolis's rule.
                double allowance = (uint.LeadingZeroCount((uint)draw & ~255u) + ((draw & 255) / 256.0)) * 0.69;
                int edge = candidates[own[(int)(((draw >> 32) * (uint)own.Length) >> 32)]];
                if (!isPlain || GainInMatching(edge) >= -temperature * allowance)
                {
                    TryMove(edge, -temperature * allowance);
                }
            }

            Record();
        }
    }

    private void TryMove(int edge, double leastGain)
    {
        if (!FindLeaving(edge))
        {
            return;
        }

        long gain = _gains[edge];
        foreach (int leaver in _leaving)
        {
            gain -= _gains[leaver];
        }

        if (gain - (_hasPenalty ? Penalty * _typical * AddedViolations(edge) : 0) >= leastGain)
        {
            _leaving.ForEach(Remove);
            Add(edge);
        }
    }

    // Most moves fail, and in a matching three look-ups tell.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long GainInMatching(int edge)
    {
        ReadOnlySpan<int> claims = _edges.ClaimsOf(edge);
        int a = _slots[claims[0]], b = _slots[claims[1]], c = _slots[claims[2]];
        return _gains[edge]
            - (a < 0 ? 0 : _gains[a]) - (b < 0 || b == a ? 0 : _gains[b]) - (c < 0 || c == a || c == b ? 0 : _gains[c]);
    }

    // Lists the chosen edges that must go for this one to come in. False where it cannot, or is in already.
    private bool FindLeaving(int edge)
    {
        ReadOnlySpan<int> claims = _edges.ClaimsOf(edge);
        _leaving.Clear();
        if (_counts[claims[0]] > 0)
        {
            _leaving.Add(_slots[claims[0]]);
        }

        if (_leaving is [var owner] && owner == edge)
        {
            return false;
        }

        if (_rules.HasGap)
        {
            FindTooClose(_rules.Ranks[claims[0]], claims[1..]);
        }

        foreach (int end in claims[1..])
        {
            if (_rules.KeptUses[end] >= _range.Busiest)
            {
                return false;
            }

            if (_uses[end] >= _maxUses && !IsFreed(end))
            {
                _leaving.Add(_slots[_firstSlot[end] + (_counts[end] == 1 ? 0 : _random.Next(_counts[end]))]);
            }
        }

        return true;
    }

    private bool IsFreed(int end)
    {
        foreach (int leaver in _leaving)
        {
            if (_edges.HasClaim(leaver, end))
            {
                return true;
            }
        }

        return false;
    }

    // Looks through the colours within the gap or the edges of the two ends, whichever are fewer.
    private void FindTooClose(int rank, ReadOnlySpan<int> ends)
    {
        (int first, int last) = (_rules.FirstClose[rank], _rules.LastClose[rank]);
        bool isByColor = last - first < _counts[ends[0]] + _counts[ends[1]];
        foreach (int resource in isByColor ? _rules.ByRank.AsSpan(first, last + 1 - first) : ends)
        {
            foreach (int other in _slots.AsSpan(_firstSlot[resource], _counts[resource]))
            {
                bool isClose = isByColor
                    ? _edges.HasClaim(other, ends[0]) || _edges.HasClaim(other, ends[1])
                    : _rules.RankOf(other) is var near && first <= near && near <= last;
                if (isClose && !_leaving.Contains(other))
                {
                    _leaving.Add(other);
                }
            }
        }
    }

    // Counts the uses of the move on trial, and puts them back.
    private long AddedViolations(int edge)
    {
        long before = _violations;
        Shift(1);
        long added = _violations - before;
        Shift(-1);
        return added;

        void Shift(int sign)
        {
            CountUses(edge, sign);
            foreach (int leaver in _leaving)
            {
                CountUses(leaver, -sign);
            }
        }
    }

    private void CountUses(int edge, int sign)
    {
        foreach (int end in _edges.ClaimsOf(edge)[1..])
        {
            int lower = Math.Min(_uses[end], _uses[end] + sign);
            _violations += lower < _range.Idlest ? -sign : lower >= _range.Busiest ? sign : 0;
            _uses[end] += sign;
        }
    }

    private void Add(int edge)
    {
        _gain += _gains[edge];
        CountUses(edge, 1);
        foreach (int resource in _edges.ClaimsOf(edge))
        {
            _slots[_firstSlot[resource] + _counts[resource]++] = edge;
        }
    }

    private void Remove(int edge)
    {
        _gain -= _gains[edge];
        CountUses(edge, -1);
        foreach (int resource in _edges.ClaimsOf(edge))
        {
            Span<int> own = _slots.AsSpan(_firstSlot[resource], _counts[resource]--);
            own[own.Length == 1 ? 0 : own.IndexOf(edge)] = own[^1];
            own[^1] = -1;
        }
    }

    private void Record()
    {
        if (_violations == 0 && _gain > BestGain)
        {
            Best = Array.FindAll(_slots[.._edges.ColorCount], edge => edge >= 0);
            BestGain = _gain;
        }
    }
}
