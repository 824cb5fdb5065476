using System.Management.Automation;
using System.Text;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Commands.Input.Intervals;
using ChordalTools.Formats.Input.Intervals;
using ChordalTools.Input.Intervals;

namespace ChordalTools.Commands;

/// <summary>Reads a schedule, a calendar or a list of ranges from a file, and links the rows that overlap.</summary>
/// <remarks>
/// <para>It reads CSV, TSV, printed tables, xlsx, JSON or YAML lists of objects, iCalendar, crontabs and BED, also
/// packed with gzip. The encoding, separator, header, worksheet and columns are found from the content; -Verbose says
/// which column was taken for what. A nested value has a name such as start.dateTime. You get one graph for each
/// file.</para>
/// <para>Each row becomes a vertex, and stays with it as InputObject. Repeated names are numbered. An interval includes
/// its start but not its end. With a warning, an empty or unknown end counts as still running, and a row that never
/// started is left out.</para>
/// <para>A row that repeats gives a vertex for each occurrence: by cron, an RRULE, the columns of Task Scheduler, SQL
/// Server Agent, Microsoft Graph or Google Calendar, or weekdays within a term. So does each cell of a grid of people
/// and days. A column that was not used but bears on what clashes, such as a status, gets a warning.</para>
/// <para>A calendar gives a row for each occurrence, with the columns Summary, Start, End, AllDay, Location, Organizer,
/// Attendees, Resources, Categories, Status, Transparency, Priority, Description, Uid, Class, Declined and
/// RecurrenceId. Without -Before, an endless series runs for a year past the file's latest start. A series of more than
/// 100,000 occurrences is refused.</para>
/// <para>A file with a fault gives an error and no graph, and the other files are still read. The errors are those of
/// ConvertTo-IntervalGraph, and FileNotFound, NotAFile, FileAccessDenied, FileUnreadable, UnknownFormat, MalformedFile,
/// WorksheetNotFound and GraphTooLarge.</para>
/// </remarks>
/// <example>
/// <code>Import-IntervalGraph jobs.csv -Weight Cost</code>
/// <para>Links the maintenance jobs that run at the same time. Cost is what it takes to move each.</para>
/// </example>
/// <example>
/// <code>(Import-IntervalGraph bookings.csv -Resource Room -Gap 15min).Edges</code>
/// <para>Lists the pairs of bookings that leave less than a quarter of an hour between them in one room.</para>
/// </example>
/// <example>
/// <code>Import-IntervalGraph jobs.csv -Repeat Daily -Verbose</code>
/// <para>Treats the jobs as running every day, and tells which columns were used.</para>
/// </example>
/// <seealso cref="ConvertToIntervalGraphCommand"/>
/// <seealso cref="ImportUndirectedGraphCommand"/>
[Cmdlet(VerbsData.Import, "IntervalGraph", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Graph))]
public sealed class ImportIntervalGraphCommand : IntervalCmdlet, IFileParameters
{
    /// <summary>The files to read. Wildcards are allowed.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path), ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    /// <summary>The files to read, exactly as written. Files piped from Get-ChildItem arrive here.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath), ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    /// <summary>The format, where the content and extension mislead.</summary>
    [Parameter]
    [OneChoice]
    public IntervalFormat Format { get; set; }

    /// <summary>
    /// The encoding of a file without a byte-order mark, such as windows-1251. UTF-8, UTF-16 and Windows-1252 are found
    /// without it.
    /// </summary>
    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingArgumentAttribute))]
    public Encoding? Encoding { get; set; }

    /// <summary>
    /// The character between the values of a table. Commas, semicolons, tabs and vertical bars are found without it.
    /// </summary>
    [Parameter]
    public char? Delimiter { get; set; }

    /// <summary>Names for the columns of a table that has no header row, as with Import-Csv.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Header { get; set; }

    /// <summary>
    /// Says that the first row of the table is data. Its columns are called Column1, Column2 and so on.
    /// </summary>
    [Parameter]
    public SwitchParameter NoHeader { get; set; }

    /// <summary>The worksheet to read. By default the first visible one that has the columns.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? WorksheetName { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() => ForEachFile(this, path =>
    {
        (IntervalChoices choices, IntervalOptions options) = (ChooseColumns(), ChooseOptions());
        Graph graph = Read(
            path,
            callsScripts: ChosenColumns.Any(column => column.IsScript),
            context =>
                IntervalFile.Read(path, Format, OptionsOf(this), choices, options, context, ObjectSource.LabelOf));
        WarnOfEmptyScripts();
        WriteGraph(graph);
    });
}
