using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ChordalTools.Algorithms.Spectra;
using static ChordalTools.Primitives.Lanes;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// The semidefinite relaxation of one node (Krislock, Malick and Roupin 2016): maximise C·Y, where Y stands for zz', is
/// positive semidefinite, has the node's normal in its null space and z² on its diagonal, and meets the triangle
/// inequalities. The alternating direction method of multipliers projects in turn on the first two conditions and on
/// the last two, at one eigendecomposition a step. It holds the buffers of one thread.
/// </summary>
internal sealed unsafe class Relaxation
{
    /// <summary>Stepping this far past each projection nearly halves the steps (Eckstein and Bertsekas 1992).</summary>
    private const float Overshoot = 1.8f;

    /// <summary>The sweeps go on from the last step's multipliers, so a few are as good as a full projection.</summary>
    private const int Sweeps = 2;

    /// <summary>
    /// The penalty for each unit of the weights' standard deviation, which is the dual matrix's scale.
    /// </summary>
    private const double PenaltyPerSpread = 0.3;

    private readonly Arena _arena = new();
    private readonly TriangleCuts _cuts = new();
    private readonly PositiveSpectrum _spectrum;
    private readonly double[] _exact;

    // Y; the dual matrix Z over the penalty; and the matrix being projected. The first two keep their lower triangles.
    private readonly float* _primal;
    private readonly float* _dual;
    private readonly float* _work;
    private readonly float* _normal;
    private readonly float* _shift;
    private QuadraticNode _node = null!;
    private int _order;
    private int _stride;
    private double _penalty;
    private double _eigenvalue;

    public Relaxation(int maxOrder)
    {
        int stride = Pad(maxOrder);
        _spectrum = new(maxOrder);
        _exact = new double[maxOrder * maxOrder];
        _primal = _arena.Take(stride * (stride + 1));
        _dual = _arena.Take(stride * stride);
        _work = _arena.Take(stride * stride);
        _normal = _arena.Take(stride);
        _shift = _arena.Take(stride);
    }

    /// <summary>How far the relaxation takes the vertex of this row, from -1 to 1.</summary>
    public float RelaxedValue(int row) => _primal[row * _stride] / _node.Anchor;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(QuadraticNode node)
    {
        (_node, _order, _stride) = (node, node.Order, Pad(node.Order));
        new Span<float>(_primal, _stride * _stride).Clear();
        new Span<float>(_dual, _stride * _stride).Clear();
        RelaxationState start = node.Start ?? Centre(node);
        (int gone, int sign) = node.Branch ?? (int.MaxValue, 0);
        _penalty = start.Penalty;
        _cuts.All.Clear();
        foreach (Triangle cut in start.Cuts)
        {
            if (cut.Fix(gone, sign) is { } kept)
            {
                _cuts.All.Add(kept);
            }
        }

        node.WriteLagrangian(_exact, CollectionsMarshal.AsSpan(_cuts.All), _penalty);
        for (int i = 0; i < _stride; i++)
        {
            _normal[i] = i < _order ? (float)(node.Normal(i) / Math.Sqrt(Math.Pow(node.Normal(0), 2) + _order - 1)) : 0;
        }

        for (int i = 0; i < _order; i++)
        {
            int old = i < gone ? i : i + 1;
            for (int j = 0; j <= i; j++)
            {
                _primal[(i * _stride) + j] = start.Primal[(old * (old + 1) / 2) + (j < gone ? j : j + 1)];
                _dual[(i * _stride) + j] = j < i ? (float)(_exact[(i * _order) + j] / _penalty) : start.Diagonal[old];
            }
        }

        if (sign != 0)
        {
            _dual[0] += ((start.Diagonal[gone] / node.Anchor) + (2 * sign * start.FirstColumn[gone])) / node.Anchor;
        }
    }

    public RelaxationState Save(double[] estimates)
    {
        float[] primal = new float[_order * (_order + 1) / 2], diagonal = new float[_order], first = new float[_order];
        for (int i = 0; i < _order; i++)
        {
            new Span<float>(_primal + (i * _stride), i + 1).CopyTo(primal.AsSpan(i * (i + 1) / 2));
            (diagonal[i], first[i]) = (_dual[(i * _stride) + i], _dual[i * _stride]);
        }

        return new(primal, diagonal, first, [.. _cuts.All], _penalty, estimates);
    }

    public void RenewCuts(CancellationToken token) => _cuts.Renew(_primal, _order, _node.Anchor, token);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(CancellationToken token)
    {
        ProjectOnPlane(primalShare: 1);
        _spectrum.Project(_work, _order, token);
        for (int i = 0; i < _order; i++)
        {
            float* y = _primal + (i * _stride), x = _work + (i * _stride), z = _dual + (i * _stride);
            for (int j = 0; j <= i; j += Vector<float>.Count)
            {
                At(y + j) += (At(x + j) - At(y + j)) * Overshoot;
                At(z + j) -= At(y + j);
            }

            y[i] = i == 0 ? _node.Anchor * _node.Anchor : 1;
        }

        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            _cuts.Sweep(_primal, _stride, _node.Anchor);
        }

        for (int i = 0; i < _order; i++)
        {
            AddScaled(_dual + (i * _stride), 1, _primal + (i * _stride), i + 1);
        }
    }

    /// <summary>The bound that the present multipliers give, but for rounding error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Estimate(CancellationToken token)
    {
        double bound = _node.WriteLagrangian(_exact, CollectionsMarshal.AsSpan(_cuts.All), _penalty), inverse =
            1 / _penalty;
        for (int i = 0; i < _order; i++)
        {
            // Rounding makes the dual matrix drift from its multipliers, so it is written afresh.
            for (int j = 0; j < i; j++)
            {
                _dual[(i * _stride) + j] = (float)(_exact[(i * _order) + j] * inverse);
            }

            bound -= _penalty * _dual[(i * _stride) + i] * _primal[(i * _stride) + i];
        }

        ProjectOnPlane(primalShare: 0);
        _eigenvalue = _penalty * _spectrum.Largest(_work, _order, token);
        return bound + (_eigenvalue * (_primal[0] + _order - 1));
    }

    /// <summary>A proved bound close to the last estimate, from the state that was saved after it.</summary>
    public long Prove(RelaxationState state, CancellationToken token)
    {
        // The estimate of the eigenvalue is in single precision, and may be a little low.
        for (double margin = 1e-4; margin < 1; margin *= 30)
        {
            if (DualCertificate.Prove(_node, state, _eigenvalue + (margin * _penalty), _exact, token) is { } bound)
            {
                return bound < _node.Bound ? Math.Min(_node.Bound, (long)Math.Floor(Math.Max(-1, bound))) : _node.Bound;
            }
        }

        return _node.Bound;
    }

    /// <summary>The average of all answers, with a guess at the dual diagonal.</summary>
    private RelaxationState Centre(QuadraticNode node)
    {
        int n = node.Free.Length;
        double excess = (2.0 * node.Remaining) - n, sum = 0, squares = 0;
        float[] primal = new float[_order * (_order + 1) / 2];
        Array.Fill(primal, (float)(((excess * excess) - n) / (n * (n - 1.0))));
        for (int i = 1; i <= n; i++)
        {
            (primal[i * (i + 1) / 2], primal[(i * (i + 1) / 2) + i]) = ((float)(node.Anchor * excess / n), 1);
            foreach (double weight in node.Weights[node.Free[i - 1]])
            {
                (sum, squares) = (sum + weight, squares + (weight * weight));
            }
        }

        primal[0] = node.Anchor * node.Anchor;
        double spread = Math.Sqrt(Math.Max(0, squares - (sum * sum / n / n))) / n;
        double penalty = PenaltyPerSpread * Math.Max(spread, (1.0 + node.Pull.Max()) / n / n);

        // The eigenvalues of a random matrix reach twice its spread times the root of its order (Wigner 1958). Row 0
        // gets the entry with which the mean answer is worth nothing in the dual matrix.
        double edge = spread * Math.Sqrt(n) / 4, mean = excess / n;
        double meanValue = (mean * mean * ((sum / 8) - (n * edge))) + (mean * ((sum / 4) + (node.Pull.Sum() / 2.0)));
        float[] diagonal = new float[_order];
        Array.Fill(diagonal, (float)(-edge / penalty));
        diagonal[0] = (float)(-meanValue / primal[0] / penalty);
        return new(primal, diagonal, [], [], penalty, []);
    }

    /// <summary>
    /// Writes the dual matrix, plus a share of Y, as it acts on the plane. The normal gets eigenvalue -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ProjectOnPlane(float primalShare)
    {
        int order = _order, stride = _stride;
        float* work = _work, normal = _normal, shift = _shift;
        new Span<float>(work, stride * stride).Clear();
        for (int i = 0; i < order; i++)
        {
            float* y = _primal + (i * stride), z = _dual + (i * stride), row = work + (i * stride), column = work + i;
            for (int j = 0; j <= i; j++, column += stride)
            {
                row[j] = *column = z[j] + (primalShare * y[j]);
            }
        }

        new Span<float>(shift, stride).Clear();
        for (int i = 0; i < order; i++)
        {
            AddScaled(shift, normal[i], work + (i * stride), order);
        }

        AddScaled(shift, (1 - Dot(shift, normal, order)) / 2, normal, order);
        for (int i = 0; i < order; i++)
        {
            AddScaled(work + (i * stride), -normal[i], shift, order);
            AddScaled(work + (i * stride), -shift[i], normal, order);
        }
    }
}
