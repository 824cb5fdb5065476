using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The patterns of two or three vertices in the cuts of <see cref="PatternSeparation"/>, by vertex. Cuts are the last
/// rows of their <see cref="PricedCliques"/>, where a cut's clique is its patterns of one vertex.
/// </summary>
internal sealed class CutPatterns
{
    private readonly int[] _starts;

    /// <summary>Each pattern must be ascending.</summary>
    public CutPatterns(IEnumerable<int[][]> cuts, int firstRow, int vertexCount)
    {
        Pattern[] all =
        [
            .. cuts.SelectMany((cut, i) => cut.Where(vertices => vertices.Length > 1)
                .Select(vertices => new Pattern(firstRow + i, vertices[0], vertices[^2], vertices[^1]))),
        ];
        IntLists byLast = IntLists.GroupIndexes(Array.ConvertAll(all, pattern => pattern.Last), vertexCount);
        (FirstRow, All, _starts) = (firstRow, Indexes.Pick(all, byLast.Items), byLast.Starts);
    }

    public int FirstRow { get; }

    public Pattern[] All { get; }

    public ReadOnlySpan<Pattern> EndingAt(int v) => All.AsSpan(_starts[v].._starts[v + 1]);
}

/// <summary>A pattern of a cut, with its vertices ascending. For an edge, First and Middle are the same.</summary>
internal readonly record struct Pattern(int Row, int First, int Middle, int Last)
{
    public int Size => First == Middle ? 2 : 3;
}
