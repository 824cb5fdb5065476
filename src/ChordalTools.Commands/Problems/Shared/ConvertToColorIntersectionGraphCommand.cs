using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Commands;

/// <summary>Shows which slots compete for the same people: makes a graph with a vertex for each colour.</summary>
/// <remarks>
/// <para>Two colours are linked when some vertex has an edge of each. Each vertex of the new graph is named after its
/// colour, and its InputObject is the list of that colour's edges.</para>
/// <para>Find-ColorDeletionSet is quick when the blocks of this graph are small; Get-BlockCutTree shows them. An edge
/// without a colour gives the error EdgeHasNoColor.</para>
/// </remarks>
/// <example>
/// <code>(Import-UndirectedGraph duties.csv | ConvertTo-ColorIntersectionGraph).Edges | Select-Object From, To</code>
/// <para>Lists the pairs of days that have a person in common.</para>
/// </example>
/// <example>
/// <code>(Import-UndirectedGraph duties.csv | ConvertTo-ColorIntersectionGraph |
///     Get-BlockCutTree).Vertices.InputObject</code>
/// <para>Shows the groups of days that are tangled together, and the days that join the groups.</para>
/// </example>
/// <seealso cref="GetBlockCutTreeCommand"/>
/// <seealso cref="FindColorDeletionSetCommand"/>
[Cmdlet(VerbsData.ConvertTo, "ColorIntersectionGraph")]
[OutputType(typeof(Graph))]
public sealed class ConvertToColorIntersectionGraphCommand : GraphCmdlet
{
    private protected override void ProcessGraph(GraphInput input) =>
        WriteObject(Run(
            "Building the colour intersection graph",
            context => DerivedGraphs.ColorIntersections(input.Graph, context.Token)));
}
