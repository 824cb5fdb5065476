using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Output;

namespace ChordalTools.Commands;

/// <summary>
/// Lists what clashes, such as overlaps and double bookings: each link, its reason and the rows at both ends.
/// </summary>
/// <remarks>
/// <para>Reason is the overlap of two intervals, or the key and value that two rows share, and Shared lists such
/// values. FromObject and ToObject are your own rows.</para>
/// <para>Edges are found as they are written and are not stored, so Select-Object -First is immediate however many
/// there are. A name that the graph does not have is the error VertexNotFound.</para>
/// </remarks>
/// <example>
/// <code>Import-IntervalGraph bookings.csv -GroupBy Room | Get-GraphEdge</code>
/// <para>Lists the bookings that overlap in one room, and when.</para>
/// </example>
/// <example>
/// <code>Import-IntersectionGraph accounts.csv -Key Phone, Mail | Get-GraphEdge -Vertex frontdesk</code>
/// <para>Shows what one account has in common with others.</para>
/// </example>
/// <seealso cref="GetGraphVertexCommand"/>
/// <seealso cref="AssertGraphCommand"/>
[Cmdlet(VerbsCommon.Get, "GraphEdge")]
[OutputType(typeof(GraphEdge), typeof(SharedValueEdge))]
public sealed class GetGraphEdgeCommand : GraphCmdlet
{
    /// <summary>Only the edges that touch one of these: names, vertex objects or your original objects.</summary>
    [Parameter(Position = 0)]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(VertexCompleter))]
    public object[]? Vertex { get; set; }

    private protected override void ProcessGraph(GraphInput input)
    {
        Graph graph = input.Graph;
        int[]? touching = Vertex is null ? null : VertexArguments.Resolve(graph, Vertex, nameof(Vertex));
        WriteRows(
            Run("Finding the edges", context => GraphEdge.List(graph, touching, context.Token)),
            new NoRows(GraphEdge.Columns));
    }
}
