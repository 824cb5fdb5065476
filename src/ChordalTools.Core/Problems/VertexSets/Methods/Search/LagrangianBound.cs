using System.Numerics;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Lagrangian relaxation (Held, Wolfe and Crowder 1974), linear in the sets for each step.
/// It bounds by putting a price on each set instead of allowing only one of its vertices. What remains (the budget, and
/// the intervals if any) is solved exactly, so any prices give a bound for every budget, and subgradient steps seek low
/// ones. The sums are in whole numbers, with the weights scaled up and rounded up, so no bound rests on floating point.
/// </summary>
internal sealed class LagrangianBound
{
    // Prices are whole multiples of 2^-16 of a unit, where the sums have room: finer ones gain nothing.
    private const int MaxShift = 16;

    // The step halves after this many that lower no bound, and below the smallest the bound has stopped moving.
    private const int Patience = 12;
    private const double SmallestStep = 0.002;

    // Making a real set needs a sort, which costs about as much as this many steps.
    private const int StepsBetweenRepairs = 8;

    // The share of the last direction that the next keeps, which damps zigzags (Camerini, Fratta and Maffioli 1975).
    private const double Momentum = 0.7;

    private const long WorkPerItem = 20;

    // Prices that are tuned for one budget bound its neighbours nearly as well.
    private const int MaxTunedBudgets = 64;

    private readonly Conflicts _conflicts;
    private readonly CliqueFamily _family;
    private readonly SetGoal _goal;
    private readonly long[] _scaled, _prices, _reduced;
    private readonly long _highestPrice;
    private readonly int _shift;

    // The step size for the largest budget, which carries over from turn to turn.
    private double _step = 1;

    /// <summary>Finds first prices and their bounds in linear time, even after the time limit.</summary>
    public LagrangianBound(Conflicts conflicts, SetGoal goal, BudgetIncumbent best, WorkContext context)
    {
        (_conflicts, _family, _goal) = (conflicts, conflicts.GetSets(context), goal);
        double largestSum = (goal.Weights.Select(Math.Abs)
            .Max() + 1.0) * (1.0 + goal.VertexCount + _family.Sets.Count + _family.SetsOf.Items.Length);
        _shift = Math.Min(MaxShift, Math.ILogB(Limits.MaxTotalWeight / largestSum) - 1);
        _scaled = Array.ConvertAll(goal.Weights, weight => _shift >= 0 ? weight << _shift : -(-weight >> -_shift));
        (_prices, _reduced, _highestPrice) =
            (new long[_family.Sets.Count], new long[goal.VertexCount], Math.Max(0, _scaled.Max()));
        if (conflicts.Intervals is null)
        {
            PayGreedily();
        }

        Evaluate(best, context.Token);
    }

    /// <summary>Ten steps, after any cover of the edges by cliques, which takes about a degree for each.</summary>
    public static long MinWork(Conflicts conflicts) => conflicts.OwnSets is { } sets
        ? 10 * WorkPerItem * (conflicts.VertexCount + sets.SetsOf.Items.Length)
        : (long)(conflicts.Size * WorkPerItem * (10 + (conflicts.Density * conflicts.VertexCount / 3)));

    /// <summary>Tunes the prices for the largest budget, and then with as much work again for the others.</summary>
    public Turn Run(BudgetIncumbent best, long work, WorkContext context)
    {
        bool hasSettled = Tune(best, _goal.Limit, ref _step, work, context);
        long[] tuned = [.. _prices];
        int stride = 1 + (_goal.Limit / MaxTunedBudgets);
        for (int budget = _goal.Limit - 1; budget >= 0; budget -= stride)
        {
            double step = 1;
            hasSettled &= Tune(best, budget, ref step, work / _goal.Limit * stride, context);
        }

        tuned.CopyTo(_prices, 0);
        return hasSettled ? Turn.Exhausted : Turn.Paused;
    }

    /// <summary>
    /// Takes subgradient steps for one budget. True where its row is proved or the steps shrink to nothing in this
    /// work.
    /// </summary>
    private bool Tune(BudgetIncumbent best, int budget, ref double step, long work, WorkContext context)
    {
        long stepWork =
            (WorkPerItem * (_goal.VertexCount + _family.SetsOf.Items.Length))
            + (_conflicts.Intervals is null ? 0 : _goal.VertexCount * (long)_goal.Limit / 8);
        double[] direction = new double[_prices.Length];
        long lowest = long.MaxValue;
        for (int round = 0, idle = 0; round * stepWork < work && step > SmallestStep && !best.IsProvedAt(budget)
            && !context.ShouldStop(); round++)
        {
            (BudgetTable relaxed, long total) = Evaluate(best, context.Token);
            long bound = total + relaxed.Values[Math.Min(budget, relaxed.Values.Length - 1)];
            (lowest, idle) = bound < lowest ? (bound, 0) : (lowest, idle + 1);
            if (idle == Patience)
            {
                (step, idle) = (step / 2, 0);
            }

            int[] chosen = relaxed.Choose(budget);
            double norm = Steer(direction, chosen);
            if (round % StepsBetweenRepairs == 0 || norm == 0)
            {
                Repair(best, chosen, budget, context.Token);
            }

            double length = norm == 0 ? 0 : step * (bound - Math.ScaleB(best.Values[budget], _shift)) / norm;
            for (int set = 0; set < _prices.Length; set++)
            {
                _prices[set] = (long)Math.Clamp(Math.Round(_prices[set] + (length * direction[set])), 0, _highestPrice);
            }
        }

        return step <= SmallestStep || best.IsProvedAt(budget);
    }

    /// <summary>
    /// Vertices with few sets go first, and each charges what is unpaid of its weight to its largest set.
    /// </summary>
    private void PayGreedily()
    {
        foreach (int v in Enumerable.Range(0, _scaled.Length).OrderBy(v => _family.SetsOf[v].Length))
        {
            int largest = -1;
            foreach (int set in _family.SetsOf[v])
            {
                largest = largest < 0 || _family.Sets[set].Length > _family.Sets[largest].Length ? set : largest;
            }

            if (largest >= 0)
            {
                _prices[largest] += Math.Max(0, Unpaid(v));
            }
        }
    }

    private long Unpaid(int v)
    {
        long unpaid = _scaled[v];
        foreach (int set in _family.SetsOf[v])
        {
            unpaid -= _prices[set];
        }

        return unpaid;
    }

    private (BudgetTable Relaxed, long TotalPrice) Evaluate(BudgetIncumbent best, CancellationToken token)
    {
        for (int v = 0; v < _reduced.Length; v++)
        {
            _reduced[v] = Unpaid(v);
        }

        SetGoal priced = _goal with { Weights = _reduced };
        BudgetTable relaxed = _conflicts.Intervals is { } model
            ? IntervalTradeoff.Solve(model, priced, token)
            : EdgelessTradeoff.Solve(priced);
        long total = _prices.Sum();
        for (int budget = 0; budget <= _goal.Limit; budget++)
        {
            long bound = total + relaxed.Values[Math.Min(budget, relaxed.Values.Length - 1)];
            best.Tighten(budget,
                _shift >= 0 ? bound >> _shift : (long)BigInteger.Min(new BigInteger(bound) << -_shift, long.MaxValue));
        }

        return (relaxed, total);
    }

    /// <summary>
    /// Bends the direction toward raising the price of each overfull set and lowering that of each empty one. Returns
    /// its square.
    /// </summary>
    private double Steer(double[] direction, int[] chosen)
    {
        for (int set = 0; set < direction.Length; set++)
        {
            direction[set] = (Momentum * direction[set]) - 1;
        }

        foreach (int v in chosen)
        {
            foreach (int set in _family.SetsOf[v])
            {
                direction[set]++;
            }
        }

        double norm = 0;
        for (int set = 0; set < direction.Length; set++)
        {
            direction[set] = _prices[set] == 0 ? Math.Max(0, direction[set]) : direction[set];
            norm += direction[set] * direction[set];
        }

        return norm < 1e-9 ? 0 : norm;
    }

    /// <summary>
    /// Makes a real set from the relaxed one: its starting vertices, its others, then the rest, each by what the prices
    /// leave of it.
    /// </summary>
    private void Repair(BudgetIncumbent best, int[] relaxed, int budget, CancellationToken token)
    {
        bool[] isRelaxed = Indexes.ToMask(relaxed, _reduced.Length);
        int[] order = [.. Enumerable.Range(0, _reduced.Length).Where(v => isRelaxed[v] || _goal.Weights[v] > 0)];
        Array.Sort(Array.ConvertAll(order, v => (isRelaxed[v] ? -_goal.SkipCost(v) : 1, -_reduced[v], v)), order);
        var packing = Packing.Of(_conflicts, _goal with { Limit = budget }, []);
        packing.Fill(order, token);
        best.Offer(packing.ToSet(), _goal);
    }
}
