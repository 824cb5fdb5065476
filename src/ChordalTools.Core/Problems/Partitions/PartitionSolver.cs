using System.Diagnostics;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Search;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Chooses the method for a colouring or a clique cover: the first exact one whose class holds the graph, or else
/// search.
/// </summary>
internal static class PartitionSolver
{
    // A model with more edges goes straight to the methods that work on its sets.
    private const long MaxEdgesToClassify = 2_000_000;

    // Where those methods leave a gap, this many edges are still listed for the searches: about 300 MB.
    private const long MaxEdgesToSearch = 10_000_000;

    public static ColoringResult Color(Graph graph, ColoringOptions options, WorkContext context)
    {
        (ColoringAlgorithm algorithm, PlanLimits? limits) = options;
        if (limits is not null && limits != PlanLimits.None)
        {
            return new LimitedColoring(graph, limits, context).Solve(algorithm);
        }

        (Partition partition, ColoringAlgorithm used) = ColorFreely(graph, algorithm, new(), context);
        return new(partition.Summarize(graph, used, context), partition.ToAnswer(graph, areCliques: false));
    }

    /// <summary>A colouring without limits. A search for one ends once the goal is settled.</summary>
    public static (Partition Partition, ColoringAlgorithm Used) ColorFreely(
        Graph graph, ColoringAlgorithm algorithm, ColoringGoal goal, WorkContext context) => Choose(
        graph,
        algorithm,
        context,
        (method, find) => method switch
        {
            ColoringAlgorithm.Interval => find.Intervals() is { } model ? ChordalPartitions.Color(model) : null,
            ColoringAlgorithm.Chordal => find.Forest() is { } forest ? ChordalPartitions.Color(forest) : null,
            ColoringAlgorithm.Comparability =>
                find.Order(GraphClass.Comparability) is { } order ? ChainPartitions.Color(find.Lists, order) : null,
            _ => SearchColoring(graph.Topology, goal, find.Context, find.Report),
        },
        () => FirstFit.Color(graph.Topology, context));

    public static CliqueCoverResult Cover(Graph graph, CliqueCoverAlgorithm algorithm, WorkContext context)
    {
        (Partition partition, CliqueCoverAlgorithm used) = Choose(
            graph,
            algorithm,
            context,
            (method, find) => method switch
            {
                CliqueCoverAlgorithm.Interval => find.Intervals() is { } model ? ChordalPartitions.Cover(model) : null,
                CliqueCoverAlgorithm.Chordal => find.Forest() is { } forest ? ChordalPartitions.Cover(forest) : null,
                CliqueCoverAlgorithm.Bipartite =>
                    find.MayList ? MatchingCover.TrySolve(find.Lists, find.Context.Token) : null,
                CliqueCoverAlgorithm.Cocomparability => find.Order(GraphClass.Cocomparability) is { } order
                    ? ChainPartitions.Cover(find.Lists, order)
                    : null,
                _ => graph.Topology is CliqueFamily family
                    ? FamilyCover.Solve(family, MaxEdgesToSearch, find.Context, find.Report)
                    : CoverSearch.Solve(find.Lists, find.Context, find.Report),
            },
            () => FirstFit.Cover(graph.Topology, context.Token));
        return new(partition.Summarize(graph, used, context), partition.ToAnswer(graph, areCliques: true));
    }

    private static Partition SearchColoring(
        Topology graph, ColoringGoal goal, WorkContext context, Action<Partition> report)
    {
        Partition? bySets = graph is CliqueFamily family ? FamilyColoring.Solve(family, context) : null;
        if (bySets is not null)
        {
            report(bySets);
            if (goal.IsSettled(bySets.Count, bySets.Bound) || graph.EdgeCount > MaxEdgesToSearch)
            {
                return bySets;
            }
        }

        var search = new ColoringSearch(graph.GetAdjacency(context.Token), goal, bySets, context);
        try
        {
            search.Run(context, goal.MaxWork);
            return search.Best;
        }
        finally
        {
            // A search that the time limit cuts off has an answer too.
            report(search.Best);
        }
    }

    // Both enums begin with Auto, name each exact method after its class, and end with the search, which always
    // applies.
    private static (Partition, T) Choose<T>(
        Graph graph, T algorithm, WorkContext context, Func<T, Structures, Partition?> attempt,
        Func<Partition> fallback)
        where T : struct, Enum
    {
        bool isForced = !algorithm.Equals(default(T));
        T[] methods = Enum.GetValues<T>()[1..];
        T used = default;
        Partition? latest = null;
        Partition? found = HardStop.TryRun(context, bounded =>
        {
            var find = new Structures(graph, isForced, bounded, better => latest = latest?.Merge(better) ?? better);
            return (isForced ? [algorithm] : methods).Select(method => attempt(used = method, find))
                .FirstOrDefault(partition => partition is not null) ?? throw Errors.AlgorithmNotApplicable(
                    algorithm, $"the graph is not in that class, and Get-GraphClass -Class {algorithm} shows why");
        });
        Debug.Assert(found is null || found.Bound <= found.Count, "No partition beats a proved bound.");
        return found is null ? (latest ?? fallback(), methods[^1]) : (found, used);
    }

    private sealed record Structures(Graph Graph, bool IsForced, WorkContext Context, Action<Partition> Report)
    {
        public AdjacencyGraph Lists => Graph.GetAdjacency(Context.Token);

        public bool MayList => IsForced || Graph.Topology is not CliqueFamily { EdgeCount: > MaxEdgesToClassify };

        public IntervalModel? Intervals() =>
            Graph.Topology as IntervalModel ?? (IsForced ? IntervalRecognition.FindModel(Lists, Context.Token) : null);

        public CliqueForest? Forest()
        {
            ChordalityTest test = Graph.Topology.TestChordality(Context.Token);
            return test.Forest is null && IsForced
                ? throw ModelErrors.NotChordal(
                    Graph, test.Cycle, "Leave out -Algorithm to have a method chosen for you.")
                : test.Forest;
        }

        /// <summary>Unless the method is forced, a test that outlasts the time limit counts as a no.</summary>
        public int[]? Order(GraphClass graphClass) => MayList
            ? ClassRecognizer.Test(
                Lists, graphClass, IsForced ? new(token: Context.Token) : Context).Certificate?.Lists!.Items
            : null;
    }
}
