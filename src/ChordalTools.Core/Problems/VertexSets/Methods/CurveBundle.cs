namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// What some sibling subtrees of a clique forest gain from each budget, according to which vertex of their parent is
/// chosen. A curve is the gain over a budget of 0, cut after its last rise; null is a curve that never rises. Curves
/// are shared, never written to.
/// </summary>
/// <param name="rest">The curve when the chosen vertex is none of <paramref name="ranks"/>, or there is none.</param>
/// <param name="ranks">Ascending ranks of the vertices that have a curve of their own.</param>
/// <param name="curves">Their curves.</param>
internal sealed class CurveBundle(long[]? rest, int[] ranks, long[]?[] curves)
{
    private readonly int[] _ranks = ranks;
    private readonly long[]?[] _curves = curves;
    private CurveBundle? _earlier;
    private int _level;

    public static CurveBundle Flat { get; } = new(null, [], []);

    public long[]? Rest { get; } = rest;

    /// <summary>
    /// Adds a bundle to a stack of siblings, merging equal numbers of them as a binary counter does.
    /// Merging one at a time would touch every vertex of a large parent once for each child.
    /// </summary>
    public static CurveBundle Push(CurveBundle? stack, CurveBundle bundle, int limit, CancellationToken token)
    {
        for (int level = 0; stack is not null && stack._level == level; stack = stack._earlier)
        {
            bundle = Merge(stack, bundle, limit, token);
            bundle._level = ++level;
        }

        bundle._earlier = stack;
        return bundle;
    }

    public static CurveBundle MergeAll(CurveBundle? stack, int limit, CancellationToken token)
    {
        CurveBundle all = stack ?? Flat;
        for (CurveBundle? next = stack?._earlier; next is not null; next = next._earlier)
        {
            all = Merge(next, all, limit, token);
        }

        return all;
    }

    public long[]? CurveOf(int rank) => _ranks.AsSpan().BinarySearch(rank) is >= 0 and var i ? _curves[i] : Rest;

    private static CurveBundle Merge(CurveBundle left, CurveBundle right, int limit, CancellationToken token)
    {
        int[] ranks = new int[left._ranks.Length + right._ranks.Length];
        long[]?[] curves = new long[]?[ranks.Length];
        long[]? lastLeft = left.Rest, lastRight = right.Rest, rest = Convolve(lastLeft, lastRight, limit, token),
            last = rest;
        int count = 0;
        for (int i = 0, j = 0; i < left._ranks.Length || j < right._ranks.Length; count++)
        {
            int leftRank = i < left._ranks.Length ? left._ranks[i] : int.MaxValue,
                rightRank = j < right._ranks.Length ? right._ranks[j] : int.MaxValue;
            long[]? fromLeft = leftRank <= rightRank ? left._curves[i++] : left.Rest,
                fromRight = rightRank <= leftRank ? right._curves[j++] : right.Rest;
            if (fromLeft != lastLeft || fromRight != lastRight)
            {
                (lastLeft, lastRight, last) = (fromLeft, fromRight, Convolve(fromLeft, fromRight, limit, token));
            }

            (ranks[count], curves[count]) = (Math.Min(leftRank, rightRank), last);
        }

        Array.Resize(ref ranks, count);
        return new(rest, ranks, curves);
    }

    private static long[]? Convolve(long[]? left, long[]? right, int limit, CancellationToken token) =>
        left is null || right is null ? left ?? right : BudgetSplit.Convolve(left, right, limit, token);
}
