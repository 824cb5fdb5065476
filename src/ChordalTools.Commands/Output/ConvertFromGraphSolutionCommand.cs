using System.Management.Automation;
using ChordalTools.Model;
using ChordalTools.Output;

namespace ChordalTools.Commands;

/// <summary>
/// Turns a result into flat rows that say what to do with each of your rows, in which group, and why.
/// </summary>
/// <remarks>
/// <para>You get one row for each vertex, in input order; for a rainbow matching, a colour deletion set or a Lasserre
/// bound, one for each edge. It has your own columns, then PlanName, PlanAction, PlanGroup and PlanReason. Columns of
/// those names in the input are replaced, so a plan can be solved again. A list becomes its items, joined by
/// semicolons.</para>
/// <para>PlanAction is Keep or Remove for cluster deletion, an independent set and a vertex cover, where the cover is
/// what is removed. With -InitialSet, a row outside that set is Add where it joins the answer and Skip where it does
/// not. A clique, a densest subgraph and a rainbow matching have Choose and Skip.</para>
/// <para>PlanGroup is the wave, room or group, counted from 1, or the name that you gave it. PlanReason names the rows
/// that stand in the way. The error NotAResult means that the input was not a solver's result.</para>
/// <para>Find-Schedule and Find-FreeSlot give your whole table with its times corrected, and PlanAction is Keep or
/// Move. The output of Get-GraphEdge, Get-IntervalLoad and Compare-GraphSolution becomes flat rows.</para>
/// </remarks>
/// <example>
/// <code>Import-IntervalGraph jobs.csv -Weight Cost | Invoke-ClusterVertexDeletion | ConvertFrom-GraphSolution |
///     Format-Table Job, PlanAction, PlanGroup, PlanReason</code>
/// <para>Shows each job's wave, or why it must move.</para>
/// </example>
/// <example>
/// <code>Import-UndirectedGraph rota.csv | Find-RainbowMatching | ConvertFrom-GraphSolution |
///     Where-Object PlanAction -EQ Choose</code>
/// <para>Gives the rows of the pairs that are on call.</para>
/// </example>
/// <seealso cref="ExportGraphSolutionCommand"/>
[Cmdlet(VerbsData.ConvertFrom, "GraphSolution")]
[OutputType(typeof(PSObject))]
public sealed class ConvertFromGraphSolutionCommand : ChordalCmdlet
{
    // The free slots of a result make one table, so they wait for the end of the pipeline.
    private readonly List<object> _slots = [];

    /// <summary>
    /// The result of any solver, or the output of Find-FreeSlot, Get-GraphEdge, Get-IntervalLoad or
    /// Compare-GraphSolution.
    /// </summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, Position = 0)]
    public object[] InputObject { get; set; } = [];

    /// <inheritdoc/>
    protected override void BeginProcessing() => ExportLink.Connect(MyInvocation, StopToken);

    /// <inheritdoc/>
    protected override void ProcessRecord() => Array.ForEach(InputObject, item => Attempt(item, () =>
    {
        object input = PlanRows.InputFrom(item);
        if (input is FreeSlot)
        {
            _slots.Add(input);
        }
        else
        {
            WriteTable([input]);
        }
    }));

    /// <inheritdoc/>
    protected override void EndProcessing() =>
        PlanRows.Gather(_slots).ForEach(slots => Attempt(slots, () => WriteTable((object[])slots)));

    private void WriteTable(object[] inputs)
    {
        Plan? plan = inputs[0] is IFlatRow ? null
            : Run("Reading the result", context => PlanRows.PlanOf(inputs, context.Token));
        foreach (PSObject row in PlanRows.ToObjects(PlanRows.Read(inputs, plan, StopToken), StopToken))
        {
            WriteObject(row);
        }
    }
}
