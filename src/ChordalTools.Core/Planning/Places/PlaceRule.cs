namespace ChordalTools.Planning;

/// <summary>
/// Why a place cannot have an item, given where the others are: the rest of a sentence that begins with the place's
/// name, such as "has 6 Seats". Null where it can.
/// </summary>
internal delegate string? Objection(int item, int place);

/// <summary>
/// A rule on where items may be. One that looks only at the item and the place needs <see cref="Objections"/> and
/// <see cref="Narrow"/>. One that ties items together needs an encoding and a tracker instead of the second.
/// </summary>
internal abstract class PlaceRule(PlaceProblem problem, string name) : PlanRule<Placement, PlaceModel>(name)
{
    /// <summary>The rule as a sentence without its full stop, for reports.</summary>
    public abstract string Caption { get; }

    protected PlaceProblem Problem => problem;

    /// <summary>Both the checker and the reasons for an item without a place read this.</summary>
    public abstract Objection Objections(Placement plan);

    public override IEnumerable<Violation> Violations(Placement plan)
    {
        Objection objection = Objections(plan);
        return from seat in Enumerable.Range(0, problem.SeatCount)
               let item = problem.ItemOfSeat[seat]
               let place = plan.PlaceOfSeat[seat]
               let text = place < 0 ? null : objection(item, place)
               where text is not null
               select new Violation(item, $"'{problem.NameOf(item)}' is in {problem.PlaceNames[place]}, which {text}");
    }

    /// <summary>
    /// Those of the ascending places that the item may have in any plan. The same array if it may have all.
    /// </summary>
    public virtual int[] Narrow(int item, int[] places) => places;

    public override void Encode(PlaceModel model)
    {
    }

    /// <summary>Follows the local search, and says who must make way.</summary>
    public virtual RuleTracker? Track(WorkingPlan plan) => null;

    /// <summary>False for places that this rule treats alike, apart from <see cref="Narrow"/>.</summary>
    public virtual bool SinglesOut(int place) => false;

    /// <summary>A bound on the weight that this rule alone leaves out, among the items that may be placed.</summary>
    public virtual long MinLeftOut(PlaceFacts facts, long[] weights) => 0;

    /// <summary>A bound on the places that this rule alone needs for the items that must be placed.</summary>
    public virtual int MinPlaces(PlaceFacts facts) => 0;

    /// <summary>A bound on how many of these items this rule alone lets the place hold.</summary>
    public virtual int MaxItems(int place, int[] items) => items.Length;

    /// <summary>Adds what holds for every plan that obeys the rule.</summary>
    public virtual void Imply(PlaceFacts facts)
    {
    }

    protected static int[] Filter(int[] places, Predicate<int> isAllowed) =>
        Array.FindAll(places, isAllowed) is var kept && kept.Length < places.Length ? kept : places;
}
