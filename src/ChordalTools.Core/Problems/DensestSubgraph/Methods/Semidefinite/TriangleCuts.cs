using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static ChordalTools.Primitives.Lanes;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// The triangle inequalities in use at one node. Finding broken ones takes O(n³), and a sweep of the projection on them
/// (Hildreth 1957) O(1) for each. Only the lower triangle of Y is read and written.
/// </summary>
internal sealed unsafe class TriangleCuts
{
    /// <summary>An inequality that is broken by less would not repay its place in the sweeps.</summary>
    private const float MinViolation = 0.02f;

    /// <summary>How many a round adds for each row, besides those through row 0.</summary>
    private const int NewPerRow = 5;

    /// <summary>Violations are ranked by counting them in this many buckets, which spares a sort.</summary>
    private const int Grades = 256;

    private static readonly Vector<int> s_firstRows = new([.. Enumerable.Range(1, Vector<int>.Count)], 0);

    private readonly List<Triangle> _found = [];

    public List<Triangle> All { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(float* y, int stride, float anchor)
    {
        float* sides = stackalloc float[] { 1, 1 / anchor };
        float* steps = stackalloc float[] { 1f / 3, 1 / (1 + (2 / (anchor * anchor))) };
        foreach (ref Triangle cut in CollectionsMarshal.AsSpan(All))
        {
            int kind = (cut.L - 1) >>> 31;
            float* ij = y + (cut.I * stride) + cut.J, il = ij + cut.L - cut.J, jl = y + (cut.J * stride) + cut.L;
            float both = cut.A * cut.B, a = cut.A * sides[kind], b = cut.B * sides[kind];
            float wanted = cut.Multiplier - ((1 + (both * *ij) + ((a * *il) + (b * *jl))) * steps[kind]);
            float multiplier = (wanted + Math.Abs(wanted)) / 2, change = multiplier - cut.Multiplier;
            cut.Multiplier = multiplier;
            *ij += both * change;
            *il += a * change;
            *jl += b * change;
        }
    }

    /// <summary>Drops the idle inequalities. Adds the broken ones through row 0, and the worst of the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Renew(float* y, int order, float anchor, CancellationToken token)
    {
        All.RemoveAll(cut => cut.Multiplier == 0);
        _found.Clear();
        int stride = Pad(order);
        int[] counts = new int[Grades];
        for (int i = 2; i < order; i++)
        {
            token.ThrowIfCancellationRequested();
            for (int j = 1; j < i; j++)
            {
                float* first = y + (i * stride), second = y + (j * stride);
                if (Violation(first[j], first[0] / anchor, second[0] / anchor) > MinViolation)
                {
                    All.Add(Broken(i, j, 0, first[j], first[0] / anchor, second[0] / anchor));
                }

                if (WorstThird(first, second, j, out float violation) is > 0 and var l)
                {
                    int grade = (int)Math.Min(Grades - 1, violation * Grades);
                    counts[grade]++;
                    _found.Add(Broken(i, j, l, first[j], first[l], second[l]) with { Multiplier = grade });
                }
            }
        }

        int least = Grades - 1, room = NewPerRow * order;
        for (; least > 0 && counts[least] < room; least--)
        {
            room -= counts[least];
        }

        foreach (Triangle cut in CollectionsMarshal.AsSpan(_found))
        {
            if (cut.Multiplier > least || (cut.Multiplier == least && room-- > 0))
            {
                All.Add(cut with { Multiplier = 0 });
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Violation(float ij, float il, float jl)
    {
        float alike = Math.Abs(il + jl) - ij, unlike = Math.Abs(il - jl) + ij;
        return ((alike + unlike + Math.Abs(alike - unlike)) / 2) - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Triangle Broken(int i, int j, int l, float ij, float il, float jl)
    {
        int both = Math.Abs(il + jl) - ij > Math.Abs(il - jl) + ij ? 1 : -1, a = il + (both * jl) > 0 ? -1 : 1;
        return new((short)i, (short)j, (short)l, (sbyte)a, (sbyte)(a * both));
    }

    /// <summary>The row from 1 to j - 1 that makes the most broken triangle with these two, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int WorstThird(float* first, float* second, int j, out float violation)
    {
        Vector<float> ij = new(first[j]), worst = new(1 + MinViolation);
        Vector<int> where = default, rows = s_firstRows, end = new(j);
        for (int l = 1; l < j; l += Vector<float>.Count, rows += new Vector<int>(Vector<float>.Count))
        {
            Vector<float> il = Vector.Load(first + l), jl = Vector.Load(second + l);
            Vector<float> alike = Vector.Abs(il + jl) - ij, unlike = Vector.Abs(il - jl) + ij;
            Vector<float> sum = Vector.ConditionalSelect(Vector.GreaterThan(alike, unlike), alike, unlike);
            Vector<int> isWorse = Vector.GreaterThan(sum, worst) & Vector.LessThan(rows, end);
            worst = Vector.ConditionalSelect(isWorse, sum, worst);
            where = Vector.ConditionalSelect(isWorse, rows, where);
        }

        int lane = 0;
        for (int other = where == default ? Vector<float>.Count : 1; other < Vector<float>.Count; other++)
        {
            lane = worst[other] > worst[lane] ? other : lane;
        }

        violation = worst[lane] - 1;
        return where[lane];
    }
}
