using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Problems.VertexSets;

namespace ChordalTools.Commands;

/// <summary>
/// Fits in as many items as possible with no two clashing, if you wish by cancelling only a few of a current plan.
/// </summary>
/// <remarks>
/// <para>Two items clash when the graph links them, as it does bookings that overlap. Where the vertices have weights,
/// the set with the largest total weight is found, and Value is that total. An item of weight 0 or less is never
/// added for its own sake, but -Prefer can choose one of weight 0 that the earlier plan had.</para>
/// <para>With -InitialSet and -MaxDeletion, at most that many items of the current plan are cancelled. The result lists
/// what is Kept, Added and Removed, and its Tradeoff shows what each further cancellation would gain.</para>
/// <para>The answer is exact and quick for times and ranges, and for chordal, convex bipartite and co-comparability
/// graphs; without
/// -MaxDeletion, for all bipartite graphs too. Anything else, and most uses of -OnePer, is searched until
/// -TimeoutSec.</para>
/// <para>-Capacity fills several rooms at once. -Keep names items that must be chosen, and -Prefer an earlier plan to
/// stay close to. All of these combine.</para>
/// <para>The errors are InitialSetNotIndependent and NoSolution, which name items that clash, NoAnswerInTime,
/// VertexNotFound, InitialSetRequired, PropertyNotFound, AlgorithmNotApplicable and TableTooLarge.</para>
/// </remarks>
/// <example>
/// <code>Import-Csv bookings.csv | ConvertTo-IntervalGraph -Name Id -Start From -End To -GroupBy Room |
///     Find-IndependentSet</code>
/// <para>Fits in as many bookings as the rooms allow.</para>
/// </example>
/// <example>
/// <code>$bookings = Import-Csv bookings.csv
/// $plan = $bookings | ConvertTo-IntervalGraph -Name Id -Start From -End To -GroupBy Room |
///     Find-IndependentSet -InitialSet ($bookings | Where-Object Status -eq Approved) -MaxDeletion 2
/// $plan.Tradeoff
/// $plan.Removed.InputObject</code>
/// <para>Shows how many bookings fit with no, one and two cancellations, and then the rows of those to cancel.</para>
/// </example>
/// <example>
/// <code>Import-Csv windows.csv | ConvertTo-IntervalGraph -Name Id -Start Begin -End Finish |
///     Find-IndependentSet -OnePer Job</code>
/// <para>Runs as many jobs as possible, one at a time, where each job has several possible windows.</para>
/// </example>
/// <example>
/// <code>$meetings = Import-Csv bookings.csv | ConvertTo-IntervalGraph -Name Id -Start From -End To
/// ($meetings | Find-IndependentSet -Capacity 3 -Keep { $_.Guest -eq 'Sales training' }).Groups</code>
/// <para>Fills three rooms, whichever was asked for, and makes sure that the training gets one.</para>
/// </example>
/// <seealso cref="FindVertexCoverCommand"/>
/// <seealso cref="FindCliqueCommand"/>
/// <seealso cref="TestGraphSolutionCommand"/>
[Cmdlet(VerbsCommon.Find, "IndependentSet")]
[OutputType(typeof(VertexSetResult))]
public sealed class FindIndependentSetCommand : VertexSetCmdlet
{
    /// <summary>
    /// Chooses at most one item for each value of this property or script block, as when each job has several possible
    /// windows. It is read from your original object, or from the vertex where there is none. Letter case is ignored,
    /// and an empty value limits nothing.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? OnePer { get; set; }

    /// <summary>
    /// How many rooms, machines or people there are. The chosen items are split into at most this many groups, each
    /// without a clash, and the result's Groups lists them. On a schedule, at most this many run at a time.
    /// </summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Capacity { get; set; } = 1;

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
        VertexSetOptions shared = ReadOptions(graph, VertexSetProblem.IndependentSet);
        VertexSetOptions options = shared with
        {
            OnePer = OnePer is null ? null : OnePerGroups.Read(graph, new(OnePer), StopToken),
            Limits = IsGiven(nameof(Capacity)) ? shared.Limits with { Capacity = Capacity } : shared.Limits,
            Algorithm = Algorithm,
        };
        Solve("Independent set", context => VertexSetSolver.Solve(graph, options, context));
    }
}
