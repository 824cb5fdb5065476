using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Solves a packing programme roughly, by coordinate descent on its dual after smoothing with entropy (Sinkhorn 1964;
/// Cuturi 2013). A column's share is exp(memory + profit / temperature), and each step moves one row's price until the
/// shares in it total 1. List q of <paramref name="touching"/> holds the columns of row q.
/// </summary>
/// <remarks>
/// The memory is <paramref name="recall"/> times the logarithm of the last share. At a recall of 0 only cooling gets
/// closer to the linear optimum, and prices move ever more slowly. Near 1 this is the entropic proximal point method
/// (Censor and Zenios 1992), which gets as close as a temperature of (1 - recall) times its own, at full speed.
/// </remarks>
internal sealed class Sinkhorn(IntLists touching, double[] prices, double temperature, double recall)
{
    // The memory is renewed after this many sweeps over the rows.
    private const int SweepsPerMove = 4;

    /// <summary>A share is remembered as at least e to this power, so that it can soon come back.</summary>
    public const double MinLogShare = -6;

    // Shares start between e to these powers, so that products of them stay within a double.
    private const double MaxExponent = 4, MinExponent = -400;

    // Steps of up to half a temperature are lengthened, which speeds up convergence. Longer ones would overshoot.
    private const double OverRelaxation = 1.3, ShortStep = 0.5;

    // A row that is this nearly full is left as it is.
    private const double Tolerance = 0.003;

    // A price falls by this many temperatures at most, as clusters that are left out would come to matter.
    private const double LongestFall = 2;

    /// <summary>What the shares in each row may total, where that is not always 1.</summary>
    public int[]? Limits { get; init; }

    public double[] SharesOf(double[] profits, double[] memory)
    {
        double[] shares = new double[profits.Length];
        for (int i = 0; i < shares.Length; i++)
        {
            shares[i] = Math.Exp(Math.Clamp(memory[i] + (profits[i] / temperature), MinExponent, MaxExponent));
        }

        return shares;
    }

    public static double Remember(double share) => Math.Clamp(Math.Log(share + double.Epsilon), MinLogShare, 0);

    /// <summary>
    /// The profit of a cluster that touches these cliques. Where sweeps would need long to remove it, most is first
    /// added to their prices, in proportion.
    /// </summary>
    public static double LimitProfit(long weight, ReadOnlySpan<int> cliques, double[] prices, double temperature)
    {
        double cost = 0;
        foreach (int clique in cliques)
        {
            cost += prices[clique];
        }

        double excess = weight - cost - (MaxExponent * temperature);
        foreach (int clique in excess > 0 ? cliques : [])
        {
            prices[clique] += excess * (prices[clique] + (temperature / cliques.Length)) / (cost + temperature);
        }

        return weight - cost - Math.Max(0, excess);
    }

    /// <summary>
    /// Changes the prices, the shares and their memory in place, and returns its steps. A sweep takes one for every two
    /// entries.
    /// </summary>
    public long Solve(double[] shares, double[] memory, int moves, WorkContext context)
    {
        for (int move = 0; move < moves && !context.ShouldStop(); move++)
        {
            for (int i = 0; i < shares.Length && move > 0 && recall > 0; i++)
            {
                double renewed = recall * Remember(shares[i]);
                shares[i] *= Math.Exp(renewed - memory[i]);
                memory[i] = renewed;
            }

            for (int sweep = 1; sweep <= SweepsPerMove; sweep++)
            {
                Sweep(shares, isLast: sweep == SweepsPerMove);
            }
        }

        return moves * ((SweepsPerMove * ((touching.Starts[^1] / 2) + (5L * prices.Length))) + (8L * shares.Length));
    }

    private void Sweep(double[] shares, bool isLast)
    {
        for (int clique = 0; clique < prices.Length; clique++)
        {
            ReadOnlySpan<int> clusters = touching[clique];
            double sum = 0;
            foreach (int cluster in clusters)
            {
                sum += shares[cluster];
            }

            int limit = Limits?[clique] ?? 1;
            if (clusters.IsEmpty || (prices[clique] == 0 && sum <= limit))
            {
                prices[clique] = 0;
                continue;
            }

            if (Math.Abs(sum - limit) < Tolerance)
            {
                continue;
            }

            double step = Math.Max(Math.Log(sum / limit), -LongestFall);
            step *= isLast || limit > 1 || Math.Abs(step) > ShortStep ? 1 : OverRelaxation;
            double price = Math.Max(0, prices[clique] + (step * temperature));
            double factor = Math.Exp(price == 0 ? prices[clique] / temperature : -step);
            prices[clique] = price;
            foreach (int cluster in clusters)
            {
                shares[cluster] *= factor;
            }
        }
    }
}
