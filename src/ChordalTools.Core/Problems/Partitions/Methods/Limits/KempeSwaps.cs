using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Brings groups within their sizes and weights, and vertices back to their earlier groups, without ever making a
/// clash. The vertices of two groups fall into connected chains, each of which may change sides (Kempe 1879). Which do
/// is a subset sum: a greedy pass, and then every choice among a few. With two keys and equal weights this always
/// reaches even groups (de Werra 1971). A step costs the degrees of two groups.
/// </summary>
/// <param name="groups">What is changed. No step makes it worse.</param>
/// <param name="range">The weights that groups should have.</param>
/// <param name="staysClose">
/// True to move no more vertices than the range asks. False to ignore the earlier plan, and to even out what cannot
/// be brought within the range.
/// </param>
/// <param name="seed">Decides among equally good steps.</param>
internal sealed class KempeSwaps(Grouping groups, LoadRange range, bool staysClose, ulong seed)
{
    // Equal weights need few chains to reach any sum, and unequal ones about a thousand subsets at a time.
    private readonly int _mostTried = groups.Rules.Weights.Distinct().Skip(1).Any() ? 10 : 5;
    private readonly int[] _local = new int[groups.GroupOf.Length];
    private readonly List<Chain> _chains = [];
    private SplitMix _random = new(seed);

    /// <summary>
    /// Goes on until all is within limits with few enough changes, or nothing has improved for this much work.
    /// </summary>
    public void Run(int fewEnoughChanges, long patience, WorkContext context)
    {
        long giveUpAt = groups.Clashes.Work + patience;
        for (int round = 0, idle = 0; groups.Count > 1 && groups.Clashes.Work < giveUpAt; round++, idle++)
        {
            bool isWithin = Enumerable.Range(0, groups.Count).All(IsWithin);
            if (isWithin && (!staysClose || groups.Rules.CountChanges(groups.GroupOf) <= fewEnoughChanges))
            {
                return;
            }

            // Once nothing helps, groups that are in order are stirred too, which gives the others new chains.
            const int RoundsBeforeStirring = 6;
            foreach ((int a, int b) in isWithin && round % 2 == 0 ? Homecomings() : Pairings(byRank: round % 2 == 0))
            {
                if (context.ShouldStop())
                {
                    return;
                }

                if ((isWithin || idle > RoundsBeforeStirring || !IsWithin(a) || !IsWithin(b)) && Resplit(a, b))
                {
                    (idle, giveUpAt) = (0, groups.Clashes.Work + patience);
                }
            }

            groups.Clashes.Work += (50L * groups.Count) + (isWithin ? 4L * _local.Length : 0);
        }
    }

    private bool IsWithin(int group) => Misfit(groups[group].Length) == 0 && range.Holds(groups.Loads[group]);

    private int Misfit(int size) => size == 0 ? 1 : Math.Max(0, size - groups.Rules.MaxSize);

    // The fullest with the emptiest, and so on inwards; or at random.
    private IEnumerable<(int, int)> Pairings(bool byRank)
    {
        int[] order = Indexes.All(groups.Count);
        _random.Shuffle<int>(order);
        bool bySize = !groups.FitsSizes;
        order = byRank ? [.. order.OrderBy(group => bySize ? groups[group].Length : groups.Loads[group])] : order;
        return Enumerable.Range(0, order.Length / 2).Select(i => (order[i], order[^(i + 1)]));
    }

    private (int, int)[] Homecomings() =>
        [.. groups.GroupOf.Zip(groups.Rules.Homes)
            .Where(pair => (uint)pair.Second < groups.Count && pair.First != pair.Second).Distinct()];

    /// <summary>True where the two groups are now better.</summary>
    private bool Resplit(int a, int b)
    {
        int[] both = [.. groups[a], .. groups[b]];
        UnionFind links = FindChains(a, b, both);
        var pair = new Pair(groups.Loads[a], groups.Loads[b], groups[a].Length, groups[b].Length, 0);
        bool[] flips = new bool[both.Length];
        Fault before = FaultOf(pair), best = before;
        foreach (Chain chain in staysClose ? _chains.OrderBy(chain => chain.Changes) : (IEnumerable<Chain>)_chains)
        {
            if (FaultOf(pair.After(chain, 1)) is var fault && fault.CompareTo(best) < 0)
            {
                (pair, best, flips[chain.Root]) = (pair.After(chain, 1), fault, true);
            }
        }

        // In Gray code order each subset differs from the last by one chain.
        int tried = Math.Min(_mostTried, _chains.Count), bestSubset = 0;
        for (int step = 1, subset = 0, ties = 1; step < 1 << tried; step++)
        {
            int bit = BitOperations.TrailingZeroCount(step);
            subset ^= 1 << bit;
            pair = pair.After(_chains[bit], ((subset >> bit) & 1) == 1 != flips[_chains[bit].Root] ? 1 : -1);
            Fault fault = FaultOf(pair);
            int order = fault.CompareTo(best);
            if (order < 0 || (order == 0 && _random.Next(++ties) == 0))
            {
                (best, bestSubset, ties) = (fault, subset, order < 0 ? 1 : ties);
            }
        }

        for (int bit = 0; bit < tried; bit++)
        {
            flips[_chains[bit].Root] ^= ((bestSubset >> bit) & 1) == 1;
        }

        for (int i = 0; i < both.Length; i++)
        {
            if (flips[links.Find(i)])
            {
                groups.Move(both[i], a + b - groups.GroupOf[both[i]]);
            }
        }

        groups.Clashes.Work += (4L << tried) + (20L * both.Length) + 100;
        return best.CompareTo(before) < 0;
    }

    // Lists, in random order, the chains that hold no fixed vertex.
    private UnionFind FindChains(int a, int b, int[] both)
    {
        for (int i = 0; i < both.Length; i++)
        {
            _local[both[i]] = i;
        }

        var links = new UnionFind(both.Length);
        foreach (int v in groups[a])
        {
            foreach (int u in groups.ClashesIn(b, v))
            {
                links.Join(_local[u], _local[v]);
            }
        }

        var sums = new Chain[both.Length];
        foreach (int v in both)
        {
            int root = links.Find(_local[v]), own = groups.GroupOf[v], sign = own == a ? 1 : -1,
                home = groups.Rules.Homes[v];
            Chain sum = sums[root];
            sums[root] = new(
                root,
                sum.Load + (sign * groups.Rules.Weights[v]),
                sum.Size + sign,
                sum.Changes + (!staysClose ? 0 : home == own ? 1 : home == a + b - own ? -1 : 0),
                sum.IsPinned || groups.Rules.Pins[v] >= 0);
        }

        _chains.Clear();
        _chains.AddRange(sums.Where((chain, i) => links.Find(i) == i && !chain.IsPinned));
        _random.Shuffle(CollectionsMarshal.AsSpan(_chains));
        return links;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Fault FaultOf(Pair pair) => new(
        Misfit(pair.FirstSize) + Misfit(pair.SecondSize),
        Penalty(pair.FirstLoad - range.Heaviest) + Penalty(pair.SecondLoad - range.Heaviest),
        Penalty(range.Lightest - pair.FirstLoad) + Penalty(range.Lightest - pair.SecondLoad),
        pair.Changes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Penalty(long excess) => excess <= 0 ? 0 : staysClose ? excess : (double)excess * excess;

    /// <summary>
    /// What the first group loses to the second, and how many more vertices are away from home, if it flips.
    /// </summary>
    private readonly record struct Chain(int Root, long Load, int Size, int Changes, bool IsPinned);

    private readonly record struct Pair(long FirstLoad, long SecondLoad, int FirstSize, int SecondSize, int Changes)
    {
        public Pair After(Chain chain, int sign) => new(
            FirstLoad - (sign * chain.Load),
            SecondLoad + (sign * chain.Load),
            FirstSize - (sign * chain.Size),
            SecondSize + (sign * chain.Size),
            Changes + (sign * chain.Changes));
    }

    private readonly record struct Fault(int Misfit, double Over, double Under, int Changes)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CompareTo(Fault other) => Misfit != other.Misfit ? Misfit - other.Misfit
            : Over != other.Over ? (Over < other.Over ? -1 : 1)
            : Under != other.Under ? (Under < other.Under ? -1 : 1)
            : Changes - other.Changes;
    }
}
