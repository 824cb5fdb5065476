using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input.Tables;
using static ChordalTools.Input.Intervals.IntervalRole;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Decides which column stands for what: the user's choice, or else a usual name over values that fit. The piped cmdlet
/// looks past its plain names only where those alone would fail.
/// </summary>
internal sealed partial class IntervalLayout
{
    public const int None = -1;

    // An id longer than this is a machine's, and tells a reader less than a subject does.
    private const int LongestReadableId = 20;
    private const int MostColumnsSearched = 200;

    private readonly IntervalSource _source;
    private readonly IntervalChoices _choices;
    private readonly ColumnSamples _samples;
    private readonly int[] _columns = Primitives.Indexes.Filled(Enum.GetValues<IntervalRole>().Length, None);
    private bool _guesses;

    public IntervalLayout(IntervalSource source, IntervalChoices choices, IntervalOptions options)
    {
        (_source, _choices, Options, _guesses) = (source, choices, options, options.Guesses);
        (_samples, Constants) = (new(source, options.Culture), new(choices.Values));
        foreach ((IntervalRole role, ColumnChoice choice) in choices.Columns)
        {
            if (choice.Name is { } name && source.FindUsual(name) < 0 && IsValueFor(role, name))
            {
                Constants[role] = name;
            }
            else
            {
                this[role] = source.Find(choice, role.ToString());
            }
        }

        Groups = Array.ConvertAll(choices.GroupBy, choice => source.Find(choice, "GroupBy"));
        Resources = Array.ConvertAll(choices.Resources, choice => source.Find(choice, "Resource"));
        FindEnds();
        FindDays();
        FindZones();
        FindTheRest();
        foreach (IntervalRole role in
            new[] { Start, End, Duration, IntervalRole.Range }.Where(role => this[role] != None))
        {
            source.Require(this[role], role.ToString());
        }
    }

    /// <summary>The options with what the columns have shown.</summary>
    public IntervalOptions Options { get; private set; }

    /// <summary>The values that stand for every row in place of a column.</summary>
    public Dictionary<IntervalRole, object> Constants { get; }

    public int[] Groups { get; }

    public int[] Resources { get; }

    /// <summary>A column of zones that the piped cmdlet did not use.</summary>
    public int UnusedZones { get; private set; } = None;

    /// <summary>Another column that could have been the start.</summary>
    public int RivalStart { get; private set; } = None;

    public bool HasZeroDays { get; private set; }

    public bool IsByJobId { get; private set; }

    public bool IsByLastRun { get; private set; }

    public int this[IntervalRole role]
    {
        get => _columns[(int)role];
        private set => _columns[(int)role] = value;
    }

    /// <summary>Tells -Verbose which column was taken for what.</summary>
    public void Report(WorkContext context)
    {
        string Show(int column) =>
            _source.NameOf(column) is ['{', ..] ? "the script block" : $"column '{_source.NameOf(column)}'";
        foreach (IntervalRole role in Enum.GetValues<IntervalRole>())
        {
            if (Constants.TryGetValue(role, out object? value))
            {
                context.Verbose($"{role}: {_source.TextOf(value)} for every row.");
            }
            else if (this[role] is >= 0 and var column && !(role == IntervalRole.Date && Options.Days == DayUse.Spare)
                && (_source.NameOf(column) is ['{', ..] || _source.FindUsual(_source.NameOf(column)) >= 0))
            {
                context.Verbose($"{role}: {Show(column)}.");
            }
        }

        Array.ForEach(Groups, column => context.Verbose($"GroupBy: {Show(column)}."));
        Array.ForEach(Resources, column => context.Verbose($"Resource: {Show(column)}."));
        if (Options.Closed == true)
        {
            context.Verbose("Each interval includes its end.");
        }
    }

    /// <summary>The columns of the times, as the graph remembers them.</summary>
    public TimelineSource Describe()
    {
        string? NameFor(IntervalRole role) =>
            this[role] != None && _source.NameOf(this[role]) is not ['{', ..] and var name ? name : null;

        return new()
        {
            StartColumn = NameFor(Start),
            EndColumn = NameFor(End),
            DurationColumn = NameFor(Duration),
            RangeColumn = NameFor(IntervalRole.Range),
            DateColumn = NameFor(Date),
            EndDateColumn = NameFor(EndDate),
            ZoneColumn = NameFor(IntervalRole.TimeZone),
        };
    }

    private bool Has(IntervalRole role) => this[role] != None || Constants.ContainsKey(role);

    private string KeyOf(int column) => column == None ? "" : ColumnNames.KeyOf(_source.NameOf(column));

    private bool IsValueFor(IntervalRole role, string text) => role switch
    {
        IntervalRole.TimeZone => ZoneNames.Meanings(text) is null && Zone.Find(text, Options.FindZone) is not null
            || (ColumnMap.NumberIn(text) is null ? throw IntervalErrors.UnknownZone(text) : false),
        Date or EndDate => DateReader.Accepts(text, Options.Culture),
        Duration => TimeReader.Read(text) is not null || (NumberReader.Accepts(text) && !CountsColumns(text)),
        _ => false,
    };

    // The 3 of -Duration 3 is a column only where the start goes by its number too.
    private bool CountsColumns(string text) =>
        _source.File is not null && ColumnMap.NumberIn(text) <= _source.Names.Count
        && _choices.Columns.GetValueOrDefault(Start)?.Name is { } start && ColumnMap.NumberIn(start) is not null;

    /// <summary>The first column of these names that has no role yet and passes the test.</summary>
    private int Find(IEnumerable<string> names, Func<int, bool>? fits = null) => names.Select(_source.FindUsual)
        .FirstOrDefault(column => column != None && !_columns.Contains(column) && fits?.Invoke(column) != false, None);

    private void Fill(IntervalRole role, IEnumerable<string> names, Func<int, bool>? fits = null) =>
        this[role] = Has(role) ? this[role] : Find(names, fits);

    private void FindDays()
    {
        int start = Has(IntervalRole.Range) ? this[IntervalRole.Range] : this[Start];
        TimeDialect dialect = DialectOf(start);
        bool saysTimes = Options.DurationUnit is not null || Options.Repeat is not null || Has(Date) || Has(EndDate)
            || Has(IntervalRole.TimeZone) || (dialect == TimeDialect.SqlServerAgent && _guesses)
            || new[] { Options.Gap, Options.After, Options.Before }.Any(
                value =>
                    value is not null && _samples.KindOfValue(value) is TimelineAxis.Date or TimelineAxis.Duration);

        // Start Time has Start Date beside it, and start.dateTime has start.date for whole days.
        string[] Sibling(int time) => KeyOf(time).Replace("datetime", "time", StringComparison.Ordinal) is var key
            && key.Contains("time", StringComparison.Ordinal) && _source.NameOf(time) is not ['{', ..]
            ? [key.Replace("time", "date", StringComparison.Ordinal)]
            : [];

        HasZeroDays = _samples.HasZeroDays(start);
        bool isWeekly = Options.Repeat == RepeatPeriod.Weekly, wasChosen = Has(Date);
        bool isSplit = (!_choices.Has(Start) && KeyOf(start) == "starttime" && Find(["StartDate"]) != None)
            || (!_choices.Has(End) && KeyOf(this[End]) == "endtime" && Find(["EndDate"]) != None);
        if (Options.Repeat != RepeatPeriod.Daily)
        {
            Fill(Date, isWeekly ? UsualColumns.Weekdays : []);
            Fill(Date, isSplit && _samples.KindOf(start) == TimelineAxis.Number ? Sibling(start) : []);
            Fill(Date, _samples.KindOf(start) is TimelineAxis.Date or null ? Sibling(start) : []);
            if (HasZeroDays || _samples.MayLackDays(start, saysTimes, Has(IntervalRole.Range)))
            {
                Fill(Date, [.. Sibling(start), .. UsualColumns.Dates]);
                Fill(Date, UsualColumns.Weekdays, _samples.HasWeekdays);
            }
        }

        DayUse days = wasChosen || Has(EndDate) ? DayUse.Chosen
            : isSplit && Options.Repeat != RepeatPeriod.Daily ? DayUse.Found
            : !Has(Date) ? DayUse.None
            : _guesses || isWeekly ? DayUse.Found
            : DayUse.Spare;
        if (days > DayUse.Spare && Has(End)
            && !UsualColumns.Weekdays.Contains(KeyOf(this[Date]), StringComparer.OrdinalIgnoreCase))
        {
            Fill(EndDate, [.. Sibling(this[End]), .. UsualColumns.EndDates]);
        }

        Options = Options with
        {
            Days = days,
            Dialect = dialect,
            SaysTimes = saysTimes || days > DayUse.Spare,
            PacksLengths = KeyOf(this[Duration]) is "runduration" or "lastrunduration"
                && dialect == TimeDialect.SqlServerAgent,
            EndIsDuration = Has(Duration),
            IsRange = Has(IntervalRole.Range),
            NamedUnit = this[Duration] == None || _source.NameOf(this[Duration]) is ['{', ..]
                ? null
                : UsualColumns.UnitIn(_source.NameOf(this[Duration])),
        };
    }

    private TimeDialect DialectOf(int start) =>
        KeyOf(start) is "runtime" or "lastruntime" or "nextruntime" or "activestarttime"
            && _source.NameOf(start).Contains('_') && _samples.KindOf(start) == TimelineAxis.Number
            ? TimeDialect.SqlServerAgent
            : _guesses && _source.FindUsual("JobID") >= 0
                && KeyOf(this[Duration]) is "elapsed" or "timelimit" or "totalcpu"
            ? TimeDialect.Slurm
            : TimeDialect.None;

    private void FindZones()
    {
        if (!Has(IntervalRole.TimeZone))
        {
            int zones = Find(["start.timeZone", .. UsualColumns.Zones]);
            (this[IntervalRole.TimeZone], UnusedZones) = _guesses ? (zones, None) : (None, zones);
        }

        Fill(EndTimeZone, KeyOf(this[IntervalRole.TimeZone]) == "starttimezone" ? ["end.timeZone"] : []);
    }

    private void FindTheRest()
    {
        Fill(AllDay, _guesses || Options.Days > DayUse.Spare ? UsualColumns.AllDay : []);
        Fill(Cancelled, Options.Guesses ? ["IsCancelled"] : []);
        if (!Has(Name))
        {
            int id = _source.FindUsual("Id");
            bool isOpaque = Options.Guesses && id != None
                && _source.Sample(id).Any(value => value is string { Length: > LongestReadableId });
            string[] names = !Options.Guesses ? ["Name", "Id"]
                : isOpaque || Find(["Subject", "Summary"]) != None ? ["Name", .. UsualColumns.Names, "Id"]
                : ["Name", "Id", .. UsualColumns.Names];
            int found = names.Select(_source.FindUsual).FirstOrDefault(column => column != None, None);
            this[Name] = found != None ? found : _source.FindOptional("Name");
        }

        (IsByJobId, IsByLastRun) = (KeyOf(this[Name]) == "jobid", KeyOf(this[Start]) == "lastruntime");
        this[Weight] = Has(Weight) ? this[Weight] : _source.FindOptional("Weight");

        // Pools of addresses and of ports are written with their last member.
        bool isPool = _samples.KindOf(this[Start]) == TimelineAxis.Address
            || KeyOf(this[End]) is "toport" or "endport" or "portend" or "portto" or "lastport" or "lastday" or "last";
        if (Options is { Guesses: true, Closed: null } && Has(End) && isPool)
        {
            Options = Options with { Closed = true };
        }
    }
}
