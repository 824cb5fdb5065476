using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Lowers a part's bound by proving, with <see cref="BranchAndCut"/>, that no answer reaches one target weight after
/// another. High targets need few clusters and small trees, so the bound falls steadily even where the last proof is
/// out of reach.
/// </summary>
internal sealed class TargetSearch(Part part, WeightScale scale)
{
    // The first target lies this fraction of the gap below the bound.
    private const int FirstStrides = 6;

    // The stride adapts so that each proof costs between these multiples of the last, which wastes the least.
    private const int MinGrowth = 2, MaxGrowth = 10;

    private const int WorkPerStep = 3;

    private BranchAndCut? _search;
    private long _stride, _previousSteps;

    /// <summary>A subsolver's turn. The prices must leave no cluster a profit.</summary>
    public Turn Run(PricedCliques prices, Incumbent<bool[]> best, long work, WorkContext context)
    {
        long steps = 1 + (work / WorkPerStep);
        for (long left = steps; left > 0 && !best.IsProved && !context.ShouldStop();)
        {
            if ((_search ??= Begin(prices, best, steps, ref left, context)) is not { } search)
            {
                break;
            }

            search.Target = Math.Max(search.Target, best.Value + 1);
            long before = search.Work;
            bool isDone = search.Run(left, context);
            left -= search.Work - before;
            if (search.Found is { } kept)
            {
                best.Offer(kept, part.WeightOf(kept));
            }

            best.Tighten(search.Bound);
            if (search.IsTooDeep)
            {
                _search = null;
                return Turn.Exhausted;
            }

            if (isDone)
            {
                _stride = search.Work < MinGrowth * _previousSteps ? Math.Min(2 * _stride, part.TotalWeight)
                    : search.Work > MaxGrowth * _previousSteps ? (_stride + 1) / 2
                    : _stride;
                (_search, _previousSteps) = (null, search.Work);
            }
        }

        return Turn.Paused;
    }

    /// <summary>The search for the next target; null where that has too many clusters.</summary>
    private BranchAndCut? Begin(
        PricedCliques prices, Incumbent<bool[]> best, long maxSteps, ref long left, WorkContext context)
    {
        _stride = _stride > 0 ? _stride : 1 + ((best.Bound - best.Value) / FirstStrides);
        long target = Math.Max(best.Value, best.Bound - _stride) + 1;
        var listing = new ClusterListing(part, prices, target, context);
        List<int[]>? clusters = listing.List(maxSteps);
        left -= listing.Work;
        _stride = clusters is null ? 1 + (_stride / 4) : _stride;
        return clusters is null ? null : new(part, clusters, prices, target, scale);
    }
}
