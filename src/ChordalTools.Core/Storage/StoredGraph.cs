using ChordalTools.Graphs;
using ChordalTools.Model;
using static ChordalTools.Storage.StorageErrors;

namespace ChordalTools.Storage;

/// <summary>
/// A graph in the form that it has in memory, so that intervals and shared values never become edges.
/// </summary>
internal sealed record StoredGraph(string Name, string[] Vertices, bool IgnoresCase)
{
    public StoredWeights? Weights { get; init; }

    public StoredObjects? InputObjects { get; init; }

    public MergedRows? Merged { get; init; }

    public StoredIntervals? Intervals { get; init; }

    public Timeline? Timeline { get; init; }

    /// <summary>The input rows of a timeline that gave no vertex.</summary>
    public StoredObjects? LeftOutObjects { get; init; }

    /// <summary>The members of each set of a <see cref="CliqueFamily"/>.</summary>
    public StoredLists? Sets { get; init; }

    public StoredKeys? Keys { get; init; }

    /// <summary>Absent where the intervals or sets say all there is to say.</summary>
    public StoredEdges? Edges { get; init; }

    public static StoredGraph Of(Graph graph, List<object?> inputObjects) => new(
        graph.Name,
        [.. Enumerable.Range(0, graph.VertexCount).Select(graph.VertexTable.NameOf)],
        graph.VertexTable.IgnoresCase)
    {
        Weights = graph.Weights.AreAllOne ? null : new(graph.Weights.Units, graph.Weights.DecimalPlaces),
        InputObjects = StoredObjects.Of(graph.VertexTable.InputObjects, inputObjects),
        Merged = graph.VertexTable.Merged,
        Intervals = graph.Topology is IntervalModel model ? new(model.First, model.Last) : null,
        Timeline = graph.Timeline?.ToStored(),
        LeftOutObjects = StoredObjects.Of(graph.Timeline?.Source?.LeftOutObjects, inputObjects),
        Sets = graph.Topology is CliqueFamily family ? StoredLists.Of(family.Sets) : null,
        Keys = graph.SharedKeys is { } keys ? StoredKeys.Of(keys) : null,
        Edges = graph.EdgeData is null && graph.Topology is IntervalModel or CliqueFamily or ClashGraph
            ? null
            : StoredEdges.Of(graph, inputObjects),
    };

    public Graph Restore(object?[] inputObjects, Func<string[], object?[], object> makeRow)
    {
        int count = Vertices.Length;
        Require(Name is not null && !Vertices.Contains(null), "names");
        IntervalModel? model = Intervals?.Restore(count);
        Timeline? timeline = Timeline?.Restore(count, model);
        if (timeline?.Source is { LeftOutRows.Length: var leftOut } source)
        {
            object?[] rows = LeftOutObjects?.Restore(leftOut, inputObjects, makeRow) ?? new object?[leftOut];
            timeline = timeline with { Source = source with { LeftOutObjects = rows } };
        }

        EdgeTable? edges = Edges?.Restore(count, inputObjects, makeRow);
        Topology topology = model ?? RestoreSets() ?? edges?.ToAdjacency(count) ?? ClashGraph.Of(timeline!, default);
        Require(
            Merged is null
                || (Merged.Counts.Length == count && Merged.Differing.Length == count
                    && !Merged.Differing.Contains(null)),
            "merged rows");
        var vertices = new VertexTable(
            Vertices, IgnoresCase, Weights?.Restore(count), InputObjects?.Restore(count, inputObjects, makeRow));
        return new(Name!, vertices.With(Merged), topology, Edges is { IsListed: true } ? edges : null, timeline)
        {
            SharedKeys = Keys?.Restore(count),
        };
    }

    private CliqueFamily? RestoreSets() =>
        Sets?.Restore(Sets.Starts.Length - 1, Vertices.Length, "shared values") is { } sets
            ? new(sets.Transpose(Vertices.Length), sets.Count)
            : null;
}

/// <summary>The <see cref="SharedKeys"/>, with the vertices that hold each value.</summary>
internal sealed record StoredKeys(string[] Keys, int[] KeyOf, string[] Values, StoredLists Holders)
{
    public int[]? Forms { get; init; }

    public StoredLists[]? Near { get; init; }

    public static StoredKeys Of(SharedKeys keys) =>
        new(keys.Keys, keys.KeyOf, keys.Values, StoredLists.Of(keys.ValuesOf.Transpose(keys.Values.Length)))
        {
            Forms = keys.Forms,
            Near = keys.Near is [] ? null : Array.ConvertAll(keys.Near, StoredLists.Of),
        };

    public SharedKeys Restore(int count)
    {
        Require(KeyOf.Length == Values.Length && !Keys.Contains(null) && !Values.Contains(null), "shared values");
        RequireRange(KeyOf, 0, Keys.Length, "shared values");
        int formCount = Forms is [.., var last] ? last + 1 : Values.Length;
        Require((Forms?.Length ?? Values.Length) == Values.Length, "shared values");
        RequireRange(Forms, 0, formCount, "shared values");
        return new(Keys, KeyOf, Values, Holders.Restore(Values.Length, count, "shared values").Transpose(count))
        {
            Forms = Forms,
            Near = Array.ConvertAll(Near ?? [], near => near.Restore(formCount, formCount, "near values")),
        };
    }
}

internal sealed record StoredWeights(long[] Units, int DecimalPlaces)
{
    public Weights Restore(int count)
    {
        Require(
            Units.Length == count && DecimalPlaces is >= 0 and <= 28
                && Units.Sum(Math.Abs) <= Execution.Limits.MaxTotalWeight,
            "weights");
        return new(Units, DecimalPlaces);
    }
}

/// <summary>Each vertex's first and last clique. There are never more cliques than vertices.</summary>
internal sealed record StoredIntervals(int[] First, int[] Last)
{
    public IntervalModel Restore(int count)
    {
        Require(First.Length == count && Last.Length == count
            && First.Zip(Last).All(range => range.First >= 0 && range.First <= range.Second), "intervals");
        RequireRange(Last, 0, count, "intervals");
        return IntervalModel.FromRanges(First, Last, count);
    }
}

/// <summary>
/// An <see cref="EdgeTable"/>. <paramref name="IsListed"/> is false where the graph itself has only adjacency lists.
/// </summary>
internal sealed record StoredEdges(int[] From, int[] To, bool IsListed)
{
    public decimal[]? Weights { get; init; }

    public bool MergedUnequalWeights { get; init; }

    public int[]? Colors { get; init; }

    public string[] ColorNames { get; init; } = [];

    public bool[]? IsFill { get; init; }

    public StoredObjects? InputObjects { get; init; }

    public static StoredEdges Of(Graph graph, List<object?> inputObjects)
    {
        EdgeTable edges = graph.EdgeData ?? EdgeTable.Of(graph.GetAdjacency(CancellationToken.None));
        return new(edges.From, edges.To, IsListed: graph.EdgeData is not null)
        {
            Weights = edges.Weights,
            MergedUnequalWeights = edges.MergedUnequalWeights,
            Colors = edges.Colors,
            ColorNames = edges.ColorNames,
            IsFill = edges.IsFill,
            InputObjects = StoredObjects.Of(edges.InputObjects, inputObjects),
        };
    }

    public EdgeTable Restore(int vertexCount, object?[] inputObjects, Func<string[], object?[], object> makeRow)
    {
        int count = From.Length;
        Require(
            new[] { To.Length, Weights?.Length, Colors?.Length, IsFill?.Length }.All(
                length => (length ?? count) == count),
            "edges");
        RequireRange(From, 0, vertexCount, "edges");
        RequireRange(To, 0, vertexCount, "edges");
        RequireRange(Colors, EdgeTable.NoColor, ColorNames.Length, "colours");
        Require(!ColorNames.Contains(null), "colours");
        return new(From, To)
        {
            Weights = Weights,
            MergedUnequalWeights = MergedUnequalWeights,
            Colors = Colors,
            ColorNames = ColorNames,
            IsFill = IsFill,
            InputObjects = InputObjects?.Restore(count, inputObjects, makeRow),
        };
    }
}
