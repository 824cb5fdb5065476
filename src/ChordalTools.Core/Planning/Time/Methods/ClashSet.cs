using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>
/// The sets of items of which some must pay their weight, and a bound on what they pay by the local ratio method
/// (Bar-Yehuda and Even 1985). O(s log s) for sets of total size s.
/// </summary>
internal sealed class ClashSet
{
    // Staggered rows lie in many clashes each. Leaving some out only weakens the bound.
    private const int MaxTotalSize = 2_000_000;

    public ClashSet(IEnumerable<Clash> clashes, long[] weights)
    {
        long size = 0;
        All = [.. clashes.TakeWhile(clash => (size += clash.Items.Length) - clash.Items.Length < MaxTotalSize)];
        (Unspent, Bounds) = ([.. weights], new long[All.Length]);
        Of = IntLists.From(All.Select(clash => clash.Items)).Transpose(weights.Length);
        for (int c = 0; c < All.Length; c++)
        {
            Bounds[c] = Charge(All[c]);
        }
    }

    public Clash[] All { get; }

    /// <summary>The positions of each item's clashes.</summary>
    public IntLists Of { get; }

    /// <summary>Each clash's share of the bound.</summary>
    public long[] Bounds { get; }

    /// <summary>What the bound leaves of each weight. The items with something left do not clash.</summary>
    public long[] Unspent { get; }

    // While the items with weight left are too many, so many of them must pay that each is charged the same.
    private long Charge(Clash clash)
    {
        (long excess, long largest) = (clash.Demands.Sum() - clash.Capacity, clash.Demands.DefaultIfEmpty().Max());
        (long bound, long charged) = (0, 0);
        foreach (int i in Indexes.All(clash.Items.Length).OrderBy(i => Unspent[clash.Items[i]]))
        {
            ref long unspent = ref Unspent[clash.Items[i]];
            if (excess > 0)
            {
                bound += (unspent - charged) * ((excess + largest - 1) / largest);
                (charged, excess) = (unspent, excess - clash.Demands[i]);
            }

            unspent -= charged;
        }

        return bound;
    }
}
