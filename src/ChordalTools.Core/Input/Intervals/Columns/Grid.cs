using System.Globalization;
using System.Text.RegularExpressions;
using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>A column of a grid. <paramref name="Day"/> is what its heading stands for; null for a person's.</summary>
internal sealed record GridColumn(int Column, string Heading, object? Day);

/// <summary>A table with a column for each day, or for each person.</summary>
/// <param name="Columns">Those columns.</param>
/// <param name="HoldsTimes">The cells are the intervals. Otherwise they tick the days of the row's own times.</param>
internal sealed partial record Grid(GridColumn[] Columns, bool HoldsTimes)
{
    private const int LongestTick = 5;

    // Fewer headings such as 1 and 2, or M and F, are hardly days.
    private const int MinShortHeadings = 5;

    public bool IsByPerson => Columns[0].Day is null;

    /// <summary>Whether some cell has times, so that a word in another is no whole day but something unknown.</summary>
    public bool HasTimes { get; init; }

    /// <summary>Whether the cells say just yes or no. Among the codes of shifts, N is the night.</summary>
    public bool HasOnlyTicks { get; init; }

    /// <summary>Whether a heading is a weekday or a date, with or without its year.</summary>
    public static bool IsDay(string heading, CultureInfo? culture) => heading.Length is > 0 and < 40
        && (WeekdayOf(heading, culture) is not null || IsDate(heading, culture)
            || DayWithoutYear().IsMatch(heading)
            || (heading.Split([' ', ',', '_', '\n'], 2) is [var word, var rest]
                && Weekdays.Read(word, culture) is not null
                && rest.Any(char.IsAsciiDigit)));

    /// <summary>Whether a cell says that nothing takes place.</summary>
    public static bool IsEmpty(object? cell) =>
        ValueWords.IsUnknown(cell) || ValueWords.IsNo(cell) || (cell is string text && DayOff().IsMatch(text));

    /// <summary>The columns that are headed by days, if there are several.</summary>
    public static GridColumn[] DaysAmong(IEnumerable<int> columns, IntervalSource source, IntervalOptions options)
    {
        CultureInfo? culture = options.Culture;
        (int Column, string Heading)[] days = [.. columns.Select(column => (column, source.NameOf(column).Trim()))
            .Where(day => IsDay(day.Item2, culture))];
        days = days.Length >= MinShortHeadings ? days : Array.FindAll(days, day => day.Heading.Length > 2);
        bool areWeekdays = days.All(day => WeekdayOf(day.Heading, culture) is not null);
        bool areDates = days.All(day => IsDate(day.Heading, culture));

        // Headings without a year say only that one day follows another.
        return days.Length < 2 ? [] : [.. days.Select((day, i) => new GridColumn(
            day.Column, day.Heading, areWeekdays ? WeekdayOf(day.Heading, culture) : areDates ? day.Heading : i + 1))];
    }

    public static Grid? OfTimes(GridColumn[] days, ColumnSamples samples, bool hasLength) => days.Any(day => hasLength
        ? samples.KindOf(day.Column) == TimelineAxis.Duration
        : samples.HasTimeRanges(day.Column, mayBeBare: true))
        ? new(days, HoldsTimes: true) { HasTimes = true }
        : null;

    /// <summary>The grid in which any cell that is filled stands for its whole day.</summary>
    public static Grid OfWholeDays(GridColumn[] days, ColumnSamples samples) => new(days, HoldsTimes: true)
    {
        HasOnlyTicks = days.SelectMany(day => samples.Texts(day.Column))
            .All(text => IsEmpty(text) || ValueWords.IsYes(text)),
    };

    public static Grid? OfTicks(GridColumn[] days, ColumnSamples samples) =>
        days.Length > 0 && days.All(day => samples.Texts(day.Column).All(text => text.Length <= LongestTick))
        && days.Any(day => samples.Texts(day.Column)
            .Any(text => ValueWords.IsYes(text) || !text.Any(char.IsAsciiDigit)))
            ? new(days, HoldsTimes: false)
            : null;

    /// <summary>The grid in which each row is a day, if several of these columns hold times or only ticks.</summary>
    public static Grid? OfPeople(IEnumerable<int> columns, IntervalSource source, ColumnSamples samples)
    {
        int[] all = [.. columns.Where(column => !samples.HasWeekdays(column) || !samples.HasOnlyWeekdays(column))];
        int[] timed = Array.FindAll(all, column => samples.HasTimeRanges(column, mayBeBare: true));
        int[] people = Array.FindAll(all, column => timed.Contains(column)
            || samples.Texts(column).All(text => IsEmpty(text) || (timed.Length == 0 && ValueWords.IsYes(text))));
        return people.Length < 2 || (timed.Length == 0 && people.All(samples.IsEmpty))
            ? null
            : new([.. people.Select(column => new GridColumn(column, source.NameOf(column), null))], HoldsTimes: true)
            {
                HasTimes = timed.Length > 0,
                HasOnlyTicks = timed.Length == 0,
            };
    }

    // A spreadsheet that has lost its formats writes 46083.
    private static bool IsDate(string heading, CultureInfo? culture) =>
        DateReader.Accepts(heading, culture) || (heading is ['4', _, _, _, _] && heading.All(char.IsAsciiDigit));

    private static DayOfWeek? WeekdayOf(string heading, CultureInfo? culture) =>
        Weekdays.ReadList(heading, culture) is [var day] ? day : null;

    // Such as 17, Day 3, 3/2, 02.03., 2 Mar and March 2.
    [GeneratedRegex(
        @"^((day ?)?[0-3]?[0-9]|[0-3]?[0-9][/.][0-3]?[0-9]\.?"
            + @"|[0-3]?[0-9][-. ]+(?<month>\p{L}+)\.?|(?<month>\p{L}+)[-. ]+[0-3]?[0-9])$"
            + @"(?(month)(?<=(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DayWithoutYear();

    [GeneratedRegex(@"^(day off|off day|rest( day)?|rdo?|free|frei|repos|libre|closed|[./_]+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DayOff();
}
