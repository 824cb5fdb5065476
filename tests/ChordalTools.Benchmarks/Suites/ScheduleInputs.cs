using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using ChordalTools.Execution;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>
/// The inputs of <see cref="ScheduleSuite"/>, and the plain models that a user of CP-SAT would write.
/// </summary>
internal static partial class ScheduleInputs
{
    private const int MinutesInMonth = 30 * 1440, Servers = 50;

    /// <summary>The capacities of each PSPLIB file, by its name.</summary>
    public static Dictionary<string, long[]> ProjectLimits() => File.ReadLines(Places.Shared("records/records.tsv")!)
        .Select(line => line.Split('\t')).Where(cells => cells[0].StartsWith("projects/", StringComparison.Ordinal))
        .ToDictionary(cells => Path.GetFileName(cells[0]), cells => Capacity()
            .Matches(cells[2]).Select(match => Number(match.Value)).ToArray());

    public static IntegerModel ProjectModel(string path, long[] limits)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        string[][] rows = [.. reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Skip(1).Select(line => line.Trim().Split(','))];
        long horizon = rows.Sum(row => Number(row[2]));
        var model = new IntegerModel();
        int end = model.AddInteger(0, horizon, gain: -1);
        var jobs =
            rows.ToDictionary(row => row[0], row => new ModelInterval(model.AddInteger(0, horizon), Number(row[2])));
        foreach (string[] row in rows)
        {
            model.Rows.Add(new([end, jobs[row[0]].Start], [1, -1], jobs[row[0]].Size));
            model.Rows.AddRange(row[^1].Split(';', StringSplitOptions.RemoveEmptyEntries)
                .Select(first => new LinearRow([jobs[row[0]].Start, jobs[first].Start], [1, -1], jobs[first].Size)));
        }

        model.Cumulatives.AddRange(limits.Select((limit, r) => new Cumulative(
            [.. rows.Select(row => jobs[row[0]])], [.. rows.Select(row => Number(row[3 + r]))],
                model.AddInteger(limit, limit))));
        return model;
    }

    /// <summary>
    /// Servers that are busy for about half the time. A third of the jobs wait for one that ended shortly before on any
    /// server, and then a tenth are pulled into the job before them.
    /// </summary>
    public static Job[] Month()
    {
        var random = new Random(1);
        List<Job> jobs = [];
        for (int server = 0; server < Servers; server++)
        {
            for (int count = 0, time = 0; count < 200; count++, time += jobs[^1].Length)
            {
                time += 5 * random.Next(44);
                jobs.Add(new(server, time, 5 * random.Next(3, 40), random.Next(1, 10),
                    random.Next(10) == 0 && count > 0 ? jobs[^1].Start + (jobs[^1].Length / 10 * 5) : time));
            }
        }

        Job[] byEnd = [.. jobs.OrderBy(job => job.Due + job.Length)];
        return
        [
            .. byEnd.Select((job, i) => random.Next(3) > 0 ? job : job with
            {
                After = Enumerable.Range(0, i).Reverse().Where(j => byEnd[j].Due + byEnd[j].Length <= job.Due)
                    .Skip(random.Next(60)).FirstOrDefault(-1),
            }),
        ];
    }

    public static string TableOf(Job[] jobs) => Places.Cached("schedule-month.csv", output =>
    {
        output.WriteLine("Name,Server,Start,End,Weight,DependsOn");
        foreach ((int i, Job job) in jobs.Index())
        {
            DateTime start = new DateTime(2026, 3, 1).AddMinutes(job.Start);
            output.WriteLine(
                $"j{i},s{job.Server},{start:s},{start.AddMinutes(job.Length):s},{job.Weight},"
                + (job.After < 0 ? "" : $"j{job.After}"));
        }
    });

    public static IntegerModel MonthModel(Job[] jobs)
    {
        var model = new IntegerModel();
        ModelInterval[] intervals =
            Array.ConvertAll(jobs, job => new ModelInterval(model.AddInteger(0, 2 * MinutesInMonth), job.Length));
        foreach ((Job job, ModelInterval interval) in jobs.Zip(intervals))
        {
            model.Rows.Add(new([interval.Start], [1], job.Start, job.Start, [model.AddBoolean(job.Weight)]));
            model.Rows.AddRange(job.After < 0 ? []
                : [new([interval.Start, intervals[job.After].Start], [1, -1], jobs[job.After].Length)]);
        }

        model.NoOverlaps.AddRange(jobs.Zip(intervals).GroupBy(each => each.First.Server, each => each.Second)
            .Select(server => server.ToArray()));
        return model;
    }

    /// <summary>
    /// Lines that pile up at round times of the night, with their starts in five minutes from Monday.
    /// </summary>
    public static (string Times, int[] Starts)[] CronLines()
    {
        var random = new Random(1);
        (string, int[]) Line()
        {
            int minute = 15 * Math.Max(0, random.Next(-4, 4)), hour = random.Next(4) == 0
                ? random.Next(24)
                : random.Next(5);
            (int kind, int day) = (random.Next(20), random.Next(7));
            (string hours, int every) = kind == 0 ? ("*", 1) : kind < 3 ? ("*/6", 6) : ($"{hour}", 24);
            (string days, int first, int count) = kind < 12 ? ("*", 0, 7) : kind < 16
                ? ("1-5", 0, 5)
                : ($"{(day + 1) % 7}", day, 1);
            return ($"{minute} {hours} * * {days}",
                [.. Enumerable.Range(0, count * 24 / every)
                    .Select(run => (first * 288) + (((every == 24 ? hour : 0) + (run * every)) * 12) + (minute / 5))]);
        }

        return [.. Enumerable.Range(0, 500).Select(_ => Line())];
    }

    public static IntegerModel PeakModel((string Times, int[] Starts)[] lines)
    {
        const int Week = 7 * 288, Length = 4, Reach = 24;
        var model = new IntegerModel();
        ModelInterval[] runs =
        [
            .. from line in lines
               let shift = model.AddInteger(-Reach, Reach)
               from start in line.Starts
               from copy in start < Reach ? new[] { start, start + Week }
                   : start + Reach + Length > Week ? [start, start - Week] : [start]
               select new ModelInterval(shift, Length, copy),
        ];
        model.Cumulatives.Add(new(runs, Array.ConvertAll(runs, _ => 1L), model.AddInteger(0, lines.Length, gain: -1)));
        return model;
    }

    private static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex("(?<==)[0-9]+")]
    private static partial Regex Capacity();

    /// <summary>A job in minutes. It would clash with nothing at Due, and is written at Start.</summary>
    internal sealed record Job(int Server, int Due, int Length, int Weight, int Start, int After = -1);
}
