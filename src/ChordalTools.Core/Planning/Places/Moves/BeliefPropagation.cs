using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// Estimates how likely each interval is to be in each of its places, over all good plans at once. Items and places
/// pass odds to each other (Pearl 1988), and a place sums over its sets of disjoint intervals exactly, by a forward and
/// a backward pass. Reinforcement (Braunstein and Zecchina 2006) then pushes the estimates towards 0 and 1. It packs
/// tight instances on which local search stalls. A sweep costs one look at each allowed pair.
/// </summary>
internal sealed class BeliefPropagation
{
    public const long WorkPerPair = 14;

    // Leaving out the heaviest item makes a plan less likely by e to this power, which is near the limit of a double.
    private const double Penalty = 27;

    private const double Damping = 0.25, MaxOdds = 1e6, MaxBias = 1e4, Noise = 0.1;

    // Sums over sets grow exponentially, so each is kept as a double times a power of this.
    private const double Base = 1e60;

    private readonly List<Place> _open = [];
    private readonly double[] _oddsOfNone, _totals, _odds, _forward, _backward;
    private readonly int[] _forwardPowers, _backwardPowers;

    /// <param name="model">The items, numbered from 0.</param>
    /// <param name="options">The places that each may have.</param>
    /// <param name="importance">Each one's weight, as a share of the greatest.</param>
    /// <param name="placeCount">The number of places.</param>
    /// <param name="random">Breaks the ties between places that are alike.</param>
    public BeliefPropagation(IntervalModel model, int[][] options, double[] importance, int placeCount, SplitMix random)
    {
        int n = options.Length;
        _oddsOfNone = Array.ConvertAll(importance, share => Math.Exp(-Penalty * share));
        (_totals, _odds, _forward, _backward) = (new double[n], new double[n], new double[n + 1], new double[n + 1]);
        (_forwardPowers, _backwardPowers) = (new int[n + 1], new int[n + 1]);
        IntLists allowed = IntLists.From(options).Transpose(placeCount);
        for (int place = 0; place < placeCount; place++)
        {
            if (!allowed[place].IsEmpty)
            {
                _open.Add(new(place, model, allowed[place], ref random));
            }
        }

        PairCount = allowed.Items.Length;
    }

    public int PairCount { get; }

    public int OpenCount => _open.Count;

    /// <summary>Updates every place once. Each pair's bias grows by up to this share towards what is likely.</summary>
    public void Sweep(double reinforcement)
    {
        // Adding up afresh keeps rounding errors from building up.
        Array.Clear(_totals);
        foreach (Place place in _open)
        {
            (int[] items, double[] bias, double[] odds) = (place.Chain.Items, place.Bias, place.Odds);
            for (int i = 0; i < items.Length; i++)
            {
                _totals[items[i]] += bias[i] * odds[i];
            }
        }

        _open.ForEach(place => Update(place, reinforcement));
    }

    /// <summary>Closes the places that add least to the number of good plans.</summary>
    public void Close(int count)
    {
        HashSet<Place> closing = [.. _open.OrderBy(place => place.LogOfSum).Take(count)];
        _open.RemoveAll(closing.Contains);
    }

    /// <summary>Each item's place, or -1. The places take their likeliest disjoint intervals in turn.</summary>
    public int[] Round()
    {
        const double Resolution = 1e12;
        int[] placeOf = Indexes.Filled(_totals.Length, -1);
        long[] chances = new long[placeOf.Length], scratch = new long[placeOf.Length + 1];
        List<int> chosen = [];
        foreach (Place place in _open)
        {
            for (int i = 0; i < place.Bias.Length; i++)
            {
                int item = place.Chain.Items[i];
                double own = place.Bias[i] * place.Odds[i],
                    chance = own / (_oddsOfNone[item] + Math.Max(own, _totals[item]));
                chances[item] = placeOf[item] >= 0 ? 0 : 1 + (long)(Resolution * chance);
            }

            chosen.Clear();
            place.Chain.Heaviest(chances, scratch);
            place.Chain.ListChosen(scratch, chosen);
            chosen.ForEach(item => placeOf[item] = place.Number);
        }

        return placeOf;
    }

    // sums[k] is the total over the sets of disjoint intervals among the first k, each counting the product of its
    // odds.
    private static void Accumulate(
        ReadOnlySpan<double> odds, int[]? order, int[] disjoint, double[] sums, int[] powers)
    {
        (double sum, int power) = (sums[0], powers[0]) = (1, 0);
        for (int k = 0; k < odds.Length; k++)
        {
            int i = order is null ? k : order[k], rest = disjoint[i];
            sum += odds[i] * Scale(sums[rest], powers[rest] - power);
            if (sum > Base)
            {
                (sum, power) = (sum / Base, power + 1);
            }

            (sums[k + 1], powers[k + 1]) = (sum, power);
        }
    }

    private static double Scale(double value, int power) => power == 0 ? value : value * Math.Pow(Base, power);

    private void Update(Place place, double reinforcement)
    {
        (int[] items, int[] before, int[] after) = (place.Chain.Items, place.Chain.Before, place.After);
        (double[] bias, double[] toItem, double[] totals) = (place.Bias, place.Odds, _totals);
        Span<double> toPlace = _odds.AsSpan(0, items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            double elsewhere = totals[items[i]] - (bias[i] * toItem[i]);
            toPlace[i] = bias[i] / (_oddsOfNone[items[i]] + (elsewhere > 0 ? elsewhere : 0));
        }

        Accumulate(toPlace, null, before, _forward, _forwardPowers);
        Accumulate(toPlace, place.ByStart, after, _backward, _backwardPowers);
        (double inverse, int power) = (1 / _forward[items.Length], _forwardPowers[items.Length]);
        place.LogOfSum = (power * Math.Log(Base)) - Math.Log(inverse);
        for (int i = 0; i < items.Length; i++)
        {
            double room = Scale(
                _forward[before[i]] * _backward[after[i]] * inverse,
                _forwardPowers[before[i]] + _backwardPowers[after[i]] - power);
            double chance = room * toPlace[i], fresh = room / (chance < 1 - 1e-9 ? 1 - chance : 1e-9);
            double odds = (Damping * toItem[i]) + ((1 - Damping) * (fresh < MaxOdds ? fresh : MaxOdds));
            double biased = bias[i] * (1 + (reinforcement * (chance - 0.5)));
            biased = biased > MaxBias ? MaxBias : biased < 1 / MaxBias ? 1 / MaxBias : biased;
            totals[items[i]] += (biased * odds) - (bias[i] * toItem[i]);
            (bias[i], toItem[i]) = (biased, odds);
        }
    }

    /// <summary>A place with the intervals that it may have. All arrays follow the order of its chain.</summary>
    private sealed class Place
    {
        public Place(int number, IntervalModel model, ReadOnlySpan<int> items, ref SplitMix random)
        {
            (Number, Chain, ByStart) = (number, new(model, items), Indexes.All(items.Length));
            int[] starts = Array.ConvertAll(Chain.Items, item => -2 * model.First[item]);
            Array.Sort(starts, ByStart);
            After = Array.ConvertAll(Chain.Items, item => ~Array.BinarySearch(starts, (-2 * model.Last[item]) - 1));
            (Odds, Bias) = (new double[items.Length], new double[items.Length]);
            for (int i = 0; i < items.Length; i++)
            {
                (Odds[i], Bias[i]) = (1, 1 + (Noise * random.NextFraction()));
            }
        }

        public int Number { get; }

        public IntervalChain Chain { get; }

        /// <summary>The positions, the latest start first.</summary>
        public int[] ByStart { get; }

        /// <summary>For each interval, the number of those that start after it ends.</summary>
        public int[] After { get; }

        /// <summary>The odds that the place has room for each interval.</summary>
        public double[] Odds { get; }

        public double[] Bias { get; }

        public double LogOfSum { get; set; }
    }
}
