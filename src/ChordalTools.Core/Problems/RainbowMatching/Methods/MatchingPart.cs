using System.Diagnostics;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;
using ChordalTools.Search;
using Best = ChordalTools.Search.Incumbent<int[]>;
using Method = ChordalTools.RainbowMatchingAlgorithm;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// The search for the heaviest matching or rota whose uses lie in a range. Annealing finds answers; prices give a bound
/// and rule edges out; branching on a short deletion set, or else CP-SAT, closes the gap. Exponential in the worst
/// case. Edges are numbered as in the rules.
/// </summary>
internal sealed class MatchingPart
{
    private const string Branching = "colour branching", CpSat = "CP-SAT", ScarceColors = "scarce colours";

    // The work of a move of annealing, and the moves for each edge in the first round and in completing an answer.
    private const long MoveWork = 30, FirstMoves = 40, CompletionMoves = 20;

    // Annealing has found what it can after this many moves for each edge, or for each pair of edges if that is more.
    private const long EnoughMoves = 500, EnoughMovesPerPair = 20;

    // As shares of a typical weight: the edges that the prices favour, and those that they do not plainly rule out.
    private const double NarrowSlack = 0.05, WideSlack = 0.4;

    // CP-SAT starts afresh in each turn, so its turns are long, and begin once annealing has had three turns. A rota's
    // model is slow however small, so there it waits for a fourth, and for a round of this length.
    private const long MinCpSatRound = 100_000_000, CpSatShare = 32;

    // Above this, finding a deletion set takes longer than short branching on it would.
    private const int MaxEdgesToTryBranching = 2000;

    private readonly RotaRules _rules;
    private readonly long[] _gains;
    private readonly UseRange _range;
    private readonly Method _algorithm;

    // An answer counts as worth no more than the first bound, which may be only the goal of a question.
    private readonly long _goal;
    private DeletionSet? _deletionSet;
    private bool _hasRefinedPrices, _lacksCpSat, _hasShortBranching;

    /// <summary>
    /// Without an incumbent, it starts from a greedy answer, in near-linear time. A given one's answer is only a place
    /// to start from, so a value of one less than its bound asks whether any rota in the range reaches that bound.
    /// </summary>
    public MatchingPart(
        RotaRules rules, long[] gains, UseRange range, Method algorithm, CancellationToken token, Best? start = null)
    {
        (_rules, _gains, _range, _algorithm) = (rules, gains, range, algorithm);
        IsPlain = rules.IsMatching && start is null;
        Prices = ResourcePrices.Simple(Edges, gains, rules.RoomUpTo(range.Busiest), token);
        Best = start ?? Greedy(token);
        _goal = Best.Bound;
        Best.Tighten(Prices.Bound);
    }

    public ColoredEdges Edges => _rules.Edges;

    public Best Best { get; }

    public ResourcePrices Prices { get; private set; }

    /// <summary>The set to branch on, where the user gave one.</summary>
    public DeletionSet? Given
    {
        init => (_deletionSet, _algorithm) =
            (value, _algorithm == Method.Auto && value?.IsShortFor(Edges) == true ? Method.Branching : _algorithm);
    }

    public Portfolio<Best> Search => field ??= new(Best, Subsolvers())
    {
        FirstRound = FirstRound,
        Growth = 4,
        Patience = 20 * FirstRound,
        BeforeRound = Prepare,
    };

    /// <summary>The last resort that the search has needed, or the method that the user chose.</summary>
    public Method Method =>
        _algorithm != Method.Auto && !_lacksCpSat ? _algorithm
        : !_hasRefinedPrices ? Method.LocalSearch
        : Search.HasScheduled(Branching) ? Method.Branching
        : !_lacksCpSat && (Search.HasScheduled(CpSat) || Search.HasScheduled(ScarceColors)) ? Method.CpSat
        : Method.LocalSearch;

    private long FirstRound => FirstMoves * MoveWork * (1 + Edges.Count);

    // Branching and the scarce colours know nothing of a range or of losses.
    private bool IsPlain { get; }

    /// <summary>For a matching among edges of positive weight.</summary>
    public static MatchingPart Of(
        ColoredEdges edges, long[] weights, Method algorithm, DeletionSet? given, CancellationToken token) =>
        new(new(edges), weights, new(0, 1), algorithm, token) { Given = given };

    private Best Greedy(CancellationToken token)
    {
        int[] order = Edges.EdgesWhere(edge => _gains[edge] > 0);
        ConflictTally? degrees = _rules.IsMatching ? ConflictTally.OfAll(Edges) : null;
        double[] keys = Array.ConvertAll(order, edge => -_gains[edge] / Math.Sqrt(1 + (degrees?.Around(edge) ?? 0)));
        token.ThrowIfCancellationRequested();

        // Where all are equal, the order of the input packs a rota best.
        if (Array.Exists(keys, key => key != keys[0]))
        {
            Array.Sort(keys, order);
        }

        var greedy = new MatchingAnnealer(_rules, _gains, _range, order, 1);
        return new(greedy.Best!, greedy.BestGain, Prices.Bound);
    }

    private IEnumerable<Subsolver<Best>> Subsolvers()
    {
        bool isAuto = _algorithm == Method.Auto, anneals = isAuto || _algorithm == Method.LocalSearch;
        if (IsPlain && _algorithm != Method.LocalSearch)
        {
            yield return new(Branching, Branch)
            {
                IsExact = true,
                Share = _ => Later(_algorithm == Method.Branching || _hasShortBranching || _lacksCpSat),
            };
        }

        // This bound has a round to itself, since annealing can then stop as soon as it gets there.
        bool awaitsBound = IsPlain && isAuto && ScarceColorBound.Suits(Edges);
        if (awaitsBound)
        {
            yield return new(ScarceColors, (best, _, context) => ScarceColorBound.Run(Edges, _gains, best, context))
            {
                Share = _ => Later(!_hasShortBranching),
            };
        }

        if (anneals)
        {
            yield return new("focused annealing", (best, work, context) => Anneal(best, work, isFocused: true, context))
            {
                Share = _ => _rules.IsMatching ? Later(Anneals()) : 1,
            };
        }

        yield return new("annealing", (best, work, context) => Anneal(best, work, isFocused: false, context))
        {
            Share = _ => _hasRefinedPrices ? Later(Anneals()) : 1,
        };
        if (isAuto || _algorithm == Method.CpSat || (_algorithm != Method.LocalSearch && !IsPlain))
        {
            yield return new(CpSat, SolveModel)
            {
                IsExact = true,
                MinWork = CpSatShare * (IsPlain ? 16 * FirstRound : Math.Max(MinCpSatRound, 64 * FirstRound)),
                Share = _ => CpSatShare * Later(!_hasShortBranching),
            };
        }

        bool Anneals() => anneals && !_hasShortBranching && !(awaitsBound && Search.IsWaiting(ScarceColors));

        double Later(bool isWanted) => _hasRefinedPrices && isWanted ? 1 : 0;
    }

    // Most parts end in the first round, so the costlier preparations wait for the second.
    private void Prepare(WorkContext context)
    {
        context.Status = $"Searching among {Wording.Count(Edges.Count, "edge")}";
        if (_hasRefinedPrices || (Search.Work == 0 && context.Methods.IsOn("annealing")))
        {
            return;
        }

        (Prices, _hasRefinedPrices) = (Prices.Refine(context), true);
        Best.Tighten(Prices.Bound);
        if (IsPlain && _algorithm == Method.Auto && !Best.IsProved && Edges.Count <= MaxEdgesToTryBranching
            && context.Methods.IsOn(Branching) && DeletionSet.Find(Edges, context) is var found
            && found.IsShortFor(Edges))
        {
            (_deletionSet, _hasShortBranching) = (found, true);
        }
    }

    /// <summary>
    /// For a matching, focus keeps contested vertices for the colours that need them, and the other edges then fill
    /// what gaps they can. For a rota, it overbooks.
    /// </summary>
    private Turn Anneal(Best best, long work, bool isFocused, WorkContext context)
    {
        double slack = _hasRefinedPrices && IsPlain
            ? (isFocused ? NarrowSlack : WideSlack) * best.Value / Math.Max(1, best.Answer.Length)
            : double.MaxValue;
        int[] useful = Candidates(best), favored = Array.FindAll(useful, edge => Prices.SlackInUnits(edge) <= slack);
        var annealer = new MatchingAnnealer(
            _rules, _gains, _range, best.Answer.Where(edge => Prices.SlackInUnits(edge) <= slack), (ulong)work,
            mayOverbook: isFocused && !_rules.IsMatching);
        annealer.Cool(favored, work / MoveWork, best.Bound, context);
        if (favored.Length < useful.Length)
        {
            annealer.Descend(useful, CompletionMoves * useful.Length, best.Bound, context);
        }

        Offer(best, annealer.Best);
        long movesPerEdge = work / MoveWork / (1 + Edges.Count);
        return movesPerEdge < Math.Max(EnoughMoves, EnoughMovesPerPair * Edges.Count) ? Turn.Paused : Turn.Exhausted;
    }

    private Turn Branch(Best best, long work, WorkContext context)
    {
        _deletionSet ??= DeletionSet.Find(Edges, context);
        long maxNodes = _deletionSet.IsShortFor(Edges) ? long.MaxValue : work / MoveWork / (1 + Edges.Count);
        (int[] matching, long bound) =
            new ColorBranching(Edges, _gains, _deletionSet.Colors, _deletionSet.Target, Prices, context.Token)
                .Solve(best.Answer, context, maxNodes);
        Offer(best, matching);
        best.Tighten(bound);
        return Turn.Paused;
    }

    private Turn SolveModel(Best best, long work, WorkContext context)
    {
        int[] candidates = [.. Candidates(best).Union(IsPlain ? best.Answer : []).Order()];
        if (context.CpSat is not { } cpSat
            || MatchingModel.TryBuild(_rules, candidates, _gains, _range) is not { } model)
        {
            _lacksCpSat = true;
            return Turn.Exhausted;
        }

        // In a plain matching, a row that asks for a better answer only slows the relaxation down.
        if (IsPlain)
        {
            bool[] isChosen = Indexes.ToMask(best.Answer, Edges.Count);
            model.Hint = Array.ConvertAll(candidates, edge => isChosen[edge] ? 1L : 0);
        }
        else
        {
            model.Rows.Add(new(Indexes.All(candidates.Length), Indexes.Pick(_gains, candidates), Min: best.Value + 1));
        }

        IntegerSolution solution = cpSat.Solve(
            model, context, SearchOptions.For(IsPlain ? CpSatPreset.Linear : CpSatPreset.TightLinear, work));
        Offer(best, solution.Values is { } values ? [.. candidates.Where((_, i) => values[i] == 1)] : null);
        best.Tighten(solution.Status == SearchStatus.Infeasible ? best.Value : solution.Bound);
        return Turn.Paused;
    }

    // The edges that the prices leave any chance of being in a better answer.
    private int[] Candidates(Best best) =>
        Edges.EdgesWhere(edge => Prices.BoundAfter(Prices.SlackOf(edge)) > best.Value);

    /// <summary>Enters an answer whose uses are in range, if there is one.</summary>
    public void Offer(Best best, int[]? edges)
    {
        Debug.Assert(edges is null || _range.Contains(_rules.RangeOf(edges)), "An answer keeps its range.");
        if (edges is not null)
        {
            best.Offer(edges, Math.Min(_goal, edges.Sum(edge => _gains[edge])));
        }
    }
}
