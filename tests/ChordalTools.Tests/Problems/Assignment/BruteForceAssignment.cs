using ChordalTools.Planning;
using ChordalTools.Primitives;
using ChordalTools.Problems.Assignment;

namespace ChordalTools.Tests.Problems.Assignment;

/// <summary>The specification of Find-Assignment, written out plainly and tried on every plan.</summary>
internal sealed class BruteForceAssignment(Graph graph, AssignmentOptions options)
{
    private readonly int[] _items = Indexes.All(graph.VertexCount), _places = Indexes.All(options.Places.Length);

    public static Comparer<decimal[]> ByRank { get; } =
        Comparer<decimal[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));

    /// <summary>The least score; null where no plan is valid.</summary>
    public decimal[] Best() => Plans().Where(IsValid).Select(Score).Min(ByRank);

    /// <summary>Every way to give each item all its places or none.</summary>
    public IEnumerable<int[][]> Plans() => _items.Aggregate(
        (IEnumerable<int[][]>)[[]],
        (plans, item) => plans.SelectMany(
            _ => Indexes.All(1 << _places.Length).Select(mask => Array.FindAll(_places, p => ((mask >> p) & 1) == 1))
                .Where(set => set.Length == 0 || set.Length == CountOf(item)),
            int[][] (plan, set) => [.. plan, set]));

    public int[][] PlanOf(AssignmentResult result) => [.. _items.Select(item => Array.FindAll(
        _places, place => result.Groups[place].Vertices.Contains(graph.VertexAt(item))))];

    public bool IsValid(int[][] plan) =>
        _items.All(v => plan[v].Length == 0 ? !IsRequired(v) : plan[v].Length == CountOf(v) && Suits(v, plan[v]))
        && _items.All(u => _items.All(v => u == v || GoTogether(u, v, plan)))
        && options.Limits.All(limit => _places.All(place => _items.Where(v => plan[v].Contains(place))
            .GroupBy(v => limit.Per?.GroupOf[v] ?? 0).All(group =>
                group.Key < 0 || !(group.Sum(v => limit.Sizes?[v] ?? 1) > limit.Limits[place]))))
        && _items.GroupBy(v => options.Together?.GroupOf[v] ?? -1)
            .All(group => group.Key < 0 || group.SelectMany(v => plan[v]).Distinct().Count() <= group.Max(CountOf));

    /// <summary>The objectives by rank, with those that are maximised negated.</summary>
    public decimal[] Score(int[][] plan)
    {
        int[] left = Array.FindAll(_items, v => plan[v].Length == 0),
            used = [.. plan.SelectMany(set => set).Distinct()];
        List<decimal> score = [left.Sum(v => graph.Weights[v])];
        score.AddRange(_items.Any(v => graph.Weights[v] == 0) ? [left.Count(v => graph.Weights[v] == 0)] : []);
        score.AddRange(options.Fewest ? [used.Length] : []);
        foreach (int[] groupOf in options.BalanceBy.Select(by => by.GroupOf).Prepend(new int[_items.Length])
            .Skip(options.Balance ? 0 : 1))
        {
            decimal[][] loads = [.. _items.Where(v => groupOf[v] >= 0).GroupBy(v => groupOf[v]).Select(group =>
                (options.Fewest ? used : _places).Select(place => group.Where(v => plan[v].Contains(place))
                    .Sum(v => graph.Weights[v]) / (options.Shares?[place] ?? 1)).DefaultIfEmpty().ToArray())];
            score.AddRange(
                [decimal.Round(loads.Sum(own => own.Max()), 12), -decimal.Round(loads.Sum(own => own.Min()), 12)]);
        }

        score.AddRange(options.Earlier is null ? [] : [_items.Count(v => options.Earlier[v].Except(plan[v]).Any())]);
        score.AddRange(
            options.Costs is null ? [] : [_items.Sum(v => plan[v].Sum(p => options.Costs[(v * _places.Length) + p]))]);
        return [.. score];
    }

    private int CountOf(int item) => options.Counts?[item] ?? 1;

    private bool IsRequired(int item) => options.Keep.Contains(item)
        || options.Lists.Any(lists => lists.Kind == ListKind.Fixed && lists.Places[item] is not null);

    private bool Suits(int item, int[] places) =>
        options.Lists.All(lists => lists.Places[item] is not { } listed || lists.Kind switch
        {
            ListKind.Allowed => places.All(listed.Contains),
            ListKind.Excluded => !places.Any(listed.Contains),
            _ => listed.All(places.Contains),
        })
        && options.Needs.All(need => places.All(place => need.Words is null
            ? !(need.RowAmounts[item] > (need.PlaceAmounts[place] ?? 0))
            : need.RowWords[item].All(need.PlaceWords[place].Contains)))
        && !options.Absences.Any(absence => absence.Items.Contains(item) && places.Contains(absence.Place));

    private bool GoTogether(int u, int v, int[][] plan) => plan[u].All(first => plan[v].All(second =>
        (first != second || !graph.Topology.HasEdge(u, v))
        && (first < second || options.Order is not { } order || order.GroupOf[u] < 0
            || order.GroupOf[u] != order.GroupOf[v] || order.Ranks[u] >= order.Ranks[v])));
}
