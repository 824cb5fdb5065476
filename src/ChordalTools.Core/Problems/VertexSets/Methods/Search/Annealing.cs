using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) with one move, which costs the degrees of those it moves:
/// take a vertex and drop its blockers. The temperature falls with counted work, so a run that is not cut short always
/// ends in the same set.
/// </summary>
internal sealed class Annealing(Conflicts conflicts, SetGoal goal)
{
    // A small part has frozen long before its work is spent, and one under a budget sooner still.
    private const int MaxSweeps = 50_000, MaxBoundedSweeps = 2_000;

    // What a step of the packing takes, and a move that is only considered.
    private const long WorkPerStep = 3, WorkPerTrial = 8;

    // Sweeps at temperature 0, after which no single move gains.
    private const int QuenchingSweeps = 3;

    // The tallies of this many vertices stay in the processor's cache.
    private const int Window = 4096;

    // As shares of the mean weight. Nearly equal weights freeze early; varied ones go on improving far below that.
    private const double Hot = 0.22, ColdForEqualWeights = 0.09, ColdForVariedWeights = 0.01;

    private static readonly double[] s_exponentials =
        [.. Enumerable.Range(0, 1 << 14).Select(i => -Math.Log((i + 0.5) / (1 << 14)))];

    private SplitMix _random = new(1);

    /// <summary>
    /// Cools the best set for the largest budget, and that for budget 0. Work that is left goes to more coolings, for
    /// open budgets at random.
    /// </summary>
    public Turn Run(BudgetIncumbent best, long work, WorkContext context)
    {
        int[] movable = [.. Enumerable.Range(0, goal.VertexCount).Where(v => goal.Weights[v] > 0)];
        int[] open = [.. Enumerable.Range(0, goal.Limit + 1).Where(budget => !best.IsProvedAt(budget))];
        if (movable.Length == 0 || open.Length == 0)
        {
            return Turn.Exhausted;
        }

        long spent = Cool(open[^1], movable, best, work, context);
        spent += open is [0, _, ..] ? Cool(0, movable, best, work, context) : 0;
        while (spent < work / 2 && !best.IsProved && !context.ShouldStop())
        {
            spent += Cool(open[_random.Next(open.Length)], movable, best, work - spent, context);
        }

        return Turn.Paused;
    }

    /// <summary>Returns the work that it took.</summary>
    private long Cool(int budget, int[] movable, BudgetIncumbent best, long work, WorkContext context)
    {
        var packing = Packing.Of(conflicts, goal, best.SetAt(budget));
        double sweeps = goal.IsBounded ? MaxBoundedSweeps : MaxSweeps;
        long[] weights = Indexes.Pick(goal.Weights, movable);
        double mean = weights.Average(),
            cold = weights.Max() < 1.5 * weights.Min() ? ColdForEqualWeights : ColdForVariedWeights;
        int quenched = 0;
        long spent = WorkPerTrial * movable.Length;
        for (long sweep = 0; quenched < QuenchingSweeps && !best.IsProvedAt(budget) && !context.ShouldStop(); sweep++)
        {
            spent = (WorkPerStep * packing.Work) + (WorkPerTrial * (sweep + 1) * movable.Length);
            double progress = Math.Max(sweep / sweeps, (double)spent / work);
            quenched += progress >= 1 ? 1 : 0;
            double temperature = progress >= 1 ? 0 : mean * Hot * Math.Pow(cold / Hot, progress);
            Sweep(packing, movable, temperature, budget, _random.Next(), context);
            if (best.WouldImprove(packing.Cost, packing.Value))
            {
                bool[] snapshot = [.. packing.Chosen];
                best.Offer(packing.Cost, packing.Value, () => Indexes.Where(snapshot));
            }
        }

        return spent;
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
