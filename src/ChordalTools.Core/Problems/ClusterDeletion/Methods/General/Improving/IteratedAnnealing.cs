using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Looks for heavier answers. Each step anneals a copy of the current answer, and takes the best clusters of the two.
/// That never loses weight, so luck in one region of a large graph is kept.
/// </summary>
internal sealed class IteratedAnnealing(Part part, WeightScale scale)
{
    // Shorter cooling finds little, and longer finds less than several fresh starts do.
    private const int MinSweeps = 20, UsualSweeps = 200, MaxSweeps = 20_000, StepsPerTurn = 16;

    // Temperatures, as fractions of a vertex's weight. Small clusters settle best when cool, and large ones trade
    // places only when hot, so each step after the first few starts anywhere from Warm to HeatRange times that.
    private const double Warm = 0.35, HeatRange = 4, Frozen = 0.13;
    private const int CoolSteps = 4;

    // The work of a sweep for each vertex and arc, and that of the crossover in sweeps.
    private const int WorkPerEntry = 3, CrossoverCost = 20;

    // The range of its share of a round, and the fraction of the gap that a turn must gain to earn the most.
    private const double MinShare = 0.12, MaxShare = 0.5, MinGain = 0.01;

    private SplitMix _random = new(1);
    private bool[] _current = [];
    private long _currentWeight = -1, _steps;

    /// <summary>Its share of a round, which halves after each turn that gains little.</summary>
    public double Share { get; private set; } = MaxShare;

    public Turn Run(Incumbent<bool[]> best, long work, WorkContext context)
    {
        long before = best.Value;
        _current = before > _currentWeight ? best.Answer : _current;
        long sweepsLeft = 1 + (work / (WorkPerEntry * part.Size));
        long due = Math.Max(sweepsLeft / StepsPerTurn, Math.Min(sweepsLeft, UsualSweeps));
        int sweeps = (int)Math.Clamp(due, MinSweeps, MaxSweeps);
        for (; sweepsLeft > 0 && !best.IsProved && !context.ShouldStop(); sweepsLeft -= sweeps + CrossoverCost)
        {
            double hot = scale.Large * Warm * Math.Pow(HeatRange, ++_steps <= CoolSteps ? 0 : _random.NextFraction());
            bool[] annealed = new ClusterAnnealing(part, _current, _random.Next())
                .Run(sweeps, hot, Frozen * scale.Small, context);
            _current = ClusterCrossover.Combine(part, _current, annealed, context);
            best.Offer(_current, part.WeightOf(_current));
        }

        _currentWeight = best.Value;
        Share = best.Value - before > MinGain * (best.Bound - before) ? MaxShare : Math.Max(MinShare, Share / 2);
        return Turn.Paused;
    }
}
