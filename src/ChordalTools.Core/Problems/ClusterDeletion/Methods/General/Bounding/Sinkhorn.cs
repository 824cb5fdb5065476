using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Solves the restricted master roughly, by coordinate descent on its dual after smoothing with entropy (Sinkhorn
/// 1964; Cuturi 2013). A cluster's share is exp(profit / temperature), and each step moves one clique's price until
/// the shares that touch it total 1. The colder, the closer to the linear optimum, and the slower. A sweep costs one
/// step for each cluster and clique that touch.
/// </summary>
internal static class Sinkhorn
{
    // Shares start between e to these powers, so that products of them stay within a double.
    private const double LargestExponent = 4, MinExponent = -400;

    // Steps of up to half a temperature are lengthened, which speeds up convergence. Longer ones would overshoot.
    private const double OverRelaxation = 1.3, ShortStep = 0.5;

    // A price falls by this many temperatures at most, as clusters that are left out would come to matter.
    private const double LongestFall = 2;

    public static double Share(double profit, double temperature) =>
        Math.Exp(Math.Clamp(profit / temperature, MinExponent, LargestExponent));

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

        double excess = weight - cost - (LargestExponent * temperature);
        foreach (int clique in excess > 0 ? cliques : [])
        {
            prices[clique] += excess * (prices[clique] + (temperature / cliques.Length)) / (cost + temperature);
        }

        return weight - cost - Math.Max(0, excess);
    }

    /// <summary>
    /// Changes prices and shares in place, and returns its steps. List q holds the clusters that touch clique q.
    /// </summary>
    public static long Sweep(IntLists touching, double[] shares, double[] prices, double temperature, bool isLast)
    {
        for (int clique = 0; clique < prices.Length; clique++)
        {
            ReadOnlySpan<int> clusters = touching[clique];
            double sum = 0;
            foreach (int cluster in clusters)
            {
                sum += shares[cluster];
            }

            if (clusters.IsEmpty || (prices[clique] == 0 && sum <= 1))
            {
                prices[clique] = 0;
                continue;
            }

            double step = Math.Max(Math.Log(sum), -LongestFall);
            step *= isLast || Math.Abs(step) > ShortStep ? 1 : OverRelaxation;
            double price = Math.Max(0, prices[clique] + (step * temperature));
            double factor = Math.Exp(price == 0 ? prices[clique] / temperature : -step);
            prices[clique] = price;
            foreach (int cluster in clusters)
            {
                shares[cluster] *= factor;
            }
        }

        return (touching.Starts[^1] / 2) + (5L * prices.Length);
    }
}
