using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input.Tables;
using static ChordalTools.Input.Intervals.IntervalRole;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Decides which column stands for what: the user's choice, or what is known of the program that wrote the table, or
/// else a usual name over values that fit.
/// </summary>
internal sealed partial class IntervalLayout
{
    public const int None = -1;

    // An id longer than this is a machine's, and tells a reader less than a subject does.
    private const int LongestReadableId = 20;
    private const int MaxColumnsSearched = 200;

    private readonly IntervalSource _source;
    private readonly IntervalChoices _choices;
    private readonly ColumnSamples _samples;
    private readonly int[] _columns = Primitives.Indexes.Filled(Enum.GetValues<IntervalRole>().Length, None);
    private readonly KnownSource[] _known;

    public IntervalLayout(IntervalSource source, IntervalChoices choices, IntervalOptions options)
    {
        (_source, _choices, Row) = (source, choices, new(source, options));
        (_samples, Constants, _known) = (new(source, options.Culture), new(choices.Values), KnownSources.Of(Row));
        Options = _known.Aggregate(options, (adjusted, known) => known.Adjust?.Invoke(adjusted) ?? adjusted);
        foreach ((IntervalRole role, ColumnChoice choice) in choices.Columns)
        {
            if (choice.Name is { } name && source.FindUsual(name) < 0 && IsValueFor(role, name))
            {
                Constants[role] = name;
            }
            else if (role != Recurrence || !Row.Has($"{choice.Name}.pattern.type"))
            {
                this[role] = source.Find(choice, role.ToString());
            }
        }

        Groups = Array.ConvertAll(choices.GroupBy, choice => source.Find(choice, "GroupBy"));
        Resources = Array.ConvertAll(choices.Resources, choice => source.Find(choice, "Resource"));
        Sources = Array.FindAll(_known, Applies);
        foreach ((IntervalRole role, string[] names) in Sources.SelectMany(known => known.Columns))
        {
            bool isTaken = Has(role) || role == Name || (role == IntervalRole.Range && Has(Start))
                || (role == Start && Has(IntervalRole.Range));
            this[role] = isTaken ? this[role] : FirstOf(names);
        }

        FindRecurrence();
        FindEnds();
        FindDays();
        FindTheRest();

        // An event of a whole day has no start.dateTime.
        foreach (IntervalRole role in new[] { Start, End, Duration, IntervalRole.Range }.Where(role =>
            this[role] != None && !source.NameOf(this[role]).Contains('.') && !Has(Recurrence) && !Has(Length)))
        {
            source.Require(this[role], role.ToString());
        }

        Row.Options = Options;
    }

    /// <summary>The current row by the names of its columns.</summary>
    public SourceRow Row { get; }

    /// <summary>The programs whose rules hold for the rows.</summary>
    public KnownSource[] Sources { get; }

    public Grid? Grid { get; private set; }

    /// <summary>The options with what the columns have shown.</summary>
    public IntervalOptions Options { get; private set; }

    /// <summary>The values that stand for every row in place of a column.</summary>
    public Dictionary<IntervalRole, object> Constants { get; }

    public int[] Groups { get; }

    public int[] Resources { get; }

    /// <summary>Another column that could have been the start.</summary>
    public int RivalStart { get; private set; } = None;

    /// <summary>The starts are numbers that stand for dates, among which 0 stands for none.</summary>
    public bool ZeroIsUnset { get; private set; }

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
            else if (this[role] is >= 0 and var column
                && (_source.NameOf(column) is ['{', ..] || _source.FindUsual(_source.NameOf(column)) >= 0))
            {
                context.Verbose($"{role}: {Show(column)}.");
            }
        }

        Array.ForEach(Groups, column => context.Verbose($"GroupBy: {Show(column)}."));
        Array.ForEach(Resources, column => context.Verbose($"Resource: {Show(column)}."));
        if (Grid is { } grid)
        {
            context.Verbose($"Grid: {Wording.List([.. grid.Columns.Select(cell => Show(cell.Column))], 7)}.");
        }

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
            RecurrenceColumn = NameFor(Recurrence),
            ZoneColumn = NameFor(IntervalRole.TimeZone),
        };
    }

    public bool Has(IntervalRole role) => this[role] != None || Constants.ContainsKey(role);

    public bool WasChosen(IntervalRole role) => _choices.Has(role);

    /// <summary>
    /// The columns that nothing has made use of, by a parameter, a script block or a program's rules.
    /// </summary>
    public IEnumerable<int> Unused(Func<string, bool> isOfInterest) => Searched(isOfInterest).Where(column =>
        (column == this[Name] || IsFree(column)) && !Groups.Contains(column) && !Resources.Contains(column)
        && Grid?.Columns.Any(cell => cell.Column == column) != true
        && !_choices.All.Any(
            choice => choice.Script.Contains(_source.NameOf(column), StringComparison.OrdinalIgnoreCase)));

    private bool Applies(KnownSource known) => !known.Columns.TryGetValue(Start, out string[]? starts)
        || this[Start] == None || IsScript(this[Start]) || starts.Select(_source.FindUsual).Contains(this[Start]);

    private bool IsScript(int column) => _source.NameOf(column) is ['{', ..];

    private bool IsFree(int column) => !_columns.Contains(column) && !_known.SelectMany(known => known.Understood).Any(
        name => ColumnNames.KeyOf(name) == ColumnNames.KeyOf(_source.NameOf(column).Split('.')[0]));

    private IEnumerable<int> Searched(Func<string, bool>? nameFits = null) => _source.Names.Take(MaxColumnsSearched)
        .Where(name => nameFits?.Invoke(name) != false).Select(_source.FindExact).Where(column => column != None);

    private string KeyOf(int column) => column == None ? "" : ColumnNames.KeyOf(_source.NameOf(column));

    private bool IsValueFor(IntervalRole role, string text) => role switch
    {
        IntervalRole.TimeZone => ZoneNames.Meanings(text) is null && Zone.Find(text, Options.FindZone) is not null
            || (ColumnMap.NumberIn(text) is null ? throw IntervalErrors.UnknownZone(text) : false),
        Start => SeriesReader.IsCron(text) || (NumberReader.Accepts(text)
            ? _source.File is null || ColumnMap.NumberIn(text) is null or 0
            : _samples.KindOfValue(text) is not null || Weekdays.SplitOff(text, Options.Culture) is not null),
        Recurrence => Row.Series.Read(text).Series is not null,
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
        .FirstOrDefault(column => column != None && IsFree(column) && fits?.Invoke(column) != false, None);

    private int FirstOf(string[] names) =>
        names.Select(_source.FindUsual).FirstOrDefault(column => column != None, None);

    private void Fill(IntervalRole role, IEnumerable<string> names, Func<int, bool>? fits = null) =>
        this[role] = Has(role) ? this[role] : Find(names, fits);

    /// <summary>The first column of any name that has no role yet and passes the test.</summary>
    private int FindAny(Func<int, bool> fits) => Searched().Where(IsFree).FirstOrDefault(fits, None);

    private ValueForm FormOf(int column) => _known
        .Where(known => known.Forms.Columns.Select(ColumnNames.KeyOf).Contains(KeyOf(column)) && !IsScript(column))
        .Select(known => known.Forms.Form).FirstOrDefault();

    private void FindTheRest()
    {
        Fill(IntervalRole.TimeZone, ["start.timeZone", .. UsualColumns.Zones]);
        Fill(EndTimeZone, KeyOf(this[IntervalRole.TimeZone]) == "starttimezone" ? ["end.timeZone"] : []);
        Fill(AllDay, UsualColumns.AllDay);
        Fill(PlanName, Row.Has("PlanAction") ? ["PlanName"] : []);
        this[Name] = Has(Name) ? this[Name] : FindName();
        this[Weight] = Has(Weight) ? this[Weight] : _source.FindOptional("Weight");

        // Pools of addresses and of ports are written with their last member.
        bool isPool = _samples.KindOf(this[Start]) == TimelineAxis.Address
            || KeyOf(this[End]) is "toport" or "endport" or "portend" or "portto" or "lastport" or "lastday" or "last";
        int length = Has(Duration) ? this[Duration] : this[Length];
        string heading = length == None || IsScript(length) ? "" : _source.NameOf(length);
        ZeroIsUnset = Options.SaysTimes && _samples.HasDatedNumbers(this[Start]);
        Options = Options with
        {
            Closed = Options.Closed ?? (Has(End) && isPool ? true : null),

            // A guest who leaves in the morning makes room for one who comes at night.
            EndsAreExact = Options.EndsAreExact
                || (Options.Closed != true && KeyOf(this[End]).StartsWith("checkout", StringComparison.Ordinal)),
            EndIsDuration = Has(Duration),
            IsRange = Has(IntervalRole.Range) || (Grid?.HoldsTimes == true && !Has(Duration)),
            NamedUnit = UsualColumns.UnitIn(heading),
            LengthForm = UsualColumns.SaysMinutesAndSeconds(heading) ? ValueForm.MinutesAndSeconds : FormOf(length),
        };
    }

    private int FindName()
    {
        string[] own = [.. Sources.SelectMany(known => known.Columns.GetValueOrDefault(Name, []))];
        bool isOpaque = _samples.Texts(_source.FindUsual("Id")).Any(id => id.Length > LongestReadableId);

        // Scripts rely on piped rows going by their Name, Id or number, wherever such rows could always be read.
        string[] names = _source.File is null && Grid is null && !Has(Recurrence) && own.Length == 0 ? ["Name", "Id"]
            : isOpaque || Find(["Subject", "Summary"]) != None ? [.. own, "Name", .. UsualColumns.Names, "Id"]
            : [.. own, "Name", "Id", .. UsualColumns.Names];
        int found = FirstOf(names);
        return found != None ? found
            : Grid is { IsByPerson: false } grid ? FindAny(column => grid.Columns.All(cell => cell.Column != column))
            : _source.FindOptional("Name");
    }
}
