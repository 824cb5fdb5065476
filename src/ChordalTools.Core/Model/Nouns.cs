using System.Text.RegularExpressions;
using ChordalTools.Execution;

namespace ChordalTools.Model;

/// <summary>What to call a graph's vertices and colours: the user's things, where those are known.</summary>
internal static partial class Nouns
{
    /// <summary>True where each vertex is a row of the user's table.</summary>
    public static bool IsOfRows(this Graph graph) => graph.Timeline is not null || graph.SharedKeys is not null;

    /// <summary>True where every colour is a date or a weekday, as in a rota.</summary>
    public static bool IsOfDays(this Graph graph) =>
        graph.EdgeData?.ColorNames is [_, ..] names && Array.TrueForAll(names, Day().IsMatch);

    public static string ColorNoun(this Graph graph) => graph.IsOfDays() ? "day" : "colour";

    /// <summary>Such as "3 rows" or "1 vertex".</summary>
    public static string CountVertices(this Graph graph, long count) =>
        graph.IsOfRows() ? Wording.Count(count, "row") : Wording.Count(count, "vertex", "vertices");

    /// <summary>The same with a regular verb, such as "3 rows fit" or "1 vertex fits".</summary>
    public static string CountVertices(this Graph graph, long count, string verb) =>
        $"{graph.CountVertices(count)} {verb}{(count == 1 ? "s" : "")}";

    [GeneratedRegex(
        @"^(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})([ T]00:00(:00)?)?$"
            + "|^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Day();
}
