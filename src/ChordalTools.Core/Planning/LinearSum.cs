using ChordalTools.Execution;

namespace ChordalTools.Planning;

/// <summary>A constant plus multiples of a model's variables.</summary>
internal sealed class LinearSum(long constant = 0)
{
    public List<(int Variable, long Coefficient)> Terms { get; } = [];

    public long Constant { get; set; } = constant;

    public LinearSum Add(int variable, long coefficient = 1)
    {
        if (coefficient != 0)
        {
            Terms.Add((variable, coefficient));
        }

        return this;
    }

    public LinearRow AtMost(long limit) => ToRow() with { Max = limit - Constant };

    public LinearRow AtLeast(long limit) => ToRow() with { Min = limit - Constant };

    private LinearRow ToRow() =>
        new([.. Terms.Select(term => term.Variable)], [.. Terms.Select(term => term.Coefficient)]);
}
