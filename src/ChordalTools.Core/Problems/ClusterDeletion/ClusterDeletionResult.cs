using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.ClusterDeletion;

namespace ChordalTools;

/// <summary>
/// Which vertices to remove so that the rest fall into separate, fully linked clusters. Value is the removed weight.
/// </summary>
public sealed class ClusterDeletionResult : GraphResult
{
    private readonly ClusterDeletionAnswer _answer;
    private IntLists? _clusters;
    private ClusterCertificate? _certificate;

    internal ClusterDeletionResult(ResultSummary summary, ClusterDeletionAnswer answer)
        : base(summary) => _answer = answer;

    /// <summary>The vertices to remove.</summary>
    public IReadOnlyList<Vertex> Deleted => SourceGraph.VerticesAt(_answer.Deleted);

    /// <summary>The groups that remain. Within one, all vertices are linked; between two, none are.</summary>
    /// <remarks>On a schedule they are in time order.</remarks>
    public IReadOnlyList<VertexGroup> Clusters => SourceGraph.GroupsAt(ClusterLists);

    /// <summary>
    /// The proof that no answer is better, for a chordal graph; otherwise null. With -Keep or -Prefer it is null too,
    /// as the proof is then not in the user's weights; Test-GraphSolution still checks it.
    /// </summary>
    public ClusterCertificate? Certificate => Outcome.Limits is { Keep: null, Earlier: null }
        ? _certificate ??= ClusterCertificate.Of(SourceGraph, _answer)
        : null;

    internal override object StoredAnswer => _answer;

    internal override bool CarriesProof => IsOptimal && (_answer.Tree is not null || _answer.Path is not null);

    internal override string Headline =>
        $"Remove {Wording.Number(_answer.Deleted.Length)} "
        + $"of {SourceGraph.CountVertices(SourceGraph.VertexCount)}"
        + $"{(SourceGraph.Weights.AreAllOne ? "" : $" (weight {Wording.Number(Value)})")}, "
        + $"and {Wording.Count(ClusterLists.Count, $"{Noun} remains", $"{Noun}s remain")}.";

    private string Noun => ClusterPlan.NounFor(SourceGraph);

    private IntLists ClusterLists => _clusters ??= FindClusters();

    internal override Plan Describe(CancellationToken token) =>
        new ClusterPlan(this, _answer.Deleted, token) { Groups = ClusterLists };

    internal override string? FindFault(WorkContext context) =>
        ClusterDeletionChecker.FindFault(Outcome, _answer, () => ClusterLists, context);

    internal override bool FindProof(WorkContext context) => CarriesProof
        || (ClusterDeletionSolver.FindPrices(SourceGraph, Outcome.Limits, KeptMask(), context) is { } prices
            && ClusterDeletionChecker.IsProvedBy(Outcome, KeptMask(), prices, context));

    private protected override Graph BuildGraph() => SourceGraph.Induce(Indexes.Where(KeptMask()));

    /// <summary>In time order on a schedule, and otherwise in the order of their first vertices.</summary>
    private IntLists FindClusters()
    {
        int[] kept = Indexes.Where(KeptMask());
        IntLists found = Components.Find(SourceGraph.Topology.Induce(kept));
        var clusters = new IntLists(found.Starts, Indexes.Pick(kept, found.Items));
        return SourceGraph.Timeline is { Starts: var starts }
            ? clusters.Pick(
                [.. Enumerable.Range(0, clusters.Count).OrderBy(i => Indexes.Pick(starts, clusters[i]).Min())])
            : clusters;
    }

    private bool[] KeptMask() =>
        Array.ConvertAll(Indexes.ToMask(_answer.Deleted, SourceGraph.VertexCount), deleted => !deleted);
}
