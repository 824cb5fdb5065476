using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;

namespace ChordalTools.Planning.Time;

/// <summary>
/// The timeline on which rows are moved, and the clock of each row on it. That is elapsed time as a rule. Rows that
/// move by whole days follow the clock of their zone instead, on which every day has the same length.
/// </summary>
internal sealed class RowClocks
{
    private const long Minute = TimeSpan.TicksPerMinute;

    private readonly Timeline _source;
    private readonly Zone?[]? _zones;

    public RowClocks(Timeline source, Func<string, Zone?>? findZone, bool followsClock)
    {
        Dictionary<string, Zone?> known = [];
        Zone? Find(string? name) => name is null ? null
            : known.TryGetValue(name, out Zone? zone) ? zone
            : known[name] = Zone.Find(name, findZone);

        _source = source;
        _zones = source.Offsets is null ? null : [.. source.Starts.Select((_, v) => Find(source.Source?.ZoneOf(v)))];
        FollowsClock = followsClock && _zones is [not null, ..] && Array.TrueForAll(_zones, zone => zone == _zones[0]);
        Timeline = FollowsClock ? OnClock(source) : source;
    }

    public bool FollowsClock { get; }

    public Timeline Timeline { get; }

    /// <summary>The same rows with their times as their clocks show them.</summary>
    public static Timeline OnClock(Timeline timeline) => timeline with
    {
        Points = ExactValues.Of(timeline.Points!.Count, i => timeline.Points[i] + (timeline.Offsets![i] * Minute)),
        Offsets = null,
    };

    /// <summary>What rows that keep one clock have in common.</summary>
    public object KeyOf(int v) => _zones?[v] ?? (object)OffsetOf(v);

    /// <summary>How far the row's clock is ahead of the timeline where the row starts.</summary>
    public long OffsetOf(int v) => (Timeline.Offsets?[2 * v] ?? 0) * Minute;

    /// <summary>The point at which the row's clock shows this time.</summary>
    public BigInteger FromClock(int v, BigInteger clock) =>
        !FollowsClock && _zones?[v] is { } zone ? zone.Resolve(Clamp(clock)).First : clock - OffsetOf(v);

    /// <summary>The point of a time with an offset. Among rows without one, it counts as it is written.</summary>
    public BigInteger FromMoment(int v, Moment moment) => moment.Kind != MomentKind.Zoned ? FromClock(v, moment.Clock)
        : FollowsClock ? _zones![v]!.Show(moment.Utc).Clock
        : Timeline.Offsets is null ? moment.Clock
        : moment.Utc;

    /// <summary>
    /// The real move for these shifts on <see cref="Timeline"/>. Null where following the clock would change the length
    /// of a row that is not whole days, because the clocks change while it runs.
    /// </summary>
    public TimelineMove? ToMove(Func<int, BigInteger> shiftOf)
    {
        var shifts = new ExactValues(_source.Points!.Count);
        short[]? offsets = (short[]?)_source.Offsets?.Clone();
        for (int point = 0; point < shifts.Count; point++)
        {
            int v = point / 2;
            if ((shifts[point] = shiftOf(v)) != 0 && _zones?[v] is { } zone)
            {
                long moved = Clamp(Timeline.Points![point] + shiftOf(v)), instant = FollowsClock
                    ? zone.Resolve(moved).First
                    : moved;
                (shifts[point], offsets![point]) = (instant - _source.Points[point], zone.OffsetAt(instant));
                if (point % 2 == 1 && shifts[point] != shifts[point - 1] && !_source.IsAllDay(v))
                {
                    return null;
                }
            }
        }

        return new(shifts, offsets, _source.DecimalPlaces);
    }

    private static long Clamp(BigInteger ticks) => (long)BigInteger.Clamp(ticks, 0, DateTime.MaxValue.Ticks);
}
