using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.VertexSets;

/// <summary>A dual whose bound some answer reaches, budgets aside; null where the graph has none.</summary>
internal delegate Dual? DualFinder(Claim claim, CancellationToken token);

/// <summary>
/// Tests the bound of a valid result: against a verified dual where the graph has one, and else against greedy
/// answers. The dual follows from the graph and is not stored, so it cannot be edited away together with the answer.
/// </summary>
internal sealed class OptimumCheck
{
    public OptimumCheck(VertexSetResult result, VertexSetAnswer answer, DualFinder findDual, WorkContext context)
    {
        Graph graph = result.SourceGraph;
        PlanLimits limits = result.Outcome.Limits;
        bool isCover = answer.Problem == VertexSetProblem.VertexCover;
        var gains = new PreferredGains(graph.Weights.Units, limits);
        var claim = new Claim(
            graph.Topology,
            gains.Gains,
            Indexes.ToMask(limits.Keep ?? [], graph.VertexCount),
            answer.Problem == VertexSetProblem.Clique,
            Math.Min(limits.Capacity ?? 1, Math.Max(1, graph.VertexCount)))
        {
            Costs = answer.MaxDeletion is null ? null : Array.ConvertAll(
                Indexes.ToMask(answer.InitialSet ?? [], graph.VertexCount), isOld => !isOld ? 0 : isCover ? 1 : -1),
            Budget = Math.Min(answer.MaxDeletion ?? 0, answer.InitialSet?.Length ?? 0),
        };
        int[] staying = isCover
            ? Indexes.Where(Indexes.ToMask(answer.Vertices, graph.VertexCount), false)
            : answer.Vertices;
        long own = staying.Sum(v => gains.Gains[v]);

        // The flows for many groups could take as long as the time limit that ended them.
        Evidence? evidence = claim.Capacity > 1 && result.Value != result.Bound
            ? null
            : Bound(claim, findDual, context.Token);
        IsProved = evidence?.Bound == own;
        if (IsProved)
        {
            context.Verbose($"No answer is better: verified from {evidence!.Name}.");
            return;
        }

        long reached = evidence is { IsReached: true } && answer.GroupStarts is null
            ? evidence.Bound
            : GreedyAnswer.Find(claim, answer.ToGroups(), staying, answer.Places, context.Token);
        long units = gains.ToPrimary(reached);
        decimal value = graph.Weights.ToDecimal(isCover ? graph.Weights.Units.Sum() - units : units);
        Fault = (isCover ? value < result.Bound : value > result.Bound)
            ? $"Bound is {Wording.Number(result.Bound)}, but there is an answer of {Wording.Number(value)}."
            : result.IsOptimal && reached > own
                ? "It is called optimal, but an answer as good is closer to the earlier plan."
            : null;
        if (Fault is null)
        {
            context.Verbose($"The checker's own best answer, {Wording.Number(value)}, does not pass Bound.");
        }
    }

    public string? Fault { get; }

    /// <summary>True where it is verified that no answer is better, also for -Prefer.</summary>
    public bool IsProved { get; }

    /// <summary>
    /// In a single set, the kept vertices are certain, and those that they shut out are out of the question.
    /// </summary>
    private static Evidence? Bound(Claim claim, DualFinder findDual, CancellationToken token)
    {
        int[] kept = Indexes.Where(claim.IsKept);
        if (kept.Length == 0 || claim.Capacity > 1)
        {
            return BoundInParts(claim, findDual, token);
        }

        long[] links = NeighborSums.Of(claim.Graph, Array.ConvertAll(claim.IsKept, isKept => isKept ? 1L : 0), token);
        int[] open = [.. Indexes.Where(claim.IsKept, false).Where(v => links[v] == (claim.IsClique ? kept.Length : 0))];
        Claim rest = claim.On(claim.Graph.Induce(open), open);
        int spent = claim.EmptyCost - rest.EmptyCost + kept.Sum(v => claim.Costs?[v] ?? 0);
        return BoundInParts(rest with { Budget = claim.Budget - spent }, findDual, token) is { } evidence
            ? evidence with { Bound = evidence.Bound + kept.Sum(v => claim.Gains[v]) }
            : null;
    }

    private static Evidence? BoundInParts(Claim claim, DualFinder findDual, CancellationToken token)
    {
        if (Verify(claim, findDual, token) is var whole && (whole is not null || claim.IsClique))
        {
            return whole;
        }

        IntLists parts = Components.Find(claim.Graph);
        SubgraphCutter? cutter = claim.Graph is AdjacencyGraph lists ? new(lists) : null;
        long total = 0;

        // The largest part is the likeliest to have no dual.
        foreach (int[] part in Indexes.All(parts.Count).Select(i => parts[i].ToArray())
            .OrderByDescending(part => part.Length))
        {
            Claim Own() => claim.On(cutter?.Induce(part) ?? claim.Graph.Induce(part), part) with { Costs = null };
            if (parts.Count == 1 || Verify(Own(), findDual, token) is not { } one)
            {
                return null;
            }

            total += one.Bound;
        }

        return new(total, IsReached: claim.Costs is null, "a dual for each separate part");
    }

    private static Evidence? Verify(Claim claim, DualFinder findDual, CancellationToken token) =>
        findDual(claim, token) is { } dual && dual.Verify(claim, token) is { } bound
            ? new(bound, claim.Costs is null || dual.CountsBudget(claim), dual.Name)
            : null;

    private sealed record Evidence(long Bound, bool IsReached, string Name);
}
