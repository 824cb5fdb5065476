using ChordalTools.Execution;
using ChordalTools.Optimization.CpSat;

namespace ChordalTools.Tests.Execution;

public class CpSatSolverTests
{
    [Theory]
    [InlineData(0L, 1L)]
    [InlineData(1L << 55, 1L)]
    [InlineData(0L, 4_000_000_000_000_001L)]
    public void Finds_the_exact_optimum_whatever_the_size_of_the_gains(long offset, long unit) =>
        TestGraphs.ForSeeds(25, random =>
        {
            IntegerModel model =
                IndependentSet(random, 11, 0.3, () => offset + (unit * random.Next(-3, 20)) + random.Next(3));
            long optimum = BruteForce(model);
            List<(long? Value, long Bound)> reports = [];
            IntegerSolution solution =
                Solve(model, new() { OnProgress = (value, bound) => reports.Add((value, bound)) });

            Assert.Equal(
                (SearchStatus.Optimal, optimum, optimum), (solution.Status, solution.Objective, solution.Bound));
            Assert.All(reports, report => Assert.InRange(optimum, report.Value ?? long.MinValue, report.Bound));
            Assert.Equal((optimum, optimum), reports[^1]);
        });

    [Theory]
    [InlineData(0L, "")]
    [InlineData(1L << 54, "")]
    [InlineData(0L, "stop_after_presolve:true")]
    [InlineData(1L << 54, "stop_after_first_solution:true cp_model_presolve:false")]
    [InlineData(0L, "relative_gap_limit:0.9 absolute_gap_limit:50 num_workers:1 cp_model_presolve:false")]
    public void A_search_cut_short_has_a_true_bound(long offset, string parameters) => TestGraphs.ForSeeds(12, random =>
    {
        IntegerModel model = IndependentSet(random, 14, 0.3, () => offset + random.Next(1, 30));
        model.Hint = random.Next(2) == 0 ? new long[14] : null;
        double? work = parameters.Length == 0 ? Math.Pow(10, -random.Next(3, 9)) : null;
        IntegerSolution solution = new CpSatSolver(parameters).Solve(model, new(), new() { WorkLimit = work });

        Assert.InRange(BruteForce(model), solution.Objective, solution.Bound);
        Assert.Equal(
            solution.Values is not null && solution.Objective == solution.Bound,
            solution.Status == SearchStatus.Optimal);
    });

    [Fact]
    public void A_work_limit_stops_at_the_same_point_in_every_run()
    {
        IntegerModel model = IndependentSet(new(1), 150, 0.1, () => 1);
        IntegerSolution first = Solve(model, new() { WorkLimit = 0.05 }),
            second = Solve(model, new() { WorkLimit = 0.05 });

        Assert.Equal(SearchStatus.Stopped, first.Status);
        Assert.Equal(first.Values, second.Values);
        Assert.Equal(first.Bound, second.Bound);
    }

    [Fact]
    public void The_time_limit_ends_a_search_that_would_take_years()
    {
        IntegerSolution solution =
            new CpSatSolver().Solve(IndependentSet(new(1), 1500, 0.02, () => 1), new(TimeSpan.FromSeconds(0.2)));

        Assert.Equal(SearchStatus.Stopped, solution.Status);
        Assert.InRange(solution.Bound, Math.Max(150, solution.Objective), 1500);
    }

    [Fact]
    public void Cancellation_ends_a_search_without_a_time_limit()
    {
        using var source = new CancellationTokenSource();
        var options = new SearchOptions { OnProgress = (_, _) => source.Cancel() };

        Assert.Throws<OperationCanceledException>(() =>
            new CpSatSolver().Solve(IndependentSet(new(1), 600, 0.03, () => 1), new(token: source.Token), options));
    }

    [Fact]
    public void A_run_that_is_stopped_before_it_begins_does_not_go_on_unseen()
    {
        var run = new CpSatRun(
            CpSatModel.From(IndependentSet(new(1), 600, 0.03, () => 1), new())!,
            "catch_sigint_signal:false num_workers:1");
        run.Stop();
        CpSatReport report = run.Await(null, TimeSpan.Zero);
        for (int waits = 0; waits < 100 && report.Response is null; waits++)
        {
            report = run.Await(report, TimeSpan.FromSeconds(0.3));
        }

        Assert.NotNull(report.Response);
    }

    [Fact]
    public void Models_without_variables_gains_or_solutions_are_answered()
    {
        var model = new IntegerModel();
        Assert.Equal(SearchStatus.Optimal, Solve(model).Status);

        int x = model.AddBoolean();
        model.Rows.Add(new([x], [1], Min: 2, Max: 1, OnlyIf: [~x]));
        Assert.Equal(SearchStatus.Optimal, Solve(model).Status);
        Assert.Equal([1], Solve(model).Values);

        model.Clauses.Add([~x]);
        Assert.Equal(SearchStatus.Infeasible, Solve(model).Status);
    }

    [Fact]
    public void A_row_that_overflows_gives_a_weaker_bound_and_a_warning()
    {
        var model = new IntegerModel();
        model.Rows.Add(new(
            [model.AddInteger(0, 9, 1), model.AddInteger(0, 9, 1)],
            [Limits.MaxTotalWeight, Limits.MaxTotalWeight - 1],
            Max: Limits.MaxTotalWeight));
        var context = new WorkContext();

        Assert.Equal(new(SearchStatus.Stopped, null, 0, 18), new CpSatSolver().Solve(model, context));
        Assert.Contains("too many digits", Assert.Single(context.TakeMessages()).Text);
    }

    [Fact]
    public void An_objective_that_overflows_gives_a_weaker_bound_or_a_clean_error()
    {
        var model = new IntegerModel();
        model.AddInteger(0, 6, Limits.MaxTotalWeight);
        Assert.Equal(new(SearchStatus.Stopped, null, 0, 6 * Limits.MaxTotalWeight), Solve(model));

        model.AddInteger(0, 6, Limits.MaxTotalWeight);
        Assert.Equal("WeightOverflow", Assert.Throws<ChordalToolsException>(() => Solve(model)).Id);
    }

    [Fact]
    public void Every_preset_is_valid_and_avoids_the_faulty_presolve_step() =>
        Assert.All(Enum.GetValues<CpSatPreset>(), preset =>
        {
            IntegerModel model = IndependentSet(new(1), 11, 0.3, () => 2);
            Assert.Contains("presolve_inclusion_work_limit:0", CpSatParameters.For(new() { Preset = preset }, null));
            Assert.Equal(BruteForce(model), Solve(model, new() { Preset = preset }).Bound);
        });

    [Fact]
    public void A_proof_that_a_solution_refutes_is_dropped()
    {
        var model = new IntegerModel { Hint = [1, 0] };
        model.AtMostOnes.Add([model.AddBoolean(5), model.AddBoolean(3)]);
        IntegerSolution[] claims =
        [
            new(SearchStatus.Optimal, [0, 1], 3, 3), new(SearchStatus.Infeasible, null, 0, 8),
        ];
        Assert.All(claims.Select(Checked), solution =>
            Assert.Equal((SearchStatus.Stopped, 5, 8), (solution.Status, solution.Objective, solution.Bound)));

        model.Hint = [1, 1];
        Assert.Equal(claims, claims.Select(Checked));

        IntegerSolution Checked(IntegerSolution claim) => CpSatSolver.DropRefutedProof(claim, model, new(), new());
    }

    [Fact]
    public void Intervals_agree_with_the_check_of_every_start() => TestGraphs.ForSeeds(30, random =>
    {
        var model = new IntegerModel();
        int isThere = model.AddInteger(0, 1, 2), capacity = model.AddInteger(0, 3, -1);
        ModelInterval[] intervals = [.. Enumerable.Range(0, 4).Select(i => new ModelInterval(
            model.AddInteger(0, 3, -1), random.Next(3), random.Next(2), i == 0 ? isThere : null))];
        model.NoOverlaps.Add(intervals[..3]);
        model.Cumulatives.Add(new(intervals, [.. intervals.Select(_ => random.NextInt64(3))], capacity));
        long? optimum = Enumerable.Range(0, 1 << 12)
            .Select(code => Enumerable.Range(0, 6).Select(v => (long)(code >> (2 * v)) & 3).ToArray())
            .Where(values => new SolutionCheck(model, values).Holds([]))
            .Max(values => (long?)new CpSatObjective(model).ValueOf(values));
        IntegerSolution solution = Solve(model);

        Assert.Equal(optimum, solution.Status == SearchStatus.Optimal ? solution.Objective : null);
    });

    private static IntegerSolution Solve(IntegerModel model, SearchOptions? options = null) =>
        CpSatSolver.Load().Solve(model, new(), options);

    private static IntegerModel IndependentSet(Random random, int n, double density, Func<long> gain)
    {
        var model = new IntegerModel();
        for (int v = 0; v < n; v++)
        {
            model.AddBoolean(gain());
        }

        model.AtMostOnes.AddRange(
            TestGraphs.Random(random, n, density).Edges().Select(edge => new[] { edge.From, edge.To }));
        return model;
    }

    private static long BruteForce(IntegerModel model) => Enumerable.Range(0, 1 << model.Variables.Count)
        .Where(set => model.AtMostOnes.TrueForAll(pair => ((set >> pair[0]) & (set >> pair[1]) & 1) == 0))
        .Max(set => model.Variables.Select((variable, v) => ((set >> v) & 1) * variable.Gain).Sum());
}
