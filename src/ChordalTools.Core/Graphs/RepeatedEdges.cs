using System.Runtime.CompilerServices;

namespace ChordalTools.Graphs;

/// <summary>Merges the edges that have the same ends and colour. The heaviest stays, in the place of the first. Linear but for sorting each vertex's edges.</summary>
internal static class RepeatedEdges
{
    private const int Dropped = -1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static EdgeTable Merge(EdgeTable all, int vertexCount, CancellationToken token)
    {
        int[] kept = new int[all.Count];
        for (int edge = 0; edge < kept.Length; edge++)
        {
            kept[edge] = Math.Min(all.From[edge], all.To[edge]);
        }

        IntLists byLowerEnd = IntLists.GroupIndexes(kept, vertexCount);
        Array.Fill(kept, Dropped);
        long[] keys = [];
        bool unequal = false;
        for (int v = 0; v < vertexCount; v++)
        {
            token.ThrowIfCancellationRequested();
            Span<int> edges = byLowerEnd.Items.AsSpan(byLowerEnd.Starts[v], byLowerEnd[v].Length);
            keys = keys.Length < edges.Length ? new long[edges.Length] : keys;
            for (int i = 0; i < edges.Length; i++)
            {
                keys[i] = ((long)Math.Max(all.From[edges[i]], all.To[edges[i]]) << 32) | (uint)all.ColorOf(edges[i]);
            }

            keys.AsSpan(0, edges.Length).Sort(edges);
            for (int i = 0; i < edges.Length;)
            {
                int first = edges[i], best = first;
                for (i++; i < edges.Length && keys[i] == keys[i - 1]; i++)
                {
                    int order = all.Weights?[edges[i]].CompareTo(all.Weights[best]) ?? 0;
                    unequal |= order != 0;
                    best = order > 0 || (order == 0 && edges[i] < best) ? edges[i] : best;
                    first = Math.Min(first, edges[i]);
                }

                kept[first] = best;
            }
        }

        return kept.Contains(Dropped) ? all.Pick(Array.FindAll(kept, edge => edge != Dropped)) with { MergedUnequalWeights = unequal } : all;
    }
}
