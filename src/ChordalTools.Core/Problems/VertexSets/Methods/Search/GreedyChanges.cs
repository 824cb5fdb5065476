using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Spends a budget greedily. A move takes a vertex, drops its blockers and fills the room they leave; the move that
/// gains most for each unit of budget goes first. Every set on the way is offered, so one run gives an answer for every
/// budget. It ends by counted work.
/// </summary>
internal sealed class GreedyChanges(Packing packing, BudgetIncumbent best, WorkContext context)
{
    private readonly SetGoal _goal = packing.Goal;
    private readonly bool[] _start = [.. packing.Chosen];
    private readonly List<int> _flips = [], _freed = [];

    /// <summary>
    /// Half of the work goes to rating moves and half to making them. More would help where it ran out.
    /// </summary>
    public Turn Run(long work)
    {
        long rating = work / 2, moving = work / 2;
        for (bool hasMoved = true; hasMoved;)
        {
            var moves = new PriorityQueue<int, (double, int)>();
            for (int v = 0; v < _goal.VertexCount && rating > 0 && !context.ShouldStop(); v++)
            {
                if (Rate(v, ref rating) is > 0 and var rate)
                {
                    moves.Enqueue(v, (-rate, v));
                }
            }

            hasMoved = false;
            while (moving > 0 && !context.ShouldStop() && moves.TryDequeue(out int v, out (double Rate, int) rated))
            {
                double rate = Rate(v, ref moving);
                if (rate >= -rated.Rate)
                {
                    hasMoved = Move(v, isKept: true);
                }
                else if (rate > 0)
                {
                    moves.Enqueue(v, (-rate, v));
                }
            }
        }

        return rating > 0 && moving > 0 ? Turn.Exhausted : Turn.Paused;
    }

    private double Rate(int v, ref long work)
    {
        (long value, int cost, int mark, long workBefore) = (packing.Value, packing.Cost, _flips.Count, packing.Work);
        double rate = Move(v, isKept: false) && packing.Value > value
            ? (packing.Value - value) / Math.Max(1e-9, packing.Cost - cost)
            : 0;
        while (_flips.Count > mark)
        {
            packing.Flip(_flips[^1]);
            _flips.RemoveAt(_flips.Count - 1);
        }

        work -= 1 + packing.Work - workBefore;
        return rate;
    }

    private bool Move(int v, bool isKept)
    {
        // The one thing to do with a vertex of negative weight is to drop it.
        if (packing.Chosen[v] != _goal.Weights[v] < 0 || _goal.Weights[v] == 0)
        {
            return false;
        }

        ReadOnlySpan<int> dropped = packing.Chosen[v] ? [v] : packing.Blockers(v);
        bool takes = !packing.Chosen[v];
        if ((takes ? packing.CostAfter(v, dropped) : packing.Cost + 1) > _goal.Limit)
        {
            return false;
        }

        _freed.Clear();
        foreach (int blocker in dropped)
        {
            Flip(blocker, isKept);
            packing.AddNeighbors(blocker, _freed);
        }

        if (takes)
        {
            Flip(v, isKept);
        }

        _freed.RemoveAll(u => _goal.Weights[u] <= 0 || !packing.CanTake(u));
        _freed.Sort(
            (a, b) => (_goal.TakeCost(a), -_goal.Weights[a], a).CompareTo((_goal.TakeCost(b), -_goal.Weights[b], b)));
        foreach (int u in _freed.Where(packing.CanTake))
        {
            Flip(u, isKept);
        }

        return true;
    }

    private void Flip(int v, bool isKept)
    {
        packing.Flip(v);
        _flips.Add(v);
        if (isKept && best.WouldImprove(packing.Cost, packing.Value))
        {
            int count = _flips.Count;
            best.Offer(packing.Cost, packing.Value, () => Replay(count));
        }
    }

    private int[] Replay(int count)
    {
        bool[] chosen = [.. _start];
        foreach (int v in _flips.Take(count))
        {
            chosen[v] = !chosen[v];
        }

        return Indexes.Where(chosen);
    }
}
