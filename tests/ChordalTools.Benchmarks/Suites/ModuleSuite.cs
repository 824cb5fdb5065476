using System.Globalization;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>
/// What it costs to import the module, and to call a solver for the first time on a small graph. Each is a median over
/// fresh shells. Where CHORDALTOOLS_BASELINE names a built checkout of the last release, that is the peer.
/// </summary>
internal sealed class ModuleSuite : Suite
{
    private const int ImportRuns = 5;
    private const int CallRuns = 3;

    private static readonly string? s_baseline = Environment.GetEnvironmentVariable("CHORDALTOOLS_BASELINE");

    private static readonly (string Command, string Sample)[] s_calls =
    [
        ("Invoke-ClusterVertexDeletion", "services"), ("Find-DensestKSubgraph -K 4", "network"),
        ("Find-IndependentSet", "network"), ("Get-GraphColoring", "network"), ("Find-RainbowMatching", "rota"),
    ];

    public override void Run(Bench bench)
    {
        if (bench.Wants("Import-Module"))
        {
            string empty = Places.Cached("Empty.psd1", writer => writer.WriteLine("@{ ModuleVersion = '1.0' }"));
            string peer = s_baseline is null ? $"Import-Module {FreshShell.Quote(empty)}" : Import(s_baseline);
            double seconds = Median(ImportRuns, "", Import(Places.Root));
            bench.Report(new("Import-Module", seconds)
            {
                Peer = s_baseline is null ? "an empty module" : "the last release",
                PeerSeconds = Median(ImportRuns, "", peer),
                Target = ("150 ms", seconds < 0.15),
            });
        }

        foreach ((string command, string sample) in s_calls.Where(call => bench.Wants($"First {call.Command}")))
        {
            string file = FreshShell.Quote(Path.Combine(Places.Root, $"module/samples/{sample}.csv"));
            string Setup(string root) => $"{Import(root)}; $graph = Import-UndirectedGraph {file}";
            double Time(string root) => Median(CallRuns, Setup(root), $"$null = $graph | {command}");
            double seconds = Time(Places.Root);
            double? before = s_baseline is null ? null : Time(s_baseline);
            bench.Report(new($"First {command}", seconds)
            {
                Peer = before is null ? "" : "the last release",
                PeerSeconds = before,
                Target = ("50 ms", seconds < 0.05),
            });
        }
    }

    private static string Import(string root) =>
        $"Import-Module {FreshShell.Quote(Path.Combine(root, "ChordalTools.psd1"))}";

    private static double Median(int runs, string setup, string timed)
    {
        // The shell compiles its own pipeline and stopwatch code on first use, which is none of the module's doing.
        string script = $"""
            $clock = [Diagnostics.Stopwatch]::StartNew(); $null = 1 | Write-Output; $clock.Stop()
            {setup}
            $clock.Restart()
            {timed}
            $clock.Stop()
            "$($clock.Elapsed.TotalSeconds)"
            """;
        return Enumerable.Range(0, runs).Select(_ => double.Parse(FreshShell.Run(script), CultureInfo.InvariantCulture))
            .Order().ElementAt(runs / 2);
    }
}
