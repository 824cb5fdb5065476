using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The searches for an independent set that work on a bit matrix, in two lanes. Each lane takes every other branch at
/// the root of <see cref="CliqueBranching"/>, and where the weights are about equal it also searches locally. Lanes
/// exchange their sets only between rounds of counted work, so a finished run is the same on any number of cores.
/// </summary>
internal sealed class DenseSearch
{
    private const int LaneCount = 2;

    // Rounds double from a fraction of a millisecond, so that easy graphs end early, to about ten.
    private const long FirstRound = 250_000, LongestRound = 8_000_000;

    // Local search has mostly found what it can after this much branching, and then runs only in some rounds.
    private const long LocalWork = 1_500_000_000;
    private const int RoundsPerLateSearch = 8;

    // Local search counts vertices, so it serves only where no weight passes another by more than one part in this.
    private const int EqualWithin = 10;

    // Beyond this, a step of local search costs less on adjacency lists than on bit sets.
    private const int MostSearchedLocally = 5_000;

    private readonly BudgetIncumbent _best;
    private readonly Lane[] _lanes;
    private long _work, _round = FirstRound, _roundCount;

    public DenseSearch(AdjacencyGraph graph, SetGoal goal, BudgetIncumbent best, WorkContext context)
    {
        _best = best;
        int[] order = SmallestLast.OrderComplement(graph);
        BitMatrix complement = BitGraphs.OfComplement(graph, order);
        BitMatrix? rivals = SearchesLocally(goal) ? BitGraphs.Of(graph, Indexes.All(graph.VertexCount)) : null;
        _lanes = new Lane[LaneCount];
        Cores.Run(Threads, thread => ForEachLane(thread, lane =>
        {
            BudgetIncumbent own = best.Copy();
            var branching = new CliqueBranching(complement, order, goal, own) { Share = (lane, LaneCount) };
            _lanes[lane] = new(own, branching, branching.Run([], 0, 0, 0, context))
            {
                Local = rivals is null ? null : new(graph, rivals, goal, own, lane, context),
            };
        }));
    }

    private static int Threads => Math.Min(LaneCount, Environment.ProcessorCount);

    public static bool SearchesLocally(SetGoal goal) =>
        goal is { IsBounded: false, VertexCount: > 0 and <= MostSearchedLocally }
            && goal.Weights.Min() is > 0 and var least
        && goal.Weights.Max() - least <= least / EqualWithin;

    /// <summary>
    /// Goes on until all is proved, the time is up, or each lane has branched for this much more work.
    /// </summary>
    public void Advance(long work, WorkContext context)
    {
        for (long began = _work; _work - began < work && !_best.IsProved && !context.ShouldStop(); _roundCount++)
        {
            bool isLocal = _work < LocalWork || _roundCount % RoundsPerLateSearch == 0;
            Cores.Run(
                Threads, thread => ForEachLane(thread, lane => _lanes[lane].Run(_best, _round, isLocal, context)));
            foreach (Lane lane in _lanes)
            {
                _best.Merge(lane.Best);
                _best.Tighten(_best.Bounds.Length - 1, lane.Best.Bounds[^1]);
            }

            _best.Conclude(_lanes.Max(lane => lane.Unseen));
            (_work, _round) = (_work + _round, Math.Min(2 * _round, LongestRound));
        }
    }

    private static void ForEachLane(int thread, Action<int> work)
    {
        for (int lane = thread; lane < LaneCount; lane += Threads)
        {
            work(lane);
        }
    }

    private sealed class Lane(BudgetIncumbent best, CliqueBranching branching, long unseen)
    {
        public BudgetIncumbent Best => best;

        public LocalSearches? Local { get; init; }

        /// <summary>A bound on the sets in this lane's branches that it has not yet seen.</summary>
        public long Unseen { get; private set; } = unseen;

        public void Run(BudgetIncumbent shared, long work, bool isLocal, WorkContext context)
        {
            best.Merge(shared);
            if (isLocal)
            {
                Local?.Run(work);
            }

            Unseen = best.IsProved ? Unseen : branching.Resume(work, context);
        }
    }

    private sealed class LocalSearches(
        AdjacencyGraph graph, BitMatrix rivals, SetGoal goal, BudgetIncumbent best, int lane, WorkContext context)
    {
        // A partition is worth searching for a vertex of each clique once the best set is within this share of that.
        private const double NearlyTight = 0.85;

        // Below this share, no partition will come near, and one pass a round is enough for the bound.
        private const double Promising = 0.6;

        // That search is then by far the likeliest to end the run, and gets this many times the work of branching.
        private const int TransversalShare = 4;

        private readonly PlateauSearch _plateaus = new(rivals, graph.VertexCount, usesPenalties: lane == 1);
        private readonly CliquePartition _partition = new(rivals, graph.VertexCount, lane, context);
        private TransversalSearch? _transversal;

        public void Run(long work)
        {
            Offer(_plateaus.Run(work / 2));
            int size = best.SetAt(0).Length;
            _partition.Improve(size >= Promising * _partition.Count ? work / 4 : 1);
            int[][] cliques = _partition.Cliques;
            best.Tighten(0, cliques.Sum(clique => clique.Max(v => goal.Weights[v])));
            if (size < cliques.Length && size >= NearlyTight * cliques.Length)
            {
                _transversal = _transversal?.Size == cliques.Length ? _transversal : new(graph, rivals, cliques, lane);
                Offer(_transversal.Run(TransversalShare * work));
            }
        }

        private void Offer(int[] set) => best.Offer(set, goal);
    }
}
