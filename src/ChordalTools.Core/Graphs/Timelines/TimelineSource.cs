using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>
/// How a <see cref="Timeline"/> was read from the user's table: enough to treat the occurrences of one row as one, and
/// to write the table back with other times. The record is stored as it stands.
/// </summary>
internal sealed record TimelineSource
{
    /// <summary>Each vertex's position among the input rows, from 0; null where vertex v is row v.</summary>
    public int[]? Rows { get; init; }

    /// <summary>The name of each vertex's row, such as 'backup' for 'backup (Mon)'; null where none differs.</summary>
    public string[]? RowNames { get; init; }

    /// <summary>
    /// The column of starts. This and the other columns are null where there is none, and where a script block or one
    /// value for all rows stood in its place.
    /// </summary>
    public string? StartColumn { get; init; }

    public string? EndColumn { get; init; }

    public string? DurationColumn { get; init; }

    public string? RangeColumn { get; init; }

    public string? DateColumn { get; init; }

    public string? EndDateColumn { get; init; }

    public string? RecurrenceColumn { get; init; }

    public string? ZoneColumn { get; init; }

    /// <summary>The name of the zone, where all rows have the same.</summary>
    public string? Zone { get; init; }

    /// <summary>Otherwise each vertex's zone or null; null where no row has one.</summary>
    public string?[]? Zones { get; init; }

    /// <summary>The name of the culture that -Culture gave.</summary>
    public string? Culture { get; init; }

    /// <summary>-After as one exact value; null without it.</summary>
    public ExactValues? After { get; init; }

    /// <summary>-Before as one exact value; null without it.</summary>
    public ExactValues? Before { get; init; }

    /// <summary>Every line of a crontab. Each row has the number of its line, from 1, in the column Line.</summary>
    public string[]? Lines { get; init; }

    /// <summary>
    /// The positions of the input rows that gave no vertex, such as cancelled ones and those outside the window.
    /// </summary>
    public int[]? LeftOutRows { get; init; }

    /// <summary>The InputObject of each of <see cref="LeftOutRows"/>. It is stored with the graph's own.</summary>
    internal object?[]? LeftOutObjects { get; init; }

    /// <summary>Once rows have been moved, the move back to the times that their cells still show.</summary>
    public TimelineMove? WayBack { get; init; }

    public string? ZoneOf(int v) => Zone ?? Zones?[v];

    /// <summary>A part of the graph is no longer the whole table, so it forgets the rows that were left out.</summary>
    public TimelineSource Pick(int[] vertices) => this with
    {
        Rows = Rows is null ? [.. vertices] : Indexes.Pick(Rows, vertices),
        RowNames = RowNames is null ? null : Indexes.Pick(RowNames, vertices),
        Zones = Zones is null ? null : Indexes.Pick(Zones, vertices),
        WayBack = WayBack?.Pick(vertices),
        LeftOutRows = null,
        LeftOutObjects = null,
    };
}
