using System.Globalization;
using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Output;
using ChordalTools.Problems.RainbowMatching;

namespace ChordalTools.Formats.Output;

/// <summary>Streams the rows that stay or are chosen as iCalendar events (RFC 5545).</summary>
internal sealed class CalendarWriter(PlanTable table, TextWriter output)
{
    private readonly Plan _plan = table.Plan;
    private readonly CalendarLines _lines = new(output);
    private readonly string _now = Stamp(DateTime.UtcNow.Ticks) + "Z";
    private readonly Dictionary<string, int> _timesUsed = [];
    private readonly NameIndex _columns = new(table.Columns[..table.OwnColumnCount], ignoresCase: true);

    /// <summary>True for rows as the import makes them of a calendar, whose columns are properties of events.</summary>
    private bool IsImported => _columns.Find("Summary") >= 0 && _columns.Find("AllDay") >= 0;

    public void Write(WorkContext context)
    {
        _lines.WriteLine("BEGIN:VCALENDAR");
        _lines.WriteLine("VERSION:2.0");
        _lines.WriteLine("PRODID:-//ChordalTools//Export-GraphSolution//EN");
        if (_plan is { IsOfEdges: false, Timeline: { Axis: TimelineAxis.Date } timeline } rows)
        {
            WriteSchedule(rows, timeline, context);
        }
        else if (_plan is MatchingPlan rota && rota.FindDays(context) is { } days)
        {
            WriteRota(rota, days, context.Token);
        }
        else
        {
            throw WriteErrors.NotDated(_plan);
        }

        _lines.WriteLine("END:VCALENDAR");
    }

    private static string Stamp(BigInteger ticks) =>
        new DateTime((long)BigInteger.Clamp(ticks, 0, DateTime.MaxValue.Ticks))
        .ToString("yyyyMMdd'T'HHmmss", CultureInfo.InvariantCulture);

    private static string WholeDay(BigInteger ticks) => $";VALUE=DATE:{Stamp(ticks)[..8]}";

    private void WriteSchedule(Plan rows, Timeline timeline, WorkContext context)
    {
        // Rows that are all whole days were meant as such, even where no column says so.
        bool areDays = timeline.Offsets is null && Enumerable.Range(0, 2 * rows.Count)
            .All(point =>
                (point % 2 == 1 && timeline.IsOpen(point / 2)) || timeline.Points![point] % TimeSpan.TicksPerDay == 0);
        for (int v = 0; v < rows.Count; v++)
        {
            context.Token.ThrowIfCancellationRequested();
            object?[] cells = table.OwnCells(v);
            Interval interval = timeline.IntervalOf(v);
            bool isAllDay = areDays || timeline.IsAllDay(v) || (timeline is { Offsets: null, Rules.Closed: true }
                && interval.Start % TimeSpan.TicksPerDay == 0 && (interval.End + 1) % TimeSpan.TicksPerDay == 0);

            // Rows that are left out take their ids too, so that no id passes to another row in the next plan.
            (string uid, string? recurrenceId) = Identify(v, cells, isAllDay);
            if (!rows.IsIn[v])
            {
                continue;
            }

            if (timeline.IsOpen(v))
            {
                context.Warn($"{_plan.Graph.Title} has rows that are still running. Their events have no end.");
            }

            string When(BigInteger ticks, int point) => isAllDay
                ? WholeDay(ticks + ((timeline.Offsets?[point] ?? 0) * TimeSpan.TicksPerMinute))
                : $":{Stamp(ticks)}{(timeline.Offsets is null ? "" : "Z")}";

            // An event's end is left out of it, and must be later than its start.
            string? until = interval.End + (isAllDay && timeline.Rules.Closed ? TimeSpan.TicksPerDay : 0) is { } end
                && Stamp(end) != Stamp(interval.Start) ? When(end, (2 * v) + 1) : null;
            BeginEvent(uid, recurrenceId, When(interval.Start, 2 * v), until);
            EndEvent(v, cells, table.TitleOf(v, cells));
        }
    }

    private void WriteRota(MatchingPlan rota, long[] days, CancellationToken token)
    {
        foreach (int edge in Enumerable.Range(0, rota.Count).Where(edge => rota.ActionOf(edge) == PlanAction.Choose))
        {
            token.ThrowIfCancellationRequested();
            int color = rota.Edges.ColorOf(edge);
            long day = days[color];

            // The event is the day's, whoever has it.
            string uid = NewUid($"{rota.Edges.ColorNames[color]}\n{day}");
            BeginEvent(uid, null, WholeDay(day), WholeDay(day + TimeSpan.TicksPerDay));
            EndEvent(edge, table.OwnCells(edge), rota.PairOf(edge));
        }
    }

    /// <summary>An imported event keeps its UID, and an occurrence of a series says which one it is.</summary>
    private (string Uid, string? RecurrenceId) Identify(int v, object?[] cells, bool isAllDay)
    {
        string? recurrenceId = !DateTimeOffset.TryParse(
            TextIn(cells, "RecurrenceId"), CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? null
            : isAllDay ? WholeDay(time.Ticks)
            : $":{Stamp(time.UtcTicks)}{(_plan.Timeline!.Offsets is null ? "" : "Z")}";
        if (IsImported && TextIn(cells, "Uid") is [_, ..] own && _timesUsed.TryAdd($"{own}{recurrenceId}", 1))
        {
            return (own, recurrenceId);
        }

        // The number in "backup (2)", and a name that is a row's number, depend on which other rows were read.
        string name = _plan.NameOf(v);
        string lasting = table.OwnNameOf(v, cells)
            ?? (int.TryParse(name, out _) ? string.Join('\n', cells.Select(PlanTable.TextOf)) : name);
        return (NewUid($"{lasting}\n{_plan.Graph.Timeline!.IntervalOf(v).Start}"), null);
    }

    // The same row gets the same id in every export, so a calendar that imports it twice updates it.
    private string NewUid(string identity)
    {
        int use = _timesUsed[identity] = _timesUsed.GetValueOrDefault(identity) + 1;
        string text = $"{_plan.Graph.Name}\n{identity}{(use > 1 ? $"\n{use}" : "")}";
        return new Guid(SHA256.HashData(Encoding.UTF8.GetBytes(text)).AsSpan(0, 16)).ToString();
    }

    private void BeginEvent(string uid, string? recurrenceId, string from, string? until)
    {
        _lines.WriteLine("BEGIN:VEVENT");
        _lines.WriteText("UID", uid);
        _lines.WriteLine($"DTSTAMP:{_now}");
        foreach ((string property, string? time) in
            new[] { ("RECURRENCE-ID", recurrenceId), ("DTSTART", from), ("DTEND", until) })
        {
            if (time is not null)
            {
                _lines.WriteLine(property + time);
            }
        }
    }

    private void EndEvent(int item, object?[] cells, string title)
    {
        object? group = cells[^2] = _plan.GroupOf(item);
        string groupName = group is int number ? $"Group {number}" : PlanTable.TextOf(group);
        _lines.WriteText("SUMMARY", _plan.ActionOf(item) == PlanAction.Assign ? $"{title}: {groupName}" : title);
        _lines.WriteText("LOCATION", TextIn(cells, _columns.Find("Location") >= 0 ? "Location" : "Room"));
        _lines.WriteText("CATEGORIES", ItemsIn(cells, "Categories").Append(groupName).Distinct());
        if (IsImported)
        {
            WriteImportedProperties(cells);
        }
        else
        {
            _lines.WriteText("DESCRIPTION", string.Join('\n', table.Columns.Zip(cells.Select(PlanTable.TextOf))
                .Where(cell => cell.Second.Length > 0).Select(cell => $"{cell.First}: {cell.Second}")));
        }

        _lines.WriteLine("END:VEVENT");
    }

    private void WriteImportedProperties(object?[] cells)
    {
        _lines.WriteText("DESCRIPTION", TextIn(cells, "Description"));
        _lines.WriteText("CLASS", TextIn(cells, "Class"));
        _lines.WriteText("STATUS", TextIn(cells, "Status"));
        _lines.WriteText("TRANSP", TextIn(cells, "Transparency"));
        _lines.WriteText("PRIORITY", TextIn(cells, "Priority"));
        _lines.WriteText("RESOURCES", ItemsIn(cells, "Resources"));
        Array.ForEach(ItemsIn(cells, "Organizer"), person => _lines.WritePerson("ORGANIZER", person));
        Array.ForEach(ItemsIn(cells, "Attendees"), person => _lines.WritePerson("ATTENDEE", person));
        Array.ForEach(ItemsIn(cells, "Declined"), person => _lines.WritePerson("ATTENDEE;PARTSTAT=DECLINED", person));
    }

    private string TextIn(object?[] cells, string column) =>
        _columns.Find(column) is >= 0 and var place ? PlanTable.TextOf(cells[place]) : "";

    private string[] ItemsIn(object?[] cells, string column) =>
        IsImported ? TextIn(cells, column).Split("; ", StringSplitOptions.RemoveEmptyEntries) : [];
}
