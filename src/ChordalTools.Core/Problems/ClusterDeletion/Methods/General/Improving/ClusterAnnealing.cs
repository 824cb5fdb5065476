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

    // A move that loses this many temperatures is too unlikely to be worth a random number.
    private const double HopelessLoss = 16;

    private readonly Part _part;
    private readonly int[] _clusterOf, _clusterSizes;
    private readonly long[] _clusterWeights;

    /// <summary>For each cluster, the weight of its members next to the vertex in hand.</summary>
    private readonly long[] _adjacentWeights;
    private readonly int[] _keptNeighbors;
    private readonly Stack<int> _freeClusters;
    private SplitMix _random;
    private long _steps;

    public ClusterAnnealing(Part part, bool[] start, ulong seed)
    {
        int n = part.VertexCount;
        (_part, _random) = (part, new(seed));
        (_clusterWeights, _adjacentWeights, _keptNeighbors) = (new long[n], new long[n], new int[n]);
        (_clusterOf, _clusterSizes) = (part.Leaders(start), new int[n]);
        _freeClusters = new(n);
        for (int v = 0; v < n; v++)
        {
            if (start[v])
            {
                Keep(v, _clusterOf[v]);
            }

            if (_clusterOf[v] != v)
            {
                _freeClusters.Push(v);
            }
        }
    }

    /// <summary>
    /// Cools from one temperature, in units of weight, to the other. The last sweep, which even the time limit leaves,
    /// only gains.
    /// </summary>
    public bool[] Run(int sweeps, double hot, double cold, WorkContext context)
    {
        for (int sweep = 0; sweep < sweeps
            && Sweep(hot * Math.Pow(cold / hot, (double)sweep / sweeps), context); sweep++)
        {
        }

        Sweep(0, context);
        return Array.ConvertAll(_clusterOf, cluster => cluster >= 0);
    }

    private bool Sweep(double temperature, WorkContext context)
    {
        // Parts list their busiest vertices first, so from no answer at all this is the greedy method by least degree.
        for (int v = _clusterOf.Length - 1; v >= 0; v--)
        {
            if (_clusterOf[v] < 0)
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
        int[] clusterOf = _clusterOf, kept = _keptNeighbors;
        long[] weights = _part.Weights, adjacent = _adjacentWeights;
        ReadOnlySpan<int> neighbors = _part.Graph.Neighbors(v);
        int count = 0;
        foreach (int u in neighbors)
        {
            kept[count] = u;
            count += ~clusterOf[u] >>> 31;
        }

        _steps += neighbors.Length;
        long gain = weights[v];
        foreach (int u in kept.AsSpan(0, count))
        {
            gain -= weights[u];
            adjacent[clusterOf[u]] += weights[u];
        }

        // Joining a cluster spares its members next to v, and costs the others. Ties are broken at random.
        ulong bits = _random.Next();
        long bestSaving = 0;
        int host = -1, evicted = -1;
        foreach (int u in kept.AsSpan(0, count))
        {
            int cluster = clusterOf[u];
            long saving = (2 * adjacent[cluster]) - _clusterWeights[cluster];
            int lightest = _clusterSizes[cluster] == _part.MaxSize && adjacent[cluster] == _clusterWeights[cluster]
                ? FindLightest(cluster, kept.AsSpan(0, count))
                : -1;
            saving -= lightest < 0 ? 0 : weights[lightest];
            adjacent[cluster] = 0;
            bits = ulong.RotateLeft(bits, 1);
            if (saving + (long)(bits & 1) > bestSaving)
            {
                (bestSaving, host, evicted) = (saving, u, lightest);
            }
        }

        gain += bestSaving;
        if (gain > 0 || (gain > -HopelessLoss * temperature
            && _random.NextFraction() < LevelMoveChance * Math.Exp(gain / temperature)))
        {
            Move(v, host, kept.AsSpan(0, count));
            if (evicted >= 0)
            {
                Delete(evicted);
            }
        }
    }

    /// <summary>The member that a full cluster gives up for a new one.</summary>
    private int FindLightest(int cluster, ReadOnlySpan<int> vertices)
    {
        int lightest = -1;
        foreach (int u in vertices)
        {
            lightest = _clusterOf[u] == cluster && (lightest < 0 || _part.Weights[u] < _part.Weights[lightest])
                ? u
                : lightest;
        }

        return lightest;
    }

    /// <summary>Keeps v in the cluster of its neighbour <paramref name="host"/>, or alone where that is -1.</summary>
    private void Move(int v, int host, ReadOnlySpan<int> keptNeighbors)
    {
        int cluster = host < 0 ? -1 : _clusterOf[host];
        long spared = 0;
        foreach (int u in keptNeighbors)
        {
            if (_clusterOf[u] == cluster)
            {
                spared += _part.Weights[u];
            }
            else
            {
                Delete(u);
            }
        }

        if (host >= 0 && spared < _clusterWeights[cluster])
        {
            foreach (int u in _part.Graph.Neighbors(host))
            {
                if (_clusterOf[u] == cluster && keptNeighbors.BinarySearch(u) < 0)
                {
                    Delete(u);
                }
            }
        }

        Keep(v, host < 0 ? _freeClusters.Pop() : cluster);
    }

    private void Keep(int v, int cluster)
    {
        _clusterOf[v] = cluster;
        _clusterSizes[cluster]++;
        _clusterWeights[cluster] += _part.Weights[v];
    }

    private void Delete(int v)
    {
        _clusterWeights[_clusterOf[v]] -= _part.Weights[v];
        if (--_clusterSizes[_clusterOf[v]] == 0)
        {
            _freeClusters.Push(_clusterOf[v]);
        }

        _clusterOf[v] = -1;
    }
}
