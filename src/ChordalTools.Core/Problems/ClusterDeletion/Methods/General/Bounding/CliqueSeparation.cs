using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Heuristic separation of the packing programme's rows: grows a maximal clique greedily, so that the clusters that
/// touch it have a large total share. One clique costs O(size × degree).
/// </summary>
internal sealed class CliqueSeparation(AdjacencyGraph graph, IntLists clustersOf, double[] shares, ulong seed)
{
    // A list this many times longer than the candidates is searched, not read through.
    private const int LongListFactor = 8;

    // A leader that still changes after this many updates is as good as any.
    private const int MaxUpdates = 16;

    // Lets the noise choose among vertices that add no share.
    private const double MinGain = 0.01;

    // The total share of the clusters that hold each vertex: the most that it can add to a clique.
    private readonly float[] _presence =
        [.. Enumerable.Range(0, graph.VertexCount).Select(v => (float)Sum(shares, clustersOf[v]))];
    private readonly int[] _touched = new int[shares.Length];
    private readonly int[] _candidates = new int[graph.VertexCount];
    private readonly double[] _gains = new double[graph.VertexCount];
    private readonly List<int> _clique = [];
    private SplitMix _random = new(seed);
    private int _stamp;

    public long Work { get; private set; }

    /// <summary>The size of the clique last grown.</summary>
    public int Size => _clique.Count;

    /// <summary>One that grows any maximal cliques.</summary>
    public static CliqueSeparation WithoutShares(AdjacencyGraph graph) =>
        new(graph, new(new int[graph.VertexCount + 1], []), [], 0);

    /// <summary>The clique last grown, ascending.</summary>
    public int[] Clique()
    {
        _clique.Sort();
        return [.. _clique];
    }

    /// <summary>
    /// Grows a clique from a vertex or an edge, and returns the total share of the clusters that touch it.
    /// </summary>
    public double Grow(int start, int second = -1)
    {
        _stamp++;
        _clique.Clear();
        double total = Add(start);
        int count = graph.Degree(start);
        graph.Neighbors(start).CopyTo(_candidates);
        for (int i = 0; i < count; i++)
        {
            _gains[i] = WithNoise(_presence[_candidates[i]]);
        }

        while (count > 0)
        {
            int next = _clique.Count == 1 && second >= 0 ? second : _candidates[Best(count)], left = 0;
            total += Add(next);
            ReadOnlySpan<int> neighbors = graph.Neighbors(next);
            for (int i = 0, at = 0; i < count && at < neighbors.Length; i++)
            {
                int u = _candidates[i];
                if (neighbors.Length > LongListFactor * count)
                {
                    at = neighbors.BinarySearch(u) is int found and >= 0 ? found : 0;
                }
                else
                {
                    while (at < neighbors.Length - 1 && neighbors[at] < u)
                    {
                        at++;
                    }
                }

                if (neighbors[at] == u)
                {
                    (_candidates[left], _gains[left++]) = (u, _gains[i]);
                }
            }

            Work += 4 * count;
            count = left;
        }

        return total;
    }

    /// <summary>Gains only fall as the clique grows, so only the leader's needs to be brought up to date.</summary>
    private int Best(int count)
    {
        for (int tries = 0, previous = -1; ; tries++)
        {
            int best = 0;
            for (int i = 1; i < count; i++)
            {
                best = _gains[i] > _gains[best] ? i : best;
            }

            Work += count;
            if (best == previous || count == 1 || tries == MaxUpdates)
            {
                return best;
            }

            _gains[previous = best] = NoisyGain(_candidates[best]);
        }
    }

    /// <summary>The total share of these clusters.</summary>
    public static double Sum(double[] shares, ReadOnlySpan<int> clusters)
    {
        double sum = 0;
        foreach (int cluster in clusters)
        {
            sum += shares[cluster];
        }

        return sum;
    }

    // The noise makes each round try other cliques.
    private double WithNoise(double gain) => (MinGain + gain) * (1 + _random.NextFraction());

    private double NoisyGain(int v)
    {
        double gain = 0;
        foreach (int cluster in clustersOf[v])
        {
            gain += _touched[cluster] == _stamp ? 0 : shares[cluster];
        }

        Work += clustersOf[v].Length;
        return WithNoise(gain);
    }

    private double Add(int v)
    {
        double gain = 0;
        _clique.Add(v);
        foreach (int cluster in clustersOf[v])
        {
            gain += _touched[cluster] == _stamp ? 0 : shares[cluster];
            _touched[cluster] = _stamp;
        }

        return gain;
    }
}
