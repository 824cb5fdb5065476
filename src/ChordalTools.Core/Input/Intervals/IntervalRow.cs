namespace ChordalTools.Input.Intervals;

/// <summary>
/// One of the user's rows, or one of the intervals in it. Its values are not read yet, because their meaning depends on
/// the whole column.
/// </summary>
/// <param name="Number">The row's line in its file, or its position in the pipeline, from 1.</param>
/// <param name="Start">A value of any supported type, or its text.</param>
/// <param name="End">The end, or the duration where <see cref="IntervalOptions.EndIsDuration"/> is set.</param>
/// <param name="Weight">Null or blank for the default.</param>
/// <param name="InputObject">The row as the user gave it.</param>
internal readonly record struct IntervalRow(
    long Number, object? Start, object? End, object? Weight = null, object? InputObject = null)
{
    /// <summary>Stands for the start and the end of a row that has only days.</summary>
    public static readonly object NoTime = TimeSpan.Zero;

    /// <summary>What tells this interval from the others of its input row, such as Mon or 443.</summary>
    public string? Part { get; init; }

    /// <summary>The cell with both ends, until it is split.</summary>
    public object? Range { get; init; }

    /// <summary>The length of a row that has no end, in a table that has a column for each.</summary>
    public object? Length { get; init; }

    public object? Date { get; init; }

    public object? EndDate { get; init; }

    public string? Zone { get; init; }

    public string? EndZone { get; init; }

    public bool IsAllDay { get; init; }

    public Series? Series { get; init; }

    /// <summary>In a plan that is read again, the name of the vertex that the row was written for.</summary>
    public string? PlanName { get; init; }

    /// <summary>Why the row is left out.</summary>
    public Remark? Skip { get; init; }

    /// <summary>What the user should know of how it was read.</summary>
    public Remark? Note { get; init; }

    public IntervalRow AsPart(string part) => this with { Part = Part is null ? part : $"{Part}) ({part}" };
}

/// <summary>The values of an <see cref="IntervalRow"/> that <see cref="IntervalRows"/> keeps.</summary>
internal enum Field
{
    Start,
    End,
    Length,
    Date,
    EndDate,
    Zone,
    EndZone,
    Weight,
    Series,
    PlanName,

    /// <summary>What stands in place of the end.</summary>
    Duration,
}

/// <summary>A zone that was written after a time, and not in a column of its own.</summary>
internal sealed record WrittenZone(string Name);
