using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Cluster deletion: a vertex goes because it touches two clusters, a part of one, or one that is full.
/// </summary>
internal sealed class ClusterPlan(GraphResult result, int[] deleted, CancellationToken token)
    : VertexPlan(result, Without(deleted, result.SourceGraph.VertexCount), token)
{
    private readonly Dictionary<int, NonNeighborFinder> _nonNeighbors = [];

    public override string Title => $"What to remove to leave separate {GroupNoun}s";

    public override string GroupNoun => NounFor(Graph);

    public static string NounFor(Graph graph) =>
        graph.Timeline is { Axis: not TimelineAxis.Address } ? "wave" : "group";

    public override PlanAction ActionOf(int item) => IsIn[item] ? PlanAction.Keep : PlanAction.Remove;

    protected override string Explain(int v)
    {
        if (IsIn[v])
        {
            return "";
        }

        int[] touched = [.. Inside.Witnesses(v).DistinctBy(GroupIndexOf).Take(2).OrderBy(GroupIndexOf)];
        return touched switch
        {
            [] => ExplainIdle(Graph.Weights[v]),
            [int only] => ExplainOne(v, only),
            _ => Links(v, touched, touched.Length, Mention, saysBoth: Graph.SharedKeys is null),
        };
    }

    private string ExplainOne(int v, int neighbor)
    {
        int cluster = GroupIndexOf(neighbor);
        NonNeighborFinder nonNeighbors = _nonNeighbors.GetValueOrDefault(cluster)
            ?? (_nonNeighbors[cluster] = new(Graph.Topology, Groups[cluster]));
        string link = Links(v, [neighbor], 1, Mention);
        return nonNeighbors.Find(v) is >= 0 and var missed
                ? $"{link} but {LinkWords.Denial(Graph).ToLowerInvariant()} {Mention(missed)}"
            : Limits.MaxGroupSize is { } size && Groups[cluster].Length >= size
                ? $"{link}, whose {GroupNoun} is full at {Wording.Number(size)}"
            : ExplainIdle(Graph.Weights[v]);
    }
}
