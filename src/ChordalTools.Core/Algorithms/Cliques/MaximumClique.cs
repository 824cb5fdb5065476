using ChordalTools.Algorithms.Flows;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Algorithms.Cliques;

/// <summary>
/// The heaviest clique or independent set of any graph by <see cref="CliqueSearch"/>, for solvers that need one as a
/// step. Each is exact unless the work (about a unit a nanosecond) or the time runs out; its bound is true either way.
/// </summary>
internal static class MaximumClique
{
    /// <summary>A largest clique.</summary>
    public static Incumbent<int[]> Find(AdjacencyGraph graph, long workLimit, WorkContext context) =>
        Find(graph, Weights.Ones(graph.VertexCount).Units, workLimit, context);

    /// <summary>A heaviest clique. It holds no vertex of weight 0 or less.</summary>
    public static Incumbent<int[]> Find(AdjacencyGraph graph, long[] weights, long workLimit, WorkContext context)
    {
        var goal = SetGoal.Plain(weights);
        var best = new BudgetIncumbent(goal);
        new CliqueSearch(graph, goal, best, context).Advance(workLimit);
        return new(best.SetAt(0), best.Values[0], best.Bounds[0]);
    }

    /// <summary>A heaviest independent set: in each component a minimum cut, or a clique of the complement.</summary>
    public static Incumbent<int[]> FindIndependentSet(AdjacencyGraph graph, long[] weights, WorkContext context)
    {
        int[] useful = [.. Enumerable.Range(0, weights.Length).Where(v => weights[v] > 0)];
        var cutter = new SubgraphCutter(graph);
        IntLists components = Components.Find(cutter.Induce(useful));
        List<int> chosen = [];
        long gap = 0;
        for (int component = 0; component < components.Count; component++)
        {
            int[] vertices = Indexes.Pick(useful, components[component]);
            AdjacencyGraph part = cutter.Induce(vertices);
            var goal = SetGoal.Plain(Indexes.Pick(weights, vertices));
            var best = new BudgetIncumbent(goal);
            if (BipartiteRecognition.FindSides(part) is { } sides)
            {
                best.Offer(BipartiteIndependentSet.Solve(part, sides, goal.Weights, context.Token), goal);
                best.Conclude();
            }
            else if (!context.ShouldStop() && Memory.Fits((long)vertices.Length * vertices.Length))
            {
                best.Conclude(CliqueBranching.OfComplement(part, goal, best).Resume(best, long.MaxValue, context));
            }

            chosen.AddRange(Indexes.Pick(vertices, best.SetAt(0)));
            gap += best.Bounds[0] - best.Values[0];
        }

        long value = chosen.Sum(v => weights[v]);
        return new([.. chosen.Order()], value, value + gap);
    }
}
