using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;

namespace ChordalTools.ClusterDeletion.General;

/// <summary>
/// Branch and bound over listed clusters, for an answer that keeps at least a target weight. Each node rebalances its parent's
/// prices and drops the clusters that lose too much. It then branches on a vertex: either no cluster holds it, or none lies next
/// to it. The search can be paused and resumed.
/// </summary>
internal sealed class PackingSearch
{
    private const int Sweeps = 12;
    private const double LeastShare = 0.02;

    private readonly Part _part;
    private readonly List<int[]> _clusters;
    private readonly long[] _weights;
    private readonly IntLists _cliquesTouched;
    private readonly double _temperature, _tolerance;
    private readonly Stack<(int[] Clusters, double[] Prices)> _open = new();
    private readonly double[] _profits, _shares, _inside, _beside;
    private readonly int[] _marks;
    private readonly IntLists _touching;

    public PackingSearch(Part part, List<int[]> clusters, PricedCliques priced, long target, WeightScale scale)
    {
        (_part, _clusters, Target, _temperature, _tolerance) = (part, clusters, target, 0.06 * scale.Middle, priced.RoundingError(part));
        _weights = [.. clusters.Select(cluster => part.WeightOf(cluster))];
        List<int> starts = [0], touched = [];
        int[] seen = new int[priced.Prices.Length];
        foreach (int[] cluster in clusters)
        {
            Work += priced.CliquesOf.AppendUnion(cluster, touched, seen, starts.Count);
            starts.Add(touched.Count);
        }

        _cliquesTouched = new([.. starts], [.. touched]);
        _touching = new(new int[priced.Prices.Length + 1], new int[_cliquesTouched.Items.Length]);
        (_profits, _shares) = (new double[clusters.Count], new double[clusters.Count]);
        (_inside, _beside, _marks) = (new double[part.VertexCount], new double[part.VertexCount], new int[part.VertexCount]);
        _open.Push((Indexes.All(clusters.Count), [.. priced.Prices]));
    }

    /// <summary>The weight that is sought. It rises past each answer that is found.</summary>
    public long Target { get; set; }

    public bool[]? Found { get; private set; }

    public long Work { get; private set; }

    /// <summary>True once it is proved that nothing reaches the target.</summary>
    public bool Run(long work, WorkContext context)
    {
        for (long limit = Work + work; Work < limit && !context.ShouldStop() && _open.TryPop(out (int[] Clusters, double[] Prices) node);)
        {
            Expand(node.Clusters, node.Prices);
        }

        return _open.Count == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Expand(int[] alive, double[] prices)
    {
        Load(alive, prices);
        for (int sweep = 1; sweep <= Sweeps; sweep++)
        {
            Work += PriceBalancer.Sweep(_touching, _shares, prices, _temperature, sweep == Sweeps);
        }

        double slack = Bound(alive, prices) + _tolerance - Target;
        Work += (3L * _touching.Starts[^1]) + (10L * alive.Length) + _part.VertexCount;
        if (slack < 0)
        {
            return;
        }

        int count = 0;
        for (int i = 0; i < alive.Length; i++)
        {
            if (_profits[i] >= -slack)
            {
                (alive[count], _shares[count++]) = (alive[i], _shares[i]);
            }
        }

        int vertex = Choose(alive.AsSpan(0, count), LeastShare);
        if (vertex >= 0 || (vertex = Choose(alive.AsSpan(0, count), 0)) >= 0)
        {
            Branch(alive.AsSpan(0, count), prices, vertex);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(int[] alive, double[] prices)
    {
        int[] starts = _touching.Starts, items = _touching.Items;
        Array.Clear(starts);
        for (int i = 0; i < alive.Length; i++)
        {
            double profit = _weights[alive[i]];
            foreach (int clique in _cliquesTouched[alive[i]])
            {
                starts[clique]++;
                profit -= prices[clique];
            }

            _shares[i] = PriceBalancer.Share(profit, _temperature);
        }

        IntLists.Accumulate(starts);
        for (int i = alive.Length - 1; i >= 0; i--)
        {
            foreach (int clique in _cliquesTouched[alive[i]])
            {
                items[--starts[clique]] = i;
            }
        }
    }

    /// <summary>The total after moving each price in turn to where its clique's best cluster has no profit. Leaves the profits under those prices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Bound(int[] alive, double[] prices)
    {
        double[] profits = _profits;
        for (int i = 0; i < alive.Length; i++)
        {
            double profit = _weights[alive[i]];
            foreach (int clique in _cliquesTouched[alive[i]])
            {
                profit -= prices[clique];
            }

            profits[i] = profit;
        }

        double total = 0;
        for (int clique = 0; clique < prices.Length; clique++)
        {
            double change = -prices[clique];
            foreach (int i in _touching[clique])
            {
                change = profits[i] > change ? profits[i] : change;
            }

            total += prices[clique] + change;
            foreach (int i in change == 0 ? [] : _touching[clique])
            {
                profits[i] -= change;
            }
        }

        return total;
    }

    /// <summary>The vertex on which the clusters of at least this share disagree most. Where they all fit together, -1, and they are an answer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Choose(ReadOnlySpan<int> alive, double leastShare)
    {
        Array.Clear(_inside);
        Array.Clear(_beside);
        Array.Fill(_marks, -1);
        long weight = 0;
        for (int i = 0; i < alive.Length; i++)
        {
            if (_shares[i] < leastShare)
            {
                continue;
            }

            double share = _shares[i] + 1e-6;
            weight += _weights[alive[i]];
            foreach (int v in _clusters[alive[i]])
            {
                _marks[v] = i;
                _inside[v] += share;
            }

            foreach (int v in _clusters[alive[i]])
            {
                Work += _part.Graph.Degree(v);
                foreach (int u in _part.Graph.Neighbors(v))
                {
                    _beside[u] += _marks[u] == i ? 0 : share;
                    _marks[u] = i;
                }
            }
        }

        int best = -1;
        double bestScore = 0;
        for (int v = 0; v < _inside.Length; v++)
        {
            double score = _inside[v] * _beside[v] * _beside[v];
            if (score > bestScore)
            {
                (best, bestScore) = (v, score);
            }
        }

        if (best < 0 && weight >= Target)
        {
            (Found, Target) = (Array.ConvertAll(_inside, share => share > 0), weight + 1);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Branch(ReadOnlySpan<int> alive, double[] prices, int vertex)
    {
        const int Beside = 1, Inside = 2;
        Array.Clear(_marks);
        _marks[vertex] = Inside;
        foreach (int u in _part.Graph.Neighbors(vertex))
        {
            _marks[u] = Beside;
        }

        List<int> without = new(alive.Length), with = new(alive.Length);
        foreach (int cluster in alive)
        {
            int marks = 0;
            foreach (int v in _clusters[cluster])
            {
                marks |= _marks[v];
            }

            if (marks < Inside)
            {
                without.Add(cluster);
            }

            if (marks != Beside)
            {
                with.Add(cluster);
            }
        }

        _open.Push(([.. without], prices));
        _open.Push(([.. with], [.. prices]));
    }
}
