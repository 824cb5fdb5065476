using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Planning;
using ChordalTools.Planning.Time;
using ChordalTools.Primitives;
using ChordalTools.Problems.ClusterDeletion;
using ChordalTools.Problems.VertexSets;

namespace ChordalTools.Output;

/// <summary>
/// Finds places for the rows that a result removed, at which its rule still holds. For the planner the kept rows are
/// fixed and the others optional: its first plan gives each, heaviest first, the nearest place, and it searches only
/// where that leaves some out.
/// </summary>
internal sealed class FreeSlotFinder
{
    private readonly Timeline _timeline;

    // Where counting the rows at each moment does not settle -Capacity, as on a wrapping clock, a moved row joins one
    // of the result's groups. It is then an item for each group, and only rows of one group compete.
    private readonly int _groupCount;

    // The vertex that each item stands for. A removed row's items follow each other, after all kept rows.
    private readonly int[] _vertexOf;

    public FreeSlotFinder(GraphResult result, CancellationToken token)
    {
        _timeline = result.SourceGraph.Timeline
            ?? throw ScheduleErrors.NotASchedule(result.SourceGraph, "its rows cannot be moved");
        Plan = result.Describe(token) is VertexPlan plan and (ClusterPlan or ClashFreePlan)
            ? plan
            : throw OutputErrors.NothingRemoved(result);
        Rows = Indexes.Where(Plan.IsIn, false);
        bool isCounted = Capacity <= 1 || (_timeline.Rules is { Period: 0, Across: null }
            && Enumerable.Range(0, Plan.Count).All(v => !(_timeline.Rules.Resources?.Of(v).Length > 1)));
        _groupCount = isCounted ? 1 : Math.Max(Capacity, Plan.Groups.Count);
        _vertexOf = [.. Indexes.Where(Plan.IsIn), .. Rows.SelectMany(v => Enumerable.Repeat(v, _groupCount))];
    }

    public VertexPlan Plan { get; }

    /// <summary>The rows to move, in input order.</summary>
    public int[] Rows { get; }

    private int Capacity => Math.Min(Plan.Limits.Capacity ?? 1, Plan.Count);

    private int KeptCount => Plan.Count - Rows.Length;

    private CliqueFamily? OnePer => (Plan as ClashFreePlan)?.OnePer;

    public FreeSlotMoves Find(MoveOptions options, WorkContext context)
    {
        var rows = new MovingRows(Indexes.All(_vertexOf.Length), item => Plan.NameOf(_vertexOf[item]),
            item => item >= KeptCount);
        (PlanOutcome<TimePlan> outcome, TimelineMove move) = Leeway.Search(
            ItemTimeline(), options.Pick(_vertexOf), rows, leeway => Search(leeway, context) is var found
                ? (found, found.Plan!)
                : default);

        // Of a row's items, the one that has a place; or else the first, which has not moved.
        int[] itemOf = Indexes.Positions(_vertexOf, Plan.Count);
        bool[] hasPlace = [.. Plan.IsIn];
        foreach (int item in Enumerable.Range(0, _vertexOf.Length).Where(outcome.Plan!.HasPlace))
        {
            (itemOf[_vertexOf[item]], hasPlace[_vertexOf[item]]) = (item, true);
        }

        WarnOfStranded(hasPlace, outcome.IsProved, context);
        return new(Plan, move.Pick(itemOf), hasPlace);
    }

    private Timeline ItemTimeline()
    {
        Timeline timeline = _timeline.Pick(_vertexOf);
        int GroupOf(int item) => item < KeptCount ? Plan.GroupIndexOf(_vertexOf[item])
            : (item - KeptCount) % _groupCount;
        Dictionary<(int?, int), int> numbers = [];
        int Number((int?, int) key) => numbers.TryGetValue(key, out int number) ? number : numbers[key] = numbers.Count;
        return _groupCount == 1 ? timeline : timeline with
        {
            Rules = timeline.Rules with
            {
                GroupOf = [.. _vertexOf.Select((_, item) => Number((timeline.Rules.GroupOf?[item], GroupOf(item))))],
            },
        };
    }

    private PlanOutcome<TimePlan> Search(Leeway leeway, WorkContext context)
    {
        TimeItems items = leeway.Items;
        var usage = new Usage(items, isByGroup: true);
        int[] AlternativesOf(int item) => [.. Enumerable.Range(item - ((item - KeptCount) % _groupCount), _groupCount)];
        IEnumerable<int[]> exclusive = _groupCount == 1 ? []
            : Enumerable.Range(0, Rows.Length).Select(row => AlternativesOf(KeptCount + (row * _groupCount)));
        var sets = IntLists.From(exclusive.Concat(Indexes.All(items.Count)
            .SelectMany(item => OnePer?.SetsOf[_vertexOf[item]].ToArray() ?? [], (item, set) => (item, set))
            .GroupBy(each => each.set, each => each.item).Select(set => set.ToArray())));
        TimeRule[] rules =
        [
            .. sets.Count == 0 ? [] : new[] { new OnePerRule(items, sets) },
            .. Leeway.RulesOf(items, leeway.ShiftLimits, leeway.ClosedPeriods),
            Plan is ClusterPlan
                ? new WaveRule(usage, Plan.Limits.MaxGroupSize ?? int.MaxValue)
                : new CapacityRule("-Capacity", usage, _groupCount == 1 ? Math.Max(1, Capacity) : 1),
        ];

        // A row without weight is still better off with a place.
        long[] weights = Array.ConvertAll(_vertexOf, v => Math.Max(1, Plan.Graph.Weights.Units[v]));
        var space = new TimeSpace(
            items, leeway.Horizon, rules, [new UnplacedObjective(new(weights, Plan.Graph.Weights.DecimalPlaces))],
            [.. _vertexOf.Select((_, item) => item >= KeptCount)])
        {
            AlternativesOf = AlternativesOf,
        };
        PlanOutcome<TimePlan> outcome = new Planner<TimePlan, TimeModel>(space).Solve(context);
        return outcome.Plan == space.First ? outcome
            : outcome with { Plan = NearestStarts.Settle(space, outcome.Plan!, context.Token) };
    }

    private void WarnOfStranded(bool[] hasPlace, bool isProved, WorkContext context)
    {
        HashSet<int> usedValues = [.. Indexes.Where(hasPlace).SelectMany(v => OnePer?.SetsOf[v].ToArray() ?? [])];
        foreach (IGrouping<bool, int> rows in Rows.Where(v => !hasPlace[v])
            .GroupBy(v => usedValues.Overlaps(OnePer?.SetsOf[v].ToArray() ?? [])))
        {
            string names = Wording.List(Plan.Graph.VerticesAt([.. rows]));
            context.Warn(rows.Key || isProved
                ? $"{Plan.Graph.Title} has no free place for {names}, so Start is empty. " + (rows.Key
                    ? "Another row with the same -OnePer value has a place already."
                    : "Widen -Earliest and -Latest, or use a smaller -Step.")
                : $"{Plan.Graph.Title}: the search ended with no free place for {names}, so Start is empty. Another "
                    + "order might place more: raise -TimeoutSec, or widen -Earliest and -Latest.");
        }
    }
}
