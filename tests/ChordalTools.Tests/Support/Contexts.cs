using ChordalTools.Execution;
using ChordalTools.Optimization.CpSat;

namespace ChordalTools.Tests.Support;

/// <summary>Contexts that test how a portfolio is run.</summary>
internal static class Contexts
{
    /// <summary>With CP-SAT, and with these subsolvers turned off.</summary>
    public static WorkContext Without(params IEnumerable<string> methods) =>
        new(null, CpSatSolver.Load) { Methods = new(methods) };

    /// <summary>Requires one answer on 1, 2 and 8 cores, in a search that needed at least two subsolvers.</summary>
    public static void AssertSameOnAnyCores<T>(Func<WorkContext, IEnumerable<T>> solve)
    {
        WorkContext[] contexts =
            Array.ConvertAll([1, 2, 8], cores => new WorkContext(null, CpSatSolver.Load) { CoreCount = cores });
        T[][] answers = Array.ConvertAll(contexts, context => solve(context).ToArray());
        Assert.All(answers, answer => Assert.Equal(answers[0], answer));
        Assert.InRange(contexts[^1].Methods.Totals.Count(method => method.Turns > 1), 2, 99);
    }
}
