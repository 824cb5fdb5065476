using ChordalTools.Algorithms.Flows;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// A smaller plain problem whose optimum, plus an offset, is that of the one it came from.
/// Lift turns any of its independent sets into one that is heavier by the offset.
/// </summary>
internal sealed record Reduction(Conflicts Conflicts, long[] Weights, long Offset, Func<int[], int[]> Lift)
{
    // A round costs a pass over the graph, so rounds end when one removes less than this share of it.
    private const int MinShare = 200;

    /// <summary>
    /// Applies all rules in rounds. Returns the steps, of which the first changes nothing and the last holds the
    /// kernel.
    /// </summary>
    public static List<Reduction> FindSteps(Conflicts conflicts, long[] weights, WorkContext context)
    {
        List<Reduction> steps = [new(conflicts, weights, 0, chosen => chosen)];
        for (int before = int.MaxValue; steps[^1] is { Conflicts: { Edges: null, Intervals: null } unlisted } last
            && before - last.Weights.Length > before / MinShare
                && !context.ShouldStop(); before = last.Weights.Length)
        {
            steps.Add(SetRules.Apply(unlisted.OwnSets!, last.Weights, context));
        }

        if (steps[^1].Conflicts.IsListable && !context.ShouldStop())
        {
            steps[^1] = steps[^1] with { Conflicts = steps[^1].Conflicts.Listed(context.Token) };
        }

        Func<Conflicts, long[], WorkContext,
            Reduction?>[] rules = [LocalRules.Apply, Folding.Apply, ByHalfIntegralOptimum];
        for (int rule = 0; rule < rules.Length && steps[^1].Conflicts.Edges is not null && steps[^1].Weights.Length > 0
            && !context.ShouldStop(); rule++)
        {
            int size = steps[^1].Weights.Length;
            if (rules[rule](steps[^1].Conflicts, steps[^1].Weights, context) is { } step && step.Weights.Length < size)
            {
                steps.Add(step);
                rule = rule > 0 && size - step.Weights.Length > size / MinShare ? -1 : rule;
            }
        }

        return steps;
    }

    /// <summary>
    /// Nemhauser and Trotter's rule. The linear relaxation has an optimum in halves, found by a flow between two copies
    /// of the graph, and some best set agrees with it wherever it is 0 or 1.
    /// </summary>
    private static Reduction? ByHalfIntegralOptimum(Conflicts conflicts, long[] weights, WorkContext context)
    {
        AdjacencyGraph graph = conflicts.Edges!;
        int n = graph.VertexCount, arcs = graph.Starts[n];
        int[] targets = graph.Targets[..arcs];
        int[] starts = [.. graph.Starts[..n], .. graph.Starts.Select(start => start + arcs)];
        var doubled = new AdjacencyGraph(starts, [.. targets.Select(v => v + n), .. targets]);
        bool[] sides = [.. Enumerable.Range(0, 2 * n).Select(v => v < n)];
        if (BipartiteIndependentSet.Solve(
            doubled, sides, [.. weights, .. weights], context.ShouldStop) is not { } copies)
        {
            return null;
        }

        bool[] isChosen = Indexes.ToMask(copies, 2 * n);
        int[] taken = [.. Enumerable.Range(0, n).Where(v => isChosen[v] && isChosen[v + n])];
        int[] halves = [.. Enumerable.Range(0, n).Where(v => isChosen[v] != isChosen[v + n])];
        long offset = taken.Sum(v => weights[v]);
        return new(conflicts.Induce(halves), Indexes.Pick(weights, halves), offset,
            chosen => [.. taken, .. Indexes.Pick(halves, chosen)]);
    }
}
