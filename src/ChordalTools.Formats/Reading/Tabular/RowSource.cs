using ChordalTools.Tables;

namespace ChordalTools.Formats.Reading.Tabular;

/// <summary>The rows of a table that are not empty, in any of the table formats.</summary>
internal abstract class RowSource(RowOrigin origin) : IDisposable
{
    /// <summary>A limit far above real tables, which keeps one line of separators from filling the memory.</summary>
    public const int MostColumns = 20_000;

    public RowOrigin Origin { get; } = origin;

    /// <summary>The column names that the rows read so far imply without a header; otherwise null.</summary>
    public string[]? ImpliedNames { get; protected set; }

    /// <summary>Fills the row and returns true, or returns false at the end.</summary>
    public abstract bool Read(Row row);

    public abstract void Dispose();

    protected static void CheckWidth(Row row, GraphSource source)
    {
        if (row.Count >= MostColumns)
        {
            throw source.TooLarge(row.Number, $"the row has more than {Execution.Wording.Number(MostColumns)} columns, which is the limit.");
        }
    }
}
