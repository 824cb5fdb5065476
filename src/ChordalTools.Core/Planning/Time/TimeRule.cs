using System.Numerics;

namespace ChordalTools.Planning.Time;

/// <summary>A rule on starts. Beside its encoding and its violations, it has a board for our own searches.</summary>
internal abstract class TimeRule(string name) : PlanRule<TimePlan, TimeModel>(name)
{
    /// <summary>What the items take, for a rule that makes them compete for resources.</summary>
    public virtual Usage? Usage => null;

    /// <summary>Roughly how many intervals its encoding takes. Some tens of literals count as one.</summary>
    public virtual long SizeIn(TimeModel model) => 0;

    /// <summary>An empty board. It may read <paramref name="shifts"/>, which holds what has been added to it.</summary>
    public abstract Board NewBoard(BigInteger?[] shifts);

    /// <summary>Why an item cannot stay, given the names of those in its way: "waits for Extract".</summary>
    public abstract string Reason(string blockers);
}

/// <summary>The items that have their place, as one rule sees them. Shifts are in units.</summary>
internal abstract class Board
{
    /// <summary>
    /// This shift, if the item may take it. Otherwise one further in the direction 1 or -1, with no allowed shift
    /// between the two; or null, if there is none up to the limit.
    /// </summary>
    public abstract BigInteger? Advance(int item, BigInteger shift, int direction, BigInteger limit);

    public virtual void Add(int item, BigInteger shift)
    {
    }

    public virtual void Remove(int item, BigInteger shift)
    {
    }

    /// <summary>The items that keep this one from a shift that it may not take. Some may come twice.</summary>
    public virtual IEnumerable<int> Blockers(int item, BigInteger shift) => [];

    /// <summary>Of a board that holds every item where it was, the sets that cannot all stay.</summary>
    public virtual IEnumerable<Clash> Clashes() => [];
}

/// <summary>Among these items, the demands of those that stay may sum to at most the capacity.</summary>
internal sealed record Clash(int[] Items, long[] Demands, long Capacity)
{
    public static Clash NotAll(params int[] items) => new(items, Array.ConvertAll(items, _ => 1L), items.Length - 1);
}
