using System.Diagnostics;
using System.Numerics;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Turns a question about an independent set, vertex cover or clique into a goal for the methods, and what they find
/// into a result. The lightest cover is what the heaviest independent set leaves.
/// </summary>
internal static class VertexSetSolver
{
    public static VertexSetResult Solve(Graph graph, VertexSetOptions options, WorkContext context)
    {
        var gains = new PreferredGains(graph.Weights.Units, options.Limits);
        SetGoal goal = GoalFor(gains.Gains, options);
        FoundSet found = options.Limits.Capacity > 1
            ? new CapacityPlanner(graph, options, context).Solve(goal)
            : new SetPlanner(graph, options, context).Solve(goal);
        Debug.Assert(goal.ValueOf(found.Chosen) == found.Values[^1], "The set is worth what its row says.");
        Debug.Assert(found.Values[^1] <= found.Bounds[^1], "No answer passes a bound.");

        bool isCover = options.Problem == VertexSetProblem.VertexCover, hasRows = options.Plan?.MaxDeletion is not null;
        long total = isCover ? graph.Weights.Units.Sum() : 0;
        decimal ToValue(long gain) =>
            graph.Weights.ToDecimal(isCover ? total - gains.ToPrimary(gain) : gains.ToPrimary(gain));
        decimal[] values = Array.ConvertAll(found.Values, ToValue), bounds = Array.ConvertAll(found.Bounds, ToValue);
        if (found.Values[^1] == found.Bounds[^1] && hasRows && !values.AsSpan().SequenceEqual(bounds))
        {
            context.Warn("The answer is the best possible, but not every smaller budget is proved: see IsOptimal in "
                + "Tradeoff. A longer -TimeoutSec may help.");
        }

        int[] vertices = Indexes.Where(Indexes.ToMask(found.Chosen, graph.VertexCount), !isCover);
        return new(
            new ResultSummary(graph, values[^1], bounds[^1], found.Algorithm, context.Elapsed)
            {
                Limits = options.Limits,
                LaterObjectiveIsOpen = options.Limits.Earlier is not null && found.Values[^1] < found.Bounds[^1],
            },
            new VertexSetAnswer(options.Problem, vertices)
            {
                InitialSet = options.Plan?.Vertices,
                MaxDeletion = options.Plan?.MaxDeletion,
                FirstBudget = hasRows ? found.FirstBudget : 0,
                TradeoffValues = hasRows ? values : [],
                TradeoffBounds = hasRows ? bounds : [],
                GroupStarts = options.OnePer?.SetsOf.Starts,
                GroupItems = options.OnePer?.SetsOf.Items,
                Places = options.Limits.Capacity is null ? null : NumberGroups(found.GroupOf, vertices, graph),
            });
    }

    private static SetGoal GoalFor(long[] gains, VertexSetOptions options)
    {
        if (options.Plan is not { } plan)
        {
            return SetGoal.Plain(gains);
        }

        bool[] initial = Indexes.ToMask(plan.Vertices, gains.Length);
        int limit = Math.Min(plan.MaxDeletion ?? int.MaxValue, plan.Vertices.Length);
        return options.Problem == VertexSetProblem.VertexCover
            ? new(gains, Array.ConvertAll(initial, isIn => !isIn), Counted.Additions, limit)
            : new(gains, initial, Counted.Removals, limit);
    }

    /// <summary>Numbers the groups from 0, by their first rows: on a schedule the earliest.</summary>
    private static int[] NumberGroups(int[]? groupOf, int[] vertices, Graph graph)
    {
        if (groupOf is null)
        {
            return new int[vertices.Length];
        }

        int[] places = Indexes.Pick(groupOf, vertices);
        var firsts = new (BigInteger Start, int Row)?[places.Length == 0 ? 0 : places.Max() + 1];
        for (int i = 0; i < places.Length; i++)
        {
            BigInteger start = graph.Timeline?.Points![2 * vertices[i]] ?? 0;
            firsts[places[i]] = firsts[places[i]] is { } first && first.Start <= start ? first : (start, i);
        }

        int[] order = [.. Indexes.All(firsts.Length).Where(g => firsts[g] is not null).OrderBy(g => firsts[g])];
        return Indexes.Pick(Indexes.Positions(order, firsts.Length), places);
    }
}
