using System.Runtime.CompilerServices;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// A node of the semidefinite search: choose <see cref="Remaining"/> of the free vertices. With z[i] = ±1 for free
/// vertex i - 1 and z[0] = <see cref="Anchor"/>, an answer is worth a constant plus z'Cz, and its size is right exactly
/// when z is orthogonal to <see cref="Normal"/>.
/// </summary>
/// <param name="Weights">The weight of each pair of the whole graph.</param>
/// <param name="Free">The vertices that are not decided.</param>
/// <param name="Pull">What each free vertex would add to the chosen ones.</param>
/// <param name="Chosen">The vertices taken so far, with their value.</param>
/// <param name="Remaining">The number still to choose.</param>
internal sealed record QuadraticNode(long[][] Weights, int[] Free, long[] Pull, Selection Chosen, int Remaining)
{
    /// <summary>
    /// Row 0 is in far more inequalities than any other, and scaling it up keeps them from moving it back and forth.
    /// It grows as the root of the order, and is a power of two, so that dividing by it is exact.
    /// </summary>
    public float Anchor { get; } = 1 << (int)Math.Max(0, Math.Round(Math.Log2(Math.Sqrt(Weights.Length + 1) / 2.5)));

    /// <summary>No answer here is worth more.</summary>
    public long Bound { get; init; } = long.MaxValue;

    /// <summary>Where the relaxation stopped, here or at the parent; null at first.</summary>
    public RelaxationState? Start { get; init; }

    /// <summary>The row of the parent's state that was fixed to give this node, and its sign.</summary>
    public (int Row, int Sign)? Branch { get; init; }

    public int Order => Free.Length + 1;

    public static QuadraticNode Root(WeightedGraph graph, int k)
    {
        int n = graph.VertexCount;
        int[] all = [.. Enumerable.Range(0, n)], starts = graph.Adjacency.Starts;
        long[][] weights = Array.ConvertAll(all, _ => new long[n]);
        for (int v = 0; v < n; v++)
        {
            for (int arc = starts[v]; arc < starts[v + 1]; arc++)
            {
                weights[v][graph.Adjacency.Targets[arc]] = graph.WeightAt(arc);
            }
        }

        return new(weights, all, Array.ConvertAll(all, graph.BonusOf), new([], 0), k);
    }

    public double Normal(int row) => row == 0 ? (Free.Length - (2.0 * Remaining)) / Anchor : 1;

    /// <summary>The child in which the vertex of this row is taken (sign 1) or left (-1).</summary>
    public QuadraticNode Fix(int row, int sign)
    {
        int v = Free[row - 1];
        int[] free = [.. Free[..(row - 1)], .. Free[row..]];
        long[] pull = [.. Pull[..(row - 1)], .. Pull[row..]];
        for (int i = 0; sign > 0 && i < free.Length; i++)
        {
            pull[i] += Weights[v][free[i]];
        }

        QuadraticNode child = this with { Free = free, Pull = pull, Branch = (row, sign) };
        return sign < 0 ? child : child with
        {
            Chosen = new([.. Chosen.Vertices, v], Chosen.Value + Pull[row - 1]),
            Remaining = Remaining - 1,
        };
    }

    /// <summary>The answer that adds the free vertices at these positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Selection Complete(int[] positions)
    {
        long value = Chosen.Value;
        int[] vertices = [.. positions, .. Chosen.Vertices];
        for (int i = 0; i < positions.Length; i++)
        {
            value += Pull[positions[i]];
            long[] weights = Weights[vertices[i] = Free[positions[i]]];
            for (int j = 0; j < i; j++)
            {
                value += weights[vertices[j]];
            }
        }

        return new(vertices, value);
    }

    /// <summary>
    /// Writes the lower triangle of C, with the inequalities added at their multipliers, and returns the constant: the
    /// Lagrangian, which no answer's value exceeds. The diagonal is left at zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double WriteLagrangian(Span<double> matrix, ReadOnlySpan<Triangle> cuts, double penalty)
    {
        int order = Order;
        double constant = Chosen.Value;
        matrix[0] = 0;
        for (int i = 1; i < order; i++)
        {
            long[] weights = Weights[Free[i - 1]];
            Span<double> row = matrix.Slice(i * order, order);
            long degree = 0;
            for (int j = 1; j < order; j++)
            {
                degree += weights[Free[j - 1]];
                row[j] = weights[Free[j - 1]] * 0.125;
            }

            row[0] = ((Pull[i - 1] * 0.25) + (degree * 0.125)) / Anchor;
            constant += (Pull[i - 1] * 0.5) + (degree * 0.125);
        }

        foreach (Triangle cut in cuts)
        {
            double price = penalty * cut.Multiplier, side = cut.L == 0 ? price / Anchor : price;
            matrix[(cut.I * order) + cut.J] += cut.A * cut.B * price;
            matrix[(cut.I * order) + cut.L] += cut.A * side;
            matrix[(cut.J * order) + cut.L] += cut.B * side;
            constant += 2 * price;
        }

        return constant;
    }
}

/// <summary>The saved state from which a relaxation resumes.</summary>
/// <param name="Primal">The lower triangle of Y, row by row.</param>
/// <param name="Diagonal">The diagonal of the dual matrix, in units of the penalty, as the cuts' multipliers
/// are.</param>
/// <param name="FirstColumn">Column 0 of the dual matrix.</param>
/// <param name="Cuts">The inequalities in use.</param>
/// <param name="Penalty">The weight of the augmented Lagrangian's square.</param>
/// <param name="Estimates">The bound after each round at this node.</param>
internal sealed record RelaxationState(
    float[] Primal, float[] Diagonal, float[] FirstColumn, Triangle[] Cuts, double Penalty, double[] Estimates);
