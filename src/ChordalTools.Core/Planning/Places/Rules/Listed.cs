namespace ChordalTools.Planning;

/// <summary>-Allowed, -Excluded and -Fixed: a list of places for some items. It is stored as it stands.</summary>
/// <param name="Kind">What a list means.</param>
/// <param name="Places">Each item's ascending places; null for an item of which nothing is said.</param>
internal sealed record PlaceLists(ListKind Kind, int[]?[] Places);

internal enum ListKind
{
    /// <summary>The item may have no others.</summary>
    Allowed,

    /// <summary>The item may have none of them.</summary>
    Excluded,

    /// <summary>If the item is placed, it has all of them.</summary>
    Fixed,
}

/// <summary>An item keeps to its list.</summary>
internal sealed class Listed(PlaceProblem problem, PlaceLists lists) : PlaceRule(problem, $"-{lists.Kind}")
{
    public override string Caption => lists.Kind switch
    {
        ListKind.Allowed => "Each row has only places that it is allowed",
        ListKind.Excluded => "No row has a place from which it is excluded",
        _ => "Fixed rows have their given places",
    };

    public override Objection Objections(Placement plan) => (item, place) => lists.Places[item] is not { } listed
        ? null
        : (lists.Kind, listed.Contains(place)) switch
        {
            (ListKind.Allowed, false) => "is not allowed",
            (ListKind.Excluded, true) => "is excluded",
            (ListKind.Fixed, false) when !listed.All(pin => plan.PlacesOf(item).Contains(pin)) =>
                "is not where the row is fixed",
            _ => null,
        };

    public override int[] Narrow(int item, int[] places) => lists.Places[item] switch
    {
        null => places,
        var listed when lists.Kind == ListKind.Excluded => Filter(places, place => !Has(listed, place)),
        var listed when lists.Kind == ListKind.Fixed && listed.Length < Problem.CountOf(item) => places,
        var listed when places.Length == Problem.PlaceCount => listed.Length == places.Length ? places : listed,
        var listed => Filter(places, place => Has(listed, place)),
    };

    // What remains is an item that is fixed to fewer places than it needs.
    public override void Encode(PlaceModel model)
    {
        foreach (int item in model.Free.Where(IsPartlyFixed))
        {
            model.Integers.Clauses.AddRange(lists.Places[item]!.Select(int[] (pin) =>
                model.Choice(item, pin) is >= 0 and var choice
                    ? [choice, ~model.IsPlaced(item)]
                    : [~model.IsPlaced(item)]));
        }
    }

    public override RuleTracker? Track(WorkingPlan plan) =>
        Enumerable.Range(0, Problem.ItemCount).Any(IsPartlyFixed) ? new PinTracker(plan, this) : null;

    public override bool SinglesOut(int place) =>
        lists.Kind == ListKind.Fixed && Problem.SeatCount > Problem.ItemCount;

    private static bool Has(int[] places, int place) => Array.BinarySearch(places, place) >= 0;

    private bool IsPartlyFixed(int item) =>
        lists.Kind == ListKind.Fixed && lists.Places[item]?.Length < Problem.CountOf(item);

    private int[] PinsOf(int item) => IsPartlyFixed(item) ? lists.Places[item]! : [];

    // Such an item may hold only so many places other than its pins.
    private sealed class PinTracker(WorkingPlan plan, Listed rule) : RuleTracker
    {
        private readonly int[] _others = new int[plan.Problem.ItemCount];

        public override void Count(int item, int place, int sign)
        {
            if (!Has(rule.PinsOf(item), place))
            {
                Penalty -= Math.Max(0, -Room(item));
                _others[item] += sign;
                Penalty += Math.Max(0, -Room(item));
            }
        }

        public override void Price(int item, ReadOnlySpan<int> places, long[] prices)
        {
            foreach (int place in Room(item) > 0 ? [] : places)
            {
                prices[place] += Has(rule.PinsOf(item), place) ? 0 : plan.PriceOf[OtherSeat(item)];
            }
        }

        public override void MakeRoom(int item, int place)
        {
            if (Room(item) <= 0 && !Has(rule.PinsOf(item), place))
            {
                plan.Eject(OtherSeat(item));
            }
        }

        private int Room(int item) => plan.Problem.CountOf(item) - rule.PinsOf(item).Length - _others[item];

        private int OtherSeat(int item) => Enumerable.Range(plan.Problem.FirstSeat(item), plan.Problem.CountOf(item))
            .First(seat => plan.PlaceOf[seat] >= 0 && !Has(rule.PinsOf(item), plan.PlaceOf[seat]));
    }
}
