using System.Management.Automation;
using ChordalTools.Commands.Binding;

namespace ChordalTools.Commands;

/// <summary>Arranges a chordal graph's fully linked groups (its maximal cliques) as a tree.</summary>
/// <remarks>
/// <para>Each node of the tree is a largest group of vertices that are all linked to each other, and the nodes that hold
/// any one vertex are connected. There is one root for each separate part of the graph. It takes linear time.</para>
/// <para>The solvers build this tree themselves when they need it; piping one in saves them that step.</para>
/// </remarks>
/// <example>
/// <code>Import-UndirectedGraph services.csv | Get-CliqueTree</code>
/// <para>Shows the groups of services that all depend on each other, as a tree.</para>
/// </example>
/// <seealso cref="TestChordalGraphCommand"/>
[Cmdlet(VerbsCommon.Get, "CliqueTree")]
[OutputType(typeof(CliqueTree))]
public sealed class GetCliqueTreeCommand : GraphCmdlet
{
    private const string WayForward = "Use Get-CliqueTree -Triangulate, or pipe the graph straight to a solver, which takes any graph.";

    private protected override void ProcessGraph(GraphInput input) =>
        WriteObject(input.Tree ?? Run("Building the clique tree", context => CliqueTree.Build(input.Graph, WayForward, context.Token)));
}
