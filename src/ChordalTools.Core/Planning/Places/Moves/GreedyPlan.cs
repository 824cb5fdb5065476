using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// The first plan. Required items go first and surplus ones last, and each item takes its earlier place, or else the
/// free place that is best for the objectives. Intervals go in time order, and other items the hardest first. O(degree
/// + places) an item.
/// </summary>
internal static class GreedyPlan
{
    public static Placement Find(PlaceFacts facts, WorkContext context)
    {
        var plan = new WorkingPlan(facts.Space, facts.Stage.Start);
        plan.Watch(facts.Space.PlaceObjectives.Select(o => o.Track(plan, facts, Target.Greedy, facts.Stage.Start)));
        var random = new SplitMix(1);
        int[] order = Order(facts.Space), surplus = facts.Space.Surplus;
        order = [.. order.Except(surplus), .. surplus];
        FewestChanges? changes = facts.Space.PlaceObjectives.OfType<FewestChanges>().FirstOrDefault();
        foreach (bool isRequired in (bool[])[true, false])
        {
            int[] items = Array.FindAll(order, item => plan.Problem.IsRequired[item] == isRequired);
            Fill(plan, items.Where(item => plan.Space.Options[item].Length == 1 && isRequired), ref random, context);
            changes?.Restore(plan, items, context);
            Fill(plan, items, ref random, context);
            if (plan.MissingRequired > 0)
            {
                break;
            }
        }

        plan.Commit();
        return plan.Committed();
    }

    /// <summary>Gives each item free places for all its seats, or none.</summary>
    public static void Fill(WorkingPlan plan, IEnumerable<int> items, ref SplitMix random, WorkContext context)
    {
        foreach (int item in items.TakeWhile(item => item % 64 > 0 || !context.ShouldStop()))
        {
            while (!plan.IsPlaced(item) && plan.Cheapest(item, -1, ref random) is (var place, 0))
            {
                plan.Move(plan.SeatIn(item, -1), place);
            }

            for (int seat = plan.Problem.FirstSeat(item); plan.IsPartlyPlaced(item); seat++)
            {
                plan.Move(seat, -1);
            }
        }
    }

    private static int[] Order(PlaceSpace space)
    {
        int[] items = Indexes.All(space.ItemCount);
        Topology graph = space.Problem.Graph.Topology;
        long[] weights = space.Problem.Graph.Weights.Units;
        return graph is IntervalModel model
            ? [.. items.OrderBy(item => model.First[item]).ThenBy(item => space.Options[item].Length)]
            : [.. items.OrderBy(item => space.Options[item].Length).ThenByDescending(item => weights[item])
                .ThenByDescending(new Clashes(graph).ReachOf)];
    }
}
