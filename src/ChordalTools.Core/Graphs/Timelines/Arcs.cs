using System.Diagnostics;
using System.Numerics;
using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>
/// A timeline's rows as closed ranges of ranks, so that overlaps are decided by comparing small integers. On a wrapping
/// clock these are circular arcs: a row may run to the last rank, and go on from rank 0 up to its tail. Making them
/// takes one sort, O(n log n).
/// </summary>
internal sealed class Arcs
{
    private const int NoTail = -1;

    public Arcs(Timeline timeline)
    {
        int count = timeline.Starts.Length;
        (long period, BigInteger margin) = (timeline.Rules.Period, timeline.Rules.Margin);
        ExactValues points = timeline.Points!;
        if (period > 0 || !margin.IsZero)
        {
            points = ExactValues.Of(2 * count, i => i % 2 == 0 ? timeline.Points![i]
                : period > 0 ? ClashRules.Wrap(timeline.Points![i] + margin, period)
                : timeline.Points![i] + margin);
        }

        int[] ranks = points.Narrow is { } narrow
            ? Rank((long[])narrow.Clone())
            : Rank<BigInteger>([.. Enumerable.Range(0, points.Count).Select(i => points[i])]);
        (Low, High, Tail, Last) = (new int[count], new int[count], Indexes.Filled(count, NoTail), ranks.Length);
        for (int v = 0; v < count; v++)
        {
            (Low[v], High[v]) = (ranks[2 * v], timeline.IsOpen(v) ? Last : ranks[(2 * v) + 1] - 1);
            if (period > 0 && timeline.IntervalOf(v) is var (start, end) && !(end + margin < period))
            {
                (Low[v], High[v], Tail[v]) = end + margin - start < period
                    ? (Low[v], Last, High[v])
                    : (0, Last, NoTail);
            }
        }
    }

    public int[] Low { get; }

    /// <summary>Less than <see cref="Low"/> for an empty row, which meets nothing.</summary>
    public int[] High { get; }

    public int[] Tail { get; }

    public int Last { get; }

    public bool IsEmpty(int v) => High[v] < Low[v];

    public bool Meet(int u, int v) =>
        !IsEmpty(u) && !IsEmpty(v) && (MeetWithoutTails(u, v) || Low[u] <= Tail[v] || Low[v] <= Tail[u]);

    /// <summary>The pairs that meet among rows that are not empty, counted in O(k log k).</summary>
    public long CountPairs(int[] rows)
    {
        int[] lows = Indexes.Pick(Low, rows), highs = Indexes.Pick(High, rows);
        Array.Sort(lows);
        Array.Sort(highs);
        long pairs = 0;
        for (int started = 0, ended = 0; started < lows.Length; started++)
        {
            while (highs[ended] < lows[started])
            {
                ended++;
            }

            pairs += started - ended;
        }

        return Array.Exists(rows, v => Tail[v] != NoTail) ? pairs + CountByTailAlone(rows, highs) : pairs;
    }

    /// <summary>
    /// Visits once each pair that meets among rows that are not empty and, with <paramref name="sides"/>, that differs
    /// there. A sweep keeps the open rows by side, so pairs within a side cost nothing.
    /// </summary>
    public void VisitPairs(int[] rows, int[]? sides, Action<int, int> visit, CancellationToken token)
    {
        // A tail is written as the complement of its row, and is open from the start.
        List<(int Side, List<int> Pieces)> open = [.. rows.Where(v => Tail[v] != NoTail)
            .GroupBy(v => sides?[v] ?? 0, (side, tails) => (side, tails.Select(v => ~v).ToList()))];
        foreach (int v in rows.OrderBy(v => Low[v]))
        {
            token.ThrowIfCancellationRequested();
            int side = sides?[v] ?? 0;
            List<int>? own = null;
            for (int i = open.Count - 1; i >= 0; i--)
            {
                own = open[i].Side == side ? open[i].Pieces : own;
                if ((sides is null || open[i].Side != side) && !VisitOpen(open[i].Pieces, v, visit)
                    && sides is not null)
                {
                    open[i] = open[^1];
                    open.RemoveAt(open.Count - 1);
                }
            }

            if (own is null)
            {
                open.Add((side, own = []));
            }

            own.Add(v);
        }
    }

    /// <summary>
    /// The graph in which rows of one block are adjacent when they meet. Null where the rows of a block close a ring
    /// round the clock, so that it cannot be cut open.
    /// </summary>
    public IntervalModel? ToModel(int[]? blockOf, int blockCount)
    {
        int count = Low.Length, circle = Last + 1;
        int[] points = new int[2 * count];
        int[]? cuts = Tail.AsSpan().ContainsAnyExcept(NoTail) ? FindCuts(blockOf ?? new int[count], blockCount) : [];
        if (cuts is null)
        {
            return null;
        }

        for (int v = 0; v < count; v++)
        {
            int turn = cuts.Length > 0 && Low[v] < cuts[blockOf?[v] ?? 0] ? circle : 0;
            (points[v], points[count + v]) = (Low[v] + turn, Tail[v] == NoTail ? High[v] + turn : Tail[v] + circle);
            if (IsEmpty(v))
            {
                points[v] = points[count + v] = (2 * circle) + v;
            }
        }

        int pointCount = count == 0 ? 0 : points.Max() + 1;
        if (blockCount > 1)
        {
            pointCount = SetBlocksApart(points, pointCount, blockOf!, blockCount);
        }

        return IntervalModel.FromRanges(points.AsSpan(0, count), points.AsSpan(count), pointCount);
    }

    /// <summary>Each value's place among the distinct values. It sorts <paramref name="values"/>.</summary>
    public static int[] Rank<T>(T[] values)
        where T : IEquatable<T>
    {
        int[] order = Indexes.All(values.Length), ranks = new int[values.Length];
        Array.Sort(values, order);
        for (int i = 1; i < values.Length; i++)
        {
            ranks[order[i]] = ranks[order[i - 1]] + (values[i].Equals(values[i - 1]) ? 0 : 1);
        }

        return ranks;
    }

    // Renumbers the points one block after another, by two counting sorts.
    private static int SetBlocksApart(int[] points, int pointCount, int[] blockOf, int blockCount)
    {
        int[] order = IntLists.GroupIndexes(points, pointCount).Items;
        var blocks = IntLists.GroupIndexes(Array.ConvertAll(order, i => blockOf[i % blockOf.Length]), blockCount);
        int rank = -1;
        for (int block = 0; block < blockCount; block++)
        {
            int previous = -1;
            foreach (int position in blocks[block])
            {
                ref int point = ref points[order[position]];
                (previous, point) = (point, point == previous ? rank : ++rank);
            }
        }

        return rank + 1;
    }

    private bool MeetWithoutTails(int u, int v) => Low[u] <= High[v] && Low[v] <= High[u];

    // Drops the pieces that ended before v starts, and says whether any is left.
    private bool VisitOpen(List<int> pieces, int v, Action<int, int> visit)
    {
        for (int i = pieces.Count - 1; i >= 0; i--)
        {
            int piece = pieces[i];
            if ((piece < 0 ? Tail[~piece] : High[piece]) < Low[v])
            {
                pieces[i] = pieces[^1];
                pieces.RemoveAt(pieces.Count - 1);
            }
            else if (piece >= 0 || !MeetWithoutTails(~piece, v))
            {
                visit(piece < 0 ? ~piece : piece, v);
            }
        }

        return pieces.Count > 0;
    }

    // For each tail, the rows that start within it and end before its own row starts: a dominance count in a binary
    // indexed tree (Fenwick 1994) over the sorted ends.
    private long CountByTailAlone(int[] rows, int[] highs)
    {
        int EndsBefore(int rank)
        {
            (int low, int high) = (0, highs.Length);
            while (low < high)
            {
                int middle = (low + high) / 2;
                (low, high) = highs[middle] < rank ? (middle + 1, high) : (low, middle);
            }

            return low;
        }

        int[] byLow = [.. rows.OrderBy(v => Low[v])], tree = new int[rows.Length + 1];
        long pairs = 0;
        int next = 0;
        foreach (int w in rows.Where(v => Tail[v] != NoTail).OrderBy(v => Tail[v]))
        {
            for (; next < byLow.Length && Low[byLow[next]] <= Tail[w]; next++)
            {
                for (int i = EndsBefore(High[byLow[next]]) + 1; i < tree.Length; i += i & -i)
                {
                    tree[i]++;
                }
            }

            for (int i = EndsBefore(Low[w]); i > 0; i -= i & -i)
            {
                pairs += tree[i];
            }
        }

        return pairs;
    }

    // For each block, a rank at which a row starts and into which no row runs.
    private int[]? FindCuts(int[] blockOf, int blockCount)
    {
        int[] reach = Indexes.Filled(blockCount, NoTail), cuts = Indexes.Filled(blockCount, -1);
        for (int v = 0; v < Low.Length; v++)
        {
            Debug.Assert(Tail[v] < Low[v], "A row that covers the whole clock has no tail.");
            reach[blockOf[v]] = Math.Max(reach[blockOf[v]], Tail[v]);
        }

        foreach (int v in IntLists.GroupIndexes(Low, Last + 1).Items)
        {
            int block = blockOf[v];
            cuts[block] = cuts[block] < 0 && Low[v] > reach[block] ? Low[v] : cuts[block];
            reach[block] = Math.Max(reach[block], High[v]);
        }

        return Array.Exists(blockOf, block => cuts[block] < 0) ? null : cuts;
    }
}
