using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Chooses the method for cluster vertex deletion. Every method solves the mirror problem, keeping the most weight, and
/// -Keep and -Prefer reach it only as changed weights.
/// </summary>
internal sealed class ClusterDeletionSolver
{
    // From this many edges a vertex, testing for an interval model costs less than the flows that it may save.
    private const int DenseEdgesPerVertex = 24;

    // The method that is reported where there was no time or room for another. It cannot be asked for.
    private const string Greedy = nameof(Greedy);

    private readonly Graph _graph;
    private readonly ClusterDeletionAlgorithm _algorithm;
    private readonly PlanLimits _limits;
    private readonly PreferredGains _gains;
    private readonly Pins _pins;
    private readonly ClusterProblem _problem;

    private ClusterDeletionSolver(Graph graph, ClusterDeletionOptions options, CancellationToken token)
    {
        (_graph, _algorithm, _limits) = (graph, options.Algorithm, options.Limits ?? PlanLimits.None);
        _gains = new(graph.Weights.Units, _limits);
        _problem = new(graph.Topology, _gains.Gains, _limits.MaxGroupSize ?? int.MaxValue);
        _pins = new(graph, _limits.Keep ?? [], _problem.MaxSize, token);
    }

    public static ClusterDeletionResult Solve(Graph graph, ClusterDeletionOptions options, WorkContext context)
    {
        var solver = new ClusterDeletionSolver(graph, options, context.Token);
        context = HardStop.LeaveTimeFor(graph.VertexCount, context);
        Outcome outcome = HardStop.TryRun(context, solver.SolveByClass)
            ?? (context.Polynomial.ShouldStop() ? solver.Guess(context) : solver.Search(context));
        return solver.Finish(outcome, context);
    }

    /// <summary>Prices that should prove an answer which has none; null where none are found.</summary>
    public static CliquePrices? FindPrices(Graph graph, PlanLimits limits, bool[] kept, WorkContext context)
    {
        var solver = new ClusterDeletionSolver(graph, new(default, limits), context.Token);
        (long[] weights, long[]? bonuses) = solver._pins.Raise(solver._gains.Gains, context.Token);
        return ProofPrices.Find(solver._problem with { Weights = weights }, kept, context) is { } prices
            ? prices with { Bonuses = bonuses }
            : null;
    }

    /// <summary>Null where the graph is in no class that has a method of its own.</summary>
    private Outcome? SolveByClass(WorkContext context)
    {
        CancellationToken token = context.Token;
        if (FindIntervals(token) is { } model)
        {
            (long[] weights, long[]? bonuses) = _pins.Raise(_gains.Gains, token);
            ClusterSolution best = IntervalClusterSolver.Solve(model, weights, token);
            best = _problem.Allows(best.Kept) ? best : SmallWaves.Solve(model, weights, _problem.MaxSize, token);
            var proof = new ClusterDeletionAnswer(
                [], Path: new(best.Prices, model.First, model.Last), Bonuses: bonuses);
            return new(best.Kept, best.KeptWeight - proof.Bonus(), nameof(ClusterDeletionAlgorithm.Interval), proof);
        }

        ChordalityTest? test = _algorithm == ClusterDeletionAlgorithm.Search
            ? null
            : _graph.Topology.TestChordality(token);
        if (test?.Forest is { } forest)
        {
            (long[] weights, long[]? bonuses) = _pins.Raise(_gains.Gains, token);
            if (ChordalClusterSolver.TrySolve(_problem with { Weights = weights }, forest, context) is not { } best)
            {
                return null;
            }

            var proof = new ClusterDeletionAnswer([], TreePrices.Of(forest, best.Prices), Bonuses: bonuses);
            return new(best.Kept, best.KeptWeight - proof.Bonus(), nameof(ClusterDeletionAlgorithm.Chordal), proof);
        }

        return _algorithm == ClusterDeletionAlgorithm.Chordal
            ? throw ModelErrors.NotChordal(
                _graph, test!.Cycle, "Leave out -Algorithm to solve it with the general method.")
            : null;
    }

    private IntervalModel? FindIntervals(CancellationToken token) => (_algorithm, _graph.Topology) switch
    {
        (ClusterDeletionAlgorithm.Auto or ClusterDeletionAlgorithm.Interval, IntervalModel model) => model,
        (ClusterDeletionAlgorithm.Interval, var graph) => IntervalRecognition.FindModel(graph, token)
            ?? throw Errors.AlgorithmNotApplicable(
                _algorithm, "this is not an interval graph; Get-GraphClass -Class Interval shows why"),
        (ClusterDeletionAlgorithm.Auto, var graph and not CliqueFamily { AvoidsEdges: true })
            when graph.EdgeCount > (long)DenseEdgesPerVertex * graph.VertexCount =>
            IntervalRecognition.FindModel(graph, token),
        _ => null,
    };

    private Outcome Search(WorkContext context)
    {
        (ClusterSearch search, string algorithm) =
            StartSearch(new(_graph.Weights.Units, PlanLimits.None), Hint(), context);
        Incumbent<bool[]> best =
            _limits.Earlier is null ? search.Finish(context) : SearchWithPreference(search, context);
        return new(best.Answer, best.Bound, algorithm);
    }

    /// <summary>
    /// A search rounds its bound down to whole units, which the finer gains of -Prefer would spoil. So the plain
    /// weights are an objective of their own, ranked above those gains.
    /// </summary>
    private Incumbent<bool[]> SearchWithPreference(ClusterSearch byWeight, WorkContext context)
    {
        Incumbent<bool[]> heaviest = byWeight.Collect(context);
        var ranked = new RankedSearch<bool[]>(
            heaviest.Answer,
            new((_problem with { Weights = _graph.Weights.Units }).WeightOf,
                _ => new(heaviest, new Subsolver<Incumbent<bool[]>>("all parts", byWeight.Run) { IsExact = true })),
            new(_problem.WeightOf, SearchByGains));
        ranked.Run(context);
        return new(ranked.Answer, _problem.WeightOf(ranked.Answer), Math.Min(MaxGain(), ranked.BoundOf(1)));

        long MaxGain() => (heaviest.Bound * _gains.Scale) + _limits.Earlier.AsSpan().Count(1);

        Portfolio<Incumbent<bool[]>> SearchByGains(bool[] start)
        {
            ClusterSearch? search = null;
            return new(
                new(start, _problem.WeightOf(start), MaxGain()),
                new Subsolver<Incumbent<bool[]>>("all parts with -Prefer", Run) { IsExact = true });

            Turn Run(Incumbent<bool[]> best, long work, WorkContext turn) =>
                (search ??= StartSearch(_gains, Indexes.Where(start), turn).Search).Run(best, work, turn);
        }
    }

    /// <summary>The search's answers keep the vertices of -Keep, and are valued by these gains.</summary>
    private (ClusterSearch Search, string Algorithm) StartSearch(PreferredGains gains, int[] hint, WorkContext context)
    {
        (long[] weights, long[]? bonuses) =
            _pins.Raise(_pins.WithoutBlocked(gains.Gains, context.Token), context.Token);
        long total = _graph.Weights.Units.Sum(), bonus = bonuses?.Sum() ?? 0;
        ClusterProblem problem = _problem with { Weights = weights, Hint = hint };
        ClusterSearch? search = _graph.Topology is CliqueFamily { AvoidsEdges: true } family
            ? FamilyClusterSolver.TryStart(problem, family, context, Show)
            : GeneralClusterSolver.TryStart(problem, context, Show);
        return (new(search?.Parts ?? [], Collect), search is null ? Greedy : nameof(ClusterDeletionAlgorithm.Search));

        Incumbent<bool[]> Collect(WorkContext current)
        {
            Incumbent<bool[]> found = search?.Collect(current) ?? GreedyClusters.Solve(problem, current);
            bool[] kept = _pins.Enforce(found.Answer, current.Token);
            return new(kept, (problem with { Weights = gains.Gains }).WeightOf(kept), found.Bound - bonus);
        }

        void Show(long kept, long bound) => context.Status = $"Best {Deleted(kept)}, bound {Deleted(bound)}";

        string Deleted(long kept) => Wording.Number(_graph.Weights.ToDecimal(total - gains.ToPrimary(kept - bonus)));
    }

    private Outcome Guess(WorkContext context)
    {
        Incumbent<bool[]> guess = GreedyClusters.Solve(_problem with { Hint = Hint() }, context);
        return new(_pins.Enforce(guess.Answer, context.Token), guess.Bound, Greedy);
    }

    private int[] Hint() =>
        [.. _limits.Keep ?? [], .. Indexes.Where(Array.ConvertAll(_limits.Earlier ?? [], stayed => stayed == 1))];

    private ClusterDeletionResult Finish(Outcome outcome, WorkContext context)
    {
        bool[] kept = outcome.Kept;
        if (_gains.Gains.AsSpan().Contains(0))
        {
            int[] weightless = Indexes.Where(Array.ConvertAll(_gains.Gains, gain => gain == 0));
            kept = ClusterBuilder.Keep(_problem, [.. Indexes.Where(kept), .. weightless], context.Token);
        }

        Weights weights = _graph.Weights;
        int[] deleted = Indexes.Where(kept, false);
        decimal bound = weights.ToDecimal(weights.Units.Sum() - _gains.ToPrimary(outcome.Bound));
        var summary = new ResultSummary(
            _graph, weights.ToDecimal(weights.Sum(deleted)), bound, outcome.Algorithm, context.Elapsed)
        {
            Limits = _limits,
            LaterObjectiveIsOpen = _limits.Earlier is not null && _problem.WeightOf(kept) < outcome.Bound,
        };
        return new(summary, (outcome.Proof ?? new([])) with { Deleted = deleted });
    }

    /// <summary>An answer, and a proved limit on the total gain of any answer.</summary>
    private sealed record Outcome(bool[] Kept, long Bound, string Algorithm, ClusterDeletionAnswer? Proof = null);
}
