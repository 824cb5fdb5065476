using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Formats.Output.Drawing.Layout;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.RainbowMatching;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>Draws a rota as a <see cref="DayGrid"/>, so that load, rest and uncovered days all show.</summary>
internal static class RotaDrawing
{
    private const int MaxEdgesAsNetwork = 80;

    // Fewer days, or more rows for one place on one day, are better shown with their hours on a timeline.
    private const int MinDays = 4;
    private const int MaxRowsInCell = 2;

    /// <summary>
    /// Chosen edges: a column for each vertex and a row for each colour. Null for another kind of answer, or one that a
    /// network shows better.
    /// </summary>
    public static Figure? TryDrawPairs(Scene scene, int[] vertices)
    {
        if (scene.EdgeMarks is not [{ Style: MarkStyle.Chosen } chosen]
            || scene.Graph.EdgeData is not { Colors: { } colors, ColorNames: var names } table
            || names.Length > DayGrid.MaxDays || vertices.Length is 0 or > DayGrid.MaxColumns
            || (table.Count <= MaxEdgesAsNetwork && !(scene.Limits.MaxPerVertex > 1))
            || chosen.Items.Any(edge => colors[edge] == EdgeTable.NoColor))
        {
            return null;
        }

        ILookup<int, int> edgesOf = chosen.Items.ToLookup(edge => colors[edge]);
        decimal[] places = ColorPlaces.Of(names);
        int[] days =
        [
            .. Indexes.All(names.Length).Where(color => !scene.Options.AnswerOnly || edgesOf.Contains(color))
                .OrderBy(color => places[color]),
        ];
        GridDay DayOf(int color) => edgesOf[color].FirstOrDefault(-1) is >= 0 and var edge
            ? new(
                Lettering.Shorten(names[color]),
                Scene.Join(scene.IsPinnedEdge(edge) ? "pinned" : "", scene.Changed.Contains(edge) ? "changed" : ""))
            : new(Lettering.Shorten(names[color]), "× not covered", IsLacking: true);
        var grid = new DayGrid(
            Array.ConvertAll(days, DayOf), Math.Max(52, vertices.Max(v => Lettering.Width(scene.LabelOf(v))) + 26));

        int[] column = Indexes.Positions(vertices, scene.Graph.VertexCount);
        (var turns, var styles) = (new Markup(), new EdgeStyles(scene));
        for (int day = 0; day < days.Length; day++)
        {
            foreach (int e in edgesOf[days[day]])
            {
                (int from, int to) = (table.From[e], table.To[e]);
                (double left, double right, double y) = (grid.XOf(column[from]), grid.XOf(column[to]), grid.YOf(day));
                Markup path = Markup.Of($"M{left} {y}H{right}{Dot(left, y)}{Dot(right, y)}");
                string hue = scene.IsPinnedEdge(e) ? Palette.Ink : Palette.Blue;
                string tooltip = styles.TooltipOf(new(from, to, e));
                turns.Line($"{Shapes.Link(from, to, path, new(hue, hue), tooltip, edge: e)}");
            }
        }

        Markup HeadingOf(int v)
        {
            string load = Wording.Count(chosen.Items.Count(e => table.From[e] == v || table.To[e] == v), "turn");
            Markup heading = grid.Heading(column[v], Palette.Vertex, scene.LabelOf(v), load);
            return Shapes.Item(v, scene.NameOf(v), scene.TooltipOf(v), heading);
        }

        LegendEntry legend = new(Scene.Counted(chosen.Label, chosen.Items.Length), new("none", Palette.Blue), true);
        return grid.Compose(Array.ConvertAll(vertices, HeadingOf), turns, [legend]);
    }

    /// <summary>
    /// Dated rows in places: a column for each place, and each row on the day on which it starts. Null for another kind
    /// of answer, or one that a timeline shows better.
    /// </summary>
    public static Figure? TryDrawPlaces(Scene scene, int[] vertices)
    {
        if (scene is not { HasPlaces: true, Groups.Count: <= DayGrid.MaxColumns, Timeline.Axis: TimelineAxis.Date }
            || vertices.Length > DayGrid.MaxDays * MaxRowsInCell)
        {
            return null;
        }

        // The rows without a place come first, in a column of their own.
        Timeline timeline = scene.Timeline;
        int unassigned = vertices.Count(scene.IsRemoved), lead = Math.Min(unassigned, 1);
        DateOnly DateOf(int v) => DateOnly.FromDateTime(timeline.ValueAt(v, timeline.IntervalOf(v).Start) switch
        {
            DateTimeOffset zoned => zoned.DateTime,
            var plain => (DateTime)plain,
        });
        int first = vertices.Min(DateOf).DayNumber, dayCount = vertices.Max(DateOf).DayNumber - first + 1;
        ILookup<(int Day, int Column), int> cells = vertices.OrderBy(v => timeline.Starts[v])
            .SelectMany(v => scene.Plan!.GroupsOf(v).ToArray().DefaultIfEmpty(-1)
                .Select(place => (Cell: (DateOf(v).DayNumber - first, place + lead), Vertex: v)))
            .ToLookup(entry => entry.Cell, entry => entry.Vertex);
        if (dayCount is < MinDays or > DayGrid.MaxDays || dayCount > 3 * vertices.Length
            || cells.Any(cell => cell.Key.Column >= lead && cell.Count() > MaxRowsInCell)
            || vertices.Any(v => timeline.Ends[v] - timeline.Starts[v] > TimeSpan.FromHours(25).TotalSeconds))
        {
            return null;
        }

        ILookup<int, int> sizes = cells.ToLookup(cell => cell.Key.Day, cell => cell.Count());
        GridDay DayAt(int day) => new(
            DateOnly.FromDayNumber(first + day).ToString("ddd yyyy-MM-dd", CultureInfo.InvariantCulture),
            IsLacking: lead > 0 && cells.Contains((day, 0)),
            Lines: sizes[day].DefaultIfEmpty(1).Max());

        // The side of the grid gives the date, so a name need not repeat it.
        string LabelOf(int v) =>
            scene.LabelOf(v, scene.NameOf(v).Replace($"{DateOf(v):O}", "").Replace("()", "").Trim());
        (string Name, string Load, Paint Paint)[] columns =
        [
            .. Enumerable.Repeat(("Unassigned", scene.Count(unassigned), Palette.OfVertex(MarkStyle.Removed)), lead),
            .. Enumerable.Range(0, scene.Groups.Count)
                .Select(place => (Lettering.Shorten(scene.GroupName(place)), scene.LoadOf(place), Palette.OfGroup(0))),
        ];
        double pitch = 22 + columns.SelectMany(column => new[] { column.Name, column.Load })
            .Concat(vertices.Select(LabelOf)).Max(text => Lettering.Width(text));
        var grid = new DayGrid([.. Enumerable.Range(0, dayCount).Select(DayAt)], pitch);
        var rows = new Markup();
        foreach (IGrouping<(int Day, int Column), int> cell in cells)
        {
            foreach ((int v, int line) in cell.Select((v, line) => (v, line)))
            {
                Box box = new Box(0, 0, pitch - 8, DayGrid.LineHeight - 4)
                    .CenteredAt(grid.XOf(cell.Key.Column), grid.YOf(cell.Key.Day, line));
                Markup tag = Shapes.Tag(box, scene.PaintOf(v), LabelOf(v), radius: 4);
                Markup neighbors = scene.NeighborsOf(v);
                rows.Line($"{Shapes.Item(v, scene.NameOf(v), scene.TooltipOf(v), tag, attributes: neighbors)}");
            }
        }

        Markup[] headings = [.. columns.Select((column, i) => grid.Heading(i, column.Paint, column.Name, column.Load))];
        return grid.Compose(headings, rows, scene.ExplainVertices(vertices));
    }

    private static Markup Dot(double x, double y) => Markup.Of($"M{x - 6} {y}a6 6 0 1 0 12 0a6 6 0 1 0 -12 0");
}
