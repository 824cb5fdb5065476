using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.ClusterDeletion;
using ChordalTools.Problems.VertexSets;

namespace ChordalTools.Output;

/// <summary>
/// Gives each removed row, heaviest first, the nearest place at which the result's rule still holds. With one lane to a
/// row, the search passes over all that is too short at once, so it takes O(n log n) time in all.
/// </summary>
internal sealed class FreeSlotFinder
{
    private readonly VertexPlan _plan;

    public FreeSlotFinder(GraphResult result, CancellationToken token)
    {
        Timeline = result.SourceGraph.Timeline
            ?? throw OutputErrors.NotASchedule(result.SourceGraph, "its rows cannot be moved");
        _plan = result.Describe(token) is VertexPlan plan and (ClusterPlan or ClashFreePlan)
            ? plan
            : throw OutputErrors.NothingRemoved(result);
        Rows = Indexes.Where(_plan.IsIn, false);
    }

    public Timeline Timeline { get; }

    /// <summary>The rows to move, in input order.</summary>
    public int[] Rows { get; }

    public FreeSlot[] Find(FreeSlotOptions options, WorkContext context)
    {
        var leeway = new Leeway(Timeline, options);
        BigInteger?[] shifts = FindShifts(leeway, context);
        return [.. Rows.Zip(shifts, (v, shift) => Describe(leeway.Timeline, v, shift))];
    }

    /// <summary>How far each of <see cref="Rows"/> moves; null where it has no place.</summary>
    public BigInteger?[] FindShifts(Leeway leeway, WorkContext context)
    {
        var layout = new Layout(leeway.Timeline, context.Token);
        Board board = BoardFor(layout);
        CliqueFamily? onePer = (_plan as ClashFreePlan)?.OnePer;
        HashSet<int> usedValues = [];
        int[] ValuesOf(int v) => onePer?.SetsOf[v].ToArray() ?? [];
        foreach (int v in Rows.Length == 0 ? [] : Indexes.Where(_plan.IsIn))
        {
            board.Keep(v, _plan.GroupIndexOf(v));
            usedValues.UnionWith(ValuesOf(v));
        }

        var shifts = new BigInteger?[Rows.Length];
        List<int> crowdedOut = [], alternatives = [];
        foreach (int i in Indexes.All(Rows.Length).OrderByDescending(i => _plan.Graph.Weights.Units[Rows[i]]))
        {
            int v = Rows[i];
            if (usedValues.Overlaps(ValuesOf(v)))
            {
                alternatives.Add(v);
            }
            else if ((shifts[i] = Nearest(board, layout, v, leeway.StepOf(v), leeway.WindowsOf(v, i))) is { } shift)
            {
                layout.Starts[v] = layout.Wrap(layout.Starts[v] + shift);
                board.Place(v);
                usedValues.UnionWith(ValuesOf(v));
            }
            else
            {
                crowdedOut.Add(v);
            }
        }

        Warn(crowdedOut, "Widen -Earliest and -Latest, or use a smaller -Step.", context);
        Warn(alternatives, "Another row with the same -OnePer value has a place already.", context);
        return shifts;
    }

    // Later wins a tie, since a job can always wait but may not be ready sooner.
    private static BigInteger? Nearest(
        Board board, Layout layout, int v, BigInteger step, IEnumerable<(BigInteger First, BigInteger Last)> windows)
    {
        BigInteger origin = layout.Starts[v];
        BigInteger? best = null;
        foreach ((BigInteger first, BigInteger last) in windows)
        {
            foreach (int direction in (ReadOnlySpan<int>)[1, -1])
            {
                (BigInteger near, BigInteger far) =
                    direction > 0 ? (first - origin, last - origin) : (origin - last, origin - first);
                far = best is { } rival ? BigInteger.Min(far, BigInteger.Abs(rival) - (direction > 0 ? 0 : 1)) : far;
                best = (direction * Walk(BigInteger.Max(0, near), far, direction)) ?? best;
            }
        }

        return best;

        BigInteger? Walk(BigInteger distance, BigInteger limit, int direction)
        {
            while ((distance = (distance + step - 1) / step * step) <= limit)
            {
                layout.Token.ThrowIfCancellationRequested();
                BigInteger start = layout.Wrap(origin + (direction * distance));
                if (board.Advance(v, start, direction) - start is not { } jump)
                {
                    break;
                }

                if (jump.IsZero)
                {
                    return distance;
                }

                distance += BigInteger.Abs(jump);
            }

            return null;
        }
    }

    private Board BoardFor(Layout layout)
    {
        PlanLimits limits = _plan.Result.Outcome.Limits;
        int capacity = Math.Min(limits.Capacity ?? 1, _plan.Count);
        bool lanesAreLines = layout.Rules is { Period: 0, Across: null }
            && Enumerable.Range(0, _plan.Count).All(v => layout.LanesOf[v].Length <= 1);
        return _plan is ClusterPlan ? new ClusterBoard(layout, _plan.Groups.Count, limits.MaxGroupSize ?? int.MaxValue)
            : capacity <= 1 || lanesAreLines ? new ApartBoard(layout, capacity)
            : new GroupsBoard(layout, Math.Max(capacity, _plan.Groups.Count));
    }

    private FreeSlot Describe(Timeline timeline, int v, BigInteger? found)
    {
        if (found is not { } shift)
        {
            return new(_plan.Graph.VertexAt(v));
        }

        Interval moved = timeline.IntervalOf(v).Shift(shift);
        long period = timeline.Rules.Period;
        moved = period > 0 ? moved.Shift(ClashRules.Wrap(moved.Start, period) - moved.Start) : moved;

        // No type holds a time of the week, and "Tue 09:00" says more than a TimeSpan since Monday.
        object ValueAt(BigInteger point) =>
            period == TimelineValues.Week ? timeline.TextAt(v, point) : timeline.ValueAt(v, point);

        return new(
            _plan.Graph.VertexAt(v),
            ValueAt(moved.Start),
            moved.End is { } end ? ValueAt(end) : null,
            timeline.LengthValue(shift));
    }

    private void Warn(List<int> rows, string advice, WorkContext context)
    {
        if (rows.Count > 0)
        {
            string names = Wording.List(_plan.Graph.VerticesAt([.. rows.Order()]));
            context.Warn($"{_plan.Graph.Title} has no free place for {names}, so Start is empty. {advice}");
        }
    }
}
