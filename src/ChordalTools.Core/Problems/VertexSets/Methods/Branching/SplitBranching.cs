using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// One branch and bound for independent sets, split into two halves that are subsolvers of their own. It is
/// <see cref="BranchAndReduce"/> where that applies, and otherwise <see cref="CliqueBranching"/> on the complement.
/// </summary>
internal sealed class SplitBranching(AdjacencyGraph graph, SetGoal goal)
{
    public const int Halves = 2;

    // In a denser graph few vertices ever fall to degree 2, and colouring on bit sets is the cheaper bound.
    private const double MaxReducingDensity = 0.08;

    private readonly object _gate = new();

    // For each half, a bound on the sets that it has not seen.
    private readonly long[] _unseen = [long.MaxValue, long.MaxValue];
    private Func<BudgetIncumbent, long, WorkContext, long>[]? _halves;

    public bool Reduces { get; } = !goal.IsBounded && graph.VertexCount <= SmallSet.Capacity
        && goal.Weights.All(weight => weight > 0 && weight == goal.Weights[0])
        && 2.0 * graph.EdgeCount <= MaxReducingDensity * graph.VertexCount * graph.VertexCount;

    public Turn Run(int half, BudgetIncumbent best, long work, WorkContext context)
    {
        lock (_gate)
        {
            _halves ??= Start(best);
        }

        _unseen[half] = _halves[half](best, work, context);
        return _unseen[half] == long.MinValue ? Turn.Exhausted : Turn.Paused;
    }

    /// <summary>Enters what the halves prove together, once the sets of both are in the incumbent.</summary>
    public void Conclude(BudgetIncumbent best) => best.Conclude(_unseen.Max());

    private Func<BudgetIncumbent, long, WorkContext, long>[] Start(BudgetIncumbent best)
    {
        if (Reduces)
        {
            return [.. Indexes.All(Halves).Select(half => new BranchAndReduce(graph, goal.Weights[0], (half, Halves)))
                .Select(search => (Func<BudgetIncumbent, long, WorkContext, long>)search.Resume)];
        }

        int[] order = SmallestLast.OrderComplement(graph);
        BitMatrix complement = BitGraphs.OfComplement(graph, order);
        return [.. Indexes.All(Halves)
            .Select(half => new CliqueBranching(complement, order, goal, best) { Share = (half, Halves) })
            .Select(search => (Func<BudgetIncumbent, long, WorkContext, long>)search.Resume)];
    }
}
