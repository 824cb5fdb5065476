using ChordalTools.Execution;

namespace ChordalTools.Optimization.CpSat;

/// <summary>Tests values against a model without CP-SAT, so that a solution in hand can refute a false proof.</summary>
internal sealed class SolutionCheck(IntegerModel model, long[] values)
{
    public bool Holds(int[] assumptions) =>
        values.Length == model.Variables.Count
        && model.Variables.Zip(values).All(pair => pair.First.Min <= pair.Second && pair.Second <= pair.First.Max)
        && assumptions.All(IsTrue)
        && model.Clauses.TrueForAll(clause => clause.Any(IsTrue))
        && model.AtMostOnes.TrueForAll(literals => literals.Count(IsTrue) <= 1)
        && model.Rows.TrueForAll(Holds)
        && model.NoOverlaps.TrueForAll(AreApart)
        && model.Cumulatives.TrueForAll(Holds);

    private bool IsTrue(int literal) => literal >= 0 ? values[literal] == 1 : values[~literal] == 0;

    private bool IsPresent(ModelInterval interval) => interval.OnlyIf is not { } literal || IsTrue(literal);

    private long StartOf(ModelInterval interval) => values[interval.Start] + interval.Offset;

    private bool Holds(LinearRow row)
    {
        Int128 sum = 0;
        for (int i = 0; i < row.Variables.Length; i++)
        {
            sum += (Int128)row.Coefficients[i] * values[row.Variables[i]];
        }

        return (row.Min <= sum && sum <= row.Max) || !(row.OnlyIf ?? []).All(IsTrue);
    }

    private bool AreApart(ModelInterval[] intervals)
    {
        ModelInterval[] inOrder = [.. intervals.Where(IsPresent).OrderBy(StartOf).ThenBy(interval => interval.Size)];
        return inOrder.Zip(inOrder.Skip(1)).All(pair => StartOf(pair.First) + pair.First.Size <= StartOf(pair.Second));
    }

    private bool Holds(Cumulative cumulative)
    {
        List<(long Time, long Change)> events = [];
        foreach ((ModelInterval interval, long demand) in cumulative.Intervals.Zip(cumulative.Demands))
        {
            if (IsPresent(interval))
            {
                events.AddRange([(StartOf(interval), demand), (StartOf(interval) + interval.Size, -demand)]);
            }
        }

        Int128 load = 0, peak = 0;
        foreach ((_, long change) in events.Order())
        {
            load += change;
            peak = Int128.Max(peak, load);
        }

        return peak <= values[cumulative.Capacity];
    }
}
