using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>
/// Draws a network that is too large for one glance as a page to scroll, with legible names: first the answer, then
/// the small separate parts, then a map of the large ones, and last what is linked to nothing.
/// </summary>
internal sealed class SheetDrawing(Scene scene, double sheetWidth = SheetDrawing.Width)
{
    public const double Width = 1280;

    private const int MaxVertices = 4_000;
    private const int MaxDots = 20_000;
    private const int MaxGroupLists = 60;
    private const double PlacesWidth = 720;
    private const double TagHeight = 22;
    private const double DotPitch = 12;

    private readonly Markup _body = new();
    private readonly List<LegendEntry> _legend = [];
    private double _height;

    /// <summary>Null where there are too many vertices, or too many edges and no answer to list.</summary>
    public static Figure? TryDraw(Scene scene, int[] vertices)
    {
        if (vertices.Length > MaxVertices + MaxDots)
        {
            return null;
        }

        ILookup<bool, int> isIdle = vertices.ToLookup(v => !scene.Focus.IsLinked(v) && !scene.Focus.PlaysPart(v));
        var sheet = new SheetDrawing(scene);
        sheet._legend.AddRange(scene.ExplainVertices(vertices));
        return isIdle[false].Count() > MaxVertices ? null : sheet.TryDraw([.. isIdle[false]], [.. isIdle[true]]);
    }

    /// <summary>A list for each place, with its load. Null where there are too many rows.</summary>
    public static Figure? TryDrawPlaces(Scene scene, int[] vertices)
    {
        if (vertices.Length + scene.Groups!.Count > MaxVertices)
        {
            return null;
        }

        var sheet = new SheetDrawing(scene, PlacesWidth);
        bool[] isShown = Indexes.ToMask(vertices, scene.Graph.VertexCount);
        sheet.AddList("Unassigned", vertices.Where(scene.IsRemoved), isRepeated: false);
        for (int place = 0; place < scene.Groups.Count; place++)
        {
            string title = $"{Lettering.Shorten(scene.GroupName(place), 60)} ({scene.LoadOf(place)})";
            sheet.Add(title, sheet.ListOf(scene.Groups[place].ToArray().Where(v => isShown[v]), isRepeated: false));
        }

        return new(sheet._body, PlacesWidth, sheet._height, scene.ExplainVertices(vertices))
        {
            Kind = FigureKind.Sheet,
        };
    }

    private Figure? TryDraw(int[] vertices, int[] idle)
    {
        Topology topology = scene.Graph.Topology.Induce(vertices);
        IntLists components = Components.Find(topology);
        ILookup<Part, int> parts = Enumerable.Range(0, components.Count)
            .Select(i => Indexes.Pick(vertices, components[i]))
            .SelectMany(members => members.Zip(Enumerable.Repeat(KindOf(members), members.Length)))
            .OrderBy(member => member.First).ToLookup(member => member.Second, member => member.First);
        bool hasLinks = NetworkDrawing.CanDraw(scene, vertices);
        if (!hasLinks && !vertices.Any(scene.HasRole))
        {
            return null;
        }

        // Small parts show their share of the answer themselves, unless its groups run across all of them.
        bool hasFewGroups = scene.Groups is { Count: <= MaxGroupLists } groups && groups.Count < components.Count;
        if (!hasLinks || hasFewGroups || scene.Focus.PicksFew || parts.Contains(Part.Large))
        {
            AddAnswer(vertices, isRepeated: hasLinks);
        }

        if (hasLinks && !(scene.Focus.PicksFew && IsDrawnAsNetwork(vertices) && vertices.All(scene.HasRole)))
        {
            AddNetwork("Small parts with something to act on", [.. parts[Part.ToActOn]]);
            AddNetwork(parts.Count > 1 ? "The large part of the network" : "The network", [.. parts[Part.Large]]);
            AddNetwork(parts.Contains(Part.ToActOn) ? "Other small parts" : "Small parts", [.. parts[Part.Small]]);
        }

        AddDots(idle);
        return new(_body, Width, _height, [.. _legend.Distinct()])
        {
            Kind = FigureKind.Sheet,
            Note = hasLinks ? null : "There are too many links to draw.",
        };
    }

    private static bool IsDrawnAsNetwork(int[] answer) => answer.Length <= Focus.MaxAtAGlance;

    private Part KindOf(int[] component) => component.Length > Focus.MaxAtAGlance ? Part.Large
        : Array.Exists(component, scene.Focus.NeedsAction) ? Part.ToActOn
        : Part.Small;

    private void AddAnswer(int[] vertices, bool isRepeated)
    {
        int[] answer = Array.FindAll(vertices, scene.HasRole);
        if (scene.Focus.PicksFew && IsDrawnAsNetwork(answer))
        {
            AddNetwork("The answer", answer, isRepeated);
            return;
        }

        foreach (Marking mark in scene.VertexMarks.OrderByDescending(mark => mark.Style))
        {
            AddList(mark.Label, answer.Where(v => scene.MarkOf(v) == mark), isRepeated);
        }

        IEnumerable<int> grouped = answer.Where(v => scene.MarkOf(v) is null).OrderBy(scene.GroupOf);
        bool isOneList = scene.Groups?.Count > MaxGroupLists;
        foreach (IGrouping<int, int> list in grouped.GroupBy(v => isOneList ? -1 : scene.GroupOf(v)))
        {
            string title = isOneList ? $"In {scene.GroupNoun.ToLowerInvariant()}s" : scene.GroupName(list.Key);
            AddList(Lettering.Shorten(title, 80), list, isRepeated);
        }
    }

    private void AddList(string title, IEnumerable<int> members, bool isRepeated)
    {
        int[] vertices = [.. members];
        Add(title, vertices.Length, ListOf(vertices, isRepeated));
    }

    private Figure ListOf(IEnumerable<int> vertices, bool isRepeated)
    {
        var tags = new Markup();
        (double x, double y) = (0, 8);
        foreach (int v in vertices)
        {
            string label = scene.LabelOf(v);
            double width = Math.Max(28, Lettering.Width(label) + 20);
            (x, y) = x + width + 12 > sheetWidth ? (0, y + TagHeight + 10) : (x, y);
            Markup tag = Shapes.Pill(new(x + 2, y, width, TagHeight), scene.PaintOf(v), label);
            tags.Line($"{Shapes.Item(v, scene.NameOf(v), scene.TooltipOf(v), tag, isRepeated)}");
            x += width + 12;
        }

        return new(tags, sheetWidth, x > 0 ? y + TagHeight : 0, []);
    }

    private void AddNetwork(string title, int[] vertices, bool isRepeated = false)
    {
        if (vertices.Length > 0 && NetworkDrawing.TryDraw(scene, vertices, Width, isRepeated) is { } figure)
        {
            _legend.AddRange(figure.Legend.Where(entry => entry.IsLine));
            Add(title, vertices.Length, figure);
        }
    }

    private void AddDots(int[] vertices)
    {
        const int Columns = (int)(Width / DotPitch);
        var dots = new Markup();
        for (int i = 0; i < vertices.Length; i++)
        {
            (int row, int column) = Math.DivRem(i, Columns);
            Markup dot = Shapes.Rectangle(new(2 + (column * DotPitch), row * DotPitch, 8, 8), Palette.OtherVertex, 4);
            dots.Line($"{Shapes.Item(vertices[i], scene.NameOf(vertices[i]), scene.TooltipOf(vertices[i]), dot)}");
        }

        Add("Linked to nothing", vertices.Length, new(dots, Width, ((vertices.Length / Columns) + 1) * DotPitch, []));
    }

    private void Add(string title, int count, Figure panel)
    {
        if (count > 0)
        {
            Add(Scene.Counted(title, count), panel);
        }
    }

    private void Add(string title, Figure panel)
    {
        scene.Token.ThrowIfCancellationRequested();
        _body.Add($"{Shapes.Text(0, _height + 12, title, size: 14, bold: true)}")
            .Add($"{Shapes.Text(sheetWidth, _height + 12, panel.Note ?? "", Palette.Faint, "end")}")
            .Line($"<path d='M0 {_height + 26}h{sheetWidth}' stroke='{Palette.Rule}'/>")
            .Line($"<g transform='translate({(sheetWidth - panel.Width) / 2} {_height + 36})'>\n{panel.Body}</g>");
        _height += panel.Height + 60;
    }

    private enum Part
    {
        ToActOn,
        Large,
        Small,
    }
}
