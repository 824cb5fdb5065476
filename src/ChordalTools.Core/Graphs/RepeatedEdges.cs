using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>
/// Finds the edges that have the same ends and colour, sorting a vertex's edges only where an end repeats. The heaviest
/// stays, in the place of the first.
/// </summary>
internal static class RepeatedEdges
{
    private const int Dropped = -1;

    /// <summary>
    /// The positions of the edges that stay. <paramref name="unequal"/> tells whether repeats differed in weight.
    /// </summary>
    public static int[] Merge(
        EdgeTable ends, GrowingColumn<int>? colors, GrowingColumn<decimal>? weights, int vertexCount, out bool unequal,
        CancellationToken token)
    {
        // Edges are grouped by their lower end, with all that tells them apart, so that a group is read from one place
        // in memory.
        int[] from = ends.From, to = ends.To, starts = new int[vertexCount + 1], kept = new int[from.Length];
        for (int edge = 0; edge < from.Length; edge++)
        {
            starts[Math.Min(from[edge], to[edge])]++;
            kept[edge] = edge;
        }

        var grouped = new Entry[IntLists.Accumulate(starts)];
        for (int edge = from.Length - 1; edge >= 0; edge--)
        {
            grouped[--starts[Math.Min(from[edge], to[edge])]] =
                new(Math.Max(from[edge], to[edge]), colors?[edge] ?? 0, edge);
        }

        unequal = false;
        int[] seenAt = Indexes.Filled(vertexCount, -1);
        for (int v = 0; v < vertexCount; v++)
        {
            token.ThrowIfCancellationRequested();
            Span<Entry> group = grouped.AsSpan(starts[v], starts[v + 1] - starts[v]);
            bool repeatsAnEnd = false;
            foreach (Entry entry in group)
            {
                repeatsAnEnd |= seenAt[entry.Other] == v;
                seenAt[entry.Other] = v;
            }

            unequal |= repeatsAnEnd && MergeGroup(group, weights, kept);
        }

        int count = 0;
        foreach (int edge in kept)
        {
            kept[count] = edge;
            count += edge == Dropped ? 0 : 1;
        }

        return kept[..count];
    }

    private static bool MergeGroup(Span<Entry> group, GrowingColumn<decimal>? weights, int[] kept)
    {
        group.Sort();
        bool unequal = false;
        for (int i = 1, first = 0; i < group.Length; i++)
        {
            if (group[i].Other != group[first].Other || group[i].Color != group[first].Color)
            {
                first = i;
                continue;
            }

            ref int best = ref kept[group[first].Edge];
            int order = weights?[group[i].Edge].CompareTo(weights[best]) ?? 0;
            unequal |= order != 0;
            best = order > 0 ? group[i].Edge : best;
            kept[group[i].Edge] = Dropped;
        }

        return unequal;
    }

    private readonly record struct Entry(int Other, int Color, int Edge) : IComparable<Entry>
    {
        public int CompareTo(Entry other) =>
            Other != other.Other ? Other - other.Other : Color != other.Color ? Color - other.Color : Edge - other.Edge;
    }
}
