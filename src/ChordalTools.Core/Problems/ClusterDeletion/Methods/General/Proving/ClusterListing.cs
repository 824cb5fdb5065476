using ChordalTools.Execution;
using ChordalTools.Graphs;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Enumerates columns by reduced cost (Baldacci, Christofides and Mingozzi 2008): the clusters that a best answer can
/// use, if it reaches a target weight. Under feasible prices, its clusters together lose no more than the total price
/// less the target. And each is closed: no vertex could join it without reaching further. Exponential at worst.
/// </summary>
internal sealed class ClusterListing
{
    // Pairs of a cluster and a clique that touch. The searches that follow hold each a few times.
    private const int MaxEntries = 20_000_000;

    private readonly AdjacencyGraph _graph;
    private readonly PricedCliques _priced;
    private readonly WorkContext _context;
    private readonly ClusterBranching _branching;
    private readonly List<int> _cluster = [];
    private readonly List<int[]> _found = [];

    /// <summary>For each vertex, how many members of the cluster it is or is next to.</summary>
    private readonly int[] _reach;
    private readonly int _maxSize;
    private long _ownWork, _workLimit, _room;

    public ClusterListing(Part part, PricedCliques priced, long target, WorkContext context)
    {
        (_graph, _priced, _context, _reach) = (part.Graph, priced, context, new int[part.VertexCount]);
        Loss = Math.Max(0, priced.Ceiling(part) - target) + priced.RoundingError(part);
        (_branching, _maxSize) = (new(part, priced, Loss), part.MaxSize);
    }

    /// <summary>The most that an answer's clusters can lose.</summary>
    public double Loss { get; }

    public long Work => _ownWork + (2 * _branching.Work);

    /// <summary>
    /// Null where the clusters' vertices lie in more than <paramref name="maxEntries"/> cliques in all, or work or time
    /// runs out.
    /// </summary>
    public List<int[]>? List(long workLimit, long maxEntries = MaxEntries)
    {
        (_room, _workLimit) = (Math.Min(maxEntries, MaxEntries), workLimit);
        for (int root = 0; root < _graph.VertexCount; root++)
        {
            if (!_branching.Start(root) || !Visit(root))
            {
                return null;
            }
        }

        return _found;
    }

    private bool Visit(int newMember)
    {
        if (Work > _workLimit || _room < 0 || _context.ShouldStop())
        {
            return false;
        }

        int depth = _cluster.Count;
        BranchLevel level = _branching.Rank(depth);
        if (level.Profit + Math.Max(0, level.Ranked.Count > 0 ? level.Ranked[^1].Gain : 0) < -Loss)
        {
            return true;
        }

        _cluster.Add(newMember);
        Reach(newMember, 1);
        (bool isClosed, bool canClose) = _cluster.Count == _maxSize ? (true, false) : Closure(level);
        canClose |= _cluster.Count + level.Ranked.Count >= _maxSize;
        if (isClosed && level.Profit >= -Loss)
        {
            _found.Add([.. _cluster]);
            _room -= _cluster.Sum(v => _priced.CliquesOf[v].Length);
        }

        for (int i = level.Ranked.Count - 1; i >= 0 && canClose; i--)
        {
            (int candidate, double gain) = level.Ranked[i];
            if (level.Profit + gain < -Loss)
            {
                level.Close(candidate);
                continue;
            }

            _branching.Descend(depth, candidate);
            if (!Visit(_branching.VertexOf(candidate)))
            {
                return false;
            }
        }

        Reach(newMember, -1);
        _cluster.RemoveAt(depth);
        return true;
    }

    private void Reach(int v, int change)
    {
        _reach[v] += change;
        _ownWork += _graph.Degree(v);
        foreach (int u in _graph.Neighbors(v))
        {
            _reach[u] += change;
        }
    }

    /// <summary>
    /// Whether no vertex can join the cluster for free, and whether that may be so of any of its extensions.
    /// </summary>
    private (bool IsClosed, bool CanClose) Closure(BranchLevel level)
    {
        bool isClosed = true;
        foreach (int u in _graph.Neighbors(_cluster[0]))
        {
            if (_reach[u] == _cluster.Count && !_cluster.Contains(u) && IsReached(_graph.Neighbors(u)))
            {
                isClosed = false;
                int next = 0;
                while (next < level.Ranked.Count
                    && _graph.HasEdge(u, _branching.VertexOf(level.Ranked[next].Candidate)))
                {
                    next++;
                }

                _ownWork += 8 * next;
                if (next == level.Ranked.Count)
                {
                    return (false, false);
                }
            }
        }

        return (isClosed, true);
    }

    private bool IsReached(ReadOnlySpan<int> vertices)
    {
        foreach (int v in vertices)
        {
            _ownWork++;
            if (_reach[v] == 0)
            {
                return false;
            }
        }

        return true;
    }
}
