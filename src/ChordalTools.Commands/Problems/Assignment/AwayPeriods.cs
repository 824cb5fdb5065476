using System.Numerics;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input.Tables;
using ChordalTools.Planning;
using ChordalTools.Primitives;
using ChordalTools.Problems.Assignment;

namespace ChordalTools.Commands;

/// <summary>Lays the periods of -Away over the rows. Only for the pipeline's thread.</summary>
internal static class AwayPeriods
{
    public static IEnumerable<Absence> Read(Graph graph, Graph periods, PlaceTable places, CancellationToken token)
    {
        if (periods.VertexCount == 0 || graph.VertexCount == 0)
        {
            yield break;
        }

        (Timeline rows, Timeline away, long period) = Align(graph, periods);
        bool usesClocks = rows.Offsets is null || away.Offsets is null || period > 0;
        Interval[] times = Array.ConvertAll(Indexes.All(graph.VertexCount), v => TimeOf(rows, v, usesClocks));
        object?[] names = NamesOf(periods, places);
        var rules = new ClashRules { Period = period };
        for (int v = 0; v < names.Length; v++)
        {
            token.ThrowIfCancellationRequested();
            Interval gone = TimeOf(away, v, usesClocks);
            int[] items = Array.FindAll(Indexes.All(times.Length), row => period > 0
                ? rules.Meet(times[row], gone)
                : !(times[row].Start >= gone.End) && !(gone.Start >= times[row].End));
            string when = Describe(away, v);
            string user = $"-Away, for {when},";
            int[] found = places.Find(names[v], user);
            if (found.Length == 0)
            {
                throw AssignmentErrors.PlaceNotFound(user, "", places.Names);
            }

            foreach (int place in found)
            {
                yield return new(place, when, items);
            }
        }
    }

    // Times of day and weekdays, on either side, come round again.
    private static (Timeline Rows, Timeline Away, long Period) Align(Graph graph, Graph periods)
    {
        static bool IsTime(Timeline timeline) => timeline.Axis is TimelineAxis.Date or TimelineAxis.Duration;
        static long PeriodOf(Timeline timeline) => timeline.Rules.Period > 0 ? timeline.Rules.Period
            : timeline.Axis != TimelineAxis.Duration ? 0
            : timeline.HasWeekdays ? TimelineValues.Week
            : TimeSpan.TicksPerDay;

        if (graph.Timeline is not { Points: not null } rows || periods.Timeline is not { Points: not null } away)
        {
            throw AssignmentErrors.InvalidValue(
                "-Away needs rows and periods that have times. Read the rows with Import-IntervalGraph or "
                    + "ConvertTo-IntervalGraph, or list places with -Excluded.",
                graph);
        }

        if (rows.Axis != away.Axis && !(IsTime(rows) && away.Axis == TimelineAxis.Duration))
        {
            throw AssignmentErrors.InvalidValue(
                $"-Away has periods such as {Describe(away, 0)}, which cannot be laid over rows such as "
                    + $"{rows.Describe(0, rows.IntervalOf(0))}. Write both in the same way.",
                periods);
        }

        long period = new[] { PeriodOf(rows), PeriodOf(away) }.Where(ticks => ticks > 0).DefaultIfEmpty().Min();
        return (rows.WithDecimalPlaces(away.DecimalPlaces), away.WithDecimalPlaces(rows.DecimalPlaces), period);
    }

    // Half-open, and never empty. Where only one side has zones, both are read by their clocks.
    private static Interval TimeOf(Timeline timeline, int v, bool usesClocks)
    {
        BigInteger Offset(int point) => usesClocks ? (timeline.Offsets?[point] ?? 0) * TimeSpan.TicksPerMinute : 0;
        (BigInteger start, BigInteger? end) = timeline.IntervalOf(v);
        (start, end) = (start + Offset(2 * v), end + Offset((2 * v) + 1) + (timeline.Rules.Closed ? 1 : 0));
        return new(start, end <= start ? start + 1 : end);
    }

    // Whole days are named by the first and the last.
    private static string Describe(Timeline away, int v)
    {
        Interval time = TimeOf(away, v, usesClocks: true);
        if (away.Axis != TimelineAxis.Date || time.Start % TimeSpan.TicksPerDay != 0
            || time.End % TimeSpan.TicksPerDay != 0)
        {
            return away.Describe(v, away.IntervalOf(v));
        }

        return string.Join(" to ", new[] { time.Start, time.End!.Value - 1 }
            .Select(ticks => FormattableString.Invariant($"{new DateTime((long)ticks):yyyy-MM-dd}")).Distinct());
    }

    // The cells of the column that names most places. Of equals, it is one under a usual heading, and then the first.
    private static object?[] NamesOf(Graph periods, PlaceTable places)
    {
        (string[] Names, object?[] Values)[] rows =
            [.. Indexes.All(periods.VertexCount)
                .Select(v => CellValues.ColumnsOf(periods.VertexTable.InputObjects?[v]))];
        int Count(object?[] cells, Func<string, bool> test) =>
            cells.Count(cell => test(RowTable.TextOf(cell)) || places.Columns.ItemsOf(cell).Any(test));
        static bool IsUsual(string heading) => ColumnNames.FindFirst([heading], PlaceTable.UsualNames) >= 0;
        object?[] CellsOf(string heading) => Array.ConvertAll(rows, row =>
            Array.IndexOf(row.Names, heading) is >= 0 and var at ? PSValues.Unwrap(row.Values[at]) : null);
        (string heading, object?[] cells, int named)[] columns =
        [
            .. from heading in rows.SelectMany(row => row.Names).Distinct()
               let cells = CellsOf(heading)
               select (heading, cells, Count(cells, places.Has)),
        ];

        // A column such as Approver may name every place rightly, beside one of the people with a typing error.
        return columns.Where(column => column.named > 0 || IsUsual(column.heading))
            .OrderByDescending(column => IsUsual(column.heading) && column.named > 0)
            .ThenByDescending(column => column.named).Select(column => column.cells).FirstOrDefault()
            ?? columns.Select(column => column.cells)
                .FirstOrDefault(cells => Count(cells, name => Spelling.Closest(name, places.Names) is not null) > 0)
            ?? throw new ChordalToolsException(
                "PlaceNotFound",
                ErrorKind.ObjectNotFound,
                "No column of -Away names a place. "
                    + $"Its columns are: {Wording.Sample([.. columns.Select(column => column.heading)], 20)}. "
                    + $"The places are: {Wording.Sample(places.Names, 20)}.");
    }
}
