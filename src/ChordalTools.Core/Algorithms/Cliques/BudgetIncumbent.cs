using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Algorithms.Cliques;

/// <summary>
/// The incumbent of a search under a budget: the best set and a proved bound for each budget. Neither column ever
/// falls. A plain problem has one row. For one thread.
/// </summary>
internal sealed class BudgetIncumbent : IIncumbent<BudgetIncumbent>
{
    // A set is kept at the budget that it needs, and as a recipe, since most are overtaken before anyone asks for them.
    private readonly Func<int[]>?[] _sets;
    private readonly long _totalWeight;

    /// <summary>Begins with the useful part of the goal's starting set, which costs nothing.</summary>
    public BudgetIncumbent(SetGoal goal)
        : this(goal, MaxPlus.Impossible)
    {
        int[] start = goal.UsefulStart();
        Offer(0, goal.ValueOf(start), () => start);
        if (goal.Counts == Counted.Additions)
        {
            BoundByAdditions(goal);
        }
    }

    private BudgetIncumbent(SetGoal goal, long value)
    {
        int rows = goal.Limit + 1;
        (Values, Bounds, _sets) = (new long[rows], new long[rows], new Func<int[]>?[rows]);
        Array.Fill(Values, value);
        Array.Fill(Bounds, _totalWeight = goal.Weights.Sum(weight => Math.Max(0, weight)));
    }

    private BudgetIncumbent(BudgetIncumbent source) =>
        (Values, Bounds, _sets, _totalWeight) =
            ([.. source.Values], [.. source.Bounds], [.. source._sets], source._totalWeight);

    public long[] Values { get; }

    public long[] Bounds { get; }

    public bool IsProved => Values.AsSpan().SequenceEqual(Bounds);

    /// <summary>Begins with no set at all, for a question that may have no answer.</summary>
    public static BudgetIncumbent WithoutStart(SetGoal goal) => new(goal, MaxPlus.Impossible);

    public BudgetIncumbent Copy() => new(this);

    public (bool Answer, bool Bound) GainsOver(BudgetIncumbent earlier) =>
        (!Values.AsSpan().SequenceEqual(earlier.Values), !Bounds.AsSpan().SequenceEqual(earlier.Bounds));

    public void Merge(BudgetIncumbent other)
    {
        // From the largest budget down, each offer changes only its own rows.
        for (int budget = Values.Length - 1; budget >= 0; budget--)
        {
            if (other._sets[budget] is { } set && (budget == 0 || other.Values[budget] > other.Values[budget - 1]))
            {
                Offer(budget, other.Values[budget], set);
            }
        }

        for (int budget = 0; budget < Values.Length; budget++)
        {
            Tighten(budget, other.Bounds[budget]);
        }
    }

    public bool IsProvedAt(int budget) => Values[budget] == Bounds[budget];

    public bool WouldImprove(int cost, long value) => cost < Values.Length && value > Values[cost];

    /// <summary>Takes the set if it is better. Where it refutes a bound, all bounds are dropped.</summary>
    public void Offer(int cost, long value, Func<int[]> set)
    {
        if (WouldImprove(cost, value))
        {
            Span<long> rows = Values.AsSpan(cost);
            int reached = rows.BinarySearch(value);
            rows[..(reached < 0 ? ~reached : reached)].Fill(value);
            _sets[cost] = set;
            if (value > Bounds[cost])
            {
                Array.Fill(Bounds, _totalWeight);
            }
        }
    }

    public void Offer(int[] set, SetGoal goal) => Offer(goal.CostOf(set), goal.ValueOf(set), () => set);

    /// <summary>
    /// Notes that nothing within the budget, and so nothing within a smaller one, is worth more than the bound. A bound
    /// that a set in hand refutes is ignored.
    /// </summary>
    public void Tighten(int budget, long bound)
    {
        bound = Math.Max(bound, MaxPlus.Impossible);
        for (; budget >= 0 && Bounds[budget] > bound && Values[budget] <= bound; budget--)
        {
            Bounds[budget] = bound;
        }
    }

    /// <summary>
    /// Notes that every set has been offered or beaten, except perhaps some worth at most <paramref name="unseen"/>.
    /// </summary>
    public void Conclude(long unseen = long.MinValue)
    {
        for (int budget = 0; budget < Values.Length; budget++)
        {
            Bounds[budget] = Math.Min(Bounds[budget], Math.Max(Values[budget], unseen));
        }
    }

    public int[] SetAt(int budget) => _sets[Array.IndexOf(Values, Values[Math.Min(budget, Values.Length - 1)])]!();

    // Whatever the conflicts, a budget buys no more than that many of the heaviest vertices outside the start.
    private void BoundByAdditions(SetGoal goal)
    {
        long[] gains = Array.ConvertAll(Indexes.Where(goal.InStart, false), v => Math.Max(0, goal.Weights[v]));
        Array.Sort(gains);
        Bounds[0] = Values[0];
        for (int budget = 1; budget < Bounds.Length; budget++)
        {
            Bounds[budget] = Bounds[budget - 1] + (budget <= gains.Length ? gains[^budget] : 0);
        }
    }
}
