using System.Runtime.CompilerServices;
using ChordalTools.Execution;

namespace ChordalTools.Optimization.Semidefinite;

/// <summary>
/// One block during a solve: the slack Z, its multiplier X, their steps, and the block's share of each Newton system.
/// </summary>
internal sealed class BlockState(MatrixBlock block)
{
    private const int Bisections = 9;

    private readonly int _order = block.Order;
    private readonly MatrixEntry[] _entries = block.Entries;
    private readonly int _firstVariable = block.Entries.Count(entry => entry.Variable == MatrixEntry.Constant);
    private readonly double[] _z = Square(block), _x = Square(block), _zStep = Square(block), _xStep = Square(block);
    private readonly double[] _zInverse = Square(block), _target = Square(block), _scratch = Square(block),
        _product = Square(block);

    public double FirstMultiplier => _x[0];

    /// <summary>Sets Z to Z(y). False where rounding has left that no longer positive definite.</summary>
    public bool TrySetSlack(double[] y)
    {
        Combine(y, 0, _z);
        _z.CopyTo(_scratch, 0);
        if (!DenseKernels.TryFactor(_scratch, _order))
        {
            return false;
        }

        DenseKernels.Invert(_scratch, _product, _zInverse, _order);
        return true;
    }

    /// <summary>Puts X where X Z is <paramref name="mu"/> times the identity.</summary>
    public void Center(double mu) => DenseKernels.Advance(new double[_x.Length], mu, _zInverse, _x);

    /// <summary>Adds F[i] • X to each sum, and returns F • X.</summary>
    public double AddMultiplierProducts(double[] sums) => AddProducts(_x, sums);

    /// <summary>X • Z after steps of these lengths.</summary>
    public double Complementarity(double xLength, double zLength)
    {
        DenseKernels.Advance(_x, xLength, _xStep, _scratch);
        DenseKernels.Advance(_z, zLength, _zStep, _product);
        return DenseKernels.Dot(_scratch, _product);
    }

    /// <summary>
    /// Adds trace(F[i] X F[j] Z⁻¹) to the lower triangle of the Schur complement, from each pair of entries.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void AddSchurTerms(double[] schur, int variableCount, CancellationToken token)
    {
        fixed (double* x = _x, inverse = _zInverse, matrix = schur)
        fixed (MatrixEntry* entries = _entries)
        {
            for (int i = _firstVariable, end = i; i < _entries.Length; i++)
            {
                token.ThrowIfCancellationRequested();
                (int variable, int a, int b, double value) = entries[i];
                while (end < _entries.Length && entries[end].Variable == variable)
                {
                    end++;
                }

                // The sum below counts a place and its mirror image, which on the diagonal are one.
                value *= a == b ? 0.5 : 1;
                double* xa = x + (a * _order), xb = x + (b * _order), za = inverse + (a * _order),
                    zb = inverse + (b * _order);
                double* row = matrix + ((long)variable * variableCount);
                for (MatrixEntry* other = entries + _firstVariable, last = entries + end; other < last; other++)
                {
                    int c = other->Row, d = other->Column;
                    double sum = (xa[c] * zb[d]) + (xb[c] * za[d]);
                    sum += c == d ? 0 : (xa[d] * zb[c]) + (xb[d] * za[c]);
                    row[other->Variable] += value * other->Value * sum;
                }
            }
        }
    }

    /// <summary>Directs the next step towards X Z = 0.</summary>
    public void TargetOptimum() => Array.Clear(_target);

    /// <summary>
    /// Directs the next step towards X Z = mu I, allowing for the last step's second-order term, and adds that to the
    /// right-hand side.
    /// </summary>
    public void TargetCenter(double mu, double[] rightSide)
    {
        SymmetricProduct(_xStep);
        DenseKernels.Advance(_product, mu, _zInverse, _target);
        AddProducts(_target, rightSide);
    }

    /// <summary>Works out the steps of Z and X that go with a step of y.</summary>
    public void SetSteps(double[] yStep)
    {
        Combine(yStep, _firstVariable, _zStep);
        SymmetricProduct(_x);
        DenseKernels.Advance(_target, 1, _product, _xStep);
        DenseKernels.Advance(_xStep, -1, _x, _xStep);
    }

    public double LongestMultiplierStep(double limit) => LongestStep(_x, _xStep, limit);

    public double LongestSlackStep(double limit) => LongestStep(_z, _zStep, limit);

    public void MoveMultiplier(double length) => DenseKernels.Advance(_x, length, _xStep, _x);

    private static double[] Square(MatrixBlock block) => new double[block.Order * block.Order];

    // A Cholesky test costs a fraction of an eigenvalue, and most blocks pass it at the limit that earlier blocks have
    // set.
    private double LongestStep(double[] point, double[] direction, double limit)
    {
        if (_order == 1)
        {
            return direction[0] < 0 ? Math.Min(limit, -point[0] / direction[0]) : limit;
        }

        if (limit == 0 || IsDefinite(point, limit, direction))
        {
            return limit;
        }

        double low = 0, high = limit;
        for (int i = 0; i < Bisections || (low == 0 && i < 3 * Bisections); i++)
        {
            double middle = (low + high) / 2;
            (low, high) = IsDefinite(point, middle, direction) ? (middle, high) : (low, middle);
        }

        return low;
    }

    private bool IsDefinite(double[] point, double length, double[] direction)
    {
        DenseKernels.Advance(point, length, direction, _scratch);
        return DenseKernels.TryFactor(_scratch, _order);
    }

    // Leaves in the product matrix the symmetric part of -left dZ Z⁻¹.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SymmetricProduct(double[] left)
    {
        DenseKernels.MultiplyByTranspose(left, _zStep, _scratch, _order);
        DenseKernels.MultiplyByTranspose(_scratch, _zInverse, _product, _order);
        for (int i = 0; i < _order; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                (int lower, int upper) = ((i * _order) + j, (j * _order) + i);
                _product[lower] = _product[upper] = -0.5 * (_product[lower] + _product[upper]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Combine(double[] y, int firstEntry, double[] matrix)
    {
        Array.Clear(matrix);
        foreach ((int variable, int row, int column, double value) in _entries.AsSpan(firstEntry))
        {
            matrix[(column * _order) + row] =
                matrix[(row * _order) + column] += variable == MatrixEntry.Constant ? value : value * y[variable];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AddProducts(double[] matrix, double[] sums)
    {
        double constant = 0;
        foreach ((int variable, int row, int column, double value) in _entries)
        {
            ref double sum = ref variable == MatrixEntry.Constant ? ref constant : ref sums[variable];
            sum += (row == column ? 1 : 2) * value * matrix[(row * _order) + column];
        }

        return constant;
    }
}
