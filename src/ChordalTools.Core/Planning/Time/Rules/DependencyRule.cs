using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>-DependsOn: an item starts only once those that it waits for have ended.</summary>
internal sealed class DependencyRule : TimeRule
{
    private readonly TimeItems _items;

    /// <param name="items">The items.</param>
    /// <param name="pairs">The item that comes first and the one that waits, one pair after another.</param>
    public DependencyRule(TimeItems items, int[] pairs)
        : base("-DependsOn")
    {
        _items = items;
        Links = [.. pairs.Chunk(2).Select(pair => new Link(pair[0], pair[1], LagOf(pair[0], pair[1])))];
        Into = IntLists.GroupIndexes(Array.ConvertAll(Links, link => link.Then), items.Count);
        OutOf = IntLists.GroupIndexes(Array.ConvertAll(Links, link => link.First), items.Count);
    }

    public Link[] Links { get; }

    /// <summary>For each item, the positions of the links to those that it waits for.</summary>
    public IntLists Into { get; }

    /// <summary>For each item, the positions of the links to those that wait for it.</summary>
    public IntLists OutOf { get; }

    public IEnumerable<int> Before(int item) => Into[item].ToArray().Select(link => Links[link].First);

    public IEnumerable<int> After(int item) => OutOf[item].ToArray().Select(link => Links[link].Then);

    /// <summary>
    /// The items by ascending key, as far as each comes after those that it waits for; or, backwards, after those that
    /// wait for it. Items on or behind a circle are left out.
    /// </summary>
    public int[] Order<TKey>(Func<int, TKey> keyOf, bool isBackwards = false)
    {
        (IntLists into, IntLists outOf) = isBackwards ? (OutOf, Into) : (Into, OutOf);
        int[] waiting = [.. Enumerable.Range(0, _items.Count).Select(item => into[item].Length)];
        var ready = new PriorityQueue<int, (TKey, int)>(
            Enumerable.Range(0, _items.Count).Where(item => waiting[item] == 0)
                .Select(item => (item, (keyOf(item), item))));
        List<int> order = new(_items.Count);
        while (ready.TryDequeue(out int item, out _))
        {
            order.Add(item);
            foreach (int link in outOf[item])
            {
                if ((isBackwards ? Links[link].First : Links[link].Then) is var next && --waiting[next] == 0)
                {
                    ready.Enqueue(next, (keyOf(next), next));
                }
            }
        }

        return [.. order];
    }

    /// <summary>Items of which each waits for the next, and the last for the first; null if there are none.</summary>
    public int[]? FindCircle()
    {
        bool[] isOrdered = Indexes.ToMask(Order(item => item), _items.Count);
        List<int> path = [];
        int[] positions = Indexes.Filled(_items.Count, -1);
        for (int item = Array.IndexOf(isOrdered, false); item >= 0; item = Before(item)
            .First(first => !isOrdered[first]))
        {
            if (positions[item] >= 0)
            {
                return [.. path[positions[item]..]];
            }

            positions[item] = path.Count;
            path.Add(item);
        }

        return null;
    }

    public override Board NewBoard(BigInteger?[] shifts) => new DependencyBoard(this, shifts);

    public override string Reason(string blockers) => $"waits for {blockers}";

    public override void Encode(TimeModel model)
    {
        foreach (Link link in model.Free.SelectMany(item => Into[item].ToArray().Concat(OutOf[item].ToArray()))
            .Distinct().Select(link => Links[link]).Where(link => model.Holds(link.First) && model.Holds(link.Then)))
        {
            (ModelInterval first, ModelInterval then) =
                (model.IntervalOf(link.First, 0, 0), model.IntervalOf(link.Then, 0, 0));
            long least = model.Narrow(link.Lag) + first.Offset - then.Offset;
            model.Integers.Rows.Add(new([then.Start, first.Start], [1, -1], least));
            if (model.CountsMoves && link.Lag > 0 && model.IsFree(link.First) && model.IsFree(link.Then))
            {
                model.Integers.Clauses.Add([~model.Stays(link.First), ~model.Stays(link.Then)]);
            }
        }
    }

    public override IEnumerable<Violation> Violations(TimePlan plan) => Links
        .Where(link => Occurrences(link.First, link.Then).Any(pair =>
            !(pair.First.End + _items.EndMargin + plan.ExactShiftOf(link.First) <= pair.Start
                + plan.ExactShiftOf(link.Then))))
        .Select(link => new Violation(
            link.Then, $"{_items.NameOf(link.Then)} starts before {_items.NameOf(link.First)} has ended"));

    private BigInteger LagOf(int first, int then) => Occurrences(first, then).Max(pair =>
        pair.First.End is { } end ? Rounding.Ceiling(end + _items.EndMargin - pair.Start, _items.Unit)
            : TimeItems.Endless);

    // Where rows repeat, each start waits for the run that began last on its own day, or else for the nearest.
    private IEnumerable<(Interval First, BigInteger Start)> Occurrences(int first, int then)
    {
        Timeline timeline = _items.Timeline;
        int turns = timeline.Rules.Period > 0 ? 1 : 0;
        Interval[] runs =
        [
            .. _items.RowsOf[first].ToArray().SelectMany(v => Enumerable.Range(-turns, (2 * turns) + 1)
                .Select(turn => timeline.IntervalOf(v).Shift(turn * timeline.Rules.Period))).OrderBy(run => run.Start),
        ];
        BigInteger[] starts = Array.ConvertAll(runs, run => run.Start);
        foreach (int v in _items.RowsOf[then].ToArray())
        {
            BigInteger start = timeline.IntervalOf(v).Start;
            BigInteger clock = start + ((timeline.Offsets?[2 * v] ?? 0) * TimeSpan.TicksPerMinute);
            int found = Array.BinarySearch(starts, start), last = found < 0 ? ~found - 1 : found;
            bool isLast = last >= 0 && (last + 1 == runs.Length
                || start - starts[last] <= BigInteger.Max(clock % TimeSpan.TicksPerDay, starts[last + 1] - start));
            yield return (runs[isLast ? last : last + 1], start);
        }
    }

    /// <summary>Then's shift is at least First's plus the lag.</summary>
    internal sealed record Link(int First, int Then, BigInteger Lag);

    private sealed class DependencyBoard(DependencyRule rule, BigInteger?[] shifts) : Board
    {
        public override BigInteger? Advance(int item, BigInteger shift, int direction, BigInteger limit)
        {
            (BigInteger? min, BigInteger? max) = (null, null);
            foreach (int link in rule.Into[item])
            {
                BigInteger? least = shifts[rule.Links[link].First] + rule.Links[link].Lag;
                min = min is null || least > min ? least : min;
            }

            foreach (int link in rule.OutOf[item])
            {
                BigInteger? most = shifts[rule.Links[link].Then] - rule.Links[link].Lag;
                max = max is null || most < max ? most : max;
            }

            return shift < min ? (direction > 0 ? min : null) : shift > max ? (direction < 0 ? max : null) : shift;
        }

        public override IEnumerable<int> Blockers(int item, BigInteger shift) =>
        [
            .. rule.Into[item].ToArray().Select(link => rule.Links[link])
                .Where(link => shift < shifts[link.First] + link.Lag).Select(link => link.First),
            .. rule.OutOf[item].ToArray().Select(link => rule.Links[link])
                .Where(link => shifts[link.Then] < shift + link.Lag).Select(link => link.Then),
        ];

        public override IEnumerable<Clash> Clashes() =>
            rule.Links.Where(link => link.Lag > 0 && shifts[link.First] == 0 && shifts[link.Then] == 0)
                .Select(link => Clash.NotAll(link.First, link.Then));
    }
}
