using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>
/// Completes a partial plan (after Blöchliger and Zufferey 2008): a waiting seat enters the place where it ejects
/// least, and those that it ejects wait their turn. A seat grows dearer to eject each time that it has to force its way
/// in, which keeps the search from circling. O(degree + places) a step.
/// </summary>
internal sealed class Reinsertion(WorkingPlan plan, ulong seed)
{
    private SplitMix _random = new(seed);

    public List<int> Waiting { get; } = [];

    /// <summary>The search for a plan that holds every required item.</summary>
    public static Subsolver<Incumbent<Placement>> Completing(PlaceFacts facts) =>
        Placing(facts, facts.MustPlace, _ => null);

    /// <summary>The search for a plan with all the wanted items. On the way it keeps the best by the tracker.</summary>
    public static Subsolver<Incumbent<Placement>> Placing(
        PlaceFacts facts, bool[] isWanted, Func<WorkingPlan, Tracker?> track)
    {
        (WorkingPlan? plan, Reinsertion? search, Penalties? best) = (null, null, null);
        return new("reinsertion", (incumbent, work, context) =>
        {
            if (plan is null)
            {
                plan = new(facts.Space, incumbent.Answer);
                plan.Watch([track(plan)]);
                (search, best) = (new(plan, 1), new(plan));
                search.Await(isWanted);
            }

            bool isDone = search!.Run(work, context, best);
            facts.Space.Offer(facts.Stage, incumbent, plan.Committed());
            return isDone ? Turn.Exhausted : Turn.Paused;
        })
        { MinWork = LocalSearch.WorkToStart(facts) };
    }

    /// <summary>Queues every seat of the wanted items that has no place.</summary>
    public void Await(bool[] isWanted) => Waiting.AddRange(Enumerable.Range(0, plan.PlaceOf.Length)
        .Where(seat => plan.PlaceOf[seat] < 0 && isWanted[plan.Problem.ItemOfSeat[seat]]));

    /// <summary>
    /// True once nothing waits; false where the work or the time runs out first. Each plan on the way that betters the
    /// penalties, if any are given, is committed.
    /// </summary>
    public bool Run(long work, WorkContext context, Penalties? best = null)
    {
        const int StepsPerCheck = 16;
        for (long end = plan.Work + work, step = 0;
            Waiting.Count > 0 && plan.Work < end && (step++ % StepsPerCheck > 0 || !context.ShouldStop());)
        {
            int pick = _random.Next(Waiting.Count), seat = Waiting[pick];
            (int place, long price) = plan.Cheapest(plan.Problem.ItemOfSeat[seat], -1, ref _random);
            if (place < 0)
            {
                continue;
            }

            Waiting[pick] = Waiting[^1];
            Waiting.RemoveAt(Waiting.Count - 1);
            plan.Ejected.Clear();
            plan.Force(seat, place);
            Waiting.AddRange(plan.Ejected);
            plan.PriceOf[seat] += price == 0 ? 0 : 1 + _random.Next(2);
            if (best?.Compare() < 0)
            {
                best.Note();
                plan.Commit();
            }
        }

        return Waiting.Count == 0;
    }
}
