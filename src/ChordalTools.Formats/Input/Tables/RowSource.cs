using System.Runtime.CompilerServices;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>The rows of a table that are not empty, in any of the table formats.</summary>
internal abstract class RowSource(RowOrigin origin) : IDisposable
{
    /// <summary>A limit far above real tables, which keeps one line of separators from filling the memory.</summary>
    public const int MaxColumns = 20_000;

    private long _lastRow;

    public RowOrigin Origin { get; } = origin;

    /// <summary>The column names that the rows read so far imply without a header; otherwise null.</summary>
    public string[]? ImpliedNames { get; protected set; }

    /// <summary>
    /// The line of the first row that has a rule under it, as the header of a printed table has; otherwise 0.
    /// </summary>
    public long UnderlinedRow { get; private set; }

    /// <summary>Fills the row and returns true, or returns false at the end.</summary>
    public abstract bool Read(Row row);

    /// <summary>Rows that were read ahead, and then all further ones. Each is valid until the next.</summary>
    public IEnumerable<Row> ReadRest(IEnumerable<Row> ahead)
    {
        foreach (Row early in ahead)
        {
            yield return early;
        }

        for (var row = new Row(); Read(row);)
        {
            yield return row;
        }
    }

    public abstract void Dispose();

    /// <summary>
    /// True for the rules and row counts that Format-Table, Markdown and database shells print around a table.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool SkipsAsDecoration(ReadOnlySpan<char> line, long number)
    {
        bool skips = line is ['-' or '=' or '+' or '|' or ':' or '(' or ' ', ..] or [<= '9', .., '.' or ')']
            && IsDecoration(line.Trim(), number);
        _lastRow = skips || line.IsEmpty ? _lastRow : number;
        return skips;
    }

    protected static void CheckWidth(Row row, GraphSource source)
    {
        if (row.Count >= MaxColumns)
        {
            throw TooWide(source, row.Number);
        }
    }

    protected static ChordalToolsException TooWide(GraphSource source, long line) => source.TooLarge(
        line, $"the row has more than {Execution.Wording.Number(MaxColumns)} columns, which is the limit.");

    private bool IsDecoration(ReadOnlySpan<char> line, long number)
    {
        if (line.Trim("-=+|:,; \t").IsEmpty
            && (line.Contains("--", StringComparison.Ordinal) || line.Contains("==", StringComparison.Ordinal)))
        {
            UnderlinedRow = UnderlinedRow == 0 && _lastRow == number - 1 ? _lastRow : UnderlinedRow;
            return true;
        }

        ReadOnlySpan<char> words = line.TrimStart('(').TrimStart("0123456789");
        return words.Length < line.TrimStart('(').Length && words.StartsWith(" row")
            && words[(words is [_, _, _, _, 's', ..] ? 5 : 4)..] is var rest
            && (line[0] == '(' ? rest is ")" or " affected)" : rest is " selected." || rest.StartsWith(" in set ("));
    }
}
