using ChordalTools.Algorithms.Spectra;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.DensestSubgraph;
using ChordalTools.Search;

using Method = ChordalTools.DensestSubgraphAlgorithm;

namespace ChordalTools.Tests.Problems.DensestSubgraph;

public class SemidefiniteTests
{
    [Fact]
    public void The_search_needs_no_good_start_and_has_a_true_bound_at_every_pause() =>
        TestGraphs.ForSeeds(60, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, random.Next(2, 15), random.NextDouble());
        Graph source = random.Next(3) switch
        {
            0 => TestGraphs.Wrap(graph),
            1 => DenseGraphs.Weighted(graph, () => random.Next(1, 1000)),
            _ => DenseGraphs.Weighted(graph, () => 5_000_000_000_000_000m + random.Next(5)),
        };
        var problem = new DensestSubgraphProblem(source, usesEdgeWeight: true, new());
        var goal = new Goal(random.Next(graph.VertexCount + 1));
        decimal best = DenseGraphs.BruteForce(source)[goal.K];
        var search = new SemidefiniteSearch(problem.Graph, new(Indexes.All(graph.VertexCount)), goal.K);
        while (!goal.IsSettled)
        {
            search.Search(goal, work: 1_000_000, new());
            Assert.InRange(best, problem.ToDecimal(Math.Max(0, goal.Value)), problem.ToDecimal(goal.Bound));
        }

        Assert.Equal(best, source.Induce(goal.Answer.Vertices).Edges.Sum(edge => edge.Weight));
    });

    [Fact]
    public void It_agrees_with_branch_and_bound_on_graphs_too_large_for_brute_force() =>
        TestGraphs.ForSeeds(3, random =>
    {
        Graph graph = TestGraphs.Wrap(TestGraphs.Random(random, 36, 0.2 + (0.6 * random.NextDouble())));
        int[] sizes = [7, 14, 27];
        Assert.Equal(
            DenseGraphs.Solve(graph, Method.BranchAndBound, sizes).Select(result => (result.Value, true)),
            DenseGraphs.Solve(graph, Method.Semidefinite, sizes).Select(result => (result.Value, result.IsOptimal)));
    });

    [Fact]
    public void A_dense_random_graph_is_proved_with_the_same_answer_each_time()
    {
        Graph graph = TestGraphs.Wrap(TestGraphs.Random(new(1), 70, 0.5));
        DensestSubgraphResult first = DenseGraphs.Solve(graph, Method.Auto, [25])[0];
        Assert.Equal((true, "Semidefinite"), (first.IsOptimal, first.Algorithm));
        Assert.Equal(first.Vertices, DenseGraphs.Solve(graph, Method.Auto, [25])[0].Vertices);
    }

    [Fact]
    public void A_search_of_the_dense_core_alone_has_a_true_bound_for_the_whole_graph()
    {
        (int proved, int gaveUp) = (0, 0);
        TestGraphs.ForSeeds(150, random =>
        {
            // A near clique of 9, and 7 vertices that are less well linked.
            double fringe = 0.1 + (0.4 * random.NextDouble());
            var graph = AdjacencyGraph.FromEdges(16, TestGraphs.Pairs(Indexes.All(16))
                .Where(pair => random.NextDouble() < (pair.Item2 < 9 ? 0.85 : fringe)));
            var peeling = new Peeling(new(graph), default);
            var goal = new Goal(random.Next(5, 11));
            goal.Offer(peeling.Take(goal.K));
            if (DenseCore.Find(peeling, Indexes.All(16), goal) is not { } core)
            {
                return;
            }

            Turn turn = new SemidefiniteSearch(new(graph), core, goal.K).Search(goal, long.MaxValue, new());
            Assert.InRange(DenseGraphs.BruteForce(TestGraphs.Wrap(graph))[goal.K], goal.Value, goal.Bound);
            Assert.True(goal.IsProved || turn == Turn.Exhausted);
            (proved, gaveUp) = goal.IsProved ? (proved + 1, gaveUp) : (proved, gaveUp + 1);
        });
        Assert.True(proved > 10 && gaveUp > 0, $"{proved} were proved, and {gaveUp} were not.");
    }

    [Fact]
    public void Any_multipliers_give_a_true_bound_or_none() => TestGraphs.ForSeeds(300, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, 8, 0.5);
        int k = random.Next(1, 8);
        sbyte Sign() => (sbyte)((2 * random.Next(2)) - 1);
        Triangle[] cuts = [.. Enumerable.Range(0, 5).Select(_ => new Triangle(
            (short)random.Next(6, 9), (short)random.Next(3, 6), (short)random.Next(
                3), Sign(), Sign(), random.NextSingle()))];
        var state = new RelaxationState(
            [], [.. Enumerable.Range(0, 9).Select(_ => -3 * random.NextSingle())], [], cuts, 0.2, []);
        double? bound = Enumerable.Range(-200, 2000)
            .Select(step =>
                DualCertificate.Prove(QuadraticNode.Root(new(graph), k), state, step / 100.0, new double[81], default))
            .First(found => found is not null);
        Assert.True(bound >= (double)DenseGraphs.BruteForce(TestGraphs.Wrap(graph))[k]);
    });

    [Fact]
    public unsafe void The_projection_keeps_the_positive_eigenvalues_even_where_they_repeat() =>
        TestGraphs.ForSeeds(60, random =>
    {
        // A reflection of a diagonal matrix has the same eigenvalues.
        int n = random.Next(1, 40), stride = Lanes.Pad(n);
        double[] values = [.. Enumerable.Range(0, n).Select(_ => (double)random.Next(-6, 7))];
        double[] u = [.. values.Select(_ => random.NextDouble() - 0.5)];
        double squares = u.Sum(x => x * x);
        double Basis(int i, int e) => (i == e ? 1 : 0) - (2 * u[i] * u[e] / squares);
        double Entry(int i, int j, double least) =>
            values.Select((value, e) => Math.Max(least, value) * Basis(i, e) * Basis(j, e)).Sum();
        float[] matrix = [.. Enumerable.Range(0, stride * stride)
            .Select(
                cell => cell / stride < n && cell % stride < n ? (float)Entry(cell / stride, cell % stride, -9) : 0)];
        fixed (float* cells = matrix)
        {
            new PositiveSpectrum(n).Project(cells, n, default);
        }

        Assert.All(Indexes.All(n),
            i => Assert.All(Indexes.All(i + 1), j => Assert.Equal(Entry(i, j, 0), matrix[(i * stride) + j], 0.02)));
    });
}
