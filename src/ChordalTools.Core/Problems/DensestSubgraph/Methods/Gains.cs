using ChordalTools.Primitives;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// What an answer earns where all edges count the same: <paramref name="Unit"/> for each edge, and a bonus of 0 or more
/// for each vertex. Bonuses stand for edges to kept vertices, and for agreement with an earlier plan.
/// </summary>
internal sealed record Gains(long Unit = 1, long[]? Bonuses = null)
{
    public static Gains Plain { get; } = new();

    public bool IsPlain => Unit == 1 && Bonuses is null;

    public long BonusOf(int v) => Bonuses is null ? 0 : Bonuses[v];

    public long BonusOf(IEnumerable<int> vertices) => Bonuses is null ? 0 : vertices.Sum(BonusOf);

    /// <summary>The most that any k vertices earn in bonuses.</summary>
    public long MaxBonus(int k) => Bonuses?.OrderDescending().Take(k).Sum() ?? 0;

    /// <summary>The order in which twins are best taken.</summary>
    public int[] BestFirst(int[] twins) => Bonuses is null ? twins : [.. twins.OrderByDescending(BonusOf)];

    /// <summary>Entry c is the bonus of the best c of these twins.</summary>
    public long[] RunningBonuses(int[] twins)
    {
        long[] totals = new long[twins.Length + 1];
        twins = BestFirst(twins);
        for (int i = 0; i < twins.Length; i++)
        {
            totals[i + 1] = totals[i] + BonusOf(twins[i]);
        }

        return totals;
    }

    public Gains Pick(int[] vertices) => Bonuses is null ? this : new(Unit, Indexes.Pick(Bonuses, vertices));
}
