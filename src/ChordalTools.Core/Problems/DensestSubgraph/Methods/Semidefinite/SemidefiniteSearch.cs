using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Exact on any graph: best-first branch and bound on the semidefinite relaxation, in the manner of BiqCrunch
/// (Krislock, Malick and Roupin 2016). Exponential in the worst case, and O(n³) for each step at a node. Nodes are
/// bounded in batches that do not depend on the number of cores, so neither does the result.
/// </summary>
internal sealed class SemidefiniteSearch
{
    /// <summary>With more vertices, a step takes so long that a minute brings no useful bound.</summary>
    public const int MaxVertices = 1500;

    private const DensestSubgraphAlgorithm Method = DensestSubgraphAlgorithm.Semidefinite;

    /// <summary>Enough nodes to keep several cores busy to the end of a batch.</summary>
    private const int MaxInBatch = 16;

    /// <summary>A node that needs more work than this is put back, so that its bound so far is known.</summary>
    private const double WorkPerVisit = 3e8;

    /// <summary>Once the waiting nodes hold this many matrix cells, the search goes depth first.</summary>
    private const long MaxCellsHeld = 100_000_000;

    /// <summary>The nanoseconds that a batch of large nodes is cut down to, so that answers are shared often.</summary>
    private const double WorkPerBatch = 1e9;

    /// <summary>
    /// The steps between two searches for inequalities. Those and the estimate cost about three more.
    /// </summary>
    private const int StepsPerRound = 7;

    /// <summary>About as many steps as a node takes when it starts from its parent's solution.</summary>
    private const int StepsPerNode = 50;

    /// <summary>
    /// A node is split once its bound, at the pace of its last few rounds, would need more rounds than this to close
    /// it.
    /// </summary>
    private const int Patience = 5, PaceRounds = 2;

    /// <summary>
    /// The root starts cold, and every node gains from its work, so it is this many times as patient.
    /// </summary>
    private const int RootFactor = 3;

    /// <summary>Branching on a vertex that is about three quarters chosen gave the smallest trees.</summary>
    private const float BranchLeaning = 0.5f;

    /// <summary>
    /// Values are whole, so a bound closes a node when it is below the next, with room for its proof.
    /// </summary>
    private const double AlmostOne = 0.98;

    private readonly Goal _goal;
    private readonly int[] _names;
    private readonly PriorityQueue<QuadraticNode, (long, long)> _open = new();
    private readonly Stack<QuadraticNode> _deep = [];
    private readonly Relaxation?[] _relaxations = new Relaxation[MaxInBatch + 1];
    private long _made;

    /// <summary>
    /// Vertex i of the graph is names[i] to the goal, and every answer that beats it lies in the graph.
    /// </summary>
    public SemidefiniteSearch(WeightedGraph graph, int[] names, Goal goal)
    {
        (_goal, _names) = (goal, names);
        Add(QuadraticNode.Root(graph, goal.K));
    }

    /// <summary>The nanoseconds of the last batch, on all cores together.</summary>
    public double LastWork { get; private set; }

    /// <summary>The nanoseconds of a usual node.</summary>
    public static double NodeWork(int vertexCount) => StepsPerNode * StepWork(vertexCount);

    /// <summary>Bounds one batch of nodes. <paramref name="alongside"/> runs meanwhile, and may use the goal.</summary>
    public void Advance(Action alongside, WorkContext context)
    {
        long threshold = _goal.Threshold;
        List<QuadraticNode> batch = [];
        double most = Math.Clamp(WorkPerBatch / NodeWork(_names.Length), 2, MaxInBatch);
        while (batch.Count < most && (_deep.TryPop(out QuadraticNode? node) || _open.TryDequeue(out node, out _)))
        {
            if (node.Bound > threshold)
            {
                batch.Add(node);
            }
        }

        var visits = new Visit?[batch.Count];
        int next = -2;
        Cores.Run(Math.Min(batch.Count + 1, Cores.WorthUsing(long.MaxValue)), share =>
        {
            for (int job; (job = Interlocked.Increment(ref next)) < batch.Count;)
            {
                if (job < 0)
                {
                    alongside();
                    continue;
                }

                Relaxation relaxation = _relaxations[share] ??= new(_names.Length + 1);
                visits[job] = Deadline.TryRun(context, token => Bound(batch[job], relaxation, threshold, token));
            }
        });
        LastWork = 0;
        for (int job = 0; job < batch.Count; job++)
        {
            Visit visit = visits[job] ?? new([batch[job]], null, 0);
            LastWork += visit.Work;
            Offer(visit.Rounded);
            Array.ForEach(visit.Next, Add);
        }

        long bound = _deep.Select(node => node.Bound).Append(_goal.Threshold).Max();
        _goal.Limit(_open.TryPeek(out QuadraticNode? top, out _) ? Math.Max(bound, top.Bound) : bound, Method);
    }

    /// <summary>The nanoseconds of one step: the eigendecomposition, and the passes over the matrix.</summary>
    private static double StepWork(double order) => order * order * (8 + (order / 24));

    private void Offer(Selection? found)
    {
        if (found is not null)
        {
            _goal.Offer(found with { Vertices = Indexes.Pick(_names, found.Vertices) });
        }
    }

    private void Add(QuadraticNode node)
    {
        if (node.Remaining == 0 || node.Remaining == node.Free.Length)
        {
            Offer(node.Complete(Indexes.All(node.Remaining)));
        }
        else if (_deep.Count > 0 || (long)_open.Count * _names.Length * _names.Length > MaxCellsHeld)
        {
            _deep.Push(node);
        }
        else
        {
            _open.Enqueue(node, (-node.Bound, _made++));
        }
    }

    private Visit Bound(QuadraticNode node, Relaxation relaxation, long threshold, CancellationToken token)
    {
        relaxation.Load(node);
        List<double> estimates = node is { Branch: null, Start: { } start } ? [.. start.Estimates] : [];
        double work = 0;
        bool goesOn = true;
        while (goesOn && work < WorkPerVisit)
        {
            relaxation.RenewCuts(token);
            for (int step = 0; step < StepsPerRound; step++)
            {
                relaxation.Step(token);
            }

            estimates.Add(relaxation.Estimate(token));
            work += (StepsPerRound + 3) * StepWork(node.Order);
            goesOn = IsPromising(estimates, threshold, node.Free.Length == _names.Length ? RootFactor : 1);
        }

        RelaxationState state = relaxation.Save([.. estimates]);
        node = node with { Bound = relaxation.Prove(state, token), Start = state, Branch = null };
        if (node.Bound <= threshold)
        {
            return new([], null, work);
        }

        int[] positions = [.. Enumerable.Range(0, node.Free.Length).OrderByDescending(i => relaxation.Leaning(i + 1))];
        int row = 1 + positions.MinBy(i => Math.Abs(relaxation.Leaning(i + 1) - BranchLeaning));
        return new(
            goesOn ? [node] : [node.Fix(row, -1), node.Fix(row, 1)], node.Complete(positions[..node.Remaining]), work);
    }

    /// <summary>True where the node is still open, and more rounds may well close it.</summary>
    private static bool IsPromising(List<double> estimates, long threshold, int factor)
    {
        int rounds = factor * PaceRounds;
        double gap = estimates[^1] - threshold - AlmostOne;
        return gap > 0 && (estimates.Count <= rounds
            || (estimates[^(rounds + 1)] - estimates[^1]) / rounds * Patience * factor * factor > gap);
    }

    /// <summary>What bounding a node gave: the nodes that take its place, and an answer rounded from it.</summary>
    private sealed record Visit(QuadraticNode[] Next, Selection? Rounded, double Work);
}
