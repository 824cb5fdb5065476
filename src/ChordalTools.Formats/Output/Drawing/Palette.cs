using ChordalTools.Model;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>
/// How a vertex or an edge looks. <paramref name="Badge"/> repeats in a sign or number what the colour says.
/// </summary>
internal sealed record Paint(
    string Fill, string Stroke, string Ink = Palette.Ink, string? Dash = null, string Badge = "", double Width = 1.25)
{
    public double Opacity { get; init; } = 1;

    public Markup Outline => Markup.Of($"stroke='{Stroke}' stroke-width='{Width}'")
        .Add($"{(Dash is null ? null : Markup.Of($" stroke-dasharray='{Dash}'"))}")
        .Add($"{(Opacity == 1 ? null : Markup.Of($" stroke-opacity='{Opacity}'"))}");
}

/// <summary>
/// The colours, with hues after Okabe and Ito's set for colour-blind readers. No meaning rests on colour alone.
/// </summary>
internal static class Palette
{
    public const string Ink = "#1b2430";
    public const string Faint = "#566170";
    public const string Rule = "#dfe3e9";
    public const string Band = "#f5f7f9";
    public const string Blue = "#0067a5";

    // Kept for what is removed, so no group has it.
    private const string Vermilion = "#b94700";

    private static readonly (string Tint, string Shade)[] s_hues =
    [
        ("#b9dcf5", Blue), ("#fbd58a", "#9a6700"), ("#a5e0cb", "#007a59"), ("#efc4dc", "#a1457a"),
        ("#f7f19e", "#756e00"), ("#c9c3ee", "#4b3a9e"), ("#d9c7b4", "#6b4f32"), ("#cdeff2", "#14747f"),
    ];

    private static readonly string[] s_lines =
        [Blue, "#e69f00", "#009e73", "#cc79a7", "#332288", "#56b4e9", "#8a6238", "#222222"];
    private static readonly string?[] s_dashes = [null, "9 3", "9 3 2 3", "2 2"];

    private static readonly Dictionary<string, string> s_namedLines = new(StringComparer.OrdinalIgnoreCase)
    {
        ["red"] = "#cc3311",
        ["green"] = "#009e73",
        ["blue"] = Blue,
        ["yellow"] = "#ccb800",
        ["orange"] = "#ee8f00",
        ["purple"] = "#7b3294",
        ["pink"] = "#e88ab8",
        ["brown"] = "#8a6238",
        ["black"] = "#222222",
        ["grey"] = "#808080",
        ["gray"] = "#808080",
        ["cyan"] = "#33bbee",
    };

    public static Paint Vertex { get; } = new("#e6f0f8", "#4d7ea3");

    /// <summary>An end of a chosen edge.</summary>
    public static Paint ChosenEnd { get; } = OfVertex(MarkStyle.Chosen) with { Badge = "" };

    /// <summary>A vertex that is no part of the answer.</summary>
    public static Paint OtherVertex { get; } = new("#eef0f3", "#aab2bd", Faint);

    /// <summary>A row of a schedule that clashes with another, where most do not.</summary>
    public static Paint Clashing { get; } = new("#fde3d0", Vermilion, Badge: "!");

    /// <summary>Where a row was before it moved.</summary>
    public static Paint Former { get; } = new("#ffffff", Faint, Faint, "2 2");

    public static Paint Load { get; } = new("#b9dcf5", Blue, Width: 1);

    public static Paint FormerLoad { get; } = new("none", Faint, Dash: "2 2", Width: 1);

    public static Paint Limit { get; } = new("none", Vermilion, Dash: "6 4", Width: 1);

    public static Paint Edge { get; } = new("none", "#8794a3");

    public static Paint OtherEdge { get; } = new("none", "#c9cfd7", Faint, Width: 1);

    /// <summary>An edge that goes with a removed vertex.</summary>
    public static Paint CutEdge { get; } = new("none", "#c48a66", Faint, "3 4", Width: 1);

    public static Paint FillEdge { get; } = new("none", Vermilion, Dash: "6 4", Width: 1.75);

    /// <summary>On a map, a tint would be too pale to see.</summary>
    public static Paint OfDot(Paint paint) => paint with { Fill = paint.Stroke, Ink = "#ffffff", Dash = null };

    public static Paint Pinned(Paint paint) => paint with { Stroke = "#000000", Width = 3 };

    public static Paint OfGroup(int group) =>
        new(
            s_hues[group % s_hues.Length].Tint,
            s_hues[group % s_hues.Length].Shade,
            Badge: FormattableString.Invariant($"{group + 1}"));

    public static Paint OfVertex(MarkStyle style) => style switch
    {
        MarkStyle.Chosen => new(Blue, "#004670", "#ffffff", Badge: "✓"),
        MarkStyle.Added => new("#8fdcc2", "#006b4e", Badge: "+", Width: 2),
        MarkStyle.Moved => new("#8fdcc2", "#006b4e", Badge: "→", Width: 2),
        _ => new("#ffffff", Vermilion, Vermilion, "4 3", "×", 1.5),
    };

    public static Paint OfEdge(MarkStyle style) => style switch
    {
        MarkStyle.Chosen => new("none", Blue, Width: 5),
        MarkStyle.Added => new("none", "#007a59", Dash: "7 3", Badge: "+", Width: 3.5),
        _ => new("none", Vermilion, Vermilion, "3 4", "×", 1.75),
    };

    /// <summary>
    /// A line for each edge colour. Where the names are all plain colours, a "red" edge is drawn red.
    /// </summary>
    public static Paint[] OfEdgeColors(string[] names) => Array.TrueForAll(names, s_namedLines.ContainsKey)
        ? Array.ConvertAll(names, name => new Paint("none", s_namedLines[name], Width: 2))
        :
        [
            .. names.Select((_, i) => new Paint(
                "none", s_lines[i % s_lines.Length], Dash: s_dashes[i / s_lines.Length % s_dashes.Length], Width: 2)),
        ];
}
