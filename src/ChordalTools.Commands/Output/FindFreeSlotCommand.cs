using System.Globalization;
using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Execution;
using ChordalTools.Output;
using ChordalTools.Planning.Time;

namespace ChordalTools.Commands;

/// <summary>Proposes a new time or place for each row that a result removed from a schedule.</summary>
/// <remarks>
/// <para>It takes the result of Invoke-ClusterVertexDeletion, Find-IndependentSet or Find-VertexCover on intervals.
/// With all proposals applied together, the rule that you asked for holds with nothing removed: separate waves, no
/// clash, or at most -Capacity at a time. Gaps, resources, -Across, repeats and -MaxGroupSize count as they did
/// before.</para>
/// <para>A row keeps its length, its group and its resources. Heavier rows choose first, and each takes the nearest
/// place that is left; of two equally near, the later. Where that leaves rows out, a search places as much weight as
/// can be placed. A row with no place has an empty Start, and a warning names it. Without bounds, a private address
/// block stays in its private range, and a port stays a port.</para>
/// <para>Export-GraphSolution and ConvertFrom-GraphSolution turn the proposals into your whole table with its times
/// corrected. Each vertex moves by itself. For dependencies, and for series that move as one, use Find-Schedule.</para>
/// <para>The errors are NotAResult, NotASchedule, UnsupportedResult, ColumnNotFound and InvalidValue.</para>
/// </remarks>
/// <example>
/// <code>Import-IntervalGraph jobs.csv -Weight Cost | Invoke-ClusterVertexDeletion | Find-FreeSlot -Step 15min</code>
/// <para>Moves the jobs that spoil the waves, by quarter hours.</para>
/// </example>
/// <example>
/// <code>Import-IntervalGraph bookings.csv -GroupBy Room | Find-IndependentSet |
///     Find-FreeSlot -Earliest 08:00 -Latest 19:00</code>
/// <para>Offers each refused booking another time in the same room, within that day's opening hours.</para>
/// </example>
/// <seealso cref="FindScheduleCommand"/>
/// <seealso cref="ConvertFromGraphSolutionCommand"/>
[Cmdlet(VerbsCommon.Find, "FreeSlot")]
[OutputType(typeof(FreeSlot))]
public sealed class FindFreeSlotCommand : ChordalCmdlet, IMoveParameters
{
    /// <summary>
    /// The result of cluster deletion, an independent set or a vertex cover, on a graph of intervals.
    /// </summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, Position = 0)]
    public object[] InputObject { get; set; } = [];

    /// <summary>
    /// No row starts before this: a value, or a column or script block that is empty for rows without a bound. A time
    /// of day means that time on the row's own day.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Earliest { get; set; }

    /// <summary>No row ends after this. It is given like -Earliest, and 22:00 to 06:00 means a night.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Latest { get; set; }

    /// <summary>
    /// Rows move by whole multiples of this: 15min, a TimeSpan or a number. By default the unit that the rows are
    /// written in, such as days or minutes; a subnet moves by its own size.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Step { get; set; }

    /// <summary>
    /// The culture that the bounds are written in, such as en-GB. By default that of the import.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    /// <summary>The weekdays to which rows may move, such as Mon-Fri. No part of a row may lie on another.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Days { get; set; }

    /// <summary>
    /// Periods into which no row may move, such as freezes: a file, rows, or ranges such as '12:00-13:00'. A date
    /// includes its whole day, and a time of day holds on every day.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? Avoid { get; set; }

    /// <summary>
    /// How many seconds to search for another order, where the first leaves rows without a place: 10 by default, 0 for
    /// no limit.
    /// </summary>
    [Parameter]
    [ValidateRange(0.0, int.MaxValue)]
    public double TimeoutSec { get; set; } = 10;

    /// <inheritdoc/>
    protected override void ProcessRecord() => Array.ForEach(InputObject, item => Attempt(item, () =>
    {
        GraphResult result = GraphInput.ResultFrom(item);
        FreeSlotFinder finder = Run("Reading the result", context => new FreeSlotFinder(result, context.Token));
        var reading = new WorkContext(token: StopToken);
        MoveOptions options = MoveArguments.Read(this, result.SourceGraph, finder.Rows, reading);
        WriteMessages(reading);
        FreeSlotMoves moves = Run("Finding free places", context => finder.Find(options, context), TimeoutSec);
        WriteRows(moves.Slots, standIn: moves);
    }));
}
