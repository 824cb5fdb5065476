using System.Globalization;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>The width of Get-CliqueTree -Triangulate beside NetworkX's minimum fill-in heuristic.</summary>
internal sealed class TriangulationSuite : Suite
{
    private const string NetworkX = """
        import sys, time, networkx as nx
        graph = nx.read_edgelist(sys.argv[1])
        start = time.perf_counter()
        print(nx.approximation.treewidth_min_fill_in(graph)[0], time.perf_counter() - start)
        """;

    private static readonly string[] s_files =
    [
        "pace/ex044.gr", "pace/ex070.gr", "pace/ex081.gr", "networks/karate.gml", "networks/dolphins.gml", "networks/lesmis.gml",
        "networks/polbooks.gml", "networks/football.gml", "networks/chesapeake.mtx", "networks/jazz.net", "networks/celegansneural.gml",
        "networks/celegans_metabolic.graph", "networks/inf-euroroad.edges", "networks/netscience.gml",
    ];

    public override void Run(Bench bench)
    {
        string edgeList = Path.Combine(Places.Scratch, "triangulation.txt");
        bool hasPeer = Programs.PythonHas("python3", "networkx");
        foreach (string file in s_files.Where(bench.Wants))
        {
            if (Places.Shared("data/" + file) is not { } path)
            {
                bench.Skip(file, "../shared is absent");
                continue;
            }

            Measurement ours = FreshShell.Measure(
                $$"""
                $graph = Import-UndirectedGraph {{FreshShell.Quote(path)}}
                $graph.Edges | ForEach-Object { "$($_.From -replace '\W', '_') $($_.To -replace '\W', '_')" } | Set-Content {{FreshShell.Quote(edgeList)}}
                """,
                "$tree = $graph | Get-CliqueTree -Triangulate",
                "$tree.Width");
            Row row = new(Path.GetFileNameWithoutExtension(file), ours.Seconds) { Result = $"width {ours.Output}" };
            if (hasPeer)
            {
                double[] peer = [.. Programs.Run("python3", "-c", NetworkX, edgeList)!.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
                bool isNoWider = int.Parse(ours.Output, CultureInfo.InvariantCulture) <= peer[0];
                row = row with { Peer = $"NetworkX, width {peer[0]}", PeerSeconds = peer[1], Target = ("no wider", isNoWider) };
            }

            bench.Report(row);
        }
    }
}
