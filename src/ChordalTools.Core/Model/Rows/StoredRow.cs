namespace ChordalTools.Model;

/// <summary>
/// A row of a file, standing in for the object that users see as InputObject. That object costs far more than reading
/// the row did, so it is made on first need, and kept so that it is the same object every time.
/// </summary>
internal sealed class StoredRow(RowStore.Block block, int start)
{
    private object? _made;

    public object Value => _made ?? Interlocked.CompareExchange(ref _made, MakeObject(), null) ?? _made;

    /// <summary>
    /// True until the object is made. After that the user may have changed it, so the cells no longer stand for it.
    /// </summary>
    public bool IsUnseen => _made is null;

    public InputFile? File => block.File;

    public string[] Names => block.Names;

    /// <summary>The names, with <see cref="CellText.Joint"/> between the parts of nested ones.</summary>
    public string[] Paths => block.Paths;

    /// <summary>The text of each cell, with semicolons between a list's items.</summary>
    public string[] Cells => Array.ConvertAll(ToRow().ToArray(), CellText.Show);

    /// <summary>The value of each cell, typed where its source was.</summary>
    public object?[] Values => [.. Enumerable.Range(0, Names.Length).Select(ToRow().ValueAt)];

    /// <summary>What users see for an entry of a vertex or edge table's InputObjects.</summary>
    public static object? Resolve(object? inputObject) => inputObject is StoredRow row ? row.Value : inputObject;

    /// <summary>
    /// The text that <see cref="Value"/> has in this column, without making that object. Null if it has no text there.
    /// </summary>
    public string? TextIn(string column)
    {
        int cell = Array.FindIndex(Paths, path => path.Equals(column, StringComparison.OrdinalIgnoreCase));
        return IsUnseen && cell >= 0 && ToRow() is var row && row.KindOf(cell) != CellKind.Null
            && !row[cell].Contains(CellText.Joint)
            ? row[cell].ToString()
            : null;
    }

    /// <summary>Refills the row with a cell for each name.</summary>
    public void CopyTo(Row row) => block.Read(start, row);

    /// <summary>
    /// An object like <see cref="Value"/> that is not kept, for a script block to read. Cells are text or null, except
    /// those of the given kinds.
    /// </summary>
    public object MakeObject(params CellKind[] typedKinds)
    {
        Row row = ToRow();
        object?[] cells = new object?[row.Count];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            CellKind kind = row.KindOf(cell);
            bool isTyped = kind == CellKind.Null || Array.IndexOf(typedKinds, kind) >= 0;
            cells[cell] = isTyped ? row.ValueAt(cell) : row[cell].ToString();
        }

        return block.Make(Paths, cells);
    }

    private Row ToRow()
    {
        var row = new Row();
        CopyTo(row);
        return row;
    }
}
