using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>The least weight without a place. No weight is negative.</summary>
internal sealed class LeastLeftOut(PlaceProblem problem, string name, Weights weights) : PlaceObjective(problem, name)
{
    private readonly long[] _weights = weights.Units;

    public override CpSatPreset[] Presets => [CpSatPreset.Assignment, CpSatPreset.AssignmentLinear];

    public override long ValueOf(Placement plan) => WeightOf(item => !plan.IsPlaced(item));

    public override decimal ToDecimal(long value) => weights.ToDecimal(value);

    public override LinearSum Encode(PlaceModel model) => model.Free.Aggregate(
        new LinearSum(ValueOf(model.Kept)), (sum, item) => sum.Add(model.IsPlaced(item), -_weights[item]));

    public override long LowerBound(PlaceFacts facts) =>
        Unplaceable(facts) + facts.Space.PlaceRules.Max(rule => rule.MinLeftOut(facts, _weights));

    public override Tracker Track(WorkingPlan plan, PlaceFacts facts, Target target, Placement best) =>
        new WeightTracker(plan, facts, _weights, target == Target.Hold ? ValueOf(best) : Unplaceable(facts));

    public override IEnumerable<Subsolver<Incumbent<Placement>>> Subsolvers(PlaceFacts facts)
    {
        // Reinsertion is the best way to place everything, and a poor one to choose what must stay out.
        long unplaceable = Unplaceable(facts);
        Subsolver<Incumbent<Placement>> reinsertion = Reinsertion.Placing(
            facts, facts.MayPlace, plan => Track(plan, facts, Target.Bound, facts.Stage.Start));
        return
        [
            reinsertion with { Share = best => -best.Bound > unplaceable ? 0 : 1 },
            .. new HallBound(facts, _weights).Subsolvers(unplaceable),
            .. IntervalPacking.MostWeight(facts, _weights),
            .. base.Subsolvers(facts),
        ];
    }

    public override void Imply(PlaceFacts facts, long value)
    {
        long spare = value - Unplaceable(facts);
        facts.LeftOut = weights == Problem.Graph.Weights ? spare : facts.LeftOut;
        for (int item = 0; item < _weights.Length; item++)
        {
            facts.MustPlace[item] |= facts.MayPlace[item] && _weights[item] > spare;
        }
    }

    private long Unplaceable(PlaceFacts facts) => WeightOf(item => !facts.MayPlace[item]);

    private long WeightOf(Func<int, bool> isCounted) =>
        Enumerable.Range(0, _weights.Length).Where(isCounted).Sum(item => _weights[item]);

    private sealed class WeightTracker : Tracker
    {
        private readonly WorkingPlan _plan;
        private readonly long[] _weights;
        private readonly int[] _missing;
        private readonly IndexSet _waiting;
        private long _excess;

        public WeightTracker(WorkingPlan plan, PlaceFacts facts, long[] weights, long target)
        {
            (_plan, _weights, _waiting) = (plan, weights, new(weights.Length));
            _missing = Array.ConvertAll(Indexes.All(weights.Length), plan.Problem.CountOf);
            Array.ForEach(Indexes.Where(facts.MayPlace), item => _waiting.Set(item, weights[item] > 0));
            Penalty = Math.Max(0, _excess = weights.Sum() - target);
        }

        public override void Count(int item, int place, int sign)
        {
            bool wasPlaced = _missing[item] == 0;
            _missing[item] -= sign;
            if (wasPlaced || _missing[item] == 0)
            {
                Penalty = Math.Max(0, _excess -= sign * _weights[item]);
                _waiting.Set(item, sign < 0 && _weights[item] > 0);
            }
        }

        public override (int Seat, int Place) Suggest(ref SplitMix random) =>
            (_waiting.Pick(ref random) is >= 0 and var item ? _plan.SeatIn(item, -1) : -1, -1);
    }
}
