using System.Text;
using ChordalTools.Execution;
using ChordalTools.Formats.Input.Intervals;
using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;

namespace ChordalTools.Tests.Input.Intervals;

/// <summary>In these calendars a space ends a line, and a bar starts the next event.</summary>
public sealed class CalendarTests : IDisposable
{
    private const string Berlin = "DTSTART;TZID=Europe/Berlin:20260323T100000 DURATION:PT1H";
    private const string Weekly = "UID:1 DTSTART:20260302T100000 DURATION:PT1H RRULE:FREQ=WEEKLY;COUNT=3";
    private const string Moved = "RECURRENCE-ID:20260309T100000 DTSTART:20260310T120000";

    private const string OwnZone =
        "BEGIN:VTIMEZONE TZID:Office BEGIN:STANDARD DTSTART:16010101T020000 TZOFFSETFROM:-0400 "
        + "TZOFFSETTO:-0500 RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11 END:STANDARD BEGIN:DAYLIGHT DTSTART:16010101T020000 "
        + "TZOFFSETFROM:-0500 TZOFFSETTO:-0400 RRULE:FREQ=YEARLY;BYDAY=2SU;BYMONTH=3 END:DAYLIGHT END:VTIMEZONE";

    private readonly string _path = Path.GetTempFileName();
    private readonly WorkContext _context = new();

    public void Dispose() => File.Delete(_path);

    [Theory]
    [InlineData($"{Berlin} RRULE:FREQ=WEEKLY;COUNT=2", "03-23 10:00+01:00, 03-30 10:00+02:00")]
    [InlineData($"{Berlin} RRULE:FREQ=WEEKLY;UNTIL=20260330T080000Z", "03-23 10:00+01:00, 03-30 10:00+02:00")]
    [InlineData($"{Berlin} RRULE:FREQ=WEEKLY;UNTIL=20260330T075959Z", "03-23 10:00+01:00")]
    [InlineData($"{Berlin} RRULE:UNTIL=20260324;FREQ=DAILY", "03-23 10:00+01:00, 03-24 10:00+01:00")]
    [InlineData($"{Berlin} RRULE:FREQ=WEEKLY;COUNT=2 EXDATE:20260330T080000Z", "03-23 10:00+01:00")]
    [InlineData($"{Weekly} EXDATE:20260302T100000,20260316T100000", "03-09 10:00")]
    [InlineData($"{Weekly} EXDATE;VALUE=DATE:20260309", "03-02 10:00, 03-16 10:00")]
    [InlineData($"{Weekly} EXRULE:FREQ=WEEKLY;INTERVAL=2", "03-09 10:00")]
    [InlineData(
        $"{Weekly} RDATE:20260309T100000,20260303T080000", "03-02 10:00, 03-03 08:00, 03-09 10:00, 03-16 10:00")]
    [InlineData($"UID:1 RECURRENCE-ID:20260309T100000 DTSTART:20260310T120000|{Weekly}",
        "03-02 10:00, 03-10 12:00, 03-16 10:00")]
    [InlineData($"{Weekly}|UID:1 RECURRENCE-ID:20260309T100000 STATUS:CANCELLED", "03-02 10:00, 03-16 10:00")]
    [InlineData($"{Weekly} STATUS:CANCELLED|DTSTART:20260401T090000", "04-01 09:00")]
    [InlineData(
        $"{Weekly}|UID:1 RECURRENCE-ID;RANGE=THISANDFUTURE:20260309T100000 DTSTART:20260309T140000",
        "03-02 10:00, 03-09 14:00, 03-16 14:00")]
    [InlineData($"{Weekly}|UID:1 SEQUENCE:1 DTSTART:20260401T090000", "04-01 09:00")]
    [InlineData("UID:1 DTSTART:20260401T090000|UID:1 DTSTART:20260401T090000|UID:1 DTSTART:20260402T090000",
        "04-01 09:00, 04-02 09:00")]
    [InlineData("DTSTART:20260302T100000 RRULE:FREQ=WEEKLY;BYDAY=TU;COUNT=2", "03-02 10:00, 03-03 10:00")]
    [InlineData("DTSTART;VALUE=DATE:20260131 RRULE:FREQ=MONTHLY;COUNT=3", "01-31, 03-31, 05-31")]
    [InlineData("DTSTART;VALUE=DATE:20260130 RRULE:FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=3",
        "01-30, 02-27, 03-31")]
    [InlineData("DTSTART;VALUE=DATE:20260101 RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30;COUNT=5", "01-01")]
    [InlineData(
        "DTSTART;TZID=Office:20260302T100000 RRULE:FREQ=WEEKLY;COUNT=2", "03-02 10:00-05:00, 03-09 10:00-04:00")]
    [InlineData("DTSTART;TZID=\"(UTC+01:00)_Amsterdam,_Berlin\":20260701T100000", "07-01 10:00+02:00")]
    [InlineData("DTSTART;TZID=Pacific_Standard_Time:20260701T100000", "07-01 10:00-07:00")]
    [InlineData("DTSTART;TZID=/example.org/2026/Asia/Tokyo:20260701T100000", "07-01 10:00+09:00")]
    [InlineData("DTSTART;VALUE=DATE:20260302 RRULE:FREQ=WEEKLY;UNTIL=20260310;COUNT=-1", "03-02, 03-09")]
    [InlineData("DTSTART;VALUE=DATE:20260302 RRULE:COUNT=0;FREQ=WEEKLY;UNTIL=20260310", "03-02, 03-09")]
    [InlineData("DTSTART;VALUE=DATE:20260302 RRULE:FREQ=WEEKLY;UNTIL=20260308T230000Z", "03-02, 03-09")]
    [InlineData("DTSTART;VALUE=DATE:20260302 RRULE:FREQ=WEEKLY;UNTIL=20260308T235959Z", "03-02")]
    [InlineData($"{Weekly} SEQUENCE:3 EXDATE:20260309T100000|UID:1 SEQUENCE:2 {Moved}", "03-02 10:00, 03-16 10:00")]
    [InlineData($"{Weekly} EXDATE:20260309T100000|UID:1 SEQUENCE:1 {Moved}", "03-02 10:00, 03-10 12:00, 03-16 10:00")]
    [InlineData($"{Weekly} SEQUENCE:3|UID:1 SEQUENCE:2 {Moved}", "03-02 10:00, 03-10 12:00, 03-16 10:00")]
    public void Events_start_when_their_rules_and_changes_say(string events, string expected)
    {
        Graph graph = Read(events);
        Assert.Equal(expected, string.Join(", ", Enumerable.Range(0, graph.VertexCount)
            .Select(v => graph.Timeline.TextAt(v, graph.Timeline.IntervalOf(v).Start)["2026-".Length..])));
    }

    [Theory]
    [InlineData("DTSTART;VALUE=DATE:20260316", 24)]
    [InlineData("DTSTART;VALUE=DATE:20260316 DTEND;VALUE=DATE:20260316", 24)]
    [InlineData("DTSTART;VALUE=DATE:20260316 DTEND;VALUE=DATE:20260318", 48)]
    [InlineData("DTSTART:20260316T100000Z", 0)]
    [InlineData("DTSTART;TZID=Europe/Berlin:20260328T120000 DURATION:P1D", 23)]
    [InlineData("DTSTART;TZID=Europe/Berlin:20260328T120000 DURATION:PT24H", 24)]
    [InlineData("DTSTART;TZID=Europe/Berlin:20260316T120000 DTEND;TZID=Europe/London:20260316T130000", 2)]
    [InlineData("DTSTART:20260316T100000Z RDATE;VALUE=PERIOD:20260315T100000Z/PT3H", 3)]
    public void The_first_event_lasts_as_the_standard_says(string events, int hours)
    {
        Interval first = Read(events).Timeline.IntervalOf(0);
        Assert.Equal(hours * TimeSpan.TicksPerHour, first.End - first.Start);
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("X-WR-TIMEZONE:Asia/Tokyo", 1)]
    public void A_whole_day_lies_in_the_zone_of_the_calendar(string head, int edges) => Assert.Equal(
        edges, Read("DTSTART;VALUE=DATE:20260317|DTSTART:20260316T200000Z DURATION:PT1H", head: head).EdgeCount);

    [Theory]
    [InlineData("Europe/Berlin", "UNTIL=20260315T230000Z", 3)]
    [InlineData("Europe/Berlin", "UNTIL=20260315T225959Z", 2)]
    [InlineData("America/New_York", "UNTIL=20260316T035959Z", 2)]
    [InlineData("America/New_York", "UNTIL=20260316T000000Z", 3)]
    [InlineData("Europe/Berlin", "COUNT=3 EXDATE:20260308T230000Z", 2)]
    public void Whole_days_read_a_time_in_UTC_on_the_clock_of_the_calendar(string zone, string rest, int count) =>
        Assert.Equal(
            count,
            Read($"DTSTART;VALUE=DATE:20260302 RRULE:FREQ=WEEKLY;{rest}", head: $"X-WR-TIMEZONE:{zone}").VertexCount);

    [Theory]
    [InlineData("DAILY", "2020-01-01", "", 365)]
    [InlineData("DAILY", "2020-01-01", "2026-03-26", 3)]
    [InlineData("DAILY", "2040-01-01", "2040-01-08", 7)]
    [InlineData("MINUTELY", "2027-01-01 10:00", "2027-01-01 11:00", 119)]
    public void An_endless_series_ends_with_the_window_or_after_a_year(
        string rate, string after, string before, int count)
    {
        Assert.Equal(count, Read(
            $"{Berlin} RRULE:FREQ={rate}", new() { After = after, Before = before is "" ? null : before }).VertexCount);
        Assert.Equal(before is "",
            _context.TakeMessages().Any(message => message.IsWarning && message.Text.Contains("-Before")));
    }

    [Theory]
    [InlineData($"{Berlin} RRULE:FREQ=SECONDLY", "GraphTooLarge", "100,000")]
    [InlineData($"{Berlin} RRULE:FREQ=MINUTELY;COUNT=2000000000", "GraphTooLarge", "-Before")]
    [InlineData($"{Berlin} RRULE:FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30", "GraphTooLarge", "steps")]
    [InlineData($"{Berlin} RRULE:FREQ=OFTEN", "MalformedFile", "line 5")]
    [InlineData($"{Berlin} RRULE:FREQ=DAILY;INTERVAL=0", "MalformedFile", "line 5")]
    [InlineData($"{Berlin} BEGIN:VALARM", "MalformedFile", "line 6")]
    [InlineData("DTSTART:20260230T100000", "MalformedFile", "line 3")]
    [InlineData("DTSTART;TZID=Nowhere:20260316T100000", "UnknownTimeZone", "-TimeZone")]
    [InlineData("DTSTART:20260316T100000 DTEND:20260316T090000", "EndBeforeStart", "line 2")]
    public void A_fault_is_an_error_that_says_where(string events, string id, string words)
    {
        var error = Assert.Throws<ChordalToolsException>(() => Read(events));
        Assert.Equal(id, error.Id);
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void Attendees_are_resources_unless_they_declined()
    {
        var choices = new IntervalChoices { Resources = [new("Attendees")] };
        Graph graph = Read(
            $"{Berlin} ATTENDEE;CN=\"a:b\":mailto:a@x.test ATTENDEE:mailto:b@x.test|{Berlin} ATTENDEE:MAILTO:A@x.test|"
                + $"{Berlin} ATTENDEE;PARTSTAT=DECLINED:mailto:b@x.test",
            choices: choices);
        Assert.Equal([(0, 1)], graph.GetAdjacency(default).Edges());
    }

    [Fact]
    public void A_fold_may_split_a_character()
    {
        byte[] text = Encoding.UTF8.GetBytes(
            "BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20260316\nSUMMARY:Zoë\\, 1\nEND:VEVENT\nEND:VCALENDAR");
        int middle = Array.IndexOf(text, (byte)0xC3) + 1;
        File.WriteAllBytes(_path, [.. text[..middle], .. "\r\n "u8, .. text[middle..]]);
        Graph graph = IntervalFile.Read(_path, default, new(), new(), new(), _context);
        Assert.Equal("Zoë, 1", graph.Vertices[0].Name);
    }

    private Graph Read(
        string events, IntervalOptions options = null, IntervalChoices choices = null, string head = OwnZone)
    {
        string text = $"BEGIN:VCALENDAR BEGIN:VEVENT {events.Replace("|", " END:VEVENT BEGIN:VEVENT ")} END:VEVENT "
            + $"{head} END:VCALENDAR";
        File.WriteAllText(_path, text.Replace(" ", "\r\n").Replace('_', ' '));
        options = (options ?? new()) with { FindZone = ZoneDatabase.Find };
        return IntervalFile.Read(_path, default, new(), choices ?? new(), options, _context);
    }
}
