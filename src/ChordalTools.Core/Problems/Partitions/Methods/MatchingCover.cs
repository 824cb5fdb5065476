using ChordalTools.Algorithms.Recognition;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// A bipartite graph's cliques are its edges and vertices, so a least cover is a maximum matching (Hopcroft and Karp
/// 1973) plus the vertices left over. The last search gives an independent set of the same size (Kőnig 1931). O(m √n).
/// </summary>
internal sealed class MatchingCover(AdjacencyGraph graph, bool[] sides)
{
    private readonly int[] _mate = Indexes.Filled(graph.VertexCount, -1), _level = new int[graph.VertexCount],
        _left = Indexes.Where(sides);
    private readonly int[] _nextArc = new int[graph.VertexCount + 1];
    private readonly List<int> _queue = [];
    private readonly Stack<int> _path = [];

    /// <summary>Null where the graph is not bipartite.</summary>
    public static Partition? TrySolve(AdjacencyGraph graph, CancellationToken token) =>
        BipartiteRecognition.FindSides(graph) is { } found ? new MatchingCover(graph, found).Solve(token) : null;

    private Partition Solve(CancellationToken token)
    {
        while (Layer(token))
        {
            graph.Starts.CopyTo(_nextArc, 0);
            foreach (int v in _left)
            {
                if (_level[v] == 0)
                {
                    token.ThrowIfCancellationRequested();
                    Augment(v);
                }
            }
        }

        int[] all = Indexes.All(graph.VertexCount);
        return new(
            Partition.Renumber(Array.ConvertAll(all, v => Math.Max(v, _mate[v]))),
            Array.FindAll(all, v => sides[v] ? _level[v] >= 0 : _mate[v] < 0 || _level[_mate[v]] < 0));
    }

    /// <summary>
    /// Numbers the left vertices by their distance from a free one. True where a free right vertex is reached.
    /// </summary>
    private bool Layer(CancellationToken token)
    {
        _queue.Clear();
        _queue.AddRange(_left.Where(v => _mate[v] < 0));
        Array.Fill(_level, -1);
        _queue.ForEach(v => _level[v] = 0);
        bool reachesFree = false;
        for (int head = 0; head < _queue.Count; head++)
        {
            token.ThrowIfCancellationRequested();
            foreach (int right in graph.Neighbors(_queue[head]))
            {
                reachesFree |= _mate[right] < 0;
                if (_mate[right] is >= 0 and var next && _level[next] < 0)
                {
                    _level[next] = _level[_queue[head]] + 1;
                    _queue.Add(next);
                }
            }
        }

        return reachesFree;
    }

    private void Augment(int start)
    {
        _path.Push(start);
        while (_path.TryPeek(out int v))
        {
            if (_nextArc[v] == graph.Starts[v + 1])
            {
                _level[_path.Pop()] = -1;
                continue;
            }

            int right = graph.Targets[_nextArc[v]++];
            if (_mate[right] < 0)
            {
                while (_path.TryPop(out int left))
                {
                    (_mate[right], _level[left]) = (left, -1);
                    (_mate[left], right) = (right, _mate[left]);
                }
            }
            else if (_level[_mate[right]] == _level[v] + 1)
            {
                _path.Push(_mate[right]);
            }
        }
    }
}
