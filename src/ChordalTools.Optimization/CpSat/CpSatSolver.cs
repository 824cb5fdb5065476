using ChordalTools.Execution;
using Google.OrTools.Sat;

namespace ChordalTools.Optimization.CpSat;

/// <summary>
/// Solves integer models with OR-Tools CP-SAT, within the time limit and with bounds that are true to the last digit.
/// </summary>
/// <param name="overrides">Parameters in CP-SAT's text format, for tests and for the benchmark's peer.</param>
internal sealed class CpSatSolver(string overrides = "") : IIntegerSolver
{
    private static readonly TimeSpan s_pollInterval = TimeSpan.FromMilliseconds(25);

    /// <summary>How long after the time limit CP-SAT may take to hand back its own response.</summary>
    private static readonly TimeSpan s_grace = TimeSpan.FromMilliseconds(150);

    /// <summary>Loads the native library, and throws where that fails.</summary>
    public static IIntegerSolver Load()
    {
        VisualCppRuntime.Require();
        using var probe = new SolveWrapper();
        return new CpSatSolver();
    }

    public IntegerSolution Solve(IntegerModel model, WorkContext context, SearchOptions? options = null)
    {
        options ??= new();
        var objective = new CpSatObjective(model);
        if (model.Variables.Exists(variable => variable.Min > variable.Max))
        {
            return new(SearchStatus.Infeasible, null, 0, objective.Ceiling);
        }

        if (!objective.Fits)
        {
            return Overflowed(objective, context);
        }

        if (CpSatModel.From(model, context) is not { } proto || context.ShouldStop())
        {
            return new(SearchStatus.Stopped, null, 0, objective.Ceiling);
        }

        if (options.Assumptions.Length > 0)
        {
            // CP-SAT narrows the assumptions to a core only in a model without an objective.
            proto.Assumptions.AddRange(options.Assumptions);
            proto.Objective = proto.Objective.Vars.Count > 0 ? proto.Objective : null;
        }

        var run = new CpSatRun(proto, CpSatParameters.For(options, context.Remaining, overrides));
        try
        {
            return DropRefutedProof(Follow(run, objective, context, options.OnProgress), model, options, context);
        }
        finally
        {
            run.Stop();
        }
    }

    /// <summary>
    /// The solution without its proof, where its own values or the model's hint show that to be false.
    /// </summary>
    public static IntegerSolution DropRefutedProof(
        IntegerSolution solution, IntegerModel model, SearchOptions options, WorkContext context)
    {
        var objective = new CpSatObjective(model);
        foreach (long[]? values in new[] { model.Hint, solution.Values })
        {
            if (values?.Length == model.Variables.Count
                && (solution.Status == SearchStatus.Infeasible || objective.ValueOf(values) > solution.Bound)
                && new SolutionCheck(model, values).Holds(options.Assumptions))
            {
                context.Verbose("CP-SAT claimed a bound that an answer in hand refutes, so the bound is ignored.");
                return new(SearchStatus.Stopped, values, objective.ValueOf(values), objective.Ceiling);
            }
        }

        return solution;
    }

    private static IntegerSolution Follow(
        CpSatRun run, CpSatObjective objective, WorkContext context, Action<long?, long>? onProgress)
    {
        TimeSpan? leaveAt = context.Elapsed + context.Remaining + s_grace;
        CpSatReport? seen = null;
        while (true)
        {
            CpSatReport report = run.Await(seen, s_pollInterval);
            if (context.ShouldStop())
            {
                run.Stop();
            }

            bool isLast = report.Response is not null || context.Elapsed >= leaveAt;
            if (isLast || (onProgress is not null && !ReferenceEquals(report, seen)))
            {
                IntegerSolution solution = Interpret(report, objective, context);
                onProgress?.Invoke(solution.Values is null ? null : solution.Objective, solution.Bound);
                if (isLast)
                {
                    return solution;
                }
            }

            seen = report;
        }
    }

    private static IntegerSolution Interpret(CpSatReport report, CpSatObjective objective, WorkContext context)
    {
        CpSolverResponse? response = report.Response;
        long bound = objective.RoundUp(report.Bound);
        long[]? values = response?.Status is CpSolverStatus.Optimal or CpSolverStatus.Feasible
            ? [.. response.Solution]
            : report.Values;
        long value = values is null ? 0 : objective.ValueOf(values);
        switch (response?.Status)
        {
            case CpSolverStatus.Infeasible:
                return new(SearchStatus.Infeasible, null, 0, bound)
                {
                    Core = response.SufficientAssumptionsForInfeasibility is { Count: > 0 } core ? [.. core] : null,
                };
            case CpSolverStatus.ModelInvalid:
                return response.SolutionInfo.Contains("overflow", StringComparison.OrdinalIgnoreCase)
                    || response.SolutionInfo.Contains("int64", StringComparison.Ordinal)
                    ? Overflowed(objective, context)
                    : throw new InvalidOperationException($"CP-SAT rejected the model: {response.SolutionInfo}");
            case CpSolverStatus.Optimal or CpSolverStatus.Feasible:
                // Only with a solution are these fields sure to be set: a search that ends in presolve leaves them at
                // 0. They also tell a proof from a stop at a gap limit, which CP-SAT calls optimal too.
                bound = Math.Min(
                    bound, objective.Reconcile(response.BestObjectiveBound, -response.InnerObjectiveLowerBound));
                break;
        }

        return values is not null && bound == value
            ? new(SearchStatus.Optimal, values, value, value)
            : new(SearchStatus.Stopped, values, value, bound);
    }

    private static IntegerSolution Overflowed(CpSatObjective objective, WorkContext context)
    {
        context.Warn(
            "The weights have too many digits for the OR-Tools library, which proves answers on hard graphs, so this "
            + "answer may lack its proof. Round them or use a larger unit.");
        return new(SearchStatus.Stopped, null, 0, objective.Ceiling);
    }
}
