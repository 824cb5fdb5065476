using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>One row's series with its start and last day, and the times on its wall clock at which it occurs.</summary>
internal sealed class RowSeries(Series series, SeriesStart first, long until, CancellationToken token)
{
    /// <summary>Leaves room to add an offset or a day to any time.</summary>
    public static readonly long Last = DateTime.MaxValue.Date.AddDays(-2).Ticks;

    private const long Day = TimeSpan.TicksPerDay;
    private const long Week = TimelineValues.Week;

    // The calendar repeats after 28 years. Long before, a rule stops showing new weekdays.
    private const long LongestProbe = 28 * 366 * Day;
    private const int QuietDays = 60;

    public bool IsEndless => series.Rule is { IsEndless: true } && until >= Last;

    public bool FitsWeek => series.Rule?.FitsWeek != false;

    /// <summary>
    /// The occurrences from <paramref name="from"/> up to but not at <paramref name="to"/>, unsorted.
    /// </summary>
    public IEnumerable<long> Between(long from, long to)
    {
        (from, to) = (Math.Max(from, 0), Math.Min(to, until));
        HashSet<long> days = [.. series.Exceptions.Where(date => date.IsDay).Select(date => date.Time.Clock)];
        HashSet<long> times =
            [.. series.Exceptions.Where(date => !date.IsDay).Select(date => date.ClockIn(first.Zone))];
        IEnumerable<long> additions =
            series.Additions.Select(date => date.ClockIn(first.Zone) + (date.IsDay ? first.Clock % Day : 0));
        IEnumerable<long> triggers =
            series.Rule?.Between(first, Math.Max(first.Clock, from - series.For), to) ?? [first.Clock];
        foreach (long trigger in triggers.Concat(additions)
            .Where(clock => !times.Contains(clock) && !days.Contains(clock - (clock % Day))))
        {
            IEnumerable<long> runs = series.Every == 0
                ? trigger >= from && trigger < to ? [trigger] : []
                : new StepRule(series.Every).Between(new(trigger), from, Math.Min(to, trigger + series.For + 1));
            foreach (long run in runs)
            {
                token.ThrowIfCancellationRequested();
                yield return run;
            }
        }
    }

    /// <summary>Every time of the week at which it can occur, from the start of Monday.</summary>
    public HashSet<long> TimesOfWeek()
    {
        HashSet<long> found = [];
        long from = first.Clock, span = FitsWeek ? Week + Math.Min(series.For, Week) : 5 * Week;
        for (long quiet = 0, lastDay = -1; from < first.Clock + LongestProbe; from += span, span *= 2)
        {
            foreach (long clock in Between(from, from + span))
            {
                quiet = found.Add(clock % Week) ? 0 : quiet + (clock / Day == lastDay ? 0 : 1);
                lastDay = clock / Day;
                if (quiet > QuietDays || found.Count > 7 * RecurrenceRule.MaxOccurrences)
                {
                    return found;
                }
            }

            if (FitsWeek && found.Count > 0)
            {
                break;
            }
        }

        return found;
    }
}
