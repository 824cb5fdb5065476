using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Which vertices exclude each other, in up to two forms: as edges, and as intervals plus sets from which at most one
/// may be chosen. Either form alone is complete. The second needs no edges however many there are, and gives the
/// stronger bounds. Safe on any thread.
/// </summary>
internal sealed class Conflicts
{
    /// <summary>Listing this many takes about a second and 250 MB.</summary>
    public const long MaxListedEdges = 10_000_000;

    private readonly object _coverGate = new(), _cutterGate = new();
    private CliqueFamily? _cover;
    private SubgraphCutter? _cutter;

    public Conflicts(AdjacencyGraph edges)
        : this(edges, null, null)
    {
    }

    private Conflicts(AdjacencyGraph? edges, IntervalModel? intervals, CliqueFamily? sets)
    {
        (Edges, Intervals, OwnSets) = (edges, intervals, sets);
        VertexCount = edges?.VertexCount ?? sets!.VertexCount;
    }

    public int VertexCount { get; }

    /// <summary>Null until <see cref="Listed"/>, unless the graph came as edges.</summary>
    public AdjacencyGraph? Edges { get; }

    public IntervalModel? Intervals { get; }

    /// <summary>The sets that the input gave; null where they have to be found among the edges.</summary>
    public CliqueFamily? OwnSets { get; }

    /// <summary>The share of all pairs that are listed edges.</summary>
    public double Density => 2.0 * (Edges?.EdgeCount ?? 0) / VertexCount / VertexCount;

    /// <summary>The items that one pass over the conflicts reads.</summary>
    public long Size => VertexCount + (Edges?.EdgeCount ?? OwnSets!.SetsOf.Items.Length);

    /// <summary>The graph itself, for conflicts that were made without -OnePer.</summary>
    public Topology AsTopology => Intervals ?? Edges ?? (Topology)OwnSets!;

    /// <summary>Whether the edges are few enough to be worth listing.</summary>
    public bool IsListable => Edges is not null || (Intervals?.EdgeCount ?? 0) + PairsIn(OwnSets!) <= MaxListedEdges;

    /// <summary>The graph's edges, and one vertex at most from each of the groups.</summary>
    public static Conflicts Of(Topology graph, CliqueFamily? groups, WorkContext context) => graph switch
    {
        IntervalModel model => new(null, model, groups ?? new(new(new int[graph.VertexCount + 1], []), 0)),
        CliqueFamily family => new(null, null, groups is null ? family : Join(family, groups)),
        _ when groups is null => new(graph.GetAdjacency(context.Token)),
        _ => new(null, null, Join(EdgeCliqueCover.Find(graph.GetAdjacency(context.Token), context), groups)),
    };

    /// <summary>The same conflicts with their edges.</summary>
    public Conflicts Listed(CancellationToken token)
    {
        if (Edges is not null)
        {
            return this;
        }

        AdjacencyGraph edges = OwnSets!.GetAdjacency(token);
        if (Intervals?.GetAdjacency(token) is { } overlaps)
        {
            edges = edges.EdgeCount == 0
                ? overlaps
                : AdjacencyGraph.FromEdges(VertexCount, edges.Edges().Concat(overlaps.Edges()), token);
        }

        return new(edges, Intervals, OwnSets);
    }

    /// <summary>A measure, at least 1, of how much taking the vertex shuts out.</summary>
    public double Crowding(int v)
    {
        double crowding = 1 + (Edges?.Degree(v) ?? (Intervals?.Last[v] - Intervals?.First[v]) ?? 0);
        foreach (int set in Edges is null ? OwnSets!.SetsOf[v] : [])
        {
            crowding += OwnSets!.Sets[set].Length > 1 ? 1 : 0;
        }

        return crowding;
    }

    /// <summary>Sets that, with <see cref="Intervals"/>, imply every conflict.</summary>
    public CliqueFamily GetSets(WorkContext context)
    {
        lock (_coverGate)
        {
            return OwnSets ?? (_cover ??= EdgeCliqueCover.Find(Edges!, context));
        }
    }

    /// <summary>The vertices of each component, ascending. Without listed edges, all vertices count as one.</summary>
    public IEnumerable<int[]> FindComponents()
    {
        IntLists components = Edges is null ? new([0, VertexCount], Indexes.All(VertexCount)) : Components.Find(Edges);
        return Enumerable.Range(0, VertexCount == 0 ? 0 : components.Count)
            .Select(component => components[component].ToArray());
    }

    /// <summary>
    /// The conflicts among ascending <paramref name="vertices"/>, in time for their own share of the input.
    /// </summary>
    public Conflicts Induce(int[] vertices) => vertices.Length == VertexCount
        ? this
        : new(
            InduceEdges(vertices),
            Intervals is null ? null : InduceIntervals(Intervals, vertices),
            OwnSets is null ? null : InduceSets(OwnSets, vertices));

    public AdjacencyGraph? InduceEdges(int[] vertices)
    {
        lock (_cutterGate)
        {
            return Edges is null || vertices.Length == VertexCount ? Edges : (_cutter ??= new(Edges)).Induce(vertices);
        }
    }

    private static long PairsIn(CliqueFamily family) =>
        Enumerable.Range(0, family.Sets.Count).Sum(set => family.Sets[set].Length * (family.Sets[set].Length - 1L) / 2);

    private static CliqueFamily Join(CliqueFamily first, CliqueFamily second) => new(
        IntLists.From(Enumerable.Range(0, first.VertexCount).Select(
            v => first.SetsOf[v].ToArray().Concat(second.SetsOf[v].ToArray().Select(set => set + first.Sets.Count)))),
        first.Sets.Count + second.Sets.Count);

    // A component's intervals may lie far apart, so only the starts in use are kept as points.
    private static IntervalModel InduceIntervals(IntervalModel model, int[] vertices)
    {
        int[] points = [.. vertices.Select(v => model.First[v]).Distinct().Order()];
        int PointAtOrBefore(int clique) => Array.BinarySearch(points, clique) is var found && found >= 0
            ? found
            : ~found - 1;
        return IntervalModel.FromRanges(
            Array.ConvertAll(vertices, v => PointAtOrBefore(model.First[v])),
            Array.ConvertAll(vertices, v => PointAtOrBefore(model.Last[v])),
            points.Length);
    }

    private static CliqueFamily InduceSets(CliqueFamily family, int[] vertices)
    {
        Dictionary<int, int> numbers = [];
        int Renumber(int set) => numbers.TryAdd(set, numbers.Count) ? numbers.Count - 1 : numbers[set];
        IntLists setsOf = IntLists.From(vertices.Select(v => family.SetsOf[v].ToArray().Select(Renumber)));
        return new(setsOf, numbers.Count);
    }
}
