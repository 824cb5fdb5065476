using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The heaviest independent set of a chordal graph for every budget up to k, in O(k²(n + m) log n) at worst (Asahiro
/// and others, Theorem 5). A subtree has one table for each vertex of its separator that might be chosen, and one for
/// none. Each table is split into its value at budget 0, which is summed as in <see cref="ChordalIndependentSet"/>, and
/// a curve of gains, which alone is convolved. Only the curve for none is kept: choosing a vertex just leaves that
/// choice to the subtrees that hang from the nodes holding it.
/// </summary>
internal sealed class ChordalTradeoff(CliqueForest forest, SetGoal goal, CancellationToken token)
{
    private const int Nobody = -1;

    private readonly SetGoal _byRank = goal.Pick(forest.Order);

    // The cost of choosing a vertex, by rank, and of choosing none of a node's residual.
    private readonly int[] _cost = new int[forest.VertexCount], _costOfNobody = new int[forest.NodeCount];

    // With none of a node's separator chosen: its subtree's curve, and whom of its residual to choose, by budget where
    // that matters.
    private readonly PackedRow[] _curves = new PackedRow[forest.NodeCount], _winners = new PackedRow[forest.NodeCount];
    private readonly int[] _winner = new int[forest.NodeCount];

    private readonly long[] _row = new long[goal.Limit + 1];
    private readonly int[] _rowWinners = new int[goal.Limit + 1];
    private readonly byte[] _packing = new byte[PackedRow.MaxBytesPerEntry * (goal.Limit + 1)];
    private TableMemory _memory = new(goal.Limit);

    public BudgetTable Solve()
    {
        FindCosts();
        long[] unpaid = [.. _byRank.Weights];
        var children = new CurveBundle?[forest.NodeCount];
        List<int> ranks = [], roots = [];
        List<long[]?> curves = [];
        long atNoCost = 0;
        for (int node = forest.NodeCount - 1; node >= 0; node--)
        {
            token.ThrowIfCancellationRequested();
            CurveBundle below = CurveBundle.MergeAll(children[node], goal.Limit, token);
            children[node] = null;
            long[]? own = Decide(node, below, unpaid, out long price);
            _curves[node] = PackedRow.Of<long>(own, _packing);
            _memory.Claim((_curves[node].Bytes?.Length ?? 0L) + (_winners[node].Bytes?.Length ?? 0));
            atNoCost += price;
            ranks.Clear();
            curves.Clear();
            foreach (int rank in forest.SeparatorRanks[node])
            {
                unpaid[rank] -= price;
                if (_cost[rank] <= goal.Limit && below.CurveOf(rank) is var curve && curve != own)
                {
                    ranks.Add(rank);
                    curves.Add(curve);
                }
            }

            int parent = forest.Parents[node];
            if (parent < 0)
            {
                roots.Add(node);
            }
            else if (own is not null || ranks.Count > 0)
            {
                var bundle = new CurveBundle(own, [.. ranks], [.. curves]);
                children[parent] = CurveBundle.Push(children[parent], bundle, goal.Limit, token);
            }
        }

        roots.RemoveAll(root => _curves[root].Length == 0);
        long[] gains = Split(roots, goal.Limit).Values;
        return BudgetTable.Exact(Array.ConvertAll(gains, gain => gain + atNoCost), budget => Choose(roots, budget));
    }

    /// <summary>A starting vertex is charged at its highest node, to whoever is chosen there instead.</summary>
    private void FindCosts()
    {
        for (int node = 0; node < forest.NodeCount; node++)
        {
            int first = forest.ResidualStarts[node], end = forest.ResidualStarts[node + 1];
            for (int rank = first; rank < end; rank++)
            {
                _costOfNobody[node] += _byRank.SkipCost(rank);
            }

            for (int rank = first; rank < end; rank++)
            {
                _cost[rank] = _byRank.IsUseful(rank)
                    ? _costOfNobody[node] - _byRank.SkipCost(rank) + _byRank.TakeCost(rank)
                    : goal.Limit + 1;
            }

            foreach (int rank in _costOfNobody[node] > 0 ? forest.SeparatorRanks[node] : [])
            {
                _cost[rank]++;
            }
        }
    }

    /// <summary>Returns the node's curve, and notes its winners. The price is what it adds at budget 0.</summary>
    private long[]? Decide(int node, CurveBundle below, long[] unpaid, out long price)
    {
        _row[0] = MaxPlus.Impossible;
        int length = Raise(1, Nobody, 0, _costOfNobody[node], below.Rest);
        for (int rank = forest.ResidualStarts[node]; rank < forest.ResidualStarts[node + 1]; rank++)
        {
            length = Raise(length, rank, unpaid[rank], _cost[rank], below.CurveOf(rank));
        }

        while (length > 1 && _row[length - 1] == _row[length - 2])
        {
            length--;
        }

        price = _row[0];
        int winner = _winner[node] = _rowWinners[0];
        if (!_rowWinners.AsSpan(0, length).ContainsAnyExcept(winner))
        {
            return winner == Nobody ? below.Rest : below.CurveOf(winner);
        }

        _winners[node] = PackedRow.Of<int>(_rowWinners.AsSpan(0, length), _packing);
        long[] curve = _row[..length];
        foreach (ref long value in curve.AsSpan())
        {
            value -= price;
        }

        return curve;
    }

    /// <summary>
    /// Enters one choice in the row, whose last entry stands for all larger budgets. Returns the row's new length.
    /// </summary>
    private int Raise(int length, int choice, long gain, int cost, long[]? curve)
    {
        if (cost > goal.Limit)
        {
            return length;
        }

        ReadOnlySpan<long> gains = curve ?? (ReadOnlySpan<long>)[0];
        for (int needed = Math.Min(_row.Length, cost + gains.Length); length < needed; length++)
        {
            (_row[length], _rowWinners[length]) = (_row[length - 1], _rowWinners[length - 1]);
        }

        for (int budget = cost; budget < length; budget++)
        {
            long value = gain + gains[Math.Min(budget - cost, gains.Length - 1)];
            if (value > _row[budget])
            {
                (_row[budget], _rowWinners[budget]) = (value, choice);
            }
        }

        return length;
    }

    private int[] Choose(List<int> roots, int budget)
    {
        int[] shares = new int[forest.NodeCount];
        bool[] holdsChosen = new bool[forest.NodeCount];
        List<int> chosen = [], holding = [], hanging = [];
        Share(roots, budget, shares);
        for (int node = 0; node < forest.NodeCount; node++)
        {
            token.ThrowIfCancellationRequested();
            if (holdsChosen[node])
            {
                continue;
            }

            int share = Math.Min(shares[node], Math.Max(0, _curves[node].Length - 1));
            int winner = share > 0 && _winners[node].Length > 0 ? (int)_winners[node].Unpack()[share] : _winner[node];
            if (winner != Nobody)
            {
                chosen.Add(forest.Order[winner]);
            }

            holding.Clear();
            hanging.Clear();
            holding.Add(node);
            for (int i = 0; i < holding.Count; i++)
            {
                foreach (int child in forest.Children[holding[i]])
                {
                    holdsChosen[child] = forest.SeparatorRanks[child].Contains(winner);
                    if (holdsChosen[child] || _curves[child].Length > 0)
                    {
                        (holdsChosen[child] ? holding : hanging).Add(child);
                    }
                }
            }

            Share(hanging, share - (winner == Nobody ? _costOfNobody[node] : _cost[winner]), shares);
        }

        return [.. chosen];
    }

    private void Share(List<int> nodes, int budget, int[] shares)
    {
        if (nodes.Count == 1)
        {
            shares[nodes[0]] = budget;
        }
        else if (nodes.Count > 1 && budget > 0)
        {
            foreach ((int node, int share) in nodes.Zip(Split(nodes, budget).Shares(budget)))
            {
                shares[node] = share;
            }
        }
    }

    private BudgetSplit Split(List<int> nodes, int budget) =>
        new([.. nodes.Select(node => _curves[node].Unpack())], budget, token);
}
