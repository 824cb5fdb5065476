using ChordalTools.Execution;
using ChordalTools.Formats.Input.Intervals.Calendars;
using ChordalTools.Input;
using ChordalTools.Input.Intervals;
using ChordalTools.Input.Tables;

namespace ChordalTools.Formats.Input.Intervals;

/// <summary>Chooses the reader for a file of intervals. Every format gives rows, which are then read alike.</summary>
internal static class IntervalFile
{
    /// <summary><paramref name="textOf"/> names what a script block gives.</summary>
    public static Graph Read(
        string path,
        IntervalFormat format,
        ReadOptions file,
        IntervalChoices choices,
        IntervalOptions options,
        WorkContext context,
        Func<object?, string>? textOf = null) => GraphFile.Guard(path, () =>
    {
        string[]? lines = null;
        Graph ToGraph(Records records) => new RecordSource(records, textOf).ToGraph(choices, options, context, lines);

        var source = new GraphSource(path, context, file);
        format = format == IntervalFormat.Auto ? Detect(source) : format;
        if (format is IntervalFormat.ICalendar or IntervalFormat.Bed or IntervalFormat.Crontab)
        {
            context.Verbose($"Reading {path} as {format}.");
            using ListedRecords records = format switch
            {
                IntervalFormat.Bed => BedReader.Open(source, ref choices, ref options),
                IntervalFormat.Crontab => CrontabReader.Open(source, out lines),
                _ => CalendarReader.Open(source, ref choices, options),
            };
            options = options with { EndsAreExact = true };
            return ToGraph(records);
        }

        file = file with
        {
            Format = Enum.Parse<GraphFormat>(format.ToString()),
            RecordColumns = [.. choices.All],
            UsualNames = UsualColumns.All,
        };
        return RecordFile.Read(path, file, context, ToGraph);
    });

    /// <summary>iCalendar, BED or crontab; Auto for any other file, which the table reader tells apart.</summary>
    public static IntervalFormat Detect(GraphSource source) =>
        FormatDetector.IsWorkbook(source) ? IntervalFormat.Auto
        : CalendarReader.Fits(source) ? IntervalFormat.ICalendar
        : source.Options is not { Header: null, Delimiter: null } ? IntervalFormat.Auto
        : BedReader.Fits(source) ? IntervalFormat.Bed
        : CrontabReader.Fits(source) ? IntervalFormat.Crontab
        : IntervalFormat.Auto;
}
