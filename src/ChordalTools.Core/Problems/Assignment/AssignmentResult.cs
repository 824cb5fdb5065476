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
    public IReadOnlyList<AssignmentGroup> Groups => LazyList.Of(Places.Length, GroupAt);

    /// <summary>The vertices without a place. ConvertFrom-GraphSolution says why.</summary>
    public IReadOnlyList<Vertex> Unassigned => SourceGraph.VerticesAt(Items(arePlaced: false));

    /// <summary>Each objective that was asked for, the most important first, with its value and its bound.</summary>
    public IReadOnlyList<ObjectiveValue> Objectives => LazyList.Of(Outcome.Objectives!);

    internal override object StoredAnswer => _answer;

    internal override string Headline => $"{Placed}{Spread}{Changes}";

    internal override bool CarriesProof => AssignmentChecker.CarriesProof(Outcome, Problem, Placement);

    private AssignmentProblem Problem => field ??= new(SourceGraph, _answer.Options);

    private Placement Placement => field ??= new(Problem.Items, _answer.PlaceOfSeat);

    private string[] Places => _answer.Options.Places;

    private string Placed
    {
        get
        {
            (int all, int left) = (SourceGraph.VertexCount, Items(arePlaced: false).Length);
            return $"{Part(all - left, all, "row")} {(all - left == 1 ? "is" : "are")} assigned to "
                + Part(Placement.PlacesInUse, Places.Length, "place")
                + (left > 0 ? $"; {Wording.Count(left, "has", "have")} none." : ".");
        }
    }

    private string Spread => ValueOf("Busiest") is { } busiest && ValueOf("Idlest") is { } idlest
        ? $" Each has {string.Join(" to ", new[] { idlest, busiest }.Select(Show).Distinct())}"
            + (_answer.Options.Shares is null ? "." : " for a share of 1.")
        : "";

    private string Changes => ValueOf("Changes") is { } changes
        ? $" {Wording.Count((long)changes, "row changes", "rows change")} place."
        : "";

    internal override Plan Describe(CancellationToken token) =>
        new AssignmentPlan(this, Problem, Placement) { Groups = Placement.Members, GroupNames = Places };

    internal override string? FindFault(WorkContext context) =>
        AssignmentChecker.FindFault(Outcome, Problem, Placement, context);

    private protected override Graph BuildGraph() => SourceGraph.Induce(Items(arePlaced: true));

    private static string Show(decimal load) => Wording.Number(decimal.Round(load, 2));

    private static string Part(int some, int all, string noun) =>
        (some < all ? $"{Wording.Number(some)} of " : "") + Wording.Count(all, noun);

    private AssignmentGroup GroupAt(int place) =>
        new(place + 1, SourceGraph, Placement.Members[place].ToArray(), Places[place], Outcome.GroupRows?[place]);

    private decimal? ValueOf(string objective) => Array.Find(Outcome.Objectives!, one => one.Name == objective)?.Value;

    private int[] Items(bool arePlaced) =>
        Array.FindAll(Indexes.All(SourceGraph.VertexCount), item => Placement.IsPlaced(item) == arePlaced);
}
