using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Model;

/// <summary>
/// A plan in which some vertices stay or are chosen, perhaps in groups, and the words for their links.
/// </summary>
internal abstract class VertexPlan(GraphResult result, bool[] isIn, CancellationToken token) : Plan(result)
{
    /// <summary>More names than this make a reason hard to take in.</summary>
    protected const int MaxNames = 3;

    public sealed override bool[] IsIn => isIn;

    protected CancellationToken Token => token;

    /// <summary>Each vertex's neighbours among those that stay or are chosen.</summary>
    protected NeighborIndex Inside => field ??= NeighborIndex.Of(Graph.Topology, IsIn, token);

    public sealed override string ReasonOf(int item) =>
        IsPinned(item) && IsIn[item] ? "Pinned by -Keep" : Explain(item);

    protected static bool[] Without(int[] vertices, int count) =>
        Array.ConvertAll(Indexes.ToMask(vertices, count), isListed => !isListed);

    protected abstract string Explain(int v);

    /// <summary>Such as "Backup (wave 1, pinned)".</summary>
    protected string Mention(int v) => (GroupIndexOf(v) >= 0, IsPinned(v)) switch
    {
        (true, bool isPinned) => $"{NameOf(v)} ({GroupNoun} {GroupOf(v)}{(isPinned ? ", pinned" : "")})",
        (false, bool isPinned) => isPinned ? $"{NameOf(v)} (pinned)" : NameOf(v),
    };

    /// <summary>Such as "Overlaps a, b and 7 more", for some of the <paramref name="total"/> neighbours of v.</summary>
    protected string Links(int v, int[] neighbors, int total, Func<int, string> mention, bool saysBoth = false)
    {
        string[] names = Array.ConvertAll(neighbors, u => LinkWords.Qualify(Graph, v, u, mention(u)));
        string[] listed = total > names.Length ? [.. names, $"{Wording.Number(total - names.Length)} more"] : names;
        string verb = LinkWords.Verb(Graph, v, neighbors, areAll: total == names.Length);
        return $"{verb} {(saysBoth ? "both " : "")}{Wording.List(listed)}";
    }

    /// <summary>Names the first neighbours that v has inside the plan; null where it has none.</summary>
    protected string? LinksInside(int v, string singular, string plural)
    {
        int[] first = [.. Inside.Neighbors(v).Take(MaxNames + 1)];
        int total = first.Length > MaxNames ? Inside.Degree(v) : first.Length;
        return total == 0
            ? null
            : $"{Links(v, [.. first.Take(MaxNames)], total, Mention)}, which {(total == 1 ? singular : plural)}";
    }
}
