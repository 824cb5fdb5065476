using ChordalTools.Execution;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The pricing step of column generation, which also makes any prices dual feasible. For each root in turn it adds the
/// profit of the best cluster that ends there (<see cref="RootPricing"/>) to the price of a clique of the root. Where
/// that search is cut short, it adds a limit on the profit instead.
/// </summary>
internal sealed class ExactPricing(Part part, PricedCliques priced, long workPerRoot, WorkContext context)
{
    /// <summary>
    /// The roots of a batch are searched side by side under the same prices, so threads never change the result.
    /// </summary>
    public const int Batches = 64;

    // A thread takes this fraction of a batch at a time.
    private const int ChunksPerBatch = 64;

    public int Threads { get; init; } = 1;

    public long Work => Costs.Sum();

    /// <summary>What was added to prices only because searches were cut short.</summary>
    public double Overpaid { get; private set; }

    /// <summary>The steps that each root took.</summary>
    public long[] Costs { get; } = new long[part.VertexCount];

    /// <summary>
    /// Raises the prices in place, and reports each root's best cluster that loses less than the margin. False, as the
    /// prices then prove nothing, where roots are skipped or the time limit passes.
    /// </summary>
    public bool Repair(double margin, Action<int[]> report, bool[]? skipped = null)
    {
        RootPricing[] searches =
            [.. Enumerable.Range(0, Threads).Select(_ => new RootPricing(part, priced, workPerRoot, context))];
        var results = new RootResult[1 + (part.VertexCount / Batches)];
        for (int first = 0; first < part.VertexCount; first += results.Length)
        {
            int count = Math.Min(results.Length, part.VertexCount - first), chunk = 1 + (count / ChunksPerBatch);
            int taken = 0;
            Cores.Run(Threads, thread =>
            {
                for (int end; (end = Interlocked.Add(ref taken, chunk)) - chunk < count;)
                {
                    for (int i = end - chunk; i < Math.Min(end, count); i++)
                    {
                        results[i] = skipped?[first + i] == true ? default : searches[thread].Search(first + i, margin);
                    }
                }
            });

            if (context.ShouldStop())
            {
                return false;
            }

            for (int i = 0; i < count; i++)
            {
                Accept(first + i, results[i], report);
            }
        }

        return skipped is null;
    }

    private void Accept(int root, in RootResult result, Action<int[]> report)
    {
        Costs[root] = result.Work;
        if (result.Cluster is not null)
        {
            report(result.Cluster);
        }

        if (result.Profit > 0 || result.Unsearched > 0)
        {
            // Every cluster of the root pays what earlier roots of the batch have added to its rows since.
            double added = priced.PriceOf(root) - result.RootPrice;
            Charge(root, Math.Max(0, result.Profit - added), result.Unsearched - added);
        }
    }

    /// <summary>
    /// Adds the root's profit to its clique with the most later vertices, whose clusters then pay it too.
    /// </summary>
    private void Charge(int root, double found, double unsearched)
    {
        // Without the root, a cluster ends earlier and so has no profit by now. That limits the profit with it.
        double limit = part.Weights[root];
        int chosen = -1, most = 0;
        foreach (int clique in priced.CliquesOf[root])
        {
            if (clique >= priced.PlainCount)
            {
                break;
            }

            int earlier = priced.Cliques[clique].BinarySearch(root), rest = priced.Cliques[clique].Length - earlier;
            limit -= earlier == 0 ? priced.Prices[clique] : 0;
            if (rest > most)
            {
                (chosen, most) = (clique, rest);
            }
        }

        double charge = Math.Max(found, Math.Min(unsearched, limit));
        priced.Prices[chosen] += charge;
        Overpaid += charge - found;
    }
}
