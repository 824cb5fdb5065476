using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>
/// Lowers the penalties of a working plan by ejection chains and Kempe swaps, each begun from a seat that a tracker
/// suggests or from any. No move makes the plan worse, and moves that tie let it drift.
/// </summary>
internal sealed class LocalSearch(PlaceFacts facts, ulong seed)
{
    private SplitMix _random = new(seed);

    /// <summary>The method that improves the best plan. Its target is in turn the bound, and a small step.</summary>
    public static Subsolver<Incumbent<Placement>> Improving(PlaceFacts facts)
    {
        var search = new LocalSearch(facts, 1);
        (WorkingPlan? plan, long value, int turn) = (null, long.MinValue, 0);
        return new("local search", (best, work, context) =>
        {
            plan = plan is null || best.Value > value ? new(facts.Space, best.Answer) : plan;
            Target target = turn++ % 3 == 2 ? Target.Step : Target.Bound;
            for (long end = plan.Work + work; plan.Work < end && !best.IsProved && !context.ShouldStop();)
            {
                search.Run(plan, target, best.Answer, end - plan.Work, long.MaxValue, context);
                if (!facts.Space.Offer(facts.Stage, best, plan.Committed()))
                {
                    break;
                }
            }

            value = best.Value;
            return Turn.Paused;
        })
        { MinWork = WorkToStart(facts) };
    }

    /// <summary>A turn must repay a few passes over all seats.</summary>
    public static long WorkToStart(PlaceFacts facts) => 500L * facts.Space.Problem.SeatCount;

    /// <summary>
    /// Holds the objectives of higher rank and goes for the target, until it is met, the work is done, or nothing has
    /// improved for the work of <paramref name="patience"/>. The plan is left committed.
    /// </summary>
    public void Run(WorkingPlan plan, Target target, Placement best, long work, long patience, WorkContext context)
    {
        int rank = facts.Stage.Rank;
        plan.Commit();
        plan.Watch(facts.Space.PlaceObjectives.Take(rank + 1)
            .Select((objective, i) => objective.Track(plan, facts, i < rank ? Target.Hold : target, best)));
        Penalties penalties = new(plan), atLastGain = new(plan);
        (var chain, var swap) = (new EjectionChain(plan, penalties), new KempeSwap(plan, penalties));

        // The two kinds of move get equal work, since a swap may cost a thousand chains.
        for (long end = plan.Work + work, lastGain = plan.Work, swapWork = 0, chainWork = 0;
            plan.Work < end && plan.Work - lastGain < patience && !penalties.AreZero && !context.ShouldStop();)
        {
            long before = plan.Work;
            (int seat, int place) = PickMove(plan, penalties);
            if (swapWork <= chainWork && PickSwap(plan, seat, place) is ( >= 0 and var own, >= 0 and var other))
            {
                swap.Try(own, other, ref _random);
                swapWork += plan.Work - before;
            }
            else if (facts.MayPlace[plan.Problem.ItemOfSeat[seat]])
            {
                chain.Try(seat, place, ref _random);
                chainWork += plan.Work - before;
            }

            plan.Work += 100;
            if (atLastGain.Compare() < 0)
            {
                atLastGain.Note();
                lastGain = plan.Work;
            }
        }
    }

    // One move in four stirs the plan anywhere, which gives the others new chances.
    private (int Seat, int Place) PickMove(WorkingPlan plan, Penalties penalties)
    {
        (int seat, int place) = _random.Next(4) > 0 && penalties.FirstUnmet is { } tracker
            ? tracker.Suggest(ref _random)
            : (-1, -1);
        seat = seat < 0 ? _random.Next(plan.PlaceOf.Length) : seat;
        return (seat, place < 0 && _random.Next(4) == 0 ? AnyPlace(plan, seat) : place);
    }

    // For a seat without a place, the trade is between two places that it may have, and may open a gap for it.
    private (int Seat, int Other) PickSwap(WorkingPlan plan, int seat, int place)
    {
        int own = plan.PlaceOf[seat] >= 0 ? plan.PlaceOf[seat] : AnyPlace(plan, seat);
        int other = place >= 0 ? place : AnyPlace(plan, seat);
        return own < 0 || own == other || plan[own].IsEmpty ? (-1, -1)
            : (plan.PlaceOf[seat] >= 0 ? seat : plan[own][_random.Next(plan[own].Length)], other);
    }

    private int AnyPlace(WorkingPlan plan, int seat) =>
        plan.Space.Options[plan.Problem.ItemOfSeat[seat]] is { Length: > 0 } options
            ? options[_random.Next(options.Length)]
            : -1;
}
