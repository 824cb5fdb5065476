using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) with one move, which costs the degrees of those it moves:
/// take a vertex and drop its blockers. It never uses more of the budget than it started with.
/// The temperature falls with counted work, so a run that is not cut short always ends in the same set.
/// </summary>
internal static class Annealing
{
    private const int Seed = 1;

    // Sweeps at temperature 0, after which no single move gains.
    private const int QuenchingSweeps = 3;

    // The tallies of this many vertices stay in the processor's cache.
    private const int Window = 4096;

    // As shares of the mean weight. Nearly equal weights freeze early; varied ones go on improving far below that.
    private const double Hot = 0.22, ColdForEqualWeights = 0.09, ColdForVariedWeights = 0.01;

    private static readonly double[] s_exponentials =
        [.. Enumerable.Range(0, 1 << 14).Select(i => -Math.Log((i + 0.5) / (1 << 14)))];

    /// <summary>Ends after the sweeps or the work, whichever comes first, and offers the best set seen.</summary>
    public static void Run(Packing packing, BudgetIncumbent best, int sweeps, long work, WorkContext context)
    {
        int[] movable = [.. Enumerable.Range(0, packing.Goal.VertexCount).Where(v => packing.Goal.Weights[v] > 0)];
        if (movable.Length == 0)
        {
            return;
        }

        long[] weights = Indexes.Pick(packing.Goal.Weights, movable);
        double mean = weights.Average(),
            cold = weights.Max() < 1.5 * weights.Min() ? ColdForEqualWeights : ColdForVariedWeights;
        var random = new SplitMix(Seed);
        int budget = packing.Cost, quenched = 0;
        for (long sweep = 0; quenched < QuenchingSweeps && !best.IsProvedAt(budget) && !context.ShouldStop(); sweep++)
        {
            double progress =
                Math.Max((double)sweep / sweeps, (double)(packing.Work + (sweep * movable.Length)) / work);
            quenched += progress >= 1 ? 1 : 0;
            Sweep(packing, movable, progress >= 1 ? 0 : mean * Hot * Math.Pow(cold / Hot, progress), budget,
                random.Next(), context);
            if (best.WouldImprove(packing.Cost, packing.Value))
            {
                bool[] snapshot = [.. packing.Chosen];
                best.Offer(packing.Cost, packing.Value, () => Indexes.Where(snapshot));
            }
        }
    }

    private static void Sweep(
        Packing packing, int[] movable, double temperature, int budget, ulong state, WorkContext context)
    {
        SetGoal goal = packing.Goal;
        double[] exponentials = s_exponentials;
        for (int i = 0; i < movable.Length && ((i + 1) % Window != 0 || !context.ShouldStop()); i++)
        {
            // Knuth's linear congruential generator: the shared one would take half of the time here.
            state = (state * 6364136223846793005) + 1442695040888963407;

            // In a fixed order, equal blockers would always end on the last of them. Drawing from a window keeps to the
            // cache.
            int first = i - (i % Window);
            int v = movable[temperature == 0 ? i : first
                + (int)(((state >> 26) & 0xFFFFFF) * (ulong)Math.Min(Window, movable.Length - first) >> 24)];
            if (packing.Chosen[v]
                || packing.BlockerWeight(v) - goal.Weights[v] > temperature * exponentials[state >> 50])
            {
                continue;
            }

            ReadOnlySpan<int> blockers = packing.Blockers(v);
            if (!goal.IsBounded || packing.CostAfter(v, blockers) <= budget)
            {
                foreach (int blocker in blockers)
                {
                    packing.Flip(blocker);
                }

                packing.Flip(v);
            }
        }
    }
}
