using ChordalTools.Execution;

namespace ChordalTools.Planning.Time;

/// <summary>The errors of moving rows.</summary>
internal static class ScheduleErrors
{
    public static ChordalToolsException NotASchedule(Graph graph, string consequence) => new(
        "NotASchedule",
        ErrorKind.InvalidType,
        $"{graph.Title} has no starts and ends, so {consequence}. Make it with Import-IntervalGraph or "
            + "ConvertTo-IntervalGraph.",
        graph);

    public static ChordalToolsException InvalidValue(string message, object? target = null) =>
        new("InvalidValue", ErrorKind.InvalidArgument, message, target);

    public static ChordalToolsException UnknownDependency(Graph graph, string row, string name, string hint) => new(
        "VertexNotFound",
        ErrorKind.ObjectNotFound,
        $"{graph.Title}: {row} depends on '{name}', but no row has that name.{hint}",
        name);

    public static ChordalToolsException CircularDependency(Graph graph, string[] circle) => new(
        "CircularDependency",
        ErrorKind.InvalidData,
        $"{graph.Title}: -DependsOn goes round in a circle, so none of these rows can start: "
            + $"{Wording.Sample([.. circle, circle[0]], limit: 20, " waits for ")}.",
        circle);

    public static ChordalToolsException TooFine(Graph graph) => new(
        "GraphTooLarge",
        ErrorKind.LimitsExceeded,
        $"{graph.Title} has values so far apart, for their finest unit, that the shifts cannot be summed in 18 digits. "
            + "Round the values, or schedule the far-apart parts one by one. Find-FreeSlot has no such limit.");
}
