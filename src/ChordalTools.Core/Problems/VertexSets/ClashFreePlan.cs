using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// An independent set, also under -Capacity, or what a vertex cover leaves: the rows that stay do not clash.
/// </summary>
internal sealed class ClashFreePlan(VertexSetResult result, VertexSetAnswer answer, CancellationToken token)
    : VertexSetPlan(result, Staying(answer, result.SourceGraph.VertexCount), token)
{
    private readonly bool _isCover = answer.Problem == VertexSetProblem.VertexCover;
    private readonly bool[]? _wasInAnswer =
        answer.InitialSet is { } initial ? Indexes.ToMask(initial, result.SourceGraph.VertexCount) : null;

    public override string Title => $"What to {(_isCover ? "remove" : "keep")} so that nothing clashes";

    public override IReadOnlyList<Marking> Marks => (_isCover, HasInitialSet: _wasInAnswer is not null) switch
    {
        (true, true) =>
        [
            Mark(PlanAction.Remove, "Still to remove", MarkStyle.Removed),
            Mark(PlanAction.Add, "Also to remove", MarkStyle.Removed),
            Mark(PlanAction.Keep, "To bring back", MarkStyle.Added),
        ],
        _ when _isCover || answer.Places is not null => [Removals],
        (_, false) => [Removals, Mark(PlanAction.Keep, "Kept", MarkStyle.Chosen)],
        _ => Changes,
    };

    /// <summary>The rows that share a value of -OnePer.</summary>
    public CliqueFamily? OnePer { get; } = answer.ToGroups();

    private NeighborIndex? Alternatives => field ??= OnePer is null ? null : NeighborIndex.Of(OnePer, IsIn, Token);

    /// <summary>
    /// For each clique of the interval model, the first from there on that holds -Capacity kept rows.
    /// </summary>
    private int[] NextFull => field ??= FindFullCliques((IntervalNeighbors)Inside, (IntervalModel)Graph.Topology);

    public override PlanAction ActionOf(int item)
    {
        bool isInAnswer = IsIn[item] != _isCover;
        return _wasInAnswer?[item] == false ? Change(was: false, isInAnswer)
            : IsIn[item] ? PlanAction.Keep
            : PlanAction.Remove;
    }

    protected override string Explain(int v)
    {
        if (IsIn[v])
        {
            return _isCover && _wasInAnswer?[v] == true ? "Leaves the cover, which holds all that it is linked to" : "";
        }

        string? clash = Limits.Capacity is > 1 and var capacity
            ? ExplainCrowd(v, capacity)
            : LinksInside(v, "stays", "stay");
        return clash ?? ExplainAlternative(v) ?? ExplainBudget(v) ?? ExplainIdle(Graph.Weights[v]);
    }

    private static bool[] Staying(VertexSetAnswer answer, int count) => answer.Problem == VertexSetProblem.VertexCover
        ? Without(answer.Vertices, count)
        : Indexes.ToMask(answer.Vertices, count);

    private string? ExplainAlternative(int v) =>
        Alternatives?.Neighbors(v).FirstOrDefault(-1) is >= 0 and var chosen
            ? $"Has the same -OnePer value as {Mention(chosen)}, which stays"
            : null;

    private string? ExplainBudget(int v) =>
        _isCover && _wasInAnswer?[v] == true && answer.MaxDeletion is { } budget && UsedBudget >= budget
            ? $"Stays in the cover, since -MaxDeletion lets only {Wording.Number(budget)} leave it"
            : null;

    private int? UsedBudget => field ??= answer.InitialSet!.Count(v => IsIn[v]);

    // On a schedule the groups can be dealt anew, so only rows that all run at one moment really stand in the way.
    private string? ExplainCrowd(int v, int capacity)
    {
        IEnumerable<int> blockers;
        if (Graph.Topology is IntervalModel model)
        {
            int full = NextFull[model.First[v]];
            blockers = full <= model.Last[v] ? ((IntervalNeighbors)Inside).Within(full, full).Take(MaxNames) : [];
        }
        else
        {
            int[] oneOfEach = [.. Inside.Neighbors(v).DistinctBy(GroupIndexOf).Take(capacity)];
            blockers = oneOfEach.Length == capacity ? oneOfEach.OrderBy(GroupIndexOf).Take(MaxNames) : [];
        }

        return blockers.OrderBy(GroupIndexOf).ToArray() is [_, ..] named
            ? $"{Links(v, named, capacity, Mention)}, so " + capacity switch
            {
                1 => "the only group is taken",
                2 => "both groups are taken",
                _ => $"all {Wording.Number(capacity)} groups are taken",
            }
            : null;
    }

    private int[] FindFullCliques(IntervalNeighbors kept, IntervalModel model)
    {
        int[] next = Indexes.Filled(model.CliqueCount + 1, int.MaxValue);
        for (int clique = model.CliqueCount - 1; clique >= 0; clique--)
        {
            next[clique] = kept.CountWithin(clique, clique) >= Limits.Capacity ? clique : next[clique + 1];
        }

        return next;
    }
}
