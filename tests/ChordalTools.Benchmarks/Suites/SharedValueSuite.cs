using System.Globalization;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>Import-IntersectionGraph: finding duplicates through typing errors, and counting what is shared.</summary>
internal sealed class SharedValueSuite : Suite
{
    private const int Contacts = 200_000, Groups = 2000, Users = 50_000, GroupsPerUser = 10;

    public override void Run(Bench bench)
    {
        MeasureAccuracy(bench);
        MeasureContacts(bench);
        MeasureGroups(bench);
    }

    private static void MeasureAccuracy(Bench bench)
    {
        const string Name = "FEBRL 3, eight keys, -MinMatch 3, then cluster deletion";
        if (!bench.Wants(Name))
        {
            return;
        }

        if (Places.Shared("records/duplicates/febrl3.csv.gz") is not { } path)
        {
            bench.Skip(Name, "../shared/records is absent");
            return;
        }

        // Rows of one person have the same number in their name, as in rec-552-dup-3.
        const string CountPairs = """
            function Measure-Pairs($names) {
                ($names -replace '^rec-(\d+).*', '$1' | Group-Object -NoElement |
                    ForEach-Object { $_.Count * ($_.Count - 1) / 2 } | Measure-Object -Sum).Sum
            }
            $right = $found = 0
            foreach ($cluster in $result.Clusters) {
                $right += Measure-Pairs $cluster.Vertices.Name
                $found += $cluster.Vertices.Count * ($cluster.Vertices.Count - 1) / 2
            }
            ($right / (Measure-Pairs $graph.Vertices.Name)), ($right / $found) -join ' '
            """;
        (Measurement Run, double Recall, double Precision) Find(int maxEdits)
        {
            Measurement run = FreshShell.Measure(
                "$keys = 'given_name', 'surname', 'address_1', 'address_2', 'suburb', 'date_of_birth', 'soc_sec_id' | "
                    + $"ForEach-Object {{ @{{ Column = $_; MaxEdits = {maxEdits} }} }}",
                $"$graph = Import-IntersectionGraph {FreshShell.Quote(path)} ($keys + 'postcode') -MinMatch 3; "
                    + "$result = $graph | Invoke-ClusterVertexDeletion",
                CountPairs);
            double[] shares = [.. run.Output.Split(' ').Select(one => double.Parse(one, CultureInfo.InvariantCulture))];
            return (run, shares[0], shares[1]);
        }

        var (near, exact) = (Find(1), Find(0));
        bench.Report(new(Name, near.Run.Seconds)
        {
            Result = $"{near.Recall:0.00%} of the true pairs, precision {near.Precision:0.00%}",
            Peer = $"exact keys: {exact.Recall:0.00%}, precision {exact.Precision:0.00%}",
            PeerSeconds = exact.Run.Seconds,
            Target = ("98.5% at a precision of 99.9%", near.Recall >= 0.985 && near.Precision >= 0.999),
        });
    }

    private static void MeasureContacts(Bench bench)
    {
        const string Name = "200,000 contacts, keys as phone, mail, and name with one edit";
        if (!bench.Wants(Name))
        {
            return;
        }

        static string PathOf(int count) =>
            FreshShell.Quote(Places.Cached($"contacts-{count}.csv", output => WriteContacts(count, output)));
        static Measurement Import(int count) => FreshShell.Measure(
            "",
            $"$graph = Import-IntersectionGraph {PathOf(count)} -MinMatch 2 -Key @{{ Column = 'Mail'; As = 'Mail' }}, "
                + "@{ Column = 'Phone'; As = 'Phone'; Region = 'GB' }, @{ Column = 'Name'; As = 'Name'; MaxEdits = 1 }",
            "$graph.EdgeCount");

        Measurement full = Import(Contacts), tenth = Import(Contacts / 10);
        Bench.RequireSame($"{Contacts / 10}", full.Output, Name);
        bench.Report(new(Name, full.Seconds)
        {
            Result = $"{full.Output} pairs",
            Megabytes = full.Megabytes,
            Peer = "Import-Csv",
            PeerSeconds = FreshShell.Measure("", $"$rows = Import-Csv {PathOf(Contacts)}").Seconds,
            TenthSeconds = tenth.Seconds,
            Target = (
                "10 s, 1 GB, growth 15×",
                full is { Seconds: <= 10, Megabytes: <= 1000 } && full.Seconds <= 15 * tenth.Seconds),
        });
    }

    // Every tenth contact is the one before it, with a typing error, its number in another form and another address.
    private static void WriteContacts(int count, TextWriter output)
    {
        var random = new Random(1);
        string Word() => string.Concat(Enumerable.Range(0, random.Next(2, 5))
            .Select(_ => $"{"bdfghklmnprstvwz"[random.Next(16)]}{"aeiou"[random.Next(5)]}"));
        string[] given = [.. Enumerable.Range(0, 1000).Select(_ => Word())];
        string[] family = [.. Enumerable.Range(0, 20_000).Select(_ => Word())];
        string name = "";
        output.WriteLine("Id,Name,Phone,Mail");
        for (int i = 0; i < count; i++)
        {
            bool isCopy = i % 10 == 9;
            name = isCopy
                ? name.Insert(random.Next(name.Length), "x")
                : $"{given[random.Next(given.Length)]} {family[random.Next(family.Length)]}";
            string phone = isCopy ? $"+44 7700 {i - 1:000000}" : $"07700 {i:000000}";
            output.WriteLine($"{i},{name},{phone},{name.Replace(' ', '.')}{i}@example.com");
        }
    }

    private static void MeasureGroups(Bench bench)
    {
        const string Name = "-CountShared on 2,000 groups and 50,000 users, one group with everyone";
        if (!bench.Wants(Name))
        {
            return;
        }

        string path = FreshShell.Quote(Places.Cached("members.csv", output =>
        {
            var random = new Random(1);
            output.WriteLine("Group,User");
            for (int user = 0; user < Users; user++)
            {
                output.WriteLine($"everyone,u{user}");
                for (int i = 0; i < GroupsPerUser; i++)
                {
                    output.WriteLine($"g{random.Next(1, Groups)},u{user}");
                }
            }
        }));
        Measurement run = FreshShell.Measure(
            "", $"$graph = Import-IntersectionGraph {path} -Name Group -Key User -CountShared", "$graph.EdgeCount");
        bench.Report(new(Name, run.Seconds)
        {
            Result = $"{run.Output} edges",
            Megabytes = run.Megabytes,
            Peer = "Import-Csv",
            PeerSeconds = FreshShell.Measure("", $"$rows = Import-Csv {path}").Seconds,
            Target = ("10 s", run.Seconds <= 10),
        });
    }
}
