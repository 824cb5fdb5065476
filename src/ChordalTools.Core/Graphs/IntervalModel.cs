using System.Diagnostics;
using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>
/// An interval graph as a clique path: its maximal cliques are numbered in order, and vertex v lies in cliques
/// First[v] to Last[v], both included. It takes O(n) space however many edges there are.
/// </summary>
internal sealed class IntervalModel : Topology
{
    private IntervalModel(int[] first, int[] last, int cliqueCount, int largestClique, long edgeCount)
    {
        First = first;
        Last = last;
        CliqueCount = cliqueCount;
        LargestClique = largestClique;
        EdgeCount = edgeCount;
    }

    public int[] First { get; }

    public int[] Last { get; }

    public int CliqueCount { get; }

    public int LargestClique { get; }

    public override int VertexCount => First.Length;

    public override long EdgeCount { get; }

    /// <summary>Builds from closed ranges, low[v] ≤ high[v], of the points 0 to pointCount - 1.</summary>
    public static IntervalModel FromRanges(ReadOnlySpan<int> low, ReadOnlySpan<int> high, int pointCount)
    {
        IntLists opening = IntLists.GroupIndexes(low, pointCount), closing = IntLists.GroupIndexes(high, pointCount);
        int[] first = new int[low.Length], last = new int[low.Length];
        int cliques = 0, open = 0, largest = 0;
        long edges = 0;
        bool growing = false;
        for (int point = 0; point < pointCount; point++)
        {
            foreach (int v in opening[point])
            {
                // A new maximal clique begins with the first start after an end.
                cliques += growing ? 0 : 1;
                growing = true;
                first[v] = cliques - 1;
                edges += open++;
            }

            largest = Math.Max(largest, open);
            foreach (int v in closing[point])
            {
                growing = false;
                last[v] = cliques - 1;
                open--;
            }
        }

        Debug.Assert(open == 0, "Every range ends at or after its start, and within the points.");
        return new(first, last, cliques, largest, edges);
    }

    public override bool HasEdge(int u, int v) => u != v && First[u] <= Last[v] && First[v] <= Last[u];

    public override IntervalModel Induce(ReadOnlySpan<int> vertices)
    {
        int[] low = Indexes.Pick(First, vertices), high = Indexes.Pick(Last, vertices);

        // Shifting to the span in use keeps the cost of cutting out one component to that component's size.
        int offset = low.Length == 0 ? 0 : low.Min(), pointCount = 0;
        for (int i = 0; i < low.Length; i++)
        {
            low[i] -= offset;
            high[i] -= offset;
            pointCount = Math.Max(pointCount, high[i] + 1);
        }

        return FromRanges(low, high, pointCount);
    }

    protected override AdjacencyGraph BuildAdjacency(CancellationToken token)
    {
        int[] byStart = IntLists.GroupIndexes(First, CliqueCount).Items;
        var pairs = new PairBuffer();
        for (int i = 0; i < byStart.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            for (int j = i + 1; j < byStart.Length && First[byStart[j]] <= Last[byStart[i]]; j++)
            {
                pairs.Add(byStart[i], byStart[j]);
            }
        }

        return AdjacencyBuilder.Build(VertexCount, pairs, token);
    }
}
