using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// A part of a graph that no polynomial method fits, and the steps that can be tried on it, cheapest first.
/// Each step does nothing once all is proved, and ends by counted work or at the time limit.
/// </summary>
internal sealed class HardPart(Conflicts conflicts, SetGoal goal, WorkContext context)
{
    // Branching needs a bit matrix, and on a sparse graph its colouring bound is too weak for all but small ones.
    private const int MostSparseBranched = 500, MostDenseBranched = 20_000;
    private const double Dense = 0.08, VeryDense = 0.2;

    // Prices that are tuned for one budget bound its neighbours nearly as well.
    private const int MostTunedBudgets = 64;

    // A unit of work is about a nanosecond. A glance is enough for a step that is repeated, or only makes a start.
    private const long QuickWork = 200_000_000, LongWork = 3_000_000_000, Glance = QuickWork / 16;

    // Enough for a few hundred dives, which settles a part that branching finds easy.
    private const long BriefWorkPerPair = 200;

    // A small part has frozen long before its work is spent, and one under a budget sooner still.
    private const int QuickSweeps = 200, LongBoundedSweeps = 2_000, LongSweeps = 50_000;

    private DenseSearch? _dense;
    private LagrangianBound? _prices;
    private PackingModel? _model;

    /// <summary>The engine's first go at the answer, in its deterministic seconds.</summary>
    public static double FirstEngineWork => 2;

    /// <summary>Its rounds over the smaller budgets, which keep a stubborn one from starving the others.</summary>
    public static IReadOnlyList<double?> EngineRounds { get; } = [0.5, 8, null];

    public BudgetIncumbent Best { get; } = new(goal);

    private LagrangianBound Prices => _prices ??= new(conflicts, goal, Best, context);

    private bool IsOver => Best.IsProved || context.ShouldStop();

    private double Density => 2.0 * (conflicts.Edges?.EdgeCount ?? 0) / goal.VertexCount / goal.VertexCount;

    private bool CanBranch =>
        conflicts.Edges is not null && goal.VertexCount <= (Density >= Dense ? MostDenseBranched : MostSparseBranched);

    // On a dense graph the engine's relaxation is weak and slow, and plain branching is far quicker.
    private bool PrefersBranching =>
        Density >= VeryDense && conflicts.OwnSets is null && goal.Counts != Counted.Additions;

    /// <summary>Branch and bound for a moment, which settles most small parts. Says whether it did.</summary>
    public bool TryBranching()
    {
        if (CanBranch && !IsOver)
        {
            long work = Math.Min(QuickWork / 4, BriefWorkPerPair * goal.VertexCount * goal.VertexCount);
            Best.Conclude(CliqueBranching.OfComplement(conflicts.Edges!, goal, Best).Run([], 0, 0, work, context));
        }

        return Best.IsProved;
    }

    /// <summary>Good sets for all budgets. The greedy start is made even after the time limit.</summary>
    public void FindSets()
    {
        var packing = Packing.Of(conflicts, goal with { Limit = 0 }, goal.UsefulStart());
        packing.Fill(Enumerable.Range(0, goal.VertexCount).Where(v => goal.Weights[v] > 0)
            .OrderBy(v => conflicts.Crowding(v) / goal.Weights[v]), context.Token);
        Best.Offer(packing.ToSet(), goal);

        // The steps that follow work on budget 0 first, and on a large part they can use up a short time limit.
        if (goal.Limit > 0 && !IsOver)
        {
            new GreedyChanges(Packing.Of(conflicts, goal, Best.SetAt(0)), Best, context).Run(Glance);
        }

        // Where the input has sets of its own, prices on them often give a better start than annealing, or prove the
        // greedy one.
        if (conflicts.OwnSets is not null && !IsOver)
        {
            Prices.Tighten(0, 2 * Glance);
        }

        Anneal(0, QuickSweeps, QuickWork);
        if (goal.Limit > 0 && !IsOver)
        {
            new GreedyChanges(Packing.Of(conflicts, goal, Best.SetAt(0)), Best, context).Run(QuickWork);
            Anneal(goal.Limit, QuickSweeps, QuickWork);
        }
    }

    /// <summary>
    /// Bounds for all budgets, tuned for the largest first and then for the others. A first bound is found even after
    /// the time limit.
    /// </summary>
    public void FindBounds()
    {
        if (conflicts.Edges is not null)
        {
            Best.Tighten(goal.Limit, FirstAnswer.Bound(conflicts, goal.Weights, context.Token));
        }

        if (conflicts.Edges is null ? !Best.IsProved : !IsOver)
        {
            Prices.Tighten(goal.Limit, QuickWork);
            int stride = 1 + (goal.Limit / MostTunedBudgets);
            for (int budget = goal.Limit - 1; budget >= 0; budget -= stride)
            {
                Prices.Tighten(budget, Glance);
            }
        }
    }

    /// <summary>A few seconds of work on the largest budget.</summary>
    public void Deepen()
    {
        SolveIfNarrow();
        bool searchesLocally = CanBranch && Density >= Dense && DenseSearch.SearchesLocally(goal);
        if (conflicts.OwnSets is null && !goal.IsBounded)
        {
            Race(searchesLocally ? LongWork : 2 * QuickWork);
        }

        if (!PrefersBranching)
        {
            AskEngine(goal.Limit, FirstEngineWork);
        }

        if (!searchesLocally || conflicts.OwnSets is not null)
        {
            Anneal(goal.Limit, goal.IsBounded ? LongBoundedSweeps : LongSweeps, LongWork);
        }
    }

    /// <summary>Searches until every budget is proved, the time is up, or nothing is left to try.</summary>
    public void Finish()
    {
        if (!IsOver && (Density >= Dense || context.CpSat is null))
        {
            Race(PrefersBranching ? long.MaxValue : LongWork);
        }

        // The answer comes first.
        AskEngine(goal.Limit, workLimit: null);
        foreach (double? workLimit in EngineRounds)
        {
            for (int budget = goal.Limit - 1; budget >= 0; budget--)
            {
                AskEngine(budget, workLimit);
            }
        }
    }

    /// <summary>Branching and local search on both cores, from where they last stopped.</summary>
    public void Race(long work)
    {
        if (CanBranch && !IsOver)
        {
            Report(goal.Limit);
            (_dense ??= new(conflicts.Edges!, goal, Best, context)).Advance(work, context);
        }
    }

    private void SolveIfNarrow()
    {
        if (conflicts.Edges is { } graph && Density < Dense && !IsOver && Deadline.TryRun(
            TimeShare.For(context, 1, 2), token => NarrowTree.TrySolve(graph, goal, token)) is { } table)
        {
            table.OfferTo(Best);
            Best.Conclude();
        }
    }

    private void Anneal(int budget, int sweeps, long work)
    {
        if (!Best.IsProvedAt(budget) && !context.ShouldStop())
        {
            Annealing.Run(Packing.Of(conflicts, goal, Best.SetAt(budget)), Best, sweeps, work, context);
        }
    }

    private void AskEngine(int budget, double? workLimit)
    {
        if (!Best.IsProvedAt(budget) && !context.ShouldStop() && context.CpSat is { } engine)
        {
            Report(budget);
            (_model ??= new(conflicts, goal, context)).Solve(engine, Best, budget, workLimit);
        }
    }

    private void Report(int budget) =>
        context.Status = $"Searching a part of {Wording.Count(goal.VertexCount, "vertex", "vertices")}"
            + (goal.IsBounded ? $" with up to {Wording.Count(budget, "deletion")}" : "");
}
