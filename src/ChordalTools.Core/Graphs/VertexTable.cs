using System.Globalization;
using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>The names, weights and original objects of a graph's vertices.</summary>
internal sealed class VertexTable
{
    private readonly string[]? _names;
    private readonly int _firstNumber;
    private Weights? _weights;
    private NameIndex? _index;

    /// <summary>
    /// Vertices with distinct names. With <paramref name="ignoresCase"/>, look-ups match any letter case.
    /// </summary>
    public VertexTable(string[] names, bool ignoresCase, Weights? weights = null, object?[]? inputObjects = null)
    {
        _names = names;
        _weights = weights;
        Count = names.Length;
        IgnoresCase = ignoresCase;
        InputObjects = inputObjects;
    }

    /// <summary>Vertices named by consecutive numbers, whose names are made only when asked for.</summary>
    public VertexTable(int count, int firstNumber = 1, Weights? weights = null)
    {
        _firstNumber = firstNumber;
        _weights = weights;
        Count = count;
    }

    public int Count { get; }

    public bool IgnoresCase { get; }

    public Weights Weights => _weights ??= Weights.Ones(Count);

    public object?[]? InputObjects { get; }

    /// <summary>Null where each vertex is one row.</summary>
    public MergedRows? Merged { get; private set; }

    /// <summary>The number of input rows that were merged into the vertex.</summary>
    public int RowCountOf(int v) => Merged?.Counts[v] ?? 1;

    /// <summary>The same vertices, as made of these rows.</summary>
    public VertexTable With(MergedRows? merged)
    {
        var copy = (VertexTable)MemberwiseClone();
        copy.Merged = merged;
        return copy;
    }

    public string NameOf(int v) => _names?[v] ?? (v + _firstNumber).ToString(CultureInfo.InvariantCulture);

    /// <summary>The vertex with this name, or -1.</summary>
    public int IndexOf(string name)
    {
        if (_names is not null)
        {
            return (_index ??= new(_names, IgnoresCase)).Find(name);
        }

        bool inRange = int.TryParse(name, CultureInfo.InvariantCulture, out int number)
            && number >= _firstNumber && number - _firstNumber < Count;
        return inRange && NameOf(number - _firstNumber) == name ? number - _firstNumber : -1;
    }

    /// <summary>Whether both tables give this position the same name, as two readings of a file mostly do.</summary>
    public bool SharesName(VertexTable other, int v) => v < Count
        && (_names is null && other._names is null ? _firstNumber == other._firstNumber : NameOf(v) == other.NameOf(v));

    public VertexTable Pick(int[] vertices) => new(
        Array.ConvertAll(vertices, NameOf),
        IgnoresCase,
        _weights?.Pick(vertices),
        InputObjects is null ? null : Indexes.Pick(InputObjects, vertices))
    {
        Merged = Merged?.Pick(vertices),
    };
}
