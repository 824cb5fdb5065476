using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning.Time;

/// <summary>
/// Lowers the peak one step at a time. Each item in an over-full cell moves to where it adds the least weighted excess,
/// and cells that stay over-full weigh more and more: the breakout method (Morris 1993).
/// </summary>
internal sealed class LoadLevelling
{
    private readonly LoadGrid _grid;
    private readonly Draft _draft;
    private readonly int[] _order;
    private readonly long[] _loads;
    private readonly double[] _weights;
    private SplitMix _random = new(5);
    private long _limit, _work;

    private LoadLevelling(TimeSpace space, LoadGrid grid, TimePlan plan)
    {
        (_grid, _order) = (grid, [.. space.Movable]);
        _draft =
            new(space.Items, space.Ranges, [.. space.TimeRules.Where(rule => rule is not WindowRule)], default, plan);
        (_loads, _weights) = (new long[grid.CellCount], new double[grid.CellCount]);
        Array.Fill(_weights, 1);
        for (int item = 0; item < space.ItemCount; item++)
        {
            Add(item, (int)plan.Shifts[item]!.Value, 1);
        }
    }

    public static Subsolver<Incumbent<TimePlan>> Subsolver(TimeSpace space, PlanStage<TimePlan> stage, LoadGrid grid)
    {
        LoadLevelling? search = null;
        return new("levelling", (best, work, context) =>
        {
            search ??= new(space, grid, best.Answer);
            for (long end = search._work + work; search._work < end && !best.IsProved && !context.ShouldStop();)
            {
                // While far above the bound, it aims half-way down, and takes whatever it gains on the way.
                search._limit = -best.Value - 1 - (search._work < 200_000_000 ? (best.Bound - best.Value) / 2 : 0);
                search.Sweep(context.Token);
                if (search._loads.Max() < -best.Value)
                {
                    space.Offer(stage, best, search._draft.ToPlan());
                }
            }

            return Turn.Paused;
        });
    }

    private void Sweep(CancellationToken token)
    {
        _random.Shuffle(_order.AsSpan());
        foreach (int item in _order)
        {
            token.ThrowIfCancellationRequested();
            int shift = (int)_draft.Shifts[item]!.Value;
            Add(item, shift, -1);
            if (Excess(item, shift, double.MaxValue) is var least && (least > 0 || _random.Next(20) == 0))
            {
                _draft.Move(item, null);
                int ties = 0;
                foreach (int other in _grid.Shifts[item])
                {
                    double excess = Excess(item, other, least);
                    if (excess <= least && _random.Next(ties = excess < least ? 1 : ties + 1) == 0
                        && _draft.Fits(item, other))
                    {
                        (shift, least) = (other, excess);
                    }
                }

                _draft.Move(item, (BigInteger)shift);
            }

            Add(item, shift, 1);
        }

        for (int cell = 0; cell < _loads.Length; cell++)
        {
            _weights[cell] = _loads[cell] > _limit ? _weights[cell] + 1 : 1 + ((_weights[cell] - 1) * 0.98);
        }

        _work += 4L * _loads.Length;
    }

    // What an item that is out would add to the weighted excess; or anything beyond the cutoff.
    private double Excess(int item, int shift, double cutoff)
    {
        double excess = 0;
        for (int use = 0; use < _grid.UseCount(item) && excess <= cutoff; use++)
        {
            (int first, int end, int row, int tail, long demand) = _grid.CellsOf(item, use, shift);
            excess += Excess(first, end, demand) + Excess(row, tail, demand);
            _work += 20 + (2 * (end - first));
        }

        return excess;
    }

    private double Excess(int first, int end, long demand)
    {
        double excess = 0;
        for (int cell = first; cell < end; cell++)
        {
            excess += _loads[cell] + demand - _limit is > 0 and var over ? _weights[cell] * Math.Min(over, demand) : 0;
        }

        return excess;
    }

    private void Add(int item, int shift, int sign)
    {
        _work += 100;
        for (int use = 0; use < _grid.UseCount(item); use++)
        {
            (int first, int end, int row, int tail, long demand) = _grid.CellsOf(item, use, shift);
            for (int cell = first; cell < end + tail - row; cell++)
            {
                _loads[cell < end ? cell : cell - end + row] += sign * demand;
            }

            _work += 20 + (2 * (end - first));
        }
    }
}
