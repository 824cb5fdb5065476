using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Model;
using Newtonsoft.Json;

namespace ChordalTools;

/// <summary>A row with the time that a schedule gives it.</summary>
public sealed class ScheduledRow
{
    private readonly Vertex _row;
    private readonly string _time;

    internal ScheduledRow(Vertex row, Timeline timeline, int v, BigInteger shift)
    {
        Interval interval = timeline.IntervalOf(v);
        (_row, _time) = (row, timeline.TextAt(v, interval.Start));
        (Start, Shift) = (timeline.ShownAt(v, interval.Start), timeline.LengthValue(shift));
        End = interval.End is { } end ? timeline.ShownAt(v, end) : null;
    }

    /// <summary>The row's name.</summary>
    public string Name => _row.Name;

    /// <summary>The new start: a date, a time, a number or an address, like the old.</summary>
    public object Start { get; }

    /// <summary>The new end. Null where the row is still running.</summary>
    public object? End { get; }

    /// <summary>The new start less the old one, as a TimeSpan or a number.</summary>
    public object Shift { get; }

    /// <summary>The row or object as it was read, with its old time.</summary>
    [JsonIgnore]
    public object? InputObject => UserRow.MakeReadable(_row.InputObject);

    /// <inheritdoc/>
    public override string ToString() => $"{Name} to {_time}";
}
