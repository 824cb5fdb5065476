using System.Runtime.CompilerServices;

namespace ChordalTools.Graphs;

/// <summary>Turns loop-free pairs into sorted adjacency lists without repeats.</summary>
internal static class AdjacencyBuilder
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static AdjacencyGraph Build(int vertexCount, PairBuffer pairs, CancellationToken token)
    {
        int[] starts = new int[vertexCount + 1];
        foreach (ArraySegment<int> block in pairs.Blocks)
        {
            foreach (int end in block.AsSpan())
            {
                starts[end]++;
            }
        }

        int[] targets = GC.AllocateUninitializedArray<int>(IntLists.Accumulate(starts));
        foreach (ArraySegment<int> block in pairs.Blocks)
        {
            token.ThrowIfCancellationRequested();
            ReadOnlySpan<int> ends = block;
            for (int i = 0; i < ends.Length; i++)
            {
                targets[--starts[ends[i]]] = ends[i ^ 1];
            }
        }

        int written = 0;
        for (int v = 0; v < vertexCount; v++)
        {
            token.ThrowIfCancellationRequested();
            Span<int> row = targets.AsSpan(starts[v], starts[v + 1] - starts[v]);
            row.Sort();
            starts[v] = written;
            int previous = -1;
            foreach (int target in row)
            {
                if (target != previous)
                {
                    targets[written++] = previous = target;
                }
            }
        }

        starts[vertexCount] = written;
        return new(starts, targets);
    }
}
