using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Planning.Time;

namespace ChordalTools.Problems.Scheduling;

/// <summary>A schedule, and the rules that it keeps. The property names are part of the stored format.</summary>
/// <param name="Move">How each vertex moves.</param>
/// <param name="Rules">The rules and objectives.</param>
internal sealed record ScheduleAnswer(TimelineMove Move, ScheduleRules Rules)
{
    /// <summary>
    /// The items, and the plan that the move stands for. A shift that is no whole number of units is cut.
    /// </summary>
    public (TimeItems Items, TimePlan Plan) ToPlan(Graph graph)
    {
        (Timeline before, Timeline after) =
            (graph.Timeline!.WithDecimalPlaces(Move.DecimalPlaces), Move.Apply(graph.Timeline));
        var rows = new ScheduleRows(graph);
        var items = new TimeItems(Rules.FollowsClock ? RowClocks.OnClock(before)
            : before, rows.ItemOf, Rules.Steps, rows.NameOf);
        return (items, new(items, [.. rows.FirstRows.Select(v => ShiftOf(before, after, 2 * v) / items.Unit)]));
    }

    /// <summary>How far a point moves on the timeline on which the rules were stated.</summary>
    public BigInteger ShiftOf(Timeline before, Timeline after, int point) => Move.Shifts[point]
        + (Rules.FollowsClock ? (after.Offsets![point] - before.Offsets![point]) * TimeSpan.TicksPerMinute : 0);
}

/// <summary>The rules and objectives of a schedule. The property names are part of the stored format.</summary>
/// <param name="Minimize">The first objective.</param>
/// <param name="Steps">Each item's step.</param>
/// <param name="FollowsClock">Limits and periods are times on the clock of the rows' zone, and not instants.</param>
/// <param name="ShiftLimits">How far each item may move.</param>
/// <param name="ClosedPeriods">When items may not run.</param>
/// <param name="Dependencies">The item that comes first and the one that waits, one pair after another.</param>
/// <param name="Capacity">How many rows that compete may run at once; null for any number.</param>
/// <param name="MaxLoad">The sums that are limited over all rows.</param>
/// <param name="Load">The column whose peak is minimised.</param>
internal sealed record ScheduleRules(
    ScheduleObjective Minimize, ExactValues Steps, bool FollowsClock, ShiftLimit[] ShiftLimits,
    ClosedPeriods[] ClosedPeriods, int[] Dependencies, int? Capacity, LoadLimit[] MaxLoad, LoadLimit? Load)
{
    public TimeRule[] ToRules(TimeItems items) =>
    [
        .. Leeway.RulesOf(items, ShiftLimits, ClosedPeriods),
        .. Dependencies.Length == 0 ? [] : new[] { new DependencyRule(items, Dependencies) },
        .. Capacity is not { } capacity ? [] : new[]
        {
            new CapacityRule(capacity == 1 ? "the rule against overlap"
                : $"-Capacity {capacity}", new(items, isByGroup: true), capacity),
        },
        .. MaxLoad.Select(
            load => new CapacityRule($"-MaxLoad {load.Column}", new(items, isByGroup: false, load), load.Limit)),
    ];

    public TimeObjective[] ToObjectives(TimeItems items, Weights weights) =>
    [
        .. Minimize switch
        {
            ScheduleObjective.End => [new EndObjective(items)],
            ScheduleObjective.Peak => [new PeakObjective(new(items, isByGroup: true, Load))],
            _ => Array.Empty<TimeObjective>(),
        },
        new MovesObjective(weights),
        new ShiftObjective(items),
    ];
}
