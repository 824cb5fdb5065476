namespace ChordalTools.Execution;

/// <summary>The errors that several areas share. An area keeps its own in its own file of factories.</summary>
internal static class Errors
{
    public static ChordalToolsException NotChordal(Graph graph, int[] cycle, string wayForward)
    {
        IReadOnlyList<Vertex> vertices = graph.VerticesAt(cycle);
        return new(
            "NotChordal",
            ErrorKind.InvalidData,
            $"{graph.Title} is not chordal: {Wording.Sample(vertices, 12, " - ")} - {vertices[0]} is a ring of "
                + $"{Wording.Count(cycle.Length, "vertex", "vertices")} with no shortcut across it (a chordless cycle). {wayForward}",
            vertices);
    }

    public static ChordalToolsException AlgorithmNotApplicable(Enum algorithm, string reason) => new(
        "AlgorithmNotApplicable",
        ErrorKind.InvalidArgument,
        $"-Algorithm {algorithm} does not apply: {reason}. Leave out -Algorithm to have a method chosen for you.");

    public static ChordalToolsException VertexNotFound(Graph graph, string name, string parameter) => new(
        "VertexNotFound",
        ErrorKind.ObjectNotFound,
        $"{graph.Title} has no vertex named '{name}', which -{parameter} lists. The graph's Vertices property shows its names.",
        name);

    public static ChordalToolsException ColorNotFound(Graph graph, string name, string parameter) => new(
        "ColorNotFound",
        ErrorKind.ObjectNotFound,
        $"{graph.Title} has no edge of colour '{name}', which -{parameter} lists. The Color property of its Edges shows the colours.",
        name);

    public static ChordalToolsException WeightOverflow(int decimalPlaces) => new(
        "WeightOverflow",
        ErrorKind.LimitsExceeded,
        $"The weights cannot be summed exactly: with {Wording.Count(decimalPlaces, "decimal place")} their total needs more than "
            + "18 digits. Round them or use a larger unit, for example with a script block such as { [math]::Round($_.Weight, 4) }.");

    public static ChordalToolsException TooManyEdges(long edgeCount) => new(
        "GraphTooLarge",
        ErrorKind.LimitsExceeded,
        $"This step needs the edges one by one, and there are {Wording.Number(edgeCount)}; the limit is {Wording.Number(Limits.MaxEdges)}. "
            + "Work on a part of the graph, for example with Select-Subgraph.");
}
