using System.Globalization;
using System.Text;
using ChordalTools.Input.Tables;

namespace ChordalTools.Input;

/// <summary>What the user said about how to read a file. Whatever is null is left to detection.</summary>
internal sealed record ReadOptions
{
    public GraphFormat Format { get; init; }

    public Encoding? Encoding { get; init; }

    public bool CaseSensitive { get; init; }

    /// <summary>The culture in which a table's numbers are written.</summary>
    public CultureInfo? Culture { get; init; }

    public IReadOnlyDictionary<ColumnRole, ColumnChoice> Columns { get; init; } =
        new Dictionary<ColumnRole, ColumnChoice>();

    /// <summary>What stands between several values in one cell.</summary>
    public string[]? Separators { get; init; }

    /// <summary>Given a row's object, says whether the row is read. It needs the pipeline's thread.</summary>
    public Func<object, bool>? Where { get; init; }

    public TableKind Table { get; init; }

    /// <summary>For a table of records, the columns that the user chose. They show which row is the header.</summary>
    public IReadOnlyList<ColumnChoice> RecordColumns { get; init; } = [];

    /// <summary>For a table of records, the names that its header is likely to have.</summary>
    public string[] UsualNames { get; init; } = [];

    public char? Delimiter { get; init; }

    /// <summary>
    /// The column names of a table that has no header row. An empty array says only that there is none.
    /// </summary>
    public string[]? Header { get; init; }

    public string? WorksheetName { get; init; }

    public string? VertexPath { get; init; }

    public string? VertexWorksheetName { get; init; }

    /// <summary>Makes the object that users see for a table's row, from its column names and cells.</summary>
    public Func<string[], object?[], object> MakeRowObject { get; init; } =
        (names, cells) => names.Zip(cells).ToDictionary(cell => cell.First, cell => cell.Second?.ToString());
}
