using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// What can stay of an earlier plan. A place keeps at most one item of each clique among its earlier items, and no more
/// than its limits and the balance allow. Near-linear in the clashes within earlier places.
/// </summary>
internal sealed class StayingItems
{
    private readonly PlaceFacts _facts;
    private readonly PlaceProblem _problem;

    // Every place that counts has at least this many items.
    private readonly long _smallest;

    public StayingItems(PlaceFacts facts, int[][] earlier)
    {
        (_facts, _problem) = (facts, facts.Space.Problem);
        _smallest = facts.Space.PlaceObjectives.Take(facts.Stage.Rank).Select(held => held.MinItems(facts))
            .Append(facts.PlacesInUse is null ? 0 : 1).Max();
        int[] items = Indexes.All(_problem.ItemCount);
        int[] forced = Array.FindAll(items, item => facts.MustPlace[item] && facts.Space.Options[item].Length == 1);
        var beside = new WorkingPlan(facts.Space, Placement.Empty(_problem));
        Array.ForEach(forced, item => beside.Move(_problem.FirstSeat(item), facts.Space.Options[item][0]));

        // An item that had several places is counted at the first.
        IntLists candidates = IntLists.GroupIndexes(
            Array.ConvertAll(items, item => earlier[item].Length > 0 && earlier[item].Length <= _problem.CountOf(item)
                && Array.TrueForAll(earlier[item], place => place >= 0 && facts.Space.Allows(item, place)
                    && (beside.IsPlaced(item) || beside.Price(item, place) == 0)) ? earlier[item][0] : -1),
            _problem.PlaceCount);
        List<int> first = [.. forced];
        var sets = new OnePlaceSets(_problem.Graph.Topology, facts.Context.Token);
        long[] ones = Weights.Ones(items.Length).Units;
        int[] caps = Array.ConvertAll(Indexes.All(_problem.PlaceCount), place =>
        {
            int[] own = candidates[place].ToArray(), apart = sets.Heaviest(own, ones);
            first.AddRange(apart);
            return facts.Space.PlaceRules.Select(rule => rule.MaxItems(place, own))
                .Concat(
                    facts.Space.PlaceObjectives.Take(facts.Stage.Rank).Select(held => held.MaxItems(facts, place, own)))
                .Append(apart.Length).Min();
        });
        Order = [.. first.Union(items)];
        bool[] isForced = Indexes.ToMask([.. forced.Select(item => facts.Space.Options[item][0])], caps.Length);
        int[] used = [.. Indexes.All(caps.Length).OrderBy(place => !isForced[place])
            .ThenByDescending(place => caps[place]).Take(facts.PlacesInUse ?? caps.Length)];
        IsWorthUsing = Indexes.ToMask(used, caps.Length);
        Bound = Math.Min(Total(Indexes.Pick(caps, used)), candidates.Items.Length - Recruits(candidates));
    }

    /// <summary>All items, beginning with those that have no choice and many that can stay together.</summary>
    public int[] Order { get; }

    /// <summary>As many places as are in use: those that must be, and then those where most can stay.</summary>
    public bool[] IsWorthUsing { get; }

    /// <summary>No more items stay.</summary>
    public long Bound { get; }

    // Every place in use has the smallest size, and the seats beyond that go where more could stay.
    private long Total(int[] used) => used.Sum(cap => Math.Min(cap, _smallest))
        + Math.Min(_problem.SeatCount - (used.Length * _smallest), used.Sum(cap => Math.Max(0, cap - _smallest)));

    // A place that stays short even with every item that moves anyway must take items that could have stayed.
    private long Recruits(IntLists candidates)
    {
        if (_facts.PlacesInUse < _problem.PlaceCount || _problem.SeatCount > _problem.ItemCount)
        {
            return 0;
        }

        int[] moving = Indexes.Where(Indexes.ToMask(candidates.Items, _problem.ItemCount), false);
        return Indexes.All(_problem.PlaceCount).Sum(place =>
        {
            int lacking = (int)Math.Max(0, _smallest - candidates[place].Length);
            return (long)lacking - moving.Where(item => _facts.Space.Allows(item, place)).Take(lacking).Count();
        });
    }
}
