using ChordalTools.Graphs;

namespace ChordalTools.Input.Intersections;

/// <summary>Counts the rows of each vertex, and notes the columns in which they differ.</summary>
internal sealed class RowMerger(IntersectionOptions options)
{
    private readonly List<object?> _firstRows = [];
    private readonly Dictionary<int, Merge> _merges = [];

    private readonly StringComparer _comparer =
        options.CaseSensitive ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The number of rows that were merged into an earlier one.</summary>
    public long RepeatCount { get; private set; }

    /// <summary>The first vertex to get a second row, if any.</summary>
    public int? FirstMerged { get; private set; }

    /// <summary>Adds a row to a known vertex, or to the next new one.</summary>
    public void Add(int v, object? row)
    {
        if (v == _firstRows.Count)
        {
            _firstRows.Add(row);
            return;
        }

        if (!_merges.TryGetValue(v, out Merge? merge))
        {
            (string[] firstNames, string[] firstCells) = options.ColumnsOf(_firstRows[v]);
            _merges[v] = merge = new(firstNames, [.. firstCells]);
        }

        (FirstMerged, RepeatCount, merge.Count) = (FirstMerged ?? v, RepeatCount + 1, merge.Count + 1);
        (string[] names, string[] cells) = options.ColumnsOf(row);
        for (int column = 0; column < merge.Names.Length; column++)
        {
            int place = names == merge.Names ? column : Array.IndexOf(names, merge.Names[column]);
            if (!_comparer.Equals(merge.Agreed[column], place < 0 ? "" : cells[place]))
            {
                merge.Agreed[column] = null;
            }
        }
    }

    public MergedRows? Finish()
    {
        Merge?[] merges = [.. _firstRows.Select((_, v) => _merges.GetValueOrDefault(v))];
        return _merges.Count == 0 ? null : new(
            Array.ConvertAll(merges, merge => merge?.Count ?? 1),
            Array.ConvertAll(merges, merge => merge?.Names.Where((_, i) => merge.Agreed[i] is null).ToArray() ?? []));
    }

    /// <summary>The first row's cells, with null for those in which a later row differs.</summary>
    private sealed record Merge(string[] Names, string?[] Agreed)
    {
        public int Count { get; set; } = 1;
    }
}
