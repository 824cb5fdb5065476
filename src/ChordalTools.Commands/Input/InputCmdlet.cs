using System.Management.Automation;
using ChordalTools.Commands.Input;
using ChordalTools.Execution;
using ChordalTools.Input;
using ChordalTools.Input.Tables;

namespace ChordalTools.Commands;

/// <summary>
/// A cmdlet that makes a graph from rows, piped or in files. A file that fails does not stop the rest.
/// </summary>
public abstract class InputCmdlet : ChordalCmdlet
{
    private int _rowNumber;
    private RowFilter? _filter;

    private protected InputCmdlet()
    {
    }

    /// <summary>
    /// A script block that tests each row, as $_, before anything else is read from it. Rows for which it is false are
    /// left out. Numbers and truth values of JSON, YAML and workbooks have their types; the cells of CSV are text.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Where { get; set; }

    private RowFilter? Filter => Where is null ? null : _filter ??= new(Where);

    private protected ReadOptions OptionsOf(IFileParameters file) => new()
    {
        Where = Filter is { } filter ? filter.Keeps : null,
        Encoding = file.Encoding,
        Delimiter = file.Delimiter,
        Header = file.Header ?? (file.NoHeader ? [] : null),
        WorksheetName = file.WorksheetName,
        MakeRowObject = CellValues.ToObject,
    };

    /// <summary>Hands over each row of one -InputObject with its number. False after a bad row.</summary>
    private protected bool ForEachRow(PSObject? input, Action<object, int> add) => Attempt(input, () =>
    {
        foreach (object? item in PipedRows.Of(input, MyInvocation.ExpectingInput))
        {
            StopToken.ThrowIfCancellationRequested();
            _rowNumber++;
            if (item is not null && IsKept(item))
            {
                add(item, _rowNumber);
            }
        }
    });

    /// <summary>Writes the graph of the rows that were read, after any warning about -Where.</summary>
    private protected void WriteGraph(Graph graph)
    {
        _filter?.WarnOfDoubts(WriteWarning);
        _filter = null;
        WriteObject(graph);
    }

    private protected void ForEachFile(IFileParameters file, Action<string> read) =>
        ForEachFile(file.Path, file.LiteralPath, read);

    private protected void ForEachFile(string[] paths, string[] literalPaths, Action<string> read)
    {
        bool isLiteral = ParameterSetName.Contains(nameof(IFileParameters.LiteralPath), StringComparison.Ordinal);
        foreach (string pattern in isLiteral ? literalPaths : paths)
        {
            string[] files = [];
            Attempt(pattern, () => files = FindFiles(pattern, isLiteral));
            foreach (string file in files)
            {
                _filter = null;
                Attempt(file, () => read(file));
            }
        }
    }

    /// <summary>Works on a file in the background, unless it calls script blocks, which need this thread.</summary>
    private protected T Read<T>(string path, bool callsScripts, Func<WorkContext, T> work)
    {
        if (!callsScripts && Where is null)
        {
            return Run($"Reading {Path.GetFileName(path)}", work);
        }

        var context = new WorkContext(token: StopToken);
        try
        {
            return work(context);
        }
        finally
        {
            WriteMessages(context);
        }
    }

    /// <summary>
    /// The full paths of at least one file. A name such as data[1].csv means that file where there is one.
    /// </summary>
    private protected string[] FindFiles(string pattern, bool isLiteral)
    {
        try
        {
            string literal =
                SessionState.Path.GetUnresolvedProviderPathFromPSPath(pattern, out ProviderInfo provider, out _);
            if (provider.Name != "FileSystem")
            {
                throw InputErrors.NotAFile(pattern, $"an item of the {provider.Name} provider");
            }

            string[] files = File.Exists(literal) ? [literal]
                : Directory.Exists(literal) ? throw InputErrors.NotAFile(literal, "a folder")
                : isLiteral ? []
                : [.. GetResolvedProviderPathFromPSPath(pattern, out _).Where(File.Exists)];
            return files.Length > 0 ? files : throw InputErrors.FileNotFound(literal);
        }
        catch (ItemNotFoundException error)
        {
            throw InputErrors.FileNotFound(GetUnresolvedProviderPathFromPSPath(pattern), error);
        }
        catch (Exception error)
            when (error is SessionStateException or WildcardPatternException or ProviderInvocationException
                or ArgumentException
            or UnauthorizedAccessException or IOException)
        {
            throw InputErrors.FileNotFound(pattern, error);
        }
    }

    private bool IsKept(object item)
    {
        try
        {
            return Filter?.Keeps(item) != false;
        }
        catch (ChordalToolsException error)
        {
            throw RowOrigin.Pipeline.At(_rowNumber, error);
        }
    }
}
