using ChordalTools.Execution;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// Prices on colours and vertices such that every edge's three cost at least its weight: a solution of the dual linear
/// programme. A matching is worth the total of the prices, less the slack of its edges and the prices of what it leaves
/// unused. Prices may be guessed in floating point, but they are made feasible, and added, in exact fixed point. Where
/// a vertex has room for several edges, its price counts that often. O(edges) a sweep.
/// </summary>
internal sealed class ResourcePrices
{
    private const int FractionBits = MatchingProof.FractionBits;

    // Sweeps times edges: about a fifth of a second.
    private const long SmoothingWork = 10_000_000;
    private const int MaxSweeps = 300;

    // As shares of the largest weight. The smoothed dual is within about this share of the true one.
    private const double FirstTemperature = 0.2, LastTemperature = 0.0005;

    private readonly ColoredEdges _edges;
    private readonly long[] _weights;
    private readonly int[]? _rooms;
    private readonly Int128[] _prices;
    private readonly Int128 _total;

    // Each resource in turn gets the lowest price that covers its edges. After the colours' turn, all edges are
    // covered.
    private ResourcePrices(
        ColoredEdges edges, long[] weights, int[]? rooms, Func<int, double> guess, CancellationToken token)
    {
        (_edges, _weights, _rooms) = (edges, weights, rooms);
        _prices = [.. Enumerable.Range(0, edges.ResourceCount)
            .Select(resource => (Int128)Math.ScaleB(guess(resource), FractionBits))];
        for (int resource = 0; resource < _prices.Length; resource++)
        {
            token.ThrowIfCancellationRequested();
            Int128 cut = _prices[resource];
            foreach (int edge in edges.EdgesAt[resource])
            {
                if (cut == 0 && resource >= edges.ColorCount)
                {
                    break;
                }

                cut = Int128.Min(cut, SlackOf(edge));
            }

            _total += (_prices[resource] -= cut) * (rooms?[resource] ?? 1);
        }
    }

    /// <summary>No matching weighs more.</summary>
    public long Bound => BoundAfter(0);

    /// <summary>
    /// The better of paying for the best edge of each colour, and for half the best edge at each vertex. Linear time.
    /// </summary>
    public static ResourcePrices Simple(
        ColoredEdges edges, long[] weights, int[]? rooms = null, CancellationToken token = default)
    {
        long[] best = new long[edges.ResourceCount];
        for (int edge = 0; edge < edges.Count; edge++)
        {
            foreach (int end in edges.ClaimsOf(edge)[1..])
            {
                best[end] = Math.Max(best[end], weights[edge]);
            }
        }

        return Cheaper(
            new(edges, weights, rooms, _ => 0, token),
            new(edges, weights, rooms, resource => best[resource] / 2.0, token));
    }

    /// <summary>
    /// These prices or better ones, from coordinate descent on the entropy-smoothed dual as it cools (after Sinkhorn).
    /// </summary>
    public ResourcePrices Refine(WorkContext context)
    {
        // A resource without room is priced as if it had very little.
        const double MinRoom = 1e-3;
        double scale = _weights.Append(1).Max();
        double[] prices = new double[_edges.ResourceCount],
            excess = Array.ConvertAll(_weights, weight => weight / scale);
        int sweeps = (int)Math.Clamp(SmoothingWork / (1 + _edges.Count), 30, Math.Min(MaxSweeps, 30L + _edges.Count));
        for (int sweep = 1; sweep <= sweeps && !context.ShouldStop(); sweep++)
        {
            double temperature =
                FirstTemperature * Math.Pow(LastTemperature / FirstTemperature, (double)sweep / sweeps);
            for (int resource = 0; resource < prices.Length; resource++)
            {
                context.Token.ThrowIfCancellationRequested();
                ReadOnlySpan<int> claimants = _edges.EdgesAt[resource];
                double allowance = _rooms is null ? 0 : temperature * Math.Log(Math.Max(MinRoom, _rooms[resource]));
                double rise = Math.Max(-prices[resource], SoftMaximum(excess, claimants, temperature) - allowance);
                prices[resource] += rise;
                foreach (int edge in claimants)
                {
                    excess[edge] -= rise;
                }
            }
        }

        return Cheaper(this, new(_edges, _weights, _rooms, resource => prices[resource] * scale, context.Token));
    }

    public Int128 PriceOf(int resource) => _prices[resource];

    public Int128 SlackOf(int edge)
    {
        ReadOnlySpan<int> claims = _edges.ClaimsOf(edge);
        return _prices[claims[0]] + _prices[claims[1]] + _prices[claims[2]] - ((Int128)_weights[edge] << FractionBits);
    }

    public double SlackInUnits(int edge) => Math.ScaleB((double)SlackOf(edge), -FractionBits);

    /// <summary>No matching that wastes this much, in slack and in prices of unused resources, weighs more.</summary>
    public long BoundAfter(Int128 waste) => (long)((_total - waste) >> FractionBits);

    private static ResourcePrices Cheaper(ResourcePrices first, ResourcePrices second) =>
        first._total <= second._total ? first : second;

    private static double SoftMaximum(double[] values, ReadOnlySpan<int> indexes, double temperature)
    {
        const double Negligible = -20;
        double largest = double.NegativeInfinity, sum = 0;
        foreach (int index in indexes)
        {
            largest = Math.Max(largest, values[index]);
        }

        foreach (int index in indexes)
        {
            double exponent = (values[index] - largest) / temperature;
            sum += exponent > Negligible ? Math.Exp(exponent) : 0;
        }

        return largest + (temperature * Math.Log(sum));
    }
}
