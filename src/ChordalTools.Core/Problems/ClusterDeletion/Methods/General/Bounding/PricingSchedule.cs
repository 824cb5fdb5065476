using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Decides how each round of column generation finds its columns. Where a short search settles every root, all are
/// searched in every round, and each round gives a bound. Otherwise the slow roots take turns, local search stands in
/// for them, and only a few rounds give a bound. The last of a descent gets about as much work as all before it.
/// </summary>
internal sealed class PricingSchedule(Part part, SetPool pool)
{
    // Enough steps to search nearly every root of a sparse graph in full, and those above which a root is slow.
    private const long WorkPerRoot = 50_000, SlowRoot = 4000;

    // A hard part searches each slow root once in this many rounds, and all of them once in this many.
    private const int Turns = 12, RoundsPerBound = 9;

    // Most roots that are cut short need little more, so each may take several times its fair share of the work.
    private const int LongSearchShare = 2, MinSharers = 3;

    // Local search starts from the clusters of this share, and from the others once in so many rounds.
    private const double MinStart = 0.02;
    private const int RoundsPerStart = 12;

    private bool[]? _slow;
    private int _cutShort;
    private long _lastSteps;
    private ulong _round;

    public long Work { get; private set; }

    /// <summary>What the last bound lost to searches that were cut short.</summary>
    public double Overpaid { get; private set; }

    /// <summary>Whether the short searches lose too much.</summary>
    public bool IsHard => _slow is not null;

    /// <summary>
    /// Adds clusters near these that lose less than the margin, in about <paramref name="work"/> steps.
    /// </summary>
    public void Walk(
        PricedCliques priced, List<int[]> clusters, double[] shares, double margin, long work, WorkContext context)
    {
        var random = new SplitMix(_round);
        var walk = new HeuristicPricing(part, priced, _round);
        int[] order = Indexes.All(clusters.Count);
        random.Shuffle(order.AsSpan());
        foreach (int i in order.TakeWhile(_ => walk.Work < work && !context.ShouldStop()))
        {
            if ((shares[i] > MinStart || random.Next(RoundsPerStart) == 0)
                && Array.Exists(clusters[i], v => _slow![v]))
            {
                walk.Run(clusters[i], margin, pool.Add);
            }
        }

        Work += walk.Work;
    }

    /// <summary>
    /// Adds clusters that lose less than the margin, and raises the prices in place. True where they are then a proof.
    /// A part is hard where that loses more than is tolerated. The work so far is 0 but for a descent's last round.
    /// </summary>
    public bool Search(PricedCliques priced, double margin, double tolerated, long workSoFar, WorkContext context)
    {
        _round++;
        long limit = Math.Max(WorkPerRoot, IsHard ? LongSearchShare * workSoFar / (MinSharers + _cutShort) : 0);
        bool[]? skipped = workSoFar > 0 || _round % RoundsPerBound == 0
            ? null
            : _slow?.Select((isSlow, v) => isSlow && (v + (int)_round) % Turns != 0).ToArray();
        long stepsPerBatch = Math.Max(limit, _lastSteps / ExactPricing.Batches);
        var pricing = new ExactPricing(part, priced, limit, context)
        {
            Threads = Math.Min(context.CoreCount, Cores.WorthUsing(stepsPerBatch)),
        };
        bool isProof = pricing.Repair(margin, pool.Add, skipped);
        _lastSteps = pricing.Work;
        Work += (2 * _lastSteps) + (40L * part.VertexCount);
        if (isProof)
        {
            Overpaid = pricing.Overpaid;
            _cutShort = pricing.Costs.Count(cost => cost > WorkPerRoot);
            _slow = limit > WorkPerRoot || Overpaid > tolerated
                ? Array.ConvertAll(pricing.Costs, cost => cost > SlowRoot)
                : null;
        }

        return isProof;
    }
}
