using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Execution;
using ChordalTools.Formats.Output;
using ChordalTools.Formats.Output.Drawing;
using ChordalTools.Output;

namespace ChordalTools.Commands;

/// <summary>Saves a graph, clique tree or result as a picture, a report, or a data file for another tool.</summary>
/// <remarks>
/// <para>The extension decides the format. Use .html for a report to explore and .svg for a picture; both show a result
/// on the graph that was solved. The data formats are .csv, .json, .yaml, .graphml, .gml, .dot, .dimacs and .g6, which
/// hold the subgraph that a result kept or chose, and .td for a clique tree or tree decomposition. Add .gz to pack the
/// file. A warning says what a format cannot hold. To keep a whole result with your original objects, use
/// Export-Clixml.</para>
/// <para>Several piped inputs go into one file in JSON, YAML, DOT and graph6. In other formats the later ones get
/// numbered files beside the first. A script block as -Path gives each input a file of its own.</para>
/// <para>An existing file is replaced only once the new one is complete. The error ids are UnknownFormat, NotAFile,
/// FolderNotFound, FileExists, FileReadOnly, FileUnwritable, GraphTooLarge, NotAGraph and, for .td, NotChordal.</para>
/// </remarks>
/// <example>
/// <code>Import-UndirectedGraph services.csv | Invoke-ClusterVertexDeletion |
///     Export-UndirectedGraph clusters.html</code>
/// <para>Writes a report that shows the clusters and the services to remove. It opens in any browser.</para>
/// </example>
/// <example>
/// <code>Import-UndirectedGraph services.csv | Export-UndirectedGraph services.graphml -PassThru</code>
/// <para>Converts a table to GraphML for Gephi, yEd or NetworkX, and returns the new file.</para>
/// </example>
/// <example>
/// <code>Import-UndirectedGraph services.csv, network.csv |
///     Export-UndirectedGraph -Path { "pictures/$($_.Name).svg" } -Force</code>
/// <para>Draws each graph in a file named after it, and creates the folder.</para>
/// </example>
/// <example>
/// <code>Import-Csv accounts.csv | ConvertTo-IntersectionGraph -Key Phone, Mail | Invoke-ClusterVertexDeletion |
///     Export-UndirectedGraph review.html -Title 'Accounts to review' -AnswerOnly</code>
/// <para>Writes a report under your own heading, without the accounts that match no other.</para>
/// </example>
/// <seealso cref="ExportGraphSolutionCommand"/>
/// <seealso cref="GetCliqueTreeCommand"/>
[Cmdlet(VerbsData.Export, "UndirectedGraph", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed class ExportUndirectedGraphCommand : ExportCmdlet
{
    /// <summary>A graph, a clique tree or a result.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, Position = 1)]
    public object[] InputObject { get; set; } = [];

    /// <summary>The format, where the extension does not tell it.</summary>
    [Parameter]
    [OneChoice]
    public ExportFormat Format { get; set; }

    /// <summary>The heading of a picture or report.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    /// <summary>
    /// Leaves out of a picture or report the vertices that play no part: those that the answer does not choose, or that
    /// are linked to nothing.
    /// </summary>
    [Parameter]
    public SwitchParameter AnswerOnly { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() => Collect(InputObject, item => GraphInput.From(item).Value);

    private protected override Enum FormatOf(string path) => GraphWriters.ChooseFormat(path, Format);

    private protected override bool HoldsSeveral(string path) =>
        GraphWriters.HoldsSeveral((ExportFormat)FormatOf(path));

    private protected override Action<Stream, WorkContext> Prepare(string path, List<object> subjects)
    {
        (var format, string? title, bool answerOnly) = ((ExportFormat)FormatOf(path), Title, AnswerOnly.IsPresent);
        bool isPicture = format is ExportFormat.Svg or ExportFormat.Html;
        if ((title is not null || answerOnly) && !isPicture)
        {
            WriteWarning($"-Title and -AnswerOnly are for .html and .svg, and change nothing in {path}.");
        }

        GraphInput input = GraphInput.From(subjects[0]);
        Graph source = input.Result?.SourceGraph ?? input.Graph;
        if (File.Exists(path))
        {
            // A graph file has a row for each edge, and none of the vertices' own.
            WarnOfReplacedInput(path, source, input.Graph.EdgeData?.InputObjects ?? []);
        }

        UserColumns? columns = isPicture ? UserColumns.Read(source, PlanRows.FlatColumnsOf, StopToken) : null;
        return (output, context) =>
        {
            using TextWriter text = OutputFile.AsText(output);
            GraphWriters.Write(format, subjects, text, context, new PictureOptions(title, answerOnly, columns));
        };
    }
}
