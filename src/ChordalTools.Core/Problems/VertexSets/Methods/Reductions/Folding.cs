using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Folds vertices of degree 2 (Chen, Kanj and Jia 2001), in O(n + m).
/// Where one weighs at least as much as each of its two neighbours, and they are not adjacent, some best set
/// holds either it or both of them. The three become one vertex, which stands for choosing both. Folds that share no
/// vertex go at once.
/// </summary>
internal static class Folding
{
    public static Reduction? Apply(Conflicts conflicts, long[] weights, WorkContext context)
    {
        // Folding would lose the input's own sets, which are worth more to the bounds.
        if (conflicts is not { OwnSets: null, Edges: { } graph })
        {
            return null;
        }

        int[] image = Indexes.Filled(graph.VertexCount, -1);
        bool[] isCenter = new bool[graph.VertexCount];
        List<long> folded = [];
        long offset = 0;
        for (int v = 0; v < graph.VertexCount; v++)
        {
            if (graph.Neighbors(v) is [int left, int right] && image[v] < 0 && image[left] < 0 && image[right] < 0
                && weights[v] >= Math.Max(weights[left], weights[right]) && Math.Min(weights[left], weights[right]) > 0
                    && !graph.HasEdge(left, right))
            {
                image[v] = image[left] = image[right] = folded.Count;
                isCenter[v] = true;
                offset += weights[v];
                folded.Add(weights[left] + weights[right] - weights[v]);
            }
        }

        if (folded.Count == 0)
        {
            return null;
        }

        for (int v = 0; v < graph.VertexCount; v++)
        {
            if (image[v] < 0)
            {
                image[v] = folded.Count;
                folded.Add(weights[v]);
            }
        }

        var smaller = AdjacencyGraph.FromEdges(
            folded.Count, graph.Edges().Select(edge => (image[edge.From], image[edge.To])), context.Token);
        return new(new(smaller), [.. folded], offset, chosen =>
        {
            bool[] isChosen = Indexes.ToMask(chosen, folded.Count);
            return [.. Enumerable.Range(0, image.Length).Where(v => isChosen[image[v]] != isCenter[v])];
        });
    }
}
