using System.Numerics;
using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>How the rows of a timeline move. The record is stored as it stands.</summary>
/// <param name="Shifts">How far each start and each end moves, in the order of the timeline's points.</param>
/// <param name="Offsets">The offsets from UTC afterwards; null where they stay.</param>
/// <param name="DecimalPlaces">On the number axis, shifts count units of 10^-DecimalPlaces.</param>
internal sealed record TimelineMove(ExactValues Shifts, short[]? Offsets, int DecimalPlaces)
{
    /// <summary>The timeline afterwards. Its source tells how far the rows now are from their cells.</summary>
    public Timeline Apply(Timeline before)
    {
        before = before.WithDecimalPlaces(DecimalPlaces);
        (long period, TimelineSource source) = (before.Rules.Period, before.Source ?? new());
        var points = ExactValues.Of(Shifts.Count, i => before.Points![i] + Shifts[i]
            + (period > 0 && before.Points[i & ~1] + Shifts[i & ~1] is var start
                ? ClashRules.Wrap(start, period) - start
                : 0));
        double unit = before.Axis is TimelineAxis.Date or TimelineAxis.Duration
            ? TimeSpan.TicksPerSecond
            : Math.Pow(10, before.DecimalPlaces);
        double[] Rough(double[] old, int side) =>
            [.. old.Select((position, v) =>
                position + ((double)(points[(2 * v) + side] - before.Points![(2 * v) + side]) / unit))];

        return before with
        {
            Points = points,
            Starts = Rough(before.Starts, 0),
            Ends = Rough(before.Ends, 1),
            Offsets = Offsets ?? before.Offsets,
            Source = source with
            {
                WayBack = new(
                    ExactValues.Of(
                        Shifts.Count, i => source.WayBack?.ShiftAt(i, before.DecimalPlaces) - Shifts[i] ?? -Shifts[i]),
                    source.WayBack?.Offsets ?? before.Offsets,
                    before.DecimalPlaces),
            },
        };
    }

    /// <summary>A point's shift in a unit that is at least as fine as the move's own.</summary>
    public BigInteger ShiftAt(int point, int decimalPlaces) =>
        Shifts[point] * BigInteger.Pow(10, decimalPlaces - DecimalPlaces);

    public TimelineMove Pick(int[] vertices)
    {
        int[] points = [.. vertices.SelectMany(v => new[] { 2 * v, (2 * v) + 1 })];
        return new(Shifts.Pick(points), Offsets is null ? null : Indexes.Pick(Offsets, points), DecimalPlaces);
    }
}
