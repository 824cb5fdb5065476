using System.Runtime.InteropServices;
using ChordalTools.Graphs;

namespace ChordalTools.Planning;

/// <summary>
/// Finds a vertex's neighbours in any topology, and lists no edges of a family or a dense model. For one thread.
/// </summary>
internal sealed class Clashes(Topology graph)
{
    // Listing this many takes a few tenths of a second.
    private const long MaxListedEdges = 5_000_000;

    // A family's sets are nearly as quick to walk, so its edges are listed only where that costs next to nothing.
    private const long MaxListedPairs = 200_000;

    // Finding a neighbour in a model costs about as much as reading this many from a list.
    private const int ModelCost = 12;

    private readonly AdjacencyGraph? _lists = graph
        is AdjacencyGraph or CliqueFamily { PairCount: <= MaxListedPairs }
        or (not CliqueFamily and { EdgeCount: <= MaxListedEdges })
        ? graph.GetAdjacency(default)
        : null;

    private readonly CliqueFamily? _family = graph as CliqueFamily;
    private readonly List<int> _found = [];
    private NeighborIndex? _index;
    private long[]? _marks;
    private long _mark;

    /// <summary>About the steps that <see cref="Around"/> takes, which grow with the degree.</summary>
    public long ReachOf(int v)
    {
        if (_lists is not null || _family is null)
        {
            return _lists?.Degree(v) ?? ModelCost * 2 * graph.EdgeCount / graph.VertexCount;
        }

        long reach = 0;
        foreach (int set in _family.SetsOf[v])
        {
            reach += 2L * (_family.Sets[set].Length - 1);
        }

        return reach;
    }

    /// <summary>All neighbours, valid until the next call.</summary>
    public ReadOnlySpan<int> Around(int v)
    {
        if (_lists is not null)
        {
            return _lists.Neighbors(v);
        }

        _found.Clear();
        if (_family is null)
        {
            _found.AddRange((_index ??= NeighborIndex.Of(graph, null, default)).Neighbors(v));
            return CollectionsMarshal.AsSpan(_found);
        }

        long[] marks = _marks ??= new long[graph.VertexCount];
        marks[v] = ++_mark;
        foreach (int set in _family.SetsOf[v])
        {
            foreach (int u in _family.Sets[set])
            {
                if (marks[u] != _mark)
                {
                    marks[u] = _mark;
                    _found.Add(u);
                }
            }
        }

        return CollectionsMarshal.AsSpan(_found);
    }
}
