using System.Globalization;
using System.Text;
using ChordalTools.Execution;
using ChordalTools.Formats.Input;
using ChordalTools.Formats.Input.Intervals;
using ChordalTools.Input;
using ChordalTools.Input.Intersections;
using ChordalTools.Input.Intervals;
using ChordalTools.Tests.Input.Documents;
using static ChordalTools.Tests.Input.Imported;

namespace ChordalTools.Tests.Input.Fuzzing;

/// <summary>
/// Any bytes give a graph or one of our own errors. CHORDALTOOLS_FUZZ_SEEDS sets the runs for each sample.
/// </summary>
public class FuzzTests
{
    // Far above what any of these small files needs on a busy machine, so that only a hang fails.
    private static readonly TimeSpan s_patience = TimeSpan.FromSeconds(30);

    private static readonly int s_seeds =
        int.Parse(Environment.GetEnvironmentVariable("CHORDALTOOLS_FUZZ_SEEDS") ?? "60", CultureInfo.InvariantCulture);

    private static readonly byte[][] s_all =
    [
        .. FuzzSamples.Graphs.Values.Concat(FuzzSamples.Accounts.Values).Concat(FuzzSamples.Intervals.Values)
            .Select(Encoding.UTF8.GetBytes),
    ];

    // Without a random source, a reader uses no options.
    private delegate List<Graph> Reader(string path, Random random);

    public static TheoryData<string> GraphFiles => [.. FuzzSamples.Graphs.Keys];

    public static TheoryData<string> AccountFiles => [.. FuzzSamples.Accounts.Keys];

    public static TheoryData<string> IntervalFiles => [.. FuzzSamples.Intervals.Keys];

    [Theory]
    [MemberData(nameof(GraphFiles))]
    public void A_graph_file(string name) => Fuzz(name, FuzzSamples.Graphs[name], ReadGraphs);

    [Theory]
    [MemberData(nameof(AccountFiles))]
    public void An_account_list(string name) => Fuzz(name, FuzzSamples.Accounts[name], ReadAccounts);

    [Theory]
    [MemberData(nameof(IntervalFiles))]
    public void A_file_of_intervals(string name) => Fuzz(name, FuzzSamples.Intervals[name], ReadIntervals);

    [Theory]
    [InlineData(".txt", "1 2\n")]
    [InlineData(".metis", "2 1\n2\n1\n")]
    public void A_vertex_table(string extension, string edges) => Fuzz(
        "vertices.txt",
        "Id,Label,Weight\n1,Ann,2\n2,Bob,3.5\nTotal,,5.5\n",
        (path, _) => From(extension, edges, new() { VertexPath = path }).Graphs);

    [Fact]
    public void A_container() => Watch(4 * s_seeds, random =>
    {
        byte[] content = random.Next(6) switch
        {
            0 => Mutate(random, Gzip(Encoding.UTF8.GetBytes(FuzzSamples.Edges))),
            1 => Mutate(random, [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(FuzzSamples.Edges)]),
            2 => Mutate(random, Workbooks.Of(("S", FuzzSamples.Sheet))),
            3 => [.. Enumerable.Range(0, random.Next(100)).Select(_ => (byte)random.Next(256))],
            _ => Workbooks.Of(("S",
                Encoding.UTF8.GetString(Mutate(random, Encoding.UTF8.GetBytes(FuzzSamples.Sheet))))),
        };
        AssertClean(".dat", content, random, Pick<Reader>(random, ReadGraphs, ReadAccounts, ReadIntervals));
    });

    private static void Fuzz(string name, string text, Reader read)
    {
        byte[] sound = Encoding.UTF8.GetBytes(text);
        string extension = Path.GetExtension(name);
        Assert.NotEmpty(WithFile(extension, sound, path => read(path, null)));
        Watch(s_seeds, random => AssertClean(Rarely(random, ".dat") ?? extension, Mutate(random, sound), random, read));
    }

    // The runs have a thread of their own, so that one that never ends fails instead of holding up the tests.
    private static void Watch(int seeds, Action<Random> run)
    {
        int finished = 0;
        Exception error = null;
        var running = new Thread(() => error = Record.Exception(() => TestGraphs.ForSeeds(seeds, random =>
        {
            run(random);
            Interlocked.Increment(ref finished);
        })));
        running.IsBackground = true;
        running.Start();
        for (int before = 0; !running.Join(s_patience); before = finished)
        {
            Assert.True(finished > before, $"Seed {finished} does not end.");
        }

        Assert.True(error is null, error?.Message);
    }

    private static void AssertClean(string extension, byte[] content, Random random, Reader read)
    {
        Exception error = Record.Exception(() => WithFile(extension, content, path =>
            read(path, random).Where(graph => graph.VertexCount < 100).Select(DocumentFiles.Spell).ToList()));
        if (error is not (null or ChordalToolsException))
        {
            Assert.Fail($"{error}\n{Encoding.Latin1.GetString(content, 0, Math.Min(content.Length, 2000))}");
        }
    }

    private static List<Graph> ReadGraphs(string path, Random random) => FromPath(path, FileOptions(random) with
    {
        Format = Rarely(random, Enum.GetValues<GraphFormat>()),
        Separators = Rarely<string[]>(random, [[" "]]),
    }).Graphs;

    private static List<Graph> ReadAccounts(string path, Random random)
    {
        var context = new WorkContext();
        var columns = new KeyedRecords([[new("Phone")], [new("1")]], Name: null, Weight: null);
        var options = new IntersectionOptions([.. columns.All.Select(column => new KeyRule(column.Name)
        {
            As = Rarely(random, Enum.GetValues<ValueKind>()),
            MaxEdits = Rarely(random, 1, 2),
            Region = Rarely(random, "GB"),
            Columns = column.Name,
        })])
        {
            Separators = Rarely<string[]>(random, [["|"]]),
            MinMatch = 1 + Rarely(random, 1),
            CountsShared = Rarely(random, true),
            Phones = new(PhoneNumberReader.Create),
        };
        ReadOptions file =
            FileOptions(random) with { RecordColumns = columns.All, UsualNames = KeyedRecords.UsualNames };
        return [RecordFile.Read(path, file, context, records => columns.Read(records, options, context))];
    }

    private static List<Graph> ReadIntervals(string path, Random random)
    {
        ReadOptions file = FileOptions(random);
        var choices = new IntervalChoices { Resources = Rarely(random, true) ? [new("1")] : [] };
        if (path.EndsWith(".crontab", StringComparison.Ordinal))
        {
            choices.Values[IntervalRole.Duration] = TimeSpan.FromMinutes(20);
        }

        var options = new IntervalOptions(Closed: Rarely<bool?>(random, true), Culture: file.Culture)
        {
            ReadRule = RecurrenceRules.Read,
            DurationUnit = Rarely<DurationUnit?>(random, DurationUnit.Second, DurationUnit.Day),
            Repeat = Rarely<RepeatPeriod?>(random, RepeatPeriod.Daily, RepeatPeriod.Weekly),
            Gap = Rarely(random, "15min", "2"),
            After = Rarely(random, "2026-03-01", "09:00"),
            Before = Rarely(random, "2026-04-01", "500"),
            FindZone = ZoneDatabase.Find,
        };
        return [IntervalFile.Read(path, IntervalFormat.Auto, file, choices, options, new WorkContext())];
    }

    private static ReadOptions FileOptions(Random random) => new()
    {
        Header = Rarely(random, true) && Rarely(random, true) ? [] : null,
        Culture = Rarely(random, CultureInfo.GetCultureInfo("de-DE")),
    };

    private static byte[] Mutate(Random random, byte[] content) =>
        Mutations.Apply(random, content, Pick(random, s_all));

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static T Rarely<T>(Random random, params T[] choices) =>
        random?.Next(6) == 0 ? Pick(random, choices) : default;
}
