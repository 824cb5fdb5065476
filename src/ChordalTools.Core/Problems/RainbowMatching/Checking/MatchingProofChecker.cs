using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// Works out the bound that a dual solution proves, by weak duality. A matching collects each clique's amount once at
/// most, and each resource's price as often as the resource has room. Gains are whole numbers, so the prices of each
/// connected set of edges are rounded down. Near-linear.
/// </summary>
internal static class MatchingProofChecker
{
    /// <summary>The most that edges added to the bookings can gain; null where the proof does not hold.</summary>
    public static Int128? FindBound(
        EdgeTable table, long[] gains, Bookings kept, MatchingProof proof, CancellationToken token)
    {
        int colors = table.ColorNames.Length, resources = colors + kept.Uses.Length;
        int[] Claims(int edge) => [table.ColorOf(edge), colors + table.From[edge], colors + table.To[edge]];
        if (!IsWellFormed(proof, table.Count, resources)
            || (kept.MaxUses > 1 && proof.Charges.Length + proof.Cliques.Length > 0)
            || !Array.TrueForAll(proof.Cliques, clique => AllConflict([.. clique.Distinct().Select(Claims)])))
        {
            return null;
        }

        Int128 bound = proof.Charges.Concat(proof.Amounts).Aggregate(Int128.Zero, (sum, amount) => sum + amount);
        Int128[] left = Array.ConvertAll(gains, gain => (Int128)gain);
        foreach ((int[] clique, long amount) in proof.Cliques.Zip(proof.Amounts))
        {
            Array.ForEach([.. clique.Distinct()], edge => left[edge] -= amount);
        }

        var components = new UnionFind(resources);
        List<(int Resource, int Color)> uses = [];
        for (int edge = 0; edge < table.Count; edge++)
        {
            token.ThrowIfCancellationRequested();
            int[] claims = Claims(edge);
            Int128 paid = 0;
            foreach (int resource in claims)
            {
                left[edge] -= proof.Charges.Length > 0 ? proof.Charges[resource] : 0;
                paid += proof.Prices[resource];
            }

            if (left[edge] > 0 && kept.FindObstacle(edge) is null)
            {
                if (paid < left[edge] << MatchingProof.FractionBits)
                {
                    return null;
                }

                components.Join(claims[0], claims[1]);
                components.Join(claims[0], claims[2]);
                uses.AddRange(claims.Select(resource => (resource, claims[0])));
            }
        }

        var totals = new Int128[resources];
        foreach (IGrouping<int, int> used in uses.GroupBy(use => use.Resource, use => use.Color))
        {
            int room = used.Key < colors || kept.MaxUses == 1 ? 1 : kept.RoomAt(used.Key - colors, used);
            totals[components.Find(used.Key)] += room * proof.Prices[used.Key];
        }

        return totals.Aggregate(bound, (sum, total) => sum + (total >> MatchingProof.FractionBits));
    }

    // No price of a real proof is above the largest weight, and within that nothing overflows.
    private static bool IsWellFormed(MatchingProof proof, int edges, int resources) =>
        proof is { Prices: not null, Charges: not null, Cliques: not null, Amounts: not null }
        && proof.Prices.Length == resources && (proof.Charges.Length == 0 || proof.Charges.Length == resources)
        && proof.Amounts.Length == proof.Cliques.Length
        && Array.TrueForAll(proof.Prices, price => price >= 0 && price >> MatchingProof.FractionBits <= long.MaxValue)
        && proof.Charges.Concat(proof.Amounts).All(amount => amount >= 0)
        && Array.TrueForAll(proof.Cliques, clique => clique?.All(edge => (uint)edge < (uint)edges) == true);

    // By inclusion and exclusion, each edge must share one of its three resources with all.
    private static bool AllConflict(int[][] edges)
    {
        static ((int, int, int) Key, int Sign)[] Subsets(int[] claims) =>
            claims.Order().ToArray() is [int a, int b, int c]
            ? [((a, a, a), 1), ((b, b, b), 1), ((c, c, c), 1), ((a, b, b), -1), ((a, c, c), -1), ((b, c, c), -1),
                ((a, b, c), 1)]
            : [];

        ILookup<(int, int, int), int> holders = edges.SelectMany(Subsets)
            .ToLookup(subset => subset.Key, subset => subset.Sign);
        return Array.TrueForAll(
            edges, edge => Subsets(edge).Sum(subset => subset.Sign * holders[subset.Key].Count()) == edges.Length);
    }
}
