using System.Collections;
using ChordalTools.Graphs;
using ChordalTools.Input;
using ChordalTools.Input.Intervals;
using ChordalTools.Output;

namespace ChordalTools.Commands.Binding;

/// <summary>Reads the columns of -Load and -MaxLoad on a schedule. Only for the pipeline's thread.</summary>
internal static class LoadArguments
{
    /// <summary>The limits of @{ column = limit }, in order of their columns.</summary>
    public static LoadLimit[] ReadLimits(Graph graph, IDictionary? limits, CancellationToken token) =>
    [
        .. (limits?.Keys.Cast<object>() ?? []).OrderBy(PSValues.ToText, StringComparer.OrdinalIgnoreCase)
            .Select(column => Read(graph, column, "MaxLoad", token, PSValues.Unwrap(limits![column]) ?? "")),
    ];

    public static LoadLimit Read(
        Graph graph, object column, string parameter, CancellationToken token, object? limit = null)
    {
        string name = new Column(column).ToString();
        object?[] cells = [.. RowValues.Read(graph, column, parameter, token).Select(PSValues.Unwrap)];
        char mark = CellNumbers.DecimalMarkOf(cells);
        static decimal? ReadAmount(object value, char mark) =>
            CellNumbers.Read(value, mark) is >= 0 and var amount ? amount : null;

        decimal[] amounts = new decimal[cells.Length + 1];
        for (int v = 0; v < cells.Length; v++)
        {
            amounts[v] = ReadAmount(cells[v] ?? 0, mark) ?? throw OutputErrors.InvalidValue(
                $"{graph.Title}: -{parameter} sums '{name}', but {graph.VertexTable.NameOf(v)} has "
                    + $"'{PSValues.ToText(cells[v])}' there, which is no number from 0 up.",
                graph.VertexAt(v).InputObject);
        }

        amounts[^1] = ReadAmount(limit ?? 0, '.') ?? throw OutputErrors.InvalidValue(
            $"-{parameter} needs a number from 0 up for each column, as in @{{ {name} = 100 }}, but got "
                + $"'{PSValues.ToText(limit)}'.",
            limit);
        var exact = Weights.Exact(amounts);
        return new(name, exact.Units[..^1], exact.Units[^1], exact.DecimalPlaces);
    }
}
