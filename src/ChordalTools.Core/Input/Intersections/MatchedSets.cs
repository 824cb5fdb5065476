using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Input.Intersections;

/// <summary>
/// Finds sets of rows that cover exactly the pairs which agree under several keys, without listing the pairs. The rows
/// that share a value are split by each later key in turn, as in bottom-up cube computation (Beyer and Ramakrishnan
/// 1999). For k keys and m matches a row is visited at most C(k, m) times, and only while another row is still with it.
/// </summary>
internal sealed class MatchedSets(IntLists valuesOf, int[] keyOf, int keyCount, CancellationToken token)
{
    // Comparing this many rows in pairs is quicker than trying the choices of keys.
    private const int FewRows = 8;

    // What a member costs by the time that its family is built.
    private const int BytesPerMember = 24;

    private static readonly EqualityComparer<int[]> s_sameRows = EqualityComparer<int[]>.Create(
        (a, b) => a.AsSpan().SequenceEqual(b), rows => HashCode.Combine(rows.Length, rows[0], rows[1], rows[^1]));

    private readonly List<int> _starts = [0];
    private readonly List<int> _members = [];
    private readonly HashSet<(int, int)> _pairs = [];
    private readonly Stack<(int[] Rows, int FirstKey, int Needed)> _pending = new();

    public IntLists Find(int minMatch)
    {
        _pending.Push((Indexes.All(valuesOf.Count), 0, minMatch));
        while (_pending.TryPop(out (int[] Rows, int FirstKey, int Needed) next))
        {
            token.ThrowIfCancellationRequested();
            if (next.Needed == 0)
            {
                Add(next.Rows);
            }
            else if (next.Rows.Length <= FewRows)
            {
                ComparePairs(next.Rows, next.FirstKey, next.Needed);
            }
            else
            {
                Split(next.Rows, next.FirstKey, next.Needed);
            }
        }

        return new([.. _starts], [.. _members]);
    }

    private void Split(int[] rows, int firstKey, int needed)
    {
        for (int key = firstKey; key + needed <= keyCount; key++)
        {
            List<int[]> groups = Group(rows, key);

            // Where all agree under this key, a choice of keys without it links no further pair.
            if (groups.Exists(group => group.Length == rows.Length))
            {
                _pending.Push((rows, key + 1, needed - 1));
                return;
            }

            groups.ForEach(group => _pending.Push((group, key + 1, needed - 1)));
        }
    }

    /// <summary>The groups of two or more of the rows that share a value of the key.</summary>
    private List<int[]> Group(int[] rows, int key)
    {
        List<long> held = [];
        foreach (int row in rows)
        {
            foreach (int value in valuesOf[row])
            {
                if (keyOf[value] > key)
                {
                    break;
                }

                if (keyOf[value] == key)
                {
                    held.Add(((long)value << 32) + row);
                }
            }
        }

        held.Sort();
        List<int[]> groups = [];
        for (int start = 0, end = 1; start < held.Count; end++)
        {
            if (end == held.Count || held[end] >> 32 != held[start] >> 32)
            {
                if (end - start > 1)
                {
                    groups.Add([.. held.Skip(start).Take(end - start).Select(entry => (int)entry)]);
                }

                start = end;
            }
        }

        // Rows with one value are together in a set for each value that is near it.
        return [.. groups.Distinct(s_sameRows)];
    }

    private void ComparePairs(int[] rows, int firstKey, int needed)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            foreach (int other in rows.AsSpan(0, i))
            {
                if (CountAgreed(other, rows[i], firstKey) >= needed && _pairs.Add((other, rows[i])))
                {
                    Add([other, rows[i]]);
                }
            }
        }
    }

    private int CountAgreed(int u, int v, int firstKey)
    {
        int agreed = 0;
        foreach (int value in valuesOf[u])
        {
            if (keyOf[value] >= firstKey && valuesOf[v].BinarySearch(value) >= 0)
            {
                (agreed, firstKey) = (agreed + 1, keyOf[value] + 1);
            }
        }

        return agreed;
    }

    private void Add(ReadOnlySpan<int> rows)
    {
        if (_members.Count + rows.Length > _members.Capacity)
        {
            Memory.Require(
                BytesPerMember * 2L * (_members.Count + rows.Length),
                "Finding the rows that agree under several keys",
                "Use fewer keys, or leave out common values with -MaxShared.");
        }

        _members.AddRange(rows);
        _starts.Add(_members.Count);
    }
}
