using ChordalTools.Formats.Output.Drawing.Layout;
using ChordalTools.Model;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>A row of a <see cref="DayGrid"/>. A day that lacks something is set in bold.</summary>
internal sealed record GridDay(string Title, string Remark = "", bool IsLacking = false, int Lines = 1);

/// <summary>
/// The frame of a rota: a row for each day and a column for each person or place. A report keeps the headings of both
/// in view.
/// </summary>
internal sealed class DayGrid
{
    public const int MaxColumns = 40;
    public const int MaxDays = 2_000;
    public const double LineHeight = 24;

    private const double Top = 52;

    private readonly GridDay[] _days;
    private readonly double[] _tops;
    private readonly double _left;
    private readonly double _pitch;

    public DayGrid(GridDay[] days, double pitch)
    {
        (_days, _pitch, _tops) = (days, pitch, [Top, .. new double[days.Length]]);
        _left = days.Select(day => Lettering.Width(day.Title, 13)).DefaultIfEmpty().Max() + 20;
        for (int day = 0; day < days.Length; day++)
        {
            _tops[day + 1] = _tops[day] + (days[day].Lines * LineHeight);
        }
    }

    public double XOf(int column) => _left + ((column + 0.5) * _pitch);

    public double YOf(int day, int line = 0) => _tops[day] + ((line + 0.5) * LineHeight);

    /// <summary>The name and the load at the top of a column.</summary>
    public Markup Heading(int column, Paint paint, string name, string load) =>
        Shapes.Pill(new Box(0, 0, _pitch - 6, 24).CenteredAt(XOf(column), 16), paint with { Badge = "" }, name)
            .Add($"{Shapes.Text(XOf(column), 40, load, Palette.Faint, "middle")}");

    public Figure Compose(Markup[] headings, Markup content, IReadOnlyList<LegendEntry> legend)
    {
        double right = _left + (_pitch * headings.Length), bottom = _tops[^1];
        double width = right + _days.Select(day => Lettering.Width(day.Remark)).DefaultIfEmpty().Max() + 16;
        var body = new Markup();
        for (int i = 0; i < _days.Length; i++)
        {
            GridDay day = _days[i];
            string ink = day.IsLacking ? Palette.OfVertex(MarkStyle.Removed).Ink : Palette.Ink;
            Paint band = new(i % 2 == 0 ? Palette.Band : "#ffffff", "none");
            body.Add($"<g class='side'>{Shapes.Rectangle(new(0, _tops[i], width, _tops[i + 1] - _tops[i]), band, 0)}")
                .Add($"{Shapes.Text(8, YOf(i), day.Title, ink, bold: day.IsLacking)}</g>")
                .Line($"{Shapes.Text(right + 8, YOf(i), day.Remark, ink)}");
        }

        for (int column = 0; column < headings.Length; column++)
        {
            body.Add($"<path d='M{XOf(column)} {Top}V{bottom}' stroke='{Palette.Rule}'/>")
                .Line($"<g class='heading'>{headings[column]}</g>");
        }

        return new(body.Add($"{content}"), width, bottom, legend)
        {
            Kind = FigureKind.Sheet,
            Attributes = Markup.Of($" data-top='{Top}' data-left='{_left}'"),
        };
    }
}
