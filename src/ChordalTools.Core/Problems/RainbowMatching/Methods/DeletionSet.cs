using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>Colours whose removal puts the conflicts in the target class, to branch on.</summary>
internal sealed record DeletionSet(int[] Colors, GraphClass Target)
{
    // Leaves times edges, about a tenth of a second of branching. A perfect rest takes a search at each leaf.
    private const double ShortBranching = 5e6, ShortPerfectBranching = 5e4;

    /// <summary>Branching wants a small product, not few colours, so large colours are kept first.</summary>
    public static DeletionSet Find(ColoredEdges edges, WorkContext context) => new(
        new ColorGrowth(edges, GraphClass.Chordal, context).Grow(
            [.. Indexes.All(edges.ColorCount).OrderByDescending(color => edges.EdgesAt[color].Length)]),
        GraphClass.Chordal);

    public bool IsShortFor(ColoredEdges edges) =>
        Colors.Aggregate(1.0, (leaves, color) => leaves * (edges.EdgesAt[color].Length + 1)) * edges.Count
            <= (Target == GraphClass.Perfect ? ShortPerfectBranching : ShortBranching);
}
