namespace ChordalTools.Execution;

/// <summary>
/// The ways in which CP-SAT is run, each on one deterministic worker. The adapter holds their parameters.
/// </summary>
internal enum CpSatPreset
{
    Default,

    /// <summary>No linear relaxation: for colouring and scheduling, where clause learning does the work.</summary>
    Clauses,

    /// <summary>The full linear relaxation, with cuts: for packing and covering.</summary>
    Linear,

    /// <summary><see cref="Linear"/>, solving the whole relaxation at once: for one that is nearly tight.</summary>
    WholeLinear,

    /// <summary><see cref="WholeLinear"/> without presolve, where that would take longer than the relaxation.</summary>
    TightLinear,

    /// <summary>Raises the bound by unsatisfiable cores: for objectives that lose little from their ceiling.</summary>
    Cores,

    /// <summary><see cref="Linear"/> with little presolve, which removes next to nothing from an assignment.</summary>
    AssignmentLinear,

    /// <summary><see cref="Cores"/> with little presolve.</summary>
    AssignmentCores,

    /// <summary>The default search with little presolve, also for the small models of a neighbourhood.</summary>
    Assignment,
}
