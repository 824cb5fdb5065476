using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Flows;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using Method = ChordalTools.IndependentSetAlgorithm;

namespace ChordalTools.Problems.VertexSets;

/// <summary>Chooses the method for an independent set, component by component, and remembers which it used.</summary>
internal sealed class IndependentSetSolver(WorkContext context)
{
    // Every connected graph of up to three vertices is an interval graph, so these are solved together.
    private const int LargestTinyComponent = 3;

    // With more, telling the interval components of a chordal graph from the others costs more than it saves.
    private const int ManyComponents = 10_000;

    // Above this limit it pays to learn first how many changes the best answer of all needs.
    private const int LargeLimit = 256;

    private static readonly Method[] s_plainMethods = [Method.Chordal, Method.Bipartite, Method.Cocomparability];
    private static readonly Method[] s_boundedMethods =
        [Method.Interval, Method.Chordal, Method.ConvexBipartite, Method.Cocomparability];

    private readonly HashSet<Method> _used = [];

    public string MethodNames => ResultSummary.NameMethods(_used);

    public BudgetTable Solve(Topology graph, CliqueFamily? groups, SetGoal goal, Method algorithm)
    {
        if (graph is IntervalModel model && groups is null && algorithm is Method.Auto or Method.Interval)
        {
            _used.Add(Method.Interval);
            return Run(goal, narrowed => IntervalTradeoff.Solve(model, narrowed, context.Token));
        }

        var conflicts = Conflicts.Of(graph, groups, context);
        if (algorithm is not (Method.Auto or Method.Search))
        {
            string subject = groups is null ? "the graph" : "the graph with the links that -OnePer adds";
            return Force(groups is null ? graph : conflicts.Listed(context.Token).Edges!, goal, algorithm, subject);
        }

        // A family with huge sets is tested, and then reduced, as it is.
        CliqueFamily? huge = conflicts is { Intervals: null, OwnSets.AvoidsEdges: true } ? conflicts.OwnSets : null;
        if (huge is not null && algorithm == Method.Auto && Try([Method.Chordal], huge, goal) is { } chordal)
        {
            return chordal;
        }

        conflicts = conflicts.IsListable && (huge is null || goal.IsBounded)
            ? conflicts.Listed(context.Token)
            : conflicts;
        if (algorithm == Method.Search || conflicts.Edges is null)
        {
            return Search(conflicts, goal);
        }

        return (goal.IsBounded ? null : Try([Method.Chordal], conflicts.Edges, goal))
            ?? SolveComponents(conflicts, goal);
    }

    private static BudgetTable Run(SetGoal goal, Func<SetGoal, BudgetTable> method) => method(
        goal.Limit > LargeLimit && goal.WithChangesAsTieBreak() is { } unlimited
            ? goal.LimitedTo(Math.Min(goal.Limit, goal.CostOf(method(unlimited).Choose(0))))
            : goal);

    private BudgetTable Force(Topology graph, SetGoal goal, Method method, string subject) =>
        Try([method], graph, goal) ?? throw Errors.AlgorithmNotApplicable(method, method switch
        {
            Method.Interval => $"{subject} is not an interval graph",
            Method.Chordal => $"{subject} is not chordal",
            Method.ConvexBipartite => $"{subject} is not convex bipartite",
            Method.Cocomparability => $"{subject} is not a co-comparability graph",
            _ => goal.IsBounded ? "a flow cannot keep to a limit on deletions" : $"{subject} is not bipartite",
        });

    private BudgetTable SolveComponents(Conflicts conflicts, SetGoal goal)
    {
        int[][] components = [.. conflicts.FindComponents()];
        if (components.Length > ManyComponents && Try([Method.Chordal], conflicts.Edges!, goal) is { } whole)
        {
            return whole;
        }

        Method[] methods = goal.IsBounded ? s_boundedMethods : s_plainMethods;
        List<BudgetTable> tables = [];
        List<int> tiny = [], hard = [];
        foreach (int[] vertices in components)
        {
            if (vertices.Length <= LargestTinyComponent)
            {
                tiny.AddRange(vertices);
            }
            else if (!TryPart(vertices))
            {
                hard.AddRange(vertices);
            }
        }

        if (tiny.Count > 0 || goal.VertexCount == 0)
        {
            TryPart([.. tiny.Order()]);
        }

        if (hard.Count > 0)
        {
            int[] vertices = [.. hard.Order()];
            tables.Add(Search(conflicts.Induce(vertices), goal.Pick(vertices)).Within(vertices));
        }

        return BudgetTable.Combine(tables, goal.Limit, context.Token);

        bool TryPart(int[] vertices)
        {
            BudgetTable? table = Try(methods, conflicts.InduceEdges(vertices)!, goal.Pick(vertices));
            tables.AddRange(table is null ? [] : [table.Within(vertices)]);
            return table is not null;
        }
    }

    private BudgetTable Search(Conflicts conflicts, SetGoal goal)
    {
        _used.Add(Method.Search);

        // What the search does with the easy pieces that it splits off is its own affair, and not named in the result.
        var inner = new IndependentSetSolver(context);
        return goal.IsBounded
            ? BoundedSearch.Solve(
                conflicts, goal, (part, partGoal) => inner.Try(s_boundedMethods, part, partGoal), context)
            : PlainSearch.Solve(conflicts, goal.Weights, context);
    }

    private BudgetTable? Try(Method[] methods, Topology graph, SetGoal goal)
    {
        foreach (Method method in methods)
        {
            if (Prepare(method, graph, goal.IsBounded, context.Token) is { } solve)
            {
                _used.Add(method);
                return Run(goal, solve);
            }
        }

        return null;
    }

    /// <summary>The method, ready to run on the graph; null where it does not apply.</summary>
    private static Func<SetGoal, BudgetTable>? Prepare(
        Method method, Topology topology, bool isBounded, CancellationToken token)
    {
        AdjacencyGraph Lists() => topology.GetAdjacency(token);
        return method switch
        {
            Method.Interval when IntervalRecognition.FindModel(topology, token) is { } model =>
                goal => IntervalTradeoff.Solve(model, goal, token),
            Method.Chordal when topology.TestChordality(token).Forest is { } forest => goal => goal.IsBounded
                ? new ChordalTradeoff(forest, goal, token).Solve()
                : BudgetTable.OfOptimum(ChordalIndependentSet.Solve(forest, goal.Weights), goal),
            Method.ConvexBipartite when ConvexRecognition.FindModel(Lists(), token) is { } model =>
                goal => new ConvexTradeoff(model, goal, token).Solve(),
            Method.Cocomparability when OrderScreen.FindCocomparabilityOrder(Lists(), token) is { } order =>
                goal => CocomparabilityTradeoff.Solve(Lists(), order, goal, token),
            Method.Bipartite when !isBounded && BipartiteRecognition.FindSides(Lists()) is { } sides =>
                goal => BudgetTable.OfOptimum(BipartiteIndependentSet.Solve(Lists(), sides, goal.Weights, token), goal),
            _ => null,
        };
    }
}
