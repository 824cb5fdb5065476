using System.Globalization;
using ChordalTools.Engine;
using ChordalTools.Execution;
using Google.OrTools.Sat;

namespace ChordalTools.Optimization.CpSat;

/// <summary>Solves integer models with OR-Tools CP-SAT.</summary>
internal sealed class CpSatSolver : IIntegerSolver
{
    /// <summary>Loads the native library, and throws where that fails.</summary>
    public static IIntegerSolver Load()
    {
        using var probe = new SolveWrapper();
        return new CpSatSolver();
    }

    public IntegerSolution Solve(IntegerModel model, WorkContext context, SearchOptions? options = null)
    {
        options ??= new();
        long bound = model.Variables.Sum(variable => variable.Gain * (variable.Gain > 0 ? variable.Max : variable.Min));
        CpModelProto proto = CpSatModel.From(model);
        if (context.ShouldStop())
        {
            return new(SearchStatus.Stopped, null, 0, bound);
        }

        // With CP-SAT's own SIGINT handler, Ctrl+C would abort the whole shell, even after the solve.
        string parameters = string.Create(
            CultureInfo.InvariantCulture,
            $"catch_sigint_signal:false max_time_in_seconds:{context.Remaining?.TotalSeconds ?? 1e9} max_deterministic_time:{options.WorkLimit ?? 1e9} ");
        using var wrapper = new SolveWrapper();
        wrapper.SetStringParameters(parameters + (options.Parameters.Contains("num_workers", StringComparison.Ordinal) ? "" : "num_workers:1 ") + options.Parameters);
        CpSolverResponse response;
        using (context.Token.Register(wrapper.StopSearch))
        {
            response = wrapper.Solve(proto);
        }

        context.Token.ThrowIfCancellationRequested();
        long[]? values = response.Status is CpSolverStatus.Optimal or CpSolverStatus.Feasible ? [.. response.Solution] : null;
        long objective = values?.Select((value, i) => value * model.Variables[i].Gain).Sum() ?? 0;
        return response.Status switch
        {
            CpSolverStatus.Optimal => new(SearchStatus.Optimal, values, objective, objective),
            CpSolverStatus.Infeasible => new(SearchStatus.Infeasible, null, 0, bound),
            CpSolverStatus.Feasible => new(SearchStatus.Stopped, values, objective, Math.Min(bound, -response.InnerObjectiveLowerBound)),
            CpSolverStatus.Unknown => new(SearchStatus.Stopped, null, 0, bound),
            _ => throw new InvalidOperationException($"CP-SAT rejected the model: {response.SolutionInfo}"),
        };
    }
}
