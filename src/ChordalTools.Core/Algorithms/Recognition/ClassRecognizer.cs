using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Recognition;

/// <summary>
/// Chooses the test for each class, and keeps the verdicts on one graph, since some tests build on others.
/// A model answers without its edges wherever it can. Only the tests that are not near-linear heed the time limit.
/// </summary>
internal sealed class ClassRecognizer(Topology topology, WorkContext context)
{
    // Beyond this, listing the edges of a model takes over a gigabyte.
    private const long MaxEdgesOfModel = 50_000_000;

    // Below this many edges a polynomial test is over sooner than a timer is set.
    public const long FewEdges = 2000;

    private static readonly GraphClass[] s_perfectClasses =
        [
            GraphClass.Chordal,
            GraphClass.Bipartite,
            GraphClass.Cograph,
            GraphClass.Comparability,
            GraphClass.Cocomparability,
        ];

    private readonly Topology _graph = topology is IntervalModel or CliqueFamily { AvoidsEdges: true }
        ? topology
        : topology.GetAdjacency(context.Token);

    private readonly ClassVerdict?[] _verdicts = new ClassVerdict?[(int)GraphClass.StarOfCliques + 1];

    private delegate int[]? OrderFinder(AdjacencyGraph graph, out int suspect, CancellationToken token);

    private CancellationToken Token => context.Token;

    private AdjacencyGraph Lists => _graph.GetAdjacency(Token);

    private bool HasTooManyEdges => _graph is not AdjacencyGraph && _graph.EdgeCount > MaxEdgesOfModel;

    private IntervalModel? Model => _graph as IntervalModel;

    public static ClassVerdict Test(AdjacencyGraph graph, GraphClass graphClass, WorkContext context) =>
        new ClassRecognizer(graph, context).Test(graphClass);

    public ClassVerdict Test(GraphClass graphClass) => _verdicts[(int)graphClass] ??= graphClass switch
    {
        GraphClass.Chordal => TestChordal(),
        GraphClass.Interval => TestInterval(),
        GraphClass.Split => SplitRecognition.Test(_graph, Token),
        GraphClass.Threshold => ThresholdRecognition.Test(_graph, Token),
        GraphClass.Cograph => TestCograph(),
        GraphClass.Cluster => ClusterRecognition.Test(_graph, Token),
        GraphClass.Bipartite => TestBipartite(),
        GraphClass.ConvexBipartite => TestConvex(),
        GraphClass.Comparability when Test(GraphClass.Bipartite).Certificate is { } sides =>
            ClassVerdict.Yes(graphClass, () => [sides.Lists!.Items]),
        GraphClass.Comparability => TestOrder(graphClass, ComparabilityRecognition.FindOrder),
        GraphClass.Cocomparability when Model is { } model =>
            ClassVerdict.Yes(graphClass, () => [IntLists.GroupIndexes(model.First, model.CliqueCount).Items]),
        GraphClass.Cocomparability => TestOrder(graphClass, CocomparabilityRecognition.FindOrder),
        GraphClass.Permutation => TestPermutation(),
        GraphClass.Perfect => TestPerfect(),
        _ => TestCliqueOverlaps(graphClass),
    };

    private ClassVerdict TestChordal()
    {
        if (Model is { } model)
        {
            return ClassVerdict.Yes(GraphClass.Chordal, () => [EliminationOrder.Of(model)]);
        }

        ChordalityTest test = _graph.TestChordality(Token);
        return test.Forest is { } forest
            ? ClassVerdict.Yes(GraphClass.Chordal, () => [EliminationOrder.Of(forest)])
            : ClassVerdict.No(() => Witness.Of(_graph, test.Cycle, Token));
    }

    private ClassVerdict TestInterval()
    {
        int suspect = 0;
        if ((Model ?? IntervalRecognition.FindModel(_graph, out suspect, Token)) is { } model)
        {
            return ClassVerdict.Yes(() => new(GraphClass.Interval) { Intervals = model });
        }

        return Test(GraphClass.Chordal) is { IsMember: false } notChordal
            ? notChordal
            : ClassVerdict.No(() => new(WitnessShape.AsteroidalTriple, AsteroidalTriple.Find(_graph, suspect, Token)));
    }

    private ClassVerdict TestCograph()
    {
        var search = new ObstructionSearch(part => CographRecognition.FindCotree(part, Token) is not null, Token);
        int[]? failing = search.FindFailingSample(_graph);
        return failing is null && CographRecognition.FindCotree(_graph, out failing, Token) is { } cotree
            ? ClassVerdict.Yes(() => new(GraphClass.Cograph) { Cotree = cotree })
            : ClassVerdict.No(
                () => Witness.Of(_graph, Indexes.Pick(failing, search.Shrink(_graph.Induce(failing), 0)), Token));
    }

    private ClassVerdict TestBipartite()
    {
        if (Model is { LargestClique: > 2 } model)
        {
            IEnumerable<int[]> cliques = Enumerable.Range(0, model.CliqueCount).Select(new CliquePath(model).Members);
            return ClassVerdict.No(() => new(WitnessShape.Cycle, cliques.First(clique => clique.Length > 2)[..3]));
        }

        if (_graph is CliqueFamily { Sets: var sets }
            && Enumerable.Range(0, sets.Count).FirstOrDefault(set => sets[set].Length > 2, -1) is >= 0 and var large)
        {
            return ClassVerdict.No(() => new(WitnessShape.Cycle, [.. sets[large][..3]]));
        }

        return BipartiteRecognition.FindSides(Lists) is { } sides
            ? ClassVerdict.Yes(GraphClass.Bipartite, () => [Indexes.Where(sides, false), Indexes.Where(sides)])
            : ClassVerdict.No(() => new(WitnessShape.Cycle, BipartiteRecognition.FindOddCycle(Lists)));
    }

    private ClassVerdict TestConvex()
    {
        if (Test(GraphClass.Bipartite) is { IsMember: false } notBipartite)
        {
            return notBipartite;
        }

        var search = new ObstructionSearch(
            part => ConvexRecognition.FindModel(part.GetAdjacency(Token), Token) is not null, Token);
        return ConvexRecognition.FindModel(Lists, out int suspect, Token) is { } model
            ? ClassVerdict.Yes(GraphClass.ConvexBipartite, () => [model.Points, model.Ranges])
            : ClassVerdict.No(() => Witness.Of(_graph, search.ShrinkWithinReason(Lists, suspect), Token));
    }

    private ClassVerdict TestOrder(GraphClass graphClass, OrderFinder findOrder) => WithinTimeLimit(timer =>
    {
        ObstructionSearch SearchUnder(CancellationToken token) =>
            new(part => findOrder(part.GetAdjacency(token), out _, token) is not null, token);

        if (SearchUnder(timer).FindFailingSample(_graph) is { } sample)
        {
            return ClassVerdict.No(() =>
                Witness.Of(
                    _graph,
                    Indexes.Pick(sample, SearchUnder(Token).ShrinkWithinReason(_graph.Induce(sample), 0)),
                    Token));
        }

        if (HasTooManyEdges)
        {
            return Test(GraphClass.Cograph) is { IsMember: true } cograph ? cograph
                : graphClass == GraphClass.Cocomparability && Test(GraphClass.Interval) is { IsMember: true } interval
                    ? interval
                : NeedsEdges();
        }

        return findOrder(_graph.GetAdjacency(timer), out int suspect, timer) is { } order
            ? ClassVerdict.Yes(graphClass, () => [order])
            : ClassVerdict.No(() => Witness.Of(_graph, SearchUnder(Token).ShrinkWithinReason(Lists, suspect), Token));
    });

    private ClassVerdict TestPermutation()
    {
        ClassVerdict edges = Test(GraphClass.Comparability);
        if (edges.IsMember == false || edges.Certificate?.Class == GraphClass.Cograph)
        {
            return edges;
        }

        ClassVerdict nonEdges = Test(GraphClass.Cocomparability);
        return (edges.IsMember, nonEdges.IsMember) switch
        {
            (true, true) => ClassVerdict.Yes(
                GraphClass.Permutation,
                () => PermutationDiagram.Draw(
                    Lists, edges.Certificate!.Lists!.Items, nonEdges.Certificate!.Lists!.Items)),
            (_, true) => edges,
            _ => nonEdges,
        };
    }

    private ClassVerdict TestPerfect() =>
        s_perfectClasses.Select(Test).FirstOrDefault(verdict => verdict.IsMember == true)
            ?? (HasTooManyEdges ? NeedsEdges() : PerfectRecognition.Search(Lists, context));

    private ClassVerdict NeedsEdges() => ClassVerdict.Unknown(
        $"It needs all {Wording.Number(_graph.EdgeCount)} edges, too many to build. Test a part from Select-Subgraph.");

    private ClassVerdict TestCliqueOverlaps(GraphClass graphClass)
    {
        if (Test(GraphClass.Chordal) is { IsMember: false } notChordal)
        {
            return notChordal;
        }

        ICliqueNodes cliques = Model is { } model ? new CliquePath(model) : _graph.TestChordality(Token).Forest!;
        return new CliqueOverlaps(cliques, _graph.VertexCount).FindWitness(graphClass, Token) is { } witness
            ? ClassVerdict.No(() => witness)
            : ClassVerdict.Yes(() => new(graphClass) { Cliques = cliques });
    }

    private ClassVerdict WithinTimeLimit(Func<CancellationToken, ClassVerdict> test) =>
        _graph.EdgeCount < FewEdges ? test(Token) : Deadline.TryRun(context, test) ?? ClassVerdict.TimedOut();
}
