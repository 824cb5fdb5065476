namespace ChordalTools.Execution;

/// <summary>CP-SAT, which solvers fall back on for NP-hard cases. Safe on any thread.</summary>
internal interface IIntegerSolver
{
    /// <summary>Searches until the model is solved or the context's time limit passes. Throws when cancelled.</summary>
    IntegerSolution Solve(IntegerModel model, WorkContext context, SearchOptions? options = null);
}

internal sealed record SearchOptions
{
    public CpSatPreset Preset { get; init; }

    /// <summary>Literals that must be true in this run. Where they cannot be, the solution has a core.</summary>
    public int[] Assumptions { get; init; } = [];

    /// <summary>
    /// A limit in CP-SAT's deterministic seconds, which stops a search at the same point in every run.
    /// </summary>
    public double? WorkLimit { get; init; }

    /// <summary>
    /// Called on the thread that called Solve, with the best objective so far (null before the first) and the proved
    /// upper bound.
    /// </summary>
    public Action<long?, long>? OnProgress { get; init; }

    /// <summary>For a turn of this much work, of which a billion make one deterministic second.</summary>
    public static SearchOptions For(CpSatPreset preset, long work) => new() { Preset = preset, WorkLimit = work / 1e9 };
}

internal enum SearchStatus
{
    Optimal,
    Infeasible,

    /// <summary>A limit ended the search, with or without a solution.</summary>
    Stopped,
}

/// <summary>
/// The best solution found (null where there is none), its objective, and a proved upper bound on the optimum.
/// </summary>
internal sealed record IntegerSolution(SearchStatus Status, long[]? Values, long Objective, long Bound)
{
    /// <summary>Of an infeasible run with assumptions, those that its proof needed.</summary>
    public int[]? Core { get; init; }
}
