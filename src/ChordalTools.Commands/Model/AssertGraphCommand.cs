using System.Collections;
using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Execution;
using ChordalTools.Output;
using ChordalTools.Primitives;
using ChordalTools.Problems.VertexSets;

namespace ChordalTools.Commands;

/// <summary>
/// Fails a test or a script unless a graph arrives and passes your checks, such as that nothing clashes.
/// </summary>
/// <remarks>
/// <para>There is no output if all holds. Otherwise the terminating error AssertionFailed lists the breaches of each
/// check, up to 50, with their group and time, and has their rows as its TargetObject. So the cmdlet can stand alone in
/// a Pester test or a build step.</para>
/// <para>It never passes for want of data or time. If no graph arrives, as after a bad row, the error is NoGraph. A
/// graph without rows is EmptyGraph, a column without values is ColumnNotFound, and a check that cannot finish is
/// AssertionUndecided.</para>
/// </remarks>
/// <example>
/// <code>Import-IntervalGraph changes.csv -GroupBy Server | Assert-Graph -Edgeless</code>
/// <para>Passes if no server has two changes at one time.</para>
/// </example>
/// <example>
/// <code>Import-IntervalGraph changes.csv | Assert-Graph -MaxClique 3 -Coloring Engineer</code>
/// <para>Passes if at most three changes run at once, and no engineer has two of them.</para>
/// </example>
/// <example>
/// <code>Import-IntervalGraph batch.csv | Assert-Graph -MinCover 1 -MaxLoad @{ MBps = 2500 }</code>
/// <para>Passes if some job runs at every moment, and together they never need more than 2,500 MB/s.</para>
/// </example>
/// <seealso cref="GetIntervalLoadCommand"/>
/// <seealso cref="GetGraphEdgeCommand"/>
/// <seealso cref="GetGraphClassCommand"/>
[Cmdlet(VerbsLifecycle.Assert, "Graph")]
[OutputType(typeof(void))]
public sealed class AssertGraphCommand : ChordalCmdlet
{
    private bool _hasSeenGraph;

    /// <summary>
    /// A graph, a clique tree (meaning its graph) or a result (meaning the subgraph that it kept or chose). Of a vertex
    /// cover, the rows that remain once it is removed are checked.
    /// </summary>
    [Parameter(ValueFromPipeline = true, Position = 0)]
    public object?[]? InputObject { get; set; }

    /// <summary>No two rows may be linked: nothing overlaps, and no value is shared.</summary>
    [Parameter]
    public SwitchParameter Edgeless { get; set; }

    /// <summary>
    /// The graph must be in each of these classes. Cluster, for one, means separate, fully linked groups.
    /// </summary>
    [Parameter]
    [SplitAtCommas]
    [ValidateNotNullOrEmpty]
    public GraphClass[]? Class { get; set; }

    /// <summary>
    /// At most this many rows may all be linked to each other: on a schedule, run at once. Weights play no part.
    /// </summary>
    [Parameter]
    [Alias("M", "Ma", "Max")]
    [ValidateRange(1, int.MaxValue)]
    public int? MaxClique { get; set; }

    /// <summary>
    /// No two linked rows may have the same value in this column or script block. Letter case is ignored, and an empty
    /// value equals no other.
    /// </summary>
    [Parameter]
    [Alias("Colouring")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Coloring { get; set; }

    /// <summary>
    /// At least this many rows of each group must run at every moment, from the first start to the last end of all
    /// rows, or throughout the import's window or repeating clock.
    /// </summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? MinCover { get; set; }

    /// <summary>
    /// The most that a column may sum to at any moment, over all rows whatever their group, as @{ MBps = 1000 }.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public IDictionary? MaxLoad { get; set; }

    /// <summary>Lets a graph without rows pass.</summary>
    [Parameter]
    public SwitchParameter AllowEmpty { get; set; }

    /// <summary>How many seconds the checks of one graph may search: 60 by default, 0 for no limit.</summary>
    [Parameter]
    [ValidateRange(0.0, int.MaxValue)]
    public double TimeoutSec { get; set; } = 60;

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (object? item in InputObject ?? [null])
        {
            try
            {
                Check(item is null ? throw OutputErrors.NoGraph() : GraphOf(GraphInput.From(item)));
                _hasSeenGraph = true;
            }
            catch (Exception error) when (ErrorRecords.From(error, item) is { } record)
            {
                ThrowTerminatingError(record);
            }
            catch (OperationCanceledException) when (StopToken.IsCancellationRequested)
            {
                throw new PipelineStoppedException();
            }
        }
    }

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        if (!_hasSeenGraph)
        {
            ThrowTerminatingError(ErrorRecords.From(OutputErrors.NoGraph(), null));
        }
    }

    private static Graph GraphOf(GraphInput input) =>
        input.Result is { StoredAnswer: VertexSetAnswer { Problem: VertexSetProblem.VertexCover } cover } result
            ? result.SourceGraph.Induce(
                Indexes.Where(Indexes.ToMask(cover.Vertices, result.SourceGraph.VertexCount), value: false))
            : input.Graph;

    private void Check(Graph graph)
    {
        if (graph.VertexCount == 0 && !AllowEmpty)
        {
            throw OutputErrors.EmptyGraph(graph);
        }

        (string, string[])? coloring = Coloring is null ? null : (
            new Column(Coloring).ToString(),
            Array.ConvertAll(
                RowValues.Read(graph, Coloring, nameof(Coloring), StopToken), value => PSValues.ToText(value).Trim()));
        var checks = new AssertionOptions(Edgeless, Class, MaxClique, coloring)
        {
            MinCover = MinCover,
            MaxLoad = LoadArguments.ReadLimits(graph, MaxLoad, StopToken),
        };
        if (Run("Checking the graph", context => new Assertions(graph, context).FindFailure(checks), TimeoutSec)
            is { } failure)
        {
            throw failure;
        }
    }
}
