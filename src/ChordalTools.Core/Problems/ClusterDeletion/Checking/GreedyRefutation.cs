using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Tests a bound that has no certificate against two greedy answers: the given one with whatever can be added to it,
/// and one made afresh. A kept vertex claims places: its cliques in a model, and otherwise its neighbours. Another can
/// join a cluster if only that cluster claims its places, and all the members claim one of them.
/// </summary>
internal static class GreedyRefutation
{
    private const int Contested = -1;

    private delegate ReadOnlySpan<int> Places(int v);

    public static string? FindFault(ResultSummary summary, bool[] stays, WorkContext context)
    {
        Graph graph = summary.SourceGraph;
        long[] units = graph.Weights.Units, gains = new PreferredGains(units, summary.Limits).Gains;
        bool isSettled = summary.Value == summary.Bound && !summary.LaterObjectiveIsOpen;
        if (!isSettled && summary.Bound <= graph.Weights.ToDecimal(units.Sum(weight => Math.Min(0, weight))))
        {
            return null;
        }

        (Places own, Places claimed, int count) = FindPlaces(graph.Topology, context.Token);
        int[] useful = Array.FindAll(Indexes.All(gains.Length), v => gains[v] > 0), pins = summary.Limits.Keep ?? [];
        double[] crowding = Array.ConvertAll(useful, v => (claimed(v).Length + 1.0) / gains[v]);
        Array.Sort(crowding, useful);
        int[][] orders = [[.. pins, .. useful], [.. pins, .. useful.Where(v => stays[v]), .. useful]];
        foreach (int[] order in orders)
        {
            bool[] kept = Keep(order, gains.Length, summary.Limits.MaxGroupSize, own, claimed, count, context.Token);
            if (!Array.TrueForAll(pins, pin => kept[pin]))
            {
                continue;
            }

            decimal value = graph.Weights.ToDecimal(graph.Weights.Sum(Indexes.Where(kept, false)));
            if (value < summary.Bound)
            {
                return $"Bound is {Wording.Number(summary.Bound)}, "
                    + $"but a greedy answer deletes only {Wording.Number(value)}.";
            }

            if (isSettled && value == summary.Value
                && LimitChecks.CountChanges(summary.Limits, kept) < LimitChecks.CountChanges(summary.Limits, stays))
            {
                return "A greedy answer is as good, and closer to the earlier plan.";
            }
        }

        context.Verbose("Bound has no certificate, so it was checked only against Value and two greedy answers.");
        return null;
    }

    private static (Places Own, Places Claimed, int Count) FindPlaces(Topology graph, CancellationToken token)
    {
        int[] numbers = Indexes.All(graph.VertexCount);
        if (graph is CliqueFamily { AvoidsEdges: true } family)
        {
            return (v => family.SetsOf[v], v => family.SetsOf[v], family.Sets.Count);
        }

        if (graph is IntervalModel model)
        {
            Places cliques = v => numbers.AsSpan(model.First[v]..(model.Last[v] + 1));
            return (cliques, cliques, model.CliqueCount);
        }

        return (v => numbers.AsSpan(v, 1), graph.GetAdjacency(token).Neighbors, numbers.Length);
    }

    private static bool[] Keep(
        int[] order, int n, int? maxSize, Places own, Places claimed, int count, CancellationToken token)
    {
        bool[] kept = new bool[n];
        int[] sizes = new int[n], owners = new int[count], claims = new int[count];
        foreach (int v in order)
        {
            token.ThrowIfCancellationRequested();
            int cluster = v, most = 0;
            foreach (int place in kept[v] ? [] : own(v))
            {
                if (claims[place] > 0)
                {
                    cluster = most == 0 || owners[place] == cluster ? owners[place] : Contested;
                    most = Math.Max(most, claims[place]);
                }
            }

            if (kept[v] || cluster == Contested || most != sizes[cluster] || most == maxSize)
            {
                continue;
            }

            kept[v] = true;
            sizes[cluster]++;
            foreach (int place in claimed(v))
            {
                owners[place] = claims[place]++ == 0 || owners[place] == cluster ? cluster : Contested;
            }
        }

        return kept;
    }
}
