using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;
using ChordalTools.Search;

namespace ChordalTools.Problems.ColorDeletion;

/// <summary>
/// The cheapest deletion set as an implicit hitting set (Moreno-Centeno and Karp 2013). A set that hits the known
/// obstructions and beats the best answer either is an answer or reveals more obstructions; when there is no such set,
/// the best answer is optimal. Local search proposes the sets, and an exact method is called where it finds none.
/// Exponential in the worst case. The incumbent's value is minus the cost.
/// </summary>
internal sealed class DeletionSearch(ColoredItems edges, int[] costs, GraphClass target, WorkContext context)
{
    // Some milliseconds: less than it takes to hand a model to CP-SAT.
    private const long BranchingWork = 2_000_000;

    // Exact solves are costly, so they run only at this step and its doublings, unless local search is stuck.
    private const int FirstExactStep = 16;

    // An answer this many times the bound repays a pass that only collects obstructions.
    private const int WideGap = 8;

    // A step of local search, and a call of CP-SAT that ends before its limit.
    private const long WorkPerColor = 5000, QuickCpSatWork = 5_000_000;

    private readonly ColorGrowth _growth = new(edges, target, context);
    private SplitMix _random = new(1);
    private int _step;
    private long _proposalWork;

    // The limit of an exact solve, which doubles each time that it proves too short.
    private long _exactLimit = 1_000_000_000;

    // An answer as good as the best. Moving among those leads local search to new obstructions.
    private int[] _current = [];

    private List<int[]> Known => _growth.Obstructions.Known;

    private long Work => _proposalWork + _growth.Obstructions.Work;

    /// <summary>
    /// Finds a first answer and bound. Each step needs the obstructions of the last, so there is one subsolver.
    /// </summary>
    public Portfolio<Incumbent<int[]>> Start()
    {
        _current = Repair([]);
        var best = new Incumbent<int[]>(_current, -CostOf(_current), 0);
        best.Tighten(-Math.Max(target == GraphClass.Bipartite ? TriangleBound() : 0, PackingBound()));

        // Where few colours can stay, the obstructions so far all share those few, and give a weak bound. Disjoint ones
        // give a better.
        if (WideGap * -best.Bound < -best.Value)
        {
            _growth.Obstructions.Pack();
            best.Tighten(-PackingBound());
        }

        return new(best, new Subsolver<Incumbent<int[]>>("implicit hitting set", Search) { IsExact = true });
    }

    private Turn Search(Incumbent<int[]> best, long work, WorkContext turn)
    {
        for (long end = Work + work; Work < end && !best.IsProved && !turn.ShouldStop();)
        {
            turn.Status = $"Colours deleted in this part: {Wording.Number(_current.Length)}; obstructions known: "
                + $"{Wording.Number(Known.Count)}";

            // Small steps from the best answer tend to improve it; long ones find the obstructions that the bound
            // needs.
            long goal = ++_step % 2 == 0 ? -best.Value - 1 : -best.Bound;
            int[]? proposal = HittingSetSwaps.Improve(Known, costs, _current, goal, ref _random, turn);
            _proposalWork += WorkPerColor * costs.Length;
            if (proposal is null || (_step >= FirstExactStep && int.IsPow2(_step)))
            {
                proposal = SolveExactly(best) ?? proposal;
            }

            if (proposal is not null)
            {
                int knownBefore = Known.Count;
                int[] repaired = Repair(proposal);
                if (!best.Offer(repaired, -CostOf(repaired)) && Known.Count == knownBefore)
                {
                    // Nothing was learnt, so a test was undecided, and would be again.
                    return Turn.Exhausted;
                }

                _current = CostOf(repaired) <= -best.Value ? repaired : _current;
                best.Tighten(-PackingBound());
            }
        }

        return Turn.Paused;
    }

    private long PackingBound() => new HittingSetBranching(Known, costs).PackingBound();

    // Three edges at one vertex conflict in a triangle. So a vertex keeps one colour, or two that each have a single
    // edge there.
    private long TriangleBound()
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
    private int[]? SolveExactly(Incumbent<int[]> best)
    {
        (int[]? Found, long Bound) Branch(long work) =>
            new HittingSetBranching(Known, costs).Solve(-best.Bound, -best.Value, work, context);

        (int[]? found, long bound) = Branch(BranchingWork);
        best.Tighten(-bound);
        if (found is not null || best.IsProved || context.ShouldStop())
        {
            return found;
        }

        (found, bound) = context.CpSat is { } solver ? SolveWithCpSat(solver) : Branch(_exactLimit / 25);
        best.Tighten(-bound);
        bool wasCutShort = -best.Bound < (found is null ? -best.Value : CostOf(found));
        _proposalWork += wasCutShort ? _exactLimit : QuickCpSatWork;
        _exactLimit *= wasCutShort ? 2 : 1;
        return found is not null && CostOf(found) < -best.Value ? found : null;
    }

    private (int[]? Found, long Bound) SolveWithCpSat(IIntegerSolver solver)
    {
        var model = new IntegerModel
        {
            Hint = [.. Indexes.ToMask(_current, costs.Length).Select(isDeleted => isDeleted ? 1L : 0)],
        };
        Array.ForEach(costs, cost => model.AddBoolean(-cost));
        model.Clauses.AddRange(Known);
        IntegerSolution solution = solver.Solve(model, context, SearchOptions.For(CpSatPreset.Linear, _exactLimit));
        int[]? found = solution.Values is { } values
            ? [.. Indexes.All(costs.Length).Where(color => values[color] == 1)]
            : null;
        return (found, -solution.Bound);
    }
}
