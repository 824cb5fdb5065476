using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>The least total cost of the items in their places. An item without a place costs nothing.</summary>
/// <param name="problem">The problem.</param>
/// <param name="costs">The cost of item i in place p is at i × places + p.</param>
internal sealed class LeastCost(PlaceProblem problem, Weights costs) : PlaceObjective(problem, "Cost")
{
    public override CpSatPreset[] Presets => [CpSatPreset.AssignmentLinear];

    public override long ValueOf(Placement plan) => plan.PlaceOfSeat
        .Select((place, seat) => place < 0 ? 0 : CostOf(Problem.ItemOfSeat[seat], place)).Sum();

    public override decimal ToDecimal(long value) => costs.ToDecimal(value);

    public override LinearSum Encode(PlaceModel model) => Indexes.All(model.ItemOf.Length).Aggregate(
        new LinearSum(ValueOf(model.Kept)),
        (sum, choice) => sum.Add(choice, CostOf(model.ItemOf[choice], model.PlaceOf[choice])));

    public override long LowerBound(PlaceFacts facts) => Indexes.Where(facts.MayPlace).Sum(item =>
    {
        long least =
            facts.Space.Options[item].Select(place => CostOf(item, place)).Order().Take(Problem.CountOf(item)).Sum();
        return facts.MustPlace[item] ? least : Math.Min(0, least);
    });

    public override Tracker Track(WorkingPlan plan, PlaceFacts facts, Target target, Placement best) =>
        new CostTracker(plan, this, target switch
        {
            Target.Greedy => -Limits.MaxTotalWeight,
            Target.Hold => ValueOf(best),
            _ => facts.Once(this, () => new[] { LowerBound(facts) })[0],
        });

    public override bool SinglesOut(int place) => true;

    private long CostOf(int item, int place) => costs.Units[(item * Problem.PlaceCount) + place];

    private sealed class CostTracker(WorkingPlan plan, LeastCost objective, long target) : Tracker
    {
        private long _total;

        public override void Count(int item, int place, int sign) =>
            Penalty = Math.Max(0, (_total += sign * objective.CostOf(item, place)) - target);

        // The first of some random moves that would save anything.
        public override (int Seat, int Place) Suggest(ref SplitMix random)
        {
            const int Tries = 50;
            for (int tries = 0; tries < Tries; tries++)
            {
                int seat = random.Next(plan.PlaceOf.Length), item = plan.Problem.ItemOfSeat[seat];
                (int own, int[] options) = (plan.PlaceOf[seat], plan.Space.Options[item]);
                int place = own < 0 ? -1 : options[random.Next(options.Length)];
                if (own >= 0 && objective.CostOf(item, place) < objective.CostOf(item, own))
                {
                    return (seat, place);
                }

                plan.Work += 10;
            }

            return (-1, -1);
        }
    }
}
