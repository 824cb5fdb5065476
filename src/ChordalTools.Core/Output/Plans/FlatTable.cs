using ChordalTools.Model;

namespace ChordalTools.Output;

/// <summary>Reads the columns of one of the user's objects as plain values. Only for the pipeline's thread.</summary>
internal delegate (string[] Names, object?[] Values) ColumnReader(object row);

/// <summary>Rows of cells under one heading, which every format of table can write.</summary>
internal abstract class FlatTable
{
    public abstract string[] Columns { get; }

    /// <summary>How many of the first columns may hold the user's own text.</summary>
    public abstract int OwnColumnCount { get; }

    public abstract int Count { get; }

    public abstract IEnumerable<object?[]> Rows(CancellationToken token);

    /// <summary>Each row's name, and its cells as far as they are the user's own.</summary>
    public abstract IEnumerable<(object?[] Cells, string Name)> OwnRows();
}

/// <summary>Objects such as edges or stretches of time as a table, with every column that any of them has.</summary>
internal sealed class ObjectTable : FlatTable
{
    private readonly List<(int[] Places, object?[] Values)> _rows = [];

    public ObjectTable(IEnumerable<IFlatRow> rows, ColumnReader columnsOf, CancellationToken token)
    {
        var columns = new OrderedNames([]);
        IEnumerable<(string Name, object? Value)> Expand((string Name, object? Value) cell) =>
            cell.Value is not UserRow row ? [cell]
            : row.InputObject is { } own && columnsOf(own) is var (names, values)
                ? names.Zip(values, (name, value) => ($"{cell.Name}.{name}", value))
            : [];

        foreach (IFlatRow row in rows)
        {
            token.ThrowIfCancellationRequested();
            (string Name, object? Value)[] cells = [.. row.Cells.SelectMany(Expand)];
            int[] places = columns.PlacesOf(Array.ConvertAll(cells, cell => cell.Name));
            if (row is not NoRows)
            {
                _rows.Add((places, Array.ConvertAll(cells, cell => cell.Value)));
            }
        }

        Columns = [.. columns.Names];
    }

    public override string[] Columns { get; }

    public override int OwnColumnCount => Columns.Length;

    public override int Count => _rows.Count;

    public override IEnumerable<object?[]> Rows(CancellationToken token)
    {
        foreach ((int[] places, object?[] values) in _rows)
        {
            token.ThrowIfCancellationRequested();
            object?[] cells = new object?[Columns.Length];
            for (int i = 0; i < places.Length; i++)
            {
                cells[places[i]] = values[i];
            }

            yield return cells;
        }
    }

    public override IEnumerable<(object?[] Cells, string Name)> OwnRows() =>
        Rows(default).Select(cells => (cells, PlanTable.TextOf(cells[0])));
}
