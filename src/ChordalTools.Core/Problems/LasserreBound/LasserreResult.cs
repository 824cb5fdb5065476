using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.LasserreBound;

namespace ChordalTools;

/// <summary>
/// A limit on the best rainbow matching, from one level of the Lasserre hierarchy. Value is the optimum of the
/// relaxation, good to seven significant digits, and no matching exceeds Bound. IsOptimal is about the relaxation: it
/// does not say that a matching reaches Value. Graph holds the edges that the relaxation uses. With -OnePer, all this
/// is said of sets of vertices instead.
/// </summary>
public sealed class LasserreResult : GraphResult
{
    private const int Places = 6;
    private const double Negligible = 1e-4;

    internal LasserreResult(ResultSummary summary, LasserreAnswer answer)
        : base(summary) => Answer = answer;

    /// <summary>The level of the hierarchy; 0 is the linear programme.</summary>
    public int Level => Answer.Level;

    /// <summary>
    /// Every edge, in input order, with the share of it that the relaxation takes. Empty with -OnePer.
    /// </summary>
    public IReadOnlyList<EdgeValue> EdgeValues =>
        LazyList.Of(
            IsGrouped ? 0 : Answer.EdgeValues.Length, edge => new EdgeValue(SourceGraph.EdgeAt(edge), ShareOf(edge)));

    /// <summary>With -OnePer, every vertex, in input order, with the share of it that the relaxation takes.</summary>
    public IReadOnlyList<VertexValue> VertexValues =>
        LazyList.Of(
            IsGrouped ? Answer.EdgeValues.Length : 0, v => new VertexValue(SourceGraph.VertexAt(v), ShareOf(v)));

    /// <summary>The distance between the value of the point found and the proved limit, before rounding.</summary>
    public double DualityGap => Answer.DualityGap;

    /// <summary>
    /// False where the time limit or rounding errors stopped the solver early. Value is then below the optimum, and
    /// Bound above it.
    /// </summary>
    public bool IsConverged => Answer.IsConverged;

    /// <summary>The number of interior-point steps, for the part of the graph that took most.</summary>
    public int Iterations => Answer.Iterations;

    /// <summary>
    /// With -DeletedColor or -AssumeHPerfect, a level at which the relaxation equals the best matching.
    /// </summary>
    public int? ExactLevel => Answer.Guarantee.ExactLevel;

    /// <summary>
    /// Likewise, the most by which the relaxation exceeds the best matching, as a factor, from GapLevel up.
    /// </summary>
    public double? GapLimit => Answer.Guarantee.GapLimit;

    /// <summary>The level from which GapLimit holds: one more than the number of deleted colours.</summary>
    public int? GapLevel => Answer.Guarantee.GapLevel;

    /// <summary>
    /// With -AssumeHPerfect, the length of the shortest odd hole in what the deleted colours leave; null where there is
    /// none.
    /// </summary>
    public int? ShortestOddHole => Answer.Guarantee.Holes?.Shortest;

    /// <summary>
    /// With -AssumeHPerfect, the length of the longest odd hole in what the deleted colours leave; null where there is
    /// none.
    /// </summary>
    public int? LongestOddHole => Answer.Guarantee.Holes?.Longest;

    /// <summary>
    /// True where ExactLevel and GapLimit rest on -AssumeHPerfect, which is not checked. False where they are proved.
    /// </summary>
    public bool AssumesHPerfect => Answer.Guarantee.AssumesHPerfect;

    internal LasserreAnswer Answer { get; }

    internal override object StoredAnswer => Answer;

    internal override string Headline =>
        $"Level {Level} shows that no {(IsGrouped ? "clash-free choice of one from each group" : "rainbow matching")} "
        + ((IsGrouped ? !SourceGraph.Weights.AreAllOne : Answer.UsesEdgeWeights)
            ? $"weighs more than {Wording.Number(Bound)}."
            : IsGrouped ? $"has more than {SourceGraph.CountVertices((long)Bound)}."
            : $"has more than {Wording.Count((long)Bound, "edge")}.")
        + (IsConverged ? "" : " The solver did not converge.")
        + (ExactLevel is { } exact
            ? $" Level {exact} is exact{(AssumesHPerfect ? ", assuming that the rest is h-perfect" : "")}."
            : "");

    private bool IsGrouped => Answer.Groups is not null;

    private int[] UsedEdges =>
        [.. Indexes.All(Answer.EdgeValues.Length).Where(edge => Answer.EdgeValues[edge] > Negligible)];

    internal override Plan Describe(CancellationToken token) => new RelaxationPlan(this);

    internal override string? FindFault(WorkContext context) => LasserreChecker.FindFault(this, context);

    private protected override Graph BuildGraph() =>
        IsGrouped ? SourceGraph.Induce(UsedEdges) : SourceGraph.KeepEdges(UsedEdges);

    private double ShareOf(int item) => Math.Round(Answer.EdgeValues[item], Places);
}
