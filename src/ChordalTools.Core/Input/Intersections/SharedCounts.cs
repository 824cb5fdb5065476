using ChordalTools.Graphs;
using ChordalTools.Model;

namespace ChordalTools.Input.Intersections;

/// <summary>
/// Lists the linked pairs that share enough values, with their number. Each row walks the sets that it is in and counts
/// the later rows that it meets. Two rows that share n sets meet in one outside the n - 1 largest of either (prefix
/// filtering; Chaudhuri, Ganti and Kaushik 2006), so a value that everyone has is never walked for -MinShared.
/// </summary>
internal static class SharedCounts
{
    // Both ends in growing lists and in the table, the weight, and the adjacency lists.
    private const int BytesPerEdge = 72;

    /// <summary>Without <paramref name="shared"/>, each set of the family is one shared value.</summary>
    public static EdgeTable List(CliqueFamily family, SharedKeys? shared, int minShared, CancellationToken token)
    {
        if (minShared == 1)
        {
            PairBuffer.RequireRoom(family.EdgeCount, BytesPerEdge);
        }

        List<int> from = [], to = [], counts = [], met = [];
        List<long> linked = [];
        int[] meetings = new int[family.VertexCount];
        for (int u = 0; u < family.VertexCount; u++)
        {
            token.ThrowIfCancellationRequested();
            int[] sets = family.SetsOf[u].ToArray();
            Array.Sort(Array.ConvertAll(sets, set => -family.Sets[set].Length), sets);
            int skipped = shared is null ? Math.Min(minShared - 1, sets.Length) : 0;
            Walk(family, u, sets.AsSpan(skipped), meetings, met);
            linked.Clear();
            foreach (int v in met)
            {
                int count = shared?.Between(u, v).Count ?? meetings[v];
                for (int i = 0; i < skipped && count + skipped - i >= minShared; i++)
                {
                    count += family.SetsOf[v].BinarySearch(sets[i]) >= 0 ? 1 : 0;
                }

                meetings[v] = 0;
                if (count >= minShared)
                {
                    linked.Add(((long)v << 32) + count);
                }
            }

            if (from.Count + linked.Count > from.Capacity)
            {
                PairBuffer.RequireRoom(from.Count + linked.Count, BytesPerEdge);
            }

            linked.Sort();
            foreach (long link in linked)
            {
                from.Add(u);
                to.Add((int)(link >> 32));
                counts.Add((int)link);
            }
        }

        return new([.. from], [.. to]) { Weights = [.. counts.Select(count => (decimal)count)] };
    }

    /// <summary>Lists the later rows in these sets, and counts in how many each is.</summary>
    private static void Walk(CliqueFamily family, int u, ReadOnlySpan<int> sets, int[] meetings, List<int> met)
    {
        met.Clear();
        foreach (int set in sets)
        {
            ReadOnlySpan<int> members = family.Sets[set];
            foreach (int v in members[(members.BinarySearch(u) + 1)..])
            {
                if (meetings[v]++ == 0)
                {
                    met.Add(v);
                }
            }
        }
    }
}
