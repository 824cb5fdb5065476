using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Graphs;
using ChordalTools.Output;

namespace ChordalTools.Commands;

/// <summary>Shows how many rows of a schedule run at each moment: the peaks, and the holes in a rota.</summary>
/// <remarks>
/// <para>For each group or resource you get the stretches of time in order, with Start, End, Group, Count, Load and
/// Names. A new stretch begins wherever a row starts or ends. With -Above, -Below or -Peak, stretches that touch are
/// one, with the worst count and every row that runs in it.</para>
/// <para>The stretches run from the first start to the last end of all rows, or over the import's -After and -Before,
/// or around a repeating clock. -Gap plays no part. Export-GraphSolution saves them as a table. The errors are
/// NotASchedule, ColumnNotFound and InvalidValue.</para>
/// </remarks>
/// <example>
/// <code>Import-IntervalGraph oncall.csv | Get-IntervalLoad -Below 1</code>
/// <para>Shows when nobody is on call.</para>
/// </example>
/// <example>
/// <code>Import-IntervalGraph batch.csv | Get-IntervalLoad -Load MBps -Above 1000</code>
/// <para>Shows when the jobs need more than the link carries, and which they are.</para>
/// </example>
/// <seealso cref="AssertGraphCommand"/>
[Cmdlet(VerbsCommon.Get, "IntervalLoad")]
[OutputType(typeof(IntervalLoad))]
public sealed class GetIntervalLoadCommand : GraphCmdlet
{
    /// <summary>Only the stretches whose load is more than this.</summary>
    [Parameter]
    [ValidateNotNull]
    public decimal? Above { get; set; }

    /// <summary>
    /// Only the stretches whose load is less than this. -Above 3 -Below 1 gives both kinds, and -Above 1 -Below 5
    /// those in between.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public decimal? Below { get; set; }

    /// <summary>Only the stretches in which a group is at its highest load.</summary>
    [Parameter]
    public SwitchParameter Peak { get; set; }

    /// <summary>
    /// The column or script block whose numbers are summed as the load. An empty cell is 0. By default each row is 1.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Load { get; set; }

    private protected override void ProcessGraph(GraphInput input)
    {
        Graph graph = input.Graph;
        LoadLimit? demands = Load is null ? null : LoadArguments.Read(graph, Load, nameof(Load), StopToken);
        (decimal? above, decimal? below, bool atPeak) = (Above, Below, Peak);
        IEnumerable<IntervalLoad>[] groups = Run<IEnumerable<IntervalLoad>[]>("Summing the load", context =>
        [
            .. GroupLoad.Of(graph, demands).Select(group =>
            {
                context.Token.ThrowIfCancellationRequested();
                return (above ?? below) is null && !atPeak ? group.Steps() : group.Beyond(above, below, atPeak);
            }),
        ]);
        WriteRows(groups.SelectMany(group => group), new NoRows(IntervalLoad.Columns));
    }
}
