using ChordalTools.Execution;
using ChordalTools.Graphs;

namespace ChordalTools.Model;

/// <summary>Says how two vertices are linked, in the terms of the rows that they came from.</summary>
internal static class LinkWords
{
    // Two groups may share thousands of members.
    private const int MaxValues = 12;

    /// <summary>
    /// The overlap, or the keys and values that are shared; empty for an edge that was simply listed.
    /// </summary>
    public static string Explain(Graph graph, int u, int v) => graph.Timeline?.ExplainClash(u, v)
        ?? Explain(graph.SharedKeys?.Between(u, v) ?? []);

    /// <summary>
    /// The verb that is true of v and each of its neighbours: these, and unless they are all, any other.
    /// </summary>
    public static string Verb(Graph graph, int v, int[] neighbors, bool areAll) => graph.Timeline switch
    {
        null => graph.SharedKeys is null ? "Is linked to" : "Shares",
        { Rules.Gap.IsZero: true } => "Overlaps",
        var timeline => areAll && neighbors.All(u => Overlap(timeline, u, v)) ? "Overlaps" : "Is too close to",
    };

    /// <summary>The verb for two that are not linked, as it begins a sentence.</summary>
    public static string Denial(Graph graph) => graph.Timeline switch
    {
        null => "Is not linked to",
        { Groups: null, Rules: { Resources: null, Across: null } } => "Does not overlap",
        _ => "Does not clash with",
    };

    /// <summary>The mention of u, with the value or resource that it has in common with v.</summary>
    public static string Qualify(Graph graph, int v, int u, string mention) =>
        graph.SharedKeys?.Between(v, u) is [var shared, ..] ? Qualify(shared, mention)
        : graph.Timeline?.Rules.Resources is { } resources
            ? $"{mention} on {resources.Describe(resources.SharedBy(u, v).First())}"
        : mention;

    private static string Qualify(SharedValue shared, string mention) => shared.Value == shared.Other
        ? $"{Describe(shared)} with {mention}"
        : $"{(shared.Edits == 0 ? "a value" : "a near match")} with {mention} ({Compare(shared)})";

    private static string Explain(List<SharedValue> shared)
    {
        ILookup<bool, SharedValue> byLikeness = shared.Take(MaxValues).ToLookup(one => one.Value == one.Other);
        string[] same =
            byLikeness.Contains(true) ? [$"Same {string.Join(", ", byLikeness[true].Select(Describe))}"] : [];
        return string.Join("; ", same.Concat(byLikeness[false].Select(Compare)))
            + (shared.Count > MaxValues ? $" and {Wording.Number(shared.Count - MaxValues)} more" : "");
    }

    private static string Describe(SharedValue shared) => $"{shared.Key} '{shared.Value}'";

    private static string Compare(SharedValue shared) => $"{Describe(shared)} is "
        + $"{shared.Edits switch { 0 => "the same as", 1 => "one edit from", _ => "two edits from" }} '{shared.Other}'";

    private static bool Overlap(Timeline timeline, int u, int v) =>
        (timeline.Rules with { Gap = 0 }).Meet(timeline.IntervalOf(u), timeline.IntervalOf(v));
}
