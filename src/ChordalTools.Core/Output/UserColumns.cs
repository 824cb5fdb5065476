using System.Globalization;
using ChordalTools.Graphs;
using ChordalTools.Model;

namespace ChordalTools.Output;

/// <summary>
/// What the user's table calls the things that a report lists. A graph keeps few names of columns, so each is
/// recognised by its values. No other column is shown, since a report is made to be sent on.
/// </summary>
internal sealed record UserColumns
{
    private const int RowsSampled = 20;

    // No report lists or draws more.
    private const int MaxRanges = 25_000;

    public string? Name { get; init; }

    public string? Group { get; init; }

    public string? Weight { get; init; }

    public string? From { get; init; }

    public string? To { get; init; }

    public string? Color { get; init; }

    public string? EdgeWeight { get; init; }

    /// <summary>
    /// Each vertex's range as it was written, such as 10.0.0.0/24; null where there is no such column.
    /// </summary>
    public string[]? Ranges { get; init; }

    /// <summary>Reads the user's objects now, on the caller's thread, as <see cref="PlanTable"/> does.</summary>
    public static UserColumns Read(
        Graph graph, Func<object, (string[] Names, object?[] Values)> columnsOf, CancellationToken token)
    {
        (string Column, string Text)[] CellsOf(object? row)
        {
            token.ThrowIfCancellationRequested();
            (string[] names, object?[] values) = row is null ? ([], []) : columnsOf(row);
            return [.. names.Zip(values, (name, value) => (name, PlanTable.TextOf(value).Trim()))];
        }

        Sample SampleOf(object?[]? rows) => new(
            [.. Enumerable.Range(0, Math.Min(rows?.Length ?? 0, RowsSampled)).Select(i => CellsOf(rows![i]))]);

        (VertexTable vertices, EdgeTable? table, Timeline? timeline) =
            (graph.VertexTable, graph.EdgeData, graph.Timeline);
        (Sample rows, Sample edges) = (SampleOf(vertices.InputObjects), SampleOf(table?.InputObjects));
        string? range = timeline?.Source?.RangeColumn;
        string[]? ranges = range is not null && vertices.InputObjects is { Length: <= MaxRanges } objects
            ? Array.ConvertAll(objects, row => Array.Find(CellsOf(row), cell => Same(cell.Column, range)).Text ?? "")
            : null;

        // Repeated names are numbered, and the values of several -GroupBy columns are joined.
        const string Joint = " / ";
        string?[] groups = timeline?.Groups is not [var first, ..] labels ? [null] :
        [
            .. first.Split(Joint).Select((_, part) =>
                rows.Find((v, text) => Same(text, labels[v].Split(Joint).ElementAtOrDefault(part)))),
        ];
        return new()
        {
            Name = rows.Find((v, text) => vertices.NameOf(v) is var name
                && (Same(text, name) || name.StartsWith($"{text} (", StringComparison.OrdinalIgnoreCase))),
            Group = rows.Find((v, text) => Same(text, timeline?.Groups?[v]))
                ?? (groups.Contains(null) ? null : string.Join(Joint, groups)),
            Weight = rows.Find((v, text) => NumberIn(text) == graph.Weights[v]),
            From = edges.Find((e, text) => Same(text, vertices.NameOf(table!.From[e]))),
            To = edges.Find((e, text) => Same(text, vertices.NameOf(table!.To[e]))),
            Color = edges.Find((e, text) => Same(text, graph.EdgeAt(e).Color)),
            EdgeWeight = edges.Find((e, text) => NumberIn(text) == graph.EdgeAt(e).Weight),
            Ranges = ranges,
        };
    }

    private static bool Same(string text, string? other) => text.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static decimal? NumberIn(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) ? number : null;

    /// <summary>The cells of the first rows.</summary>
    private sealed record Sample((string Column, string Text)[][] Rows)
    {
        /// <summary>The first column whose text passes the test in every row.</summary>
        public string? Find(Func<int, string, bool> test) => Rows.FirstOrDefault()?.Select(cell => cell.Column)
            .FirstOrDefault(column => Enumerable.Range(0, Rows.Length)
                .All(row => Array.Exists(Rows[row], cell => cell.Column == column && test(row, cell.Text))));
    }
}
