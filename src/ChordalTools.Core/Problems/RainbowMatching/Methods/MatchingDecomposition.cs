using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;
using ChordalTools.Search;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// A heaviest rainbow matching. Simplicial edges are settled first, and each component of the rest is a
/// <see cref="MatchingPart"/>. Whenever it is stopped, a linear pass finishes the answer.
/// </summary>
internal sealed class MatchingDecomposition(
    Graph graph, ColoredEdges all, long[] allWeights, RainbowMatchingOptions options, bool[]? isGivenColor)
{
    // Peeling again pays only after a round that left less than this share of the edges.
    private const double ShareWorthAnotherRound = 0.9;

    private readonly HashSet<RainbowMatchingAlgorithm> _methods = [];
    private readonly Stack<(Stage Stage, IReadOnlyList<int> Order, WeightTransfer Transfer, int[] Left)> _rounds = [];
    private readonly List<(int[] Members, MatchingPart Part)> _parts = [];
    private Stage _rest = new(all, allWeights, Indexes.All(all.Count));

    /// <summary>Each component gets at most about this much work.</summary>
    public MatchingOutcome Solve(long workLimit, WorkContext context)
    {
        int[] positive = all.EdgesWhere(edge => allWeights[edge] > 0);
        _rest = positive.Length == all.Count ? _rest : _rest.Pick(positive, edge => allWeights[edge]);
        bool isFinished = HardStop.TryRun(context, bounded =>
        {
            Peel(bounded.Token);
            Searches.RunInTurns(StartComponents(bounded.Token), bounded, workLimit);
            return this;
        }) is not null;

        List<int> chosen = [.. _parts.SelectMany(solved => Indexes.Pick(solved.Members, solved.Part.Best.Answer))];
        _methods.UnionWith(_parts.Select(solved => solved.Part.Method));
        long gap = _parts.Sum(solved => solved.Part.Best.Bound - solved.Part.Best.Value)
            + (isFinished ? 0 : FinishGreedily(chosen));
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

    private IEnumerable<ISearch> StartComponents(CancellationToken token)
    {
        (ColoredEdges edges, long[] weights, int[] origins) = _rest;
        IntLists components = edges.FindComponents(token);
        var cutter = new EdgeCutter(edges);
        foreach (int component in Indexes.All(components.Count).OrderBy(component => components[component].Length))
        {
            int[] members = components[component].ToArray();
            ColoredEdges own = cutter.Pick(members);
            DeletionSet? given = isGivenColor is null ? null : new(
                own.ColorsOf(own.EdgesWhere(edge => isGivenColor[all.ColorOf(origins[members[edge]])])),
                options.Target);
            var part = MatchingPart.Of(own, Indexes.Pick(weights, members), options.Algorithm, given, token);
            _parts.Add((members, part));
            if (!part.Best.IsProved)
            {
                yield return part.Search;
            }
        }
    }

    // Outside the parts, each colour takes its best free edge. Returns how far that can be from the optimum.
    private long FinishGreedily(List<int> chosen)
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
        if (_parts.Exists(solved => solved.Part.Prices.Bound > solved.Part.Best.Value))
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

    /// <summary>Some edges with the weights that they have left, and their numbers in the graph.</summary>
    private sealed record Stage(ColoredEdges Edges, long[] Weights, int[] Origins)
    {
        public Stage Pick(int[] edges, Converter<int, long> weightOf) =>
            new(Edges.Pick(edges), Array.ConvertAll(edges, weightOf), Indexes.Pick(Origins, edges));
    }
}
