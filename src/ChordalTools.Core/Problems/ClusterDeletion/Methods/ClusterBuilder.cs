using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// An answer that grows by one vertex at a time. A vertex can stay if it touches no cluster, or all of exactly one that
/// has room. A step costs about the vertex's degree, and a model's edges are not listed.
/// </summary>
internal abstract class ClusterBuilder(ClusterProblem problem)
{
    private const int Refused = -1;

    // A cluster goes by its first vertex.
    private readonly int[] _sizes = new int[problem.Weights.Length];

    public bool[] Kept { get; } = new bool[problem.Weights.Length];

    public static ClusterBuilder For(ClusterProblem problem, CancellationToken token) => problem.Graph switch
    {
        IntervalModel model => new OnIntervals(problem, model),
        CliqueFamily family => new OnSets(problem, family),
        var graph => new OnLists(problem, graph.GetAdjacency(token)),
    };

    /// <summary>Tries the vertices in order.</summary>
    public static bool[] Keep(ClusterProblem problem, int[] order, CancellationToken token)
    {
        ClusterBuilder builder = For(problem, token);
        foreach (int v in order)
        {
            token.ThrowIfCancellationRequested();
            builder.TryAdd(v);
        }

        return builder.Kept;
    }

    public bool Admits(int v) => FindCluster(v) is not Refused and var cluster && _sizes[cluster] < problem.MaxSize;

    public void TryAdd(int v)
    {
        if (!Kept[v] && FindCluster(v) is not Refused and var cluster && _sizes[cluster] < problem.MaxSize)
        {
            Join(v, cluster);
            Kept[v] = true;
            _sizes[cluster]++;
        }
    }

    /// <summary>The cluster that v would join, which is v itself where it touches none.</summary>
    protected abstract int FindCluster(int v);

    protected abstract void Join(int v, int cluster);

    private sealed class OnLists(ClusterProblem problem, AdjacencyGraph graph) : ClusterBuilder(problem)
    {
        private readonly int[] _clusterOf = Indexes.Filled(graph.VertexCount, -1);

        protected override int FindCluster(int v)
        {
            int cluster = v, touched = 0;
            foreach (int u in graph.Neighbors(v))
            {
                if (Kept[u])
                {
                    if (touched++ > 0 && _clusterOf[u] != cluster)
                    {
                        return Refused;
                    }

                    cluster = _clusterOf[u];
                }
            }

            return touched == _sizes[cluster] ? cluster : Refused;
        }

        protected override void Join(int v, int cluster) => _clusterOf[v] = cluster;
    }

    private sealed class OnIntervals(ClusterProblem problem, IntervalModel model) : ClusterBuilder(problem)
    {
        // For each clique the cluster that reaches it. For each cluster the cliques that it reaches, and that hold it
        // all.
        private readonly int[] _owners = Indexes.Filled(model.CliqueCount, -1);
        private readonly ulong[] _owned = new ulong[Bits.WordsFor(model.CliqueCount)];
        private readonly (int First, int Last)[] _reach = new (int, int)[model.VertexCount];
        private readonly (int First, int Last)[] _common = new (int, int)[model.VertexCount];

        protected override int FindCluster(int v)
        {
            (int first, int last) = (model.First[v], model.Last[v]);
            int found = _owners[last] >= 0 ? last : FindOwned(first, last);
            if (found < 0)
            {
                return v;
            }

            int cluster = _owners[found];
            bool fits = first <= _common[cluster].Last && _common[cluster].First <= last
                && FindOwned(first, _reach[cluster].First - 1) < 0 && FindOwned(_reach[cluster].Last + 1, last) < 0;
            return fits ? cluster : Refused;
        }

        protected override void Join(int v, int cluster)
        {
            (int first, int last) = (model.First[v], model.Last[v]);
            (int from, int to) = cluster == v ? (first, first - 1) : _reach[cluster];
            (int low, int high) = cluster == v ? (first, last) : _common[cluster];
            Own(first, from - 1, cluster);
            Own(to + 1, last, cluster);
            _reach[cluster] = (Math.Min(from, first), Math.Max(to, last));
            _common[cluster] = (Math.Max(low, first), Math.Min(high, last));
        }

        private void Own(int first, int last, int cluster)
        {
            for (int clique = first; clique <= last; clique++)
            {
                _owners[clique] = cluster;
                Bits.Add(_owned, clique);
            }
        }

        /// <summary>The first of these cliques that a cluster reaches, or -1. Long gaps are crossed by words.</summary>
        private int FindOwned(int first, int last)
        {
            if (first > last)
            {
                return -1;
            }

            int word = first >> 6;
            ulong bits = _owned[word] >> first << first;
            if (bits == 0 && _owned.AsSpan((word + 1)..((last >> 6) + 1)).IndexOfAnyExcept(0UL) is >= 0 and var empty)
            {
                bits = _owned[word += empty + 1];
            }

            int found = (word << 6) + BitOperations.TrailingZeroCount(bits);
            return bits != 0 && found <= last ? found : -1;
        }
    }

    private sealed class OnSets(ClusterProblem problem, CliqueFamily family) : ClusterBuilder(problem)
    {
        // For each set, how many of its members are kept, and their cluster. A cluster's members are a linked list.
        private readonly int[] _counts = new int[family.Sets.Count], _owners = new int[family.Sets.Count];
        private readonly int[] _next = Indexes.Filled(family.VertexCount, -1);

        protected override int FindCluster(int v)
        {
            int cluster = v, most = 0;
            long total = 0;
            foreach (int set in family.SetsOf[v])
            {
                if (_counts[set] > 0)
                {
                    if (total > 0 && _owners[set] != cluster)
                    {
                        return Refused;
                    }

                    (cluster, most, total) = (_owners[set], Math.Max(most, _counts[set]), total + _counts[set]);
                }
            }

            // Where no one set holds the whole cluster, several may still link v to all of it.
            for (int u = most == _sizes[cluster] ? -1 : cluster; u >= 0; u = _next[u])
            {
                if (total < _sizes[cluster] || !family.HasEdge(u, v))
                {
                    return Refused;
                }
            }

            return cluster;
        }

        protected override void Join(int v, int cluster)
        {
            if (v != cluster)
            {
                (_next[v], _next[cluster]) = (_next[cluster], v);
            }

            foreach (int set in family.SetsOf[v])
            {
                _counts[set]++;
                _owners[set] = cluster;
            }
        }
    }
}
