using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// A smaller graph whose best answer keeps the same weight: twins are merged and needless vertices gone, until little
/// changes.
/// </summary>
internal sealed class Kernel
{
    // Each pass costs O(n + m), so they end when one removes less than this share of the vertices.
    private const double MinShrinkage = 0.002;

    private readonly int[] _images;

    // A vertex of a degree below the limit is in no cluster that is too large. Only such twins are merged, so a cluster
    // of the kernel is small enough exactly when the one that it stands for is.
    private bool[] _mayExceedSize;

    public Kernel(AdjacencyGraph graph, long[] weights, WorkContext context, int maxSize = int.MaxValue)
    {
        _images = Indexes.All(graph.VertexCount);
        _mayExceedSize = Array.ConvertAll(_images, v => graph.Degree(v) >= maxSize);
        Part = new(graph, weights, _mayExceedSize.Contains(true) ? maxSize : int.MaxValue);
        Contract([.. _images.Select(v => weights[v] > 0 ? v : -1)]);
        for (int before = int.MaxValue; before - Part.VertexCount > MinShrinkage * before && !context.ShouldStop();)
        {
            before = Part.VertexCount;
            int[] twins = Twins.Find(Part.Graph, context.Token);
            Contract(maxSize == int.MaxValue
                ? twins
                : Twins.Limit(twins, Part.Weights, maxSize, v => _mayExceedSize[v]));
            bool[] deleted = new HubRule(Part).Apply(context);
            if (!context.ShouldStop())
            {
                Contract([.. deleted.Select((isDeleted, v) => isDeleted ? -1 : v)]);
            }
        }
    }

    public Part Part { get; private set; }

    /// <summary>The answer on the original graph for one on the kernel.</summary>
    public bool[] Expand(bool[] kept) => Array.ConvertAll(_images, image => image >= 0 && kept[image]);

    /// <summary>An answer on the kernel that keeps what is left of one on the original graph.</summary>
    public bool[] Project(bool[] kept) =>
        Indexes.ToMask([.. _images.Where((image, v) => image >= 0 && kept[v])], Part.VertexCount);

    /// <summary>
    /// Each vertex stays, where it is its own target, or joins one that stays, or goes, where its target is -1.
    /// </summary>
    private void Contract(int[] targets)
    {
        int[] staying = [.. Enumerable.Range(0, targets.Length).Where(v => targets[v] == v)];
        if (staying.Length == targets.Length)
        {
            return;
        }

        int[] positions = Indexes.Positions(staying, targets.Length);
        long[] weights = new long[staying.Length];
        for (int v = 0; v < targets.Length; v++)
        {
            if (targets[v] >= 0)
            {
                weights[targets[v] = positions[targets[v]]] += Part.Weights[v];
            }
        }

        foreach (ref int image in _images.AsSpan())
        {
            image = image < 0 ? -1 : targets[image];
        }

        _mayExceedSize = Indexes.Pick(_mayExceedSize, staying);
        Part = new(Part.Graph.Induce(staying), weights, Part.MaxSize);
    }
}
