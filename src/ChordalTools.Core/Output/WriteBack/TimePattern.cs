using System.Globalization;
using System.Text.RegularExpressions;
using ChordalTools.Input.Intervals;

namespace ChordalTools.Output;

/// <summary>
/// The way in which a text spells a time that is known: which of its parts are the year, the month, the hour and so on.
/// That needs no list of formats. A text may fit several patterns, so the caller reads back what each one writes.
/// </summary>
internal sealed partial class TimePattern
{
    private const int MaxSteps = 5000;

    private readonly (Part? Part, string Text)[] _pieces;

    private TimePattern((Part?, string)[] pieces) => _pieces = pieces;

    private enum Field
    {
        Year,
        Month,
        Day,
        Hour,
        Minute,
        Second,
        Fraction,
        Weekday,
        Half,
        Suffix,
    }

    /// <summary>The patterns by which the text can spell this moment.</summary>
    /// <param name="text">A cell.</param>
    /// <param name="moment">What it says.</param>
    /// <param name="culture">The language of its names, besides English.</param>
    /// <param name="style">Whether the column writes 09:00 or 9:00, where this cell does not show it.</param>
    public static IEnumerable<TimePattern> Of(string text, Moment moment, CultureInfo? culture, SpellingStyle style)
    {
        (Part Part, string Text)[] parts =
        [
            .. PartsFor(moment.Kind, culture, style, HalfOfDay().IsMatch(text))
                .Select(part => (part, Text: part.Write(moment.Clock))).Where(each => each.Text.Length > 0),
        ];
        int steps = 0;
        IEnumerable<(Part?, string)[]> Match(int at, int used, (Part?, string)[] pieces)
        {
            if (at == text.Length)
            {
                return [pieces];
            }

            // Digits may hold several fields in a row, as in 20260130. A name is a whole word.
            string run = Run().Match(text, at).Value;
            bool IsFree(Part part) => (used & (1 << (int)part.Field)) == 0;
            return ++steps > MaxSteps ? [] : parts
                .Where(each => IsFree(each.Part) && text.AsSpan(at)
                    .StartsWith(each.Text) && (char.IsAsciiDigit(run[0]) || each.Text.Length >= run.Length))
                .SelectMany(each =>
                    Match(at + each.Text.Length, used | (1 << (int)each.Part.Field), [.. pieces, (each.Part, "")]))
                .Concat(Enumerable.Repeat(
                    run, at > 0 && char.IsAsciiDigit(text[at - 1]) && char.IsAsciiDigit(run[0]) ? 0 : 1)
                    .SelectMany(_ => Match(at + run.Length, used, [.. pieces, (null, run)])));
        }

        return Match(0, 0, []).Select(pieces => new TimePattern(pieces));
    }

    /// <summary>
    /// The same time with one more field, for a shift that is finer than the text: 9am becomes 9:00am.
    /// </summary>
    public static string Refine(string text) =>
        LastClockField().Match(text) is { Success: true } clock
            ? text.Insert(clock.Index + clock.Length, ":00")
            : $"{text} 00:00";

    public string Write(long clock) => string.Concat(_pieces.Select(piece => piece.Part?.Write(clock) ?? piece.Text));

    private static IEnumerable<Part> PartsFor(MomentKind kind, CultureInfo? culture, SpellingStyle style, bool hasHalf)
    {
        static DateTime At(long clock) => new(Math.Clamp(clock, 0, DateTime.MaxValue.Ticks));
        IEnumerable<Part> Number(Field field, Func<long, long> valueOf, bool isPadded) => new[] { isPadded, !isPadded }
            .Select(pads =>
                new Part(field, clock => valueOf(clock).ToString(pads ? "00" : "0", CultureInfo.InvariantCulture)));
        IEnumerable<Part> Formats(Field field, params string[] formats) =>
            formats.Select(
                format => new Part(field, clock => At(clock).ToString(format, CultureInfo.InvariantCulture)));
        IEnumerable<Part> Names(Field field, params Func<DateTime, DateTimeFormatInfo, string>[] spellings) =>
            from language in new[] { culture, CultureInfo.InvariantCulture }.OfType<CultureInfo>()
            from spelling in spellings
            from inCase in new Func<string,
            string>[] { name => name, language.TextInfo.ToLower, language.TextInfo.ToUpper }
            select new Part(field, clock => inCase(spelling(At(clock), language.DateTimeFormat)));

        IEnumerable<Part> date = kind < MomentKind.Floating ? [] :
        [
            .. Formats(Field.Year, "yyyy"),
            .. Number(Field.Month, clock => At(clock).Month, style.PadsDates),
            .. Number(Field.Day, clock => At(clock).Day, style.PadsDates),
            .. Names(
                Field.Month,
                (time, names) => style.ShortensNames ? names.AbbreviatedMonthNames[time.Month - 1] : "",
                (time, names) => names.MonthGenitiveNames[time.Month - 1],
                (time, names) => names.MonthNames[time.Month - 1],
                (time, names) => names.AbbreviatedMonthNames[time.Month - 1]),
            .. Names(Field.Suffix, (time, _) => time.Day is 1 or 21 or 31 ? "st"
                : time.Day is 2 or 22 ? "nd" : time.Day is 3 or 23 ? "rd" : "th"),
            .. Formats(Field.Year, "yy"),
        ];
        return
        [
            .. date,
            .. Number(
                Field.Hour,
                clock => hasHalf ? ((At(clock).Hour + 11) % 12) + 1 : kind == MomentKind.TimeOfDay
                    ? clock / TimeSpan.TicksPerHour
                    : At(clock).Hour,
                style.PadsHours),
            .. Formats(Field.Minute, "mm"),
            .. Formats(Field.Second, "ss"),
            .. Formats(Field.Fraction, "fffffff", "ffffff", "fff", "ff", "%f"),
            .. kind == MomentKind.TimeOfDay ? [] : Names(
                Field.Weekday,
                (time, names) => names.GetDayName(time.DayOfWeek),
                (time, names) => names.GetAbbreviatedDayName(time.DayOfWeek),
                (time, names) => names.GetDayName(time.DayOfWeek)[..2]),
            .. !hasHalf ? []
                : Names(Field.Half, (time, _) => time.Hour < 12 ? "AM" : "PM", (time, _) => time.Hour < 12 ? "A" : "P"),
        ];
    }

    [GeneratedRegex(@"\G([0-9]+|\p{L}+|.)", RegexOptions.Singleline)]
    private static partial Regex Run();

    [GeneratedRegex(@"[0-9]\s*[AaPp](\.?\s?[Mm]\b|$)")]
    private static partial Regex HalfOfDay();

    [GeneratedRegex(@"[0-9]:[0-9]{2}(?![0-9:])|[0-9](?=\s*[AaPp](\.?\s?[Mm]\b|$))")]
    private static partial Regex LastClockField();

    private sealed record Part(Field Field, Func<long, string> Write);
}

/// <summary>
/// Whether a table writes days, months and hours below 10 with a leading zero, and May as it would Jun.
/// </summary>
internal sealed partial record SpellingStyle(bool PadsDates, bool PadsHours, bool ShortensNames = true)
{
    public static SpellingStyle Of(string[] texts) =>
        new(!texts.Any(ShortDate().IsMatch), texts.Any(PaddedHour().IsMatch)
            || !texts.Any(ShortHour().IsMatch), !texts.Any(LongName().IsMatch));

    [GeneratedRegex(@"\p{L}{4}")]
    private static partial Regex LongName();

    [GeneratedRegex(@"(?<![0-9:])[0-9](?=[-/.,]|\s+\p{L}{3}|st|nd|rd|th)|[/.-][0-9](?![0-9:])")]
    private static partial Regex ShortDate();

    [GeneratedRegex(@"(?<![-+0-9:])0[0-9](:|[0-9]{2}$)")]
    private static partial Regex PaddedHour();

    [GeneratedRegex(@"(?<![0-9:])[0-9](:|[0-9]{2}$)|[0-9]\s*[AaPp]\.?[Mm]")]
    private static partial Regex ShortHour();
}
