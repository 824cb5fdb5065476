using ChordalTools.Execution;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>
/// Colourings and rotas under limits beside CP-SAT, one huge shared value, and time limits on large graphs.
/// </summary>
internal sealed class GroupLimitsSuite : Suite
{
    // Beyond every target, and short enough for a run of the whole benchmark.
    private const int PeerLimit = 6;
    private const int Items = 2000, People = 12, Days = 90;

    private const string Outcome =
        "$result.ToString() + $(if ($result.IsOptimal) { ' Proved.' } else { ' Not proved.' })";

    public override void Run(Bench bench)
    {
        Intervals(bench);
        Servers(bench);
        Rotas(bench);
        HugeKey(bench);
        SmallGroups(bench);
        Star(bench);
        TimeLimits(bench);
    }

    private static void Intervals(Bench bench)
    {
        var random = new Random(1);
        (int Start, int End, int Cost)[] jobs = [.. Enumerable.Range(0, Items).Select(_ => random.Next(20_000))
            .Select(start => (start, start + random.Next(10, 300), random.Next(1, 101)))];
        string file =
            Table("jobs", "Name,Start,End,Cost", jobs.Select((job, i) => $"j{i},{job.Start},{job.End},{job.Cost}"));
        IntegerModel Model() => GroupLimitsModels.EvenGroups(Items, [.. jobs.Select(at =>
            Enumerable.Range(0, Items).Where(i => jobs[i].Start <= at.Start && at.Start < jobs[i].End).ToArray())]);
        const string Command = "Get-GraphColoring -Balance";
        Prove(bench, "-Balance, 2,000 intervals", $"Import-IntervalGraph {file}", Command, 2, Model);
        Prove(bench, "-Balance, 2,000 weighted intervals", $"Import-IntervalGraph {file} -Weight Cost", Command, 2);
    }

    private static void Servers(Bench bench)
    {
        var random = new Random(1);
        (int Cluster, int Rack)[] servers =
            [.. Enumerable.Range(0, Items).Select(_ => (random.Next(300), random.Next(100)))];
        string file = Table(
            "servers", "Name,Cluster,Rack", servers.Select((server, i) => $"s{i},c{server.Cluster},r{server.Rack}"));
        IEnumerable<int[]> By(Func<int, int> key) => Enumerable.Range(0, Items).GroupBy(key, (_, set) => set.ToArray());
        IntegerModel Model() =>
            GroupLimitsModels.EvenGroups(Items, [.. By(i => servers[i].Cluster), .. By(i => servers[i].Rack)]);
        string import = $"Import-IntersectionGraph {file} -Key Cluster, Rack";
        Prove(bench, "-Balance, 2,000 servers with two keys", import, "Get-GraphColoring -Balance", 2, Model);

        string moved = Table("moved", "Name,Cluster,Rack", servers.Select((server, i) =>
            $"s{i},c{server.Cluster},r{(i % 100 == 0 ? random.Next(100) : server.Rack)}"));
        Prove(
            bench,
            "-Balance -Prefer, 20 of those servers moved",
            $"Import-IntersectionGraph {moved} -Key Cluster, Rack; $last = {import} | Get-GraphColoring -Balance",
            "Get-GraphColoring -Balance -Prefer $last",
            target: null);
    }

    private static void Rotas(Bench bench)
    {
        foreach ((string kind, int freeInTen, int heaviest) in
            new[] { ("", 10, 1), (", absences", 6, 1), (", weights", 8, 5) })
        {
            var random = new Random(1);
            (int From, int To, int Day, int Weight)[] duties =
            [
                .. from day in Enumerable.Range(0, Days)
                   let free = Enumerable.Range(0, People).Where(_ => random.Next(10) < freeInTen).ToArray()
                   from first in free
                   from second in free
                   where first < second
                   select (first, second, day, random.Next(1, heaviest + 1)),
            ];
            string file =
                Table($"rota-{freeInTen}", "From,To,Color,Weight", duties.Select(duty => FormattableString.Invariant(
                $"p{duty.From},p{duty.To},{new DateOnly(2026, 1, 1).AddDays(duty.Day):yyyy-MM-dd},{duty.Weight}")));
            Prove(
                bench,
                $"Rota of 12 people and 90 days, -MinGap 2 -Balance{kind}",
                $"Import-UndirectedGraph {file}",
                $"Find-RainbowMatching -MaxPerVertex {Days} -MinGap 2 -Balance -UseEdgeWeight",
                5,
                () => GroupLimitsModels.Rota(duties, Days));
        }
    }

    private static void HugeKey(Bench bench)
    {
        var random = new Random(1);
        string file = Table("staff", "Name,Department,Phone", Enumerable.Range(0, 200_000)
            .Select(i => $"u{i},d{(random.Next(10) < 7 ? 0 : random.Next(20))},p{random.Next(150_000)}"));
        foreach (string command in new[] { "Get-GraphColoring", "Get-CliqueCover" })
        {
            Fit(bench, $"{command}, 200,000 rows with one huge key",
                $"Import-IntersectionGraph {file} -Key Department, Phone", command, Outcome);
        }
    }

    private static void SmallGroups(Bench bench)
    {
        const string Case = "-MaxGroupSize 5, 200,000 servers with two keys";
        const int Rows = 200_000, MaxGrowth = 15;
        if (!bench.Wants(Case))
        {
            return;
        }

        Measurement[] runs = Array.ConvertAll([Rows / 10, Rows], rows =>
        {
            var random = new Random(1);
            string file = Table($"many-{rows}", "Name,Cluster,Rack", Enumerable.Range(0, rows)
                .Select(i => $"s{i},c{random.Next(rows / 7)},r{random.Next(rows / 20)}"));
            return FreshShell.Measure(
                $"$graph = Import-IntersectionGraph {file} -Key Cluster, Rack",
                "$result = $graph | Get-GraphColoring -MaxGroupSize 5",
                Outcome);
        });
        bench.Report(new(Case, runs[1].Seconds)
        {
            Result = runs[1].Output,
            Megabytes = runs[1].Megabytes,
            TenthSeconds = runs[0].Seconds,
            Target = ("near linear", runs[1].Seconds <= MaxGrowth * runs[0].Seconds),
        });
    }

    private static void Star(Bench bench) => Fit(
        bench,
        "Checking a colour deletion set on a star of 100,000 edges",
        $"Import-UndirectedGraph "
            + $"{Table("star", "From,To,Color", Enumerable.Range(0, 100_000).Select(i => $"hub,{i},{i / 2}"))}",
        "Find-ColorDeletionSet | Test-GraphSolution",
        "if ($result) { 'Valid' } else { throw 'The check failed.' }");

    private static void TimeLimits(Bench bench)
    {
        const string Case = "-TimeoutSec 1 on 2 million edges";
        if (!bench.Wants(Case))
        {
            return;
        }

        var random = new Random(1);
        string file = Table("tangle", "From,To,Color", Enumerable.Range(0, 2_000_000)
            .Select(_ => $"{random.Next(200_000)},{random.Next(200_000)},{random.Next(100_000)}"));
        string[] commands =
        [
            "Get-GraphColoring", "Get-GraphColoring -Balance -MaxGroupSize 9000", "Get-CliqueCover",
            "Find-RainbowMatching",
            "Find-RainbowMatching -MaxPerVertex 2 -MinGap 2 -Balance", "Find-ColorDeletionSet",
        ];
        Measurement[] runs = FreshShell.MeasureSteps(
            $"$graph = Import-UndirectedGraph {file}",
            Array.ConvertAll(commands, command =>
                ($"$result = $graph | {command} -TimeoutSec 1", "\"$($result.Value), bound $($result.Bound)\"")));
        foreach ((string command, Measurement run) in commands.Zip(runs))
        {
            bench.Report(
                new($"{Case}: {command}", run.Seconds) { Result = run.Output, Target = ("2 s", run.Seconds <= 2) });
        }
    }

    private static void Prove(
        Bench bench, string name, string import, string command, int? target, Func<IntegerModel>? model = null)
    {
        if (!bench.Wants(name))
        {
            return;
        }

        Measurement ours = FreshShell.Measure(
            $"$graph = {import}",
            $"$result = $graph | {command} -TimeoutSec 15",
            $"if (-not ($result | Test-GraphSolution)) {{ throw 'The check failed.' }}; {Outcome}");
        bool isProved = ours.Output.EndsWith("Proved.", StringComparison.Ordinal);
        Row row = new(name, ours.Seconds)
        {
            Result = ours.Output,
            Megabytes = ours.Megabytes,
            Target = target is null ? null : ($"proved in {target} s", isProved && ours.Seconds <= target),
        };
        if (model is not null)
        {
            (IntegerSolution peer, double seconds) = CpSatPeer.Solve(model(), PeerLimit);
            string outcome = peer.Status == SearchStatus.Optimal ? "proved"
                : peer.Values is null ? "no answer" : "not proved";
            row = row with { Peer = $"CP-SAT plain model, 8 workers: {outcome}", PeerSeconds = seconds };
        }

        bench.Report(row);
    }

    private static void Fit(Bench bench, string name, string import, string command, string report)
    {
        if (bench.Wants(name))
        {
            Measurement ours = FreshShell.Measure("", $"$result = {import} | {command}", report);
            bench.Report(new(name, ours.Seconds)
            {
                Result = ours.Output,
                Megabytes = ours.Megabytes,
                Target = ("10 s and 1 GB, with the import", ours.Seconds <= 10 && ours.Megabytes <= 1000),
            });
        }
    }

    private static string Table(string name, string header, IEnumerable<string> rows) =>
        FreshShell.Quote(Places.Cached($"groups-{name}.csv", writer =>
        {
            foreach (string row in rows.Prepend(header))
            {
                writer.WriteLine(row);
            }
        }));
}
