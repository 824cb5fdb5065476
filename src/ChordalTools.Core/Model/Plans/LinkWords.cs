using ChordalTools.Graphs;

namespace ChordalTools.Model;

/// <summary>Says how two vertices are linked, in the terms of the rows that they came from.</summary>
internal static class LinkWords
{
    /// <summary>
    /// The overlap, or the keys and values that are shared; empty for an edge that was simply listed.
    /// </summary>
    public static string Explain(Graph graph, int u, int v) => graph.Timeline?.ExplainClash(u, v)
        ?? (graph.SharedKeys?.Between(u, v) is [_, ..] shared
            ? $"Same {string.Join(", ", shared.Select(Describe))}"
            : "");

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
        graph.SharedKeys?.Between(u, v) is [var shared, ..] ? $"{Describe(shared)} with {mention}"
        : graph.Timeline?.Rules.Resources is { } resources
            ? $"{mention} on {resources.Describe(resources.SharedBy(u, v).First())}"
        : mention;

    private static string Describe((string Key, string Value) shared) => $"{shared.Key} '{shared.Value}'";

    private static bool Overlap(Timeline timeline, int u, int v) =>
        (timeline.Rules with { Gap = 0 }).Meet(timeline.IntervalOf(u), timeline.IntervalOf(v));
}
