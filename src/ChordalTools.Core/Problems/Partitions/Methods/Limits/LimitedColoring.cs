using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Planning;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// A colouring under limits. One without them gives a start and a bound. The planner then takes the groups as places:
/// the fewest, the most even, and the closest to the earlier plan.
/// </summary>
internal sealed class LimitedColoring(Graph graph, PlanLimits limits, WorkContext context)
{
    private readonly GroupRules _rules = new(graph, limits);

    public ColoringResult Solve(ColoringAlgorithm algorithm)
    {
        int? given = limits.GroupCount;
        GroupConflicts.RequirePlausible(_rules, given, context.Token);
        int least = given ?? Math.Max(_rules.PinnedCount, (graph.VertexCount + _rules.MaxSize - 1) / _rules.MaxSize);
        (Partition free, ColoringAlgorithm used) =
            PartitionSolver.ColorFreely(graph, algorithm, new(least, given ?? int.MaxValue, FreeWork()), context);
        if (free.Certificate.Length > given)
        {
            throw GroupConflicts.CliqueTooLarge(graph, free.Certificate, given.Value);
        }

        int[] first = CutUp(free);
        var start = new Grouping(first, Math.Max(least, free.Bound), IsSettled: graph.VertexCount == 0);
        Grouping best = start.IsSettled
            ? start
            : HardStop.TryRun(context, bounded => Search(start, free, bounded)) ?? start;
        int count = best.GroupOf.Distinct().Count();
        if (count > given)
        {
            throw ProblemErrors.NoAnswerInTime(graph);
        }

        bool isFirst = Partition.Renumber(best.GroupOf).AsSpan().SequenceEqual(Partition.Renumber(first));
        string methods = ResultSummary.NameMethods([used, isFirst ? used : ColoringAlgorithm.Search]);
        var summary = new ResultSummary(graph, count, best.Bound, methods, context.Elapsed)
        {
            Limits = limits,
            LaterObjectiveIsOpen = !best.IsSettled && (limits.Balance || limits.Earlier is not null),
        };
        return new(summary, _rules.ToAnswer(best.GroupOf, free.Certificate));
    }

    // The colouring without limits gets about a third of the time limit, as counted work.
    private long FreeWork()
    {
        const long WorkPerSecond = 300_000_000, SecondsWithoutLimit = 100;
        double seconds = (context.Elapsed + context.Remaining)?.TotalSeconds ?? SecondsWithoutLimit;
        return (long)(Math.Round(seconds, 1) * WorkPerSecond);
    }

    // Each fixed group stands alone, and the rest of each colour is cut into pieces that are small enough.
    private int[] CutUp(Partition free)
    {
        int[] groupOf = [.. _rules.Pins], open = Indexes.Filled(free.Count, -1), sizes = new int[groupOf.Length];
        int count = _rules.PinnedCount;
        foreach (int v in Array.FindAll(Indexes.All(groupOf.Length), v => groupOf[v] < 0))
        {
            ref int group = ref open[free.GroupOf[v]];
            groupOf[v] = group = group < 0 || sizes[group] == _rules.MaxSize ? count++ : group;
            sizes[group]++;
        }

        return FillEmptyGroups(groupOf);
    }

    // With -GroupCount, vertices move out into groups of their own until there are as many.
    private int[] FillEmptyGroups(int[] groupOf)
    {
        int[] sizes = new int[Math.Max(limits.GroupCount ?? 0, Partition.CountOf(groupOf))];
        Array.ForEach(groupOf, group => sizes[group]++);
        Queue<int> empty = new(Indexes.All(sizes.Length).Where(group => sizes[group] == 0));
        for (int v = 0; v < groupOf.Length && empty.Count > 0; v++)
        {
            if (_rules.Pins[v] < 0 && sizes[groupOf[v]] > 1)
            {
                sizes[groupOf[v]]--;
                groupOf[v] = empty.Dequeue();
            }
        }

        return groupOf;
    }

    private Grouping Search(Grouping start, Partition free, WorkContext bounded)
    {
        int? given = limits.GroupCount;
        (int[] groupOf, int count, int bound) = (start.GroupOf, Partition.CountOf(start.GroupOf), start.Bound);
        if (count > bound && _rules.MaxSize < graph.VertexCount)
        {
            long[] ones = Weights.Ones(graph.VertexCount).Units;
            var caps = new ItemCaps(graph.Topology, ones, new(graph.Topology, bounded), free.Certificate);
            bound = Math.Max(bound, caps.MinPlaces(graph.VertexCount, _rules.MaxSize));
        }

        if (count > given)
        {
            (groupOf, count) = (Fit(groupOf, given.Value, isImpossible: bound > given, free, bounded), given.Value);
        }

        // An earlier plan with more groups leaves the choice of which to keep.
        PlaceProblem problem = ProblemOf(Math.Max(count, _rules.Labels.Length));
        List<PlaceObjective> objectives = given is null ? [new FewestPlaces(problem, bound)] : [];
        if (limits.Balance)
        {
            var loads = new LoadTable(problem, null, null, skipsEmptyPlaces: true);
            objectives.AddRange([new EvenLoads(loads, isBusiest: true), new EvenLoads(loads, isBusiest: false)]);
        }

        if (limits.Earlier is not null)
        {
            objectives.Add(new FewestChanges(problem, [.. _rules.Earlier.Select(int[] (was) => was < 0 ? [] : [was])]));
        }

        PlaceRule[] exactly = given is null ? [] : [new ExactPlaceCount(problem, count)];
        PlanOutcome<Placement> outcome = SpaceOf(problem, exactly, objectives, groupOf, free, bounded).Solve();
        return new(
            outcome.Plan!.PlaceOfSeat,
            given ?? (int)outcome.Bounds[0],
            outcome.Values.Zip(outcome.Bounds).Skip(given is null ? 1 : 0).All(ends => ends.First == ends.Second));
    }

    // Exactly this many groups, from a colouring with more.
    private int[] Fit(int[] groupOf, int count, bool isImpossible, Partition free, WorkContext bounded)
    {
        PlaceSpace space = SpaceOf(ProblemOf(count), [], [], groupOf, free, bounded);
        PlanOutcome<Placement> outcome = isImpossible
            ? new(null, [], [], new Planner<Placement, PlaceModel>(space).Explain(bounded))
            : space.Solve();
        return outcome.Plan is { } plan ? FillEmptyGroups(plan.PlaceOfSeat)
            : throw (outcome.Conflict is { } conflict
                ? GroupConflicts.DoNotFit(_rules, conflict.Items, count)
                : ProblemErrors.NoAnswerInTime(graph));
    }

    private PlaceProblem ProblemOf(int places) => new(
        graph, [.. Enumerable.Repeat("a group", places)], Array.ConvertAll(_rules.Pins, _ => true));

    private PlaceSpace SpaceOf(
        PlaceProblem problem, PlaceRule[] more, List<PlaceObjective> objectives, int[] start, Partition free,
        WorkContext bounded)
    {
        List<PlaceRule> rules = [new NoClash(problem), .. more];
        if (_rules.PinnedCount > 0)
        {
            rules.Add(new Listed(
                problem, new(ListKind.Fixed, [.. _rules.Pins.Select(pin => pin < 0 ? null : new[] { pin })])));
        }

        if (_rules.MaxSize < graph.VertexCount)
        {
            long?[] sizes = [.. Enumerable.Repeat<long?>(_rules.MaxSize, problem.PlaceCount)];
            rules.Add(new Capacity(problem, new("-MaxGroupSize", sizes)));
        }

        return new(problem, rules, objectives, bounded)
        {
            Start = new(problem, _rules.Align(start, problem.PlaceCount)),
            Cliques = { Known = free.Certificate },
        };
    }

    /// <param name="GroupOf">Each vertex's group.</param>
    /// <param name="Bound">No colouring within the limits has fewer groups.</param>
    /// <param name="IsSettled">It is proved that none of as many groups serves -Balance and -Prefer better.</param>
    private sealed record Grouping(int[] GroupOf, int Bound, bool IsSettled);
}
