using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>
/// The rule of cluster deletion: a row clashes with nothing, or with every row of one wave and no other. Each item is
/// one vertex.
/// </summary>
internal sealed class WaveRule(Usage usage, int maxSize) : TimeRule("the separate waves")
{
    private readonly TimeItems _items = usage.Items;

    public override Usage Usage => usage;

    public override long SizeIn(TimeModel model) => usage.IntervalsIn(model).Sum(all =>
        (long)all.Length * all.Length * all.Count(each => model.IsFree(each.Use.Item)) / 200) + (_items.Count / 100);

    public override Board NewBoard(BigInteger?[] shifts) => new WaveBoard(usage, maxSize, shifts);

    public override string Reason(string blockers) => $"would spoil the waves of {blockers}";

    // Whoever meets two rows makes those two meet. Only triples with a free row can break that.
    public override void Encode(TimeModel model)
    {
        Dictionary<(int, int), int> literals = [];
        int Meet(int u, int v) => u > v ? Meet(v, u)
            : literals.TryGetValue((u, v), out int known) ? known
            : literals[(u, v)] = EncodeMeeting(model, u, v);

        int[] inReach = [.. usage.IntervalsIn(model).SelectMany(all => all).Select(each => each.Use.Item).Distinct()];
        Board standing = NewBoard(model.Plan.Shifts);
        foreach (int item in Enumerable.Range(0, _items.Count).Where(model.Stands))
        {
            standing.Add(item, model.Plan.Shifts[item]!.Value);
        }

        foreach (int v in model.Free)
        {
            int[] near = Array.FindAll(inReach, u => u != v && Meet(u, v) != model.Zero);
            var mates = new LinearSum();
            foreach (int u in near)
            {
                mates.Add(Meet(u, v));
                model.Integers.Clauses.AddRange(
                    near.Where(w => w > u).Select(w => new[] { ~Meet(u, v), ~Meet(v, w), Meet(u, w) }));
                model.Integers.Clauses.AddRange(
                    from w in model.IsFree(u) ? [] : standing.Blockers(u, model.Plan.Shifts[u]!.Value).Union(model.Free)
                    where w != u && w != v && Meet(u, w) != model.Zero
                    select new[] { ~Meet(u, v), ~Meet(u, w), Meet(v, w) });
            }

            model.Integers.Rows.Add(mates.AtMost(maxSize - 1));
        }
    }

    public override IEnumerable<Violation> Violations(TimePlan plan)
    {
        int[] rows = [.. Enumerable.Range(0, _items.Count).Where(plan.HasPlace)];
        Topology graph = ClashGraph.Of(plan.Timeline.Pick(rows), default);
        IntLists waves = Components.Find(graph);
        return Enumerable.Range(0, waves.Count).Select(wave => waves[wave].ToArray())
            .Where(wave => wave.Length > maxSize
                || (wave.Length > 2 && graph.Induce(wave).EdgeCount < wave.Length * (wave.Length - 1L) / 2))
            .Select(wave => new Violation(rows[wave[0]], $"The wave of {_items.NameOf(rows[wave[0]])} is not whole"));
    }

    private int EncodeMeeting(TimeModel model, int u, int v)
    {
        if (usage.Of[u] is not [var first, ..] || usage.Of[v] is not [var second, ..]
            || !_items.Timeline.Rules.Compete(u, v))
        {
            return model.Zero;
        }

        ModelInterval a = model.IntervalOf(u, first.Start, first.Length),
        b = model.IntervalOf(v, second.Start, second.Length);
        int turns = _items.Period.IsZero ? 0 : 3;
        return model.Any(Enumerable.Range(-turns, (2 * turns) + 1)
            .Select(turn => b with { Offset = b.Offset + (turn * (long)_items.Period) })
            .Where(copy => model.Reach(copy).Start < model.Reach(a).End && model.Reach(a).Start < model.Reach(copy).End)
            .Select(copy => model.All(
                [~model.StartsAfter(a, copy, a.Size), ~model.StartsAfter(copy, a, copy.Size),
                    .. model.WherePlaced(u, v)])));
    }

    private sealed class WaveBoard(Usage usage, int maxSize, BigInteger?[] shifts) : Board
    {
        private readonly TimeItems _items = usage.Items;
        private readonly Profile?[] _profiles = new Profile?[usage.ResourceCount];
        private readonly List<List<int>> _waves = [];
        private readonly Stack<int> _emptyWaves = [];
        private readonly int[] _waveOf = new int[usage.Items.Count];

        public override BigInteger? Advance(int item, BigInteger shift, int direction, BigInteger limit)
        {
            if (usage.Of[item] is not [var any, ..])
            {
                return shift;
            }

            // Under -Across a row does not see those of its own side, so the owners of the steps say nothing.
            BigInteger start = _items.Wrap(any.Start + shift);
            foreach (Use use in usage.Sides is null ? usage.Of[item] : [])
            {
                if (ProfileOf(use).Fit(start, use.Length, direction, BigInteger.Abs(limit - shift), default(ByOwner))
                    is var fit && fit != start)
                {
                    return shift + fit - start;
                }
            }

            // For each wave that the row touches, how far it must go to leave it. It may stay in one at most.
            (int Wave, BigInteger Distance)[] touched =
            [
                .. Met(item, shift).GroupBy(other => _waveOf[other.Item], (wave, rows) =>
                    (wave, rows.Max(row => direction > 0 ? row.End - start : start + any.Length - row.Start)))
                    .OrderByDescending(each => each.Item2),
            ];
            BigInteger distance = touched switch
            {
                [] => 0,
                [var (wave, leave)] =>
                    BigInteger.Min(leave, DistanceToJoin(any, start, _waves[wave], direction) ?? leave),
                _ => touched[1].Distance,
            };
            return shift + (direction * distance);
        }

        public override void Add(int item, BigInteger shift)
        {
            if (Met(item, shift).FirstOrDefault() is { } mate)
            {
                _waveOf[item] = _waveOf[mate.Item];
            }
            else if (!_emptyWaves.TryPop(out _waveOf[item]))
            {
                _waveOf[item] = _waves.Count;
                _waves.Add([]);
            }

            _waves[_waveOf[item]].Add(item);
            Draw(item, shift, (profile, stretch) => profile.Add(stretch, _waveOf[item]));
        }

        public override void Remove(int item, BigInteger shift)
        {
            Draw(item, shift, (profile, stretch) => profile.Remove(stretch, _waveOf[item]));
            if (_waves[_waveOf[item]].Remove(item) && _waves[_waveOf[item]].Count == 0)
            {
                _emptyWaves.Push(_waveOf[item]);
            }
        }

        public override IEnumerable<int> Blockers(int item, BigInteger shift) =>
            Met(item, shift).Select(row => row.Item);

        private Profile ProfileOf(Use use) => _profiles[use.Resource] ??= new(tally => tally.Owner);

        private void Draw(int item, BigInteger shift, Action<Profile, Stretch> change)
        {
            foreach (Use use in usage.Of[item])
            {
                foreach (Stretch stretch in usage.StretchesOf(use, shift))
                {
                    change(ProfileOf(use), stretch);
                }
            }
        }

        private IEnumerable<Stretch> Met(int item, BigInteger shift) => usage.Of[item]
            .SelectMany(use => ProfileOf(use)
                .Meeting(_items.Wrap(use.Start + shift), _items.Wrap(use.Start + shift) + use.Length))
            .Where(other => usage.Sides is null || usage.SideOf(other.Item) != usage.SideOf(item));

        // At least how far the row must go to meet every row of the wave; null where it never will.
        private BigInteger? DistanceToJoin(Use use, BigInteger start, List<int> wave, int direction)
        {
            BigInteger furthest = 0;
            foreach (int mate in wave)
            {
                // The starts at which the two meet run from first to last.
                Use other = usage.Of[mate][0];
                BigInteger at = other.Start + shifts[mate]!.Value, first = at - use.Length + 1,
                last = at + other.Length - 1;
                BigInteger past = _items.Wrap(start - first), distance = past.Sign >= 0 && past <= last - first ? 0
                    : _items.Wrap(direction > 0 ? first - start : start - last);
                if (distance.Sign < 0 || wave.Count >= maxSize || !_items.Timeline.Rules.Compete(mate, use.Item))
                {
                    return null;
                }

                furthest = BigInteger.Max(furthest, distance);
            }

            return furthest;
        }

        private readonly struct ByOwner : IStepTest
        {
            public int Classify(Tally tally, BigInteger start) => tally.Owner;
        }
    }
}
