using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>-MaxGroupSize, -MaxLoad or -MaxPer. It is stored as it stands.</summary>
/// <param name="Name">Such as "-MaxLoad RowCount".</param>
/// <param name="Limits">The limit of each place, in the units of the sizes; null for a place without one.</param>
internal sealed record PlaceLimit(string Name, long?[] Limits)
{
    /// <summary>What each item adds, at least 0; null where rows are counted.</summary>
    public long[]? Sizes { get; init; }

    /// <summary>The sizes and limits count units, of which this many make 1.</summary>
    public decimal Scale { get; init; } = 1;

    /// <summary>What the sizes measure, such as "Seats".</summary>
    public string? Unit { get; init; }

    /// <summary>With these, the limit holds for the items of each value separately.</summary>
    public ItemGroups? Per { get; init; }

    public decimal ToDecimal(long amount) => decimal.Round(amount / Scale, 6);
}

/// <summary>The sizes of a place's items sum to no more than its limit.</summary>
internal sealed class Capacity(PlaceProblem problem, PlaceLimit limit) : PlaceRule(problem, limit.Name)
{
    private readonly long[] _sizes = limit.Sizes ?? Weights.Ones(problem.ItemCount).Units;
    private readonly long[] _limits = Array.ConvertAll(limit.Limits, most => most ?? long.MaxValue / 2);
    private readonly long _leastLimit = limit.Limits.Min() ?? long.MaxValue;
    private readonly int[] _groupOf = limit.Per?.GroupOf ?? new int[problem.ItemCount];

    public override string Caption => "No place has more than "
        + (limit.Limits.Distinct().ToArray() is [{ } most] ? Amount(most) : $"its limit of {limit.Unit ?? "rows"}")
        + (limit.Per is { } per ? $" of one {per.Column}" : "");

    public override Objection Objections(Placement plan)
    {
        Dictionary<(int, int), long> loads = LoadsOf(plan);
        return (item, place) =>
        {
            long size = _sizes[item], own = plan.PlacesOf(item).Contains(place) ? size : 0;
            long others = loads.GetValueOrDefault((_groupOf[item], place)) - own;
            if (_groupOf[item] < 0 || others + size <= _limits[place])
            {
                return null;
            }

            string most = Amount(_limits[place]) + (limit.Per is { } per ? $" of {per.Describe(_groupOf[item])}" : "");
            return size > _limits[place] ? $"takes only {most}"
                : others >= _limits[place] ? $"is full, at {most}"
                : $"has only {Show(_limits[place] - others)} of {most} left";
        };
    }

    public override int[] Narrow(int item, int[] places) => _groupOf[item] < 0 || _sizes[item] <= _leastLimit
        ? places
        : Filter(places, place => _sizes[item] <= _limits[place]);

    public override void Encode(PlaceModel model)
    {
        Dictionary<(int, int), long> kept = LoadsOf(model.Kept);
        for (int place = 0; place < Problem.PlaceCount; place++)
        {
            foreach (var cell in model.ChoicesAt[place].ToArray().GroupBy(choice => _groupOf[model.ItemOf[choice]]))
            {
                long room = _limits[place] - kept.GetValueOrDefault((cell.Key, place));
                long[] sizes = [.. cell.Select(choice => _sizes[model.ItemOf[choice]])];
                if (cell.Key >= 0 && sizes.Sum() > room)
                {
                    model.Integers.Rows.Add(model.CountsPlaces
                        ? new([.. cell, model.IsUsed(place)], [.. sizes, -room], Max: 0)
                        : new([.. cell], sizes, Max: room));
                }
            }
        }
    }

    public override RuleTracker Track(WorkingPlan plan) => new LoadTracker(plan, this, limit.Per?.ListSeats(Problem));

    public override bool SinglesOut(int place) => _limits[place] != _limits[^1];

    // The places of each group as one knapsack, from which the items that weigh least for their size stay out.
    public override long MinLeftOut(PlaceFacts facts, long[] weights)
    {
        Int128 room = _limits.Aggregate(Int128.Zero, (sum, most) => sum + most);
        return Groups(facts.MayPlace).Sum(items =>
        {
            Int128 excess = items.Sum(TotalSize) - room;
            long leftOut = 0;
            foreach (int item in items.Take(excess > 0 ? int.MaxValue : 0).Order(Comparer<int>.Create((a, b) =>
                ((Int128)weights[a] * TotalSize(b)).CompareTo((Int128)weights[b] * TotalSize(a)))))
            {
                Int128 part = Int128.Clamp(excess, 0, TotalSize(item));
                leftOut += (long)(((weights[item] * part) + TotalSize(item) - 1) / TotalSize(item));
                excess -= part;
            }

            return leftOut;
        });
    }

    public override int MinPlaces(PlaceFacts facts)
    {
        long left = Groups(facts.MustPlace).Select(items => items.Sum(TotalSize)).DefaultIfEmpty().Max();
        return _limits.OrderDescending().TakeWhile(most =>
        {
            bool isNeeded = left > 0;
            left -= most;
            return isNeeded;
        }).Count();
    }

    public override int MaxItems(int place, int[] items) => items.GroupBy(item => _groupOf[item], item => _sizes[item])
        .Sum(sizes => sizes.Key < 0 ? sizes.Count() : CountFitting(sizes, _limits[place]));

    /// <summary>The most of these sizes, none negative, that sum to no more than the limit.</summary>
    public static int CountFitting(IEnumerable<long> sizes, long limit) =>
        sizes.Order().TakeWhile(size => (limit -= size) >= 0).Count();

    private string Show(long units) => Wording.Number(limit.ToDecimal(units));

    private string Amount(long units) => limit.Unit is null
        ? Wording.Count(units, "row")
        : $"{Show(units)} {limit.Unit}";

    private long TotalSize(int item) => _sizes[item] * Problem.CountOf(item);

    private IEnumerable<IEnumerable<int>> Groups(bool[] isCounted) =>
        Indexes.Where(isCounted).Where(item => _groupOf[item] >= 0 && _sizes[item] > 0).GroupBy(item => _groupOf[item]);

    private Dictionary<(int Group, int Place), long> LoadsOf(Placement plan)
    {
        Dictionary<(int, int), long> loads = [];
        for (int item = 0; item < Problem.ItemCount; item++)
        {
            foreach (int place in plan.PlacesOf(item))
            {
                CollectionsMarshal.GetValueRefOrAddDefault(loads, (_groupOf[item], place), out _) += _sizes[item];
            }
        }

        return loads;
    }

    // Its penalty is the number of loads above their limits.
    private sealed class LoadTracker(WorkingPlan plan, Capacity rule, IntLists? seatsOfGroup) : RuleTracker
    {
        // A seat to eject is the best of this many.
        private const int Sample = 12;

        private readonly long[] _loads = new long[plan.Problem.PlaceCount];
        private readonly Dictionary<long, long> _groupLoads = [];
        private readonly int[] _itemOf = plan.Problem.ItemOfSeat;
        private int _turn;

        public override void Count(int item, int place, int sign)
        {
            if (rule._groupOf[item] >= 0)
            {
                ref long load = ref seatsOfGroup is null
                    ? ref _loads[place]
                    : ref CollectionsMarshal.GetValueRefOrAddDefault(_groupLoads, Key(item, place), out _);
                Penalty -= load > rule._limits[place] ? 1 : 0;
                load += sign * rule._sizes[item];
                Penalty += load > rule._limits[place] ? 1 : 0;
            }
        }

        public override void Price(int item, ReadOnlySpan<int> places, long[] prices)
        {
            const long MaxEjected = 1000;
            _turn = (_turn + 7) & 0xFFFFFF;
            foreach (int place in places)
            {
                if (Excess(item, place) is > 0 and var excess)
                {
                    int seat = Cheapest(item, place, excess);
                    long size = rule._sizes[_itemOf[seat]];
                    prices[place] += plan.PriceOf[seat] * Math.Min(MaxEjected, (excess + size - 1) / size);
                }
            }
        }

        public override void MakeRoom(int item, int place)
        {
            while (Excess(item, place) is > 0 and var excess)
            {
                plan.Eject(Cheapest(item, place, excess));
            }
        }

        private long Key(int item, int place) => ((long)rule._groupOf[item] * _loads.Length) + place;

        private long Excess(int item, int place)
        {
            long load = seatsOfGroup is null ? _loads[place] : _groupLoads.GetValueOrDefault(Key(item, place));
            return rule._groupOf[item] < 0 ? 0 : load + rule._sizes[item] - rule._limits[place];
        }

        // The seat of the item's group in the place that frees most of the excess for its price.
        private int Cheapest(int item, int place, long excess)
        {
            int group = rule._groupOf[item], best = -1, looked = 0;
            ReadOnlySpan<int> seats =
                seatsOfGroup?[group].Length < plan[place].Length ? seatsOfGroup[group] : plan[place];
            double bestRate = double.MaxValue;
            for (int at = _turn % seats.Length, found = 0; looked < seats.Length && found < Sample; looked++)
            {
                int seat = seats[at], other = _itemOf[seat];
                at = at + 1 < seats.Length ? at + 1 : 0;
                if (plan.PlaceOf[seat] == place && rule._groupOf[other] == group && rule._sizes[other] > 0)
                {
                    double rate = (double)plan.PriceOf[seat] / Math.Min(excess, rule._sizes[other]);
                    (best, bestRate) = rate < bestRate ? (seat, rate) : (best, bestRate);
                    found++;
                }
            }

            plan.Work += 20 + (5 * looked);
            return best;
        }
    }
}
