using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Exact where all edges count the same. An answer's hub is its vertex of greatest degree d, which is at least the
/// average. For each d and each hub, branch and bound takes d of the hub's neighbours and k - 1 - d other vertices. In
/// a sparse graph that is a narrow choice, where the linear relaxation would spread over hundreds of vertices.
/// Exponential in k; a node takes O(n).
/// </summary>
/// <param name="graph">A subgraph that holds every better answer.</param>
/// <param name="names">What the goal calls each of its vertices.</param>
/// <param name="k">The size of an answer.</param>
internal sealed class HubSearch(WeightedGraph graph, int[] names, int k)
{
    /// <summary>Beyond these sizes it has no hope of finishing.</summary>
    private const int MaxSize = 40, MaxVertices = 20_000;

    private readonly Side _near = new(graph.VertexCount), _far = new(graph.VertexCount);
    private readonly bool[] _isNear = new bool[graph.VertexCount];
    private readonly int[] _chosenNeighbors = new int[graph.VertexCount];
    private readonly long[] _scores = new long[graph.VertexCount], _heap = new long[k + 1];
    private readonly long[] _bonuses = graph.Gains.Bonuses ?? new long[graph.VertexCount];
    private readonly long _unit = graph.Gains.Unit, _maxBonus = graph.Gains.MaxBonus(k);

    // The vertices that are no longer free, in order; and the chosen ones, each with the trail's length after it.
    private readonly Stack<int> _trail = [];
    private readonly List<(int Vertex, int Mark)> _chosen = [];
    private int _degree = k - 1, _hub = -1;
    private long _value, _work;

    /// <summary>True for a sparse graph in which a better answer would have a third of all its pairs linked.</summary>
    public static bool Suits(WeightedGraph graph, Goal goal) =>
        graph is { HasEqualEdges: true, VertexCount: <= MaxVertices and var n } && goal.K is > 2 and <= MaxSize
        && graph.Adjacency.EdgeCount <= Goal.Pairs(n) / 8
        && (goal.Threshold - graph.Gains.MaxBonus(goal.K)) / graph.Gains.Unit >= Goal.Pairs(goal.K) / 3;

    public Turn Search(Goal goal, long work, WorkContext context)
    {
        for (long end = _work + work; _work < end && !goal.IsSettled && !context.ShouldStop();)
        {
            if (_chosen.Count == 0)
            {
                StartNextHub(goal);
            }
            else if (!Tighten(goal.Threshold))
            {
                Backtrack();
            }
            else if (_chosen.Count < k)
            {
                Choose(MostLinked());
            }
            else
            {
                goal.Offer(new([.. _chosen.Select(choice => names[choice.Vertex])], _value));
                Backtrack();
            }
        }

        return Turn.Paused;
    }

    private void StartNextHub(Goal goal)
    {
        _work += 10;
        if (++_hub == graph.VertexCount)
        {
            (_hub, _degree) = (0, _degree - 1);
        }

        if (_hub == 0)
        {
            // Every answer with a greater degree has been seen.
            long bound = _degree < 0 ? -1 : (_unit * (_degree * k / 2)) + _maxBonus;
            goal.Tighten(Math.Max(goal.Threshold, bound), DensestSubgraphAlgorithm.BranchAndBound);
        }

        if (goal.IsSettled || graph.Adjacency.Degree(_hub) < _degree)
        {
            return;
        }

        _trail.Clear();
        Array.Clear(_isNear);
        foreach (int v in graph.Adjacency.Neighbors(_hub))
        {
            _isNear[v] = true;
        }

        _near.Reset(wanted: _degree);
        _far.Reset(wanted: k - _degree);
        for (int v = 0; v < graph.VertexCount; v++)
        {
            Free(v);
        }

        Choose(_hub);
    }

    /// <summary>Rules out vertices while either bound allows that. False where no better answer is left.</summary>
    private bool Tighten(long threshold)
    {
        for (int before = -1; before < _trail.Count;)
        {
            before = _trail.Count;
            if (_near.Count < _near.Wanted || _far.Count < _far.Wanted || !Apply(ScoreEdges(), threshold)
                || (before == _trail.Count && !Apply(ScoreDegrees(), threshold)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Scores twice what each vertex can add, and returns twice the value so far. An edge between the sides counts at
    /// its far end, since few far vertices have many near neighbours.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ScoreEdges()
    {
        (int[] chosen, int[] near, int[] far) = (_chosenNeighbors, _near.Neighbors, _far.Neighbors);
        foreach (int v in _near.Free)
        {
            _scores[v] = (_unit * ((2 * chosen[v]) + Min(near[v], _near.Others))) + (2 * _bonuses[v]);
        }

        (int nearWanted, int farOthers) = (_near.Wanted, _far.Others);
        foreach (int v in _far.Free)
        {
            int ends = (2 * (chosen[v] + Min(near[v], nearWanted))) + Min(far[v], farOthers);
            _scores[v] = (_unit * ends) + (2 * _bonuses[v]);
        }

        return 2 * _value;
    }

    /// <summary>
    /// Scores each vertex by the degree that it can reach, which is at most the hub's. Returns the chosen ones' total.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ScoreDegrees()
    {
        long Score(int v, int near, int far) => (2 * _bonuses[v]) + (_unit
            * Min(_degree, _chosenNeighbors[v] + Min(_near.Neighbors[v], near) + Min(_far.Neighbors[v], far)));

        foreach (int v in _near.Free)
        {
            _scores[v] = Score(v, _near.Others, _far.Wanted);
        }

        foreach (int v in _far.Free)
        {
            _scores[v] = Score(v, _near.Wanted, _far.Others);
        }

        long total = 0;
        foreach ((int v, _) in _chosen)
        {
            total += Score(v, _near.Wanted, _far.Wanted);
        }

        return total;
    }

    /// <summary>Adds each side's best scores, and rules out the vertices that would use up the slack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Apply(long total, long threshold)
    {
        _work += 100 + (5L * (_near.Count + _far.Count));
        (long near, long lastNear, _) = TopScores.Sum(_scores, _near.Free, _heap.AsSpan(0, _near.Wanted + 1));
        (long far, long lastFar, _) = TopScores.Sum(_scores, _far.Free, _heap.AsSpan(0, _far.Wanted + 1));
        long slack = total + near + far - (2 * (threshold + 1));
        if (slack >= 0)
        {
            RemoveBelow(_near, lastNear - slack);
            RemoveBelow(_far, lastFar - slack);
        }

        return slack >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemoveBelow(Side side, long score)
    {
        for (int i = side.Count - 1; i >= 0; i--)
        {
            if (_scores[side.Free[i]] < score)
            {
                Remove(side.Free[i]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MostLinked()
    {
        (int best, int bestLinks) = (-1, -1);
        foreach (Side side in (ReadOnlySpan<Side>)[_near, _far])
        {
            foreach (int v in side.Free)
            {
                int links = (2 * _chosenNeighbors[v]) + _near.Neighbors[v];
                (best, bestLinks) = links > bestLinks ? (v, links) : (best, bestLinks);
            }
        }

        return best;
    }

    private void Choose(int v)
    {
        Remove(v);
        _chosen.Add((v, _trail.Count));
        CountChosen(v, 1);
    }

    /// <summary>Takes back the last choice and all that followed from it. That vertex stays ruled out.</summary>
    private void Backtrack()
    {
        (int v, int mark) = _chosen[^1];
        _chosen.RemoveAt(_chosen.Count - 1);
        while (_chosen.Count > 0 && _trail.Count > mark)
        {
            Free(_trail.Pop());
        }

        CountChosen(v, -1);
    }

    private void CountChosen(int v, int sign)
    {
        _value += sign * ((_unit * _chosenNeighbors[v]) + _bonuses[v]);
        SideOf(v).Wanted -= sign;
        CountAtNeighbors(v, _chosenNeighbors, sign);
    }

    private void Free(int v)
    {
        SideOf(v).Add(v);
        CountAtNeighbors(v, SideOf(v).Neighbors, 1);
    }

    private void Remove(int v)
    {
        _trail.Push(v);
        SideOf(v).Remove(v);
        CountAtNeighbors(v, SideOf(v).Neighbors, -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountAtNeighbors(int v, int[] counts, int change)
    {
        _work += 10 + graph.Adjacency.Degree(v);
        foreach (int neighbor in graph.Adjacency.Neighbors(v))
        {
            counts[neighbor] += change;
        }
    }

    private Side SideOf(int v) => _isNear[v] ? _near : _far;

    // Math.Min branches, which here would be mispredicted often.
    private static int Min(int a, int b) => b + ((a - b) & ((a - b) >> 31));

    /// <summary>The free vertices that are adjacent to the hub, or those that are not.</summary>
    private sealed class Side(int vertexCount)
    {
        private readonly int[] _vertices = new int[vertexCount], _place = new int[vertexCount];

        /// <summary>How many of them each vertex is adjacent to.</summary>
        public int[] Neighbors { get; } = new int[vertexCount];

        public int Count { get; private set; }

        /// <summary>How many are still to be chosen.</summary>
        public int Wanted { get; set; }

        /// <summary>How many are still to be chosen after the next.</summary>
        public int Others => Math.Max(0, Wanted - 1);

        public ReadOnlySpan<int> Free => _vertices.AsSpan(0, Count);

        public void Reset(int wanted)
        {
            (Count, Wanted) = (0, wanted);
            Array.Clear(Neighbors);
        }

        public void Add(int v) => _vertices[_place[v] = Count++] = v;

        public void Remove(int v)
        {
            int last = _vertices[--Count];
            _vertices[_place[last] = _place[v]] = last;
        }
    }
}
