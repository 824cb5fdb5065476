using System.Globalization;

namespace ChordalTools.Input.Intervals;

/// <summary>How rows are read as intervals.</summary>
/// <param name="EndIsDuration">Each row gives its length in place of its end.</param>
/// <param name="Closed">Whether an interval includes its end; null where the user did not say.</param>
/// <param name="Culture">The culture that wrote the text; null to have the values themselves decide.</param>
internal sealed record IntervalOptions(bool EndIsDuration = false, bool? Closed = null, CultureInfo? Culture = null)
{
    public bool CaseSensitive { get; init; }

    public DurationUnit? DurationUnit { get; init; }

    public RepeatPeriod? Repeat { get; init; }

    public object? Gap { get; init; }

    public object? After { get; init; }

    public object? Before { get; init; }

    public string[]? Separators { get; init; }

    /// <summary>Tests for the values that are no resource.</summary>
    public Func<string, bool>[] IgnoredValues { get; init; } = [];

    /// <summary>
    /// Reads a cron expression or an RRULE, or throws a <see cref="FormatException"/> with the cause.
    /// </summary>
    public Func<string, RecurrenceRule> ReadRule { get; init; } = _ => throw new FormatException("");

    /// <summary>Finds a zone by its IANA or Windows name.</summary>
    public Func<string, Zone?>? FindZone { get; init; }

    /// <summary>The ends came from one cell, so whole numbers and addresses include the last.</summary>
    public bool IsRange { get; init; }

    /// <summary>The unit that the duration column's name gives, as in Duration (min).</summary>
    public DurationUnit? NamedUnit { get; init; }

    public ValueForm StartForm { get; init; }

    public ValueForm LengthForm { get; init; }

    /// <summary>An end that is a date includes that day, although an end that is a time is not included.</summary>
    public bool IncludesLastDay { get; init; }

    /// <summary>The program that wrote the ends means the first instant of a date, as calendars do.</summary>
    public bool EndsAreExact { get; init; }

    /// <summary>The column of days is also one of -GroupBy, so the order of the days plays no part.</summary>
    public bool IsGroupedByDay { get; init; }

    public DayUse Days { get; init; }

    /// <summary>Whether a parameter or a column says that numbers stand for times.</summary>
    public bool SaysTimes { get; init; }

    public long Period => Repeat switch
    {
        RepeatPeriod.Daily => TimeSpan.TicksPerDay,
        RepeatPeriod.Weekly => 7 * TimeSpan.TicksPerDay,
        _ => 0,
    };
}

internal enum ValueForm
{
    Usual,

    /// <summary>A number is HHMMSS, without leading zeros.</summary>
    Packed,

    /// <summary>A length of two parts is minutes and seconds.</summary>
    MinutesAndSeconds,
}

/// <summary>What becomes of the column that gives each row's day.</summary>
internal enum DayUse
{
    None,

    /// <summary>It was found by its name, so it may hold mere labels such as 'Opening day'.</summary>
    Found,

    Chosen,
}
