using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// Proved limits on how even loads can be, by counting: the total must fit under the busiest level, and suffice for the
/// idlest. They also heed the heaviest items, what each place can hold at most, and what it is bound to hold.
/// </summary>
internal sealed class LoadBounds
{
    // Beyond this, a place's cap is not worth working out.
    private const long MaxPairs = 5_000_000;

    private readonly LoadTable _table;
    private readonly PlaceFacts _facts;
    private readonly PlaceProblem _problem;
    private readonly int[] _places;
    private readonly int _inUse;
    private readonly GroupSums[] _groups;

    public LoadBounds(LoadTable table, PlaceFacts facts)
    {
        (_table, _facts, _problem, _places) = (table, facts, table.Problem, Indexes.All(table.Problem.PlaceCount));
        _inUse = table.SkipsEmptyPlaces ? facts.PlacesInUse!.Value : _places.Length;
        _groups = Array.ConvertAll(Indexes.All(table.GroupCount), Sum);
    }

    /// <summary>Some place's load in this group is at least this.</summary>
    public long Busiest(int group)
    {
        GroupSums sums = _groups[group];
        if (_inUse == 0)
        {
            return 0;
        }

        long level = Least(level => Holds(sums, level) >= sums.MinTotal);
        if (_table.HasNegatives)
        {
            return level;
        }

        // Some place has j + 1 of the j × places + 1 heaviest seats.
        const int Depth = 8;
        for (int j = 0; j < Depth && (long)j * _inUse < sums.Descending.Length; j++)
        {
            long weight = sums.Descending[((j * _inUse) - j)..((j * _inUse) + 1)].Sum();
            level = Math.Max(level, weight * _table.Factors.Min());
        }

        return Math.Max(level, _places.Max(place => sums.Forced[place] * _table.Factors[place]));
    }

    /// <summary>Some place's load in this group is at most this.</summary>
    public long Idlest(int group)
    {
        GroupSums sums = _groups[group];
        if (_inUse == 0)
        {
            return 0;
        }

        long level = Least(level => !Suffices(sums, level)) - 1, factor = _table.Factors.Max();
        long[] caps = sums.AroundItems?.Caps ?? [];
        level = Math.Min(level, caps.Append(_table.MaxLoad / factor).Min() * factor);

        // The j heaviest seats, or the busiest place, leave the rest to the other places.
        long left = sums.MaxTotal;
        for (int j = 1; !_table.HasNegatives && j < _inUse && j <= sums.Descending.Length; j++)
        {
            level = Math.Min(level, RoundDown(left -= sums.Descending[j - 1], _inUse - j, sums.Step) * factor);
        }

        if (_inUse > 1 && _table.GroupCount == 1 && _table.Factors.Min() == factor)
        {
            long[] loads = _table.LoadsOf(_facts.Stage.Start);
            long busiest = _places.Where(place => !_facts.Stage.Start.Members[place].IsEmpty)
                .Select(place => loads[place] / factor).DefaultIfEmpty().Max();
            level = Math.Min(level, RoundDown(sums.MaxTotal - busiest, _inUse - 1, sums.Step) * factor);
        }

        return level;
    }

    // The quotient, rounded down to a weight that a place can have.
    private static long RoundDown(long total, long parts, long step)
    {
        (long quotient, long remainder) = Math.DivRem(total, parts);
        (long steps, long rest) = Math.DivRem(remainder < 0 ? quotient - 1 : quotient, step);
        return (rest < 0 ? steps - 1 : steps) * step;
    }

    // The least level at which a test that stays true for higher ones holds; or one above all loads.
    private long Least(Predicate<long> holds)
    {
        (long low, long high) = (_table.HasNegatives ? -_table.MaxLoad : 0, _table.MaxLoad + 1);
        while (low < high)
        {
            long middle = low + ((high - low) / 2);
            (low, high) = holds(middle) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    // The most weight that fits where no load is above the level.
    private Int128 Holds(GroupSums sums, long level)
    {
        Int128 byPlaces = Best(
            _places.Select(place => Math.Min(sums.Caps[place], RoundDown(level, _table.Factors[place], sums.Step))));
        return sums.AroundItems is { } around && !_table.HasNegatives
            ? Int128.Min(byPlaces, around.Holds(_inUse, RoundDown(level, _table.Factors.Min(), sums.Step)))
            : byPlaces;
    }

    private bool Suffices(GroupSums sums, long level)
    {
        long[] negatedNeeds = [.. _places.Select(place => RoundDown(-level, _table.Factors[place], sums.Step))
            .Where((negated, place) => -negated <= sums.Caps[place])];
        return negatedNeeds.Length >= _inUse && -Best(negatedNeeds) <= sums.MaxTotal;
    }

    // The greatest sum over as many places as are in use.
    private Int128 Best(IEnumerable<long> amounts) =>
        (_inUse < _places.Length ? amounts.OrderDescending().Take(_inUse) : amounts)
        .Aggregate(Int128.Zero, (sum, amount) => sum + amount);

    private GroupSums Sum(int group)
    {
        long[] weights = _table.Weights;
        int[] items = Array.FindAll(_table.ItemsOf[group].ToArray(), item => _facts.MayPlace[item]);
        int[] sure = Array.FindAll(items, item => _facts.MustPlace[item]),
            counts = Array.ConvertAll(items, _problem.CountOf);
        long Total(int[] some) => some.Sum(item => weights[item] * _problem.CountOf(item));
        long total = Total(items), leftOut = _facts.LeftOut;
        bool isAll = _table.ItemsOf[group].Length == _problem.ItemCount;
        long[] forced = new long[_places.Length];
        foreach (int item in sure.Where(item => _facts.Space.Options[item].Length == _problem.CountOf(item)))
        {
            Array.ForEach(_facts.Space.Options[item], place => forced[place] += weights[item]);
        }

        return new(
            leftOut == 0 ? total : Math.Max(Total(sure), total - (leftOut * counts.DefaultIfEmpty().Max())),
            isAll ? total - (leftOut * counts.DefaultIfEmpty().Min()) : total,
            Math.Max(1, (long)Indexes.Pick(weights, items).Distinct()
                .Aggregate(BigInteger.Zero, (gcd, weight) => BigInteger.GreatestCommonDivisor(gcd, weight))),
            [.. sure.SelectMany(item => Enumerable.Repeat(weights[item], _problem.CountOf(item))).OrderDescending()],
            Caps(items),
            forced,
            isAll && sure.Length == _problem.SeatCount && sure.Length == _problem.ItemCount && sure.Length > 0
                ? _table.ItemCaps ??= new(
                    _problem.Graph.Topology, weights, _facts.Space.Cliques, _facts.Space.Cliques.Largest(_facts))
                : null);
    }

    // The most that each place can hold of these items.
    private long[] Caps(int[] items)
    {
        IntervalModel model = _facts.Space.Cliques.Relaxation;
        long[] scratch = new long[items.Length + 1], caps = new long[_places.Length];
        Array.Fill(caps, new IntervalChain(model, items).Heaviest(_table.Weights, scratch));
        int[][] options = _facts.Space.Options;
        if (Array.Exists(items, item => options[item].Length < _places.Length)
            && options.Sum(places => (long)places.Length) <= MaxPairs)
        {
            IntLists allowed = IntLists.From(Indexes.Pick(options, items)).Transpose(_places.Length);
            caps = Array.ConvertAll(_places, place =>
                new IntervalChain(model, Indexes.Pick(items, allowed[place])).Heaviest(_table.Weights, scratch));
        }

        return caps;
    }

    /// <param name="MinTotal">The least weight that the places hold between them.</param>
    /// <param name="MaxTotal">The most.</param>
    /// <param name="Step">Every weight is a multiple of this.</param>
    /// <param name="Descending">The weights of the seats that must be placed.</param>
    /// <param name="Caps">The most that each place can hold.</param>
    /// <param name="Forced">What each place holds in every plan.</param>
    /// <param name="AroundItems">Known only where every item is placed, and once.</param>
    private sealed record GroupSums(
        long MinTotal, long MaxTotal, long Step, long[] Descending, long[] Caps, long[] Forced, ItemCaps? AroundItems);
}
