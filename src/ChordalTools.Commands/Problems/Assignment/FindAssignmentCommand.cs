using System.Collections;
using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Output;
using ChordalTools.Planning;
using ChordalTools.Problems.Assignment;

namespace ChordalTools.Commands;

/// <summary>
/// Fills a rota, roster, on-call plan or timetable, or allocates rooms or patch windows: each row gets a place.
/// </summary>
/// <remarks>
/// <para>A place is a person, room, host, sitting or window, and linked rows never share one. A table, for -To and
/// -Away, is rows or the path of any file that the imports read. A plan that cannot hold every row is still a plan:
/// Unassigned lists the rows left out, Value is their weight, and ConvertFrom-GraphSolution says place by place why.
/// Only rows of -Keep and -Fixed must get a place; where they cannot, the error NoSolution names a few that
/// conflict.</para>
/// <para>The objectives rank in this order: the least weight without a place, -Fewest, -Balance, -BalanceBy, -Prefer,
/// -Cost. Objectives has the value and a proved bound of each, and IsOptimal says that all are met. At -TimeoutSec you
/// get the best plan so far and a warning.</para>
/// </remarks>
/// <example>
/// <code>Import-IntervalGraph meetings.csv |
///     Find-Assignment -To rooms.csv -Needs @{ Attendees = 'Seats'; Needs = 'Equipment' }</code>
/// <para>Puts meetings into rooms that are large enough and have the equipment.</para>
/// </example>
/// <example>
/// <code>New-Shift 2027-02-01 2027-02-28 -Role Primary, Secondary | ConvertTo-IntervalGraph -Gap 1d |
///     Find-Assignment -To people.csv -Away leave.csv -Balance -Share Share -BalanceBy Weekend</code>
/// <para>Shares a month on call fairly around people's leave, with a day off between two shifts, and fewer shifts for
/// part-timers.</para>
/// </example>
/// <example>
/// <code>Import-IntersectionGraph enrolments.csv -Name Course -Key Student |
///     Find-Assignment -To sittings.csv -MaxLoad @{ RowCount = 'Seats' } -Fewest</code>
/// <para>
/// Puts exams into the fewest sittings, so that no student has two at once and the hall is never over-full.
/// </para>
/// </example>
/// <example>
/// <code>Import-IntersectionGraph vms.csv -Key { "$($_.App)/$($_.Tier)" } |
///     Find-Assignment -To 'Sat 22:00', 'Sun 02:00', 'Sun 06:00', 'Sun 22:00' -MaxPer @{ Cluster = 3 } `
///         -OrderBy @{ Tier = 'DB', 'App' } -Within App | ConvertFrom-GraphSolution</code>
/// <para>Patches no two servers of a tier together, at most three of a cluster, and each application's databases
/// first.</para>
/// </example>
/// <example>
/// <code>Import-IntervalGraph meetings.csv |
///     Find-Assignment -To rooms.csv -Needs @{ Attendees = 'Seats' } -Cost { $Place.Seats - $_.Attendees }</code>
/// <para>Leaves the fewest seats empty.</para>
/// </example>
/// <seealso cref="GetGraphColoringCommand"/>
/// <seealso cref="ExportGraphSolutionCommand"/>
/// <seealso cref="TestGraphSolutionCommand"/>
[Cmdlet(VerbsCommon.Find, "Assignment")]
[OutputType(typeof(AssignmentResult))]
public sealed class FindAssignmentCommand : KeepCmdlet
{
    /// <summary>
    /// The places, in order: names, rows, or the path of a table. Without it, they are those that -Allowed names.
    /// </summary>
    [Parameter(Position = 0)]
    [ValidateNotNull]
    [AllowEmptyCollection]
    public object[]? To { get; set; }

    /// <summary>The column of -To that names the places, where it is not found by itself.</summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(PlaceColumnCompleter))]
    public object? ToName { get; set; }

    /// <summary>
    /// The places that a row may have: a column that lists them, in which an empty cell allows all, or a script block
    /// that tests $_ and $Place, such as { $Place.Site -eq $_.Site }.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Allowed { get; set; }

    /// <summary>The places that a row may not have, in the same forms as -Allowed.</summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Excluded { get; set; }

    /// <summary>
    /// What a row needs of its place, as @{ row column = place column }. For numbers, the place has at least as much.
    /// For text, it has every item of the row's list. For yes and no, a row with yes needs a place with yes.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public IDictionary? Needs { get; set; }

    /// <summary>
    /// A table of periods in which a place is not available, such as leave. The column that names the places is found,
    /// and a name that is none of them is an error. A date includes its whole day. For a file that needs parameters of
    /// its own, give the graph that Import-IntervalGraph makes of it.
    /// </summary>
    [Parameter]
    [AllowNull]
    [AllowEmptyCollection]
    public object[]? Away { get; set; }

    /// <summary>
    /// How many different places a row needs, as a number or a column: 1 by default. A row gets all of them or none.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Count { get; set; }

    /// <summary>
    /// The most rows in a place: a number, or a column of the places in which an empty cell is no limit.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(PlaceColumnCompleter))]
    public object? MaxGroupSize { get; set; }

    /// <summary>
    /// The most that a column may sum to in a place, as @{ row column = limit }. The limit is a number or a column of
    /// the places. Duration sums hours, and RowCount counts the input rows that were merged into a vertex.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public IDictionary? MaxLoad { get; set; }

    /// <summary>
    /// The most rows of any one value in a place, as @{ row column = n }: 3 of a cluster, say, or 5 of a week.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public IDictionary? MaxPer { get; set; }

    /// <summary>Rows with one value in this column get one place. Any of them that cannot is left without.</summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Together { get; set; }

    /// <summary>
    /// A row of lower rank gets an earlier place than one of higher rank. The rank is a column of numbers, or @{ column
    /// = values in order }. A row with an empty or unlisted value may go anywhere.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? OrderBy { get; set; }

    /// <summary>-OrderBy compares only rows with the same value in this column.</summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Within { get; set; }

    /// <summary>
    /// Rows whose place is decided: a hashtable from name to place, such as @{ Board = 'Hall' }, or a column or script
    /// block that is empty for free rows.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Fixed { get; set; }

    /// <summary>Uses the fewest places. -Balance then counts only those in use.</summary>
    [Parameter]
    public SwitchParameter Fewest { get; set; }

    /// <summary>
    /// Makes the busiest place as light as possible, and then the idlest as heavy. A place's load is the weight of its
    /// rows, or without weights their number.
    /// </summary>
    [Parameter]
    public SwitchParameter Balance { get; set; }

    /// <summary>
    /// A column of the places, such as the fraction of full time, by which their loads are divided before they are
    /// compared. Without -BalanceBy it implies -Balance.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(PlaceColumnCompleter))]
    public object? Share { get; set; }

    /// <summary>
    /// Evens out the rows of each value of these columns too, one column after another: weekends, say, and then roles.
    /// The objective "Busiest by Weekend" is a sum over the values: the most weekend shifts that anyone has, plus the
    /// most weekday shifts that anyone has. "Idlest by Weekend" sums the fewest.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object[] BalanceBy { get; set; } = [];

    /// <summary>
    /// A script block of $_ and $Place that gives the cost of that row in that place, for wishes. The total is made as
    /// small as the other objectives allow. No output counts as 0, and $true as 1.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Cost { get; set; }

    /// <summary>What stands between the items of a list in a cell: a semicolon by default.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Separator { get; set; } = [";"];

    private protected override void ProcessGraph(GraphInput input)
    {
        Graph graph = input.Graph;
        if (Within is not null && OrderBy is null)
        {
            throw AssignmentErrors.InvalidValue(
                "-Within says which rows -OrderBy compares, so it needs -OrderBy.", Within);
        }

        var settings = new TableSettings(Separator, WriteWarning, StopToken);
        RowTable rows = AssignmentArguments.RowsOf(graph, settings);
        var tables = new TableArguments(this, WriteMessages, StopToken);
        PlaceTable places = ReadPlaces(rows, tables, settings);
        var read = new AssignmentArguments(graph, rows, places, settings);
        (ListKind Kind, object? Argument)[] lists =
            [(ListKind.Fixed, Fixed), (ListKind.Allowed, Allowed), (ListKind.Excluded, Excluded)];
        var options = new AssignmentOptions(places.Names)
        {
            Counts = Count is null ? null : read.Counts(Count),
            Keep = ReadKeep(graph, PlanKind.Vertices) ?? [],
            Lists = [.. lists.Where(list => list.Argument is not null)
                .Select(list => read.Lists(list.Kind, list.Argument!))],
            Needs = [.. AssignmentArguments.Entries(Needs).Select(entry => read.Need(entry.Key, entry.Value))],
            Absences = [.. tables.ReadPeriods(Away ?? [], nameof(Away))
                .SelectMany(periods => AwayPeriods.Read(graph, periods, places, StopToken))],
            Limits =
            [
                .. MaxGroupSize is null ? [] : new[] { read.RowLimit(MaxGroupSize) },
                .. AssignmentArguments.Entries(MaxLoad).Select(entry => read.LoadLimit(entry.Key, entry.Value)),
                .. AssignmentArguments.Entries(MaxPer).Select(entry => read.RowLimit(entry.Value, entry.Key)),
            ],
            Together = Together is null ? null : rows.Groups(Together, nameof(Together)),
            Order = OrderBy is null ? null : read.Order(OrderBy, Within),
            Fewest = Fewest,
            Balance = Balance || (Share is not null && BalanceBy.Length == 0),
            Shares = Share is null ? null : read.Shares(Share),
            BalanceBy = Array.ConvertAll(BalanceBy, column => rows.Groups(column, nameof(BalanceBy))),
            Earlier = ReadEarlierPlan(graph, PlanKind.Groups)?.FindPlaces(places.Names)
                .Select(int[] (earlier) => [.. earlier?.Distinct() ?? []]).ToArray(),
            Costs = Cost is null ? null : read.Costs(Cost),
        };
        Solve("Assigning", context => AssignmentSolver.Solve(graph, options, context, places.Rows));
    }

    private PlaceTable ReadPlaces(RowTable rows, TableArguments tables, TableSettings settings)
    {
        if (To is null && (Allowed is null || AssignmentArguments.IsTest(Allowed)))
        {
            throw AssignmentErrors.NoPlaces("there is no -To, nor a column of -Allowed");
        }

        object[] given = tables.ReadRows(To ?? [], PlaceTable.UsualNames);
        PlaceTable places = To is null
            ? PlaceTable.OfNames(
                rows.Cells(Allowed!, nameof(Allowed)).SelectMany(rows.ItemsOf)
                    .Distinct(StringComparer.OrdinalIgnoreCase),
                settings)
            : Array.TrueForAll(given, PipedRows.IsPlain) ? PlaceTable.OfNames(given.Select(PSValues.ToText), settings)
            : PlaceTable.OfRows(Array.FindAll(given, row => !PipedRows.IsBlank(row)), ToName, settings);
        return places.Names.Length > 0
            ? places
            : throw AssignmentErrors.NoPlaces(To is null ? "-Allowed names none" : "-To is empty");
    }
}
