using ChordalTools.Execution;

namespace ChordalTools.Commands.Binding;

/// <summary>Resolves a parameter that takes vertices: names, vertex objects, or the user's original objects.</summary>
internal static class VertexArguments
{
    /// <summary>The distinct vertices, ascending. An unknown one is a VertexNotFound error.</summary>
    public static int[] Resolve(Graph graph, IEnumerable<object?> arguments, string parameter)
    {
        var originals = new Lazy<Dictionary<object, int>>(() => IndexOriginals(graph));
        return [.. arguments.Select(argument => Find(graph, PSValues.Unwrap(argument), originals, parameter)).Distinct().Order()];
    }

    private static int Find(Graph graph, object? argument, Lazy<Dictionary<object, int>> originals, string parameter)
    {
        bool isName = argument is null or string or Vertex or ValueType;
        if (!isName && originals.Value.TryGetValue(argument!, out int original))
        {
            return original;
        }

        // A row read a second time is not the same object, but still has its name.
        object? name = argument;
        if (!isName && Column.FindUsual(argument!, "Name", "Id") is { } column)
        {
            column.TryRead(argument!, out name);
        }

        string text = PSValues.ToText(name);
        return graph.VertexTable.IndexOf(text) is >= 0 and var v ? v : throw Errors.VertexNotFound(graph, text, parameter);
    }

    private static Dictionary<object, int> IndexOriginals(Graph graph)
    {
        Dictionary<object, int> positions = new(ReferenceEqualityComparer.Instance);
        object?[] originals = graph.VertexTable.InputObjects ?? [];
        for (int v = 0; v < originals.Length; v++)
        {
            if (PSValues.Unwrap(originals[v]) is { } original)
            {
                positions.TryAdd(original, v);
            }
        }

        return positions;
    }
}
