using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// What every method is asked: the heaviest induced subgraph whose components are cliques of at most MaxSize vertices.
/// Weights are by vertex and of any sign, and only vertices of positive weight are kept.
/// </summary>
internal sealed record ClusterProblem(Topology Graph, long[] Weights, int MaxSize = int.MaxValue)
{
    /// <summary>Vertices that a first answer tries to keep, in this order. They may repeat and conflict.</summary>
    public int[] Hint { get; init; } = [];

    public bool LimitsSize => MaxSize < Weights.Length;

    public long PositiveWeight => Weights.Sum(weight => Math.Max(0, weight));

    public long WeightOf(bool[] kept) => Indexes.Pick(Weights, Indexes.Where(kept)).Sum();

    /// <summary>Whether no cluster of an answer is too large.</summary>
    public bool Allows(bool[] kept)
    {
        if (!LimitsSize)
        {
            return true;
        }

        IntLists clusters = Components.Find(Graph.Induce(Indexes.Where(kept)));
        return Enumerable.Range(0, clusters.Count).All(cluster => clusters[cluster].Length <= MaxSize);
    }
}
