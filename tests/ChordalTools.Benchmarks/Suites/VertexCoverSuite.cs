namespace ChordalTools.Benchmarks.Suites;

/// <summary>The vertex covers of PACE 2019, beside their known optima.</summary>
internal sealed class VertexCoverSuite : Suite
{
    public const int Seconds = 10;
    public const string Report = "\"$($result.Value), bound $($result.Bound)\"; "
        + "if (-not ($result | Test-GraphSolution)) { throw 'The answer is not valid.' }";

    private const double ShareToProve = 0.95;

    public static KnownAnswer[] Graphs(Bench bench)
    {
        KnownAnswer[] graphs = Array.FindAll(Places.Records("vertex-cover"), known => bench.Wants(known.Name));
        if (graphs.Length == 0)
        {
            bench.Skip("PACE 2019", "no such graph is at hand");
        }

        return graphs;
    }

    public override void Run(Bench bench)
    {
        if (Graphs(bench) is not [_, ..] graphs)
        {
            return;
        }

        Measurement[] runs = FreshShell.MeasureSteps(
            $"$graphs = @({string.Join(", ", graphs.Select(graph => FreshShell.Quote(graph.Path)))} "
                + "| ForEach-Object { Import-UndirectedGraph $_ })",
            [.. graphs.Select((_, i) => ($"$result = $graphs[{i}] | Find-VertexCover -TimeoutSec {Seconds}", Report))]);
        int reached = 0, proved = 0;
        foreach ((KnownAnswer known, Measurement run) in graphs.Zip(runs))
        {
            reached += run.Output.StartsWith($"{known.Best},", StringComparison.Ordinal) ? 1 : 0;
            proved += run.Output == $"{known.Best}, bound {known.Best}" ? 1 : 0;
            bench.Report(new(known.Name, run.Seconds) { Result = run.Output, Peer = $"optimum {known.Best}" });
        }

        bench.Report(new("PACE 2019 vertex covers", runs.Sum(run => run.Seconds))
        {
            Result = $"{reached} of {graphs.Length} reached, {proved} proved",
            Target = ($"{100 * ShareToProve:0}% proved in {Seconds} s", proved >= ShareToProve * graphs.Length),
        });
    }
}
