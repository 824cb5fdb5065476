using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Column generation (Gilmore and Gomory 1961), with cutting planes, on the set-packing relaxation. It has a column
/// for each cluster C (any clique of the graph) and a row for each clique Q. C touches Q where they share a vertex.
/// <code>
/// primal: maximise Σ weight(C) x(C)  with  Σ { x(C) : C touches Q } ≤ 1          for each Q,  x ≥ 0
/// dual:   minimise Σ y(Q)            with  Σ { y(Q) : C touches Q } ≥ weight(C)  for each C,  y ≥ 0
/// </code>
/// Here x is called a share, y a price, and a reduced cost a profit. The programme is exact on chordal graphs, so it
/// is as strong as all bounds from stars and other chordal subgraphs together. Each round solves the restricted master
/// roughly (<see cref="Sinkhorn"/>), separates rows (<see cref="CliqueSeparation"/>, and later the stronger ones
/// of <see cref="PatternSeparation"/>), and prices columns (<see cref="ExactPricing"/>), which also makes the dual
/// feasible. Pricing is exponential in the degeneracy.
/// </summary>
internal sealed class ColumnGeneration
{
    // Balancing then costs about as much as pricing. A set that goes at once would often come straight back.
    private const int SweepsPerRound = 20, RoundsUntilDropped = 3;

    // Pairs of a cluster and a clique that touch, at 8 bytes each.
    private const int MaxEntries = 40_000_000;

    // Growing a large clique from each of its vertices would take cubic time, so a vertex starts only a few.
    private const int LargeClique = 32, MaxLargeCliques = 8;

    // Balancing is rough, so smaller violations and shares are mostly its noise.
    private const double MinViolation = 1.03, MinShare = 0.003;

    // Smoothing costs the bound about one temperature for each cluster. These are shares of a vertex's weight.
    private const double FirstTemperature = 0.2, LastTemperature = 0.002;

    // Above this share of the first temperature, the shares are too even to show cuts.
    private const double CuttingHeat = 0.25;

    // Local search may take this many times the steps of balancing and separation.
    private const int WalkingShare = 1;

    // Rounds on a large part are slow, so its first descent is quick, to have a fair bound early.
    private const double Cooling = 0.92, QuickCooling = 0.7;
    private const int LargePart = 10_000;

    // Losses, in temperatures, up to which a cluster is added, is balanced, and stays in the pool.
    private const double AddedLoss = 2, BalancedLoss = 20, PooledLoss = 30;

    // Those losses stop shrinking at this many last temperatures, or prices would swing for want of clusters.
    private const double MinReach = 10;

    private const int WorkPerStep = 6;

    private readonly Part _part;
    private readonly SetPool _clusters = new(), _cliques = new();
    private readonly List<PooledSet> _cuts = [];
    private readonly PricingSchedule _pricing;
    private readonly double _hot, _cold;
    private double _temperature;
    private long _work, _allowedSteps, _offeredWeight;
    private ulong _round;
    private bool _isQuick, _wasReheated;
    private (List<int[]> Clusters, double[] Shares) _balanced = ([], []);

    public ColumnGeneration(Part part, WeightScale scale)
    {
        (_part, _hot, _cold) = (part, FirstTemperature * scale.Large, LastTemperature * scale.Small);
        (_temperature, _isQuick, _pricing) = (_hot, part.VertexCount > LargePart, new(part, _clusters));
    }

    /// <summary>The best proof so far. It is never changed afterwards.</summary>
    public PricedCliques? Proof { get; private set; }

    /// <summary>The best proof as it was when the last descent ended.</summary>
    public PricedCliques? SettledPrices { get; private set; }

    /// <summary>A weight that no answer exceeds.</summary>
    public long Bound =>
        Proof is null ? _part.TotalWeight : Math.Min(_part.TotalWeight, (long)Math.Min(Proof.Ceiling(_part), 2e18));

    /// <summary>True once more rounds would gain little without <see cref="Reheat"/>.</summary>
    public bool IsCold => _temperature < _cold;

    /// <summary>True where the last round lost a good deal to searches that were cut short.</summary>
    public bool WasCutShort => _pricing.Overpaid > _hot;

    /// <summary>The steps taken so far.</summary>
    public long Work => _work + _pricing.Work;

    private double Reach => Math.Max(_temperature, MinReach * _cold);

    /// <summary>
    /// A subsolver's turn. It ends early with the first descent, for which other methods are waiting.
    /// </summary>
    public Turn Run(Incumbent<bool[]> best, long work, WorkContext context)
    {
        if (best.Value > _offeredWeight)
        {
            Offer(best.Answer);
            _offeredWeight = best.Value;
        }

        // A round cannot be split, so what it takes too much is owed by the next turn.
        _allowedSteps = Math.Min(_allowedSteps, Work) + 1 + (work / WorkPerStep);
        while (Work < _allowedSteps && !best.IsProved && !context.ShouldStop())
        {
            if (IsCold)
            {
                Reheat();
            }

            RunRound(context);
            best.Tighten(Bound);
            if (IsCold && !context.ShouldStop())
            {
                // Where the relaxation is nearly whole, its clusters are better than any that annealing finds.
                bool[] kept = ClusterCrossover.Combine(_part, best.Answer, RoundToAnswer(), context);
                best.Offer(kept, _part.WeightOf(kept));
                SettledPrices = Proof;
                _allowedSteps = _wasReheated || WasCutShort ? _allowedSteps : Work;
            }
        }

        return Turn.Paused;
    }

    /// <summary>Adds the clusters of an answer.</summary>
    public void Offer(bool[] kept)
    {
        IntLists clusters = IntLists.GroupIndexes(_part.Leaders(kept), kept.Length);
        for (int i = 0; i < clusters.Count; i++)
        {
            if (!clusters[i].IsEmpty)
            {
                _clusters.Add(clusters[i].ToArray());
            }
        }
    }

    /// <summary>The answer that takes each cluster that still fits, those of the largest share first.</summary>
    public bool[] RoundToAnswer() => _part.Pack(
        _balanced.Clusters.Zip(_balanced.Shares).OrderByDescending(pair => pair.Second).Select(pair => pair.First));

    /// <summary>Begins another descent, a slow one with cuts.</summary>
    public void Reheat() => (_temperature, _isQuick, _wasReheated) = (CuttingHeat * _hot, false, true);

    /// <summary>At the time limit it leaves the round unfinished, and the proof as it was.</summary>
    public void RunRound(WorkContext context)
    {
        if (_round++ == 0)
        {
            CoverVertices(context);
        }

        if (context.ShouldStop())
        {
            return;
        }

        long before = _work;
        PooledSet[] rows = [.. _cliques.Sets, .. _cuts];
        IntLists cliques = IntLists.From(rows.Select(row => row.Vertices));
        var priced = new PricedCliques(
            cliques, cliques.Transpose(_part.VertexCount), [.. rows.Select(row => row.Price)])
        {
            Cuts = _cuts.Count == 0
                ? null : new(_cuts.Select(cut => cut.Patterns), _cliques.Sets.Count, _part.VertexCount),
        };
        (List<int[]> clusters, double[] shares) = _balanced = Balance(priced, context);
        if (context.ShouldStop())
        {
            return;
        }

        for (int i = 0; i < rows.Length; i++)
        {
            (rows[i].Price, rows[i].IdleRounds) = (priced.Prices[i], priced.Prices[i] > 0 ? 0 : rows[i].IdleRounds + 1);
        }

        IntLists clustersOf = IntLists.From(clusters.Select((cluster, i) => shares[i] > MinShare ? cluster : []))
            .Transpose(_part.VertexCount);
        RenewCliques(clustersOf, shares, context);

        // The first descent of an easy part leaves cuts to the search over listed clusters, which finds stronger ones.
        if (_wasReheated || (_pricing.IsHard && _temperature < CuttingHeat * _hot))
        {
            RenewCuts(new(_part.Graph, clusters, clustersOf, shares, _round), context);
        }

        _clusters.RemoveWhere(cluster => cluster.IdleRounds >= RoundsUntilDropped && cluster.Vertices.Length > 1);
        _temperature *= _isQuick ? QuickCooling : Cooling;
        if (_pricing.IsHard)
        {
            _pricing.Walk(priced, clusters, shares, AddedLoss * Reach, WalkingShare * (_work - before), context);
        }

        if (_pricing.Search(priced, AddedLoss * Reach, _hot, IsCold ? Work : 0, context)
            && priced.Ceiling(_part) < (Proof?.Ceiling(_part) ?? double.MaxValue))
        {
            Proof = priced;
        }
    }

    private void CoverVertices(WorkContext context)
    {
        var separation = CliqueSeparation.WithoutShares(_part.Graph);
        bool[] covered = new bool[_part.VertexCount];
        for (int v = covered.Length - 1; v >= 0 && !context.ShouldStop(); v--)
        {
            _clusters.Add([v]);
            if (!covered[v])
            {
                separation.Grow(v);
                int[] clique = separation.Clique();
                _cliques.Add(clique);
                Array.ForEach(clique, u => covered[u] = true);
            }
        }
    }

    /// <summary>Moves the prices, and returns the clusters that took part, with their shares.</summary>
    private (List<int[]> Clusters, double[] Shares) Balance(PricedCliques priced, WorkContext context)
    {
        List<int> starts = [0], touched = [];
        List<int[]> clusters = [];
        List<double> shareList = [];
        var finder = new RowFinder(priced);
        for (int i = 0; i < _clusters.Sets.Count && (i % 256 != 0 || !context.ShouldStop()); i++)
        {
            PooledSet cluster = _clusters.Sets[i];
            _work += finder.Append(cluster.Vertices, touched);
            ReadOnlySpan<int> cliques = CollectionsMarshal.AsSpan(touched)[starts[^1]..];
            double profit =
                Sinkhorn.LimitProfit(_part.WeightOf(cluster.Vertices), cliques, priced.Prices, _temperature);
            cluster.IdleRounds = profit > -PooledLoss * Reach && touched.Count <= MaxEntries
                ? 0
                : cluster.IdleRounds + 1;
            if (profit > -BalancedLoss * Reach && touched.Count <= MaxEntries)
            {
                clusters.Add(cluster.Vertices);
                shareList.Add(Sinkhorn.Share(profit, _temperature));
                starts.Add(touched.Count);
            }

            CollectionsMarshal.SetCount(touched, starts[^1]);
        }

        IntLists touching = new IntLists([.. starts], [.. touched]).Transpose(priced.Prices.Length);
        double[] shares = [.. shareList];
        for (int sweep = 1; sweep <= SweepsPerRound && !context.ShouldStop(); sweep++)
        {
            _work += Sinkhorn.Sweep(
                touching, shares, priced.Prices, _temperature, isLast: sweep >= SweepsPerRound - 1);
        }

        return (clusters, shares);
    }

    private void RenewCuts(PatternSeparation separation, WorkContext context)
    {
        _cuts.RemoveAll(cut => cut.IdleRounds >= RoundsUntilDropped);
        foreach (int[][] cut in separation.Find(context))
        {
            int[] singles =
                [.. cut.Where(pattern => pattern.Length == 1).Select(pattern => pattern[0]).Distinct().Order()];
            _cuts.Add(new(singles) { Patterns = cut });
        }

        _work += separation.Work;
    }

    /// <summary>Drops the cliques that have long been free, and adds those that the shares overfill.</summary>
    private void RenewCliques(IntLists clustersOf, double[] shares, WorkContext context)
    {
        int[] holders = new int[_part.VertexCount];
        _cliques.Sets.ForEach(clique => Array.ForEach(clique.Vertices, v => holders[v]++));
        _cliques.RemoveWhere(clique =>
        {
            bool goes = clique.IdleRounds >= RoundsUntilDropped
                && Array.TrueForAll(clique.Vertices, v => holders[v] > 1);
            foreach (int v in goes ? clique.Vertices : [])
            {
                holders[v]--;
            }

            return goes;
        });

        var separation = new CliqueSeparation(_part.Graph, clustersOf, shares, _round);
        int[] covers = new int[_part.VertexCount];
        for (int v = covers.Length - 1; v >= 0 && (v % 8 != 0 || !context.ShouldStop()); v--)
        {
            if (covers[v] < MaxLargeCliques)
            {
                bool isViolated = separation.Grow(v) > MinViolation;
                foreach (int u in separation.Size >= LargeClique ? separation.Clique() : [])
                {
                    covers[u]++;
                }

                if (isViolated)
                {
                    _cliques.Add(separation.Clique());
                }
            }
        }

        _work += separation.Work;
    }
}
