using ChordalTools.Execution;
using ChordalTools.Json;
using Newtonsoft.Json;

namespace ChordalTools;

/// <summary>A numbered set of vertices: a cluster, a clique, a separator or one colour of a colouring.</summary>
public class VertexGroup : VerticesTwin
{
    internal VertexGroup(int id, Graph graph, int[] vertices, string? name = null)
    {
        Name = name;
        Id = id;
        Weight = graph.Weights.ToDecimal(graph.Weights.Sum(vertices));
        Vertices = graph.VerticesAt(vertices);
    }

    /// <summary>The group's number, from 1.</summary>
    public int Id { get; }

    /// <summary>The name that -Fixed or an earlier plan gave the group; otherwise null.</summary>
    public string? Name { get; }

    /// <summary>The number of vertices.</summary>
    public int Size => Vertices.Count;

    /// <summary>The total weight of the vertices.</summary>
    public decimal Weight { get; }

    /// <summary>The vertices.</summary>
    [JsonIgnore]
    public new IReadOnlyList<Vertex> Vertices { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{{{Wording.Sample(Vertices)}}}";
}
