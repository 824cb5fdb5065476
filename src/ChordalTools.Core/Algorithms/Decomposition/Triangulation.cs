using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// Adds edges until a graph is chordal, keeping its cliques small. Greedy elimination orders and a short annealing give
/// a first triangulation, from which every edge that is not needed is then removed. The least width is NP-hard, so it
/// is not promised. Effort is counted, not timed, so that every run that finishes gives the same result.
/// </summary>
internal static class Triangulation
{
    /// <summary>Up to this many vertices and edges together, minimum fill-in is quick whatever the width.</summary>
    private const int SmallInput = 10_000;

    /// <summary>Minimum fill-in takes about a step for each edge of the result and unit of width.</summary>
    private const long MaxFillSteps = 3_000_000_000;

    /// <summary>The nanoseconds of annealing for each vertex of the core and unit of width, and at most.</summary>
    private const long AnnealingPerCell = 1500, MaxAnnealing = 8_000_000;

    /// <summary>How long after the time limit the bags of an unfinished order may still be worked out.</summary>
    private static readonly TimeSpan s_grace = TimeSpan.FromSeconds(0.2);

    /// <summary>The tree that any graph has at once.</summary>
    public static CliqueForest OneBag(int vertexCount) =>
        new(Indexes.All(vertexCount), [0, vertexCount], [-1], new([0, 0], []));

    /// <summary>
    /// At the time limit, the vertices that are left share one bag, and the result need not be minimal. It leaves
    /// time for the edges of a caller that lists them.
    /// </summary>
    public static (CliqueForest Forest, bool IsMinimal) Find(
        AdjacencyGraph graph, WorkContext context, bool listsEdges = false)
    {
        if (graph.TestChordality(context.Token).Forest is { } own)
        {
            return (own, true);
        }

        BagTree tree = Greedy(graph, int.MaxValue, effort: 1, context) ?? throw Errors.TriangulationTooLarge();
        if (context.Remaining is null)
        {
            return (Refine(graph, tree, context.Token), true);
        }

        context = listsEdges ? HardStop.LeaveTimeFor(tree.EdgeCount, context) : context;
        CliqueForest rough = tree.ToForest(graph.VertexCount);
        CliqueForest? minimal = tree.EdgeCount > Limits.MaxEdges
            ? null
            : Deadline.TryRun(context, token => Refine(graph, tree, token));
        return (minimal ?? rough, minimal is not null);
    }

    /// <summary>
    /// The clique forest of a minimal triangulation of at most this width; null, and early, where none is found. An
    /// effort above 1 anneals so many times as long as usual, which is a hundredth of a second at most.
    /// </summary>
    public static CliqueForest? TryDecompose(
        AdjacencyGraph graph, int maxWidth, CancellationToken token, int effort = 1)
    {
        if (graph.EdgeCount > (long)maxWidth * graph.VertexCount)
        {
            return null;
        }

        // Annealing seldom takes more than a third off a greedy width.
        int looseWidth = (int)Math.Min(int.MaxValue, maxWidth * 3L / 2);
        CliqueForest? forest = graph.TestChordality(token).Forest
            ?? (Greedy(graph, looseWidth, effort, new(token: token)) is { } tree ? Refine(graph, tree, token) : null);
        return forest?.LargestClique() - 1 <= maxWidth ? forest : null;
    }

    /// <summary>
    /// A minimal triangulation inside that of an elimination order, with its nodes in depth-first order. Null only
    /// where the order is wider than the limit.
    /// </summary>
    public static CliqueForest? TryOrder(AdjacencyGraph graph, int[]? order, int maxWidth, CancellationToken token) =>
        order is not null && BagTree.Eliminate(graph, order, maxWidth, token) is { } tree
            ? Refine(graph, tree, token)
            : null;

    /// <summary>The same for an order of any width.</summary>
    public static CliqueForest FromOrder(AdjacencyGraph graph, int[] order, CancellationToken token) =>
        TryOrder(graph, order, int.MaxValue, token) ?? throw Errors.TriangulationTooLarge();

    /// <summary>
    /// The same for minimum fill-in with ties broken by this seed; null where it is wider, or too slow.
    /// </summary>
    public static CliqueForest? TryAgain(AdjacencyGraph graph, int seed, int maxWidth, CancellationToken token) =>
        graph.VertexCount > MinimumFillOrder.MaxVertices
            ? null
            : TryOrder(graph, new MinimumFillOrder(graph, seed).Find(maxWidth, token), maxWidth, token);

    private static CliqueForest Refine(AdjacencyGraph graph, BagTree tree, CancellationToken token) =>
        new BagRefiner(graph, tree, token).Refine().ToForest(graph.VertexCount);

    private static BagTree? Greedy(AdjacencyGraph graph, int maxWidth, int effort, WorkContext context)
    {
        BagTree? ByDegree() => Eliminate(MinimumDegreeOrder.Find(graph, maxWidth, context));
        BagTree? ByFill() =>
            Eliminate(Deadline.TryRun(context, token => Annealed(graph, maxWidth, effort, context.WithToken(token))));
        BagTree? Eliminate(int[]? order) => order is null ? null : BagTree.Eliminate(
            graph, order, maxWidth, context.Token, context.Remaining is { } left ? new(left + s_grace) : null);

        if (graph.VertexCount + graph.EdgeCount <= SmallInput)
        {
            return ByFill() ?? ByDegree();
        }

        BagTree? first = ByDegree();
        BagTree? second = graph.VertexCount > MinimumFillOrder.MaxVertices || first is null
            || (double)first.EdgeCount * first.Width > MaxFillSteps ? null : ByFill();
        return second is not null && (second.Width, second.EdgeCount).CompareTo((first!.Width, first.EdgeCount)) < 0
            ? second
            : first;
    }

    /// <summary>The minimum fill-in order, with its core annealed.</summary>
    private static int[]? Annealed(AdjacencyGraph graph, int maxWidth, int effort, WorkContext context)
    {
        var greedy = new MinimumFillOrder(graph, seed: 0);
        int[]? order = greedy.Find(maxWidth, context.Token);
        if (order is null || greedy.Core is not { VertexCount: var size } core
            || greedy.WidthBeforeCore == greedy.Width)
        {
            return order;
        }

        var annealing = new TreeAnnealing(core, Indexes.All(size), seed: 0);
        long work = effort * Math.Min(MaxAnnealing, AnnealingPerCell * size * greedy.Width);
        annealing.Cool(work, greedy.WidthBeforeCore, context);
        if (annealing.Width < greedy.Width)
        {
            Indexes.Pick(order[^size..], annealing.Order).CopyTo(order, order.Length - size);
        }

        return order;
    }
}
