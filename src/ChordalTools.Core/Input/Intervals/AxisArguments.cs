using System.Globalization;
using System.Numerics;
using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>Reads a parameter's value, or one cell, as an exact value of a timeline that exists already.</summary>
internal static class AxisArguments
{
    /// <summary>The timeline in a unit fine enough for these numbers. Call it before reading any of them.</summary>
    public static Timeline Refine(Timeline timeline, IEnumerable<object?> values, CultureInfo? culture = null) =>
        timeline.Axis != TimelineAxis.Number ? timeline : timeline.WithDecimalPlaces(
            values.Select(value => value is null ? 0 : -NumberReader.ReadOne(value, culture)?.Exponent ?? 0).Append(0)
                .Max());

    /// <summary>Whether the argument is a place on the axis, and so not the name of a column.</summary>
    public static bool IsValue(Timeline timeline, object value, CultureInfo? culture = null) => timeline.Axis switch
    {
        TimelineAxis.Number => NumberReader.Accepts(value),
        TimelineAxis.Address => AddressReader.Read(value) is not null,
        _ => Weekdays.ReadTime(value, culture) is not null || DateReader.Accepts(value, culture),
    };

    /// <summary>
    /// A distance that is not negative, such as 15min, a TimeSpan or a number; or an InvalidValue error.
    /// </summary>
    public static BigInteger ReadLength(Timeline timeline, object value, string parameter, CultureInfo? culture = null)
    {
        value = value is string text ? text.Trim() : value;
        bool isTime = timeline.Axis is TimelineAxis.Date or TimelineAxis.Duration;
        return (isTime ? TimeReader.Read(value) : ReadNumber(timeline, value, culture)) is { Sign: >= 0 } length
            ? length
            : throw IntervalErrors.BadArgument(
                parameter, value, isTime ? "a length of time such as 15min" : "a number from 0 up");
    }

    /// <summary>
    /// A place on the axis for each row, or an InvalidValue error. A date without an offset is in the zone, or else on
    /// the row's clock. A bare time of day on a dated timeline is on the day on which the row starts.
    /// </summary>
    public static Func<int, BigInteger> PointReader(
        Timeline timeline, object value, string parameter, CultureInfo? culture, Zone? zone = null)
    {
        value = value is string text ? text.Trim() : value;
        if (timeline.Axis == TimelineAxis.Date)
        {
            return DateReaderFor(timeline, value, culture, zone) ?? throw (DateReader.Accepts(value, culture)
                ? IntervalErrors.AmbiguousArgument(parameter, value)
                : IntervalErrors.BadArgument(parameter, value, "a date such as 2026-03-14 20:00"));
        }

        (BigInteger? read, string expected) = timeline.Axis switch
        {
            TimelineAxis.Number => (ReadNumber(timeline, value, culture), "a number"),
            TimelineAxis.Address => (AddressReader.Read(value), "an IP address"),
            _ => (Weekdays.ReadTime(value, culture)?.Clock ?? (Weekdays.Read(value, culture) * TimeSpan.TicksPerDay),
                "a time such as 09:30"),
        };
        BigInteger point = read ?? throw IntervalErrors.BadArgument(parameter, value, expected);
        return _ => point;
    }

    private static BigInteger? ReadNumber(Timeline timeline, object value, CultureInfo? culture) =>
        NumberReader.ReadOne(value, culture) is { } number && number.Exponent + timeline.DecimalPlaces >= 0
            ? number.InUnits(timeline.DecimalPlaces)
            : null;

    private static Func<int, BigInteger>? DateReaderFor(
        Timeline timeline, object value, CultureInfo? culture, Zone? zone)
    {
        long OffsetOf(int v) => (timeline.Offsets?[2 * v] ?? 0) * TimeSpan.TicksPerMinute;
        if (TimeReader.Read(value) is { } time)
        {
            return v =>
                timeline.Points![2 * v] - ((timeline.Points[2 * v] + OffsetOf(v)) % TimeSpan.TicksPerDay) + time;
        }

        if (ReadDate(value, culture) is not { } moment)
        {
            return null;
        }

        long? instant = timeline.Offsets is null ? moment.Clock
            : moment.Kind == MomentKind.Zoned ? moment.Utc
            : zone?.Resolve(moment.Clock).First;
        return v => instant ?? (moment.Clock - OffsetOf(v));
    }

    /// <summary>A date in any form that a cell may have; null where it is none, or can be read in two ways.</summary>
    public static Moment? ReadDate(object value, CultureInfo? culture)
    {
        (object time, string? zone) = value is string text ? ZoneNames.Split(text.Trim()) : (value, (string?)null);
        Moment? moment = TimeNumbers.NumberIn(time, culture) is { } number
            ? TimeNumbers.Dated.Select(form => form.Read(number)).FirstOrDefault(read => read is not null)
            : DateReader.ReadOne(time, culture);
        return zone is null || moment?.Kind != MomentKind.Floating ? moment
            : ZoneNames.FixedOffset(zone) is { } offset ? new(moment.Value.Clock, MomentKind.Zoned, (short)offset)
            : null;
    }
}
