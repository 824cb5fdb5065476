using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// What can stay of an earlier plan. An earlier group keeps at most one vertex of each clique in a cover of its own
/// clashes, and no more than its size and weight allow. Near-linear in the clashes within earlier groups.
/// </summary>
internal sealed class HomeBounds
{
    // A plan with more clashes is no guide. Leaving some out only weakens the bound.
    private const int MostClashes = 1_000_000;

    private readonly GroupRules _rules;
    private readonly IntLists _stayers;
    private readonly int[] _cliqueCounts;

    public HomeBounds(GroupRules rules, Clashes clashes, WorkContext context)
    {
        _rules = rules;
        int[] all = Indexes.All(rules.Homes.Length);
        IntLists pinned = IntLists.GroupIndexes(rules.Pins, rules.Labels.Length);
        int[] homes = Array.ConvertAll(all, v => rules.Homes[v] is >= 0 and var home && (rules.Pins[v] == home
            || (rules.Pins[v] < 0
                && (context.ShouldStop() || clashes.Within(v, home, pinned[home], rules.Pins).IsEmpty))) ? home : -1);
        _stayers = IntLists.GroupIndexes(homes, rules.Labels.Length);
        List<(int, int)> pairs = [];
        foreach (int v in _stayers.Items.TakeWhile(_ => pairs.Count < MostClashes && !context.ShouldStop()))
        {
            foreach (int u in clashes.Within(v, homes[v], _stayers[homes[v]], homes))
            {
                pairs.Add((u, v));
            }
        }

        AdjacencyGraph within = AdjacencyGraph.FromEdges(all.Length, pairs, context.Token);
        Partition cover = GreedyCover.Find(within, context);
        _cliqueCounts = Array.ConvertAll(
            Indexes.All(_stayers.Count), home => Indexes.Pick(cover.GroupOf, _stayers[home]).Distinct().Count());
        Order = [.. cover.Certificate, .. Indexes.Where(Indexes.ToMask(cover.Certificate, all.Length), false)];
    }

    /// <summary>All vertices, beginning with many that can stay at home together.</summary>
    public int[] Order { get; }

    /// <summary>No plan with this many groups, whose weights lie in the range, changes fewer vertices.</summary>
    public int FewestChanges(int count, LoadRange range)
    {
        long[] weights = _rules.Weights;
        bool arePositive = weights.Min() > 0;
        long smallest = arePositive ? Math.Max(1, (range.Lightest + weights.Max() - 1) / weights.Max()) : 1;
        int[] caps = Array.ConvertAll(Indexes.All(_stayers.Count), home =>
        {
            long load = 0;
            int fitting = Indexes.Pick(weights, _stayers[home]).Order()
                .Count(weight => (load += weight) <= range.Heaviest);
            return Math.Min(Math.Min(_cliqueCounts[home], _rules.MaxSize), arePositive ? fitting : int.MaxValue);
        });

        // Every group has the smallest size; the vertices beyond that go where more could stay.
        int[] used = [.. caps[.._rules.PinnedCount], .. caps[_rules.PinnedCount..].OrderDescending()
            .Take(count - _rules.PinnedCount)];
        long staying = used.Sum(cap => Math.Min(cap, smallest))
            + Math.Min(weights.Length - (count * smallest), used.Sum(cap => Math.Max(0, cap - smallest)));
        return _rules.Homes.Count(home => home >= 0) - (int)staying;
    }
}
