namespace ChordalTools.Output;

/// <summary>The errors of looking at a graph, of assertions and of moving rows.</summary>
internal static class OutputErrors
{
    public static ChordalToolsException DepthNeedsAround() => new(
        "AroundRequired",
        ErrorKind.InvalidArgument,
        "-Depth counts links from the vertices of -Around. Give -Around too, or leave out -Depth.");

    public static ChordalToolsException NoGraph() => new(
        "NoGraph",
        ErrorKind.ObjectNotFound,
        "Expected a graph to check, but none arrived. An earlier command probably failed on a bad row or a missing "
            + "file: see its error.");

    public static ChordalToolsException EmptyGraph(Graph graph) => new(
        "EmptyGraph",
        ErrorKind.InvalidData,
        $"{graph.Title} has no rows, so there is nothing to check. If that can be right, give -AllowEmpty.",
        graph);

    public static ChordalToolsException AssertionFailed(string message, IReadOnlyList<Vertex> offenders) =>
        new("AssertionFailed", ErrorKind.InvalidData, message, offenders);

    public static ChordalToolsException AssertionUndecided(Graph graph, string check) => new(
        "AssertionUndecided",
        ErrorKind.OperationTimeout,
        $"{graph.Title}: {check} could be neither confirmed nor refuted in the time. Raise -TimeoutSec.",
        graph);

    public static ChordalToolsException ColumnNotFound(
        Graph graph, string parameter, string column, string names) => new(
        "ColumnNotFound",
        ErrorKind.ObjectNotFound,
        $"{graph.Title} has no row with a value in '{column}', which -{parameter} names. The columns are {names}.",
        column);

    public static ChordalToolsException NothingRemoved(GraphResult result) => new(
        "UnsupportedResult",
        ErrorKind.InvalidType,
        "This result removes no rows that could move elsewhere. Pipe in the result of Invoke-ClusterVertexDeletion, "
            + "Find-IndependentSet or Find-VertexCover.",
        result);

    public static ChordalToolsException SeriesMovedApart(Graph graph, string row) => new(
        "UnsupportedResult",
        ErrorKind.InvalidData,
        $"{graph.Title}: the runs of {row} have moved in a way that its one row cannot say. Use Find-Schedule, which "
            + "moves the runs of a row together.",
        row);

    public static ChordalToolsException InvalidValue(string message, object? target) =>
        new("InvalidValue", ErrorKind.InvalidArgument, message, target);
}
