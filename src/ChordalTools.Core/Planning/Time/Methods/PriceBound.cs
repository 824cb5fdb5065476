using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Planning.Time;

/// <summary>
/// A bound on the peak by Lagrangian relaxation. Give each cell a price: the peak is at least the average load by
/// those prices, and that is at least what the items pay at their cheapest shifts. Prices grow exponentially with the
/// mean load of the earlier choices (Plotkin, Shmoys and Tardos 1995). O(places) a round.
/// </summary>
internal sealed class PriceBound(LoadGrid grid)
{
    private const int MaxRounds = 3000;

    // Prices are whole numbers up to this, so their running sums are exact.
    private const double TopPrice = 1 << 24;

    private readonly double[] _loads = new double[grid.CellCount], _changes = new double[grid.CellCount + 1];
    private readonly long[] _priceBefore = new long[grid.CellCount + 1];
    private int _round;

    public static Subsolver<Incumbent<TimePlan>> Subsolver(LoadGrid grid) => new("prices", new PriceBound(grid).Run);

    private Turn Run(Incumbent<TimePlan> best, long work, WorkContext context)
    {
        for (; work > 0 && _round < MaxRounds && !best.IsProved && !context.ShouldStop(); _round++)
        {
            double peak = _loads.Max(), steepness = peak == 0 ? 0 : 3 * Math.Sqrt(_round) / peak;
            for (int cell = 0; cell < _loads.Length; cell++)
            {
                _priceBefore[cell + 1] =
                    _priceBefore[cell] + (long)(TopPrice * Math.Exp(steepness * (_loads[cell] - peak)));
            }

            Array.Clear(_changes);
            double paid = 0;
            for (int item = 0; item < grid.Shifts.Count; item++)
            {
                (int shift, double price) = Cheapest(item);
                grid.AddTo(_changes, item, shift, 1);
                paid += price;
                work -= 10L * grid.Shifts[item].Length * (grid.UseCount(item) + 1);
            }

            // The margin is far more than the rounding of the sums.
            best.Tighten(-(long)Math.Ceiling(paid / _priceBefore[^1] * (1 - 1e-7)));
            double load = 0, share = 2.0 / (_round + 2);
            for (int cell = 0; cell < _loads.Length; cell++)
            {
                _loads[cell] += share * ((load += _changes[cell]) - _loads[cell]);
            }

            work -= 20L * _loads.Length;
        }

        return _round < MaxRounds ? Turn.Paused : Turn.Exhausted;
    }

    private (int Shift, double Price) Cheapest(int item)
    {
        (int Shift, double Price) best = (0, double.MaxValue);
        foreach (int shift in grid.Shifts[item])
        {
            double price = 0;
            for (int use = 0; use < grid.UseCount(item) && price < best.Price; use++)
            {
                (int first, int end, int row, int tail, long demand) = grid.CellsOf(item, use, shift);
                price += (double)demand * (_priceBefore[end] - _priceBefore[first]
                    + _priceBefore[tail] - _priceBefore[row]);
            }

            best = price < best.Price ? (shift, price) : best;
        }

        return best;
    }
}
