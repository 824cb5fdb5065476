using ChordalTools.Graphs;

namespace ChordalTools.Model;

/// <summary>Finds a member of one clique to which a vertex is not linked.</summary>
internal sealed class NonNeighborFinder
{
    private readonly Topology _topology;
    private readonly int[] _candidates;

    public NonNeighborFinder(Topology topology, ReadOnlySpan<int> clique)
    {
        _topology = topology;
        int[] members = clique.ToArray();

        // An interval that misses any member misses the one that ends first or the one that starts last.
        _candidates = topology is IntervalModel model && members.Length > 0
            ? [members.MinBy(v => model.Last[v]), members.MaxBy(v => model.First[v])]
            : members;
    }

    /// <summary>A member that is not adjacent to v, or -1.</summary>
    public int Find(int v)
    {
        int at = Array.FindIndex(_candidates, u => !_topology.HasEdge(u, v));
        if (at < 0)
        {
            return -1;
        }

        // Rows that share a common value mostly miss the same few members, so those move to the front.
        int found = _candidates[at];
        Array.Copy(_candidates, 0, _candidates, 1, at);
        return _candidates[0] = found;
    }
}
