namespace ChordalTools.Execution;

/// <summary>
/// An integer programme that maximises a linear objective, stated without reference to any solver library.
/// A literal is a 0/1 variable's number, or <c>~variable</c> for its negation.
/// </summary>
internal sealed class IntegerModel
{
    public List<IntegerVariable> Variables { get; } = [];

    /// <summary>In each, at least one literal is true.</summary>
    public List<int[]> Clauses { get; } = [];

    /// <summary>In each, at most one literal is true.</summary>
    public List<int[]> AtMostOnes { get; } = [];

    public List<LinearRow> Rows { get; } = [];

    /// <summary>In each, no two intervals overlap.</summary>
    public List<ModelInterval[]> NoOverlaps { get; } = [];

    public List<Cumulative> Cumulatives { get; } = [];

    /// <summary>
    /// A value for every variable, from which the search starts. Where it is a solution, no bound below it is accepted.
    /// </summary>
    public long[]? Hint { get; set; }

    public int AddBoolean(long gain = 0) => AddInteger(0, 1, gain);

    public int AddInteger(long min, long max, long gain = 0)
    {
        Variables.Add(new(min, max, gain));
        return Variables.Count - 1;
    }
}

/// <summary>A variable's range, and its coefficient in the objective.</summary>
internal readonly record struct IntegerVariable(long Min, long Max, long Gain);

/// <summary>Min ≤ Σ coefficient × variable ≤ Max, enforced only while every literal of OnlyIf is true.</summary>
internal sealed record LinearRow(
    int[] Variables, long[] Coefficients, long Min = long.MinValue, long Max = long.MaxValue, int[]? OnlyIf = null)
{
    /// <summary>In place of Min and Max, the ends of several ranges, ascending and apart.</summary>
    public long[]? Ranges { get; init; }
}

/// <summary>
/// The half-open stretch of a fixed size that begins at a variable plus an offset. With a literal, it is there only
/// while that is true. In a no-overlap, even one of size 0 may not lie strictly inside another.
/// </summary>
internal readonly record struct ModelInterval(int Start, long Size, long Offset = 0, int? OnlyIf = null);

/// <summary>
/// At no moment do the demands of the intervals that cover it sum to more than the capacity variable.
/// </summary>
internal sealed record Cumulative(ModelInterval[] Intervals, long[] Demands, int Capacity);
