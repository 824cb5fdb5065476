using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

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

    /// <summary>Each thread keeps several matrices of its own.</summary>
    private const int MaxThreads = 8;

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
    /// A node is split once closing it would take more than Patience rounds, at the pace of its last PaceRounds.
    /// </summary>
    private const int Patience = 5, PaceRounds = 2;

    /// <summary>
    /// The root has no parent to start from, and every node gains from its work, so it gets this many times the
    /// patience.
    /// </summary>
    private const int RootFactor = 3;

    /// <summary>Branching on a vertex that is about three quarters chosen gave the smallest trees.</summary>
    private const float BranchValue = 0.5f;

    /// <summary>
    /// Values are integers, so a bound below the threshold plus 1 closes a node. The rest is a margin for the
    /// certificate's rounding.
    /// </summary>
    private const double AlmostOne = 0.98;

    private readonly int[] _names;
    private readonly PriorityQueue<QuadraticNode, (long, long)> _open = new();
    private readonly Stack<QuadraticNode> _deep = [];
    private readonly Relaxation?[] _relaxations = new Relaxation[MaxThreads];
    private readonly QuadraticNode[] _roots;
    private long _made;
    private bool _isStarted;

    // A batch may be far longer than a turn. The turns after it make up for that.
    private double _workLeft;

    // The best value met that counts on vertices outside the core, and so belongs to no known answer.
    private long _unrealized = -1;

    /// <summary>There is a tree for each number of vertices outside the core, which count at their best.</summary>
    public SemidefiniteSearch(WeightedGraph graph, DenseCore core, int k)
    {
        _names = core.Vertices;
        var root = QuadraticNode.Root(graph.Induce(_names), k);
        _roots = [.. Enumerable.Range(0, core.MaxOutside + 1).Where(outside => k - outside <= _names.Length).Select(
            outside => root with { Chosen = new([], outside * core.OutsideGain), Remaining = k - outside })];
    }

    /// <summary>The work of a usual node.</summary>
    public static double NodeWork(int vertexCount) => StepsPerNode * StepWork(vertexCount);

    /// <summary>It is exhausted where the vertices outside the core keep it from a proof.</summary>
    public Turn Search(Goal goal, long work, WorkContext context)
    {
        Array.ForEach(_isStarted ? [] : _roots, root => Add(root, goal));
        _isStarted = true;
        for (_workLeft += work; _workLeft > 0 && !goal.IsSettled && !context.ShouldStop();)
        {
            _workLeft -= BoundBatch(goal, context);
            long bound = _deep.Select(node => node.Bound).Append(goal.Threshold).Append(_unrealized).Max();
            goal.Tighten(_open.TryPeek(out QuadraticNode? top, out _) ? Math.Max(bound, top.Bound) : bound, Method);
            if (_unrealized > goal.Threshold)
            {
                return Turn.Exhausted;
            }
        }

        return Turn.Paused;
    }

    /// <summary>The work of one step: the eigendecomposition, and the passes over the matrix.</summary>
    private static double StepWork(double order) => order * order * (8 + (order / 24));

    /// <summary>Returns the work done, on all cores together.</summary>
    private double BoundBatch(Goal goal, WorkContext context)
    {
        long threshold = goal.Threshold;
        List<QuadraticNode> batch = [];
        double size = Math.Clamp(WorkPerBatch / NodeWork(_names.Length), 2, MaxInBatch);
        while (batch.Count < size && (_deep.TryPop(out QuadraticNode? node) || _open.TryDequeue(out node, out _)))
        {
            if (node.Bound > threshold)
            {
                batch.Add(node);
            }
        }

        var visits = new Visit?[batch.Count];
        int next = -1;
        Cores.Run(Math.Clamp(batch.Count, 1, Math.Min(MaxThreads, context.CoreCount)), thread =>
        {
            for (int job; (job = Interlocked.Increment(ref next)) < batch.Count;)
            {
                Relaxation relaxation = _relaxations[thread] ??= new(_names.Length + 1);
                visits[job] = Deadline.TryRun(context, token => Bound(batch[job], relaxation, threshold, token));
            }
        });
        for (int job = 0; job < batch.Count; job++)
        {
            Offer(visits[job]?.Rounded, goal);
            Array.ForEach(visits[job]?.Next ?? [batch[job]], node => Add(node, goal));
        }

        return visits.Sum(visit => visit?.Work ?? 0);
    }

    private void Offer(Selection? found, Goal goal)
    {
        if (found?.Vertices.Length == goal.K)
        {
            goal.Offer(found with { Vertices = Indexes.Pick(_names, found.Vertices) });
        }
        else if (found is not null)
        {
            _unrealized = Math.Max(_unrealized, found.Value);
        }
    }

    private void Add(QuadraticNode node, Goal goal)
    {
        if (node.Remaining == 0 || node.Remaining == node.Free.Length)
        {
            Offer(node.Complete(Indexes.All(node.Remaining)), goal);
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

        int[] positions = [.. Indexes.All(node.Free.Length).OrderByDescending(i => relaxation.RelaxedValue(i + 1))];
        int row = 1 + positions.MinBy(i => Math.Abs(relaxation.RelaxedValue(i + 1) - BranchValue));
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
