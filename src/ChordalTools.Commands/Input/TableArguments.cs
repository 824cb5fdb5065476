using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input.Intervals;
using ChordalTools.Execution;
using ChordalTools.Formats.Input;
using ChordalTools.Formats.Input.Intervals;
using ChordalTools.Input;
using ChordalTools.Input.Intervals;
using ChordalTools.Model;

namespace ChordalTools.Commands.Input;

/// <summary>
/// Reads a parameter that takes a table: rows, or the path of any file that the imports read. Only for the pipeline's
/// thread.
/// </summary>
/// <param name="cmdlet">Its current folder is where paths begin.</param>
/// <param name="report">Writes the warnings and verbose lines of a reading.</param>
/// <param name="token">Cancelled by Ctrl+C.</param>
internal sealed class TableArguments(PSCmdlet cmdlet, Action<WorkContext> report, CancellationToken token)
{
    private static readonly string[] s_extensions = [".csv", ".tsv", ".txt", ".xlsx", ".json", ".yaml", ".yml", ".gz"];

    /// <summary>The items as they are, but for those that are paths, which give the rows of their files.</summary>
    public object[] ReadRows(object[] argument, string[] usualNames)
    {
        // Among several names, one may well be that of some file too.
        object[] items = ItemsOf(argument);
        var options = new ReadOptions { UsualNames = usualNames, MakeRowObject = CellValues.ToObject };
        return [.. items.SelectMany(item => item is FileInfo || (item is string text && IsPath(text, items.Length == 1))
            ? Read(context => RecordFile.Read(ExistingPath(item), options, context, records =>
            {
                List<object> rows = [];
                while (records.Read(out StoredRow? stored) is not null)
                {
                    rows.Add(stored!);
                }

                return rows;
            }))
            : [item])];
    }

    /// <summary>
    /// The periods of each file, of each graph, and of all other items together. A date includes its whole day.
    /// </summary>
    public IEnumerable<Graph> ReadPeriods(object[] argument, string parameter)
    {
        var file = new ReadOptions { MakeRowObject = CellValues.ToObject };
        List<object> rows = [];
        foreach (object item in ItemsOf(argument))
        {
            if (GraphInput.TryFrom(item) is { } input)
            {
                yield return input.Graph;
            }
            else if (item is string or FileInfo)
            {
                string path = ExistingPath(item);
                yield return ReadPeriods(parameter, (choices, options) =>
                    Read(context => IntervalFile.Read(path, default, file, choices, options, context)));
            }
            else
            {
                rows.Add(item);
            }
        }

        if (rows.Count > 0)
        {
            yield return ReadPeriods(parameter, (choices, options) => ReadObjects(rows, choices, options));
        }
    }

    // A table without starts and ends may be a list of single days.
    private static Graph ReadPeriods(string parameter, Func<IntervalChoices, IntervalOptions, Graph> read)
    {
        var options = new IntervalOptions
        {
            IncludesLastDay = true,
            FindZone = ZoneDatabase.Find,
            ReadRule = RecurrenceRules.Read,
        };
        ChordalToolsException? first = null;
        foreach (string? day in (string?[])[null, "Date", "Day"])
        {
            try
            {
                return read(
                    day is null
                        ? new()
                        : new() { Columns = { [IntervalRole.Start] = new(day), [IntervalRole.End] = new(day) } },
                    options);
            }
            catch (ChordalToolsException error)
            {
                first = first is null || error.Id != "ColumnNotFound" ? error : first;
                if (error.Id != "ColumnNotFound")
                {
                    break;
                }
            }
        }

        throw new ChordalToolsException(
            first!.Id,
            first.Kind,
            $"-{parameter}: {first.Message} To read the periods with parameters of their own, give -{parameter} the "
                + "graph that Import-IntervalGraph or ConvertTo-IntervalGraph makes of them.",
            first.Target,
            first);
    }

    // Periods need no names, and one person may well have several.
    private Graph ReadObjects(List<object> rows, IntervalChoices choices, IntervalOptions options)
    {
        var nameless = new Column(ScriptBlock.Create(""));
        choices.Columns[IntervalRole.Name] = CellValues.ChoiceOf(nameless);
        var piped =
            new PipedIntervals(choices, options, choice => choice.Name is null ? nameless : new(choice.Name), report);
        for (int row = 0; row < rows.Count; row++)
        {
            piped.Add(rows[row], row + 1);
        }

        piped.Flush();
        return Read(piped.ToGraph);
    }

    private static object[] ItemsOf(object[] argument) =>
        [.. argument.Select(PSValues.Unwrap).SelectMany(CellValues.ItemsOf).OfType<object>()];

    private T Read<T>(Func<WorkContext, T> read)
    {
        var context = new WorkContext(token: token);
        T result = read(context);
        report(context);
        return result;
    }

    private string PathOf(object item) =>
        item is FileInfo file ? file.FullName : cmdlet.GetUnresolvedProviderPathFromPSPath((string)item);

    private string ExistingPath(object item) =>
        PathOf(item) is var path && File.Exists(path) ? path : throw InputErrors.FileNotFound(path);

    private bool IsPath(string text, bool mayBeAnyFile)
    {
        try
        {
            return s_extensions.Contains(Path.GetExtension(text), StringComparer.OrdinalIgnoreCase)
                || (mayBeAnyFile && File.Exists(PathOf(text)));
        }
        catch (SessionStateException)
        {
            // PowerShell takes a name such as 'Sat 22:00' for a path on a drive that does not exist.
            return false;
        }
    }
}
