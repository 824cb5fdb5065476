using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>Finds the few rows that must not count, in a table that is otherwise sound.</summary>
internal static class StrayRows
{
    // A job that was skipped is closed a moment before it is opened.
    private const long Skew = TimeSpan.TicksPerMinute;

    // The first instants of Unix, Windows, SQL Server and spreadsheets.
    private static readonly long[] s_epochs = Array.ConvertAll<DateTime, long>(
        [DateTime.UnixEpoch, new(1601, 1, 1), new(1753, 1, 1), new(1899, 12, 30), new(1900, 1, 1)], day => day.Ticks);

    private static readonly long s_modern = new DateTime(1980, 1, 1).Ticks;

    /// <summary>Whether the point is what programs write for a time that was never set, on any zone's clock.</summary>
    public static bool IsEpoch(long ticks) => ticks < s_modern && ticks % (15 * TimeSpan.TicksPerMinute) == 0
        && Array.Exists(s_epochs, epoch => Math.Abs(ticks - epoch) <= 14 * TimeSpan.TicksPerHour);

    /// <summary>The rows to leave out. Afterwards no row ends before it starts.</summary>
    public static HashSet<int> Find(Timeline timeline, IntervalRows rows, IntervalOptions options) =>
        [.. Reversed(timeline, rows, options), .. AtEpoch(timeline, rows), .. OfOtherVertices(timeline, rows)];

    private static int[] Reversed(Timeline timeline, IntervalRows rows, IntervalOptions options)
    {
        ExactValues points = timeline.Points!;
        int[] reversed = [.. Enumerable.Range(0, rows.Count).Where(v => points.Compare((2 * v) + 1, 2 * v) < 0)];
        bool isTime = timeline.Axis is TimelineAxis.Date or TimelineAxis.Duration;
        int[] far = Array.FindAll(reversed, v => !isTime || points[2 * v] - points[(2 * v) + 1] > Skew);

        // A time of day before its start is a night shift, which must not be lost.
        int allowed = timeline.Axis == TimelineAxis.Duration || rows.Count < 3 ? 0 : Math.Max(1, rows.Count / 10);
        if (far.Length > allowed || (reversed.Length > 0 && reversed.Length == rows.Count))
        {
            throw IntervalErrors.EndBeforeStart(
                new(rows, Field.Start, options.EndIsDuration ? Field.Duration : Field.End),
                2 * far.Concat(reversed).First(), timeline.Axis);
        }

        rows.Warn("Left out for ending before they start", reversed, far.Length == 0 ? ""
            : timeline.Axis == TimelineAxis.Number
                ? "Correct them. If 2200 to 0600 is a night, give -Date or -Repeat Daily."
            : "Correct them.");
        Array.ForEach(reversed, v => points[(2 * v) + 1] = points[2 * v]);
        return reversed;
    }

    // Among rows of that age, such a start is a real one. As a bare date it mostly means since ever.
    private static int[] AtEpoch(Timeline timeline, IntervalRows rows)
    {
        if (timeline is not { Axis: TimelineAxis.Date, Points.Narrow: { } points })
        {
            return [];
        }

        int[] found = [.. Enumerable.Range(0, rows.Count).Where(v => IsEpoch(points[2 * v]))];
        if (found.Length == 0 || found.Length == rows.Count
            || Enumerable.Range(0, rows.Count).Any(v => points[2 * v] < s_modern && !IsEpoch(points[2 * v])))
        {
            return [];
        }

        bool areDays = timeline.IsAllDay(found[0]);
        rows.Warn(
            areDays
                ? "Taken as running since ever, for a start such as 1970-01-01, which may stand for none"
                : "Left out for a start such as 1970-01-01 00:00, which stands for none",
            found,
            areDays
                ? "To leave them out, use -Where."
                : "If it means since ever, give -Start another in a script block.");
        return areDays ? [] : found;
    }

    // An exported plan repeats a row for each of its vertices, so each copy stands for just the one that it names.
    private static IEnumerable<int> OfOtherVertices(Timeline timeline, IntervalRows rows)
    {
        int[][] copies = !rows.HasPlanNames ? [] :
        [
            .. Enumerable.Range(0, rows.Count)
                .Where(v => rows[v, Field.PlanName] is string and [.., ')'] name && name != rows.RowNameOf(v))
                .GroupBy(rows.InputRowOf).Select(row => row.ToArray()),
        ];
        bool IsNamed(int v) => rows.PartOf(v) is { } part
            && ((string)rows[v, Field.PlanName]!).Contains($" ({part})", StringComparison.Ordinal);

        // Read with another window or clock, the occurrences have other names, and the first copy gives them all.
        return copies.Any(copy => copy.Any(IsNamed))
            ? copies.Where(copy => rows.PartOf(copy[0]) is not null).SelectMany(copy => copy.Where(v => !IsNamed(v)))
            : copies.Where(copy => copy.Length > 1)
                .GroupBy(copy => (rows.RowNameOf(copy[0]), timeline.IntervalOf(copy[0]), copy.Length))
                .SelectMany(same => same.Skip(1)).SelectMany(copy => copy);
    }
}
