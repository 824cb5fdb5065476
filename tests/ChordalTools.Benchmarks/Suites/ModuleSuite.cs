using System.Globalization;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>What it costs to import the module, beside what PowerShell takes for an empty one. Each is the median of fifteen fresh shells.</summary>
internal sealed class ModuleSuite : Suite
{
    private const int Runs = 15;

    public override void Run(Bench bench)
    {
        const string Name = "Import-Module";
        if (bench.Wants(Name))
        {
            double seconds = TimeImport(Path.Combine(Places.Root, "ChordalTools.psd1"));
            bench.Report(new(Name, seconds)
            {
                Peer = "an empty module",
                PeerSeconds = TimeImport(Places.Cached("Empty.psd1", writer => writer.WriteLine("@{ ModuleVersion = '1.0' }"))),
                Target = ("150 ms", seconds < 0.15),
            });
        }
    }

    private static double TimeImport(string manifest)
    {
        string script = $"""
            $clock = [Diagnostics.Stopwatch]::StartNew()
            Import-Module {FreshShell.Quote(manifest)}
            "$($clock.Elapsed.TotalSeconds)"
            """;
        return Enumerable.Range(0, Runs).Select(_ => double.Parse(FreshShell.Run(script), CultureInfo.InvariantCulture)).Order().ElementAt(Runs / 2);
    }
}
