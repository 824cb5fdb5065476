using System.Numerics;
using ChordalTools.Execution;

namespace ChordalTools.Planning.Time;

/// <summary>How far the items move in all.</summary>
internal sealed class ShiftObjective(TimeItems items) : ItemCost("Shift")
{
    public override long CostOf(int item, BigInteger? shift) => (long)BigInteger.Abs(shift ?? 0);

    public override long LowerBound(TimeSpace space, PlanStage<TimePlan> stage, WorkContext context) =>
        space.Ranges.Sum(range => CostOf(0, BigInteger.Clamp(0, range.First, range.Last)));

    public override decimal ToDecimal(long value) => InUsersUnits(items.Timeline, value * items.Unit);

    protected override void AddCost(TimeModel model, int item, LinearSum sum)
    {
        int shift = model.ShiftOf(item), distance = shift;
        if (model.Integers.Variables[shift] is { Min: < 0 } range)
        {
            distance = model.AddInteger(0, Math.Max(-range.Min, range.Max), Math.Abs(model.Hint[shift]));
            model.Integers.Rows.Add(new([distance, shift], [1, -1], Min: 0));
            model.Integers.Rows.Add(new([distance, shift], [1, 1], Min: 0));
        }

        sum.Add(distance);
    }
}
