namespace ChordalTools;

/// <summary>The methods of Get-CliqueCover.</summary>
public enum CliqueCoverAlgorithm
{
    /// <summary>The best method for the graph.</summary>
    Auto,

    /// <summary>A sweep along an interval graph, whose edges it never builds. Exact.</summary>
    Interval,

    /// <summary>A pass up the clique tree of a chordal graph. Exact.</summary>
    Chordal,

    /// <summary>A maximum matching of a bipartite graph. Exact.</summary>
    Bipartite,

    /// <summary>Longest chains of unlinked vertices in a co-comparability graph. Exact.</summary>
    Cocomparability,

    /// <summary>
    /// Reductions, local search and proof by CP-SAT, for any graph, within the time limit.
    /// </summary>
    Search,
}
