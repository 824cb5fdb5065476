using System.Management.Automation;
using System.Text;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Commands.Input.Intersections;
using ChordalTools.Formats.Input;
using ChordalTools.Input;
using ChordalTools.Input.Intersections;

namespace ChordalTools.Commands;

/// <summary>
/// Reads a list of accounts, servers or other things from a file, and links those with something in common, such as
/// duplicates.
/// </summary>
/// <remarks>
/// <para>It reads CSV, TSV, xlsx, LDIF, printed tables and lists, and JSON or YAML, also packed with gzip. The
/// encoding, separator, header and worksheet are found from the content; -Verbose says which column was taken for what.
/// A nested value has a name such as manager.mail. You get one graph for each file.</para>
/// <para>Each row becomes a vertex, and stays with it as InputObject. Two are linked when they have the same value,
/// other than an empty one, under any one key. Values are trimmed and match in any letter case. Without -Name, repeated
/// names are numbered.</para>
/// <para>-MaxShared, -MinMatch and -IgnoreValue keep values that mean nothing from linking rows. A type name that
/// Export-Csv left, such as System.Object[], links nobody, and a likely placeholder such as n/a gets a warning.</para>
/// <para>A file with a fault gives an error and no graph, and the other files are still read. The errors are
/// FileNotFound, NotAFile, FileAccessDenied, FileUnreadable, UnknownFormat, MalformedFile, ColumnNotFound,
/// ColumnFailed, WorksheetNotFound, SeveralValues, InvalidKey, TooFewKeys, AmbiguousNumber, WeightOverflow and
/// GraphTooLarge.</para>
/// </remarks>
/// <example>
/// <code>(Import-IntersectionGraph accounts.csv -Key Phone, Mail).Edges</code>
/// <para>Lists the pairs of accounts that share a phone number or a mail address.</para>
/// </example>
/// <example>
/// <code>Import-IntersectionGraph accounts.csv -Key Phone, Mail -IgnoreValue 'office@*'</code>
/// <para>Leaves out an address that a whole office uses.</para>
/// </example>
/// <example>
/// <code>(Import-IntersectionGraph accounts.csv -Key Phone, Mail -MinMatch 2).Edges</code>
/// <para>Lists only the accounts that agree in both.</para>
/// </example>
/// <example>
/// <code>Import-IntersectionGraph contacts.csv -MinMatch 2 -Key @{ Column = 'Mail'; As = 'Mail' },
///     @{ Column = 'Mobile', 'Phone'; As = 'Phone'; Region = 'GB' }, @{ Column = 'Name'; As = 'Name'; MaxEdits = 1 } |
///     Get-GraphEdge</code>
/// <para>Finds duplicate contacts through typing errors and the ways of writing a number.</para>
/// </example>
/// <example>
/// <code>Import-IntersectionGraph members.csv -Name Group -Key User -CountShared |
///     Find-DensestKSubgraph 4 -UseEdgeWeight</code>
/// <para>Finds the four groups that share the most members, and so might be one role.</para>
/// </example>
/// <seealso cref="ConvertToIntersectionGraphCommand"/>
/// <seealso cref="ImportUndirectedGraphCommand"/>
[Cmdlet(VerbsData.Import, "IntersectionGraph", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Graph))]
public sealed class ImportIntersectionGraphCommand : IntersectionCmdlet, IFileParameters
{
    /// <summary>The files to read. Wildcards are allowed.</summary>
    [Parameter(
        Mandatory = true,
        Position = 0,
        ParameterSetName = nameof(Path),
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    /// <summary>The files to read, exactly as written. Files piped from Get-ChildItem arrive here.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath), ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    /// <summary>
    /// The columns, by name or number, or the script blocks to compare, each with itself only. A hashtable says more:
    /// Column pools several, with wildcards; As is Phone, Mail or Name, and ignores the ways of writing one; Region,
    /// such as GB, is the country of phone numbers without a country code; MaxEdits of 1 or 2 allows typing errors in
    /// values of at least 4 or 6 characters; and Name is what reasons call the key.
    /// </summary>
    [Parameter(Mandatory = true, Position = 1)]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object[] Key { get; set; } = [];

    /// <summary>The format, where the content and extension mislead.</summary>
    [Parameter]
    [OneChoice]
    [ValidateSet("Auto", "Csv", "Tsv", "Xlsx", "Json", "Yaml")]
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

    /// <summary>The worksheet to read. By default the first visible one that has the keys.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? WorksheetName { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() => ForEachFile(this, path =>
    {
        (KeyArgument[] keys, Column? name, Column? weight) = ChooseColumns(Key);
        IntersectionOptions options = OptionsFor(keys);
        var columns = new KeyedRecords(
            Array.ConvertAll(keys, key => key.Choices),
            name is null ? null : CellValues.ChoiceOf(name),
            weight is null ? null : CellValues.ChoiceOf(weight));
        ReadOptions file = OptionsOf(this) with
        {
            Format = Format,
            RecordColumns = columns.All,
            UsualNames = KeyedRecords.UsualNames,
        };
        Graph graph = Read(
            path,
            callsScripts: Array.Exists(columns.All, choice => choice.Calculate is not null),
            context => RecordFile.Read(path, file, context, records => columns.Read(records, options, context)));
        WarnOfEmptyScripts(keys, weight);
        WriteGraph(graph);
    });
}
