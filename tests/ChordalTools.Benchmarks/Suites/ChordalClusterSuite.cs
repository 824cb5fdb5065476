using System.Text.Json;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>Cluster vertex deletion on chordal graphs, beside the C++ baseline where ../shared has it. Each figure is a median of three.</summary>
internal sealed class ChordalClusterSuite : Suite
{
    private const int Million = 1_000_000;
    private const int Runs = 3;

    public override void Run(Bench bench)
    {
        string? baseline = CompileBaseline();
        foreach (string family in new[] { "chordal", "ktree", "interval", "split" })
        {
            CompareWithBaseline(bench, baseline, family, maxWeight: 1);
            CompareWithBaseline(bench, baseline, family, maxWeight: 100);
        }

        MeasureHubs(bench, Million, size: 4, maxWeight: 1);
        MeasureHubs(bench, Million / 10, size: 50, maxWeight: 100);
        if (bench.Wants("100,000 intervals, 1,000 open at a time"))
        {
            Measurement[] runs = [.. new[] { 10_000, 100_000 }.Select(SolveIntervals)];
            bench.Report(new("100,000 intervals, 1,000 open at a time", runs[1].Seconds)
            {
                Result = runs[1].Output,
                Megabytes = runs[1].Megabytes,
                TenthSeconds = runs[0].Seconds,
                Target = ("under 500 MB", runs[1].Megabytes < 500),
            });
        }
    }

    private static string? CompileBaseline()
    {
        string program = Path.Combine(Places.Scratch, "cvd_baseline");
        return Places.Shared("tools/cvd_baseline.cpp") is { } source && Programs.Run("g++", "-O2", "-o", program, source) is not null ? program : null;
    }

    private static void CompareWithBaseline(Bench bench, string? baseline, string family, int maxWeight)
    {
        string name = $"{family} 1,000,000, {(maxWeight == 1 ? "unit" : "weighted")}";
        if (!bench.Wants(name))
        {
            return;
        }

        string file = ChordalFamilies.FileOf(family, Million, maxWeight: maxWeight);
        (Measurement read, Measurement solve) = Solve(file);
        (Measurement tenthRead, Measurement tenthSolve) = Solve(ChordalFamilies.FileOf(family, Million / 10, maxWeight: maxWeight));
        double memory = solve.Megabytes - solve.IdleMegabytes;
        Row solveRow = new(name, solve.Seconds) { Result = solve.Output, Megabytes = memory, TenthSeconds = tenthSolve.Seconds };
        Row readRow = new($"{name}: reading", read.Seconds) { TenthSeconds = tenthRead.Seconds };
        if (baseline is not null)
        {
            BaselineRun[] runs = [.. Enumerable.Range(0, Runs).Select(_ => RunBaseline(baseline, file))];
            Bench.RequireSame($"{runs[0].Deleted}", solve.Output, name);
            double peerSolve = Median(runs, run => run.Tree + run.Solve), peerRead = Median(runs, run => run.Read), peerMemory = runs.Max(run => run.Megabytes);
            solveRow = solveRow with
            {
                Peer = $"C++, {peerMemory:0} MB",
                PeerSeconds = peerSolve,
                Target = ("0.8×, less memory", solve.Seconds <= 0.8 * peerSolve && memory < peerMemory),
            };
            readRow = readRow with { Peer = "C++", PeerSeconds = peerRead, Target = ("0.5×", read.Seconds <= 0.5 * peerRead) };
        }

        bench.Report(solveRow);
        bench.Report(readRow);
    }

    private static void MeasureHubs(Bench bench, int n, int size, int maxWeight)
    {
        string name = $"hubs {n:N0}, size {size}";
        if (bench.Wants(name))
        {
            Measurement whole = Solve(ChordalFamilies.FileOf("hubs", n, size, maxWeight)).Solve;
            double tenth = Solve(ChordalFamilies.FileOf("hubs", n / 10, size, maxWeight)).Solve.Seconds;
            bench.Report(new(name, whole.Seconds)
            {
                Result = whole.Output,
                Megabytes = whole.Megabytes - whole.IdleMegabytes,
                TenthSeconds = tenth,
                Target = ("5 s, growth 20×", whole.Seconds < 5 && whole.Seconds <= 20 * tenth),
            });
        }
    }

    private static (Measurement Read, Measurement Solve) Solve(string file)
    {
        Measurement[][] runs =
        [
            .. Enumerable.Range(0, Runs).Select(_ => FreshShell.MeasureSteps(
                "",
                ($"$graph = Import-UndirectedGraph {FreshShell.Quote(file)}", ""),
                ("$result = $graph | Get-CliqueTree | Invoke-ClusterVertexDeletion", "$result.Value"))),
        ];
        return (runs[0][0] with { Seconds = Median(runs, run => run[0].Seconds) }, runs[0][1] with { Seconds = Median(runs, run => run[1].Seconds) });
    }

    private static Measurement SolveIntervals(int n) => FreshShell.Measure(
        $$"""
        $random = [Random]::new(1)
        $graph = 1..{{n}} | ForEach-Object { [pscustomobject]@{ Start = $_; Duration = $random.Next(1, 2000); Weight = $random.Next(1, 100) } } |
            ConvertTo-IntervalGraph
        """,
        "$result = $graph | Get-CliqueTree | Invoke-ClusterVertexDeletion",
        "$result.Value");

    private static BaselineRun RunBaseline(string program, string file) =>
        JsonSerializer.Deserialize<BaselineRun>(Programs.Run(program, [file], out double megabytes)!, JsonSerializerOptions.Web)! with { Megabytes = megabytes };

    private static double Median<T>(T[] runs, Func<T, double> figure) => runs.Select(figure).Order().ElementAt(runs.Length / 2);

    private sealed record BaselineRun(long Deleted, double Read, double Tree, double Solve, double Megabytes);
}
