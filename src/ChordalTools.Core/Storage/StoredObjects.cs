using ChordalTools.Model;
using static ChordalTools.Storage.StorageErrors;

namespace ChordalTools.Storage;

/// <summary>
/// The InputObjects of the vertices or of the edges. The user's own objects travel beside the data, from
/// <paramref name="FirstObject"/> on, and <paramref name="Owners"/> says whose each is. A file's rows stay text here,
/// which is many times smaller and quicker.
/// </summary>
internal sealed record StoredObjects(int FirstObject, int[] Owners, StoredRows[] Rows)
{
    public static StoredObjects? Of(object?[]? items, List<object?> inputObjects)
    {
        if (items is null)
        {
            return null;
        }

        int first = inputObjects.Count;
        List<int> owners = [];
        Dictionary<string[], StoredRows> tables = [];
        var cells = new Row();
        for (int owner = 0; owner < items.Length; owner++)
        {
            if (items[owner] is StoredRow { IsUnseen: true } row)
            {
                StoredRows table = tables.GetValueOrDefault(row.Paths) ?? (tables[row.Paths] = new(row.Paths, [], []));
                row.CopyTo(cells);
                table.Add(owner, cells);
            }
            else if (items[owner] is not null)
            {
                owners.Add(owner);
                inputObjects.Add(StoredRow.Resolve(items[owner]));
            }
        }

        return new(first, [.. owners], [.. tables.Values]);
    }

    public object?[] Restore(int count, object?[] inputObjects, Func<string[], object?[], object> makeRow)
    {
        Require(FirstObject + Owners.Length <= inputObjects.Length, "input objects");
        object?[] items = new object?[count];
        for (int i = 0; i < Owners.Length; i++)
        {
            items[Owners[i]] = inputObjects[FirstObject + i];
        }

        var row = new Row();
        foreach (StoredRows table in Rows)
        {
            var store = new RowStore(table.Names, makeRow);
            for (int i = 0; i < table.Owners.Count; i++)
            {
                table.CopyTo(i, row);
                items[table.Owners[i]] = store.Add(row);
            }
        }

        return items;
    }
}

/// <summary>Rows that have the same columns.</summary>
internal sealed record StoredRows(string[] Names, List<int> Owners, List<string[]> Cells)
{
    /// <summary>The <see cref="CellKind"/> of each cell, row by row, up to the last that is not text.</summary>
    public List<byte>? Kinds { get; set; }

    public void Add(int owner, Row row)
    {
        for (int cell = 0; cell < Names.Length; cell++)
        {
            if (row.KindOf(cell) != CellKind.Text)
            {
                Kinds ??= [];
                Kinds.AddRange(Enumerable.Repeat<byte>(0, (Cells.Count * Names.Length) + cell - Kinds.Count));
                Kinds.Add((byte)row.KindOf(cell));
            }
        }

        Owners.Add(owner);
        Cells.Add(row.ToArray());
    }

    public void CopyTo(int index, Row row)
    {
        row.Start(index);
        foreach (string cell in Cells[index])
        {
            var kind = (CellKind)(Kinds?.ElementAtOrDefault((index * Names.Length) + row.Count) ?? 0);
            Require(Enum.IsDefined(kind), "rows");
            row.Add(cell, kind);
        }
    }
}
