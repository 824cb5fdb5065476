using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The search of a part that no flow solves. CP-SAT is asked for at most c of each clique, which is exact on a perfect
/// graph, and on any other also for the groups.
/// </summary>
internal sealed class CapacitySearch
{
    // The work of a step of annealing and of branching, and the sweeps that freeze a small part in the first round.
    private const long AnnealingStep = 3, BranchingStep = 100, FirstRound = 30_000_000, FirstSweeps = 200;
    private const long MaxSweeps = 5_000;

    // Branching settles a tiny part at once. On the others it would only keep CP-SAT waiting.
    private const double BranchingShare = 1.0 / 64;

    // CP-SAT starts afresh in each turn, so its turns are long.
    private const long CpSatShare = 16, MinCpSatWork = 4 * FirstRound * CpSatShare;

    private readonly CapacityPart _part;
    private readonly IReadOnlyList<int[]> _seeds;
    private readonly IntLists _cliques;
    private readonly bool _cliquesSuffice;

    /// <summary>Gives the part a first plan and bound, whatever time is left.</summary>
    public CapacitySearch(CapacityPart part, IReadOnlyList<int[]> seeds, WorkContext context)
    {
        IntLists? chordal = part.Clashes.Intervals is null
            && part.Clashes.AsTopology.TestChordality(context.Token).Forest is { } forest
            ? IntLists.From(Enumerable.Range(0, forest.NodeCount).Select(forest.Members))
            : null;
        (_part, _seeds, _cliques) = (part, seeds, chordal ?? part.Clashes.GetSets(context).Sets);
        _cliquesSuffice = part.Clashes.Intervals is not null || chordal is not null;
        seeds.ToList().ForEach(part.Offer);
        BoundByCliques(_cliques, part.Capacity, context);
        BoundByCliques(part.OnePer?.OwnSets!.Sets, 1, context);
        if (part.Clashes.Intervals is { } model)
        {
            new PricedFlows(part, model, context).Run();
            return;
        }

        if (part.OnePer is null && part.Clashes.Edges is { } graph
            && BipartiteRecognition.FindSides(graph) is { } sides)
        {
            part.Offer([.. sides.Select(
                (side, v) => part.Goal.Weights[v] < 0 && !part.IsKept[v] ? CapacityPart.Out : side ? 1 : 0)]);
        }

        new GroupAnnealing(part, seeds).Fill(context.Token);
    }

    public Portfolio<BudgetIncumbent> Start(bool usesCpSat) => new(_part.Best, Subsolvers(usesCpSat))
    {
        FirstRound = FirstRound,
        Growth = 4,
        IsSequential = _part.VertexCount <= GroupBranching.MaxVertices,
        BeforeRound = context => context.Status =
            $"Filling {Wording.Count(_part.Capacity, "group")} from {Wording.Number(_part.VertexCount)} vertices",
    };

    private IEnumerable<Subsolver<BudgetIncumbent>> Subsolvers(bool usesCpSat)
    {
        if (_part.Clashes.Intervals is null)
        {
            yield return new("group annealing", Anneal);
        }

        if (_part.VertexCount <= GroupBranching.MaxVertices)
        {
            yield return new("group branching", Branch) { IsExact = true, Share = _ => BranchingShare };
        }

        if (usesCpSat)
        {
            yield return CpSat("CP-SAT on cliques", hasGroups: false) with { IsExact = _cliquesSuffice };
        }

        if (usesCpSat && !_cliquesSuffice)
        {
            yield return CpSat("CP-SAT on groups", hasGroups: true) with { IsExact = true, MinWork = 4 * MinCpSatWork };
        }
    }

    private Turn Anneal(BudgetIncumbent best, long work, WorkContext context)
    {
        CapacityPart own = _part with { Best = best };
        long sweeps = FirstSweeps * work / FirstRound;
        foreach (int budget in new[] { 0, own.Goal.Limit }.Distinct())
        {
            var annealing = new GroupAnnealing(own, own.PlanAt(budget) is { } plan ? [plan] : _seeds);
            annealing.Fill(context.Token);
            annealing.Run(budget, sweeps, work / AnnealingStep, context);
        }

        return sweeps < Math.Max(MaxSweeps, 10L * own.VertexCount) ? Turn.Paused : Turn.Exhausted;
    }

    private Turn Branch(BudgetIncumbent best, long work, WorkContext context)
    {
        if (new GroupBranching(_part with { Best = best }, work / BranchingStep, context).Run())
        {
            best.Conclude();
        }

        return Turn.Paused;
    }

    private Subsolver<BudgetIncumbent> CpSat(string name, bool hasGroups)
    {
        var model = new Lazy<CapacityModel?>(() => CapacityModel.TryBuild(_part, _cliques, hasGroups));
        return new(name, Run) { Share = _ => CpSatShare, MinWork = MinCpSatWork };

        Turn Run(BudgetIncumbent best, long work, WorkContext context)
        {
            if (context.CpSat is not { } cpSat || model.Value is null)
            {
                return Turn.Exhausted;
            }

            // The answer comes first, and the smaller budgets once that is proved.
            CapacityPart own = _part with { Best = best };
            bool isSolved = Ask(own.Goal.Limit);
            for (int budget = own.Goal.Limit - 1; budget >= 0 && best.IsProvedAt(own.Goal.Limit); budget--)
            {
                isSolved &= Ask(budget);
            }

            return isSolved ? Turn.Exhausted : Turn.Paused;

            bool Ask(int budget) => best.IsProvedAt(budget)
                || (!context.ShouldStop() && model.Value.Solve(own, cpSat, budget, work, context));
        }
    }

    /// <summary>
    /// Each vertex goes to its largest clique, of which only the kept and the heaviest others can stay.
    /// </summary>
    private void BoundByCliques(IntLists? cliques, int room, WorkContext context)
    {
        if (cliques is null)
        {
            return;
        }

        bool[] isCounted = new bool[_part.VertexCount];
        long[] gains =
            [.. _part.Goal.Weights.Select((weight, v) => _part.IsKept[v] ? weight : Math.Max(0, weight))];
        long bound = gains.Sum();
        foreach (int[] clique in Indexes.All(cliques.Count).Where(i => cliques[i].Length > room)
            .OrderByDescending(i => cliques[i].Length).Select(i => cliques[i].ToArray()))
        {
            context.Token.ThrowIfCancellationRequested();
            if (clique.Count(v => _part.IsKept[v]) > room)
            {
                bound = MaxPlus.Impossible;
                break;
            }

            if (Array.FindAll(clique, v => !isCounted[v]) is var fresh && fresh.Length > room)
            {
                bound -= fresh.OrderByDescending(v => (_part.IsKept[v], gains[v])).Skip(room).Sum(v => gains[v]);
                Array.ForEach(fresh, v => isCounted[v] = true);
            }
        }

        _part.Best.Tighten(_part.Goal.Limit, bound);
    }
}
