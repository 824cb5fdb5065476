using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Looks for a colouring with k colours by conflict optimisation (Crombez and others 2023). Vertices without a colour
/// wait in a queue; each takes the colour that displaces the least weight, and weighs more from then on. It finds the
/// hard core of a structured graph, where tabu search wanders. O(degree + k) a step.
/// </summary>
internal static class ConflictOptimizer
{
    // A vertex that has waited q times weighs 1 + q to this power, a little more than linearly.
    private const double Growth = 1.2;

    // Each colour's price is blurred by up to this share, which keeps the search from circling.
    private const float Noise = 0.25f;

    /// <summary>Starts from a colouring with more colours. Null where the work or the time runs out first.</summary>
    public static int[]? Find(AdjacencyGraph graph, int k, int[] start, long work, ulong seed, WorkContext context)
    {
        const int StepsPerCheck = 256;
        var random = new SplitMix(seed);

        // Colour k stands for none.
        int[] colors = Array.ConvertAll(start, color => Math.Min(color, k)), waits = new int[start.Length];
        Queue<int> waiting = new(Indexes.All(colors.Length).Where(v => colors[v] == k));
        float[] weights = new float[colors.Length], prices = new float[k + 1];
        Array.Fill(weights, 1);
        for (int step = 0; waiting.TryDequeue(out int v); step++)
        {
            if ((work -= (2L * graph.Degree(v)) + k) < 0 || (step % StepsPerCheck == 0 && context.ShouldStop()))
            {
                return null;
            }

            Array.Clear(prices);
            foreach (int neighbor in graph.Neighbors(v))
            {
                prices[colors[neighbor]] += weights[neighbor];
            }

            (int best, float bestPrice) = (0, float.MaxValue);
            for (int color = 0; color < k; color++)
            {
                if (prices[color] * (1 - Noise) < bestPrice)
                {
                    float price = prices[color] * (1 + (Noise * ((2 * (float)random.NextFraction()) - 1)));
                    (best, bestPrice) = price < bestPrice ? (color, price) : (best, bestPrice);
                }
            }

            foreach (int neighbor in graph.Neighbors(v))
            {
                if (colors[neighbor] == best)
                {
                    colors[neighbor] = k;
                    waiting.Enqueue(neighbor);
                }
            }

            (colors[v], weights[v]) = (best, 1 + (float)Math.Pow(++waits[v], Growth));
        }

        return colors;
    }
}
