using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) over cluster subgraphs. A move puts a deleted vertex back,
/// alone or into a neighbouring cluster, and deletes whatever is in its way, so every state is a valid answer. A sweep
/// tries each deleted vertex once, in O(n + m).
/// </summary>
internal sealed class ClusterAnnealing
{
    // About a millisecond.
    private const int StepsBetweenChecks = 1 << 18;

    // Some level moves are refused, or sweeps would push the same vertices round in circles.
    private const double LevelMoveChance = 0.75;

    // The loss that a move may have, in temperatures, is drawn from this many quantiles of its distribution.
    private const int Quantiles = 4096;

    private static readonly double[] s_allowedLosses =
        Array.ConvertAll(Indexes.All(Quantiles), i => -Math.Log((i + 0.5) / Quantiles / LevelMoveChance));

    private readonly Part _part;

    // A cluster is named after one of its members. A deleted vertex has -1.
    private readonly int[] _leaders;
    private readonly Vertex[] _vertices;
    private readonly int[] _keptNeighbors;
    private SplitMix _random;
    private long _steps;

    public ClusterAnnealing(Part part, bool[] start, ulong seed)
    {
        (_part, _random, _leaders) = (part, new(seed), part.Leaders(start));
        (_vertices, _keptNeighbors) = (new Vertex[part.VertexCount], new int[part.VertexCount]);
        for (int v = 0; v < _vertices.Length; v++)
        {
            _vertices[v].Weight = part.Weights[v];
            if (start[v])
            {
                Keep(v, _leaders[v]);
            }
        }
    }

    /// <summary>
    /// Cools from one temperature, in units of weight, to the other. The last sweep only gains, and ignores the time
    /// limit.
    /// </summary>
    public bool[] Run(int sweeps, double hot, double cold, WorkContext context)
    {
        bool hasTime = true;
        for (int sweep = 0; sweep < sweeps && hasTime; sweep++)
        {
            hasTime = Sweep(hot * Math.Pow(cold / hot, (double)sweep / sweeps), context);
        }

        Sweep(0, context);
        return Array.ConvertAll(_leaders, leader => leader >= 0);
    }

    private bool Sweep(double temperature, WorkContext context)
    {
        // Parts list their busiest vertices first, so from no answer at all this is the greedy method by least degree.
        for (int v = _leaders.Length - 1; v >= 0; v--)
        {
            if (_leaders[v] < 0)
            {
                TryToKeep(v, temperature);
            }

            if (++_steps > StepsBetweenChecks)
            {
                _steps = 0;
                if (context.ShouldStop() && temperature > 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private void TryToKeep(int v, double temperature)
    {
        (int[] leaders, int[] buffer, Vertex[] vertices) = (_leaders, _keptNeighbors, _vertices);
        ReadOnlySpan<int> neighbors = _part.Graph.Neighbors(v);
        int count = 0;
        foreach (int u in neighbors)
        {
            // Counts u only if it is kept, without a branch.
            buffer[count] = u;
            count += ~leaders[u] >>> 31;
        }

        _steps += neighbors.Length;
        ReadOnlySpan<int> kept = buffer.AsSpan(0, count);
        long gain = vertices[v].Weight;
        foreach (int u in kept)
        {
            long weight = vertices[u].Weight;
            gain -= weight;
            vertices[leaders[u]].AdjacentWeight += weight;
        }

        // Joining a cluster spares its members next to v, and costs the others. Ties are broken at random.
        ulong bits = _random.Next();
        double allowedLoss = temperature * s_allowedLosses[bits % Quantiles];
        long bestSaving = 0;
        int host = -1;
        foreach (int u in kept)
        {
            ref Vertex cluster = ref vertices[leaders[u]];
            long saving = (2 * cluster.AdjacentWeight) - cluster.ClusterWeight;
            if (cluster.ClusterSize == _part.MaxSize && saving == cluster.ClusterWeight)
            {
                saving -= vertices[FindLightest(leaders[u], kept)].Weight;
            }

            cluster.AdjacentWeight = 0;
            bits = ulong.RotateLeft(bits, 1);
            long isBetter = (bestSaving - saving - (long)(bits & 1)) >> 63;
            bestSaving += (saving - bestSaving) & isBetter;
            host += (u - host) & (int)isBetter;
        }

        gain += bestSaving;
        if (gain > 0 || -gain < allowedLoss)
        {
            Move(v, host, kept);
        }
    }

    /// <summary>The member that a full cluster gives up for a new one.</summary>
    private int FindLightest(int leader, ReadOnlySpan<int> vertices)
    {
        int lightest = -1;
        foreach (int u in vertices)
        {
            if (_leaders[u] == leader && (lightest < 0 || _vertices[u].Weight < _vertices[lightest].Weight))
            {
                lightest = u;
            }
        }

        return lightest;
    }

    /// <summary>Keeps v in the cluster of its neighbour <paramref name="host"/>, or alone where that is -1.</summary>
    private void Move(int v, int host, ReadOnlySpan<int> keptNeighbors)
    {
        int spared = 0;
        foreach (int u in keptNeighbors)
        {
            if (host >= 0 && _leaders[u] == _leaders[host])
            {
                spared++;
            }
            else
            {
                Delete(u);
            }
        }

        if (host >= 0 && spared < _vertices[_leaders[host]].ClusterSize)
        {
            foreach (int u in _part.Graph.Neighbors(host))
            {
                if (_leaders[u] >= 0 && keptNeighbors.BinarySearch(u) < 0)
                {
                    Delete(u);
                }
            }
        }

        Keep(v, host < 0 ? v : _leaders[host]);
        if (spared == _part.MaxSize)
        {
            Delete(FindLightest(_leaders[v], keptNeighbors));
        }
    }

    private void Keep(int v, int leader)
    {
        ref Vertex cluster = ref _vertices[_leaders[v] = leader];
        cluster.ClusterSize++;
        cluster.ClusterWeight += _vertices[v].Weight;
    }

    private void Delete(int v)
    {
        int leader = _leaders[v];
        ref Vertex cluster = ref _vertices[leader];
        cluster.ClusterSize--;
        cluster.ClusterWeight -= _vertices[v].Weight;
        _leaders[v] = -1;
        if (leader != v || cluster.ClusterSize == 0)
        {
            return;
        }

        // Another member takes over. Callers delete in ascending order, so the last one seldom has to hand over again.
        (cluster.ClusterSize, cluster.ClusterWeight, leader) = (0, 0, -1);
        ReadOnlySpan<int> neighbors = _part.Graph.Neighbors(v);
        for (int i = neighbors.Length - 1; i >= 0; i--)
        {
            if (_leaders[neighbors[i]] == v)
            {
                leader = leader < 0 ? neighbors[i] : leader;
                Keep(neighbors[i], leader);
            }
        }
    }

    /// <summary>All that a move reads of a vertex and of the cluster that it leads, in one cache line.</summary>
    private struct Vertex
    {
        public long Weight, ClusterWeight;

        /// <summary>The weight of the cluster's members next to the vertex in hand.</summary>
        public long AdjacentWeight;
        public int ClusterSize;
    }
}
