using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Execution;
using ChordalTools.Formats.Input;
using ChordalTools.Input;
using static ChordalTools.Commands.WrittenLine;

namespace ChordalTools.Commands;

/// <summary>
/// Finds out what would reach a command in a half-written line, from variables and from the files that the line
/// names. It runs none of the line's commands.
/// </summary>
internal sealed class Upstream(CommandAst command, IDictionary arguments) : IDisposable
{
    // Rows of one source nearly always agree in their columns.
    private const int RowsSampled = 20;

    // The shell waits meanwhile, so a large file or a slow share must not take longer.
    private readonly CancellationTokenSource _timeout = new(TimeSpan.FromSeconds(3));
    private readonly WrittenLine _line = new();
    private readonly CommandBaseAst[] _before =
        [.. (command.Parent as PipelineAst)?.PipelineElements.TakeWhile(element => element != command) ?? []];

    public void Dispose() => _timeout.Dispose();

    public IEnumerable<Graph> Graphs()
    {
        int source = SourceBefore(_before.Length);

        // Any other argument may change which names the file gives.
        if (NameAt(source) == "Import-UndirectedGraph" && _line.ArgumentsOf(_before[source]) is { Count: 1 } given)
        {
            return FilesOf(given, source).Take(1)
                .SelectMany(path => GraphFile.Prepare(path, new())(new WorkContext(token: _timeout.Token)).Take(1));
        }

        return ValuesAt(source).Select(GraphInput.TryFrom).OfType<GraphInput>().Select(input => input.Graph);
    }

    public IEnumerable<string> Columns() =>
        ReadsTables(command) ? ColumnsOfFiles(arguments, _before.Length) : ColumnsBefore(_before.Length);

    /// <summary>The columns of a table that is given to this parameter, as rows or as a path.</summary>
    public IEnumerable<string> ColumnsOf(string parameter) => ItemsOf(arguments[parameter]).Take(RowsSampled)
        .SelectMany(item => item is string path
            ? FilesAt(path).SelectMany(file => RecordFile.ColumnNames(file, new(), _timeout.Token))
            : ColumnsOfObject(item));

    private static IEnumerable<string> ColumnsOfObject(object item) => GraphInput.TryFrom(item) is { } input
        ? (input.Result?.SourceGraph ?? input.Graph).VertexTable.InputObjects?.OfType<object>().Take(RowsSampled)
            .SelectMany(Column.NamesOf) ?? []
        : PipedRows.IsPlain(PSValues.Unwrap(item)!) ? [] : Column.NamesOf(item);

    private static bool IsOurs(CmdletInfo cmdlet) => cmdlet.ImplementingType.IsSubclassOf(typeof(ChordalCmdlet));

    /// <summary>The columns of the rows that reach this position in the pipeline.</summary>
    private IEnumerable<string> ColumnsBefore(int position)
    {
        int source = SourceBefore(position);
        if (source < 0 || _before[source] is CommandExpressionAst)
        {
            return ValuesAt(source).SelectMany(ColumnsOfObject);
        }

        return ReadsTables(_before[source]) ? ColumnsOfFiles(_line.ArgumentsOf(_before[source]), source)
            : NameAt(source) == "Select-Object" ? SelectedColumns(source)
            : InferredProperties(source);
    }

    /// <summary>The last element before this position that makes rows, and does not only hand them on; or -1.</summary>
    private int SourceBefore(int position) => Array.FindLastIndex(_before[..position], element => !KeepsRows(element));

    private string? NameAt(int position) => position < 0 ? null : _line.CmdletOf(_before[position])?.Name;

    private bool ReadsTables(CommandBaseAst element) => _line.CmdletOf(element) is { Verb: VerbsData.Import } cmdlet
        && (IsOurs(cmdlet) || cmdlet.Noun == "Csv");

    /// <summary>
    /// True for a command that hands on the rows that it gets, or some of them, perhaps in a graph or result.
    /// </summary>
    private bool KeepsRows(CommandBaseAst element) => _line.CmdletOf(element) is { } cmdlet && (IsOurs(cmdlet)
        ? cmdlet.Verb is not (VerbsData.Import or VerbsData.Export or VerbsCommon.New or VerbsData.Compare)
            && cmdlet.Noun is not ("GraphEdge" or "GraphVertex" or "FreeSlot" or "IntervalLoad")
        : cmdlet.Name is "Where-Object" or "Sort-Object");

    /// <summary>The first objects of a variable in the pipeline, or at -1 those of -InputObject.</summary>
    private IEnumerable<object> ValuesAt(int position) => ItemsOf(position >= 0
        ? _line.ValueOf(_before[position])
        : (_before.Length == 0 ? arguments : _line.ArgumentsOf(_before[0]))["InputObject"]).Take(RowsSampled);

    private IEnumerable<string> SelectedColumns(int position) =>
        ItemsOf(_line.ArgumentsOf(_before[position])["Property"] ?? "*").SelectMany(property => property switch
        {
            string name when WildcardPattern.ContainsWildcardCharacters(name) =>
                ColumnsBefore(position).Where(new WildcardPattern(name, WildcardOptions.IgnoreCase).IsMatch),
            IReadOnlyDictionary<string, object?> calculated => calculated
                .Where(pair => pair.Key is ['n' or 'N' or 'l' or 'L', ..]).SelectMany(pair => TextsOf(pair.Value)),
            _ => TextsOf(property),
        });

    private IEnumerable<string> ColumnsOfFiles(IDictionary given, int position)
    {
        var options = new ReadOptions
        {
            Delimiter = TextsOf(given["Delimiter"]) is [[var delimiter]] ? delimiter : null,
            Header = given["Header"] is not null || LanguagePrimitives.IsTrue(given["NoHeader"])
                ? TextsOf(given["Header"])
                : null,
            WorksheetName = TextsOf(given["WorksheetName"]).FirstOrDefault(),
        };
        return FilesOf(given, position).Concat(TextsOf(given["VertexPath"]).SelectMany(FilesAt)).Take(RowsSampled)
            .SelectMany(path => RecordFile.ColumnNames(path, options, _timeout.Token));
    }

    /// <summary>The files that the command at this position is given, as arguments or through the pipeline.</summary>
    private IEnumerable<string> FilesOf(IDictionary given, int position)
    {
        if ((given["Path"] ?? given["LiteralPath"]) is { } paths)
        {
            return TextsOf(paths).SelectMany(FilesAt);
        }

        int source = SourceBefore(position);
        return NameAt(source) is "Get-Item" or "Get-ChildItem"
            ? FilesOf(_line.ArgumentsOf(_before[source]), source)
            : source < 0 ? [] : TextsOf(_line.ValueOf(_before[source])).SelectMany(FilesAt);
    }

    private IEnumerable<string> FilesAt(string path) =>
        _line.Session.Path.GetUnresolvedProviderPathFromPSPath(path) is var literal && File.Exists(literal)
            ? [literal]
            : _line.Session.Path.GetResolvedProviderPathFromPSPath(path, out _)
                .SelectMany(found => Directory.Exists(found) ? Directory.EnumerateFiles(found) : [found]);

    /// <summary>
    /// What PowerShell would offer for Sort-Object after this command, which it works out from declared output types.
    /// </summary>
    private IEnumerable<string> InferredProperties(int position)
    {
        string line = string.Concat(_before[..(position + 1)].Select(element => $"{element.Extent.Text} | "))
            + "Sort-Object -Property ";
        return CommandCompletion.CompleteInput(line, line.Length, null).CompletionMatches
            .Where(match => match.ResultType == CompletionResultType.Property).Select(match => match.ListItemText)
            .Where(name => typeof(PSObject).GetProperty(name) is null);
    }
}
