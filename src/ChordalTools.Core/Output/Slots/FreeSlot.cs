using ChordalTools.Output;

namespace ChordalTools;

/// <summary>A new place for a row that a result removed.</summary>
public sealed class FreeSlot
{
    private readonly Vertex _row;

    internal FreeSlot(Vertex row, object? start = null, object? end = null, object? shift = null) =>
        (_row, Start, End, Shift) = (row, start, end, shift);

    /// <summary>The row's name.</summary>
    public string Name => _row.Name;

    /// <summary>
    /// The new start: a date, a time, a number or an address, like the old. Null where there is no place.
    /// </summary>
    public object? Start { get; }

    /// <summary>The new end. Null where there is no place, or the row is still running.</summary>
    public object? End { get; }

    /// <summary>The new start less the old one, as a TimeSpan or a number.</summary>
    public object? Shift { get; }

    /// <summary>The row or object that is to move, unchanged.</summary>
    public object? InputObject => UserRow.MakeReadable(_row.InputObject);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
