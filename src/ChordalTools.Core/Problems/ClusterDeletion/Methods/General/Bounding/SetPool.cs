using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Distinct sets of vertices that come and go. Two sets with one 64-bit hash count as equal, which at worst weakens a
/// bound.
/// </summary>
internal sealed class SetPool
{
    private readonly HashSet<ulong> _hashes = [];

    public List<PooledSet> Sets { get; } = [];

    public void Add(int[] vertices)
    {
        if (_hashes.Add(SplitMix.Hash(vertices)))
        {
            Sets.Add(new(vertices));
        }
    }

    /// <summary>Asks about each set once, in order.</summary>
    public void RemoveWhere(Predicate<PooledSet> goes) =>
        Sets.RemoveAll(set => goes(set) && _hashes.Remove(SplitMix.Hash(set.Vertices)));
}

internal sealed class PooledSet(int[] vertices)
{
    public int[] Vertices { get; } = vertices;

    /// <summary>For a cut, its patterns. Those of one vertex are its Vertices.</summary>
    public int[][] Patterns { get; init; } = [];

    /// <summary>For a row, its price before any repair.</summary>
    public double Price { get; set; }

    /// <summary>For a cluster, the logarithm of its last share. A new one starts small.</summary>
    public double LogShare { get; set; } = -4;

    /// <summary>For how many rounds in a row the set has not mattered.</summary>
    public int IdleRounds { get; set; }
}
