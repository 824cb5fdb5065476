using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// The portfolio for one piece: the exact programme on one core, and on another the annealing and the minors. Its
/// answer is an elimination order. Its value is the piece's width or the graph's lower bound, whichever is greater.
/// </summary>
internal sealed class PieceSearch
{
    /// <summary>Rounds grow, so that easy graphs end soon and hard ones are cooled slowly.</summary>
    private const long FirstRound = 1_900_000, MaxRound = 500_000_000;

    /// <summary>Where nothing can be proved any more, annealing gives up after this much work without a gain.</summary>
    private const long Patience = 20_000_000_000;

    private readonly Piece _piece;
    private readonly ExactDescent _descent;
    private readonly MinorLadder _ladder;
    private readonly Portfolio<Incumbent<int[]?>> _portfolio;
    private TreeAnnealing? _annealing;
    private long _stuckWork;

    public PieceSearch(Piece piece)
    {
        (_piece, _descent, _ladder) = (piece, new(piece.Graph, piece.Width), new(piece.Graph));
        double Share(Incumbent<int[]?> best) => _descent.IsStuck ? 1 : 0.5;
        _portfolio = new(
            new(null, -piece.Width, 0),
            new("exact programme", Descend) { IsExact = true },
            new("annealing", Anneal) { Share = Share },
            new("minors", Climb) { Share = Share, IsExact = true })
        {
            FirstRound = FirstRound,
            Growth = 1.5,
            MaxRound = MaxRound,
            Patience = Patience,
        };
    }

    public int Width => (int)-_portfolio.Best.Value;

    public int LowerBound => (int)-_portfolio.Best.Bound;

    public bool IsOpen => _portfolio.IsOpen;

    /// <summary>One round, given the lower bound that is known for the whole graph.</summary>
    public void RunRound(int lowerBound, WorkContext context)
    {
        _portfolio.Best.Tighten(-lowerBound);
        _portfolio.RunRound(context);
    }

    /// <summary>The piece with its narrowest decomposition.</summary>
    public Piece ToPiece(CancellationToken token) => _portfolio.Best.Answer is { } order
        ? _piece with { Forest = Triangulation.FromOrder(_piece.Graph, order, token) }
        : _piece;

    // A width below the graph's lower bound gains nothing more.
    private static void Offer(Incumbent<int[]?> best, int[]? order, int width) =>
        best.Offer(order, Math.Min(-width, best.Bound));

    private Turn Descend(Incumbent<int[]?> best, long work, WorkContext context)
    {
        try
        {
            _descent.Advance(work, (int)-best.Bound, (int)-best.Value, context.Token);
        }
        finally
        {
            // A turn that the time limit cuts off may have found an order too.
            Offer(best, _descent.Order, _descent.Width);
        }

        if (_descent.IsProved)
        {
            best.Tighten(-_descent.Width);
        }

        // Out of memory, it waits for the annealing to find a lower width, at which it needs less.
        _stuckWork = _descent.IsStuck ? _stuckWork + work : 0;
        return _stuckWork > Patience ? Turn.Exhausted : Turn.Paused;
    }

    private Turn Anneal(Incumbent<int[]?> best, long work, WorkContext context)
    {
        if (_piece.Graph.VertexCount > TreeAnnealing.MaxVertices)
        {
            return Turn.Exhausted;
        }

        _annealing ??= new(_piece.Graph, EliminationOrder.Of(_piece.Forest), seed: 1);
        try
        {
            _annealing.Cool(work, (int)-best.Bound, context);
        }
        finally
        {
            Offer(best, _annealing.Order, _annealing.Width);
        }

        return Turn.Paused;
    }

    private Turn Climb(Incumbent<int[]?> best, long work, WorkContext context)
    {
        try
        {
            _ladder.Climb(work, (int)-best.Bound, (int)-best.Value, context);
        }
        finally
        {
            best.Tighten(-_ladder.LowerBound);
        }

        return _ladder.IsExhausted ? Turn.Exhausted : Turn.Paused;
    }
}
