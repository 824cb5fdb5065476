using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Problems.ClusterDeletion;

namespace ChordalTools.Benchmarks.Harness;

/// <summary>
/// The textbook model of cluster vertex deletion: a variable for each kept vertex, and a clause against each induced
/// path of three vertices.
/// </summary>
internal static class PathModel
{
    /// <summary>Null at the time limit.</summary>
    public static IntegerModel? Build(Part part, WorkContext context)
    {
        var model = new IntegerModel();
        for (int center = 0; center < part.VertexCount; center++)
        {
            model.AddBoolean(part.Weights[center]);
            ReadOnlySpan<int> neighbors = part.Graph.Neighbors(center);
            for (int i = 1; i < neighbors.Length; i++)
            {
                if (context.ShouldStop())
                {
                    return null;
                }

                foreach (int other in neighbors[..i])
                {
                    if (!part.Graph.HasEdge(other, neighbors[i]))
                    {
                        model.Clauses.Add([~other, ~center, ~neighbors[i]]);
                    }
                }
            }
        }

        return model;
    }
}
