using ChordalTools.Execution;
using ChordalTools.Graphs;

namespace ChordalTools.Algorithms.Recognition;

/// <summary>
/// Looks for a chordless cycle of odd length five or more by growing chordless paths; exponential at worst. After each
/// step a breadth-first search of the vertices still free either closes such a cycle, or shows that every way back has
/// the wrong parity, or leaves the choice open.
/// </summary>
internal sealed class OddHoleSearch(AdjacencyGraph graph, WorkContext context)
{
    // How many vertices of the path, other than its start, are adjacent or equal to each vertex.
    private readonly int[] _blockers = new int[graph.VertexCount];
    private readonly int[] _level = new int[graph.VertexCount], _previous = new int[graph.VertexCount];
    private readonly bool[] _touchesStart = new bool[graph.VertexCount];
    private readonly List<int> _path = [], _queue = [];
    private int _start;

    /// <summary>The vertices of the hole, once one is found.</summary>
    public int[]? Hole { get; private set; }

    /// <summary>
    /// Searches for a hole whose lowest vertex is <paramref name="start"/>, choosing at most <paramref name="depth"/>
    /// steps. True when it is proved that there is none. After a hole is found or the time limit passes, the search
    /// cannot be used again.
    /// </summary>
    public bool RulesOut(int start, int depth)
    {
        _start = start;
        MarkNeighbors(start, true);
        bool isComplete = true;
        Stack<(int Vertex, int Depth)> pending =
            new(graph.Neighbors(start).ToArray().Where(v => v > start).Select(v => (v, 0)));
        while (pending.TryPop(out (int Vertex, int Depth) step))
        {
            Retreat(step.Depth);
            int[] exits = Advance(step.Vertex);
            bool isOpen = Hole is null && MayClose(exits);
            if (Hole is not null || context.ShouldStop())
            {
                return false;
            }

            isComplete &= !isOpen || _path.Count < depth;
            foreach (int exit in isOpen && _path.Count < depth ? exits : [])
            {
                pending.Push((exit, _path.Count));
            }
        }

        Retreat(0);
        MarkNeighbors(start, false);
        return isComplete;
    }

    private void MarkNeighbors(int v, bool mark)
    {
        foreach (int neighbor in graph.Neighbors(v))
        {
            _touchesStart[neighbor] = mark;
        }
    }

    // Of the start's two neighbours on the cycle, the path leaves by the lower, so each cycle is met in one direction
    // only.
    private bool IsFree(int v) => v > _start && _blockers[v] == 0 && (!_touchesStart[v] || v > _path[0]);

    /// <summary>Adds a vertex to the path, and returns those that may follow it.</summary>
    private int[] Advance(int tip)
    {
        _path.Add(tip);
        _blockers[tip]++;
        _queue.Clear();
        foreach (int next in graph.Neighbors(tip))
        {
            if (IsFree(next) && !_touchesStart[next])
            {
                _queue.Add(next);
            }
            else if (IsFree(next) && _path.Count >= 3 && _path.Count % 2 == 1)
            {
                Hole = [_start, .. _path, next];
            }

            _blockers[next]++;
        }

        return [.. _queue];
    }

    private void Retreat(int length)
    {
        for (; _path.Count > length; _path.RemoveAt(_path.Count - 1))
        {
            _blockers[_path[^1]]--;
            foreach (int next in graph.Neighbors(_path[^1]))
            {
                _blockers[next]--;
            }
        }
    }

    /// <summary>
    /// False where no way from the exits back to the start closes an odd cycle. Sets the hole where a shortest way
    /// does.
    /// </summary>
    private bool MayClose(int[] exits)
    {
        int ends = graph.Neighbors(_start).ToArray().Count(IsFree), reached = 0;
        bool mixesParity = false;
        if (ends == 0)
        {
            return false;
        }

        foreach (int exit in exits)
        {
            (_level[exit], _previous[exit]) = (_path.Count + 1, -1);
        }

        for (int head = 0; head < _queue.Count && !(reached == ends && mixesParity); head++)
        {
            int v = _queue[head];
            foreach (int next in _touchesStart[v] ? [] : graph.Neighbors(v))
            {
                if (!IsFree(next))
                {
                    continue;
                }

                if (_level[next] > 0)
                {
                    mixesParity |= (_level[next] - _level[v]) % 2 == 0;
                    continue;
                }

                (_level[next], _previous[next]) = (_level[v] + 1, v);
                _queue.Add(next);
                reached += _touchesStart[next] ? 1 : 0;
                if (_touchesStart[next] && _level[next] % 2 == 0)
                {
                    Hole = [_start, .. _path, .. WayTo(next).Reverse()];
                    return true;
                }
            }
        }

        _queue.ForEach(v => _level[v] = 0);
        return reached > 0 && mixesParity;
    }

    private IEnumerable<int> WayTo(int end)
    {
        for (int v = end; v >= 0; v = _previous[v])
        {
            yield return v;
        }
    }
}
