using ChordalTools.Execution;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The pricing step of column generation, which also makes any prices dual feasible. For each root in turn, a branch
/// and bound finds the most profitable cluster that ends there, and adds that profit to the price of a clique of the
/// root. Where the search is cut short, it adds a limit on the profit instead. So a root costs at most workPerRoot.
/// </summary>
internal sealed class ExactPricing(Part part, PricedCliques priced, long workPerRoot, WorkContext context)
{
    // About a millisecond.
    private const int WorkBetweenChecks = 1 << 18;

    private readonly ClusterBranching _branching = new(part, priced, loss: 0);
    private readonly List<int> _cluster = [];
    private int[]? _bestCluster;
    private double _best, _unsearched;
    private long _workLimit, _nextCheck;
    private bool _isOutOfTime;

    public long Work => _branching.Work;

    /// <summary>What was added to prices only because searches were cut short.</summary>
    public double Overpaid { get; private set; }

    /// <summary>The steps that each root took.</summary>
    public long[] Costs { get; } = new long[part.VertexCount];

    /// <summary>
    /// Raises the prices in place, and reports each root's best cluster that loses less than the margin. False, as the
    /// prices then prove nothing, where roots are skipped or the time limit passes.
    /// </summary>
    public bool Repair(double margin, Action<int[]> report, bool[]? skipped = null)
    {
        for (int root = 0; root < part.VertexCount && !IsOutOfTime(); root++)
        {
            if (skipped?[root] == true)
            {
                continue;
            }

            long before = Work;
            (_best, _bestCluster, _unsearched) = (-margin, null, double.MaxValue);
            if (_branching.Start(root))
            {
                (_workLimit, _unsearched) = (Work + workPerRoot, 0);
                Search(root);
            }

            Costs[root] = Work - before;
            if (_bestCluster is not null)
            {
                report(_bestCluster);
            }

            if (_best > 0 || _unsearched > 0)
            {
                Charge(root);
            }
        }

        return !_isOutOfTime && skipped is null;
    }

    private bool IsOutOfTime()
    {
        if (Work >= _nextCheck)
        {
            (_nextCheck, _isOutOfTime) = (Work + WorkBetweenChecks, context.ShouldStop());
        }

        return _isOutOfTime;
    }

    /// <summary>
    /// Adds the root's profit to its clique with the most later vertices, whose clusters then pay it too.
    /// </summary>
    private void Charge(int root)
    {
        // Without the root, a cluster ends earlier and so has no profit by now. That limits the profit with it.
        double limit = part.Weights[root];
        int chosen = -1, most = 0;
        foreach (int clique in priced.CliquesOf[root])
        {
            if (clique >= priced.PlainCount)
            {
                break;
            }

            int earlier = priced.Cliques[clique].BinarySearch(root), rest = priced.Cliques[clique].Length - earlier;
            limit -= earlier == 0 ? priced.Prices[clique] : 0;
            if (rest > most)
            {
                (chosen, most) = (clique, rest);
            }
        }

        double found = Math.Max(0, _best), charge = Math.Max(found, Math.Min(_unsearched, limit));
        priced.Prices[chosen] += charge;
        Overpaid += charge - found;
    }

    private void Search(int newMember)
    {
        int depth = _cluster.Count;
        _cluster.Add(newMember);
        BranchLevel level = _branching.Rank(depth);
        if (level.Profit > _best)
        {
            (_best, _bestCluster) = (level.Profit, [.. _cluster]);
        }

        for (int i = level.Ranked.Count - 1; i >= 0; i--)
        {
            (int candidate, double gain) = level.Ranked[i];
            if (gain <= 0 || level.Profit + gain <= _best)
            {
                break;
            }

            if (Work > _workLimit || IsOutOfTime())
            {
                _unsearched = Math.Max(_unsearched, level.Profit + gain);
                break;
            }

            _branching.Descend(depth, candidate);
            Search(_branching.VertexOf(candidate));
        }

        _cluster.RemoveAt(depth);
    }
}
