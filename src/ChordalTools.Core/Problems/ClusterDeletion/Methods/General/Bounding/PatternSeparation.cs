using System.Numerics;
using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Separates clique cuts for column generation. Such a cut is a set of small cliques, its patterns, of which any two
/// meet or lie next to each other. An answer has one cluster at most that contains a pattern, and that also binds the
/// clusters that are not generated yet. Clusters that all conflict are gathered greedily, and shrunk to patterns.
/// </summary>
internal sealed class PatternSeparation(
    AdjacencyGraph graph, List<int[]> clusters, IntLists clustersOf, double[] shares, ulong seed)
{
    public const string Name = "pattern cuts";

    // One word for each vertex tells the patterns that it is in or next to.
    private const int MaxPatterns = 64;

    // Larger patterns are too easily avoided by other clusters.
    private const int LargestPattern = 3;

    // Larger clusters lie in dense regions, where the plain rows are nearly tight.
    private const int LargestSeed = 8;

    // Each seed gets this many greedy tries, which choose by shares that noise raises up to this many times.
    private const int Tries = 2, Noise = 4;

    // Smaller shares and violations are mostly the noise of a rough solution.
    private const double MinSeed = 0.05, MinViolation = 0.1;

    private readonly ulong[] _near = new ulong[graph.VertexCount];
    private readonly int[] _seen = Indexes.Filled(shares.Length, -1);
    private readonly double[] _presence = Array.ConvertAll(
        Indexes.All(graph.VertexCount), v => CliqueSeparation.Sum(shares, clustersOf[v]));

    private readonly List<int[]> _patterns = [];
    private readonly List<int> _chosen = [];
    private SplitMix _random = new(seed);
    private ulong _all;

    public long Work { get; private set; }

    /// <summary>Cuts that the shares overfill.</summary>
    public IEnumerable<int[][]> Find(WorkContext context)
    {
        bool[] isCut = new bool[shares.Length];
        for (int start = 0; start < shares.Length && !context.ShouldStop(); start++)
        {
            if (isCut[start] || shares[start] < MinSeed || shares[start] > 1 - MinSeed
                || clusters[start].Length > LargestSeed)
            {
                continue;
            }

            int[] conflicting = FindConflicting(start);
            for (int tries = 0; tries < Tries && !isCut[start]; tries++)
            {
                if (Gather(start, conflicting) > 1 + MinViolation && Shrink() > 1 + MinViolation)
                {
                    _chosen.ForEach(cluster => isCut[cluster] = true);
                    Lift();
                    _patterns.ForEach(Array.Sort);
                    yield return [.. _patterns.Where(pattern => pattern.Length > 0)];
                }

                Clear();
            }
        }
    }

    private int[] FindConflicting(int start)
    {
        List<int> conflicting = [];
        _seen[start] = start;
        foreach (int v in clusters[start])
        {
            Work += graph.Degree(v) + clustersOf.AppendUnion(graph.Neighbors(v), conflicting, _seen, start);
        }

        return [.. conflicting];
    }

    private double Gather(int start, int[] conflicting)
    {
        double[] keys = Array.ConvertAll(conflicting, i => -shares[i] * (1 + ((Noise - 1) * _random.NextFraction())));
        Array.Sort(keys, conflicting);
        Work += 30L * conflicting.Length;
        double total = 0;
        foreach (int cluster in (ReadOnlySpan<int>)[start, .. conflicting])
        {
            if (_patterns.Count < MaxPatterns && Touched(clusters[cluster]) == _all)
            {
                Add(clusters[cluster]);
                _chosen.Add(cluster);
                total += shares[cluster];
            }
        }

        return total;
    }

    /// <summary>Drops the vertices that no conflict needs, and then the patterns that repeat or stay large.</summary>
    private double Shrink()
    {
        double total = 0;
        for (int i = 0; i < _patterns.Count; i++)
        {
            // The last vertices of a part have the fewest neighbours.
            List<int> left = [.. _patterns[i].OrderDescending()];
            Mark(i, false);
            _all &= ~(1UL << i);
            bool isCovered =
                _patterns.Take(i).Any(earlier => earlier.Length > 0 && Array.TrueForAll(earlier, left.Contains));
            for (int at = 0; at < left.Count && left.Count > 1 && !isCovered;)
            {
                int v = left[at];
                left.RemoveAt(at);
                if ((Touched(CollectionsMarshal.AsSpan(left)) & _all) != _all)
                {
                    left.Insert(at++, v);
                }
            }

            bool stays = !isCovered && left.Count <= LargestPattern;
            _patterns[i] = stays ? [.. left] : [];
            _all |= stays ? 1UL << i : 0;
            Mark(i, true);
            total += stays || isCovered ? shares[_chosen[i]] : 0;
        }

        return total;
    }

    /// <summary>
    /// Adds the vertices and edges that conflict with all patterns, those that the shares use most first.
    /// </summary>
    private void Lift()
    {
        int[] first = _patterns.Where(pattern => pattern.Length > 0).MinBy(pattern => pattern.Sum(graph.Degree))!;
        List<(double Rank, int U, int V)> pairs = [];
        foreach (int u in first.SelectMany(v => graph.Neighbors(v).ToArray()).Distinct())
        {
            if (_near[u] == _all)
            {
                pairs.Add((-1 - _presence[u], u, u));
            }

            Work += graph.Degree(u);
            foreach (int v in graph.Neighbors(u))
            {
                if ((_near[u] | _near[v]) == _all)
                {
                    pairs.Add((-Math.Min(_presence[u], _presence[v]), u, v));
                }
            }
        }

        pairs.Sort();
        Work += 30L * pairs.Count;
        foreach ((_, int u, int v) in pairs)
        {
            if (_all != ulong.MaxValue && (_near[u] | _near[v]) == _all && !Covers(u, v))
            {
                Add(u == v ? [u] : [u, v]);
            }
        }
    }

    private bool Covers(int u, int v)
    {
        foreach (int[] pattern in _patterns)
        {
            if (pattern.Length is 1 or 2 && (pattern[0] == u || pattern[0] == v)
                && (pattern[^1] == u || pattern[^1] == v))
            {
                return true;
            }
        }

        return false;
    }

    private ulong Touched(ReadOnlySpan<int> vertices)
    {
        ulong touched = 0;
        foreach (int v in vertices)
        {
            touched |= _near[v];
        }

        return touched;
    }

    private void Add(int[] pattern)
    {
        int place = BitOperations.TrailingZeroCount(~_all);
        if (place == _patterns.Count)
        {
            _patterns.Add([]);
        }

        (_patterns[place], _all) = (pattern, _all | (1UL << place));
        Mark(place, true);
    }

    private void Clear()
    {
        for (int i = 0; i < _patterns.Count; i++)
        {
            Mark(i, false);
        }

        _patterns.Clear();
        _chosen.Clear();
        _all = 0;
    }

    private void Mark(int place, bool isNear)
    {
        ulong others = ~(1UL << place), bit = isNear ? ~others : 0;
        ulong[] near = _near;
        foreach (int v in _patterns[place])
        {
            near[v] = (near[v] & others) | bit;
            Work += graph.Degree(v) / 2;
            foreach (int u in graph.Neighbors(v))
            {
                near[u] = (near[u] & others) | bit;
            }
        }
    }
}
