using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.ClusterDeletion;

namespace ChordalTools.Output;

/// <summary>What one run of Find-FreeSlot proposes for a result's plan.</summary>
internal sealed class FreeSlotMoves(VertexPlan plan, TimelineMove move, bool[] hasPlace)
{
    public VertexPlan Plan => plan;

    public TimelineMove Move => move;

    public bool[] HasPlace => hasPlace;

    /// <summary>A proposal for each removed row, in input order.</summary>
    public IEnumerable<FreeSlot> Slots => Indexes.Where(plan.IsIn, false).Select(v => new FreeSlot(this, v));

    /// <summary>The times once every proposal is taken.</summary>
    public Timeline Timeline => field ??= move.Apply(plan.Graph.Timeline!);
}

/// <summary>The whole schedule once some proposals are taken. Removed rows without one stay removed.</summary>
internal sealed class FreeSlotPlan : Plan
{
    private readonly FreeSlotMoves _moves;

    public FreeSlotPlan(FreeSlotMoves moves, IEnumerable<int> taken, CancellationToken token)
        : base(moves.Plan.Result)
    {
        (_moves, IsIn) = (moves, [.. moves.Plan.IsIn]);
        foreach (int v in taken)
        {
            IsIn[v] = moves.HasPlace[v];
        }

        TimelineMove all = moves.Move;
        short[]? offsets = all.Offsets?.Select((offset, i) => IsIn[i / 2] ? offset : Graph.Timeline!.Offsets![i])
            .ToArray();
        Timeline =
            (all with { Shifts = ExactValues.Of(2 * Count, i => IsIn[i / 2] ? all.Shifts[i] : 0), Offsets = offsets })
            .Apply(Graph.Timeline!);
        if (moves.Plan is ClusterPlan)
        {
            int[] rows = Indexes.Where(IsIn);
            IntLists waves = Components.Find(ClashGraph.Of(Timeline.Pick(rows), token));
            Groups = IntLists.From(Enumerable.Range(0, waves.Count).Select(wave => Indexes.Pick(rows, waves[wave]))
                .OrderBy(wave => wave.Min(v => Timeline.IntervalOf(v).Start)));
        }
    }

    public override string Title => "When each row runs";

    public override bool[] IsIn { get; }

    public override Timeline Timeline { get; }

    public override string GroupNoun => _moves.Plan.GroupNoun;

    public override PlanAction ActionOf(int item) =>
        !IsIn[item] ? PlanAction.Remove : _moves.Move.Shifts[2 * item].IsZero ? PlanAction.Keep : PlanAction.Move;

    public override string ReasonOf(int item) => ActionOf(item) switch
    {
        PlanAction.Keep => _moves.Plan.IsIn[item] ? _moves.Plan.ReasonOf(item) : "",
        PlanAction.Move when _moves.Plan.ReasonOf(item) is [var first, .. var rest] =>
            $"Was {Graph.Timeline!.DescribeStart(item, Timeline)}; {char.ToLowerInvariant(first)}{rest}",
        _ => _moves.Plan.ReasonOf(item) + (_moves.HasPlace[item] ? "" : "; no free place"),
    };
}
