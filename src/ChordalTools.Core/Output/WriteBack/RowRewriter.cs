using System.Globalization;
using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;
using ChordalTools.Primitives;

namespace ChordalTools.Output;

/// <summary>Corrects the start, end, date, range or cron cells of a row whose vertices have moved.</summary>
internal sealed class RowRewriter
{
    private const long Day = TimeSpan.TicksPerDay, Minute = TimeSpan.TicksPerMinute;

    // Enough rows to tell how a table is written, besides those that move.
    private const int SampleSize = 2000;

    private readonly Timeline _now, _written;
    private readonly TimelineMove _back;
    private readonly CultureInfo? _culture;
    private readonly Func<string, Zone?>? _findZone;
    private readonly int _start, _end, _range, _date, _endDate, _recurrence;
    private readonly TimeCells _times;
    private readonly ValueCells _values;

    /// <param name="timeline">The times now, with the way back to those of the cells.</param>
    /// <param name="columns">The names of the cells.</param>
    /// <param name="cellsOf">A vertex's cells, as they were read.</param>
    /// <param name="findZone">Finds a zone by its name.</param>
    public RowRewriter(Timeline timeline, List<string> columns, Func<int, object?[]> cellsOf,
        Func<string, Zone?>? findZone)
    {
        TimelineSource source = timeline.Source!;
        int Find(string? name) => columns.FindIndex(column => column.Equals(name, StringComparison.OrdinalIgnoreCase));
        (_now, _back, _written, _findZone) = (timeline, source.WayBack!, source.WayBack!.Apply(timeline), findZone);
        _culture = source.Culture is { } name ? CultureInfo.GetCultureInfo(name) : null;
        (_start, _end, _range) = (Find(source.StartColumn), Find(source.EndColumn), Find(source.RangeColumn));
        (_date, _endDate, _recurrence) =
            (Find(source.DateColumn), Find(source.EndDateColumn), Find(source.RecurrenceColumn));

        (int Row, object? Start, object? End, object? Date)[] sample =
        [
            .. Enumerable.Range(0, timeline.Starts.Length).Where(v => v < SampleSize || HasMoved(v)).Select(v =>
                cellsOf(v) is var cells && At(cells, _range) is { } list
                    && RangeReader.Read(list, _culture) is [var first, ..]
                    ? (v, first.Start, first.End, At(cells, _date))
                    : (v, At(cells, _start), At(cells, _end), At(cells, _date))),
        ];
        string[] texts = [.. sample.SelectMany(row => new[] { row.Start, row.End, row.Date }).OfType<string>()];
        _values = new(timeline, timeline.DecimalPlaces > 0 && (_culture?.NumberFormat.NumberDecimalSeparator == ","
            || (texts.Any(text => text.Contains(',')) && !texts.Any(text => text.Contains('.')))));

        // The reading that the import chose is the one that gives the times that it found.
        _times = TimeCells.Readings(
            _culture, IsTime && sample.Any(row => row.Start is { } start && NumberReader.Accepts(start)))
            .MaxBy(reading => (IsTime ? sample : []).Sum(row =>
                (row.Start is { } start && reading.Read(start) is { } moment ? IsStartOf(row.Row, moment) ? 3 : 1 : 0)
                + (row.Date is { } date && reading.ReadDay(date) is { } day ? IsDayOf(row.Row, day) ? 3 : 1 : 0)
                + (row.End is { } end && reading.Read(end) is not null ? 1 : 0)))!;
        _times.Style = SpellingStyle.Of(texts);
    }

    /// <summary>False where the starts came from a script block or one value for all rows.</summary>
    public bool HasColumns => _start >= 0 || _range >= 0 || _recurrence >= 0 || (_date >= 0 && _now.AllDay is not null);

    /// <summary>The position of the column of days, or -1.</summary>
    public int DateColumn => _date;

    private bool IsTime => _now.Axis is TimelineAxis.Date or TimelineAxis.Duration;

    public bool HasMoved(int v) => !_back.Shifts[2 * v].IsZero;

    public BigInteger ShiftOf(int v) => -_back.ShiftAt(2 * v, _now.DecimalPlaces);

    /// <summary>Whether the row's occurrences are the weekdays of a list, which can be dealt to several rows.</summary>
    public bool ListsDays(object?[] cells) =>
        At(cells, _recurrence) is null && At(cells, _date) is string text
            && Weekdays.ReadList(text, _culture)?.Length > 1;

    /// <summary>Whether one row can say where these vertices are.</summary>
    public bool CanWrite(object?[] cells, int[] vertices) => vertices.DistinctBy(ShiftOf).Count() == 1
        ? !HasMoved(vertices[0]) || At(cells, _recurrence) is not string text || CronTimes.Read(text) is not { } cron
            || (ShiftOf(vertices[0]) % Minute == 0
                && cron.CanShift((int)(ShiftOf(vertices[0]) / Minute % (7 * 24 * 60)), keepsDays: false))
        : At(cells, _range) is not null && At(cells, _recurrence) is null && !ListsDays(cells);

    /// <summary>Leaves only the days of these vertices in the row's list.</summary>
    public void NarrowDays(object?[] cells, int[] vertices) => cells[_date] = TimeCells.WriteDays(
        vertices.Select(v =>
            new DateTime((long)ClashRules.Wrap(ClockOf(_written, 2 * v), TimelineValues.Week)).DayOfWeek).Distinct());

    public void Rewrite(object?[] cells, int[] vertices)
    {
        int v = vertices[0];
        if (!Array.Exists(vertices, HasMoved))
        {
            return;
        }

        if (At(cells, _recurrence) is string text && CronTimes.Read(text) is { } cron)
        {
            cells[_recurrence] = cron.Shift((int)(ShiftOf(v) / Minute % (7 * 24 * 60)));
        }
        else if (At(cells, _range) is { } list && RangeReader.Read(list, _culture) is { } ranges)
        {
            RewriteRanges(cells, PlanTable.TextOf(list), ranges, vertices);
        }
        else
        {
            (object? start, object? end) =
                RewriteEnds(cells, v, At(cells, _start), _now.IsOpen(v) ? null : At(cells, _end));
            Set(cells, _start, start);
            Set(cells, _end, end);
        }
    }

    private static object? At(object?[] cells, int column) =>
        column < 0 || ValueWords.IsBlank(cells[column]) ? null : cells[column];

    private static void Set(object?[] cells, int column, object? value)
    {
        if (column >= 0 && value is not null)
        {
            cells[column] = value;
        }
    }

    private static BigInteger ClockOf(Timeline timeline, int point) =>
        timeline.Points![point] + ((timeline.Offsets?[point] ?? 0) * Minute);

    private bool IsStartOf(int v, Moment moment) => moment.IsDated && _now.Axis == TimelineAxis.Date
        ? (moment.Kind == MomentKind.Zoned && _now.Offsets is not null
            ? moment.Utc == _written.Points![2 * v]
            : moment.Clock == ClockOf(_written, 2 * v))
        : (moment.Clock - ClockOf(_written, 2 * v)) % (moment.IsDated ? Math.Max(Day, _now.Rules.Period) : Day) == 0;

    private bool IsDayOf(int v, Moment day) => (ClockOf(_written, 2 * v) / Day) - (day.Clock / Day) is var apart
        && (_now.Rules.Period > 0 ? apart % 7 == 0 : apart == 0);

    // Each range keeps its place in the list, with its protocol and what stands between its ends.
    private void RewriteRanges(object?[] cells, string text, WrittenRange[] ranges, int[] vertices)
    {
        object?[] before = [.. cells];
        int at = 0;
        foreach (WrittenRange range in ranges)
        {
            string old = range.Protocol is null ? range.Text : range.Text[(range.Protocol.Length + 1)..];
            int found = text.IndexOf(old, at, StringComparison.OrdinalIgnoreCase);
            int[] own = Array.FindAll(vertices, v => IsTime
                ? _times.Read(range.Start) is { } moment && IsStartOf(v, moment)
                : _values.Says(range.Start, _written.Points![2 * v])
                    || _written.Points[(2 * v) + 1] != _written.Points[2 * v] && ranges.Length == 1);
            int v = own.FirstOrDefault(u => _now.Groups?[u]
                .EndsWith(range.Protocol ?? "", StringComparison.Ordinal) != false, own.FirstOrDefault(-1));
            string moved = v < 0 || !HasMoved(v) ? old
                : RewriteRange(range == ranges[0] ? cells : before, v, range, old);
            text = found < 0 ? text : text[..found] + moved + text[(found + old.Length)..];
            at = found < 0 ? at : found + moved.Length;
        }

        cells[_range] = cells[_range] is not string
            && long.TryParse(text, CultureInfo.InvariantCulture, out long number) ? number : text;
    }

    private string RewriteRange(object?[] cells, int v, WrittenRange range, string text)
    {
        if (_now.Axis == TimelineAxis.Address && (range.Start is not string || Equals(range.Start, range.End)))
        {
            return _values.WriteBlock(text, _written.IntervalOf(v), _now.IntervalOf(v));
        }

        (object? start, object? end) =
            RewriteEnds(cells, v, range.Start, _now.IsOpen(v) || range.End is Moment ? null : range.End);
        (string from, string until) = (PlanTable.TextOf(range.Start), end is null ? "" : PlanTable.TextOf(range.End));
        return from == text ? PlanTable.TextOf(start)
            : range.End is Moment ? PlanTable.TextOf(start) + text[from.Length..]
            : PlanTable.TextOf(start)
                + (text.StartsWith(from, StringComparison.Ordinal) && text[from.Length..]
                    .EndsWith(until, StringComparison.Ordinal) ? text[from.Length..^until.Length] : "-")
                + PlanTable.TextOf(end);
    }

    // Returns the new start and end, and corrects the row's days where a time of day passes midnight.
    private (object? Start, object? End) RewriteEnds(object?[] cells, int v, object? start, object? end)
    {
        if (!IsTime)
        {
            return (
                start is null ? null : _values.Write(start, _written.Points![2 * v], _now.Points![2 * v]),
                end is null ? null : _values.Write(end, _written.Points![(2 * v) + 1], _now.Points![(2 * v) + 1]));
        }

        // A blank time is midnight. A time of day that has no day to pass into runs on, as in 25:30.
        (object? date, object? endDate) = (At(cells, _date), _now.IsOpen(v) ? null : At(cells, _endDate));
        (Moment from, Moment until) = (ReadOrMidnight(start), ReadOrMidnight(end));
        bool hasDay = date is not null && _times.ShiftDay(date, 0) is not null;
        long fromClock = from.Clock + ShiftOf(2 * v, from), untilClock = until.Clock + ShiftOf((2 * v) + 1, until);
        long days = !IsBare(from, date) ? (fromClock / Day) - (from.Clock / Day)
            : hasDay || _now.Rules.Period == Day ? DaysIn(fromClock, from)
            : _now.Rules.Period > 0 ? 7 * DaysIn(fromClock / 7, default)
            : 0;
        long endDays = !IsBare(until, date) ? 0
            : endDate is null && (until.Clock > Day || !(hasDay || !IsBare(from, date) || _now.Rules.Period == Day))
            ? days
            : DaysIn(untilClock - (until.Clock == Day ? 1 : 0), until);
        Set(cells, _date, hasDay && (IsBare(from, date) || _times.ReadDay(date!)?.Midnight.Clock == from.Midnight.Clock)
            ? _times.ShiftDay(date!, days)
            : null);
        Set(cells, _endDate, endDate is not null && IsBare(until, date) ? _times.ShiftDay(endDate, endDays) : null);
        return (
            WriteTime(2 * v, start, from, fromClock - (IsBare(from, date) ? days * Day : 0)),
            WriteTime((2 * v) + 1, end, until, untilClock - (endDays * Day)));
    }

    private Moment ReadOrMidnight(object? cell) => cell is null ? default : _times.Read(cell) ?? default;

    private static bool IsBare(Moment moment, object? date) =>
        moment.Kind == MomentKind.TimeOfDay || (moment.IsOnZeroDay && date is not null);

    private static long DaysIn(long clock, Moment old) =>
        (long)Rounding.Floor(clock - (old.IsOnZeroDay ? old.Midnight.Clock : 0), Day);

    // A time with an offset keeps it. Any other follows the row's clock.
    private long ShiftOf(int point, Moment moment) => (long)-_back.Shifts[point]
        + (moment.Kind == MomentKind.Zoned || _now.Offsets is null ? 0
            : (_now.Offsets[point] - _written.Offsets![point]) * Minute);

    // An hour that comes twice is read as the first, so the second needs its offset. So does the row's other end,
    // since a zone that is written once holds for both.
    private object? WriteTime(int point, object? cell, Moment old, long clock)
    {
        object? written = cell is null || _times.Read(cell) is null ? null : _times.Write(cell, old, clock);
        if (written is null || old.Kind == MomentKind.Zoned || !(IsSecondTime(point) || IsSecondTime(point ^ 1)))
        {
            return written;
        }

        var offset = TimeSpan.FromMinutes(_now.Offsets![point]);
        return $"{ZoneNames.Split(PlanTable.TextOf(written)).Time} UTC{(offset.Ticks < 0 ? '-' : '+')}"
            + offset.ToString(@"hh\:mm", CultureInfo.InvariantCulture);
    }

    private bool IsSecondTime(int point) => _now.Offsets is not null && _now.Source!.ZoneOf(point / 2) is { } name
        && Zone.Find(name, _findZone)?.Resolve((long)ClockOf(_now, point)).First < _now.Points![point];
}
