using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>
/// Draws a <see cref="Graph"/>, <see cref="CliqueTree"/> or <see cref="GraphResult"/>. This is the one place that
/// chooses how.
/// </summary>
internal static class Pictures
{
    public static void WriteSvg(object subject, TextWriter writer, WorkContext context, PictureOptions? options = null)
    {
        var scene = new Scene(subject, options ?? new(), context.Token);
        writer.Write(SvgDocument.Compose(scene, Draw(scene, canZoom: false, context)));
    }

    public static void WriteHtml(object subject, TextWriter writer, WorkContext context, PictureOptions? options = null)
    {
        var scene = new Scene(subject, options ?? new(), context.Token);
        writer.Write(HtmlReport.Compose(scene, Draw(scene, canZoom: true, context)));
    }

    /// <summary>Draws all that was asked for, or else the most that matters and fits, or else a summary.</summary>
    private static Figure Draw(Scene scene, bool canZoom, WorkContext context)
    {
        context.Status = "Drawing";
        int count = scene.Graph.VertexCount;
        int[] wanted = scene.Options.AnswerOnly ? scene.Focus.Where(scene.Focus.PlaysPart) : Indexes.All(count);
        if ((scene.Tree is { } tree ? TreeDrawing.TryDraw(tree, context.Token) : TryDraw(scene, wanted, canZoom))
            is { } whole)
        {
            return wanted.Length == count || scene.Tree is not null
                ? whole
                : whole.Noting($"Left out: {scene.Count(count - wanted.Length)} with no part to play.");
        }

        Figure Substitute(Figure figure, string what)
        {
            string note = $"With {scene.Size()}, this is too large to draw, so the picture {what}.";
            context.Warn($"{note} To see a part in full, cut it out with Select-Subgraph.");
            return figure.Noting(note);
        }

        (Predicate<int> Test, string Words)[] parts = scene.Tree is not null ? [] :
        [
            (scene.Focus.PlaysPart, "with a part to play"), (scene.Focus.NeedsAction, "to act on"),
            (scene.IsPicked, "of the answer"),
        ];
        foreach ((Predicate<int> test, string words) in parts)
        {
            int[] part = scene.Focus.Where(test);
            if (part.Length > 0 && part.Length < wanted.Length && TryDraw(scene, part, canZoom) is { } figure)
            {
                return Substitute(figure, $"shows only the {scene.Count(part.Length)} {words}");
            }
        }

        return Substitute(SummaryDrawing.Draw(scene, context.Token), "is a summary");
    }

    /// <summary>The drawing of these vertices; null where that would be too large.</summary>
    private static Figure? TryDraw(Scene scene, int[] vertices, bool canZoom)
    {
        // A timeline has no edges, so it cannot show what they carry.
        return scene is { HasIntervals: true, Graph.EdgeData: null, IsOfEdges: false } && vertices.Length > 0
            ? RotaDrawing.TryDrawPlaces(scene, vertices) ?? TimelineDrawing.TryDraw(scene, vertices, canZoom)
            : scene.HasPlaces ? SheetDrawing.TryDrawPlaces(scene, vertices)
            : RotaDrawing.TryDrawPairs(scene, vertices)
                ?? (vertices.Length <= Focus.MaxAtAGlance
                    ? NetworkDrawing.TryDraw(scene, vertices)
                    : SheetDrawing.TryDraw(scene, vertices));
    }
}
