using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Commands;

/// <summary>Shows which pairings rule each other out: makes a graph with a vertex for each coloured edge.</summary>
/// <remarks>
/// <para>Two edges conflict when they share a vertex (one person would be booked twice) or a colour (one slot would be
/// used twice). Each vertex of the new graph is named like 'Ada -- Ben (Mon)', and its InputObject is that edge. The
/// independent sets of this graph are the rainbow matchings of the original.</para>
/// <para>The conflicts are not listed until a later step needs them, so a colour may have any number of edges. An edge
/// without a colour gives the error EdgeHasNoColor.</para>
/// </remarks>
/// <example>
/// <code>Import-UndirectedGraph duties.csv | ConvertTo-ConflictGraph | Test-ChordalGraph</code>
/// <para>Tells whether the conflicts in a pairing are of the simple kind that needs no search.</para>
/// </example>
/// <example>
/// <code>(Import-UndirectedGraph duties.csv | ConvertTo-ConflictGraph).Edges | Select-Object From, To -First 5</code>
/// <para>Lists some pairings that cannot both take place.</para>
/// </example>
/// <seealso cref="FindRainbowMatchingCommand"/>
/// <seealso cref="ConvertToColorIntersectionGraphCommand"/>
[Cmdlet(VerbsData.ConvertTo, "ConflictGraph")]
[OutputType(typeof(Graph))]
public sealed class ConvertToConflictGraphCommand : GraphCmdlet
{
    /// <summary>
    /// Gives each new vertex the weight of its edge, which solvers then use. Otherwise every vertex weighs 1.
    /// </summary>
    [Parameter]
    public SwitchParameter UseEdgeWeight { get; set; }

    private protected override void ProcessGraph(GraphInput input) =>
        WriteObject(Run(
            "Building the conflict graph", context => DerivedGraphs.Conflicts(input.Graph, UseEdgeWeight, context)));
}
