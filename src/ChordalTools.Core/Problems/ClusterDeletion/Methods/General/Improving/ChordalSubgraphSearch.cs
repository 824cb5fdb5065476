using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Improves an answer by solving a large chordal subgraph around it exactly. A cluster graph is chordal; deleted
/// vertices join it in random order while it stays so. That holds for v when each component left without v and its
/// neighbours touches a clique of them.
/// </summary>
internal sealed class ChordalSubgraphSearch(Part part, int seed)
{
    // A vertex whose test reads more adjacency than this is left out.
    private const int StepsPerVertex = 1500;

    // Enough different weights to break most ties.
    private const int NoiseLevels = 16;

    private readonly AdjacencyGraph _graph = part.Graph;
    private readonly int[] _around = new int[part.VertexCount], _seen = new int[part.VertexCount];
    private readonly List<int> _neighbors = [], _queue = [], _touched = [];
    private SplitMix _random = new((ulong)seed);
    private bool[] _inside = [];
    private int _stamp, _stepsLeft;

    /// <summary>
    /// An answer at least as heavy. Ties are broken at random, so that repeated calls move across a plateau.
    /// </summary>
    public bool[] Improve(bool[] kept, WorkContext context)
    {
        int[] vertices = context.ShouldStop() ? [] : Grow(kept, context);
        if (context.ShouldStop())
        {
            return kept;
        }

        // The noise of all vertices together is worth less than one unit of weight.
        long scale = (long)NoiseLevels * vertices.Length;
        bool hasRoom = part.TotalWeight < Limits.MaxTotalWeight / (scale + NoiseLevels);
        long[] weights = Array.ConvertAll(
            vertices, v => hasRoom ? (part.Weights[v] * scale) + _random.Next(NoiseLevels) : part.Weights[v]);
        var problem = new ClusterProblem(_graph.Induce(vertices), weights, part.MaxSize);
        return ChordalClusterSolver.TrySolve(problem, problem.Graph.TestChordality(context.Token).Forest!, context)
            is { } best
            ? Indexes.ToMask(Indexes.Pick(vertices, Indexes.Where(best.Kept)), kept.Length)
            : kept;
    }

    /// <summary>The vertices of an induced chordal subgraph that holds the kept ones.</summary>
    public int[] Grow(bool[] kept, WorkContext context)
    {
        _inside = [.. kept];
        _stamp = 0;
        Array.Clear(_around);
        Array.Clear(_seen);
        int[] candidates = Indexes.Where(kept, false);
        _random.Shuffle<int>(candidates);
        for (int i = 0; i < candidates.Length && (i % 64 != 0 || !context.ShouldStop()); i++)
        {
            _inside[candidates[i]] = CanJoin(candidates[i]);
        }

        return Indexes.Where(_inside);
    }

    private bool CanJoin(int v)
    {
        int mark = ++_stamp;
        _stepsLeft = StepsPerVertex;
        _neighbors.Clear();
        foreach (int u in _graph.Neighbors(v))
        {
            if (_inside[u])
            {
                _around[u] = mark;
                _neighbors.Add(u);
            }
        }

        // A component that touches two of the neighbours is found from either, so the last need not be searched from.
        for (int i = 0; i < _neighbors.Count - 1; i++)
        {
            if ((_stepsLeft -= _graph.Degree(_neighbors[i])) < 0)
            {
                return false;
            }

            foreach (int start in _graph.Neighbors(_neighbors[i]))
            {
                if (_inside[start] && _around[start] != mark && _seen[start] < mark && !TouchesClique(start, mark))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool TouchesClique(int start, int mark)
    {
        int component = _seen[start] = ++_stamp;
        _touched.Clear();
        _queue.Clear();
        _queue.Add(start);
        for (int head = 0; head < _queue.Count; head++)
        {
            if ((_stepsLeft -= _graph.Degree(_queue[head])) < 0)
            {
                return false;
            }

            foreach (int u in _graph.Neighbors(_queue[head]))
            {
                if (!_inside[u] || _seen[u] == component)
                {
                    continue;
                }

                _seen[u] = component;
                if (_around[u] == mark && !IsNextToAllTouched(u))
                {
                    return false;
                }

                (_around[u] == mark ? _touched : _queue).Add(u);
            }
        }

        return true;
    }

    private bool IsNextToAllTouched(int u)
    {
        _stepsLeft -= _touched.Count;
        foreach (int other in _touched)
        {
            if (!_graph.HasEdge(u, other))
            {
                return false;
            }
        }

        return true;
    }
}
