using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Search;

namespace ChordalTools.Planning.Time;

/// <summary>An objective of a schedule, with its quick bound and the methods that serve it.</summary>
internal abstract class TimeObjective(string name) : PlanObjective<TimePlan, TimeModel>(name)
{
    public virtual CpSatPreset Preset => CpSatPreset.Default;

    public abstract long LowerBound(TimeSpace space, PlanStage<TimePlan> stage, WorkContext context);

    public abstract IEnumerable<Subsolver<Incumbent<TimePlan>>> Subsolvers(TimeSpace space, PlanStage<TimePlan> stage);

    /// <summary>The rule that keeps the value at most this; null for a sum over the items.</summary>
    public virtual TimeRule? HeldAt(long value) => null;

    /// <summary>An exact distance in minutes, or in the rows' own numbers.</summary>
    protected static decimal InUsersUnits(Timeline timeline, BigInteger distance) =>
        timeline.LengthValue(distance) switch
        {
            // The sum of many shifts can be more than a TimeSpan holds.
            TimeSpan time => (distance > long.MaxValue ? (decimal)distance : time.Ticks) / TimeSpan.TicksPerMinute,
            long whole => whole,
            decimal exact => exact,
            _ => (decimal)Math.Clamp((double)distance / Math.Pow(10, timeline.DecimalPlaces), -7e28, 7e28),
        };
}

/// <summary>An objective that sums a cost for each item, so that far-apart items are separate problems.</summary>
internal abstract class ItemCost(string name) : TimeObjective(name)
{
    public abstract long CostOf(int item, BigInteger? shift);

    public override long ValueOf(TimePlan plan)
    {
        long sum = 0;
        for (int item = 0; item < plan.Shifts.Length; item++)
        {
            sum += CostOf(item, plan.Shifts[item]);
        }

        return sum;
    }

    public override LinearSum Encode(TimeModel model)
    {
        var sum = new LinearSum();
        for (int item = 0; item < model.Plan.Shifts.Length && !model.CountsOnlyFree; item++)
        {
            sum.Constant += CostOf(item, model.Plan.Shifts[item]) is > 0 and var cost && !model.IsFree(item) ? cost : 0;
        }

        Array.ForEach(model.Free, item => AddCost(model, item, sum));
        return sum;
    }

    public override IEnumerable<Subsolver<Incumbent<TimePlan>>> Subsolvers(
        TimeSpace space, PlanStage<TimePlan> stage) =>
        [RuinAndRecreate.Improving(space, stage), .. Regions.Subsolvers(space, stage)];

    protected abstract void AddCost(TimeModel model, int item, LinearSum sum);
}

/// <summary>An objective in which an item either pays its whole weight or nothing.</summary>
internal abstract class ItemWeight(string name, Weights weights) : ItemCost(name)
{
    public long[] Weights => weights.Units;

    /// <summary>Sets in which not every item can go free, under these rules.</summary>
    public abstract IEnumerable<Clash> Clashes(TimeSpace space, IReadOnlyList<TimeRule> rules, CancellationToken token);

    public override long LowerBound(TimeSpace space, PlanStage<TimePlan> stage, WorkContext context) =>
        ValueOf(stage.Start) == 0 ? 0 : space.ClashesOf(stage, context.Token).Bounds.Sum();

    public override decimal ToDecimal(long value) => weights.ToDecimal(value);
}
