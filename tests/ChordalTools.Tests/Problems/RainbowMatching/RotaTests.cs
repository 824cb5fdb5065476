using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Optimization.CpSat;
using ChordalTools.Primitives;
using ChordalTools.Problems.RainbowMatching;
using ChordalTools.Problems.Shared;
using ChordalTools.Search;
using ChordalTools.Tests.Problems.Shared;

namespace ChordalTools.Tests.Problems.RainbowMatching;

public class RotaTests
{
    [Fact]
    public void Every_combination_of_limits_equals_brute_force()
    {
        int combination = 0;
        TestGraphs.ForSeeds(64 * 6, random =>
        {
            (Graph graph, RainbowMatchingOptions options) = Instance(random, combination++ % 64);
            RainbowMatchingResult Solve() => RainbowMatchingSolver.Solve(graph, options, TestGraphs.WithEngine());
            if (Best(graph, options) is not { } best)
            {
                Assert.Equal("NoSolution", Assert.Throws<ChordalToolsException>(Solve).Id);
                return;
            }

            RainbowMatchingResult result = Solve();
            Assert.Equal(best, Score(graph, options, result.Answer.Edges));
            Assert.Equal((true, null), (result.IsOptimal, result.FindFault(new())));
        });
    }

    [Fact]
    public void Without_time_or_the_engine_answers_are_valid_and_claims_true() => TestGraphs.ForSeeds(300, random =>
    {
        (Graph graph, RainbowMatchingOptions options) = Instance(random, random.Next(64));
        if (Best(graph, options) is { } best)
        {
            WorkContext context = random.Next(3) == 0 ? new(TimeSpan.Zero) { LimitIsStrict = true } : new();
            RainbowMatchingResult result = RainbowMatchingSolver.Solve(graph, options, context);
            Assert.Null(result.FindFault(new()));
            Assert.InRange(best.Weight, result.Value, result.Bound);
            Assert.True(
                !(result.IsOptimal || result.CarriesProof) || best == Score(graph, options, result.Answer.Edges));
        }
    });

    [Theory]
    [InlineData("annealing")]
    [InlineData("focused annealing")]
    [InlineData("CP-SAT")]
    [InlineData("colour branching")]
    public void Each_method_alone_finds_the_heaviest(string method) => TestGraphs.ForSeeds(40, random =>
    {
        (Graph graph, RainbowMatchingOptions options) = Instance(random, 32 + random.Next(method[0] == 'c' ? 1 : 4));
        ColoredEdges edges = ColoredEdges.Of(graph, default);
        long[] weights = [.. graph.Edges.Select(edge => (long)(2 * edge.Weight))];
        var rules = new RotaRules(graph, edges, weights, options.Limits, default);
        var part =
            new MatchingPart(rules, Indexes.Pick(weights, rules.Origins), new(0, rules.MaxUses), default, default);
        string[] all = ["annealing", "focused annealing", "CP-SAT", "colour branching", "scarce colours"];
        part.Search.Run(new(loadCpSat: CpSatSolver.Load) { Methods = new(all.Except([method])) });

        Assert.Equal(2 * Best(graph, options)!.Value.Weight, part.Best.Value);
        Assert.True(part.Best.IsProved || method.EndsWith("annealing", StringComparison.Ordinal));
    });

    [Fact]
    public void A_rota_is_the_same_on_any_number_of_cores()
    {
        var random = new Random(3);
        Graph graph = ColoredGraphs.From(
            Enumerable.Range(0, 60).SelectMany(day => TestGraphs.Pairs(Indexes.All(12)).Where(_ => random.Next(2) == 0)
                .Select(pair => (pair.Item1, pair.Item2, day))));
        var options = new RainbowMatchingOptions { Limits = new() { MaxPerVertex = 60, MinGap = 2, Balance = true } };
        Assert.Single(new[] { 1, 2, 8 }.Select(cores =>
        {
            RainbowMatchingResult result =
                RainbowMatchingSolver.Solve(graph, options, new(loadCpSat: CpSatSolver.Load) { CoreCount = cores });
            Assert.True(result.IsOptimal);
            return string.Join(' ', result.Answer.Edges);
        }).Distinct());
    }

    [Theory]
    [InlineData(7, 28, 28, 8, 8)]
    [InlineData(12, 90, 90, 15, 15)]
    [InlineData(5, 30, 20, 8, 8)]
    public void A_rota_with_two_days_of_rest_is_full_and_even(int people, int days, int duties, int idlest, int busiest)
    {
        Graph graph = ColoredGraphs.From(Enumerable.Range(0, days)
            .SelectMany(day => TestGraphs.Pairs(Indexes.All(people)).Select(pair => (pair.Item1, pair.Item2, day))));
        RainbowMatchingResult result = RainbowMatchingSolver.Solve(
            graph, new() { Limits = new() { MaxPerVertex = days, MinGap = 2, Balance = true } },
            TestGraphs.WithEngine());
        Assert.Equal((duties, idlest, busiest), (result.Value, result.Uses.Min(), result.Uses.Max()));
        Assert.Equal((true, null), (result.IsOptimal, result.FindFault(new())));
    }

    [Theory]
    [InlineData("late|early|night", "0 1 2")]
    [InlineData("Wed|Mon|Tuesday", "2 0 1")]
    [InlineData("Fri|Mon|Sun|Sat", "4 0 6 5")]
    [InlineData("Sat|Sun|Mon", "0 1 2")]
    [InlineData("Thu|Sun|Mon", "4 0 1")]
    [InlineData("10|2.5|-1", "11 3.5 0")]
    [InlineData("2026-03-02|2026-02-27|2026-03-02T12:00", "3 0 3.5")]
    [InlineData("20260131|20260201", "0 1")]
    [InlineData("01/03/2026|02/03/2026|04/03/2026", "0 1 3")]
    [InlineData("03/01/2026|03/02/2026|03/04/2026", "0 1 3")]
    [InlineData("28.02.2026|02.03.2026", "0 2")]
    [InlineData("7|2026-03-02|1e28", "0 1 2")]
    public void Colours_lie_by_date_by_value_or_by_first_appearance(string names, string expected)
    {
        decimal[] places = ColorPlaces.Of(names.Split('|'));
        Assert.Equal(expected, string.Join(' ', places.Select(place => Wording.Number(place - places.Min()))));
    }

    [Theory]
    [InlineData("2026-03-01|2026-03-20|2026-03-32|2026-03-02", "2026-03-32")]
    [InlineData("2026-03-01|2O26-03-02", "2O26-03-02")]
    [InlineData("20260331|20260401|20260431", "20260431")]
    [InlineData("13/03/2026|14/03/2026|03/15/2026", "03/15/2026")]
    [InlineData("1|2|3x", "3x")]
    [InlineData("Mon|Tue|Wensday", "Wensday")]
    [InlineData("1|2|20260301", null)]
    [InlineData("13/03/2026|01/04/2026", null)]
    [InlineData("Sun|Moon|7|early", null)]
    public void A_colour_of_another_kind_than_most_is_an_error(string names, string? stray) => Assert.Equal(
        stray, (Record.Exception(() => ColorPlaces.RequireOneKind(names.Split('|'))) as ChordalToolsException)?.Target);

    [Fact]
    public void No_forged_proof_passes_for_a_matching_that_is_not_the_best() => TestGraphs.ForSeeds(300, random =>
    {
        (Graph graph, RainbowMatchingOptions options) = Instance(random, random.Next(4) + (32 * random.Next(2)));
        RainbowMatchingResult real = RainbowMatchingSolver.Solve(graph, options, new());
        if (real.Answer is { Proof: { } proof, Edges: [_, .. var fewer] }
            && graph.Edges[real.Answer.Edges[0]].Weight > 0)
        {
            int[] all = Indexes.All((int)graph.EdgeCount);
            long[] gains = options.UsesEdgeWeights ? graph.GetEdgeWeights(new()).Units : Weights.Ones(all.Length).Units;
            MatchingProof[] forgeries =
            [
                proof with { Prices = Array.ConvertAll(proof.Prices, price => price * random.Next(2)) },
                proof with { Charges = Array.ConvertAll(proof.Charges, charge => charge - random.Next(2)) },
                new(new Int128[proof.Prices.Length], [], [all], [gains.Max()]),
            ];
            var empty = new Bookings(graph.EdgeData, graph.VertexCount, options.Limits, null);
            Assert.All(forgeries, forged => Assert.False(
                MatchingProofChecker.FindBound(graph.EdgeData, gains, empty, forged, default) <= fewer.Sum(
                    edge => gains[edge])));
        }
    });

    [Fact]
    public void The_checker_knows_each_limit_and_refutes_a_low_bound()
    {
        Graph graph = ColoredGraphs.From([(0, 1, 0), (0, 2, 1), (0, 3, 2), (1, 4, 3)]);
        string Fault(PlanLimits limits, params int[] edges) => new RainbowMatchingResult(
            new(graph, edges.Length, edges.Length, "", default) { Limits = limits },
            new(edges, false)).FindFault(new());
        Assert.Contains("-MaxPerVertex", Fault(new() { MaxPerVertex = 2 }, 0, 1, 2));
        Assert.Contains("-MinGap", Fault(new() { MaxPerVertex = 2, MinGap = 1 }, 0, 1));
        Assert.Contains("-Keep lists", Fault(new() { Keep = [0] }, 1, 3));
        Graph path = ColoredGraphs.From([(0, 1, 0), (2, 3, 1), (1, 2, 2)]);
        Assert.Contains(
            "greedy", new RainbowMatchingResult(new(path, 1, 1, "", default), new([2], false)).FindFault(new()));
    }

    private static (Graph, RainbowMatchingOptions) Instance(Random random, int combination)
    {
        (int people, int days, int heaviest) = (random.Next(3, 8), random.Next(2, 8), random.Next(2, 9));
        Graph graph = ColoredGraphs.From(
            Enumerable.Range(0, random.Next(4, 15)).Select(_ => random.Next(people))
                .Select(v => (v, (v + random.Next(1, people)) % people, random.Next(days))),
            () => random.Next(-1, heaviest + 1) / 2m);
        int[] edges = Indexes.All((int)graph.EdgeCount);
        bool Has(int limit) => ((combination >> limit) & 1) == 1;
        var limits = new PlanLimits
        {
            MaxPerVertex = Has(0) ? random.Next(2, 5) : null,
            MinGap = Has(1) ? random.Next(1, 3) : null,
            Balance = Has(2),
            Keep = Has(3) ? [.. random.GetItems(edges, random.Next(1, 4)).Distinct().Order()] : null,
            Earlier = Has(4) ? Array.ConvertAll(edges, _ => random.Next(-1, 2)) : null,
        };
        return (graph, new(UsesEdgeWeights: Has(5)) { Limits = limits });
    }

    private static (decimal Weight, int, int, int)? Best(Graph graph, RainbowMatchingOptions options) =>
        Indexes.All((int)graph.EdgeCount).GroupBy(graph.EdgeData.ColorOf)
            .Aggregate<IGrouping<int, int>, IEnumerable<int[]>>(
                [[]], (sets, color) => sets.SelectMany(set => color.Select(int[] (edge) => [.. set, edge]).Append(set)))
            .Max(set => Score(graph, options, set));

    // The colours are called c0, c1 and so on, so their places are their numbers in the table.
    private static (decimal, int, int, int)? Score(Graph graph, RainbowMatchingOptions options, int[] chosen)
    {
        (EdgeTable table, PlanLimits limits) = (graph.EdgeData, options.Limits);
        int[][] days = [.. Indexes.All(graph.VertexCount).Select(v =>
            chosen.Where(edge => table.From[edge] == v || table.To[edge] == v).Select(table.ColorOf).Order()
                .ToArray())];
        if (days.Any(own => own.Length > (limits.MaxPerVertex ?? 1)
            || own.Zip(own.Skip(1), (a, b) => b - a - 1).Any(rest => rest < limits.MinGap))
            || (limits.Keep ?? []).Except(chosen).Any())
        {
            return null;
        }

        return (
            chosen.Sum(edge => options.UsesEdgeWeights ? table.Weights?[edge] ?? 1 : 1),
            limits.Balance ? -days.Max(own => own.Length) : 0,
            limits.Balance ? days.Min(own => own.Length) : 0,
            -LimitChecks.CountChanges(limits, Indexes.ToMask(chosen, table.Count)));
    }
}
