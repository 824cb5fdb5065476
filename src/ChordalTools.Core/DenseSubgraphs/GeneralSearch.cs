using ChordalTools.Execution;

namespace ChordalTools.DenseSubgraphs;

/// <summary>
/// The search on any graph. Peeling and swaps find an answer; bounds then cut the graph down to a kernel; and swaps take turns
/// with branch and bound, with twice the work each round, until tables for the kernel are affordable. Turns end by counted work,
/// so a run that finishes is repeatable.
/// </summary>
internal sealed class GeneralSearch
{
    /// <summary>Beyond this the exact searches would take gigabytes, and could not finish anyway.</summary>
    private const int MaxSearchEdges = 30_000_000;

    private readonly WeightedGraph _graph;
    private readonly Peeling _peeling;
    private readonly SwapSearch _swaps;
    private readonly double _firstTurn;

    public GeneralSearch(WeightedGraph graph, CancellationToken token)
    {
        _graph = graph;
        _peeling = new(graph, token);
        _swaps = new(graph, _peeling.Order);
        _firstTurn = 2e7 + (50.0 * graph.Adjacency.EdgeCount);
    }

    /// <summary>Gives the goal an answer and a bound at once, whatever time is left.</summary>
    public void Peel(Goal goal)
    {
        goal.Offer(_peeling.Take(goal.K));
        goal.Limit(_peeling.Bound(goal.K), DensestSubgraphAlgorithm.Heuristic);
    }

    /// <summary>A swap search of under a second on most graphs, and far less on small ones.</summary>
    public void Swap(Goal goal, WorkContext context) => Swap(goal, goal.Best.Vertices, 20 * _firstTurn, context);

    /// <summary>One short turn of branch and bound, which settles most goals.</summary>
    public void Probe(Goal goal, WorkContext context) => Reduce(goal, context)?.Search.Search(_firstTurn, context);

    /// <summary>Searches until the goal is settled or the time is up, by branch and bound and, if allowed, by tables.</summary>
    public void Prove(Goal goal, bool usesTables, WorkContext context)
    {
        if (Reduce(goal, context) is not var (search, kernel))
        {
            Swap(goal, context);
            return;
        }

        IExactProgramme? programme = usesTables ? Programmes.Cheapest(_graph.Induce(kernel), goal.K, null, context.Token) : null;
        for (double turn = _firstTurn; !goal.IsSettled && !context.ShouldStop(); turn *= 2)
        {
            if (programme?.Work <= 8 * turn)
            {
                Programmes.Run(programme, [goal], context, kernel);
                return;
            }

            context.Status = $"Searching for the best {Wording.Count(goal.K, "vertex", "vertices")} among {Wording.Number(kernel.Length)}";
            _swaps.Improve(goal, goal.Best.Vertices, turn / 8, context);
            search.Search(turn, context);
        }
    }

    private void Swap(Goal goal, int[] start, double work, WorkContext context) =>
        _swaps.Improve(goal, start, Math.Min(work, 1000.0 * goal.K * (_graph.VertexCount + _graph.Adjacency.EdgeCount)), context);

    private (BranchAndBound Search, int[] Kernel)? Reduce(Goal goal, WorkContext context)
    {
        context.Status = $"Bounding the best {Wording.Count(goal.K, "vertex", "vertices")}";
        Swap(goal, goal.Best.Vertices, _firstTurn / 10, context);
        if (goal.IsSettled || context.ShouldStop() || _graph.Adjacency.EdgeCount > MaxSearchEdges)
        {
            return null;
        }

        var search = new BranchAndBound(_graph, goal);
        int[] kernel = search.Reduce(context);
        if (!goal.IsSettled)
        {
            // The vertices that the relaxation prefers are often a better start, and a better answer rules out more.
            long before = goal.Best.Value;
            Swap(goal, kernel[..goal.K], _firstTurn / 10, context);
            kernel = goal.Best.Value > before ? search.Reduce(context) : kernel;
        }

        return goal.IsSettled || context.ShouldStop() ? null : (search, kernel);
    }
}
