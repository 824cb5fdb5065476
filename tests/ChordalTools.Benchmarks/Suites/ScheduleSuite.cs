using System.Globalization;
using ChordalTools.Execution;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>Find-Schedule beside CP-SAT on the plain model, and the load of a million rows.</summary>
internal sealed class ScheduleSuite : Suite
{
    private const string Outcome = "if (-not ($result | Test-GraphSolution)) { throw 'The check failed.' }; "
        + "\"$($result.Value)|$($result.Bound)|$($result.IsOptimal)|$($result.Objectives -join ', ')\"";

    public override void Run(Bench bench)
    {
        Projects(bench);
        Month(bench);
        Crontab(bench);
        Load(bench);
        FreeSlotsAcross(bench);
    }

    private static (string, string) Solve(string graph, string arguments, int seconds) =>
        ($"$result = {graph} | Find-Schedule {arguments} -TimeoutSec {seconds} -WarningAction Ignore", Outcome);

    private static (long Value, long Bound, bool IsOptimal, string Text) Read(Measurement run) =>
        run.Output.Split('|') is var parts
            ? (long.Parse(parts[0], CultureInfo.InvariantCulture),
                long.Parse(parts[1], CultureInfo.InvariantCulture), parts[2] == "True", parts[3])
            : default;

    private static void Projects(Bench bench)
    {
        const int Limit = 30;
        static string NameOf(KnownAnswer project) => $"PSPLIB, {project.Name}";
        KnownAnswer[] all = Places.Records("projects"),
        projects = Array.FindAll(all, project => bench.Wants(NameOf(project)));
        if (projects.Length == 0)
        {
            if (all.Length == 0)
            {
                bench.Skip("PSPLIB", "../shared/records/projects is absent");
            }

            return;
        }

        Dictionary<string, long[]> limits = ScheduleInputs.ProjectLimits();
        long[] LimitsOf(KnownAnswer project) => limits[Path.GetFileName(project.Path)];
        Measurement[] runs = FreshShell.MeasureSteps("", [.. projects.Select(project => Solve(
            $"Import-IntervalGraph {FreshShell.Quote(project.Path)}",
            "-DependsOn DependsOn -Minimize End -MaxLoad @{ "
                + string.Join("; ", LimitsOf(project).Select((limit, r) => $"R{r + 1} = {limit}")) + " }",
            Limit))]);
        (IntegerSolution Solution, double Seconds)[] peers = Array.ConvertAll(
            projects, project => CpSatPeer.Solve(ScheduleInputs.ProjectModel(project.Path, LimitsOf(project)), Limit));
        foreach (int i in Enumerable.Range(0, projects.Length)
            .Where(i => Math.Max(runs[i].Seconds, peers[i].Seconds) > 1))
        {
            bench.Report(new(NameOf(projects[i]), runs[i].Seconds)
            {
                Result = Read(runs[i]).Text,
                Peer = $"CP-SAT: {-peers[i].Solution.Objective}, bound {-peers[i].Solution.Bound}",
                PeerSeconds = peers[i].Seconds,
            });
        }

        int reached = projects.Zip(runs).Count(each => Read(each.Second).Value == each.First.Best);
        (int proved, double seconds) = (runs.Count(run => Read(run).IsOptimal), runs.Sum(run => run.Seconds));
        bench.Report(new($"PSPLIB, {projects.Length} projects", seconds)
        {
            Result = $"{reached} optima reached, {proved} proved",
            Peer = $"CP-SAT: {peers.Count(peer => peer.Solution.Status == SearchStatus.Optimal)} proved",
            PeerSeconds = peers.Sum(peer => peer.Seconds),
            Target = ("every optimum, all but 2 proved, no slower", reached == projects.Length
                && proved >= projects.Length - 2 && seconds <= peers.Sum(peer => peer.Seconds)),
        });
    }

    private static void Month(Bench bench)
    {
        const string Name = "10,000 jobs over a month on 50 servers", Rules = "-DependsOn DependsOn";
        if (!bench.Wants(Name))
        {
            return;
        }

        ScheduleInputs.Job[] jobs = ScheduleInputs.Month();
        Measurement[] runs = FreshShell.MeasureSteps(
            $"$graph = Import-IntervalGraph {FreshShell.Quote(ScheduleInputs.TableOf(jobs))} -GroupBy Server",
            Solve("$graph", Rules, 1),
            Solve("$graph", Rules, 20));
        (IntegerSolution peer, double seconds) = CpSatPeer.Solve(ScheduleInputs.MonthModel(jobs), 20);
        long total = jobs.Sum(job => job.Weight);
        bench.Report(new($"{Name}, a first plan", runs[0].Seconds)
        {
            Result = Read(runs[0]).Text,
            Target = ("valid in 2 s", runs[0].Seconds <= 2)
        });
        bench.Report(new(Name, runs[1].Seconds)
        {
            Result = Read(runs[1]).Text,
            Megabytes = runs[1].Megabytes,
            Peer = peer.Values is null ? "CP-SAT: no plan"
                : $"CP-SAT: {total - peer.Objective}, bound {total - peer.Bound}",
            PeerSeconds = seconds,
            Target = ("within 2% in 20 s", Read(runs[1]).Value <= 1.02 * Read(runs[1]).Bound),
        });
    }

    private static void Crontab(Bench bench)
    {
        const string Name = "500 cron lines over a week";
        if (!bench.Wants(Name))
        {
            return;
        }

        (string Times, int[] Starts)[] lines = ScheduleInputs.CronLines();
        string path = Places.Cached("schedule.crontab", output =>
            Array.ForEach([.. lines.Select((line, i) => $"{line.Times} /opt/job{i}")], output.WriteLine));
        Measurement run = FreshShell.MeasureSteps(
            $"$graph = Import-IntervalGraph {FreshShell.Quote(path)} -Format Crontab -Duration 20min -Repeat Weekly",
            Solve("$graph", "-Minimize Peak -MaxShift 2h -Step 5min", 10))[0];
        (IntegerSolution peer, double seconds) = CpSatPeer.Solve(ScheduleInputs.PeakModel(lines), 10);
        bench.Report(new(Name, run.Seconds)
        {
            Result = Read(run).Text,
            Megabytes = run.Megabytes,
            Peer = peer.Values is null ? "CP-SAT: no plan" : $"CP-SAT: {-peer.Objective}, bound {-peer.Bound}",
            PeerSeconds = seconds,
            Target = ("within 1 in 10 s", Read(run).Value <= Read(run).Bound + 1),
        });
    }

    private static void Load(Bench bench)
    {
        const string Name = "Get-IntervalLoad on a million rows";
        if (!bench.Wants(Name))
        {
            return;
        }

        string path = Places.Cached("schedule-million.csv", output =>
        {
            var random = new Random(1);
            output.WriteLine("Name,Start,End,Team");
            for (int row = 0; row < 1_000_000; row++)
            {
                DateTime start = new DateTime(2026, 1, 1).AddSeconds(random.Next(365 * 86_400));
                output.WriteLine($"r{row},{start:s},{start.AddSeconds(random.Next(60, 7200)):s},t{row % 20}");
            }
        });
        Measurement run = FreshShell.Measure(
            $"$graph = Import-IntervalGraph {FreshShell.Quote(path)} -GroupBy Team",
                "$load = $graph | Get-IntervalLoad", "$load.Count");
        bench.Report(new(Name, run.Seconds)
        {
            Result = $"{run.Output} stretches",
            Megabytes = run.Megabytes,
            Target = ("3 s", run.Seconds <= 3)
        });
    }

    private static void FreeSlotsAcross(Bench bench)
    {
        const string Name = "Find-FreeSlot for waves of 40,000 rows with 500 -Across values";
        if (!bench.Wants(Name))
        {
            return;
        }

        static Measurement Move(int count) => FreshShell.Measure(
            "$result = Import-IntervalGraph " + FreshShell.Quote(Places.Cached($"schedule-across-{count}.csv", output =>
            {
                var random = new Random(1);
                output.WriteLine("Name,Start,End,Owner");
                for (int row = 0; row < count; row++)
                {
                    int start = (20 * row) + random.Next(30);
                    output.WriteLine($"r{row},{start},{start + random.Next(5, 40)},o{random.Next(500)}");
                }
            })) + " -Across Owner | Invoke-ClusterVertexDeletion -TimeoutSec 3 -WarningAction Ignore",
            "$slots = $result | Find-FreeSlot",
            "$slots.Count");
        Measurement full = Move(40_000);
        bench.Report(new(Name, full.Seconds) { Result = $"{full.Output} placed", TenthSeconds = Move(4000).Seconds });
    }
}
