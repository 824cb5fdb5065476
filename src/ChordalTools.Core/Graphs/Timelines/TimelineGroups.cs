using System.Numerics;
using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>Rows that compete with each other: those of one -GroupBy value, and of one resource within it.</summary>
/// <param name="Name">Such as "Ops" or "Room 'Hall'"; null where all rows are one group.</param>
/// <param name="Rows">The rows, ascending.</param>
internal sealed record RowGroup(string? Name, int[] Rows);

/// <summary>A timeline's groups, and the stretches of their load curves as users read them.</summary>
internal static class TimelineGroups
{
    /// <summary>The groups in order of first appearance. Resources of one column go by their value alone.</summary>
    public static RowGroup[] GroupsOf(this Timeline timeline)
    {
        (IntLists lanesOf, int laneCount) = timeline.Rules.Lanes(timeline.Starts.Length);
        IntLists rowsOf = lanesOf.Transpose(laneCount);
        string? NameOf(int lane, int v)
        {
            string? resource = timeline.Rules.Resources is { } all && all.Of(v)[lanesOf[v].IndexOf(lane)] is var used
                ? all.Columns.Length == 1 ? all.Names[used] : all.Describe(used)
                : null;
            return timeline.Groups?[v] is { } group && resource is not null
                ? $"{group}, {resource}"
                : timeline.Groups?[v] ?? resource;
        }

        return
        [
            .. Enumerable.Range(0, laneCount).Where(lane => rowsOf[lane].Length > 0)
                .Select(lane => new RowGroup(NameOf(lane, rowsOf[lane][0]), rowsOf[lane].ToArray())),
        ];
    }

    /// <summary>
    /// A run of steps in the way in which the rows are written, and a row on whose clock to show each end. Where rows
    /// include their ends, so does this.
    /// </summary>
    public static (Interval Interval, int StartRow, int EndRow) Locate(
        this Timeline timeline, LoadCurve curve, StepRun run)
    {
        (BigInteger start, BigInteger? end) = (curve.PointAt(run.First)!.Value, curve.PointAt(run.End));
        (int startRow, int endRow) = (curve.RowAt(run.First), curve.RowAt(run.End));
        if (timeline.Rules.Closed)
        {
            // Nobody wants to read of the one tick by which a time is included, and a day ends on its own date.
            bool isTime = timeline.Axis is TimelineAxis.Date or TimelineAxis.Duration;
            start -= isTime && start % 10 == 1 ? 1 : 0;
            end -= !isTime || end % 10 == 1 || timeline.IsAllDay(Math.Max(0, endRow)) ? 1 : 0;
        }

        int any = Math.Max(0, Math.Max(startRow, endRow));
        return (new(start, end), startRow < 0 ? any : startRow, endRow < 0 ? any : endRow);
    }

    /// <summary>A point as a typed value. No type holds a time of the week, so that is text: "Tue 09:00".</summary>
    public static object ShownAt(this Timeline timeline, int v, BigInteger point) =>
        timeline.HasWeekdays || timeline.Rules.Period == TimelineValues.Week
            ? timeline.TextAt(v, point)
            : timeline.ValueAt(v, point);

    /// <summary>Where a row started before it moved, without the date if that has stayed the same.</summary>
    public static string DescribeStart(this Timeline before, int v, Timeline after)
    {
        (string old, string now) = (before.TextAt(v, before.Points![2 * v]), after.TextAt(v, after.Points![2 * v]));
        return old.IndexOf(' ') is > 0 and var end && now.StartsWith(old[..(end + 1)], StringComparison.Ordinal)
            ? old[(end + 1)..]
            : old;
    }

    /// <summary>Such as "09:00 to 10:30".</summary>
    public static string Describe(this Timeline timeline, LoadCurve curve, StepRun run)
    {
        (Interval interval, int startRow, int endRow) = timeline.Locate(curve, run);
        string start = timeline.TextAt(startRow, interval.Start);
        return interval.End is not { } point ? timeline.Describe(startRow, interval)
            : timeline.TextAt(endRow, point) is var end && end != start ? $"{start} to {end}"
            : start;
    }
}
