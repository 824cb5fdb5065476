using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>A table of a report. A click on row i shows the vertices <paramref name="VerticesOf"/>(i).</summary>
internal sealed record Listing(ReportTable Table, Func<int, int[]>? VerticesOf = null)
{
    /// <summary>True for what the reader must act on.</summary>
    public bool IsAction { get; init; }
}

/// <summary>The tables of a report. A row is made only when read, since just the first thousands are shown.</summary>
internal static class ReportTables
{
    private const int MostNamesInCell = 50;
    private const int MostIntervalNodeMembers = 5_000_000;

    /// <summary>The tables that give the answer.</summary>
    public static IEnumerable<Listing> OfAnswer(Scene scene)
    {
        Graph graph = scene.Graph;
        foreach (Marking mark in scene.VertexMarks)
        {
            int[] inOrder = [.. Wanted(scene, mark.Items).OrderBy(v => graph.Timeline?.Starts[v] ?? 0)];
            Listing listing = OfVertices(mark.Label, scene, inOrder, withRoles: false);
            yield return listing with { IsAction = scene.Focus.NeedsAction(mark) };
        }

        foreach (Marking mark in scene.EdgeMarks)
        {
            yield return OfEdges($"{mark.Label}: links", scene, mark.Items) with { IsAction = true };
        }

        if (scene.Changed.Count > 0)
        {
            const string Title = "Changed from the earlier plan";
            int[] changed = [.. scene.Changed.Order()];
            Listing listing =
                scene.IsOfEdges ? OfEdges(Title, scene, changed) : OfVertices(Title, scene, changed, true);
            yield return listing with { IsAction = true };
        }

        if (scene.Groups is { } groups)
        {
            // An item that stands alone because it is linked to nothing comes last, or not at all.
            ILookup<bool, int> matters = Enumerable.Range(0, groups.Count)
                .ToLookup(group => groups[group].Length != 1 || scene.Focus.PlaysPart(groups[group][0]));
            int[] shown = [.. matters[true], .. scene.Options.AnswerOnly ? [] : matters[false]];
            Weights weights = graph.Weights;
            ReportTable table = Table(
                $"{scene.GroupNoun}s",
                shown,
                (scene.GroupNoun, group => scene.Plan!.GroupNames?[group] ?? Wording.Number(group + 1)),
                ("Size", group => Wording.Number(groups[group].Length)),
                ("Weight", weights.AreAllOne ? null : g => Wording.Number(weights.ToDecimal(weights.Sum(groups[g])))),
                ("Members", group => Wording.Sample(graph.VerticesAt(groups[group].ToArray()), MostNamesInCell)));
            yield return new(table, row => [.. groups[shown[row]].ToArray().Take(MostNamesInCell)]);
        }

        // The nodes of an interval model are not stored, and listing thousands of huge ones would take minutes.
        if (scene.Tree is { Nodes: var nodes } tree
            && (tree.Forest is not null
                || (long)Math.Min(nodes.Count, HtmlReport.MostRows) * tree.Width <= MostIntervalNodeMembers))
        {
            ReportTable table = Table(
                "Groups in the tree",
                Indexes.All(nodes.Count),
                ("Id", i => Wording.Number(i)),
                ("Parent", i => nodes[i].ParentId is { } parent ? Wording.Number(parent) : ""),
                ("Members", i => Wording.Sample(nodes[i].Vertices, MostNamesInCell)),
                ("Shared with the parent", i => Wording.Sample(nodes[i].Separator, MostNamesInCell)));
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
        yield return OfVertices($"{all} items", scene, vertices, withRoles);
        if (graph.EdgeCount is > 0 and <= NetworkDrawing.MostEdges && !(scene.Options.AnswerOnly && scene.IsOfEdges))
        {
            EdgeTable table = graph.GetEdgeTable(scene.Token);
            bool[] isShown = Indexes.ToMask(vertices, graph.VertexCount);
            int[] edges = Array.FindAll(Indexes.All(table.Count), e => isShown[table.From[e]] && isShown[table.To[e]]);
            Listing listing = OfEdges($"{all} {(scene.HasIntervals ? "clashes" : "links")}", scene, edges);
            yield return listing with { IsAction = scene.Focus.ShowsClashes };
        }
    }

    private static int[] Wanted(Scene scene, int[] vertices) =>
        scene.Options.AnswerOnly ? Array.FindAll(vertices, scene.Focus.PlaysPart) : vertices;

    private static Listing OfVertices(string title, Scene scene, int[] vertices, bool withRoles)
    {
        Graph graph = scene.Graph;
        Timeline? timeline = graph.Timeline;
        bool hasSpans = timeline?.Points is not null;
        bool hasReasons = Array.TrueForAll(vertices, v => scene.IsRemoved(v) || scene.HasChanged(v));
        ReportTable table = Table(
            title,
            vertices,
            ("Name", scene.NameOf),
            ("Result", withRoles ? scene.RoleOf : null),
            ("Pinned", Array.Exists(vertices, scene.IsPinned) ? v => scene.IsPinned(v) ? "Yes" : "" : null),
            ("Group", timeline?.Groups is { } groups ? v => groups[v] : null),
            (timeline?.Rules.Across?.Column ?? "", timeline?.Rules.Across is { } a ? v => a.Names[a.ValueOf[v]] : null),
            ("Start", hasSpans ? v => scene.SpanOf(v)!.Value.Start : null),
            ("End", hasSpans ? v => scene.SpanOf(v)!.Value.End : null),
            ("Weight", graph.Weights.AreAllOne ? null : v => Wording.Number(graph.Weights[v])),
            ("Links", graph.Topology is AdjacencyGraph lists ? v => Wording.Number(lists.Degree(v)) : null),
            ("Why", hasReasons ? scene.ReasonOf : null));
        return new(table, scene.Tree is null ? row => [vertices[row]] : null);
    }

    private static Listing OfEdges(string title, Scene scene, int[] edges)
    {
        Graph graph = scene.Graph;
        EdgeTable all = graph.GetEdgeTable(scene.Token);
        bool hasReasons = graph.Timeline is not null || graph.SharedKeys is not null;
        ReportTable table = Table(
            title,
            edges,
            ("From", e => scene.NameOf(all.From[e])),
            ("To", e => scene.NameOf(all.To[e])),
            ("Colour", all.Colors is null ? null : e => graph.EdgeAt(e).Color ?? ""),
            ("Weight", all.Weights is { } weights ? e => Wording.Number(weights[e]) : null),
            ("Pinned", Array.Exists(edges, scene.IsPinnedEdge) ? e => scene.IsPinnedEdge(e) ? "Yes" : "" : null),
            ("Added", all.IsFill is { } isFill ? e => isFill[e] ? "Yes" : "" : null),
            ("Why", hasReasons ? e => LinkWords.Explain(graph, all.From[e], all.To[e]) : null));
        return new(table, scene.Tree is null ? row => [all.From[edges[row]], all.To[edges[row]]] : null);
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
