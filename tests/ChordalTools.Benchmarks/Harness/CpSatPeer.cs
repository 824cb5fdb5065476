using ChordalTools.Execution;
using ChordalTools.Optimization.CpSat;

namespace ChordalTools.Benchmarks.Harness;

/// <summary>CP-SAT as a peer, on a model that is already built.</summary>
internal static class CpSatPeer
{
    /// <summary>CP-SAT with its own defaults, including the presolve step that we turn off.</summary>
    public static CpSatSolver With(int workers) =>
        new($"num_workers:{workers} presolve_inclusion_work_limit:100000000");

    public static (IntegerSolution Solution, double Seconds) Solve(IntegerModel model, int seconds, int workers = 8)
    {
        // An empty model first, so that loading is not timed.
        CpSatSolver.Load().Solve(new(), new());
        return Bench.Time(() => With(workers).Solve(model, new WorkContext(TimeSpan.FromSeconds(seconds))));
    }
}
