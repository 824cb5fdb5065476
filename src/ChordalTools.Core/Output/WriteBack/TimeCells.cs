using System.Globalization;
using System.Text.RegularExpressions;
using ChordalTools.Input.Intervals;
using ChordalTools.Model;

namespace ChordalTools.Output;

/// <summary>Reads the time cells of one table in one way, and writes other times in the form of a given cell.</summary>
/// <param name="readDate">Reads a date with its day and month in the table's order.</param>
/// <param name="form">How the table's numbers stand for times.</param>
/// <param name="culture">The culture that the import was given.</param>
internal sealed partial class TimeCells(Func<object, Moment?> readDate, TimeForm form, CultureInfo? culture)
{
    private const long Day = TimeSpan.TicksPerDay;

    // The ticks that 1 can stand for in a number.
    private static readonly decimal[] s_units =
        [Day, TimeSpan.TicksPerHour, TimeSpan.TicksPerMinute, TimeSpan.TicksPerSecond, 10_000, 10, 1, 0.01m];

    private static readonly int[] s_decimalPlaces = [0, 1, 2, 6, 10];

    private TimePattern? _lastPattern;

    public SpellingStyle Style { get; set; } = new(PadsDates: true, PadsHours: true);

    /// <summary>Every way in which an import can have read a table's dates and numbers.</summary>
    public static IEnumerable<TimeCells> Readings(CultureInfo? culture, bool hasNumbers)
    {
        TimeForm[] forms =
        [
            .. TimeNumbers.Dated, TimeNumbers.Hours, TimeNumbers.HoursAndMinutes, TimeNumbers.WithSeconds,
            TimeNumbers.WithPoint, TimeNumbers.DayFractions, .. Enum.GetValues<DurationUnit>()
                .Select(TimeNumbers.Counts),
        ];
        return DateReader.ReadingsFor(culture)
            .SelectMany(_ => hasNumbers ? forms : forms[..1], (order, form) =>
                new TimeCells(order.Read, form, culture));
    }

    /// <summary>What a start or an end says. A zone that is written after it plays no part.</summary>
    public Moment? Read(object cell)
    {
        object value = cell is string text ? ZoneNames.Split(text.Trim()).Time : cell;
        return TimeNumbers.NumberIn(value, culture) is { } number ? form.Read(number)
            : Weekdays.ReadTime(value, culture) ?? readDate(value);
    }

    /// <summary>What a cell in a column of days says.</summary>
    public Moment? ReadDay(object cell) => TimeColumns.ReadDay(cell, new(Culture: culture)) ?? readDate(cell);

    /// <summary>A start or an end that says this in place of the old moment.</summary>
    public object Write(object cell, Moment old, long clock) => Rewrite(cell, old, clock, Read);

    /// <summary>A day, or a list of weekdays, so many days later. Null for a label, which has no next day.</summary>
    public object? ShiftDay(object cell, long days)
    {
        if (ReadDay(cell) is { } old)
        {
            return days == 0 ? cell : Rewrite(cell, old, old.Clock + (days * Day), ReadDay);
        }

        if (cell is not string text || Weekdays.ReadList(text, culture) is not { } list)
        {
            return null;
        }

        DayOfWeek[] wanted = [.. list.Select(day => (DayOfWeek)((((int)day + days) % 7 + 7) % 7))];
        string inPlace = Word().Replace(text, word => Weekdays.Read(word.Value, culture) is null
            ? word.Value
            : $"{ShiftDay(word.Value, days)}");
        return Weekdays.ReadList(inPlace, culture)?.Order().SequenceEqual(wanted.Order()) == true
            ? inPlace
            : WriteDays(wanted);
    }

    public static string WriteDays(IEnumerable<DayOfWeek> days) => string.Join(", ", days.Select(day => $"{day}"[..3]));

    private object Rewrite(object cell, Moment old, long clock, Func<object, Moment?> read)
    {
        Moment wanted = old with
        {
            Clock = old.Kind == MomentKind.Weekday ? ((clock % (7 * Day)) + (7 * Day)) % (7 * Day) : clock,
        };
        bool ReadsRight(object? candidate) => candidate is not null && read(candidate) == wanted;
        string text = PlanTable.TextOf(cell).Trim();
        object written = cell switch
        {
            DateTime { Kind: DateTimeKind.Local } => new DateTime(wanted.Utc, DateTimeKind.Utc).ToLocalTime(),
            DateTime time => new DateTime(clock, time.Kind),
            DateTimeOffset time => new DateTimeOffset(clock, time.Offset),
            DateOnly when clock % Day == 0 => DateOnly.FromDateTime(new(clock)),
            DateOnly => new DateTime(clock),
            TimeOnly when clock is >= 0 and < Day => new TimeOnly(clock),
            TimeOnly or TimeSpan => new TimeSpan(clock),
            DayOfWeek => new DateTime(wanted.Clock).DayOfWeek,
            _ => ByPattern(text, old, wanted.Clock, ReadsRight)
                ?? Counted(text, wanted.Clock - old.Clock).FirstOrDefault(ReadsRight)
                ?? ByPattern(TimePattern.Refine(text), old, wanted.Clock, ReadsRight)
                ?? ByPattern(TimePattern.Refine(TimePattern.Refine(text)), old, wanted.Clock, ReadsRight)
                ?? (_lastPattern?.Write(wanted.Clock) is var alike && ReadsRight(alike) ? alike! : Plain(wanted)),
        };
        return written is string digits && cell is not string
            && decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
                ? number
                : written;
    }

    private string? ByPattern(string text, Moment old, long clock, Func<object?, bool> readsRight)
    {
        TimePattern? pattern = _lastPattern is { } last && last.Write(old.Clock) == text
            && readsRight(last.Write(clock))
            ? last
            : TimePattern.Of(text, old, culture, Style).FirstOrDefault(each => readsRight(each.Write(clock)));
        _lastPattern = pattern ?? _lastPattern;
        return pattern?.Write(clock);
    }

    // Such as a Unix time, a spreadsheet's serial date, or 'Day 3'.
    private static IEnumerable<string> Counted(string text, long ticks)
    {
        Match found = Number().Match(text);
        bool hasComma = found.Value.Contains(',');
        return !found.Success ? [] : s_units.SelectMany(unit => s_decimalPlaces.Select(places => decimal.Round(
                decimal.Parse(found.Value.Replace(',', '.'), CultureInfo.InvariantCulture) + (ticks / unit), places)))
            .Select(number => number.ToString("0.##########", CultureInfo.InvariantCulture)
                .Replace('.', hasComma ? ',' : '.'))
            .Select(number => text[..found.Index] + number + text[(found.Index + found.Length)..]);
    }

    // A form that every import reads.
    private static string Plain(Moment moment) => moment.Kind switch
    {
        MomentKind.Zoned => PlanTable.TextOf(new DateTimeOffset(moment.Clock, TimeSpan.FromMinutes(moment.Offset))),
        MomentKind.Floating => CellText.Of(new DateTime(moment.Clock)),
        MomentKind.Weekday => new DateTime(moment.Clock)
            .ToString(moment.Clock % Day == 0 ? "ddd" : "ddd HH:mm:ss", CultureInfo.InvariantCulture),
        MomentKind.NumberedDay => $"{(moment.Clock / Day) + 1}",
        _ => CellText.Of(new TimeSpan(moment.Clock)),
    };

    [GeneratedRegex(@"\p{L}{2,}")]
    private static partial Regex Word();

    [GeneratedRegex("[0-9]{1,20}([.,][0-9]{1,8})?[0-9]*(?<![0-9]{21})")]
    private static partial Regex Number();
}
