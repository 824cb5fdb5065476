using System.Globalization;
using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Splits a row into its intervals: by the cells of a grid, the lines of its cells, its ranges and its weekdays.
/// </summary>
internal sealed class RowSplitter(IntervalSource source, IntervalLayout layout, RowRemarks remarks, IntervalTable table)
{
    private static readonly object s_wholeDay = TimeSpan.FromDays(1);

    private readonly IntervalOptions _options = layout.Options;
    private readonly Dictionary<string, DayOfWeek[]?> _dayLists = [];
    private WrittenRange? _firstRange;

    public void Add(in IntervalRow row, string name)
    {
        if (layout.Grid is { HoldsTimes: true } grid)
        {
            AddCells(grid, row, name);
        }
        else if (layout.Grid is { } ticks)
        {
            AddTicked(ticks, row, name);
        }
        else if (layout.Has(IntervalRole.TermDays))
        {
            AddLines(row, table.ValueOf(IntervalRole.TermDays, mayBeList: true), name);
        }
        else if (row.Date is object?[] or Enum or string and [> '9', ..])
        {
            AddLines(row with { Date = null }, row.Date, name);
        }
        else
        {
            AddRanges(row, null, name);
        }
    }

    /// <summary>The row as all of its day, or of its days.</summary>
    public IntervalRow AsWholeDay(in IntervalRow row) => row with
    {
        Start = IntervalRow.NoTime,
        End = _options.EndIsDuration ? s_wholeDay : IntervalRow.NoTime,
        IsAllDay = true,
    };

    private void AddCells(Grid grid, in IntervalRow row, string name)
    {
        foreach (GridColumn column in grid.Columns)
        {
            object? value = source.ValueAt(column.Column), cell = value is string text ? text.Trim() : value;
            if (Grid.IsEmpty(cell) && (grid.HasOnlyTicks || cell is not ("N" or "n")))
            {
                continue;
            }

            DayOfWeek[]? inTerm = column.Day is DayOfWeek weekday && row.Date is not null ? [weekday] : null;
            IntervalRow one = grid.IsByPerson ? row.AsPart(source.TextOf(row.Date))
                : inTerm is not null ? row.AsPart(column.Heading)
                : row.AsPart(column.Heading) with { Date = column.Day };
            string owner = grid.IsByPerson ? column.Heading : name;
            bool isWord = !source.TextOf(cell).Any(char.IsAsciiDigit) || !grid.HasTimes
                || (cell is string and [> '9', ..] && RangeReader.Read(cell, _options.Culture) is null
                    && source.TextOf(cell).Count(char.IsAsciiDigit) < 2);
            if (isWord && !(ValueWords.IsYes(cell) && !grid.HasTimes))
            {
                Remark remark = grid.HasTimes ? Remark.WordInGrid : Remark.CodeInGrid;
                remarks.Note(remark, row.Number, $"{owner} ({one.Part})");
            }

            if (!(isWord && grid.HasTimes))
            {
                one = isWord ? AsWholeDay(one)
                    : _options.EndIsDuration ? one with { Start = cell }
                    : one with { Range = cell };
                AddRanges(one, inTerm, owner);
            }
        }
    }

    private void AddTicked(Grid grid, in IntervalRow row, string name)
    {
        GridColumn[] ticked = Array.FindAll(grid.Columns, column => !Grid.IsEmpty(source.ValueAt(column.Column)));
        if (ticked.Length == 0)
        {
            remarks.Note(new("Left out for having no day ticked"), row.Number, name);
        }
        else if (ticked[0].Day is DayOfWeek)
        {
            AddRanges(row, [.. ticked.Select(column => (DayOfWeek)column.Day!)], name);
        }
        else
        {
            foreach (GridColumn column in ticked)
            {
                AddRanges(row.AsPart(column.Heading) with { Date = column.Day }, null, name);
            }
        }
    }

    // Cells with the same number of lines hold one meeting on each.
    private void AddLines(in IntervalRow row, object? days, string name)
    {
        static object?[] LinesOf(object? cell) =>
            cell is string text && text.Contains('\n') ? text.Split('\n', StringSplitOptions.TrimEntries) : [cell];

        object?[] lines = LinesOf(days), starts = LinesOf(row.Start);
        object?[] ends = LinesOf(row.End), ranges = LinesOf(row.Range);
        if (lines.Length == 1 || (starts.Length != lines.Length && ranges.Length != lines.Length))
        {
            AddOnDays(row, days, name);
            return;
        }

        for (int i = 0; i < lines.Length; i++)
        {
            object? Line(object?[] cell) => cell[cell.Length == lines.Length ? i : 0];
            AddOnDays(row with { Start = Line(starts), End = Line(ends), Range = Line(ranges) }, lines[i], name, true);
        }
    }

    private void AddOnDays(in IntervalRow row, object? cell, string name, bool isOneOfSeveral = false)
    {
        string text = cell is object?[] list ? string.Join(", ", list.Select(source.TextOf)) : source.TextOf(cell);
        if (!_dayLists.TryGetValue(text, out DayOfWeek[]? days))
        {
            _dayLists[text] = days = Weekdays.ReadList(text, _options.Culture);
        }

        bool isTerm = layout.Has(IntervalRole.TermDays);
        if (days is null && ValueWords.IsUnknown(text) && (isTerm ? row.EndDate is not null : text.Length > 0))
        {
            // Such as a class whose days are still to be announced.
            remarks.Note(new("Left out for having no days"), row.Number, name);
        }
        else if (days is null || (!isTerm && !isOneOfSeveral && Weekdays.Read(text, _options.Culture) is not null))
        {
            AddRanges(isTerm ? row : row with { Date = text, Series = OtherThanDaily(row.Series, days) }, null, name);
        }
        else
        {
            AddRanges(row, days, name);
        }
    }

    private void AddRanges(in IntervalRow row, DayOfWeek[]? days, string name)
    {
        if (row.Range is null)
        {
            (DayOfWeek[] Days, string Times)? split = row.Start is string start and [> '9', ..]
                && Weekdays.ReadTime(start, _options.Culture) is null && !DateReader.Accepts(start, _options.Culture)
                ? Weekdays.SplitOff(start, _options.Culture)
                : null;
            AddOnEachDay(split is null ? row : row with { Start = split.Value.Times }, split?.Days ?? days, name, null);
            return;
        }

        WrittenRange[] ranges = RangesIn(row, name);
        foreach (WrittenRange range in ranges.Length == 1 ? ranges : ranges.Distinct())
        {
            // Ports of different protocols never clash, so a port without one cannot be placed among them.
            _firstRange ??= range;
            if ((range.Protocol is null) != (_firstRange.Protocol is null))
            {
                throw IntervalErrors.MixedProtocols(table.Place(name), table.Target, range.Text, _firstRange.Text);
            }

            IntervalRow one = ranges.Length == 1 || range.Days is not null ? row : row.AsPart(range.Text);
            one = layout.Grid?.HoldsTimes == true || range.Days is not null
                ? one with { Start = AsClock(range.Start), End = AsClock(range.End) }
                : one with { Start = range.Start, End = range.End };
            AddOnEachDay(one, range.Days ?? days, name, range.Protocol);
        }
    }

    private WrittenRange[] RangesIn(in IntervalRow row, string name)
    {
        object cell = row.Range!;
        if (table.ValueOf(IntervalRole.Mask) is { } mask && AddressReader.Read(cell) is not null)
        {
            cell = $"{source.TextOf(cell)}/{source.TextOf(mask).TrimStart('/')}";
        }

        List<WrittenRange> ranges = [];
        foreach (object value in cell is object?[] list
            ? list.Where(item => !ValueWords.IsBlank(item)).OfType<object>()
            : [cell])
        {
            if (RangeReader.Read(value, _options.Culture) is { } read)
            {
                ranges.AddRange(read);
            }
            else if (value is string word && char.IsLetter(word[0]) && !word.AsSpan().ContainsAny(":./"))
            {
                // Firewalls write RPC, LocalSubnet or VirtualNetwork.
                remarks.Note(Remark.WordForRange, row.Number, name);
            }
            else
            {
                throw IntervalErrors.BadRange(
                    table.Place(name), table.Target, value, isInGrid: layout.Grid is not null);
            }
        }

        return [.. ranges];
    }

    private void AddOnEachDay(in IntervalRow row, DayOfWeek[]? days, string name, string? protocol)
    {
        // One weekday beside a date may be only its name, unless an end date makes a term of it.
        bool mayNameDate = days is [_] && layout.Grid is null && row.Date is not null;
        if (days is null || _options.Repeat == RepeatPeriod.Daily
            || (mayNameDate && (row.EndDate is null || row.Series is not null)))
        {
            table.Add(row, name, protocol);
        }
        else if (row.Date is not null)
        {
            var term = new Series(new WeekdayRule(days))
            {
                MinTerm = mayNameDate ? TimelineValues.Week : 0,
                NeedsTerm = mayNameDate,
            };
            table.Add(row with { Series = term }, name, protocol);
        }
        else
        {
            foreach (DayOfWeek day in days)
            {
                table.Add(
                    row.AsPart(CultureInfo.InvariantCulture.DateTimeFormat.GetAbbreviatedDayName(day)) with
                    {
                        Date = day,
                        Series = OtherThanDaily(row.Series, days),
                    },
                    name, protocol);
            }
        }
    }

    // Cells such as 9-17 and 9.30-17.00 stand among others that have a colon.
    private static object? AsClock(object? end) => end switch
    {
        string { Length: <= 2 } hour when hour.All(char.IsAsciiDigit) => $"{hour}:00",
        string { Length: <= 5 } time and [.., '.', _, _] => time.Replace('.', ':'),
        _ => end,
    };

    // 'Daily' beside Mon-Fri means on each of those days.
    private static Series? OtherThanDaily(Series? series, DayOfWeek[]? days) =>
        days is not null && series?.Rule is WeekdayRule ? new(new StepRule(TimelineValues.Week)) : series;
}
