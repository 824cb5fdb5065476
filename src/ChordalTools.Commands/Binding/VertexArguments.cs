using System.Collections;
using System.Management.Automation;
using ChordalTools.Execution;
using ChordalTools.Tables;

namespace ChordalTools.Commands.Binding;

/// <summary>Resolves a parameter that takes vertices: names, vertex objects, or the user's original objects and copies of them.</summary>
internal sealed class VertexArguments(Graph graph, string parameter)
{
    private const int Ambiguous = -1;

    private Dictionary<object, int>? _byReference;
    private Dictionary<string, int>? _byContent;

    /// <summary>The distinct vertices, ascending. An unknown one is a VertexNotFound error.</summary>
    public static int[] Resolve(Graph graph, IEnumerable<object?> arguments, string parameter) =>
        [.. arguments.Select(new VertexArguments(graph, parameter).Find).Distinct().Order()];

    /// <summary>All the values of a property bag or table, as one text; null for any other object, whose properties may be costly to read.</summary>
    private static string? ContentOf(object item) => item switch
    {
        PSObject bag =>
            Join(bag.Properties.Where(property => property is PSNoteProperty or PSProperty).Select(property => (property.Name, (object?)property.Value))),
        IDictionary table => Join(table.Keys.Cast<object>().Select(key => (PSValues.ToText(key), table[key]))),
        _ => null,
    };

    // Jobs and remoting add properties of their own to what they deliver.
    private static string Join(IEnumerable<(string Name, object? Value)> properties) => string.Join('\0', properties
        .Where(property => property.Name is not ("PSComputerName" or "RunspaceId" or "PSShowComputerName" or "PSSourceJobInstanceId"))
        .Select(property => $"{property.Name}\0{(PSValues.Unwrap(property.Value) is string or ValueType ? PSValues.ToText(property.Value) : "")}")
        .Order(StringComparer.Ordinal));

    private int Find(object? wrapped)
    {
        object? argument = PSValues.Unwrap(wrapped), name = argument;
        if (argument is not (null or string or Vertex or ValueType))
        {
            if (FindOriginal(argument) is >= 0 and var original)
            {
                return original;
            }

            // A vertex that came back from a job, or a row that has changed since, still has its name.
            Column.FindUsual(argument, "Name", "Id")?.TryRead(argument, out name);
        }

        string text = PSValues.ToText(name);
        return graph.VertexTable.IndexOf(text) is >= 0 and var v ? v : throw Errors.VertexNotFound(graph, text, parameter);
    }

    private int FindOriginal(object argument)
    {
        _byReference ??= Index(original => original, ReferenceEqualityComparer.Instance);
        if (_byReference.TryGetValue(argument, out int v))
        {
            return v;
        }

        // A row that was read a second time, or went through Clixml or a job, is another object with the same values.
        return _byReference.Count > 0 && ContentOf(argument) is { } content && (_byContent ??= Index(ContentOf, null)).TryGetValue(content, out v)
            ? v
            : -1;
    }

    private Dictionary<TKey, int> Index<TKey>(Func<object, TKey?> keyOf, IEqualityComparer<TKey>? comparer)
        where TKey : class
    {
        Dictionary<TKey, int> positions = new(comparer);
        object?[] originals = graph.VertexTable.InputObjects ?? [];
        for (int v = 0; v < originals.Length; v++)
        {
            if (PSValues.Unwrap(StoredRow.Resolve(originals[v])) is { } original && keyOf(original) is { } key && !positions.TryAdd(key, v))
            {
                positions[key] = Ambiguous;
            }
        }

        return positions;
    }
}
