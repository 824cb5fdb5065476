using System.Diagnostics;
using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>Some vertices, and the total weight of the edges among them with their bonuses.</summary>
internal sealed record Selection(int[] Vertices, long Value);

/// <summary>The incumbent for one size that was asked for.</summary>
/// <param name="k">The size.</param>
/// <param name="epsilon">The share of the best value that an answer may miss.</param>
internal sealed class Goal(int k, decimal epsilon = 0) : IIncumbent<Goal>
{
    private readonly Incumbent<Selection> _best = new(new([], -1), -1, long.MaxValue);

    public int K { get; } = k;

    public Selection Answer => _best.Answer;

    /// <summary>-1 before the first answer.</summary>
    public long Value => _best.Value;

    public long Bound => _best.Bound;

    public bool IsProved => _best.IsProved;

    /// <summary>
    /// A search may ignore every answer of this value or less: the best so far, plus what Epsilon allows.
    /// </summary>
    public long Threshold { get; private set; } = -1;

    /// <summary>The method that proved the bound.</summary>
    public DensestSubgraphAlgorithm Method { get; private set; }

    public bool IsSettled => Bound <= Threshold;

    public static long Pairs(long count) => count * (count - 1) / 2;

    public void Offer(Selection selection)
    {
        Debug.Assert(selection.Value < 0 || selection.Vertices.Length == K, "An answer has the size asked for.");
        Debug.Assert(selection.Value <= Bound, "No answer beats a proved bound.");
        if (_best.Offer(selection, selection.Value))
        {
            Threshold = (long)Math.Min(Math.Max(Value, Limits.MaxTotalWeight), Value / (1 - epsilon));
        }
    }

    /// <summary>Records that no answer is worth more than <paramref name="bound"/>.</summary>
    public void Tighten(long bound, DensestSubgraphAlgorithm method)
    {
        Method = bound <= Bound ? method : Method;
        _best.Tighten(bound);
    }

    public void Merge(Goal other)
    {
        Offer(other.Answer);
        if (other.Bound < Bound && other.Bound >= Value)
        {
            Tighten(other.Bound, other.Method);
        }
    }

    public Goal Copy()
    {
        var copy = new Goal(K, epsilon);
        copy.Merge(this);
        return copy;
    }

    public (bool Answer, bool Bound) GainsOver(Goal earlier) => _best.GainsOver(earlier._best);
}
