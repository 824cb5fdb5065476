using ChordalTools.Algorithms.Cliques;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Answers for all budgets at once, on the way from the starting set to a better one: each vertex of the target comes
/// in and pushes out its blockers, those that gain most at the start first. O(n log n + m), however large the budget.
/// </summary>
internal static class StepsToward
{
    public static void Offer(
        Conflicts conflicts, SetGoal goal, int[] target, BudgetIncumbent best, CancellationToken token)
    {
        int[] start = goal.UsefulStart();
        var packing = Packing.Of(conflicts, goal, start);
        int[] entering = Array.FindAll(target, v => !packing.Chosen[v]);
        Array.Sort(Array.ConvertAll(entering, v => packing.BlockerWeight(v) - goal.Weights[v]), entering);
        List<int> flips = [];
        Stack<(int Cost, long Value, int FlipCount)> records = new([(0, packing.Value, 0)]);
        foreach (int v in entering)
        {
            token.ThrowIfCancellationRequested();
            int first = flips.Count;
            flips.AddRange(packing.Blockers(v));
            flips.Add(v);
            for (int i = first; i < flips.Count; i++)
            {
                packing.Flip(flips[i]);
            }

            if (packing.Cost > goal.Limit)
            {
                break;
            }

            if (packing.Value > records.Peek().Value)
            {
                records.Push((packing.Cost, packing.Value, flips.Count));
            }
        }

        OfferSteps(start, flips, records, goal, best);
    }

    /// <summary>Offers the sets that the first so many flips make of the start, without building them.</summary>
    public static void OfferSteps(
        int[] start, List<int> flips, Stack<(int Cost, long Value, int FlipCount)> steps, SetGoal goal,
        BudgetIncumbent best)
    {
        // From the largest budget down, each offer changes only its own rows.
        foreach ((int cost, long value, int count) in steps)
        {
            best.Offer(cost, value, () => Replay(count));
        }

        int[] Replay(int count)
        {
            bool[] isChosen = Indexes.ToMask(start, goal.VertexCount);
            foreach (int v in flips.Take(count))
            {
                isChosen[v] = !isChosen[v];
            }

            return Indexes.Where(isChosen);
        }
    }
}
