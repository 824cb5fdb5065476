using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Problems.VertexSets;

namespace ChordalTools.Commands;

/// <summary>
/// Finds the fewest or cheapest items that touch every link, if you wish by dropping only a few of a current choice.
/// </summary>
/// <remarks>
/// <para>Such a set is a vertex cover: the devices on which to put a monitor so that every cable is watched, or the
/// jobs to drop so that no clash remains. Vertex weights are costs, and Value is their total. An item of negative
/// weight is always chosen.</para>
/// <para>Piped on, the result stands for the cover, which is the rows to remove. Only Assert-Graph judges the rows that
/// remain.</para>
/// <para>With -InitialSet and -MaxDeletion, at most that many items leave the current cover, and any number may join
/// it. The result lists what is Kept, Added and Removed, and its Tradeoff shows the lowest cost for each budget.</para>
/// <para>
/// The answer is exact and quick on the same graphs as for Find-IndependentSet. Anything else is searched until
/// -TimeoutSec.
/// </para>
/// <para>-Keep names items that must not be dropped, so they stay out of the cover. -Prefer takes an earlier plan to
/// stay close to.</para>
/// <para>The errors are InitialSetNotCover, which names a link that is not covered, NoSolution, which names items of
/// -Keep that clash, VertexNotFound, InitialSetRequired, AlgorithmNotApplicable and TableTooLarge.</para>
/// </remarks>
/// <example>
/// <code>Import-UndirectedGraph network.csv | Find-VertexCover</code>
/// <para>Finds the fewest devices from which every cable can be watched.</para>
/// </example>
/// <example>
/// <code>$network = Import-UndirectedGraph network.csv
/// ($network | Find-VertexCover -InitialSet $network.Vertices -MaxDeletion 3).Removed</code>
/// <para>With a monitor on every device today, names three monitors that can go.</para>
/// </example>
/// <example>
/// <code>Import-IntervalGraph bookings.csv -Name Id -Start From -End To -GroupBy Room |
///     Find-VertexCover -Keep { $_.Status -eq 'Approved' }</code>
/// <para>Finds the fewest bookings to turn down so that no room is double-booked, sparing the approved ones.</para>
/// </example>
/// <seealso cref="FindIndependentSetCommand"/>
/// <seealso cref="TestGraphSolutionCommand"/>
[Cmdlet(VerbsCommon.Find, "VertexCover")]
[OutputType(typeof(VertexSetResult))]
public sealed class FindVertexCoverCommand : VertexSetCmdlet
{
    /// <summary>
    /// Forces one method, and fails with the reason where it does not apply. By default the best is chosen for each
    /// part of the graph.
    /// </summary>
    [Parameter]
    [OneChoice]
    public IndependentSetAlgorithm Algorithm { get; set; }

    private protected override void ProcessGraph(GraphInput input)
    {
        Graph graph = input.Graph;
        VertexSetOptions options = ReadOptions(graph, VertexSetProblem.VertexCover) with { Algorithm = Algorithm };
        Solve("Vertex cover", context => VertexSetSolver.Solve(graph, options, context));
    }
}
