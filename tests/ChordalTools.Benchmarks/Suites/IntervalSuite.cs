using System.Globalization;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>Import-IntervalGraph on large schedules, each as the first call in a new shell.</summary>
internal sealed class IntervalSuite : Suite
{
    private const int Million = 1_000_000;
    private const double FewSeconds = 3;

    private static readonly DateTime s_first = new(2026, 1, 13);

    public override void Run(Bench bench)
    {
        // Each job overlaps the seven that follow it.
        MeasureSchedule(
            bench, "ISO times", "Job,Start,End,Cost", i => $"job{i},{At(i, "s")},{At(i + 8, "s")},{1 + (i % 9)}");
        MeasureSchedule(bench, "a date beside clock times", "Job,Date,Start,End,Cost", i =>
            $"job{i},{At(i, "dd.MM.yyyy")},{At(i, "HH:mm")},{At(i + 8, "HH:mm")},{1 + (i % 9)}");
        MeasureResources(bench, "rare values", length: 60, everyone: "");
        MeasureResources(bench, "one speaker in every talk", length: 60, everyone: "; Host");
        MeasureResources(bench, "one speaker in every talk, 30,000 at a time", length: 30_000, everyone: "; Host");
        MeasureCron(bench, "on a weekly clock", "-Repeat Weekly");
        MeasureCron(bench, "in a week of dates", "-After 2026-03-02 -Before 2026-03-09");
        MeasureRefusal(bench);
    }

    private static string At(int minute, string form) =>
        s_first.AddMinutes(minute).ToString(form, CultureInfo.InvariantCulture);

    private static string Save(string name, IEnumerable<string> lines)
    {
        string path = Path.Combine(Places.Scratch, name);
        File.WriteAllLines(path, lines);
        return FreshShell.Quote(path);
    }

    private static void MeasureSchedule(Bench bench, string kind, string header, Func<int, string> row)
    {
        string name = $"1,000,000 rows of CSV, {kind}";
        if (!bench.Wants(name))
        {
            return;
        }

        string path = Save("schedule.csv", Enumerable.Range(0, Million).Select(row).Prepend(header));
        Measurement ours =
            FreshShell.Measure("", $"$graph = Import-IntervalGraph {path} -Weight Cost", "$graph.EdgeCount");
        Measurement peer = FreshShell.Measure("", $"$rows = Import-Csv {path}");
        Bench.RequireSame($"{(7 * Million) - 28}", ours.Output, name);
        bench.Report(new(name, ours.Seconds)
        {
            Result = $"{ours.Output} edges",
            Megabytes = ours.Megabytes,
            Peer = $"Import-Csv alone, {peer.Megabytes:0} MB",
            PeerSeconds = peer.Seconds,
            Target = ("half the time, under 1 GB", 2 * ours.Seconds <= peer.Seconds && ours.Megabytes < 1000),
        });
    }

    private static void MeasureResources(Bench bench, string kind, int length, string everyone)
    {
        string name = $"-Resource on 100,000 rows, {kind}";
        if (!bench.Wants(name))
        {
            return;
        }

        var random = new Random(1);
        string path = Save("talks.csv", Enumerable.Range(0, Million / 10)
            .Select(i => $"talk{i},{At(i, "s")},{At(i + length, "s")},room{random.Next(200)},"
                + $"p{random.Next(5000)}; p{random.Next(5000)}{everyone}")
            .Prepend("Name,Start,End,Room,Speakers"));
        Measurement ours = FreshShell.Measure(
            "", $"$edges = (Import-IntervalGraph {path} -Resource Room, Speakers -Separator ';').EdgeCount", "$edges");
        if (everyone.Length > 0)
        {
            Bench.RequireSame($"{((length - 1L) * Million / 10) - (length * (length - 1L) / 2)}", ours.Output, name);
        }

        bench.Report(new(name, ours.Seconds)
        {
            Result = $"{ours.Output} edges",
            Megabytes = ours.Megabytes,
            Target = ($"under {FewSeconds} s", ours.Seconds < FewSeconds),
        });
    }

    private static void MeasureCron(Bench bench, string kind, string options)
    {
        const double TargetSeconds = 2;
        string name = $"2,000 cron lines {kind}";
        if (!bench.Wants(name))
        {
            return;
        }

        var random = new Random(1);
        string Schedule(int line) => (line % 20) switch
        {
            0 => "*/5 * * * *",
            < 4 => $"{random.Next(60)} * * * *",
            < 6 => $"{random.Next(60)} {random.Next(24)} {random.Next(1, 29)} * *",
            < 10 => $"{random.Next(60)} {random.Next(24)} * * {random.Next(7)}",
            _ => $"{random.Next(60)} {random.Next(24)} * * *",
        };
        string path = Save("jobs.crontab", Enumerable.Range(0, 2000).Select(i => $"{Schedule(i)} /opt/job{i}"));
        Measurement ours = FreshShell.Measure(
            "", $"$graph = Import-IntervalGraph {path} -Duration 4min {options} 3>$null", "$graph.VertexCount");
        bench.Report(new(name, ours.Seconds)
        {
            Result = $"{ours.Output} runs",
            Megabytes = ours.Megabytes,
            Target = ($"under {TargetSeconds} s", ours.Seconds < TargetSeconds),
        });
    }

    private static void MeasureRefusal(Bench bench)
    {
        const string Name = "A calendar series for every second";
        if (bench.Wants(Name))
        {
            string path = Save("endless.ics", [
                "BEGIN:VCALENDAR", "BEGIN:VEVENT", "DTSTART:20260101T000000Z", "RRULE:FREQ=SECONDLY", "END:VEVENT",
                "END:VCALENDAR"]);
            Measurement ours = FreshShell.Measure(
                "", $"try {{ Import-IntervalGraph {path} }} catch {{ $id = $_.FullyQualifiedErrorId }}",
                "$id.Split(',')[0]");
            Bench.RequireSame("GraphTooLarge", ours.Output, Name);
            bench.Report(new(Name, ours.Seconds)
            {
                Result = "refused",
                Target = ($"under {FewSeconds} s", ours.Seconds < FewSeconds),
            });
        }
    }
}
