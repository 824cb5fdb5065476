using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// A heaviest rainbow matching. Simplicial edges are settled first. Each component of the rest then gets local search
/// and a bound from prices; where those do not meet, branching on a deletion set if that is short, and otherwise the
/// general engine. Exponential in the worst case. Whenever it is stopped, a linear pass finishes the answer.
/// </summary>
internal sealed class MatchingSearch(
    Graph graph, ColoredEdges all, long[] allWeights, RainbowMatchingOptions options, bool[]? isGivenColor)
{
    // Leaves times edges, about a tenth of a second of branching. A perfect rest takes a search at each leaf.
    private const double ShortBranching = 5e6, ShortPerfectBranching = 5e4;

    // Above this, finding a deletion set takes longer than short branching on it would.
    private const int MostEdgesToTryBranching = 2000;

    // As shares of a typical weight: the edges that the prices favour, and those that they do not plainly rule out.
    private const double NarrowSlack = 0.05, WideSlack = 0.4;

    // Annealing moves for each edge, and the engine's deterministic seconds. Each round takes four times the last.
    private const int QuickMoves = 40, ThoroughMoves = 500, FirstEngineWork = 8, MostRounds = 10;

    // Peeling again pays only after a round that left less than this share of the edges.
    private const double ShareWorthAnotherRound = 0.9;

    private readonly HashSet<RainbowMatchingAlgorithm> _methods = [];
    private readonly Stack<(Stage Stage, IReadOnlyList<int> Order, WeightTransfer Transfer, int[] Left)> _rounds = [];
    private readonly List<(int[] Members, MatchingPart Part)> _parts = [];
    private Stage _rest = new(all, allWeights, Indexes.All(all.Count));

    public MatchingOutcome Solve(WorkContext context)
    {
        int[] positive = all.EdgesWhere(edge => allWeights[edge] > 0);
        _rest = positive.Length == all.Count ? _rest : _rest.Pick(positive, edge => allWeights[edge]);
        bool isFinished = HardStop.TryRun(context, bounded =>
        {
            Peel(bounded.Token);
            SolveComponents(bounded);
            return this;
        }) is not null;

        List<int> chosen = [.. _parts.SelectMany(solved => Indexes.Pick(solved.Members, solved.Part.Matching))];
        long gap = _parts.Sum(solved => solved.Part.Bound - solved.Part.Weight) + (isFinished ? 0 : Hurry(chosen));
        (int[] matching, int[] origins) = ([.. chosen], _rest.Origins);
        foreach ((Stage stage, _, WeightTransfer transfer, int[] left) in _rounds)
        {
            (matching, origins) = (transfer.Extend(Indexes.Pick(left, matching)), stage.Origins);
        }

        bool isForced = options.Algorithm != RainbowMatchingAlgorithm.Auto;
        return new(
            Indexes.Pick(origins, matching),
            gap,
            _methods.DefaultIfEmpty(isForced ? options.Algorithm : RainbowMatchingAlgorithm.Chordal),
            isFinished ? HardStop.TryRun(context, bounded => GatherDual(bounded.Token))?.Proof : null);
    }

    // Each round drops edges whose weight is used up, which can make others simplicial.
    private void Peel(CancellationToken token)
    {
        bool goesOn = options.Algorithm is RainbowMatchingAlgorithm.Auto or RainbowMatchingAlgorithm.Chordal;
        while (goesOn && _rest.Edges.Count > 0)
        {
            var peeling = new SimplicialPeeling(_rest.Edges, token);
            if (options.Algorithm == RainbowMatchingAlgorithm.Chordal && !peeling.IsChordal)
            {
                int[] hole = Indexes.Pick(_rest.Origins, ConflictHole.Find(_rest.Edges, peeling, token));
                throw Errors.AlgorithmNotApplicable(
                    options.Algorithm,
                    $"the edges {Wording.Sample(DerivedGraphs.EdgesAt(graph, hole), 12)} are a ring of conflicts "
                        + "with no shortcut across it");
            }

            if (peeling.Order.Count == 0)
            {
                return;
            }

            var transfer = new WeightTransfer(_rest.Edges, peeling.Order, _rest.Weights);
            int[] left = Array.FindAll(peeling.Core, edge => transfer.ReducedWeight(edge) > 0);
            token.ThrowIfCancellationRequested();
            _rounds.Push((_rest, peeling.Order, transfer, left));
            goesOn = left.Length < ShareWorthAnotherRound * _rest.Edges.Count;
            _rest = _rest.Pick(left, transfer.ReducedWeight);
        }
    }

    private void SolveComponents(WorkContext context)
    {
        (ColoredEdges edges, long[] weights, int[] origins) = _rest;
        IntLists components = edges.FindComponents(context.Token);
        var cutter = new EdgeCutter(edges);
        long edgesLeft = edges.Count;
        foreach (int component in Indexes.All(components.Count).OrderBy(component => components[component].Length))
        {
            context.Token.ThrowIfCancellationRequested();
            int[] members = components[component].ToArray();
            var part = new MatchingPart(cutter.Pick(members), Indexes.Pick(weights, members), context.Token);
            _parts.Add((members, part));
            int[]? given = isGivenColor is null ? null
                : part.Edges.ColorsOf(part.Edges.EdgesWhere(edge => isGivenColor[all.ColorOf(origins[members[edge]])]));
            _methods.Add(Improve(part, given, TimeShare.For(context, members.Length, edgesLeft)));
            edgesLeft -= members.Length;
        }
    }

    // Outside the parts, each colour takes its best free edge. Returns how far that can be from the optimum.
    private long Hurry(List<int> chosen)
    {
        (ColoredEdges edges, long[] weights, _) = _rest;
        _methods.Add(RainbowMatchingAlgorithm.LocalSearch);
        bool[] isDone = Indexes.ToMask([.. _parts.SelectMany(solved => solved.Members)], edges.Count);
        bool[] isClaimed = new bool[edges.ResourceCount];
        long[] heaviest = new long[edges.ResourceCount];
        long weight = 0;
        for (int color = 0; color < edges.ColorCount; color++)
        {
            int best = -1;
            foreach (int edge in edges.EdgesAt[color])
            {
                if (!isDone[edge] && edges.ClaimsOf(edge) is [_, int from, int to] and var claims)
                {
                    foreach (int resource in claims)
                    {
                        heaviest[resource] = Math.Max(heaviest[resource], weights[edge]);
                    }

                    best = !isClaimed[from] && !isClaimed[to] && (best < 0 || weights[edge] > weights[best])
                        ? edge
                        : best;
                }
            }

            if (best >= 0)
            {
                isClaimed[edges.ClaimsOf(best)[1]] = isClaimed[edges.ClaimsOf(best)[2]] = true;
                chosen.Add(best);
                weight += weights[best];
            }
        }

        return Math.Min(heaviest[..edges.ColorCount].Sum(), heaviest[edges.ColorCount..].Sum() / 2) - weight;
    }

    private MatchingDual? GatherDual(CancellationToken token)
    {
        if (_parts.Exists(solved => solved.Part.Prices.Bound > solved.Part.Weight))
        {
            return null;
        }

        var dual = new MatchingDual(all);
        foreach ((Stage stage, IReadOnlyList<int> order, WeightTransfer transfer, _) in _rounds)
        {
            token.ThrowIfCancellationRequested();
            dual.Add(stage.Edges, order, transfer, stage.Origins);
        }

        _parts.ForEach(solved => dual.Add(solved.Part, Indexes.Pick(_rest.Origins, solved.Members)));
        return dual;
    }

    private RainbowMatchingAlgorithm Improve(MatchingPart part, int[]? given, WorkContext share)
    {
        share.Status = $"Improving a matching among {Wording.Count(part.Edges.Count, "edge")}";
        part.Anneal(QuickMoves, double.MaxValue, share);
        part.RefinePrices(share);
        switch (options.Algorithm)
        {
            case RainbowMatchingAlgorithm.Auto:
                return ChooseMethod(part, given, share);
            case RainbowMatchingAlgorithm.LocalSearch:
                AnnealThoroughly(part, 0, share);
                return RainbowMatchingAlgorithm.LocalSearch;
            case RainbowMatchingAlgorithm.CpSat when share.CpSat is { } engine:
                part.Search(engine, workLimit: null, share);
                return RainbowMatchingAlgorithm.CpSat;
            default:
                return Branch(part, given, share);
        }
    }

    private RainbowMatchingAlgorithm ChooseMethod(MatchingPart part, int[]? given, WorkContext share)
    {
        if (given is not null && IsShort(part, given, options.Target))
        {
            return Branch(part, given, share);
        }

        if (part.IsSolved)
        {
            return RainbowMatchingAlgorithm.LocalSearch;
        }

        if (part.Edges.Count <= MostEdgesToTryBranching && FindDeletionSet(part.Edges, share) is var found
            && IsShort(part, found, GraphClass.Chordal))
        {
            part.Branch(found, GraphClass.Chordal, share);
            return RainbowMatchingAlgorithm.Branching;
        }

        // A good bound first lets annealing stop as soon as it gets there.
        long boundFromPrices = part.Bound;
        if (part.HasSpareVertices && !share.ShouldStop() && share.CpSat is { } boundingEngine)
        {
            part.BoundByScarceColors(boundingEngine, share);
        }

        AnnealThoroughly(part, 0, share);
        if (part.IsSolved || share.ShouldStop())
        {
            return part.Bound < boundFromPrices ? RainbowMatchingAlgorithm.CpSat : RainbowMatchingAlgorithm.LocalSearch;
        }

        return share.CpSat is { } engine ? TakeTurns(part, engine, share) : Branch(part, given, share);
    }

    // On large graphs annealing finds the better matchings and the engine the better bounds, so they take ever longer
    // turns.
    private static RainbowMatchingAlgorithm TakeTurns(MatchingPart part, IIntegerSolver engine, WorkContext share)
    {
        for (int round = 0; round < MostRounds && !part.IsSolved && !share.ShouldStop(); round++)
        {
            share.Status = $"Searching for a proof among {Wording.Count(part.Edges.Count, "edge")}, round {round + 1}";
            part.Search(engine, FirstEngineWork << (2 * round), share);
            AnnealThoroughly(part, round + 1, share);
        }

        return RainbowMatchingAlgorithm.CpSat;
    }

    private RainbowMatchingAlgorithm Branch(MatchingPart part, int[]? given, WorkContext share)
    {
        share.Status = $"Branching among {Wording.Count(part.Edges.Count, "edge")}";
        part.Branch(
            given ?? FindDeletionSet(part.Edges, share), given is null ? GraphClass.Chordal : options.Target, share);
        return RainbowMatchingAlgorithm.Branching;
    }

    private static void AnnealThoroughly(MatchingPart part, int round, WorkContext share)
    {
        part.Anneal(ThoroughMoves << (2 * round), NarrowSlack, share);
        part.Anneal(ThoroughMoves << (2 * round), WideSlack, share);
    }

    private static bool IsShort(MatchingPart part, int[] deleted, GraphClass target) =>
        ColorBranching.CountLeaves(part.Edges, deleted) * part.Edges.Count
            <= (target == GraphClass.Perfect ? ShortPerfectBranching : ShortBranching);

    // Branching wants a small product, not few colours, so large colours are kept first.
    private static int[] FindDeletionSet(ColoredEdges edges, WorkContext context) =>
        new ColorGrowth(edges, GraphClass.Chordal, context).Grow(
            [.. Indexes.All(edges.ColorCount).OrderByDescending(color => edges.EdgesAt[color].Length)]);

    /// <summary>Some edges with the weights that they have left, and their numbers in the graph.</summary>
    private sealed record Stage(ColoredEdges Edges, long[] Weights, int[] Origins)
    {
        public Stage Pick(int[] edges, Converter<int, long> weightOf) =>
            new(Edges.Pick(edges), Array.ConvertAll(edges, weightOf), Indexes.Pick(Origins, edges));
    }
}
