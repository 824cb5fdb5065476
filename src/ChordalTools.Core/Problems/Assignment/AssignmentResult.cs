using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Planning;
using ChordalTools.Primitives;
using ChordalTools.Problems.Assignment;

namespace ChordalTools;

/// <summary>
/// A place for each vertex, with no two linked vertices in one. Value is the weight that is left without a place.
/// </summary>
public sealed class AssignmentResult : GraphResult
{
    private readonly AssignmentAnswer _answer;

    internal AssignmentResult(ResultSummary summary, AssignmentAnswer answer)
        : base(summary) => _answer = answer;

    /// <summary>One group for each place, in the order of -To. A place that is not used has an empty one.</summary>
    public IReadOnlyList<AssignmentGroup> Groups =>
        LazyList.Of(_answer.Options.Places.Length, place => new AssignmentGroup(
        place + 1, SourceGraph, Placement.Members[place].ToArray(), _answer.Options.Places[place],
        Outcome.GroupRows?[place]));

    /// <summary>The vertices without a place. ConvertFrom-GraphSolution says why.</summary>
    public IReadOnlyList<Vertex> Unassigned => SourceGraph.VerticesAt(Items(arePlaced: false));

    /// <summary>Each objective that was asked for, the most important first, with its value and its bound.</summary>
    public IReadOnlyList<ObjectiveValue> Objectives => LazyList.Of(Outcome.Objectives!);

    internal override object StoredAnswer => _answer;

    internal override string Headline
    {
        get
        {
            (int all, int left) = (SourceGraph.VertexCount, Items(arePlaced: false).Length);
            (int used, int places) = (Placement.PlacesInUse, _answer.Options.Places.Length);
            return (left > 0
                ? $"{Wording.Number(all - left)} of {Wording.Count(all, "row")}"
                : Wording.Count(all, "row"))
                + $" {(all - left == 1 ? "is" : "are")} assigned to "
                + $"{(used < places ? $"{Wording.Number(used)} of " : "")}{Wording.Count(places, "place")}"
                + (left > 0 ? $"; {Wording.Count(left, "has", "have")} none." : ".")
                + (ValueOf("Busiest") is { } busiest && ValueOf("Idlest") is { } idlest
                    ? $" Each has {string.Join(" to ", new[] { idlest, busiest }.Select(Show).Distinct())}"
                        + (_answer.Options.Shares is null ? "." : " for a share of 1.")
                    : "")
                + (ValueOf("Changes") is { } changes
                    ? $" {Wording.Count((long)changes, "row changes", "rows change")} place."
                    : "");
        }
    }

    internal override bool CarriesProof => AssignmentChecker.CarriesProof(Outcome, Problem, Placement);

    private AssignmentProblem Problem => field ??= new(SourceGraph, _answer.Options);

    private Placement Placement => field ??= new(Problem.Items, _answer.PlaceOfSeat);

    internal override Plan Describe(CancellationToken token) =>
        new AssignmentPlan(
            this, Problem, Placement)
        { Groups = Placement.Members, GroupNames = _answer.Options.Places };

    internal override string? FindFault(WorkContext context) =>
        AssignmentChecker.FindFault(Outcome, Problem, Placement, context);

    private protected override Graph BuildGraph() => SourceGraph.Induce(Items(arePlaced: true));

    private static string Show(decimal load) => Wording.Number(decimal.Round(load, 2));

    private decimal? ValueOf(string objective) => Array.Find(Outcome.Objectives!, one => one.Name == objective)?.Value;

    private int[] Items(bool arePlaced) =>
        Array.FindAll(Indexes.All(SourceGraph.VertexCount), item => Placement.IsPlaced(item) == arePlaced);
}
