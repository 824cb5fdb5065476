using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Output;
using ChordalTools.Primitives;
using ChordalTools.Problems.RainbowMatching;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>A table of a report. A click on row i shows the vertices <paramref name="VerticesOf"/>(i).</summary>
internal sealed record Listing(ReportTable Table, Func<int, int[]>? VerticesOf = null)
{
    /// <summary>True for what the reader must act on.</summary>
    public bool IsAction { get; init; }

    /// <summary>In a table of edges, each row's position in the edge table.</summary>
    public int[]? Edges { get; init; }
}

/// <summary>The tables of a report. A row is made only when read, since just the first thousands are shown.</summary>
internal static class ReportTables
{
    private const int MaxNamesInCell = 50;
    private const int MaxNamesInTable = 200_000;
    private const int MaxIntervalNodeMembers = 5_000_000;

    /// <summary>The tables that give the answer.</summary>
    public static IEnumerable<Listing> OfAnswer(Scene scene)
    {
        Graph graph = scene.Graph;
        foreach (Marking mark in scene.VertexMarks)
        {
            int[] inOrder = [.. Wanted(scene, mark.Items).OrderBy(v => scene.Timeline?.Starts[v] ?? 0)];
            Listing listing = OfVertices(mark.Label, scene, inOrder, withRoles: false);
            yield return listing with { IsAction = scene.Focus.NeedsAction(mark) };
        }

        foreach (Marking mark in scene.EdgeMarks)
        {
            yield return OfEdges(mark.Label, scene, mark.Items, withRoles: false) with { IsAction = true };
        }

        if (scene.Changed.Count > 0)
        {
            const string Title = "Changed from the earlier plan";
            int[] changed = [.. scene.Changed.Order()];
            Listing listing =
                scene.IsOfEdges ? OfEdges(Title, scene, changed, true) : OfVertices(Title, scene, changed, true);
            yield return listing with { IsAction = true };
        }

        if (scene.Groups is { } groups)
        {
            // An item that stands alone because it is linked to nothing comes last, or not at all.
            ILookup<bool, int> matters = Enumerable.Range(0, groups.Count)
                .ToLookup(group => groups[group].Length != 1 || scene.Focus.PlaysPart(groups[group][0]));
            int[] shown = [.. matters[true], .. scene.Options.AnswerOnly ? [] : matters[false]];
            Plan plan = scene.Plan!;
            bool hasLoads = shown.Any(group => plan.LoadOf(group) != groups[group].Length);
            int maxNames = groups.Items.Length <= MaxNamesInTable
                ? MaxNamesInTable
                : Math.Max(MaxNamesInCell, MaxNamesInTable / groups.Count);
            ReportTable table = Table(
                $"{scene.GroupNoun}s",
                shown,
                (scene.GroupNoun, group => plan.GroupNames?[group] ?? Wording.Number(group + 1)),
                ("Size", group => Wording.Number(groups[group].Length)),
                (plan.LoadName == "Weight" ? scene.Columns.Weight ?? "Weight" : plan.LoadName,
                    hasLoads ? group => Wording.Number(plan.LoadOf(group)) : null),
                ("Members", group => Wording.Sample(graph.VerticesAt(groups[group].ToArray()), maxNames)));
            yield return new(table, row => [.. groups[shown[row]].ToArray().Take(maxNames)]);
        }

        // The nodes of an interval model are not stored, and listing thousands of huge ones would take minutes.
        if (scene.Tree is { Nodes: var nodes } tree
            && (tree.Forest is not null
                || (long)Math.Min(nodes.Count, HtmlReport.MaxRows) * tree.Width <= MaxIntervalNodeMembers))
        {
            ReportTable table = Table(
                "Groups in the tree",
                Indexes.All(nodes.Count),
                ("Id", i => Wording.Number(i)),
                ("Parent", i => nodes[i].ParentId is { } parent ? Wording.Number(parent) : ""),
                ("Members", i => Wording.Sample(nodes[i].Vertices, MaxNamesInCell)),
                ("Shared with the parent", i => Wording.Sample(nodes[i].Separator, MaxNamesInCell)));
            yield return new(table, row => [row]);
        }

        foreach (ReportTable table in scene.Plan?.Tables ?? [])
        {
            yield return new(table);
        }
    }

    /// <summary>The tables that list the graph itself.</summary>
    public static IEnumerable<Listing> OfGraph(Scene scene)
    {
        Graph graph = scene.Graph;
        bool withRoles = scene.Groups is not null || scene.VertexMarks.Count > 0;
        string all = scene.Options.AnswerOnly ? "The" : "All";
        int[] vertices = Wanted(scene, Indexes.All(graph.VertexCount));
        yield return OfVertices($"{all} {scene.Noun.Many}", scene, vertices, withRoles);
        if (graph.EdgeCount is > 0 and <= NetworkDrawing.MaxEdges && !(scene.Options.AnswerOnly && scene.IsOfEdges))
        {
            EdgeTable table = graph.GetEdgeTable(scene.Token);
            bool[] isShown = Indexes.ToMask(vertices, graph.VertexCount);
            int[] edges = Array.FindAll(Indexes.All(table.Count), e => isShown[table.From[e]] && isShown[table.To[e]]);
            Listing listing = OfEdges($"{all} {scene.EdgesNoun()}", scene, edges, withRoles: scene.IsOfEdges);
            yield return listing with { IsAction = scene.Focus.ShowsClashes };
        }
    }

    private static int[] Wanted(Scene scene, int[] vertices) =>
        scene.Options.AnswerOnly ? Array.FindAll(vertices, scene.Focus.PlaysPart) : vertices;

    private static Listing OfVertices(string title, Scene scene, int[] vertices, bool withRoles)
    {
        Weights weights = scene.Graph.Weights;
        bool hasSpans = scene.Timeline?.Points is not null;
        TimelineSource? source = scene.Timeline?.Source;
        ReportTable table = Table(
            title,
            vertices,
            [
                (scene.Columns.Name ?? "Name", scene.NameOf),
                (scene.HasPlaces ? scene.GroupNoun : "Result", withRoles ? scene.RoleOf : null),
                ("Pinned", Array.Exists(vertices, scene.IsPinned) ? v => scene.IsPinned(v) ? "Yes" : "" : null),
                .. scene.Labels,
                (source?.StartColumn ?? "Start", hasSpans ? v => scene.SpanOf(v)!.Value.Start : null),
                (source?.EndColumn ?? "End", hasSpans ? v => scene.SpanOf(v)!.Value.End : null),
                (scene.Columns.Weight ?? "Weight", weights.AreAllOne ? null : v => Wording.Number(weights[v])),
                CountOfEdges(scene),
                ("Why", Array.TrueForAll(vertices, scene.HasReason) ? scene.ReasonOf : null),
            ]);
        return new(table, scene.Tree is null ? row => [vertices[row]] : null);
    }

    /// <summary>Where the answer picks edges, what counts is how many of a vertex's were picked.</summary>
    private static (string Title, Func<int, string>? CellOf) CountOfEdges(Scene scene)
    {
        if (!scene.PicksEdges)
        {
            var lists = scene.Graph.Topology as AdjacencyGraph;
            return ("Links", lists is null ? null : v => Wording.Number(lists.Degree(v)));
        }

        (EdgeTable edges, Marking picked) = (scene.Plan!.Edges, scene.EdgeMarks[0]);
        ILookup<int, int> ends = picked.Items.SelectMany(e => new[] { edges.From[e], edges.To[e] }).ToLookup(v => v);
        return (picked.Label, v => Wording.Number(ends[v].Count()));
    }

    private static Listing OfEdges(string title, Scene scene, int[] edges, bool withRoles)
    {
        (Graph graph, UserColumns columns) = (scene.Graph, scene.Columns);
        EdgeTable all = graph.GetEdgeTable(scene.Token);
        if (graph.IsOfDays())
        {
            decimal[] places = ColorPlaces.Of(all.ColorNames);
            edges = [.. edges.OrderBy(e => all.ColorOf(e) is >= 0 and var color ? places[color] : 0)];
        }

        string RoleOf(int e) => scene.MarkOfEdge(e)?.Label ?? (scene.PicksEdges ? "Not chosen" : "Kept");
        ReportTable table = Table(
            title,
            edges,
            (columns.From ?? "From", e => scene.NameOf(all.From[e])),
            (columns.To ?? "To", e => scene.NameOf(all.To[e])),
            (scene.ColorTitle(), all.Colors is null ? null : e => graph.EdgeAt(e).Color ?? ""),
            ("Result", withRoles ? RoleOf : null),
            (columns.EdgeWeight ?? "Weight", all.Weights is { } weights ? e => Wording.Number(weights[e]) : null),
            ("Pinned", Array.Exists(edges, scene.IsPinnedEdge) ? e => scene.IsPinnedEdge(e) ? "Yes" : "" : null),
            ("Added", all.IsFill is { } isFill ? e => isFill[e] ? "Yes" : "" : null),
            ("Why", withRoles ? scene.Plan!.ReasonOf
                : graph.IsOfRows() ? e => LinkWords.Explain(graph, all.From[e], all.To[e])
                : null));
        return new(table, scene.Tree is null ? row => [all.From[edges[row]], all.To[edges[row]]] : null)
        {
            Edges = edges,
        };
    }

    /// <summary>A row for each item. A column whose cells are null is left out.</summary>
    private static ReportTable Table(
        string title, int[] items, params (string Title, Func<int, string>? CellOf)[] columns)
    {
        columns = Array.FindAll(columns, column => column.CellOf is not null);
        return new(
            title,
            Array.ConvertAll(columns, column => column.Title),
            LazyList.Of<IReadOnlyList<string>>(
                items.Length, row => Array.ConvertAll(columns, column => column.CellOf!(items[row]))));
    }
}
