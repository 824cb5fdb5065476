using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// One branch and bound for independent sets, split into parts that are subsolvers of their own. It is
/// <see cref="BranchAndReduce"/> where that applies, and otherwise <see cref="CliqueBranching"/> on the complement.
/// </summary>
internal sealed class SplitBranching(AdjacencyGraph graph, SetGoal goal, int parts)
{
    // In a denser graph few vertices ever fall to degree 2, and colouring on bit sets is the cheaper bound.
    private const double MaxReducingDensity = 0.08;

    private readonly object _gate = new();

    // For each part, a bound on the sets that it has not seen.
    private readonly long[] _unseen = [.. Enumerable.Repeat(long.MaxValue, parts)];
    private Func<BudgetIncumbent, long, WorkContext, long>[]? _searches;

    public int Parts => parts;

    public bool Reduces { get; } = !goal.IsBounded && graph.VertexCount <= SmallSet.Capacity
        && goal.Weights.All(weight => weight > 0 && weight == goal.Weights[0])
        && 2.0 * graph.EdgeCount <= MaxReducingDensity * graph.VertexCount * graph.VertexCount;

    public Turn Run(int part, BudgetIncumbent best, long work, WorkContext context)
    {
        lock (_gate)
        {
            _searches ??= Start(best);
        }

        _unseen[part] = _searches[part](best, work, context);
        if (parts == 1)
        {
            Conclude(best);
        }

        return _unseen[part] == long.MinValue ? Turn.Exhausted : Turn.Paused;
    }

    /// <summary>Enters what the parts prove together, once the sets of both are in the incumbent.</summary>
    public void Conclude(BudgetIncumbent best) => best.Conclude(_unseen.Max());

    private Func<BudgetIncumbent, long, WorkContext, long>[] Start(BudgetIncumbent best)
    {
        if (Reduces)
        {
            return [.. Indexes.All(parts).Select(part => new BranchAndReduce(graph, goal.Weights[0], (part, parts)))
                .Select(search => (Func<BudgetIncumbent, long, WorkContext, long>)search.Resume)];
        }

        int[] order = SmallestLast.OrderComplement(graph);
        BitMatrix complement = BitGraphs.OfComplement(graph, order);
        return [.. Indexes.All(parts)
            .Select(part => new CliqueBranching(complement, order, goal, best) { Share = (part, parts) })
            .Select(search => (Func<BudgetIncumbent, long, WorkContext, long>)search.Resume)];
    }
}
