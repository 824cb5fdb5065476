using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Output;

namespace ChordalTools.Formats.Output;

/// <summary>
/// The further sheets of a plan that assigns rows to places: the places with their loads, and for dated rows a grid of
/// days by places. The first row of each is its header.
/// </summary>
internal static class PlaceSheets
{
    // Nobody reads a larger grid.
    private const int MaxDays = 4000, MaxPlaces = 1000;

    public static IEnumerable<(string Title, List<object[]> Rows)> Of(PlanTable table, CancellationToken token)
    {
        Plan plan = table.Plan;
        int[] assigned = [.. Enumerable.Range(0, plan.Count).Where(item => plan.ActionOf(item) == PlanAction.Assign)];
        if (assigned.Length == 0)
        {
            yield break;
        }

        yield return ("Places", [["Place", "Rows", plan.LoadName], .. PlanSummary.Groups(plan)]);
        if (plan.Timeline is { Axis: TimelineAxis.Date } timeline && plan.Groups.Count <= MaxPlaces
            && GridOf(table, timeline, assigned, token) is { } grid)
        {
            yield return ("Days", grid);
        }
    }

    private static List<object[]>? GridOf(PlanTable table, Timeline timeline, int[] assigned, CancellationToken token)
    {
        Plan plan = table.Plan;
        (long First, long Last)[] days = Array.ConvertAll(assigned, v => DaysOf(timeline, v));
        long first = days.Min(span => span.First), count = days.Max(span => span.Last) - first + 1;
        if (count > MaxDays || first < new DateOnly(1900, 3, 1).DayNumber
            || first + count > DateOnly.MaxValue.DayNumber)
        {
            return null;
        }

        Dictionary<(long Day, int Place), List<string>> titles = [];
        foreach (int i in Enumerable.Range(0, assigned.Length).OrderBy(i => timeline.IntervalOf(assigned[i]).Start))
        {
            token.ThrowIfCancellationRequested();
            string title = table.TitleOf(assigned[i], table.OwnCells(assigned[i]));
            foreach (int place in plan.GroupsOf(assigned[i]))
            {
                for (long day = days[i].First; day <= days[i].Last; day++)
                {
                    titles.TryAdd((day, place), []);
                    titles[(day, place)].Add(title);
                }
            }
        }

        int[] places = [.. Enumerable.Range(0, plan.Groups.Count)];
        List<object[]> rows = [["Day", .. places.Select(plan.NameOfGroup)]];
        for (long day = first; day < first + count; day++)
        {
            rows.Add([
                new DateTime(day * TimeSpan.TicksPerDay),
                .. places.Select(place => string.Join("; ", titles.GetValueOrDefault((day, place)) ?? [])),
            ]);
        }

        return rows;
    }

    // A night shift belongs to the day on which it starts, so a row gets a further day for each 24 hours that it lasts.
    private static (long First, long Last) DaysOf(Timeline timeline, int v)
    {
        Interval interval = timeline.IntervalOf(v);
        long start = (long)interval.Start + ((timeline.Offsets?[2 * v] ?? 0) * TimeSpan.TicksPerMinute);
        long end = interval.End is not { } ticks ? start
            : (long)ticks + ((timeline.Offsets?[(2 * v) + 1] ?? 0) * TimeSpan.TicksPerMinute);
        long first = start / TimeSpan.TicksPerDay;
        return (first, first + (Math.Max(0, end - start - (timeline.Rules.Closed ? 0 : 1)) / TimeSpan.TicksPerDay));
    }
}
