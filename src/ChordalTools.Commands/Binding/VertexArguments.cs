using System.Collections;
using System.Management.Automation;
using ChordalTools.Commands.Input;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Commands.Binding;

/// <summary>
/// Resolves a parameter that takes vertices: names, vertices, groups or lists of them, or the user's objects and copies
/// of them.
/// </summary>
internal sealed class VertexArguments(Graph graph, string parameter)
{
    // Reading a property can be slow, and this many matches are no coincidence.
    private const int RowsSampled = 50;

    // Deep enough for a list of lists of groups; it also ends a list that holds itself.
    private const int DeepestList = 3;

    private readonly Dictionary<string, bool> _holdsNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Dictionary<string, int>> _byProperty = [];
    private readonly OriginalRows _rows = new(graph.VertexTable.InputObjects ?? []);
    private NameCollector? _byPlainSpelling;

    /// <summary>The distinct vertices, ascending. An unknown one is a VertexNotFound error.</summary>
    public static int[] Resolve(Graph graph, IEnumerable<object?> arguments, string parameter)
    {
        bool[] isNamed = new bool[graph.VertexCount];
        new VertexArguments(graph, parameter).MarkAll(arguments, isNamed, depth: 0);
        return Indexes.Where(isNamed);
    }

    /// <summary>
    /// True for one of this module's objects, also as the bag of properties that a job or Select-Object makes of it.
    /// </summary>
    private static bool IsOurs(object item) =>
        (item is PSObject bag ? bag.TypeNames.FirstOrDefault() : item.GetType().FullName)?.Split('.')
            is ["ChordalTools", ..] or ["Deserialized" or "Selected", "ChordalTools", ..];

    private static string? Read(object item, string property)
    {
        try
        {
            return new Column(property).TryRead(item, out object? value) ? PSValues.ToText(value).Trim() : null;
        }
        catch (ChordalToolsException)
        {
            // A property that cannot be read, as of a process that has ended, names nothing.
            return null;
        }
    }

    private void MarkAll(IEnumerable arguments, bool[] isNamed, int depth)
    {
        foreach (object? given in arguments)
        {
            if (given is string name)
            {
                isNamed[Require(name)] = true;
            }
            else
            {
                Mark(PSValues.Unwrap(given), isNamed, depth);
            }
        }
    }

    private void Mark(object? argument, bool[] isNamed, int depth)
    {
        int v = argument is null or string or Vertex or ValueType
            ? Require(PSValues.ToText(argument))
            : _rows.Find(argument);
        if (v >= 0)
        {
            isNamed[v] = true;
            return;
        }

        // A cluster or clique stands for its vertices. Its Id, if taken for a name, could be that of some other vertex.
        object? members = IsOurs(argument!) && new Column("Vertices").TryReadAsSpelt(argument!, out object? own)
            ? own
            : argument;
        if (CellValues.IsList(members) && depth < DeepestList)
        {
            MarkAll((IEnumerable)members!, isNamed, depth + 1);
        }
        else
        {
            isNamed[FindCopy(argument!)] = true;
        }
    }

    /// <summary>The vertex for an object that was fetched again, has changed, or has lost properties.</summary>
    private int FindCopy(object copy)
    {
        if (IsOurs(copy))
        {
            return Require(Read(copy, "Name") ?? PSValues.ToText(copy));
        }

        if (Read(copy, "PlanName") is { } planned && IndexOf(planned) is >= 0 and var named)
        {
            return named;
        }

        if (Column.NamesOf(copy).FirstOrDefault(HoldsNames) is { } naming && Read(copy, naming) is { } name)
        {
            return Require(name);
        }

        // The names are row numbers or were calculated, so an Id says which row is meant, and not which name.
        foreach (string property in new[] { "Name", "Id" })
        {
            if (Read(copy, property) is not { } value)
            {
                continue;
            }

            Dictionary<string, int> rows = _byProperty.GetValueOrDefault(property)
                ?? (_byProperty[property] = _rows.Index(row => Read(row, property), null));
            if (rows.TryGetValue(value, out int v)
                ? v != OriginalRows.Ambiguous
                : (property == "Name" || rows.Count == 0) && (v = IndexOf(value)) >= 0)
            {
                return v;
            }
        }

        throw ModelErrors.VertexNotFound(
            graph, Read(copy, "Name") ?? Read(copy, "Id") ?? PSValues.ToText(copy), parameter);
    }

    /// <summary>True for a property whose value in the graph's own rows is the vertex's name.</summary>
    private bool HoldsNames(string property)
    {
        if (!_holdsNames.TryGetValue(property, out bool holds))
        {
            object?[] rows = graph.VertexTable.InputObjects ?? [];
            int[] sample = [.. Enumerable.Range(0, rows.Length).Where(v => rows[v] is not null).Take(RowsSampled)];
            _holdsNames[property] = holds = sample.Length > 0
                && Array.TrueForAll(sample, v => Read(rows[v]!, property) == graph.VertexTable.NameOf(v));
        }

        return holds;
    }

    public int Require(string name) =>
        IndexOf(name) is >= 0 and var v ? v : throw ModelErrors.VertexNotFound(graph, name, parameter);

    // Names that match in any letter case also match however their accents are encoded.
    private int IndexOf(string name)
    {
        VertexTable names = graph.VertexTable;
        int v = names.IndexOf(name);
        if (v >= 0 || !names.IgnoresCase)
        {
            return v;
        }

        _byPlainSpelling ??= Collect(names);
        return _byPlainSpelling.Count == names.Count ? _byPlainSpelling.Find(name.AsSpan().Trim()) : -1;

        static NameCollector Collect(VertexTable names)
        {
            var collector = new NameCollector(ignoresCase: true);
            for (int v = 0; v < names.Count; v++)
            {
                collector.Add(names.NameOf(v));
            }

            return collector;
        }
    }
}
