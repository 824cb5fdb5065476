using System.Globalization;
using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>What the first values of a column show of it.</summary>
internal sealed class ColumnSamples(IntervalSource source, CultureInfo? culture)
{
    private const int MaxValues = 20;

    public bool IsEmpty(int column) => !Values(column).Any();

    public bool HasPoints(int column) => KindOf(column) is not null;

    public bool HasRanges(int column) => Values(column).SelectMany(value => value as object[] ?? [value])
        .Any(value => RangeReader.Read(value, culture) is [var range, ..] && (range.Start != range.End
            || range.Start == Cells.Absent || range.Protocol is not null || AddressReader.Read(range.Start) is not null
            || source.NameOf(column).Contains("port", StringComparison.OrdinalIgnoreCase)));

    /// <summary>Ranges that leave no doubt, whatever the column is called: 10.0.0.0/24 or 09:00-10:30.</summary>
    public bool HasBlocksOrTimeRanges(int column) => Values(column).FirstOrDefault() is string text
        && text.AsSpan().ContainsAny(":/") && !HasPoints(column) && RangeReader.Read(text, culture) is [var range, ..]
        && range.Start != range.End && KindOfValue(range.Start) != TimelineAxis.Number;

    /// <summary>Whether some value is a stretch of a day, such as 09:00-17:00 or MWF 9-10.</summary>
    public bool HasTimeRanges(int column, bool mayBeBare = false) => Texts(column).Any(text =>
        DateReader.ReadOne(text, culture) is null && RangeReader.Read(text, culture) is [var range, ..]
        && range.Start != range.End
        && KindOfValue(range.Start) is var kind
        && (kind == TimelineAxis.Duration || (kind == TimelineAxis.Number && (mayBeBare || range.Days is not null))));

    public bool HasDaysInRanges(int column) =>
        Texts(column).Any(text => RangeReader.Read(text, culture) is [{ Days: not null }, ..]);

    public bool HasWeekdays(int column) => Texts(column).FirstOrDefault() is { } text && DaysIn(text) is not null;

    /// <summary>Weekdays that leave no doubt, whatever the column is called. M and F alone may be anything.</summary>
    public bool HasOnlyWeekdays(int column) =>
        HasWeekdays(column) && Texts(column).All(text => DaysIn(text) is not null)
        && (source.NameOf(column).Contains("day", StringComparison.OrdinalIgnoreCase)
            || Texts(column).Any(text => text.Length > 2 && DaysIn(text)!.Length < 7));

    /// <summary>Whether the first value is a date without a time, also as 20260130.</summary>
    public bool HasDates(int column) => Values(column).FirstOrDefault() is { } value
        && (TimeNumbers.NumberIn(value, culture) is { } number ? TimeNumbers.Dated[0].Read(number) is not null
            : DateReader.Accepts(value, culture)
                && (DateReader.ReadOne(value, culture) is { } date
                    ? date == date.Midnight : !$"{value}".Contains(':')));

    public bool HasMasks(int column) =>
        Texts(column).Any() && Texts(column).All(text => text.StartsWith("255.", StringComparison.Ordinal));

    /// <summary>Whether the numbers other than 0 are all dates, as Unix times and file times are.</summary>
    public bool HasDatedNumbers(int column) => Values(column).Select(value => TimeNumbers.NumberIn(value, culture))
        .Where(number => number != 0).ToArray() is [_, ..] numbers
        && numbers.All(number => number > 1e7m && TimeNumbers.Dated.Any(form => form.Read(number.Value) is not null));

    /// <summary>The values as text, with the items of a list on lines of their own.</summary>
    public IEnumerable<string> Texts(int column) => Values(column).Select(value => value is object?[] list
        ? string.Join('\n', list)
        : Convert.ToString(value, CultureInfo.InvariantCulture)!.Trim()).Where(text => text.Length > 0);

    /// <summary>The kind of the first readable value.</summary>
    public TimelineAxis? KindOf(int column) =>
        Values(column).Select(KindOfValue).FirstOrDefault(kind => kind is not null);

    /// <summary>Whether the column may hold times of day. Numbers do if all could be read off a clock.</summary>
    public bool MayLackDays(int column, bool saysTimes, bool isRange)
    {
        object[] values = [.. isRange
            ? Values(column).SelectMany(value => RangeReader.Read(value, culture) ?? []).Select(range => range.Start)
            : Values(column)];
        bool IsClock(object value) => TimeNumbers.NumberIn(value, culture) is { } number
            && (TimeNumbers.Hours.Read(number) ?? TimeNumbers.HoursAndMinutes.Read(number)
                ?? (saysTimes || value is string { Length: 6 }
                    ? TimeNumbers.WithSeconds.Read(number)
                    : null)) is not null;

        return values.Length == 0 || values.Any(value => KindOfValue(value) == TimelineAxis.Duration)
            || values.All(IsClock);
    }

    /// <summary>Times of day that a database wrote with a day that means nothing.</summary>
    public bool HasZeroDays(int column) =>
        !IsEmpty(column) && Values(column).All(value => DateReader.ReadOne(value, culture)?.IsOnZeroDay == true);

    public TimelineAxis? KindOfValue(object value) =>
        RangeReader.KindOf(value is string text ? ZoneNames.Split(text.Trim()).Time : value, culture);

    private DayOfWeek[]? DaysIn(string text) => Weekdays.ReadList(text, culture);

    private IEnumerable<object> Values(int column) =>
        column < 0
            ? []
            : source.Sample(column).Where(value => !ValueWords.IsUnknown(value)).OfType<object>().Take(MaxValues);
}
