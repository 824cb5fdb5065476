using ChordalTools.Formats.Output.Drawing.Layout;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>
/// Draws vertices and the lines between them: with names inside the vertices, or as a map of dots where many hang
/// together.
/// </summary>
internal sealed class NetworkDrawing
{
    public const int MaxEdges = 20_000;

    private const int LargestNamedPart = 120;
    private const int MaxDetoured = 300;
    private const int MaxEdgeLabels = 80;
    private const int MaxLandmarks = 200;

    private readonly Scene _scene;
    private readonly EdgeStyles _styles;
    private readonly int[] _vertices;
    private readonly int[] _position;
    private readonly SceneEdge[] _edges;
    private readonly AdjacencyGraph _graph;
    private readonly Box[] _boxes;
    private readonly HashSet<int> _chosenEnds;
    private readonly bool _hasNames;

    private NetworkDrawing(Scene scene, int[] vertices, SceneEdge[] edges)
    {
        (_scene, _vertices, _styles) = (scene, vertices, new(scene));
        _position = Indexes.Positions(vertices, scene.Graph.VertexCount);

        // Thick lines are drawn last, so that none is hidden.
        _edges = [.. edges.OrderBy(edge => _styles.PaintOf(edge).Width)];
        _graph = AdjacencyGraph.FromEdges(
            vertices.Length, _edges.Select(edge => (_position[edge.From], _position[edge.To])), scene.Token);
        _chosenEnds =
        [
            .. edges.Where(edge => scene.MarkOfEdge(edge.Index)?.Style == MarkStyle.Chosen)
                .SelectMany(edge => new[] { edge.From, edge.To }),
        ];
        IntLists parts = Components.Find(_graph);
        _hasNames = Enumerable.Range(0, parts.Count).All(part => parts[part].Length <= LargestNamedPart);
        _boxes = Array.ConvertAll(vertices, SizeOf);
    }

    public static bool CanDraw(Scene scene, int[] vertices) => FindEdges(scene, vertices) is not null;

    /// <summary>The drawing, no wider than <paramref name="width"/>; null where there are too many edges.</summary>
    public static Figure? TryDraw(Scene scene, int[] vertices, double? width = null, bool isRepeated = false) =>
        FindEdges(scene, vertices) is { } edges
            ? new NetworkDrawing(scene, vertices, edges).Draw(width, isRepeated)
            : null;

    private static SceneEdge[]? FindEdges(Scene scene, int[] vertices)
    {
        if (scene.Graph.EdgeData is null && !scene.IsOfEdges)
        {
            Topology part = scene.Graph.Topology.Induce(vertices);
            return part.EdgeCount > MaxEdges ? null :
            [
                .. part.GetAdjacency(scene.Token).Edges()
                    .Select(edge => new SceneEdge(vertices[edge.From], vertices[edge.To], -1)),
            ];
        }

        // Among a great many edges, the chosen ones would be lost.
        EdgeTable table = scene.Graph.GetEdgeTable(scene.Token);
        bool onlyMarked = scene.PicksEdges && (scene.Options.AnswerOnly || table.Count > MaxEdges);
        bool[] isShown = Indexes.ToMask(vertices, scene.Graph.VertexCount);
        SceneEdge[] edges =
        [
            .. Enumerable.Range(0, table.Count)
                .Where(e => isShown[table.From[e]] && isShown[table.To[e]])
                .Where(e => !onlyMarked || scene.MarkOfEdge(e) is not null)
                .Select(e => new SceneEdge(table.From[e], table.To[e], e)).Take(MaxEdges + 1),
        ];
        return edges.Length > MaxEdges ? null : edges;
    }

    private Figure Draw(double? width, bool isRepeated)
    {
        SceneEdge[] labelled = ChooseLabelled();
        double gap = !_hasNames ? 16
            : (_vertices.Length > LargestNamedPart ? 20 : 40)
                + labelled.Select(edge => Lettering.Width(LabelOf(edge), 10) + 10).DefaultIfEmpty().Average();
        int[]? partOf = _hasNames ? null : Communities.TryFind(_graph, _scene.Token);
        AdjacencyGraph inner = AdjacencyGraph.FromEdges(
            _vertices.Length, _graph.Edges().Where(edge => partOf?[edge.From] == partOf?[edge.To]), _scene.Token);
        NetworkLayout.Arrange(_boxes, inner, LengthOf, gap, _hasNames ? width - 24 : null, _scene.Token);

        Dictionary<SceneEdge, Arc> arcs = Route();
        Markup labels = new(), shapes = new();
        List<Box> taken = [.. _boxes];
        foreach (SceneEdge edge in Enumerable.Reverse(labelled))
        {
            labels.Line($"{DrawLabel(edge, arcs[edge], taken)}");
        }

        Box bounds = Box.Around(taken.Concat(arcs.Values.Select(arc => arc.At(0.5)))).Grown(_hasNames ? 12 : 24);
        double scale = Math.Min(1, (width ?? bounds.Width) / bounds.Width);

        // The more lines a map has, the fainter they are, and most of all those between its parts.
        double within = Math.Clamp(3_000.0 / inner.EdgeCount, 0.3, 1);
        double between = Math.Clamp(150.0 / (_graph.EdgeCount - inner.EdgeCount), 0.04, 0.4);
        foreach (SceneEdge edge in _edges)
        {
            Paint paint = _styles.PaintOf(edge);
            double opacity = inner.HasEdge(_position[edge.From], _position[edge.To]) ? within : between;
            paint = _hasNames || paint.Width > 2
                ? paint
                : paint with { Opacity = opacity, Dash = null, Width = Math.Max(paint.Width, 0.6 / scale) };
            string tooltip = _styles.TooltipOf(edge);
            shapes.Line($"{Shapes.Link(edge.From, edge.To, arcs[edge].Path, paint, tooltip, isRepeated)}");
        }

        shapes.Add($"{labels}");
        foreach (int v in _vertices)
        {
            shapes.Line($"{Shapes.Item(v, _scene.NameOf(v), _scene.TooltipOf(v), DrawVertex(v), isRepeated)}");
        }

        Markup body = Markup.Of($"<g transform='{Shapes.Scale(scale)}translate({-bounds.X} {-bounds.Y})'>\n")
            .Add($"{shapes}</g>{(_hasNames ? null : DrawLandmarks(bounds, scale))}");
        LegendEntry[] legend = [.. _scene.ExplainVertices(_vertices), .. _styles.Explain(_edges)];
        return new(body, bounds.Width * scale, bounds.Height * scale, legend)
        {
            Note = inner.EdgeCount < _graph.EdgeCount ? "closely linked parts stand apart" : null,
        };
    }

    /// <summary>
    /// Longer edges between groups let the groups stand apart. On a map, so do those whose ends have few neighbours in
    /// common, which opens up the crowd around a hub.
    /// </summary>
    private double LengthOf(int u, int v)
    {
        if (_hasNames)
        {
            return _scene.GroupOf(_vertices[u]) == _scene.GroupOf(_vertices[v]) ? 1 : 1.35;
        }

        (int few, int many) = _graph.Degree(u) < _graph.Degree(v) ? (u, v) : (v, u);
        int common = 0;
        foreach (int neighbor in _graph.Neighbors(few))
        {
            common += _graph.HasEdge(neighbor, many) ? 1 : 0;
        }

        return Math.Sqrt(_graph.Degree(u) + _graph.Degree(v) - (2 * common)) / 1.5;
    }

    /// <summary>On a map, a dot grows with its links, and when it is to be acted on.</summary>
    private Box SizeOf(int v)
    {
        double side = Math.Min(44, 10 + (3 * Math.Sqrt(_graph.Degree(_position[v]))));
        side = _scene.Focus.PicksFew && _scene.HasRole(v) ? Math.Max(side, 30) : side;
        return _hasNames ? new(0, 0, Math.Max(28, Lettering.Width(_scene.LabelOf(v)) + 20), 26) : new(0, 0, side, side);
    }

    /// <summary>The edges that show the name of their colour: all, or else the marked ones, or else none.</summary>
    private SceneEdge[] ChooseLabelled()
    {
        SceneEdge[] colored = [.. _edges.Where(edge => _hasNames && _styles.ColorNameOf(edge).Length > 0)];
        SceneEdge[] chosen = colored.Length <= MaxEdgeLabels
            ? colored
            : [.. colored.Where(edge => _scene.MarkOfEdge(edge.Index) is not null)];
        return chosen.Length <= MaxEdgeLabels ? chosen : [];
    }

    /// <summary>Fans out the edges of a pair linked in several colours, and bends one edge around vertices.</summary>
    private Dictionary<SceneEdge, Arc> Route()
    {
        Dictionary<SceneEdge, Arc> arcs = [];
        foreach (IGrouping<(int Low, int High), SceneEdge> pair in
            _edges.GroupBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To))))
        {
            _scene.Token.ThrowIfCancellationRequested();
            int count = pair.Count(), next = 0;
            double spacing = Math.Min(_hasNames ? 20 : 5, 100.0 / count);
            foreach (SceneEdge edge in pair)
            {
                double bend = spacing * (next++ - ((count - 1) / 2.0));
                var arc = new Arc(_boxes[_position[pair.Key.Low]], _boxes[_position[pair.Key.High]], bend);
                arcs[edge] = count == 1 && _hasNames && _edges.Length <= MaxDetoured ? arc.Avoiding(_boxes) : arc;
            }
        }

        return arcs;
    }

    private Markup DrawLabel(SceneEdge edge, Arc arc, List<Box> taken)
    {
        Paint line = _styles.PaintOf(edge);
        var size = new Box(0, 0, Lettering.Width(LabelOf(edge), 10) + 10, 15);
        double[] places = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];
        Box box = places.Select(arc.At).Select(point => size.CenteredAt(point.X, point.Y))
            .MinBy(place => taken.Count(place.Grown(1).Overlaps));
        taken.Add(box);
        string outline = _scene.MarkOfEdge(edge.Index) is null ? "none" : line.Stroke;
        var paint = new Paint("#ffffff", outline, line.Ink, Width: Math.Min(line.Width, 2));
        Markup tag = Shapes.Tag(box, paint, LabelOf(edge), 4, 10);
        return Markup.Of($"<g class='link' data-ends='{edge.From} {edge.To}'>{tag}</g>");
    }

    private Markup DrawVertex(int v)
    {
        Box box = _boxes[_position[v]];
        Paint paint = _chosenEnds.Contains(v) && !_scene.HasRole(v) ? Palette.ChosenEnd : _scene.PaintOf(v);
        paint = _hasNames ? paint : Palette.OfDot(paint);
        string name = Lettering.Shorten(_scene.NameOf(v), 16);
        return _hasNames
            ? Shapes.Pill(box, paint, _scene.LabelOf(v))
            : Shapes.Tag(box, paint, paint.Badge, box.Height / 2, paint.Badge.Length > 2 ? 6 : 9)
                .Add($"{Shapes.Text(box.CenterX, box.Bottom + 4, name, Palette.Ink, "middle", 5.5)}");
    }

    /// <summary>Names at full size on a map, as many as have room: the picked first, then the best linked.</summary>
    private Markup DrawLandmarks(Box bounds, double scale)
    {
        var names = new Markup();
        List<Box> taken = [];
        IEnumerable<int> byRank = _vertices.OrderByDescending(v => _scene.Focus.PicksFew && _scene.HasRole(v))
            .ThenByDescending(v => _graph.Degree(_position[v]));
        foreach (int v in byRank.Take(MaxLandmarks))
        {
            Box dot = _boxes[_position[v]];
            double width = Lettering.Width(_scene.LabelOf(v), 11) + 8, x = (dot.CenterX - bounds.X) * scale;
            x = Math.Max(width / 2, Math.Min(x, (bounds.Width * scale) - (width / 2)));
            Box box = new Box(0, 0, width, 14).CenteredAt(x, ((dot.Bottom - bounds.Y) * scale) + 7);
            if (!taken.Exists(box.Grown(_vertices.Length > MaxLandmarks ? 16 : 1).Overlaps))
            {
                taken.Add(box);
                names.Line($"{Shapes.Tag(box, new("#ffffff", Palette.Rule, Width: 0.5), _scene.LabelOf(v), 3, 11)}");
            }
        }

        return Markup.Of($"<g class='landmarks'>{names}</g>");
    }

    private string LabelOf(SceneEdge edge) =>
        $"{_styles.PaintOf(edge).Badge} {Lettering.Shorten(_styles.ColorNameOf(edge), 18)}".TrimStart();
}
