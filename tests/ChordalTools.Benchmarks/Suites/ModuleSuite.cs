using System.Globalization;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>What it costs to import the module: the median of seven fresh shells.</summary>
internal sealed class ModuleSuite : Suite
{
    public override void Run(Bench bench)
    {
        const string Name = "Import-Module";
        if (bench.Wants(Name))
        {
            string script = $"""
                $clock = [Diagnostics.Stopwatch]::StartNew()
                Import-Module {FreshShell.Quote(Path.Combine(Places.Root, "ChordalTools.psd1"))}
                "$($clock.Elapsed.TotalSeconds)"
                """;
            double seconds = Enumerable.Range(0, 7).Select(_ => double.Parse(FreshShell.Run(script), CultureInfo.InvariantCulture)).Order().ElementAt(3);
            bench.Report(new(Name, seconds) { Target = ("150 ms", seconds < 0.15) });
        }
    }
}
