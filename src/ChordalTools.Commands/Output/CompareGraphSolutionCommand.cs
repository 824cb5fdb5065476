using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Output;

namespace ChordalTools.Commands;

/// <summary>Lists what changed between two plans, rotas or schedules: each row, before and after, and why.</summary>
/// <remarks>
/// <para>Each plan is a result, the rows of ConvertFrom-GraphSolution, or the path of a file that Export-GraphSolution
/// wrote. Rows are matched by PlanName. One differs where its place or group does, or else its action. Where a plan
/// moves rows in time, the cells that differ are given, such as Start and End. A row that only one plan has is listed
/// too.</para>
/// <para>Export-GraphSolution writes the changes to a file. The error InvalidPlan means that an argument is no plan.
/// </para>
/// </remarks>
/// <example>
/// <code>$servers = Import-IntersectionGraph servers.csv -Key Cluster, Rack
/// Compare-GraphSolution last.csv ($servers | Get-GraphColoring -Balance -Prefer last.csv)</code>
/// <para>Lists the servers whose patch group has changed since last month.</para>
/// </example>
/// <example>
/// <code>$jobs = Import-IntervalGraph jobs.csv -Weight Cost
/// $jobs | Find-IndependentSet -Capacity 3 | Compare-GraphSolution ($jobs | Find-IndependentSet -Capacity 2) |
///     Export-GraphSolution gains.csv</code>
/// <para>Writes what a third stream would change.</para>
/// </example>
/// <seealso cref="ExportGraphSolutionCommand"/>
[Cmdlet(VerbsData.Compare, "GraphSolution")]
[OutputType(typeof(PlanChange))]
public sealed class CompareGraphSolutionCommand : ChordalCmdlet
{
    private readonly List<object> _later = [];

    /// <summary>The earlier plan: a result, its rows, or the path of its file.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    public object[] Earlier { get; set; } = [];

    /// <summary>The later plan, given in the same ways.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public object[] Later { get; set; } = [];

    /// <inheritdoc/>
    protected override void ProcessRecord() => _later.AddRange(Later);

    /// <inheritdoc/>
    protected override void EndProcessing() => Attempt(null, () =>
    {
        // Where an earlier command failed, nothing was piped, and every row would seem to be gone.
        if (_later.Count > 0)
        {
            WriteRows(
                PlanComparison.Compare(Read(Earlier, "-Earlier"), Read(_later, "-Later")),
                new NoRows(PlanChange.Columns));
        }
    });

    private List<PlanRow> Read(IEnumerable<object> items, string parameter)
    {
        var input = new PlanInput(this, parameter, read => Run("Reading a plan", read));
        return [.. items.SelectMany(item => GraphInput.TryFrom(item)?.Result is { } result
            ? PlanRow.ReadAll(PlanRows.Read(result.Describe(StopToken), StopToken), StopToken)
            : input.RowsOf(item))];
    }
}
