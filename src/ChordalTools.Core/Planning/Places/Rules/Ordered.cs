using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>-OrderBy and -Within. It is stored as it stands.</summary>
/// <param name="Column">The column of the ranks.</param>
/// <param name="Ranks">Each item's rank.</param>
/// <param name="GroupOf">Items are compared within these groups, from 0. An item in none has -1.</param>
internal sealed record Ranking(string Column, int[] Ranks, int[] GroupOf);

/// <summary>An item of lower rank has an earlier place than every placed item of higher rank in its group.</summary>
internal sealed class Ordered(PlaceProblem problem, Ranking ranking) : PlaceRule(problem, $"-OrderBy {ranking.Column}")
{
    private readonly IntLists _seatsOf = IntLists.GroupIndexes(
        Indexes.Pick(ranking.GroupOf, problem.ItemOfSeat), ranking.GroupOf.DefaultIfEmpty().Max() + 1);

    public override string Caption => $"Rows have their places in the order of {ranking.Column}";

    public override Objection Objections(Placement plan)
    {
        (int[] before, int[] after) = Neighbors(plan);
        string Name(int seat) => $"{Problem.NameOf(Problem.ItemOfSeat[seat])}, in {Problem.PlaceNames[PlaceOf(seat)]}";
        int PlaceOf(int seat) => plan.PlaceOfSeat[seat];
        return (item, place) =>
            before[item] >= 0 && place <= PlaceOf(before[item]) ? $"is not after {Name(before[item])}"
            : after[item] >= 0 && place >= PlaceOf(after[item]) ? $"is not before {Name(after[item])}"
            : null;
    }

    // Between each rank and the next lies a boundary: the last place that the lower ranks may have.
    public override void Encode(PlaceModel model)
    {
        foreach (int group in model.Free.Select(item => ranking.GroupOf[item]).Where(group => group >= 0).Distinct())
        {
            (int below, int reached) = (model.AddInteger(-1, -1, -1), -1);
            foreach (var rank in ItemsOf(group).GroupBy(item => ranking.Ranks[item]).OrderBy(rank => rank.Key))
            {
                int[] kept = [.. rank.SelectMany(item => model.Kept.PlacesOf(item).ToArray())];
                reached = rank.SelectMany(item => model.Current.PlacesOf(item).ToArray()).Append(reached).Max();
                int above = model.AddInteger(kept.Append(-1).Max(), Problem.PlaceCount - 1, reached);
                model.Integers.Rows.Add(new([below, above], [1, -1], Max: 0));
                model.Integers.Rows.Add(new([below], [1], Max: kept.Append(Problem.PlaceCount).Min() - 1));
                foreach (int[] choices in rank.SelectMany(item => Alternatives(model, item)))
                {
                    // With none of the choices, the first sum is -1 and the second the number of places.
                    long[] places = [.. choices.Select(choice => (long)model.PlaceOf[choice])];
                    model.Integers.Rows.Add(new([.. choices, above], [.. places.Select(p => p + 1), -1], Max: 1));
                    model.Integers.Rows.Add(new(
                        [.. choices, below], [.. places.Select(p => p - Problem.PlaceCount), -1],
                        Min: 1 - Problem.PlaceCount));
                }

                below = above;
            }
        }
    }

    public override RuleTracker Track(WorkingPlan plan) => new OrderTracker(plan, ranking, _seatsOf);

    public override bool SinglesOut(int place) => true;

    public override int MinPlaces(PlaceFacts facts) => Indexes.All(_seatsOf.Count).Select(group => ItemsOf(group)
        .Where(item => facts.MustPlace[item]).DistinctBy(item => ranking.Ranks[item]).Count()).DefaultIfEmpty().Max();

    private IEnumerable<int> ItemsOf(int group) => Indexes.Pick(Problem.ItemOfSeat, _seatsOf[group]).Distinct();

    // Sets of an item's choices of which at most one is taken.
    private IEnumerable<int[]> Alternatives(PlaceModel model, int item) =>
        model.ChoicesOf(item).Chunk(Problem.CountOf(item) == 1 ? Math.Max(1, Problem.PlaceCount) : 1);

    // For each item, the latest seat of lower rank and the earliest of higher rank; or -1.
    private (int[] Before, int[] After) Neighbors(Placement plan)
    {
        return (Sweep(1), Sweep(-1));

        int[] Sweep(int direction)
        {
            int[] found = Indexes.Filled(Problem.ItemCount, -1);
            for (int group = 0; group < _seatsOf.Count; group++)
            {
                int furthest = -1;
                foreach (var seats in _seatsOf[group].ToArray().GroupBy(seat => ranking.Ranks[Problem.ItemOfSeat[seat]])
                    .OrderBy(seats => direction * seats.Key))
                {
                    Array.ForEach([.. seats], seat => found[Problem.ItemOfSeat[seat]] = furthest);
                    furthest = seats.Append(furthest).Where(seat => seat >= 0 && plan.PlaceOfSeat[seat] >= 0)
                        .OrderByDescending(seat => direction * plan.PlaceOfSeat[seat]).FirstOrDefault(-1);
                }
            }

            return found;
        }
    }

    // Its penalty is the number of pairs of seats in the wrong order.
    private sealed class OrderTracker(WorkingPlan plan, Ranking ranking, IntLists seatsOf) : RuleTracker
    {
        private readonly long[] _changes = new long[plan.Problem.PlaceCount + 1];

        public override void Count(int item, int place, int sign)
        {
            foreach (int seat in SeatsBeside(item))
            {
                Penalty += IsInTheWay(seat, item, place) ? sign : 0;
            }
        }

        // A seat of lower rank is in the way up to its own place, and one of higher rank from its place on.
        public override void Price(int item, ReadOnlySpan<int> places, long[] prices)
        {
            Array.Clear(_changes);
            foreach (int seat in SeatsBeside(item))
            {
                if (plan.PlaceOf[seat] is >= 0 and var place && Compare(seat, item) is not 0 and var order)
                {
                    _changes[order < 0 ? 0 : place] += plan.PriceOf[seat];
                    _changes[order < 0 ? place + 1 : prices.Length] -= plan.PriceOf[seat];
                }
            }

            for (long place = 0, price = 0; place < prices.Length; place++)
            {
                prices[place] += price += _changes[place];
            }

            plan.Work += 2 * prices.Length;
        }

        public override void MakeRoom(int item, int place)
        {
            foreach (int seat in SeatsBeside(item))
            {
                if (IsInTheWay(seat, item, place))
                {
                    plan.Eject(seat);
                }
            }
        }

        private int Compare(int seat, int item) =>
            ranking.Ranks[plan.Problem.ItemOfSeat[seat]].CompareTo(ranking.Ranks[item]);

        private bool IsInTheWay(int seat, int item, int place) => plan.PlaceOf[seat] is >= 0 and var own
            && Compare(seat, item) switch { < 0 => own >= place, > 0 => own <= place, _ => false };

        private ReadOnlySpan<int> SeatsBeside(int item)
        {
            ReadOnlySpan<int> seats = ranking.GroupOf[item] is >= 0 and var group ? seatsOf[group] : [];
            plan.Work += 4 * seats.Length;
            return seats;
        }
    }
}
