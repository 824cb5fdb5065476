using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// A colouring under limits. One without them gives a start and a bound; then the number of groups is settled, then
/// their balance, then the distance from the earlier plan. An aim that cannot be proved leaves time for those after it.
/// </summary>
internal sealed class LimitedColoring(Graph graph, PlanLimits limits, WorkContext context)
{
    // Naming fewer rows in an error is worth a short wait, but not the whole time limit.
    private static readonly TimeSpan s_timeToExplain = TimeSpan.FromSeconds(3);

    private readonly GroupRules _rules = new(graph, limits);
    private bool _isBalanced = !limits.Balance, _isClose;

    private bool LimitsCount => _rules.MaxSize < graph.VertexCount || _rules.PinnedCount > 0;

    public ColoringResult Solve(ColoringAlgorithm algorithm)
    {
        int? given = limits.GroupCount;
        GroupConflicts.RequirePlausible(_rules, given, context.Token);
        int least = given ?? Math.Max(_rules.PinnedCount, (graph.VertexCount + _rules.MaxSize - 1) / _rules.MaxSize);
        (Partition free, ColoringAlgorithm used) = PartitionSolver.ColorFreely(
            graph, algorithm, new(least, given ?? int.MaxValue),
            given is null || LimitsCount ? Half(context) : context);
        if (free.Certificate.Length > given)
        {
            throw GroupConflicts.TooManyRivals(graph, free.Certificate, given.Value);
        }

        var plan = new GroupPlan(_rules) { Bound = Math.Max(least, free.Bound) };
        plan.Offer(FirstAnswer(free));
        int[] first = plan.GroupOf, culprits = [];
        if (graph.VertexCount > 0)
        {
            culprits = HardStop.TryRun(context, bounded => Search(free, plan, bounded))
                ?? Indexes.All(graph.VertexCount);
        }

        if (plan.Bound > given || plan.Count > given)
        {
            throw plan.Bound > given
                ? GroupConflicts.DoNotFit(_rules, culprits, given.Value)
                : ProblemErrors.NoAnswerInTime(graph);
        }

        string methods = ResultSummary.NameMethods([used, plan.GroupOf == first ? used : ColoringAlgorithm.Search]);
        var summary = new ResultSummary(graph, plan.Count, plan.Bound, methods, context.Elapsed)
        {
            Limits = limits,
            SecondAimIsOpen = !(_isBalanced || plan.Count <= 1) || !(_isClose || plan.Changes == 0),
        };
        return new(summary, _rules.ToAnswer(plan.GroupOf, free.Certificate));
    }

    private static WorkContext Half(WorkContext whole) => TimeShare.For(whole, 1, 4);

    // Each fixed group stands alone, and the rest of each colour is cut into pieces that are small enough. With
    // -GroupCount, vertices then move out into groups of their own until there are as many.
    private int[] FirstAnswer(Partition free)
    {
        int[] groupOf = [.. _rules.Pins], open = new int[free.Count], sizes = new int[groupOf.Length];
        int count = _rules.PinnedCount;
        Array.ForEach(Array.FindAll(groupOf, pin => pin >= 0), pin => sizes[pin]++);
        Array.Fill(open, -1);
        int[] loose = Array.FindAll(Indexes.All(groupOf.Length), v => groupOf[v] < 0);
        foreach (int v in loose)
        {
            ref int group = ref open[free.GroupOf[v]];
            groupOf[v] = group = group < 0 || sizes[group] == _rules.MaxSize ? count++ : group;
            sizes[group]++;
        }

        foreach (int v in loose.TakeWhile(_ => count < limits.GroupCount).Where(v => sizes[groupOf[v]] > 1))
        {
            sizes[groupOf[v]]--;
            groupOf[v] = count++;
        }

        return groupOf;
    }

    // Returns the vertices to blame where -GroupCount proves too small.
    private int[] Search(Partition free, GroupPlan plan, WorkContext bounded)
    {
        int? given = limits.GroupCount;
        var clashes = new Clashes(graph.Topology, bounded.Token);
        var search = new GroupSearch(_rules, clashes, free, plan, bounded);
        if (_rules.MaxSize < graph.VertexCount && plan.Count > plan.Bound)
        {
            var bySize = new LoadBounds(
                graph.Topology, Weights.Ones(graph.VertexCount).Units, free.Certificate, clashes, bounded.Token);
            plan.Bound = Math.Max(plan.Bound, bySize.FewestGroups(_rules.MaxSize));
        }

        if (LimitsCount)
        {
            search.Reduce(given, given is null && (limits.Balance || _rules.HasHomes) ? Half(bounded) : bounded);
        }

        if (plan.Bound > given || plan.Count > given)
        {
            return plan.Bound > given ? search.FindCulprits(given.Value, bounded.Slice(s_timeToExplain)) : [];
        }

        _isBalanced = _isBalanced || search.Balance(_rules.HasHomes ? Half(bounded) : bounded);
        _isClose = !_rules.HasHomes || search.StayClose(bounded);
        return [];
    }
}
