using System.Diagnostics;
using System.Runtime.CompilerServices;
using ChordalTools.Graphs;

namespace ChordalTools.Algorithms.Flows;

/// <summary>
/// A heaviest independent set of a bipartite graph, as the complement of a minimum cut. Each vertex of one side
/// supplies its weight to its neighbours, which each absorb at most their own. The flow is found by push and relabel
/// (Goldberg and Tarjan 1988), first in, first out and with global relabelling: O(n³) at worst, near linear in use.
/// </summary>
internal sealed class BipartiteIndependentSet
{
    private const int Unreached = int.MaxValue, StepsBetweenChecks = 4096;

    // A global relabelling reads the whole graph in order, which is quicker than as many scattered steps.
    private const int PassesPerRelabelling = 4;

    private readonly int[] _starts, _targets, _reverse, _label, _nextArc, _queue;
    private readonly bool[] _absorbs;
    private readonly long[] _weights;

    // Excess is negative where a vertex can still absorb. Both arcs of an edge hold its flow.
    private readonly long[] _excess, _flow;
    private int _head, _waiting;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BipartiteIndependentSet(AdjacencyGraph graph, bool[] sides, long[] weights)
    {
        int n = graph.VertexCount;
        (_starts, _targets, _absorbs, _weights) = (graph.Starts, graph.Targets, sides, weights);
        (_label, _queue, _nextArc, _excess) = (new int[n], new int[n], _starts[..n], new long[n]);
        (_reverse, _flow) = (new int[_starts[n]], new long[_starts[n]]);
        for (int v = 0; v < n; v++)
        {
            _excess[v] = Math.Max(0, weights[v]) * (sides[v] ? -1 : 1);
            for (int arc = _starts[v]; arc < _starts[v + 1]; arc++)
            {
                Debug.Assert(sides[v] != sides[_targets[arc]], "Every edge joins the two sides.");
                _reverse[arc] = _nextArc[_targets[arc]]++;
            }
        }
    }

    /// <summary>The set, ascending. None of it has a weight of 0 or less. Ties go to side false.</summary>
    public int[] Chosen => [.. Enumerable.Range(0, _label.Length).Where(IsChosen)];

    public static int[] Solve(AdjacencyGraph graph, bool[] sides, long[] weights, CancellationToken token) =>
        Cut(graph, sides, weights, token).Chosen;

    /// <summary>The set, or null as soon as <paramref name="givesUp"/> says so.</summary>
    public static int[]? Solve(AdjacencyGraph graph, bool[] sides, long[] weights, Func<bool> givesUp) =>
        new BipartiteIndependentSet(graph, sides, weights) is var cut && cut.Run(givesUp) ? cut.Chosen : null;

    /// <summary>The set together with its flow.</summary>
    public static BipartiteIndependentSet Cut(
        AdjacencyGraph graph, bool[] sides, long[] weights, CancellationToken token)
    {
        var cut = new BipartiteIndependentSet(graph, sides, weights);
        cut.Run(() => token.IsCancellationRequested);
        token.ThrowIfCancellationRequested();
        return cut;
    }

    /// <summary>The edges that carry a maximum flow. No vertex has more on its edges than it weighs.</summary>
    public IEnumerable<(int From, int To, long Amount)> ListFlow()
    {
        for (int v = 0; v < _label.Length; v++)
        {
            long room = _absorbs[v] ? _weights[v] : 0;
            for (int arc = _starts[v]; arc < _starts[v + 1] && room > 0; room -= _flow[arc++])
            {
                if (_flow[arc] > 0)
                {
                    yield return (_targets[arc], v, Math.Min(room, _flow[arc]));
                }
            }
        }
    }

    private bool IsChosen(int v) => _weights[v] > 0 && _absorbs[v] == (_label[v] != Unreached);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Run(Func<bool> givesUp)
    {
        while (Relabel())
        {
            long work = (_label.Length + (long)_flow.Length) / PassesPerRelabelling;
            for (int step = 0; _waiting > 0 && work >= 0; step++)
            {
                if (step % StepsBetweenChecks == 0 && givesUp())
                {
                    return false;
                }

                int v = _queue[_head];
                (_head, _waiting) = (_head + 1 == _queue.Length ? 0 : _head + 1, _waiting - 1);
                work -= Discharge(v);
            }
        }

        return true;
    }

    /// <summary>Labels each vertex with its distance to spare room, and queues the excess that can get there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Relabel()
    {
        (int[] label, int[] queue, int[] starts, int[] targets) = (_label, _queue, _starts, _targets);
        int tail = 0;
        for (int v = 0; v < label.Length; v++)
        {
            label[v] = _excess[v] < 0 ? 0 : Unreached;
            if (label[v] == 0)
            {
                queue[tail++] = v;
            }
        }

        for (int head = 0; head < tail; head++)
        {
            int v = queue[head], next = label[v] + 1;
            for (int arc = starts[v], end = starts[v + 1]; arc < end; arc++)
            {
                // Absorbers have the even labels.
                if ((next % 2 == 1 || _flow[arc] > 0) && label[targets[arc]] == Unreached)
                {
                    label[queue[tail++] = targets[arc]] = next;
                }
            }
        }

        (_head, _waiting) = (0, 0);
        for (int v = 0; v < label.Length; v++)
        {
            _nextArc[v] = starts[v];
            if (_excess[v] > 0 && label[v] != Unreached)
            {
                queue[_waiting++] = v;
            }
        }

        return _waiting > 0;
    }

    /// <summary>Pushes the vertex's excess downhill, raising its label as needed. Returns the work done.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Discharge(int v)
    {
        (int first, int end, int arc, bool absorbs) = (_starts[v], _starts[v + 1], _nextArc[v], _absorbs[v]);
        long work = 1;
        while (_excess[v] > 0 && _label[v] != Unreached)
        {
            if (arc == end)
            {
                int lowest = Unreached;
                for (int other = first; other < end; other++)
                {
                    if ((!absorbs || _flow[other] > 0) && _label[_targets[other]] < lowest)
                    {
                        (lowest, arc) = (_label[_targets[other]], other);
                    }
                }

                _label[v] = lowest < _label.Length ? lowest + 1 : Unreached;
                work += end - first;
                continue;
            }

            int u = _targets[arc];
            if ((!absorbs || _flow[arc] > 0) && _label[u] == _label[v] - 1)
            {
                // A vertex that can still absorb gets no more than fits, since the rest would only be pushed back.
                long amount = Math.Min(_excess[v], absorbs ? _flow[arc] : _excess[u] < 0 ? -_excess[u] : _excess[v]);
                _flow[_reverse[arc]] = _flow[arc] += absorbs ? -amount : amount;
                if (_excess[u] == 0)
                {
                    _queue[(_head + _waiting++) % _queue.Length] = u;
                }

                (_excess[v], _excess[u]) = (_excess[v] - amount, _excess[u] + amount);
            }

            arc += _excess[v] > 0 ? 1 : 0;
        }

        _nextArc[v] = arc;
        return work;
    }
}
