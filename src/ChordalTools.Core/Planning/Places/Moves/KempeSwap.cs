using System.Numerics;
using System.Runtime.InteropServices;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// Trades seats between two places without making a clash. Their seats fall into connected chains, each of which may
/// change sides (Kempe 1879). Which do is found by a greedy pass, and then by trying every choice among a few. With two
/// keys and equal weights this always reaches even loads (de Werra 1971). It costs the degrees of two places.
/// </summary>
internal sealed class KempeSwap(WorkingPlan plan, Penalties penalties)
{
    // Equal weights need few chains to reach any sum, and unequal ones up to some hundred subsets at a time.
    private const int MinTried = 3;
    private readonly int _maxTried = plan.Problem.Graph.Weights.AreAllOne ? 5 : 9;
    private readonly long[] _seenIn = new long[plan.PlaceOf.Length];
    private readonly List<int> _seats = [], _starts = [], _linked = [];
    private readonly List<(int Start, int End)> _chains = [];
    private long _swap;

    /// <summary>The seat's own chain is among those that are tried. The plan gets no worse.</summary>
    public void Try(int seat, int other, ref SplitMix random)
    {
        int own = plan.PlaceOf[seat], sum = own + other;
        FindChains(seat, own, other, ref random);
        int tried = Math.Min(_chains.Count, MinTried + random.Next(1 + _maxTried - MinTried));
        for (int chain = 0; chain < (tried < _chains.Count ? _chains.Count : 0); chain++)
        {
            Flip(chain, sum);
            if (penalties.Compare() < 0)
            {
                penalties.Note();
            }
            else
            {
                Flip(chain, sum);
            }
        }

        // In Gray code order each subset differs from the last by one chain.
        plan.Commit();
        for (int step = 1, ties = 1; step < 1 << tried; step++)
        {
            Flip(BitOperations.TrailingZeroCount(step), sum);
            int order = penalties.Compare();
            if (order < 0 || (order == 0 && random.Next(++ties) == 0))
            {
                ties = order < 0 ? 1 : ties;
                penalties.Note();
                plan.Commit();
            }
        }

        plan.Rollback();
    }

    private void Flip(int chain, int sumOfPlaces)
    {
        foreach (int seat in CollectionsMarshal.AsSpan(_seats)[_chains[chain].Start.._chains[chain].End])
        {
            plan.Move(seat, sumOfPlaces - plan.PlaceOf[seat]);
        }
    }

    // Lists the chains that may change sides: the first seat's, and then the others in random order.
    private void FindChains(int first, int own, int other, ref SplitMix random)
    {
        _swap++;
        _seats.Clear();
        _chains.Clear();
        _starts.Clear();
        _starts.Add(first);
        _starts.AddRange(plan[own]);
        _starts.AddRange(plan[other]);
        foreach (int seat in _starts)
        {
            int start = _seats.Count;
            if (_seenIn[seat] != _swap && GrowChain(seat, own + other))
            {
                _chains.Add((start, _seats.Count));
            }
        }

        random.Shuffle(CollectionsMarshal.AsSpan(_chains)[Math.Min(1, _chains.Count)..]);
        plan.Work += 100 + (30L * _starts.Count);
    }

    // False where some seat of the chain may not be on the other side.
    private bool GrowChain(int first, int sumOfPlaces)
    {
        bool mayFlip = true;
        _seenIn[first] = _swap;
        _seats.Add(first);
        for (int next = _seats.Count - 1; next < _seats.Count; next++)
        {
            int seat = _seats[next], item = plan.Problem.ItemOfSeat[seat], across = sumOfPlaces - plan.PlaceOf[seat];
            mayFlip = mayFlip && plan.Space.Allows(item, across) && plan.SeatIn(item, across) < 0;
            _linked.Clear();
            foreach (RuleTracker rule in plan.Rules)
            {
                rule.Link(seat, across, _linked);
            }

            foreach (int linked in _linked)
            {
                if (_seenIn[linked] != _swap)
                {
                    _seenIn[linked] = _swap;
                    _seats.Add(linked);
                }
            }
        }

        return mayFlip;
    }
}
