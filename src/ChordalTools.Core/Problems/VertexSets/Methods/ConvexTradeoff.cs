using System.Runtime.InteropServices;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The heaviest independent set of a convex bipartite graph for every budget up to k (Asahiro and others, Theorem 4, by
/// another recurrence). A sweep over the points keeps one state for each low end of an open range: the best choice with
/// no point from there on. A range is decided at its high end, from the state of its low end. Each point and range
/// visits the open states, in O(k) each.
/// </summary>
internal sealed class ConvexTradeoff(ConvexModel model, SetGoal goal, CancellationToken token)
{
    private readonly BudgetedPath _path = new(goal.Limit, token);

    // Ascending by Low. The last has no low end, and so allows every choice.
    private readonly List<Gap> _gaps = [new(int.MaxValue, 0, BudgetedPath.Start)];

    public BudgetTable Solve()
    {
        int[] skipped = [0, .. model.Points.Select(goal.SkipCost)], opening = new int[model.Points.Length],
            ends = new int[model.Ranges.Length];
        IntLists.Accumulate(skipped);
        for (int range = 0; range < ends.Length; range++)
        {
            bool isUsable = goal.IsUseful(model.Ranges[range])
                && skipped[model.High[range] + 1] - skipped[model.Low[range]] <= goal.Limit;
            ends[range] = isUsable ? model.High[range] : -1;
            opening[model.Low[range]] += isUsable ? 1 : 0;
        }

        IntLists closing = IntLists.GroupIndexes(ends, model.Points.Length);
        for (int point = 0; point < model.Points.Length; point++)
        {
            if (opening[point] > 0)
            {
                _gaps.Insert(_gaps.Count - 1, new(point, opening[point], _path.Hold(_gaps[^1].State)));
            }

            DecidePoint(model.Points[point]);
            foreach (int range in closing[point])
            {
                DecideRange(model.Ranges[range], model.Low[range]);
            }
        }

        BudgetTable table = _path.ToTable(_gaps[^1].State);
        return table with { Choose = budget => AddWantedRanges(table.Choose(budget)) };
    }

    /// <summary>True for a vertex that is never worse taken than skipped.</summary>
    private bool IsAlwaysWanted(int v) => goal.IsUseful(v) && goal.Weights[v] >= 0 && goal.TakeCost(v) == 0;

    private PathState Taking(PathState state, int v) => state.Plus(goal.Weights[v], goal.TakeCost(v));

    private bool Decide(ref PathState state, PathState taken, int v)
    {
        _path.Open(state.Plus(0, goal.SkipCost(v)));
        bool improves = goal.IsUseful(v) && _path.Offer(taken, v);
        state = _path.CloseReplacing(state);
        return improves;
    }

    private void Skip(Span<Gap> gaps, int v)
    {
        foreach (ref Gap gap in goal.SkipCost(v) > 0 ? gaps : [])
        {
            gap.State = gap.State.Plus(0, 1);
        }
    }

    private void DecidePoint(int v)
    {
        Span<Gap> gaps = CollectionsMarshal.AsSpan(_gaps);
        Skip(gaps[..^1], v);
        Decide(ref gaps[^1].State, Taking(gaps[^1].State, v), v);
    }

    private void DecideRange(int v, int low)
    {
        Span<Gap> gaps = CollectionsMarshal.AsSpan(_gaps);
        int own = gaps.Length - 2;
        while (gaps[own].Low != low)
        {
            own--;
        }

        // A later gap allows more, so once taking the range improves none of its budgets, it improves no gap after it.
        int later = own + 1;
        for (bool improves = true; improves && later < gaps.Length; later++)
        {
            improves = Decide(ref gaps[later].State, Taking(gaps[own].State, v), v);
        }

        Skip(gaps[later..], v);
        bool isWanted = IsAlwaysWanted(v);
        foreach (ref Gap gap in gaps[..(own + 1)])
        {
            if (isWanted)
            {
                gap.State = Taking(gap.State, v);
            }
            else
            {
                Decide(ref gap.State, Taking(gap.State, v), v);
            }
        }

        if (--gaps[own].OpenRanges == 0)
        {
            _path.Release(gaps[own].State);
            _gaps.RemoveAt(own);
        }
    }

    /// <summary>
    /// Ranges that were taken without a choice left no trace, but they are just those that hold no chosen point.
    /// </summary>
    private int[] AddWantedRanges(int[] traced)
    {
        bool[] chosen = Indexes.ToMask(traced, goal.VertexCount);
        int[] pointsBefore = [0, .. model.Points.Select(v => chosen[v] ? 1 : 0)];
        IntLists.Accumulate(pointsBefore);
        for (int range = 0; range < model.Ranges.Length; range++)
        {
            chosen[model.Ranges[range]] |= IsAlwaysWanted(model.Ranges[range])
                && pointsBefore[model.High[range] + 1] == pointsBefore[model.Low[range]];
        }

        return Indexes.Where(chosen);
    }

    private struct Gap(int low, int openRanges, PathState state)
    {
        public readonly int Low = low;
        public int OpenRanges = openRanges;
        public PathState State = state;
    }
}
