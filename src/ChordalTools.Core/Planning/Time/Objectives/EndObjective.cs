using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning.Time;

/// <summary>The last end. It counts from the items' origin, in a unit that also divides every length.</summary>
internal sealed class EndObjective : TimeObjective
{
    private readonly TimeItems _items;
    private readonly BigInteger _unit;

    public EndObjective(TimeItems items)
        : base("End")
    {
        // A whole day that is included ends at its last tick.
        Timeline timeline = items.Timeline;
        BigInteger EndOf(int v) => timeline.IntervalOf(v).End!.Value + (timeline.IsAllDay(v) ? items.EndMargin : 0);
        BigInteger[] ends =
            [.. Indexes.All(items.Count).Select(item => items.RowsOf[item].ToArray().Max(EndOf) - items.Origin)];
        (_items, _unit) = (items, ends.Aggregate(items.Unit, BigInteger.GreatestCommonDivisor));
        (Ends, Scale) = (Array.ConvertAll(ends, end => end / _unit), items.Unit / _unit);
    }

    /// <summary>Where each item ends before it moves.</summary>
    public BigInteger[] Ends { get; }

    /// <summary>How far an end moves for a shift of 1.</summary>
    public BigInteger Scale { get; }

    public override CpSatPreset Preset => CpSatPreset.Clauses;

    public override long ValueOf(TimePlan plan) =>
        (long)plan.Shifts.Select((shift, item) => Ends[item] + (shift * Scale)).Max().GetValueOrDefault();

    /// <summary>The last shift at which the item ends by this value.</summary>
    public BigInteger LastShift(int item, long value) => Rounding.Floor(value - Ends[item], Scale);

    public override decimal ToDecimal(long value) => InUsersUnits(
        _items.Timeline, (value * _unit) + (_items.Timeline.Axis == TimelineAxis.Number ? _items.Origin : 0));

    public override TimeRule HeldAt(long value) => new ShiftRule(_items, ShiftLimit.Of(
        "-Minimize End", _items.Count, item => [new(-TimeItems.Endless, LastShift(item, value) * _items.Unit)]))
    {
        Why = "lets all end sooner",
    };

    public override LinearSum Encode(TimeModel model)
    {
        long current = ValueOf(model.Plan), most = model.Stage is { Held: [var held, ..] } ? held : current;
        long least = (long)Enumerable.Range(0, _items.Count).Where(model.Stands)
            .Select(item => Ends[item] + (model.Plan.Shifts[item]!.Value * Scale))
            .Concat(model.Free.Select(item => Ends[item] + (model.Integers.Variables[model.ShiftOf(item)].Min * Scale)))
            .Max();
        int end = model.AddInteger(least, most, current);
        model.Integers.Rows.AddRange(
            model.Free.Select(item => new LinearRow([end, model.ShiftOf(item)], [1, -(long)Scale], (long)Ends[item])));
        return new LinearSum().Add(end);
    }

    // The longest chain of dependencies; and for each resource, its first start plus its work at full capacity.
    public override long LowerBound(TimeSpace space, PlanStage<TimePlan> stage, WorkContext context)
    {
        BigInteger bound = space.Ranges.Select((range, item) => Ends[item] + (range.First * Scale))
            .DefaultIfEmpty().Max();
        foreach (CapacityRule rule in space.TimeRules.OfType<CapacityRule>().Where(rule => rule.Usage.Sides is null))
        {
            foreach (IGrouping<int, Use> uses in _items.Period.IsZero ? rule.Usage.On.AsEnumerable() : [])
            {
                BigInteger first = uses.Min(use => use.Start + space.Ranges[use.Item].First);
                BigInteger work = uses.Aggregate(BigInteger.Zero, (sum, use) => sum + (use.Length * use.Demand));
                BigInteger rest = uses.Min(use => Ends[use.Item] - ((use.Start + use.Length) * Scale));
                bound = BigInteger.Max(bound, ((first + Rounding.Ceiling(work, rule.Capacity)) * Scale) + rest);
            }
        }

        return (long)bound;
    }

    public override IEnumerable<Subsolver<Incumbent<TimePlan>>> Subsolvers(
        TimeSpace space, PlanStage<TimePlan> stage) =>
        [SerialSchedule.Subsolver(space, stage, this)];
}
