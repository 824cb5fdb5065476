using System.Management.Automation;
using ChordalTools.Commands.Input.Intervals;

namespace ChordalTools.Commands;

/// <summary>Makes a graph of jobs, bookings or ranges, in which those that overlap are linked.</summary>
/// <remarks>
/// <para>Each piped object becomes a vertex. Starts and ends may be numbers, dates, times of day, time spans or IP
/// addresses, or their text. An interval includes its start but not its end, so a job that ends at 10:00 does not clash
/// with one that starts at 10:00; -Closed includes the end. The rules are those of Import-IntervalGraph,
/// which is faster for a file.</para>
/// <para>The result is an interval graph, which is always chordal, unless -Resource, -Across or -Repeat makes it
/// another. Its edges are counted but not stored, so it stays small however many intervals overlap.</para>
/// <para>A whole column is read in one way. Where no row settles whether 03/04/2026 is in March or April, or what 1,500
/// means, the error AmbiguousDate or AmbiguousNumber asks for -Culture. A bad row gives an error that names it, and no
/// graph: ColumnNotFound, MissingValue, InvalidValue, InvalidWeight, MixedFormats, DurationWithoutUnit, EndBeforeStart,
/// UnknownTimeZone, AmbiguousTimeZone, ZoneNeedsDate or GraphTooLarge. A culture that does not exist gives
/// UnknownCulture.</para>
/// </remarks>
/// <example>
/// <code>Import-Csv jobs.csv | ConvertTo-IntervalGraph -Name Job -Start Begin -End Finish -Weight Cost</code>
/// <para>Links the maintenance jobs that run at the same time. Cost is what it takes to move each.</para>
/// </example>
/// <example>
/// <code>(Import-Csv bookings.csv | ConvertTo-IntervalGraph -Name Id -Start From -End To -GroupBy Room).Edges</code>
/// <para>Lists the pairs of bookings that want the same room at the same time.</para>
/// </example>
/// <example>
/// <code>Import-Csv jobs.csv | ConvertTo-IntervalGraph -Name Job -Start Begin -End Finish -Gap 15min</code>
/// <para>Allows a quarter of an hour for checks after each job.</para>
/// </example>
/// <example>
/// <code>@{ Name = 'dhcp'; Start = '10.0.0.50'; End = '10.0.0.99' },
///     @{ Name = 'printers'; Start = '10.0.0.99'; End = '10.0.0.120' } |
///     ConvertTo-IntervalGraph</code>
/// <para>Finds that two address ranges share an address. Such ranges include their last address.</para>
/// </example>
/// <seealso cref="ImportIntervalGraphCommand"/>
/// <seealso cref="GetCliqueTreeCommand"/>
[Cmdlet(VerbsData.ConvertTo, "IntervalGraph")]
[OutputType(typeof(Graph))]
public sealed class ConvertToIntervalGraphCommand : IntervalCmdlet
{
    private PipedIntervals? _rows;

    /// <summary>
    /// The rows: objects or hashtables. Each stays with its vertex, as InputObject. Blank rows are skipped.
    /// </summary>
    [Parameter(ValueFromPipeline = true)]
    [Alias("I")]
    public PSObject? InputObject { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing() =>
        Attempt(Culture, () => _rows = new(ChooseColumns(), ChooseOptions(), ColumnOf, WriteMessages));

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        // After one bad row there will be no graph, so the rest are passed over.
        if (_rows is not null && !ForEachRow(InputObject, _rows.Add))
        {
            _rows = null;
        }
    }

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        if (_rows is { } rows)
        {
            Attempt(null, () =>
            {
                rows.Flush();
                WarnOfEmptyScripts();
                WriteGraph(Run("Finding the overlaps", rows.ToGraph));
            });
        }
    }
}
