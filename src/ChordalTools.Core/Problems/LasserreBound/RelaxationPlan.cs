using ChordalTools.Execution;
using ChordalTools.Model;

namespace ChordalTools.Problems.LasserreBound;

/// <summary>
/// A Lasserre bound, which takes shares of edges, or with -OnePer of vertices. Only what it takes whole is chosen,
/// since only that is sure to fit together.
/// </summary>
internal sealed class RelaxationPlan(LasserreResult result) : Plan(result)
{
    // The solver's point is good to about this many places.
    private const int Places = 4;

    public override string Title => $"A limit on the best {(IsOfEdges ? "pairing" : "choice")}";

    public override bool IsOfEdges => result.Answer.Groups is null;

    public override bool UsesGraphClass => false;

    public override IReadOnlyList<Marking> Marks =>
    [
        Mark(PlanAction.Choose, "Taken whole", MarkStyle.Chosen),
        new("Taken in part", MarkStyle.Added, [.. Used.Where(item => ShareOf(item) < 1)]),
    ];

    public override IReadOnlyList<ReportTable> Tables =>
        [new("Shares", ["Name", "Share"], [.. Used.Select(RowOf)])];

    private IEnumerable<int> Used => Enumerable.Range(0, Count).Where(item => ShareOf(item) > 0);

    public override PlanAction ActionOf(int item) => ShareOf(item) >= 1 ? PlanAction.Choose : PlanAction.Skip;

    public override string ReasonOf(int item) => ShareOf(item) switch
    {
        <= 0 => "The relaxation takes none of it",
        >= 1 => "The relaxation takes all of it",
        var share => $"The relaxation takes {Wording.Number(share)} of it",
    };

    private string[] RowOf(int item) => [NameOf(item), Wording.Number(ShareOf(item))];

    private decimal ShareOf(int item) => Math.Round((decimal)result.Answer.EdgeValues[item], Places);
}
