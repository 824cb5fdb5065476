using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using ChordalTools.Input.Intervals;
using ChordalTools.Model;
using ChordalTools.Output;

namespace ChordalTools.Formats.Output;

/// <summary>
/// Decides which of the user's cells a sheet holds as numbers, dates and times. Text is converted only where nothing is
/// lost and nothing is guessed, so 007, +44 20 and 03/04/2026 alone stay as they are.
/// </summary>
internal sealed partial class SheetValues
{
    private const int MaxDigits = 15, MaxFormatsKept = 100_000;

    // Excel takes 1900 for a leap year, so earlier days come out wrong.
    private static readonly DateTime s_firstDay = new(1900, 3, 1);

    private readonly bool[] _holdsOtherText;
    private readonly Dictionary<(int Column, double Value), string?> _formats = [];
    private readonly bool _offsetsKeepOrder;
    private bool _hasDayFirst, _hasMonthFirst;

    public SheetValues(FlatTable table, CancellationToken token)
    {
        // A sheet would take 18:25 under the heading mm:ss for hours and minutes.
        _holdsOtherText =
            [.. table.Columns.Select((name, column) => column >= table.OwnColumnCount || Minutes().IsMatch(name))];
        List<DateTimeOffset> zoned = [];
        foreach ((object?[] cells, string name) in table.OwnRows())
        {
            token.ThrowIfCancellationRequested();
            for (int column = 0; column < table.OwnColumnCount; column++)
            {
                object? value = cells[column] is string text ? Survey(text, column, name) : cells[column];
                if (value is DateTimeOffset time)
                {
                    zoned.Add(time);
                }
            }
        }

        // A sheet knows no zones. Clock times serve as long as they are in the order of the instants, as in one zone.
        zoned.Sort();
        _offsetsKeepOrder = zoned.Zip(zoned.Skip(1))
            .All(pair => pair.First.CompareTo(pair.Second) == pair.First.DateTime.CompareTo(pair.Second.DateTime));
    }

    /// <summary>A double, DateTime, bool or string, with the number format that shows it as the user had it.</summary>
    public (object Value, string? Format) Convert(object? cell, int column, bool isOwn) => cell switch
    {
        string text when isOwn && ReadDate(text) is { } date && Convert(date, column, isOwn) is (DateTime, _) typed =>
            date is DateTime time && text.Contains(':') ? (time, DateFormat(time, showsMidnight: true)) : typed,
        string text when !_holdsOtherText[column] && ReadAmount(text) is { } amount => amount,
        DateTime time when Fits(time) => (time, DateFormat(time, showsMidnight: false)),
        DateTimeOffset time when _offsetsKeepOrder && Fits(time.DateTime) =>
            (time.DateTime, FormattableString.Invariant($"yyyy-mm-dd {TimeFormat(time.TimeOfDay)} \"{time:zzz}\"")),
        DateOnly day => Convert(day.ToDateTime(default), column, isOwn),
        TimeOnly time => Convert(time.ToTimeSpan(), column, isOwn),
        TimeSpan { Ticks: >= 0 } span when span.Ticks % TimeSpan.TicksPerMillisecond == 0 =>
            (span.TotalDays, TimeFormat(span)),
        bool truth => (truth, null),
        double number when double.IsFinite(number) => (number, null),
        sbyte or byte or short or ushort or int or uint or long or ulong or float or decimal or BigInteger =>
            ReadAmount(PlanTable.TextOf(cell)) ?? (PlanTable.TextOf(cell), null),
        _ => (PlanTable.TextOf(cell), null),
    };

    // A sheet keeps no more than milliseconds.
    private static bool Fits(DateTime time) => time >= s_firstDay && time.Ticks % TimeSpan.TicksPerMillisecond == 0;

    private static string DateFormat(DateTime time, bool showsMidnight) =>
        time.TimeOfDay == default && !showsMidnight ? "yyyy-mm-dd" : $"yyyy-mm-dd {TimeFormat(time.TimeOfDay)}";

    private static string TimeFormat(TimeSpan span) =>
        (span.Days > 0 ? "[hh]:mm" : "hh:mm") + (span.Ticks % TimeSpan.TicksPerMinute == 0 ? "" : ":ss")
        + (span.Ticks % TimeSpan.TicksPerSecond == 0 ? "" : ".000");

    /// <summary>A plain number or a time such as 09:30.</summary>
    private static (object Value, string? Format)? ReadAmount(string text)
    {
        if (Clock().IsMatch(text))
        {
            int[] parts = Array.ConvertAll(text.Split(':'), part => int.Parse(part, CultureInfo.InvariantCulture));
            var span = new TimeSpan(parts[0], parts[1], parts.ElementAtOrDefault(2));
            return (span.TotalDays, TimeFormat(span));
        }

        int point = text.IndexOf('.', StringComparison.Ordinal);
        return PlainNumber().IsMatch(text) && text.Count(char.IsAsciiDigit) <= MaxDigits
            ? (double.Parse(text, CultureInfo.InvariantCulture),
                point < 0 ? "0" : "0." + new string('0', text.Length - point - 1))
            : null;
    }

    // With dots the day comes first, and 2026.1.5 is a version.
    private static Moment? ReadDate(string text, DateOrder order) => text.IndexOf('.', StringComparison.Ordinal) switch
    {
        1 or 2 => PlainForms.TryReadDate(text, DateOrder.DayFirst, out Moment? moment) ? moment : null,
        4 => null,
        _ => PlainForms.TryReadDate(text, order, out Moment? moment) ? moment : null,
    };

    /// <summary>Notes what the cell says about its column, and returns its value if it is a date.</summary>
    private object? Survey(string text, int column, string name)
    {
        _holdsOtherText[column] =
            _holdsOtherText[column] || (text.Length > 0 && !IsAmount(text, column, name));
        (Moment? dayFirst, Moment? monthFirst) =
            (ReadDate(text, DateOrder.DayFirst), ReadDate(text, DateOrder.MonthFirst));
        _hasDayFirst |= dayFirst is not null && monthFirst is null;
        _hasMonthFirst |= monthFirst is not null && dayFirst is null;
        return dayFirst is { Kind: MomentKind.Zoned } ? ReadDate(text) : null;
    }

    // A name keeps its spelling. So do values such as the versions 1.1 and 1.10, which as numbers would be one.
    private bool IsAmount(string text, int column, string name)
    {
        if (ReadAmount(text) is not (double value, var format) || (text.AsSpan().ContainsAny('.', ':') && text == name))
        {
            return false;
        }

        return text.Contains(':') || (_formats.Count < MaxFormatsKept && _formats.TryAdd((column, value), format))
            || _formats.GetValueOrDefault((column, value), format) == format;
    }

    /// <summary>A date such as 03/04/2026 is one only where other cells show in which order it is written.</summary>
    private object? ReadDate(string text)
    {
        DateOrder order = _hasDayFirst == _hasMonthFirst ? DateOrder.YearFirst
            : _hasDayFirst ? DateOrder.DayFirst
            : DateOrder.MonthFirst;
        return ReadDate(text, order) switch
        {
            { Clock: var clock } when !Fits(new(clock)) => null,
            { Kind: MomentKind.Floating, Clock: var clock } => new DateTime(clock),
            { } zoned when zoned.Utc <= DateTime.MaxValue.Ticks && ReadDate(text, DateOrder.YearFirst) is not null =>
                new DateTimeOffset(zoned.Clock, TimeSpan.FromMinutes(zoned.Offset)),
            _ => null,
        };
    }

    [GeneratedRegex(@"^(?!-0\z)-?(0|[1-9][0-9]*)(\.[0-9]+)?\z")]
    private static partial Regex PlainNumber();

    [GeneratedRegex(@"^[0-9]{1,2}(:[0-5][0-9]){1,2}\z")]
    private static partial Regex Clock();

    [GeneratedRegex(@"(?<![a-z:])m(?:m|in)?:s", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Minutes();
}
