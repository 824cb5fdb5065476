using ChordalTools.Formats.Output.Drawing.Layout;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>A finished drawing, without its heading. Its SVG elements lie between (0, 0) and (Width, Height).</summary>
internal sealed record Figure(Markup Body, double Width, double Height, IReadOnlyList<LegendEntry> Legend)
{
    /// <summary>What the reader must know about the drawing, such as that it shows only a part.</summary>
    public string? Note { get; init; }

    public FigureKind Kind { get; init; }

    /// <summary>What the report's script must know, as attributes of the picture.</summary>
    public Markup? Attributes { get; init; }

    public Figure Noting(string note) => this with { Note = $"{note} {Note}".TrimEnd() };
}

/// <summary>How a report lets the reader move about in a figure.</summary>
internal enum FigureKind
{
    /// <summary>Shown whole, and zoomed in both directions.</summary>
    Plane,

    /// <summary>The same, but shown at its own size and scrolled.</summary>
    Sheet,

    /// <summary>Zoomed along its axis only.</summary>
    Timeline,
}

internal sealed record LegendEntry(string Label, Paint Paint, bool IsLine = false)
{
    public const double SwatchWidth = 28;

    public Markup Swatch(double x, double y) => IsLine
        ? Markup.Of($"<path d='M{x} {y}h{SwatchWidth}' {Paint.Outline}/>")
        : Shapes.Tag(new(x + 1, y - 8, SwatchWidth - 2, 16), Paint, Paint.Badge, radius: 5, size: 11);
}

/// <summary>The shapes that several kinds of drawing share.</summary>
internal static class Shapes
{
    public static Markup Rectangle(Box box, Paint paint, double radius) =>
        Markup.Of($"<rect x='{box.X}' y='{box.Y}' width='{box.Width}' height='{box.Height}' rx='{radius}' ")
            .Add($"fill='{paint.Fill}' {paint.Outline}/>");

    /// <summary>A rounded rectangle with centred text.</summary>
    public static Markup Tag(Box box, Paint paint, string text, double radius, double size = Lettering.Size) =>
        Rectangle(box, paint, radius).Add($"{Text(box.CenterX, box.CenterY, text, paint.Ink, "middle", size)}");

    /// <summary>One line of text whose middle is at height <paramref name="y"/>.</summary>
    public static Markup Text(
        double x, double y, string text, string ink = Palette.Ink, string anchor = "start",
        double size = Lettering.Size, bool bold = false) =>
        text.Length == 0 ? new() : Markup.Of($"<text x='{x}' y='{y + (0.35 * size)}' fill='{ink}'")
            .Add($"{(anchor == "start" ? null : Markup.Of($" text-anchor='{anchor}'"))}")
            .Add($"{(size == Lettering.Size ? null : Markup.Of($" font-size='{size}'"))}")
            .Add($"{(bold ? Markup.Of($" font-weight='bold'") : null)}>{text}</text>");

    /// <summary>A small disc with the paint's sign or number.</summary>
    public static Markup Badge(double x, double y, Paint paint)
    {
        double width = Math.Max(15, Lettering.Width(paint.Badge, 10) + 6);
        return paint.Badge.Length == 0
            ? new()
            : Tag(
                new(x - (width / 2), y - 7.5, width, 15),
                new(paint.Stroke, "#ffffff", "#ffffff", Width: 1),
                paint.Badge,
                7.5,
                10);
    }

    /// <summary>A vertex with its name inside and its badge on the corner.</summary>
    public static Markup Pill(Box box, Paint paint, string name) =>
        Tag(box, paint, name, box.Height / 2).Add($"{Badge(box.Right - 3, box.Y, paint)}");

    /// <summary>The start of a transform. The factor keeps more places than a coordinate needs.</summary>
    public static string Scale(double factor) => factor == 1 ? "" : FormattableString.Invariant($"scale({factor:G5}) ");

    /// <summary>Something that the report can search for and select, with a tooltip.</summary>
    public static Markup Item(
        int id, string name, string tooltip, Markup shape, bool isRepeated = false, Markup? attributes = null) =>
        Markup.Of($"<g class='item{(isRepeated ? " repeated" : "")}' data-id='{id}' data-name='{name}'{attributes}>")
            .Add($"<title>{tooltip}</title>{shape}</g>");

    /// <summary>A line between the items <paramref name="from"/> and <paramref name="to"/>.</summary>
    public static Markup Link(
        int from, int to, Markup path, Paint paint, string tooltip, bool isRepeated = false, int? edge = null) =>
        Markup.Of($"<path class='link{(isRepeated ? " repeated" : "")}' data-ends='{from} {to}' d='{path}' ")
            .Add($"{(edge is null ? null : Markup.Of($"data-edge='{edge}' "))}")
            .Add($"fill='{paint.Fill}' {paint.Outline}><title>{tooltip}</title></path>");
}
