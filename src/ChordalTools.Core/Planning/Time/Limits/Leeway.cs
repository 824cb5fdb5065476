using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>By which steps and between which shifts each item may move: the user's options as rules.</summary>
internal sealed class Leeway
{
    private const long Day = TimeSpan.TicksPerDay, Minute = TimeSpan.TicksPerMinute;

    private static readonly long[] s_timeUnits =
        [Day, Minute, TimeSpan.TicksPerSecond, TimeSpan.TicksPerMillisecond, 1];

    private readonly MoveOptions _options;
    private readonly Func<int, bool> _mayMove;
    private readonly IntLists _rowsOf;
    private readonly List<ShiftLimit> _limits = [];
    private readonly Dictionary<string, ShiftRange[]> _cronShifts = [];

    /// <param name="source">Where the rows lie.</param>
    /// <param name="options">What the user asked.</param>
    /// <param name="rows">Which vertices move together, which may move, and what they are called.</param>
    /// <param name="mayFollowClock">Whether whole days may follow the clock of their zone.</param>
    private Leeway(Timeline source, MoveOptions options, MovingRows rows, bool mayFollowClock)
    {
        (_options, _mayMove) = (options, rows.MayMove);
        int count = rows.ItemOf.DefaultIfEmpty(-1).Max() + 1;
        _rowsOf = IntLists.GroupIndexes(rows.ItemOf, count);
        source = AxisArguments.Refine(
            source, [options.Step, options.MaxShift, .. options.Earliest ?? [], .. options.Latest ?? []],
                options.Culture)
            .WithDecimalPlaces(source.Axis == TimelineAxis.Number
                ? options.Avoid.Select(periods => periods.DecimalPlaces).DefaultIfEmpty().Max()
                : 0);
        ExactValues steps = ReadSteps(source, count);
        int[] movable = [.. Enumerable.Range(0, count).Where(_mayMove)];
        Clocks = new(source, options.FindZone, mayFollowClock && movable.Any(item => steps[item] % Day == 0));
        Items = new(Clocks.Timeline, rows.ItemOf, steps, rows.NameOf);

        ClosedTimes[] closed =
        [
            .. options.Days is null ? [] : new[] { ClosedTimes.Outside(options.Days, source) },
            .. options.Avoid.Select(periods => ClosedTimes.Of(periods, source)),
        ];
        (IEnumerable<BigInteger> marks, ShiftRange[] ofKind) = ReadWindows(rows.KeepsFirstStart);
        AddShiftLimits(source);
        ShiftRange span = SpanFor(movable, steps, [.. marks, .. closed.SelectMany(times => times.Marks)], closed);
        Horizon = [.. Enumerable.Range(0, count)
            .Select(item => _mayMove(item) ? HorizonOf(item, span, ofKind[item]) : default)];
        ClosedPeriods = [.. closed.SelectMany(times => times.LayOut(Clocks, _rowsOf, movable, CoveredBy(movable)))];
    }

    public RowClocks Clocks { get; }

    public TimeItems Items { get; }

    /// <summary>For each item, shifts in units among which are those of some best plan.</summary>
    public ShiftRange[] Horizon { get; }

    public ShiftLimit[] ShiftLimits => [.. _limits];

    public ClosedPeriods[] ClosedPeriods { get; }

    private Timeline Timeline => Clocks.Timeline;

    /// <summary>
    /// Runs a search within the leeway. Where following the clock leads to a row that runs while the clocks change, it
    /// is run again in elapsed time.
    /// </summary>
    public static (T Found, TimelineMove Move) Search<T>(
        Timeline source, MoveOptions options, MovingRows rows, Func<Leeway, (T Found, TimePlan Plan)> search)
    {
        for (bool mayFollowClock = true; ; mayFollowClock = false)
        {
            var leeway = new Leeway(source, options, rows, mayFollowClock);
            (T found, TimePlan plan) = search(leeway);
            if (leeway.Clocks.ToMove(v => plan.ExactShiftOf(rows.ItemOf[v]) ?? 0) is { } move)
            {
                return (found, move);
            }
        }
    }

    public static TimeRule[] RulesOf(TimeItems items, ShiftLimit[] limits, ClosedPeriods[] closed) =>
        [.. limits.Select(limit => new ShiftRule(items, limit)),
            .. closed.Select(periods => new ClosedPeriodRule(items, periods))];

    // Without -Step, rows move in the unit that they are written in: a whole day stays one, and a subnet stays one.
    private ExactValues ReadSteps(Timeline timeline, int count)
    {
        BigInteger margin = timeline.Rules.Closed ? 1 : 0;
        Interval[] rows = [.. timeline.Starts.Select((_, v) => timeline.IntervalOf(v))];
        BigInteger SizeOf(Interval row) => row.End - row.Start + margin ?? 0;
        bool areBlocks = timeline.Axis == TimelineAxis.Address && Array.TrueForAll(rows, row =>
            SizeOf(row).IsPowerOfTwo
                && (row.Start - (row.Start < Timeline.FirstV6 ? 0 : Timeline.FirstV6)) % SizeOf(row) == 0);
        BigInteger step = _options.Step is { } given
            ? AxisArguments.ReadLength(timeline, given, "-Step", _options.Culture)
            : timeline.Axis is TimelineAxis.Number or TimelineAxis.Address ? 1
            : s_timeUnits.Skip(timeline.Axis == TimelineAxis.Date ? 0 : 1).First(unit => Array.TrueForAll(
                rows, row => row.Start % unit == 0 && ((row.End ?? 0) % unit == 0 || (row.End + margin) % unit == 0)));
        return step.IsZero ? throw ScheduleErrors.InvalidValue("-Step must be more than 0.", _options.Step)
            : ExactValues.Of(
            count,
            item => _options.Step is null && areBlocks ? _rowsOf[item].ToArray().Max(v => SizeOf(rows[v]))
                : _options.Step is null && timeline.IsAllDay(_rowsOf[item][0]) ? Day
                : _options.Recurrences?[_rowsOf[item][0]] is null ? step
                : Rounding.LeastCommonMultiple(step, Minute));
    }

    // Returns the bounds that were given, and for each item the shifts that its kind of value allows.
    private (List<BigInteger>, ShiftRange[]) ReadWindows(bool keepsFirstStart)
    {
        var windows = new RowWindows(Clocks, _options);
        BigInteger? floor = keepsFirstStart && _options.MaxShift is null && Items.Count > 0
            ? Items.Origin + (Items.Starts.Min() * Items.Unit)
            : null;
        (BigInteger? Earliest, BigInteger? Latest)[] bounds =
            [.. Items.ItemOf.Select((item, v) => _mayMove(item) ? windows.BoundsOf(v, floor) : default)];

        // On a wrapping clock the two bounds only make sense together.
        if (Timeline.Rules.Period > 0)
        {
            Add("-Earliest and -Latest", (_options.Earliest ?? _options.Latest) is not null,
                v => windows.ShiftsWithin(v, bounds[v].Earliest, bounds[v].Latest));
        }
        else
        {
            Add("-Earliest", _options.Earliest is not null, v => windows.ShiftsWithin(v, bounds[v].Earliest, null));
            Add("-Latest", _options.Latest is not null, v => windows.ShiftsWithin(v, null, bounds[v].Latest));
        }

        Add("no start before the first in the input", floor is not null, v =>
            [bounds[v].Earliest is null ? ShiftRange.All with { First = floor!.Value - Timeline.IntervalOf(v).Start }
                : ShiftRange.All]);
        ShiftRange[] ofKind = Array.ConvertAll(new int[Items.Count], _ => ShiftRange.All);
        foreach (int v in Enumerable.Range(0, bounds.Length).Where(v => _mayMove(Items.ItemOf[v])))
        {
            (ShiftRange values, Interval row) =
                (windows.RangeOfKind(v, bounds[v].Earliest, bounds[v].Latest), Timeline.IntervalOf(v));
            ofKind[Items.ItemOf[v]] = ofKind[Items.ItemOf[v]]
                .Within(new(values.First - row.Start, values.Last - (row.End ?? row.Start)));
        }

        return ([.. bounds.SelectMany(each => new[] { each.Earliest, each.Latest }).OfType<BigInteger>()], ofKind);
    }

    private void AddShiftLimits(Timeline source)
    {
        BigInteger? furthest = _options.MaxShift is { } given
            ? AxisArguments.ReadLength(source, given, "-MaxShift", _options.Culture)
            : null;
        Add("-MaxShift", furthest is not null, _ => [new(-furthest!.Value, furthest.Value)]);
        if (_options.Recurrences is { } texts)
        {
            _limits.Add(ShiftLimit.Of("what its recurrence can say", Items.Count, item =>
                _mayMove(item) && texts[_rowsOf[item][0]] is { } text
                    ? RecurrenceShifts(item, text, furthest)
                    : [ShiftRange.All]));
        }
    }

    // A cron expression is rewritten. Any other rule stays as it is, and its series moves with the time of its start.
    private ShiftRange[] RecurrenceShifts(int item, string text, BigInteger? furthest)
    {
        if (_cronShifts.TryGetValue(text, out ShiftRange[]? known))
        {
            return known;
        }

        if (CronTimes.Read(text) is not { } cron)
        {
            BigInteger[] times =
                [.. _rowsOf[item].ToArray().Select(v => (Timeline.IntervalOf(v).Start + Clocks.OffsetOf(v)) % Day)];
            bool namesTimes = text.Contains("BYHOUR", StringComparison.OrdinalIgnoreCase)
                || text.Contains("BYMINUTE", StringComparison.OrdinalIgnoreCase);
            return [namesTimes || Timeline.Source?.StartColumn is null ? default
                : new(-times.Min(), Day - 1 - times.Max())];
        }

        long period = Timeline.Rules.Period;
        int reach = (int)(BigInteger.Min(furthest ?? long.MaxValue, period > 0 ? period / 2 : Day) / Minute);
        return _cronShifts[text] =
        [
            .. Enumerable.Range(-reach, (2 * reach) + 1)
            .Where(minutes => cron.CanShift(minutes, keepsDays: period == 0))
                .Select((minutes, i) => (minutes, Run: minutes - i))
                .GroupBy(each => each.Run, each => each.minutes * Minute)
                .Select(run => new ShiftRange(run.First(), run.Last())),
        ];
    }

    // An item may take the shifts that all its occurrences may.
    private void Add(string name, bool isGiven, Func<int, IEnumerable<ShiftRange>> rangesOf)
    {
        if (isGiven)
        {
            _limits.Add(
                ShiftLimit.Of(name, Items.Count, item => (_mayMove(item) ? _rowsOf[item].ToArray() : []).Aggregate(
                new[] { ShiftRange.All },
                (ranges, v) => [.. ranges.SelectMany(range => rangesOf(v).Select(range.Within))
                    .Where(range => !range.IsEmpty).Distinct()])));
        }
    }

    // Beyond all that is given, there is room for every item in a row, whatever its step and the closed periods.
    private ShiftRange SpanFor(int[] movable, ExactValues steps, BigInteger[] marks, ClosedTimes[] closed)
    {
        BigInteger room = 0, repeat = Math.Max(1, closed.Select(times => times.Repeat).DefaultIfEmpty().Max());
        foreach (int item in movable)
        {
            (BigInteger first, BigInteger last) = Cover(item);
            room += last - first + Timeline.Rules.Margin + Rounding.LeastCommonMultiple(steps[item], repeat);
        }

        BigInteger[] all =
            [.. marks, .. Enumerable.Range(0, Timeline.Points!.Count).Select(i => Timeline.Points[i]), Items.Origin];
        return new(all.Min() - room - Timeline.Rules.Margin, all.Max() + room + Timeline.Rules.Margin);
    }

    // Half a turn either way reaches every place on a wrapping clock.
    private ShiftRange HorizonOf(int item, ShiftRange span, ShiftRange ofKind)
    {
        (long period, BigInteger start) = (Timeline.Rules.Period, Cover(item).First);
        (BigInteger first, BigInteger last) = period > 0
            ? new(-period / 2, period / 2)
            : ofKind.Within(new(span.First - start, span.Last - start));
        BigInteger step = Items.Steps[item];
        return new(Rounding.Ceiling(first, step * Items.Unit) * step, Rounding.Floor(last, step * Items.Unit) * step);
    }

    // All that these items can cover within their horizons.
    private ShiftRange CoveredBy(int[] items)
    {
        ShiftRange[] covers = Array.ConvertAll(items, item =>
        {
            ShiftRange shifts = new(Horizon[item].First * Items.Unit, Horizon[item].Last * Items.Unit),
            cover = Cover(item);
            return new ShiftRange(cover.First + BigInteger.Min(0, shifts.First),
                cover.Last + BigInteger.Max(0, shifts.Last));
        });
        return items.Length == 0 ? default : new(covers.Min(cover => cover.First), covers.Max(cover => cover.Last));
    }

    // From an item's first start to its last end.
    private ShiftRange Cover(int item) => _rowsOf[item].ToArray() is var rows
        ? new(rows.Min(v => Timeline.Points![2 * v]), rows.Max(v => Timeline.Points![(2 * v) + 1]))
        : default;
}

/// <summary>The vertices of a timeline as items.</summary>
/// <param name="ItemOf">Each vertex's item.</param>
/// <param name="NameOf">What to call a vertex's item.</param>
/// <param name="MayMove">False for an item that stays where it is, whatever the options say.</param>
/// <param name="KeepsFirstStart">Without -Earliest or -MaxShift, nothing starts before the first start.</param>
internal sealed record MovingRows(int[] ItemOf, Func<int, string> NameOf, Func<int,
    bool> MayMove, bool KeepsFirstStart = false);
