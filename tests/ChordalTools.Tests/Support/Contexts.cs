using ChordalTools.Execution;
using ChordalTools.Optimization.CpSat;

namespace ChordalTools.Tests.Support;

/// <summary>Contexts that test how a portfolio is run.</summary>
internal static class Contexts
{
    /// <summary>With CP-SAT, and with these subsolvers turned off.</summary>
    public static WorkContext Without(params IEnumerable<string> methods) =>
        new(null, CpSatSolver.Load) { Methods = new(methods) };

    /// <summary>Requires one answer on 1, 2 and 8 cores, in a search that needed so many subsolvers.</summary>
    public static void AssertSameOnAnyCores<T>(Func<WorkContext, IEnumerable<T>> solve, int minSubsolvers = 2)
    {
        WorkContext[] contexts =
            Array.ConvertAll([1, 2, 8], cores => new WorkContext(null, CpSatSolver.Load) { CoreCount = cores });
        T[][] answers = Array.ConvertAll(contexts, context => solve(context).ToArray());
        Assert.All(answers, answer => Assert.Equal(answers[0], answer));
        int busy = contexts[^1].Methods.Totals.Count(method => method.Turns >= minSubsolvers);
        Assert.InRange(busy, minSubsolvers, 99);
    }
}
