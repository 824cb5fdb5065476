using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The portfolio for one connected part: its subsolvers, and the share of a round that each gets. A graph may have
/// very many parts, so the subsolvers exist only from the first round until the proof.
/// </summary>
internal sealed class PartSearch(Part part, Incumbent<bool[]> best) : ISearch
{
    public const string RussianDolls = "Russian-doll search", TreeDecomposition = "tree decomposition";
    public const string Relaxation = "column generation", Branching = "branch and cut", CpSat = "CP-SAT";
    public const string Annealing = "annealing";

    // In multiples of the part's size: enough for a short annealing, and for a tree decomposition.
    private const long FirstRoundPerEntry = 200, DecompositionPerEntry = 2000, MinFirstRound = 1_500_000;

    // CP-SAT starts afresh in each turn. On smaller parts branch and cut nearly always finishes first.
    private const long MinCpSatWork = 30_000_000;
    private const int LargePart = 300;

    // Branching cannot close a gap of more than this many vertices of median weight.
    private const int MaxBranchingGap = 40;

    private Portfolio<Incumbent<bool[]>>? _portfolio;
    private bool _isOver = best.IsProved;

    public Incumbent<bool[]> Best => best;

    public bool IsOpen => !_isOver;

    public long Work { get; private set; }

    /// <summary>A greedy answer, combined with the hint, and a quick bound. It ignores the time limit.</summary>
    public static (bool[] Kept, long Bound) Start(Part part, bool[]? hint, WorkContext context)
    {
        bool[] kept = Complete(new bool[part.VertexCount]);
        kept = hint is null ? kept : ClusterCrossover.Combine(part, kept, Complete(hint), context);
        return (kept, PathPacking.Bound(part, context));

        bool[] Complete(bool[] start) => new ClusterAnnealing(part, start, seed: 0).Run(sweeps: 0, 0, 0, context);
    }

    public void RunRound(WorkContext context)
    {
        _portfolio ??= CreatePortfolio(context);
        _portfolio.RunRound(context);
        (Work, _isOver) = (_portfolio.Work, !_portfolio.IsOpen);
        _portfolio = _isOver ? null : _portfolio;
    }

    private Portfolio<Incumbent<bool[]>> CreatePortfolio(WorkContext context)
    {
        var scale = WeightScale.Of(part);
        RussianDollSearch? dolls = context.Methods.IsOn(RussianDolls) ? RussianDollSearch.For(part) : null;
        var relaxation = new ColumnGeneration(part, scale);
        var branching = new TargetSearch(part, scale);
        var annealing = new IteratedAnnealing(part, scale);

        // The prices of the last finished descent. They change only between rounds.
        PricedCliques? prices = null;
        Subsolver<Incumbent<bool[]>>[] subsolvers =
        [
            new(Branching, (own, work, turn) => branching.Run(prices!, own, work, turn))
            {
                IsExact = true,
                Share = own => Yielding(CanList() && own.Bound - own.Value <= MaxBranchingGap * scale.Middle ? 1 : 0),
            },
            new(Relaxation, relaxation.Run) { Share = _ => Yielding(CanList() ? 0.3 : 1) },
            new(CpSat, (own, work, turn) => CpSatPacking.Run(part, prices!, own, work, turn))
            {
                IsExact = true,
                MinWork = MinCpSatWork,
                Share = _ => Yielding(CanList() ? (part.VertexCount < LargePart ? 0.3 : 0.6) : 0),
            },
            new(TreeDecomposition, new TreeDecompositionSearch(part).Run)
            {
                IsExact = true,
                MinWork = DecompositionPerEntry * part.Size,
                Share = _ => dolls is null ? 1 : 0,
            },
            new(Annealing, annealing.Run) { Share = _ => Yielding(annealing.Share) },
        ];
        return new(best, dolls is null ? subsolvers : [new(RussianDolls, dolls.Run) { IsExact = true }, .. subsolvers])
        {
            FirstRound = Math.Max(MinFirstRound, FirstRoundPerEntry * part.Size),
            Growth = 1.5,
            Patience = long.MaxValue,
            BeforeRound = _ => prices = relaxation.SettledPrices,
        };

        // Where pricing cannot search all clusters, listing them is hopeless too.
        bool CanList() => prices is not null && !relaxation.WasCutShort;

        // Most small parts end in the Russian-doll search before anything else is set up.
        double Yielding(double share) => dolls is { IsPromising: true } ? 0 : share;
    }
}
