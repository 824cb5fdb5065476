using ChordalTools.Algorithms.Recognition;
using ChordalTools.Graphs;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Recognition for a solver that mostly meets other graphs. Every induced subgraph of a comparability or
/// co-comparability graph is one too, so a large network is turned down by the neighbourhood of one vertex, before the
/// whole test uses up the time meant for searching.
/// </summary>
internal static class OrderScreen
{
    // Testing this many vertices takes a few hundredths of a second.
    private const int SampleSize = 5_000;

    // A hub and its neighbours alone might be a star, which is in both classes. So it fills only part of the sample.
    private const int MaxFromOne = SampleSize / 10;

    public static bool IsLarge(AdjacencyGraph graph) => graph.VertexCount > 2 * SampleSize;

    public static int[]? FindCocomparabilityOrder(AdjacencyGraph graph, CancellationToken token) =>
        Screen(graph, part => CocomparabilityRecognition.FindOrder(part, token));

    public static int[]? FindComparabilityOrder(AdjacencyGraph graph, CancellationToken token) =>
        Screen(graph, part => ComparabilityRecognition.FindOrder(part, token));

    private static int[]? Screen(AdjacencyGraph graph, Func<AdjacencyGraph, int[]?> findOrder) =>
        IsLarge(graph) && findOrder(graph.Induce(Sample(graph))) is null ? null : findOrder(graph);

    private static int[] Sample(AdjacencyGraph graph)
    {
        List<int> near = [Enumerable.Range(0, graph.VertexCount).MaxBy(graph.Degree)];
        HashSet<int> seen = [.. near];
        for (int head = 0; head < near.Count && near.Count < SampleSize; head++)
        {
            near.AddRange(graph.Neighbors(near[head]).ToArray().Where(seen.Add).Take(MaxFromOne));
        }

        return [.. near.Take(SampleSize)];
    }
}
