using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>Bounds on how evenly a rota can use the vertices, from counting the ends of its edges.</summary>
internal static class UseBounds
{
    /// <summary>
    /// A rota of this weight needs so many edges that the busiest vertex has at least this many uses.
    /// </summary>
    public static int MinBusiest(RotaRules rules, long[] weights, long weight, UseRange known)
    {
        long ends = 0;
        foreach (long heaviest in OfEachColor(rules.Edges, weights, Enumerable.Max).OrderDescending())
        {
            ends += weight > 0 ? 2 : 0;
            weight -= heaviest;
        }

        return First(rules.RangeOf([]).Busiest, known.Busiest,
            busiest => rules.RoomUpTo(busiest).Skip(rules.Edges.ColorCount).Sum(room => (long)room) >= ends);
    }

    /// <summary>
    /// A rota of at most this weight has so few edges that the idlest vertex has at most this many uses.
    /// </summary>
    public static int MaxIdlest(RotaRules rules, long[] weights, long weight, UseRange known)
    {
        long ends = 0;
        foreach (long lightest in OfEachColor(rules.Edges, weights, Enumerable.Min).Order())
        {
            weight -= lightest;
            ends += weight >= 0 ? 2 : 0;
        }

        int reachable =
            rules.Vertices.Select(vertex => rules.KeptUses[vertex] + rules.Reach[vertex]).Append(known.Busiest).Min();
        return First(known.Idlest, reachable,
            idlest => rules.Vertices.Sum(vertex => (long)Math.Max(0, idlest + 1 - rules.KeptUses[vertex])) > ends);
    }

    private static IEnumerable<long> OfEachColor(ColoredEdges edges, long[] weights, Func<long[], long> pick) =>
        Enumerable.Range(0, edges.ColorCount).Where(color => !edges.EdgesAt[color].IsEmpty)
            .Select(color => pick(Indexes.Pick(weights, edges.EdgesAt[color])));

    // The first level from which the test holds, by binary search; the highest where there is none before it.
    private static int First(int low, int high, Func<int, bool> holds)
    {
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = holds(middle) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
