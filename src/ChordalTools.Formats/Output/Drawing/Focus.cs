using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>Ranks the vertices of a scene: those to act on, those that play a part, and the rest.</summary>
internal sealed class Focus
{
    /// <summary>Up to here a reader takes in a picture at a glance, and nothing need be put first.</summary>
    public const int MaxAtAGlance = 60;

    private readonly Scene _scene;
    private readonly bool[] _isOnMarkedEdge;

    public Focus(Scene scene)
    {
        _scene = scene;
        int count = scene.Graph.VertexCount;
        int[] edges = [.. scene.EdgeMarks.SelectMany(mark => mark.Items)];
        EdgeTable table = edges.Length == 0 ? new([], []) : scene.Graph.GetEdgeTable(scene.Token);
        _isOnMarkedEdge = Indexes.ToMask([.. Indexes.Pick(table.From, edges), .. Indexes.Pick(table.To, edges)], count);
        PicksFew = scene.PicksVertices && !Enumerable.Range(0, count).All(scene.HasRole);
        ShowsClashes = scene is { Result: null, Tree: null, HasIntervals: true }
            && count > MaxAtAGlance && Linked.Contains(false);
    }

    /// <summary>True where the answer picks some vertices and says nothing of the others.</summary>
    public bool PicksFew { get; }

    /// <summary>True for a long schedule without an answer, in which only some rows clash.</summary>
    public bool ShowsClashes { get; }

    private bool[] Linked => field ??= FindLinked(_scene.Graph.Topology);

    public bool IsLinked(int v) => Linked[v];

    /// <summary>False for what -AnswerOnly leaves out.</summary>
    public bool PlaysPart(int v) => _scene.IsOfEdges ? _isOnMarkedEdge[v]
        : PicksFew ? _scene.HasRole(v)
        : IsLinked(v) || NeedsAction(v) || _scene.IsPinned(v) || _scene.HasPlaces
            || (_scene.GroupOf(v) >= 0 && _scene.Groups![_scene.GroupOf(v)].Length > 1);

    public bool NeedsAction(int v) =>
        (_scene.MarkOf(v) is { } mark && NeedsAction(mark)) || _scene.HasChanged(v) || (ShowsClashes && IsLinked(v));

    /// <summary>What is chosen needs no action where it merely stays as it is.</summary>
    public bool NeedsAction(Marking mark) =>
        mark.Style != MarkStyle.Chosen || (PicksFew && _scene.VertexMarks.Count == 1);

    public int[] Where(Predicate<int> test) => Array.FindAll(Indexes.All(_scene.Graph.VertexCount), test);

    private static bool[] FindLinked(Topology topology)
    {
        bool[] isLinked = new bool[topology.VertexCount];
        IntLists components = Components.Find(topology);
        for (int i = 0; i < components.Count; i++)
        {
            foreach (int v in components[i])
            {
                isLinked[v] = components[i].Length > 1;
            }
        }

        return isLinked;
    }
}
