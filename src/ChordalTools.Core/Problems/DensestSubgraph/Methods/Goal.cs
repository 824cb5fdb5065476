using System.Diagnostics;
using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>Some vertices, and the total weight of the edges among them with their bonuses.</summary>
internal sealed record Selection(int[] Vertices, long Value);

/// <summary>
/// One size that was asked for, with the best answer and the best bound that any method has reached so far.
/// </summary>
/// <param name="k">The size.</param>
/// <param name="epsilon">The share of the best value that an answer may miss.</param>
internal sealed class Goal(int k, decimal epsilon = 0) : Incumbent<Selection>(new([], -1), -1, long.MaxValue)
{
    public int K { get; } = k;

    public Selection Best => Answer;

    /// <summary>
    /// A search may ignore every answer of this value or less: the best so far, plus what Epsilon forgives.
    /// </summary>
    public long Threshold { get; private set; } = -1;

    /// <summary>The method that proved the bound.</summary>
    public DensestSubgraphAlgorithm Method { get; private set; }

    public bool IsSettled => Bound <= Threshold;

    public static long Pairs(long count) => count * (count - 1) / 2;

    public void Offer(Selection selection)
    {
        Debug.Assert(selection.Vertices.Length == K, "An answer has the size asked for.");
        Debug.Assert(selection.Value <= Bound, "No answer beats a proved bound.");
        if (Offer(selection, selection.Value))
        {
            Threshold = (long)Math.Min(Math.Max(Value, Limits.MaxTotalWeight), Value / (1 - epsilon));
        }
    }

    /// <summary>Records that no answer is worth more than <paramref name="bound"/>.</summary>
    public void Limit(long bound, DensestSubgraphAlgorithm method)
    {
        Method = bound <= Bound ? method : Method;
        Tighten(bound);
    }
}
