using ChordalTools.Execution;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Finds the most profitable cluster whose last vertex is a given root, by branch and bound in at most
/// <paramref name="workPerRoot"/> steps. It reads the prices and never changes them. For one thread.
/// </summary>
internal sealed class RootPricing(Part part, PricedCliques priced, long workPerRoot, WorkContext context)
{
    // About a millisecond.
    private const int WorkBetweenChecks = 1 << 18;

    // Branching on rows pays only in a search that has taken this many steps. Its depth is limited to spare the stack.
    private const int LongSearch = 50_000, MaxRowDepth = 256;

    private readonly ClusterBranching _branching = new(part, priced, loss: 0);
    private readonly List<int> _cluster = [];
    private int[]? _bestCluster;
    private double _best, _unsearched;
    private long _workLimit, _nextCheck;
    private bool _branchesOnRows, _isOutOfTime;

    /// <summary>Clusters that lose the margin or more are ignored.</summary>
    public RootResult Search(int root, double margin)
    {
        long before = _branching.Work;
        (_best, _bestCluster, _unsearched) = (-margin, null, double.MaxValue);
        if (!IsOutOfTime() && _branching.Start(root))
        {
            _cluster.Clear();
            _cluster.Add(root);
            _branchesOnRows = workPerRoot > LongSearch;
            (_workLimit, _unsearched) = (_branching.Work + workPerRoot, 0);
            Search(0);
        }

        return new(_bestCluster, _best, _unsearched, priced.PriceOf(root), _branching.Work - before);
    }

    private bool IsOutOfTime()
    {
        if (_branching.Work >= _nextCheck)
        {
            (_nextCheck, _isOutOfTime) = (_branching.Work + WorkBetweenChecks, context.ShouldStop());
        }

        return _isOutOfTime;
    }

    private void Search(int depth)
    {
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
                return;
            }

            if (_branching.Work > _workLimit || IsOutOfTime())
            {
                _unsearched = Math.Max(_unsearched, level.Profit + gain);
                return;
            }

            if (i == level.Ranked.Count - 1 && _branchesOnRows && depth < MaxRowDepth
                && _branching.ChooseRow(depth) is >= 0 and var row)
            {
                _branching.DescendByRow(depth, row, isTouched: true);
                Search(depth + 1);
                _branching.DescendByRow(depth, row, isTouched: false);
                Search(depth + 1);
                return;
            }

            _branching.Descend(depth, candidate);
            _cluster.Add(_branching.VertexOf(candidate));
            Search(depth + 1);
            _cluster.RemoveAt(_cluster.Count - 1);
        }
    }
}

/// <summary>What the search from one root found.</summary>
/// <param name="Cluster">The best cluster found, or null.</param>
/// <param name="Profit">Its profit.</param>
/// <param name="Unsearched">A limit on the profit of the clusters that the search did not get to.</param>
/// <param name="RootPrice">The total price of the root's rows at the time.</param>
/// <param name="Work">The steps taken.</param>
internal readonly record struct RootResult(
    int[]? Cluster, double Profit, double Unsearched, double RootPrice, long Work);
