using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ChordalTools.Optimization.Semidefinite;

/// <summary>
/// The cubic steps of the interior-point method, vectorised, on square matrices stored by rows. All are built from dot
/// products of rows.
/// </summary>
internal static unsafe class DenseKernels
{
    private const int PanelWidth = 32;

    /// <summary>Sets <paramref name="product"/> to A Bᵀ.</summary>
    public static void MultiplyByTranspose(double[] a, double[] b, double[] product, int order)
    {
        Array.Clear(product);
        fixed (double* left = a, right = b, target = product)
        {
            AddRowProducts(target, left, right, order, order, order, order, 1);
        }
    }

    /// <summary>
    /// Overwrites the lower triangle with its Cholesky factor, and returns false where the matrix is not positive
    /// definite. With <paramref name="skipsLostPivots"/>, a pivot lost to rounding is made huge instead, which holds
    /// that unknown at zero (Wright 1999).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryFactor(
        double[] matrix, int order, bool skipsLostPivots = false, CancellationToken token = default)
    {
        const double Huge = 1e64, LostShare = 1e-15;
        double* floors = stackalloc double[PanelWidth];
        fixed (double* a = matrix)
        {
            for (int first = 0; first < order; first += PanelWidth)
            {
                token.ThrowIfCancellationRequested();
                int width = Math.Min(PanelWidth, order - first);
                double* panel = a + ((long)first * order);
                for (int j = 0; j < width; j++)
                {
                    floors[j] = skipsLostPivots ? LostShare * Math.Abs(panel[(j * order) + first + j]) : 0;
                }

                AddRowProducts(panel + first, panel, panel, order - first, width, first, order, -1);
                for (int j = 0; j < width; j++)
                {
                    double* pivotRow = panel + (j * order) + first;
                    double square = pivotRow[j] - Dot(pivotRow, pivotRow, j);
                    if (!(square > floors[j]) && !skipsLostPivots)
                    {
                        return false;
                    }

                    pivotRow[j] = square > floors[j] ? Math.Sqrt(square) : Huge;
                    double scale = 1 / pivotRow[j];
                    double* row = pivotRow + order;
                    for (int i = first + j + 1; i < order; i++, row += order)
                    {
                        row[j] = (row[j] - Dot(row, pivotRow, j)) * scale;
                    }
                }
            }
        }

        return true;
    }

    /// <summary>
    /// Sets <paramref name="inverse"/> to the inverse of L Lᵀ, where L is the lower triangle of
    /// <paramref name="factor"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Invert(double[] factor, double[] scratch, double[] inverse, int order)
    {
        // Row j of the scratch matrix solves L x = e_j.
        Array.Clear(scratch);
        fixed (double* lower = factor, solutions = scratch)
        {
            for (int i = 0; i < order; i++)
            {
                double* row = lower + (i * order);
                double scale = solutions[(i * order) + i] = 1 / row[i];
                for (int j = 0; j < i; j++)
                {
                    solutions[(j * order) + i] = -scale * Dot(row + j, solutions + (j * order) + j, i - j);
                }
            }
        }

        MultiplyByTranspose(scratch, scratch, inverse, order);
    }

    /// <summary>
    /// Overwrites b with the x for which L Lᵀ x = b, where L is the lower triangle of <paramref name="factor"/>.
    /// </summary>
    public static void Solve(double[] factor, double[] b)
    {
        int order = b.Length;
        fixed (double* lower = factor, x = b)
        {
            for (int i = 0; i < order; i++)
            {
                double* row = lower + ((long)i * order);
                x[i] = (x[i] - Dot(row, x, i)) / row[i];
            }

            // A row of L is a column of Lᵀ, so each unknown is subtracted from all earlier equations at once.
            for (int i = order - 1; i >= 0; i--)
            {
                double* row = lower + ((long)i * order);
                double known = x[i] /= row[i];
                for (int j = 0; j < i; j++)
                {
                    x[j] -= known * row[j];
                }
            }
        }
    }

    /// <summary>
    /// Sets <paramref name="sum"/> to <paramref name="point"/> + <paramref name="step"/> ×
    /// <paramref name="direction"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Advance(double[] point, double step, double[] direction, double[] sum)
    {
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = point[i] + (step * direction[i]);
        }
    }

    public static double Dot(double[] a, double[] b)
    {
        fixed (double* left = a, right = b)
        {
            return Dot(left, right, a.Length);
        }
    }

    // Adds sign × (row i of a) · (row j of b) to target[i, j]. Tiles of four rows by two keep eight sums in registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddRowProducts(
        double* target, double* a, double* b, int rows, int columns, int length, int stride, double sign)
    {
        int tiledRows = rows & ~3, tiledColumns = columns & ~1, whole = length - (length % Vector<double>.Count);
        for (int i = 0; i < tiledRows && length > 0; i += 4)
        {
            double* a0 = a + ((long)i * stride), a1 = a0 + stride, a2 = a1 + stride, a3 = a2 + stride;
            for (int j = 0; j < tiledColumns; j += 2)
            {
                double* b0 = b + ((long)j * stride), b1 = b0 + stride, cell = target + ((long)i * stride) + j;
                Vector<double> s00 = default, s01 = default, s10 = default, s11 = default, s20 = default, s21 = default,
                    s30 = default, s31 = default;
                for (int k = 0; k < whole; k += Vector<double>.Count)
                {
                    Vector<double> y0 = Vector.Load(b0 + k), y1 = Vector.Load(b1 + k), x = Vector.Load(a0 + k);
                    s00 = MultiplyAdd(x, y0, s00);
                    s01 = MultiplyAdd(x, y1, s01);
                    x = Vector.Load(a1 + k);
                    s10 = MultiplyAdd(x, y0, s10);
                    s11 = MultiplyAdd(x, y1, s11);
                    x = Vector.Load(a2 + k);
                    s20 = MultiplyAdd(x, y0, s20);
                    s21 = MultiplyAdd(x, y1, s21);
                    x = Vector.Load(a3 + k);
                    s30 = MultiplyAdd(x, y0, s30);
                    s31 = MultiplyAdd(x, y1, s31);
                }

                cell[0] += sign * Finish(s00, a0, b0, whole, length);
                cell[1] += sign * Finish(s01, a0, b1, whole, length);
                cell[stride] += sign * Finish(s10, a1, b0, whole, length);
                cell[stride + 1] += sign * Finish(s11, a1, b1, whole, length);
                cell[2 * stride] += sign * Finish(s20, a2, b0, whole, length);
                cell[(2 * stride) + 1] += sign * Finish(s21, a2, b1, whole, length);
                cell[3 * stride] += sign * Finish(s30, a3, b0, whole, length);
                cell[(3 * stride) + 1] += sign * Finish(s31, a3, b1, whole, length);
            }
        }

        for (int i = 0; i < rows; i++)
        {
            for (int j = i < tiledRows ? tiledColumns : 0; j < columns; j++)
            {
                target[((long)i * stride) + j] += sign * Dot(a + ((long)i * stride), b + ((long)j * stride), length);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(double* a, double* b, int length)
    {
        Vector<double> sums = default;
        int k = 0;
        for (; k + Vector<double>.Count <= length; k += Vector<double>.Count)
        {
            sums = MultiplyAdd(Vector.Load(a + k), Vector.Load(b + k), sums);
        }

        return Finish(sums, a, b, k, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Finish(Vector<double> sums, double* a, double* b, int done, int length)
    {
        double sum = Vector.Sum(sums);
        for (int k = done; k < length; k++)
        {
            sum += a[k] * b[k];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> MultiplyAdd(Vector<double> a, Vector<double> b, Vector<double> sum) =>
        Fma.IsSupported && Vector<double>.Count == Vector256<double>.Count
            ? Fma.MultiplyAdd(a.AsVector256(), b.AsVector256(), sum.AsVector256()).AsVector()
            : (a * b) + sum;
}
