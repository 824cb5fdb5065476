using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Finds the rows in which a cluster counts: cliques that it touches, and cuts of which it holds a pattern.
/// </summary>
internal sealed class RowFinder(PricedCliques priced)
{
    private readonly int[] _rowMarks = new int[priced.Prices.Length], _vertexMarks = new int[priced.CliquesOf.Count];
    private int _stamp;

    /// <summary>For each row, the clusters that count in it.</summary>
    public static IntLists Tabulate(PricedCliques priced, List<int[]> clusters)
    {
        var finder = new RowFinder(priced);
        List<int> starts = [0], rows = [];
        foreach (int[] cluster in clusters)
        {
            finder.Append(cluster, rows);
            starts.Add(rows.Count);
        }

        return new IntLists([.. starts], [.. rows]).Transpose(priced.Prices.Length);
    }

    /// <summary>Returns its steps.</summary>
    public int Append(int[] cluster, List<int> rows)
    {
        int steps = priced.CliquesOf.AppendUnion(cluster, rows, _rowMarks, ++_stamp);
        if (priced.Cuts is not { } cuts)
        {
            return steps;
        }

        foreach (int v in cluster)
        {
            _vertexMarks[v] = _stamp;
        }

        foreach (int v in cluster)
        {
            steps += cuts.EndingAt(v).Length;
            foreach ((int row, int first, int middle, _) in cuts.EndingAt(v))
            {
                if (_vertexMarks[first] == _stamp && _vertexMarks[middle] == _stamp && _rowMarks[row] != _stamp)
                {
                    _rowMarks[row] = _stamp;
                    rows.Add(row);
                }
            }
        }

        return steps;
    }
}
