using System.Numerics;

namespace ChordalTools.Planning.Time;

/// <summary>The board of a <see cref="CapacityRule"/>: a profile for each resource.</summary>
internal sealed class CapacityBoard(Usage usage, long capacity) : Board
{
    // A search that passes this many times the length of its row is worth remembering.
    private const int LongSearch = 64;

    // Listing the rows of every crowded moment is quadratic. Leaving clashes out only weakens a bound.
    private const long MaxListed = 5_000_000;

    private readonly Profile?[] _profiles = new Profile?[usage.ResourceCount];

    // The starts that such searches found full, which they stay until something is removed. Without these, packing a
    // long schedule would pass its full part again for every row.
    private readonly Dictionary<(int Resource, BigInteger Length, long Demand), ShiftRange> _full = [];

    public override BigInteger? Advance(int item, BigInteger shift, int direction, BigInteger limit)
    {
        foreach (Use use in usage.Of[item])
        {
            BigInteger start = usage.Items.Wrap(use.Start + shift);
            BigInteger? fit = use.Demand > capacity ? null : Fit(use, start, direction, BigInteger.Abs(limit - shift));
            if (fit != start)
            {
                return shift + fit - start;
            }
        }

        return shift;
    }

    public override void Add(int item, BigInteger shift)
    {
        foreach (Use use in usage.Of[item])
        {
            foreach (Stretch stretch in usage.StretchesOf(use, shift))
            {
                ProfileOf(use).Add(stretch, usage.SideOf(item));
            }
        }
    }

    public override void Remove(int item, BigInteger shift)
    {
        _full.Clear();
        foreach (Use use in usage.Of[item])
        {
            foreach (Stretch stretch in usage.StretchesOf(use, shift))
            {
                ProfileOf(use).Remove(stretch, usage.SideOf(item));
            }
        }
    }

    public override IEnumerable<int> Blockers(int item, BigInteger shift)
    {
        foreach (Use use in usage.Of[item])
        {
            BigInteger start = usage.Items.Wrap(use.Start + shift), end = start + use.Length;
            (BigInteger Start, BigInteger End, Tally Tally)[] full =
                [.. ProfileOf(use).Steps(start, end).Where(step => IsFull(use, step.Tally, step.Start))];
            foreach (Stretch other in full.Length == 0 ? [] : ProfileOf(use).Meeting(full[0].Start, full[^1].End))
            {
                if ((usage.Sides is null || usage.SideOf(other.Item) != usage.SideOf(item))
                    && Array.Exists(full, step => step.Start < other.End && other.Start < step.End))
                {
                    yield return other.Item;
                }
            }
        }
    }

    // A moment matters only where nothing more starts before something ends.
    public override IEnumerable<Clash> Clashes()
    {
        (BigInteger from, BigInteger until) =
            usage.Items.Period.IsZero ? (-TimeItems.Endless, TimeItems.Endless) : (0, usage.Items.Period);
        long listed = 0;
        foreach (Profile profile in _profiles.OfType<Profile>())
        {
            foreach ((BigInteger start, BigInteger end, Tally tally) in profile.Steps(from, until))
            {
                if (tally.Load <= capacity || listed > MaxListed || !profile.StartsAndEnds(start, end))
                {
                    continue;
                }

                Stretch[] running = [.. profile.Meeting(start, start + 1)];
                listed += running.Length;
                running = usage.Sides is null ? running : [.. running.DistinctBy(each => usage.SideOf(each.Item))];
                if (running.Sum(each => each.Demand) > capacity)
                {
                    yield return new(
                        Array.ConvertAll(running, each => each.Item),
                            Array.ConvertAll(running, each => each.Demand), capacity);
                }
            }
        }
    }

    private BigInteger? Fit(Use use, BigInteger start, int direction, BigInteger reach)
    {
        var key = (use.Resource, use.Length, use.Demand);
        bool isKnown = _full.TryGetValue(key, out ShiftRange full) && full.First <= start && start <= full.Last;
        BigInteger from = !isKnown ? start : direction > 0 ? full.Last : full.First;
        BigInteger left = reach - BigInteger.Abs(from - start);
        BigInteger? fit = left < 0 ? null : ProfileOf(use).Fit(from, use.Length, direction, left, new Test(this, use));
        if (fit is { } found && usage.Sides is null && BigInteger.Abs(found - start) > LongSearch * use.Length)
        {
            full = isKnown ? full : new(start, start);
            _full[key] = direction > 0 ? full with { Last = found - 1 } : full with { First = found + 1 };
        }

        return fit;
    }

    private Profile ProfileOf(Use use) => _profiles[use.Resource] ??= new(tally =>
        usage.Sides is null ? (tally.Load < capacity ? Tally.Open : Tally.Closed)
        : capacity == 1 ? tally.Owner
        : Tally.Open);

    private bool IsFull(Use use, Tally tally, BigInteger start)
    {
        if (tally.Load + use.Demand <= capacity || usage.Sides is null)
        {
            return tally.Load + use.Demand > capacity;
        }

        int side = usage.SideOf(use.Item);
        return capacity == 1 ? tally.Owner != side : ProfileOf(use).Meeting(start, start + 1)
            .Select(other => usage.SideOf(other.Item)).Where(other => other != side).Distinct().Count() >= capacity;
    }

    private readonly struct Test(CapacityBoard board, Use use) : IStepTest
    {
        public int Classify(Tally tally, BigInteger start) =>
            board.IsFull(use, tally, start) ? Tally.Closed : Tally.Open;
    }
}
