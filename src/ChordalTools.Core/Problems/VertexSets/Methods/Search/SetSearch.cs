using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;
using Subsolver = ChordalTools.Search.Subsolver<ChordalTools.Algorithms.Cliques.BudgetIncumbent>;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The portfolio for a part of a graph that no polynomial method fits: which subsolvers apply, and their shares.
/// </summary>
internal sealed class SetSearch : ISearch
{
    // Branching needs a bit matrix, and on a sparse graph its colouring bound is too weak for all but small ones.
    private const int MaxSparseBranched = 500, MaxDenseBranched = 20_000;

    // From the second density on, CP-SAT's relaxation is weak and slow, and branching is far quicker.
    private const double Dense = 0.08, VeryDense = 0.2;

    // Enough for a few hundred dives, which settles a part that branching finds easy.
    private const long BriefWorkPerPair = 200, MaxBriefWork = 20_000_000;

    // The first round allows a few passes over the part.
    private const long MinFirstRound = 1_000_000, FirstRoundPerItem = 20;

    // Methods that are costly to start wait for a round this many times the first.
    private const int LateRound = 64;

    // A method that has not ended the search after this much work seldom will, and its share falls.
    private const long EarlyWork = 500_000_000;

    // Some methods count vertices, and serve only where no weight passes another by more than one part in this.
    private const int EqualWithin = 10;

    // Beyond this, a step of local search costs less on adjacency lists than on bit sets.
    private const int MaxPlateauVertices = 5_000;

    private readonly Conflicts _conflicts;
    private readonly SetGoal _goal;
    private readonly SplitBranching? _branching;
    private readonly Portfolio<BudgetIncumbent> _portfolio;
    private readonly long _firstRound;
    private readonly bool _branchingLeads;
    private LagrangianBound? _prices;

    /// <summary>Enters a greedy set and a first bound in the incumbent, even after the time limit.</summary>
    public SetSearch(Conflicts conflicts, SetGoal goal, BudgetIncumbent best, WorkContext context)
    {
        (_conflicts, _goal) = (conflicts, goal);

        // Branching learns little from a limit on additions, which makes CP-SAT's relaxation nearly tight.
        _branchingLeads = CanBranch(conflicts) && (conflicts.Density >= Dense
            || (goal.VertexCount <= SmallSet.Capacity && goal.Counts != Counted.Additions));
        _branching = CanBranch(conflicts) ? new(conflicts.Edges!, goal, _branchingLeads ? 2 : 1) : null;
        _firstRound = Math.Max(MinFirstRound, FirstRoundPerItem * conflicts.Size);

        var packing = Packing.Of(conflicts, goal with { Limit = 0 }, goal.UsefulStart());
        packing.Fill(FirstAnswer.Order(conflicts, goal.Weights).Where(v => goal.Weights[v] > 0), context.Token);
        best.Offer(packing.ToSet(), goal);
        if (conflicts.Edges is null)
        {
            _prices = new(conflicts, goal, best, context);
        }
        else
        {
            best.Tighten(goal.Limit, FirstAnswer.Bound(conflicts, goal.Weights, context.Token));
        }

        // The likeliest proof goes first. But CP-SAT may run past any time limit with nothing to show, so it goes last.
        // It starts afresh in each turn, so where it leads the rounds grow faster.
        _portfolio = new(best, [.. Specialists(), .. Branching(), .. Heuristics(), .. Tree(), .. CpSat()])
        {
            FirstRound = _firstRound,
            Growth = _branchingLeads ? 2 : 8,
        };
    }

    public BudgetIncumbent Best => _portfolio.Best;

    public bool IsOpen => _portfolio.IsOpen;

    public long Work => _portfolio.Work;

    private bool IsEarly => Work < EarlyWork;

    private bool HasEqualWeights => _conflicts.Edges is not null && !_goal.IsBounded
        && _goal.Weights.Min() is > 0 and var least
        && _goal.Weights.Max() - least <= least / EqualWithin;

    /// <summary>Branch and bound for a moment, which settles most small parts without a portfolio.</summary>
    public static BudgetIncumbent BranchBriefly(Conflicts conflicts, SetGoal goal, WorkContext context)
    {
        var best = new BudgetIncumbent(goal);
        if (CanBranch(conflicts) && !best.IsProved && !context.ShouldStop())
        {
            long work = Math.Min(MaxBriefWork, BriefWorkPerPair * goal.VertexCount * goal.VertexCount);
            best.Conclude(CliqueBranching.OfComplement(conflicts.Edges!, goal, best).Resume(best, work, context));
        }

        return best;
    }

    public void RunRound(WorkContext context)
    {
        context.Status = $"Searching a part of {Wording.Count(_goal.VertexCount, "vertex", "vertices")}";
        _portfolio.RunRound(context);
        _branching?.Conclude(Best);
    }

    private static bool CanBranch(Conflicts conflicts) => conflicts.Edges is not null
        && conflicts.VertexCount <= (conflicts.Density >= Dense ? MaxDenseBranched : MaxSparseBranched);

    private IEnumerable<Subsolver> Specialists()
    {
        if (_goal.IsBounded)
        {
            var pricing = new BudgetPricing(_conflicts, _goal);
            yield return new("budget pricing", pricing.Run) { MinWork = pricing.MinWork, Share = _ => 2 };
        }

        for (int seed = 0; seed < (_branchingLeads ? 2 : 1) && HasEqualWeights; seed++)
        {
            var search = new PartitionSearch(_conflicts.Edges!, _goal, seed);
            yield return new("transversal search", search.Run) { MinWork = search.MinWork, Share = search.Share };
        }
    }

    private IEnumerable<Subsolver> Branching() =>
        Enumerable.Range(0, _branching?.Parts ?? 0).Select(part => new Subsolver(
            _branching!.Reduces ? "branch and reduce" : "branch and bound",
            (best, work, context) => _branching.Run(part, best, work, context))
        {
            IsExact = _branchingLeads,
            Share = _ => _branchingLeads ? 1 : IsEarly ? 0.5 : 1.0 / 16,
        });

    private IEnumerable<Subsolver> Tree()
    {
        if (_conflicts is { Edges: { } graph, Density: < Dense })
        {
            yield return new("narrow tree", (best, _, context) => NarrowTree.Run(graph, _goal, best, context))
            {
                MinWork = LateRound * _firstRound,
            };
        }
    }

    private IEnumerable<Subsolver> CpSat()
    {
        if (!_branchingLeads || _conflicts.Density < VeryDense || _conflicts.OwnSets is not null
            || _goal.Counts == Counted.Additions)
        {
            yield return new("CP-SAT", new PackingModel(_conflicts, _goal).Run)
            {
                IsExact = true,
                MinWork = Math.Max(PackingModel.MinWork, LateRound * _firstRound),
                Share = _ => _branchingLeads && !_goal.IsBounded ? 0.25 : 1,
            };
        }
    }

    private IEnumerable<Subsolver> Heuristics()
    {
        if (_goal.Limit > 0)
        {
            yield return new("greedy changes", (best, work, context) =>
                new GreedyChanges(Packing.Of(_conflicts, _goal, best.SetAt(0)), best, context).Run(work));
        }

        bool searchesPlateaus = _conflicts.Density >= Dense && _goal.VertexCount <= MaxPlateauVertices
            && HasEqualWeights;
        if (searchesPlateaus)
        {
            BitMatrix matrix = BitGraphs.Of(_conflicts.Edges!, Indexes.All(_goal.VertexCount));
            foreach (bool usesPenalties in new[] { false, true })
            {
                yield return new(
                    usesPenalties ? "penalty search" : "plateau search",
                    new PlateauSearch(matrix, _goal, usesPenalties).Run)
                {
                    Share = _ => IsEarly ? 0.5 : 0.125,
                };
            }
        }
        else
        {
            yield return new("annealing", new Annealing(_conflicts, _goal).Run)
            {
                Share = _ => _branchingLeads ? 0.125 : 0.5,
            };
        }

        yield return new("Lagrangian bound", (best, work, context) =>
            (_prices ??= new(_conflicts, _goal, best, context)).Run(best, work, context))
        {
            MinWork = LagrangianBound.MinWork(_conflicts),
            Share = _ => _conflicts.OwnSets is null ? 0.25 : 2,
        };
    }
}
