using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// A rainbow matching: an edge is skipped because its colour is taken, or an end is used up or must rest.
/// </summary>
internal sealed class MatchingPlan : Plan
{
    private readonly bool _usesWeights;
    private readonly bool[] _isChosen;
    private readonly int[] _takenBy;
    private readonly ILookup<int, int> _chosenAt;

    public MatchingPlan(RainbowMatchingResult result)
        : base(result)
    {
        int[] chosen = result.Answer.Edges;
        _usesWeights = result.Answer.UsesEdgeWeights;
        _isChosen = Indexes.ToMask(chosen, Count);
        _takenBy = Indexes.Filled(Edges.ColorNames.Length, -1);
        Array.ForEach(chosen, edge => _takenBy[Edges.ColorOf(edge)] = edge);
        _chosenAt = chosen.SelectMany(edge => EndsOf(edge).Select(v => (Vertex: v, Edge: edge)))
            .ToLookup(use => use.Vertex, use => use.Edge);
    }

    public override string Title => Graph.IsOfDays() ? "A pair for each day" : "Pairs with no colour used twice";

    public override bool IsOfEdges => true;

    public override IReadOnlyList<Marking> Marks => [Mark(PlanAction.Choose, "Chosen", MarkStyle.Chosen)];

    public override IReadOnlyList<ReportTable> Tables =>
        (RainbowMatchingResult)Result is { IsRota: true, UnusedColors: [_, ..] unused }
            ? [new("Not covered", [Wording.Capitalize(Graph.ColorNoun())], [.. unused.Select(name => new[] { name })])]
            : [];

    private decimal[] Places => field ??= ColorPlaces.Of(Edges.ColorNames);

    /// <summary>Each colour's day in ticks; null unless all are whole days.</summary>
    public long[]? FindDays(WorkContext context)
    {
        if (ColorPlaces.AsDays(Edges.ColorNames) is not [[_, ..] days, .. var others] || days.Any(day => day % 1 != 0))
        {
            return null;
        }

        long[] ticks = Array.ConvertAll(days, day => (long)day * TimeSpan.TicksPerDay);
        if (others.Select(other => other.AsSpan().CommonPrefixLength(days)).Append(days.Length).Min() is var color
            && color < days.Length)
        {
            context.Warn($"'{Edges.ColorNames[color]}' was read as "
                + $"{DateOnly.FromDayNumber((int)days[color]):O}, which keeps the days close together. "
                + "If that is wrong, write the dates with the year first.");
        }

        return ticks;
    }

    public string PairOf(int edge) => Wording.List(Array.ConvertAll(EndsOf(edge), VertexName));

    public override PlanAction ActionOf(int item) => _isChosen[item] ? PlanAction.Choose : PlanAction.Skip;

    public override string ReasonOf(int item)
    {
        if (_isChosen[item])
        {
            return IsPinned(item) ? "Pinned by -Keep" : "";
        }

        int color = Edges.ColorOf(item);
        return color >= 0 && _takenBy[color] is >= 0 and var taker
            ? $"{Edges.ColorNames[color]} goes to {PairOf(taker)}"
            : EndsOf(item).Select(v => ExplainEnd(v, color)).FirstOrDefault(reason => reason is not null)
                ?? ExplainIdle(_usesWeights ? Edges.Weights?[item] ?? 1 : 1);
    }

    private int[] EndsOf(int edge) => [Edges.From[edge], Edges.To[edge]];

    private string VertexName(int v) => Graph.VertexTable.NameOf(v);

    private string? ExplainEnd(int v, int color)
    {
        IEnumerable<int> uses = _chosenAt[v];
        int maxUses = Limits.MaxPerVertex ?? 1;
        if (uses.Count() >= maxUses)
        {
            return maxUses == 1
                ? $"{VertexName(v)} is taken by {NameOf(uses.First())}"
                : $"{VertexName(v)} is chosen {Wording.Number(maxUses)} times, which is all that -MaxPerVertex allows";
        }

        bool IsTooClose(int use) => Math.Abs(Places[Edges.ColorOf(use)] - Places[color]) <= Limits.MinGap;
        return color >= 0 && Limits.MinGap > 0 && uses.FirstOrDefault(IsTooClose, -1) is >= 0 and var near
            ? $"{VertexName(v)} is chosen for {Edges.ColorNames[Edges.ColorOf(near)]}, which is too close for -MinGap"
            : null;
    }
}
