using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Recognition;

/// <summary>Sums over each vertex's neighbours: O(n + m) from lists. A model's edges are not built.</summary>
internal static class NeighborSums
{
    public static int[] Degrees(Topology graph, CancellationToken token) => graph is AdjacencyGraph lists
        ? Array.ConvertAll(Indexes.All(graph.VertexCount), lists.Degree)
        : Array.ConvertAll(Of(graph, Weights.Ones(graph.VertexCount).Units, token), sum => (int)sum);

    /// <summary>The sums wrap round on overflow.</summary>
    public static long[] Of(Topology graph, long[] values, CancellationToken token)
    {
        if (graph is IntervalModel model)
        {
            return OfIntervals(model, values);
        }

        SetProfiles? profiles = (graph as CliqueFamily)?.GetProfiles(token);
        AdjacencyGraph lists = profiles?.Extra ?? graph.GetAdjacency(token);
        long[] sums = profiles is null ? new long[values.Length] : OfLargeSets(profiles, values, token);
        for (int v = 0; v < sums.Length; v++)
        {
            foreach (int neighbor in lists.Neighbors(v))
            {
                sums[v] += values[neighbor];
            }
        }

        return sums;
    }

    private static long[] OfLargeSets(SetProfiles profiles, long[] values, CancellationToken token)
    {
        long[] within = new long[profiles.Count], around = new long[profiles.Count];
        for (int v = 0; v < values.Length; v++)
        {
            within[profiles.ProfileOf[v]] += values[v];
        }

        (List<int> found, bool[] isFound) = ([], new bool[profiles.Count]);
        for (int profile = 0; profile < profiles.Count; profile++)
        {
            token.ThrowIfCancellationRequested();
            foreach (int other in profiles.Meeting(profile, found, isFound))
            {
                around[profile] += within[other];
            }
        }

        return [.. profiles.ProfileOf.Select((profile, v) => profile == 0 ? 0 : around[profile] - values[v])];
    }

    private static long[] OfIntervals(IntervalModel model, long[] values)
    {
        long[] startedBefore = new long[model.CliqueCount + 1], endedBefore = new long[model.CliqueCount + 1],
            sums = new long[values.Length];
        for (int v = 0; v < values.Length; v++)
        {
            startedBefore[model.First[v] + 1] += values[v];
            endedBefore[model.Last[v] + 1] += values[v];
        }

        for (int clique = 0; clique < model.CliqueCount; clique++)
        {
            startedBefore[clique + 1] += startedBefore[clique];
            endedBefore[clique + 1] += endedBefore[clique];
        }

        for (int v = 0; v < values.Length; v++)
        {
            sums[v] = startedBefore[model.Last[v] + 1] - endedBefore[model.First[v]] - values[v];
        }

        return sums;
    }
}
