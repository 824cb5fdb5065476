using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.LasserreBound;

/// <summary>
/// How large the relaxation of one component would be, worked out before anything of that size is allocated.
/// </summary>
/// <param name="Variables">The order of the Newton system.</param>
/// <param name="IsExact">False where the number of variables is an estimate.</param>
/// <param name="Cells">The total size of the matrices; null where there are too many variables even to write.</param>
internal sealed record RelaxationSize(double Variables, bool IsExact, long? Cells)
{
    /// <summary>The Newton system is dense: at this order it takes 288 MB, and some seconds to factor.</summary>
    public const int MaxVariables = 6000;

    public const int MaxCells = 2_000_000;

    private const int MaxWrittenVariables = 100_000, MaxWrittenCells = 20_000_000;

    public bool CanBeSolved => Variables <= MaxVariables && Cells <= MaxCells;

    public bool CanBeWritten => Cells <= MaxWrittenCells;

    public static RelaxationSize Of(ColoredItems edges, int level, CancellationToken token)
    {
        if (level == 0)
        {
            // The linear programme is solved for its edges or for the prices of its resources, whichever are fewer.
            int resources = edges.BindingResources().Length;
            return new(Math.Min(edges.Count, resources), true, (long)edges.Count + resources);
        }

        int largest = MomentRelaxation.LargestMatching(level);
        return MatchingCensus.TryCount(edges, largest, token) is { } count
            ? new(count, true, count <= MaxWrittenVariables
                ? new MomentRelaxation(edges, level, token).CountCells(token)
                : null)
            : new(MatchingCensus.Estimate(edges, largest, token), false, null);
    }

    public override string ToString()
    {
        string variables = IsExact ? Wording.Number((long)Variables)
            : Variables > 1e300 ? "more than 1e300"
            : "about " + Variables.ToString("0.0e0", CultureInfo.InvariantCulture);
        return $"{variables} variables" + (Cells is { } cells ? $" and {Wording.Count(cells, "matrix cell")}" : "");
    }

    public static ChordalToolsException TooLarge(
        Graph graph, int level, RelaxationSize size, int highestLevel, string remark) => new(
        "RelaxationTooLarge",
        ErrorKind.LimitsExceeded,
        $"{graph.Title} is too large for level {level}: one connected part needs {size}, and the limits are "
            + $"{Wording.Number(MaxVariables)} variables and {Wording.Number(MaxCells)} cells. "
            + (highestLevel >= 0
                ? $"The highest level that fits is {highestLevel}: use -Level {highestLevel}."
                : "No level fits.")
            + $" Find-RainbowMatching, or with -OnePer Find-IndependentSet, gives a bound for a graph of any "
            + $"size.{remark}");
}
