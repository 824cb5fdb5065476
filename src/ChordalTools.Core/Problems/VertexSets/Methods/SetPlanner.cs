using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Puts one independent set or clique under the user's limits. The vertices of -Keep and those that they shut out
/// leave the graph, with the deletions that this forces. What remains is of the same class, so every method serves.
/// </summary>
internal sealed class SetPlanner(Graph graph, VertexSetOptions options, WorkContext context)
{
    // A first answer takes about a second for this many vertices.
    private const double VerticesPerSecond = 400_000;

    // Timers take milliseconds in 32 bits.
    private const int LongestTimerSeconds = int.MaxValue / 1000;

    // Tables for more budgets than this cost more than a first answer, which often settles them all.
    private const int ManyBudgets = 256;

    private bool IsClique => options.Problem == VertexSetProblem.Clique;

    public FoundSet Solve(SetGoal goal)
    {
        if (options.Plan is { } plan && FindBadPair(options.Problem, plan.Vertices) is { } pair)
        {
            throw VertexSetErrors.InvalidInitialSet(graph, options.Problem, pair);
        }

        FoundSet found = options.Limits.Keep is { } keep
            ? SolveAround(keep, goal)
            : SolveFree(graph.Topology, options.OnePer, goal);
        if (options.Problem != VertexSetProblem.VertexCover || !goal.Weights.AsSpan().Contains(0))
        {
            return found;
        }

        // The methods ignore vertices of weight 0, which would put them all in the cover.
        var packing = Packing.Of(Conflicts.Of(graph.Topology, null, context), goal, found.Chosen);
        packing.Fill(
            Indexes.All(graph.VertexCount).Where(v => goal.Weights[v] == 0 && goal.TakeCost(v) == 0), context.Token);
        return found with { Chosen = packing.ToSet() };
    }

    private BadPair? FindBadPair(VertexSetProblem problem, int[] vertices) =>
        VertexSetChecker.FindBadPair(graph.Topology, options.OnePer, problem, vertices, context.Token);

    private FoundSet SolveAround(int[] keep, SetGoal goal)
    {
        if (FindBadPair(IsClique ? VertexSetProblem.Clique : VertexSetProblem.IndependentSet, keep) is { } pair)
        {
            throw VertexSetErrors.KeptPair(graph, IsClique, pair);
        }

        int[] rest = Compatible(keep);
        int forced = ForcedCost(keep, rest, goal);
        if (forced > goal.Limit)
        {
            int[] few = InfeasibleSubset.Shrink(
                keep, some => ForcedCost(some, Compatible(some), goal) > goal.Limit, 50L * goal.VertexCount, context);
            int[] lost = goal.Counts == Counted.Additions
                ? []
                : [.. options.Plan!.Vertices.Except(few).Except(Compatible(few))];
            throw VertexSetErrors.KeptOverBudget(graph, few, lost, goal.Limit);
        }

        FoundSet found = SolveFree(
            graph.Topology.Induce(rest), options.OnePer?.Induce(rest), goal.LimitedTo(goal.Limit - forced).Pick(rest));
        long kept = goal.ValueOf(keep);
        return new(
            [.. keep, .. Indexes.Pick(rest, found.Chosen)],
            Array.ConvertAll(found.Values, value => value + kept),
            Array.ConvertAll(found.Bounds, bound => bound + kept),
            found.Algorithm)
        { FirstBudget = forced };
    }

    private static int ForcedCost(int[] keep, int[] rest, SetGoal goal) =>
        goal.CostOf(keep) - rest.Sum(goal.SkipCost);

    /// <summary>The other vertices that can share an answer with all of these.</summary>
    private int[] Compatible(int[] keep)
    {
        long[] isKept = new long[graph.VertexCount];
        Array.ForEach(keep, v => isKept[v] = 1);
        long[] links = NeighborSums.Of(graph.Topology, isKept, context.Token);
        long[]? shares = options.OnePer is null ? null : NeighborSums.Of(options.OnePer, isKept, context.Token);
        return Array.FindAll(
            Indexes.All(isKept.Length),
            v => isKept[v] == 0 && links[v] == (IsClique ? keep.Length : 0) && (shares?[v] ?? 0) == 0);
    }

    /// <summary>Without -MaxDeletion no table by budget is needed, since deletions only break ties.</summary>
    private FoundSet SolveFree(Topology part, CliqueFamily? onePer, SetGoal goal)
    {
        if (options.Plan is not { MaxDeletion: null } || goal.WithChangesAsTieBreak() is not { } unlimited)
        {
            return SolveInTime(part, onePer, goal);
        }

        // A search that was cut short may have less than the initial set offers.
        FoundSet found = SolveInTime(part, onePer, unlimited);
        int[] chosen = new[] { found.Chosen, goal.UsefulStart() }.MaxBy(unlimited.ValueOf)!;
        return (found with { Chosen = chosen, Values = [unlimited.ValueOf(chosen)] }).WithoutTieBreak(goal, context);
    }

    /// <summary>
    /// Most exact methods have nothing to show until they end. So shortly before a time limit that the user gave, a
    /// second thread prepares the answer that stands in if they have to be stopped.
    /// </summary>
    private FoundSet SolveInTime(Topology part, CliqueFamily? onePer, SetGoal goal)
    {
        WorkContext timed = HardStop.LeaveTimeFor(goal.VertexCount + goal.Limit, context);
        if (timed is not { LimitIsStrict: true, Remaining: { } remaining })
        {
            return SolveExactly(part, onePer, goal, context);
        }

        using var done = CancellationTokenSource.CreateLinkedTokenSource(context.Token);
        using var isNeeded = new CancellationTokenSource();
        var quick = new WorkContext(TimeSpan.Zero, token: done.Token);
        double lead = goal.VertexCount / VerticesPerSecond;
        double wait = Math.Clamp(remaining.TotalSeconds - lead, 0, LongestTimerSeconds);
        Task<FoundSet> standIn = Task.Delay(TimeSpan.FromSeconds(wait), isNeeded.Token).ContinueWith(
            _ => Describe(FirstAnswer.Find(part, onePer, goal, IsClique, quick), "Search"),
            done.Token,
            TaskContinuationOptions.LongRunning,
            TaskScheduler.Default);
        try
        {
            return HardStop.TryRun(timed, bound => SolveExactly(part, onePer, goal, bound)) ?? StandIn();
        }
        catch (ChordalToolsException error) when (error.Id == VertexSetErrors.TableTooLarge)
        {
            context.Warn(error.Message);
            return StandIn();
        }
        finally
        {
            done.Cancel();
            isNeeded.Cancel();
        }

        FoundSet StandIn()
        {
            isNeeded.Cancel();
            return standIn.GetAwaiter().GetResult();
        }
    }

    private FoundSet SolveExactly(Topology part, CliqueFamily? onePer, SetGoal goal, WorkContext within)
    {
        if (IsClique)
        {
            var cliques = new CliqueSolver(within);
            return Describe(cliques.Solve(part, goal, options.CliqueAlgorithm), cliques.Used.ToString());
        }

        if (goal is { Limit: > ManyBudgets, CommonWeight: > 0 } && onePer is null
            && options.Algorithm == IndependentSetAlgorithm.Auto
                && FirstAnswer.ExactMethodFor(part, within) is { } method
            && FirstAnswer.Find(part, null, goal, isClique: false, within) is { IsProved: true } settled)
        {
            return Describe(settled, method.ToString());
        }

        var sets = new IndependentSetSolver(within);
        return Describe(sets.Solve(part, onePer, goal, options.Algorithm), sets.MethodNames);
    }

    private static FoundSet Describe(BudgetTable table, string algorithm) =>
        new(table.Choose(table.LeastBudget), table.Values, table.Bounds, algorithm);
}
