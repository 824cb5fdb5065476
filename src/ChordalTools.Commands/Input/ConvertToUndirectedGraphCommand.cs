using System.Management.Automation;
using ChordalTools.Commands.Input;
using ChordalTools.Execution;
using ChordalTools.Input;
using ChordalTools.Input.Tables;

namespace ChordalTools.Commands;

/// <summary>Makes a graph from objects that each link two things.</summary>
/// <remarks>
/// <para>Each piped object, hashtable or two-element array becomes an edge, and stays with it as InputObject. Where an
/// end is a list, there is an edge to each of its items; where it is empty, the other end is added as a vertex without
/// edges.</para>
/// <para>Names are trimmed and match in any letter case. Direction is ignored, repeated edges merge, and an edge from a
/// vertex to itself is dropped with a warning. The same pair in two colours is two edges.</para>
/// <para>A bad object gives an error that names it, and no graph: NotAnEdge, ColumnNotFound, ColumnFailed, MissingName,
/// SeveralValues, DuplicateName, InvalidWeight, AmbiguousNumber or WeightOverflow.</para>
/// </remarks>
/// <example>
/// <code>Import-Csv network.csv | Where-Object { [decimal] $_.Weight -ge 10 } | ConvertTo-UndirectedGraph</code>
/// <para>Makes a graph of the fast links only.</para>
/// </example>
/// <example>
/// <code>Import-Csv network.csv |
///     ConvertTo-UndirectedGraph -Vertex (Import-Csv devices.csv) -VertexWeight { 100 * [int] $_.Weight }</code>
/// <para>Adds the devices as vertices, each with a calculated weight.</para>
/// </example>
/// <example>
/// <code>('web', 'api'), ('api', 'db'), ('web', 'db') | ConvertTo-UndirectedGraph -Vertex 'spare'</code>
/// <para>Makes a graph from pairs, with one more vertex that has no edge.</para>
/// </example>
/// <example>
/// <code>@{ Name = 'web'; Needs = 'api', 'cache' }, @{ Name = 'api'; Needs = 'db' } |
///     ConvertTo-UndirectedGraph -From Name -To Needs</code>
/// <para>Links each service to everything in its list.</para>
/// </example>
/// <seealso cref="ImportUndirectedGraphCommand"/>
/// <seealso cref="ConvertToIntersectionGraphCommand"/>
[Cmdlet(VerbsData.ConvertTo, "UndirectedGraph")]
[OutputType(typeof(Graph))]
public sealed class ConvertToUndirectedGraphCommand : ColumnCmdlet
{
    private WorkContext _messages = new();
    private EdgeObjects? _objects;
    private TableGraphBuilder? _builder;

    /// <summary>
    /// The edges: objects, hashtables, or arrays of two names and perhaps a weight. Blank rows are skipped.
    /// </summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>
    /// The vertices, as names or as objects with a name and perhaps a weight. They come first, in this order, and need
    /// not have edges.
    /// </summary>
    [Parameter]
    public object?[]? Vertex { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing() => Attempt(Vertex, () =>
    {
        _messages = new(token: StopToken);
        ReadOptions options = WithColumns(new());
        _objects = new(options.Columns, ColumnFor, _messages);
        if (Vertex is null && (VertexName ?? VertexWeight) is not null)
        {
            WriteWarning(
                "-VertexName and -VertexWeight had no effect: they name properties of the objects that -Vertex lists.");
        }

        _builder =
            new(RowOrigin.Pipeline, Vertex is null ? null : _objects.ReadVertices(Vertex, Culture), options, _messages);
    });

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        // After one bad row there will be no graph, so the rest are passed over.
        if (_builder is { } builder && !ForEachRow(InputObject, (item, number) => _objects!.Add(item, number, builder)))
        {
            _builder = null;
        }
    }

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        if (_builder is { } builder)
        {
            Attempt(null, () =>
            {
                Graph graph = Run("Building the graph", _ => builder.Build(""));
                WriteMessages(_messages);
                WarnOfEmptyScripts();
                WriteGraph(graph);
            });
        }
    }
}
