using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>Finds the dynamic programmes that apply to a graph, without building their tables.</summary>
internal static class Programmes
{
    /// <summary>A wider node has more than 2^26 states, whose table could not fit.</summary>
    private const int MaxWidth = 26;

    /// <summary>In nanoseconds, what a first short search costs: at least, and for each vertex and edge.</summary>
    private const double QuickWork = 5e7, QuickWorkPerItem = 300;

    /// <summary>
    /// Where tables would take longer than SlowWork, a narrower tree is sought with CarefulEffort times the usual work.
    /// </summary>
    private const int SlowWork = 1_000_000_000, CarefulEffort = 10;

    /// <summary>
    /// The cheapest programme whose tables fit, or null. <paramref name="given"/> is a tree decomposition that the user
    /// made.
    /// </summary>
    public static IExactProgramme? Cheapest(WeightedGraph graph, int maxK, CliqueForest? given, CancellationToken token)
    {
        CliqueForest? forest = graph.HasEqualEdges ? graph.Adjacency.TestChordality(token).Forest : null;
        if (forest is not null && TreeOfCliques.Find(forest) is { } tree)
        {
            return OnTreeOfCliques(tree, maxK, graph.Gains);
        }

        IExactProgramme? best = IfFits(OnCliqueTree(graph, maxK, given, token));
        if (forest is not null && !IsQuick(best, graph.Adjacency)
            && IntervalRecognition.FindModel(graph.Adjacency, token) is { } model)
        {
            var sweep = new IntervalSweep(model, maxK, token, graph.Gains);
            return sweep.Work < (best?.Work ?? double.PositiveInfinity) ? sweep : best;
        }

        return best;
    }

    /// <summary>Null where the tables would not fit.</summary>
    public static IExactProgramme? OnTreeOfCliques(TreeOfCliques tree, int maxK, Gains gains) =>
        gains.IsPlain && tree.IsStar && new StarOfCliques(tree, maxK) is { IsCenterLargest: true } star
            ? star
            : IfFits(new TreeOfCliquesProgramme(tree, maxK, gains));

    /// <summary>Null where no narrow tree decomposition is found.</summary>
    public static CliqueTreeProgramme? OnCliqueTree(
        WeightedGraph graph, int maxK, CliqueForest? given, CancellationToken token)
    {
        if (graph.Adjacency.TestChordality(token).Forest is { } own)
        {
            return new(own, graph.HasEqualEdges ? null : graph, maxK, token, graph.Gains);
        }

        CliqueTreeProgramme? best = null;
        void Consider(CliqueForest? forest)
        {
            CliqueTreeProgramme? programme = forest is null ? null : new(forest, graph, maxK, token, graph.Gains);
            best = best is null || programme?.Work < best.Work ? programme : best;
        }

        Consider(given ?? Triangulation.TryDecompose(graph.Adjacency, MaxWidth, token));
        if (best is not null && !IsQuick(best, graph.Adjacency))
        {
            // Where two subtrees meet a state costs k² steps, so a path can be cheaper than a narrower tree.
            Consider(Triangulation.TryOrder(graph.Adjacency, EliminationOrder.Sweep(graph.Adjacency), MaxWidth, token));
        }

        if (best?.Work > SlowWork)
        {
            Consider(Triangulation.TryDecompose(graph.Adjacency, MaxWidth, token, CarefulEffort));
        }

        return best;
    }

    /// <summary>
    /// True where the programme costs little more than reading the graph, so that nothing else is worth trying first.
    /// </summary>
    public static bool IsQuick(IExactProgramme? programme, Topology graph) => programme?.Work <=
        QuickWork + (QuickWorkPerItem * (graph.VertexCount + graph.EdgeCount));

    /// <summary>
    /// Settles the goals, unless a limit that binds the programme passes. Vertex i of its graph is names[i].
    /// </summary>
    public static void Run(IExactProgramme programme, Goal[] goals, WorkContext context, int[]? names = null)
    {
        context.Status = $"Filling the tables of the {programme.Method} method";
        Selection[] answers = programme.Solve(
            [.. goals.Select(goal => goal.K)], IsPolynomial(programme) ? context.Polynomial : context) ?? [];
        foreach ((Goal goal, Selection answer) in goals.Zip(answers))
        {
            // On a part of the graph, the tables cover only the answers that beat the threshold.
            long bound = names is null ? answer.Value : Math.Max(answer.Value, goal.Threshold);
            goal.Offer(names is null ? answer : answer with { Vertices = Indexes.Pick(names, answer.Vertices) });
            goal.Tighten(bound, programme.Method);
        }
    }

    public static bool IsPolynomial(IExactProgramme programme) => programme is StarOfCliques or TreeOfCliquesProgramme;

    private static IExactProgramme? IfFits(IExactProgramme? programme) =>
        programme?.Work < double.PositiveInfinity ? programme : null;
}
