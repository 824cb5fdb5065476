using ChordalTools.Execution;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.VertexSets;

/// <summary>The errors of Find-IndependentSet, Find-VertexCover and Find-Clique.</summary>
internal static class VertexSetErrors
{
    public const string TableTooLarge = "TableTooLarge";

    // A longer list is no longer read. The error's target has them all.
    private const int MaxNames = 10;

    public static ChordalToolsException InvalidInitialSet(Graph graph, VertexSetProblem problem, BadPair pair)
    {
        (string id, string wayForward) = problem switch
        {
            VertexSetProblem.IndependentSet => ("InitialSetNotIndependent", "Leave one of them out"),
            VertexSetProblem.VertexCover => ("InitialSetNotCover", "Add one of them"),
            _ => ("InitialSetNotClique", "Leave one of them out"),
        };
        return new(
            id,
            ErrorKind.InvalidArgument,
            $"{graph.Title}: -InitialSet must be a valid answer already, but {pair.Explain(graph, problem)}. "
                + $"{wayForward}.",
            graph.VerticesAt([pair.First, pair.Second]));
    }

    public static ChordalToolsException MaxDeletionNeedsInitialSet() => new(
        "InitialSetRequired",
        ErrorKind.InvalidArgument,
        "-MaxDeletion limits how many vertices of -InitialSet may be dropped. "
            + "Give -InitialSet too, or leave out -MaxDeletion.");

    public static ChordalToolsException TablesTooLarge(int limit, long allowedBytes) => new(
        TableTooLarge,
        ErrorKind.LimitsExceeded,
        $"The tables for every budget up to {Wording.Number(limit)} need more than "
            + $"{Wording.Number(allowedBytes >> 20)} MB. "
            + "Lower -MaxDeletion, or leave it out to get the best answer of all with the fewest deletions.");

    /// <summary>Two vertices of -Keep that no answer can hold together.</summary>
    public static ChordalToolsException KeptPair(Graph graph, bool isClique, BadPair pair)
    {
        string reason = isClique ? graph.Timeline is null ? "they are not linked" : "they do not clash"
            : pair.ShareValue ? "they have the same -OnePer value"
            : graph.Timeline is null ? "they are linked"
            : "they clash";
        return Unkeepable(graph, [pair.First, pair.Second], reason, "");
    }

    public static ChordalToolsException KeptOverCapacity(Graph graph, int[] crowd, int capacity) =>
        Unkeepable(graph, crowd, $"they {DescribeCrowd(graph, crowd, capacity)}", ", or raise -Capacity");

    /// <summary><paramref name="lost"/> is the initial vertices that would have to go, where that is settled.</summary>
    public static ChordalToolsException KeptOverBudget(Graph graph, int[] kept, int[] lost, int limit) => Unkeepable(
        graph,
        kept,
        $"that would delete {(lost.Length > 0 ? Names(graph, lost) : "too many")} from -InitialSet, and -MaxDeletion "
            + $"is {Wording.Number(limit)}",
        ", or raise -MaxDeletion");

    public static ChordalToolsException InitialSetOverCapacity(Graph graph, int[] crowd, int capacity) => new(
        "InitialSetNotIndependent",
        ErrorKind.InvalidArgument,
        $"{graph.Title}: -InitialSet must be a valid answer already, but it holds {Names(graph, crowd)}, which "
            + $"{DescribeCrowd(graph, crowd, capacity)}. Leave one of them out.",
        graph.VerticesAt(crowd));

    private static ChordalToolsException Unkeepable(Graph graph, int[] kept, string reason, string otherWay) =>
        ProblemErrors.NoSolution(
            graph,
            $"{Names(graph, kept)} cannot {kept.Length switch { 1 => "", 2 => "both ", _ => "all " }}stay: {reason}. "
                + $"Take {(kept.Length == 1 ? "it" : "one")} out of -Keep{otherWay}.",
            graph.VerticesAt(kept));

    // One more than there are groups fails to fit only where all of them clash.
    private static string DescribeCrowd(Graph graph, int[] crowd, int capacity) => crowd.Length == capacity + 1
        ? $"{(graph.Timeline is null ? "are all linked to" : "all clash with")} each other, and -Capacity is "
            + Wording.Number(capacity)
        : $"do not split into {Wording.Number(capacity)} groups without a clash";

    private static string Names(Graph graph, int[] vertices) =>
        Wording.List(Array.ConvertAll(vertices, graph.VertexTable.NameOf), MaxNames);
}
