using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Cliques;

/// <summary>
/// The heaviest clique of any graph for every budget. In a smallest-last order each vertex has few earlier neighbours,
/// so the cliques that end at it are a small problem for <see cref="CliqueBranching"/>. A colouring of the whole graph
/// dismisses most vertices unsearched. The time is exponential only in the degeneracy (Eppstein, Löffler and Strash
/// 2010).
/// </summary>
internal sealed class CliqueSearch
{
    // A short look may do this much for each pair of neighbours, about ten dives; a small matrix counts as larger.
    private const long BriefWorkPerPair = 20, MinBriefSize = 30;

    private readonly SetGoal _goal;
    private readonly BudgetIncumbent _best;
    private readonly WorkContext _context;
    private readonly int[] _order, _local;
    private readonly int _startSize;

    // By position in the order: the earlier neighbours, ascending, and a bound on the cliques not yet seen that end
    // there.
    private readonly IntLists _earlier;
    private readonly long[] _unseen;

    // Steps below the number of vertices are the short looks, and the others the full searches.
    private int _step;
    private CliqueBranching? _paused;

    /// <summary>Offers a greedy clique at once.</summary>
    public CliqueSearch(AdjacencyGraph graph, SetGoal goal, BudgetIncumbent best, WorkContext context)
    {
        (_goal, _best, _context, _startSize) = (goal, best, context, goal.EmptyCost);
        (_order, _local) = (SmallestLast.Order(graph, context.Token), Indexes.Filled(graph.VertexCount, -1));
        _earlier = ListEarlier(graph);
        _unseen = BoundByColoring();
        best.Offer([], goal);
        OfferGreedyClique(graph);
    }

    /// <summary>
    /// Searches on until all is proved or the work or the time runs out, and enters the bounds. A short look at every
    /// vertex first gives the long searches a good clique to beat, and the time limit a good bound.
    /// </summary>
    public void Advance(long work)
    {
        for (int n = _order.Length; _step < 2 * n && work > 0 && !_context.ShouldStop();)
        {
            work -= Explore(_step % n, isBrief: _step < n, work);
            _step += _paused is null ? 1 : 0;
        }

        _best.Conclude(_unseen.DefaultIfEmpty(long.MinValue).Max());
    }

    private IntLists ListEarlier(AdjacencyGraph graph)
    {
        int[] positions = Indexes.Positions(_order, _order.Length), starts = new int[_order.Length + 1],
            items = new int[graph.EdgeCount];
        for (int position = 0, count = 0; position < _order.Length; starts[++position] = count)
        {
            _context.Token.ThrowIfCancellationRequested();
            foreach (int neighbor in graph.Neighbors(_order[position]))
            {
                if (positions[neighbor] < position)
                {
                    items[count++] = positions[neighbor];
                }
            }

            items.AsSpan(starts[position]..count).Sort();
        }

        return new(starts, items);
    }

    /// <summary>Extends the starting clique, so that there is an answer however short the time limit.</summary>
    private void OfferGreedyClique(AdjacencyGraph graph)
    {
        List<int> clique = [.. Indexes.Where(_goal.InStart)];
        foreach (int v in _order)
        {
            if (_goal.Weights[v] > 0 && !_goal.InStart[v] && clique.TrueForAll(member => graph.HasEdge(member, v)))
            {
                clique.Add(v);
            }
        }

        _best.Offer([.. clique], _goal);
    }

    /// <summary>Colours greedily, and bounds each vertex by the heaviest earlier neighbour of each colour.</summary>
    private long[] BoundByColoring()
    {
        int n = _order.Length;
        int[] colors = new int[n], seenAt = Indexes.Filled(n + 1, -1);
        long[] weights = Indexes.Pick(_goal.Weights, _order), heaviest = new long[n], bounds = [.. weights];
        for (int position = 0; position < n; position++)
        {
            _context.Token.ThrowIfCancellationRequested();
            foreach (int neighbor in _earlier[position])
            {
                int color = colors[neighbor];
                long before = seenAt[color] == position ? heaviest[color] : 0;
                (seenAt[color], heaviest[color]) = (position, Math.Max(before, weights[neighbor]));
                bounds[position] += heaviest[color] - before;
            }

            while (seenAt[colors[position]] == position)
            {
                colors[position]++;
            }
        }

        return bounds;
    }

    private long Explore(int position, bool isBrief, long work)
    {
        ReadOnlySpan<int> neighbors = _earlier[position];
        int v = _order[position], cost = _startSize - _goal.SkipCost(v);
        foreach (int neighbor in _startSize > 0 ? neighbors : [])
        {
            cost -= _goal.SkipCost(_order[neighbor]);
        }

        if (!_goal.IsUseful(v) || !_best.WouldImprove(cost, _unseen[position]))
        {
            (_unseen[position], _paused) = (long.MinValue, null);
            return 0;
        }

        _context.Status = $"Searching around vertex {Wording.Number(position + 1)} of {Wording.Number(_order.Length)}";
        long size = neighbors.Length + MinBriefSize, before = _paused?.Work ?? -size * size;
        CliqueBranching branching =
            _paused ?? new(MatrixOf(neighbors), Indexes.Pick(_order, neighbors), _goal, _best, [v], cost);
        long unseen = branching.Resume(_best, isBrief ? BriefWorkPerPair * size * size : work, _context);
        _unseen[position] = Math.Min(_unseen[position], unseen);
        _paused = isBrief || unseen == long.MinValue ? null : branching;
        return branching.Work - before;
    }

    private BitMatrix MatrixOf(ReadOnlySpan<int> positions)
    {
        var matrix = new BitMatrix(positions.Length);
        for (int i = 0; i < positions.Length; i++)
        {
            _context.Token.ThrowIfCancellationRequested();
            _local[positions[i]] = i;
            foreach (int neighbor in _earlier[positions[i]])
            {
                if (_local[neighbor] is >= 0 and var j)
                {
                    matrix.ToggleArc(i, j);
                    matrix.ToggleArc(j, i);
                }
            }
        }

        foreach (int position in positions)
        {
            _local[position] = -1;
        }

        return matrix;
    }
}
