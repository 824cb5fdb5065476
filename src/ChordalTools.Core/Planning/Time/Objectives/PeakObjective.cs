using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning.Time;

/// <summary>The highest load on any resource at any moment.</summary>
internal sealed class PeakObjective(Usage usage) : TimeObjective("Peak")
{
    public Usage Usage => usage;

    public override long ValueOf(TimePlan plan) => PeakAmong(plan, plan.HasPlace);

    public override decimal ToDecimal(long value) => usage.Load?.ToDecimal(value) ?? value;

    public override TimeRule HeldAt(long value) => new CapacityRule("-Minimize Peak", usage, value);

    public override LinearSum Encode(TimeModel model)
    {
        long current = model.Stage is { Held: [var held, ..] } ? held : ValueOf(model.Plan);
        long least = model.Stage.Rank > 0 ? current : PeakAmong(model.Plan, v => model.Stands(usage.Items.ItemOf[v]));
        int peak = model.AddInteger(least, current, current);
        CapacityRule.Encode(model, usage, peak);
        return new LinearSum().Add(peak);
    }

    // The largest single demand; and for each resource, its work spread evenly over all the time that it has.
    public override long LowerBound(TimeSpace space, PlanStage<TimePlan> stage, WorkContext context)
    {
        long bound = PeakAmong(stage.Start, v => space.IsFixed(usage.Items.ItemOf[v]));
        foreach (IGrouping<int, Use> uses in usage.On)
        {
            BigInteger time = !usage.Items.Period.IsZero ? usage.Items.Period
                : uses.Max(use => use.Start + use.Length + space.Ranges[use.Item].Last)
                    - uses.Min(use => use.Start + space.Ranges[use.Item].First);
            BigInteger work = uses.Aggregate(BigInteger.Zero, (sum, use) => sum + (use.Length * use.Demand));
            bound = Math.Max(bound, uses.Max(use => use.Demand));
            bound = Math.Max(bound, usage.Sides is null ? (long)Rounding.Ceiling(work, time) : 0);
        }

        return bound;
    }

    public override IEnumerable<Subsolver<Incumbent<TimePlan>>> Subsolvers(
        TimeSpace space, PlanStage<TimePlan> stage) =>
        LoadGrid.TryBuild(space, usage) is { } grid
            ? [PriceBound.Subsolver(grid), LoadLevelling.Subsolver(space, stage, grid)]
            : [RuinAndRecreate.Tightening(space, stage, this)];

    private long PeakAmong(TimePlan plan, Func<int, bool> counts) =>
        usage.Measure(plan.Timeline, counts).SelectMany(resource => resource.Loads).DefaultIfEmpty().Max();
}
