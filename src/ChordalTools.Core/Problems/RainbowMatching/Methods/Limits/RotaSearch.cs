using System.Diagnostics;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;
using ChordalTools.Search;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// The heaviest rota whose uses lie in a range. Prices give a bound and rule edges out; annealing and the engine take
/// ever longer turns on the rest. Exponential in the worst case. Edges are numbered as in the rules.
/// </summary>
internal sealed class RotaSearch(RotaRules rules, RainbowMatchingAlgorithm algorithm)
{
    // Annealing moves for each edge, and the engine's deterministic seconds. Each round takes four times the last.
    private const int QuickMoves = 40, ThoroughMoves = 150, EngineWork = 2, MostEffort = 1 << 20;

    // Up to this many moves, some tenths of a second, a thorough turn grows with the square of the edges.
    private const long MostSquaredMoves = 2_000_000;

    // Where nothing can end the search with a proof, it gives up after some seconds.
    private const int MostEffortWithoutEngine = 16;

    private SplitMix _random = new(1);
    private ResourcePrices? _prices;

    public HashSet<RainbowMatchingAlgorithm> Methods { get; } = [];

    /// <summary>The best rota for gains on the graph's edges.</summary>
    public MatchingOutcome Solve(long[] allGains, WorkContext context)
    {
        long[] gains = Indexes.Pick(allGains, rules.Origins);
        var range = new UseRange(0, rules.MostUses);
        int[] order = rules.Edges.EdgesWhere(edge => gains[edge] > 0);
        if (!context.Polynomial.ShouldStop() && order.Any(edge => gains[edge] != gains[order[0]]))
        {
            Array.Sort(Array.ConvertAll(order, edge => -gains[edge]), order);
        }

        var greedy = new RotaAnnealer(rules, gains, range, order, 1);
        var best = new Incumbent<int[]>(greedy.Best!, greedy.BestGain, BestOfColors(gains).Sum());
        Improve(best, gains, range, context);
        MatchingProof? proof = _prices?.Bound == best.Value
            ? new([.. Enumerable.Range(0, rules.Edges.ResourceCount).Select(_prices.PriceOf)], [], [], [])
            : null;
        return new(
            Indexes.Pick(rules.Origins, best.Answer),
            best.Bound - best.Value,
            Methods.DefaultIfEmpty(RainbowMatchingAlgorithm.LocalSearch),
            proof);
    }

    /// <summary>For each colour, its best gain, or 0.</summary>
    public long[] BestOfColors(long[] gains)
    {
        long[] best = new long[rules.Edges.ColorCount];
        for (int edge = 0; edge < gains.Length; edge++)
        {
            best[rules.Edges.ColorOf(edge)] = Math.Max(best[rules.Edges.ColorOf(edge)], gains[edge]);
        }

        return best;
    }

    /// <summary>
    /// Looks for rotas that beat the incumbent's value, and lowers its bound. Its answer is only a place to start from,
    /// so a value of one less than the bound asks whether any rota in the range reaches that bound.
    /// </summary>
    public void Improve(Incumbent<int[]> best, long[] gains, UseRange range, WorkContext context) =>
        HardStop.TryRun(context, bounded =>
        {
            TakeTurns(best, gains, range, bounded);
            return best;
        });

    private void TakeTurns(Incumbent<int[]> best, long[] gains, UseRange range, WorkContext context)
    {
        ResourcePrices prices = ResourcePrices.Simple(rules.Edges, gains, rules.RoomUpTo(range.Busiest), context.Token);
        best.Tighten((_prices = prices).Bound);
        Anneal(QuickMoves);
        if (IsOpen())
        {
            best.Tighten((_prices = prices = prices.Refine(context)).Bound);
        }

        bool canProve = algorithm != RainbowMatchingAlgorithm.LocalSearch;
        for (int effort = 1; IsOpen() && (canProve || effort <= MostEffortWithoutEngine);
            effort = Math.Min(MostEffort, 4 * effort))
        {
            long moves = Math.Max(ThoroughMoves, Math.Min(gains.Length, MostSquaredMoves / (1 + gains.Length)));
            Anneal(canProve && algorithm == RainbowMatchingAlgorithm.CpSat ? 0 : effort * moves);
            canProve = canProve && IsOpen() && AskEngine(best, Candidates(), gains, range, effort, context);
        }

        bool IsOpen() => !best.IsProved && !context.ShouldStop();

        int[] Candidates() => rules.Edges.EdgesWhere(edge => prices.BoundAfter(prices.SlackOf(edge)) > best.Value);

        void Anneal(long movesPerEdge)
        {
            for (int pass = 0; pass < 2 && movesPerEdge > 0 && IsOpen(); pass++)
            {
                context.Status = $"Improving a rota among {Wording.Count(rules.Edges.Count, "edge")}";
                int[] candidates = Candidates();
                var annealer =
                    new RotaAnnealer(rules, gains, range, best.Answer, _random.Next(), mayOverbook: pass == 0);
                annealer.Run(candidates, movesPerEdge * candidates.Length, best.Bound, context);
                Offer(best, annealer.Best, gains, range, RainbowMatchingAlgorithm.LocalSearch);
            }
        }
    }

    // False where the engine cannot take part.
    private bool AskEngine(
        Incumbent<int[]> best, int[] candidates, long[] gains, UseRange range, int effort, WorkContext context)
    {
        if (RotaModel.TryBuild(rules, candidates, gains, range) is not { } model || context.CpSat is not { } engine)
        {
            return false;
        }

        context.Status = $"Searching for a proof among {Wording.Count(candidates.Length, "edge")}";
        Methods.Add(RainbowMatchingAlgorithm.CpSat);
        model.Rows.Add(
            new(Indexes.All(candidates.Length), Indexes.Pick(gains, candidates), best.Value + 1, best.Bound));

        IntegerSolution solution = engine.Solve(
            model, context, new() { WorkLimit = (double)effort * EngineWork, Preset = CpSatPreset.TightLinear });
        int[]? found = solution.Values is { } values ? [.. candidates.Where((_, i) => values[i] == 1)] : null;
        Offer(best, found, gains, range, RainbowMatchingAlgorithm.CpSat);
        best.Tighten(solution.Status == SearchStatus.Infeasible ? best.Value : solution.Bound);
        return true;
    }

    private void Offer(
        Incumbent<int[]> best, int[]? rota, long[] gains, UseRange range, RainbowMatchingAlgorithm method)
    {
        Debug.Assert(
            rota is null
                || (rules.RangeOf(rota) is var uses && uses.Idlest >= range.Idlest && uses.Busiest <= range.Busiest),
            "A rota keeps its range.");
        if (rota is not null && best.Offer(rota, rota.Sum(edge => gains[edge])))
        {
            Methods.Add(method);
        }
    }
}
