using System.Globalization;
using System.IO.Compression;
using ChordalTools.Execution;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>Find-Assignment beside CP-SAT on the plain model: shift minimisation, a year's rota, and rooms.</summary>
internal sealed class AssignmentSuite : Suite
{
    private const int Limit = 10;

    private const string Outcome = "if (-not ($result | Test-GraphSolution)) { throw 'The check failed.' }; "
        + "\"$($result.Objectives[-1].Value - $result.Objectives[-1].Bound)|$($result.Bound)|$($result.IsOptimal)|\" "
        + "+ ($result.Objectives -join ', ')";

    private static readonly DateTime s_monday = new(2027, 1, 4);

    public override void Run(Bench bench)
    {
        Shifts(bench);
        Rota(bench);
        Meetings(bench, "a busy fortnight", days: 10);
        Meetings(bench, "an overbooked week", days: 7);
    }

    private static void Shifts(Bench bench)
    {
        const int LongLimit = 60;
        KnownAnswer[] instances = Places.Records("shifts");
        if (instances.Length == 0)
        {
            bench.Skip("Shift minimisation", "../shared/records/shifts is absent");
        }

        foreach (KnownAnswer instance in instances)
        {
            string name = $"Shift minimisation, {instance.Name}",
                import = $"Import-IntervalGraph {FreshShell.Quote(instance.Path)}";
            const string Command = "Find-Assignment -Allowed Workers -Fewest";
            bool isTight = instance.Name.StartsWith("tight", StringComparison.Ordinal);
            Func<Result, bool> isMet = isTight
                ? result => result is { Bound: 0, Gap: <= 1 }
                : result => result.IsOptimal;
            Result first = Measure(
                bench, name, import, Command, Limit, (isTight ? "within 1 in 10 s" : "proved in 10 s", isMet),
                () => ShiftModel(instance.Path));
            if (isTight && first is { IsOptimal: false })
            {
                Measure(bench, $"{name}, longer", import, Command, LongLimit,
                    ("proved in 60 s", result => result.IsOptimal));
            }
        }
    }

    private static IntegerModel ShiftModel(string path)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        static int Number(string text) => int.Parse(text.TrimStart('w'), CultureInfo.InvariantCulture);
        (long, long, int[] Workers)[] tasks =
        [
            .. from line in reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
               let cells = line.Trim().Split(',')
               select ((long)Number(cells[1]), (long)Number(cells[2]), Array.ConvertAll(cells[3].Split(';'), Number)),
        ];
        return AssignmentModels.FewestPlaces(tasks, 1 + tasks.Max(task => task.Workers.Max()));
    }

    private static void Rota(Bench bench)
    {
        const int People = 40, Roles = 3, Days = 365, Target = 5;
        var random = new Random(1);
        (int Who, int First, int Last)[] leave =
        [
            .. from who in Enumerable.Range(0, People)
               from length in new[] { 21, 14, 7, 3, 1 }
               let first = random.Next(Days - length)
               select (who, first, first + length - 1),
        ];
        string people = Table("people", "Name", Enumerable.Range(0, People).Select(who => $"p{who}"));
        string away =
            Table("leave", "Name,From,To", leave.Select(one => $"p{one.Who},{Day(one.First)},{Day(one.Last)}"));
        (long, long, int[])[] Shifts() =>
            [.. Enumerable.Range(0, Days * Roles).Select(shift => shift / Roles).Select(day =>
            ((long)day, day + 2L, Enumerable.Range(0, People)
                .Except(leave.Where(one => one.First <= day && day <= one.Last).Select(one => one.Who)).ToArray()))];
        Measure(
            bench,
            "A year's rota: 40 people, 3 roles, leave",
            $"New-Shift {Day(0)} {Day(Days - 1)} -Role First, Second, Third | ConvertTo-IntervalGraph -Gap 1d",
            $"Find-Assignment -To {people} -Away {away} -Balance -BalanceBy Weekend, Role",
            Limit,
            ("proved in 5 s", result => result.IsOptimal && result.Seconds <= Target),
            () => AssignmentModels.EvenLoads(
                Shifts(), People, _ => 0, shift => shift / Roles % 7 / 5, shift => shift % Roles));
    }

    private static void Meetings(Bench bench, string kind, int days)
    {
        const int Count = 10_000, Rooms = 200;
        var random = new Random(1);
        string[] kit = ["Screen", "Video", "Whiteboard", "Microphone"];
        int[] sizes = [4, 4, 6, 6, 8, 8, 10, 12, 16, 20, 30, 60], quarters = [2, 2, 4, 4, 4, 6, 8, 12];
        (int Seats, string[] Kit)[] rooms = [.. Enumerable.Range(0, Rooms)
            .Select(_ => (sizes[random.Next(sizes.Length)], Array.FindAll(kit, _ => random.Next(10) < 6)))];
        (int Start, int End, int People, string[] Kit)[] meetings =
        [
            .. from _ in Enumerable.Range(0, Count)
               let length = quarters[random.Next(quarters.Length)]
               let start = (96 * random.Next(days)) + 32 + random.Next(41 - length)
               select (start, start + length, random.Next(2, 1 + sizes[random.Next(sizes.Length)]),
                   Array.FindAll(kit, _ => random.Next(10) < 2)),
        ];
        string roomFile = Table("rooms", "Room,Seats,Equipment",
            rooms.Select((room, i) => $"r{i},{room.Seats},{string.Join(';', room.Kit)}"));
        string file = Table($"meetings-{days}", "Name,Start,End,Attendees,Needs", meetings.Select((one, i) =>
            $"m{i},{Time(one.Start)},{Time(one.End)},{one.People},{string.Join(';', one.Kit)}"));
        Measure(
            bench,
            $"10,000 meetings into 200 rooms, {kind}",
            $"Import-IntervalGraph {file}",
            $"Find-Assignment -To {roomFile} -Needs @{{ Attendees = 'Seats'; Needs = 'Equipment' }}",
            Limit,
            ("within 1% in 10 s and 1 GB", result => result.Gap <= result.Bound / 100 && result.Megabytes <= 1000),
            () => AssignmentModels.MostPlaced(
                Array.ConvertAll(meetings, one => ((long)one.Start, (long)one.End, Enumerable.Range(0, Rooms)
                    .Where(room => rooms[room].Seats >= one.People && one.Kit.All(rooms[room].Kit.Contains))
                    .ToArray())),
                Rooms));
    }

    private static Result Measure(
        Bench bench, string name, string import, string command, int seconds,
            (string Text, Func<Result, bool> IsMet) target,
        Func<IntegerModel> model = null)
    {
        if (!bench.Wants(name))
        {
            return null;
        }

        Measurement ours = FreshShell.Measure(
            $"$graph = {import}", $"$result = $graph | {command} -TimeoutSec {seconds} 3> $null", Outcome);
        string[] parts = ours.Output.Split('|');
        var result = new Result(
            decimal.Parse(parts[0], CultureInfo.InvariantCulture),
                decimal.Parse(parts[1], CultureInfo.InvariantCulture),
            bool.Parse(parts[2]), ours.Seconds, ours.Megabytes);
        Row row = new(name, ours.Seconds)
        {
            Result = parts[3],
            Megabytes = ours.Megabytes,
            Target = (target.Text, target.IsMet(result)),
        };
        if (model is not null)
        {
            (IntegerSolution peer, double peerSeconds) = CpSatPeer.Solve(model(), seconds);
            string outcome = peer.Values is null ? "no answer"
                : peer.Status == SearchStatus.Optimal ? "proved"
                : $"{Math.Abs(peer.Objective)}, bound {Math.Abs(peer.Bound)}";
            row = row with { Peer = $"CP-SAT plain model, 8 workers: {outcome}", PeerSeconds = peerSeconds };
        }

        bench.Report(row);
        return result;
    }

    private static string Day(int day) => s_monday.AddDays(day).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static string Time(int quarter) =>
        s_monday.AddMinutes(15 * quarter).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    private static string Table(string name, string header, IEnumerable<string> rows) => FreshShell.Quote(
        Places.Cached($"assignment-{name}.csv", writer => writer.WriteLine(string.Join('\n', rows.Prepend(header)))));

    /// <summary>The gap is that of the last objective, and the bound that of the first.</summary>
    private sealed record Result(decimal Gap, decimal Bound, bool IsOptimal, double Seconds, double Megabytes);
}
