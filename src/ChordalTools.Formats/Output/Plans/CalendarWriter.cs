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
    private const int LongestLineInBytes = 75;

    private readonly Plan _plan = table.Plan;
    private readonly string _now = Stamp(DateTime.UtcNow.Ticks) + "Z";
    private readonly int _location =
        Array.FindIndex(table.Columns, name => name.ToUpperInvariant() is "LOCATION" or "ROOM");

    public void Write(WorkContext context)
    {
        WriteLine("BEGIN:VCALENDAR");
        WriteLine("VERSION:2.0");
        WriteLine("PRODID:-//ChordalTools//Export-GraphSolution//EN");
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

        WriteLine("END:VCALENDAR");
    }

    private static string Stamp(BigInteger ticks) =>
        new DateTime((long)BigInteger.Clamp(ticks, 0, DateTime.MaxValue.Ticks))
        .ToString("yyyyMMdd'T'HHmmss", CultureInfo.InvariantCulture);

    private static string WholeDay(BigInteger ticks) => $";VALUE=DATE:{Stamp(ticks)[..8]}";

    private static string Escape(string text) => string.Concat(text.ReplaceLineEndings("\n").Select(c => c switch
    {
        '\\' or ';' or ',' => $"\\{c}",
        '\n' => @"\n",
        not '\t' when char.IsControl(c) => " ",
        _ => c.ToString(),
    }));

    private static bool IsNumbered(string name, string original) => original.Length > 0
        && name.StartsWith(original, StringComparison.Ordinal)
        && name.AsSpan(original.Length) is [' ', '(', .. var number, ')'] && int.TryParse(number, out _);

    private void WriteSchedule(Plan rows, Timeline timeline, WorkContext context)
    {
        // Rows that are all whole days were meant as such, even where no column says so.
        bool areDays = timeline.Offsets is null && Enumerable.Range(0, 2 * rows.Count)
            .All(point =>
                (point % 2 == 1 && timeline.IsOpen(point / 2)) || timeline.Points![point] % TimeSpan.TicksPerDay == 0);
        foreach (int v in Enumerable.Range(0, rows.Count).Where(v => rows.IsIn[v]))
        {
            context.Token.ThrowIfCancellationRequested();
            if (timeline.IsOpen(v))
            {
                context.Warn($"{_plan.Graph.Title} has rows that are still running. Their events have no end.");
            }

            (Interval interval, bool isAllDay) = (timeline.IntervalOf(v), areDays || timeline.IsAllDay(v));
            string When(BigInteger ticks, int point) => isAllDay
                ? WholeDay(ticks + ((timeline.Offsets?[point] ?? 0) * TimeSpan.TicksPerMinute))
                : $":{Stamp(ticks)}{(timeline.Offsets is null ? "" : "Z")}";

            // An event's end is left out of it, and must be later than its start.
            string? until = interval.End + (isAllDay && timeline.Rules.Closed ? TimeSpan.TicksPerDay : 0) is { } end
                && Stamp(end) != Stamp(interval.Start) ? When(end, (2 * v) + 1) : null;
            string name = _plan.NameOf(v);
            WriteEvent(v, name, $"{name}\n{interval.Start}", When(interval.Start, 2 * v), until);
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
            string identity = $"{rota.Edges.ColorNames[color]}\n{day}";
            WriteEvent(edge, rota.PairOf(edge), identity, WholeDay(day), WholeDay(day + TimeSpan.TicksPerDay));
        }
    }

    private void WriteEvent(int item, string name, string identity, string from, string? until)
    {
        // The same row gets the same id in every export, so a calendar that imports it twice updates it.
        byte[] id = SHA256.HashData(Encoding.UTF8.GetBytes($"{_plan.Graph.Name}\n{identity}"));
        WriteLine("BEGIN:VEVENT");
        WriteLine($"UID:{new Guid(id.AsSpan(0, 16))}");
        WriteLine($"DTSTAMP:{_now}");
        WriteLine($"DTSTART{from}");
        if (until is not null)
        {
            WriteLine($"DTEND{until}");
        }

        object?[] cells = table.OwnCells(item);
        cells[^2] = _plan.GroupOf(item);

        // Import numbers the names of a series, which a calendar has no need of.
        WriteText("SUMMARY", cells.OfType<string>().FirstOrDefault(own => IsNumbered(name, own), name));
        WriteText("LOCATION", _location < 0 ? "" : PlanTable.TextOf(cells[_location]));
        WriteText("CATEGORIES", cells[^2] is int number ? $"Group {number}" : PlanTable.TextOf(cells[^2]));
        WriteText("DESCRIPTION", string.Join('\n', table.Columns.Zip(cells.Select(PlanTable.TextOf))
            .Where(cell => cell.Second.Length > 0).Select(cell => $"{cell.First}: {cell.Second}")));
        WriteLine("END:VEVENT");
    }

    private void WriteText(string property, string text)
    {
        if (text.Length > 0)
        {
            WriteLine($"{property}:{Escape(text)}");
        }
    }

    // A long line is folded between characters, never inside one.
    private void WriteLine(string line)
    {
        int start = 0, end = 0, bytes = 0;
        foreach (Rune rune in line.EnumerateRunes())
        {
            if (bytes + rune.Utf8SequenceLength > LongestLineInBytes)
            {
                output.Write(line.AsSpan(start, end - start));
                output.Write("\r\n ");
                (start, bytes) = (end, 1);
            }

            bytes += rune.Utf8SequenceLength;
            end += rune.Utf16SequenceLength;
        }

        output.Write(line.AsSpan(start));
        output.Write("\r\n");
    }
}
