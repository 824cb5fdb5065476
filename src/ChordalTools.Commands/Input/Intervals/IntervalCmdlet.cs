using System.Globalization;
using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Formats.Input.Intervals;
using ChordalTools.Input;
using ChordalTools.Input.Intervals;
using ChordalTools.Input.Tables;

namespace ChordalTools.Commands;

/// <summary>A cmdlet that links rows that overlap, and so has the parameters that say how rows are read.</summary>
public abstract class IntervalCmdlet : InputCmdlet
{
    private readonly List<(string Parameter, ColumnChoice Choice, Column Column)> _chosen = [];

    private protected IntervalCmdlet()
    {
    }

    /// <summary>
    /// The column or script block that names each row. By default Name or Id; in a file also Job, Task, Title, Subject
    /// and the like; or else the row number.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Name { get; set; }

    // The short aliases keep abbreviations working that other parameters would make ambiguous.

    /// <summary>
    /// The column or script block with the start, which may be a cron expression. By default Start, StartTime, Begin,
    /// From and the like. One time, such as 22:00 or a DateTime, holds for every row.
    /// </summary>
    [Parameter]
    [Alias("S")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Start { get; set; }

    /// <summary>The column or script block with the end. By default End, EndTime, Finish, To and the like.</summary>
    [Parameter]
    [Alias("E", "En")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? End { get; set; }

    /// <summary>
    /// The column or script block with the length, in place of an end: a number after a number or address, and a time
    /// span such as 01:30, 90 min or PT90M after a date or time. By default Duration or Elapsed, where there is no end.
    /// A TimeSpan, or a length such as 30min, holds for every row.
    /// </summary>
    [Parameter]
    [Alias("D", "Du", "Dur", "Dura", "Durat", "Durati", "Duratio")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Duration { get; set; }

    /// <summary>
    /// The column or script block with both ends: 09:00-10:30, 1000-2000, 443, 10.0.0.0/24 or 10.0.0.1 - 10.0.0.9.
    /// Whole numbers and addresses include their last member; times do not. By default Range, Cidr, Subnet or Prefix,
    /// where there is no start and end.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Range { get; set; }

    /// <summary>
    /// The column or script block with the date or weekday to which a time of day belongs, or one date for all rows.
    /// Without an end date, an end at or before its start falls on the next day.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Date { get; set; }

    /// <summary>The column or script block with the day on which each row ends.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? EndDate { get; set; }

    /// <summary>
    /// The zone of times without an offset: a column, or one IANA or Windows zone such as Europe/Berlin. By default a
    /// column named TimeZone.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? TimeZone { get; set; }

    /// <summary>
    /// What a bare number counts as a duration or gap. It also says that starts are times, so 0945, 20260130,
    /// 46083.375 and 1773518400 are read as such.
    /// </summary>
    [Parameter]
    [OneChoice]
    public DurationUnit? DurationUnit { get; set; }

    /// <summary>Puts the times on a clock that wraps each day or week, so that 23:00 to 02:00 meets 01:00.</summary>
    [Parameter]
    [OneChoice]
    public RepeatPeriod? Repeat { get; set; }

    /// <summary>
    /// The column or script block that says how each row repeats: a cron expression, an RRULE, or words such as Daily.
    /// By default Recurrence, RRule, Cron, Schedule and the like. Series expand between -After and -Before, or onto
    /// the clock of -Repeat.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Recurrence { get; set; }

    /// <summary>The least distance between rows that do not clash: 15min, a TimeSpan or a number.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Gap { get; set; }

    /// <summary>Keeps only the rows that reach past this date, time, number or address.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? After { get; set; }

    /// <summary>Keeps only the rows that start before this point. It also ends each series.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Before { get; set; }

    /// <summary>
    /// The column or script block with each row's cost or worth. By default Weight; 1 where it is empty.
    /// </summary>
    [Parameter]
    [Alias("W")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Weight { get; set; }

    /// <summary>
    /// Columns or script blocks, such as a site and a room. Rows that differ in any of them never clash.
    /// </summary>
    [Parameter]
    [Alias("G")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object[] GroupBy { get; set; } = [];

    /// <summary>
    /// Columns or script blocks, such as a room and the speakers. Rows clash only if they overlap and share a value in
    /// any one of them. A cell may hold a list, and an empty cell shares nothing.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object[] Resource { get; set; } = [];

    /// <summary>The text, such as a semicolon, that stands between several resources in one cell.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Separator { get; set; }

    /// <summary>Values of -Resource that stand for nobody, such as 0 or TBD. Wildcards are allowed.</summary>
    [Parameter]
    [SupportsWildcards]
    [AllowEmptyString]
    public string[]? IgnoreValue { get; set; }

    /// <summary>A column or script block, such as the network. Only rows that differ in it clash.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Across { get; set; }

    /// <summary>
    /// Includes the end in each interval, so that two that only touch overlap. An end that is a date then
    /// includes all of that day.
    /// </summary>
    [Parameter]
    public SwitchParameter Closed { get; set; }

    /// <summary>
    /// The culture that wrote the dates and numbers, such as en-GB. The shell's own is never assumed.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    /// <summary>Treats names, groups and resources that differ only in letter case as different.</summary>
    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    /// <summary>The columns behind the choices that <see cref="ChooseColumns"/> last made.</summary>
    private protected IEnumerable<Column> ChosenColumns => _chosen.Select(chosen => chosen.Column);

    private protected Column ColumnOf(ColumnChoice choice) =>
        _chosen.Find(chosen => ReferenceEquals(chosen.Choice, choice)).Column;

    private protected IntervalOptions ChooseOptions()
    {
        Cultures.RequireKnown(Culture);
        return new(Closed: MyInvocation.BoundParameters.ContainsKey(nameof(Closed)) ? Closed : null, Culture: Culture)
        {
            CaseSensitive = CaseSensitive,
            DurationUnit = DurationUnit,
            Repeat = Repeat,
            Gap = AsWritten(Gap),
            After = PSValues.Unwrap(After),
            Before = PSValues.Unwrap(Before),
            Separators = Separator,
            IgnoredValues = [.. (IgnoreValue ?? []).Select(value => ValuePatterns.MatcherFor(value, CaseSensitive))],
            FindZone = ZoneDatabase.Find,
            ReadRule = RecurrenceRules.Read,
        };
    }

    private protected IntervalChoices ChooseColumns()
    {
        _chosen.Clear();
        var choices = new IntervalChoices
        {
            GroupBy = Array.ConvertAll(GroupBy, argument => Choose(argument, nameof(GroupBy))),
            Resources = Array.ConvertAll(Resource, argument => Choose(argument, nameof(Resource))),
        };
        foreach (IntervalRole role in Enum.GetValues<IntervalRole>())
        {
            switch (role, AsWritten(MyInvocation.BoundParameters.GetValueOrDefault(role.ToString())))
            {
                case (IntervalRole.TimeZone, TimeZoneInfo zone):
                    choices.Values[role] = zone.Id;
                    break;
                case (IntervalRole.Start, var start) when start is DateTime or DateTimeOffset or DateOnly or TimeSpan:
                    choices.Values[role] = start;
                    break;
                case (IntervalRole.Duration, TimeSpan length):
                    choices.Values[role] = length;
                    break;
                case (IntervalRole.Date or IntervalRole.EndDate, DateTime day):
                    choices.Values[role] = DateOnly.FromDateTime(day);
                    break;
                case (_, { } argument):
                    choices.Columns[role] = Choose(argument, role.ToString());
                    break;
            }
        }

        choices.RequireOneEnd();
        return choices;
    }

    private protected void WarnOfEmptyScripts() =>
        _chosen.ForEach(chosen => chosen.Column.WarnIfAlwaysEmpty(chosen.Parameter, WriteWarning));

    // PowerShell takes 2d for a decimal and 30s for a short, but keeps the text.
    private static object? AsWritten(object? argument) =>
        argument is PSObject { BaseObject: decimal or short } number && number.ToString() is [.., 'd' or 's'] text
            ? text
            : PSValues.Unwrap(argument);

    private ColumnChoice Choose(object argument, string parameter)
    {
        Column column = CellValues.OneColumn(argument, parameter);
        _chosen.Add((parameter, CellValues.ChoiceOf(column), column));
        return _chosen[^1].Choice;
    }
}
