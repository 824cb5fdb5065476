using ChordalTools.Execution;
using ChordalTools.Planning;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.Assignment;

/// <summary>The errors of Find-Assignment.</summary>
internal static class AssignmentErrors
{
    public static ChordalToolsException NoSolution(AssignmentProblem problem, PlanConflict conflict)
    {
        Graph graph = problem.Items.Graph;
        int[]?[]? pins = Array.Find(problem.Options.Lists, lists => lists.Kind == ListKind.Fixed)?.Places;
        string Mention(int item) => pins?[item] is { } places
            ? $"{problem.Items.NameOf(item)} (fixed to {Wording.List(Indexes.Pick(problem.Options.Places, places))})"
            : problem.Items.NameOf(item);
        string[] names = Array.ConvertAll(conflict.Items, Mention);
        string text = conflict.Items is [var only]
            ? $"{names[0]} must have a place. "
                + $"{new PlaceReasons(problem, Placement.Empty(problem.Items)).WhyNowhere(only)}."
            : $"{Wording.List(names)} must {(names.Length == 2 ? "both" : "all")} have a place, but cannot"
                + (conflict.Rules.Length > 0 ? $", because of {Wording.List(conflict.Rules)}." : ".");
        return ProblemErrors.NoSolution(graph, text, graph.VerticesAt(conflict.Items));
    }

    public static ChordalToolsException NegativeWeight(Graph graph, int item) => InvalidValue(
        $"{graph.Title}: '{graph.VertexTable.NameOf(item)}' weighs {Wording.Number(graph.Weights[item])}. The weight "
            + "says how much it matters that a row gets a place, and cannot be negative. For wishes, use -Cost.",
        graph.VertexAt(item));

    /// <summary><paramref name="user"/> begins a sentence: "-Allowed of 'Backup'".</summary>
    public static ChordalToolsException PlaceNotFound(string user, string name, string[] places) => new(
        "PlaceNotFound",
        ErrorKind.ObjectNotFound,
        $"{user} names '{name}', which is not one of the places.{Spelling.Suggest(name, places)} The places are: "
            + $"{Wording.Sample(places, 20)}.",
        name);

    public static ChordalToolsException ColumnNotFound(
        string table, string parameter, string column, IReadOnlyList<string> names) => new(
        "ColumnNotFound",
        ErrorKind.ObjectNotFound,
        $"-{parameter} names the column '{column}', which {table} do not have.{Spelling.Suggest(column, names)} "
            + (names.Count > 0
                ? $"The columns are: {Wording.Sample(names, 20)}."
                : "They are bare names: give -To a table, or give a number here."),
        column);

    public static ChordalToolsException NoPlaces(string cause) => new(
        "NoPlaces",
        ErrorKind.InvalidArgument,
        $"There are no places to assign rows to: {cause}. Give -To some names, rows, or the path of a table.");

    public static ChordalToolsException DuplicatePlace(string name, string? column) => new(
        "DuplicateName",
        ErrorKind.InvalidData,
        $"-To has the place '{name}' twice. Give each place once"
            + (column is null ? "." : $", or choose another column of names than '{column}' with -ToName."),
        name);

    public static ChordalToolsException InvalidValue(string message, object? target) =>
        new("InvalidValue", ErrorKind.InvalidArgument, message, target);
}
