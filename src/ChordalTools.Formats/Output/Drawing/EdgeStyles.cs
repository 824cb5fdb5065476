using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>
/// An edge of the source graph. <paramref name="Index"/> is its place in the edge table, or -1 where none is needed.
/// </summary>
internal readonly record struct SceneEdge(int From, int To, int Index);

/// <summary>Decides how each edge looks, from its mark, its colour and the parts that its ends play.</summary>
internal sealed class EdgeStyles(Scene scene)
{
    private const int MaxColorsExplained = 16;

    private readonly EdgeTable? _table = scene.Graph.EdgeData;
    private readonly Paint[] _colors = Palette.OfEdgeColors(scene.Graph.EdgeData?.ColorNames ?? []);

    public Paint PaintOf(SceneEdge edge)
    {
        Paint? color = ColorOf(edge) is >= 0 and var index ? _colors[index] : null;
        if (scene.MarkOfEdge(edge.Index) is { } mark)
        {
            Paint marked = Palette.OfEdge(mark.Style);
            marked = scene.IsPinnedEdge(edge.Index) ? marked with { Badge = "pinned:" } : marked;
            return mark.Style == MarkStyle.Removed ? marked : marked with { Stroke = color?.Stroke ?? marked.Stroke };
        }

        return edge switch
        {
            _ when IsFill(edge) => Palette.FillEdge,
            _ when scene.IsRemoved(edge.From) || scene.IsRemoved(edge.To) => Palette.CutEdge,
            _ when scene.IsPicked(edge.From) && scene.IsPicked(edge.To) =>
                (color ?? Palette.OfEdge(MarkStyle.Chosen)) with { Width = 2.25 },
            _ when scene.PicksVertices => Palette.OtherEdge,
            _ when scene.PicksEdges =>
                color is null ? Palette.OtherEdge : color with { Width = 1, Ink = Palette.Faint },
            _ when color is null && IsInsideGroup(edge) =>
                new("none", Palette.OfGroup(scene.GroupOf(edge.From)).Stroke, Width: 2),
            _ => color ?? (scene.Groups is null ? Palette.Edge : Palette.Edge with { Width = 1 }),
        };
    }

    public bool IsInsideGroup(SceneEdge edge) =>
        scene.GroupOf(edge.From) >= 0 && scene.GroupOf(edge.From) == scene.GroupOf(edge.To);

    /// <summary>The name of the edge's colour; empty where it has none.</summary>
    public string ColorNameOf(SceneEdge edge) => ColorOf(edge) is >= 0 and var color ? _table!.ColorNames[color] : "";

    public string TooltipOf(SceneEdge edge) => Scene.Join(
        $"{scene.NameOf(edge.From)} – {scene.NameOf(edge.To)}",
        ColorNameOf(edge),
        LinkWords.Explain(scene.Graph, edge.From, edge.To),
        scene.MarkOfEdge(edge.Index)?.Label,
        scene.IsPinnedEdge(edge.Index) ? "pinned" : null,
        IsFill(edge) ? "added" : null,
        _table?.Weights is { } weights
            ? $"{scene.Columns.EdgeWeight ?? "weight"} {Wording.Number(weights[edge.Index])}"
            : null);

    /// <summary>The legend for the edges that are drawn.</summary>
    public IEnumerable<LegendEntry> Explain(SceneEdge[] edges)
    {
        foreach (Marking mark in scene.EdgeMarks)
        {
            // A picked edge keeps its own colour, so its swatch shows only the thickness.
            Paint paint = Palette.OfEdge(mark.Style);
            string label = $"{mark.Label} ({Wording.Count(mark.Items.Length, "link")})";
            bool keepsColor = _colors.Length > 0 && mark.Style != MarkStyle.Removed;
            yield return new(label, keepsColor ? paint with { Stroke = Palette.Faint } : paint, IsLine: true);
        }

        if (edges.Count(IsFill) is > 0 and var added)
        {
            yield return new(Scene.Counted("Added link", added), Palette.FillEdge, IsLine: true);
        }

        int[] colors = [.. edges.Where(
            edge => ColorOf(edge) >= 0 && PaintOf(edge).Stroke == _colors[ColorOf(edge)].Stroke)
            .Select(ColorOf).Distinct().Order()];
        foreach (int color in colors.Take(MaxColorsExplained))
        {
            yield return new(Lettering.Shorten(_table!.ColorNames[color]), _colors[color], IsLine: true);
        }

        if (colors.Length > MaxColorsExplained)
        {
            yield return new(
                $"and {Wording.Count(colors.Length - MaxColorsExplained, $"more {scene.Graph.ColorNoun()}")}",
                new("none", "none"),
                IsLine: true);
        }
    }

    private int ColorOf(SceneEdge edge) => _table?.ColorOf(edge.Index) ?? EdgeTable.NoColor;

    private bool IsFill(SceneEdge edge) => _table?.IsFill?[edge.Index] == true;
}
