using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Planning.Time;

/// <summary>
/// A bound on the peak by Lagrangian relaxation. Give each cell a price: the peak is at least the average load by
/// those prices, and that is at least what the items pay at their cheapest shifts. Round after round, each item takes
/// its cheapest shift and makes those cells dearer (Garg and Könemann 2007). O(places) a round.
/// </summary>
internal sealed class PriceBound(LoadGrid grid)
{
    private const int MaxRounds = 600, RoundsPerBound = 2;

    // Far more than the rounding of the sums, as a share of all demands; and a price that cannot underflow.
    private const double Margin = 1e-9, LeastPrice = 1e-12;

    private readonly double[] _prices = [.. Enumerable.Repeat(1.0, grid.CellCount)];
    private readonly double[] _meanPrices = new double[grid.CellCount], _sumBefore = new double[grid.CellCount + 1];
    private int _round;
    private long _work;

    public static Subsolver<Incumbent<TimePlan>> Subsolver(LoadGrid grid) => new("prices", new PriceBound(grid).Run);

    private Turn Run(Incumbent<TimePlan> best, long work, WorkContext context)
    {
        for (long end = _work + work; _work < end && _round < MaxRounds && !best.IsProved && !context.ShouldStop();)
        {
            RaisePrices(rate: 0.5 / Math.Sqrt(++_round + 8) / grid.MaxDemand);
            if (_round % RoundsPerBound == 0)
            {
                SumUp(Smoothed(_round / RoundsPerBound % 8));
                double paid = Enumerable.Range(0, grid.Shifts.Count).Sum(item => Cheapest(item).Price);
                best.Tighten(-(long)Math.Ceiling((paid / _sumBefore[^1]) - (Margin * grid.TotalDemand)));
            }
        }

        return _round < MaxRounds ? Turn.Paused : Turn.Exhausted;
    }

    // The prices of one round are jagged, and items would find their dips. Their mean over recent rounds is smooth.
    private void RaisePrices(double rate)
    {
        long summedAt = long.MinValue / 2;
        for (int item = 0; item < grid.Shifts.Count; item++)
        {
            if (_work - summedAt > _prices.Length)
            {
                SumUp(_prices);
                summedAt = _work;
            }

            for (int use = 0, shift = Cheapest(item).Shift; use < grid.UseCount(item); use++)
            {
                (int first, int end, int row, int tail, long demand) = grid.CellsOf(item, use, shift);
                double factor = Math.Exp(rate * demand);
                for (int cell = first; cell < end + tail - row; cell++)
                {
                    ref double price = ref _prices[cell < end ? cell : cell - end + row];
                    price = Math.Min(price * factor, 1e200);
                }
            }
        }

        double total = _prices.Sum(), share = 4.0 / (_round + 3);
        for (int cell = 0; cell < _prices.Length; cell++)
        {
            _prices[cell] = Math.Max(LeastPrice, _prices[cell] / total);
            _meanPrices[cell] += share * (_prices[cell] - _meanPrices[cell]);
        }
    }

    // Any prices give a bound, and the best are often flat over the busiest stretch. So the mean prices take turns with
    // blurred copies, and with copies that are cut off flat.
    private double[] Smoothed(int variant)
    {
        SumUp(_meanPrices);
        int count = _meanPrices.Length, radius = Math.Min(count, ((1 << (variant / 2)) - 1) * grid.MeanLength / 2);
        double Before(int cell) =>
            _sumBefore[(cell + count) % count] + ((((cell + count) / count) - 1) * _sumBefore[^1]);
        double[] prices =
            [.. Enumerable.Range(0, count)
                .Select(cell => Math.Max(0, Before(cell + radius + 1) - Before(cell - radius)))];
        double half = prices.Sum(price => price * price) / prices.Sum() / 2;
        _work += 20L * count;
        return variant % 2 == 0 ? prices : Array.ConvertAll(prices, price => price >= half ? 1.0 : 0);
    }

    private void SumUp(double[] prices)
    {
        for (int cell = 0; cell < prices.Length; cell++)
        {
            _sumBefore[cell + 1] = _sumBefore[cell] + prices[cell];
        }

        _work += prices.Length;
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
                price += demand * (_sumBefore[end] - _sumBefore[first] + (_sumBefore[tail] - _sumBefore[row]));
            }

            best = price < best.Price ? (shift, price) : best;
        }

        _work += 5L * grid.Shifts[item].Length * (grid.UseCount(item) + 1);
        return best;
    }
}
