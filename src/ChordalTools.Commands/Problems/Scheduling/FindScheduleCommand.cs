using System.Collections;
using System.Globalization;
using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;
using ChordalTools.Output;
using ChordalTools.Planning.Time;
using ChordalTools.Primitives;
using ChordalTools.Problems.Scheduling;

namespace ChordalTools.Commands;

/// <summary>
/// Mends a schedule: says when each job, booking or cron line should run, so that none overlap and all rules hold,
/// moving as little as possible.
/// </summary>
/// <remarks>
/// <para>Each row of an interval graph gets a start and keeps its length. Rows that the import's rules would link may
/// not overlap. The occurrences of one input row, such as the days of a cron line, move together.</para>
/// <para>Export-GraphSolution writes your whole table with its times corrected, or a crontab. The result stands for the
/// rows at their new times, so it can be piped to Get-IntervalLoad and Assert-Graph.</para>
/// <para>On 100,000 rows and more, the first plan can outlast a short -TimeoutSec. It gets up to 15 seconds
/// more.</para>
/// <para>Where the rules cannot all hold, the error NoSolution names a few rows and rules that conflict. The other
/// errors are NotASchedule, VertexNotFound, CircularDependency, ColumnNotFound, InvalidValue, GraphTooLarge and
/// NoAnswerInTime.</para>
/// </remarks>
/// <example>
/// <code>Import-IntervalGraph batch.csv |
///     Find-Schedule -DependsOn DependsOn -Latest Deadline -Capacity 2 -MaxLoad @{ MBps = 1000 } -Step 15min |
///     Export-GraphSolution tonight.csv</code>
/// <para>Mends tonight's batch for two streams and a link of 1,000 MB/s.</para>
/// </example>
/// <example>
/// <code>Import-IntervalGraph batch.csv | Find-Schedule -DependsOn DependsOn -Capacity 3 -Minimize End</code>
/// <para>Finds how soon three streams can finish the batch.</para>
/// </example>
/// <example>
/// <code>Import-IntervalGraph crontab -Duration 20min -Repeat Weekly |
///     Find-Schedule -Minimize Peak -MaxShift 2h -Step 5min | Export-GraphSolution spread.crontab</code>
/// <para>Spreads the cron jobs that pile up, and writes the crontab back.</para>
/// </example>
/// <seealso cref="FindFreeSlotCommand"/>
/// <seealso cref="GetIntervalLoadCommand"/>
[Cmdlet(VerbsCommon.Find, "Schedule")]
[OutputType(typeof(ScheduleResult))]
public sealed class FindScheduleCommand : SearchCmdlet, IMoveParameters
{
    /// <summary>
    /// Moves, the default: the weight of the rows that move, then their total shift. End: the last end. Peak: the most
    /// that run at once in a group, in place of the rule against overlap. After End or Peak comes Moves.
    /// </summary>
    [Parameter]
    [OneChoice]
    public ScheduleObjective Minimize { get; set; }

    /// <summary>With -Minimize Peak, the column or script block whose sum is kept low, in place of the count.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Load { get; set; }

    /// <summary>This many rows of a group or resource may run at once, in place of one.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? Capacity { get; set; }

    /// <summary>
    /// The most that a column may sum to at any moment, over all rows, as @{ MBps = 1000 }. A graph made without
    /// -GroupBy, -Resource or -Across then has no other limit on overlap, unless you give -Capacity.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public IDictionary? MaxLoad { get; set; }

    /// <summary>The column or script block that lists the names of the rows which must have ended first.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? DependsOn { get; set; }

    /// <summary>What stands between the names in a cell of -DependsOn. By default a semicolon.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Separator { get; set; } = [";"];

    /// <summary>
    /// No row starts before this: a value, or a column or script block that is empty for rows without a bound. A time
    /// of day means that time on the row's own day. By default nothing starts before the first start in the input.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Earliest { get; set; }

    /// <summary>
    /// No row ends after this. It is given like -Earliest, and 22:00 to 06:00 means a night. By itself, 06:00 means the
    /// next morning for a row that starts in the evening.
    /// </summary>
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
    /// The furthest that a row may move either way, such as 2h. With it, rows may start before the first start.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? MaxShift { get; set; }

    /// <summary>The weekdays on which rows may run, such as Mon-Fri. No part of a row may lie on another.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Days { get; set; }

    /// <summary>
    /// Periods in which nothing may run, such as freezes: a file, rows, or ranges such as '12:00-13:00'. A date
    /// includes its whole day, and a time of day holds on every day.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? Avoid { get; set; }

    /// <summary>
    /// Rows that do not move. Give names, vertices, your own rows, or a script block that tests a row.
    /// </summary>
    [Parameter]
    [AllowNull]
    [AllowEmptyCollection]
    [ArgumentCompleter(typeof(VertexCompleter))]
    public object[]? Keep { get; set; }

    /// <summary>
    /// The culture that the bounds are written in, for text like 03/04/2026. By default that of the import.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    private protected override void ProcessGraph(GraphInput input)
    {
        Graph graph = input.Graph;
        var rows = new ScheduleRows(graph);
        if (Load is not null && Minimize != ScheduleObjective.Peak)
        {
            throw ScheduleErrors.InvalidValue(
                "-Load names the sum for -Minimize Peak. For a limit, use -MaxLoad.", Load);
        }

        var context = new WorkContext(token: StopToken);
        var options = new ScheduleOptions
        {
            Minimize = Minimize,
            Moves = MoveArguments.Read(this, graph, Indexes.All(graph.VertexCount), context) with
            {
                TakesNearestDeadline = true,
                MaxShift = PSValues.AsTyped(MaxShift),
                Recurrences = ReadRecurrences(graph, rows),
            },
            Capacity = Capacity,
            MaxLoad = LoadArguments.ReadLimits(graph, MaxLoad, StopToken),
            Load = Load is null ? null : LoadArguments.Read(graph, Load, nameof(Load), StopToken),
            DependsOn = DependsOn is null ? null : ReadDependencies(graph, DependsOn),
            Keep = ReadKeep(graph, rows),
        };
        WriteMessages(context);
        Solve("Finding a schedule", work => ScheduleSolver.Solve(graph, options, work));
    }

    // A series that no column spells out, such as a task's, repeats by an empty rule. A list of days can be rewritten.
    private static string?[]? ReadRecurrences(Graph graph, ScheduleRows rows)
    {
        TimelineSource? source = graph.Timeline!.Source;
        Column? ColumnOf(string? name) => name is null ? null : new(name);
        (Column? rule, Column? date) = (ColumnOf(source?.RecurrenceColumn), ColumnOf(source?.DateColumn));
        string? Cell(Column? column, int v) =>
            column is not null && RowValues.ValueOf(graph, v, column) is { } value
                ? PSValues.ToText(value).Trim()
                : null;

        ILookup<int, int> runs = Indexes.All(graph.VertexCount).ToLookup(v => rows.ItemOf[v]);
        string?[] texts = Array.ConvertAll(rows.FirstRows, v =>
            Cell(rule, v) is { } text && (source!.RecurrenceColumn == source.StartColumn
                ? SeriesReader.IsCron(text)
                : !SeriesReader.IsOnce(text)) ? text
            : source?.StartColumn is not null && runs[rows.ItemOf[v]].Last() is var last && last != v
                && ReferenceEquals(RowValues.RowOf(graph, v), RowValues.RowOf(graph, last))
                && Weekdays.ReadList(Cell(date, v) ?? "", null) is null ? ""
            : null);
        return Array.Exists(texts, text => text is not null) ? Indexes.Pick(texts, rows.ItemOf) : null;
    }

    // A column in which nothing depends on anything is no mistake, but one that no row has is.
    private string[][] ReadDependencies(Graph graph, object argument) =>
    [
        .. RowValues.Read(graph, argument, nameof(DependsOn), StopToken, mayBeBlank: true).Select(cell =>
            CellValues.ItemsOf(PSValues.Unwrap(cell)).SelectMany(item => CellValues.TextOf(item)
                .Split(Separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)).ToArray()),
    ];

    // The name of a row stands for all its occurrences.
    private int[]? ReadKeep(Graph graph, ScheduleRows rows)
    {
        ILookup<string, object> byRow =
            rows.FirstRows.ToLookup(rows.NameOf, v => (object)graph.VertexAt(v), StringComparer.OrdinalIgnoreCase);
        object[]? named = Keep?.SelectMany(item =>
            PSValues.Unwrap(item) is string name && graph.VertexTable.IndexOf(name) < 0 && byRow.Contains(name)
                ? byRow[name]
                : [item]).ToArray();
        HashSet<int> items =
            [.. Indexes.Pick(rows.ItemOf, KeepCmdlet.ReadKeep(graph, named, PlanKind.Vertices, WriteWarning))];
        return items.Count == 0 ? null
            : [.. Enumerable.Range(0, graph.VertexCount).Where(v => items.Contains(rows.ItemOf[v]))];
    }
}
