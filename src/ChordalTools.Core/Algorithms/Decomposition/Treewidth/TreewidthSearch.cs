using System.Diagnostics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// A narrowest tree decomposition, or at the time limit a narrow one and a lower bound. A greedy decomposition is cut
/// at safe separators. On the widest piece, annealing then lowers the width while exact solutions of minors raise the
/// bound. Exponential in the width.
/// </summary>
internal sealed class TreewidthSearch
{
    /// <summary>A piece is left whole once this many decompositions of it show no safe separator.</summary>
    private const int FruitlessSplits = 3;

    /// <summary>This many of the widest pieces take turns: a proof on any of them ends the search.</summary>
    private const int PiecesInTurn = 3;

    /// <summary>A decomposition that is this much wider than the best may still be split, for its separators.</summary>
    private const int Leeway = 2;

    /// <summary>The memory of an edge in the pieces, and in the contractions of those that take turns.</summary>
    private const int BytesPerEdge = 3 * Contraction.BytesPerEdge;

    /// <summary>How long after a user's time limit the pieces may still be joined.</summary>
    private static readonly TimeSpan s_grace = TimeSpan.FromSeconds(0.25);

    private readonly List<int[]> _finished = [];
    private readonly List<Piece> _pieces;
    private readonly Dictionary<int, PieceSearch> _searches = [];

    private TreewidthSearch(AdjacencyGraph graph, CliqueForest start) =>
        _pieces = [new(graph, Indexes.All(graph.VertexCount), start)];

    private int LowerBound { get; set; }

    private int[] Widths => [.. _pieces.Select((piece, i) => _searches.GetValueOrDefault(i)?.Width ?? piece.Width)];

    /// <summary>For a graph that is not chordal. The result is no wider than <paramref name="given"/>.</summary>
    public static (CliqueForest Forest, int LowerBound) Run(
        AdjacencyGraph graph, CliqueForest? given, WorkContext context)
    {
        // On a large graph the first tree can take all the time there is, so the quick bound is found beside it.
        // A graph that is not chordal has a cycle, and so a triangle as a minor.
        CliqueForest start = null!;
        int lower = 2;
        Cores.Run(2, share =>
        {
            if (share == 0)
            {
                start = Triangulation.Find(graph, context).Forest;
            }
            else if (Memory.Fits(Contraction.BytesPerEdge * graph.EdgeCount))
            {
                lower = Math.Max(lower, new Contraction(graph, seed: 0, context).LowerBound);
            }
        });
        start = given?.LargestClique() < start.LargestClique() ? given : start;
        var search = new TreewidthSearch(graph, start) { LowerBound = lower };
        if (Memory.Fits(BytesPerEdge * graph.EdgeCount))
        {
            Deadline.TryRun(context, token => search.Solve(context.WithToken(token)));
        }

        int width = search.Widths.Append(search.LowerBound).Max();
        Debug.Assert(search.LowerBound < start.LargestClique(), "No bound is above a known width.");
        var late = new WorkContext(context.Remaining + s_grace, token: context.Token);
        CliqueForest? joined = width < start.LargestClique() - 1
            ? Deadline.TryRun(context.LimitIsStrict ? late : context.Polynomial, token => search.Join(graph, token))
            : null;
        return (joined ?? start, search.LowerBound);
    }

    private TreewidthSearch Solve(WorkContext context)
    {
        Reduce(context);
        while (!context.ShouldStop())
        {
            int[] widths = Widths;
            int upper = widths.Append(LowerBound).Max();
            context.Status = $"The treewidth is from {LowerBound} to {upper}";
            int[] widest = [.. Indexes.All(widths.Length)
                .Where(i => widths[i] == upper && _searches.GetValueOrDefault(i) is not { IsOpen: false })
                .OrderByDescending(i => _pieces[i].Names.Length).Take(PiecesInTurn)];
            if (upper == LowerBound || widest.Length == 0)
            {
                break;
            }

            foreach (int i in widest.Where(i => widths[i] > LowerBound))
            {
                PieceSearch search = _searches[i] = _searches.GetValueOrDefault(i) ?? new(_pieces[i]);
                try
                {
                    search.RunRound(LowerBound, context);
                }
                finally
                {
                    LowerBound = Math.Max(LowerBound, search.LowerBound);
                }
            }
        }

        return this;
    }

    /// <summary>
    /// Splits the pieces for as long as that works. Between splits, they and the finished bags cover the graph.
    /// </summary>
    private void Reduce(WorkContext context)
    {
        CancellationToken token = context.Token;
        for (int i = 0, fruitless = 0, most = _pieces[0].Width; i < _pieces.Count;)
        {
            Piece piece = _pieces[i];
            CliqueForest? other = fruitless == 0
                ? piece.Forest
                : Triangulation.TryAgain(piece.Graph, fruitless, piece.Width + Leeway, token);
            List<int[]> finished = [];
            List<Piece> parts = other is null
                ? [piece]
                : (piece with { Forest = other }).Split(LowerBound, finished, token);
            if ((parts.Count > 1 || finished.Count > 0) && parts.TrueForAll(part => part.Width <= most + Leeway))
            {
                _finished.AddRange(finished);
                _pieces[i] = _pieces[^1];
                _pieces.RemoveAt(_pieces.Count - 1);
                _pieces.AddRange(parts);
                fruitless = 0;
                continue;
            }

            if (fruitless == 0)
            {
                LowerBound = Math.Max(LowerBound, new Contraction(piece.Graph, seed: 1, context).LowerBound);
            }

            _pieces[i] = other?.LargestClique() - 1 < piece.Width ? piece with { Forest = other! } : piece;
            (i, fruitless) = fruitless == FruitlessSplits || piece.Width <= LowerBound
                ? (i + 1, 0)
                : (i, fruitless + 1);
        }
    }

    /// <summary>The pieces meet in cliques, so all their bags together are the cliques of a chordal graph.</summary>
    private CliqueForest Join(AdjacencyGraph graph, CancellationToken token)
    {
        IEnumerable<Piece> best = _pieces.Select((piece, i) => _searches.GetValueOrDefault(i)?.ToPiece(token) ?? piece);
        IntLists bags = IntLists.From([.. _finished, .. best.SelectMany(piece => piece.Bags)]);
        var filled = new CliqueFamily(bags.Transpose(graph.VertexCount), bags.Count);
        return Triangulation.FromOrder(graph, EliminationOrder.Of(filled.TestChordality(token).Forest!), token);
    }
}
