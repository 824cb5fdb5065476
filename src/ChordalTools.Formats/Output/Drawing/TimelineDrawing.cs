using System.Globalization;
using ChordalTools.Formats.Output.Drawing.Layout;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>
/// Draws intervals as bars along an axis, in lanes. Bars that overlap stand one above the other. A picture that cannot
/// zoom breaks a long axis into stretches, as text is broken into lines; in a report, timeline.js lays the bars out.
/// </summary>
internal sealed class TimelineDrawing
{
    private const int MaxIntervals = 20_000;
    private const int MaxRows = 3_000;
    private const int MaxNamed = 4_000;
    private const int MaxNamedInOneStretch = 400;
    private const int BarsInAStretch = 60;
    private const int BarsInALane = 12;
    private const double AxisHeight = 40;
    private const double Padding = 10;

    private readonly Scene _scene;
    private readonly TimelineScale _scale;
    private readonly IReadOnlyList<TimeLoad> _loads;
    private readonly Lane[] _lanes;
    private readonly bool _hasNames;
    private readonly bool _canZoom;
    private readonly double _left;
    private readonly double _width;
    private readonly double[] _cuts, _printCuts;
    private int _rowCount;
    private double _right;

    private TimelineDrawing(Scene scene, int[] vertices, bool hasNames, bool canZoom)
    {
        (_scene, _hasNames, _canZoom) = (scene, hasNames, canZoom);

        // A load counts the rows that are not drawn too.
        _loads = scene.Graph.VertexCount <= MaxIntervals ? scene.Plan?.TimeLoads ?? [] : [];
        int[] placed = _loads.Count > 0 ? Indexes.All(scene.Graph.VertexCount) : vertices;
        _scale = new(scene, [.. placed, .. placed.Where(scene.IsMoved).Select(v => ~v)]);
        _lanes =
        [
            .. from load in _loads
               let chart = new LoadChart(scene, load, _scale)
               select new Lane(Lettering.Shorten(load.Name), []) { Chart = chart, Detail = chart.Detail },
            .. TimelineLanes.Of(scene, vertices),
        ];
        _left = 32 + _lanes.Max(lane => lane.Title.Length == 0
            ? 0
            : Math.Max(Lettering.Width(lane.Title, 13), Lettering.Width(lane.Detail ?? "")) + Padding);

        // Wide enough, within reason, for most bars to hold their names.
        double[] widthsToFit = [.. vertices.Select(v => (LabelWidth(v) + 1) / LengthOf(v)).Order()];
        _width = Math.Clamp(widthsToFit[vertices.Length * 7 / 8], 860, 1100);
        _right = _left + _width + 32;

        // As many stretches as let the typical bar hold its name, but not so many that they would be nearly empty.
        double fullestLane = _lanes.Max(lane => lane.Tiers.Sum(tier => tier.Length));
        double stretches = Math.Min(
            widthsToFit[vertices.Length / 2] / _width,
            Math.Min(vertices.Length / (double)BarsInAStretch, fullestLane / BarsInALane));
        _printCuts = _scale.Cuts(vertices.Length > MaxNamed ? 1 : (int)Math.Round(stretches));
        _cuts = canZoom || !hasNames ? [0, 1] : _printCuts;
    }

    private double RowHeight => _hasNames ? 30 : 10;

    /// <summary>Null where there are too many bars, or they would need too many rows.</summary>
    public static Figure? TryDraw(Scene scene, int[] vertices, bool canZoom)
    {
        Figure? Try(int most, bool hasNames) =>
            vertices.Length > most ? null : new TimelineDrawing(scene, vertices, hasNames, canZoom).TryDraw(vertices);
        return Try(canZoom ? MaxNamedInOneStretch : MaxNamed, hasNames: true) ?? Try(MaxIntervals, hasNames: false);
    }

    private Figure? TryDraw(int[] vertices)
    {
        List<(Tick[] Ticks, List<(Lane Lane, double Top, double Bottom)> Lanes)> stretches = [];
        var bars = new Markup();
        double axis = _scale.HasTicks ? AxisHeight : 0, y = 0;
        foreach ((double from, double to) in _cuts.Zip(_cuts.Skip(1)))
        {
            List<(Lane, double, double)> lanes = [];
            y += axis;
            foreach (Lane lane in _lanes)
            {
                var tiers = new Markup();
                double top = y;
                foreach (int[] tier in lane.Tiers)
                {
                    y += DrawTier(tier, from, to, y + Padding, tiers);
                }

                if (_rowCount > MaxRows)
                {
                    return null;
                }

                if (lane.Chart is { } chart)
                {
                    tiers.Add($"{chart.Draw(y + Padding, share => XOf(Math.Clamp(share, from, to), from, to))}");
                    y += LoadChart.Height + Padding;
                }

                if (y > top || lane.Detail is not null)
                {
                    bars.Add($"<g class='lane' data-title='{lane.Title}' data-detail='{lane.Detail}'")
                        .Line($"{(_canZoom ? lane.Chart?.Attributes : null)}>{tiers}</g>");
                    lanes.Add((lane, top, y = Math.Max(y + Padding, lane.Detail is null ? 0 : top + 52)));
                }
            }

            y += lanes.Count > 0 ? axis : -axis;
            Tick[] ticks = lanes.Count > 0 ? _scale.Ticks(from, to, _width) : [];
            stretches.Add(([.. ticks.Select(tick => tick with { Position = XOf(tick.Position, from, to) })], lanes));
        }

        var body = Markup.Of($"<g class='frame'>");
        stretches.ForEach(stretch => DrawFrame(stretch.Ticks, stretch.Lanes, body));
        List<LegendEntry> legend = _scene.ExplainVertices(vertices);
        legend.AddRange(vertices.Any(_scene.IsMoved) ? [new("Where it was", Palette.Former)] : []);
        legend.AddRange(_loads.Count > 0 ? LoadChart.Explain(_loads) : []);
        return new(body.Add($"</g>\n{bars}"), _right, y, legend)
        {
            Kind = FigureKind.Timeline,
            Note = _scale.IsToScale ? null : "The bars show what overlaps what; they are not to scale.",
            Attributes = _canZoom ? DescribeAxis(vertices.Length) : null,
        };
    }

    /// <summary>Draws what lies between two shares of the axis, and returns the height that it takes.</summary>
    private double DrawTier(int[] tier, double from, double to, double top, Markup tiers)
    {
        _scene.Token.ThrowIfCancellationRequested();
        var bars = new Markup();
        List<(int Last, double End)> rows = [];
        IEnumerable<(int Vertex, double From, double To)> pieces = tier
            .SelectMany(v => _scale.PiecesOf(v).Select(piece => (Vertex: v, piece.From, piece.To)))
            .Where(piece => (piece.To > from || piece.From >= from) && (piece.From < to || to >= 1))
            .OrderBy(piece => piece.From).ThenByDescending(piece => piece.To);
        foreach ((int v, double start, double end) in pieces.TakeWhile(_ => _rowCount <= MaxRows))
        {
            (double left, double right) = (XOf(Math.Max(start, from), from, to), XOf(Math.Min(end, to), from, to));

            // Closed intervals that touch do overlap, so they must not share a row.
            int row = rows.FindIndex(other => other.End < left || (other.End == left && !Clash(other.Last, v)));
            if (row < 0)
            {
                (row, _rowCount) = (rows.Count, _rowCount + 1);
                rows.Add(default);
            }

            // A name that does not fit stands after its bar and takes that room too.
            bool isNameOutside = _hasNames && LabelWidth(v) > right - left;
            rows[row] = (v, isNameOutside ? right + LabelWidth(v) : right);
            _right = Math.Max(_right, rows[row].End);
            Markup bar = DrawBar(v, new(left, top + (row * RowHeight), right - left, RowHeight), isNameOutside);
            int id = TimelineScale.VertexOf(v);
            string act = _scene.Focus.NeedsAction(id) ? " act" : "";
            Markup? data = _canZoom
                ? Markup.Of($" data-bar='{Exact(start)} {Exact(end)} {LabelWidth(v)}{act}'{_scene.NeighborsOf(id)}")
                : null;
            bars.Line($"{Shapes.Item(id, _scene.NameOf(id), _scene.TooltipOf(id), bar, isRepeated: v < 0, data)}");
        }

        tiers.Add($"{(rows.Count > 0 ? Markup.Of($"<g class='tier'>\n{bars}</g>") : null)}");
        return rows.Count == 0 ? 0 : (rows.Count * RowHeight) + Padding;
    }

    private void DrawFrame(Tick[] ticks, List<(Lane Lane, double Top, double Bottom)> lanes, Markup frame)
    {
        foreach (((Lane lane, double top, double bottom), int i) in lanes.Select((lane, i) => (lane, i)))
        {
            double middle = top + Padding + (RowHeight / 2);
            Paint band = new(i % 2 == 0 ? Palette.Band : "#ffffff", Palette.Rule, Width: 1);
            frame.Add($"{Shapes.Rectangle(new(0, top, _right, bottom - top), band, 0)}")
                .Add($"{Shapes.Text(Padding, middle, lane.Title, bold: true)}")
                .Line($"{Shapes.Text(Padding, middle + 16, lane.Detail ?? "", Palette.Faint)}");
        }

        string detail = "";
        foreach (Tick tick in ticks)
        {
            // Labels at the ends move inwards so as not to be cut off. The detail stands only where it changes.
            (double x, double top, double bottom) = (tick.Position, lanes[0].Top, lanes[^1].Bottom);
            Markup Label(double y, string text, bool bold = false)
            {
                double half = (Lettering.Width(text) / 2) + 2, middle = Math.Max(half, Math.Min(x, _right - half));
                return Shapes.Text(middle, y, text, Palette.Faint, "middle", bold: bold);
            }

            frame.Add($"<path d='M{x} {top - 4}V{bottom + 4}' stroke='{Palette.Rule}'/>")
                .Add($"{Label(top - 29, tick.Detail == detail ? "" : tick.Detail, bold: true)}")
                .Line($"{Label(top - 13, tick.Label)}{Label(bottom + 14, _cuts.Length > 2 ? "" : tick.Label)}");
            detail = tick.Detail;
        }
    }

    private Markup DrawBar(int v, Box slot, bool isNameOutside)
    {
        // Bars that only touch get a sliver of space between them.
        Paint paint = PaintOf(v);
        Box bar = _hasNames
            ? new(slot.X + 1, slot.Y + 3.5, Math.Max(2, slot.Width - 2), slot.Height - 7)
            : new(slot.X, slot.Y + 1, Math.Max(0.5, slot.Width), slot.Height - 2);
        Markup shape = _hasNames || _canZoom
            ? Shapes.Rectangle(bar, paint, _hasNames ? 4 : 0)
            : Shapes.Rectangle(bar, paint with { Width = 0.4, Dash = null }, 0);
        if (!_hasNames && !_canZoom)
        {
            return shape;
        }

        string ink = isNameOutside ? Palette.Ink : paint.Ink;
        return shape.Add($"<g transform='translate({(isNameOutside ? bar.Right : bar.X) + 5} {bar.CenterY})'")
            .Add($"{(_hasNames ? null : Markup.Of($" display='none'"))}>")
            .Add($"{Shapes.Badge((BadgeWidth(paint) / 2) - 2, 0, paint)}")
            .Add($"{Shapes.Text(BadgeWidth(paint), 0, LabelOf(v), ink)}</g>");
    }

    /// <summary>
    /// The ticks for each depth of zoom, so that the script need know nothing of dates or addresses: round ones while
    /// they number no more than a few for each bar, and then the starts of the bars themselves.
    /// </summary>
    private Markup DescribeAxis(int barCount)
    {
        List<Tick[]> levels = [];
        double deepest = _scale.IsToScale ? Math.Clamp(barCount * 250.0, 40_000, 500_000) : 0;
        for (double width = 250; width <= deepest; width *= 2)
        {
            Tick[] ticks = _scale.Ticks(0, 1, width);
            levels.AddRange(levels.Count > 0 && ticks.Length == levels[^1].Length ? [] : [ticks]);
        }

        static string Listed(IEnumerable<Tick> ticks) =>
            string.Join(';', ticks.Select(tick => $"{Exact(tick.Position)}|{tick.Label}|{tick.Detail}"));
        string closed = _scene.Graph.Timeline is { Rules.Closed: true, Axis: not TimelineAxis.Address } ? "1" : "";
        return Markup.Of($" data-left='{_left}' data-closed='{closed}' data-ends='{Listed(_scale.Ends())}'")
            .Add($" data-levels='{string.Join('/', levels.Select(Listed))}'")
            .Add($" data-cuts='{string.Join(' ', _printCuts.Select(Exact))}'");
    }

    private static string Exact(double share) => Math.Round(share, 12).ToString(CultureInfo.InvariantCulture);

    private static double BadgeWidth(Paint paint) =>
        paint.Badge.Length == 0 ? 0 : Math.Max(15, Lettering.Width(paint.Badge, 10) + 6) + 4;

    private bool Clash(int bar, int other) => bar >= 0 && other >= 0
        && (_scene.Timeline is { Points: not null } timeline
            ? timeline.Clash(bar, other)
            : _scene.Graph.Topology.HasEdge(bar, other));

    private Paint PaintOf(int bar) => bar < 0 ? Palette.Former : _scene.PaintOf(bar);

    private string LabelOf(int bar) =>
        bar < 0 ? _scene.LabelOf(~bar) : _scene.LabelOf(bar) + (_scene.Timeline?.IsOpen(bar) == true ? " →" : "");

    private double LabelWidth(int v) => Lettering.Width(LabelOf(v)) + BadgeWidth(PaintOf(v)) + 12;

    private double LengthOf(int v) => _scale.PiecesOf(v).Max(piece => piece.To - piece.From);

    private double XOf(double share, double from, double to) => _left + ((share - from) / (to - from) * _width);
}
