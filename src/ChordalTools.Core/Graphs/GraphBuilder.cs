using System.Runtime.CompilerServices;
using ChordalTools.Execution;

namespace ChordalTools.Graphs;

/// <summary>
/// Collects vertices and edges from any input and applies the rules for simple graphs: direction is ignored,
/// repeats merge (the heaviest stays), loops are dropped with one warning, and a pair in two colours is two edges.
/// </summary>
internal sealed class GraphBuilder(bool ignoresCase = false)
{
    private readonly NameCollector _colorNames = new(ignoresCase);
    private readonly PairBuffer _pairs = new();
    private List<decimal>? _vertexWeights;
    private List<object?>? _vertexObjects;
    private List<decimal>? _edgeWeights;
    private List<int>? _edgeColors;
    private List<object?>? _edgeObjects;
    private AdjacencyGraph? _adjacency;
    private long _loopCount;
    private int _firstLoop;

    /// <summary>Gives each name its vertex number, for <see cref="Build(string, WorkContext)"/>.</summary>
    public NameCollector Names { get; } = new(ignoresCase);

    /// <summary>The number of edges added so far, repeats included, which is the position of the next.</summary>
    public int EdgeCount => (int)_pairs.Count;

    public void SetEdgeWeight(int edge, decimal weight) => Set(ref _edgeWeights, edge, weight, 1);

    public void SetWeight(int v, decimal weight) => Set(ref _vertexWeights, v, weight, 1);

    public void SetInputObject(int v, object? inputObject) => Set(ref _vertexObjects, v, inputObject, null);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddEdge(int from, int to, decimal? weight = null, ReadOnlySpan<char> color = default, object? inputObject = null)
    {
        if (from == to)
        {
            _firstLoop = _loopCount++ == 0 ? from : _firstLoop;
            return;
        }

        int edge = EdgeCount;
        _pairs.Add(from, to);
        if (weight is { } given)
        {
            SetEdgeWeight(edge, given);
        }

        if (!color.IsEmpty)
        {
            Set(ref _edgeColors, edge, _colorNames.Add(color), EdgeTable.NoColor);
        }

        if (inputObject is not null)
        {
            Set(ref _edgeObjects, edge, inputObject, null);
        }
    }

    /// <summary>The adjacency lists, for checks before the graph is built. No edge may be added afterwards.</summary>
    public AdjacencyGraph GetAdjacency(int vertexCount, CancellationToken token) => _adjacency ??= AdjacencyBuilder.Build(vertexCount, _pairs, token);

    /// <summary>The graph on the vertices that <see cref="Names"/> collected.</summary>
    public Graph Build(string name, WorkContext context)
    {
        Names.WarnOfMergedSpellings("vertex", context);
        return Build(name, Names.ToArray(), context);
    }

    /// <summary>The graph with these distinct vertex names, such as labels that replace the ids in <see cref="Names"/>.</summary>
    public Graph Build(string name, string[] vertexNames, WorkContext context) =>
        Build(name, new VertexTable(vertexNames, ignoresCase, ScaleWeights(vertexNames.Length, context), Fill(_vertexObjects, vertexNames.Length, null)), context);

    /// <summary>The graph on vertices that are named by consecutive numbers.</summary>
    public Graph BuildNumbered(string name, int vertexCount, int firstNumber, WorkContext context) =>
        Build(name, new VertexTable(vertexCount, firstNumber, ScaleWeights(vertexCount, context)), context);

    private static void Set<T>(ref List<T>? column, int index, T value, T absent)
    {
        column ??= [];
        while (column.Count <= index)
        {
            column.Add(absent);
        }

        column[index] = value;
    }

    private static T[]? Fill<T>(List<T>? column, int count, T absent)
    {
        if (column is null)
        {
            return null;
        }

        var all = new T[count];
        column.CopyTo(all);
        all.AsSpan(column.Count).Fill(absent);
        return all;
    }

    private Weights? ScaleWeights(int count, WorkContext context) =>
        Fill(_vertexWeights, count, 1) is { } values ? Weights.RoundedToFit(values, context) : null;

    private Graph Build(string name, VertexTable vertices, WorkContext context)
    {
        if (_loopCount > 0)
        {
            context.Warn($"{Graph.TitleOf(name)}: dropped {Wording.Count(_loopCount, "loop")} (an edge from a vertex to itself), "
                + $"the first at '{vertices.NameOf(_firstLoop)}'. The vertex stays.");
        }

        _colorNames.WarnOfMergedSpellings("colour", context);
        bool edgesCarryData = _edgeWeights is not null || _edgeColors is not null || _edgeObjects is not null;
        AdjacencyGraph adjacency = GetAdjacency(vertices.Count, context.Token);
        EdgeTable? edges = edgesCarryData ? ListEdges() : null;
        return new(name, vertices, adjacency, edges?.Count > adjacency.EdgeCount ? RepeatedEdges.Merge(edges, vertices.Count, context.Token) : edges);
    }

    private EdgeTable ListEdges()
    {
        int count = EdgeCount, next = 0;
        int[] from = new int[count], to = new int[count];
        foreach (ArraySegment<int> block in _pairs.Blocks)
        {
            for (int i = 0; i < block.Count; i += 2, next++)
            {
                (from[next], to[next]) = (block[i], block[i + 1]);
            }
        }

        return new(from, to)
        {
            Weights = Fill(_edgeWeights, count, 1),
            Colors = Fill(_edgeColors, count, EdgeTable.NoColor),
            ColorNames = _colorNames.ToArray(),
            InputObjects = Fill(_edgeObjects, count, null),
        };
    }
}
