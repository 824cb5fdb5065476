using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// The model for CP-SAT: a variable for each vertex and each edge, and an edge only where both its ends are chosen. A
/// vertex of high degree gets a row that allows it k - 1 edges, which the relaxation would not otherwise see.
/// </summary>
internal sealed class IntegerProgramme(WeightedGraph graph)
{
    /// <summary>CP-SAT needs several kilobytes for each edge.</summary>
    public const int MaxEdges = 250_000;

    /// <summary>Looks for an answer that beats the goal's threshold.</summary>
    public Turn Search(Goal goal, long work, WorkContext context)
    {
        if (context.CpSat is not { } solver)
        {
            return Turn.Exhausted;
        }

        int n = graph.VertexCount;
        int[] vertices = Indexes.All(n);
        var model = new IntegerModel();
        model.Rows.Add(
            new([.. vertices.Select(v => model.AddBoolean(graph.BonusOf(v)))], Weights.Ones(n).Units, goal.K, goal.K));
        List<int>[] edgesAt = Array.ConvertAll(vertices, _ => new List<int>());
        foreach ((int u, int v) in graph.Adjacency.Edges())
        {
            int edge = model.AddBoolean(graph.WeightBetween(u, v));
            model.Clauses.AddRange([[~edge, u], [~edge, v], [edge, ~u, ~v]]);
            edgesAt[u].Add(edge);
            edgesAt[v].Add(edge);
        }

        foreach (int v in vertices.Where(v => edgesAt[v].Count >= goal.K))
        {
            model.Rows.Add(new([v, .. edgesAt[v]], [1 - goal.K, .. edgesAt[v].Select(_ => 1L)], Max: 0));
        }

        long threshold = goal.Threshold;
        model.Rows.Add(
            new(Indexes.All(model.Variables.Count), [.. model.Variables.Select(x => x.Gain)], Min: threshold + 1));
        IntegerSolution solution = solver.Solve(model, context, SearchOptions.For(CpSatPreset.Linear, work));
        if (solution.Values is { } values)
        {
            goal.Offer(new([.. vertices.Where(v => values[v] == 1)], solution.Objective));
        }

        long bound = solution.Status == SearchStatus.Infeasible ? threshold : Math.Max(threshold, solution.Bound);
        goal.Tighten(Math.Min(goal.Bound, bound), DensestSubgraphAlgorithm.CpSat);
        return Turn.Paused;
    }
}
