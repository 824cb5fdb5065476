using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output;

/// <summary>
/// Writes McKay's graph6: the vertex count, then the upper triangle of the adjacency matrix by columns, six bits a
/// character.
/// </summary>
internal static class Graph6Writer
{
    /// <summary>The most that the four-character count holds. Such a graph takes 5.5 GB.</summary>
    private const int MaxVertices = 258_047;
    private const int Bias = 63;

    public static void Write(GraphContent content, TextWriter output)
    {
        int count = content.Graph.VertexCount;
        if (count > MaxVertices)
        {
            throw WriteErrors.TooLargeForGraph6(content.Graph, MaxVertices);
        }

        var numbering = new Numbering(content, firstNumber: 0);
        content.WarnOfLoss(
            "graph6",
            numbering.KeepsNames ? null : "vertex names",
            content.HasVertexWeights ? "vertex weights" : null,
            content.HasEdgeWeights ? "edge weights" : null,
            content.HasColors ? "colours" : null);
        output.Write(count < Bias ? $"{Digit(count)}" : $"~{Digit(count >> 12)}{Digit(count >> 6)}{Digit(count)}");
        WriteMatrix(content.Graph.Topology, numbering.Positions, output, content.Context.Token);
        output.WriteLine();
    }

    private static char Digit(int bits) => (char)(Bias + (bits & 0b111111));

    private static void WriteMatrix(Topology graph, int[] positions, TextWriter output, CancellationToken token)
    {
        var index = NeighborIndex.Of(graph, null, token);
        int[] vertexAt = Indexes.Positions(positions, positions.Length);

        // Columns do not end on whole characters, so each starts after the bits that the last one left over.
        char[] digits = new char[(graph.VertexCount / 6) + 2];
        Array.Fill(digits, Digit(0));
        int leftOver = 0;
        for (int column = 1; column < graph.VertexCount; column++)
        {
            token.ThrowIfCancellationRequested();
            foreach (int row in index.Neighbors(vertexAt[column]).Select(v => positions[v]))
            {
                if (row < column)
                {
                    digits[(leftOver + row) / 6] += (char)(0b100000 >> ((leftOver + row) % 6));
                }
            }

            (int whole, leftOver) = Math.DivRem(leftOver + column, 6);
            output.Write(digits, 0, whole);
            digits[0] = digits[whole];
            digits.AsSpan(1, whole).Fill(Digit(0));
        }

        output.Write(digits, 0, leftOver > 0 ? 1 : 0);
    }
}
