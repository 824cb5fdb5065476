using ChordalTools.Execution;
using ChordalTools.Graphs;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// Asks the exact programme for a decomposition of a connected graph that is narrower than the best known, again and
/// again until there is none. It can pause at any time.
/// </summary>
internal sealed class ExactDescent(AdjacencyGraph graph, int width)
{
    /// <summary>Bit sets any longer make the programme too slow to finish.</summary>
    public const int MaxVertices = 3000;

    /// <summary>Two programmes run at a time, and their tables double as they grow.</summary>
    private const long MaxBytes = 300_000_000;

    private BlockProgramme? _programme;

    /// <summary>The least width known to be enough.</summary>
    public int Width { get; private set; } = width;

    /// <summary>The narrowest order that the programme found.</summary>
    public int[]? Order { get; private set; }

    /// <summary>True once <see cref="Width"/> is proved to be the treewidth.</summary>
    public bool IsProved { get; private set; }

    /// <summary>True while the programme for this width needs too much memory.</summary>
    public bool IsStuck { get; private set; } = graph.VertexCount > MaxVertices;

    /// <summary>
    /// Goes on for about this many nanoseconds, and returns those left. The caller knows a decomposition of width
    /// <paramref name="upper"/>, and needs none below <paramref name="enough"/>.
    /// </summary>
    public long Advance(long work, int enough, int upper, CancellationToken token)
    {
        if (upper < Width)
        {
            (Width, _programme, IsStuck) = (upper, null, graph.VertexCount > MaxVertices);
        }

        while (work > 0 && Width > enough && !IsProved && !IsStuck)
        {
            long before = _programme?.Work ?? 0;
            BlockProgramme programme = _programme ??= new(graph, Width - 1);
            programme.Advance(work, token);
            work -= programme.Work - before;
            if (programme.IsFeasible == true)
            {
                (Order, Width) = (programme.Order(), Width - 1);
            }

            IsProved = programme.IsFeasible == false;
            IsStuck = programme.IsFeasible is null && (programme.Bytes > MaxBytes || !Memory.Fits(2 * programme.Bytes));
            _programme = programme.IsFeasible is null && !IsStuck ? programme : null;
        }

        return work;
    }
}
