using System.Text;
using ChordalTools.Execution;
using ChordalTools.Output;

namespace ChordalTools.Formats.Output;

/// <summary>Chooses the writer for the rows of a plan.</summary>
internal static class PlanWriters
{
    private static readonly Dictionary<string, SolutionFormat> s_byExtension = new(StringComparer.OrdinalIgnoreCase)
    {
        [".csv"] = SolutionFormat.Csv,
        [".tsv"] = SolutionFormat.Csv,
        [".xlsx"] = SolutionFormat.Xlsx,
        [".json"] = SolutionFormat.Json,
        [".md"] = SolutionFormat.Markdown,
        [".markdown"] = SolutionFormat.Markdown,
        [".ics"] = SolutionFormat.ICalendar,
        [".crontab"] = SolutionFormat.Crontab,
        [".cron"] = SolutionFormat.Crontab,
        [".td"] = SolutionFormat.PaceTd,
    };

    public static SolutionFormat ChooseFormat(string path, SolutionFormat given) =>
        given != SolutionFormat.Auto || s_byExtension.TryGetValue(OutputFile.KindOf(path), out given)
            || s_byExtension.TryGetValue(Path.GetFileName(path) == "crontab" ? ".crontab" : "", out given)
            ? given
            : throw WriteErrors.UnknownFormat(path, s_byExtension.Keys, "For a picture, use Export-UndirectedGraph.");

    public static char DelimiterFor(string path) =>
        OutputFile.KindOf(path).Equals(".tsv", StringComparison.OrdinalIgnoreCase) ? '\t' : ',';

    public static void Write(
        SolutionFormat format, FlatTable table, char delimiter, Encoding? encoding, Stream output, WorkContext context)
    {
        if (format == SolutionFormat.Xlsx)
        {
            if (encoding is not null)
            {
                context.Warn("-Encoding is for text files, and changes nothing in a workbook.");
            }

            WorkbookWriter.WriteAsync(table, output, context).GetAwaiter().GetResult();
            return;
        }

        // A code page would put a question mark, or a letter that looks alike, in place of one that it lacks.
        if (encoding is not (null or UTF8Encoding or UnicodeEncoding or UTF32Encoding))
        {
            encoding = (Encoding)encoding.Clone();
            encoding.EncoderFallback = EncoderFallback.ExceptionFallback;
        }

        try
        {
            using TextWriter text = OutputFile.AsText(output, encoding);
            WriteText(format, table, delimiter, text, context);
        }
        catch (EncoderFallbackException error) when (encoding is not null)
        {
            throw WriteErrors.Unencodable(
                encoding.WebName,
                error.IsUnknownSurrogate() ? $"{error.CharUnknownHigh}{error.CharUnknownLow}" : $"{error.CharUnknown}");
        }
    }

    private static void WriteText(
        SolutionFormat format, FlatTable table, char delimiter, TextWriter text, WorkContext context)
    {
        IEnumerable<object?[]> rows = table.Rows(context.Token);
        Action write = format switch
        {
            SolutionFormat.Csv => () => TextTables.WriteCsv(table.Columns, rows, delimiter, text),
            SolutionFormat.Json => () => TextTables.WriteJson(table.Columns, rows, text),
            SolutionFormat.Markdown => () => TextTables.WriteMarkdown(table.Columns, rows, text),
            SolutionFormat.Crontab => () => CrontabWriter.Write(table, text),
            _ when table is not PlanTable => throw WriteErrors.OnlyATable(format),
            SolutionFormat.ICalendar => () => new CalendarWriter((PlanTable)table, text).Write(context),
            SolutionFormat.PaceTd when table is PlanTable { Plan.Result: TreeDecompositionResult tree } =>
                () => GraphWriters.Write(ExportFormat.PaceTd, [tree], text, context),
            SolutionFormat.PaceTd => throw WriteErrors.NotATree(((PlanTable)table).Plan.Result),
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "Choose the format first."),
        };
        write();
    }
}
