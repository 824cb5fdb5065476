using System.Management.Automation;
using System.Text;
using ChordalTools.Commands.Input;
using ChordalTools.Execution;
using ChordalTools.Formats.Input;
using ChordalTools.Input;

namespace ChordalTools.Commands;

/// <summary>Reads graphs from files: tables of links, Excel workbooks, and the formats of graph tools.</summary>
/// <remarks>
/// <para>It reads CSV, TSV, xlsx, edge lists, DIMACS, PACE, METIS, Matrix Market, graph6, sparse6, GraphML, GEXF, GML,
/// DOT, Pajek, JSON, YAML, adjacency matrices, SIF, Mermaid flowcharts, .td and Neo4j's CSV, also packed with gzip. The
/// format, encoding, separator and header are found from the content;
/// -Verbose says what was chosen. You get one graph for each graph in each file.</para>
/// <para>In a table each row is an edge, and stays with that edge as InputObject. Names are trimmed and match in any
/// letter case. Direction is ignored, repeated edges merge, and an edge from a vertex to itself is dropped with a
/// warning.</para>
/// <para>A file with a fault gives an error and no graph, and the other files are still read. The errors are
/// FileNotFound, NotAFile, FileAccessDenied, FileUnreadable, UnknownFormat, MalformedFile (with the line),
/// ColumnNotFound, ColumnFailed, WorksheetNotFound, AmbiguousNumber, ScriptBlockNeedsTable, WeightOverflow and
/// GraphTooLarge.</para>
/// </remarks>
/// <example>
/// <code>Import-UndirectedGraph services.csv</code>
/// <para>Reads a table with the columns From and To.</para>
/// </example>
/// <example>
/// <code>(Import-UndirectedGraph network.csv -VertexPath devices.csv).Vertices.InputObject</code>
/// <para>
/// Adds a second table with a row for each device. It gives the vertices their weights, and adds those without links.
/// </para>
/// </example>
/// <example>
/// <code>(Import-UndirectedGraph network.csv -Color { [decimal] $_.Weight -ge 10 ? 'fibre' : 'copper' }).Edges</code>
/// <para>Calculates a colour for each link from its row.</para>
/// </example>
/// <example>
/// <code>Set-Content apps.csv 'App,Needs', 'web,db; cache'
/// (Import-UndirectedGraph apps.csv -From App -To Needs -Separator ';').Edges</code>
/// <para>Makes an edge for each name in a cell.</para>
/// </example>
/// <example>
/// <code>Get-ChildItem services.csv, network.csv | Import-UndirectedGraph | Test-ChordalGraph</code>
/// <para>Reads piped files, and tests each graph.</para>
/// </example>
/// <seealso cref="ConvertToUndirectedGraphCommand"/>
[Cmdlet(VerbsData.Import, "UndirectedGraph", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Graph))]
public sealed class ImportUndirectedGraphCommand : FileCmdlet, IFileParameters
{
    /// <summary>The format, where the content and extension mislead.</summary>
    [Parameter]
    [OneChoice]
    public GraphFormat Format { get; set; }

    /// <summary>
    /// The encoding of a file without a byte-order mark, such as windows-1251. UTF-8, UTF-16 and Windows-1252 are found
    /// without it.
    /// </summary>
    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingArgumentAttribute))]
    public Encoding? Encoding { get; set; }

    /// <summary>
    /// A table (CSV, TSV or xlsx) with a row for each vertex: its name and perhaps a weight. The row becomes the
    /// vertex's InputObject.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? VertexPath { get; set; }

    /// <summary>
    /// The character between the values of a table. Commas, semicolons, tabs and vertical bars are found without it.
    /// </summary>
    [Parameter]
    public char? Delimiter { get; set; }

    /// <summary>Names for the columns of an edge table that has no header row, as with Import-Csv.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Header { get; set; }

    /// <summary>
    /// Says that the first row of the edge table is data. Its columns are called Column1, Column2 and so on.
    /// </summary>
    [Parameter]
    public SwitchParameter NoHeader { get; set; }

    /// <summary>The worksheet with the edges. By default the first visible one that has such a table.</summary>
    [Parameter]
    [Alias("W")]
    [ValidateNotNullOrEmpty]
    public string? WorksheetName { get; set; }

    /// <summary>
    /// The worksheet with the vertices, in the workbook that -VertexPath names or else in the one with the edges.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? VertexWorksheetName { get; set; }

    private protected override void ProcessFile(string path)
    {
        using var batches = new GraphBatches(Prepare(path, out bool callsScripts));
        while (!batches.HasEnded)
        {
            List<Graph> batch = Read(path, callsScripts, batches.Next);
            WriteMessages(batches.Context!);
            if (batches.HasEnded)
            {
                WarnOfEmptyScripts();
            }

            batch.ForEach(WriteGraph);
        }
    }

    private Func<WorkContext, IEnumerable<Graph>> Prepare(string path, out bool callsScripts)
    {
        ReadOptions options = WithColumns(OptionsOf(this)) with
        {
            Format = Format,
            VertexPath = VertexPath is null ? (VertexWorksheetName is null ? null : path)
                : FindFiles(VertexPath, isLiteral: false) is [var file] ? file
                : throw InputErrors.SeveralVertexFiles(VertexPath),
            VertexWorksheetName = VertexWorksheetName,
        };
        callsScripts = options.Columns.Values.Any(choice => choice.Calculate is not null);
        return GraphFile.Prepare(path, options);
    }
}
