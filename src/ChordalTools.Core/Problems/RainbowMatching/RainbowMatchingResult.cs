using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.RainbowMatching;
using ChordalTools.Problems.Shared;

namespace ChordalTools;

/// <summary>
/// Edges that share no colour, and no vertex beyond what -MaxPerVertex allows. Value is their number or weight, and
/// Graph holds them and their ends.
/// </summary>
public sealed class RainbowMatchingResult : GraphResult
{
    internal RainbowMatchingResult(ResultSummary summary, RainbowMatchingAnswer answer)
        : base(summary) => Answer = answer;

    /// <summary>The chosen edges, in input order.</summary>
    public IReadOnlyList<Edge> Edges => DerivedGraphs.EdgesAt(SourceGraph, Answer.Edges);

    /// <summary>The vertices that are left without a partner.</summary>
    public IReadOnlyList<Vertex> UnmatchedVertices =>
        field ??= SourceGraph.VerticesAt(Indexes.Where(IsMatched(), false));

    /// <summary>The colours that no chosen edge has.</summary>
    public IReadOnlyList<string> UnusedColors => field ??= LazyList.Of(
        Indexes.Pick(Table.ColorNames, Indexes.Where(
            Indexes.ToMask(Array.ConvertAll(Answer.Edges, Table.ColorOf), Table.ColorNames.Length), false)));

    internal RainbowMatchingAnswer Answer { get; }

    internal override object StoredAnswer => Answer;

    /// <summary>The number of chosen edges at each vertex.</summary>
    internal int[] Uses => field ??= CountUses();

    /// <summary>The number of edges that differ from the earlier plan.</summary>
    internal int Changes => LimitChecks.CountChanges(Outcome.Limits, Indexes.ToMask(Answer.Edges, Table.Count));

    internal override string Headline => (SourceGraph.IsOfDays() ? RotaHeadline : PairsHeadline)
        + (IsRota && UnusedColors.Count > 0 ? $" Not covered: {Wording.List(UnusedColors)}." : "")
        + (Outcome.Limits.Earlier is null ? "" : $" {Wording.Count(Changes, "pair changes", "pairs change")}.");

    /// <summary>True where the colours are turns to be covered, so that an unused one is worth a word.</summary>
    internal bool IsRota => SourceGraph.IsOfDays() || Outcome.Limits.MaxPerVertex > 1;

    internal override bool CarriesProof => RainbowMatchingChecker.CarriesProof(this);

    private string PairsHeadline => Wording.Count(Answer.Edges.Length, "pair") + Weighing
        + (Outcome.Limits.MaxPerVertex > 1 && Uses.Length > 0
            ? $", with no colour used twice and each vertex in {Spread} of them."
            : ", with no vertex and no colour used twice.");

    private string RotaHeadline => Wording.Count(Answer.Edges.Length, "pair") + Weighing
        + $" {(Answer.Edges.Length == 1 ? "covers" : "cover")} {Wording.Number(Answer.Edges.Length)} of "
        + Wording.Count(Table.ColorNames.Length, "day")
        + (Outcome.Limits.MaxPerVertex > 1 ? $", with each person on {Spread} of them." : ", with nobody on two.");

    private string Weighing => Answer.UsesEdgeWeights ? $" of total weight {Wording.Number(Value)}" : "";

    private string Spread =>
        string.Join(" to ", new decimal[] { Uses.Min(), Uses.Max() }.Distinct().Select(Wording.Number));

    private EdgeTable Table => SourceGraph.GetEdgeTable(CancellationToken.None);

    internal override Plan Describe(CancellationToken token) => new MatchingPlan(this);

    internal override string? FindFault(WorkContext context) => new RainbowMatchingChecker(this, context).FindFault();

    private protected override Graph BuildGraph() =>
        SourceGraph.KeepEdges(Answer.Edges).Induce(Indexes.Where(IsMatched()));

    private bool[] IsMatched() => Array.ConvertAll(Uses, uses => uses > 0);

    private int[] CountUses()
    {
        int[] uses = new int[SourceGraph.VertexCount];
        Array.ForEach(
            [.. Indexes.Pick(Table.From, Answer.Edges), .. Indexes.Pick(Table.To, Answer.Edges)], v => uses[v]++);
        return uses;
    }
}
