using System.Diagnostics;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Flows;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// A heaviest independent set of any graph: reductions, then a search of each component of what they leave.
/// </summary>
internal sealed class PlainSearch
{
    private readonly long[] _weights;
    private readonly List<Reduction> _steps;
    private readonly List<(int[] Vertices, BudgetIncumbent Best)> _parts = [];
    private readonly List<SetSearch> _searches = [];

    public PlainSearch(Conflicts conflicts, long[] weights, WorkContext context)
    {
        (_weights, _steps) = (weights, Reduction.FindSteps(conflicts, weights, context));
        Reduction kernel = _steps[^1];
        var goal = SetGoal.Plain(kernel.Weights);
        foreach (int[] vertices in kernel.Conflicts.FindComponents().OrderBy(vertices => vertices.Length))
        {
            _parts.Add((vertices, Start(kernel.Conflicts.Induce(vertices), goal.Pick(vertices), context)));
        }
    }

    public long Work => _searches.Sum(search => search.Work);

    public static BudgetTable Solve(Conflicts conflicts, long[] weights, WorkContext context)
    {
        var search = new PlainSearch(conflicts, weights, context);
        Searches.RunInTurns(search._searches, context);
        return search.ToTable(context.Token);
    }

    /// <summary>Shares this much work among the components, and says whether any stays open.</summary>
    public bool Advance(long work, WorkContext context)
    {
        Searches.RunInTurns(_searches, context, work / Math.Max(1, _searches.Count));
        return _searches.Exists(search => search.IsOpen);
    }

    public BudgetTable ToTable(CancellationToken token)
    {
        BudgetTable table =
            BudgetTable.Combine([.. _parts.Select(part => BudgetTable.Of(part.Best).Within(part.Vertices))], 0, token);
        int[] chosen = Enumerable.Reverse(_steps).Aggregate(table.Choose(0), (set, step) => step.Lift(set));
        long value = chosen.Sum(v => _weights[v]), offset = _steps.Sum(step => step.Offset);
        Debug.Assert(value >= table.Values[0] + offset, "No lift loses.");
        return new([value], [table.Bounds[0] + offset], _ => chosen);
    }

    private BudgetIncumbent Start(Conflicts part, SetGoal goal, WorkContext context)
    {
        if (part.Edges is { } graph && BipartiteRecognition.FindSides(graph) is { } sides)
        {
            var exact = new BudgetIncumbent(goal);
            exact.Offer(BipartiteIndependentSet.Solve(graph, sides, goal.Weights, context.Token), goal);
            exact.Conclude();
            return exact;
        }

        BudgetIncumbent best = SetSearch.BranchBriefly(part, goal, context);
        if (!best.IsProved)
        {
            _searches.Add(new(part, goal, best, context));
        }

        return best;
    }
}
