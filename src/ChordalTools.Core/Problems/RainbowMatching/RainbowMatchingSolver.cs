using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// Chooses the method for a heaviest rainbow matching. Kept edges are settled first, and -Prefer becomes part of the
/// weights. What is left is a plain matching, or a rota where a vertex may be used again; -Balance follows either.
/// </summary>
internal static class RainbowMatchingSolver
{
    public static RainbowMatchingResult Solve(Graph graph, RainbowMatchingOptions options, WorkContext context)
    {
        PlanLimits limits = options.Limits;
        ColoredEdges edges = ColoredEdges.Of(graph, context.Token);
        context = HardStop.LeaveTimeFor(edges.Count, context);
        Weights weights = options.UsesEdgeWeights ? graph.GetEdgeWeights(context) : Weights.Ones(edges.Count);
        bool[]? isGiven = CheckDeletionSet(graph, edges, options, context);
        RequireSense(options, context);

        RotaRules? rules = limits == PlanLimits.None ? null : new(graph, edges, weights.Units, limits, context.Token);
        var gains = new PreferredGains(weights.Units, limits.Balance ? PlanLimits.None : limits);
        int[] kept = limits.Keep ?? [];
        MatchingOutcome found = limits.Balance || limits.MaxPerVertex > 1
            ? new RotaSearch(rules!, gains.Gains, limits, options.Algorithm, SolveMatching).Solve(context)
            : SolveMatching(long.MaxValue, context);
        long gain = kept.Concat(found.Edges).Sum(edge => gains.Gains[edge]);
        int[] matching = [.. kept.Concat(found.Edges).Order()];
        var summary = new ResultSummary(
            graph,
            weights.ToDecimal(weights.Sum(matching)),
            weights.ToDecimal(gains.ToPrimary(gain + found.Gap)),
            ResultSummary.NameMethods(found.Methods),
            context.Elapsed)
        {
            Limits = limits,
            LaterObjectiveIsOpen =
                (found.Gap > 0 || found.IsBalanceOpen) && (limits.Balance || limits.Earlier is not null),
        };
        return new(summary, new(matching, options.UsesEdgeWeights) { Proof = found.Proof });

        MatchingOutcome SolveMatching(long workLimit, WorkContext within) =>
            new MatchingDecomposition(graph, edges, rules?.Mask(gains.Gains) ?? gains.Gains, options, isGiven)
                .Solve(workLimit, within);
    }

    private static void RequireSense(RainbowMatchingOptions options, WorkContext context)
    {
        if (options is
            {
                Limits.MaxPerVertex: > 1,
                Algorithm: RainbowMatchingAlgorithm.Chordal or RainbowMatchingAlgorithm.Branching,
            })
        {
            throw Errors.AlgorithmNotApplicable(options.Algorithm, "it uses each vertex once, unlike -MaxPerVertex");
        }

        if (options.Limits is { MinGap: > 0, MaxPerVertex: null })
        {
            context.Warn("-MinGap changes nothing while each vertex is used once. Allow more with -MaxPerVertex.");
        }
    }

    // Null also where the user's time limit cut the check short; the set is then not used.
    private static bool[]? CheckDeletionSet(
        Graph graph, ColoredEdges edges, RainbowMatchingOptions options, WorkContext context) =>
        options.DeletedColors is not { } given ? null : HardStop.TryRun(context, bounded =>
        {
            const string WayForward = "or leave out -DeletedColor to have a method chosen for you.";
            bool[] isGiven = Indexes.ToMask(given, edges.ColorCount);
            int[] rest = edges.EdgesWhere(edge => !isGiven[edges.ColorOf(edge)]);
            return ConflictClass.FindObstruction(edges, rest, options.Target, bounded) is (false, var obstruction)
                ? throw RainbowErrors.ObstructionRemains(graph, options.Target, obstruction, WayForward)
                : isGiven;
        });
}
