using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Cliques;

/// <summary>Which changes to the starting set use up the budget.</summary>
internal enum Counted
{
    Nothing,

    Removals,

    /// <summary>Deleting a vertex from a cover adds it to the independent set that the cover leaves out.</summary>
    Additions,
}

/// <summary>
/// What a solver seeks: the heaviest set for each number of counted changes, up to a limit, from a feasible starting
/// set.
/// </summary>
internal sealed record SetGoal(long[] Weights, bool[] InStart, Counted Counts, int Limit)
{
    public int VertexCount => Weights.Length;

    public bool IsBounded => Counts != Counted.Nothing;

    /// <summary>The most changes that any set can count.</summary>
    public int MaxChanges => IsBounded ? InStart.AsSpan().Count(Counts == Counted.Removals) : 0;

    /// <summary>The cost of the empty set.</summary>
    public int EmptyCost => Counts == Counted.Removals ? MaxChanges : 0;

    /// <summary>The one weight that all useful vertices have, where it is positive; otherwise 0.</summary>
    public long CommonWeight
    {
        get
        {
            long common = 0;
            for (int v = 0; v < Weights.Length; v++)
            {
                if (IsUseful(v) && (Weights[v] <= 0 || Weights[v] != (common = common == 0 ? Weights[v] : common)))
                {
                    return 0;
                }
            }

            return common;
        }
    }

    public static SetGoal Plain(long[] weights) => new(weights, new bool[weights.Length], Counted.Nothing, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeCost(int v) => Counts == Counted.Additions && !InStart[v] ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SkipCost(int v) => Counts == Counted.Removals && InStart[v] ? 1 : 0;

    /// <summary>False for a vertex that neither adds weight nor saves a change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsUseful(int v) => Weights[v] > 0 || SkipCost(v) > 0;

    /// <summary>The starting set, less what it can drop for nothing and without loss.</summary>
    public int[] UsefulStart() => Array.FindAll(Indexes.Where(InStart), IsUseful);

    public long ValueOf(IEnumerable<int> chosen) => chosen.Sum(v => Weights[v]);

    public int CostOf(IEnumerable<int> chosen) => EmptyCost + chosen.Sum(v => TakeCost(v) - SkipCost(v));

    /// <summary>The same goal with a limit no larger than can be used.</summary>
    public SetGoal LimitedTo(int limit) => this with { Limit = Math.Min(limit, MaxChanges) };

    public SetGoal Pick(ReadOnlySpan<int> vertices) =>
        new SetGoal(Indexes.Pick(Weights, vertices), Indexes.Pick(InStart, vertices), Counts, Limit).LimitedTo(Limit);

    /// <summary>
    /// A plain goal whose best set is the heaviest for this one, with the fewest changes among those. Each weight is
    /// multiplied by more than all changes together can take off. Null where that would overflow.
    /// </summary>
    public SetGoal? WithChangesAsTieBreak()
    {
        long factor = MaxChanges + 1L;
        return Weights.Sum(Math.Abs) >= (Limits.MaxTotalWeight / factor) - 1
            ? null
            : Plain([.. Weights.Select((weight, v) => (weight * factor) + SkipCost(v) - TakeCost(v))]);
    }

    /// <summary>What a bound for <see cref="WithChangesAsTieBreak"/> proves about this goal's weights.</summary>
    public long FromTieBreakBound(long bound)
    {
        (long quotient, long remainder) = Math.DivRem(bound + MaxChanges - EmptyCost, MaxChanges + 1L);
        return remainder < 0 ? quotient - 1 : quotient;
    }
}
