using System.Numerics;

namespace ChordalTools.Planning.Time;

/// <summary>
/// The first plan: as much weight as is quick to find stays, and each other item takes the nearest place that is left.
/// One search of the boards for each item.
/// </summary>
internal static class NearestStarts
{
    /// <summary>A draft that obeys the rules, but may lack some items.</summary>
    public static Draft Build(TimeSpace space, PlanStage<TimePlan> stage, TimeRule[] rules, CancellationToken token)
    {
        Draft draft = space.DraftOfFixed(rules, token);
        long[] weights = space.Weighing.Objective.Weights;
        if (space.AllowsUnplaced)
        {
            foreach (int item in space.Movable.Where(item => space.AlternativesOf(item)[0] == item)
                .OrderByDescending(item => weights[item]))
            {
                Place(space, draft, item);
            }

            return draft;
        }

        long[] unspent = space.ClashesOf(stage, token).Unspent;
        Complete(space, draft, space.Movable.OrderByDescending(item => (unspent[item] > 0, weights[item])));
        return draft;
    }

    /// <summary>
    /// Keeps these items where they were as far as they fit, in this order, and then places the rest.
    /// </summary>
    public static void Complete(TimeSpace space, Draft draft, IEnumerable<int> staying)
    {
        foreach (int item in staying.Where(item => draft.Fits(item, 0)))
        {
            draft.Move(item, 0);
        }

        // An item that finds no room before those that wait for it pushes them on. Their turn is still to come.
        foreach (int item in space.Dependencies.Order(
            item => space.Items.Starts[space.Items.RowsOf[item][0]] + space.Ranges[item].Last)
            .Where(item => draft.Shifts[item] is null && !Place(space, draft, item)))
        {
            foreach (int later in space.Dependencies.After(item).Where(later => !space.IsFixed(later)))
            {
                draft.Move(later, null);
            }

            Place(space, draft, item);
        }
    }

    /// <summary>Moves each placed item as near to where it was as the others now allow.</summary>
    public static TimePlan Settle(TimeSpace space, TimePlan plan, CancellationToken token)
    {
        var draft = new Draft(space.Items, space.Ranges, space.TimeRules, token, plan);
        for (bool hasMoved = true; hasMoved;)
        {
            hasMoved = false;
            foreach (int item in space.Movable.OrderByDescending(item => space.Weighing.Objective.Weights[item]))
            {
                BigInteger? old = draft.Shifts[item];
                draft.Move(item, null);
                draft.Move(item, draft.Nearest(item));
                hasMoved |= draft.Shifts[item] != old;
            }
        }

        return draft.ToPlan();
    }

    private static bool Place(TimeSpace space, Draft draft, int row)
    {
        (int item, BigInteger? shift) = space.AlternativesOf(row).Select(item => (item, Shift: draft.Nearest(item)))
            .MinBy(place => (place.Shift is null, BigInteger.Abs(place.Shift ?? 0), place.Shift < 0));
        draft.Move(item, shift);
        return shift is not null;
    }
}
