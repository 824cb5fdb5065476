using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Planning.Time;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Scheduling;

/// <summary>A schedule as decisions: each row stays or moves, and one that moves is told what was in its way.</summary>
internal sealed class SchedulePlan(ScheduleResult result, ScheduleAnswer answer, CancellationToken token) : Plan(result)
{
    private const int MaxNames = 3, MaxGroupsDrawn = 6;

    private (TimeItems Items, Draft Draft)? _final;

    public override string Title => "When each row runs";

    public override bool IsSelection => false;

    public override bool UsesGraphClass => false;

    public override Timeline Timeline => result.Timeline;

    public override IReadOnlyList<TimeLoad> TimeLoads =>
    [
        .. answer.Rules.Capacity > 1 || answer.Rules is { Minimize: ScheduleObjective.Peak, Load: null }
            ? ByGroup("At once", _ => 1, answer.Rules.Capacity)
            : [],
        .. answer.Rules.Load is { } peak ? ByGroup(peak.Column, v => peak.ToDecimal(peak.Demands[v]), null) : [],
        .. answer.Rules.MaxLoad.Select(load =>
            new TimeLoad(load.Column, Array.ConvertAll(load.Demands, load.ToDecimal), load.ToDecimal(load.Limit))),
    ];

    public override IEnumerable<string> Rules => new[]
    {
        answer.Rules.Capacity switch
        {
            null => null,
            1 => "Rows that compete never overlap.",
            { } capacity => $"At most {Wording.Number(capacity)} rows that compete run at once.",
        },
        answer.Rules.Dependencies.Length > 0 ? "A row starts only once those that it depends on have ended." : null,
    }.OfType<string>().Concat(answer.Rules.MaxLoad.Select(load =>
        $"{load.Column} never sums to more than {Wording.Number(load.ToDecimal(load.Limit))}."));

    public override PlanAction ActionOf(int item) =>
        answer.Move.Shifts[2 * item].IsZero ? PlanAction.Keep : PlanAction.Move;

    public override string ReasonOf(int item) => ActionOf(item) == PlanAction.Move
        ? $"Was {Graph.Timeline!.DescribeStart(item, Timeline)}; {Obstacle(item)}"
        : IsPinned(item) ? "Pinned by -Keep" : "";

    // Under -Across, rows that run at once need not count, so no limit is drawn.
    private IEnumerable<TimeLoad> ByGroup(string name, Func<int, decimal> amountOf, decimal? limit) =>
        Timeline.GroupsOf()
        .OrderByDescending(group => group.Rows.Length).Take(MaxGroupsDrawn).Select(group => new TimeLoad(
            group.Name is null ? name : $"{name}: {group.Name}",
            [.. Indexes.ToMask(group.Rows, Count).Select((isIn, v) => isIn ? amountOf(v) : 0)],
            Timeline.Rules.Across is null ? limit : null));

    // The first rule that would break if this row alone went back.
    private string Obstacle(int v)
    {
        (TimeItems items, Draft draft) = _final ??= Rebuild();
        int item = items.ItemOf[v];
        BigInteger? shift = draft.Shifts[item];
        draft.Move(item, null);
        int broken = Array.FindIndex(draft.Boards, board => board.Advance(item, 0, 1, 0) != 0);
        int[] blockers = broken < 0 ? [] : [.. draft.Boards[broken].Blockers(item, 0).Distinct().Order()];
        draft.Move(item, shift);
        string Names(IEnumerable<int> some) => Wording.List([.. some.Select(items.NameOf)], MaxNames);
        return broken < 0 ? "nothing stands in its way now"
            : draft.Rules[broken] is DependencyRule rule && blockers.Intersect(rule.Before(item))
                .ToArray() is var before
                ? before.Length > 0 ? rule.Reason(Names(before)) : $"must end before {Names(blockers)}"
            : draft.Rules[broken].Reason(Names(blockers));
    }

    private (TimeItems, Draft) Rebuild()
    {
        (TimeItems items, TimePlan plan) = answer.ToPlan(Graph);
        TimeObjective first = answer.Rules.ToObjectives(items, new ScheduleRows(Graph).Weights)[0];
        TimeRule[] rules =
            [.. answer.Rules.ToRules(items).Append(first.HeldAt(first.ValueOf(plan))).OfType<TimeRule>()];
        return (items, new(items, [], rules, token, plan));
    }
}
