using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// An interval model with a price on each point: the dual of "at most c at a point". A budget has no such dual, so the
/// checker then runs a plain dynamic programme of its own. Cliques need no prices, since each has a common point.
/// </summary>
internal sealed record PointPrices(IntervalModel Model, long[] Prices) : Dual
{
    // The programme keeps its whole table, which this holds to 400 MB and about a second.
    private const long MaxEntries = 50_000_000;

    public override string Name => "the intervals and prices on their points";

    public override bool CountsBudget(Claim claim) => CliquesCountBudget(claim) || RunsProgramme(claim);

    public override long? Verify(Claim claim, CancellationToken token)
    {
        if (!IsModelOf(claim.Graph, token) || Prices.Any(price => price < 0))
        {
            return null;
        }

        if (claim.IsClique || RunsProgramme(claim))
        {
            return claim.IsClique ? HeaviestPoint(claim) : BestWithinBudget(claim, token);
        }

        var before = new Int128[Model.CliqueCount + 1];
        for (int point = 0; point < Model.CliqueCount; point++)
        {
            before[point + 1] = before[point] + Prices[point];
        }

        return claim.BoundByPrices(before[^1], v => before[Model.Last[v] + 1] - before[Model.First[v]]);
    }

    private bool RunsProgramme(Claim claim) => claim is { Costs: not null, IsClique: false, Capacity: 1 }
        && (Model.CliqueCount + 1L) * (claim.Budget + 1L) is <= MaxEntries and var entries
        && Execution.Memory.Fits(8 * entries);

    private bool IsModelOf(Topology graph, CancellationToken token) => graph == Model
        || (graph.VertexCount == Model.VertexCount && graph.EdgeCount == Model.EdgeCount
            && (graph is CliqueFamily family
            ? Indexes.All(family.Sets.Count).Select(set => family.Sets[set].ToArray())
                .All(set => set.Length == 0 || set.Max(v => Model.First[v]) <= set.Min(v => Model.Last[v]))
            : graph.GetAdjacency(token).Edges().All(edge => Model.HasEdge(edge.From, edge.To))));

    private long HeaviestPoint(Claim claim)
    {
        var changes = new (long Gain, int Cost)[Model.CliqueCount + 1];
        for (int v = 0; v < claim.VertexCount; v++)
        {
            foreach ((int point, int sign) in (ReadOnlySpan<(int, int)>)[(Model.First[v], 1), (Model.Last[v] + 1, -1)])
            {
                changes[point].Gain += sign * Math.Max(0, claim.Gains[v]);
                changes[point].Cost += sign * (claim.Costs?[v] ?? 0);
            }
        }

        (long heaviest, long gain, int cost) = (0, 0, claim.EmptyCost);
        foreach ((long Gain, int Cost) change in changes)
        {
            (gain, cost) = (gain + change.Gain, cost + change.Cost);
            heaviest = cost <= claim.Budget ? Math.Max(heaviest, gain) : heaviest;
        }

        return heaviest;
    }

    /// <summary>Row p holds, by budget, the best of the intervals that start at point p or later.</summary>
    private long BestWithinBudget(Claim claim, CancellationToken token)
    {
        int points = Model.CliqueCount, width = claim.Budget + 1;
        IntLists starting = IntLists.GroupIndexes(Model.First, points);
        int[] lostFrom = new int[points + 1];
        long[] best = new long[(points + 1) * width];
        for (int point = points - 1; point >= 0; point--)
        {
            token.ThrowIfCancellationRequested();
            lostFrom[point] = lostFrom[point + 1] + Indexes.Pick(claim.Costs!, starting[point]).AsSpan().Count(-1);
            best.AsSpan(point * width, width).Fill(MaxPlus.Impossible);
            Jump(point, point + 1, 0, 0);
            foreach (int v in starting[point])
            {
                Jump(point, Model.Last[v] + 1, claim.Gains[v], claim.Costs![v]);
            }
        }

        return best[claim.Budget];

        void Jump(int from, int to, long gain, int ownCost) => MaxPlus.RaiseShifted(
            best.AsSpan(from * width, width), best.AsSpan(to * width, width), lostFrom[from] - lostFrom[to] + ownCost,
            gain);
    }
}
