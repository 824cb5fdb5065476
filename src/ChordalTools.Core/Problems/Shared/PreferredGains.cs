using ChordalTools.Execution;
using ChordalTools.Model;

namespace ChordalTools.Problems.Shared;

/// <summary>
/// Folds -Prefer into the gains of a problem that picks the items of greatest total gain (lexicographic weighting).
/// Each gain is multiplied by one more than the number of items that the earlier plan speaks of, and then gets 1 more
/// or less. All agreement together is worth less than one unit of gain, so any exact method serves both. O(n).
/// </summary>
internal sealed class PreferredGains
{
    private readonly long _leftOutBefore;

    /// <summary>Without -Prefer, the gains stay as they are.</summary>
    public PreferredGains(long[] gains, PlanLimits limits)
    {
        Gains = gains;
        if (limits.Earlier is not { } earlier)
        {
            return;
        }

        _leftOutBefore = earlier.AsSpan().Count(0);
        Scale = _leftOutBefore + earlier.AsSpan().Count(1) + 1;
        Gains = new long[gains.Length];
        long room = (Limits.MaxTotalWeight / Scale) - 1;
        for (int i = 0; i < gains.Length; i++)
        {
            room -= Math.Abs(gains[i]);
            Gains[i] = (gains[i] * Scale) + Agreement(earlier[i]);
        }

        if (room < 0)
        {
            throw ProblemErrors.WeightsTooLong("-Prefer");
        }
    }

    public long[] Gains { get; }

    public long Scale { get; } = 1;

    /// <summary>1 for an item that the earlier plan picked, -1 for one that it left out, and 0 for a new one.</summary>
    public static int Agreement(int earlier) => earlier == PlanLimits.Free ? 0 : (2 * earlier) - 1;

    /// <summary>
    /// The total in the user's gains, from a total of <see cref="Gains"/>. An upper bound gives an upper bound. The
    /// second objective is proved once the total of <see cref="Gains"/> meets its own bound.
    /// </summary>
    public long ToPrimary(long total)
    {
        (long quotient, long remainder) = Math.DivRem(total + _leftOutBefore, Scale);
        return remainder < 0 ? quotient - 1 : quotient;
    }
}
