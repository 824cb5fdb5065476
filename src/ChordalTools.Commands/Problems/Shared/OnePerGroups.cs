using System.Collections;
using ChordalTools.Commands.Binding;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Commands;

/// <summary>Groups a graph's vertices by the value that -OnePer reads from each.</summary>
internal static class OnePerGroups
{
    /// <summary>
    /// Values are trimmed and match in any letter case. An empty one is in no group, and a list is in several.
    /// </summary>
    public static CliqueFamily Read(Graph graph, Column column, CancellationToken token) =>
        Read(graph, column, new(StringComparer.OrdinalIgnoreCase), token);

    /// <summary>The same groups with their names, and one more for each vertex that is in none.</summary>
    public static VertexGroups ReadNamed(Graph graph, Column column, CancellationToken token)
    {
        Dictionary<string, int> numbers = new(StringComparer.OrdinalIgnoreCase);
        return VertexGroups.Of(graph, Read(graph, column, numbers, token), numbers.Keys);
    }

    private static CliqueFamily Read(
        Graph graph, Column column, Dictionary<string, int> numbers, CancellationToken token)
    {
        List<int> starts = [0], groups = [];
        bool isFound = graph.VertexCount == 0;
        for (int v = 0; v < graph.VertexCount; v++)
        {
            token.ThrowIfCancellationRequested();
            isFound |= column.TryRead(RowValues.RowOf(graph, v), out object? value);
            IEnumerable<object?> values = value is IEnumerable list and not string ? list.Cast<object?>() : [value];
            groups.AddRange(values.Select(item => PSValues.ToText(item).Trim()).Where(text => text.Length > 0)
                .Select(NumberOf).Distinct());
            starts.Add(groups.Count);
        }

        return isFound
            ? new(new([.. starts], [.. groups]), numbers.Count)
            : throw NotFound(graph, column.ToString(), Column.NamesOf(RowValues.RowOf(graph, 0)));

        int NumberOf(string text) => numbers.TryAdd(text, numbers.Count) ? numbers.Count - 1 : numbers[text];
    }

    private static ChordalToolsException NotFound(Graph graph, string property, IReadOnlyList<string> available) => new(
        "PropertyNotFound",
        ErrorKind.ObjectNotFound,
        $"{graph.Title} has no vertex with the property '{property}', which -OnePer names. "
            + $"Its first vertex has: {Wording.Sample(available, 20)}.",
        property);
}
