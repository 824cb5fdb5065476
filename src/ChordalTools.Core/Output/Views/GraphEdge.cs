using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Output;
using ChordalTools.Primitives;

namespace ChordalTools;

/// <summary>A link between two vertices, with the reason for it and the rows at both ends.</summary>
public class GraphEdge : IFlatRow
{
    internal static readonly string[] Columns =
        [nameof(From), nameof(To), nameof(Weight), nameof(Color), nameof(Reason)];

    private const int Implied = -1;

    private readonly Graph _graph;
    private readonly int _from, _to, _position;

    private protected GraphEdge(Graph graph, int from, int to, int position) =>
        (_graph, _from, _to, _position) = (graph, from, to, position);

    /// <summary>The name of one end.</summary>
    public string From => _graph.VertexTable.NameOf(_from);

    /// <summary>The name of the other end.</summary>
    public string To => _graph.VertexTable.NameOf(_to);

    /// <summary>The weight; 1 where none was given.</summary>
    public decimal Weight => _graph.EdgeData?.Weights?[_position] ?? 1;

    /// <summary>The colour, such as a time slot; null where none was given.</summary>
    public string? Color =>
        _graph.EdgeData?.ColorOf(_position) is >= 0 and var color ? _graph.EdgeData.ColorNames[color] : null;

    /// <summary>The overlap, or the key and value that are shared; empty for an edge that was simply listed.</summary>
    public string Reason => LinkWords.Explain(_graph, _from, _to);

    /// <summary>The row or object that From was made from, if any.</summary>
    public object? FromObject => UserRow.MakeReadable(StoredRow.Resolve(_graph.VertexTable.InputObjects?[_from]));

    /// <summary>The row or object that To was made from, if any.</summary>
    public object? ToObject => UserRow.MakeReadable(StoredRow.Resolve(_graph.VertexTable.InputObjects?[_to]));

    IEnumerable<(string, object?)> IFlatRow.Cells =>
    [
        .. Columns.Zip<string, object?>([From, To, Weight, Color, Reason]), .. FurtherCells,
        (nameof(From), new UserRow(_graph.VertexTable.InputObjects?[_from])),
        (nameof(To), new UserRow(_graph.VertexTable.InputObjects?[_to])),
    ];

    private protected virtual (string, object?)[] FurtherCells => [];

    /// <inheritdoc/>
    public override string ToString() => Color is null ? $"{From} -- {To}" : $"{From} -- {To} ({Color})";

    /// <summary>
    /// The edges, or those that touch these vertices. The index is built now, and each edge when read.
    /// </summary>
    internal static IEnumerable<GraphEdge> List(Graph graph, int[]? touching, CancellationToken token)
    {
        bool[]? isNamed = touching is null ? null : Indexes.ToMask(touching, graph.VertexCount);
        if (graph.EdgeData is { } table)
        {
            return Enumerable.Range(0, table.Count)
                .Where(edge => isNamed is null || isNamed[table.From[edge]] || isNamed[table.To[edge]])
                .Select(edge => Of(graph, table.From[edge], table.To[edge], edge));
        }

        var index = NeighborIndex.Of(graph.Topology, null, token);
        return touching is null
            ? index.Edges().Select(pair => Of(graph, pair.From, pair.To))
            : touching.SelectMany(
                v => index.Neighbors(v).Where(u => u > v || !isNamed![u]).Order(),
                (v, u) => Of(graph, Math.Min(u, v), Math.Max(u, v)));
    }

    private static GraphEdge Of(Graph graph, int from, int to, int position = Implied) =>
        graph.SharedKeys is null
            ? new GraphEdge(graph, from, to, position)
            : new SharedValueEdge(graph, from, to, position);

    private protected IEnumerable<SharedValue> FindShared() => _graph.SharedKeys!.Between(_from, _to);
}

/// <summary>A link between two rows that have values in common.</summary>
public sealed class SharedValueEdge : GraphEdge
{
    internal SharedValueEdge(Graph graph, int from, int to, int position)
        : base(graph, from, to, position)
    {
    }

    /// <summary>The values that the two rows share, as From has them.</summary>
    public IReadOnlyList<string> Shared => LazyList.Of([.. FindShared().Select(shared => shared.Value)]);

    private protected override (string, object?)[] FurtherCells => [(nameof(Shared), string.Join("; ", Shared))];
}
