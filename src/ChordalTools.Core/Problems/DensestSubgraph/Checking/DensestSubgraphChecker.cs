using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Recounts an answer from the source graph, and tests its bound. It shares no code with the solvers.
/// </summary>
internal static class DensestSubgraphChecker
{
    public static string? FindFault(DensestSubgraphResult result, WorkContext context)
    {
        Graph source = result.SourceGraph;
        int[] chosen = result.Answer.Vertices;
        HashSet<int> seen = [];
        foreach (int v in chosen)
        {
            if (v < 0 || v >= source.VertexCount)
            {
                return "A chosen vertex is not in the graph.";
            }

            if (!seen.Add(v))
            {
                return $"Vertex '{source.VertexTable.NameOf(v)}' is chosen twice.";
            }
        }

        context.Verbose(
            $"The answer is {Wording.Count(chosen.Length, "distinct vertex", "distinct vertices")} of the graph.");
        decimal value = ValueOf(source, chosen, result.Answer.UsesEdgeWeight);
        string measure = result.Answer.UsesEdgeWeight ? "weight" : "number";
        if (value != result.Value)
        {
            return $"The {measure} of the edges among the chosen vertices is {Wording.Number(value)}, but Value "
                + $"is {Wording.Number(result.Value)}.";
        }

        context.Verbose($"The {measure} of the edges among them is {Wording.Number(value)}, as Value says.");
        if (result.Bound < value)
        {
            return $"Bound is {Wording.Number(result.Bound)}, which is less than the answer's own value.";
        }

        PlanLimits limits = result.Outcome.Limits;
        if (LimitChecks.FindUnkept(
            limits, Indexes.ToMask(chosen, source.VertexCount), source.VertexTable.NameOf, context) is { } fault)
        {
            return fault;
        }

        if (OptimumCheck.For(result, context.Token) is { } check)
        {
            context.Verbose("A second method works out the optimum again.");
            return check.FindFault();
        }

        foreach (int[] greedy in
            GreedyAnswers.Of(source, result.K, limits, result.Answer.UsesEdgeWeight, context.Token))
        {
            decimal worth = ValueOf(source, greedy, result.Answer.UsesEdgeWeight);
            if (worth > result.Bound)
            {
                return $"Bound is {Wording.Number(result.Bound)}, but a greedy choice is worth "
                    + $"{Wording.Number(worth)}.";
            }

            if (result.IsOptimal && worth == value && Changes(greedy) < Changes(chosen))
            {
                return "An answer that is as good differs less from the earlier plan.";
            }
        }

        context.Verbose("Bound is at least Value, and no greedy choice beats it. It has no short proof, so it "
            + "was not derived again.");
        return null;

        int Changes(int[] vertices) => LimitChecks.CountChanges(limits, Indexes.ToMask(vertices, source.VertexCount));
    }

    private static decimal ValueOf(Graph source, int[] vertices, bool usesEdgeWeight)
    {
        Graph subgraph = source.Induce(vertices);
        return usesEdgeWeight && subgraph.EdgeData?.Weights is { } weights ? weights.Sum() : subgraph.EdgeCount;
    }
}
