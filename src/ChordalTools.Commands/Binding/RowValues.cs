using ChordalTools.Commands.Input;
using ChordalTools.Execution;
using ChordalTools.Output;

namespace ChordalTools.Commands.Binding;

/// <summary>Reads one column from the rows behind a graph's vertices. Only for the pipeline's thread.</summary>
internal static class RowValues
{
    /// <summary>
    /// Each vertex's value, null where it is blank. That all are blank is a ColumnNotFound error, unless that may be
    /// and some row has the column.
    /// </summary>
    public static object?[] Read(Graph graph, object argument, string parameter,
        CancellationToken token, bool mayBeBlank = false)
    {
        Column column = CellValues.OneColumn(argument, parameter);
        object?[] values = new object?[graph.VertexCount];
        for (int v = 0; v < values.Length; v++)
        {
            token.ThrowIfCancellationRequested();
            values[v] = ValueOf(graph, v, column);
        }

        return values.Length == 0 || Array.Exists(values, value => value is not null)
            || (mayBeBlank && Enumerable.Range(0, values.Length).Any(v => column.TryRead(RowOf(graph, v), out _)))
            ? values
            : throw OutputErrors.ColumnNotFound(graph, parameter, column.ToString(), NamesOf(graph));
    }

    public static object? ValueOf(Graph graph, int v, Column column) =>
        column.TryRead(RowOf(graph, v), out object? value) && !string.IsNullOrWhiteSpace(PSValues.ToText(value))
            ? value
            : null;

    public static object RowOf(Graph graph, int v) => graph.VertexTable.InputObjects?[v] ?? graph.VertexAt(v);

    public static string NamesOf(Graph graph) => Wording.Sample(Column.NamesOf(RowOf(graph, 0)), limit: 20);
}
