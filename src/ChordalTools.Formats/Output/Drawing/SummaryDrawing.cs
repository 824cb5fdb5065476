using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>Bar charts that stand in for a graph too large to draw. They take linear time and build no edges.</summary>
internal static class SummaryDrawing
{
    private const double ChartWidth = 470;
    private const double LabelWidth = 170;
    private const double BarWidth = 200;
    private const double RowHeight = 22;
    private const int MaxBars = 10;

    public static Figure Draw(Scene scene, CancellationToken token)
    {
        var body = new Markup();
        double top = 0;
        foreach (Chart[] row in Charts(scene, token).Where(chart => chart.Bars.Length > 0).Chunk(2))
        {
            token.ThrowIfCancellationRequested();
            for (int i = 0; i < row.Length; i++)
            {
                Draw(row[i], i * ChartWidth, top, body);
            }

            top += (row.Max(chart => chart.Bars.Length) + 2.5) * RowHeight;
        }

        return new(body, 2 * ChartWidth, top, []);
    }

    private static IEnumerable<Chart> Charts(Scene scene, CancellationToken token)
    {
        Graph graph = scene.Graph;
        if (scene.Result is not null)
        {
            IEnumerable<(string Label, int Count)> marks =
                scene.VertexMarks.Select(mark => (mark.Label, mark.Items.Length));
            int others = graph.VertexCount - marks.Sum(mark => mark.Count);
            yield return new(
                Wording.Capitalize(scene.Noun.Many),
                scene.VertexMarks.Count == 0 ? [] : [.. marks, ("All others", others)]);
            yield return new("Links", [.. scene.EdgeMarks.Select(mark => (mark.Label, mark.Items.Length))]);
            yield return Histogram($"{scene.GroupNoun}s, by their size", SizesOf(scene.Groups));
        }

        if (scene.Tree?.Forest is { } forest)
        {
            yield return Histogram(
                "Groups in the tree, by their number of items",
                Enumerable.Range(0, forest.NodeCount).Select(forest.SizeOf));
        }

        if (graph.Topology is CliqueFamily family)
        {
            yield return Histogram(
                "Values, by the number of rows that share them", SizesOf(family.Sets).Where(size => size > 0));
            yield break;
        }

        if (graph.Topology is ClashGraph)
        {
            yield return new("In all", [("Rows", graph.VertexCount), ("Clashes", graph.EdgeCount)]);
            yield break;
        }

        int[] degrees;
        if (graph.Topology is IntervalModel model)
        {
            // An interval meets those that start by its last clique, except those that end before its first.
            int[] started = IntLists.GroupIndexes(model.First, model.CliqueCount).Starts;
            int[] ended = IntLists.GroupIndexes(model.Last, model.CliqueCount).Starts;
            degrees =
            [
                .. Enumerable.Range(0, model.VertexCount)
                .Select(v => started[model.Last[v] + 1] - ended[model.First[v]] - 1),
            ];
            yield return Histogram(
                "Peaks, by the items that run at once",
                Enumerable.Range(0, model.CliqueCount).Select(i => started[i + 1] - ended[i]));
        }
        else
        {
            AdjacencyGraph adjacency = graph.GetAdjacency(token);
            degrees = [.. Enumerable.Range(0, adjacency.VertexCount).Select(adjacency.Degree)];
            yield return Histogram("Separate parts, by their size", SizesOf(Components.Find(adjacency)));
        }

        yield return Histogram("Items, by their number of links", degrees);
        yield return Largest("Items with the most links", degrees, scene.NameOf);
        if (graph.EdgeData is { Colors: { } colors, ColorNames: var names })
        {
            yield return Largest(
                "Colours with the most links",
                [.. SizesOf(IntLists.GroupIndexes(colors, names.Length))],
                color => names[color]);
        }
    }

    private static IEnumerable<int> SizesOf(IntLists? lists) =>
        Enumerable.Range(0, lists?.Count ?? 0).Select(i => lists![i].Length);

    private static Chart Largest(string title, int[] counts, Func<int, string> nameOf) =>
        new(
            title,
            [
                .. Enumerable.Range(0, counts.Length).OrderByDescending(i => counts[i]).Take(MaxBars)
                .Select(i => (nameOf(i), counts[i])),
            ]);

    /// <summary>A bar for each value where there are few, and otherwise for each power of two.</summary>
    private static Chart Histogram(string title, IEnumerable<int> values)
    {
        SortedDictionary<int, int> counts = [];
        foreach (int value in values)
        {
            counts[value] = counts.GetValueOrDefault(value) + 1;
        }

        static string Label(int low, int high) =>
            low == high ? Wording.Number(low) : $"{Wording.Number(low)} to {Wording.Number(high)}";
        return new(
            title,
            [.. counts.GroupBy(
                count => counts.Count <= MaxBars ? count.Key : 32 - BitOperations.LeadingZeroCount((uint)count.Key))
                .Select(bucket => (Label(bucket.First().Key, bucket.Last().Key), bucket.Sum(count => count.Value)))]);
    }

    private static void Draw(Chart chart, double left, double top, Markup body)
    {
        body.Add($"{Shapes.Text(left, top + 10, chart.Title, size: 13, bold: true)}")
            .Line($"<path d='M{left} {top + 22}h{ChartWidth - 30}' stroke='{Palette.Rule}'/>");
        double most = Math.Max(1, chart.Bars.Max(bar => bar.Count)), y = top + 18;
        foreach ((string label, long count) in chart.Bars)
        {
            y += RowHeight;
            double x = left + LabelWidth, width = count == 0 ? 0 : Math.Max(1, BarWidth * count / most);
            body.Add($"{Shapes.Text(x - 8, y, Lettering.Shorten(label, 24), anchor: "end")}")
                .Add($"<rect x='{x}' y='{y - 7}' width='{width}' height='14' fill='{Palette.Blue}'/>")
                .Line($"{Shapes.Text(x + width + 6, y, Wording.Number(count), Palette.Faint)}");
        }
    }

    private sealed record Chart(string Title, (string Label, long Count)[] Bars);
}
