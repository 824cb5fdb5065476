using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// The search on any graph, for several sizes. They share one peeling and a budget of memory, and their
/// <see cref="SizeSearch"/>es take turns.
/// </summary>
internal sealed class GeneralSearch(WeightedGraph graph, CancellationToken token)
{
    /// <summary>Beyond this the exact searches would take gigabytes, and could not finish anyway.</summary>
    public const int MaxSearchEdges = 30_000_000;

    public WeightedGraph Graph => graph;

    public Peeling Peeling { get; } = new(graph, token);

    /// <summary>The matrix cells that semidefinite searches may still take: at first a few hundred megabytes.</summary>
    public long FreeMatrixCells { get; set; } = 5_000_000;

    /// <summary>The work in which branch and bound visits a few nodes, and settles most real networks.</summary>
    public long ShortWork { get; } = 20_000_000 + (50 * graph.Adjacency.EdgeCount);

    private bool FitsInMemory => graph.Adjacency.EdgeCount <= MaxSearchEdges;

    /// <summary>Gives the goal an answer and a bound at once, whatever time is left.</summary>
    public void Peel(Goal goal)
    {
        goal.Offer(Peeling.Take(goal.K));
        goal.Tighten(Peeling.Bound(goal.K), DensestSubgraphAlgorithm.Heuristic);
    }

    /// <summary>A short branch and bound. Returns the number of vertices that a better answer may still use.</summary>
    public int Probe(Goal goal, WorkContext context)
    {
        var search = new SizeSearch(this, goal, DensestSubgraphAlgorithm.BranchAndBound);
        search.Run(context, FitsInMemory ? ShortWork : 0);
        return goal.IsSettled ? 0 : search.KernelSize;
    }

    /// <summary>Searches until the goals are settled, the algorithm has no more to try, or the time is up.</summary>
    public void Run(Goal[] goals, DensestSubgraphAlgorithm algorithm, WorkContext context)
    {
        algorithm = FitsInMemory ? algorithm : DensestSubgraphAlgorithm.Heuristic;

        // Each search in progress holds a copy of the graph, so only so many take turns at a time.
        long n = graph.VertexCount;
        long atOnce = algorithm == DensestSubgraphAlgorithm.Semidefinite
            ? FreeMatrixCells / (1 + (n * n))
            : MaxSearchEdges / (1 + graph.Adjacency.EdgeCount + (4 * n));
        foreach (Goal[] some in goals.Chunk((int)Math.Max(1, atOnce)))
        {
            Searches.RunInTurns(some.Select(goal => new SizeSearch(this, goal, algorithm)), context);
        }
    }
}
