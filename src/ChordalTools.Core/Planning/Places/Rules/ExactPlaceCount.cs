using ChordalTools.Execution;

namespace ChordalTools.Planning;

/// <summary>
/// Exactly this many places are in use. Unlike other rules, it can be broken by leaving an item out, so the search must
/// be given a complete plan that obeys it.
/// </summary>
internal sealed class ExactPlaceCount(PlaceProblem problem, int count) : PlaceRule(problem, "-GroupCount")
{
    public override string Caption => $"Exactly {Wording.Count(count, "place is", "places are")} in use";

    public override Objection Objections(Placement plan) => (_, _) => null;

    public override IEnumerable<Violation> Violations(Placement plan) => plan.PlacesInUse == count
        ? []
        : [new(0, $"{Wording.Count(plan.PlacesInUse, "place is", "places are")} in use, and not {count}")];

    public override void Encode(PlaceModel model) =>
        model.Integers.Rows.Add(FewestPlaces.Sum(model).AtMost(count) with { Min = count });

    public override RuleTracker Track(WorkingPlan plan) => new CountTracker(Problem.PlaceCount, count);

    public override void Imply(PlaceFacts facts) => facts.PlacesInUse = count;

    private sealed class CountTracker(int places, int wanted) : RuleTracker
    {
        private readonly int[] _sizes = new int[places];
        private int _used;

        public override void Count(int item, int place, int sign)
        {
            _used += _sizes[place] == 0 || _sizes[place] + sign == 0 ? sign : 0;
            _sizes[place] += sign;
            Penalty = Math.Abs(_used - wanted);
        }
    }
}
