using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Problems.DensestSubgraph;

namespace ChordalTools;

/// <summary>The K vertices with the most edges, or the greatest edge weight, among them.</summary>
public sealed class DensestSubgraphResult : GraphResult
{
    internal DensestSubgraphResult(ResultSummary summary, DensestSubgraphAnswer answer)
        : base(summary) => Answer = answer;

    /// <summary>The number of vertices asked for.</summary>
    public int K => Answer.Vertices.Length;

    /// <summary>The chosen vertices, in input order.</summary>
    public IReadOnlyList<Vertex> Vertices => SourceGraph.VerticesAt(Answer.Vertices);

    /// <summary>
    /// The value for each pair of chosen vertices: without weights, 1 where all are linked. It is 0 where there is no
    /// pair.
    /// </summary>
    public double Density => K < 2 ? 0 : (double)Value / (K * (K - 1.0) / 2);

    internal DensestSubgraphAnswer Answer { get; }

    internal override object StoredAnswer => Answer;

    internal override string Headline
    {
        get
        {
            string links = Answer.UsesEdgeWeight
                ? $"links of total weight {Wording.Number(Value)}"
                : Wording.Count((long)Value, "link");
            string noun = SourceGraph.IsOfRows() ? "row" : "item";
            return $"The chosen {Wording.Count(K, $"{noun} has", $"{noun}s have")} {links} among them; "
                + $"no other choice{(Outcome.Limits.Keep is null ? "" : " with those kept")} has more"
                + $"{(Value == Bound ? "" : $" than {Wording.Number(Bound)}")}.";
        }
    }

    internal override Plan Describe(CancellationToken token) => new DensestPlan(this, Answer.Vertices, token);

    internal override bool CarriesProof => OptimumCheck.For(this, CancellationToken.None) is not null;

    internal override string? FindFault(WorkContext context) => DensestSubgraphChecker.FindFault(this, context);

    private protected override Graph BuildGraph() => SourceGraph.Induce(Answer.Vertices);
}
