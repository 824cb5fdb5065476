using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Problems.ClusterDeletion;

namespace ChordalTools.Commands;

/// <summary>
/// Finds the fewest or cheapest items to remove so that the rest fall into clean, separate groups, such as sets of
/// duplicates or waves of jobs.
/// </summary>
/// <remarks>
/// <para>After the removal, the items of each group (a cluster) are all linked to each other, and nothing links two
/// groups. Vertex weights are the cost of removal, and Value is the total cost. An item of negative weight is always
/// removed, and one of weight 0 is kept where it does no harm.</para>
/// <para>On a chordal graph, which every graph of times or ranges is, the answer is exact, quick, and comes with a
/// Certificate that Test-GraphSolution checks.</para>
/// <para>Any other graph is searched until the answer is proved or -TimeoutSec passes. Then you get the best answer so
/// far and a warning: IsOptimal is false, and no answer costs less than Bound.</para>
/// <para>-Keep, -MaxGroupSize and -Prefer are part of the problem: Value, Bound and IsOptimal refer to the answers
/// that obey them. On a schedule, the clusters are numbered in time order.</para>
/// <para>Errors: NoSolution, which names a few items of -Keep that cannot all stay. NotChordal and
/// AlgorithmNotApplicable, where -Algorithm forces a method that does not fit the graph.</para>
/// </remarks>
/// <example>
/// <code>Import-UndirectedGraph services.csv | Invoke-ClusterVertexDeletion</code>
/// <para>Finds the services that tie otherwise independent groups together.</para>
/// </example>
/// <example>
/// <code>$waves = Import-Csv jobs.csv | ConvertTo-IntervalGraph -Name Job -Start Begin -End Finish -Weight Cost |
///     Invoke-ClusterVertexDeletion
/// $waves.Deleted.InputObject</code>
/// <para>Lists the rows of the jobs that must move so that the rest fall into independent maintenance waves.</para>
/// </example>
/// <example>
/// <code>Import-UndirectedGraph network.csv | Invoke-ClusterVertexDeletion -TimeoutSec 5 |
///     Select-Object Value, Bound, IsOptimal</code>
/// <para>Gives a graph that is not chordal five seconds, and shows whether the answer was proved.</para>
/// </example>
/// <example>
/// <code>$jobs = Import-Csv jobs.csv | ConvertTo-IntervalGraph -Name Job -Start Begin -End Finish -Weight Cost
/// $jobs | Invoke-ClusterVertexDeletion -Keep 'Scan for viruses' -MaxGroupSize 2</code>
/// <para>Plans waves of at most two jobs, around one job that cannot move.</para>
/// </example>
/// <example>
/// <code>$before = Import-UndirectedGraph services.csv | Invoke-ClusterVertexDeletion
/// Import-UndirectedGraph services.csv | Invoke-ClusterVertexDeletion -Prefer $before</code>
/// <para>Of all the best answers, gives one that changes least from an earlier one.</para>
/// </example>
/// <seealso cref="TestGraphSolutionCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "ClusterVertexDeletion")]
[OutputType(typeof(ClusterDeletionResult))]
public sealed class InvokeClusterVertexDeletionCommand : KeepCmdlet
{
    /// <summary>
    /// Forces one method (Chordal, Interval or Search), and fails with the reason where it does not apply. By default
    /// the best is chosen.
    /// </summary>
    [Parameter]
    [OneChoice]
    public ClusterDeletionAlgorithm Algorithm { get; set; }

    /// <summary>The most items that one cluster may have, such as the jobs that can run in one wave.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? MaxGroupSize { get; set; }

    private protected override void ProcessGraph(GraphInput input)
    {
        ClusterDeletionOptions options = new(Algorithm, ReadLimits(input.Graph) with { MaxGroupSize = MaxGroupSize });
        Solve("Cluster vertex deletion", context => ClusterDeletionSolver.Solve(input.Graph, options, context));
    }
}
