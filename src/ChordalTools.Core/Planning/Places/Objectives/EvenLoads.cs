using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// The busiest place as light as possible, or the idlest as heavy. With several groups of items it is the sum of those
/// loads, one for each group. The idlest is the busiest of the negated loads, which is how both are minimised.
/// </summary>
internal sealed class EvenLoads(LoadTable table, bool isBusiest)
    : PlaceObjective(table.Problem, (isBusiest ? "Busiest" : "Idlest") + (table.Column is { } by ? $" by {by}" : ""))
{
    private readonly int _sign = isBusiest ? 1 : -1;

    /// <summary>Whether in each group the busiest and the idlest differ by at most 1, which nothing betters.</summary>
    public bool AreWithinOneUnit(Placement plan) =>
        Levels(plan).Zip(new EvenLoads(table, !isBusiest).Levels(plan)).All(ends => ends.First + ends.Second <= 1);

    public override long ValueOf(Placement plan) => Levels(plan).Sum();

    public override decimal ToDecimal(long value) => table.ToDecimal(_sign * value);

    public override long LowerBound(PlaceFacts facts) => Bounds(facts).Sum();

    public override LinearSum Encode(PlaceModel model)
    {
        (long[] kept, long[] current, long[] bounds) =
            (table.LoadsOf(model.Kept), Levels(model.Current), Bounds(model.Facts));
        int[] levels = [.. bounds.Select((bound, group) => model.AddInteger(bound, table.MaxLoad, current[group]))];
        for (int place = 0; place < Problem.PlaceCount; place++)
        {
            ILookup<int, int> choices = model.ChoicesAt[place].ToArray().ToLookup(c => table.GroupOf[model.ItemOf[c]]);
            for (int group = 0; group < levels.Length; group++)
            {
                LinearSum excess = choices[group].Aggregate(
                    new LinearSum(_sign * kept[(group * Problem.PlaceCount) + place]).Add(levels[group], -1),
                    (sum, choice) =>
                        sum.Add(choice, _sign * table.Factors[place] * table.Weights[model.ItemOf[choice]]));
                model.Integers.Rows.Add(
                    excess.AtMost(0) with { OnlyIf = table.SkipsEmptyPlaces ? [model.IsUsed(place)] : null });
            }
        }

        return levels.Aggregate(new LinearSum(), (sum, level) => sum.Add(level));
    }

    public override Tracker? Track(WorkingPlan plan, PlaceFacts facts, Target target, Placement best) => target switch
    {
        Target.Greedy => isBusiest ? new LevelTracker(plan, table, _sign, new long[table.GroupCount]) : null,
        Target.Hold => new LevelTracker(plan, table, _sign, Levels(best)),
        Target.Bound => new LevelTracker(plan, table, _sign, Bounds(facts)),
        _ => new LevelTracker(
            plan, table, _sign, [.. Levels(best).Zip(Bounds(facts), (level, bound) => Math.Max(bound, level - 1))]),
    };

    public override bool SinglesOut(int place) => table.Factors[place] != table.Factors[^1];

    public override int MaxItems(PlaceFacts facts, int place, int[] items) => isBusiest && HeldLevel(facts) is { } level
        ? Capacity.CountFitting(Indexes.Pick(table.Weights, items), level / table.Factors[place])
        : items.Length;

    public override long MinItems(PlaceFacts facts)
    {
        long heaviest = table.Weights.DefaultIfEmpty().Max() * table.Factors.DefaultIfEmpty().Max();
        return !isBusiest && HeldLevel(facts) is < 0 and var level ? (heaviest - 1 - level) / heaviest : 0;
    }

    // Only where every item adds to one load does that say how many items a place has.
    private long? HeldLevel(PlaceFacts facts) => table.Column is null && !table.HasNegatives
        ? facts.Stage.Held[Array.IndexOf(facts.Space.PlaceObjectives, this)]
        : null;

    private long[] Bounds(PlaceFacts facts) => facts.Once(this, () =>
    {
        LoadBounds bounds = facts.Once(table, () => new LoadBounds(table, facts));
        return Array.ConvertAll(Indexes.All(table.GroupCount), g => isBusiest ? bounds.Busiest(g) : -bounds.Idlest(g));
    });

    // Each group's greatest signed load.
    private long[] Levels(Placement plan)
    {
        long[] loads = table.LoadsOf(plan);
        int[] places = Array.FindAll(
            Indexes.All(Problem.PlaceCount), place => !table.SkipsEmptyPlaces || !plan.Members[place].IsEmpty);
        return Array.ConvertAll(Indexes.All(table.GroupCount), group =>
            places.Select(place => _sign * loads[(group * Problem.PlaceCount) + place]).DefaultIfEmpty().Max());
    }

    // Its penalty is the sum of the squares by which signed loads exceed their group's level.
    private sealed class LevelTracker : Tracker
    {
        // An excess is counted in units so large that the squares cannot overflow.
        private const int MaxBits = 22;

        private readonly WorkingPlan _plan;
        private readonly LoadTable _table;
        private readonly long[] _levels, _loads, _penalties, _weights;
        private readonly int[] _sizes;
        private readonly IndexSet _over;
        private readonly int _sign, _places, _shift;

        public LevelTracker(WorkingPlan plan, LoadTable table, int sign, long[] levels)
        {
            (_plan, _table, _sign, _levels, _places) = (plan, table, sign, levels, plan.Problem.PlaceCount);
            int cells = levels.Length * _places;
            (_loads, _penalties, _over, _sizes) = (new long[cells], new long[cells], new(cells), new int[_places]);
            (_weights, _shift) = (table.Weights, Math.Max(0, (int)long.Log2(table.MaxLoad) - MaxBits));
            Array.ForEach(Indexes.All(_places), UpdateAll);
        }

        public override void Count(int item, int place, int sign)
        {
            bool turnsEmpty = _sizes[place] == 0 || _sizes[place] + sign == 0;
            _sizes[place] += sign;
            if (_table.GroupOf[item] is >= 0 and var group)
            {
                _loads[(group * _places) + place] += sign * _sign * _weights[item] * _table.Factors[place];
                Update(group, place);
            }

            if (turnsEmpty && _table.SkipsEmptyPlaces)
            {
                UpdateAll(place);
            }
        }

        // A busy place gives one of the group's seats to a lighter one, and an idle place takes one from a heavier.
        public override (int Seat, int Place) Suggest(ref SplitMix random)
        {
            const int Tries = 8;
            if (_over.Pick(ref random) is not (>= 0 and var cell))
            {
                return (-1, -1);
            }

            (int group, int place) = Math.DivRem(cell, _places);
            int partner = random.Next(_places);
            for (int tries = random.Next(Tries); tries > 0; tries--)
            {
                int other = random.Next(_places);
                partner = _sizes[other] > 0 && _loads[cell - place + other] < _loads[cell - place + partner]
                    ? other
                    : partner;
            }

            (int from, int to) = _sign > 0 ? (place, partner) : (partner, place);
            for (int tries = Math.Min(4 * _levels.Length * Tries, 2 * _plan[from].Length); tries > 0 && from != to;
                tries--)
            {
                int seat = _plan[from][random.Next(_plan[from].Length)], item = _plan.Problem.ItemOfSeat[seat];
                if (_table.GroupOf[item] == group && _plan.Space.Allows(item, to))
                {
                    return (seat, to);
                }
            }

            return (-1, -1);
        }

        private void UpdateAll(int place)
        {
            for (int group = 0; group < _levels.Length; group++)
            {
                Update(group, place);
            }
        }

        private void Update(int group, int place)
        {
            int cell = (group * _places) + place;
            long excess = _loads[cell] - _levels[group];
            long units = excess <= 0 || (_sizes[place] == 0 && _table.SkipsEmptyPlaces)
                ? 0
                : ((excess - 1) >> _shift) + 1;
            if (units * units != _penalties[cell])
            {
                Penalty += (units * units) - _penalties[cell];
                _penalties[cell] = units * units;
                _over.Set(cell, units > 0);
            }
        }
    }
}
