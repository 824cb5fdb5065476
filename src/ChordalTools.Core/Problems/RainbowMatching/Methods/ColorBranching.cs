using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// Exact rainbow matching from a deletion set (Stamoulis 2026, Theorem 5): choose one edge or none of each deleted
/// colour, and solve what is compatible of the rest exactly. At most ∏(|C| + 1) leaves over the deleted colours C. A
/// branch is cut when the prices, or the rest's optimum plus the best edge of each undecided colour, show that it
/// cannot win.
/// </summary>
internal sealed class ColorBranching
{
    private const int NoEdge = -1;

    private readonly ColoredEdges _edges;
    private readonly long[] _weights, _restWeights;
    private readonly ResourcePrices _prices;
    private readonly int[] _rest;
    private readonly ResidualSolver _solveRest;
    private readonly bool[] _isClaimed;

    // For each deleted colour, its edges and NoEdge, with what each choice wastes; least waste first.
    private readonly (int Edge, Int128 Waste)[][] _choices;

    public ColorBranching(ColoredEdges edges, long[] weights, int[] deleted, GraphClass target, ResourcePrices prices,
        CancellationToken token)
    {
        (_edges, _weights, _prices, _isClaimed) = (edges, weights, prices, new bool[edges.ResourceCount]);
        bool[] isDeleted = Indexes.ToMask(deleted, edges.ColorCount);
        _rest = edges.EdgesWhere(edge => !isDeleted[edges.ColorOf(edge)]);
        (_restWeights, _solveRest) = (new long[_rest.Length], ResidualSolvers.For(edges.Pick(_rest), target, token));
        _choices =
            [.. deleted.OrderBy(color => edges.EdgesAt[color].Length).Select(color => edges.EdgesAt[color].ToArray()
            .Select(edge => (Edge: edge, Waste: prices.SlackOf(edge)))
            .Append((Edge: NoEdge, Waste: prices.PriceOf(color)))
            .OrderBy(choice => choice.Waste)
            .ToArray())];
    }

    /// <summary>
    /// The best matching, if it beats the one given, and a proved limit: the matching's own weight unless the time or
    /// the nodes ran out.
    /// </summary>
    public (int[] Matching, long Bound) Solve(int[] best, WorkContext context, long maxNodes = long.MaxValue)
    {
        long bestWeight = best.Sum(edge => _weights[edge]);
        List<Node> path = [];
        if (!Visit(NoEdge, null, 0))
        {
            return (best, _prices.Bound);
        }

        for (bool goesOn = true; goesOn && path.Count > 0 && !context.ShouldStop();)
        {
            Node node = path[^1];
            (int Edge, Int128 Waste)[] choices = path.Count > _choices.Length || node.Bound <= bestWeight
                ? []
                : _choices[path.Count - 1];
            if (node.Next >= choices.Length || _prices.BoundAfter(node.Waste + choices[node.Next].Waste) <= bestWeight)
            {
                Claim(node.Edge, false);
                path.RemoveAt(path.Count - 1);
            }
            else if (choices[node.Next++] is var (edge, waste) && (edge == NoEdge || IsFree(edge)))
            {
                goesOn = Visit(edge, node, node.Waste + waste) && --maxNodes > 0;
            }
        }

        return (best, path.Count == 0 ? bestWeight : Math.Max(bestWeight, path[0].Bound));

        // False where the rest could not be solved in time.
        bool Visit(int edge, Node? parent, Int128 waste)
        {
            Claim(edge, true);
            long chosen = (parent?.Chosen ?? 0) + (edge == NoEdge ? 0 : _weights[edge]);

            // The parent's answer for the rest stands unless the new edge conflicts with it.
            bool stands = parent is not null && Array.TrueForAll(parent.Rest, IsFree);
            if ((stands ? parent!.Rest : SolveRest(context)) is not { } rest)
            {
                return false;
            }

            long weight = chosen + rest.Sum(member => _weights[member]);
            path.Add(new(
                edge, chosen, waste, rest, Math.Min(weight + BestUndecided(path.Count), _prices.BoundAfter(waste))));
            if (weight > bestWeight)
            {
                (best, bestWeight) =
                    ([.. path.Select(node => node.Edge).Where(member => member != NoEdge), .. rest], weight);
            }

            return true;
        }
    }

    private int[]? SolveRest(WorkContext context)
    {
        for (int i = 0; i < _rest.Length; i++)
        {
            _restWeights[i] = IsFree(_rest[i]) ? _weights[_rest[i]] : 0;
        }

        return _solveRest(_restWeights, context) is { } matching ? Indexes.Pick(_rest, matching) : null;
    }

    private long BestUndecided(int depth)
    {
        long total = 0;
        foreach ((int Edge, Int128 Waste)[] choices in _choices.AsSpan(depth))
        {
            total += choices.Max(choice => choice.Edge != NoEdge && IsFree(choice.Edge) ? _weights[choice.Edge] : 0);
        }

        return total;
    }

    private bool IsFree(int edge) => !_isClaimed[_edges.ClaimsOf(edge)[1]] && !_isClaimed[_edges.ClaimsOf(edge)[2]];

    private void Claim(int edge, bool isClaimed)
    {
        if (edge != NoEdge)
        {
            _isClaimed[_edges.ClaimsOf(edge)[1]] = _isClaimed[_edges.ClaimsOf(edge)[2]] = isClaimed;
        }
    }

    private sealed record Node(int Edge, long Chosen, Int128 Waste, int[] Rest, long Bound)
    {
        public int Next { get; set; }
    }
}
