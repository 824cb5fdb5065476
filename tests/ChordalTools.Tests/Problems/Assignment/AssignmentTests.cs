using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Optimization.CpSat;
using ChordalTools.Planning;
using ChordalTools.Primitives;
using ChordalTools.Problems.Assignment;
using ChordalTools.Search;

namespace ChordalTools.Tests.Problems.Assignment;

public class AssignmentTests
{
    private static readonly string[] s_ownMethods =
        ["local search", "reinsertion", "closing places", "repairs", "Hall bound", "belief propagation"];

    public static TheoryData<string> Features => [.. RandomAssignments.Features];

    [Theory]
    [MemberData(nameof(Features))]
    public void Each_rule_and_objective_equals_brute_force(string feature) =>
        TestGraphs.ForSeeds(12, random => AssertBest(Small(random, feature), TestGraphs.WithEngine()));

    [Fact]
    public void Mixtures_equal_brute_force() => TestGraphs.ForSeeds(150, random =>
        AssertBest(Small(random, RandomAssignments.Mixture(random)), TestGraphs.WithEngine()));

    [Fact]
    public void The_encoding_alone_equals_brute_force() => TestGraphs.ForSeeds(150, random => AssertBest(
        Small(random, RandomAssignments.Mixture(random)), new(null, CpSatSolver.Load) { Methods = new(s_ownMethods) }));

    [Fact]
    public void Without_CP_SAT_plans_are_valid_bounds_true_and_most_plans_best()
    {
        (int possible, int reached) = (0, 0);
        TestGraphs.ForSeeds(200, random =>
        {
            (Graph graph, AssignmentOptions options) = Small(random, RandomAssignments.Mixture(random));
            var brute = new BruteForceAssignment(graph, options);
            if (brute.Best() is not { } best)
            {
                Assert.Contains(
                    Assert.Throws<ChordalToolsException>(() => AssignmentSolver.Solve(graph, options, new())).Id,
                    (string[])["NoSolution", "NoAnswerInTime"]);
                return;
            }

            AssignmentResult result = AssignmentSolver.Solve(graph, options, new());
            decimal[] score = AssertValid(result, brute), bounds = Signed(result, objective => objective.Bound);
            int ties = score.AsSpan().CommonPrefixLength(best);
            Assert.All(bounds.Zip(best).Take(ties + 1), pair => Assert.True(pair.First <= pair.Second));
            Assert.True(ties == best.Length || !(result.IsOptimal || result.CarriesProof));
            (possible, reached) = (possible + 1, reached + (ties == best.Length ? 1 : 0));
        });
        Assert.InRange(reached, 0.9 * possible, possible);
    }

    [Fact]
    public void The_violations_agree_with_the_specification() => TestGraphs.ForSeeds(60, random =>
    {
        (Graph graph, AssignmentOptions options) =
            RandomAssignments.Make(random, 4, 3, [.. RandomAssignments.Mixture(random).Except(["Keep"])]);
        var brute = new BruteForceAssignment(graph, options);
        var problem = new AssignmentProblem(graph, options);
        foreach (int[][] plan in brute.Plans()
            .Where(plan => Indexes.Where(problem.IsFixed).All(v => plan[v].Length > 0)))
        {
            var placement = new Placement(problem.Items, [.. plan.SelectMany((places, v) =>
                places.Length > 0 ? places : Indexes.Filled(problem.Items.CountOf(v), -1))]);
            Assert.Equal(brute.IsValid(plan), !problem.Rules.Any(rule => rule.Violations(placement).Any()));
        }
    });

    [Theory]
    [InlineData("large neighbourhoods")]
    [InlineData("local search")]
    public void One_method_alone_improves_larger_plans_and_keeps_them_valid(string method)
    {
        int gains = 0;
        TestGraphs.ForSeeds(12, random =>
        {
            (Graph graph, AssignmentOptions options) =
                RandomAssignments.Make(
                    random, 45, 6, [.. RandomAssignments.Mixture(random).Except(["Keep", "Fixed"]), "Cost"]);
            var problem = new AssignmentProblem(graph, options);
            var context = new WorkContext(null, CpSatSolver.Load);
            var space = new PlaceSpace(problem.Items, problem.Rules, problem.Objectives, context);
            Placement plan = space.FirstPlan(context);
            for (int rank = 0; rank < problem.Objectives.Length; rank++)
            {
                var stage =
                    new PlanStage<Placement>(rank, plan, [.. problem.Objectives[..rank].Select(o => o.ValueOf(plan))]);
                var best = new Incumbent<Placement>(
                    plan, -problem.Objectives[rank].ValueOf(plan), -space.LowerBound(stage, context));
                new Planner<Placement, PlaceModel>(space).Subsolvers(stage).FirstOrDefault(one => one.Name == method)
                    ?.Run(best, 5_000_000, context);
                Assert.Empty(problem.Rules.SelectMany(rule => rule.Violations(best.Answer)));
                (gains, plan) = (gains + (best.Answer == plan ? 0 : 1), best.Answer);
            }
        });
        Assert.InRange(gains, 10, int.MaxValue);
    }

    [Fact]
    public void The_plan_is_the_same_on_any_number_of_cores() => TestGraphs.ForSeeds(4, random =>
    {
        (Graph graph, AssignmentOptions options) =
            RandomAssignments.Make(random, 36, 4, "Allowed", "Balance", "Prefer");
        Assert.Single(((int[])[1, 2, 8]).Select(cores => string.Join(
            ' ', AssignmentSolver.Solve(graph, options, new(null, CpSatSolver.Load) { CoreCount = cores }).Groups
                .Select(group => string.Join(',', group.Vertices)))).Distinct());
    });

    [Fact]
    public void Without_time_the_plan_is_still_valid() => TestGraphs.ForSeeds(40, random =>
    {
        (Graph graph, AssignmentOptions options) =
            Small(random, [.. RandomAssignments.Mixture(random).Except(["Keep", "Fixed"])]);
        AssertValid(
            AssignmentSolver.Solve(graph, options, new(TimeSpan.Zero) { LimitIsStrict = true }), new(graph, options));
    });

    [Fact]
    public void A_conflict_names_only_the_rows_and_rules_that_it_needs()
    {
        Graph graph = TestGraphs.Wrap(AdjacencyGraph.FromEdges(9, [(0, 1), (5, 6)]));
        var options = new AssignmentOptions(["A", "B"])
        {
            Keep = Indexes.All(9),
            Together = new("Team", ["x"], [-1, -1, -1, -1, -1, 0, 0, -1, -1]),
            Limits = [new("-MaxGroupSize", [8, 8])],
        };
        Assert.EndsWith(
            "5 and 6 must both have a place, but cannot, because of the rule that linked rows share no place "
                + "and -Together Team.",
            Assert.Throws<ChordalToolsException>(() => AssignmentSolver.Solve(graph, options, TestGraphs.WithEngine()))
                .Message);
    }

    [Theory]
    [InlineData(new[] { 0, 0, 1 }, 0, "are linked, but both are in A")]
    [InlineData(new[] { 0, 1, 1 }, 0, "is in B, which is full")]
    [InlineData(new[] { 0, 1, -1 }, 0, "Unassigned is 1")]
    [InlineData(new[] { 0, 1, -1 }, 1, "there is a free place for '2'")]
    [InlineData(new[] { -1, 1, 0 }, 1, "'0' must have 1 place")]
    public void The_checker_finds_each_forgery(int[] places, int value, string fault)
    {
        var summary =
            new ResultSummary(TestGraphs.Wrap(AdjacencyGraph.FromEdges(3, [(0, 1)])), value, value, "", default)
            {
                Objectives = [new("Unassigned", value, value)],
            };
        var options = new AssignmentOptions(["A", "B"]) { Keep = [0], Limits = [new("-MaxGroupSize", [2, 1])] };
        Assert.Contains(fault, new AssignmentResult(summary, new(options, places)).FindFault(new()));
    }

    private static (Graph, AssignmentOptions) Small(Random random, params string[] features) =>
        RandomAssignments.Make(random, random.Next(2, 7), random.Next(2, 4), features);

    private static decimal[] Signed(AssignmentResult result, Func<ObjectiveValue, decimal> read) =>
        [.. result.Objectives.Select(o => o.Name.StartsWith("Idlest", StringComparison.Ordinal) ? -read(o) : read(o))];

    private static decimal[] AssertValid(AssignmentResult result, BruteForceAssignment brute)
    {
        int[][] plan = brute.PlanOf(result);
        Assert.True(brute.IsValid(plan));
        Assert.Null(result.FindFault(new()));
        Assert.Equal(brute.Score(plan), Signed(result, objective => objective.Value));
        Plan rows = result.Describe(default);
        Assert.All(
            Indexes.All(plan.Length), item => Assert.True(rows.ReasonOf(item).Length > 0 || plan[item].Length > 0));
        return brute.Score(plan);
    }

    private static void AssertBest((Graph Graph, AssignmentOptions Options) question, WorkContext context)
    {
        var brute = new BruteForceAssignment(question.Graph, question.Options);
        AssignmentResult Solve() => AssignmentSolver.Solve(question.Graph, question.Options, context);
        if (brute.Best() is not { } best)
        {
            Assert.Equal("NoSolution", Assert.Throws<ChordalToolsException>(Solve).Id);
            return;
        }

        AssignmentResult result = Solve();
        Assert.Equal(best, AssertValid(result, brute));
        Assert.True(result.IsOptimal);
    }
}
