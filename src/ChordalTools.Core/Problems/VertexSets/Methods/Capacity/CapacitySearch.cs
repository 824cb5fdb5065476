using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The steps for a part that no flow solves, cheapest first. Every step ends by counted work or at the time limit. The
/// engine is first asked only for at most c of each clique, which is exact on a perfect graph, and then for the groups.
/// </summary>
internal sealed class CapacitySearch(CapacityPart part, WorkContext context)
{
    // About a twentieth of a second and a second of annealing, and the most sweeps that still help a small part.
    private const long QuickWork = 20_000_000, LongWork = 400_000_000;
    private const int QuickSweeps = 200, LongSweeps = 5_000;

    // Branching for longer than this costs more than loading the engine.
    private const long BranchingSteps = 300_000;

    private bool IsOver => part.Best.IsProved || context.ShouldStop();

    public void Run(IReadOnlyList<int[]> seeds, bool isQuick)
    {
        context.Status =
            $"Filling {Wording.Count(part.Capacity, "group")} from {Wording.Number(part.VertexCount)} vertices";
        IntLists? chordal = part.Clashes.Intervals is null
            && part.Clashes.AsTopology.TestChordality(context.Token).Forest is { } forest
            ? IntLists.From(Enumerable.Range(0, forest.NodeCount).Select(forest.Members))
            : null;
        IntLists cliques = chordal ?? part.Clashes.GetSets(context).Sets;
        seeds.ToList().ForEach(part.Offer);
        BoundByCliques(cliques, part.Capacity);
        BoundByCliques(part.OnePer?.OwnSets!.Sets, 1);
        if (part.Clashes.Intervals is { } model)
        {
            new PricedFlows(part, model, context).Run();
        }
        else
        {
            FindPlans(seeds, QuickSweeps, QuickWork);
        }

        Branch(BranchingSteps);
        if (isQuick || IsOver)
        {
            return;
        }

        bool cliquesSuffice = part.Clashes.Intervals is not null || chordal is not null;
        var relaxed = new Lazy<CapacityModel?>(() => CapacityModel.TryBuild(part, cliques, hasGroups: false));
        var exact = cliquesSuffice ? relaxed : new(() => CapacityModel.TryBuild(part, cliques, hasGroups: true));
        Ask(relaxed, part.Goal.Limit, HardPart.FirstEngineWork);
        if (part.Clashes.Intervals is null && !IsOver)
        {
            FindPlans(seeds, LongSweeps, LongWork);
        }

        // The answer comes first.
        Ask(exact, part.Goal.Limit, null);
        foreach (double? workLimit in HardPart.EngineRounds)
        {
            for (int budget = part.Goal.Limit - 1; budget >= 0; budget--)
            {
                Ask(exact, budget, workLimit);
            }
        }

        Branch(long.MaxValue);
    }

    private void FindPlans(IReadOnlyList<int[]> seeds, int sweeps, long work)
    {
        if (part.OnePer is null && part.Clashes.Edges is { } graph
            && BipartiteRecognition.FindSides(graph) is { } sides)
        {
            part.Offer([.. sides.Select(
                (side, v) => part.Goal.Weights[v] < 0 && !part.IsKept[v] ? CapacityPart.Out : side ? 1 : 0)]);
        }

        foreach (int budget in new[] { 0, part.Goal.Limit }.Distinct())
        {
            var annealing = new GroupAnnealing(part, part.PlanAt(budget) is { } plan ? [plan] : seeds);
            annealing.Fill(context.Token);
            annealing.Run(budget, sweeps, work, context);
        }
    }

    /// <summary>
    /// Each vertex goes to its largest clique, of which only the kept and the heaviest others can stay.
    /// </summary>
    private void BoundByCliques(IntLists? cliques, int room)
    {
        if (cliques is null)
        {
            return;
        }

        bool[] isCounted = new bool[part.VertexCount];
        long[] gains = [.. part.Goal.Weights.Select((weight, v) => part.IsKept[v] ? weight : Math.Max(0, weight))];
        long bound = gains.Sum();
        foreach (int[] clique in Indexes.All(cliques.Count).Where(i => cliques[i].Length > room)
            .OrderByDescending(i => cliques[i].Length).Select(i => cliques[i].ToArray()))
        {
            context.Token.ThrowIfCancellationRequested();
            if (clique.Count(v => part.IsKept[v]) > room)
            {
                bound = MaxPlus.Impossible;
                break;
            }

            if (Array.FindAll(clique, v => !isCounted[v]) is var fresh && fresh.Length > room)
            {
                bound -= fresh.OrderByDescending(v => (part.IsKept[v], gains[v])).Skip(room).Sum(v => gains[v]);
                Array.ForEach(fresh, v => isCounted[v] = true);
            }
        }

        part.Best.Tighten(part.Goal.Limit, bound);
    }

    private void Branch(long steps)
    {
        if (part.VertexCount <= GroupBranching.MostVertices && !IsOver
            && new GroupBranching(part, steps, context).Run())
        {
            part.Best.Conclude();
        }
    }

    private void Ask(Lazy<CapacityModel?> model, int budget, double? workLimit)
    {
        if (part.Best.IsProvedAt(budget) || context.ShouldStop() || context.CpSat is not { } engine
            || model.Value?.Solve(engine, budget, workLimit, context) is not { } chosen)
        {
            return;
        }

        // A set that only fits the cliques still needs its groups. The engine is left out of that.
        CapacityPart split = CapacityPart.AllKept(part.Clashes, chosen, part.Capacity);
        new CapacitySolver(IndependentSetAlgorithm.Auto, context) { IsQuick = true }.Solve(split, []);
        if (split.PlanAt(0) is { } groups)
        {
            part.Offer(CapacityPart.Spread(groups, chosen, part.VertexCount));
        }
    }
}
