using System.Runtime.InteropServices;
using ChordalTools.Graphs;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Finds a vertex's neighbours in any topology, and lists no edges of a family or a dense model. For one thread.
/// </summary>
internal sealed class Clashes(Topology graph, CancellationToken token)
{
    // Listing this many takes a few tenths of a second. A denser model has many groups, and so small ones to scan.
    private const long MostEdgesOfModel = 5_000_000;

    // Testing one pair costs about as much as reading this many neighbours.
    private const int PairCost = 4;

    private readonly AdjacencyGraph? _lists =
        graph is AdjacencyGraph or (not CliqueFamily and { EdgeCount: <= MostEdgesOfModel })
        ? graph.GetAdjacency(token)
        : null;

    private readonly CliqueFamily? _family = graph as CliqueFamily;
    private readonly long[] _marks = new long[graph.VertexCount];
    private readonly List<int> _all = [], _some = [];
    private long _mark;

    /// <summary>The steps taken so far, which the searches add their own to.</summary>
    public long Work { get; set; }

    /// <summary>The degree, or a limit on it.</summary>
    public long ReachOf(int v)
    {
        long reach = _lists?.Degree(v) ?? (_family is null ? graph.VertexCount : 0);
        foreach (int set in _family is null ? [] : _family.SetsOf[v])
        {
            reach += _family!.Sets[set].Length - 1;
        }

        return reach;
    }

    /// <summary>All neighbours, valid until the next call.</summary>
    public ReadOnlySpan<int> Around(int v)
    {
        Work += 1 + ReachOf(v);
        if (_lists is not null)
        {
            return _lists.Neighbors(v);
        }

        _all.Clear();
        _marks[v] = ++_mark;
        foreach (int set in _family is null ? [] : _family.SetsOf[v])
        {
            foreach (int u in _family!.Sets[set])
            {
                if (_marks[u] != _mark)
                {
                    _marks[u] = _mark;
                    _all.Add(u);
                }
            }
        }

        for (int u = 0; _family is null && u < _marks.Length; u++)
        {
            if (graph.HasEdge(u, v))
            {
                _all.Add(u);
            }
        }

        return CollectionsMarshal.AsSpan(_all);
    }

    /// <summary>The neighbours in one group, whose members are given. Valid until the next call.</summary>
    public ReadOnlySpan<int> Within(int v, int group, ReadOnlySpan<int> members, int[] groupOf)
    {
        _some.Clear();
        bool scansMembers = (long)PairCost * members.Length < ReachOf(v) || (_lists is null && _family is null);
        Work += scansMembers ? 1 + (PairCost * members.Length) : 0;
        foreach (int u in scansMembers ? members : Around(v))
        {
            if (scansMembers ? graph.HasEdge(u, v) : groupOf[u] == group)
            {
                _some.Add(u);
            }
        }

        return CollectionsMarshal.AsSpan(_some);
    }
}
