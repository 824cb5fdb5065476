using ChordalTools.Engine;
using Google.OrTools.Sat;

namespace ChordalTools.Optimization.CpSat;

/// <summary>Translates a model to CP-SAT's message format, which also writes a negated literal as <c>~variable</c>.</summary>
internal static class CpSatModel
{
    public static CpModelProto From(IntegerModel model)
    {
        // CP-SAT minimises, so gains are negated; the scaling factor turns reported values back.
        var proto = new CpModelProto { Objective = new() { ScalingFactor = -1 } };
        foreach (IntegerVariable variable in model.Variables)
        {
            if (variable.Gain != 0)
            {
                proto.Objective.Vars.Add(proto.Variables.Count);
                proto.Objective.Coeffs.Add(-variable.Gain);
            }

            proto.Variables.Add(new IntegerVariableProto { Domain = { variable.Min, variable.Max } });
        }

        proto.Constraints.AddRange(model.Clauses.Select(literals => new ConstraintProto { BoolOr = new() { Literals = { literals } } }));
        proto.Constraints.AddRange(model.AtMostOnes.Select(literals => new ConstraintProto { AtMostOne = new() { Literals = { literals } } }));
        proto.Constraints.AddRange(model.Rows.Select(row => new ConstraintProto
        {
            EnforcementLiteral = { row.OnlyIf ?? [] },
            Linear = new() { Vars = { row.Variables }, Coeffs = { row.Coefficients }, Domain = { row.Min, row.Max } },
        }));
        if (model.Hint is { } hint)
        {
            proto.SolutionHint = new() { Vars = { Enumerable.Range(0, hint.Length) }, Values = { hint } };
        }

        return proto;
    }
}
