using System.Collections;
using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Partitions;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Commands;

/// <summary>
/// Reads -Fixed: a hashtable from name to group, or a column. Group names are trimmed and match in any case.
/// </summary>
internal static class FixedGroups
{
    public static PlanLimits AddTo(
        PlanLimits limits, Graph graph, object argument, Action<string> warn, CancellationToken token)
    {
        string[] names = PSValues.Unwrap(argument) is IDictionary table && !IsCalculated(table)
            ? FromTable(graph, table)
            : FromColumn(graph, new(argument), warn, token);
        Dictionary<string, int> numbers = new(StringComparer.OrdinalIgnoreCase);
        int[] groups = Array.ConvertAll(names, name => string.IsNullOrEmpty(name) ? PlanLimits.Free
            : numbers.TryAdd(name, numbers.Count) ? numbers.Count - 1
            : numbers[name]);
        return numbers.Count == 0 ? limits : limits with { Fixed = groups, FixedGroups = [.. numbers.Keys] };
    }

    // @{ Expression = { ... } } stands for a column, as in other parameters.
    private static bool IsCalculated(IDictionary table) =>
        table.Values.Cast<object?>().Any(value => PSValues.Unwrap(value) is ScriptBlock);

    private static string[] FromTable(Graph graph, IDictionary table)
    {
        string[] names = new string[graph.VertexCount];
        var vertices = new VertexArguments(graph, "Fixed");
        foreach (DictionaryEntry entry in table)
        {
            int v = vertices.Require(PSValues.ToText(entry.Key));
            string name = PSValues.ToText(entry.Value).Trim();
            names[v] = names[v] is not { Length: > 0 } before ? name
                : name.Length == 0 || before.Equals(name, StringComparison.OrdinalIgnoreCase) ? before
                : throw GroupConflicts.FixedTwice(graph, v, before, name);
        }

        return names;
    }

    private static string[] FromColumn(Graph graph, Column column, Action<string> warn, CancellationToken token)
    {
        bool isFound = graph.VertexCount == 0;
        string[] names = Array.ConvertAll(Indexes.All(graph.VertexCount), v =>
        {
            token.ThrowIfCancellationRequested();
            isFound |= column.TryRead(RowValues.RowOf(graph, v), out object? value);
            return PSValues.ToText(value).Trim();
        });
        column.WarnIfAlwaysEmpty("Fixed", warn);
        return isFound
            ? names
            : throw ProblemErrors.FixedColumnNotFound(
                graph, column.ToString(), Column.NamesOf(RowValues.RowOf(graph, 0)));
    }
}
