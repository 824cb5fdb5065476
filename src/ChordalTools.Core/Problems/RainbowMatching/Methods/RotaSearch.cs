using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;
using ChordalTools.Search;
using Best = ChordalTools.Search.Incumbent<int[]>;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// The objectives of a rota, in order: its weight, and with -Balance the busiest vertex, the idlest, and the earlier
/// plan. A level of uses is tested by asking a <see cref="MatchingPart"/> for a rota of the same weight within it.
/// </summary>
/// <param name="rules">The limits, whose numbers for the edges the search uses.</param>
/// <param name="allGains">The gains of the graph's edges.</param>
/// <param name="limits">The limits as given.</param>
/// <param name="algorithm">The user's choice.</param>
/// <param name="solveMatching">With one use of each vertex, finds the heaviest matching within a limit on work.</param>
internal sealed class RotaSearch(
    RotaRules rules, long[] allGains, PlanLimits limits, RainbowMatchingAlgorithm algorithm,
    Func<long, WorkContext, MatchingOutcome> solveMatching)
{
    private readonly long[] _gains = Indexes.Pick(allGains, rules.Origins);
    private readonly HashSet<RainbowMatchingAlgorithm> _methods = [];
    private readonly List<MatchingPart> _wholeSearches = [];
    private MatchingProof? _matchingProof;

    public MatchingOutcome Solve(WorkContext context)
    {
        var heaviest = new MatchingPart(rules, _gains, new(0, rules.MaxUses), algorithm, context.Token);
        Portfolio<Best> first = rules.IsMatching ? ByComponents(heaviest.Best, context) : heaviest.Search;
        List<RankedObjective<int[]>> objectives = [new(Weight, _ => first)];
        if (limits.Balance)
        {
            objectives.Add(new(rota => -rules.RangeOf(rota).Busiest, LowerBusiest));
            objectives.Add(new(rota => rules.RangeOf(rota).Idlest, rota => RaiseIdlest(rota, first.Best.Bound)));
        }

        if (limits is { Balance: true, Earlier: not null })
        {
            long[] preferred = Indexes.Pick(new PreferredGains(allGains, limits).Gains, rules.Origins);
            objectives.Add(new(rota => rota.Sum(edge => preferred[edge]), rota => StayClose(rota, preferred, context)));
        }

        var search = new RankedSearch<int[]>(first.Best.Answer, objectives);
        bool isProved = HardStop.TryRun(context, bounded =>
        {
            search.Run(bounded);
            return search.IsProved ? search : null;
        }) is not null;

        _methods.UnionWith(_wholeSearches.Concat(rules.IsMatching ? [] : [heaviest]).Select(part => part.Method));
        MatchingProof? proof = heaviest.Prices.Bound == first.Best.Value
            ? new([.. Enumerable.Range(0, rules.Edges.ResourceCount).Select(heaviest.Prices.PriceOf)], [], [], [])
            : _matchingProof;
        long gap = first.Best.Bound - Weight(search.Answer);
        return new(Indexes.Pick(rules.Origins, search.Answer), gap, _methods, proof) { IsBalanceOpen = !isProved };
    }

    private long Weight(int[] rota) => rota.Sum(edge => _gains[edge]);

    // The first run is made even without time, since it settles the polynomial cases.
    private Portfolio<Best> ByComponents(Best best, WorkContext context)
    {
        const long FirstRound = 100_000_000;
        Run(best, FirstRound, context);
        bool isExact = algorithm != RainbowMatchingAlgorithm.LocalSearch;
        return new(best, new Subsolver<Best>("matching by components", Run) { IsExact = isExact })
        {
            FirstRound = 4 * FirstRound,
            Growth = 4,
        };

        Turn Run(Best own, long work, WorkContext within)
        {
            MatchingOutcome found = solveMatching(work, within);
            int[] rota = Array.ConvertAll(found.Edges, edge => Array.BinarySearch(rules.Origins, edge));
            own.Offer(rota, Weight(rota));
            own.Tighten(Weight(rota) + found.Gap);
            _methods.UnionWith(found.Methods);
            _matchingProof = found.Proof;
            return Turn.Paused;
        }
    }

    private Portfolio<Best> LowerBusiest(int[] rota) => SearchLevels(
        rota, -UseBounds.MinBusiest(rules, _gains, Weight(rota), rules.RangeOf(rota)),
        range => -range.Busiest, level => new(0, -level));

    private Portfolio<Best> RaiseIdlest(int[] rota, long weightBound)
    {
        UseRange now = rules.RangeOf(rota);
        return SearchLevels(
            rota, UseBounds.MaxIdlest(rules, _gains, weightBound, now),
            range => range.Idlest, level => new(level, now.Busiest));
    }

    // Most rotas can reach the bound. Where that is hard, steps from the rota at hand gain what they can meanwhile.
    private Portfolio<Best> SearchLevels(
        int[] rota, int bound, Func<UseRange, int> levelOf, Func<int, UseRange> rangeAt)
    {
        long weight = Weight(rota);
        return new(
            new(rota, levelOf(rules.RangeOf(rota)), bound),
            Prober("uses at the bound", best => best.Bound),
            Prober("uses one better", best => best.Value + 1) with { Share = ShareOfSteps })
        { FirstRound = 1 + (2000L * rules.Edges.Count), Growth = 4 };

        static double ShareOfSteps(Best best) => best.Bound - best.Value > 1 ? 0.5 : 0;

        Subsolver<Best> Prober(string name, Func<Best, long> choose)
        {
            (long Level, MatchingPart Part)? probe = null;
            return new(name, Run) { IsExact = true };

            Turn Run(Best best, long work, WorkContext context)
            {
                while (work > 0 && !best.IsProved && !context.ShouldStop())
                {
                    long level = choose(best);
                    MatchingPart part = probe?.Level == level ? probe.Value.Part : new(
                        rules, _gains, rangeAt((int)level), algorithm, context.Token,
                        new(best.Answer, weight - 1, weight));
                    (probe, long before) = ((level, part), part.Search.Work);
                    part.Search.Run(context, before + work);
                    work -= Math.Max(rules.Edges.Count, part.Search.Work - before);
                    if (part.Best.Value == weight)
                    {
                        best.Offer(part.Best.Answer, levelOf(rules.RangeOf(part.Best.Answer)));
                    }
                    else if (part.Best.IsProved)
                    {
                        best.Tighten(level - 1);
                    }
                    else
                    {
                        return part.Search.IsOpen ? Turn.Paused : Turn.Exhausted;
                    }
                }

                return Turn.Paused;
            }
        }
    }

    private Portfolio<Best> StayClose(int[] rota, long[] preferred, WorkContext context)
    {
        // No rota as heavy has fewer changes than one with every earlier edge, and nothing else that the plan knew.
        int[] earlier = rules.Edges.EdgesWhere(edge => limits.Earlier![rules.Origins[edge]] == 1);
        long gain = rota.Sum(edge => preferred[edge]);
        long ceiling = gain + earlier.Except(rota).Count()
            + rota.Count(edge => limits.Earlier![rules.Origins[edge]] == 0);
        UseRange range = rules.RangeOf(rota);
        var part = new MatchingPart(rules, preferred, range, algorithm, context.Token, new(rota, gain, ceiling));
        part.Offer(part.Best, new MatchingAnnealer(rules, preferred, range, [.. earlier, .. rota], 1).Best);
        _wholeSearches.Add(part);
        return part.Search;
    }
}
