namespace ChordalTools;

/// <summary>The methods of Find-RainbowMatching.</summary>
public enum RainbowMatchingAlgorithm
{
    /// <summary>The quickest exact method for each part of the graph.</summary>
    Auto,

    /// <summary>
    /// Settles edges whose conflicts all conflict with each other. That is every edge where the conflict graph is
    /// chordal.
    /// </summary>
    Chordal,

    /// <summary>
    /// Simulated annealing, with a bound from the linear programme. Quick on any graph, and optimal where the two meet.
    /// </summary>
    LocalSearch,

    /// <summary>Tries each choice of edges from a colour deletion set, and solves the rest exactly.</summary>
    Branching,

    /// <summary>The general integer solver of OR-Tools.</summary>
    CpSat,
}
