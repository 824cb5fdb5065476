using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Output;

namespace ChordalTools;

/// <summary>A new place for a row that a result removed.</summary>
public sealed class FreeSlot
{
    internal FreeSlot(FreeSlotMoves moves, int vertex)
    {
        (Moves, Vertex) = (moves, vertex);
        if (moves.HasPlace[vertex] && moves.Timeline is var timeline)
        {
            // No type holds a time of the week, and "Tue 09:00" says more than a TimeSpan since Monday.
            object ValueAt(BigInteger point) =>
                timeline.Rules.Period == TimelineValues.Week ? timeline.TextAt(vertex, point)
                    : timeline.ValueAt(vertex, point);

            (BigInteger start, BigInteger? end) = timeline.IntervalOf(vertex);
            (Start, End) = (ValueAt(start), end is null ? null : ValueAt(end.Value));
            Shift = timeline.LengthValue(moves.Move.Shifts[2 * vertex]);
        }
    }

    /// <summary>The row's name.</summary>
    public string Name => Moves.Plan.NameOf(Vertex);

    /// <summary>
    /// The new start: a date, a time, a number or an address, like the old. Null where there is no place.
    /// </summary>
    public object? Start { get; }

    /// <summary>The new end. Null where there is no place, or the row is still running.</summary>
    public object? End { get; }

    /// <summary>The new start less the old one, as a TimeSpan or a number.</summary>
    public object? Shift { get; }

    /// <summary>The row or object that is to move, unchanged.</summary>
    public object? InputObject => UserRow.MakeReadable(Moves.Plan.Graph.VertexAt(Vertex).InputObject);

    internal FreeSlotMoves Moves { get; }

    internal int Vertex { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
