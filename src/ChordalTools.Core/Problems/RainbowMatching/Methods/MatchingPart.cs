using System.Diagnostics;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// One connected set of edges with positive weights, with the best matching and the best bound found for it so far.
/// </summary>
internal sealed class MatchingPart
{
    // Moves for each edge: enough for every gap to be tried several times.
    private const long CompletionMoves = 20;

    // In the engine's deterministic seconds. A model of scarce colours that takes longer is no short cut.
    private const double ScarceWork = 1;

    private readonly long[] _weights;

    /// <summary>Starts from a greedy matching and simple prices, in near-linear time.</summary>
    public MatchingPart(ColoredEdges edges, long[] weights, CancellationToken token)
    {
        (Edges, _weights, Prices) = (edges, weights, ResourcePrices.Simple(edges, weights, token: token));
        var greedy = new MatchingAnnealer(edges, weights, [], token);
        (Matching, Weight, Bound) = (greedy.Best, greedy.BestWeight, Prices.Bound);
    }

    public ColoredEdges Edges { get; }

    public ResourcePrices Prices { get; private set; }

    public int[] Matching { get; private set; }

    public long Weight { get; private set; }

    public long Bound { get; private set; }

    public bool IsSolved => Weight == Bound;

    /// <summary>True where an edge of every colour would take up less than half of the vertices.</summary>
    public bool HasSpareVertices => Edges.ResourceCount - Edges.ColorCount > 4 * Edges.ColorCount;

    /// <summary>
    /// Anneals for about this many moves an edge, among the edges whose slack is at most a share of a typical weight. A
    /// small share keeps contested vertices for the colours that need them; the other edges then fill what gaps they
    /// can.
    /// </summary>
    public void Anneal(long movesPerEdge, double slackShare, WorkContext context)
    {
        if (IsSolved || context.ShouldStop())
        {
            return;
        }

        int[] favored =
            Edges.EdgesWhere(edge => Prices.SlackInUnits(edge) <= slackShare * (Weight / (double)Matching.Length));
        var annealer = new MatchingAnnealer(Edges.Pick(favored), Indexes.Pick(_weights, favored), [], context.Token);
        annealer.Run(movesPerEdge * Edges.Count, Bound, context);
        if (favored.Length < Edges.Count)
        {
            // Completing takes long on a huge part, and the user's time limit may cut it off.
            Offer(context.ShouldStop() ? Indexes.Pick(favored, annealer.Best) : [], Bound);
            annealer = new(Edges, _weights, Indexes.Pick(favored, annealer.Best), context.Token);
            annealer.Hold(0, CompletionMoves * Edges.Count, Bound, context);
        }

        Offer(annealer.Best, Bound);
    }

    public void RefinePrices(WorkContext context)
    {
        Prices = IsSolved || context.ShouldStop() ? Prices : Prices.Refine(context);
        Offer(Matching, Prices.Bound);
    }

    public void Branch(int[] deletedColors, GraphClass target, WorkContext context)
    {
        (int[] matching, long bound) = new ColorBranching(Edges, _weights, deletedColors, target, Prices, context.Token)
            .Solve(Matching, context);
        Offer(matching, bound);
    }

    /// <summary>
    /// Where vertices are plentiful, only colours with few disjoint edges are hard to place. Their optimum plus the
    /// best edge of every other colour is a bound, and takes a much smaller model than the whole. More colours are
    /// tried until it is an improvement.
    /// </summary>
    public void BoundByScarceColors(IIntegerSolver engine, WorkContext context)
    {
        int[] spreads = CountDisjointEdges();
        for (long most = 2, before = Bound; !IsSolved && Bound == before && !context.ShouldStop(); most *= 2)
        {
            int[] scarce = Edges.EdgesWhere(edge => spreads[Edges.ColorOf(edge)] <= most);
            if (scarce.Length > Edges.Count / 3)
            {
                return;
            }

            long others =
                Enumerable.Range(0, Edges.ColorCount)
                    .Sum(color => spreads[color] > most ? Indexes.Pick(_weights, Edges.EdgesAt[color]).Max() : 0);
            Offer([], others + SolveModel(scarce, engine, ScarceWork, context).Bound);
        }
    }

    /// <summary>Hands the engine the edges that the prices leave any chance of being in a better matching.</summary>
    public void Search(IIntegerSolver engine, double? workLimit, WorkContext context)
    {
        bool[] isChosen = Indexes.ToMask(Matching, Edges.Count);
        int[] candidates = Edges.EdgesWhere(edge => isChosen[edge] || Prices.BoundAfter(Prices.SlackOf(edge)) > Weight);
        (int[] matching, long bound) = SolveModel(candidates, engine, workLimit, context);
        Offer(matching, bound);
    }

    // For each colour, the size of a greedy matching among its own edges.
    private int[] CountDisjointEdges()
    {
        int[] counts = new int[Edges.ColorCount], usedBy = Indexes.Filled(Edges.ResourceCount, -1);
        for (int color = 0; color < counts.Length; color++)
        {
            foreach (int edge in Edges.EdgesAt[color])
            {
                if (Edges.ClaimsOf(edge) is [_, int from, int to] && usedBy[from] != color && usedBy[to] != color)
                {
                    usedBy[from] = usedBy[to] = color;
                    counts[color]++;
                }
            }
        }

        return counts;
    }

    private (int[] Matching, long Bound) SolveModel(
        int[] candidates, IIntegerSolver engine, double? workLimit, WorkContext context)
    {
        bool[] isChosen = Indexes.ToMask(Matching, Edges.Count);
        ColoredEdges open = Edges.Pick(candidates);
        var model = new IntegerModel { Hint = Array.ConvertAll(candidates, edge => isChosen[edge] ? 1L : 0) };
        Array.ForEach(candidates, edge => model.AddBoolean(_weights[edge]));
        model.AtMostOnes.AddRange(
            Enumerable.Range(0, open.ResourceCount).Select(resource => open.EdgesAt[resource].ToArray())
                .Where(set => set.Length > 1));
        IntegerSolution solution =
            engine.Solve(model, context, new() { Preset = CpSatPreset.Linear, WorkLimit = workLimit });
        return (solution.Values is { } values ? [.. candidates.Where((_, i) => values[i] == 1)] : [], solution.Bound);
    }

    private void Offer(int[] matching, long bound)
    {
        long weight = matching.Sum(edge => _weights[edge]);
        (Matching, Weight) = weight > Weight ? (matching, weight) : (Matching, Weight);
        Bound = Math.Min(Bound, bound);
        Debug.Assert(Weight <= Bound, "No matching beats a proved bound.");
    }
}
