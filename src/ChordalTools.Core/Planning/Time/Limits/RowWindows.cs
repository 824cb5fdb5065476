using System.Net;
using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;

namespace ChordalTools.Planning.Time;

/// <summary>Reads -Earliest and -Latest, and knows the bounds that a kind of value brings with it.</summary>
internal sealed class RowWindows(RowClocks clocks, MoveOptions options)
{
    private const long Day = TimeSpan.TicksPerDay;
    private const int LastPort = ushort.MaxValue;

    // RFC 1918, RFC 6598 and RFC 4193.
    private static readonly ShiftRange[] s_privateRanges =
    [
        Block("10.0.0.0", 24), Block("172.16.0.0", 20), Block("192.168.0.0", 16), Block("100.64.0.0", 22),
        Block("fd00::", 120), Block("fc00::", 121),
    ];

    private readonly Timeline _timeline = clocks.Timeline;
    private readonly Dictionary<object, (Func<int, BigInteger> PointOf, bool IsTimeOfDay, Moment? Date)> _readings = [];
    private ShiftRange? _numbers;

    /// <summary>
    /// The row's first start and last end, as far as the user gave them. A time of day that is not after
    /// <paramref name="floor"/> means the next day.
    /// </summary>
    public (BigInteger? Earliest, BigInteger? Latest) BoundsOf(int v, BigInteger? floor)
    {
        (object? from, object? until) = (options.Earliest?[v], options.Latest?[v]);
        (BigInteger? earliest, BigInteger? latest) = (PointOf(v, from, "-Earliest"), PointOf(v, until, "-Latest"));
        bool isTimeOfDay = until is not null && _readings[until].IsTimeOfDay;
        if (latest <= (earliest ?? floor) && (isTimeOfDay || _timeline.Axis == TimelineAxis.Duration))
        {
            // A window such as 22:00 to 06:00 passes midnight. A row is in the night that is nearer to it.
            long turn = isTimeOfDay ? Day : Math.Max(Day, _timeline.Rules.Period);
            bool isMorning = 2 * _timeline.IntervalOf(v).Start < earliest + latest && _timeline.Rules.Period != turn;
            (earliest, latest) = isMorning ? (earliest - turn, latest) : (earliest, latest + turn);
        }

        // A deadline such as 06:00 for a row at 22:00 is the next morning, which is nearer to it.
        if (options.TakesNearestDeadline && isTimeOfDay && from is null)
        {
            latest += 2 * (_timeline.IntervalOf(v).Start - latest) > Day ? Day : 0;
            earliest = _timeline.Rules.Period == Day && latest is { } end
                ? BigInteger.Min(end - (Day / 2), (end - 1) / Day * Day)
                : null;
        }

        return (from is null ? earliest : InZone(v, earliest, from), InZone(v, latest, until));
    }

    /// <summary>The shifts that keep the row within these bounds, ascending.</summary>
    public IEnumerable<ShiftRange> ShiftsWithin(int v, BigInteger? earliest, BigInteger? latest)
    {
        // The last day of a row that includes it is written as that day's start.
        (BigInteger start, BigInteger? end) = _timeline.IntervalOf(v);
        end -= _timeline is { Axis: TimelineAxis.Date, Rules.Closed: true } && end % 10 == 9 ? Day - 1 : 0;
        BigInteger? last = latest - (end ?? TimeItems.Endless / 2);
        long period = _timeline.Rules.Period;
        return period == 0 || (earliest ?? latest) is null
            ? [new(earliest - start ?? -TimeItems.Endless, last ?? TimeItems.Endless)]
            : Enumerable.Range(-2, 5).Select(turn =>
                new ShiftRange((earliest ?? 0) - start + (turn * period),
                    (last ?? period - 1 - start) + (turn * period)));
    }

    /// <summary>
    /// The values that the row may cover. A bound beyond the usual range of its kind lifts that range.
    /// </summary>
    public ShiftRange RangeOfKind(int v, BigInteger? earliest, BigInteger? latest)
    {
        (BigInteger start, BigInteger? end) = _timeline.IntervalOf(v);
        ShiftRange all = _timeline.Axis switch
        {
            TimelineAxis.Date => new(0, DateTime.MaxValue.Ticks),
            TimelineAxis.Duration => new(
                BigInteger.Min(0, start),
                _timeline.HasWeekdays ? TimelineValues.Week - 1 + (end - start ?? 0) : TimeSpan.MaxValue.Ticks),
            TimelineAxis.Address => start < Timeline.FirstV6 ? Block("0.0.0.0", 32) : Block("::", 128),
            _ => ShiftRange.All,
        };
        bool Holds(ShiftRange range, BigInteger? point) => !(point < range.First || point > range.Last + 1);
        ShiftRange usual = _timeline.Axis == TimelineAxis.Number ? _numbers ??= RangeOfNumbers(all)
            : _timeline.Axis == TimelineAxis.Address
                ? s_privateRanges.FirstOrDefault(
                    range => Holds(range, start + 1) && Holds(range, start) && Holds(range, end + 1), all)
            : all;
        return new(
            earliest is null && Holds(usual, latest) ? usual.First : all.First,
            latest is null && Holds(usual, earliest) ? usual.Last : all.Last);
    }

    private static ShiftRange Block(string address, int hostBits) =>
        AddressReader.Read(IPAddress.Parse(address))!.Value is var first
            ? new(first, first + (BigInteger.One << hostBits) - 1)
            : default;

    // Ranges that include their last member count things, and none of those is negative. Most are ports.
    private ShiftRange RangeOfNumbers(ShiftRange all)
    {
        Interval[] rows = [.. _timeline.Starts.Select((_, v) => _timeline.IntervalOf(v))];
        string?[] words = [_timeline.Source?.RangeColumn, _timeline.Source?.StartColumn, _timeline.Groups?[0]];
        bool saysPorts = words.Any(word => word?.ToUpperInvariant() is "TCP" or "UDP"
            || word?.Contains("port", StringComparison.OrdinalIgnoreCase) == true);
        return !(_timeline.Rules.Closed || saysPorts) || Array.Exists(rows, row => row.Start.Sign < 0) ? all
            : _timeline.DecimalPlaces > 0 || Array.Exists(rows, row => !(row.End <= LastPort)) ? all with { First = 0 }
            : new(saysPorts && !Array.Exists(rows, row => row.Start.IsZero) ? 1 : 0, LastPort);
    }

    // On the clock that the row has at its start.
    private BigInteger? PointOf(int v, object? bound, string parameter)
    {
        if (bound is null)
        {
            return null;
        }

        if (!_readings.TryGetValue(bound, out var reading))
        {
            object value = bound is string text ? text.Trim() : bound;
            _readings[bound] = reading = (
                AxisArguments.PointReader(_timeline, value, parameter, options.Culture),
                _timeline.Axis is TimelineAxis.Date or TimelineAxis.Duration && TimeReader.Read(value) <= Day,
                _timeline.Axis == TimelineAxis.Date && TimeReader.Read(value) is null
                    ? AxisArguments.ReadDate(value, options.Culture)
                    : null);
        }

        bool isOnOwnDay = reading.IsTimeOfDay && (_timeline.Rules.Period > Day || _timeline.HasWeekdays);
        return reading.PointOf(v) + (isOnOwnDay ? _timeline.IntervalOf(v).Start / Day * Day : 0);
    }

    // The clocks may change between the row's start and its bound.
    private BigInteger? InZone(int v, BigInteger? point, object? bound) => point is not { } known ? null
        : _readings[bound!].Date is { Kind: MomentKind.Zoned } moment ? clocks.FromMoment(v, moment)
        : clocks.FromClock(v, known + clocks.OffsetOf(v));
}
