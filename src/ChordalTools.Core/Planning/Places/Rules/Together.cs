using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// The placed items with one value share their place. Where they need several, they use no more between them than the
/// neediest does.
/// </summary>
internal sealed class Together : PlaceRule
{
    private readonly ItemGroups _groups;
    private readonly IntLists _seatsOf;
    private readonly int[] _maxPlaces;

    public Together(PlaceProblem problem, ItemGroups groups)
        : base(problem, $"-Together {groups.Column}")
    {
        (_groups, _seatsOf) = (groups, groups.ListSeats(problem));
        _maxPlaces = Array.ConvertAll(Indexes.All(_seatsOf.Count), group =>
            Indexes.Pick(problem.ItemOfSeat, _seatsOf[group]).Select(problem.CountOf).DefaultIfEmpty().Max());
    }

    public override string Caption => $"Rows of one {_groups.Column} share their place";

    public override Objection Objections(Placement plan)
    {
        int[][] used = Array.ConvertAll(Indexes.All(_seatsOf.Count), group => PlacesOf(plan, group));
        return (item, place) =>
        {
            int group = _groups.GroupOf[item];
            string[] others = Indexes.Pick(Problem.PlaceNames, group < 0 ? [] : [.. used[group].Except([place])]);
            return group >= 0 && others.Length >= _maxPlaces[group]
                ? $"is not with the rest of {_groups.Describe(group)}, in {Wording.List(others, 2)}"
                : null;
        };
    }

    public override void Encode(PlaceModel model)
    {
        foreach (var items in model.Free.GroupBy(item => _groups.GroupOf[item]).Where(items => items.Key >= 0))
        {
            (int[] kept, int[] current) = (PlacesOf(model.Kept, items.Key), PlacesOf(model.Current, items.Key));
            var opened = new LinearSum(kept.Length);
            foreach (var choices in items.SelectMany(model.ChoicesOf).GroupBy(choice => model.PlaceOf[choice])
                .Where(choices => !kept.Contains(choices.Key)))
            {
                int isOpen = model.AddBoolean(current.Contains(choices.Key));
                model.Integers.Clauses.AddRange(choices.Select(choice => new[] { ~choice, isOpen }));
                opened.Add(isOpen);
            }

            model.Integers.Rows.Add(opened.AtMost(_maxPlaces[items.Key]));
        }
    }

    public override RuleTracker Track(WorkingPlan plan) => new GroupTracker(plan, this);

    // Of the items that are bound to one place, those that clash cannot all be in it.
    public override long MinLeftOut(PlaceFacts facts, long[] weights)
    {
        var sets = new OnePlaceSets(Problem.Graph.Topology, facts.Context.Token);
        return Indexes.All(_seatsOf.Count).Where(group => _maxPlaces[group] == 1).Sum(group =>
        {
            int[] items = Array.FindAll(Indexes.Pick(Problem.ItemOfSeat, _seatsOf[group]), v => facts.MayPlace[v]);
            return items.Except(sets.Heaviest(items, weights)).Sum(item => weights[item]);
        });
    }

    private int[] PlacesOf(Placement plan, int group) =>
        [.. Indexes.Pick(plan.PlaceOfSeat, _seatsOf[group]).Where(place => place >= 0).Distinct()];

    private sealed class GroupTracker(WorkingPlan plan, Together rule) : RuleTracker
    {
        private readonly Dictionary<int, long> _priceIn = [];

        public override void Price(int item, ReadOnlySpan<int> places, long[] prices)
        {
            int given = PlaceToGiveUp(item);
            foreach (int place in given < 0 ? [] : places)
            {
                prices[place] += _priceIn.ContainsKey(place) ? 0 : _priceIn[given];
            }
        }

        public override void MakeRoom(int item, int place)
        {
            int given = PlaceToGiveUp(item);
            foreach (int seat in given < 0 || _priceIn.ContainsKey(place) ? [] : SeatsBeside(item))
            {
                if (plan.PlaceOf[seat] == given)
                {
                    plan.Eject(seat);
                }
            }
        }

        public override void Link(int seat, int other, List<int> seats)
        {
            foreach (int mate in SeatsBeside(plan.Problem.ItemOfSeat[seat]))
            {
                if (plan.PlaceOf[mate] == other || plan.PlaceOf[mate] == plan.PlaceOf[seat])
                {
                    seats.Add(mate);
                }
            }
        }

        private ReadOnlySpan<int> SeatsBeside(int item)
        {
            ReadOnlySpan<int> seats = rule._groups.GroupOf[item] is >= 0 and var group ? rule._seatsOf[group] : [];
            plan.Work += 8 * seats.Length;
            return seats;
        }

        // The cheapest of the group's places, or -1 where it may take another.
        private int PlaceToGiveUp(int item)
        {
            _priceIn.Clear();
            foreach (int seat in SeatsBeside(item))
            {
                if (plan.PlaceOf[seat] is >= 0 and var place)
                {
                    _priceIn[place] = _priceIn.GetValueOrDefault(place) + plan.PriceOf[seat];
                }
            }

            return _priceIn.Count > 0 && _priceIn.Count >= rule._maxPlaces[rule._groups.GroupOf[item]]
                ? _priceIn.MinBy(entry => entry.Value).Key
                : -1;
        }
    }
}
