using System.Runtime.CompilerServices;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Bounds a subproblem, and decides the vertices that any better answer must take or leave. Each bound gives every free
/// vertex a score such that no r of them gain more than the sum of their scores. Degree scores suit a small r, and
/// balanced loads a large one. The loads are a dual solution of the linear relaxation (Charikar 2000). A pass is O(m +
/// n log r).
/// </summary>
internal sealed class SubproblemBounds
{
    /// <summary>Tightening goes on only while a pass decides more than the free vertices divided by this.</summary>
    public const int MinProgressDivisor = 64;

    private readonly Subproblem _node;
    private readonly int[] _starts;
    private readonly long _unit;

    // For each vertex, the running totals of its edge weights from the heaviest down; null without weights.
    private readonly long[]? _heaviest;
    private readonly long[] _largest;
    private readonly long[] _costIn;
    private readonly long[] _costOut;

    public SubproblemBounds(WeightedGraph graph, Subproblem node)
    {
        (_node, _unit) = (node, graph.Gains.Unit);
        _starts = graph.Adjacency.Starts;
        _largest = new long[node.Remaining + 1];
        (DegreeScores, _costIn, _costOut) =
            (new long[graph.VertexCount], new long[graph.VertexCount], new long[graph.VertexCount]);
        _heaviest = graph.HasEqualEdges ? null : new long[_starts[^1]];
        for (int v = 0; _heaviest is not null && v < graph.VertexCount; v++)
        {
            Span<long> totals = _heaviest.AsSpan(_starts[v].._starts[v + 1]);
            for (int i = 0; i < totals.Length; i++)
            {
                totals[i] = -graph.WeightAt(_starts[v] + i);
            }

            totals.Sort();
            for (int i = 0; i < totals.Length; i++)
            {
                totals[i] = (i == 0 ? 0 : totals[i - 1]) - totals[i];
            }
        }
    }

    /// <summary>
    /// Twice the pull, plus the most that the vertex's edges to the other vertices still to be chosen can weigh.
    /// </summary>
    public long[] DegreeScores { get; }

    /// <summary>The steps taken so far, each of about a nanosecond.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Returns a bound on the answers here that are worth more than <paramref name="threshold"/>; at most that, if
    /// there are none. The subproblem is left refreshed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Tighten(long threshold, int passes, CancellationToken token)
    {
        Subproblem node = _node;
        long bound = long.MaxValue;
        for (int before = int.MaxValue; ;)
        {
            token.ThrowIfCancellationRequested();
            Work += 100 + (4L * node.Links.Length) + (10L * node.Free.Length);
            node.Refresh();
            int free = node.Free.Length;
            if (node.Remaining <= 0 || node.Remaining > free)
            {
                return node.Remaining == 0 ? node.Value : -1;
            }

            ScoreByDegree();

            // A chain of decisions can be as long as the graph, so it is followed only while it moves quickly.
            if (before - free <= free / MinProgressDivisor)
            {
                return bound;
            }

            before = free;
            bound = Math.Min(bound, ApplyDegrees(threshold));
            if (bound > threshold && node.Free.Length == free)
            {
                for (int pass = 0; pass < passes; pass++)
                {
                    token.ThrowIfCancellationRequested();
                    node.Balance();
                }

                Work += 3L * (passes + 1) * node.Links.Length;
                bound = Math.Min(bound, ApplyLoads(threshold));
            }

            if (bound <= threshold || node.Free.Length == free)
            {
                return bound;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScoreByDegree()
    {
        Subproblem node = _node;
        foreach (int v in node.Free)
        {
            int edges = Math.Min(node.Remaining - 1, node.Degree[v]);
            long weight = _heaviest is null || edges == 0
                ? edges * _unit
                : Math.Min(node.Strength[v], _heaviest[_starts[v] + edges - 1]);
            DegreeScores[v] = (2 * node.Pull[v]) + weight;
        }
    }

    /// <summary>
    /// The bound from the degree scores. A vertex is decided where the other choice would use up the slack.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ApplyDegrees(long threshold)
    {
        (Subproblem node, long[] scores) = (_node, DegreeScores);
        (long total, long lastIn, long firstOut) = SumLargest(scores);
        long bound = node.Value + (total / 2);
        if (bound > threshold)
        {
            long slack = total - (2 * (threshold + 1 - node.Value));
            for (int i = node.Free.Length - 1; i >= 0; i--)
            {
                int v = node.Free[i];
                if (lastIn - scores[v] > slack || scores[v] - firstOut > slack || firstOut < 0)
                {
                    node.Decide(v, isChosen: scores[v] > firstOut);
                }
            }
        }

        return bound;
    }

    /// <summary>
    /// The bound from the loads. An answer falls short of it by how far each chosen vertex is below the level of the
    /// r-th load, how far each other vertex is above it, and each share that a chosen vertex has of an edge to another.
    /// So deciding a vertex costs its own distance from the level, and for each neighbour the lesser of following it
    /// and cutting their edge.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ApplyLoads(long threshold)
    {
        (Subproblem node, long[] load, long[] costIn, long[] costOut, int shift) =
            (_node, _node.Load, _costIn, _costOut, _node.Shift);
        (long total, long level, _) = SumLargest(load);
        long bound = node.Value + (total >> shift);
        if (bound <= threshold)
        {
            return bound;
        }

        foreach (int v in node.Free)
        {
            (costIn[v], costOut[v]) = (Math.Max(0, level - load[v]), Math.Max(0, load[v] - level));
        }

        foreach (Subproblem.Link link in node.Links)
        {
            long from = load[link.From] - level, to = load[link.To] - level, otherShare =
                (link.Weight << shift) - link.Share;
            costIn[link.From] += Subproblem.Clamp(-to, 0, link.Share);
            costIn[link.To] += Subproblem.Clamp(-from, 0, otherShare);
            costOut[link.From] += Subproblem.Clamp(to, 0, otherShare);
            costOut[link.To] += Subproblem.Clamp(from, 0, link.Share);
        }

        long slack = total - ((threshold + 1 - node.Value) << shift);
        for (int i = node.Free.Length - 1; i >= 0; i--)
        {
            int v = node.Free[i];
            if (costIn[v] > slack || costOut[v] > slack)
            {
                node.Decide(v, isChosen: costIn[v] <= slack);
            }
        }

        return bound;
    }

    private (long Total, long LastIn, long FirstOut) SumLargest(long[] scores) =>
        TopScores.Sum(scores, _node.Free, _largest.AsSpan(0, _node.Remaining + 1));
}
