using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Intervals;

/// <summary>The rows that a reader makes of a file that is no table. The reader may refill one row.</summary>
internal sealed class ListedRecords(GraphSource source, string[] names, IEnumerable<Row> rows)
    : Records(source.Context, source.Options.Where), IDisposable
{
    private readonly IEnumerator<Row> _rows = rows.GetEnumerator();
    private readonly RowStore _store = new(names, source.Options.MakeRowObject, source.Path);

    public override string[] Names { get; } = names;

    public override string GraphName { get; } = source.DefaultName;

    public override RowOrigin Origin { get; } = RowOrigin.OfText(source.Path, '\t');

    public void Dispose() => _rows.Dispose();

    protected override Row? ReadNext(out StoredRow? stored)
    {
        Row? row = _rows.MoveNext() ? _rows.Current : null;
        stored = row is null ? null : _store.Add(row);
        return row;
    }
}
