using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Formats.Input;
using ChordalTools.Problems.ClusterDeletion;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>
/// Cluster vertex deletion under a user's limits, and on shapes that are hard for its polynomial methods.
/// </summary>
internal sealed class ClusterLimitSuite : Suite
{
    private const int Million = 1_000_000;

    // CP-SAT cannot load a million vertices, so it gets this many, for this long.
    private const int PeerSize = 5000, PeerSeconds = 3;

    private const string Report = "$result.Value, $result.IsOptimal";

    public override void Run(Bench bench)
    {
        if (bench.Wants("1% kept, -Prefer"))
        {
            MeasureLimits(bench, Million);
            MeasureLimits(bench, PeerSize);
        }

        foreach (bool isDeep in new[] { false, true })
        {
            string name = $"heavy hubs in {(isDeep ? "one deep subtree" : "many small subtrees")}, 500,000";
            if (bench.Wants(name))
            {
                Measurement tenth = Solve(Load(Hubs(50_000, isDeep))), whole = Solve(Load(Hubs(500_000, isDeep)));
                bench.Report(RowOf(name, whole, ("growth 15×", whole.Seconds <= 15 * tenth.Seconds)) with
                {
                    TenthSeconds = tenth.Seconds,
                });
            }
        }

        foreach (int departments in new[] { 1, 20 })
        {
            string name = $"{Wording.Count(departments, "department")} beside a sparse key, 200,000 rows";
            if (bench.Wants(name))
            {
                Measurement run = Solve($"Import-IntersectionGraph {Staff(departments)} -Key Department, Phone");
                bench.Report(RowOf(name, run, ("10 s, 1 GB", run.Seconds < 10 && run.Megabytes < 1000)));
            }
        }

        MeasureIntervals(bench, "80,000 intervals from i to i + 30,000", 80_000, (_, i) => (i, i + 30_000));
        MeasureIntervals(bench, "50,000 intervals with two random ends", 50_000, (random, _) =>
            (random.Next(Million), random.Next(Million)));
    }

    private static void MeasureLimits(Bench bench, int n)
    {
        string file = ChordalFamilies.FileOf("chordal", n), load = $"$graph = {Load(file)}; [GC]::Collect()";
        Graph graph = GraphFile.Read(file, new(), new()).Single();
        int[] pins = ChoosePins(graph);
        string names = Places.Cached($"{Path.GetFileName(file)}.pins", writer =>
            Array.ForEach(pins, pin => writer.WriteLine(graph.VertexTable.NameOf(pin))));

        // Each step gets a graph of its own, which has no clique tree yet. The first pays for compiling.
        Measurement[] runs = FreshShell.MeasureSteps(
            $"$pins = [IO.File]::ReadAllLines({FreshShell.Quote(names)}); {load}",
            ("$earlier = $graph | Invoke-ClusterVertexDeletion -Keep $pins", load),
            ("$result = $graph | Invoke-ClusterVertexDeletion", $"{Report}; {load}"),
            ("$result = $graph | Invoke-ClusterVertexDeletion -Keep $pins", $"{Report}; {load}"),
            ("$result = $graph | Invoke-ClusterVertexDeletion -Prefer $earlier", Report));
        foreach ((string limit, Measurement run) in new[] { ("1% kept", runs[2]), ("-Prefer", runs[3]) })
        {
            Row row = RowOf($"chordal {n:N0}, {limit}", run, ("1.5×", run.Seconds <= 1.5 * runs[1].Seconds));
            bench.Report(n == Million
                ? row with { Peer = "the plain run", PeerSeconds = runs[1].Seconds }
                : BesideCpSat(row with { Target = null }, graph, limit == "-Prefer" ? [] : pins));
        }
    }

    /// <summary>
    /// The plain model has a clause for each induced path, and one for each pin. It is spared the second aim.
    /// </summary>
    private static Row BesideCpSat(Row row, Graph graph, int[] pins)
    {
        IntegerModel model =
            PathModel.Build(new(graph.GetAdjacency(default), graph.Weights.Units), new())!;
        model.Clauses.AddRange(pins.Select(pin => new[] { pin }));
        (IntegerSolution solution, double seconds) = CpSatPeer.Solve(model, PeerSeconds);
        long? value = solution.Values is null ? null : graph.VertexCount - solution.Objective;
        return row with
        {
            Peer = $"CP-SAT: {new ClusterRun(value, graph.VertexCount - solution.Bound, 0, 0)}",
            PeerSeconds = seconds
        };
    }

    /// <summary>One vertex in a hundred, no two of them adjacent.</summary>
    private static int[] ChoosePins(Graph graph)
    {
        HashSet<int> pins = [];
        for (int v = 0; pins.Count < graph.VertexCount / 100; v++)
        {
            pins.UnionWith(graph.GetAdjacency(default).Neighbors(v).ToArray().Any(pins.Contains) ? [] : [v]);
        }

        return [.. pins];
    }

    private static void MeasureIntervals(Bench bench, string name, int n, Func<Random, int, (int, int)> ends)
    {
        if (bench.Wants(name))
        {
            var random = new Random(1);
            string load = "Import-IntervalGraph " + Table($"intervals-{n}", "Start,End", n, i =>
                ends(random, i) is var (a, b) ? $"{Math.Min(a, b)},{Math.Max(a, b) + 1}" : "");
            Measurement run = Solve(load, "-TimeoutSec 2");
            bench.Report(RowOf($"{name}, -TimeoutSec 2", run, ("proved in 3 s", run.Seconds < 3)));
        }
    }

    private static Measurement Solve(string load, string arguments = "") =>
        FreshShell.Measure($"$graph = {load}", $"$result = $graph | Invoke-ClusterVertexDeletion {arguments}", Report);

    private static Row RowOf(string name, Measurement run, (string Text, bool IsMet) target)
    {
        string[] words = run.Output.Split(' ');
        bool isProved = bool.Parse(words[1]);
        return new(name, run.Seconds)
        {
            Result = $"{words[0]}, {(isProved ? "proved" : "open")}",
            Megabytes = run.Megabytes,
            Target = (target.Text, target.IsMet && isProved),
        };
    }

    private static string Load(string file) => $"Import-UndirectedGraph {FreshShell.Quote(file)}";

    /// <summary>A tenth of the staff are in no department, and a phone number has two users on average.</summary>
    private static string Staff(int departments)
    {
        var random = new Random(1);
        return Table($"staff-{departments}", "Name,Department,Phone", 200_000, i =>
            $"u{i},{(random.Next(10) > 0 ? $"d{random.Next(departments)}" : "")},p{random.Next(100_000)}");
    }

    private static string Table(string name, string header, int rows, Func<int, string> row) =>
        FreshShell.Quote(Places.Cached($"cluster-{name}.csv", writer =>
        {
            writer.WriteLine(header);
            Enumerable.Range(0, rows).Select(row).ToList().ForEach(writer.WriteLine);
        }));

    /// <summary>
    /// Four hubs as heavy as all their neighbours. Each other vertex joins a parent and most of its hubs.
    /// </summary>
    private static string Hubs(int n, bool isDeep) => Places.Cached($"cluster-hubs-{n}-{isDeep}.col", writer =>
    {
        const int Count = 4, All = (1 << Count) - 1, SmallSubtree = 5;
        var random = new Random(1);
        int[] hubs = new int[n];
        List<(int, int)> edges = [];
        for (int v = 0; v < n; v++)
        {
            int first = isDeep ? Count : v - (v % SmallSubtree), parent = v > first && first >= Count
                ? random.Next(first, v)
                : -1;
            hubs[v] = v < Count ? (1 << v) - 1
                : (parent < 0 ? All : hubs[parent]) & ~(1 << random.Next(isDeep ? 10 * Count : 2 * Count) % 31);
            edges.AddRange(Enumerable.Range(0, Count).Where(hub => (hubs[v] >> hub & 1) == 1).Select(hub => (hub, v)));
            edges.AddRange(parent < 0 ? [] : [(parent, v)]);
        }

        writer.WriteLine($"p edge {n} {edges.Count}");
        for (int v = 0; v < n; v++)
        {
            writer.WriteLine(
                string.Create(CultureInfo.InvariantCulture, $"n {v + 1} {1 + random.Next(v < Count ? 2 * n : 9)}"));
        }

        edges.ForEach(edge => writer.WriteLine($"e {edge.Item1 + 1} {edge.Item2 + 1}"));
    });
}
