using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.ColorDeletion;

/// <summary>
/// The cheapest deletion set as an implicit hitting set (Moreno-Centeno and Karp 2013). A set that hits the known
/// obstructions and beats the best answer either is an answer or reveals more obstructions; when there is no such set,
/// the best answer is optimal. Local search proposes the sets, and an exact method is called where it finds none.
/// Exponential in the worst case.
/// </summary>
internal sealed class DeletionSearch(ColoredItems edges, int[] costs, GraphClass target, WorkContext context)
{
    // Some milliseconds: less than it takes to hand a model to the engine.
    private const long BranchingWork = 2_000_000;

    // Exact solves are dear, so they run only at this round and its doublings, unless local search is stuck.
    private const int FirstRoundForBound = 16;

    // An answer this many times the bound repays a pass that only collects obstructions.
    private const int WideGap = 8;

    private readonly ColorGrowth _growth = new(edges, target, context);
    private SplitMix _random = new(1);
    private double _effort = 1;

    private List<int[]> Known => _growth.Obstructions.Known;

    /// <summary>The best deletion set so far; null before the first.</summary>
    public int[]? Best { get; private set; }

    /// <summary>A proved lower limit on the cost of any.</summary>
    public long Bound { get; private set; }

    public void Solve()
    {
        int[] best = Best = Repair([]);

        Bound = target == GraphClass.Bipartite ? CrowdBound() : 0;

        // Where few colours can stay, every obstruction met so far holds one of those few, and together they prove
        // almost nothing.
        if (WideGap * Math.Max(Bound, new HittingSetBranching(Known, costs).PackingBound()) < CostOf(best))
        {
            _growth.Obstructions.Pack();
        }

        for (int round = 1; ; round++)
        {
            long cost = CostOf(best);
            Bound = Math.Max(Bound, new HittingSetBranching(Known, costs).PackingBound());
            context.Status = $"Colours deleted in this part: {Wording.Number(best.Length)}; obstructions known: "
                + $"{Wording.Number(Known.Count)}";
            if (Bound >= cost || context.ShouldStop())
            {
                return;
            }

            // Small steps from the best answer tend to improve it; long ones find the obstructions that the bound
            // needs.
            int[]? proposal =
                HittingSetSwaps.Improve(Known, costs, best, round % 2 == 0 ? cost - 1 : Bound, ref _random, context);
            if (proposal is null || (round >= FirstRoundForBound && int.IsPow2(round)))
            {
                proposal = SolveExactly(best) ?? proposal;
            }

            if (proposal is not null)
            {
                int knownBefore = Known.Count;
                int[] repaired = Repair(proposal);
                if (CostOf(repaired) >= cost && Known.Count == knownBefore)
                {
                    // Nothing was learnt, so a test was undecided, and would be again.
                    return;
                }

                best = Best = CostOf(repaired) <= cost ? repaired : best;
            }
        }
    }

    // Three edges at a vertex are a triangle, so of its colours only one with two edges there, or two with one, can
    // stay.
    private long CrowdBound()
    {
        bool[] isCounted = new bool[costs.Length];
        long bound = 0;
        foreach (int end in Indexes.All(edges.ResourceCount)[edges.ColorCount..]
            .Where(end => edges.EdgesAt[end].Length > 2).OrderByDescending(end => edges.EdgesAt[end].Length))
        {
            context.Token.ThrowIfCancellationRequested();
            ILookup<int, int> own = edges.EdgesAt[end].ToArray().Where(edge => !isCounted[edges.ColorOf(edge)])
                .ToLookup(edges.ColorOf);
            int[] colors = [.. own.Select(color => color.Key)];
            long staying = Math.Max(
                colors.Where(color => own[color].Count() == 1).Select(color => costs[color]).OrderDescending().Take(2)
                    .Sum(),
                colors.Select(color => costs[color]).DefaultIfEmpty().Max());
            long lost = CostOf(colors) - staying;
            Array.ForEach(colors, color => isCounted[color] = lost > 0);
            bound += lost;
        }

        return bound;
    }

    private long CostOf(int[] colors) => colors.Sum(color => (long)costs[color]);

    // Colours outside the proposal come first, and among those the ones that touch few other edges.
    private int[] Repair(int[] proposal)
    {
        bool[] isProposed = Indexes.ToMask(proposal, costs.Length);
        double[] crowding = new double[costs.Length];
        for (int end = edges.ColorCount; end < edges.ResourceCount; end++)
        {
            foreach (int edge in edges.EdgesAt[end])
            {
                crowding[edges.ColorOf(edge)] += edges.EdgesAt[end].Length - 1;
            }
        }

        double noise = Known.Count == 0 ? 0 : 2;
        return _growth.Grow(
            [.. Indexes.All(costs.Length)
                .OrderBy(color => (isProposed[color], crowding[color] * (1 + (noise * _random.NextFraction()))))]);
    }

    // Raises the bound, and returns a hitting set that is cheaper than the best answer if it finds one.
    private int[]? SolveExactly(int[] best)
    {
        long cost = CostOf(best);
        (int[]? found, Bound) = new HittingSetBranching(Known, costs).Solve(Bound, cost, BranchingWork, context);
        if (found is not null || Bound >= cost || context.ShouldStop())
        {
            return found;
        }

        (found, Bound) = context.CpSat is { } engine
            ? SolveWithEngine(engine, best)
            : new HittingSetBranching(Known, costs).Solve(Bound, cost, (long)(20 * BranchingWork * _effort), context);
        _effort *= Bound < (found is null ? cost : CostOf(found)) ? 2 : 1;
        return found is not null && CostOf(found) < cost ? found : null;
    }

    private (int[]? Found, long Bound) SolveWithEngine(IIntegerSolver engine, int[] best)
    {
        var model =
            new IntegerModel { Hint = [.. Indexes.ToMask(best, costs.Length).Select(isDeleted => isDeleted ? 1L : 0)] };
        Array.ForEach(costs, cost => model.AddBoolean(-cost));
        model.Clauses.AddRange(Known);
        IntegerSolution solution =
            engine.Solve(model, context, new() { Preset = CpSatPreset.Linear, WorkLimit = _effort });
        return (solution.Values is { } values
            ? [.. Indexes.All(costs.Length).Where(color => values[color] == 1)]
            : null,
            Math.Max(Bound, -solution.Bound));
    }
}
