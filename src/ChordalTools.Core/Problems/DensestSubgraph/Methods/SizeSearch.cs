using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;
using Method = ChordalTools.DensestSubgraphAlgorithm;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// The portfolio for one size. Swaps improve the answer, and bounds cut the graph down to a kernel: the vertices that a
/// better answer may use. Then the exact methods that the algorithm allows run side by side.
/// </summary>
internal sealed class SizeSearch(GeneralSearch shared, Goal goal, Method algorithm) : ISearch
{
    /// <summary>
    /// Tables are planned, and filled, once that work is at most this many times that of the search so far.
    /// </summary>
    private const double TableWorkRatio = 4;

    /// <summary>The work of looking for a narrow decomposition, for each vertex and edge.</summary>
    private const long DecompositionWork = 4000;

    /// <summary>A linear bound of this many times the value is unlikely ever to close the gap.</summary>
    private const double WeakBoundRatio = 1.2;

    /// <summary>Up to this size, the answers are few enough to be listed, however weak the bound.</summary>
    private const int ListableSize = 12;

    /// <summary>The shares of a round for swaps, which find their best early, and for a weak linear bound.</summary>
    private const double SwapShare = 1.0 / 8, WeakBoundShare = 1.0 / 16;

    /// <summary>In units of the short work: swaps where nothing else runs, and before each reduction.</summary>
    private const double SwapsAlone = 20, SwapsFirst = 0.1;

    private Portfolio<Goal>? _portfolio;
    private SemidefiniteSearch? _semidefinite;
    private long _matrixCells;
    private bool _triesCore = algorithm == Method.Auto;

    public bool IsOpen => !goal.IsSettled && _portfolio?.IsOpen != false;

    public long Work => _portfolio?.Work ?? 0;

    public int KernelSize { get; private set; } = shared.Graph.VertexCount;

    private WeightedGraph Graph => shared.Graph;

    private SwapSearch Swaps => field ??= new(Graph, shared.Peeling.Order);

    public void RunRound(WorkContext context)
    {
        context.Status = $"Searching for the best {Wording.Count(goal.K, "vertex", "vertices")}";

        // CP-SAT starts afresh in each turn. The other methods resume, and gain from hearing of each other often.
        bool restarts = algorithm == Method.CpSat;
        _portfolio ??= new(goal, Start(context))
        {
            FirstRound = restarts ? 50 * shared.ShortWork : shared.ShortWork / 16,
            Growth = 4,
            MaxRound = restarts ? long.MaxValue / 4 : 16 * shared.ShortWork,
            Patience = (long)(SwapsAlone * shared.ShortWork),
        };
        if (IsOpen && !context.ShouldStop())
        {
            _portfolio.RunRound(context);
        }

        shared.FreeMatrixCells += IsOpen ? 0 : _matrixCells;
    }

    private Subsolver<Goal>[] Start(WorkContext context)
    {
        var swaps = new Subsolver<Goal>("swaps", Swap) { Share = _ => algorithm == Method.Heuristic ? 1 : SwapShare };
        Swap(goal, (long)((algorithm == Method.CpSat ? SwapsAlone : SwapsFirst) * shared.ShortWork), context);
        if (goal.IsSettled || context.ShouldStop() || algorithm == Method.Heuristic)
        {
            return [swaps];
        }

        if (algorithm == Method.CpSat)
        {
            return [new("CP-SAT", new IntegerProgramme(Graph).Search) { IsExact = true }];
        }

        if (algorithm == Method.Semidefinite)
        {
            return [Semidefinite(Indexes.All(Graph.VertexCount), _ => true), swaps];
        }

        var linear = new BranchAndBound(Graph, goal.K);
        int[] kernel = Reduce(linear, context);
        KernelSize = kernel.Length;
        bool IsWeak(Goal best) => linear.RootBound > WeakBoundRatio * best.Value && best.K > ListableSize;
        var branching = new Subsolver<Goal>("branch and bound", linear.Search)
        {
            IsExact = true,
            Share = best => _semidefinite is not null && IsWeak(best) ? WeakBoundShare : 1,
        };
        if (goal.IsSettled || context.ShouldStop() || algorithm == Method.BranchAndBound)
        {
            return [branching, swaps];
        }

        WeightedGraph reduced = Graph.Induce(kernel);
        return
        [
            Tables(reduced, kernel),
            .. Hubs(reduced, kernel),
            branching,
            Semidefinite(kernel, IsWeak),
            swaps,
        ];
    }

    private Turn Swap(Goal best, long work, WorkContext context) =>
        Swaps.Improve(best, best.Answer.Vertices, work, context);

    private int[] Reduce(BranchAndBound linear, WorkContext context)
    {
        int[] kernel = linear.Reduce(goal, context);
        if (goal.IsSettled)
        {
            return kernel;
        }

        // The vertices that the relaxation prefers are often a better start, and a better answer rules out more.
        long before = goal.Value;
        Swaps.Improve(goal, kernel[..goal.K], (long)(SwapsFirst * shared.ShortWork), context);
        return goal.Value > before ? linear.Reduce(goal, context) : kernel;
    }

    // Its first turn finds the cheapest programme, and its second runs that.
    private Subsolver<Goal> Tables(WeightedGraph reduced, int[] kernel)
    {
        IExactProgramme? programme = null;
        long planning = DecompositionWork * (reduced.VertexCount + reduced.Adjacency.EdgeCount);
        return new("tables", Run)
        {
            IsExact = true,
            Share = _ => (programme?.Work ?? planning) <= TableWorkRatio * (Work + shared.ShortWork) ? 1 : 0,
        };

        Turn Run(Goal best, long work, WorkContext context)
        {
            if (programme is null)
            {
                programme = Programmes.Cheapest(reduced, best.K, null, context.Token);
                return programme is null ? Turn.Exhausted : Turn.Paused;
            }

            Programmes.Run(programme, [best], context, kernel);
            return Turn.Exhausted;
        }
    }

    private IEnumerable<Subsolver<Goal>> Hubs(WeightedGraph reduced, int[] kernel) => HubSearch.Suits(reduced, goal)
        ? [new("hub branching", new HubSearch(reduced, kernel, goal.K).Search) { IsExact = true }]
        : [];

    // It starts where the linear bound is weak, or once the other methods have had the work of one of its nodes.
    private Subsolver<Goal> Semidefinite(int[] kernel, Func<Goal, bool> isUrgent)
    {
        return new("semidefinite", Run)
        {
            IsExact = true,
            Share = best => _semidefinite is not null || CanStart(best, PartFor(best).Vertices.Length) ? 1 : 0,
        };

        bool CanStart(Goal best, long size) => size <= SemidefiniteSearch.MaxVertices
            && size * size <= shared.FreeMatrixCells
            && (isUrgent(best) || Work >= SemidefiniteSearch.NodeWork((int)size));

        DenseCore PartFor(Goal best) =>
            (_triesCore ? DenseCore.Find(shared.Peeling, kernel, best) : null) ?? new(kernel);

        Turn Run(Goal best, long work, WorkContext context)
        {
            if (_semidefinite is null)
            {
                DenseCore part = PartFor(best);
                _semidefinite = new(Graph, part, best.K);
                shared.FreeMatrixCells -= _matrixCells = (long)part.Vertices.Length * part.Vertices.Length;
            }

            if (_semidefinite.Search(best, work, context) == Turn.Exhausted)
            {
                // The vertices outside the core may matter after all, so the whole kernel is next.
                shared.FreeMatrixCells += _matrixCells;
                (_semidefinite, _matrixCells, _triesCore) = (null, 0, false);
            }

            return Turn.Paused;
        }
    }
}
