using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Finds vertices that some best answer deletes. The cluster of a kept vertex v lies within one component of its
/// neighbourhood, and all the other components are deleted. Without v, each of those could keep its private vertices,
/// which have no neighbour outside it. Where that gain reaches v's weight whichever component the cluster is in, v
/// goes.
/// </summary>
internal sealed class HubRule(Part part)
{
    public const string Name = "hub rule";

    // A neighbour with a list this many times longer than v's own is searched, not read through.
    private const int LongListFactor = 16;

    private readonly AdjacencyGraph _graph = part.Graph;
    private readonly bool[] _deleted = new bool[part.VertexCount];
    private readonly int[] _around = Indexes.Filled(part.VertexCount, -1);
    private readonly int[] _reached = Indexes.Filled(part.VertexCount, -1);
    private readonly int[] _blocked = Indexes.Filled(part.VertexCount, -1);
    private readonly int[] _queue = new int[part.VertexCount];

    /// <summary>The vertices to delete, all together. At the time limit, those found so far.</summary>
    public bool[] Apply(WorkContext context)
    {
        int count = context.Methods.IsOn(Name) ? _deleted.Length : 0;
        for (int v = 0; v < count && (v % 64 != 0 || !context.ShouldStop()); v++)
        {
            _deleted[v] = _graph.Degree(v) > 1 && CanGo(v);
        }

        return _deleted;
    }

    private bool CanGo(int v)
    {
        ReadOnlySpan<int> neighbors = _graph.Neighbors(v);
        _around[v] = _reached[v] = v;
        foreach (int u in neighbors)
        {
            _around[u] = v;
        }

        long privateWeight = 0, total = 0, largest = 0;
        foreach (int u in neighbors)
        {
            privateWeight += !_deleted[u] && IsPrivate(u, v) ? part.Weights[u] : 0;
        }

        foreach (int start in privateWeight > part.Weights[v] ? neighbors : [])
        {
            if (!_deleted[start] && _reached[start] != v && IsPrivate(start, v))
            {
                long gain = GainOfComponent(start, v);
                total += gain;
                largest = Math.Max(largest, gain);
            }
        }

        return total - largest >= part.Weights[v];
    }

    private bool IsPrivate(int u, int v)
    {
        foreach (int next in _graph.Neighbors(u))
        {
            if (_around[next] != v && !_deleted[next])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The weight of some private vertices of the component that are not adjacent to each other.</summary>
    private long GainOfComponent(int start, int v)
    {
        long gain = 0;
        _queue[0] = start;
        _reached[start] = v;
        for (int head = 0, tail = 1; head < tail; head++)
        {
            int u = _queue[head];
            bool isTaken = _blocked[u] != v && IsPrivate(u, v);
            bool isLong = _graph.Degree(u) / LongListFactor > _graph.Degree(v);
            gain += isTaken ? part.Weights[u] : 0;
            foreach (int next in _graph.Neighbors(isLong ? v : u))
            {
                if (_around[next] == v && !_deleted[next] && (!isLong || _graph.HasEdge(u, next)))
                {
                    _blocked[next] = isTaken ? v : _blocked[next];
                    if (_reached[next] != v)
                    {
                        _reached[_queue[tail++] = next] = v;
                    }
                }
            }
        }

        return gain;
    }
}
