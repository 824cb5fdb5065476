using System.Numerics;
using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>
/// How many of some rows run at each moment, and what their demands sum to. It is a step function: step i runs from
/// <see cref="PointAt"/> i up to point i + 1, and a new one begins wherever a row starts or ends. O(n log n).
/// </summary>
internal sealed class LoadCurve
{
    private readonly long _period;
    private readonly ExactValues _points;

    // A piece is a row, or the part of one on either side of the clock's wrap. Piece p covers the steps from
    // _stepOf[2p] up to _stepOf[2p + 1].
    private readonly int[] _rowOf, _stepOf, _pointOfStep;
    private readonly bool _isOpen;
    private (int[] Pieces, int[] LatestEnd)? _index;

    /// <param name="timeline">Where the rows lie.</param>
    /// <param name="rows">The rows to count.</param>
    /// <param name="margin">How long a row still counts after its end.</param>
    /// <param name="span">The part of the axis to cover. By default that of these rows, or the whole clock.</param>
    public LoadCurve(Timeline timeline, int[] rows, BigInteger margin, Interval? span = null)
    {
        _period = timeline.Rules.Period;
        (BigInteger from, BigInteger? until) = span ?? SpanOf(timeline, rows, margin);
        List<int> rowOf = new(rows.Length), open = [];
        var points = new ExactValues(((_period > 0 ? 4 : 2) * rows.Length) + 2);
        void AddPiece(int v, BigInteger start, BigInteger? end)
        {
            (start, end) = (BigInteger.Max(start, from), end is null || until < end ? until : end);
            if (!(end <= start))
            {
                (points[2 * rowOf.Count], points[(2 * rowOf.Count) + 1]) = (start, end ?? start);
                if (end is null)
                {
                    open.Add(rowOf.Count);
                }

                rowOf.Add(v);
            }
        }

        foreach (int v in rows)
        {
            (BigInteger start, BigInteger? end) = timeline.IntervalOf(v);
            AddPiece(v, start, end + margin);
            if (_period > 0)
            {
                AddPiece(v, 0, BigInteger.Min(end + margin - _period ?? start, start));
            }
        }

        int pointCount = (2 * rowOf.Count) + 2;
        (points[pointCount - 2], points[pointCount - 1]) = (from, until ?? from);
        (_points, _rowOf, _isOpen) = (points, [.. rowOf], until is null);
        _stepOf = points.Narrow is { } narrow
            ? Arcs.Rank(narrow[..pointCount])
            : Arcs.Rank<BigInteger>([.. Enumerable.Range(0, pointCount).Select(i => points[i])]);
        _pointOfStep = new int[_stepOf.Max() + 1];
        for (int point = pointCount - 1; point >= 0; point--)
        {
            _pointOfStep[_stepOf[point]] = point;
        }

        StepCount = _pointOfStep.Length - (_isOpen ? 0 : 1);
        open.ForEach(piece => _stepOf[(2 * piece) + 1] = StepCount);
    }

    public int StepCount { get; }

    /// <summary>From the first start to the last end, or the whole of a wrapping clock.</summary>
    public static Interval SpanOf(Timeline timeline, int[] rows, BigInteger margin)
    {
        if (timeline.Rules.Period > 0 || rows.Length == 0)
        {
            return new(0, timeline.Rules.Period);
        }

        (int first, int last, ExactValues points) = (2 * rows[0], (2 * rows[0]) + 1, timeline.Points!);
        foreach (int v in rows)
        {
            first = points.Compare(2 * v, first) < 0 ? 2 * v : first;
            last = points.Compare((2 * v) + 1, last) > 0 ? (2 * v) + 1 : last;
        }

        return new(points[first], Array.Exists(rows, timeline.IsOpen) ? null : points[last] + margin);
    }

    /// <summary>Where a step begins; null after the last, if that never ends. Steps run on around a clock.</summary>
    public BigInteger? PointAt(int step) => step > StepCount ? PointAt(step - StepCount) + _period
        : _isOpen && step == StepCount ? null
        : _points[_pointOfStep[step]];

    /// <summary>A row that starts or ends where the step begins; -1 if none does.</summary>
    public int RowAt(int step) =>
        step < _pointOfStep.Length && _pointOfStep[step] / 2 is var piece && piece < _rowOf.Length ? _rowOf[piece] : -1;

    /// <summary>For each step, the sum of the rows' demands; without any, the number of rows.</summary>
    public long[] Sum(long[]? demands = null)
    {
        long[] sums = new long[StepCount + 1];
        for (int piece = 0; piece < _rowOf.Length; piece++)
        {
            long demand = demands?[_rowOf[piece]] ?? 1;
            sums[_stepOf[2 * piece]] += demand;
            sums[_stepOf[(2 * piece) + 1]] -= demand;
        }

        return Accumulate(sums);
    }

    /// <summary>For each step, how many different labels its rows have; without labels, the number of rows.</summary>
    public long[] CountDistinct(int[]? labels)
    {
        if (labels is null)
        {
            return Sum();
        }

        long[] counts = new long[StepCount + 1];
        Dictionary<int, int> countedUntil = [];
        foreach (int piece in PiecesByStart())
        {
            int label = labels[_rowOf[piece]], end = _stepOf[(2 * piece) + 1];
            int start = Math.Max(_stepOf[2 * piece], countedUntil.GetValueOrDefault(label));
            if (start < end)
            {
                counts[start]++;
                counts[countedUntil[label] = end]--;
            }
        }

        return Accumulate(counts);
    }

    /// <summary>
    /// The longest runs of steps that pass the test. One that passes the clock's wrap ends beyond the last step.
    /// </summary>
    public List<StepRun> Runs(Func<int, bool> test)
    {
        List<StepRun> runs = [];
        for (int step = 0; step < StepCount; step++)
        {
            int first = step;
            while (step < StepCount && test(step))
            {
                step++;
            }

            if (step > first)
            {
                runs.Add(new(first, step));
            }
        }

        if (runs is [{ First: 0 } head, .., var tail] && tail.End == StepCount && _period > 0
            && PointAt(StepCount) - PointAt(0) == _period)
        {
            runs[^1] = tail with { End = StepCount + head.End };
            runs.RemoveAt(0);
        }

        return runs;
    }

    /// <summary>The steps of a run, in order.</summary>
    public IEnumerable<int> StepsOf(StepRun run) =>
        Enumerable.Range(run.First, run.End - run.First).Select(step => step % StepCount);

    /// <summary>The rows that run at some moment of these steps, ascending. O(log n) for each.</summary>
    public int[] RowsIn(StepRun run)
    {
        (int[] pieces, int[] latestEnd) = _index ??= BuildIndex();
        SortedSet<int> rows = [];
        void Collect(int low, int high, int first, int end)
        {
            int middle = (low + high) / 2;
            if (low < high && latestEnd[middle] > first && _stepOf[2 * pieces[low]] < end)
            {
                Collect(low, middle, first, end);
                if (_stepOf[2 * pieces[middle]] < end && _stepOf[(2 * pieces[middle]) + 1] > first)
                {
                    rows.Add(_rowOf[pieces[middle]]);
                }

                Collect(middle + 1, high, first, end);
            }
        }

        Collect(0, pieces.Length, run.First, run.End);
        Collect(0, pieces.Length, 0, run.End - StepCount);
        return [.. rows];
    }

    private static long[] Accumulate(long[] changes)
    {
        for (int step = 1; step < changes.Length; step++)
        {
            changes[step] += changes[step - 1];
        }

        return changes[..^1];
    }

    private int[] PiecesByStart() =>
        IntLists.GroupIndexes([.. Enumerable.Range(0, _rowOf.Length).Select(p => _stepOf[2 * p])], StepCount).Items;

    // The pieces as an implicit search tree, in which the middle of each range knows the latest end in it.
    private (int[], int[]) BuildIndex()
    {
        (int[] pieces, int[] latestEnd) = (PiecesByStart(), new int[_rowOf.Length]);
        int Fill(int low, int high)
        {
            int middle = (low + high) / 2;
            return low == high ? 0 : latestEnd[middle] = Math.Max(
                _stepOf[(2 * pieces[middle]) + 1], Math.Max(Fill(low, middle), Fill(middle + 1, high)));
        }

        Fill(0, pieces.Length);
        return (pieces, latestEnd);
    }
}

/// <summary>The steps of a <see cref="LoadCurve"/> from First up to, but not including, End.</summary>
internal readonly record struct StepRun(int First, int End);
