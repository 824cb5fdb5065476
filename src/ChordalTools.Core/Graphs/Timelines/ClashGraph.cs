using System.Diagnostics;
using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>
/// The graph of a <see cref="Timeline"/> under resources, -Across or a wrapping clock: a union of one interval or
/// circular-arc graph for each lane. It takes O(n) space however many edges there are. Counting them takes
/// O(n log n) time while a row is in a bounded number of crowded lanes.
/// </summary>
internal sealed class ClashGraph : Topology
{
    // Up to here, adjacency lists take a fraction of a second and 100 MB, and every solver is at home on them.
    private const int MaxListedEdges = 4_000_000;

    // A lane with this few pairs for each row is walked faster than it is split by other lanes.
    private const int SparseLane = 16;

    // Splitting by one more lane can double the work, so beyond this depth pairs are walked.
    private const int DeepestSplit = 5;

    // Staggered rows lie in many maximal overlaps each, which makes the family as large as the edges.
    private const int MaxSetsPerLane = 4;

    private readonly Timeline _timeline;
    private readonly Arcs _arcs;
    private readonly IntLists _lanesOf;
    private readonly List<(int Number, int[] Rows)> _lanes = [];
    private (IntervalModel, int[])? _pieces;

    private ClashGraph(Timeline timeline, Arcs arcs, CancellationToken token)
    {
        (_timeline, _arcs, AcrossOf) = (timeline, arcs, timeline.Rules.Across?.ValueOf);
        (IntLists lanesOf, int laneCount) = timeline.Rules.Lanes(VertexCount);
        IntLists rowsOf = lanesOf.Transpose(laneCount);
        _lanesOf = rowsOf.Transpose(VertexCount);
        for (int lane = 0; lane < laneCount; lane++)
        {
            int[] rows = rowsOf[lane].Length < 2 ? [] : Array.FindAll(rowsOf[lane].ToArray(), v => !arcs.IsEmpty(v));
            if (CountPairs(rows) > 0)
            {
                _lanes.Add((lane, rows));
                EdgeCount += CountFirstShared(rows, lane, 0, token);
            }
        }
    }

    public override int VertexCount => _arcs.Low.Length;

    public override long EdgeCount { get; }

    /// <summary>
    /// One interval for each row in each lane where rows clash, and a second where the row wraps. Two rows are adjacent
    /// when two of their pieces are and they differ in <see cref="AcrossOf"/>.
    /// </summary>
    public (IntervalModel Model, int[] RowOf) Pieces => _pieces ??= CutIntoPieces();

    /// <summary>Each row's -Across value as a number; null without that rule.</summary>
    public int[]? AcrossOf { get; }

    /// <summary>
    /// The timeline's graph in the simplest form that is small: intervals, lists, cliques, or this class.
    /// </summary>
    public static Topology Of(Timeline timeline, CancellationToken token, int mostListedEdges = MaxListedEdges)
    {
        var arcs = new Arcs(timeline);
        if (timeline.Rules is { Resources: null, Across: null, GroupOf: var groups }
            && arcs.ToModel(groups, groups is { Length: > 0 } ? groups.Max() + 1 : 1) is { } plain)
        {
            return plain;
        }

        var graph = new ClashGraph(timeline, arcs, token);
        return graph.AsIntervals()
            ?? (graph.EdgeCount <= mostListedEdges ? graph.GetAdjacency(token) : graph.AsCliques() ?? (Topology)graph);
    }

    public override bool HasEdge(int u, int v) => u != v && _arcs.Meet(u, v) && _timeline.Rules.Compete(u, v);

    public override Topology Induce(ReadOnlySpan<int> vertices) => Of(_timeline.Pick(vertices.ToArray()), default);

    protected override AdjacencyGraph BuildAdjacency(CancellationToken token)
    {
        var pairs = new PairBuffer();
        foreach ((int lane, int[] rows) in _lanes)
        {
            VisitFirstShared(rows, lane, pairs.Add, token);
        }

        Debug.Assert(pairs.Count == EdgeCount, "Each edge is listed in the first lane that its rows share.");
        return AdjacencyBuilder.Build(VertexCount, pairs, token);
    }

    private long CountPairs(int[] rows) => rows.Length < 2 ? 0 : _arcs.CountPairs(rows)
        - (AcrossOf is null ? 0 : rows.GroupBy(v => AcrossOf[v]).Sum(side => _arcs.CountPairs([.. side])));

    // The clashing pairs among the rows that share no lane before this one. Those that do are counted in the same way,
    // by the first lane that they share, and taken off: inclusion and exclusion, without the empty terms.
    private long CountFirstShared(int[] rows, int lane, int depth, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        long pairs = CountPairs(rows);
        if (pairs <= (long)SparseLane * rows.Length || depth == DeepestSplit)
        {
            pairs = 0;
            VisitFirstShared(rows, lane, (_, _) => pairs++, token);
            return pairs;
        }

        ILookup<int, int> earlier = rows
            .SelectMany(v => _lanesOf[v].ToArray().Where(other => other < lane), (v, other) => (Row: v, Lane: other))
            .ToLookup(use => use.Lane, use => use.Row);
        return earlier.Any(shared => shared.Count() == rows.Length) ? 0 : pairs - earlier
            .Where(shared => shared.Count() > 1)
            .Sum(shared => CountFirstShared([.. shared], shared.Key, depth + 1, token));
    }

    private void VisitFirstShared(int[] rows, int lane, Action<int, int> visit, CancellationToken token)
    {
        void VisitIfFirst(int u, int v)
        {
            if (!_lanesOf[u][.._lanesOf[u].BinarySearch(lane)].ContainsAny(_lanesOf[v]))
            {
                visit(u, v);
            }
        }

        _arcs.VisitPairs(rows, AcrossOf, VisitIfFirst, token);
    }

    // Lanes that have a row in common make one block. The blocks' interval graph holds every edge, so it is this graph
    // if it has no more.
    private IntervalModel? AsIntervals()
    {
        var blocks = new UnionFind(VertexCount);
        foreach ((_, int[] rows) in _lanes)
        {
            Array.ForEach(rows, v => blocks.Join(rows[0], v));
        }

        IntervalModel? model = _arcs.ToModel([.. Enumerable.Range(0, VertexCount).Select(blocks.Find)], VertexCount);
        return model?.EdgeCount == EdgeCount ? model : null;
    }

    // The maximal overlaps of each lane.
    private CliqueFamily? AsCliques()
    {
        if (AcrossOf is not null)
        {
            return null;
        }

        (IntervalModel model, int[] rowOf) = Pieces;
        int SetCount(int piece) => model.Last[piece] - model.First[piece] + 1;
        if (Enumerable.Range(0, rowOf.Length)
            .Sum(piece => (long)SetCount(piece)) > (long)MaxSetsPerLane * rowOf.Length)
        {
            return null;
        }

        var piecesOf = IntLists.GroupIndexes(rowOf, VertexCount);
        return new(
            IntLists.From(Enumerable.Range(0, VertexCount).Select(v =>
                piecesOf[v].ToArray().SelectMany(piece => Enumerable.Range(model.First[piece], SetCount(piece))))),
            model.CliqueCount);
    }

    private (IntervalModel, int[]) CutIntoPieces()
    {
        List<(int Row, long Low, long High)> pieces = [];
        foreach ((int lane, int[] rows) in _lanes)
        {
            long origin = (long)lane << 32;
            pieces.AddRange(rows.Select(v => (v, origin + _arcs.Low[v], origin + _arcs.High[v])));
            pieces.AddRange(rows.Where(v => _arcs.Tail[v] >= 0).Select(v => (v, origin, origin + _arcs.Tail[v])));
        }

        int[] ranks = Arcs.Rank<long>([.. pieces.Select(piece => piece.Low), .. pieces.Select(piece => piece.High)]);
        return (
            IntervalModel.FromRanges(ranks.AsSpan(0, pieces.Count), ranks.AsSpan(pieces.Count), ranks.Length),
            [.. pieces.Select(piece => piece.Row)]);
    }
}
