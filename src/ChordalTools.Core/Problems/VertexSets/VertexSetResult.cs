using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.VertexSets;

namespace ChordalTools;

/// <summary>
/// An independent set, vertex cover or clique, and how it differs from the initial set. Its value is its total weight.
/// </summary>
public sealed class VertexSetResult : GraphResult
{
    // Budgets beyond the size of the initial set change nothing, and a huge one must not make a huge list.
    private const int MaxIdleBudget = 1000;

    private readonly VertexSetAnswer _answer;
    private int[]? _kept, _added, _removed;
    private bool? _isVerified;

    internal VertexSetResult(ResultSummary summary, VertexSetAnswer answer)
        : base(summary) => _answer = answer;

    /// <summary>Which kind of set this is.</summary>
    public VertexSetProblem Problem => _answer.Problem;

    /// <summary>The chosen vertices, in input order.</summary>
    public IReadOnlyList<Vertex> Vertices => SourceGraph.VerticesAt(_answer.Vertices);

    /// <summary>The vertices of the initial set that stay.</summary>
    public IReadOnlyList<Vertex> Kept => SourceGraph.VerticesAt(KeptVertices);

    /// <summary>The chosen vertices that were not in the initial set; all of them where none was given.</summary>
    public IReadOnlyList<Vertex> Added => SourceGraph.VerticesAt(AddedVertices);

    /// <summary>The vertices of the initial set that go.</summary>
    public IReadOnlyList<Vertex> Removed => SourceGraph.VerticesAt(RemovedVertices);

    /// <summary>
    /// With -Capacity, the chosen vertices in groups without a clash, such as rooms; otherwise empty.
    /// </summary>
    public IReadOnlyList<VertexGroup> Groups => SourceGraph.GroupsAt(GroupLists ?? new([0], []));

    /// <summary>
    /// The best value for each budget up to -MaxDeletion; empty without that parameter. It begins at 0, or at the
    /// deletions that -Keep forces.
    /// </summary>
    public IReadOnlyList<TradeoffRow> Tradeoff => LazyList.Of(
        _answer.MaxDeletion is { } limit
            ? Math.Min(limit, Math.Max(MaxIdleBudget, Initial.Length)) + 1 - _answer.FirstBudget
            : 0,
        RowAt);

    internal override object StoredAnswer => _answer;

    internal override bool CarriesProof => _isVerified ?? (FindFault(new()) is null && _isVerified!.Value);

    internal override string Headline
    {
        get
        {
            string chosen = SourceGraph.CountVertices(_answer.Vertices.Length);
            string weight = Value == _answer.Vertices.Length ? "" : $" (weight {Wording.Number(Value)})";
            string changes = _answer.InitialSet is null
                ? ""
                : $": {Wording.Number(Kept.Count)} kept, {Wording.Number(Added.Count)} added, "
                    + $"{Wording.Number(Removed.Count)} removed";
            string purpose = Problem switch
            {
                VertexSetProblem.IndependentSet when _answer.Places is not null =>
                    $"in {Wording.Count(Groups.Count, "group")} with no clash inside a group",
                VertexSetProblem.IndependentSet => "with no clash between them",
                VertexSetProblem.VertexCover when SourceGraph.IsOfRows() => "so that nothing clashes",
                VertexSetProblem.VertexCover => "to cover every link",
                _ when SourceGraph.Timeline is not null => "that all clash with each other",
                _ => "all linked to each other",
            };
            return Problem == VertexSetProblem.VertexCover && _answer.InitialSet is null
                ? $"Remove {Wording.Number(_answer.Vertices.Length)} of "
                    + $"{SourceGraph.CountVertices(SourceGraph.VertexCount)}{weight} {purpose}."
                : $"Chose {chosen}{weight} {purpose}{changes}.";
        }
    }

    private IntLists? GroupLists => field ??= _answer.Places is { } places
        && IntLists.GroupIndexes(places, Math.Min(places.DefaultIfEmpty(-1).Max() + 1, places.Length)) is var groups
            ? new(groups.Starts, Indexes.Pick(_answer.Vertices, groups.Items))
            : null;

    private int[] Initial => _answer.InitialSet ?? [];

    private int[] KeptVertices => _kept ??= Without(Initial, RemovedVertices);

    private int[] AddedVertices => _added ??= Without(_answer.Vertices, Initial);

    private int[] RemovedVertices => _removed ??= Without(Initial, _answer.Vertices);

    internal override Plan Describe(CancellationToken token) => Problem == VertexSetProblem.Clique
        ? new CliquePlan(this, _answer, token)
        : new ClashFreePlan(this, _answer, token) { Groups = GroupLists ?? new([0], []), GroupsAreClashFree = true };

    internal override string? FindFault(WorkContext context)
    {
        string? fault = VertexSetChecker.FindFault(this, _answer, context);
        OptimumCheck? optimum = fault is null ? new(this, _answer, Duals.Find, context) : null;
        _isVerified = optimum?.IsProved ?? false;
        return fault ?? optimum!.Fault;
    }

    private protected override Graph BuildGraph() => SourceGraph.Induce(_answer.Vertices);

    private int[] Without(int[] vertices, int[] unwanted)
    {
        bool[] isUnwanted = Indexes.ToMask(unwanted, SourceGraph.VertexCount);
        return Array.FindAll(vertices, v => !isUnwanted[v]);
    }

    private TradeoffRow RowAt(int row)
    {
        int stored = Math.Min(row, _answer.TradeoffValues.Length - 1);
        return new(_answer.FirstBudget + row, _answer.TradeoffValues[stored], _answer.TradeoffBounds[stored]);
    }
}
