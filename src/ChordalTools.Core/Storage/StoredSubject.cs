using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Model;
using ChordalTools.Primitives;
using static ChordalTools.Storage.StorageErrors;

namespace ChordalTools.Storage;

/// <summary>A graph, and the clique tree or result, if any, that belongs to it.</summary>
internal sealed record StoredSubject(StoredGraph Graph, StoredTree? Tree = null, StoredResult? Result = null)
{
    public static StoredSubject Of(object subject, List<object?> inputObjects) => subject switch
    {
        CliqueTree tree => new(StoredGraph.Of(tree.Graph, inputObjects), Tree: StoredTree.Of(tree)),
        GraphResult result =>
            new(StoredGraph.Of(result.SourceGraph, inputObjects), Result: StoredResult.Of(result, inputObjects)),
        _ => new(StoredGraph.Of((Graph)subject, inputObjects)),
    };

    public object Restore(object?[] inputObjects, Func<string[], object?[], object> makeRow)
    {
        Graph graph = Graph.Restore(inputObjects, makeRow);
        return Tree?.Restore(graph) ?? Result?.Restore(graph, inputObjects, makeRow) ?? (object)graph;
    }
}

/// <summary>
/// A clique tree. One that was not triangulated follows from its graph in linear time, so only a triangulated one has
/// its forest here.
/// </summary>
internal sealed record StoredTree(StoredForest? Triangulated)
{
    public static StoredTree Of(CliqueTree tree) =>
        new(tree is { IsTriangulated: true, Forest: { } forest } ? StoredForest.Of(forest) : null);

    public CliqueTree Restore(Graph graph) => Triangulated is null
        ? CliqueTree.TryBuild(graph, CancellationToken.None) ?? throw Damaged("its graph is not chordal")
        : new(graph, Triangulated.Restore(graph.VertexCount), isTriangulated: true);
}

/// <summary>The arrays of a <see cref="CliqueForest"/>.</summary>
internal sealed record StoredForest(int[] Order, int[] ResidualStarts, int[] Parents, StoredLists SeparatorRanks)
{
    public static StoredForest Of(CliqueForest forest) =>
        new(forest.Order, forest.ResidualStarts, forest.Parents, StoredLists.Of(forest.SeparatorRanks));

    public CliqueForest Restore(int vertexCount)
    {
        const string Part = "tree nodes";
        Require(Order.Order().SequenceEqual(Enumerable.Range(0, vertexCount)), Part);
        Require(Parents.Select((parent, node) => parent >= -1 && parent < node).All(isEarlier => isEarlier), Part);
        RequireStarts(ResidualStarts, Parents.Length, vertexCount, Part);
        return new(Order, ResidualStarts, Parents, SeparatorRanks.Restore(Parents.Length, vertexCount, Part));
    }
}

/// <summary>The arrays of an <see cref="IntLists"/>.</summary>
internal sealed record StoredLists(int[] Starts, int[] Items)
{
    public static StoredLists Of(IntLists lists) => new(lists.Starts, lists.Items[..lists.Starts[^1]]);

    public IntLists Restore(int count, int itemCount, string part)
    {
        RequireStarts(Starts, count, Items.Length, part);
        RequireRange(Items, 0, itemCount, part);
        return new(Starts, Items);
    }
}

/// <summary>Any result: the name of its class, and the two arguments of that class's constructor.</summary>
internal sealed record StoredResult(
    string Type, decimal Value, decimal Bound, string Algorithm, TimeSpan Elapsed, object Answer)
{
    public PlanLimits? Limits { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool SecondAimIsOpen { get; init; }

    public ObjectiveValue[]? Objectives { get; init; }

    public int? GroupRowCount { get; init; }

    public StoredObjects? GroupRows { get; init; }

    public static StoredResult Of(GraphResult result, List<object?> inputObjects) =>
        new(result.GetType().Name, result.Value, result.Bound, result.Algorithm, result.Elapsed, result.StoredAnswer)
        {
            Limits = result.Outcome.Limits == PlanLimits.None ? null : result.Outcome.Limits,
            SecondAimIsOpen = result.Outcome.LaterObjectiveIsOpen,
            Objectives = result.Outcome.Objectives,
            GroupRowCount = result.Outcome.GroupRows?.Length,
            GroupRows = StoredObjects.Of(result.Outcome.GroupRows, inputObjects),
        };

    /// <summary>
    /// The constructor of the result class with this name. No other type can be made from stored data.
    /// </summary>
    public static ConstructorInfo? FindConstructor(string typeName) => typeof(GraphResult).Assembly.GetExportedTypes()
        .Where(type => type.Name == typeName && type.IsSubclassOf(typeof(GraphResult)))
        .SelectMany(type => type.GetConstructors(BindingFlags.Instance | BindingFlags.NonPublic))
        .FirstOrDefault(constructor =>
            constructor.GetParameters() is [{ } summary, _] && summary.ParameterType == typeof(ResultSummary));

    public GraphResult Restore(Graph graph, object?[] inputObjects, Func<string[], object?[], object> makeRow)
    {
        ConstructorInfo constructor =
            FindConstructor(Type) ?? throw TooNew($"It is a {Type}, which this one does not know");
        object? answer =
            ((JsonElement)Answer).Deserialize(constructor.GetParameters()[1].ParameterType, StoredForm.Json);
        var summary = new ResultSummary(graph, Value, Bound, Algorithm, Elapsed)
        {
            Limits = Limits ?? PlanLimits.None,
            LaterObjectiveIsOpen = SecondAimIsOpen,
            Objectives = Objectives,
            GroupRows = GroupRows?.Restore(GroupRowCount ?? 0, inputObjects, makeRow),
        };
        var result = (GraphResult)constructor.Invoke([summary, answer]);
        if (Limits is not null)
        {
            RequireFit(Limits, result.Describe(CancellationToken.None).Count);
        }

        // Reading the answer once makes one that lacks a part fail here, where it gets a clear error.
        Require(
            Algorithm is not null && result.Headline is not null && Objectives?.Contains(null) != true,
            "answer's parts");
        return result;
    }

    private static void RequireFit(PlanLimits limits, int items)
    {
        const string Part = "limits";
        Require((limits.Earlier?.Length ?? items) == items && (limits.Fixed?.Length ?? items) == items, Part);
        RequireRange(limits.Keep, 0, items, Part);
        RequireRange(limits.Earlier, PlanLimits.Free, limits.EarlierGroups?.Length ?? 2, Part);
        RequireRange(limits.Fixed, PlanLimits.Free, limits.FixedGroups?.Length ?? 0, Part);
    }
}
