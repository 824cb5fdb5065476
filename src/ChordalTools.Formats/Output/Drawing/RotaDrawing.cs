using ChordalTools.Execution;
using ChordalTools.Formats.Output.Drawing.Layout;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.RainbowMatching;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>
/// Draws chosen edges as a rota, where a network would be a tangle: a column for each vertex and a row for each
/// colour, so that load, rest and uncovered days all show.
/// </summary>
internal static class RotaDrawing
{
    private const int MostColumns = 40;
    private const int MostRows = 2_000;
    private const int MostEdgesAsNetwork = 80;
    private const double RowHeight = 20;
    private const double Top = 52;

    /// <summary>Null for another kind of answer, or one that a network shows better.</summary>
    public static Figure? TryDraw(Scene scene, int[] vertices)
    {
        if (scene.EdgeMarks is not [{ Style: MarkStyle.Chosen } chosen]
            || scene.Graph.EdgeData is not { Colors: { } colors, ColorNames: { Length: <= MostRows } names } table
            || vertices.Length is 0 or > MostColumns
            || (table.Count <= MostEdgesAsNetwork && !(scene.Limits.MaxPerVertex > 1))
            || chosen.Items.Any(edge => colors[edge] == EdgeTable.NoColor))
        {
            return null;
        }

        ILookup<int, int> edgesOf = chosen.Items.ToLookup(edge => colors[edge]);
        decimal[] places = ColorPlaces.Of(names);
        int[] rows =
        [
            .. Indexes.All(names.Length).Where(color => !scene.Options.AnswerOnly || edgesOf.Contains(color))
                .OrderBy(color => places[color]),
        ];
        int[] column = Indexes.Positions(vertices, scene.Graph.VertexCount);
        double left = names.Max(name => Lettering.Width(Lettering.Shorten(name))) + 24;
        double pitch = Math.Max(56, vertices.Max(v => Lettering.Width(scene.LabelOf(v))) + 26);
        double right = left + (pitch * vertices.Length), width = right + 130, bottom = Top + (rows.Length * RowHeight);
        double XOf(int v) => left + ((column[v] + 0.5) * pitch);

        Markup body = new(), turns = new();
        var styles = new EdgeStyles(scene);
        for (int row = 0; row < rows.Length; row++)
        {
            double y = Top + ((row + 0.5) * RowHeight);
            bool isCovered = edgesOf.Contains(rows[row]);
            string ink = isCovered ? Palette.Ink : Palette.OfVertex(MarkStyle.Removed).Ink;
            Paint band = new(row % 2 == 0 ? Palette.Band : "#ffffff", "none");
            body.Add($"{Shapes.Rectangle(new(0, y - (RowHeight / 2), width, RowHeight), band, 0)}")
                .Line($"{Shapes.Text(8, y, Lettering.Shorten(names[rows[row]]), ink, bold: !isCovered)}");
            string remark = isCovered ? "" : "× not covered";
            foreach (int e in edgesOf[rows[row]])
            {
                (int from, int to) = (table.From[e], table.To[e]);
                Markup path = Markup.Of($"M{XOf(from)} {y}H{XOf(to)}{Dot(XOf(from), y)}{Dot(XOf(to), y)}");
                string hue = scene.IsPinnedEdge(e) ? Palette.Ink : Palette.Blue;
                turns.Line($"{Shapes.Link(from, to, path, new(hue, hue), styles.TooltipOf(new(from, to, e)))}");
                remark = Scene.Join(scene.IsPinnedEdge(e) ? "pinned" : "", scene.Changed.Contains(e) ? "changed" : "");
            }

            body.Add($"{Shapes.Text(right + 8, y, remark, ink)}");
        }

        foreach (int v in vertices)
        {
            int load = chosen.Items.Count(edge => table.From[edge] == v || table.To[edge] == v);
            var box = new Box(0, 0, pitch - 6, 24);
            Markup heading = Shapes.Pill(box.CenteredAt(XOf(v), 14), Palette.Vertex, scene.LabelOf(v))
                .Add($"{Shapes.Text(XOf(v), 38, Wording.Count(load, "turn"), Palette.Faint, "middle")}");
            body.Add($"<path d='M{XOf(v)} {Top}V{bottom}' stroke='{Palette.Rule}'/>")
                .Line($"{Shapes.Item(v, scene.NameOf(v), scene.TooltipOf(v), heading)}");
        }

        LegendEntry legend = new(Scene.Counted(chosen.Label, chosen.Items.Length), new("none", Palette.Blue), true);
        return new(body.Add($"{turns}"), width, bottom, [legend]) { Kind = FigureKind.Sheet };
    }

    private static Markup Dot(double x, double y) => Markup.Of($"M{x - 6} {y}a6 6 0 1 0 12 0a6 6 0 1 0 -12 0");
}
