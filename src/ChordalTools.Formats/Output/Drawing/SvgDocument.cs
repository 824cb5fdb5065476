namespace ChordalTools.Formats.Output.Drawing;

/// <summary>
/// A figure as an SVG file, under its title, headline and legend. It uses attributes, not CSS, so that any viewer shows
/// it alike.
/// </summary>
internal static class SvgDocument
{
    private const double Margin = 24;
    private const double MinWidth = 560;

    /// <summary>The attributes that the text of every figure relies on.</summary>
    public static Markup Font => Markup.Of($"font-family='Arial, Helvetica, sans-serif' font-size='{Lettering.Size}'");

    public static Markup Compose(Scene scene, Figure figure)
    {
        // A viewer shrinks a large picture to fit, so its heading grows with it.
        double scale = Math.Max(1, figure.Width / 1400);
        double inner = Math.Max(Math.Max(MinWidth, Lettering.Width(scene.Title(), 20)), figure.Width / scale);
        Markup heading = Shapes.Text(0, 10, scene.Title(), size: 18, bold: true);
        double y = 16;
        string remarks = string.Join(' ', scene.Rules().Append(figure.Note));
        foreach ((string text, string ink) in new[] { (scene.Headline(), Palette.Ink), (remarks, Palette.Faint) })
        {
            foreach (string line in Lettering.Wrap(text, inner, 14))
            {
                heading.Line($"{Shapes.Text(0, y += 20, line, ink, size: 14)}");
            }
        }

        double x = inner;
        foreach (LegendEntry entry in figure.Legend)
        {
            double room = LegendEntry.SwatchWidth + 6 + Lettering.Width(entry.Label);
            (x, y) = x + room > inner ? (0, y + 26) : (x, y);
            heading.Line($"{entry.Swatch(x, y)}{Shapes.Text(x + LegendEntry.SwatchWidth + 6, y, entry.Label)}");
            x += room + 18;
        }

        double margin = Margin * scale, top = margin + ((y + 26) * scale);
        double width = Math.Ceiling((inner * scale) + (2 * margin)),
            height = Math.Ceiling(top + figure.Height + margin);
        return new Markup()
            .Add($"<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' ")
            .Line($"viewBox='0 0 {width} {height}' role='img' {Font}>")
            .Line($"<title>{scene.Title()}</title><desc>{scene.Description()}</desc>")
            .Line($"<rect width='{width}' height='{height}' fill='#ffffff'/>")
            .Line($"<g transform='translate({margin} {margin}) scale({scale})'>{heading}</g>")
            .Line($"<g transform='translate({(width - figure.Width) / 2} {top})'>\n{figure.Body}</g>")
            .Line($"</svg>");
    }
}
