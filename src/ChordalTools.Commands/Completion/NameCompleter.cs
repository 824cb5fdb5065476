using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace ChordalTools.Commands;

/// <summary>Completes a parameter from names in the user's own data.</summary>
internal abstract class NameCompleter : IArgumentCompleter
{
    // A longer menu is of no use, and a graph may have millions of names.
    private const int MaxOffered = 500;

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        string typed = wordToComplete.Trim('\'', '"');

        // Tab may be pressed before any of the cmdlets has run, which is what otherwise makes the readers loadable.
        Execution.PrivateLoadContext.Install();
        using var upstream = new Upstream(commandAst, fakeBoundParameters);
        try
        {
            return
            [
                .. NamesFrom(upstream, commandName)
                    .Where(name => name.Length > 0 && name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
                    .Distinct().Take(MaxOffered)
                    .Select(name => new CompletionResult(Quote(name), name, CompletionResultType.ParameterValue, name)),
            ];
        }
        catch (Exception error) when (error is RuntimeException or ChordalToolsException or OperationCanceledException
            or IOException or UnauthorizedAccessException)
        {
            // The line is only half written, so whatever is wrong with it can wait until it runs.
            return [];
        }
    }

    protected abstract IEnumerable<string> NamesFrom(Upstream upstream, string command);

    // Without quotes, 007 or 1kb would be read as a number.
    private static string Quote(string name) =>
        char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.')
            ? name
            : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";
}

/// <summary>The columns of the file that the command reads, or of the rows that are piped to it.</summary>
internal sealed class ColumnCompleter : NameCompleter
{
    protected override IEnumerable<string> NamesFrom(Upstream upstream, string command) => upstream.Columns();
}

/// <summary>The columns of the table of places that -To has been given.</summary>
internal sealed class PlaceColumnCompleter : NameCompleter
{
    protected override IEnumerable<string> NamesFrom(Upstream upstream, string command) => upstream.ColumnsOf("To");
}

/// <summary>The vertices of the piped graph.</summary>
internal sealed class VertexCompleter : NameCompleter
{
    protected override IEnumerable<string> NamesFrom(Upstream upstream, string command) =>
        upstream.Graphs().SelectMany(graph => command == "Find-RainbowMatching"
            ? Enumerable.Range(0, graph.EdgeData?.Count ?? 0).Select(edge => graph.EdgeAt(edge).ToString())
            : Enumerable.Range(0, graph.VertexCount).Select(graph.VertexTable.NameOf));
}

/// <summary>The edge colours of the piped graph.</summary>
internal sealed class ColorCompleter : NameCompleter
{
    protected override IEnumerable<string> NamesFrom(Upstream upstream, string command) =>
        upstream.Graphs().SelectMany(graph => graph.EdgeData?.ColorNames ?? []);
}
