using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>A stretch in which an item takes a steady amount of one resource, before it moves. In units.</summary>
internal readonly record struct Use(int Item, int Resource, BigInteger Start, BigInteger Length, long Demand);

/// <summary>
/// What the items take of some resources over time. Occurrences of one item that overlap are summed, so its uses of a
/// resource never meet each other.
/// </summary>
internal sealed class Usage
{
    private readonly bool _isByGroup;

    /// <param name="items">The items.</param>
    /// <param name="isByGroup">
    /// Each group or resource of the import is a resource; otherwise all rows share one.
    /// </param>
    /// <param name="load">The column to sum. Without one, rows that clash count, each through its gap.</param>
    public Usage(TimeItems items, bool isByGroup, LoadLimit? load = null)
    {
        (Items, Load, _isByGroup) = (items, load, isByGroup);
        ClashRules rules = items.Timeline.Rules;
        Sides = load is null ? rules.Across?.ValueOf : null;
        Margin = load is null ? rules.Margin : items.EndMargin;
        (IntLists resourcesOf, ResourceCount) = (isByGroup ? rules : new()).Lanes(items.ItemOf.Length);
        Of = new Use[items.Count][];
        List<Use> uses = [];
        for (int item = 0; item < items.Count; item++)
        {
            uses.Clear();
            foreach (int v in items.RowsOf[item])
            {
                (BigInteger length, long demand) = (items.LengthOf(v, Margin), load?.Demands[v] ?? 1);
                foreach (int resource in length.IsZero || demand == 0 ? [] : resourcesOf[v])
                {
                    uses.Add(new(item, resource, items.Starts[v], length, demand));
                }
            }

            Of[item] = items.RowsOf[item].Length == 1 ? [.. uses]
                : [.. uses.GroupBy(use => use.Resource).SelectMany(Sum)];
        }
    }

    public TimeItems Items { get; }

    public LoadLimit? Load { get; }

    /// <summary>The exact time for which a row counts after its end.</summary>
    public BigInteger Margin { get; }

    /// <summary>Each vertex's -Across value. Rows that agree in it count as one.</summary>
    public int[]? Sides { get; }

    public int ResourceCount { get; }

    /// <summary>Each item's uses.</summary>
    public Use[][] Of { get; }

    /// <summary>Each resource's uses.</summary>
    public ILookup<int, Use> On => field ??= Of.SelectMany(uses => uses).ToLookup(use => use.Resource);

    public int SideOf(int item) => Sides?[Items.RowsOf[item][0]] ?? 0;

    /// <summary>
    /// Where a use lies after a shift. A wrapping clock is unrolled far enough for all that starts in its first turn.
    /// </summary>
    public IEnumerable<Stretch> StretchesOf(Use use, BigInteger shift)
    {
        int turns = Items.Period.IsZero ? 0 : 1;
        for (int turn = -turns; turn <= turns; turn++)
        {
            BigInteger start = Items.Wrap(use.Start + shift) + (turn * Items.Period);
            yield return new(use.Item, start, start + use.Length, use.Demand);
        }
    }

    /// <summary>The load of each resource in a plan, from its exact times alone.</summary>
    public IEnumerable<(string? Group, LoadCurve Curve, long[] Loads)> Measure(
        Timeline timeline, Func<int, bool> counts)
    {
        foreach (RowGroup group in _isByGroup ? timeline.GroupsOf() : [new(null, Indexes.All(Items.ItemOf.Length))])
        {
            var curve = new LoadCurve(timeline, [.. group.Rows.Where(counts)], Margin);
            yield return (group.Name, curve, Load is null ? curve.CountDistinct(Sides) : curve.Sum(Load.Demands));
        }
    }

    /// <summary>
    /// For each resource that a free item uses, the intervals of the free items and of the others that they can meet.
    /// On a wrapping clock, every copy is there that can reach into the first turn.
    /// </summary>
    public IEnumerable<(Use Use, ModelInterval Interval)[]> IntervalsIn(TimeModel model)
    {
        long period = (long)Items.Period;
        IEnumerable<(Use Use, ModelInterval Interval)> Copies(Use use)
        {
            ModelInterval interval = model.IntervalOf(use.Item, use.Start, use.Length);
            (long start, long end) = model.Reach(interval);
            (int first, int last) = period == 0 ? (0, 0)
                : ((int)Rounding.Floor(start, period), (int)Rounding.Floor(end - 1, period));
            return Enumerable.Range(first, last - first + 1)
                .Select(turn => (use, interval with { Offset = interval.Offset - (turn * period) }));
        }

        foreach (IGrouping<int, Use> uses in model.Free.SelectMany(item => Of[item]).GroupBy(use => use.Resource))
        {
            (Use Use, ModelInterval Interval)[] free = [.. uses.SelectMany(Copies)];
            (long Start, long End)[] reaches = [.. free.Select(each => model.Reach(each.Interval)).Order()];
            long[] starts = Array.ConvertAll(reaches, reach => reach.Start), lastEnds = new long[reaches.Length];
            for (int i = 0; i < reaches.Length; i++)
            {
                lastEnds[i] = i == 0 ? reaches[0].End : Math.Max(reaches[i].End, lastEnds[i - 1]);
            }

            bool CanMeet((long Start, long End) place)
            {
                int found = Array.BinarySearch(starts, place.End - 1), before = found < 0 ? ~found - 1 : found;
                return before >= 0 && lastEnds[before] > place.Start;
            }

            yield return
            [
                .. free,
                .. On[uses.Key].Where(use => model.Stands(use.Item)).SelectMany(Copies)
                    .Where(each => CanMeet(model.Reach(each.Interval))),
            ];
        }
    }

    private IEnumerable<Use> Sum(IEnumerable<Use> uses)
    {
        SortedDictionary<BigInteger, long> changes = [];
        void Cover(BigInteger start, BigInteger end, long demand)
        {
            changes[start] = changes.GetValueOrDefault(start) + demand;
            changes[end] = changes.GetValueOrDefault(end) - demand;
        }

        foreach (Use use in uses)
        {
            BigInteger end = use.Start + use.Length, beyond = Items.Period.IsZero ? 0
                : BigInteger.Max(0, end - Items.Period);
            Cover(use.Start, end - beyond, use.Demand);
            Cover(0, beyond, use.Demand);
        }

        (Use open, long sum) = (uses.First() with { Demand = 0 }, 0);
        foreach ((BigInteger point, long change) in changes)
        {
            sum += change;
            long demand = Sides is null ? sum : Math.Min(sum, 1);
            if (demand != open.Demand)
            {
                if (open.Demand > 0)
                {
                    yield return open with { Length = point - open.Start };
                }

                open = open with { Start = point, Demand = demand };
            }
        }
    }
}
