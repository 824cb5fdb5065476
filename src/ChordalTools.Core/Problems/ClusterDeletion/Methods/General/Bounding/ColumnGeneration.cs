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
/// is as strong as all bounds from stars and other chordal subgraphs together. Each round solves the
/// <see cref="RestrictedMaster"/> roughly, and then separates rows while it prices columns, which also makes the dual
/// feasible. Pricing is exponential in the degeneracy. A descent is a run of rounds at falling temperatures.
/// </summary>
internal sealed class ColumnGeneration
{
    // Temperatures, as fractions of a vertex's weight. Smoothing costs the bound about one for each cluster.
    private const double FirstTemperature = 0.15, LastTemperature = 0.0025;

    // Prices move by about one temperature in a sweep. So below this one, recall takes the place of cooling, but for at
    // most this factor: livelier prices would run ahead of the columns.
    private const double ProximalTemperature = 0.04, MaxProximalRatio = 4;

    // Within this factor of the last temperature the ratio falls to it too, so that the columns catch up.
    private const double SettlingRatio = 1.5;

    // Above this fraction of the first temperature, the shares are too even to show cuts.
    private const double CuttingHeat = 0.33;

    // Cooling is quick above that heat. It stays so in the first descent of a large part, to have a fair bound early.
    private const double Cooling = 0.88, QuickCooling = 0.7;
    private const int LargePart = 10_000;

    // Pricing adds clusters that lose up to this many temperatures. The margin stops shrinking at MinMargin last
    // temperatures, or prices would swing for want of clusters.
    private const double AddedLoss = 2, MinMargin = 16;

    // Where rounds are slow, later descents start at only this many last temperatures.
    private const double MildReheat = 6;

    private const int WorkPerStep = 5;

    private readonly Part _part;
    private readonly RestrictedMaster _master;
    private readonly PricingSchedule _pricing;
    private readonly double _hot, _cold, _proximal;
    private double _temperature;
    private long _offeredWeight, _lastMasterSteps;
    private ulong _round;
    private bool _wasReheated;

    public ColumnGeneration(Part part, WeightScale scale)
    {
        (_part, _master) = (part, new(part));
        (_hot, _cold, _proximal) =
            (FirstTemperature * scale.Large, LastTemperature * scale.Small, ProximalTemperature * scale.Small);
        (_temperature, _pricing) = (_hot, new(part, _master.Clusters));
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
    public long Work => _master.Work + _pricing.Work;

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

        long maxSteps = Work + (work / WorkPerStep);
        while (Work <= maxSteps && !best.IsProved && !context.ShouldStop())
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
                maxSteps = _wasReheated || WasCutShort ? maxSteps : 0;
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
                _master.Clusters.Add(clusters[i].ToArray());
            }
        }
    }

    /// <summary>The answer that takes each cluster that still fits, those of the largest share first.</summary>
    public bool[] RoundToAnswer() => _part.Pack(_master.Solution.Clusters.Zip(_master.Solution.Shares)
        .OrderByDescending(pair => pair.Second).Select(pair => pair.First));

    /// <summary>Begins another descent, a slow one with cuts.</summary>
    public void Reheat()
    {
        _temperature = _pricing.IsHard || _part.VertexCount > LargePart ? MildReheat * _cold : CuttingHeat * _hot;
        _wasReheated = true;
    }

    /// <summary>At the time limit it leaves the round unfinished, and the proof as it was.</summary>
    public void RunRound(WorkContext context)
    {
        if (_round++ == 0)
        {
            _master.CoverVertices(context);
        }

        if (context.ShouldStop())
        {
            return;
        }

        long before = _master.Work;
        double ratio = _temperature < SettlingRatio * _cold ? SettlingRatio : MaxProximalRatio;
        double step = Math.Clamp(_proximal, _temperature, ratio * _temperature);
        double margin = Math.Max(AddedLoss * _temperature, MinMargin * _cold);
        PricedCliques priced = _master.Solve(step, 1 - (_temperature / step), margin, _pricing.IsHard, context);
        if (context.ShouldStop())
        {
            return;
        }

        // The first descent of an easy part leaves cuts to the search over listed clusters, which finds stronger ones.
        bool isWarm = _temperature > CuttingHeat * _hot, findsCuts = _wasReheated || (_pricing.IsHard && !isWarm);
        _temperature *= !_wasReheated && (isWarm || _part.VertexCount > LargePart) ? QuickCooling : Cooling;
        long workSoFar = IsCold ? Work : 0;

        // Separation changes only the rows, and pricing only the columns and its own copy of the prices.
        Action[] steps =
        [
            () => Price(priced, margin, workSoFar, context),
            () => _master.Separate(findsCuts && context.Methods.IsOn(PatternSeparation.Name), _round, context),
        ];
        Cores.RunEach(Math.Min(context.CoreCount, Cores.WorthUsing(_lastMasterSteps)), steps);
        _lastMasterSteps = _master.Work - before;
    }

    private void Price(PricedCliques priced, double margin, long workSoFar, WorkContext context)
    {
        if (_pricing.IsHard && context.Methods.IsOn(HeuristicPricing.Name))
        {
            (List<int[]> clusters, double[] shares) = _master.Solution;
            _pricing.Walk(priced, clusters, shares, margin, _lastMasterSteps, context);
        }

        if (_pricing.Search(priced, margin, _hot, workSoFar, context)
            && priced.Ceiling(_part) < (Proof?.Ceiling(_part) ?? double.MaxValue))
        {
            Proof = priced;
        }
    }
}
