using System.Globalization;
using System.Net;
using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Input.Intervals;
using ChordalTools.Primitives;

namespace ChordalTools.Tests.Input.Intervals;

public class IntervalGraphTests
{
    private static readonly DateTime s_day = new(2026, 1, 5);

    /// <summary>Ways to write the point x, each keeping the order of points.</summary>
    private static readonly Func<int, object>[] s_forms =
    [
        x => x - 5,
        x => long.MaxValue - 100 + x,
        x => BigInteger.Pow(10, 50) + x,
        x => x / 10.0,
        x => 1 + (x * 1e-27m),
        x => $"1.{new string('0', 40)}{x:00}",
        x => $"{x / 10},{x % 10}",
        x => $"1e{(x * 20) - 300}",
        x => s_day.AddTicks(x),
        x => new DateTimeOffset(s_day.AddHours(x), TimeSpan.Zero).ToOffset(TimeSpan.FromHours((x * 7 % 9) - 4)),
        x => s_day.AddMinutes(x).ToString("s"),
        x => DateOnly.FromDateTime(s_day.AddDays(x)),
        x => TimeSpan.FromHours(x * 3).ToString(),
        x => $"{x * 2}:00:00",
        x => new TimeOnly(x, 0),
        x => $"10.0.{x * 11}.1",
        x => IPAddress.Parse($"2001:db8::{x:x}"),
    ];

    [Fact]
    public void Rows_are_adjacent_exactly_when_they_share_a_group_and_a_point() => TestGraphs.ForSeeds(600, random =>
    {
        Func<int, object> write = s_forms[random.Next(s_forms.Length)];
        bool closed = random.Next(2) == 0;
        var spans = Enumerable.Range(0, random.Next(12)).Select(_ => random.Next(15))
            .Select(x => (Low: x, High: x + random.Next(6), Group: random.Next(2))).ToArray();
        var rows = new IntervalRows();
        foreach (var span in spans)
        {
            rows.Add(new(rows.Count + 1, write(span.Low), write(span.High)), "", $"room {span.Group}");
        }

        Graph graph = IntervalGraphBuilder.Build(rows, new(Closed: closed), new());

        (int, int)[] expected = [.. TestGraphs.Pairs(Indexes.All(spans.Length)).Where(pair =>
        {
            var (a, b) = (spans[pair.Item1], spans[pair.Item2]);
            return a.Group == b.Group && Math.Max(a.Low, b.Low) < Math.Min(a.High, b.High) + (closed ? 1 : 0);
        }).Order()];
        Assert.Equal(expected.Length, graph.EdgeCount);
        Assert.Equal(expected, graph.GetAdjacency(default).Edges());
    });

    [Theory]
    [InlineData("1,5", "2", 1.5)]
    [InlineData("1,500", "2000.5", 1500)]
    [InlineData("1,500", "2,25", 1.5)]
    [InlineData("0,500", "2", 0.5)]
    [InlineData("1.500", "2", 1.5)]
    [InlineData("1.500", "1.000.000", 1500)]
    [InlineData("1.234,5", "2000", 1234.5)]
    [InlineData("1\u00a0234,5", "2000", 1234.5)]
    [InlineData(" -.5 ", "+2", -0.5)]
    [InlineData("0xFF", "0x100", 255)]
    [InlineData("1.500", "2000", 1500, "de-DE")]
    [InlineData("1,500", "2000", 1500, "en-US")]
    [InlineData("1.5", "2", 1.5, "de-DE")]
    [InlineData("9:30", "24:00:00", 34200)]
    [InlineData("12:15 AM", "12 p.m.", 900)]
    [InlineData("1:30\u202fPM", "11pm", 48600)]
    [InlineData("1.01:00:00.5", "2:00:00:00", 90000.5)]
    [InlineData("-00:01", "0:00", -60)]
    [InlineData("1h 30m", "PT2H", 5400)]
    [InlineData("1,5 HOURS", "P1DT1S", 5400)]
    [InlineData("250ms", "1 MINUTE", 0.25)]
    [InlineData("000.000.001.010", "10.0.0.0", 266)]
    public void Text_is_read_in_the_one_way_that_fits_its_column(
        string start, string end, double expected, string culture = null) =>
        Assert.Equal(expected, Build([start, end], culture).Timeline.Starts[0]);

    [Theory]
    [InlineData("03/04/2026 09:00", "13/04/2026 09:00", "2026-04-03 09:00")]
    [InlineData("3/4/2026 9:00:00\u202fPM", "4/13/2026", "2026-03-04 21:00")]
    [InlineData("03.04.2026 09:00", "13.04.2026", "2026-04-03 09:00")]
    [InlineData("03.04.2026 10:00", "05.06.2026 10:00", "2026-04-03 10:00")]
    [InlineData("3-4-2026", "13-4-2026", "2026-04-03 00:00")]
    [InlineData("3/4/26", "3/14/26", "2026-03-04 00:00")]
    [InlineData("04/04/2026 09:00", "04/04/2026 10:00", "2026-04-04 09:00")]
    [InlineData("2026/04/03 09:00", "2026-04-03T10:00", "2026-04-03 09:00")]
    [InlineData("2026-04-03 09:00", "13/04/2026", "2026-04-03 09:00")]
    [InlineData("2026-04-02 24:00", "2026-04-03", "2026-04-03 00:00")]
    [InlineData("3 April 2026 09:00", "Friday, April 3, 2026 10:00 AM", "2026-04-03 09:00")]
    [InlineData("03-Apr-26", "04-Apr-26", "2026-04-03 00:00")]
    [InlineData("20260403T090000Z", "2026-04-03 10:00 UTC", "2026-04-03 09:00")]
    [InlineData("2026-04-03T09:00+02:00", "Fri, 03 Apr 2026 08:00:00 GMT", "2026-04-03 09:00")]
    [InlineData("03/04/2026", "04/05/2026", "2026-04-03 00:00", "en-GB")]
    [InlineData("03/04/2026", "04/05/2026", "2026-03-04 00:00", "en-US")]
    [InlineData("3. März 2026", "04.05.26", "2026-03-03 00:00", "de-DE")]
    [InlineData("2026-04-03", "2026-04-04", "2026-04-03 00:00", "th-TH")]
    public void Dates_are_read_in_the_one_way_that_fits_their_column(
        string start, string end, string expected, string culture = null) => Assert.Equal(
        DateTime.Parse(expected, CultureInfo.InvariantCulture),
        DateTime.UnixEpoch.AddSeconds(Build([start, end], culture).Timeline.Starts[0]));

    [Theory]
    [InlineData("AmbiguousDate", "-Culture", "03/04/2026", "05/06/2026")]
    [InlineData("AmbiguousDate", "day first or month first", "03-04-2026 10:00", "05-06-2026 10:00")]
    [InlineData("AmbiguousDate", "row 1", "10:00 03/04/2026", "10:00 05/06/2026")]
    [InlineData("AmbiguousDate", "day first or year first", "15-01-26", "16-01-26")]
    [InlineData("AmbiguousNumber", "-Culture", "1,500", "2,500")]
    [InlineData("MixedFormats", "row 2", "13/04/2026", "14/04/2026", "04/13/2026", "04/14/2026")]
    [InlineData("MixedFormats", "decimal comma", "1.5", "2,5")]
    [InlineData("InvalidValue", "'31/02/2026', is not a date", "31/02/2026", "13/04/2026")]
    [InlineData("InvalidValue", "end of row 2", "1", "2", "3", "soon")]
    [InlineData("InvalidValue", "is not a date", "2026-01-01", "2026-01-02", "10:00", "11:00")]
    [InlineData("InvalidValue", "its year", "Mar 5 10:00", "Mar 6 10:00")]
    [InlineData("InvalidValue", "its year", "3/4", "3/5")]
    [InlineData("InvalidValue", "is not a number", 1.0, double.NaN)]
    [InlineData("InvalidValue", "is not a number", "1", "1e999")]
    [InlineData("InvalidValue", "is not a time", "9:00", "9:75")]
    [InlineData("InvalidValue", "is not a time", "1s", "1,500 ms")]
    [InlineData("InvalidValue", "IPv6", "10.0.0.1", "::1")]
    [InlineData("MissingValue", "end of row 1", "1", " ")]
    [InlineData("EndBeforeStart", "row 2", 1, 2, 4, 3)]
    [InlineData("EndBeforeStart", "midnight", "22:00", "06:00")]
    public void A_bad_value_is_an_error_that_says_where_and_why(string id, string words, params object[] values)
    {
        var error = Assert.Throws<ChordalToolsException>(() => Build(values));
        Assert.Equal(id, error.Id);
        Assert.Contains(words, error.Message);
    }

    [Theory]
    [InlineData(0.1, 0.2, 0.3, 1)]
    [InlineData("0,1", "0,2", "0,3", "1")]
    [InlineData("2026-01-01 23:00", "90 min", "2026-01-02 00:30", "1:00")]
    [InlineData("23:00", "PT2H", "25:00", "1h")]
    [InlineData("10.0.0.0", "256", "10.0.1.0", "256")]
    public void A_start_plus_a_duration_ends_exactly_where_the_next_starts(params object[] values)
    {
        Assert.Equal(0, Build(values, options: new(EndIsDuration: true)).EdgeCount);
        Assert.Equal(1, Build(values, options: new(EndIsDuration: true, Closed: true)).EdgeCount);
    }

    [Theory]
    [InlineData("DurationWithoutUnit", "2026-01-01", "90")]
    [InlineData("EndBeforeStart", "5", "-1")]
    [InlineData("InvalidValue", "10.0.0.0", "1.5")]
    public void A_duration_that_does_not_suit_its_start_is_an_error(string id, string start, string duration) =>
        Assert.Equal(id,
            Assert.Throws<ChordalToolsException>(() => Build([start, duration], options: new(EndIsDuration: true))).Id);

    [Theory]
    [InlineData("fr-CA")]
    [InlineData("fi-FI")]
    [InlineData("ko-KR")]
    [InlineData("th-TH")]
    [InlineData("en-US")]
    public void A_date_as_a_culture_writes_it_is_read_back_with_that_culture(string culture)
    {
        DateTime time = s_day.AddHours(15.5);
        string text = time.ToString(new CultureInfo(culture));
        Assert.Equal(time, DateTime.UnixEpoch.AddSeconds(Build([text, text], culture).Timeline.Starts[0]));
    }

    [Fact]
    public void IPv4_and_IPv6_ranges_never_overlap() =>
        Assert.Equal(0, Build(["0.0.0.0", "255.255.255.255", "::", "ffff::"], options: new(Closed: true)).EdgeCount);

    [Fact]
    public void Times_with_and_without_an_offset_give_a_warning()
    {
        var context = new WorkContext();
        Build(["2026-01-01T10:00Z", "2026-01-03 10:00"], context: context);
        Assert.Contains("local time", Assert.Single(context.TakeMessages()).Text);
    }

    [Fact]
    public void Groups_of_several_values_are_not_confused_by_their_separators()
    {
        var rows = new IntervalRows();
        rows.Add(new(1, 0, 1), "", "a\", \"b", "c");
        rows.Add(new(2, 0, 1), "", "a", "b\", \"c");
        Assert.Equal(0, IntervalGraphBuilder.Build(rows, new(), new()).EdgeCount);
    }

    [Fact]
    public void Mangled_values_give_a_graph_or_a_clean_error() => TestGraphs.ForSeeds(3000, random =>
    {
        string[] seeds =
            ["1,234.5e3", "0x1F", "13/04/2026 9:00 PM", "9999-12-31T24:00+02:00", "0001-01-01T00:00Z",
                "99999999.23:59:59.5", "P1DT2H", "::1", "1.2.3.4"];
        string seed = seeds[random.Next(seeds.Length)];
        const string Letters = "0199.,:-+/ eTZ\u0663\0";
        string Mangle() => seed.Remove(random.Next(seed.Length), random.Next(2))
            .Insert(random.Next(seed.Length - 1), $"{Letters[random.Next(Letters.Length)]}");
        Exception error = Record.Exception(
            () => Build([random.Next(2) == 0 ? seed : Mangle(), Mangle()], options: new(random.Next(2) == 0)));
        Assert.True(error is null or ChordalToolsException, error?.ToString());
    });

    private static Graph Build(
        object[] values, string culture = null, IntervalOptions options = null, WorkContext context = null)
    {
        var rows = new IntervalRows();
        foreach (object[] pair in values.Chunk(2))
        {
            rows.Add(new(rows.Count + 1, pair[0], pair[1]));
        }

        return IntervalGraphBuilder.Build(
            rows, options ?? new(Culture: culture is null ? null : new(culture)), context ?? new());
    }
}
