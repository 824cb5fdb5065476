using System.Globalization;
using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input.Tables;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Input.Intervals;

/// <summary>The rows of an interval graph, column by column, and the words with which messages point at them.</summary>
internal sealed class IntervalRows(bool ignoresCase = true, RowOrigin? file = null)
{
    public const int MaxRowsNamed = 5;

    private readonly GrowingColumn<object?>[] _fields =
        [.. Enumerable.Range(0, (int)Field.Duration).Select(_ => new GrowingColumn<object?>(null))];

    private readonly GrowingColumn<long> _numbers = new(0);
    private readonly GrowingColumn<bool> _allDay = new(false);
    private readonly List<string> _names = [];
    private readonly GrowingColumn<string?> _parts = new(null);
    private readonly List<int> _inputRows = [];
    private readonly List<object?> _inputObjects = [];
    private string?[]? _occurrences;

    public int Count => Origins?.Length ?? _names.Count;

    /// <summary>Once series are expanded, the interval as it was added of which each is an occurrence.</summary>
    public int[]? Origins { get; private set; }

    /// <summary>The columns that were read, for <see cref="Timeline.Source"/>.</summary>
    public TimelineSource Source { get; set; } = new();

    /// <summary>The InputObject of every input row, also of those that gave no interval.</summary>
    public IReadOnlyList<object?> InputObjects => _inputObjects;

    public RowOrigin? File => file;

    public bool IgnoresCase => ignoresCase;

    public RowLabels Labels { get; } = new(ignoresCase);

    /// <summary>Where messages go. The builder sets it.</summary>
    public WorkContext Context { get; set; } = new();

    public bool HasZones { get; private set; }

    public bool HasDays { get; private set; }

    public bool HasSeries { get; private set; }

    public bool HasLengths { get; private set; }

    public bool HasPlanNames { get; private set; }

    /// <summary>The rows whose end is a date that does not count, although it may be meant to.</summary>
    public bool[]? EndsOnDate { get; set; }

    public bool HasWeights { get; private set; }

    /// <summary>What every message begins with: the file, if there is one.</summary>
    public string Prefix => file is null ? "" : $"{file.Title.TrimEnd(',')}: ";

    /// <summary>The value, with text trimmed; null where it is blank.</summary>
    public object? this[int v, Field field]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _fields[(int)(field == Field.Duration ? Field.End : field)][OriginOf(v)];
        set => _fields[(int)field][OriginOf(v)] = value;
    }

    /// <summary>Begins an input row. The intervals that are added next are its own.</summary>
    public void BeginRow(long number, object? inputObject)
    {
        _numbers[_inputObjects.Count] = number;
        _inputObjects.Add(inputObject);
    }

    /// <summary>
    /// Adds an interval, and begins an input row if it has another number than the last. All have the same number of
    /// <paramref name="groupValues"/>.
    /// </summary>
    public void Add(in IntervalRow row, string name = "", params string[] groupValues)
    {
        int v = Count < Limits.MaxVertices ? Count : throw IntervalErrors.TooManyRows(Prefix);
        if (_inputObjects.Count == 0 || _numbers[_inputObjects.Count - 1] != row.Number)
        {
            BeginRow(row.Number, row.InputObject);
        }

        (object? start, object? zone) = WithoutZone(row.Start, row.Zone);
        (object? end, object? endZone) = WithoutZone(row.End, row.EndZone ?? row.Zone);
        Set(v, Field.Start, start);
        Set(v, Field.End, ValueWords.IsEndless(end) ? Cells.Absent : end);
        HasDays |= Set(v, Field.Date, row.Date) | Set(v, Field.EndDate, row.EndDate);
        HasLengths |= Set(v, Field.Length, row.Length);
        HasSeries |= Set(v, Field.Series, row.Series);
        HasPlanNames |= Set(v, Field.PlanName, row.PlanName);
        HasWeights |= Set(v, Field.Weight, row.Weight);

        // A zone that is written once, as in 09:00-10:00 CET, holds for both ends.
        HasZones |= Set(v, Field.Zone, zone as WrittenZone ?? endZone as WrittenZone ?? zone)
            | Set(v, Field.EndZone, endZone as WrittenZone ?? zone as WrittenZone ?? endZone);
        _inputRows.Add(_inputObjects.Count - 1);
        if (row.Part is not null)
        {
            _parts[v] = row.Part;
        }

        _allDay[v] = row.IsAllDay;
        _names.Add(ValueWords.IsBlank(name) ? row.Number.ToString(CultureInfo.InvariantCulture) : name.Trim());
        Labels.AddGroup(groupValues);
    }

    /// <summary>Puts these occurrences in the place of the intervals that were added.</summary>
    public void Replace(int[] origins, string?[] parts)
    {
        (Origins, _occurrences) = (origins, parts);
        EndsOnDate = EndsOnDate is null ? null : Indexes.Pick(EndsOnDate, origins);
    }

    public string NameOf(int v) => PartOf(v) is { } part ? $"{RowNameOf(v)} ({part})" : RowNameOf(v);

    /// <summary>What tells the interval from the others of its input row.</summary>
    public string? PartOf(int v) => (_parts[OriginOf(v)], _occurrences?[v]) switch
    {
        ({ } part, { } occurrence) => $"{part}) ({occurrence}",
        var (part, occurrence) => part ?? occurrence,
    };

    public string RowNameOf(int v) => _names[OriginOf(v)];

    public int InputRowOf(int v) => _inputRows[OriginOf(v)];

    public Series? SeriesOf(int v) => HasSeries ? (Series?)this[v, Field.Series] : null;

    public long NumberOfRow(int inputRow) => _numbers[inputRow];

    public long NumberOf(int v) => _numbers[InputRowOf(v)];

    public bool IsAllDay(int v) => _allDay[OriginOf(v)];

    public bool IsOpen(int v) => this[v, Field.End] == Cells.Absent;

    public object? TargetOf(int v) => StoredRow.Resolve(_inputObjects[InputRowOf(v)]);

    /// <summary>How a message calls the row, such as "row 3 ('backup')" or "line 4".</summary>
    public string Describe(int v) => Describe(NumberOf(v), NameOf(v));

    public string Describe(long number, string name)
    {
        string digits = number.ToString(CultureInfo.InvariantCulture);
        string place = file?.PlaceOf(number).Split(", ")[^1] ?? $"row {digits}";
        return name.Length == 0 || name == digits ? place : $"{place} ({Excerpt.Of(name)})";
    }

    public void Warn(string message) => Context.Warn(Prefix + message);

    /// <summary>
    /// One warning, if there are any such rows, which names the first few between two pieces of text.
    /// </summary>
    public void Warn(string before, IReadOnlyList<int> rows, string after = "") =>
        Warn(before, LazyList.Of(rows.Count, i => Describe(rows[i])), after);

    public void Warn(string before, IReadOnlyList<string> places, string after = "")
    {
        if (places.Count > 0)
        {
            Warn($"{before}: {Wording.List(places, MaxRowsNamed)}. {after}".TrimEnd());
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OriginOf(int v) => Origins is null ? v : Origins[v];

    // An abbreviation with several meanings leaves it to the zone that the user gave.
    private static (object? Time, object? Zone) WithoutZone(object? value, string? given) =>
        value is not string text ? (value, given) : ZoneNames.Split(text.Trim()) switch
        {
            (var time, { } zone) when ValueWords.IsBlank(given) || ZoneNames.Meanings(zone) is null =>
                (time, new WrittenZone(zone)),
            (var time, _) => (time, given),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Set(int v, Field field, object? value)
    {
        if (ValueWords.IsBlank(value))
        {
            return false;
        }

        _fields[(int)field][v] = value is string text ? text.Trim() : value;
        return true;
    }
}
