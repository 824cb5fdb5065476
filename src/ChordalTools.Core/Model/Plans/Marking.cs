namespace ChordalTools.Model;

/// <summary>Items that a picture draws alike, and their entry in its legend. No item has two markings.</summary>
internal sealed record Marking(string Label, MarkStyle Style, int[] Items);

internal enum MarkStyle
{
    /// <summary>Part of the answer. Edges between chosen or added vertices are highlighted too.</summary>
    Chosen,

    Added,

    Moved,

    Removed,
}

internal sealed record ReportTable(
    string Title, IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<string>> Rows);
