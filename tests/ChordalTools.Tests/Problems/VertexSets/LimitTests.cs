using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.VertexSets;
using static ChordalTools.VertexSetProblem;

namespace ChordalTools.Tests.Problems.VertexSets;

public class LimitTests
{
    public static TheoryData<string> Classes => ["Interval", "Chordal", "ConvexBipartite", "Cocomparability", "Search"];

    [Theory]
    [MemberData(nameof(Classes))]
    public void Every_mix_of_limits_equals_brute_force(string kind) => TestGraphs.ForSeeds(200, random =>
        new LimitedInstance(random, Families.Of(kind, random, random.Next(10)), (VertexSetProblem)random.Next(3))
            .AssertExact(new()));

    [Theory]
    [MemberData(nameof(Classes))]
    public void Every_mix_with_a_capacity_equals_brute_force(string kind) => TestGraphs.ForSeeds(150, random =>
        new LimitedInstance(random, Families.Of(kind, random, random.Next(10)), IndependentSet, random.Next(1, 4))
            .AssertExact(new()));

    [Fact]
    public void A_capacity_on_shared_values_equals_brute_force() => TestGraphs.ForSeeds(200, random =>
        new LimitedInstance(random, Families.SharedValues(random, 8, random.Next(1, 3)), IndependentSet, 2)
            .AssertExact(new()));

    [Fact]
    public void With_no_time_the_answer_is_valid_and_the_bounds_are_true() => TestGraphs.ForSeeds(300, random =>
    {
        var problem = (VertexSetProblem)random.Next(3);
        Topology graph = Families.Of(random.Next(2) == 0 ? "Interval" : "Search", random, random.Next(10));
        var instance =
            new LimitedInstance(random, graph, problem, problem == IndependentSet ? random.Next(1, 4) : null);
        try
        {
            instance.AssertSound(
                VertexSetSolver.Solve(instance.Graph, instance.Options, new(TimeSpan.Zero) { LimitIsStrict = true }));
        }
        catch (ChordalToolsException error) when (error.Id is "NoSolution" or "NoAnswerInTime")
        {
            Assert.NotNull(instance.Options.Limits.Keep);
            Assert.True(error.Id == "NoAnswerInTime" ? instance.Options.Limits.Capacity > 1
                : instance.AssertExact(new()) is null);
        }
    });

    [Fact]
    public void First_answers_are_valid_and_their_bounds_true() => TestGraphs.ForSeeds(400, random =>
    {
        int n = random.Next(12);
        var problem = (VertexSetProblem)random.Next(3);
        Topology graph = Families.Of(new[] { "Interval", "Chordal", "Search" }[random.Next(3)], random, n);
        CliqueFamily? onePer = problem == IndependentSet && random.Next(3) == 0
            ? Families.SharedValues(random, n, 1)
            : null;
        var instance = new Instance(random, graph, problem, onePer);
        BudgetTable table = FirstAnswer.Find(graph, onePer, instance.Goal, problem == Clique, new());
        Assert.All(table.Values, (value, budget) =>
        {
            int[] set = table.Choose(budget);
            Assert.Null(
                VertexSetChecker.FindBadPair(graph, onePer, problem == Clique ? Clique : IndependentSet, set, default));
            Assert.Equal((value, true), (instance.Goal.ValueOf(set), instance.Goal.CostOf(set) <= budget));
            Assert.InRange(instance.GoalOptimum(budget), value, table.Bounds[budget]);
        });
    });

    [Fact]
    public void The_engine_agrees_with_backtracking_on_groups() => TestGraphs.ForSeeds(20, random =>
    {
        Topology graph = random.Next(2) == 0 ? TestGraphs.Intervals(random, 12) : TestGraphs.Random(random, 12, 0.6);
        SetGoal goal = new Instance(random, graph, IndependentSet).Goal;
        WorkContext context = TestGraphs.WithEngine();
        var clashes = Conflicts.Of(graph, null, context);
        var onePer = Conflicts.Of(Families.SharedValues(random, 12, keys: 1), null, context);
        CapacityPart Ask() => new(clashes, onePer, goal, Indexes.ToMask([3], 12), 2);
        CapacityPart exact = Ask(), modelled = Ask();
        Assert.True(new GroupBranching(exact, long.MaxValue, context).Run());
        CapacityModel model = CapacityModel.TryBuild(modelled, clashes.GetSets(context).Sets, graph is AdjacencyGraph)!;
        for (int budget = 0; budget <= goal.Limit; budget++)
        {
            model.Solve(modelled, context.CpSat!, budget, long.MaxValue, context);
        }

        Assert.Equal(exact.Best.Values, modelled.Best.Bounds);
    });
}
