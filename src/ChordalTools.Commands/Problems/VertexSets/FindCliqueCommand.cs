using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Problems.VertexSets;

namespace ChordalTools.Commands;

/// <summary>
/// Finds the largest group whose items are all linked to each other, if you wish by dropping only a few of a current
/// group.
/// </summary>
/// <remarks>
/// <para>Such a group is a clique. For times, it is what runs at the busiest moment. Where the vertices have weights,
/// the group with the largest total weight is found, and Value is that total. An item of weight 0 or less is never
/// added for its own sake, but -Prefer can choose one of weight 0 that the earlier plan had.</para>
/// <para>With -InitialSet and -MaxDeletion, at most that many items leave the current group. The result lists what is
/// Kept, Added and Removed, and its Tradeoff shows the best value for each budget.</para>
/// <para>-Keep names items that must be in the group, and -Prefer an earlier group to stay close to.</para>
/// <para>The answer is exact and quick on a chordal graph, which every graph of times or ranges is, and on a
/// comparability graph. Anything else is searched until -TimeoutSec, which is seldom reached unless most pairs are
/// linked.</para>
/// <para>The errors are InitialSetNotClique and NoSolution, which name items that are not linked, VertexNotFound,
/// InitialSetRequired and AlgorithmNotApplicable.</para>
/// </remarks>
/// <example>
/// <code>Import-Csv jobs.csv | ConvertTo-IntervalGraph -Name Job -Start Begin -End Finish -Weight Cost |
///     Find-Clique</code>
/// <para>Finds the jobs that run together when the load is highest.</para>
/// </example>
/// <example>
/// <code>Import-UndirectedGraph network.csv | Find-Clique -InitialSet core1, edge1 -MaxDeletion 1</code>
/// <para>Finds the largest fully cabled group that keeps at least one of two devices.</para>
/// </example>
/// <example>
/// <code>Import-UndirectedGraph network.csv | Find-Clique -Keep edge1</code>
/// <para>Finds the largest fully cabled group that one device belongs to.</para>
/// </example>
/// <seealso cref="FindIndependentSetCommand"/>
/// <seealso cref="TestGraphSolutionCommand"/>
[Cmdlet(VerbsCommon.Find, "Clique")]
[OutputType(typeof(VertexSetResult))]
public sealed class FindCliqueCommand : VertexSetCmdlet
{
    /// <summary>
    /// Forces one method, and fails with the reason where it does not apply. By default the best is chosen.
    /// </summary>
    [Parameter]
    [OneChoice]
    public CliqueAlgorithm Algorithm { get; set; }

    private protected override void ProcessGraph(GraphInput input)
    {
        Graph graph = input.Graph;
        VertexSetOptions options = ReadOptions(graph, VertexSetProblem.Clique) with { CliqueAlgorithm = Algorithm };
        Solve("Clique", context => VertexSetSolver.Solve(graph, options, context));
    }
}
