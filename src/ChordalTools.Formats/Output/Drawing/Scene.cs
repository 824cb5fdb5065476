using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Output;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>What is to be shown: a graph, and the part that each vertex and edge plays in a result.</summary>
internal sealed class Scene
{
    private const string ChangeSign = "Δ";
    private const int MaxNeighborsListed = 400_000;

    private readonly Marking?[]? _vertexMarks;
    private readonly Dictionary<int, Marking> _edgeMarks = [];

    public Scene(object subject, PictureOptions options, CancellationToken token)
    {
        (Options, Token, Plan) = (options, token, (subject as GraphResult)?.Describe(token));
        Graph = (subject as CliqueTree)?.Graph ?? Result?.SourceGraph ?? (Graph)subject;
        Tree = subject as CliqueTree ?? Plan?.Tree;
        Topic = Plan?.Title ?? Captions.TitleOf(subject);
        Groups = Tree is null && Plan?.Groups is { Count: > 0 } groups ? groups : null;
        IReadOnlyList<Marking> marks = Plan?.Marks ?? [];
        (VertexMarks, EdgeMarks) = (IsOfEdges ? [] : marks, IsOfEdges ? marks : []);
        PicksVertices = VertexMarks.Any(mark => mark.Style is MarkStyle.Chosen or MarkStyle.Added);
        PicksEdges = EdgeMarks.Any(mark => mark.Style is MarkStyle.Chosen or MarkStyle.Added);
        Noun = Graph.IsOfRows() ? ("row", "rows")
            : PicksEdges && Graph.IsOfDays() ? ("person", "people")
            : ("item", "items");
        _vertexMarks = VertexMarks.Count == 0 ? null : new Marking?[Graph.VertexCount];
        foreach (Marking mark in VertexMarks)
        {
            Array.ForEach(mark.Items, v => _vertexMarks![v] = mark);
        }

        foreach (Marking mark in EdgeMarks)
        {
            Array.ForEach(mark.Items, edge => _edgeMarks[edge] = mark);
        }
    }

    public PictureOptions Options { get; }

    public CancellationToken Token { get; }

    public Graph Graph { get; }

    public CliqueTree? Tree { get; }

    /// <summary>Null for a graph or tree that is shown for itself.</summary>
    public Plan? Plan { get; }

    public GraphResult? Result => Plan?.Result;

    /// <summary>What the picture is of, in a few words.</summary>
    public string Topic { get; }

    /// <summary>The sets of vertices that each get a tint; null where there are none.</summary>
    public IntLists? Groups { get; }

    /// <summary>What one group is called at the start of a label, such as "Wave".</summary>
    public string GroupNoun => Wording.Capitalize(Plan?.GroupNoun ?? "group");

    public IReadOnlyList<Marking> VertexMarks { get; }

    public IReadOnlyList<Marking> EdgeMarks { get; }

    public PlanLimits Limits => Plan?.Limits ?? PlanLimits.None;

    /// <summary>True where the answer picks some vertices, so that the rest should fade.</summary>
    public bool PicksVertices { get; }

    public bool PicksEdges { get; }

    /// <summary>True where the answer, and so each of its limits, is about edges.</summary>
    public bool IsOfEdges => Plan is { IsOfEdges: true };

    /// <summary>True where the groups are named places, to which the rows are assigned.</summary>
    public bool HasPlaces => Groups is not null && Plan!.Count > 0
        && Plan.ActionOf(0) is PlanAction.Assign or PlanAction.Unassigned;

    /// <summary>The times once the plan is carried out.</summary>
    public Timeline? Timeline => field ??= Plan?.Timeline ?? Graph.Timeline;

    public UserColumns Columns => field ??= Options.Columns ?? new();

    /// <summary>What the page calls a vertex.</summary>
    public (string One, string Many) Noun { get; }

    public bool HasIntervals => Graph.Timeline is not null || Graph.Topology is IntervalModel;

    /// <summary>Which vertices matter, and which of them the reader must act on.</summary>
    public Focus Focus => field ??= new(this);

    /// <summary>The items that are not where -Prefer's plan had them.</summary>
    public HashSet<int> Changed =>
        field ??= Plan is null ? [] : [.. Enumerable.Range(0, Plan.Count).Where(Plan.HasChanged)];

    private NeighborIndex Neighbors => field ??= NeighborIndex.Of(Graph.Topology, null, Token);

    /// <summary>The user's columns that say which rows can clash, and their ranges as they were written.</summary>
    public (string Title, Func<int, string> TextOf)[] Labels => field ??= [.. FindLabels()];

    /// <summary>Such as "3 rows".</summary>
    public string Count(long count) => Wording.Count(count, Noun.One, Noun.Many);

    public string NameOf(int v) => Graph.VertexTable.NameOf(v);

    /// <summary>The name as a picture shows it.</summary>
    public string LabelOf(int v, string? shortName = null) =>
        (HasChanged(v) ? $"{ChangeSign} " : "") + Lettering.Shorten(shortName is [_, ..] ? shortName : NameOf(v));

    /// <summary>
    /// For a picture without links, the attributes from which a report marks a vertex's neighbours. Where they are too
    /// many for one page, it gets the first, and says so.
    /// </summary>
    public Markup NeighborsOf(int v)
    {
        int limit = Math.Max(20, MaxNeighborsListed / Graph.VertexCount);
        bool listsAll = 2 * Graph.EdgeCount <= MaxNeighborsListed;
        int[] neighbors = [.. Neighbors.Neighbors(v).Take(listsAll ? int.MaxValue : limit + 1)];
        return Markup.Of($" data-near='{string.Join(' ', neighbors)}'")
            .Add($"{(!listsAll && neighbors.Length > limit ? Markup.Of($" data-more=''") : null)}");
    }

    public int GroupOf(int v) => Groups is null ? -1 : Plan!.GroupIndexOf(v);

    public Marking? MarkOf(int v) => _vertexMarks?[v];

    public Marking? MarkOfEdge(int edge) => _edgeMarks.GetValueOrDefault(edge);

    public bool IsPicked(int v) => MarkOf(v) is { Style: MarkStyle.Chosen or MarkStyle.Added };

    public bool IsRemoved(int v) => MarkOf(v) is { Style: MarkStyle.Removed };

    public bool IsMoved(int v) => MarkOf(v) is { Style: MarkStyle.Moved };

    public bool HasRole(int v) => MarkOf(v) is not null || GroupOf(v) >= 0;

    public bool IsPinned(int v) => Plan is { IsOfEdges: false } && Plan.IsPinned(v);

    public bool IsPinnedEdge(int edge) => IsOfEdges && edge >= 0 && Plan!.IsPinned(edge);

    public bool HasChanged(int v) => !IsOfEdges && Changed.Contains(v);

    public Paint PaintOf(int v)
    {
        Paint paint = MarkOf(v) is { } mark ? Palette.OfVertex(mark.Style)
            : GroupOf(v) >= 0 && !HasPlaces ? Palette.OfGroup(GroupOf(v))
            : PicksVertices ? Palette.OtherVertex
            : Focus.ShowsClashes && Focus.IsLinked(v) ? Palette.Clashing
            : Palette.Vertex;
        return IsPinned(v) ? Palette.Pinned(paint) : paint;
    }

    public string GroupName(int group) =>
        Plan!.GroupNames?[group] ?? FormattableString.Invariant($"{GroupNoun} {group + 1}");

    /// <summary>Such as "5 rows, Hours 120".</summary>
    public string LoadOf(int group) => Count(Groups![group].Length)
        + (Plan!.LoadOf(group) is var load && load != Groups[group].Length
            ? $", {Plan.LoadName} {Wording.Number(load)}"
            : "");

    /// <summary>Such as "To remove" or "Wave 3"; empty for a vertex that plays no part.</summary>
    public string RoleOf(int v) => MarkOf(v)?.Label
        ?? (GroupOf(v) >= 0 ? string.Join(Plan.GroupSeparator, Plan!.GroupsOf(v).ToArray().Select(GroupName)) : "");

    /// <summary>Why a vertex was removed or moved; otherwise empty.</summary>
    public string ReasonOf(int v) => HasReason(v) ? Plan!.ReasonOf(v) : "";

    public bool HasReason(int v) => IsRemoved(v) || IsMoved(v) || HasChanged(v);

    /// <summary>The vertex's start and end as text; null where it has none.</summary>
    public (string Start, string End)? SpanOf(int v) =>
        Timeline is { Points: not null } timeline && timeline.IntervalOf(v) is var (start, end)
            ? (timeline.TextAt(v, start), end is { } last ? timeline.TextAt(v, last) : "no end")
            : null;

    public string TooltipOf(int v) => Join(
        NameOf(v),
        RoleOf(v),
        IsPinned(v) ? "pinned" : null,
        HasChanged(v) ? "changed" : null,
        SpanOf(v) is var (start, end) ? $"{start} to {end}" : null,
        Join([.. Labels.Select(label => label.TextOf(v) is [_, ..] text ? $"{label.Title} {text}" : null)]),
        Graph.Weights[v] == 1 ? null : $"{Columns.Weight ?? "weight"} {Wording.Number(Graph.Weights[v])}",
        ReasonOf(v));

    /// <summary>The legend for the vertices that are drawn.</summary>
    public List<LegendEntry> ExplainVertices(int[] shown)
    {
        const int MaxGroups = 8;
        int groupCount = HasPlaces ? 0 : Groups?.Count ?? 0;
        List<LegendEntry> legend = [];
        void Explain(string label, int count, Paint paint) =>
            legend.AddRange(count > 0 ? [new(Counted(label, count), paint)] : []);
        if (groupCount > MaxGroups)
        {
            legend.Add(new($"{GroupNoun}s 1 to {Wording.Number(groupCount)} (tints repeat)", Palette.OfGroup(0)));
        }
        else
        {
            for (int group = 0; group < groupCount; group++)
            {
                Explain(Lettering.Shorten(GroupName(group)), Groups![group].Length, Palette.OfGroup(group));
            }
        }

        legend.AddRange(VertexMarks.Select(mark =>
            new LegendEntry(Counted(mark.Label, mark.Items.Length), Palette.OfVertex(mark.Style))));
        Explain("Not chosen", PicksVertices ? shown.Count(v => !HasRole(v)) : 0, Palette.OtherVertex);
        Explain("In a clash", Focus.ShowsClashes ? shown.Count(Focus.IsLinked) : 0, Palette.Clashing);
        Explain("Pinned", shown.Count(IsPinned), Palette.Pinned(Palette.Vertex));
        Explain("Changed from the earlier plan", shown.Count(HasChanged), new("none", "none", Badge: ChangeSign));
        return legend;
    }

    public static string Counted(string label, int count) => $"{label} ({Wording.Number(count)})";

    /// <summary>The parts of a tooltip that are not empty.</summary>
    public static string Join(params string?[] parts) =>
        string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));

    private IEnumerable<(string Title, Func<int, string> TextOf)> FindLabels()
    {
        if (Timeline?.Groups is { } groups)
        {
            yield return (Columns.Group ?? "In", v => groups[v]);
        }

        if (Timeline?.Rules.Resources is { } resources)
        {
            foreach (int column in Indexes.All(resources.Columns.Length))
            {
                yield return (resources.Columns[column], v => string.Join(", ", resources.Of(v).ToArray()
                    .Where(used => resources.ColumnOf[used] == column).Select(used => resources.Names[used])));
            }
        }

        if (Timeline?.Rules.Across is { } across)
        {
            yield return (across.Column, v => across.Names[across.ValueOf[v]]);
        }

        if (Columns.Ranges is { } ranges && Timeline?.Source?.RangeColumn is { } title && title != Columns.Name)
        {
            yield return (title, v => ranges[v]);
        }
    }
}
