using ChordalTools.Execution;

namespace ChordalTools.Problems.Shared;

/// <summary>The errors of the solvers.</summary>
internal static class ProblemErrors
{
    /// <summary>
    /// It is proved that no answer meets the limits. <paramref name="conflict"/> is whole sentences that name a few
    /// rows, and <paramref name="rows"/> is those vertices or edges.
    /// </summary>
    public static ChordalToolsException NoSolution(Graph graph, string conflict, object? rows = null) =>
        new(
            "NoSolution",
            ErrorKind.InvalidArgument,
            $"{graph.Title} has no answer within these limits. {conflict}",
            rows);

    public static ChordalToolsException NoAnswerInTime(Graph graph) => new(
        "NoAnswerInTime",
        ErrorKind.OperationTimeout,
        $"{graph.Title}: the search ended before it found an answer within these limits. There may still be one: "
            + "raise -TimeoutSec, or ease a limit.");

    public static ChordalToolsException WeightsTooLong(string parameter) => new(
        "WeightOverflow",
        ErrorKind.LimitsExceeded,
        $"With {parameter}, these weights cannot be summed exactly in 18 digits. Round them or use a larger unit, for "
            + "example with a script block such as { [math]::Round($_.Weight, 2) }.");

    public static ChordalToolsException FixedColumnNotFound(Graph graph, string column, IReadOnlyList<string> all) =>
        new(
            "ColumnNotFound",
            ErrorKind.InvalidArgument,
            $"{graph.Title}: no row has the column '{column}', which -Fixed names. The columns are: "
                + $"{Wording.Sample(all, 20)}. Name one of them, or give a hashtable such as @{{ web01 = 'Early' }}.",
            column);

    public static ChordalToolsException InvalidPlan(string cause, object? target, string parameter = "-Prefer") => new(
        "InvalidPlan",
        ErrorKind.InvalidArgument,
        $"{parameter} needs a plan, and {cause}. Give it a result, the rows of ConvertFrom-GraphSolution, or a "
            + "file that Export-GraphSolution wrote.",
        target);

    public static ChordalToolsException EdgeNotFound(Graph graph, string name, bool isAmbiguous) => new(
        "EdgeNotFound",
        ErrorKind.ObjectNotFound,
        $"{graph.Title} has {(isAmbiguous ? "several edges" : "no edge")} '{name}', which -Keep lists. Write an edge "
            + "as 'from -- to (colour)', or give one of the graph's Edges, your own row, or a script block.",
        name);
}
