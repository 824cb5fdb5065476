using System.Text;
using ChordalTools.Execution;
using ChordalTools.Formats.Input.Intervals;
using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;
using ChordalTools.Storage;

namespace ChordalTools.Tests.Input.Intervals;

public class SeriesTests
{
    private static readonly DateTime s_from = new(2026, 2, 20);

    [Fact]
    public void Cron_occurs_at_just_the_minutes_that_fit_its_fields() => TestGraphs.ForSeeds(60, random =>
    {
        (string text, Func<DateTime, bool> fits) = RandomCron(random);
        DateTime to = s_from.AddDays(20);

        Graph graph = Read($"{text} job\n", new() { After = s_from, Before = to });

        Assert.Equal(
            Enumerable.Range(0, 20 * 1440).Select(minute => s_from.AddMinutes(minute)).Where(fits),
            StartsOf(graph).Select(ticks => new DateTime(ticks)));
    });

    [Fact]
    public void A_weekly_clock_holds_every_time_at_which_cron_can_occur() => TestGraphs.ForSeeds(30, random =>
    {
        (string text, Func<DateTime, bool> fits) = RandomCron(random, "15", "3");

        Graph graph = Read($"{text} job\n", new() { Repeat = RepeatPeriod.Weekly });

        Assert.Equal(
            Enumerable.Range(0, 28 * 366).Select(day => s_from.AddDays(day).AddMinutes(195)).Where(fits)
                .Select(time => time.Ticks % TimelineValues.Week).Distinct().Order(),
            StartsOf(graph));
    });

    [Fact]
    public void Occurrences_remember_their_row_and_its_file_when_stored()
    {
        const string Crontab = "# note\n@reboot up\n0 2 * * 1,2 a\n0 3 * * 1 b\n";
        Graph read = Read(Crontab, new() { After = "2026-03-02", Before = "2026-03-09" });

        var graph = (Graph)StoredForm.Of(read).Restore((_, cells) => cells);

        TimelineSource source = graph.Timeline.Source;
        Assert.Equal([1, 1, 2], Enumerable.Range(0, graph.VertexCount).Select(graph.Timeline.RowOf));
        Assert.Equal(["a", "a", "b"], source.RowNames);
        Assert.Equal([0], source.LeftOutRows);
        Assert.NotNull(Assert.Single(source.LeftOutObjects));
        Assert.Equal("Schedule", source.RecurrenceColumn);
        Assert.Equal(Crontab.TrimEnd().Split('\n'), source.Lines);
        Assert.Equal(new DateTime(2026, 3, 9).Ticks, source.Before[0]);
        Assert.Equal(2, graph.Timeline.Pick([2]).RowOf(0));
    }

    private static IEnumerable<long> StartsOf(Graph graph) =>
        Enumerable.Range(0, graph.VertexCount).Select(v => (long)graph.Timeline.IntervalOf(v).Start);

    private static Graph Read(string crontab, IntervalOptions options) => Imported.WithFile(
        ".crontab", Encoding.UTF8.GetBytes(crontab), path => IntervalFile.Read(
            path,
            default,
            new(),
            new() { Values = { [IntervalRole.Duration] = TimeSpan.FromSeconds(1) } },
            options with { ReadRule = RecurrenceRules.Read },
            new WorkContext()));

    private static (string Text, Func<DateTime, bool> Fits) RandomCron(
        Random random, string minute = null, string hour = null)
    {
        (string Text, Func<int, bool> Fits) Field(int least, int most)
        {
            int low = random.Next(least, most + 1), high = random.Next(low, most + 1), step = random.Next(2, 5);
            return random.Next(6) switch
            {
                0 => ($"{low},{high}", value => value == low || value == high),
                1 => ($"{low}-{high}", value => value >= low && value <= high),
                2 => ($"*/{step}", value => (value - least) % step == 0),
                3 => ($"{low}", value => value == low),
                _ => ("*", _ => true),
            };
        }

        var (minutes, hours, days, months, weekdays) =
            (Field(0, 59), Field(0, 23), Field(1, 31), Field(1, 12), Field(0, 6));
        bool needsBoth = days.Text[0] == '*' || weekdays.Text[0] == '*';
        bool Fits(DateTime time) => (minute is not null || (minutes.Fits(time.Minute) && hours.Fits(time.Hour)))
            && months.Fits(time.Month) && (needsBoth
                ? days.Fits(time.Day) && weekdays.Fits((int)time.DayOfWeek)
                : days.Fits(time.Day) || weekdays.Fits((int)time.DayOfWeek));

        return ($"{minute ?? minutes.Text} {hour ?? hours.Text} {days.Text} {months.Text} {weekdays.Text}", Fits);
    }
}
