using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Optimization.CpSat;
using ChordalTools.Primitives;
using ChordalTools.Problems.VertexSets;
using ChordalTools.Search;
using static ChordalTools.VertexSetProblem;

namespace ChordalTools.Tests.Problems.VertexSets;

/// <summary>Each subsolver of <see cref="SetSearch"/> by itself, and all of them on any number of cores.</summary>
public class SubsolverTests
{
    private static readonly string[] s_names =
    [
        "budget pricing", "narrow tree", "transversal search", "branch and reduce", "branch and bound", "CP-SAT",
        "greedy changes", "plateau search", "penalty search", "annealing", "Lagrangian bound",
    ];

    /// <summary>A context in which only these subsolvers run.</summary>
    internal static WorkContext With(params string[] names) => new() { Methods = new(s_names.Except(names)) };

    [Fact]
    public void Both_halves_of_branch_and_bound_give_every_budget() => TestGraphs.ForSeeds(100, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, random.Next(1, 16), random.NextDouble());
        var instance = new Instance(random, graph, random.Next(2) == 0 ? IndependentSet : VertexCover);
        BudgetIncumbent best = Search(graph, instance.Goal, With("branch and bound", "branch and reduce"));
        Assert.True(best.IsProved);
        SearchStepTests.AssertSound(instance, best);
    });

    [Fact]
    public void Branch_and_reduce_in_short_steps_agrees_with_branch_and_bound() => TestGraphs.ForSeeds(150, random =>
    {
        int n = random.Next(1, 75), weight = random.Next(1, 4);
        AdjacencyGraph graph = TestGraphs.Random(random, n, 0.03 + (0.25 * random.NextDouble()));
        int optimum = weight * Largest(graph);

        // Isolated vertices spread the others over all the words of a set.
        int spare = random.Next(2) * (SmallSet.Capacity - n);
        graph = TestGraphs.Shuffle(random, Families.Union(graph, AdjacencyGraph.FromEdges(spare, [])));
        optimum += weight * spare;
        var best = new BudgetIncumbent(SetGoal.Plain([.. Enumerable.Repeat((long)weight, graph.VertexCount)]));
        BranchAndReduce[] halves = [new(graph, weight, (0, 2)), new(graph, weight, (1, 2))];
        while (!best.IsProved)
        {
            best.Conclude(halves.Max(half => half.Resume(best, 5_000, new())));
            Assert.InRange(optimum, best.Values[0], best.Bounds[0]);
        }

        Assert.Equal((0, optimum), (graph.Induce(best.SetAt(0)).EdgeCount, weight * best.SetAt(0).Length));
    });

    [Fact]
    public void The_clique_cover_bound_is_true_and_sees_odd_cycles()
    {
        static int Bound(AdjacencyGraph graph, int target)
        {
            int[] all = Indexes.All(graph.VertexCount);
            return new CliqueCoverBound().Find(
                Array.ConvertAll(all, v => SmallSet.Of(graph.Neighbors(v).ToArray())),
                SmallSet.Of(all), Array.ConvertAll(all, graph.Degree), target);
        }

        Assert.Equal(2 + 3, Bound(Families.Union(TestGraphs.Cycle(5), TestGraphs.Cycle(7)), 4));
        TestGraphs.ForSeeds(500, random =>
        {
            AdjacencyGraph graph = TestGraphs.Random(random, random.Next(1, 40), 0.4 * random.NextDouble());
            int largest = Largest(graph);
            Assert.InRange(Bound(graph, largest - 1), largest, graph.VertexCount);
        });
    }

    [Theory]
    [InlineData("plateau search", 0.3)]
    [InlineData("penalty search", 0.3)]
    [InlineData("annealing", 0.06)]
    public void Local_search_finds_a_largest_set(string name, double density) => TestGraphs.ForSeeds(10, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, 70, density);
        int[] found = Search(graph, Unweighted(graph), With(name), 32_000_000).SetAt(0);
        Assert.Equal((0, Largest(graph)), (graph.Induce(found).EdgeCount, found.Length));
    });

    [Fact]
    public void A_hidden_partition_and_its_transversal_are_found()
    {
        AdjacencyGraph graph = HiddenTransversal(new(1), cliques: 20, size: 11);
        BudgetIncumbent best = Search(graph, Unweighted(graph), With("transversal search"));
        Assert.Equal((20, 20, 0), (best.SetAt(0).Length, best.Bounds[0], graph.Induce(best.SetAt(0)).EdgeCount));
    }

    [Fact]
    public void A_satisfiable_formula_has_a_transversal() => TestGraphs.ForSeeds(5, random =>
    {
        AdjacencyGraph graph = Formula(random, variables: 60, clauses: 250);
        BudgetIncumbent best = Search(graph, Unweighted(graph), With("transversal search"));
        Assert.Equal((310, 310, 0), (best.SetAt(0).Length, best.Bounds[0], graph.Induce(best.SetAt(0)).EdgeCount));
    });

    [Fact]
    public void Reassigning_keeps_a_partition_into_no_more_cliques() => TestGraphs.ForSeeds(20, random =>
    {
        AdjacencyGraph graph = TestGraphs.Random(random, 80, random.NextDouble());
        var partition = new CliquePartition(graph, 0, random.Next(2) * 1_000_000, new());
        int before = partition.Cliques.Count;
        partition.Improve(200_000, new());
        Assert.InRange(partition.Cliques.Count, 1, before);
        Assert.Equal(Indexes.All(80), partition.Cliques.Items.Order());
        Assert.All(
            Indexes.All(partition.Cliques.Count),
            clique => Assert.Equal(0, Complement.EdgeCount(graph.Induce(partition.Cliques[clique]))));
    });

    [Theory]
    [InlineData("budget pricing", 0.9, 0.7)]
    [InlineData("greedy changes", 0.8, 0)]
    [InlineData("Lagrangian bound", 0.8, 0.6)]
    public void Each_method_for_budgets_is_sound_and_mostly_right(string name, double reached, double tight)
    {
        List<(bool IsReached, bool IsTight)> rows = [];
        TestGraphs.ForSeeds(150, random =>
        {
            (Instance instance, Conflicts conflicts) = SearchStepTests.RandomConflicts(random);
            WorkContext context = With(name);
            var search = new SetSearch(conflicts, instance.Goal, new(instance.Goal), context);
            search.Run(context, workLimit: 1);
            SearchStepTests.AssertSound(instance, search.Best);
            rows.AddRange(Enumerable.Range(1, instance.Goal.Limit).Select(budget => (
                search.Best.Values[budget] == instance.GoalOptimum(budget),
                search.Best.Bounds[budget] == instance.GoalOptimum(budget))));
        });
        Assert.InRange(rows.Count(row => row.IsReached), reached * rows.Count, rows.Count);
        Assert.InRange(rows.Count(row => row.IsTight), tight * rows.Count, rows.Count);
    }

    [Fact]
    public void A_set_that_refutes_a_bound_drops_it()
    {
        var goal = SetGoal.Plain([1, 1, 1]);
        var best = new BudgetIncumbent(goal);
        BudgetIncumbent other = best.Copy();
        best.Tighten(0, 1);
        other.Tighten(0, 1);
        best.Offer([0, 1], goal);
        best.Merge(other);
        Assert.Equal((2, 3), (best.Values[0], best.Bounds[0]));
    }

    [Theory]
    [InlineData("sparse")]
    [InlineData("dense")]
    [InlineData("formula")]
    [InlineData("weighted")]
    [InlineData("budget")]
    public void The_answer_is_the_same_on_1_2_and_8_cores(string kind)
    {
        var random = new Random(1);
        AdjacencyGraph graph = kind switch
        {
            "dense" => HiddenTransversal(random, cliques: 32, size: 16),
            "formula" => Formula(random, variables: 1000, clauses: 4000),
            "budget" => TestGraphs.Random(random, 110, 0.07),
            _ => TestGraphs.Random(random, 130, 0.08),
        };
        int[] start = Search(graph, Unweighted(graph), With()).SetAt(0)[..^3];
        SetGoal goal = kind switch
        {
            "weighted" => SetGoal.Plain(TestGraphs.RandomWeights(random, graph.VertexCount, 1, 50)),
            "budget" => new(Unweighted(graph).Weights, Indexes.ToMask(start, graph.VertexCount), Counted.Additions, 12),
            _ => Unweighted(graph),
        };
        int[][] answers = Array.ConvertAll([1, 2, 8], (int cores) =>
        {
            var context = new WorkContext(loadCpSat: CpSatSolver.Load) { CoreCount = cores };
            var search = new SetSearch(new(graph), goal, new(goal), context);
            search.Run(context);
            Assert.True(search.Best.IsProved && search.Work > 2_000_000, "It reaches the rounds that use all cores.");
            Assert.Empty(context.Methods.Totals.Select(totals => totals.Name).Except(s_names));
            return Indexes.All(goal.Limit + 1).SelectMany(search.Best.SetAt).ToArray();
        });
        Assert.All(answers, answer => Assert.Equal(answers[0], answer));
    }

    private static BudgetIncumbent Search(
        AdjacencyGraph graph, SetGoal goal, WorkContext context, long work = 2_000_000_000)
    {
        var search = new SetSearch(new(graph), goal, new(goal), context);
        search.Run(context, work);
        return search.Best;
    }

    private static SetGoal Unweighted(AdjacencyGraph graph) => SetGoal.Plain(Weights.Ones(graph.VertexCount).Units);

    private static int Largest(AdjacencyGraph graph) =>
        MaximumClique.FindIndependentSet(graph, Unweighted(graph).Weights, new()).Answer.Length;

    /// <summary>Cliques with random edges between them, except between their first vertices.</summary>
    private static AdjacencyGraph HiddenTransversal(Random random, int cliques, int size) => TestGraphs.Shuffle(
        random,
        AdjacencyGraph.FromEdges(cliques * size, TestGraphs.Pairs(Indexes.All(cliques * size)).Where(
            pair => pair.Item1 / size == pair.Item2 / size
                || (random.NextDouble() < 0.2 && (pair.Item1 % size) + (pair.Item2 % size) > 0))));

    /// <summary>
    /// An edge for each variable and a triangle for each clause, whose corners are linked to the literals that make
    /// them false. The even literals satisfy every clause.
    /// </summary>
    private static AdjacencyGraph Formula(Random random, int variables, int clauses)
    {
        List<(int, int)> edges = [.. Enumerable.Range(0, variables).Select(v => (2 * v, (2 * v) + 1))];
        int next = 2 * variables;
        for (int clause = 0; clause < clauses; clause++, next += 3)
        {
            edges.AddRange(TestGraphs.Pairs([next, next + 1, next + 2]));
            edges.Add((next, (2 * random.Next(variables)) + 1));
            edges.AddRange([(next + 1, random.Next(2 * variables)), (next + 2, random.Next(2 * variables))]);
        }

        return TestGraphs.Shuffle(random, AdjacencyGraph.FromEdges(next, edges));
    }
}
