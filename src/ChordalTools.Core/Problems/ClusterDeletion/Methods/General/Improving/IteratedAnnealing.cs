using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Looks for heavier answers. Each step anneals a copy of the current answer, takes the best clusters of the two, and
/// then solves a chordal subgraph around the result. The last two never lose weight, so luck in one region of a large
/// graph is kept.
/// </summary>
internal sealed class IteratedAnnealing(Part part, WeightScale scale)
{
    // Shorter cooling finds little, and longer finds less than several fresh starts do.
    private const int MinSweeps = 20, UsualSweeps = 200, MaxSweeps = 20_000, StepsPerTurn = 16;

    // Temperatures, as fractions of a vertex's weight. Small clusters settle best when cool, and large ones trade
    // places only when hot, so each step starts anywhere from Warm to HeatRange times that.
    private const double Warm = 0.35, HeatRange = 4, Frozen = 0.13;

    // The work of a sweep for each vertex and arc, and that of the crossover and the chordal subgraph in sweeps.
    private const int WorkPerEntry = 3, PolishingCost = 60;

    private const double MinShare = 0.15;

    private ChordalSubgraphSearch? _chordal;
    private SplitMix _random = new(1);
    private bool[] _current = [];
    private long _currentWeight = -1;

    /// <summary>Its share of a round, which halves after each turn without a gain.</summary>
    public double Share { get; private set; } = 1;

    public Turn Run(Incumbent<bool[]> best, long work, WorkContext context)
    {
        long before = best.Value;
        _current = before > _currentWeight ? best.Answer : _current;
        _chordal ??= new(part, seed: 1);
        long sweepsLeft = 1 + (work / (WorkPerEntry * part.Size));
        long due = Math.Max(sweepsLeft / StepsPerTurn, Math.Min(sweepsLeft, UsualSweeps));
        int sweeps = (int)Math.Clamp(due, MinSweeps, MaxSweeps);
        for (; sweepsLeft > 0 && !best.IsProved && !context.ShouldStop(); sweepsLeft -= sweeps + PolishingCost)
        {
            double hot = scale.Large * Warm * Math.Pow(HeatRange, _random.NextFraction());
            bool[] annealed = new ClusterAnnealing(part, _current, _random.Next())
                .Run(sweeps, hot, Frozen * scale.Small, context);
            _current = _chordal.Improve(ClusterCrossover.Combine(part, _current, annealed, context), context);
            best.Offer(_current, part.WeightOf(_current));
        }

        (_currentWeight, Share) = (best.Value, best.Value > before ? 1 : Math.Max(MinShare, Share / 2));
        return Turn.Paused;
    }
}
