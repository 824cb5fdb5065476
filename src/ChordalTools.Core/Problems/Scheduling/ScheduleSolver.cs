using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Planning;
using ChordalTools.Planning.Time;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.Scheduling;

/// <summary>States the question of Find-Schedule as rules and objectives, and hands it to the planner.</summary>
internal static class ScheduleSolver
{
    // A late first plan is better than none, but on rows that nearly all overlap it takes quadratic time.
    private static readonly TimeSpan s_grace = TimeSpan.FromSeconds(15);

    public static ScheduleResult Solve(Graph graph, ScheduleOptions options, WorkContext context)
    {
        var rows = new ScheduleRows(graph);
        Timeline timeline = graph.Timeline!;
        if (options.Minimize == ScheduleObjective.End
            && Array.IndexOf(timeline.OpenEnds ?? [], true) is >= 0 and var open)
        {
            throw ScheduleErrors.InvalidValue(
                $"{graph.Title}: {rows.NameOf(open)} is still running, so there is no last end for -Minimize End.");
        }

        int[] dependencies = options.DependsOn is null ? [] : rows.ResolveDependencies(options.DependsOn);
        bool keepsFirstStart = timeline.Rules.Period == 0 || options.Minimize == ScheduleObjective.End;
        ((ScheduleRules rules, ObjectiveValue[] objectives), TimelineMove move) = Leeway.Search(
            timeline, options.Moves, new(rows.ItemOf, rows.NameOf, _ => true, keepsFirstStart), leeway =>
            {
                ScheduleRules stated = State(leeway, options, dependencies);
                var space = new TimeSpace(
                    leeway.Items, leeway.Horizon, stated.ToRules(leeway.Items),
                        stated.ToObjectives(leeway.Items, rows.Weights));
                PlanOutcome<TimePlan> outcome = Search(graph, space, context);
                return ((Trim(stated, leeway.Items, outcome.Plan!), Report(space, outcome)), outcome.Plan!);
            });
        var summary = new ResultSummary(graph, objectives[0].Value, objectives[0].Bound, "Planner", context.Elapsed)
        {
            Objectives = objectives,
            Limits = PlanLimits.None with { Keep = options.Keep },
        };
        return new(summary, new(move, rules));
    }

    private static ScheduleRules State(Leeway leeway, ScheduleOptions options, int[] dependencies)
    {
        TimeItems items = leeway.Items;
        bool[] isKept = Indexes.ToMask(Indexes.Pick(items.ItemOf, options.Keep), items.Count);
        bool allowsOverlap = options.Minimize == ScheduleObjective.Peak
            || (options.MaxLoad.Length > 0 && items.Timeline.Rules is { GroupOf: null, Resources: null, Across: null });
        return new(
            options.Minimize,
            ExactValues.Of(items.Count, item => items.Steps[item] * items.Unit),
            leeway.Clocks.FollowsClock,
            [
                .. options.Keep is null ? [] : new[]
                {
                    ShiftLimit.Of("-Keep", items.Count, item => [isKept[item] ? default : ShiftRange.All]),
                },
                .. leeway.ShiftLimits,
            ],
            leeway.ClosedPeriods,
            dependencies,
            options.Capacity ?? (allowsOverlap ? null : 1),
            options.MaxLoad,
            options.Load);
    }

    private static PlanOutcome<TimePlan> Search(Graph graph, TimeSpace space, WorkContext context)
    {
        if (space.Dependencies.FindCircle() is { } circle)
        {
            throw ScheduleErrors.CircularDependency(graph, Array.ConvertAll(circle, space.Items.NameOf));
        }

        var planner = space.IsNarrow ? new Planner<TimePlan, TimeModel>(space) : throw ScheduleErrors.TooFine(graph);
        PlanOutcome<TimePlan> outcome =
            HardStop.TryRun(context, planner.Solve, s_grace) ?? throw ProblemErrors.NoAnswerInTime(graph);
        if (outcome.Conflict is var (items, rules))
        {
            string who = Wording.List(Array.ConvertAll(items, space.Items.NameOf), limit: 12);
            throw ProblemErrors.NoSolution(
                graph,
                $"{who} cannot {(items.Length == 1 ? "" : items.Length == 2 ? "both " : "all ")}be given a time"
                    + (rules.Length == 0 ? "." : $" under {Wording.List(rules)}.")
                    + (rules.Contains("-Latest")
                        && graph.Timeline is { Axis: TimelineAxis.Duration, HasWeekdays: false }
                        ? " Times without a date lie on one day, so 00:30 is before 22:00. For a night, import them "
                            + "with -Repeat Daily."
                        : ""),
                graph.VerticesAt(Array.ConvertAll(items, item => space.Items.RowsOf[item][0])));
        }

        return outcome.Plan is null ? throw ProblemErrors.NoAnswerInTime(graph) : outcome;
    }

    // After End or Peak the shift only breaks ties, and is an objective of the result where it is proved.
    private static ObjectiveValue[] Report(TimeSpace space, PlanOutcome<TimePlan> outcome) =>
    [
        .. space.Objectives.Select((objective, rank) => new ObjectiveValue(
                objective.Name, objective.ToDecimal(outcome.Values[rank]), objective.ToDecimal(outcome.Bounds[rank])))
            .Where((objective, rank) => rank < 2 || objective.IsOptimal),
    ];

    // Closed periods reach as far as a search might. The answer needs only those near its rows.
    private static ScheduleRules Trim(ScheduleRules rules, TimeItems items, TimePlan plan) => rules with
    {
        ClosedPeriods = Array.ConvertAll(rules.ClosedPeriods, periods => periods.Around(items.Timeline, plan.Timeline)),
    };
}
