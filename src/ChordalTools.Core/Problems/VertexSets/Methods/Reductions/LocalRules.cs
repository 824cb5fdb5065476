using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Removes the vertices whose fate their surroundings decide: one that outweighs its neighbours, one whose neighbours
/// are a clique, and one that is unconfined (Xiao and Nagamochi 2013), so that some best set avoids it. It ends when no
/// rule applies or an allowance of work, linear in the graph, is spent.
/// </summary>
internal sealed class LocalRules
{
    private const int None = -1, Several = -2;

    // A confinement that has grown to this size seldom ends in a contradiction.
    private const int LargestConfinement = 16;

    // Enough for the rules to finish on a sparse graph. On a dense one they rarely apply, and must not take its time.
    private const long BaseWork = 20_000_000, WorkPerItem = 100;

    private readonly AdjacencyGraph _graph;
    private readonly long[] _weights;
    private readonly bool[] _isGone, _isWaiting;
    private readonly Queue<int> _waiting;
    private readonly List<int> _deferred = [], _neighbors = [], _around = [];

    // For the confinement in hand: how many of its members each vertex equals or touches, and their weight.
    private readonly int[] _touches;
    private readonly long[] _touchedWeight;
    private readonly List<int> _confined = [];
    private long _offset, _work;

    private LocalRules(AdjacencyGraph graph, long[] weights)
    {
        int n = graph.VertexCount;
        (_graph, _weights, _work) = (graph, [.. weights], BaseWork + (WorkPerItem * (n + graph.EdgeCount)));
        (_isGone, _isWaiting) =
            (Array.ConvertAll(weights, weight => weight <= 0), Array.ConvertAll(weights, _ => true));
        (_touches, _touchedWeight) = (new int[n], new long[n]);
        _waiting = new(Enumerable.Range(0, n).OrderBy(graph.Degree));
    }

    public static Reduction Apply(Conflicts conflicts, long[] weights, WorkContext context)
    {
        var rules = new LocalRules(conflicts.Edges!, weights);
        while (rules._work > 0 && !context.ShouldStop() && rules._waiting.TryDequeue(out int v))
        {
            rules._isWaiting[v] = false;
            if (!rules._isGone[v])
            {
                rules.Examine(v);
            }
        }

        int[] left = Indexes.Where(rules._isGone, false);
        return new(conflicts.Induce(left), Indexes.Pick(rules._weights, left), rules._offset,
            chosen => rules.Lift(Indexes.Pick(left, chosen)));
    }

    private void Examine(int v)
    {
        long neighborWeight = 0;
        _neighbors.Clear();
        foreach (int neighbor in Scan(v))
        {
            if (!_isGone[neighbor])
            {
                _neighbors.Add(neighbor);
                neighborWeight += _weights[neighbor];
            }
        }

        // Either way the vertex is taken unless a neighbour is, so each neighbour is worth that much less.
        if (_weights[v] >= neighborWeight || IsClique(CollectionsMarshal.AsSpan(_neighbors)))
        {
            _offset += _weights[v];
            _deferred.Add(v);
            Remove(v);
            foreach (int neighbor in _neighbors)
            {
                _weights[neighbor] -= _weights[v];
                _isGone[neighbor] = _weights[neighbor] <= 0;
                if (_isGone[neighbor])
                {
                    Remove(neighbor);
                }
            }
        }
        else if (IsUnconfined(v))
        {
            Remove(v);
        }
    }

    private ReadOnlySpan<int> Scan(int v)
    {
        _work -= 1 + _graph.Degree(v);
        return _graph.Neighbors(v);
    }

    private void Remove(int v)
    {
        _isGone[v] = true;
        foreach (int neighbor in Scan(v))
        {
            if (!_isGone[neighbor] && !_isWaiting[neighbor])
            {
                _isWaiting[neighbor] = true;
                _waiting.Enqueue(neighbor);
            }
        }
    }

    private bool IsClique(ReadOnlySpan<int> vertices)
    {
        for (int i = 1; i < vertices.Length; i++)
        {
            _work -= i;
            foreach (int earlier in vertices[..i])
            {
                if (!_graph.HasEdge(earlier, vertices[i]))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>
    /// Suppose that every best set holds the confined vertices, at first just v. A vertex next to them that outweighs
    /// those it touches could replace them, unless the set holds one of its other neighbours. Where it has only one,
    /// that is confined too; where it has none, the supposition is false (Xiao and Nagamochi's rule, with weights).
    /// </summary>
    private bool IsUnconfined(int v)
    {
        int next = v;
        while (next >= 0 && _confined.Count < LargestConfinement)
        {
            Confine(next);
            next = Several;
            for (int i = 0; i < _around.Count && next != None; i++)
            {
                if (_weights[_around[i]] >= _touchedWeight[_around[i]] && OnlyOutsideNeighbor(_around[i]) is var outside
                    && outside != Several)
                {
                    next = outside;
                }
            }

            _work -= _around.Count;
        }

        _around.AddRange(_confined);
        foreach (int u in _around)
        {
            (_touches[u], _touchedWeight[u]) = (0, 0);
        }

        _around.Clear();
        _confined.Clear();
        return next == None;
    }

    private void Confine(int v)
    {
        _confined.Add(v);
        _touches[v]++;
        foreach (int neighbor in Scan(v))
        {
            if (!_isGone[neighbor])
            {
                _touchedWeight[neighbor] += _weights[v];
                if (_touches[neighbor]++ == 0)
                {
                    _around.Add(neighbor);
                }
            }
        }
    }

    private int OnlyOutsideNeighbor(int v)
    {
        int found = None;
        foreach (int neighbor in _graph.Neighbors(v))
        {
            _work--;
            if (!_isGone[neighbor] && _touches[neighbor] == 0)
            {
                if (found != None)
                {
                    return Several;
                }

                found = neighbor;
            }
        }

        return found;
    }

    private int[] Lift(int[] kernelSet)
    {
        bool[] chosen = Indexes.ToMask(kernelSet, _graph.VertexCount);
        foreach (int v in Enumerable.Reverse(_deferred))
        {
            bool isFree = true;
            foreach (int neighbor in _graph.Neighbors(v))
            {
                isFree &= !chosen[neighbor];
            }

            chosen[v] = isFree;
        }

        return Indexes.Where(chosen);
    }
}
