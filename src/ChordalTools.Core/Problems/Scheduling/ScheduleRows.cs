using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Planning.Time;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Scheduling;

/// <summary>The input rows of a graph, as the items of a schedule.</summary>
internal sealed class ScheduleRows
{
    private readonly Graph _graph;

    public ScheduleRows(Graph graph)
    {
        _graph = graph;
        Timeline timeline = graph.Timeline ?? throw ScheduleErrors.NotASchedule(graph, "its rows cannot be moved");
        FirstRows = [.. Indexes.All(graph.VertexCount).DistinctBy(timeline.RowOf)];
        var itemOfRow = Indexes.All(FirstRows.Length).ToDictionary(item => timeline.RowOf(FirstRows[item]));
        ItemOf = [.. Indexes.All(graph.VertexCount).Select(v => itemOfRow[timeline.RowOf(v)])];
    }

    /// <summary>Each item's first vertex.</summary>
    public int[] FirstRows { get; }

    public int[] ItemOf { get; }

    /// <summary>Each item's weight. A negative one counts as 0, since no move is a gain.</summary>
    public Weights Weights =>
        new(Array.ConvertAll(FirstRows, v => Math.Max(0, _graph.Weights.Units[v])), _graph.Weights.DecimalPlaces);

    /// <summary>The name of a vertex's row: 'backup' for 'backup (Mon)'.</summary>
    public string NameOf(int v) => _graph.Timeline!.Source?.RowNames?[v] ?? _graph.VertexTable.NameOf(v);

    /// <summary>The item that comes first and the one that waits, for each name in the vertices' lists.</summary>
    public int[] ResolveDependencies(string[][] names)
    {
        ILookup<string, int> byName = Indexes.All(FirstRows.Length).ToLookup(
            item => NameOf(FirstRows[item]),
            _graph.VertexTable.IgnoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        IEnumerable<int> Find(string name, int v) => byName.Contains(name) ? byName[name]
            : _graph.VertexTable.IndexOf(name) is >= 0 and var vertex ? [ItemOf[vertex]]
            : throw ScheduleErrors.UnknownDependency(_graph, NameOf(v), name, HintFor(name, byName));

        return
        [
            .. FirstRows.SelectMany(v => names[v].SelectMany(name => Find(name, v)).Distinct()
                .SelectMany(first => new[] { first, ItemOf[v] })),
        ];
    }

    private static string HintFor(string name, ILookup<string, int> rows) => name.Contains(',')
        ? " If that is a list, give -Separator ','."
        : Spelling.Suggest(name, [.. rows.Select(row => row.Key)]);
}
