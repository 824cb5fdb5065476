using System.Text.RegularExpressions;
using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Reads a whole column of times, of days or of lengths, each in the one way that fits all its values.
/// </summary>
internal static partial class TimeColumns
{
    private const int LastDayNumber = 9999;

    // A column of lengths repeats a few texts, and reading one such as '1h 30m' is slow.
    private const int MaxRemembered = 10_000;

    /// <summary>The starts and ends, of which the first is of this <paramref name="kind"/>.</summary>
    public static Moment[] ReadPoints(Cells cells, TimelineAxis kind, IntervalOptions options)
    {
        Moment? Time(object value) => Weekdays.ReadTime(value, options.Culture)
            ?? (options.SaysTimes && value is string { Length: 4 } && TimeNumbers.NumberIn(value, null) is { } compact
                ? TimeNumbers.HoursAndMinutes.Read(compact)
                : null);

        if (kind == TimelineAxis.Number)
        {
            TimeForm form = ChooseForm(cells, options);
            cells.Rows.Context.Verbose($"Starts are read as {form.Name}.");
            return DateReader.ReadAll(
                cells, options,
                value => TimeNumbers.NumberIn(value, options.Culture) is { } number ? form.Read(number) : Time(value));
        }

        return kind == TimelineAxis.Date ? DateReader.ReadAll(cells, options, Time)
            : options.Days > DayUse.None || cells.Rows.HasSeries
                ? cells.TryRead(new Reading<Moment>("", Time), out _) ?? DateReader.ReadAll(cells, options, Time)
            : cells.Read(TimeReader.Expected, new Reading<Moment>("", Time));
    }

    /// <summary>The days of row v at 2v and 2v + 1; the default where it has none or needs none.</summary>
    public static Moment[] ReadDays(IntervalRows rows, IntervalOptions options, Moment[] points, int pointsPerRow)
    {
        List<int> filled = [];
        object? above = null;
        for (int v = 0; v < rows.Count; v++)
        {
            bool needsDay = points[pointsPerRow * v].Kind == MomentKind.TimeOfDay
                && (rows[v, Field.Start] != Cells.Absent || rows[v, Field.Date] is not null);
            bool needsEndDay = rows.SeriesOf(v) is not null
                || (pointsPerRow == 2 && points[(2 * v) + 1].Kind == MomentKind.TimeOfDay);
            if (needsDay && rows[v, Field.Date] is null && above is not null)
            {
                filled.Add(v);
                rows[v, Field.Date] = above;
            }

            above = rows[v, Field.Date];
            rows[v, Field.Date] = needsDay ? above : Cells.Absent;
            rows[v, Field.EndDate] = needsEndDay && rows[v, Field.EndDate] is var end && !ValueWords.IsUnknown(end)
                ? end
                : Cells.Absent;
        }

        rows.Warn("A row without a date was given that of the row above", filled);
        var cells = new Cells(rows, Field.Date, Field.EndDate);
        object? first = cells.Values.FirstOrDefault();
        bool OrderMatters() => rows.HasSeries || options.Repeat is not null || rows.HasZones
            || options is not { After: null, Before: null }
            || (!options.IsGroupedByDay && cells.Values.Any(value => !value.Equals(first)));

        if (options.Days == DayUse.Chosen || first is null || ReadDay(first, options) is not null
            || DateReader.Accepts(first, options.Culture) || DateReader.FindCulture(first) is not null)
        {
            try
            {
                return DateReader.ReadAll(cells, options, value => ReadDay(value, options));
            }
            catch (ChordalToolsException) when (options.Days == DayUse.Found && !OrderMatters())
            {
                rows.Context.Verbose("The days are no dates that can be read in one way, and count as labels.");
            }
        }
        else if (OrderMatters())
        {
            rows.Warn($"The {cells.Locate(cells.First)}, {cells.Quote(cells.First)}, is no date with its year, so rows "
                + "meet only those of the same day. For shifts that pass midnight, give -Date the dates.");
        }

        // Labels say nothing of which day follows which, so a free day lies between any two.
        var labels = new NameCollector(ignoresCase: true);
        return cells.Read("", new Reading<Moment>(
            "", value => new(2 * labels.Add($"{value}") * TimeSpan.TicksPerDay, MomentKind.NumberedDay)));
    }

    public static long[] ReadLengths(Cells cells, IntervalOptions options)
    {
        DurationUnit? unit = options.DurationUnit ?? options.NamedUnit;
        long? FromNumber(decimal? number) => number is null ? null
            : unit is not null ? TimeNumbers.ToTicks(number.Value, unit.Value)
            : options.LengthForm == ValueForm.Packed ? TimeNumbers.ReadPacked(number.Value)
            : null;

        if (unit is null && options.LengthForm != ValueForm.Packed && cells.First is >= 0 and var first
            && NumberReader.Accepts(cells[first]))
        {
            throw IntervalErrors.DurationWithoutUnit(cells, first);
        }

        // Only the whole column tells what 1,500 means.
        if (cells.AnyText(text => text.Contains(',')) && cells.Values.All(NumberReader.Accepts))
        {
            return [.. NumberReader.ReadAll(cells, options.Culture)
                .Select((number, cell) => FromNumber(TimeNumbers.ToDecimal(number))
                ?? throw IntervalErrors.Unreadable(cells, cell, TimeReader.Expected))];
        }

        bool countsMinutes = options.LengthForm == ValueForm.MinutesAndSeconds
            || cells.AnyText(text => MinutesAndFraction().IsMatch(text));
        long? Read(object value) => FromNumber(TimeNumbers.NumberIn(value, options.Culture))
            ?? TimeReader.Read(countsMinutes && value is string text && text.AsSpan().Count(':') == 1
                ? $"{text.Replace(':', 'm')}s"
                : value);

        Dictionary<object, long?> known = [];
        return cells.Read(TimeReader.Expected, new Reading<long>("", value =>
            known.TryGetValue(value, out long? length) ? length
                : known.Count < MaxRemembered ? known[value] = Read(value) : Read(value)));
    }

    /// <summary>A day that is not written as a date: a weekday, 20260130, a serial date, 3 or 'Day 3'.</summary>
    public static Moment? ReadDay(object value, IntervalOptions options)
    {
        if (Weekdays.Read(value, options.Culture) is { } weekday)
        {
            return new(weekday * TimeSpan.TicksPerDay, MomentKind.Weekday);
        }

        value = value is string text and [> '9', ..] ? DayWord().Replace(text, "") : value;
        return (value is string date && date.AsSpan().ContainsAny("-/")
            ? null
            : TimeNumbers.NumberIn(value, options.Culture)) switch
        {
            null => null,
            >= 0 and <= LastDayNumber and var number when number % 1 == 0 =>
                new(((long)number - 1) * TimeSpan.TicksPerDay, MomentKind.NumberedDay),
            { } number => TimeNumbers.Dated[0].Read(number) ?? TimeNumbers.Dated[1].Read(number),
        };
    }

    private static TimeForm ChooseForm(Cells cells, IntervalOptions options)
    {
        decimal[] numbers =
            [.. cells.Values.Select(value => TimeNumbers.NumberIn(value, options.Culture)).OfType<decimal>()];
        string[] texts = [.. cells.Values.OfType<string>().Where(text => text.Length <= 6 && !text.Contains(':'))];
        bool isPadded =
            Array.Exists(texts, text => text is ['0', >= '0' and <= '9', _, _, ..] && text.All(char.IsAsciiDigit));
        bool hasDays = options.Days > DayUse.None,
            areClocks = hasDays || options.DurationUnit is null or DurationUnit.Minute or DurationUnit.Hour;
        bool hasFractions = Array.Exists(numbers, number => number % 1 != 0);
        TimeForm?[] forms = options.StartForm == ValueForm.Packed ? [TimeNumbers.WithSeconds]
            : isPadded
                ? [Array.Exists(texts, text => text.Length > 4) ? TimeNumbers.WithSeconds : TimeNumbers.HoursAndMinutes]
            :
            [
                .. hasDays ? [] : TimeNumbers.Dated,
                areClocks && hasFractions ? TimeNumbers.DayFractions : null,
                areClocks && texts.Length > 0 && Array.TrueForAll(texts, text => text is [.., '.', _, _])
                    ? TimeNumbers.WithPoint
                    : null,
                areClocks ? TimeNumbers.Hours : null,
                areClocks ? TimeNumbers.HoursAndMinutes : null,
                areClocks ? TimeNumbers.WithSeconds : null,
                .. hasDays ? TimeNumbers.Dated : [],
            ];
        int Misfit(TimeForm form) => Array.FindIndex(numbers, number => form.Read(number) is null);
        if (forms.OfType<TimeForm>().FirstOrDefault(form => Misfit(form) < 0) is { } fitting)
        {
            return fitting;
        }

        // A slip in one row must not turn a column of dates or of padded clock times into counts.
        TimeForm? meant = forms.OfType<TimeForm>().Where(form => Misfit(form) > 0 || forms.Length == 1).MaxBy(Misfit);
        if (options.DurationUnit is not { } unit || forms.Length == 1 || hasDays || TimeNumbers.Dated.Contains(meant))
        {
            int cell = cells.Find(
                value => TimeNumbers.NumberIn(value, options.Culture) is { } number && meant?.Read(number) is null);
            throw IntervalErrors.Unreadable(
                cells, Math.Max(cell, cells.First),
                meant is null ? "a time such as 0945, 20260130 or 1773518400" : $"one of the {meant.Name}");
        }

        if (areClocks)
        {
            cells.Rows.Warn(
                $"The starts are neither dates nor clock times, so they count as {TimeNumbers.Counts(unit).Name}.");
        }

        return TimeNumbers.Counts(unit);
    }

    [GeneratedRegex(@"^[0-9]{1,3}:[0-9]{2}\.[0-9]+$")]
    private static partial Regex MinutesAndFraction();

    [GeneratedRegex(@"^(day|tag|jour|d)[ _-]?(?=[0-9])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DayWord();
}
