using ChordalTools.Model;
using Newtonsoft.Json;

namespace ChordalTools;

/// <summary>A place of an assignment, with the vertices that it was given.</summary>
public sealed class AssignmentGroup : VertexGroup
{
    private readonly object? _row;

    internal AssignmentGroup(int id, Graph graph, int[] vertices, string name, object? row)
        : base(id, graph, vertices, name) => _row = row;

    /// <summary>The place's row in the table of -To; null for a bare name.</summary>
    [JsonIgnore]
    public object? InputObject => StoredRow.Resolve(_row);

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {base.ToString()}";
}
