using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// Raises a lower bound on the treewidth of a connected graph by solving ever larger minors exactly. A minor far
/// smaller than the graph often has the same treewidth (Tamaki 2022), and the cost of the exact programme falls steeply
/// with size.
/// </summary>
internal sealed class MinorLadder(AdjacencyGraph graph)
{
    /// <summary>Each minor is this much larger than the last, and takes a few times as long.</summary>
    private const double Growth = 1.15;

    /// <summary>
    /// The work of annealing for each pair of vertices. It finds most narrower orders sooner than the exact programme
    /// would.
    /// </summary>
    private const long AnnealingPerPair = 300;

    private Contraction? _contraction;
    private ExactDescent? _descent;
    private int _size;

    public int LowerBound { get; private set; }

    /// <summary>True once the next minor would be the graph itself, or the last was too hard.</summary>
    public bool IsExhausted => _descent is { IsStuck: true } || _size >= graph.VertexCount;

    /// <summary>
    /// Goes on for about this many nanoseconds, given the bounds known from elsewhere. Returns those left.
    /// </summary>
    public long Climb(long work, int lower, int upper, WorkContext context)
    {
        LowerBound = Math.Max(LowerBound, lower);
        while (work > 0 && LowerBound < upper && !IsExhausted)
        {
            if (_descent is null || _descent.Width <= LowerBound)
            {
                work -= Grow(context);
                continue;
            }

            work = _descent.Advance(work, LowerBound, upper, context.Token);
            LowerBound = _descent.IsProved ? _descent.Width : LowerBound;
        }

        return Math.Max(0, work);
    }

    private long Grow(WorkContext context)
    {
        _size = (int)(Growth * Math.Max(LowerBound, _size)) + 4;
        if (_size >= graph.VertexCount)
        {
            return 0;
        }

        _contraction ??= new(graph, seed: 0, new(token: context.Token));
        AdjacencyGraph minor = _contraction.MinorOf(_size, context.Token);
        var annealing = new TreeAnnealing(minor, Indexes.All(_size), seed: 0);
        long work = AnnealingPerPair * _size * _size;
        annealing.Cool(work, LowerBound, context);
        _descent = new(minor, annealing.Width);
        return work;
    }
}
