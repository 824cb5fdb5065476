using ChordalTools.Execution;
using ChordalTools.Formats.Input;
using ChordalTools.Input.Intersections;
using ChordalTools.Input.Tables;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Tests.Input.Intersections;

public class NearMatchTests
{
    [Fact]
    public void The_index_finds_exactly_the_pairs_within_the_edits() => TestGraphs.ForSeeds(120, random =>
    {
        // Some values are longer than the part that is indexed, and differ where that part ends.
        int maxEdits = random.Next(1, 3), padding = random.Next(8) == 0 ? random.Next(92, 101) : 0;
        string[] values =
        [
            .. Enumerable.Range(0, padding > 0 ? 8 : 50)
                .Select(_ => string.Concat(Enumerable.Repeat("xy", 50))[..padding] + Word(random, 1, 9)).Distinct(),
        ];
        var index = new NearMatches(values.Select(value => new[] { value }), maxEdits, default)
        {
            HashesPerPass = padding > 0 ? 1 << 20 : random.Next(50, 2000),
        };
        Assert.Equal(
            TestGraphs.Pairs(Indexes.All(values.Length)).Order()
                .Where(pair => AreNear(values[pair.Item1], values[pair.Item2], maxEdits))
                .Select(pair => (pair.Item1, pair.Item2, Distance(values[pair.Item1], values[pair.Item2]))),
            index.Find());
    });

    [Fact]
    public void Links_and_weights_are_those_of_comparing_all_pairs() => TestGraphs.ForSeeds(200, random =>
    {
        KeyRule[] keys =
            [.. Enumerable.Range(0, random.Next(1, 4)).Select(k => new KeyRule($"k{k}") { MaxEdits = random.Next(3) })];
        string[] pool = [.. Enumerable.Range(0, random.Next(3, 14)).Select(_ => Word(random, 3, 7))];
        string[][][] rows =
        [
            .. Enumerable.Range(0, random.Next(25)).Select(_ => Array.ConvertAll(
                keys, _ => random.GetItems(pool, random.Next(4)))),
        ];
        var options = new IntersectionOptions(keys)
        {
            MinMatch = random.Next(keys.Length) + 1,
            MinShared = random.Next(1, 4),
            MaxShared = random.Next(2, 20),
            CountsShared = random.Next(2) == 0,
            IsIgnored = value => value == pool[0],
            Separators = [";"],
        };
        Graph graph = Build(options, [.. rows.Select(row => Array.ConvertAll(row, cell => string.Join(';', cell)))]);

        string[][][] counting = Array.ConvertAll(rows, row => row.Select((cell, k) => cell.Distinct().Where(value =>
            value != pool[0] && rows.Count(other => other[k].Contains(value)) <= options.MaxShared).ToArray())
            .ToArray());
        int[] Matched(int u, int v) =>
        [
            .. keys.Select((key, k) =>
                counting[u][k].Count(a => counting[v][k].Any(b => AreNear(a, b, key.MaxEdits)))),
        ];
        int Shared(int u, int v) => Math.Min(Matched(u, v).Sum(), Matched(v, u).Sum());
        (int U, int V)[] expected =
        [
            .. TestGraphs.Pairs(Indexes.All(rows.Length)).Order().Where(pair =>
                Matched(pair.Item1, pair.Item2).Count(count => count > 0) >= options.MinMatch
                && Shared(pair.Item1, pair.Item2) >= options.MinShared),
        ];
        Assert.Equal(expected, graph.GetAdjacency(default).Edges());
        Assert.Equal(
            expected.Select(pair => options.CountsShared ? Shared(pair.U, pair.V) : 1m),
            graph.Edges.Select(edge => edge.Weight));
        Assert.All(expected, pair => Assert.All(graph.SharedKeys.Between(pair.U, pair.V), shared =>
        {
            int key = shared.Key[1] - '0';
            Assert.Contains(shared.Value, rows[pair.U][key]);
            Assert.Contains(shared.Other, rows[pair.V][key]);
            Assert.Equal(Distance(shared.Value, shared.Other), shared.Edits);
        }));
    });

    [Fact]
    public void A_name_survives_a_typing_error_in_any_order_of_its_words() => TestGraphs.ForSeeds(200, random =>
    {
        string[] words = [.. Enumerable.Range(0, random.Next(2, 5)).Select(_ => Word(random, 3, 6))];
        string name = string.Join(' ', words);
        words[0] = random.Next(2) == 0 ? words[0].Remove(random.Next(3), 1) : words[0].Insert(random.Next(3), "z");
        random.Shuffle(words);
        Assert.True(Match(new("k") { As = ValueKind.Name, MaxEdits = 1 }, name, string.Join(", ", words)));
    });

    [Theory]
    [InlineData("Phone", null, "+1 202 555 0101", "+12025550101", true)]
    [InlineData("Phone", null, "0044 20 7946 0018", "tel:+44-20-7946-0018", true)]
    [InlineData("Phone", null, "020 7946 0018", "+44 20 7946 0018", false)]
    [InlineData("Phone", "GB", "020 7946 0018", "+44 (0)20 7946 0018", true)]
    [InlineData("Phone", "GB", "7700900123", "+44 7700 900123", true)]
    [InlineData("Phone", "GB", "020 7946 0018", "+33 20 7946 0018", false)]
    [InlineData("Phone", "GB", "020 7946 0018 x12", "020 7946 0018 ext. 12", true)]
    [InlineData("Phone", "GB", "020 7946 0018 x12", "020 7946 0018 x13", false)]
    [InlineData("Phone", "IT", "02 1234 5678", "+39 02 1234 5678", true)]
    [InlineData("Phone", "US", "(202) 555-0101", "1-202-555-0101", true)]
    [InlineData("Phone", "US", "555-0101", "555 0101", true)]
    [InlineData("Phone", "US", "x 4711", "47-11", true)]
    [InlineData("Phone", "US", "+999 12345678", "99912345678", true)]
    [InlineData("Phone", "US", "ask", "ask", false)]
    [InlineData("Mail", null, "SMTP:Ann@Example.com", "Ann Lee <ann@example.com>", true)]
    [InlineData("Mail", null, "mailto:ann@example.com", "smtp:ann@example.com", true)]
    [InlineData("Mail", null, "a.nn@example.com", "ann@example.com", false)]
    [InlineData("Name", null, "José García", "GARCIA, Jose", true)]
    [InlineData("Name", null, "Søren O’Neill-Weiß", "weiss oneill soren", true)]
    [InlineData("Name", null, "İpek Işık", "ipek isik", true)]
    [InlineData("Name", null, "किरण", "करण", false)]
    [InlineData("Name", null, "-", "?", false)]
    public void Ways_of_writing_one_value_match(string kind, string? region, string a, string b, bool expected) =>
        Assert.Equal(expected, Match(new("k") { As = Enum.Parse<ValueKind>(kind), Region = region }, a, b));

    [Theory]
    [InlineData("+1 202 555 0101", "+12025550101", "@{ Column = 'k'; As = 'Phone' }")]
    [InlineData("+44 20 7946 0018", "020 7946 0018", "@{ Column = 'k'; As = 'Phone'; Region = 'GB' }")]
    [InlineData("SMTP:ann@example.com", "ann@example.com", "As = 'Mail'")]
    [InlineData("José", "Jose", "As = 'Name'")]
    [InlineData("Shah, Priya", "Priya Shah", "As = 'Name'")]
    [InlineData("555-0101 ::: 555-0102", "555-0102", "-Separator ':::'")]
    [InlineData("555-0101 / 555-0102", "555-0102", "-Separator '/'")]
    [InlineData("a@x.test b@x.test", "b@x.test", "-Separator ' '")]
    [InlineData("db\nnet", "net", "-Separator \"`n\"")]
    [InlineData("db;net", "web;db", "-Separator ';'")]
    [InlineData("db;#net", "net", "-Separator ';#'")]
    [InlineData("10.1.11.1", "10.11.1.1", null)]
    [InlineData("10.20.130.140", "102.0.130.140", null)]
    [InlineData("1/11/2026", "11/1/2026", null)]
    [InlineData("12345.678", "1234.5678", null)]
    [InlineData("db-web", "web-db", null)]
    [InlineData("C++", "C#", null)]
    [InlineData("Paris, Texas", "Paris", null)]
    [InlineData("Sales / East", "Sales / West", null)]
    public void A_plain_key_warns_only_of_what_it_plainly_misses(string a, string b, string? advice)
    {
        var context = new WorkContext();
        Build(new([new("k") { Columns = "'k'" }]), [[a], [b]], context);
        string[] warnings = [.. context.TakeMessages().Where(one => one.IsWarning).Select(one => one.Text)];
        Assert.Equal(advice is null ? 0 : 1, warnings.Length);
        Assert.All(warnings, warning => Assert.Contains(advice, warning));
    }

    private static bool Match(KeyRule key, string a, string b) => Build(new([key]), [[a], [b]]).EdgeCount == 1;

    private static Graph Build(IntersectionOptions options, string[][] rows, WorkContext? context = null)
    {
        var values = new SharedValues(options with { Phones = new(PhoneNumberReader.Create) }, RowOrigin.Pipeline);
        var row = new Row();
        for (int v = 0; v < rows.Length; v++)
        {
            row.Start(v + 1);
            Array.ForEach(rows[v], cell => row.Add(cell));
            values.Add($"{v}", row, weightCell: -1, [.. options.Keys.Select((_, key) => new[] { key })], v);
        }

        return values.Build("", context ?? new WorkContext());
    }

    private static string Word(Random random, int shortest, int longest) =>
        new(random.GetItems<char>("aabbc", random.Next(shortest, longest + 1)));

    private static bool AreNear(string a, string b, int maxEdits) => Distance(a, b)
        <= Math.Min(maxEdits, Math.Min(a.Length, b.Length) switch { < 4 => 0, < 6 => 1, _ => 2 });

    // The textbook table for optimal string alignment.
    private static int Distance(string a, string b)
    {
        int[,] d = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                d[i, j] = i == 0 || j == 0
                    ? i + j
                    : a[i - 1] == b[j - 1] ? d[i - 1, j - 1]
                    : 1 + Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]), d[i - 1, j - 1]);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
                }
            }
        }

        return d[a.Length, b.Length];
    }
}
