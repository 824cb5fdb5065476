using System.Globalization;
using System.IO.Compression;
using System.Text.Json;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>
/// Cluster vertex deletion on any graph: the graphs of Hosseinian and Butenko beside our C++ baseline, and public
/// networks. The long comparisons with CP-SAT are in the suites GeneralClusterPeer and GeneralClusterLong.
/// </summary>
internal sealed class GeneralClusterSuite : Suite
{
    private const string Warm = """
        $null = 'From,To', 'a,b', 'b,c', 'c,d', 'd,a', 'a,e', 'e,f', 'f,g', 'g,h', 'h,e' | ConvertFrom-Csv |
            ConvertTo-UndirectedGraph | Invoke-ClusterVertexDeletion
        """;

    // Outside these densities the baseline takes from ten seconds to years.
    private const double LeastDensity = 0.24, MostDensity = 0.91;

    // What a cmdlet takes however small its graph, and the noise of so short a time.
    private const double StartUp = 0.02;

    public override void Run(Bench bench)
    {
        KnownAnswer[] known = [.. Places.KnownAnswers("cvd")];
        if (known.Length == 0)
        {
            bench.Skip("published graphs", "../shared is absent");
        }

        CompareWithBaseline(
            bench, Array.FindAll(Places.Records("cluster-deletion"), record => bench.Wants($"random: {record.Name}")));
        KnownAnswer[] open = Array.FindAll(known, answer => answer.Name is "email" or "facebook_combined");
        Prove(bench, [.. known.Except(open)
            .Where(answer => !answer.Path.Contains("intervals", StringComparison.Ordinal))]);
        foreach ((string name, int seconds, int percent) in
            new[] { ("email", 60, 0), ("facebook_combined", 10, 2), ("facebook_combined", 60, 1) })
        {
            if (Array.Find(open, answer => answer.Name == name) is { } answer)
            {
                Approach(bench, name, () => answer.Path, seconds, percent);
            }
        }

        Approach(bench, "random geometric, 300,000", () => Geometric(300_000), seconds: 20, percent: 2);
        Approach(bench, "power law with triangles, 300,000", () => PowerLaw(300_000), seconds: 20, percent: 2);
        if (bench.Wants("grid of 6 by 2,000"))
        {
            ClusterRun ours = GeneralClusterRuns.Ours(Grid(6, 2000), 10);
            bench.Report(ours.Beside(null, "grid of 6 by 2,000") with { Target = ("proved", ours.IsProved) });
        }
    }

    private static void Approach(Bench bench, string name, Func<string> path, int seconds, int percent)
    {
        if (bench.Wants(name = $"{name}, {seconds} s"))
        {
            ClusterRun ours = GeneralClusterRuns.Ours(path(), seconds);
            bench.Report(ours.Beside(null, name) with
            {
                Target = (percent == 0 ? "proved" : $"within {percent}%",
                    100 * ours.Value <= (100 + percent) * ours.Bound && GeneralClusterRuns.HoldsLimit(ours, seconds)),
            });
        }
    }

    private static void CompareWithBaseline(Bench bench, KnownAnswer[] records)
    {
        string? baseline = records.Length == 0 ? null : ChordalClusterSuite.Compile("dense_baseline", "-march=native");
        foreach ((KnownAnswer record, ClusterRun ours) in records.Zip(SolveAll(records)))
        {
            string file = Places.Cached($"cluster-{record.Name}", writer =>
            {
                using var reader =
                    new StreamReader(new GZipStream(File.OpenRead(record.Path), CompressionMode.Decompress));
                writer.Write(reader.ReadToEnd());
            });
            long[] size = Numbers(File.ReadLines(file).First(line => line.StartsWith('p')).Split(' ')[2..]);
            double density = 2.0 * size[1] / size[0] / (size[0] - 1);
            double? peer = baseline is not null && size[0] <= 128 && density is > LeastDensity and < MostDensity
                ? JsonDocument.Parse(Programs.Run(baseline, file)!).RootElement.GetProperty("solve").GetDouble()
                : null;
            Bench.RequireSame(size[0] - record.Best, ours.Value, record.Name);
            bench.Report(new($"random: {record.Name}", ours.Seconds)
            {
                Result = ours.ToString(),
                Peer = peer is null ? "" : "C++",
                PeerSeconds = peer,
                Target = (peer is null ? "proved in 10 s" : "proved, no slower",
                    ours.IsProved && !(ours.Seconds > peer + StartUp)),
            });
        }
    }

    private static void Prove(Bench bench, KnownAnswer[] networks)
    {
        if (networks.Length > 0 && bench.Wants("public graphs"))
        {
            ClusterRun[] runs = SolveAll(networks);
            foreach ((KnownAnswer known, ClusterRun ours) in networks.Zip(runs))
            {
                Bench.RequireSame(true, ours.Bound <= known.Best && !(ours.Value < known.Bound), known.Name);
            }

            bench.Report(new($"{runs.Length} public graphs", runs.Sum(run => run.Seconds))
            {
                Result = $"{runs.Count(run => run.IsProved)} proved",
                Target = ("each proved in 10 s", runs.All(run => run.IsProved)),
            });
        }
    }

    /// <summary>In one shell that has already solved a tiny graph, so start-up is not counted.</summary>
    private static ClusterRun[] SolveAll(KnownAnswer[] graphs) => graphs.Length == 0 ? [] :
    [
        .. FreshShell.MeasureSteps(
            $"{Warm}\n$graphs = Import-UndirectedGraph "
                + string.Join(", ", graphs.Select(graph => FreshShell.Quote(graph.Path))),
            [
                .. graphs.Select((_, i) => (
                    $"$result = $graphs[{i}] | Invoke-ClusterVertexDeletion -TimeoutSec 10",
                    "if (-not ($result | Test-GraphSolution)) { throw 'Wrong.' }; $result.Value, $result.Bound")),
            ]).Select(run => new ClusterRun(
                Numbers(run.Output.Split(' '))[0], Numbers(run.Output.Split(' '))[1], run.Seconds, run.Megabytes)),
    ];

    private static long[] Numbers(string[] words) =>
        Array.ConvertAll(words, word => long.Parse(word, CultureInfo.InvariantCulture));

    /// <summary>Random points in a square, linked within a distance of 1, with 8 neighbours on average.</summary>
    private static string Geometric(int n) => GeneralClusterPeerSuite.Dimacs($"geometric-{n}", n, random =>
    {
        double side = Math.Sqrt(n * Math.PI / 8);
        (double X, double Y)[] points =
            [.. Enumerable.Range(0, n).Select(_ => (side * random.NextDouble(), side * random.NextDouble()))];
        ILookup<(int, int), int> cells = Enumerable.Range(0, n).ToLookup(v => ((int)points[v].X, (int)points[v].Y));
        return from v in Enumerable.Range(0, n)
               from x in Enumerable.Range((int)points[v].X - 1, 3)
               from y in Enumerable.Range((int)points[v].Y - 1, 3)
               from u in cells[(x, y)]
               where u < v && double.Hypot(points[u].X - points[v].X, points[u].Y - points[v].Y) < 1
               select (u, v);
    });

    /// <summary>
    /// Preferential attachment with triangles (Holme and Kim 2002). Each vertex gets four edges, and each after its
    /// first closes a triangle half of the time.
    /// </summary>
    private static string PowerLaw(int n) => GeneralClusterPeerSuite.Dimacs($"power-law-{n}", n, random =>
    {
        const int Links = 4;
        List<int>[] neighbors = [.. Enumerable.Range(0, n).Select(_ => new List<int>())];
        List<int> ends = [.. Enumerable.Range(0, Links)];
        for (int v = Links; v < n; v++)
        {
            for (int anchor = -1; neighbors[v].Count < Links;)
            {
                int u = anchor >= 0 && neighbors[anchor].Count > 0 && random.Next(2) == 0
                    ? neighbors[anchor][random.Next(neighbors[anchor].Count)]
                    : anchor = ends[random.Next(ends.Count)];
                if (!neighbors[v].Contains(u))
                {
                    neighbors[v].Add(u);
                }
            }

            neighbors[v].ForEach(u => neighbors[u].Add(v));
            ends.AddRange([.. neighbors[v], .. Enumerable.Repeat(v, Links)]);
        }

        return neighbors.SelectMany((list, v) => list.Where(u => u < v).Select(u => (u, v)));
    });

    /// <summary>A tenth of the short edges are missing.</summary>
    private static string Grid(int width, int length) =>
        GeneralClusterPeerSuite.Dimacs("grid", width * length, random =>
        from v in Enumerable.Range(0, width * length)
        from u in new[] { v % width > 0 && random.Next(10) > 0 ? v - 1 : -1, v - width }
        where u >= 0
        select (u, v));
}
