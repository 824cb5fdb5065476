using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.ColorDeletion;
using ChordalTools.Problems.Shared;

namespace ChordalTools;

/// <summary>
/// Colours whose removal leaves conflicts of a simple kind. Value is their number, and Graph is what is left without
/// them.
/// </summary>
public sealed class ColorDeletionResult : GraphResult
{
    internal ColorDeletionResult(ResultSummary summary, ColorDeletionAnswer answer)
        : base(summary) => Answer = answer;

    /// <summary>The colours to remove, in input order. With -OnePer, the groups.</summary>
    public IReadOnlyList<string> Colors => field ??=
        LazyList.Of(Indexes.Pick(Answer.Groups?.Names ?? SourceGraph.EdgeData?.ColorNames ?? [], Answer.Colors));

    /// <summary>The class that the conflict graph is in once they are removed.</summary>
    public GraphClass Target => Answer.Target;

    /// <summary>
    /// A level at which Measure-LasserreBound is exact on the source graph, for any weights: one more than the number
    /// of colours.
    /// </summary>
    public int LasserreLevel => Answer.Colors.Length + 1;

    internal ColorDeletionAnswer Answer { get; }

    internal override object StoredAnswer => Answer;

    internal override string Headline => Answer.Colors.Length == 0
        ? $"The conflicts already form a {RainbowErrors.Describe(Target)}: no {Noun} needs to go."
        : $"Without {Wording.Count(Colors.Count, Noun)} ({Wording.Sample(Colors)}), the conflicts form a "
            + $"{RainbowErrors.Describe(Target)}.";

    internal override bool CarriesProof => ColorDeletionChecker.CarriesProof(this);

    private string Noun => Answer.Groups is null ? SourceGraph.ColorNoun() : "group";

    internal override Plan Describe(CancellationToken token) =>
        Answer.Groups is { } groups ? new GroupDeletionPlan(this, groups) : new ColorDeletionPlan(this);

    internal override string? FindFault(WorkContext context) => ColorDeletionChecker.FindFault(this, context);

    private protected override Graph BuildGraph() => Answer.Groups is { } groups
        ? SourceGraph.Induce(Indexes.Where(groups.MembersOf(Answer.Colors), false))
        : SourceGraph.WithoutColors(Answer.Colors);
}
