using ChordalTools.Execution;
using ChordalTools.Model;

namespace ChordalTools;

/// <summary>
/// What every solver returns: an answer, its value, and a proved limit on how good any answer can be.
/// </summary>
/// <remarks>
/// A derived class has one constructor, taking a summary and its own answer record of flat arrays and numbers.
/// Those two are its whole state, which is how any result is stored and restored.
/// </remarks>
public abstract class GraphResult
{
    private Graph? _graph;

    private protected GraphResult(ResultSummary summary) => Outcome = summary;

    /// <summary>The answer in one sentence.</summary>
    public string Summary => Headline;

    /// <summary>The value of the answer.</summary>
    public decimal Value => Outcome.Value;

    /// <summary>A proved limit on the best possible value.</summary>
    public decimal Bound => Outcome.Bound;

    /// <summary>True when it is proved that no answer is better, also for -Prefer and -Balance.</summary>
    public bool IsOptimal => Outcome.Value == Outcome.Bound && !Outcome.LaterObjectiveIsOpen
        && (Outcome.Objectives ?? []).All(objective => objective.IsOptimal);

    /// <summary>The method used. Several, each for a part of the graph, are joined by '+'.</summary>
    public string Algorithm => Outcome.Algorithm;

    /// <summary>The time taken.</summary>
    public TimeSpan Elapsed => Outcome.Elapsed;

    /// <summary>The graph that was solved.</summary>
    public Graph SourceGraph => Outcome.SourceGraph;

    /// <summary>The kept or chosen subgraph.</summary>
    public Graph Graph => _graph ??= BuildGraph();

    internal ResultSummary Outcome { get; }

    /// <summary>The record that the constructor took. Its property names are part of the stored format.</summary>
    internal abstract object StoredAnswer { get; }

    /// <summary>The answer in one sentence, for someone who knows no graph theory.</summary>
    internal abstract string Headline { get; }

    /// <summary>True where <see cref="FindFault"/>, if it finds none, has verified that no answer is better.</summary>
    internal virtual bool CarriesProof => false;

    /// <inheritdoc/>
    public override string ToString() => Headline;

    /// <summary>The decision about each item, which rows, pictures, -Prefer and -Verbose all read.</summary>
    internal abstract Plan Describe(CancellationToken token);

    /// <summary>
    /// Runs the problem's checker, which shares no code with its solvers. Returns what is wrong, or null;
    /// each check that passed goes to <see cref="WorkContext.Verbose"/>.
    /// </summary>
    internal abstract string? FindFault(WorkContext context);

    /// <summary>
    /// For an optimal result without a fault: whether it carries a proof, or one is found and verified now.
    /// </summary>
    internal virtual bool FindProof(WorkContext context) => CarriesProof;

    private protected abstract Graph BuildGraph();
}
