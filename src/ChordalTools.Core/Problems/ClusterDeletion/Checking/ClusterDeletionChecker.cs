using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Checks an answer to cluster vertex deletion and its certificate. Nothing in this folder uses the solvers' code.
/// </summary>
internal static class ClusterDeletionChecker
{
    public static string? FindFault(
        ResultSummary summary, ClusterDeletionAnswer answer, Func<IntLists> getClusters, WorkContext context)
    {
        Graph graph = summary.SourceGraph;
        if (answer.Deleted.Any(v => v < 0 || v >= graph.VertexCount)
            || answer.Deleted.Distinct().Count() < answer.Deleted.Length)
        {
            return "Deleted repeats a vertex, or lists one that the graph does not have.";
        }

        decimal deletedWeight = answer.Deleted.Sum(v => graph.Weights[v]);
        if (deletedWeight != summary.Value)
        {
            return $"Value is {Wording.Number(summary.Value)}, "
                + $"but the deleted vertices weigh {Wording.Number(deletedWeight)}.";
        }

        context.Verbose("Value is the weight of the deleted vertices.");
        bool[] stays = Array.ConvertAll(Indexes.ToMask(answer.Deleted, graph.VertexCount), isDeleted => !isDeleted);
        if (FindClusterFault(graph, answer.Deleted, getClusters(), summary.Limits.MaxGroupSize, context.Token)
            is { } fault)
        {
            return fault;
        }

        context.Verbose(
            "The other vertices form the listed clusters: fully linked within, and not linked to each other.");
        if (summary.Limits.MaxGroupSize is { } maxSize)
        {
            context.Verbose($"No cluster has more than the {Wording.Number(maxSize)} of -MaxGroupSize.");
        }

        return LimitChecks.FindUnkept(summary.Limits, stays, graph.VertexTable.NameOf, context)
            ?? (summary.Bound > summary.Value ? "Bound is above Value, which no lower bound can be."
            : answer.Tree is null && answer.Path is null ? GreedyRefutation.FindFault(summary, stays, context)
            : FindProofFault(summary, answer, stays, context));
    }

    /// <summary>Whether these prices prove an answer that is known to be valid.</summary>
    public static bool IsProvedBy(ResultSummary summary, bool[] stays, CliquePrices proof, WorkContext context)
    {
        Graph graph = summary.SourceGraph;
        long[] gains = new PreferredGains(graph.Weights.Units, summary.Limits).Gains;
        long[] weights = WithBonuses(gains, summary.Limits.Keep ?? [], proof.Bonuses ?? []);
        int maxSize = summary.Limits.MaxGroupSize ?? int.MaxValue;
        if (!ClosingPriceChecker.Proves(
            graph.GetAdjacency(context.Token), weights, maxSize, stays, proof, context.Token))
        {
            return false;
        }

        context.Verbose($"Prices on {Wording.Count(proof.Prices.Length, "clique")} prove that no answer is better.");
        return true;
    }

    private static long[] WithBonuses(long[] gains, int[] pins, long[] bonuses)
    {
        long[] weights = [.. gains];
        for (int i = 0; i < pins.Length; i++)
        {
            weights[pins[i]] += bonuses[i];
        }

        return weights;
    }

    private static string? FindClusterFault(
        Graph graph, int[] deleted, IntLists clusters, int? maxSize, CancellationToken token)
    {
        int[] kept = [.. clusters.Items];
        if (kept.Length + deleted.Length != graph.VertexCount || kept.Union(deleted).Count() != graph.VertexCount)
        {
            return "The clusters and the deleted vertices do not hold each vertex once.";
        }

        long pairs = 0;
        for (int cluster = 0; cluster < clusters.Count; cluster++)
        {
            token.ThrowIfCancellationRequested();
            ReadOnlySpan<int> members = clusters[cluster];
            pairs += (long)members.Length * (members.Length - 1) / 2;
            if (CliqueCheck.FindUnlinkedPair(graph.Topology, members, token) is var (u, v))
            {
                return $"'{graph.VertexAt(u)}' and '{graph.VertexAt(v)}' are in one cluster but are not linked.";
            }

            if (members.Length > maxSize)
            {
                return $"The cluster of '{graph.VertexAt(members[0])}' has {Wording.Number(members.Length)} vertices, "
                    + "which is more than -MaxGroupSize allows.";
            }
        }

        long stray = graph.Topology.Induce(kept).EdgeCount - pairs;
        return stray == 0
            ? null
            : $"The clusters are not separate: {Wording.Count(stray, "edge runs", "edges run")} between them.";
    }

    /// <summary>
    /// Every answer keeps the vertices of -Keep, so whatever bonuses they get, the total price less the bonuses limits
    /// its gain.
    /// </summary>
    private static string? FindProofFault(
        ResultSummary summary, ClusterDeletionAnswer answer, bool[] stays, WorkContext context)
    {
        Graph graph = summary.SourceGraph;
        var gains = new PreferredGains(graph.Weights.Units, summary.Limits);
        long[] prices = answer.Tree?.Prices ?? answer.Path!.Prices, bonuses = answer.Bonuses ?? [];
        int[] pins = summary.Limits.Keep ?? [];
        if (bonuses.Length != pins.Length || Total(prices) is not { } total || Total(bonuses) is not { } bonus
            || graph.Weights.ToDecimal(graph.Weights.Units.Sum() - gains.ToPrimary(total - bonus)) != summary.Bound)
        {
            return "The certificate's prices are negative, or do not add up to Bound.";
        }

        if (summary.Limits.Earlier is not null && !summary.LaterObjectiveIsOpen
            && Indexes.Pick(gains.Gains, Indexes.Where(stays)).Sum() < total - bonus)
        {
            return "The certificate does not show that the answer is as close to the earlier plan as can be.";
        }

        long[] weights = WithBonuses(gains.Gains, pins, bonuses);
        int maxSize = summary.Limits.MaxGroupSize ?? int.MaxValue;
        string? fault = answer.Tree is { } tree
            ? TreePriceChecker.FindFault(graph, weights, tree, maxSize, context)
            : PathPriceChecker.FindFault(graph, weights, answer.Path!, maxSize, context);
        if (fault is null)
        {
            context.Verbose("The certificate holds: no cluster outweighs the prices it touches, "
                + $"so no answer deletes less than {Wording.Number(summary.Bound)}.");
        }

        return fault;
    }

    /// <summary>Null where an amount is negative, or the total is too large to be true.</summary>
    private static long? Total(long[] amounts) =>
        amounts.Aggregate(Int128.Zero, (sum, amount) => sum + amount) is var total
        && total <= ClusterDeletionAnswer.MaxTotal && Array.TrueForAll(amounts, amount => amount >= 0)
            ? (long)total
            : null;
}
