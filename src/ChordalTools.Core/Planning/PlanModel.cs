using ChordalTools.Execution;

namespace ChordalTools.Planning;

/// <summary>The variables of some free items, over which rules and objectives write their constraints.</summary>
internal abstract class PlanModel<TPlan>
{
    private readonly List<long> _hint = [];

    public IntegerModel Integers { get; } = new();

    /// <summary>The value of each variable in the current plan.</summary>
    public IReadOnlyList<long> Hint => _hint;

    /// <summary>
    /// Every variable is added here, with its value in the current plan, so that CP-SAT starts from a whole solution.
    /// </summary>
    public int AddInteger(long min, long max, long current)
    {
        _hint.Add(Math.Max(min, Math.Min(max, current)));
        return Integers.AddInteger(min, max);
    }

    public int AddBoolean(bool current) => AddInteger(0, 1, current ? 1 : 0);

    /// <summary>The whole plan that a solution stands for.</summary>
    public abstract TPlan Decode(long[] values);
}
