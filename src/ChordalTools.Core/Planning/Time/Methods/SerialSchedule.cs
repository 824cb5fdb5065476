using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning.Time;

/// <summary>
/// Gives the items their earliest starts one after another, and improves that by packing them to the end and back
/// (Kolisch 1996; Valls, Ballestín and Quintanilla 2005). One search of the boards for each item and pass.
/// </summary>
internal sealed class SerialSchedule(TimeSpace space, CancellationToken token, Func<bool>? shouldStop = null)
{
    private readonly Draft _draft = space.DraftOfFixed(space.TimeRules, token);

    /// <summary>Shakes the order of the plan at hand, and keeps the outcome unless it ends later.</summary>
    public static Subsolver<Incumbent<TimePlan>> Subsolver(TimeSpace space, PlanStage<TimePlan> stage, EndObjective end)
    {
        var random = new SplitMix(2);
        (TimePlan current, long credit) = (stage.Start, 0);
        return new("serial schedules", Run) { Share = _ => space.Movable.Length > TimeSpace.FewItems ? 1 : 0.2 };

        Turn Run(Incumbent<TimePlan> best, long work, WorkContext context)
        {
            var schedule = new SerialSchedule(space, context.Token, context.ShouldStop);
            current = -best.Value < end.ValueOf(current) ? best.Answer : current;
            for (credit += work; schedule._draft.Work < credit && !best.IsProved && !context.ShouldStop();)
            {
                double noise = (end.ValueOf(current) / (double)end.Scale) * Math.Pow(random.NextFraction(), 2) / 2;
                TimePlan? plan = schedule.Pack(
                    item => (double)schedule.StartOf(item, current) + (noise * random.NextFraction()));
                plan = plan is null ? null : schedule.Justify(plan, end);
                if (plan is not null && end.ValueOf(plan) <= end.ValueOf(current))
                {
                    space.Offer(stage, best, current = plan);
                }
            }

            credit -= schedule._draft.Work;
            return Turn.Paused;
        }
    }

    /// <summary>In the order of the latest starts. Null where some item finds no place.</summary>
    public TimePlan? ByDeadline() =>
        Pack(item => space.Items.Starts[space.Items.RowsOf[item][0]] + space.Ranges[item].Last);

    private BigInteger StartOf(int item, TimePlan plan) =>
        space.Items.Starts[space.Items.RowsOf[item][0]] + plan.Shifts[item]!.Value;

    private TimePlan Justify(TimePlan plan, EndObjective end)
    {
        long last = end.ValueOf(plan);
        return Pack(item => -(end.Ends[item] + (plan.Shifts[item]!.Value * end.Scale)),
            item => end.LastShift(item, last))
            is { } packed && Pack(item => StartOf(item, packed)) is { } unpacked && end.ValueOf(unpacked) <= last
            ? unpacked
            : plan;
    }

    // Forwards; or, given each item's last shift, backwards.
    private TimePlan? Pack<TKey>(Func<int, TKey> keyOf, Func<int, BigInteger>? lastShift = null)
    {
        Array.ForEach(space.Movable, item => _draft.Move(item, null));
        foreach (int item in space.Dependencies.Order(keyOf, isBackwards: lastShift is not null))
        {
            if (_draft.Shifts[item] is null)
            {
                _draft.Move(
                    item, _draft.Next(item, lastShift?.Invoke(item) ?? space.Ranges[item].First,
                        lastShift is null ? 1 : -1));
            }

            if (_draft.Shifts[item] is null || shouldStop?.Invoke() == true)
            {
                return null;
            }
        }

        return _draft.ToPlan();
    }
}
