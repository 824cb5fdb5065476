using System.Numerics;
using ChordalTools.Graphs;

namespace ChordalTools.Planning.Time;

/// <summary>How far each item moves, in units; null for one that has no place.</summary>
internal sealed class TimePlan(TimeItems items, BigInteger?[] shifts)
{
    public BigInteger?[] Shifts => shifts;

    /// <summary>Where the vertices lie afterwards, in exact values. One without a place lies where it was.</summary>
    public Timeline Timeline => field ??= new TimelineMove(
        ExactValues.Of(2 * items.ItemOf.Length, point => ExactShiftOf(items.ItemOf[point / 2]) ?? 0),
        Offsets: null,
        items.Timeline.DecimalPlaces).Apply(items.Timeline);

    public BigInteger? ExactShiftOf(int item) => shifts[item] * items.Unit;

    public bool HasPlace(int v) => shifts[items.ItemOf[v]] is not null;
}
