using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Extends a partial colouring (after Blöchliger and Zufferey 2008): a vertex without a group enters the one where it
/// displaces least, and those that it displaces wait their turn. A vertex grows dearer to displace each time that it
/// has to force its way in, which keeps the search from circling. O(degree + groups) a step.
/// </summary>
internal static class Reinsertion
{
    // Displacing a vertex from its earlier group is a change; displacing any other is only more work.
    private const int HomePrice = 2;

    // Above any sum of prices, and so small that a sum of these cannot overflow.
    private const long PinnedPrice = 1L << 36;

    /// <summary>
    /// Puts fixed vertices in their groups, the others in order where they want to be if nothing there clashes, and the
    /// rest where they can. Sizes are heeded but not kept. False where the work or the time runs out first.
    /// </summary>
    public static bool Fill(Grouping groups, int[] wanted, int[] order, long work, ulong seed, WorkContext context)
    {
        GroupRules rules = groups.Rules;
        Array.ForEach(order, v => groups.Move(v, rules.Pins[v]));
        List<int> waiting = [];
        foreach (int v in order.Where(v => rules.Pins[v] < 0))
        {
            if (v % 64 == 0 && context.ShouldStop())
            {
                return false;
            }

            if ((uint)wanted[v] < groups.Count && groups.ClashesIn(wanted[v], v).IsEmpty)
            {
                groups.Move(v, wanted[v]);
            }
            else
            {
                waiting.Add(v);
            }
        }

        var random = new SplitMix(seed);
        int[] struggles = new int[order.Length];
        long[] prices = new long[groups.Count];
        for (long end = groups.Clashes.Work + work;
            waiting.Count > 0 && groups.Clashes.Work < end && !context.ShouldStop();)
        {
            int pick = random.Next(waiting.Count), v = waiting[pick];
            Array.Clear(prices);
            foreach (int u in groups.Clashes.Around(v))
            {
                if (groups.GroupOf[u] is >= 0 and var group)
                {
                    prices[group] += rules.Pins[u] >= 0
                        ? PinnedPrice
                        : 1 + struggles[u] + (rules.Homes[u] == group ? HomePrice : 0);
                }
            }

            int best = Cheapest(groups, prices, rules.Homes[v], random.Next(groups.Count));
            if (prices[best] >= PinnedPrice)
            {
                return false;
            }

            waiting[pick] = waiting[^1];
            waiting.RemoveAt(waiting.Count - 1);
            foreach (int u in prices[best] == 0 ? [] : groups.ClashesIn(best, v))
            {
                groups.Move(u, -1);
                waiting.Add(u);
            }

            struggles[v] += prices[best] == 0 ? 0 : 1 + random.Next(2);
            groups.Move(v, best);
        }

        return waiting.Count == 0;
    }

    // Among equal prices the vertex's home comes first, and then the smallest group.
    private static int Cheapest(Grouping groups, long[] prices, int home, int first)
    {
        (int best, long bestPrice, int bestSize) = (0, long.MaxValue, 0);
        for (int i = 0, group = first; i < prices.Length; i++, group = group + 1 < prices.Length ? group + 1 : 0)
        {
            int size = group == home ? -1 : prices[group] == 0 ? groups[group].Length : 0;
            if (prices[group] < bestPrice || (prices[group] == bestPrice && size < bestSize))
            {
                (best, bestPrice, bestSize) = (group, prices[group], size);
            }
        }

        groups.Clashes.Work += 2 * prices.Length;
        return best;
    }
}
