using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Input;

/// <summary>
/// Collects vertices and edges from any input and applies the rules for simple graphs: direction is ignored,
/// repeats merge (the heaviest stays), loops are dropped with one warning, and a pair in two colours is two edges.
/// </summary>
internal sealed class GraphBuilder(bool ignoresCase = false)
{
    private readonly NameCollector _colorNames = new(ignoresCase);
    private readonly PairBuffer _pairs = new();
    private GrowingWeights? _vertexWeights;
    private GrowingColumn<object?>? _vertexObjects;
    private GrowingColumn<decimal>? _edgeWeights;
    private GrowingColumn<int>? _edgeColors;
    private GrowingColumn<object?>? _edgeObjects;
    private AdjacencyGraph? _adjacency;
    private long _loopCount;
    private int _firstLoop;

    /// <summary>Gives each name its vertex number, for <see cref="Build(string, WorkContext)"/>.</summary>
    public NameCollector Names { get; } = new(ignoresCase);

    /// <summary>The number of edges added so far, repeats included, which is the position of the next.</summary>
    public int EdgeCount => (int)_pairs.Count;

    public void SetEdgeWeight(int edge, decimal weight) => (_edgeWeights ??= new(1))[edge] = weight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetWeight(int v, int weight) => (_vertexWeights ??= new()).Set(v, weight);

    public void SetWeight(int v, decimal weight) => (_vertexWeights ??= new()).Set(v, weight);

    public void SetInputObject(int v, object? inputObject) => (_vertexObjects ??= new(null))[v] = inputObject;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddEdge(int from, int to)
    {
        if (from == to)
        {
            _firstLoop = _loopCount++ == 0 ? from : _firstLoop;
        }
        else
        {
            _pairs.Add(from, to);
        }
    }

    public void AddEdge(
        int from, int to, decimal? weight = null, ReadOnlySpan<char> color = default, object? inputObject = null)
    {
        int edge = EdgeCount;
        AddEdge(from, to);
        if (from == to)
        {
            return;
        }

        if (weight is { } given)
        {
            SetEdgeWeight(edge, given);
        }

        if (!color.IsEmpty)
        {
            (_edgeColors ??= new(EdgeTable.NoColor))[edge] = _colorNames.Add(color);
        }

        if (inputObject is not null)
        {
            (_edgeObjects ??= new(null))[edge] = inputObject;
        }
    }

    /// <summary>The adjacency lists, for checks before the graph is built. No edge may be added afterwards.</summary>
    public AdjacencyGraph GetAdjacency(int vertexCount, CancellationToken token) =>
        _adjacency ??= AdjacencyBuilder.Build(vertexCount, _pairs, token);

    /// <summary>The graph on the vertices that <see cref="Names"/> collected.</summary>
    public Graph Build(string name, WorkContext context)
    {
        Names.WarnOfMergedSpellings("vertex", context);
        return Build(name, Names.ToArray(), context);
    }

    /// <summary>
    /// The graph with these distinct vertex names, such as labels that replace the ids in <see cref="Names"/>.
    /// </summary>
    public Graph Build(string name, string[] vertexNames, WorkContext context)
    {
        int count = vertexNames.Length;
        return Build(
            name,
            new VertexTable(
                vertexNames, ignoresCase, _vertexWeights?.Scale(count, context), _vertexObjects?.ToArray(count)),
            context);
    }

    /// <summary>The graph on vertices that are named by consecutive numbers.</summary>
    public Graph BuildNumbered(string name, int vertexCount, int firstNumber, WorkContext context) =>
        Build(name, new VertexTable(vertexCount, firstNumber, _vertexWeights?.Scale(vertexCount, context)), context);

    private Graph Build(string name, VertexTable vertices, WorkContext context)
    {
        if (_loopCount > 0)
        {
            context.Warn(
                $"{Graph.TitleOf(name)}: dropped {Wording.Count(_loopCount, "loop")} (an edge from a vertex to "
                + "itself), "
                    + $"the first at '{vertices.NameOf(_firstLoop)}'. The vertex stays.");
        }

        _colorNames.WarnOfMergedSpellings("colour", context);
        bool edgesCarryData = _edgeWeights is not null || _edgeColors is not null || _edgeObjects is not null;
        AdjacencyGraph adjacency = GetAdjacency(vertices.Count, context.Token);
        return new(name, vertices, adjacency, edgesCarryData ? ListEdges(adjacency, context.Token) : null);
    }

    private EdgeTable ListEdges(AdjacencyGraph adjacency, CancellationToken token)
    {
        int count = EdgeCount, next = 0;
        var all = new EdgeTable(new int[count], new int[count]);
        foreach (ArraySegment<int> block in _pairs.Blocks)
        {
            ReadOnlySpan<int> ends = block;
            for (int i = 0; i < ends.Length; i += 2, next++)
            {
                (all.From[next], all.To[next]) = (ends[i], ends[i + 1]);
            }
        }

        bool unequal = false;
        int[]? kept = count > adjacency.EdgeCount
            ? RepeatedEdges.Merge(all, _edgeColors, _edgeWeights, adjacency.VertexCount, out unequal, token)
            : null;
        T[]? Take<T>(GrowingColumn<T>? column) => kept is null ? column?.ToArray(count) : column?.Pick(kept);
        return (kept is null ? all : new(Indexes.Pick(all.From, kept), Indexes.Pick(all.To, kept))) with
        {
            Weights = Take(_edgeWeights),
            Colors = Take(_edgeColors),
            ColorNames = _colorNames.ToArray(),
            InputObjects = Take(_edgeObjects),
            MergedUnequalWeights = unequal,
        };
    }
}
