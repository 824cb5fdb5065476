using System.Numerics;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The subsolver that puts a price on each change instead of limiting them. What remains is a plain problem, which has
/// reductions, and its bound is a line above every budget's row. The prices tried are the slopes of the concave hull
/// of the sets found so far (Eisner and Severance 1976). Between two corners of the hull, it crosses their sets.
/// </summary>
internal sealed class BudgetPricing(Conflicts conflicts, SetGoal goal)
{
    // Reducing a plain problem takes about this work for each item, and searching it several times what it is told.
    private const long ReductionWorkPerItem = 300, SearchOverrun = 4;

    // One price may take this part of a turn.
    private const int PricesPerTurn = 4;

    // The corners, by rising cost and value.
    private readonly List<Corner> _hull = [];

    // The prices whose plain problems have nothing more to give.
    private readonly HashSet<Price> _settled = [];

    public long MinWork => ReductionWorkPerItem * conflicts.Size;

    public Turn Run(BudgetIncumbent best, long work, WorkContext context)
    {
        Add(best.SetAt(0));
        Add(best.SetAt(goal.Limit));
        HashSet<Price> tried = [];
        for (long spent = 0; spent < work && !context.ShouldStop();)
        {
            if (OpenPrices(best).FirstOrDefault(price => !_settled.Contains(price) && tried.Add(price)) is not { } next)
            {
                return tried.IsSubsetOf(_settled) ? Turn.Exhausted : Turn.Paused;
            }

            spent += MinWork + Solve(next, best, work / PricesPerTurn, context);
            for (int i = 1; i < _hull.Count && _hull[i - 1].Cost < goal.Limit; i++)
            {
                Cross(_hull[i - 1], _hull[i], best, context.Token);
            }
        }

        return Turn.Paused;
    }

    /// <summary>No price at first, and then the slopes over open rows, from the largest budget down.</summary>
    private IEnumerable<Price> OpenPrices(BudgetIncumbent best)
    {
        yield return new(0, 1);
        double total = goal.Weights.Sum(Math.Abs);
        for (int i = _hull.Count - 1; i > 0; i--)
        {
            (Corner left, Corner right) = (_hull[i - 1], _hull[i]);
            long divisor = (long)BigInteger.GreatestCommonDivisor(right.Value - left.Value, right.Cost - left.Cost);
            var price = new Price((right.Value - left.Value) / divisor, (right.Cost - left.Cost) / divisor);
            if ((total * price.Changes) + ((double)goal.VertexCount * price.Weight) < Limits.MaxTotalWeight / 2
                && Enumerable.Range(left.Cost, right.Cost - left.Cost + 1)
                    .Any(budget => budget <= goal.Limit && !best.IsProvedAt(budget)))
            {
                yield return price;
            }
        }
    }

    /// <summary>Returns the work that the search took.</summary>
    private long Solve(Price price, BudgetIncumbent best, long work, WorkContext context)
    {
        long[] weights = [.. goal.Weights.Select((weight, v) => (weight * price.Changes) - (price.Weight * CostOf(v)))];
        var search = new PlainSearch(conflicts, weights, context);
        if (!search.Advance(work / SearchOverrun, context))
        {
            _settled.Add(price);
        }

        BudgetTable plain = search.ToTable(context.Token);
        best.Offer(plain.Choose(0), goal);
        Add(plain.Choose(0));
        for (int budget = 0; budget <= goal.Limit; budget++)
        {
            (long quotient, long remainder) =
                Math.DivRem(plain.Bounds[0] + (price.Weight * (budget - goal.EmptyCost)), price.Changes);
            best.Tighten(budget, remainder < 0 ? quotient - 1 : quotient);
        }

        return SearchOverrun * search.Work;
    }

    private int CostOf(int v) => goal.TakeCost(v) - goal.SkipCost(v);

    private void Add(int[] set)
    {
        Corner[] corners = [.. _hull, new(set, goal.CostOf(set), goal.ValueOf(set))];
        _hull.Clear();
        foreach (Corner next in corners.OrderBy(corner => (corner.Cost, -corner.Value)))
        {
            if (_hull.Count > 0 && next.Value <= _hull[^1].Value)
            {
                continue;
            }

            // A corner on the line stays, since shorter steps cross into more budgets.
            while (_hull is [.., var first, var middle]
                && (Int128)(middle.Value - first.Value) * (next.Cost - first.Cost)
                    < (Int128)(next.Value - first.Value) * (middle.Cost - first.Cost))
            {
                _hull.RemoveAt(_hull.Count - 1);
            }

            _hull.Add(next);
        }
    }

    /// <summary>
    /// Where two sets differ, each connected piece of the difference can be exchanged alone. Those that gain most for
    /// their cost go first, and every set on the way is offered.
    /// </summary>
    private void Cross(Corner left, Corner right, BudgetIncumbent best, CancellationToken token)
    {
        if (left.CrossedWith == right.Set)
        {
            return;
        }

        left.CrossedWith = right.Set;
        var packing = Packing.Of(conflicts, goal, left.Set);
        var pieces = new UnionFind(goal.VertexCount);
        int[] entering = [.. right.Set.Except(left.Set)];
        foreach (int v in entering)
        {
            token.ThrowIfCancellationRequested();
            foreach (int blocker in packing.Blockers(v))
            {
                pieces.Join(v, blocker);
            }
        }

        int Sign(int v) => packing.Chosen[v] ? -1 : 1;
        var exchanges =
            from piece in entering.Concat(left.Set.Except(right.Set)).GroupBy(pieces.Find)
            let gain = piece.Sum(v => Sign(v) * goal.Weights[v])
            let added = piece.Sum(v => Sign(v) * CostOf(v))
            where gain > 0 || (gain == 0 && added < 0)
            orderby added <= 0 ? double.MaxValue : (double)gain / added descending, added
            select (Vertices: piece, Gain: gain, Cost: added);
        (int cost, long value) = (left.Cost, left.Value);
        List<int> flips = [];
        Stack<(int Cost, long Value, int FlipCount)> steps = [];
        foreach (var exchange in exchanges.Where(exchange => cost + exchange.Cost <= goal.Limit))
        {
            flips.AddRange(exchange.Vertices);
            steps.Push((cost += exchange.Cost, value += exchange.Gain, flips.Count));
        }

        StepsToward.OfferSteps(left.Set, flips, steps, goal, best);
    }

    /// <summary>So much weight for so many changes.</summary>
    private sealed record Price(long Weight, long Changes);

    private sealed record Corner(int[] Set, int Cost, long Value)
    {
        public int[]? CrossedWith { get; set; }
    }
}
