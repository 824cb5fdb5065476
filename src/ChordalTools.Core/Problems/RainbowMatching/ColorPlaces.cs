using System.Globalization;
using ChordalTools.Input;
using ChordalTools.Input.Intervals;
using ChordalTools.Input.Tables;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>Where colours lie for -MinGap: two uses of a vertex must be more than the gap apart.</summary>
internal static class ColorPlaces
{
    // Differences of numbers up to this cannot overflow.
    private const decimal Largest = 1e27m;

    private static readonly Func<string, decimal?>[] s_dateReaders =
        [CompactDay, DateReaderFor("dd/MM/yyyy"), DateReaderFor("MM/dd/yyyy")];

    /// <summary>
    /// Days if all are dates or all are weekdays, their values if all are numbers, and otherwise their positions.
    /// </summary>
    public static decimal[] Of(string[] names) => TryRead(names, CompactDay)
        ?? TryRead(names, Number)
        ?? AsDays(names).FirstOrDefault()
        ?? AsWeekdays(names)
        ?? [.. names.Select((_, position) => (decimal)position)];

    /// <summary>
    /// Fails where most colours are dates, numbers or weekdays and one is not. Their positions would then count, and
    /// neighbouring days could pass for distant ones.
    /// </summary>
    public static void RequireOneKind(string[] names)
    {
        (string Kind, Func<string, decimal?> Read)[] kinds =
            [.. s_dateReaders.Select(read => ("date", read)), ("number", Number), ("weekday", Weekday)];

        // Among numbers, only a day such as 20260332 is suspect.
        (string kind, string[] strays) = (TryRead(names, Number) is null ? kinds : kinds[..1])
            .Select(one => (one.Kind, Strays: Array.FindAll(names, name => one.Read(name) is null)))
            .MinBy(one => one.Strays.Length);
        if (strays is [var stray, ..] && 2 * strays.Length < names.Length + (kind == "date" ? 1 : 0))
        {
            throw new ChordalToolsException(
                "MixedColors",
                ErrorKind.InvalidData,
                $"-MinGap measures between {kind}s here, but the colour {Excerpt.Of(stray)} is no {kind}. Correct it, "
                    + "or remove its rows.",
                stray);
        }
    }

    /// <summary>
    /// Each way to read all as dates, in days since the year 1. The days of a rota lie close together, so the closest
    /// reading comes first: that settles whether 03/04/2026 is in March or in April.
    /// </summary>
    public static decimal[][] AsDays(string[] names) =>
    [
        .. s_dateReaders.Select(read => TryRead(names, read)).OfType<decimal[]>()
            .OrderBy(days => days.Length == 0 ? 0 : days.Max() - days.Min()),
    ];

    // The week starts on Monday, unless the days are listed in a row from another, or run from Sunday to Friday.
    private static decimal[]? AsWeekdays(string[] names)
    {
        const int Saturday = 5, Sunday = 6;
        if (TryRead(names, Weekday) is not [_, ..] days)
        {
            return null;
        }

        decimal first = days.Zip(days.Skip(1)).All(pair => (pair.First + 1) % 7 == pair.Second) ? days[0]
            : days.Contains(0) && !days.Contains(Saturday) && days[^1] != Sunday ? Sunday
            : 0;
        return Array.ConvertAll(days, day => (day - first + 7) % 7);
    }

    private static decimal? Weekday(string name) => Weekdays.Read(name, null);

    private static decimal? Number(string name) =>
        WeightParser.TryParse(name, out decimal value) is null && Math.Abs(value) <= Largest ? value : null;

    private static decimal? CompactDay(string name) =>
        DateOnly.TryParseExact(name, "yyyyMMdd", CultureInfo.InvariantCulture, default, out DateOnly day)
            && day.Year is >= 1900 and < 2200 ? day.DayNumber : null;

    private static Func<string, decimal?> DateReaderFor(string pattern)
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.DateTimeFormat.ShortDatePattern = pattern;
        return name => (decimal?)DateReader.ReadOne(name, culture)?.Clock / TimeSpan.TicksPerDay;
    }

    private static decimal[]? TryRead(string[] names, Func<string, decimal?> read)
    {
        decimal[] places = [.. names.Select(read).TakeWhile(place => place is not null).Select(place => place!.Value)];
        return places.Length == names.Length ? places : null;
    }
}
