using System.Globalization;
using System.Text.RegularExpressions;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Reads dates and their text. The shell's own culture plays no part, so a script means the same on every machine.
/// </summary>
internal static partial class DateReader
{
    private const int LongestDate = 200;
    private const DateTimeStyles Styles = DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AdjustToUniversal;

    private static readonly string[] s_compactForms = ["yyyyMMdd'T'HHmmssK", "yyyyMMdd'T'HHmmK"];

    // Some cultures cannot parse their own usual forms unless told which they are: fr-CA writes 15 h 30.
    private static readonly string[] s_generalForms = ["G", "g"];

    private static readonly Reading<Moment>[] s_orders =
    [
        InOrder("day first", "dd/MM/yyyy", DateOrder.DayFirst),
        InOrder("month first", "MM/dd/yyyy", DateOrder.MonthFirst),
        InOrder("year first", "yyyy/MM/dd", DateOrder.YearFirst),
    ];

    // Enough languages to tell whether -Culture is worth suggesting.
    private static readonly string[] s_likelyCultures =
        ("en-US en-GB de-DE fr-FR fr-CA es-ES it-IT pt-BR nl-NL sv-SE da-DK nb-NO fi-FI pl-PL cs-CZ hu-HU tr-TR "
            + "ru-RU ko-KR").Split(' ');

    public static bool Accepts(object value, CultureInfo? culture) => (value is string text && HasOpenOrder(text))
        || Read(value, culture ?? CultureInfo.InvariantCulture, DateOrder.Unknown) is not null;

    /// <summary>A culture in which the value is a date, if there is a likely one.</summary>
    public static string? FindCulture(object value) => value is not string ? null : s_likelyCultures.FirstOrDefault(
        name => TryGetCulture(name) is { } culture && ReadOne(value, culture) is not null);

    /// <summary>The ways in which a column of dates can have been read.</summary>
    public static Reading<Moment>[] ReadingsFor(CultureInfo? culture) => culture is null ? s_orders : [In(culture)];

    /// <summary>Null also for a date that can be read in two ways.</summary>
    public static Moment? ReadOne(object value, CultureInfo? culture) => culture is not null
        ? Read(value, culture, DateOrder.Unknown)
        : s_orders.Select(order => order.Read(value)).OfType<Moment>().Distinct().ToArray() is [var only] ? only : null;

    /// <summary>
    /// Reads a column in one order. <paramref name="other"/> reads the values that are not written as dates.
    /// </summary>
    public static Moment[] ReadAll(Cells cells, IntervalOptions options, Func<object, Moment?>? other = null)
    {
        Reading<Moment>[] readings = options.Culture is { } culture ? [In(culture)]
            : cells.AnyText(HasOpenOrder) ? s_orders
            : s_orders[..1];
        readings = other is null ? readings
            : Array.ConvertAll(
                readings, reading => reading with { Read = value => other(value) ?? reading.Read(value) });
        string expected = options.Culture is null ? "a date" : $"a date in the culture '{options.Culture.Name}'";

        // Nearly everyone who writes 03.04.2026 puts the day first.
        if (readings.Length > 1
            && !cells.AnyText(text => HasOpenOrder(text) && !Dotted().IsMatch(text))
            && cells.TryRead(readings[0], out _) is { } dayFirst)
        {
            if (cells.TryRead(readings[1], out _)?.AsSpan().CommonPrefixLength(dayFirst) is { } cell
                && cell < cells.Count)
            {
                cells.Rows.Warn(
                    $"The {cells.Locate(cell)}, {cells.Quote(cell)}, was read day first, as dates with points "
                    + "usually are. Say which is meant with -Culture, such as de-DE.");
            }

            return dayFirst;
        }

        return cells.Read(other is null ? expected : $"{expected} or a time", readings);
    }

    // A host may run without any culture data.
    private static CultureInfo? TryGetCulture(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name);
        }
        catch (CultureNotFoundException)
        {
            return null;
        }
    }

    private static bool HasOpenOrder(string text) =>
        text is not [>= '0' and <= '9', _, _, >= '0' and <= '9', '-', _, _, '-', ..] && text.Length > 5
        && DependsOnOrder().IsMatch(text);

    private static Reading<Moment> In(CultureInfo culture)
    {
        DateOrder order = culture.Calendar is not GregorianCalendar ? DateOrder.Unknown
            : culture.DateTimeFormat.ShortDatePattern[0] switch
            {
                'd' => DateOrder.DayFirst,
                'M' => DateOrder.MonthFirst,
                _ => default,
            };
        return new("", value => Read(value, culture, order));
    }

    private static Reading<Moment> InOrder(string name, string pattern, DateOrder order)
    {
        var format = new DateTimeFormatInfo { ShortDatePattern = pattern };
        return new(name, value => value is not string text ? Read(value, format, order)
            : PlainForms.TryReadDate(text, order, out Moment? plain) ? plain
            : Parse(text, DependsOnOrder().IsMatch(text) ? format : CultureInfo.InvariantCulture));
    }

    private static Moment? Read(object value, IFormatProvider format, DateOrder order = default) => value switch
    {
        string text => PlainForms.TryReadDate(text, order, out Moment? plain) ? plain : Parse(text, format),
        Moment moment => moment,
        DateTime { Kind: DateTimeKind.Unspecified } time => new(time.Ticks, MomentKind.Floating),
        DateTime time =>
            Zoned(time.Ticks, time.Kind == DateTimeKind.Utc ? default : TimeZoneInfo.Local.GetUtcOffset(time)),
        DateTimeOffset time => Zoned(time.Ticks, time.Offset),
        DateOnly day => new(day.DayNumber * TimeSpan.TicksPerDay, MomentKind.Floating),
        _ => null,
    };

    private static Moment Zoned(long clock, TimeSpan offset) =>
        new(clock, MomentKind.Zoned, (short)offset.TotalMinutes);

    private static Moment? Parse(string text, IFormatProvider culture)
    {
        if (text.Length > LongestDate)
        {
            return null;
        }

        // An ISO date is the same in every culture, even one with another calendar.
        bool isIso = Iso8601().IsMatch(text);
        if (!isIso && SystemDates.ToIso(text) is { } iso)
        {
            (text, isIso) = (iso, true);
        }

        IFormatProvider format = isIso ? CultureInfo.InvariantCulture : culture;
        if (!isIso && !DependsOnOrder().IsMatch(text) && !HasYear(text))
        {
            return null;
        }

        text = Filler().Replace(text, "");
        text = text.EndsWith("+0000 UTC", StringComparison.Ordinal) ? text[..^4]
            : text.EndsWith(" UTC", StringComparison.Ordinal) ? text[..^4] + "Z"
            : text;
        if (text.Contains("24:00", StringComparison.Ordinal) && EndOfDay().IsMatch(text))
        {
            return Parse(EndOfDay().Replace(text, "00"), culture)?.Add(TimeSpan.TicksPerDay);
        }

        if (!DateTime.TryParse(text, format, Styles, out DateTime time)
            && !DateTime.TryParseExact(text, s_compactForms, CultureInfo.InvariantCulture, Styles, out time)
            && !DateTime.TryParseExact(text, s_generalForms, culture, Styles, out time))
        {
            return null;
        }

        return time.Kind == DateTimeKind.Utc
            && DateTimeOffset.TryParse(text, format, DateTimeStyles.AllowWhiteSpaces, out DateTimeOffset zoned)
            ? Read(zoned, format)
            : Read(time, format);
    }

    // DateTime.Parse fills in this year or today, which would make the graph depend on when it is built.
    private static bool HasYear(string text)
    {
        ReadOnlySpan<char> date = ClockTime().Replace(text, " ");
        int numbers = 0;
        foreach (ValueMatch number in Digits().EnumerateMatches(date))
        {
            numbers += number.Length >= 4 ? 3 : 1;
        }

        return numbers >= 3 || (numbers == 2 && MonthName().IsMatch(date));
    }

    [GeneratedRegex(@"^[0-9]{4}-[0-9]{2}-[0-9]{2}(?![0-9])")]
    private static partial Regex Iso8601();

    // Three numbers in a row that do not start with a four-digit year, wherever in the text they stand.
    [GeneratedRegex(@"(?<![0-9:])[0-9]{1,2}[-/.,\s]+[0-9]{1,2}[-/.,\s]+[0-9]{2,4}(?![0-9:])")]
    private static partial Regex DependsOnOrder();

    [GeneratedRegex(@"[0-9]\. ?[0-9]{1,2}\. ?[0-9]{4}(?![0-9])")]
    private static partial Regex Dotted();

    // As in "March 14th, 2026 at 8:00 PM" and "14.03.2026 20:00 Uhr".
    [GeneratedRegex(@"(?<=[0-9])(st|nd|rd|th)\b|(?<=[0-9]) at(?= [0-9])| Uhr$")]
    private static partial Regex Filler();

    [GeneratedRegex(@"(?<=[T\s])24(?=:00(:00)?(?![:.0-9]))")]
    private static partial Regex EndOfDay();

    [GeneratedRegex(@"[0-9]{1,2}(:[0-9]{2})+([.,][0-9]+)?(\s*[-+][0-9]{2}:?[0-9]{2})?|[0-9]{1,2}\s*[AaPp][Mm]\b")]
    private static partial Regex ClockTime();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"[0-9][-/.\s]*\p{L}{3,}[-/.,\s]*[0-9]|\p{L}{3,}\.?\s[0-9]{1,2},\s*[0-9]")]
    private static partial Regex MonthName();
}
