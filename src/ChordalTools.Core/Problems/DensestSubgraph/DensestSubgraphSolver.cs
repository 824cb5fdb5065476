using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using Method = ChordalTools.DensestSubgraphAlgorithm;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Chooses the methods for the densest k-subgraph problem, and shares their work among the sizes asked for.
/// </summary>
internal sealed partial class DensestSubgraphSolver
{
    /// <summary>
    /// A programme of up to this many steps is run for all sizes together, before any long search for one of them.
    /// </summary>
    private const double AffordableWork = 5e9;

    /// <summary>Results with more vertices than this, all together, would take gigabytes.</summary>
    private const long MaxChosenInAll = 100_000_000;

    /// <summary>Listing more edges than this takes long enough to overrun a short time limit.</summary>
    private const long QuicklyListedEdges = 2_000_000;

    /// <summary>The memory for an edge in adjacency lists as they are built, and with its place in a search.</summary>
    private const int BytesPerListedEdge = 16, BytesPerSearchedEdge = 48;

    private readonly DensestSubgraphProblem _problem;
    private readonly DensestSubgraphOptions _options;
    private readonly WorkContext _context;
    private readonly Goal[] _goals;
    private GeneralSearch? _search;

    private DensestSubgraphSolver(
        DensestSubgraphProblem problem, Goal[] goals, DensestSubgraphOptions options, WorkContext context) =>
        (_problem, _goals, _options, _context) = (problem, goals, options, context);

    private Goal[] Open => [.. _goals.Where(goal => !goal.IsSettled)];

    private int MaxK => Open.Max(goal => goal.K);

    private CancellationToken Token => _context.Token;

    private WeightedGraph Graph => _problem.GetGraph(Token);

    private CliqueForest? Forest => _problem.GetForest(Token);

    /// <summary>One result for each size, in the same order.</summary>
    public static DensestSubgraphResult[] Solve(
        Graph graph, int[] sizes, DensestSubgraphOptions options, WorkContext context)
    {
        Array.ForEach(sizes, k => CheckSize(graph, k, options.Limits));
        if (sizes.Sum(k => (long)k) is > MaxChosenInAll and var total)
        {
            throw DensestSubgraphErrors.TooManySizes(total, MaxChosenInAll);
        }

        var problem = new DensestSubgraphProblem(graph, options.UsesEdgeWeight, context);
        if (options.Limits.Keep is not null)
        {
            options = options with { Decomposition = null };
        }

        int[] distinct = [.. sizes.Distinct().Order()];
        LimitReduction.Outcome[] outcomes = Reduction(options, context).Solve(problem, distinct, options.Limits);
        return Array.ConvertAll(sizes, k =>
        {
            (Selection best, long bound, Method method, bool isOpen) = outcomes[Array.BinarySearch(distinct, k)];
            var summary = new ResultSummary(
                graph, problem.ToDecimal(best.Value), problem.ToDecimal(bound), $"{method}", context.Elapsed);
            return new DensestSubgraphResult(
                summary with { Limits = options.Limits, LaterObjectiveIsOpen = isOpen },
                new([.. best.Vertices.Order()], options.UsesEdgeWeight));
        });
    }

    public static void CheckSize(Graph graph, int k, PlanLimits limits)
    {
        if (k < 0 || k > graph.VertexCount)
        {
            throw DensestSubgraphErrors.KOutOfRange(graph, k);
        }

        if (limits.Keep is { } keep && keep.Length > k)
        {
            throw DensestSubgraphErrors.TooManyKept(graph, keep, k);
        }
    }

    private static LimitReduction Reduction(DensestSubgraphOptions options, WorkContext context) =>
        new((problem, goals) => SolveInTime(problem, goals, options, context), options.Epsilon, context.Token);

    /// <summary>
    /// A limit that the user gave cuts off any step. The goals keep what was found, or get a quick answer.
    /// </summary>
    private static void SolveInTime(
        DensestSubgraphProblem problem, Goal[] goals, DensestSubgraphOptions options, WorkContext context)
    {
        if (goals.Length == 0)
        {
            return;
        }

        HardStop.TryRun(context, inTime =>
        {
            var solver = new DensestSubgraphSolver(problem, goals, options, inTime);
            (options.Algorithm == Method.Auto ? solver.Choose : (Action)(() => solver.Force(options.Algorithm)))();
            return solver;
        });
        if (Array.FindAll(goals, goal => goal.Value < 0 || goal.Bound == long.MaxValue) is [_, ..] unanswered)
        {
            Array.ForEach(unanswered, new QuickAnswers(problem, context).Solve);
        }
    }

    private void Choose()
    {
        TrivialAnswers.Settle(_problem, _goals, Token);
        if (Open.Length == 0)
        {
            return;
        }

        if (_problem is { HasEqualEdges: true, Topology: IntervalModel model }
            && new IntervalSweep(model, MaxK, Token, _problem.Gains) is { Work: <= AffordableWork } sweep)
        {
            Run(sweep);
        }
        else if (_problem is { HasEqualEdges: true, Topology: not AdjacencyGraph }
            && _problem.Topology.EdgeCount > QuicklyListedEdges)
        {
            ChooseForManyEdges();
        }
        else
        {
            ChooseWithEdges();
        }
    }

    // An answer from the model comes first, so that the time limit can abandon the listing of the edges.
    private void ChooseForManyEdges()
    {
        var quick = new QuickAnswers(_problem, _context);
        Array.ForEach(Open, quick.Solve);
        if (Open.Select(quick.FindCertainClique).OfType<int[]>().FirstOrDefault() is { } clique)
        {
            SolveAround(clique, [.. Open.Where(goal => quick.FindCertainClique(goal) is not null)]);
        }

        long edges = _problem.Topology.EdgeCount;
        if (Open.Length > 0 && _problem.Topology is CliqueFamily && FindTree() is { } tree
            && Programmes.OnTreeOfCliques(tree, MaxK, _problem.Gains) is { Work: <= AffordableWork } programme)
        {
            Programmes.Run(programme, Open, _context);
        }

        // A path of cliques has a polynomial method.
        bool isPathOfCliques = _problem.Topology is IntervalModel model
            && Enumerable.Range(0, model.VertexCount).All(v => model.Last[v] - model.First[v] < 2);
        if (Open.Length == 0 || edges > (isPathOfCliques ? Limits.MaxEdges : GeneralSearch.MaxSearchEdges)
            || !Memory.Fits(edges * (isPathOfCliques ? BytesPerListedEdge : BytesPerSearchedEdge)))
        {
            return;
        }

        Deadline.TryRun(isPathOfCliques ? _context.Polynomial : _context, token =>
        {
            new DensestSubgraphSolver(_problem, _goals, _options, _context.WithToken(token)).ChooseWithEdges();
            return _goals;
        });
    }

    /// <summary>Solves what is left beside a clique that some best answer holds, which is far sparser.</summary>
    private void SolveAround(int[] clique, Goal[] goals)
    {
        LimitReduction.Outcome[] outcomes = Reduction(_options with { Decomposition = null }, _context)
            .Solve(_problem, [.. goals.Select(goal => goal.K)], new() { Keep = clique });
        foreach ((Goal goal, LimitReduction.Outcome outcome) in goals.Zip(outcomes))
        {
            goal.Offer(outcome.Best);
            goal.Tighten(Math.Max(goal.Value, outcome.Bound), outcome.Method);
        }
    }

    private void ChooseWithEdges()
    {
        if (_options.Epsilon > 0 && _problem is { HasEqualEdges: true, Gains.IsPlain: true }
            && FindTree() is { IsStar: true } star)
        {
            StarApproximation.Solve(Graph.Adjacency, star, Open, _context);
            return;
        }

        // A chordal graph's decomposition is at hand. Any other graph's must be searched for, which the probe often
        // saves.
        var programme =
            new Lazy<IExactProgramme?>(() => Programmes.Cheapest(Graph, MaxK, _options.Decomposition, Token));
        if (Forest is not null && Programmes.IsQuick(programme.Value, _problem.Topology))
        {
            Run(programme.Value!);
            return;
        }

        GeneralSearch search = StartSearch();
        long inKernels = Open.Sum(goal => (long)search.Probe(goal, _context));

        // Where the kernels are small, tables for each cost less than decomposing the whole graph.
        bool isWorthFinding = _options.Decomposition is not null || 2 * inKernels > Graph.VertexCount;
        if (Open.Length > 0 && (programme.IsValueCreated || (isWorthFinding && !_context.ShouldStop()))
            && programme.Value is { } found && (found.Work <= AffordableWork || Programmes.IsPolynomial(found)))
        {
            Run(found);
        }

        search.Run(Open, Method.Auto, _context);
    }

    private TreeOfCliques? FindTree() => Forest is { } forest ? TreeOfCliques.Find(forest) : null;

    private void Run(IExactProgramme programme)
    {
        Programmes.Run(programme, Open, _context);
        if (Open.Length > 0 && _problem.Topology.EdgeCount <= QuicklyListedEdges)
        {
            // The time ran out, and peeling needs next to none.
            StartSearch();
        }
    }

    private GeneralSearch StartSearch()
    {
        _search ??= new(Graph, Token);
        foreach (Goal goal in Open)
        {
            Token.ThrowIfCancellationRequested();
            _search.Peel(goal);
        }

        return _search;
    }
}
