using System.Globalization;
using System.Net;
using System.Numerics;

namespace ChordalTools.Graphs;

/// <summary>
/// Turns the exact values of a <see cref="Timeline"/> into the typed values and the text that users see.
/// </summary>
internal static class TimelineValues
{
    public const long Week = 7 * TimeSpan.TicksPerDay;

    private static readonly CultureInfo s_invariant = CultureInfo.InvariantCulture;

    /// <summary>
    /// A DateTime, a DateTimeOffset on the clock of row v, a TimeSpan, an IPAddress, or a number: a long or decimal
    /// where that holds it, else a BigInteger or double.
    /// </summary>
    public static object ValueAt(this Timeline timeline, int v, BigInteger point)
    {
        int? offset = timeline.Offsets?[(2 * v) + (point == timeline.IntervalOf(v).End ? 1 : 0)];
        point -= timeline.EndsDay(point, offset) ? TimeSpan.TicksPerDay - 1 : 0;
        return timeline.Axis switch
        {
            TimelineAxis.Date when offset is { } minutes => Zoned(point, minutes),
            TimelineAxis.Date => new DateTime(Clamp(point, 0, DateTime.MaxValue.Ticks)),
            TimelineAxis.Address => ToAddress(point),
            _ => timeline.LengthValue(point),
        };
    }

    /// <summary>A distance on the axis as a TimeSpan or a number.</summary>
    public static object LengthValue(this Timeline timeline, BigInteger length)
    {
        if (timeline.Axis is TimelineAxis.Date or TimelineAxis.Duration)
        {
            // Distances from the last tick of a day are one tick off.
            BigInteger rest = timeline.Rules.Closed ? (BigInteger.Abs(length) + 1) % TimeSpan.TicksPerMinute : 1;
            length -= rest <= 2 ? length.Sign * (rest - 1) : 0;
            return new TimeSpan(Clamp(length, long.MinValue, long.MaxValue));
        }

        string text = NumberText(length, timeline.DecimalPlaces);
        return long.TryParse(text, s_invariant, out long whole) ? whole
            : !text.Contains('.') ? BigInteger.Parse(text, s_invariant)
            : text.Length <= 29 ? decimal.Parse(text, s_invariant)
            : (object)double.Parse(text, s_invariant);
    }

    /// <summary>Text that reads back as the same point, such as "2026-03-14 20:00+01:00" or "Tue 09:30".</summary>
    public static string TextAt(this Timeline timeline, int v, BigInteger point) => timeline.ValueAt(v, point) switch
    {
        DateTime time => DateText(time, timeline.IsAllDay(v) || timeline.EndsDay(point, 0)),
        DateTimeOffset time => DateText(time.DateTime, false) + time.ToString("zzz", s_invariant),
        TimeSpan when timeline.HasWeekdays || timeline.Rules.Period == Week =>
            DateTime.MinValue.AddTicks((long)ClashRules.Wrap(point, Week)).ToString("ddd ", s_invariant)
                + ClockText((long)ClashRules.Wrap(point, TimeSpan.TicksPerDay)),
        TimeSpan when timeline.Rules.Period > 0 => ClockText((long)ClashRules.Wrap(point, timeline.Rules.Period)),
        TimeSpan time => ClockText(time.Ticks),
        IPAddress address => address.ToString(),
        _ => NumberText(point, timeline.DecimalPlaces),
    };

    /// <summary>Such as "09:00 to 10:30", "443", or "2026-01-01 onwards", on the clock of row v.</summary>
    public static string Describe(this Timeline timeline, int v, Interval interval) => interval.End switch
    {
        null => $"{timeline.TextAt(v, interval.Start)} onwards",
        { } end when end == interval.Start => timeline.TextAt(v, end),
        { } end => $"{timeline.TextAt(v, interval.Start)} to {timeline.TextAt(v, end)}",
    };

    /// <summary>Such as "1 h 30 min", or a number.</summary>
    public static string LengthText(this Timeline timeline, BigInteger length)
    {
        if (timeline.LengthValue(BigInteger.Abs(length)) is not TimeSpan span)
        {
            return NumberText(length, timeline.DecimalPlaces);
        }

        decimal seconds = span.Ticks % TimeSpan.TicksPerMinute / (decimal)TimeSpan.TicksPerSecond;
        (decimal Amount, string Unit)[] parts =
            [(span.Days, "d"), (span.Hours, "h"), (span.Minutes, "min"), (seconds, "s")];
        return (length.Sign < 0 ? "-" : "") + string.Join(' ', parts.Where(part => part.Amount > 0)
            .Select(part => $"{part.Amount.ToString(s_invariant)} {part.Unit}").DefaultIfEmpty("0 min"));
    }

    /// <summary>Why two rows clash, such as "Overlap 09:30 to 10:00; Room 'Hall'". Null if they do not.</summary>
    public static string? ExplainClash(this Timeline timeline, int u, int v)
    {
        if (!timeline.Clash(u, v))
        {
            return null;
        }

        ClashRules rules = timeline.Rules;
        Interval overlap = rules.Overlap(timeline.IntervalOf(u), timeline.IntervalOf(v));
        string where = overlap.End is { } end && (end < overlap.Start || (end == overlap.Start && !rules.Closed))
            ? $"Only {timeline.LengthText(overlap.Start - end)} apart at {timeline.TextAt(u, end)}"
            : $"Overlap {timeline.Describe(u, overlap)}";
        string? shared = rules.Resources is { } resources
            ? string.Join(", ", resources.SharedBy(u, v).Select(resources.Describe))
            : null;
        string? across = rules.Across is { } column
            ? $"{column.Column} '{column.Names[column.ValueOf[u]]}' and '{column.Names[column.ValueOf[v]]}'"
            : null;
        string?[] parts =
            [timeline.Groups?[u] is { Length: > 0 } group ? $"{where} in {group}" : where, shared, across];
        return string.Join("; ", parts.OfType<string>());
    }

    // A last day that is included is held as its last tick, and shown as its date.
    private static bool EndsDay(this Timeline timeline, BigInteger point, int? offset) =>
        timeline is { Axis: TimelineAxis.Date, Rules.Closed: true }
        && (point + 1 + ((offset ?? 0) * TimeSpan.TicksPerMinute)) % TimeSpan.TicksPerDay == 0;

    private static long Clamp(BigInteger value, long least, long most) => (long)BigInteger.Clamp(value, least, most);

    private static DateTimeOffset Zoned(BigInteger utc, int minutes)
    {
        long offset = minutes * TimeSpan.TicksPerMinute;
        long clock = Clamp(utc + offset, Math.Max(0, offset), DateTime.MaxValue.Ticks + Math.Min(0, offset));
        return new(clock, new TimeSpan(offset));
    }

    private static IPAddress ToAddress(BigInteger point)
    {
        bool isV6 = point >= Timeline.FirstV6;
        UInt128 number = isV6 ? UInt128.CreateSaturating(point - Timeline.FirstV6) : uint.CreateSaturating(point);
        return new([.. Enumerable.Range(0, isV6 ? 16 : 4).Reverse().Select(i => (byte)(number >> (8 * i)))]);
    }

    private static string DateText(DateTime time, bool isAllDay) => time.ToString(
        isAllDay && time.TimeOfDay == default ? "yyyy-MM-dd"
            : time.Ticks % TimeSpan.TicksPerMinute == 0 ? "yyyy-MM-dd HH:mm"
            : "yyyy-MM-dd HH:mm:ss.FFFFFFF",
        s_invariant);

    // Hours run on past 24, as the readers take them.
    private static string ClockText(long ticks)
    {
        decimal seconds = Math.Abs((decimal)ticks) / TimeSpan.TicksPerSecond;
        return (ticks < 0 ? "-" : "")
            + string.Create(s_invariant, $"{Math.Floor(seconds / 3600):00}:{Math.Floor(seconds / 60) % 60:00}")
            + (seconds % 60 == 0 ? "" : string.Create(s_invariant, $":{seconds % 60:00.#######}"));
    }

    private static string NumberText(BigInteger units, int places)
    {
        string digits = BigInteger.Abs(units).ToString(s_invariant).PadLeft(places + 1, '0');
        return (units.Sign < 0 ? "-" : "") + $"{digits[..^places]}.{digits[^places..]}".TrimEnd('0').TrimEnd('.');
    }
}
