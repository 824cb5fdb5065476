using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.Scheduling;
using ChordalTools.Tests.Input.Intervals;
using ChordalTools.Tests.Output;

namespace ChordalTools.Tests.Problems.Scheduling;

/// <summary>A small question with a random mixture of rules, and what those mean, point by point.</summary>
internal sealed class ScheduleCase
{
    private readonly Timeline _timeline;
    private readonly int[] _rowOf;
    private readonly int _step, _maxShift;
    private readonly int?[] _earliest, _latest;
    private readonly (int First, int Then)[] _dependencies;
    private readonly (int Start, int End)[] _avoided;

    public ScheduleCase(Random random)
    {
        bool OneIn(int odds) => random.Next(odds) == 0;
        int count = random.Next(2, 6), rows = OneIn(3) ? count - 1 : Math.Min(count, 4);
        Timeline timeline = ClashGraphTests.RandomTimeline(random, count);
        _rowOf = [.. Indexes.All(count).Select(v => v % rows)];
        ClashRules rules = timeline.Rules.Pick(_rowOf);
        _timeline = timeline with
        {
            Rules = rules with { Resources = OneIn(2) ? null : rules.Resources },
            Source = new() { Rows = _rowOf },
        };
        Graph = Schedules.Wrap(random, ClashGraph.Of(_timeline, default), _timeline);
        bool isLine = rules.Period == 0, mayEnd = _timeline.OpenEnds?.Contains(true) != true;
        (_step, _maxShift) = (random.Next(1, 3), random.Next(2, 6));
        int?[] Bounds(int side, int least) =>
            [.. Indexes.All(count).Select(v => isLine && OneIn(6)
                ? (int)timeline.Points![(2 * v) + side] + random.Next(least, least + 5)
                : (int?)null)];
        (_earliest, _latest) = (Bounds(0, -3), Bounds(1, -1));
        _dependencies = [.. TestGraphs.Pairs(Indexes.All(rows)).Where(_ => isLine && rows == count && OneIn(4))];
        _avoided = isLine && OneIn(4) && random.Next(12) is var from ? [(from, from + random.Next(1, 3))] : [];
        LoadLimit Load() =>
            new("Load", Indexes.Pick(TestGraphs.RandomWeights(random, rows, 0, 3), _rowOf), random.Next(3, 6));
        var minimize = (ScheduleObjective)random.Next(3);
        Options = new()
        {
            Minimize = minimize == ScheduleObjective.End && !mayEnd ? ScheduleObjective.Moves : minimize,
            Capacity = OneIn(3) ? 2 : null,
            MaxLoad = OneIn(3) ? [Load()] : [],
            Load = minimize == ScheduleObjective.Peak && OneIn(2) ? Load() : null,
            Keep = OneIn(4) ? [0] : null,
            DependsOn =
            [
                .. _rowOf.Select(row => _dependencies.Where(pair => pair.Then == row)
                    .Select(pair => Graph.VertexTable.NameOf(pair.First)).ToArray()),
            ],
            Moves = new()
            {
                Step = _step,
                MaxShift = _maxShift,
                Earliest = [.. _earliest.Cast<object?>()],
                Latest = [.. _latest.Cast<object?>()],
                Avoid = _avoided is [var (start, end)]
                    ? [new(TimelineAxis.Number, [start], [end], null) { Points = new([start, end]) }]
                    : [],
            },
        };
    }

    public Graph Graph { get; }

    public ScheduleOptions Options { get; }

    private int RowCount => _rowOf.Max() + 1;

    /// <summary>The objectives of the best plan, by trying all; null where there is none.</summary>
    public long[]? Best()
    {
        int reach = _timeline.Rules.Period > 0 ? Math.Min(_maxShift, (int)_timeline.Rules.Period / 2) : _maxShift;
        int[] choices = [.. Enumerable.Range(-reach, (2 * reach) + 1).Where(shift => shift % _step == 0)];
        return Indexes.All(RowCount)
            .Aggregate(new[] { Array.Empty<int>() }.AsEnumerable(), (plans, _) =>
                plans.SelectMany(_ => choices, (plan, shift) => (int[])[.. plan, shift]))
            .Select(Judge).OfType<long[]>().MinBy(values => (values[0], values[1], values[^1]));
    }

    /// <summary>The objectives for each row's shift; null where a rule is broken.</summary>
    public long[]? Judge(int[] shifts)
    {
        ClashRules rules = _timeline.Rules;
        int[] all = Indexes.All(_rowOf.Length);
        (int[] starts, int[] ends) = (new int[all.Length], new int[all.Length]);
        foreach (int v in all)
        {
            (BigInteger start, BigInteger? end) = _timeline.IntervalOf(v).Shift(shifts[_rowOf[v]]);
            (starts[v], ends[v]) = ((int)start, (int?)end ?? 1000);
        }

        int closed = rules.Closed ? 1 : 0;
        if (all.Any(v => starts[v] < (_earliest[v] ?? (rules is { Closed: true, Period: 0 } ? 0 : null))
            || ends[v] > _latest[v]
                || _avoided.Any(
                    period => starts[v] < period.End && period.Start < Math.Max(starts[v] + 1, ends[v] + closed)))
            || _dependencies.Any(pair => starts[pair.Then] < ends[pair.First] + closed)
            || (Options.Keep is not null && shifts[0] != 0))
        {
            return null;
        }

        (IntLists lanesOf, int laneCount) = rules.Lanes(all.Length);
        bool Covers(int v, int point, int margin) => rules.Period > 0
            ? starts[v] + (int)ClashRules.Wrap(point - starts[v], rules.Period) < ends[v] + margin
            : starts[v] <= point && point < ends[v] + margin;
        long Peak(LoadLimit? load, bool byLane) => Indexes.All(byLane ? laneCount : 1).SelectMany(lane => starts
            .Select(point => all.Where(v => (!byLane || lanesOf[v].Contains(lane))
                && Covers(v, point, load is null ? (int)rules.Margin : closed)))
            .Select(running => load is null ? running.DistinctBy(v => rules.Across?.ValueOf[v] ?? v)
                .Count() : running.Sum(v => load.Demands[v])))
            .DefaultIfEmpty().Max();

        bool allowsOverlap = Options.Minimize == ScheduleObjective.Peak
            || (Options.MaxLoad.Length > 0 && rules is { GroupOf: null, Resources: null, Across: null });
        if (Options.MaxLoad.Any(load => Peak(load, byLane: false) > load.Limit)
            || ((Options.Capacity ?? (allowsOverlap ? null : 1)) is { } capacity
                && Peak(null, byLane: true) > capacity))
        {
            return null;
        }

        long[] moves =
            [Indexes.All(RowCount).Sum(row => shifts[row] == 0 ? 0 : Graph.Weights.Units[row]), shifts.Sum(Math.Abs)];
        return Options.Minimize switch
        {
            ScheduleObjective.End => [ends.Max(), .. moves],
            ScheduleObjective.Peak => [Peak(Options.Load, byLane: true), .. moves],
            _ => moves,
        };
    }

    public int[] ShiftsOf(ScheduleResult result) => [.. result.Rows.Take(RowCount).Select(row => (int)(long)row.Shift)];
}
