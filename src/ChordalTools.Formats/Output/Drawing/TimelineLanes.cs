using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>A band of a timeline. Each tier is a set of bars that get rows of their own.</summary>
internal sealed record Lane(string Title, int[][] Tiers)
{
    /// <summary>A second line, such as a place's load. A lane that has one is drawn even where it is empty.</summary>
    public string? Detail { get; init; }

    public LoadChart? Chart { get; init; }
}

/// <summary>Sorts intervals into lanes: one for each place, group, resource or side of -Across.</summary>
internal static class TimelineLanes
{
    // This many lanes fit on a screen. Where there are more, those with the most to act on come first.
    private const int MaxInInputOrder = 12;

    public static Lane[] Of(Scene scene, int[] vertices)
    {
        if (scene.HasPlaces)
        {
            return ByPlace(scene, vertices);
        }

        Timeline? timeline = scene.Graph.Timeline;
        LabelColumn? across = timeline?.Rules.Across is { Names.Length: <= MaxInInputOrder } few ? few : null;
        IEnumerable<(string Title, int Vertex)> Places(int v)
        {
            string? group = timeline?.Groups?[v] is { } name ? Shown(name) : null;
            string? side = across is null ? null : Shown(across.Names[across.ValueOf[v]]);
            string?[] used = timeline?.Rules.Resources is not { } resources ? [null]
                : resources.Of(v).IsEmpty ? [Shown("")]
                : [.. resources.Of(v).ToArray().Select(resource => resources.Columns.Length > 1
                    ? $"{resources.Columns[resources.ColumnOf[resource]]}: {resources.Names[resource]}"
                    : resources.Names[resource])];
            return used.Select(resource => (Scene.Join(group, resource, side), v));
        }

        IGrouping<string, int>[] lanes = [.. vertices.SelectMany(Places).GroupBy(at => at.Title, at => at.Vertex)];
        if (lanes.Length > MaxInInputOrder)
        {
            // A resource that only one row uses says nothing, as long as the row shows somewhere.
            HashSet<int> shown = [.. lanes.Where(lane => lane.Count() > 1).SelectMany(lane => lane)];
            lanes =
            [
                .. lanes.Where(lane => lane.Count() > 1 || shown.Add(lane.First()))
                    .OrderByDescending(lane => lane.Count(scene.Focus.NeedsAction)),
            ];
        }

        return Array.ConvertAll(
            lanes, lane => new Lane(Lettering.Shorten(lane.Key), Tiers(scene, lane, vertices.Length)));
    }

    private static Lane[] ByPlace(Scene scene, int[] vertices)
    {
        bool[] isShown = Indexes.ToMask(vertices, scene.Graph.VertexCount);
        int[] RowsOf(int place) => Array.FindAll(scene.Groups![place].ToArray(), v => isShown[v]);
        Lane LaneOf(int place) =>
            new(Lettering.Shorten(scene.GroupName(place)), [RowsOf(place)]) { Detail = scene.LoadOf(place) };
        return
        [
            new("Unassigned", [Array.FindAll(vertices, scene.IsRemoved)]),
            .. Enumerable.Range(0, scene.Groups!.Count).Select(LaneOf),
        ];
    }

    private static string Shown(string name) => name.Length == 0 ? "(none)" : name;

    /// <summary>
    /// A tier for each group of a colouring, or else the answer above the rest. In a long timeline, what is to be acted
    /// on goes to the top. Moved rows come first, each with its former place.
    /// </summary>
    private static int[][] Tiers(Scene scene, IEnumerable<int> lane, int total)
    {
        bool hasRowPerGroup = scene.Plan is { GroupsAreClashFree: true };
        (int, int) Rank(int v) => (
            total > Focus.MaxAtAGlance && scene.Focus.NeedsAction(v) && !scene.HasChanged(v) ? -1
                : scene.IsPicked(v) ? 0
                : scene.IsRemoved(v) ? 2
                : 1,
            hasRowPerGroup ? scene.GroupOf(v) : 0);
        int[] moved = [.. lane.Where(scene.IsMoved).OrderBy(v => scene.Graph.Timeline!.Starts[v])];
        IEnumerable<int[]> moves = moved.Length <= Focus.MaxAtAGlance
            ? moved.Select(v => new[] { ~v, v })
            : [Array.ConvertAll(moved, v => ~v), moved];
        return [.. moves, .. lane.Except(moved).GroupBy(Rank).OrderBy(tier => tier.Key).Select(tier => tier.ToArray())];
    }
}
