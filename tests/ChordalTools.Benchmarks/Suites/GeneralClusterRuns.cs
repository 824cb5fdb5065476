using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Optimization.CpSat;
using ChordalTools.Problems.ClusterDeletion;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>Invoke-ClusterVertexDeletion in a fresh shell, and the textbook CP-SAT model on the same graph.</summary>
internal static class GeneralClusterRuns
{
    private static readonly string s_edgeList =
        Path.Combine(Places.Scratch, $"general-edges-{Environment.ProcessId}.txt");

    public static ClusterRun Ours(string path, int timeoutSec)
    {
        Measurement run = FreshShell.Measure(
            $"$graph = {Load(path)}",
            $"$result = $graph | Invoke-ClusterVertexDeletion -TimeoutSec {timeoutSec}",
            "$result.Value, $result.Bound, ($result | Test-GraphSolution)");
        string[] words = run.Output.Split(' ');
        Bench.RequireSame("True", words[2], $"Test-GraphSolution on {path}");
        return new(long.Parse(words[0], CultureInfo.InvariantCulture),
            long.Parse(words[1], CultureInfo.InvariantCulture), run.Seconds, run.Megabytes);
    }

    /// <summary>
    /// One clause for each induced path of three vertices, with the eight workers of CP-SAT's full portfolio. Building
    /// counts.
    /// </summary>
    public static ClusterRun Textbook(string path, int timeoutSec)
    {
        AdjacencyGraph graph = ReadEdges(path);
        var part = new Part(graph, Weights.Ones(graph.VertexCount).Units);
        IIntegerSolver engine = CpSatSolver.Load();
        var context = new WorkContext(TimeSpan.FromSeconds(timeoutSec));
        IntegerSolution? solution = PathModel.Build(part, context) is { } model
            ? CpSatPeer.With(workers: 8).Solve(model, context)
            : null;
        long? value = solution?.Values is null ? null : graph.VertexCount - solution.Objective;
        return new(value, graph.VertexCount - solution?.Bound ?? 0, context.Elapsed.TotalSeconds, 0);
    }

    public static bool HoldsLimit(ClusterRun run, int timeoutSec) =>
        run.Seconds <= timeoutSec + Math.Max(1, 0.1 * timeoutSec);

    private static string Load(string path) => Path.GetExtension(path) switch
    {
        ".csv" => $"Import-Csv {FreshShell.Quote(path)} | ConvertTo-IntervalGraph",
        ".bed" => $"Import-Csv {FreshShell.Quote(path)} -Delimiter \"`t\" -Header Chromosome, Start, End, Name | "
            + "ConvertTo-IntervalGraph",
        _ => $"Import-UndirectedGraph {FreshShell.Quote(path)}",
    };

    private static AdjacencyGraph ReadEdges(string path)
    {
        FreshShell.Measure("",
            $$"""({{Load(path)}}).Edges | ForEach-Object { "$($_.From)`t$($_.To)" }"""
            + $" | Set-Content {FreshShell.Quote(s_edgeList)}");
        Dictionary<string, int> numbers = [];
        (int, int)[] edges = [.. File.ReadAllLines(s_edgeList).Select(line => line.Split('\t'))
            .Select(ends => (NumberOf(ends[0]), NumberOf(ends[1])))];
        File.Delete(s_edgeList);
        return AdjacencyGraph.FromEdges(numbers.Count, edges);

        int NumberOf(string name) => numbers.TryAdd(name, numbers.Count) ? numbers.Count - 1 : numbers[name];
    }
}

/// <summary>The deleted weight (null where no answer was found) and its bound.</summary>
internal sealed record ClusterRun(long? Value, long Bound, double Seconds, double Megabytes)
{
    public bool IsProved => Value == Bound;

    public override string ToString() =>
        Value is null ? "no answer" : IsProved ? $"{Value}, proved" : $"{Value}, bound {Bound}";

    public Row Beside(ClusterRun? textbook, string name) => new(name, Seconds)
    {
        Result = ToString(),
        Megabytes = Megabytes,
        Peer = textbook is null ? "" : $"CP-SAT: {textbook}",
        PeerSeconds = textbook?.Seconds,
    };
}
