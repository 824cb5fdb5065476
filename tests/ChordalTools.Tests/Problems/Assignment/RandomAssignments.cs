using ChordalTools.Graphs;
using ChordalTools.Planning;
using ChordalTools.Primitives;
using ChordalTools.Problems.Assignment;

namespace ChordalTools.Tests.Problems.Assignment;

/// <summary>Seeded questions with any mixture of rules and objectives.</summary>
internal static class RandomAssignments
{
    public static string[] Features { get; } =
    [
        "Count", "Keep", "Allowed", "Excluded", "Fixed", "NeedsAmount", "NeedsWords", "Away", "MaxGroupSize", "MaxLoad",
        "MaxPer", "Together", "OrderBy", "Fewest", "Balance", "Share", "BalanceBy", "Prefer", "Cost",
    ];

    public static string[] Mixture(Random random) => [.. Features.Where(_ => random.Next(4) == 0)];

    public static (Graph, AssignmentOptions) Make(Random random, int n, int places, params string[] features)
    {
        Topology topology = random.Next(3) switch
        {
            0 => TestGraphs.Intervals(random, n),
            1 => new CliqueFamily(
                IntLists.From(Rows(() => new[] { random.Next(n), n + random.Next(n) })), 2 * n),
            _ => TestGraphs.Random(random, n, Math.Min(0.7, 6.0 / n) * random.NextDouble()),
        };
        long[] weights = random.Next(2) == 0 ? null : TestGraphs.RandomWeights(random, n, random.Next(2), 6);
        int[] counts = Has("Count") ? Rows(() => random.Next(3) == 0 ? 2 : 1) : null;
        int even = (n / places) + 1;
        var options = new AssignmentOptions([.. Indexes.All(places).Select(place => $"p{place}")])
        {
            Counts = counts,
            Keep = Has("Keep") ? Some(n, 0.4) : [],
            Lists =
            [
                .. If("Fixed", new PlaceLists(
                    ListKind.Fixed, Rows(() => random.Next(n) < 2 ? new[] { random.Next(places) } : null))),
                .. If("Allowed",
                    new PlaceLists(ListKind.Allowed, Rows(() => random.Next(4) == 0 ? null : Some(places, 0.7)))),
                .. If("Excluded", new PlaceLists(ListKind.Excluded, Rows(() => Some(places, 0.2)))),
            ],
            Needs =
            [
                .. If("NeedsAmount", new Need("Size", "Seats")
                {
                    RowAmounts = Rows(() => random.Next(4) == 0 ? null : (decimal?)random.Next(4)),
                    PlaceAmounts = Places(() => random.Next(6) == 0 ? null : (decimal?)random.Next(1, 5)),
                }),
                .. If("NeedsWords", new Need("Needs", "Has")
                {
                    Words = ["a", "b", "c"],
                    RowWords = Rows(() => Some(3, 0.2)),
                    PlaceWords = Places(() => Some(3, 0.7)),
                }),
            ],
            Absences = Has("Away") ? Places(() => new Absence(random.Next(places), "then", Some(n, 0.3))) : [],
            Limits =
            [
                .. If("MaxGroupSize", new PlaceLimit("size", Places(() => Limit(even + 1)))),
                .. If("MaxLoad", new PlaceLimit("load", Places(() => Limit(4 * even)))
                {
                    Sizes = Rows(() => (long)random.Next(5)), Unit = "kg",
                }),
                .. If("MaxPer", new PlaceLimit("per", Places(() => Limit(2))) { Per = Groups(2 + (n / 8)) }),
            ],
            Together = Has("Together") ? Groups(1 + (n / 3)) : null,
            Order = Has("OrderBy") ? new("Rank", Rows(() => random.Next(3)), Groups(1 + (n / 4)).GroupOf) : null,
            Fewest = Has("Fewest"),
            Balance = Has("Balance") || Has("Share"),
            Shares = Has("Share") ? Places(() => random.Next(1, 5) / 4m) : null,
            BalanceBy = Has("BalanceBy") ? [Groups(2)] : [],
            Earlier = Has("Prefer")
                ? [.. Indexes.All(n).Select(v => Indexes.All(random.Next(5) == 0 ? 0 : counts?[v] ?? 1)
                    .Select(_ => random.Next(-1, places)).Distinct().ToArray())]
                : null,
            Costs = Has("Cost") ? [.. Indexes.All(n * places).Select(_ => random.Next(-3, 9) / 2m)] : null,
        };
        return (TestGraphs.Wrap(topology, weights), options);

        bool Has(string feature) => features.Contains(feature);
        T[] If<T>(string feature, T item) => Has(feature) ? [item] : [];
        T[] Rows<T>(Func<T> make) => [.. Indexes.All(n).Select(_ => make())];
        T[] Places<T>(Func<T> make) => [.. Indexes.All(places).Select(_ => make())];
        int[] Some(int count, double share) => [.. Indexes.All(count).Where(_ => random.NextDouble() < share)];
        long? Limit(int most) => random.Next(6) == 0 ? null : random.Next(most + 1);
        ItemGroups Groups(int count) =>
            new("Key", [.. Indexes.All(count).Select(group => $"k{group}")], Rows(() => random.Next(-1, count)));
    }
}
