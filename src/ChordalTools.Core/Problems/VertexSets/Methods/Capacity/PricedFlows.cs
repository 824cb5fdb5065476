using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Plans and bounds for intervals with -Capacity and also a budget or -OnePer, by Lagrangian relaxation. A bonus for
/// each starting vertex stands for the budget, and a price on each value for -OnePer. What remains is one flow, whose
/// weight bounds every budget. A second flow, among one vertex for each value, turns its answer into a plan.
/// </summary>
internal sealed class PricedFlows(CapacityPart part, IntervalModel model, WorkContext context)
{
    // The flows may together visit this many intervals, which is a few seconds, and a small part needs few rounds.
    private const long Work = 60_000_000;
    private const int MaxRounds = 60;

    // Subgradient steps shrink by this much a round.
    private const double Damping = 0.93;

    private readonly long[] _prices = new long[part.SetCount];
    private long _bonus;

    public void Run()
    {
        long[] weights = part.Goal.Weights;
        int startSize = part.Goal.EmptyCost;
        OfferAmong(weights, [.. part.IsKept.Select((isKept, v) => isKept || part.Goal.SkipCost(v) > 0)], []);

        // Bonuses and prices up to this cannot overflow.
        long highest = Limits.MaxTotalWeight / (1L + startSize + _prices.Length
            + (part.OnePer?.OwnSets!.Sets.Items.Length ?? 0)) / 2;
        long rounds = Math.Clamp(Work / ((long)part.VertexCount * (part.Capacity + 10)), 1, MaxRounds);
        for (int round = 0; round < rounds && !part.Best.IsProved && (round == 0 || !context.ShouldStop()); round++)
        {
            long[] priced = [.. weights.Select((weight, v) => weight + (_bonus * part.Goal.SkipCost(v)) - PriceOf(v))];
            if (IntervalCapacity.Solve(model, priced, part.IsKept, part.Capacity, context) is not { } relaxed)
            {
                part.Best.Tighten(part.Goal.Limit, MaxPlus.Impossible);
                return;
            }

            long bound = relaxed.Bound + _prices.Sum() - (_bonus * startSize);
            for (int budget = 0; budget <= part.Goal.Limit; budget++)
            {
                part.Best.Tighten(budget, bound + (_bonus * budget));
            }

            int[] chosen = Indexes.Where(relaxed.IsChosen);
            if (part.OnePer is null)
            {
                part.Offer(IntervalCapacity.ToGroups(model, relaxed.IsChosen));
            }
            else
            {
                long[] favored = [.. weights.Select((weight, v) => weight + (_bonus * part.Goal.SkipCost(v)))];
                OfferAmong(favored, part.IsKept,
                    [.. Indexes.All(priced.Length).OrderByDescending(v => (relaxed.IsChosen[v], priced[v]))]);
            }

            long gap = bound + (_bonus * part.Goal.Limit) - Math.Max(0, part.Best.Values[^1]);
            Step(chosen, gap * Math.Pow(Damping, round), highest);
        }
    }

    private long PriceOf(int v)
    {
        long price = 0;
        foreach (int set in part.SetsOf(v))
        {
            price += _prices[set];
        }

        return price;
    }

    /// <summary>Polyak's step: each price moves with the excess of its row.</summary>
    private void Step(int[] chosen, double gap, long highest)
    {
        int[] excess = Indexes.Filled(_prices.Length, -1);
        foreach (int set in chosen.SelectMany(v => part.SetsOf(v).ToArray()))
        {
            excess[set]++;
        }

        double over = Math.Max(part.Goal.CostOf(chosen) - part.Goal.Limit, _bonus > 0 ? int.MinValue : 0);
        double length = gap / Math.Max(
            1, (over * over) + excess.Select((e, set) => e > 0 || _prices[set] > 0 ? (double)e * e : 0).Sum());
        _bonus = Moved(_bonus, over);
        for (int set = 0; set < _prices.Length; set++)
        {
            _prices[set] = Moved(_prices[set], excess[set]);
        }

        long Moved(long price, double slope) => (long)Math.Clamp(Math.Round(price + (length * slope)), 0, highest);
    }

    /// <summary>
    /// The best plan that holds the forced vertices, among them and the first others to claim each value.
    /// </summary>
    private void OfferAmong(long[] weights, bool[] isForced, int[] order)
    {
        bool[] isClaimed = new bool[_prices.Length];
        long[] allowed = new long[weights.Length];
        foreach (int v in Indexes.Where(isForced)
            .Concat((order.Length > 0 ? order : Indexes.All(weights.Length)).Where(v => !isForced[v])))
        {
            int[] sets = [.. part.SetsOf(v)];
            if (!Array.Exists(sets, set => isClaimed[set]))
            {
                allowed[v] = weights[v];
                Array.ForEach(sets, set => isClaimed[set] = true);
            }
            else if (isForced[v])
            {
                return;
            }
        }

        if (IntervalCapacity.Solve(model, allowed, isForced, part.Capacity, context) is { } answer)
        {
            part.Offer(IntervalCapacity.ToGroups(model, answer.IsChosen));
        }
    }
}
