using ChordalTools.Execution;
using Google.OrTools.Sat;

namespace ChordalTools.Optimization.CpSat;

/// <summary>
/// Translates a model to CP-SAT's message format, which also writes a negated literal as <c>~variable</c>.
/// </summary>
internal static class CpSatModel
{
    /// <summary>Null where the time limit passes first.</summary>
    public static CpModelProto? From(IntegerModel model, WorkContext context)
    {
        // CP-SAT minimises, so gains are negated; the scaling factor turns reported values back.
        var proto = new CpModelProto { Objective = new() { ScalingFactor = -1 } };
        foreach (IntegerVariable variable in model.Variables)
        {
            if (proto.Variables.Count % 1024 == 0 && context.ShouldStop())
            {
                return null;
            }

            if (variable.Gain != 0)
            {
                proto.Objective.Vars.Add(proto.Variables.Count);
                proto.Objective.Coeffs.Add(-variable.Gain);
            }

            proto.Variables.Add(new IntegerVariableProto { Domain = { variable.Min, variable.Max } });
        }

        // Other constraints name an interval by its place among the constraints, so the intervals come first.
        Dictionary<ModelInterval, int> places = [];
        foreach (ModelInterval interval
            in model.NoOverlaps.Concat(model.Cumulatives.Select(limit => limit.Intervals)).SelectMany(all => all))
        {
            if (places.TryAdd(interval, places.Count))
            {
                proto.Constraints.Add(Interval(interval));
            }
        }

        foreach (ConstraintProto constraint in model.Clauses.Select(Clause)
            .Concat(model.AtMostOnes.Select(AtMostOne))
            .Concat(model.Rows.Select(Row))
            .Concat(model.NoOverlaps.Select(intervals => NoOverlap(intervals, places)))
            .Concat(model.Cumulatives.Select(limit => Cumulative(limit, places))))
        {
            if (proto.Constraints.Count % 64 == 0 && context.ShouldStop())
            {
                return null;
            }

            proto.Constraints.Add(constraint);
        }

        if (model.Hint is { } hint)
        {
            proto.SolutionHint = new() { Vars = { Enumerable.Range(0, hint.Length) }, Values = { hint } };
        }

        return proto;
    }

    private static ConstraintProto Clause(int[] literals) => new() { BoolOr = new() { Literals = { literals } } };

    private static ConstraintProto AtMostOne(int[] literals) => new() { AtMostOne = new() { Literals = { literals } } };

    private static ConstraintProto Interval(ModelInterval interval) => new()
    {
        EnforcementLiteral = { interval.OnlyIf is { } literal ? [literal] : Array.Empty<int>() },
        Interval = new()
        {
            Start = Shifted(interval.Start, interval.Offset),
            Size = new() { Offset = interval.Size },
            End = Shifted(interval.Start, interval.Offset + interval.Size),
        },
    };

    private static ConstraintProto NoOverlap(ModelInterval[] intervals, Dictionary<ModelInterval, int> places) =>
        new() { NoOverlap = new() { Intervals = { intervals.Select(interval => places[interval]) } } };

    private static ConstraintProto Cumulative(Cumulative limit, Dictionary<ModelInterval, int> places) => new()
    {
        Cumulative = new()
        {
            Capacity = Shifted(limit.Capacity, 0),
            Intervals = { limit.Intervals.Select(interval => places[interval]) },
            Demands = { limit.Demands.Select(demand => new LinearExpressionProto { Offset = demand }) },
        },
    };

    private static LinearExpressionProto Shifted(int variable, long offset) =>
        new() { Vars = { variable }, Coeffs = { 1 }, Offset = offset };

    // CP-SAT rejects an empty range; such a row only says that it is not enforced.
    private static ConstraintProto Row(LinearRow row) => row.Min > row.Max
        ? Clause([.. (row.OnlyIf ?? []).Select(literal => ~literal)])
        : new()
        {
            EnforcementLiteral = { row.OnlyIf ?? [] },
            Linear = new()
            {
                Vars = { row.Variables },
                Coeffs = { row.Coefficients },
                Domain = { row.Ranges ?? [row.Min, row.Max] },
            },
        };
}
