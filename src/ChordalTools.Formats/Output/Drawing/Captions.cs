using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>The words around a picture, for a reader who knows no graph theory.</summary>
internal static class Captions
{
    public static string TitleOf(object subject) => subject switch
    {
        CliqueTree => "Tree of fully linked groups",
        Graph { Timeline.Axis: TimelineAxis.Address } => "Address ranges",
        Graph { Timeline.Axis: TimelineAxis.Number } or Graph { Timeline: null, Topology: IntervalModel } => "Ranges",
        Graph { Timeline: not null } => "Timeline",
        Graph { SharedKeys: not null } => "Rows that share a value",
        _ => "Items and their links",
    };

    public static string Title(this Scene scene) => scene.Options.Title
        ?? (scene.Graph.Name is { Length: > 0 } name
            ? $"{scene.Topic}: {Lettering.Shorten(name, 60)}"
            : scene.Topic);

    /// <summary>The headline as the shell gives it.</summary>
    public static string Description(this Scene scene) => scene.Result?.Headline ?? scene.Headline();

    public static string Headline(this Scene scene) => (scene.Result, scene.Tree, scene.Graph.Topology) switch
    {
        ({ } result, _, _) => result.Headline.Replace(" vertices", " items").Replace(" vertex", " item"),
        (_, { } tree, _) => Wording.Count(tree.Structure.NodeCount, "fully linked group")
            + $"{(tree.IsTriangulated ? ", once links are added" : "")}; "
            + $"the largest has {scene.Count(tree.Width + 1)}.",
        (_, _, IntervalModel { EdgeCount: > 0 } model) =>
            $"{scene.Size()}; at most {Wording.Number(model.LargestClique)} overlap at once.",
        _ => $"{scene.Size()}.",
    };

    public static string Size(this Scene scene)
    {
        (string one, string many) = scene.HasIntervals ? ("clash", "clashes") : ("link", "links");
        return $"{scene.Count(scene.Graph.VertexCount)} and "
            + (scene.Graph.EdgeCount == 0 ? $"no {many}" : Wording.Count(scene.Graph.EdgeCount, one, many));
    }

    public static string EdgesNoun(this Scene scene) => scene.PicksEdges ? "candidate pairs"
        : scene.HasPlaces ? "pairs kept apart"
        : scene.VertexMarks.Any(mark => mark.Style == MarkStyle.Moved) ? "clashes before"
        : scene.HasIntervals ? "clashes"
        : "links";

    public static string ColorTitle(this Scene scene) =>
        scene.Columns.Color is { } column && !(scene.Graph.IsOfDays() && column is "Color" or "Colour")
            ? column
            : Wording.Capitalize(scene.Graph.ColorNoun());

    /// <summary>A sentence for each rule of clashing, and for each limit that the answer was found under.</summary>
    public static string[] Rules(this Scene scene) =>
    [
        .. ClashRulesOf(scene.Graph.Timeline).OfType<string>(),
        .. scene.Plan?.Rules.Select(rule => $"{rule.TrimEnd('.')}.") ?? [],
        .. LimitsOf(scene).OfType<string>(),
    ];

    /// <summary>The key figures of a report.</summary>
    public static IEnumerable<(string Label, string Value)> Facts(this Scene scene)
    {
        foreach (Marking mark in scene.VertexMarks.Concat(scene.EdgeMarks))
        {
            yield return (mark.Label, Wording.Number(mark.Items.Length));
        }

        if (scene.Groups is { } groups)
        {
            yield return ($"{scene.GroupNoun}s", Wording.Number(groups.Count));
        }

        if (scene.Tree is { } tree)
        {
            yield return ("Groups in the tree", Wording.Number(tree.Structure.NodeCount));
            yield return ("Width", Wording.Number(tree.Width));
        }

        yield return (Wording.Capitalize(scene.Noun.Many), Wording.Number(scene.Graph.VertexCount));
        yield return (Wording.Capitalize(scene.EdgesNoun()), Wording.Number(scene.Graph.EdgeCount));
        if (scene.Graph.EdgeData is { ColorNames.Length: > 0 and var colors })
        {
            yield return (scene.Graph.IsOfDays() ? "Days" : $"Values of {scene.ColorTitle()}", Wording.Number(colors));
        }

        if (scene.Result is { } result)
        {
            ObjectiveValue[]? objectives = result.Outcome.Objectives;
            if (objectives is null && scene.Tree is null && result.Value != scene.Groups?.Count
                && scene.VertexMarks.Concat(scene.EdgeMarks).All(mark => mark.Items.Length != result.Value))
            {
                yield return ("Value", Wording.Number(result.Value));
            }

            yield return ("Proved optimal", result.IsOptimal ? "Yes" : "No");
            if (objectives?.FirstOrDefault(objective => !objective.IsOptimal) is { } open)
            {
                yield return ("Not proved", $"{open}");
            }
            else if (result.Bound != result.Value)
            {
                yield return ("No answer can beat", Wording.Number(result.Bound));
            }
        }
    }

    private static string?[] ClashRulesOf(Timeline? timeline) => timeline?.Rules is not { } rules ? [] :
    [
        rules.Gap.IsZero ? null : $"Rows less than {timeline.LengthText(rules.Gap)} apart clash too.",
        rules.Resources is { Columns: var columns }
            ? $"Only rows with the same {Wording.List(columns, conjunction: "or")} clash."
            : null,
        rules.Across is { } across ? $"Only rows that differ in {across.Column} clash." : null,
        rules.Period == 0 ? null : $"Times repeat every {(rules.Period == TimelineValues.Week ? "week" : "day")}.",
    ];

    private static string?[] LimitsOf(Scene scene)
    {
        (PlanLimits limits, string noun) = (scene.Limits, scene.Plan?.GroupNoun ?? "group");
        string Names(int[] items) => Wording.List(LazyList.Of(items.Length, i =>
            Lettering.Shorten(scene.IsOfEdges ? $"{scene.Graph.EdgeAt(items[i])}" : scene.NameOf(items[i]), 40)));
        int[] placed = limits.Fixed is { } groups ? Array.FindAll(Indexes.All(groups.Length), v => groups[v] >= 0) : [];
        return
        [
            limits.Keep is [_, ..] kept ? $"Pinned: {Names(kept)}." : null,
            placed.Length > 0 ? $"Pinned to a {noun}: {Names(placed)}." : null,
            limits.Capacity is not { } capacity ? null
                : scene.HasIntervals ? $"At most {Wording.Number(capacity)} at a time."
                : $"At most {Wording.Count(capacity, noun)}.",
            limits.GroupCount is { } count ? $"Exactly {Wording.Count(count, noun)}." : null,
            limits.MaxGroupSize is { } size ? $"At most {Wording.Number(size)} in a {noun}." : null,
            limits.MaxPerVertex is { } uses
                ? $"Each {scene.Noun.One} has at most {Wording.Count(uses, "turn")}."
                : null,
            limits.MinGap is { } gap
                ? $"A rest of at least {Wording.Number(gap)}{(scene.Graph.IsOfDays() ? " d" : "")} between two turns."
                : null,
            limits.Balance ? $"The {(scene.IsOfEdges ? "load is" : "groups are")} to be as even as possible." : null,
            limits.Earlier is null ? null : $"{Wording.Count(scene.Changed.Count, "change")} from the earlier plan.",
        ];
    }
}
