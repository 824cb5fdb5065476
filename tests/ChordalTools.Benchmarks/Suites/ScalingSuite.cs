using static ChordalTools.Benchmarks.Suites.ScalingInputs;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>
/// Every solver with each of its limits, on everyday tables of two sizes a factor of ten apart. A command may use
/// $keep (rows that do not clash), $initial (many such rows), $clique, $places, $size, and $earlier: its own answer to
/// the table without a tenth of its rows.
/// </summary>
internal sealed class ScalingSuite : Suite
{
    private const int Rows = 200_000, TimeLimit = 10;
    private const double MaxGrowth = 15;

    /// <summary>Below this many seconds, the ratio of two times is mostly noise.</summary>
    private const double Negligible = 0.5;

    private const string Variables = """
        $free = ($graph | Find-IndependentSet -TimeoutSec 1).Vertices.Name
        $keep = $free[0..($size / 100)]; $initial = $free[0..($size / 20)]
        $clique = ($graph | Find-Clique -TimeoutSec 1).Vertices.Name[0, 1]
        $places = 0..23 | ForEach-Object { [pscustomobject] @{ Name = "g$_"; Seats = 7 + $_ % 4 } }
        $away = [pscustomobject] @{ Name = 'g3'; Start = '2027-01-04'; End = '2027-01-08' }
        """;

    private static readonly string[] s_onVertices =
    [
        .. With("Invoke-ClusterVertexDeletion", "-MaxGroupSize 3", "-Keep $keep", "-Prefer $earlier"),
        .. With("Find-IndependentSet", "-Capacity 3", "-OnePer Order", "-InitialSet $initial -MaxDeletion 20",
            "-Keep $keep", "-Prefer $earlier"),
        .. With("Find-VertexCover", "-Keep $keep", "-Prefer $earlier"),
        .. With("Find-Clique", "-InitialSet $clique -MaxDeletion 1", "-Keep $clique", "-Prefer $earlier"),
        .. With("Find-DensestKSubgraph 40", "-Epsilon 0.1", "-Keep $keep[0..2]", "-Prefer $earlier"),
        .. With("Get-GraphColoring", "-MaxGroupSize 5", "-GroupCount 40", "-Balance", "-Fixed Pinned",
            "-Prefer $earlier"),
        .. With("Find-Assignment -To $places", "-Excluded Pinned", "-Needs @{ Weight = 'Seats' }", "-Count 2",
            "-MaxGroupSize ($size / 20)", "-MaxLoad @{ Weight = $size / 4 }", "-MaxPer @{ Order = 1 }",
            "-Together Order", "-OrderBy Weight -Within Order", "-Fixed Pinned", "-Keep $keep", "-Fewest", "-Balance",
            "-BalanceBy Pinned", "-Prefer $earlier"),
        "Get-CliqueCover",
        "Get-TreeDecomposition",
        "Get-GraphClass",
    ];

    private static readonly string[] s_onTimes =
    [
        "Find-Assignment -To $places -Away $away",
        .. With("Find-Schedule -Capacity 14", "-Step 15min -MaxShift 1d", "-DependsOn Follows", "-Keep $keep",
            "-Avoid $away", "-Minimize End"),
        "Find-Schedule -MaxLoad @{ Weight = 80 }",
        "Find-Schedule -Minimize Peak -MaxShift 1h",
    ];

    private static readonly string[] s_onEdges =
    [
        .. With("Find-RainbowMatching", "-UseEdgeWeight", "-MaxPerVertex 8", "-MaxPerVertex 8 -MinGap 2",
            "-MaxPerVertex 8 -Balance", "-Keep { $_.Pinned }", "-Prefer $earlier"),
        .. With("Find-ColorDeletionSet", "Cluster"),
        "Measure-LasserreBound 0",
    ];

    public override bool IsOnRequest => true;

    public override void Run(Bench bench)
    {
        Measure(
            bench, "schedule", n => $"Import-IntervalGraph {Schedule(n)} -Weight Weight", Variables,
            [.. s_onVertices, .. s_onTimes]);
        Measure(
            bench, "bookings", n => $"Import-IntervalGraph {Schedule(n)} -Weight Weight -Resource Room, Host",
            Variables, [.. s_onVertices, "Find-Schedule"]);
        Measure(
            bench, "contacts", n => $"Import-IntersectionGraph {Contacts(n)} -Weight Weight -Key Mail, Phone, Address",
            Variables, s_onVertices);
        Measure(
            bench, "servers", n => $"Import-IntersectionGraph {Servers(n)} -Weight Weight -Key Rack, Cluster",
            Variables, s_onVertices);
        Measure(bench, "pairs", n => $"Import-UndirectedGraph {Pairs(n)} -Color Day -EdgeWeight Weight", "", s_onEdges);
    }

    private static string[] With(string command, params string[] limits) =>
        [command, .. limits.Select(limit => $"{command} {limit}")];

    private static void Measure(Bench bench, string table, Func<int, string> import, string setup, string[] all)
    {
        string[] commands = Array.FindAll(all, command => bench.Wants($"{table}: {command}"));
        if (commands is [])
        {
            return;
        }

        // The small table gets a run to warm up, since time spent compiling would hide the growth.
        Measurement[] small = Run(import, Rows / 10, setup, commands, warmsUp: true);
        Measurement[] large = Run(import, Rows, setup, commands, warmsUp: false);
        foreach ((string command, Measurement tenth, Measurement full) in commands.Zip(small, large))
        {
            string name = $"{table}: {command}";
            Bench.RequireSame(false, $"{tenth.Output} {full.Output}".Contains("wrong", StringComparison.Ordinal), name);
            bool grewLittle = full.Seconds <= Math.Max(Negligible, MaxGrowth * tenth.Seconds);
            bool isCutShort = full.Seconds > 0.9 * TimeLimit && tenth.Seconds < 0.9 * TimeLimit;
            bool isAnswered = !full.Output.StartsWith("failed", StringComparison.Ordinal);
            bench.Report(new(name, full.Seconds)
            {
                Result = full.Output,
                TenthSeconds = tenth.Seconds,
                Target = ($"at most {MaxGrowth}×, within the limit",
                    isAnswered && grewLittle && !isCutShort && full.Seconds < TimeLimit + 2),
            });
        }
    }

    private static Measurement[] Run(Func<int, string> import, int rows, string setup, string[] commands, bool warmsUp)
    {
        const string Report = """
            if ($result -is [string]) { return "failed: $result" }
            if ($result -isnot [ChordalTools.GraphResult]) { return "$(@($result).Count) rows" }
            if (-not ($result | Test-GraphSolution)) { 'wrong' }
            if ($result.IsOptimal) { "$($result.Value), proved" } else { "$($result.Value), bound $($result.Bound)" }
            """;
        IEnumerable<(string, string)> Steps(string command)
        {
            string[] parts = command.Split(" -Prefer ");
            string earlier = parts.Length == 1 ? "" : $"$earlier = $fewer | {parts[0]} -TimeoutSec 2";
            yield return ($"{earlier}; {(warmsUp ? Solve(command, 1) : "")}", "");
            yield return (Solve(command, TimeLimit), Report);
        }

        static string Solve(string command, int seconds) =>
            $"$result = try {{ $graph | {command} -TimeoutSec {seconds} }} catch {{ $_.FullyQualifiedErrorId }}";

        string graphs =
            $"$size = {rows}; $graph = {import(rows)}; $fewer = {import(rows)} -Where {{ $_.Weight -ne 1 }}";
        return [.. FreshShell.MeasureSteps($"{graphs}\n{setup}", [.. commands.SelectMany(Steps)])
            .Where((_, step) => step % 2 == 1)];
    }
}
