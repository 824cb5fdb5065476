namespace ChordalTools.Model;

/// <summary>
/// The part that all results share. An answer is optimal exactly when its value meets the proved bound.
/// </summary>
internal sealed record ResultSummary(
    Graph SourceGraph, decimal Value, decimal Bound, string Algorithm, TimeSpan Elapsed)
{
    public PlanLimits Limits { get; init; } = PlanLimits.None;

    /// <summary>
    /// True where -Prefer or -Balance was asked for, and it is not proved that no answer serves it better.
    /// </summary>
    public bool LaterObjectiveIsOpen { get; init; }

    /// <summary>For a question with ranked objectives, all of them in order. The first is the value.</summary>
    public ObjectiveValue[]? Objectives { get; init; }

    /// <summary>Where the groups are the rows of a table, such as rooms, those rows.</summary>
    public object?[]? GroupRows { get; init; }

    /// <summary>The name for a run that used these methods, each on a part of the graph.</summary>
    public static string NameMethods<T>(IEnumerable<T> methods)
        where T : struct, Enum => string.Join('+', methods.Distinct().Order());
}
