using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Model;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Takes rows from a source, one interval or several from each, and accounts for those that give none.
/// </summary>
internal sealed class IntervalTable
{
    private readonly IntervalSource _source;
    private readonly IntervalLayout _layout;
    private readonly IntervalOptions _options;
    private readonly IntervalRows _rows;
    private readonly RowRemarks _remarks;
    private readonly RowSplitter _splitter;
    private readonly UnusedColumns _unused;
    private readonly Dictionary<string, bool> _isIgnored = [];
    private string[] _groups = [];
    private object?[]? _resources;
    private string? _side;
    private int _position;

    public IntervalTable(IntervalSource source, IntervalChoices choices, IntervalOptions options)
    {
        (_source, _layout) = (source, new(source, choices, options));
        (_options, _rows) = (_layout.Options, new(!options.CaseSensitive, source.File));
        (_remarks, _unused) = (new(_rows), new(source, _layout, _rows));
        _splitter = new(source, _layout, _remarks, this);
        _rows.Labels.GroupColumns = Array.ConvertAll(_layout.Groups, source.NameOf);
        _rows.Source = _layout.Describe();
        _rows.Labels.ResourceColumns = Array.ConvertAll(_layout.Resources, source.NameOf);
        _rows.Labels.AcrossColumn = _layout[IntervalRole.Across] is >= 0 and var across ? source.NameOf(across) : null;
    }

    /// <summary>The current row, as the target of an error.</summary>
    public object? Target => StoredRow.Resolve(_source.InputObject);

    /// <summary>The lines of the file, where they are needed to write it again.</summary>
    public string[]? Lines
    {
        init => _rows.Source = _rows.Source with { Lines = value };
    }

    public void Report(WorkContext context) => _layout.Report(context);

    /// <summary>Adds the source's current row.</summary>
    public void AddRow()
    {
        _position++;
        string name = TextAt(_layout[IntervalRole.Name], IntervalRole.Name);
        _groups = _layout.Groups.Length == 0 ? [] : Array.ConvertAll(_layout.Groups, column => TextAt(column, null));
        (_resources, _side) = (null, null);
        IntervalRow row = ReadRow();
        bool hasNothing = row is { Start: null, End: null, Weight: null, Range: null }
            && name.Length == 0 && Array.TrueForAll(_groups, group => group.Length == 0);
        if ((hasNothing || (name.Length == 0 && _layout.Constants.Count > 0)) && _source.IsBlank)
        {
            return;
        }

        _rows.BeginRow(row.Number, row.InputObject);
        if (_layout.Sources.Length > 0 || _layout.Has(IntervalRole.Recurrence)
            || (row.Start is string start && SeriesReader.IsCron(start)))
        {
            row = WithKnowledge(row, name);
        }

        if (row is { Start: null, End: null, Range: null, Date: not null } && (row.IsAllDay || row.EndDate is not null)
            && _layout.Grid is null && (row.IsAllDay || !_layout.Has(IntervalRole.TermDays)) && !_options.IsRange)
        {
            row = _splitter.AsWholeDay(row);
        }

        if ((row.Skip ?? (_layout.Grid?.HoldsTimes == true || HasStart(row) ? null
            : hasNothing ? Remark.NoTimes
            : _options.IsRange ? Remark.NoRange
            : Remark.NoStart)) is { } reason)
        {
            _remarks.Note(reason, row.Number, name);
            return;
        }

        if (row.Note is { } note)
        {
            _remarks.Note(note, row.Number, name);
        }

        _unused.NoteRow();
        name = name.Length > 0 || _source.File is null ? name : _position.ToString(CultureInfo.InvariantCulture);
        _splitter.Add(row, name);
    }

    /// <summary>Adds one interval of the current row.</summary>
    public void Add(in IntervalRow row, string name, string? protocol)
    {
        string[] groups = protocol is null ? _groups : [.. _groups, protocol];
        if (ValueWords.IsUnset(row.End) || (_layout.ZeroIsUnset && !_options.EndIsDuration && IsZero(row.End)))
        {
            object? length = ValueWords.IsBlank(row.End) ? ValueOf(IntervalRole.Length) : null;
            length = ValueWords.IsUnknown(length) ? null : length;
            if (length is null)
            {
                _remarks.Note(_options.EndIsDuration ? Remark.NoLength : Remark.NoEnd, row.Number, name);
            }

            _rows.Add(row with { End = Cells.Absent, Length = length }, name, groups);
        }
        else
        {
            _rows.Add(row, name, groups);
        }

        if (_layout[IntervalRole.Across] is >= 0 and var across)
        {
            _rows.Labels.AddSide(_side ??= TextAt(across, IntervalRole.Across));
        }

        if (_layout.Resources.Length > 0)
        {
            _resources ??= Array.ConvertAll(_layout.Resources, _source.ValueAt);
            for (int i = 0; i < _resources.Length; i++)
            {
                AddResources(i, _resources[i]);
            }

            _rows.Labels.EndResources();
        }
    }

    public Graph ToGraph(WorkContext context, string name = "")
    {
        _rows.Context = context;
        _remarks.Warn();
        if (_layout.RivalStart >= 0)
        {
            _rows.Warn($"The start was taken from '{_source.NameOf(_layout[IntervalRole.Start])}', though "
                + $"'{_source.NameOf(_layout.RivalStart)}' would do too. Choose with -Start and -End.");
        }

        // Days may also have come from a grid, or from the cell of the times.
        IntervalOptions options = _rows.HasDays && _options.Days == DayUse.None
            ? _options with { Days = DayUse.Found, SaysTimes = true }
            : _options;
        Graph graph = IntervalGraphBuilder.Build(_rows, options, context, name);
        _unused.Warn(graph);
        return graph;
    }

    /// <summary>How an error begins that is about the current row.</summary>
    public string Place(string name)
    {
        string place = _rows.Describe(_source.Number, name);
        return _rows.Prefix + char.ToUpperInvariant(place[0]) + place[1..];
    }

    /// <summary>The current row's value; null for a blank.</summary>
    public object? ValueOf(IntervalRole role, bool mayBeList = false) => _layout[role] is < 0
        ? (_layout.Constants.Count == 0 ? null : _layout.Constants.GetValueOrDefault(role))
        : _source.ValueAt(_layout[role]) switch
        {
            string text => text.Trim() is { Length: > 0 } trimmed ? trimmed : null,
            DBNull or object[] { Length: 0 } => null,
            object[] when !mayBeList => throw SeveralValues(role),
            var value => value,
        };

    private IntervalRow ReadRow() => new(
        _source.Number,
        ValueOf(IntervalRole.Start),
        ValueOf(_options.EndIsDuration ? IntervalRole.Duration : IntervalRole.End),
        ValueOf(IntervalRole.Weight),
        _source.InputObject)
    {
        Range = ValueOf(IntervalRole.Range, mayBeList: true),
        Date = ValueOf(IntervalRole.Date, mayBeList: true),
        EndDate = ValueOf(IntervalRole.EndDate),
        Zone = ZoneIn(IntervalRole.TimeZone),
        EndZone = ZoneIn(IntervalRole.EndTimeZone),
        IsAllDay = ValueWords.IsYes(ValueOf(IntervalRole.AllDay)),
        PlanName = ValueOf(IntervalRole.PlanName) as string,
    };

    private string? ZoneIn(IntervalRole role) =>
        ValueOf(role) is { } zone && !ValueWords.IsUnknown(zone) ? _source.TextOf(zone) : null;

    private bool HasStart(in IntervalRow row) =>
        !ValueWords.IsUnset(row.Start ?? row.Range) && !(_layout.ZeroIsUnset && IsZero(row.Start));

    private bool IsZero(object? value) => _layout.Row.TextOf(value) == "0";

    /// <summary>The row with its series, and with what the program that wrote it means by it.</summary>
    private IntervalRow WithKnowledge(IntervalRow row, string name)
    {
        SourceRow named = _layout.Row;
        foreach (KnownSource known in _layout.Sources)
        {
            foreach ((Remark reason, string column, string value) in known.Skips)
            {
                if (value == ValueWords.Yes
                    ? ValueWords.IsYes(named[column])
                    : named[column].Equals(value, StringComparison.OrdinalIgnoreCase))
                {
                    return row with { Skip = reason };
                }
            }
        }

        try
        {
            row = WithSeries(row, name);
            foreach (KnownSource known in _layout.Sources)
            {
                row = row.Skip is null && known.Read is { } read ? read(named, row) : row;
            }

            return row;
        }
        catch (FormatException error)
        {
            throw IntervalErrors.BadSchedule(Place(name), Target, error.Message);
        }
    }

    private IntervalRow WithSeries(IntervalRow row, string name)
    {
        bool isInStart = row.Start is string start && SeriesReader.IsCron(start);
        string text = isInStart ? (string)row.Start!
            : _layout[IntervalRole.Recurrence] is >= 0 and var column && column == _layout[IntervalRole.Start] ? ""
            : _layout.Row.TextOf(ValueOf(IntervalRole.Recurrence, mayBeList: true));
        if (text.Equals("@reboot", StringComparison.OrdinalIgnoreCase))
        {
            return row with { Skip = Remark.NoFixedTime };
        }

        (Series? series, string? fault) = _layout.Row.Series.Read(text);
        bool hasStart = !isInStart && HasStart(row);
        if (fault is not null && (!hasStart || _layout.WasChosen(IntervalRole.Recurrence)))
        {
            throw IntervalErrors.BadRecurrence(Place(name), Target, text, fault);
        }

        if (series is null)
        {
            return fault is null ? row : row with
            {
                Note = new(
                    $"Counted just once, because '{_rows.Source.RecurrenceColumn}' is not {SeriesReader.Expected}",
                    "Give -Recurrence a script block that turns it into one."),
            };
        }

        bool hasOwnTimes = !hasStart && series.Rule?.HasOwnTimes == true;
        object? until = ValueOf(IntervalRole.Until);
        return row with
        {
            Start = hasOwnTimes ? Cells.Absent : row.Start,
            Date = row.Date is null && series.Rule is WeekdayRule or { HasOwnTimes: true }
                && _layout.Has(IntervalRole.Date) ? Cells.Absent : row.Date,
            Series = until is null ? series : series with { MinTerm = 0 },
            EndDate = until ?? row.EndDate,
            Zone = series.Zone ?? row.Zone,
        };
    }

    private void AddResources(int column, object? cell)
    {
        foreach (object? item in cell as object?[] ?? [cell])
        {
            string text = _source.TextOf(item);
            foreach (string part in _options.Separators is { } marks
                ? text.Split(marks, StringSplitOptions.None)
                : [text])
            {
                _rows.Labels.AddResource(column, IsIgnored(part) ? "" : Row.Trim(part));
            }
        }
    }

    private bool IsIgnored(string value) => _options.IgnoredValues.Length > 0
        && (_isIgnored.TryGetValue(value, out bool isIgnored) ? isIgnored
            : _isIgnored[value] = _options.IgnoredValues.Any(test => test(Row.Trim(value).ToString())));

    private string TextAt(int column, IntervalRole? role) => (column < 0 ? ""
        : role == IntervalRole.Name ? _source.NameAt(column)
        : _source.ValueAt(column)) switch
    {
        string text => text.Trim(),
        object[] { Length: > 1 } => throw SeveralValues(role),
        object[] list => _source.TextOf(list.FirstOrDefault()).Trim(),
        var value => _source.TextOf(value).Trim(),
    };

    private ChordalToolsException SeveralValues(IntervalRole? role) =>
        IntervalErrors.SeveralValues(Place(""), Target, role?.ToString() ?? "GroupBy");
}
