using ChordalTools.Execution;

namespace ChordalTools.Search;

/// <summary>One method of a <see cref="Portfolio{TBest}"/>.</summary>
/// <param name="Name">What -Verbose calls it, and the name by which the benchmark turns it off.</param>
/// <param name="Run">
/// One turn: it offers answers and bounds to the incumbent, and ends after about the given work, which it counts itself
/// in units of roughly a nanosecond. It looks at the clock only through ShouldStop. Turns run side by side, so it
/// changes nothing that another subsolver reads.
/// </param>
internal sealed record Subsolver<TBest>(string Name, Func<TBest, long, WorkContext, Turn> Run)
{
    /// <summary>True for a method that would close the gap, given enough work.</summary>
    public bool IsExact { get; init; }

    /// <summary>It sits out while its turn would be shorter than this, as when it is costly to start.</summary>
    public long MinWork { get; init; }

    /// <summary>Its turn as a multiple of the round's work; at 0 it sits out. Asked between rounds.</summary>
    public Func<TBest, double> Share { get; init; } = _ => 1;
}

/// <summary>How a subsolver's turn ended.</summary>
internal enum Turn
{
    /// <summary>More work may gain more.</summary>
    Paused,

    /// <summary>It has nothing left to try, or cannot run, and gets no further turn.</summary>
    Exhausted,
}
