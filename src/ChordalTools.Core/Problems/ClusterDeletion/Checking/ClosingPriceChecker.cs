using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Checks that prices on cliques of any graph prove an answer. No component keeps more than its prices, and what it
/// keeps is a multiple of the greatest common divisor of its weights, so each total may be rounded down to one.
/// </summary>
internal static class ClosingPriceChecker
{
    // Some ten seconds.
    private const long MaxSteps = 100_000_000;

    public static bool Proves(
        AdjacencyGraph graph, long[] weights, int maxSize, bool[] stays, CliquePrices proof, CancellationToken token)
    {
        var linked = new UnionFind(weights.Length);
        foreach ((int u, int v) in graph.Edges().Where(edge => weights[edge.From] > 0 && weights[edge.To] > 0))
        {
            linked.Join(u, v);
        }

        var totals = new Int128[weights.Length];
        for (int clique = 0; clique < proof.Prices.Length; clique++)
        {
            int[] members = [.. proof.Cliques[clique]];
            if (proof.Prices[clique] < 0 || !Array.TrueForAll(members, v => weights[v] > 0)
                || CliqueCheck.FindUnlinkedPair(graph, members, token) is not null)
            {
                return false;
            }

            totals[linked.Find(members[0])] += proof.Prices[clique];
        }

        long[] units = new long[weights.Length];
        foreach (int v in Enumerable.Range(0, weights.Length).Where(v => weights[v] > 0))
        {
            units[linked.Find(v)] = (long)BigInteger.GreatestCommonDivisor(units[linked.Find(v)], weights[v]);
        }

        Int128 most = totals.Zip(units, (total, unit) => unit == 0 ? 0 : total / proof.Scale / unit * unit)
            .Aggregate(Int128.Zero, (sum, total) => sum + total);
        long[] scaled = Array.ConvertAll(weights, weight => Math.Max(0, weight) * proof.Scale);
        return most <= Indexes.Pick(weights, Indexes.Where(stays)).Sum()
            && new CliquePriceChecker(graph, scaled, proof.Cliques.Transpose(weights.Length), proof.Prices, maxSize)
                .Holds(MaxSteps, token);
    }
}
