using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Takes rows from a source, one interval or several from each, and accounts for those that give none.
/// </summary>
internal sealed class IntervalTable
{
    private static readonly object s_midnight = TimeSpan.Zero;
    private static readonly object s_wholeDay = TimeSpan.FromDays(1);

    private readonly IntervalSource _source;
    private readonly IntervalLayout _layout;
    private readonly IntervalOptions _options;
    private readonly IntervalRows _rows;
    private readonly RowRemarks _remarks;
    private int _position;
    private string _lastJob = "";
    private WrittenRange? _firstRange;

    public IntervalTable(IntervalSource source, IntervalChoices choices, IntervalOptions options)
    {
        (_source, _layout) = (source, new(source, choices, options));
        (_options, _rows) = (_layout.Options, new(!options.CaseSensitive, source.File));
        _remarks = new(source, _layout, _rows);
        _rows.Source = _layout.Describe();
        _rows.Labels.ResourceColumns = Array.ConvertAll(_layout.Resources, source.NameOf);
        _rows.Labels.AcrossColumn = _layout[IntervalRole.Across] is >= 0 and var across ? source.NameOf(across) : null;
    }

    public void Report(WorkContext context) => _layout.Report(context);

    /// <summary>Adds the source's current row.</summary>
    public void AddRow()
    {
        _position++;
        string name = TextAt(_layout[IntervalRole.Name], IntervalRole.Name);
        string[] groups = _layout.Groups.Length == 0
            ? []
            : Array.ConvertAll(_layout.Groups, column => TextAt(column, null));
        object? range = ValueOf(IntervalRole.Range, mayBeList: true);
        var row = new IntervalRow(
            _source.Number,
            ValueOf(IntervalRole.Start),
            ValueOf(_options.EndIsDuration ? IntervalRole.Duration : IntervalRole.End),
            ValueOf(IntervalRole.Weight),
            _source.InputObject)
        {
            Date = ValueOf(IntervalRole.Date, mayBeList: true),
            EndDate = ValueOf(IntervalRole.EndDate),
            Zone = ValueOf(IntervalRole.TimeZone) is { } zone ? _source.TextOf(zone) : null,
            EndZone = ValueOf(IntervalRole.EndTimeZone) is { } endZone ? _source.TextOf(endZone) : null,
            IsAllDay = ValueWords.IsYes(ValueOf(IntervalRole.AllDay)),
        };
        if (row is { Start: null, End: null, Date: not null } && range is null && _options.Days > DayUse.Spare
            && (row.IsAllDay || row.EndDate is not null))
        {
            object end = _options.EndIsDuration ? s_wholeDay : s_midnight;
            row = row with { Start = s_midnight, End = end, IsAllDay = true };
        }

        bool hasNothing = row is { Start: null, End: null, Weight: null } && range is null
            && name.Length == 0 && Array.TrueForAll(groups, group => group.Length == 0);
        if (hasNothing && _source.IsBlank)
        {
            return;
        }

        _rows.BeginRow(row.Number, row.InputObject);
        if ((hasNothing && !_options.Guesses ? Remark.NoTimes : ReasonToSkip(row.Start ?? range, name)) is { } reason)
        {
            _remarks.Note(reason, name);
            return;
        }

        name = name.Length > 0 || _source.File is null ? name : _position.ToString(CultureInfo.InvariantCulture);
        _remarks.NoteUnused(row);
        if (range is null)
        {
            AddOnEachDay(row, name, groups);
        }
        else
        {
            AddRanges(row, range, name, groups);
        }
    }

    public Graph ToGraph(WorkContext context, string name = "")
    {
        _rows.Context = context;
        _remarks.WarnOfRows();
        Graph graph = IntervalGraphBuilder.Build(_rows, _options, context, name);
        _remarks.WarnOfUnused(graph.Timeline!);
        return graph;
    }

    private Remark? ReasonToSkip(object? start, string name)
    {
        if (!_options.Guesses)
        {
            return null;
        }

        // sacct lists the steps 11.batch and 11.0 under job 11, within its time.
        bool isStep = _layout.IsByJobId && name.Length > _lastJob.Length && name[_lastJob.Length] == '.'
            && name.StartsWith(_lastJob, StringComparison.Ordinal);
        _lastJob = isStep ? _lastJob : name;
        return isStep ? Remark.JobStep
            : ValueWords.IsYes(ValueOf(IntervalRole.Cancelled)) ? Remark.Cancelled
            : ValueWords.IsUnset(start) || (_layout.IsByLastRun && ValueWords.IsTaskThatNeverRan(start))
                || (_options.Dialect == TimeDialect.SqlServerAgent && ValueOf(IntervalRole.Date) is "0" or 0m)
                ? Remark.NeverStarted
            : null;
    }

    private void AddRanges(in IntervalRow row, object cell, string name, string[] groups)
    {
        if (ValueOf(IntervalRole.Mask) is { } mask && AddressReader.Read(cell) is not null)
        {
            cell = $"{_source.TextOf(cell)}/{_source.TextOf(mask).TrimStart('/')}";
        }

        List<WrittenRange> ranges = [];
        foreach (object value in cell is object?[] list
            ? list.Where(item => !ValueWords.IsBlank(item)).OfType<object>()
            : [cell])
        {
            if (RangeReader.Read(value, _options.Culture) is { } read)
            {
                ranges.AddRange(read);
            }
            else if (_options.Guesses && value is string word && char.IsLetter(word[0])
                && !word.AsSpan().ContainsAny(":./"))
            {
                // Firewalls write RPC, LocalSubnet or VirtualNetwork.
                _remarks.Note(Remark.NoRange, name);
            }
            else
            {
                throw IntervalErrors.BadRange(Place(name), StoredRow.Resolve(row.InputObject), value);
            }
        }

        foreach (WrittenRange range in ranges.Count == 1 ? ranges : ranges.Distinct())
        {
            // Ports of different protocols never clash, so a port without one cannot be placed among them.
            _firstRange ??= range;
            if ((range.Protocol is null) != (_firstRange.Protocol is null))
            {
                throw IntervalErrors.MixedProtocols(
                    Place(name), StoredRow.Resolve(row.InputObject), range.Text, _firstRange.Text);
            }

            AddOnEachDay(
                (ranges.Count == 1 ? row : PartOf(row, range.Text)) with { Start = range.Start, End = range.End },
                name,
                range.Protocol is null ? groups : [.. groups, range.Protocol]);
        }
    }

    private void AddOnEachDay(IntervalRow row, string name, string[] groups)
    {
        if (_options.Guesses && ValueWords.IsUnset(row.End))
        {
            _remarks.Note(Remark.StillRunning, name);
            row = row with { End = Cells.Absent };
        }

        object? date = row.Date is object?[] list ? string.Join(", ", list.Select(_source.TextOf))
            : row.Date is Enum ? row.Date.ToString()
            : row.Date;
        if (_options.Days <= DayUse.Spare || date is not string text
            || Weekdays.Read(text, _options.Culture) is not null
            || Weekdays.ReadList(text, _options.Culture) is not { } days)
        {
            Add(row with { Date = date }, name, groups);
            return;
        }

        foreach (DayOfWeek day in days)
        {
            Add(PartOf(row, day.ToString()[..3]) with { Date = day }, name, groups);
        }
    }

    private void Add(in IntervalRow row, string name, string[] groups)
    {
        _rows.Add(row, name, groups);
        if (_layout[IntervalRole.Across] is >= 0 and var across)
        {
            _rows.Labels.AddSide(TextAt(across, IntervalRole.Across));
        }

        if (_layout.Resources.Length > 0)
        {
            for (int i = 0; i < _layout.Resources.Length; i++)
            {
                AddResources(i, _source.ValueAt(_layout.Resources[i]));
            }

            _rows.Labels.EndResources();
        }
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
                _rows.Labels.AddResource(column, Row.Trim(part));
            }
        }
    }

    private static IntervalRow PartOf(in IntervalRow row, string part) =>
        row with { Part = row.Part is null ? part : $"{row.Part}) ({part}" };

    private string Place(string name)
    {
        string place = _rows.Describe(_source.Number, name);
        return _rows.Prefix + char.ToUpperInvariant(place[0]) + place[1..];
    }

    /// <summary>Null for a blank.</summary>
    private object? ValueOf(IntervalRole role, bool mayBeList = false) => _layout[role] is < 0
        ? (_layout.Constants.Count == 0 ? null : _layout.Constants.GetValueOrDefault(role))
        : _source.ValueAt(_layout[role]) switch
        {
            string text => text.Trim() is { Length: > 0 } trimmed ? trimmed : null,
            DBNull or object[] { Length: 0 } => null,
            object[] when !mayBeList => throw SeveralValues(role),
            var value => value,
        };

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
        IntervalErrors.SeveralValues(Place(""), StoredRow.Resolve(_source.InputObject), role?.ToString() ?? "GroupBy");
}
