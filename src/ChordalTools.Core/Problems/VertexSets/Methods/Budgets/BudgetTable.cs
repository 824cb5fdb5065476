using ChordalTools.Algorithms.Cliques;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// For each budget from 0 up: the best value found within it, a proved bound, and a way to get the set. Neither column
/// ever falls, and the last row holds for all larger budgets that were asked for. A plain problem has one row.
/// </summary>
internal sealed record BudgetTable(long[] Values, long[] Bounds, Func<int, int[]> Choose)
{
    /// <summary>The smallest budget that reaches the best value.</summary>
    public int LeastBudget => Array.IndexOf(Values, Values[^1]);

    public bool IsProved => Values.AsSpan().SequenceEqual(Bounds);

    public static BudgetTable Exact(long[] values, Func<int, int[]> choose) => new(values, values, choose);

    public static BudgetTable Of(BudgetIncumbent best) => new(best.Values, best.Bounds, best.SetAt);

    public static BudgetTable OfOptimum(int[] chosen, SetGoal goal) => Exact([goal.ValueOf(chosen)], _ => chosen);

    /// <summary>The table of parts that no edge joins, which share one budget.</summary>
    public static BudgetTable Combine(IReadOnlyList<BudgetTable> parts, int limit, CancellationToken token)
    {
        if (parts.Count == 1)
        {
            return parts[0];
        }

        var split = new BudgetSplit([.. parts.Select(part => part.Values)], limit, token);
        long[] bounds = parts.All(part => part.IsProved)
            ? split.Values
            : new BudgetSplit([.. parts.Select(part => part.Bounds)], limit, token).Values;
        return new(split.Values, bounds,
            budget => [.. split.Shares(budget).SelectMany((share, part) => parts[part].Choose(share))]);
    }

    public long BoundAt(int budget) => Bounds[Math.Min(budget, Bounds.Length - 1)];

    /// <summary>Offers each row's set, which is worked out only if it is asked for.</summary>
    public void OfferTo(BudgetIncumbent best)
    {
        foreach (int budget in Enumerable.Range(0, Values.Length))
        {
            best.Offer(budget, Values[budget], () => Choose(budget));
        }
    }

    /// <summary>The same table for a graph in which this one's vertex i is vertices[i].</summary>
    public BudgetTable Within(int[] vertices) =>
        this with { Choose = budget => Indexes.Pick(vertices, Choose(budget)) };
}
