using System.Globalization;
using System.Text.RegularExpressions;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input.Tables;

namespace ChordalTools.Input.Intervals;

/// <summary>What can be wrong with rows of intervals. Each error names the row and has it as its target.</summary>
internal static partial class IntervalErrors
{
    public static ChordalToolsException ColumnNotFound(
        long number, object row, string wanted, IReadOnlyList<string> present, string advice) => new(
        "ColumnNotFound",
        ErrorKind.ObjectNotFound,
        $"Row {number} has no property {wanted}. "
            + (present.Count == 0 ? "It has none at all. " : $"It has: {Wording.Sample(present, 20)}. ")
            + (RowOrigin.UnsplitAdvice(present) ?? advice),
        row);

    public static ChordalToolsException ConflictingParameters(string one, string other) => new(
        "AmbiguousParameterSet", ErrorKind.InvalidArgument, $"Give either -{one} or -{other}, not both.");

    public static ChordalToolsException SeveralValues(string place, object? row, string parameter) => new(
        "InvalidValue",
        ErrorKind.InvalidData,
        $"{place} has a list of values for -{parameter}, where one is needed. Pick or join them with a script block.",
        row);

    public static ChordalToolsException BadRange(string place, object? row, object value, bool isInGrid) => new(
        "InvalidValue",
        ErrorKind.InvalidData,
        $"{place} has {Quote(value)}, which is not {RangeReader.Expected}. "
            + (isInGrid ? "Correct it." : "Correct it, or give -Range a script block."),
        row);

    public static ChordalToolsException MixedProtocols(string place, object? row, string range, string earlier) => new(
        "MixedFormats",
        ErrorKind.InvalidData,
        $"{place} has {Quote(range)} and an earlier row has {Quote(earlier)}, but all ports or none must name their "
            + "protocol. Correct it, or give -Range a script block.",
        row);

    public static ChordalToolsException TooManyRows(string prefix) => new(
        "GraphTooLarge",
        ErrorKind.LimitsExceeded,
        $"{prefix}There are more than {Wording.Number(Limits.MaxVertices)} intervals, which is the limit. Work on a "
            + "part of them.");

    public static ChordalToolsException BadRecurrence(string place, object? row, string text, string cause) => new(
        "InvalidValue",
        ErrorKind.InvalidData,
        $"{place} has {Quote(text)}, which is not {SeriesReader.Expected}{(cause.Length == 0 ? "" : $" ({cause})")}. "
            + "Correct it, or leave the row out with -Where.",
        row);

    public static ChordalToolsException BadSchedule(string place, object? row, string cause) => new(
        "InvalidValue",
        ErrorKind.InvalidData,
        $"{place} has a schedule that cannot be read: {cause}. Correct it, or leave the row out with -Where.",
        row);

    public static ChordalToolsException BadSeries(IntervalRows rows, int v, string cause) =>
        BadSchedule($"{rows.Prefix}The series of {rows.Describe(v)}", rows.TargetOf(v), cause);

    public static ChordalToolsException SeriesWithoutDate(IntervalRows rows, int v) => new(
        "MissingValue",
        ErrorKind.InvalidData,
        $"{rows.Prefix}The series of {rows.Describe(v)} has no date on which it starts, and its days depend on that. "
            + "Give -Date a column or one date, or use -Repeat Weekly.",
        rows.TargetOf(v));

    public static ChordalToolsException SeriesWithoutBeginning(string prefix) => new(
        "MissingValue",
        ErrorKind.InvalidArgument,
        $"{prefix}The series have no date on which they start, so -Before is not enough. Give -After too.");

    public static ChordalToolsException TooManyOccurrences(IntervalRows rows, int v, bool isAlone) => new(
        "GraphTooLarge",
        ErrorKind.LimitsExceeded,
        rows.Prefix + (isAlone
            ? $"The series of {rows.Describe(v)} has more than {Wording.Number(RecurrenceRule.MaxOccurrences)}"
            : $"The series up to {rows.Describe(v)} have more than "
                + Wording.Number(RecurrenceRule.MaxOccurrencesInAll))
            + " occurrences, which is the limit. Read a shorter time with -After and -Before, or leave the most "
            + "frequent rows out with -Where.",
        rows.TargetOf(v));

    public static ChordalToolsException UnknownZone(string name) =>
        ZoneError("", $"-TimeZone {Quote(name)} names no column, and", name, name);

    public static ChordalToolsException BadZone(Cells cells, int cell, string name) => ZoneError(
        cells.Rows.Prefix, $"The {cells.Locate(cell)} is in {Quote(name)}, which", name,
        cells.Rows.TargetOf(cells.RowOf(cell)));

    public static ChordalToolsException BadZone(string place, string name, string path) =>
        ZoneError("", $"{place} is in {Quote(name)}, which", name, path);

    public static ChordalToolsException ZoneNeedsDate(Cells cells, int cell) => At(
        cells,
        cell,
        "ZoneNeedsDate",
        $"The {cells.Locate(cell)} has no date, and how far its zone is from the others depends on the day. "
            + (cells.Rows.HasSeries
                ? "Give -After and -Before in place of -Repeat, and -TimeZone for rows without a zone."
                : "Give -Date a column, or one date for all rows."));

    public static ChordalToolsException WeekWithoutDays(Cells cells) => At(
        cells,
        0,
        "MissingValue",
        $"The {cells.Locate(0)}, {cells.Quote(0)}, has no day, which -Repeat Weekly needs. Give -Date a column of "
            + "weekdays or dates, or use -Repeat Daily.");

    public static ChordalToolsException GapWithoutUnit(object gap) => new(
        "DurationWithoutUnit",
        ErrorKind.InvalidArgument,
        $"-Gap {Quote(gap)} has no unit, and the rows are times. Write it as 15min or 2h, or give -DurationUnit.",
        gap);

    public static ChordalToolsException AmbiguousArgument(string parameter, object value) => new(
        "AmbiguousDate",
        ErrorKind.InvalidArgument,
        $"{parameter} {Quote(value)} does not name one day. Write it as 2026-03-14.",
        value);

    public static ChordalToolsException BadArgument(string parameter, object value, string expected) => new(
        "InvalidValue", ErrorKind.InvalidArgument, $"{parameter} {Quote(value)} is not {expected}.", value);

    public static ChordalToolsException Blank(Cells cells, int cell) => At(
        cells,
        cell,
        "MissingValue",
        $"The {cells.Locate(cell)} is empty. " + (cells.FieldOf(cell) is Field.End or Field.Duration
            ? "For a row that is still running, write inf."
            : "Fill it in, or leave the row out."));

    public static ChordalToolsException Unreadable(Cells cells, int cell, string expected) => At(
        cells,
        cell,
        "InvalidValue",
        $"The {cells.Locate(cell)}, {cells.Quote(cell)}, is not {expected}. All rows need the same kind of value. "
            + AdviceOn(cells[cell], expected));

    public static ChordalToolsException Ambiguous(Cells cells, int cell, string one, string other, bool isDate) => At(
        cells,
        cell,
        isDate ? "AmbiguousDate" : "AmbiguousNumber",
        $"The {cells.Locate(cell)}, {cells.Quote(cell)}, can be read {one} or {other}, and no other row settles it. "
        + "Say which with -Culture: "
            + (isDate
                ? "en-GB or de-DE for day first, en-US for month first."
                : "en-US for a decimal point, de-DE for a decimal comma."));

    public static ChordalToolsException MixedReadings(
        Cells cells, int earlier, string one, int cell, string other) => At(
        cells,
        cell,
        "MixedFormats",
        $"The {cells.Locate(cell)}, {cells.Quote(cell)}, is written {other}, but the {cells.Locate(earlier)}, "
            + $"{cells.Quote(earlier)}, is written {one}. Write all rows the same way.");

    public static ChordalToolsException DurationWithoutUnit(Cells cells, int cell) => At(
        cells,
        cell,
        "DurationWithoutUnit",
        $"The {cells.Locate(cell)}, {cells.Quote(cell)}, has no unit, so it cannot be added to a date or time. "
            + "Give it one with -DurationUnit: Second, Minute, Hour or Day.");

    public static ChordalToolsException MixedAddressFamilies(Cells cells, int start) => At(
        cells,
        start,
        "InvalidValue",
        $"The {cells.Locate(start + 1)}, {cells.Quote(start + 1)}, makes a range from {cells.Quote(start)} that is "
            + "neither all IPv4 nor all IPv6. Correct it, or split the row in two.");

    public static ChordalToolsException EndBeforeStart(Cells cells, int start, TimelineAxis axis) => At(
        cells,
        start,
        "EndBeforeStart",
        cells.FieldOf(start + 1) == Field.Duration
            ? $"The {cells.Locate(start + 1)}, {cells.Quote(start + 1)}, is negative. Correct the row, or leave it out."
            : $"The {cells.Locate(start + 1)}, {cells.Quote(start + 1)}, is before its start, {cells.Quote(start)}. "
                + axis switch
                {
                    TimelineAxis.Duration =>
                        "If it runs past midnight, name the column of days with -Date, use -Repeat Daily, "
                        + "or write 06:00 on the next day as 30:00.",
                    TimelineAxis.Number =>
                        "Correct the row, or leave it out. If these are times such as 2200 and 0600, give -Date "
                        + "or -Repeat Daily.",
                    _ => "Correct the row, or leave it out.",
                });

    private static string Quote(object value) => Excerpt.Of(Convert.ToString(value, CultureInfo.InvariantCulture));

    private static string AdviceOn(object value, string expected) =>
        value is string text && RunTogether().IsMatch(text)
            ? "It looks like two times run together, as + makes of text. To keep rows apart by some time, use -Gap."
        : expected.Contains("date", StringComparison.Ordinal) && DateReader.FindCulture(value) is { } culture
            ? $"Correct it, or name the culture that wrote it, as in -Culture {culture}."
        : value is string range && RangeReader.Read(range, null) is [var whole] && whole.Start != whole.End
            ? "If the cell holds both ends, name its column with -Range."
        : "Correct it, or convert it with a script block.";

    private static ChordalToolsException ZoneError(string prefix, string subject, string name, object? target) =>
        ZoneNames.Meanings(name) is { } meanings
            ? new("AmbiguousTimeZone", ErrorKind.InvalidData,
                $"{prefix}{subject} may mean {meanings}. Say which with -TimeZone.", target)
            : new(
                "UnknownTimeZone",
                ErrorKind.InvalidData,
                $"{prefix}{subject} is no known zone. Give -TimeZone an IANA name such as Europe/Berlin, a Windows "
                    + "name such as 'W. Europe Standard Time', or an offset such as +01:00.",
                target);

    private static ChordalToolsException At(Cells cells, int cell, string id, string message) =>
        new(id, ErrorKind.InvalidData, cells.Rows.Prefix + message, cells.Rows.TargetOf(cells.RowOf(cell)));

    [GeneratedRegex(":[0-9]{4}:[0-9]{2}")]
    private static partial Regex RunTogether();
}
