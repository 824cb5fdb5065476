using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>Chooses the method for a clique, and remembers which it used.</summary>
internal sealed class CliqueSolver(WorkContext context)
{
    // From the first density on, the non-edges are few enough to list, and local search among them finds a far better
    // start than branching does. From the second, there are so few that reductions among them pay too.
    private const double Dense = 0.3, VeryDense = 0.7;

    // Most large networks are solved within this much work for each edge, which is less than recognition takes.
    private const long BriefWorkPerEdge = 100;

    public CliqueAlgorithm Used { get; private set; }

    public BudgetTable Solve(Topology topology, SetGoal goal, CliqueAlgorithm algorithm)
    {
        CancellationToken token = context.Token;
        bool isAuto = algorithm == CliqueAlgorithm.Auto;
        if (algorithm == CliqueAlgorithm.Interval || (topology is IntervalModel && isAuto))
        {
            Used = CliqueAlgorithm.Interval;
            IntervalModel? model = topology as IntervalModel ?? IntervalRecognition.FindModel(topology, token);
            return CliqueScan.Solve(model ?? throw NotApplicable("an interval graph"), goal, token);
        }

        if ((isAuto || algorithm == CliqueAlgorithm.Chordal) && topology.TestChordality(token).Forest is { } forest)
        {
            Used = CliqueAlgorithm.Chordal;
            return CliqueScan.Solve(forest, goal, token);
        }

        Used = CliqueAlgorithm.Search;
        return algorithm switch
        {
            CliqueAlgorithm.Chordal => throw NotApplicable("chordal"),
            CliqueAlgorithm.Comparability =>
                TryChains(topology.GetAdjacency(token), goal) ?? throw NotApplicable("a comparability graph"),
            _ when topology is CliqueFamily { AvoidsEdges: true } family =>
                FamilyCliqueSearch.Solve(family, goal, (graph, part) => Search(graph, part, isAuto), context),
            _ => Search(topology.GetAdjacency(token), goal, isAuto),
        };

        ChordalToolsException NotApplicable(string kind) =>
            Errors.AlgorithmNotApplicable(algorithm, $"the graph is not {kind}");
    }

    private BudgetTable? TryChains(AdjacencyGraph graph, SetGoal goal)
    {
        if (OrderScreen.FindComparabilityOrder(graph, context.Token) is not { } order)
        {
            return null;
        }

        Used = CliqueAlgorithm.Comparability;
        return ComparabilityClique.Solve(graph, order, goal, context.Token);
    }

    private BudgetTable Search(AdjacencyGraph graph, SetGoal goal, bool triesChains)
    {
        double density = 2.0 * graph.EdgeCount / graph.VertexCount / graph.VertexCount;
        var best = new BudgetIncumbent(goal);
        var sparse = new Lazy<CliqueSearch>(() => new(graph, goal, best, context));
        if (density < Dense && OrderScreen.IsLarge(graph))
        {
            sparse.Value.Advance(BriefWorkPerEdge * graph.EdgeCount);
        }

        if (triesChains && !(sparse.IsValueCreated && best.IsProved) && TryChains(graph, goal) is { } chains)
        {
            return chains;
        }

        if (density >= VeryDense)
        {
            return new IndependentSetSolver(context)
                .Solve(Complement.Of(graph, context.Token), null, goal, IndependentSetAlgorithm.Auto);
        }

        if (density >= Dense && !context.ShouldStop())
        {
            new SetSearch(new(Complement.Of(graph, context.Token)), goal, best, context).Run(context);
        }

        if (!best.IsProved)
        {
            sparse.Value.Advance(long.MaxValue);
        }

        return BudgetTable.Of(best);
    }
}
