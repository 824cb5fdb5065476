using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;

namespace ChordalTools.Output;

/// <summary>The -Verbose line of a solver: the kind of graph that it found, and the method that it used.</summary>
internal static class MethodReport
{
    public static string Of(GraphResult result, CancellationToken token)
    {
        Graph graph = result.SourceGraph;
        string outcome = result.IsOptimal ? "proved optimal" : $"with the bound {Wording.Number(result.Bound)}";
        return $"{graph.Title} has {Wording.Count(graph.VertexCount, "vertex", "vertices")} and "
            + $"{Wording.Count(graph.EdgeCount, "edge")}{ClassOf(result, token)}. Method: {result.Algorithm}. "
            + $"Value: {Wording.Number(result.Value)}, {outcome}.";
    }

    private static string ClassOf(GraphResult result, CancellationToken token) => result.SourceGraph.Topology switch
    {
        _ when !result.Describe(token).UsesGraphClass => "",
        IntervalModel => ". Class: Interval",
        (AdjacencyGraph or CliqueFamily) and var graph =>
            graph.TestChordality(token).Forest is null ? ". Class: not chordal" : ". Class: Chordal",
        _ => ". Class: a union of interval graphs",
    };
}
