using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;

namespace ChordalTools.Planning.Time;

/// <summary>
/// No resource is ever used beyond its capacity. That is the rule against overlap, -Capacity and -MaxLoad.
/// </summary>
internal sealed class CapacityRule(string name, Usage usage, long capacity) : TimeRule(name)
{
    public override Usage Usage => usage;

    public long Capacity => capacity;

    /// <summary>Posts the rule with a capacity that is a variable.</summary>
    public static void Encode(TimeModel model, Usage usage, int capacity)
    {
        IntegerModel integers = model.Integers;
        long most = integers.Variables[capacity].Max;
        foreach ((Use Use, ModelInterval Interval)[] all in usage.IntervalsIn(model))
        {
            ModelInterval[] intervals = Array.ConvertAll(all, each => each.Interval);
            if (usage.Sides is not null)
            {
                EncodeSides(model, intervals, Array.ConvertAll(all, each => usage.SideOf(each.Use.Item)), capacity);
            }
            else if (most == 1 && integers.Variables[capacity].Min == 1 && all.All(each => each.Use.Demand == 1))
            {
                integers.NoOverlaps.Add(intervals);
            }
            else
            {
                integers.Cumulatives.Add(new(intervals, Array.ConvertAll(all, each => each.Use.Demand), capacity));
            }

            if (model.CountsMoves && usage.Sides is null)
            {
                AddCutsOnStaying(model, all, capacity);
            }
        }
    }

    public override long SizeIn(TimeModel model) =>
        usage.IntervalsIn(model).Sum(all => all.Length * (usage.Sides is null ? 1L : 1 + (all.Length / 30)));

    public override Board NewBoard(BigInteger?[] shifts) => new CapacityBoard(usage, capacity);

    public override string Reason(string blockers) => usage.Load is { } load
        ? $"{load.Column} would pass {Wording.Number(load.ToDecimal(capacity))} beside {blockers}"
        : capacity == 1 ? $"would overlap {blockers}"
        : $"more than {Wording.Number(capacity)} would run at once with {blockers}";

    public override void Encode(TimeModel model) =>
        Encode(model, usage, model.AddInteger(capacity, capacity, capacity));

    public override IEnumerable<Violation> Violations(TimePlan plan) => Violations(plan.Timeline, plan.HasPlace);

    public IEnumerable<Violation> Violations(Timeline timeline, Func<int, bool> counts) =>
        from resource in usage.Measure(timeline, counts)
        from run in resource.Curve.Runs(step => resource.Loads[step] > capacity)
        let items = resource.Curve.RowsIn(run).Select(v => usage.Items.ItemOf[v]).Distinct().ToArray()
        select new Violation(
            items[0],
            $"{Wording.List(Array.ConvertAll(items, usage.Items.NameOf))} break {Name} at "
                + timeline.Describe(resource.Curve, run) + (resource.Group is [_, ..] ? $" in {resource.Group}" : ""));

    // The load is highest where some interval starts, so there the other sides that run are counted.
    private static void EncodeSides(TimeModel model, ModelInterval[] intervals, int[] sides, int capacity)
    {
        for (int i = 0; i < intervals.Length; i++)
        {
            ModelInterval own = intervals[i];
            (long first, long end) = model.Reach(own with { Size = 1 });
            var others = new LinearSum(1).Add(capacity, -1);
            foreach (IGrouping<int, int> side in Enumerable.Range(0, intervals.Length)
                .Where(j => sides[j] != sides[i] && model.Reach(intervals[j]) is var reach
                    && reach.Start < end && first < reach.End)
                .GroupBy(j => sides[j]))
            {
                others.Add(model.Any(side.Select(j => intervals[j]).Select(other => model.All(
                    model.StartsAfter(other, own, 0),
                    ~model.StartsAfter(other, own, other.Size),
                    other.OnlyIf ?? ~model.Zero))));
            }

            model.Integers.Rows.Add(others.AtMost(0) with { OnlyIf = own.OnlyIf is { } placed ? [placed] : null });
        }
    }

    // The relaxation of intervals says nothing of how many must move. These rows do: one for each crowded moment.
    private static void AddCutsOnStaying(TimeModel model, (Use Use, ModelInterval Interval)[] all, int capacity)
    {
        List<(Use Use, ModelInterval Interval)> running = [];
        (Use Use, ModelInterval Interval)[] byStart = [.. all.OrderBy(each => each.Interval.Offset)];
        for (int i = 0; i < byStart.Length; i++)
        {
            running.RemoveAll(each => each.Interval.Offset + each.Interval.Size <= byStart[i].Interval.Offset);
            running.Add(byStart[i]);
            long next = i + 1 < byStart.Length ? byStart[i + 1].Interval.Offset : long.MaxValue;
            if (running.Exists(each => each.Interval.Offset + each.Interval.Size <= next)
                && running.Sum(each => each.Use.Demand) > model.Integers.Variables[capacity].Min)
            {
                var staying =
                    new LinearSum(running.Where(each => !model.IsFree(each.Use.Item)).Sum(each => each.Use.Demand));
                running.FindAll(each => model.IsFree(each.Use.Item))
                    .ForEach(each => staying.Add(model.Stays(each.Use.Item), each.Use.Demand));
                model.Integers.Rows.Add(staying.Add(capacity, -1).AtMost(0));
            }
        }
    }
}
