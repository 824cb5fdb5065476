using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>How one row repeats, whichever program or notation said so.</summary>
/// <param name="Rule">When it is set off; null for once, at the row's start.</param>
internal sealed record Series(RecurrenceRule? Rule)
{
    /// <summary>Each time that it is set off, it runs again at this distance; 0 for not again.</summary>
    public long Every { get; init; }

    /// <summary>How long those further runs go on, inclusive.</summary>
    public long For { get; init; }

    /// <summary>
    /// An end date that lies at least this long after the row's date is the last day of the series. A nearer one is
    /// the day on which the first occurrence ends.
    /// </summary>
    public long MinTerm { get; init; } = Rule is WeekdayRule ? 2 * TimeSpan.TicksPerDay : TimelineValues.Week;

    /// <summary>The row repeats only if its end date is the last day of a term.</summary>
    public bool NeedsTerm { get; init; }

    /// <summary>The row's start is an occurrence even where it does not fit the rule.</summary>
    public bool CountsStart { get; init; }

    /// <summary>The zone whose clock the series follows, where that is not the zone of its start.</summary>
    public string? Zone { get; init; }

    /// <summary>The occurrences that were cancelled or moved. Later rows may still add to the list.</summary>
    public IReadOnlyList<SeriesDate> Exceptions { get; init; } = [];

    public IReadOnlyList<SeriesDate> Additions { get; init; } = [];
}

/// <summary>One occurrence of a series, by its start or, with <paramref name="IsDay"/>, by its day.</summary>
internal readonly record struct SeriesDate(Moment Time, bool IsDay)
{
    /// <summary>Null where the value is no date.</summary>
    public static SeriesDate? Read(object? value, Zone? zone = null) =>
        value is null || AxisArguments.ReadDate(value, null) is not { } time ? null
        : value is string { Length: <= 10 } ? new(time, IsDay: true)
        : new(time.Kind == MomentKind.Floating && zone is not null ? zone.Show(zone.Resolve(time.Clock).First) : time,
            IsDay: false);

    public long ClockIn(Zone? zone) =>
        Time.Kind == MomentKind.Zoned && zone is not null ? zone.Show(Time.Utc).Clock : Time.Clock;
}
