using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Recognition;

/// <summary>
/// A graph is perfect exactly when neither it nor its complement has an odd hole (Chudnovsky, Robertson, Seymour and
/// Thomas 2006). The pieces that <see cref="PerfectPieces"/> leaves are searched for both, ever deeper. Exponential at
/// worst.
/// </summary>
internal static class PerfectRecognition
{
    // The complement is listed, which at this size takes up to 270 MB.
    private const int LargestComplement = 8192;

    // Three steps find any hole of five, which most imperfect graphs have; shortest ways back alone miss it in a dense
    // graph.
    private const int FirstDepth = 3;

    public static ClassVerdict Search(AdjacencyGraph graph, WorkContext context)
    {
        if (Deadline.TryRun(context, token => PerfectPieces.Find(graph, token)) is not { } pieces)
        {
            return ClassVerdict.TimedOut();
        }

        List<HoleTask> open = [];
        foreach (Piece piece in pieces)
        {
            var shared = new PieceSearch(piece, new(piece.Graph, context), new(piece.Graph));
            open.AddRange(Enumerable.Range(0, piece.Vertices.Length)
                .Select(start => new HoleTask(shared, start, IsAntihole: false)));
            open.AddRange(
                Enumerable.Range(0, piece.Vertices.Length)
                    .Select(start => new HoleTask(shared, start, IsAntihole: true)));
        }

        bool skippedSome = false;
        for (int depth = FirstDepth; open.Count > 0; depth *= 3)
        {
            List<HoleTask> deeper = [];
            foreach (HoleTask task in open)
            {
                if (context.ShouldStop())
                {
                    return ClassVerdict.TimedOut();
                }

                int[]? near = task.IsAntihole ? AntiholeCandidates(task.Shared.Piece.Graph, task.Start) : null;
                if (near is { Length: < 7 or > LargestComplement })
                {
                    skippedSome |= near.Length > LargestComplement;
                    continue;
                }

                OddHoleSearch search = near is null
                    ? task.Shared.Holes
                    : new(Complement.Of(task.Shared.Cutter.Induce(near), context.Token), context);
                if (!search.RulesOut(near is null ? task.Start : 0, depth))
                {
                    deeper.Add(task);
                }

                if (search.Hole is { } hole)
                {
                    int[] vertices =
                        Indexes.Pick(task.Shared.Piece.Vertices, near is null ? hole : Indexes.Pick(near, hole));
                    return ClassVerdict.No(() => Witness.Of(graph, vertices, context.Token));
                }
            }

            open = deeper;
        }

        return skippedSome
            ? ClassVerdict.Unknown(
                "A part of the graph is too large and dense to search. Test smaller parts, cut out with "
                + "Select-Subgraph.")
            : ClassVerdict.Yes(findCertificate: null);
    }

    // An antihole of five is a hole. In a longer one, the lowest vertex misses just two, and they share three of its
    // neighbours.
    private static int[] AntiholeCandidates(AdjacencyGraph graph, int start)
    {
        int[] neighbors = [.. graph.Neighbors(start).ToArray().Where(v => v > start)];
        if (neighbors.Length < 4)
        {
            return [];
        }

        Dictionary<int, int> shared = [];
        foreach (int neighbor in neighbors)
        {
            foreach (int v in graph.Neighbors(neighbor))
            {
                shared[v] = shared.GetValueOrDefault(v) + 1;
            }
        }

        int[] missed =
        [
            .. shared.Where(pair => pair.Key > start && pair.Value >= 3).Select(pair => pair.Key).Except(neighbors)
            .Order(),
        ];
        return missed.Length < 2 ? [] : [start, .. neighbors, .. missed];
    }

    private sealed record PieceSearch(Piece Piece, OddHoleSearch Holes, SubgraphCutter Cutter);

    /// <summary>The search for a hole or antihole whose lowest vertex is Start.</summary>
    private readonly record struct HoleTask(PieceSearch Shared, int Start, bool IsAntihole);
}
