using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input.Intersections;
using ChordalTools.Input.Intersections;
using ChordalTools.Input.Tables;

namespace ChordalTools.Commands;

/// <summary>
/// Makes a graph that links objects with something in common, such as accounts that share a phone number.
/// </summary>
/// <remarks>
/// <para>Each piped object becomes a vertex. Two are linked when they have the same value, other than an empty one,
/// under any one key. A key may hold a list, of which one shared item is enough. Values are trimmed and match in any
/// letter case.</para>
/// <para>Rows with the same name count as one vertex, so a table with a row for each server and disk works as it is.
/// Where a key has As or MaxEdits they are numbered instead, unless you give -Name. The edges are counted but not
/// stored until a solver needs them, so a value that everyone shares costs little.</para>
/// <para>-MaxShared, -MinMatch and -IgnoreValue keep values that mean nothing from linking rows. A type name that
/// Export-Csv left, such as System.Object[], links nobody, and a likely placeholder such as n/a gets a warning.</para>
/// <para>A bad object gives an error that names it, and no graph: ColumnNotFound, ColumnFailed, MissingName,
/// SeveralValues, InvalidWeight, AmbiguousNumber or WeightOverflow. A -MinMatch above the number of keys gives
/// TooFewKeys, and a wrong hashtable for -Key gives InvalidKey.</para>
/// </remarks>
/// <example>
/// <code>(Import-Csv accounts.csv | ConvertTo-IntersectionGraph -Key Phone, Mail).Edges</code>
/// <para>Lists the pairs of accounts that share a phone number or a mail address.</para>
/// </example>
/// <example>
/// <code>Import-Csv accounts.csv |
///     ConvertTo-IntersectionGraph -Key { $_.Phone -replace '\D' }, { $_.Mail -replace '@.*' }</code>
/// <para>Compares only the digits of phone numbers, and addresses without their domain.</para>
/// </example>
/// <example>
/// <code>@{ Name = 'db1'; Disks = 'a', 'b' }, @{ Name = 'db2'; Disks = 'b', 'c' } |
///     ConvertTo-IntersectionGraph -Key Disks</code>
/// <para>Links servers that have a disk in common.</para>
/// </example>
/// <seealso cref="ImportIntersectionGraphCommand"/>
/// <seealso cref="ConvertToUndirectedGraphCommand"/>
/// <seealso cref="ConvertToIntervalGraphCommand"/>
[Cmdlet(VerbsData.ConvertTo, "IntersectionGraph")]
[OutputType(typeof(Graph))]
public sealed class ConvertToIntersectionGraphCommand : IntersectionCmdlet
{
    private KeyedObjects? _objects;
    private SharedValues? _values;
    private (KeyArgument[] Keys, Column? Name, Column? Weight) _columns;

    /// <summary>
    /// The rows: objects or hashtables. Each stays with its vertex, as InputObject. Blank rows are skipped.
    /// </summary>
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>
    /// The properties or script blocks to compare, each with itself only. A hashtable says more: Column pools several,
    /// with wildcards; As is Phone, Mail or Name, and ignores the ways of writing one; Region, such as GB, is the
    /// country of phone numbers without a country code; MaxEdits of 1 or 2 allows typing errors in values of at least 4
    /// or 6 characters; and Name is what reasons call the key.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object[] Key { get; set; } = [];

    /// <inheritdoc/>
    protected override void BeginProcessing() => Attempt(Culture, () =>
    {
        _columns = ChooseColumns(Key);
        IntersectionOptions options = OptionsFor(_columns.Keys) with { ColumnsOf = KeyedObjects.ColumnsOf };
        _objects = new(_columns.Keys, _columns.Name, _columns.Weight, options.SeeksDuplicates && Name is null);
        _values = new(options, RowOrigin.Pipeline);
    });

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        // After one bad row there will be no graph, so the rest are passed over.
        if (_values is { } values && !ForEachRow(InputObject, (item, number) => _objects!.Add(item, number, values)))
        {
            _values = null;
        }
    }

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        if (_values is { } values && Attempt(null, _objects!.CheckAllWereFound))
        {
            _objects.ReportColumns(WriteVerbose);
            WarnOfEmptyScripts(_columns.Keys, _columns.Weight);
            Attempt(null, () => WriteGraph(Run("Finding the shared values", context => values.Build("", context))));
        }
    }
}
