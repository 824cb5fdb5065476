using System.Management.Automation;
using System.Text;
using ChordalTools.Commands.Input;
using ChordalTools.Execution;
using ChordalTools.Formats.Output;
using ChordalTools.Model;
using ChordalTools.Output;

namespace ChordalTools.Commands;

/// <summary>
/// Saves a result as a table, workbook or calendar to send on: your rows, what to do with each, and why.
/// </summary>
/// <remarks>
/// <para>The rows are those of ConvertFrom-GraphSolution, and the extension decides the format: .csv, .tsv, .xlsx,
/// .json or .md. A workbook has filters, real dates and numbers, and a second sheet with the summary. An .ics file
/// holds an event for each row that stays, and needs rows with dates, or a rainbow matching whose colours are days.
/// A .td file holds the tree of Get-TreeDecomposition.</para>
/// <para>The rows of Find-Schedule and Find-FreeSlot are your whole table with its times corrected, each in the form in
/// which it came. A .crontab file is the crontab that was read, with only the times changed. Edges, loads and
/// differences are written as one flat table. Where the command just before has no rows to give, the file is still
/// written: the schedule as it was, or a table with only its header.</para>
/// <para>Your text stays text. In CSV, a cell that a spreadsheet would run as a formula, such as =1+1, gets a leading
/// apostrophe, which this module's imports and -Prefer remove.</para>
/// <para>Each result gets a file of its own: later ones are numbered, unless -Path is a script block. An existing file
/// is replaced only once the new one is complete, with a warning if it was the input and would lose rows. The error ids
/// are NotAResult, UnknownFormat, NotAFile, FolderNotFound, FileExists, FileReadOnly, FileUnwritable, GraphTooLarge,
/// Unencodable, NotDated and UnsupportedResult.</para>
/// </remarks>
/// <example>
/// <code>Import-IntervalGraph jobs.csv -Weight Cost | Invoke-ClusterVertexDeletion |
///     Export-GraphSolution waves.xlsx</code>
/// <para>Writes a workbook with each job's wave, or the reason why it must move.</para>
/// </example>
/// <example>
/// <code>Import-IntervalGraph bookings.csv -GroupBy Room | Find-IndependentSet |
///     Export-GraphSolution approved.ics</code>
/// <para>Writes the bookings that fit as a calendar.</para>
/// </example>
/// <seealso cref="ConvertFromGraphSolutionCommand"/>
/// <seealso cref="ExportUndirectedGraphCommand"/>
[Cmdlet(VerbsData.Export, "GraphSolution", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed class ExportGraphSolutionCommand : ExportCmdlet
{
    /// <summary>
    /// The result of any solver, or the output of Find-FreeSlot, Get-GraphEdge, Get-IntervalLoad or
    /// Compare-GraphSolution.
    /// </summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, Position = 1)]
    public object[] InputObject { get; set; } = [];

    /// <summary>The format, where the extension does not tell it.</summary>
    [Parameter]
    [OneChoice]
    public SolutionFormat Format { get; set; }

    /// <summary>The character between the cells of a CSV file. By default a comma, or a tab in a .tsv file.</summary>
    [Parameter]
    [ValidatePattern("[^\"\r\n]")]
    public char? Delimiter { get; set; }

    /// <summary>
    /// The encoding of a text file, such as utf8BOM, which Excel needs for accents in CSV. By default UTF-8 without a
    /// byte-order mark. A character that it lacks is the error Unencodable.
    /// </summary>
    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingArgumentAttribute))]
    public Encoding? Encoding { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        base.BeginProcessing();

        // A script block for the path needs a real row.
        if ((Path ?? LiteralPath) is not null)
        {
            ExportLink.Connect(MyInvocation, StopToken);
        }
    }

    /// <inheritdoc/>
    protected override void ProcessRecord() => Collect(InputObject, PlanRows.InputFrom);

    private protected override List<object> Gather(List<object> inputs) => PlanRows.Gather(inputs);

    private protected override Enum FormatOf(string path) => PlanWriters.ChooseFormat(path, Format);

    private protected override Action<Stream, WorkContext> Prepare(string path, List<object> subjects)
    {
        object[] inputs = (object[])subjects.Single();
        Plan? plan = Run("Reading the result", context => PlanRows.PlanOf(inputs, context.Token));
        FlatTable table = PlanRows.Read(inputs, plan, StopToken);
        (var format, char delimiter) = ((SolutionFormat)FormatOf(path), Delimiter ?? PlanWriters.DelimiterFor(path));
        if (plan is not null && format != SolutionFormat.Crontab)
        {
            bool isCalendar = format == SolutionFormat.ICalendar;
            IEnumerable<object?> written = Enumerable.Range(0, plan.Count).Where(item => !isCalendar || plan.IsIn[item])
                .Select(item => plan.InputObjects?[item])
                .Concat(table is CorrectedTable && !isCalendar ? plan.Timeline!.Source!.LeftOutObjects ?? [] : []);
            WarnOfReplacedInput(path, plan.Graph, written);
        }

        Encoding? encoding = Encoding;
        return (output, context) => PlanWriters.Write(format, table, delimiter, encoding, output, context);
    }
}
