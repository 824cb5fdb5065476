using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>A cluster on the path of a <see cref="ClusterBranching"/>, and the ways to extend it.</summary>
internal sealed class BranchLevel
{
    public double Profit { get; set; }

    /// <summary>The number of vertices in the cluster.</summary>
    public int Size { get; set; } = 1;

    /// <summary>The state of the <see cref="RootPatterns"/> for this cluster.</summary>
    public int PatternMark { get; set; }

    /// <summary>The candidates that may still join.</summary>
    public ulong[] Open { get; } = new ulong[RootNeighborhood.MaxWords];

    /// <summary>The cliques that the cluster does not touch, but an open candidate does.</summary>
    public List<int> Cliques { get; } = [];

    /// <summary>
    /// The open candidates. No extension by one of them and any before it adds more profit than its gain.
    /// </summary>
    public List<(int Candidate, double Gain)> Ranked { get; } = [];

    public void Close(int candidate) => Bits.Remove(Open, candidate);
}
