using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>The fewest places that are not empty.</summary>
/// <param name="problem">The problem.</param>
/// <param name="knownBound">A bound that the caller has proved.</param>
internal sealed class FewestPlaces(PlaceProblem problem, int knownBound = 0) : PlaceObjective(problem, "Places")
{
    public static LinearSum Sum(PlaceModel model) => Indexes.All(model.Facts.Space.Problem.PlaceCount)
        .Aggregate(new LinearSum(), (sum, place) => sum.Add(model.IsUsed(place)));

    public override long ValueOf(Placement plan) => plan.PlacesInUse;

    public override LinearSum Encode(PlaceModel model) => Sum(model);

    public override long LowerBound(PlaceFacts facts)
    {
        int[][] options = facts.Space.Options;
        int forced = Indexes.Where(facts.MustPlace).Where(item => options[item].Length == Problem.CountOf(item))
            .SelectMany(item => options[item]).Distinct().Count();
        return facts.Space.PlaceRules.Select(rule => rule.MinPlaces(facts)).Append(forced).Append(knownBound).Max();
    }

    public override Tracker Track(WorkingPlan plan, PlaceFacts facts, Target target, Placement best) =>
        new UseTracker(plan, target == Target.Hold ? best.PlacesInUse : 0);

    public override IEnumerable<Subsolver<Incumbent<Placement>>> Subsolvers(PlaceFacts facts) =>
        [new PlaceClosing(facts).Subsolver, .. IntervalPacking.FewestPlaces(facts)];

    public override void Imply(PlaceFacts facts, long value) => facts.PlacesInUse = (int)value;

    private sealed class UseTracker(WorkingPlan plan, int target) : Tracker
    {
        private readonly int[] _sizes = new int[plan.Problem.PlaceCount];
        private int _used;

        public override void Count(int item, int place, int sign)
        {
            _used += _sizes[place] == 0 || _sizes[place] + sign == 0 ? sign : 0;
            _sizes[place] += sign;
            Penalty = Math.Max(0, _used - target);
        }

        // A seat from the idlest of a few places.
        public override (int Seat, int Place) Suggest(ref SplitMix random)
        {
            const int Sample = 8;
            int best = -1;
            for (int i = 0; i < Sample; i++)
            {
                int place = random.Next(_sizes.Length);
                best = _sizes[place] > 0 && (best < 0 || _sizes[place] < _sizes[best]) ? place : best;
            }

            return (best < 0 ? -1 : plan[best][random.Next(_sizes[best])], -1);
        }
    }
}
