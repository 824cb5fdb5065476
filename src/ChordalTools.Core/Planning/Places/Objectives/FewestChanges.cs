using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>The fewest items that lose a place which they had in an earlier plan.</summary>
/// <param name="problem">The problem.</param>
/// <param name="earlier">Each item's earlier places, which may be none. One that no longer exists is -1.</param>
internal sealed class FewestChanges(PlaceProblem problem, int[][] earlier) : PlaceObjective(problem, "Changes")
{
    private readonly int[] _known = Array.FindAll(Indexes.All(earlier.Length), item => earlier[item].Length > 0);
    private readonly HashSet<int> _named = [.. earlier.SelectMany(places => places)];

    // Where few items must move, small sets that cannot all stay prove it; where many must, counting does.
    public override CpSatPreset[] Presets => [CpSatPreset.AssignmentCores, CpSatPreset.AssignmentLinear];

    public bool HasChanged(Placement plan, int item) =>
        !Array.TrueForAll(earlier[item], p => plan.PlacesOf(item).Contains(p));

    public override long ValueOf(Placement plan) => _known.Count(item => HasChanged(plan, item));

    public override LinearSum Encode(PlaceModel model)
    {
        var sum = new LinearSum(ValueOf(model.Kept));
        foreach (int item in _known.Where(model.IsFree))
        {
            int[] choices = Array.ConvertAll(earlier[item], place => model.Choice(item, place));
            if (Array.TrueForAll(choices, choice => choice >= 0))
            {
                int stays = choices.Length == 1 ? choices[0] : model.AddBoolean(!HasChanged(model.Current, item));
                model.Integers.Clauses.AddRange(choices.Except([stays]).Select(choice => new[] { ~stays, choice }));
                sum.Add(stays, -1);
            }
        }

        return sum;
    }

    public override long LowerBound(PlaceFacts facts) => _known.Length - Staying(facts).Bound;

    public override Tracker Track(WorkingPlan plan, PlaceFacts facts, Target target, Placement best) =>
        new ChangeTracker(plan, earlier, target switch
        {
            Target.Greedy => 0,
            Target.Hold => ValueOf(best),
            _ => LowerBound(facts),
        });

    public override IEnumerable<Subsolver<Incumbent<Placement>>> Subsolvers(PlaceFacts facts) =>
        [Repairs(facts), .. base.Subsolvers(facts)];

    public override bool SinglesOut(int place) => _named.Contains(place);

    /// <summary>Gives the items, in order, those of their earlier places that are open and free.</summary>
    public void Restore(WorkingPlan plan, IEnumerable<int> items, WorkContext context)
    {
        foreach (int item in items.TakeWhile(item => item % 64 > 0 || !context.ShouldStop()))
        {
            foreach (int place in earlier[item])
            {
                if (place >= 0 && !plan.IsClosed[place] && !plan.IsPlaced(item) && plan.SeatIn(item, place) < 0
                    && plan.Space.Allows(item, place) && plan.Price(item, place) == 0)
                {
                    plan.Move(plan.SeatIn(item, -1), place);
                }
            }
        }
    }

    private StayingItems Staying(PlaceFacts facts) => facts.Once(this, () => new StayingItems(facts, earlier));

    // Fresh starts from the earlier plan, since the objectives of higher rank may have led far from it. Where only some
    // places are in use, they are in turn those in which most can stay, and those of the best plan.
    private Subsolver<Incumbent<Placement>> Repairs(PlaceFacts facts)
    {
        (long patience, long credit, int attempt) = (LocalSearch.WorkToStart(facts), 0, 0);
        return new("repairs", Run) { MinWork = patience };

        Turn Run(Incumbent<Placement> best, long work, WorkContext context)
        {
            for (credit += work; credit > 0 && !best.IsProved && !context.ShouldStop(); patience += patience / 2)
            {
                var plan = new WorkingPlan(facts.Space, Placement.Empty(Problem));
                for (int place = 0; facts.PlacesInUse is not null && place < Problem.PlaceCount; place++)
                {
                    plan.IsClosed[place] =
                        attempt % 2 == 0 ? !Staying(facts).IsWorthUsing[place] : best.Answer.Members[place].IsEmpty;
                }

                if (Repair(plan, facts, best.Answer, patience, (ulong)attempt++, context))
                {
                    facts.Space.Offer(facts.Stage, best, plan.Committed());
                }

                credit -= plan.Work;
            }

            return Turn.Paused;
        }
    }

    // True where the plan now obeys the rules, and holds the items that the best one holds.
    private bool Repair(
        WorkingPlan plan, PlaceFacts facts, Placement best, long patience, ulong seed, WorkContext context)
    {
        const int PriceOfChange = 2, PatienceOfReinsertion = 8;
        plan.Watch(facts.Space.PlaceObjectives.Take(facts.Stage.Rank)
            .Select(objective => objective.Track(plan, facts, Target.Hold, best)));
        Restore(plan, Staying(facts).Order, context);
        for (int seat = 0; seat < Problem.SeatCount; seat++)
        {
            plan.PriceOf[seat] += plan.PlaceOf[seat] < 0 ? 0 : PriceOfChange;
        }

        var reinsertion = new Reinsertion(plan, seed);
        reinsertion.Await([.. Indexes.All(Problem.ItemCount).Select(best.IsPlaced)]);
        if (!reinsertion.Run(PatienceOfReinsertion * patience, context))
        {
            return false;
        }

        Array.Fill(plan.PriceOf, 1);
        new LocalSearch(facts, seed).Run(plan, Target.Bound, best, long.MaxValue, patience, context);
        return Array.TrueForAll(plan.Rules, rule => rule.Penalty == 0);
    }

    private sealed class ChangeTracker : Tracker
    {
        private readonly WorkingPlan _plan;
        private readonly int[][] _earlier;
        private readonly int[] _missing;
        private readonly IndexSet _changed;
        private readonly long _target;

        public ChangeTracker(WorkingPlan plan, int[][] earlier, long target)
        {
            (_plan, _earlier, _target, _changed) = (plan, earlier, target, new(earlier.Length));
            _missing = Array.ConvertAll(earlier, places => places.Length);
            Array.ForEach(Indexes.All(earlier.Length), item => _changed.Set(item, _missing[item] > 0));
            Penalty = Math.Max(0, _changed.Count - target);
        }

        public override void Count(int item, int place, int sign)
        {
            if (_earlier[item].AsSpan().Contains(place))
            {
                _changed.Set(item, (_missing[item] -= sign) > 0);
                Penalty = Math.Max(0, _changed.Count - _target);
            }
        }

        public override (int Seat, int Place) Suggest(ref SplitMix random)
        {
            if (_changed.Pick(ref random) is not (>= 0 and var item))
            {
                return (-1, -1);
            }

            int place = _earlier[item][random.Next(_earlier[item].Length)];
            int seat = _plan.Problem.FirstSeat(item) + random.Next(_plan.Problem.CountOf(item));
            return (seat, place >= 0 && _plan.Space.Allows(item, place) ? place : -1);
        }
    }
}
