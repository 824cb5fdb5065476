using System.Globalization;
using ChordalTools.Execution;

namespace ChordalTools.Optimization.CpSat;

/// <summary>CP-SAT's parameters, in its text format.</summary>
internal static class CpSatParameters
{
    private const string LittlePresolve = "cp_model_probing_level:0 max_presolve_iterations:1";

    private static readonly string[] s_always =
    [
        // With CP-SAT's own SIGINT handler, Ctrl+C would abort the whole shell, even after the solve.
        "catch_sigint_signal:false",

        // The gap is measured in floating point, where different objectives above 2^53 look equal.
        "absolute_gap_limit:0",

        // This presolve step is reported to give false proofs in version 9.15 (google/or-tools#5293).
        "presolve_inclusion_work_limit:0",
        "num_workers:1",
    ];

    /// <summary>
    /// The overrides replace parameters of the same name, since CP-SAT aborts the process on a repeat.
    /// </summary>
    public static string For(SearchOptions options, TimeSpan? remaining, string overrides = "")
    {
        string[] all =
        [
            overrides, Of(options.Preset), .. s_always,
            Limit("max_time_in_seconds", remaining?.TotalSeconds), Limit("max_deterministic_time", options.WorkLimit),
        ];
        return string.Join(' ', all.SelectMany(text => text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .DistinctBy(parameter => parameter.Split(':')[0]));
    }

    private static string Of(CpSatPreset preset) => preset switch
    {
        CpSatPreset.Default => "",
        CpSatPreset.Clauses => "linearization_level:0",
        CpSatPreset.Linear => "linearization_level:2",
        CpSatPreset.WholeLinear =>
            "linearization_level:2 add_lp_constraints_lazily:false root_lp_iterations:100000 symmetry_level:0",
        CpSatPreset.TightLinear => $"{Of(CpSatPreset.WholeLinear)} cp_model_presolve:false cp_model_probing_level:0",
        CpSatPreset.Cores => "optimize_with_core:true linearization_level:0 core_minimization_level:1",
        CpSatPreset.AssignmentLinear => $"{Of(CpSatPreset.Linear)} {LittlePresolve}",
        CpSatPreset.AssignmentCores => $"{Of(CpSatPreset.Cores)} {LittlePresolve}",
        CpSatPreset.Assignment => LittlePresolve,
        _ => throw new ArgumentOutOfRangeException(nameof(preset)),
    };

    private static string Limit(string name, double? seconds) =>
        seconds is null ? "" : string.Create(CultureInfo.InvariantCulture, $"{name}:{seconds}");
}
