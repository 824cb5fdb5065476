using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) for a rota. A move puts one edge in, and takes out the one
/// of its colour, those too close to it, and one more at an end that is used up. Uses outside the range are a
/// penalty. A move costs the colours within the gap or the uses of the two ends, whichever are fewer.
/// </summary>
internal sealed class RotaAnnealer
{
    // As shares of a typical gain: where cooling starts and ends, and the penalty for each use out of range.
    private const double FirstTemperature = 0.15, LastTemperature = 0.05, Penalty = 0.5;

    // Cooling goes on to this many units at least, at which the finest differences count, such as those of -Prefer.
    private const double FinestTemperature = 0.2;

    private readonly RotaRules _rules;
    private readonly ColoredEdges _edges;
    private readonly long[] _gains;
    private readonly UseRange _range;
    private readonly int _mostUses;
    private readonly int[] _owners, _uses;
    private readonly List<int>?[] _chosenAt;
    private readonly List<int> _leaving = [];
    private readonly double _typical;
    private SplitMix _random;
    private long _gain, _misfit;

    /// <summary>
    /// Takes what fits of the edges of <paramref name="start"/>, in order. With <paramref name="mayOverbook"/>, no end
    /// counts as used up: where every colour can be filled, passing a surplus on is far easier than closing a hole.
    /// </summary>
    public RotaAnnealer(
        RotaRules rules, long[] gains, UseRange range, IEnumerable<int> start, ulong seed, bool mayOverbook = false)
    {
        _mostUses = mayOverbook ? int.MaxValue : range.Busiest;
        (_rules, _edges, _gains, _range, _random) = (rules, rules.Edges, gains, range, new(seed));
        (_owners, _uses) = (Indexes.Filled(_edges.ColorCount, -1), [.. rules.KeptUses]);
        _chosenAt = new List<int>?[_edges.ResourceCount];
        _misfit = rules.Vertices.Sum(vertex => (long)Math.Max(0, range.Idlest - _uses[vertex]));
        foreach (int edge in start)
        {
            if (_edges.ClaimsOf(edge) is [int color, int from, int to]
                && _owners[color] < 0 && Math.Max(_uses[from], _uses[to]) < _mostUses)
            {
                TryMove(edge, 0, mayDisplace: false);
            }
        }

        _typical = Math.Max(1, (double)_gain / Math.Max(1, _owners.Count(edge => edge >= 0)));
        Record();
    }

    /// <summary>The best rota met whose uses are in range; null if there was none.</summary>
    public int[]? Best { get; private set; }

    public long BestGain { get; private set; } = long.MinValue;

    /// <summary>Cools once over about this many moves among the candidates, or until the goal is reached.</summary>
    public void Run(int[] candidates, long moves, long goal, WorkContext context)
    {
        const int MovesPerCheck = 256;
        double first = FirstTemperature * _typical, last = Math.Min(LastTemperature * _typical, FinestTemperature);
        long rounds = candidates.Length == 0 ? 0 : 1 + (moves / MovesPerCheck), sinceRecord = 0;
        for (long round = 0; round < rounds && BestGain < goal && !context.ShouldStop(); round++)
        {
            double temperature = first * Math.Pow(last / first, (double)round / rounds);
            for (int move = 0; move < MovesPerCheck && (_gain < goal || _misfit > 0); move++)
            {
                double allowance = temperature * Math.Log(1 - _random.NextFraction());
                TryMove(candidates[_random.Next(candidates.Length)], allowance, mayDisplace: true);
            }

            // Copying the rota costs as much as a move for each colour.
            if ((sinceRecord += MovesPerCheck) >= _owners.Length || (_gain >= goal && _misfit == 0))
            {
                Record();
                sinceRecord = 0;
            }
        }

        Record();
    }

    private void TryMove(int edge, double leastGain, bool mayDisplace)
    {
        ReadOnlySpan<int> ends = _edges.ClaimsOf(edge)[1..];
        int color = _edges.ColorOf(edge);
        if (_owners[color] == edge
            || Math.Max(_rules.KeptUses[ends[0]], _rules.KeptUses[ends[1]]) >= _range.Busiest)
        {
            return;
        }

        (long gain, long misfit) = (_gain, _misfit);
        _leaving.Clear();
        Lift(_owners[color]);
        if (_rules.HasGap)
        {
            LiftClose(_rules.Ranks[color], ends);
        }

        foreach (int end in ends)
        {
            // An end that is still used up has lost none of its edges yet.
            if (_uses[end] >= _mostUses)
            {
                Lift(_chosenAt[end]![_random.Next(_chosenAt[end]!.Count)]);
            }
        }

        Count(edge, 1);
        if (mayDisplace ? _gain - gain - (Penalty * _typical * (_misfit - misfit)) >= leastGain : _leaving.Count == 0)
        {
            Commit(edge);
            return;
        }

        Count(edge, -1);
        foreach (int lifted in _leaving)
        {
            _owners[_edges.ColorOf(lifted)] = lifted;
            Count(lifted, 1);
        }
    }

    private void LiftClose(int rank, ReadOnlySpan<int> ends)
    {
        (int first, int last) = (_rules.FirstClose[rank], _rules.LastClose[rank]);
        if (last - first < _uses[ends[0]] + _uses[ends[1]])
        {
            foreach (int color in _rules.ByRank.AsSpan(first, last + 1 - first))
            {
                int other = _owners[color];
                Lift(other >= 0 && (_edges.HasClaim(other, ends[0]) || _edges.HasClaim(other, ends[1])) ? other : -1);
            }

            return;
        }

        foreach (int end in ends)
        {
            foreach (int other in CollectionsMarshal.AsSpan(_chosenAt[end]))
            {
                Lift(_rules.RankOf(other) is var near && first <= near && near <= last ? other : -1);
            }
        }
    }

    // Takes an edge out on trial: the lists of its ends keep it until the move is made.
    private void Lift(int edge)
    {
        if (edge >= 0 && _owners[_edges.ColorOf(edge)] == edge)
        {
            _owners[_edges.ColorOf(edge)] = -1;
            _leaving.Add(edge);
            Count(edge, -1);
        }
    }

    private void Count(int edge, int sign)
    {
        _gain += sign * _gains[edge];
        foreach (int end in _edges.ClaimsOf(edge)[1..])
        {
            int lower = Math.Min(_uses[end], _uses[end] + sign);
            _misfit += lower < _range.Idlest ? -sign : lower >= _range.Busiest ? sign : 0;
            _uses[end] += sign;
        }
    }

    private void Commit(int edge)
    {
        _owners[_edges.ColorOf(edge)] = edge;
        for (int k = 1; k < 3; k++)
        {
            (_chosenAt[_edges.ClaimsOf(edge)[k]] ??= []).Add(edge);
            foreach (int lifted in _leaving)
            {
                _chosenAt[_edges.ClaimsOf(lifted)[k]]!.Remove(lifted);
            }
        }
    }

    private void Record()
    {
        if (_misfit == 0 && _gain > BestGain)
        {
            (Best, BestGain) = (Array.FindAll(_owners, edge => edge >= 0), _gain);
        }
    }
}
