using System.Numerics;
using System.Runtime.CompilerServices;
using ChordalTools.Primitives;
using static ChordalTools.Primitives.Lanes;

namespace ChordalTools.Algorithms.Spectra;

/// <summary>
/// The positive eigenvalues of a symmetric matrix, by bisection on Sturm counts (Barth, Martin and Wilkinson 1967), and
/// their vectors, by inverse iteration; each lane of a vector follows one eigenvalue. O(n³), nearly all of it for the
/// tridiagonal form. Single precision makes it quick and rough, so no proof may rest on it.
/// </summary>
/// <remarks>Matrices have both triangles, and rows and columns padded with zeros to whole vectors.</remarks>
internal sealed unsafe class PositiveSpectrum
{
    /// <summary>As many halvings as a single-precision number has bits.</summary>
    private const int Halvings = 24;

    /// <summary>Inverse iteration cannot separate eigenvalues that are closer than this share of the largest.</summary>
    private const float ClusterGap = 2e-5f;

    /// <summary>Replaces zero in divisions.</summary>
    private const float Tiny = 1e-12f;

    private readonly Arena _arena = new();
    private readonly Tridiagonal _form;
    private readonly float* _values;
    private readonly float* _factors;
    private readonly float* _noise;
    private readonly Vector<float>* _pivots;
    private readonly Vector<float>* _vectors;

    public PositiveSpectrum(int maxOrder)
    {
        int stride = Pad(maxOrder), lanes = stride * Vector<float>.Count;
        _form = new(maxOrder);
        _values = _arena.Take(stride);
        _factors = _arena.Take(stride * stride);
        _noise = _arena.Take(stride + lanes);
        _pivots = (Vector<float>*)_arena.Take(lanes);
        _vectors = (Vector<float>*)_arena.Take(lanes);
        var random = new SplitMix(1);
        for (int i = 0; i < stride + lanes; i++)
        {
            _noise[i] = (float)random.NextFraction() - 0.5f;
        }
    }

    /// <summary>The largest eigenvalue, or 0 where none is positive. Destroys the matrix.</summary>
    public float Largest(float* matrix, int order, CancellationToken token)
    {
        _form.Reduce(matrix, order, token);
        return FindValues(most: 1) > 0 ? _values[0] : 0;
    }

    /// <summary>Overwrites the lower triangle with that of the nearest positive semidefinite matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Project(float* matrix, int order, CancellationToken token)
    {
        _form.Reduce(matrix, order, token);
        int rank = FindValues(order), stride = Pad(order);
        for (int first = 0; first < rank; first += Vector<float>.Count)
        {
            token.ThrowIfCancellationRequested();
            FindVectors(first);
            _form.Restore(_vectors);
            for (int e = first; e < Math.Min(rank, first + Vector<float>.Count); e++)
            {
                TakeFactor(e, (float*)_vectors + e - first, stride);
            }
        }

        for (int i = 0; i < order; i += 4)
        {
            token.ThrowIfCancellationRequested();
            for (int j = 0; j < i + 4; j += Vector<float>.Count)
            {
                Vector<float> a = default, b = default, c = default, d = default;
                for (float* factor = _factors, end = factor + (rank * stride); factor < end; factor += stride)
                {
                    Vector<float> part = At(factor + j);
                    a = MultiplyAdd(new(factor[i]), part, a);
                    b = MultiplyAdd(new(factor[i + 1]), part, b);
                    c = MultiplyAdd(new(factor[i + 2]), part, c);
                    d = MultiplyAdd(new(factor[i + 3]), part, d);
                }

                float* cell = matrix + (i * stride) + j;
                At(cell) = a;
                At(cell + stride) = b;
                At(cell + (2 * stride)) = c;
                At(cell + (3 * stride)) = d;
            }
        }
    }

    /// <summary>Finds up to this many positive eigenvalues, descending, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindValues(int most)
    {
        float* diagonal = _form.Diagonal, beside = _form.Beside;
        int order = _form.Order, count = 0;
        float pivot = 1, step = 0;
        for (int i = 0; i < order; i++)
        {
            pivot = diagonal[i] - (((beside[i] * beside[i]) + Tiny) / pivot);
            count += pivot > 0 ? 1 : 0;
            step = Math.Max(step, diagonal[i] + Math.Abs(beside[i]) + (i + 1 < order ? Math.Abs(beside[i + 1]) : 0));
        }

        count = Math.Min(count, most);
        int groups = Pad(count) / Vector<float>.Count;
        Vector<float>* values = (Vector<float>*)_values, pivots = _pivots;
        var above = (Vector<int>*)_vectors;
        new Span<float>(_values, Pad(count)).Fill(step /= 2);
        for (int halving = 0; halving < Halvings; halving++)
        {
            new Span<float>(pivots, Pad(count)).Fill(1);
            new Span<int>(above, Pad(count)).Clear();
            for (int i = 0; i < order; i++)
            {
                Vector<float> entry = new(diagonal[i]), square = new((beside[i] * beside[i]) + Tiny);
                for (int group = 0; group < groups; group++)
                {
                    Vector<float> next = entry - values[group] - (square / pivots[group]);
                    pivots[group] = next;
                    above[group] -= Vector.GreaterThanOrEqual(next, Vector<float>.Zero);
                }
            }

            step /= 2;
            for (int e = 0; e < count; e++)
            {
                _values[e] += step * (((((e - ((int*)above)[e]) >> 31) & 1) * 2) - 1);
            }
        }

        return count;
    }

    /// <summary>Two steps of inverse iteration from noise, for one vector's worth of eigenvalues.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindVectors(int first)
    {
        float* diagonal = _form.Diagonal, beside = _form.Beside;
        int order = _form.Order;
        Vector<float>* x = _vectors, inverses = _pivots;
        Vector<float> shift = At(_values + first), least = new((_values[0] / (1 << Halvings)) + Tiny), inverse =
            default;
        for (int i = 0; i < order; i++)
        {
            Vector<float> pivot = new Vector<float>(diagonal[i]) - shift - (inverse * (beside[i] * beside[i]));
            pivot = Vector.ConditionalSelect(Vector.LessThan(Vector.Abs(pivot), least), least, pivot);
            inverses[i] = inverse = Vector<float>.One / pivot;
            x[i] = Vector.Load(_noise + first + (i * Vector<float>.Count));
        }

        new Span<Vector<float>>(x + order, Pad(order) - order).Clear();
        for (int pass = 0; pass < 2; pass++)
        {
            Vector<float> carry = default;
            for (int i = 0; i < order; i++)
            {
                x[i] = carry = ((x[i] * least) - (carry * beside[i])) * inverses[i];
            }

            for (int i = order - 2; i >= 0; i--)
            {
                x[i] = carry = x[i] - (inverses[i] * beside[i + 1] * carry);
            }
        }
    }

    /// <summary>
    /// Copies an eigenvector out of its SIMD lane, orthogonalises it against those of nearby eigenvalues, and scales it
    /// by the square root of its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeFactor(int e, float* lane, int stride)
    {
        float* factor = _factors + (e * stride);
        for (int i = 0; i < stride; i++)
        {
            factor[i] = lane[i * Vector<float>.Count];
        }

        for (int other = e - 1; other >= 0 && _values[other] - _values[e] < ClusterGap * _values[0]; other--)
        {
            float* earlier = _factors + (other * stride);
            AddScaled(factor, -Dot(factor, earlier, stride) / _values[other], earlier, stride);
        }

        float scale = MathF.Sqrt(_values[e] / Dot(factor, factor, stride));
        for (int i = 0; i < stride; i += Vector<float>.Count)
        {
            At(factor + i) = float.IsFinite(scale) ? At(factor + i) * scale : default;
        }
    }
}
