namespace ChordalTools;

/// <summary>The methods of Get-GraphColoring.</summary>
public enum ColoringAlgorithm
{
    /// <summary>The best method for the graph.</summary>
    Auto,

    /// <summary>A sweep along an interval graph, whose edges it never builds. Exact.</summary>
    Interval,

    /// <summary>A pass down the clique tree of a chordal graph. Exact.</summary>
    Chordal,

    /// <summary>Longest chains in a comparability graph, which includes every bipartite graph. Exact.</summary>
    Comparability,

    /// <summary>Local search and proof by CP-SAT, for any graph, within the time limit.</summary>
    Search,
}
