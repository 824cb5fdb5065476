using System.Globalization;
using static ChordalTools.Benchmarks.Suites.WidthInputs;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>
/// The densest k-subgraph beside BiqCrunch's recorded times, on social networks and narrow graphs, and under time
/// limits.
/// </summary>
internal sealed class DensestRecordsSuite : Suite
{
    private const string Solver = "Find-DensestKSubgraph";

    public override void Run(Bench bench)
    {
        Row[] rows = [.. Places.Records("densest").Where(known => bench.Wants(known.Name))
            .Select(known => Compare(bench, known))];
        if (rows is [])
        {
            bench.Skip("random graphs", "../shared/records is absent, or --case names none of them");
        }
        else
        {
            (double ours, double peer) = (rows.Sum(row => row.Seconds), rows.Sum(row => row.PeerSeconds!.Value));
            bench.Report(new($"{rows.Length} random graphs in all", ours)
            {
                Peer = rows[0].Peer,
                PeerSeconds = peer,
                Target = ("less than BiqCrunch", ours < peer),
            });
        }

        Network(bench, "email.graph", 20, "proved in 10 s", run => run.IsProved);
        Network(bench, "facebook_combined.txt", 100, "within 0.5% in 10 s", run => run.Bound <= 1.005 * run.Value);
        foreach ((int percent, int k) in new[] { (50, 250), (10, 500) })
        {
            BoundedRun.Report(
                bench, $"random 1,000, density {percent}%, k = {k}", Dense(
                    1000, percent), $"{Solver} {k} -TimeoutSec 5",
                "bound within 15%", run => run.Bound <= 1.15 * run.Value);
        }

        BoundedRun.Report(
            bench, "grid of 8 by 500, k = 400", Grid(8, 500), $"{Solver} 400 -TimeoutSec 10", "proved in 10 s", run =>
                run.IsProved);
        BoundedRun.Report(
            bench, "chain of 4-cliques 100,000, k = 10,000, limit 2 s", Chain(100_000), $"{Solver} 10000 -TimeoutSec 2",
            "3 s", run => run.Row.Seconds < 3);
        BoundedRun.Report(
            bench, "one department in 200,000 rows, k = 120,000, limit 2 s", OneDepartment(
                200_000), $"{Solver} 120000 -TimeoutSec 2",
            "3 s, 1 GB", run => run.Row is { Seconds: < 3, Megabytes: < 1000 });
    }

    private static void Network(Bench bench, string file, int k, string target, Func<BoundedRun, bool> isMet)
    {
        string name = $"network {Path.GetFileNameWithoutExtension(file)}, k = {k}";
        if (Places.Shared($"data/networks/{file}") is { } path)
        {
            BoundedRun.Report(bench, name, Import(path), $"{Solver} {k} -TimeoutSec 10", target, isMet);
        }
        else
        {
            bench.Skip(name, "../shared/data is absent");
        }
    }

    // The name ends with the size, as in n80-p50-k40, and the credit has the time: "BiqCrunch 2 in 0.6 s".
    private static Row Compare(Bench bench, KnownAnswer known)
    {
        var run = BoundedRun.Of(known.Name, Import(known.Path), $"{Solver} {known.Name.Split('k')[^1]} -TimeoutSec 30");
        Bench.RequireSame(
            true, run.Value <= known.Best && known.Best <= run.Bound, $"{known.Name} brackets the optimum");
        Row row = run.Row with
        {
            Peer = "BiqCrunch 2, recorded",
            PeerSeconds = double.Parse(known.Source.Split(" in ")[1].Split(' ')[0], CultureInfo.InvariantCulture),
            Target = ("proved in 30 s", run.IsProved),
        };
        bench.Report(row);
        return row;
    }
}
