using ChordalTools.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Recognition;

namespace ChordalTools.Partitions;

/// <summary>Chooses the method for a colouring or a clique cover: the first exact one whose class holds the graph, or else search.</summary>
internal static class PartitionSolver
{
    public static ColoringResult Color(Graph graph, ColoringAlgorithm algorithm, WorkContext context)
    {
        var classes = new Classes(graph, context);
        (Partition partition, algorithm) = Choose(algorithm, method => method switch
        {
            ColoringAlgorithm.Interval => classes.Intervals(isForced: method == algorithm) is { } model ? ChordalPartitions.Color(model) : null,
            ColoringAlgorithm.Chordal => classes.Forest(isForced: method == algorithm) is { } forest ? ChordalPartitions.Color(forest) : null,
            ColoringAlgorithm.Comparability => classes.Order(GraphClass.Comparability, method == algorithm) is { } order ? ChainPartitions.Color(classes.Lists, order) : null,
            _ => new ColoringSearch(classes.Lists, context).Solve(),
        });
        return new(partition.Summarize(graph, algorithm, context), partition.ToAnswer());
    }

    public static CliqueCoverResult Cover(Graph graph, CliqueCoverAlgorithm algorithm, WorkContext context)
    {
        var classes = new Classes(graph, context);
        (Partition partition, algorithm) = Choose(algorithm, method => method switch
        {
            CliqueCoverAlgorithm.Interval => classes.Intervals(isForced: method == algorithm) is { } model ? ChordalPartitions.Cover(model) : null,
            CliqueCoverAlgorithm.Chordal => classes.Forest(isForced: method == algorithm) is { } forest ? ChordalPartitions.Cover(forest) : null,
            CliqueCoverAlgorithm.Bipartite =>
                BipartiteRecognition.FindSides(classes.Lists) is { } sides ? new MatchingCover(classes.Lists, sides).Solve(context.Token) : null,
            CliqueCoverAlgorithm.Cocomparability =>
                classes.Order(GraphClass.Cocomparability, method == algorithm) is { } order ? ChainPartitions.Cover(classes.Lists, order) : null,
            _ => CoverSearch.Solve(classes.Lists, context),
        });
        return new(partition.Summarize(graph, algorithm, context), partition.ToAnswer());
    }

    // Both enums begin with Auto, name each exact method after its class, and end with the search, which always applies.
    private static (Partition, T) Choose<T>(T algorithm, Func<T, Partition?> attempt)
        where T : struct, Enum
    {
        foreach (T method in algorithm.Equals(default(T)) ? Enum.GetValues<T>()[1..] : [algorithm])
        {
            if (attempt(method) is { } partition)
            {
                return (partition, method);
            }
        }

        throw Errors.AlgorithmNotApplicable(algorithm, $"the graph is not in that class, and Get-GraphClass -Class {algorithm} shows why");
    }

    private sealed class Classes(Graph graph, WorkContext context)
    {
        public AdjacencyGraph Lists => graph.GetAdjacency(context.Token);

        public IntervalModel? Intervals(bool isForced) => graph.Topology as IntervalModel ?? (isForced ? IntervalRecognition.FindModel(Lists, context.Token) : null);

        public CliqueForest? Forest(bool isForced) => Lists.TestChordality(context.Token) is { Forest: null } test && isForced
            ? throw Errors.NotChordal(graph, test.Cycle, "Leave out -Algorithm to have a method chosen for you.")
            : Lists.TestChordality(context.Token).Forest;

        /// <summary>Unless the method is forced, a test that outlasts the time limit counts as a no.</summary>
        public int[]? Order(GraphClass graphClass, bool isForced) =>
            graphClass == GraphClass.Comparability && BipartiteRecognition.FindSides(Lists) is { } sides
                ? [.. Indexes.Where(sides, false), .. Indexes.Where(sides)]
                : ClassRecognizer.Test(Lists, graphClass, isForced ? new(token: context.Token) : context).Certificate?.Lists!.Items;
    }
}
