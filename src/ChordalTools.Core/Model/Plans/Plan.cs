using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Model;

/// <summary>What to do with a row. The names are what users see, and what -Prefer reads back.</summary>
internal enum PlanAction
{
    Keep,
    Remove,
    Add,
    Skip,
    Choose,
    Assign,
    Unassigned,
    Move,
}

/// <summary>
/// A result as a decision about each item: its action, its groups, its times and the reason. Rows, pictures, -Prefer
/// and -Verbose all read this, and know no type of result. An item is a vertex, or an edge where the answer is edges.
/// Reasons are worked out when asked for, and list no implied edges. For one thread.
/// </summary>
internal abstract class Plan(GraphResult result)
{
    /// <summary>Between the groups of an item that has several, as between the items of any list in a cell.</summary>
    public const string GroupSeparator = "; ";

    /// <summary>The columns that follow the user's own.</summary>
    public static readonly string[] Columns = ["PlanName", "PlanAction", "PlanGroup", "PlanReason"];

    public GraphResult Result { get; } = result;

    public Graph Graph { get; } = result.SourceGraph;

    public PlanLimits Limits => Result.Outcome.Limits;

    /// <summary>The question in a few plain words, as the heading of a picture.</summary>
    public abstract string Title { get; }

    public virtual bool IsOfEdges => false;

    /// <summary>The items of a plan of edges.</summary>
    public EdgeTable Edges => Graph.GetEdgeTable(CancellationToken.None);

    public int Count => IsOfEdges ? Edges.Count : Graph.VertexCount;

    /// <summary>Each item's row or object, where the graph has them.</summary>
    public object?[]? InputObjects => IsOfEdges ? Edges.InputObjects : Graph.VertexTable.InputObjects;

    /// <summary>Marks the items that stay, are chosen or have a place. For a cover, those outside it.</summary>
    public virtual bool[] IsIn => field ??= [.. Enumerable.Range(0, Count).Select(item => IsInAfter(ActionOf(item)))];

    /// <summary>False where the question leaves no item out, so that <see cref="IsIn"/> says nothing.</summary>
    public virtual bool IsSelection => true;

    /// <summary>False where the class of the source graph has no bearing on the choice of method.</summary>
    public virtual bool UsesGraphClass => !IsOfEdges;

    /// <summary>The items of each wave, colour or place. A group may be empty, and an item may be in several.</summary>
    public IntLists Groups { get; init; } = new([0], []);

    /// <summary>The user's name for each group, or null for one that has only its number.</summary>
    public IReadOnlyList<string?>? GroupNames { get; init; }

    /// <summary>True where no two items of a group are linked, so that a timeline can give each group a row.</summary>
    public bool GroupsAreClashFree { get; init; }

    /// <summary>What one group is called within a sentence, such as "wave" or "room".</summary>
    public virtual string GroupNoun => "group";

    /// <summary>What <see cref="LoadOf"/> measures, as the heading of a column.</summary>
    public virtual string LoadName => "Weight";

    /// <summary>The times once the plan is carried out. The graph has those from before.</summary>
    public virtual Timeline? Timeline => Graph.Timeline;

    /// <summary>The sums over time that the plan limits or makes small.</summary>
    public virtual IReadOnlyList<TimeLoad> TimeLoads => [];

    /// <summary>The items that a picture sets apart. By default, those of each action that changes something.</summary>
    public virtual IReadOnlyList<Marking> Marks =>
    [
        .. new[]
        {
            Mark(PlanAction.Choose, "Chosen", MarkStyle.Chosen),
            Mark(PlanAction.Move, "To move", MarkStyle.Moved),
            Mark(PlanAction.Remove, "To remove", MarkStyle.Removed),
            Mark(PlanAction.Unassigned, "Unassigned", MarkStyle.Removed),
        }.Where(mark => mark.Items.Length > 0),
    ];

    /// <summary>A sentence for each rule that the answer keeps, beyond those of <see cref="Limits"/>.</summary>
    public virtual IEnumerable<string> Rules => [];

    /// <summary>A tree that is the answer, and is drawn in place of the graph.</summary>
    public CliqueTree? Tree { get; init; }

    /// <summary>Further tables for the report. Groups and marks are tabulated already.</summary>
    public virtual IReadOnlyList<ReportTable> Tables => [];

    private IntLists GroupsByItem => field ??= Groups.Transpose(Count);

    private bool[] Kept => field ??= Indexes.ToMask(Limits.Keep ?? [], Count);

    private static bool IsInAfter(PlanAction action) =>
        action is not (PlanAction.Remove or PlanAction.Skip or PlanAction.Unassigned);

    public string NameOf(int item) => IsOfEdges ? Graph.EdgeAt(item).ToString() : Graph.VertexTable.NameOf(item);

    /// <summary>The columns to show for an item that was not made from a row.</summary>
    public (string[] Names, object?[] Values) StandInFor(int item) => IsOfEdges && Graph.EdgeAt(item) is var edge
        ? (["From", "To", "Color", "Weight"], [edge.From, edge.To, edge.Color, edge.Weight])
        : ([], []);

    public abstract PlanAction ActionOf(int item);

    /// <summary>
    /// A short sentence without its full stop. Empty where there is nothing to say, but never for Remove, Unassigned
    /// or Move.
    /// </summary>
    public abstract string ReasonOf(int item);

    /// <summary>The positions in <see cref="Groups"/> of the item's groups, ascending.</summary>
    public ReadOnlySpan<int> GroupsOf(int item) => Groups.Count == 0 ? [] : GroupsByItem[item];

    /// <summary>The position of the item's first group, or -1.</summary>
    public int GroupIndexOf(int item) => GroupsOf(item) is [var first, ..] ? first : -1;

    /// <summary>The group's name, or else its number from 1 as an int.</summary>
    public object NameOfGroup(int group) => GroupNames?[group] ?? (object)(group + 1);

    /// <summary>The item's PlanGroup: the name of its group, a list of several, or null.</summary>
    public object? GroupOf(int item) => GroupsOf(item) switch
    {
        [] => null,
        [var only] => NameOfGroup(only),
        var several => string.Join(GroupSeparator, several.ToArray().Select(NameOfGroup)),
    };

    public virtual decimal LoadOf(int group) => Graph.Weights.ToDecimal(Graph.Weights.Sum(Groups[group]));

    /// <summary>True for an item of -Keep or -Fixed.</summary>
    public virtual bool IsPinned(int item) => (Limits.Keep is not null && Kept[item]) || Limits.Fixed?[item] >= 0;

    /// <summary>True where the item is not where the plan of -Prefer had it.</summary>
    public virtual bool HasChanged(int item) => Limits.Earlier?[item] is >= 0 and var earlier
        && (Limits.EarlierGroups is { } groups
            ? !groups[earlier].Equals($"{GroupOf(item)}", StringComparison.OrdinalIgnoreCase)
            : (earlier == 1) != IsIn[item]);

    /// <summary>Why an item is left out that nothing keeps out.</summary>
    protected static string ExplainIdle(decimal weight) => weight <= 0
        ? $"Its weight is {Wording.Number(weight)}, so it adds nothing"
        : "Nothing stands in its way: the search ended before it found the best plan";

    protected Marking Mark(PlanAction action, string label, MarkStyle style) =>
        new(label, style, [.. Enumerable.Range(0, Count).Where(item => ActionOf(item) == action)]);
}

/// <summary>A sum over the rows that run at one moment, such as their number or their bandwidth.</summary>
/// <param name="Name">What is summed: a column's name, or "At once".</param>
/// <param name="Amounts">What each vertex adds while it runs; 0 for one that does not count.</param>
/// <param name="Limit">The most that is allowed, if there is a limit.</param>
internal sealed record TimeLoad(string Name, decimal[] Amounts, decimal? Limit);
