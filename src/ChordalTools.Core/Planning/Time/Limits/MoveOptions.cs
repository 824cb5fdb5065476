using System.Globalization;
using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>Where the user lets rows go, as it was given.</summary>
internal sealed record MoveOptions
{
    public object? Step { get; init; }

    /// <summary>A value, or null, for each vertex.</summary>
    public object?[]? Earliest { get; init; }

    /// <summary>A value, or null, for each vertex.</summary>
    public object?[]? Latest { get; init; }

    /// <summary>A time of day in <see cref="Latest"/> alone may lie on the day after the row's own.</summary>
    public bool TakesNearestDeadline { get; init; }

    public object? MaxShift { get; init; }

    public DayOfWeek[]? Days { get; init; }

    public Timeline[] Avoid { get; init; } = [];

    /// <summary>For each vertex, the text by which its row repeats, or null.</summary>
    public string?[]? Recurrences { get; init; }

    public CultureInfo? Culture { get; init; }

    /// <summary>Finds a zone by its IANA or Windows name.</summary>
    public Func<string, Zone?>? FindZone { get; init; }

    public MoveOptions Pick(int[] vertices) => this with
    {
        Earliest = Earliest is null ? null : Indexes.Pick(Earliest, vertices),
        Latest = Latest is null ? null : Indexes.Pick(Latest, vertices),
        Recurrences = Recurrences is null ? null : Indexes.Pick(Recurrences, vertices),
    };
}
