using ChordalTools.Execution;

namespace ChordalTools.Optimization.Semidefinite;

/// <summary>
/// A primal-dual interior-point method for semidefinite programmes: the direction of Helmberg, Rendl, Vanderbei and
/// Wolkowicz (1996) with Mehrotra's predictor and corrector. It keeps y feasible throughout, so a run that is cut short
/// still brackets the optimum. A step costs m³/3 for m variables, plus the square of each block's number of entries;
/// ten to twenty steps are usual.
/// </summary>
internal sealed class InteriorPointSolver
{
    private const double Tolerance = 1e-9;
    private const int MaxIterations = 100, MaxIdleIterations = 5;

    private readonly double[] _gains, _schur;
    private readonly BlockState[] _blocks;
    private readonly WorkContext _context;
    private readonly int _totalOrder;
    private double[] _y;

    private InteriorPointSolver(SemidefiniteProgram program, WorkContext context)
    {
        (_gains, _y, _context) = (program.Gains, program.Start, context);
        _blocks = [.. program.Blocks.Select(block => new BlockState(block))];
        _schur = new double[_gains.Length * _gains.Length];
        _totalOrder = program.Blocks.Sum(block => block.Order);
    }

    public static SemidefiniteSolution Solve(SemidefiniteProgram program, WorkContext context) =>
        new InteriorPointSolver(program, context).Run();

    private SemidefiniteSolution Run()
    {
        if (!_blocks.All(block => block.TrySetSlack(_y)))
        {
            throw new InvalidOperationException("The starting point is not strictly feasible.");
        }

        Array.ForEach(_blocks, block => block.Center(1));
        var best = new SemidefiniteSolution(_y, double.PositiveInfinity, [], 0);
        double bestValue = double.NegativeInfinity;
        for (int iteration = 0, idle = 0; ; iteration++)
        {
            double value = DenseKernels.Dot(_gains, _y), limit = ProvedLimit();
            idle = limit - value < 0.9 * (best.Limit - bestValue) || limit - value > 1e-4 * (1 + Math.Abs(value))
                ? 0
                : idle + 1;
            if (value > bestValue)
            {
                (best, bestValue) = (best with { Values = _y }, value);
            }

            if (limit < best.Limit)
            {
                best = best with
                {
                    Limit = limit,
                    Multipliers = Array.ConvertAll(_blocks, block => block.FirstMultiplier),
                };
            }

            double gap = best.Limit - bestValue;
            _context.Status = FormattableString.Invariant($"Step {iteration + 1}, duality gap {gap:G2}");
            if (gap <= Tolerance * (1 + Math.Abs(bestValue)) || iteration == MaxIterations
                || idle == MaxIdleIterations || !TryStep())
            {
                return best with { Iterations = iteration };
            }
        }
    }

    private double ProvedLimit()
    {
        double[] residuals = [.. _gains];
        return _blocks.Sum(block => block.AddMultiplierProducts(residuals)) + residuals.Sum(Math.Abs);
    }

    // One step of a large problem takes seconds, so the time limit abandons it half-way. The best point is kept apart
    // and stays good.
    private bool TryStep() => Deadline.TryRun(_context, token => TryStep(token) ? this : null) is not null;

    private bool TryStep(CancellationToken token)
    {
        Array.Clear(_schur);
        foreach (BlockState block in _blocks)
        {
            token.ThrowIfCancellationRequested();
            block.AddSchurTerms(_schur, _gains.Length, token);
            block.TargetOptimum();
        }

        DenseKernels.TryFactor(_schur, _gains.Length, skipsLostPivots: true, token);
        (double xLength, double yLength) = FindDirection([.. _gains], share: 1, token);

        // The further the predictor gets, the less the corrector needs to centre and the nearer it may go to the
        // boundary.
        double now = _blocks.Sum(block => block.Complementarity(0, 0)), shorter = Math.Min(xLength, yLength);
        double progress = Math.Clamp(_blocks.Sum(block => block.Complementarity(xLength, yLength)) / now, 0, 1);
        double mu = Math.Pow(progress, Math.Max(1, 3 * shorter * shorter)) * now / _totalOrder;
        double[] step = [.. _gains];
        Array.ForEach(_blocks, block => block.TargetCenter(mu, step));
        (double xFinal, double yFinal) = FindDirection(step, share: 0.9 + (0.08 * shorter), token);
        if (!step.All(double.IsFinite))
        {
            return false;
        }

        double[] next = new double[_y.Length];
        DenseKernels.Advance(_y, yFinal, step, next);
        Array.ForEach(_blocks, block => block.MoveMultiplier(xFinal));
        _y = next;
        return _blocks.All(block => block.TrySetSlack(next));
    }

    // Turns the right-hand side into the step of y, and returns how far X and y can go: a share of the way to the
    // boundary, at most 1.
    private (double X, double Y) FindDirection(double[] step, double share, CancellationToken token)
    {
        DenseKernels.Solve(_schur, step);
        double x = 1 / share, y = x;
        foreach (BlockState block in _blocks)
        {
            token.ThrowIfCancellationRequested();
            block.SetSteps(step);
            (x, y) = (block.LongestMultiplierStep(x), block.LongestSlackStep(y));
        }

        return (share * x, share * y);
    }
}
