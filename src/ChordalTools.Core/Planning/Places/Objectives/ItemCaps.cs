using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// The most that a place can weigh while it holds a given item, which is little for an item with many clashes. The
/// items of a clique lie in different places, so their shortfalls add up. O(n) and a fixed amount of work.
/// </summary>
internal sealed class ItemCaps
{
    // Items examined times all items: some hundredths of a second.
    private const int MaxWork = 10_000_000;

    private readonly long[] _cliqueCaps;

    public ItemCaps(Topology graph, long[] weights, ItemCliques cliques, int[] clique)
    {
        Caps = graph is IntervalModel model ? CapsOf(model, weights) : CapsOf(graph, weights, cliques.Relaxation);
        _cliqueCaps = Indexes.Pick(Caps, clique);
    }

    /// <summary>One for each item.</summary>
    public long[] Caps { get; }

    /// <summary>The most weight in this many places, if none may weigh more than the limit.</summary>
    public Int128 Holds(int places, long limit) =>
        _cliqueCaps.Aggregate((Int128)(places - _cliqueCaps.Length) * limit, (sum, cap) => sum + Math.Min(cap, limit));

    /// <summary>The fewest places that can hold this total, if none may weigh more than the limit.</summary>
    public int MinPlaces(long total, long limit) =>
        _cliqueCaps.Length + (int)Int128.Max(0, (total - Holds(_cliqueCaps.Length, limit) + limit - 1) / limit);

    // The heaviest independent set through each interval, from the best before its start and the best after its end.
    private static long[] CapsOf(IntervalModel model, long[] weights)
    {
        int last = model.CliqueCount - 1;
        long[] before = BestBefore(model.First, model.Last);
        long[] after = BestBefore(
            Array.ConvertAll(model.Last, end => last - end), Array.ConvertAll(model.First, start => last - start));
        return [.. weights.Select((weight, v) => before[model.First[v]] + weight + after[last - model.Last[v]])];

        long[] BestBefore(int[] starts, int[] ends)
        {
            IntLists closing = IntLists.GroupIndexes(ends, model.CliqueCount);
            long[] best = new long[model.CliqueCount + 1];
            for (int clique = 0; clique <= last; clique++)
            {
                best[clique + 1] = best[clique];
                foreach (int v in closing[clique])
                {
                    best[clique + 1] = Math.Max(best[clique + 1], best[starts[v]] + weights[v]);
                }
            }

            return best;
        }
    }

    // An item's place has at most one of its non-neighbours from each clique of a partition.
    private static long[] CapsOf(Topology graph, long[] weights, IntervalModel partition)
    {
        int n = weights.Length;
        var clashes = new Clashes(graph);
        long[] caps = new long[n], best = new long[partition.CliqueCount];
        Array.Fill(caps, Limits.MaxTotalWeight);
        int[] barredBy = Indexes.Filled(n, -1), cliqueOf = partition.First;
        foreach (int v in Indexes.All(n).OrderByDescending(clashes.ReachOf).Take(MaxWork / n))
        {
            foreach (int u in clashes.Around(v))
            {
                barredBy[u] = v;
            }

            Array.Clear(best);
            for (int u = 0; u < n; u++)
            {
                best[cliqueOf[u]] = Math.Max(best[cliqueOf[u]], u == v || barredBy[u] == v ? 0 : weights[u]);
            }

            caps[v] = weights[v] + best.Sum();
        }

        return caps;
    }
}
